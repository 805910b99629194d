#include "cw-walk.h"

#include "cw-arithmetic.h"

#include <string.h>

void cw_walk_init(CwWalk *self)
{
    *self = (CwWalk){.table = cw_prefix_table_new()};
}

void cw_walk_clear(CwWalk *self)
{
    cw_prefix_table_unref(self->table);
}

void cw_walk_push(CwWalk *self, guint vertex, CwColour colour)
{
    g_return_if_fail(self->length < CW_WALK_MAX_LENGTH && vertex <= self->length);

    guint k = ++self->length;

    self->parents[k] = vertex;
    self->values[k] = NULL;
    self->edges[k] = (CwOutlineEdge){.depth = self->edges[vertex].depth + 1, .colour = colour};
    cw_prefix_table_push(self->table, vertex, colour);
    self->prints[k] = cw_prefix_table_fingerprint(self->table, k, self->prints);
}

void cw_walk_pop(CwWalk *self)
{
    g_return_if_fail(self->length > 0);

    self->length--;
    cw_prefix_table_pop(self->table);
}

gboolean cw_walk_extend(CwWalk *self, guint colours, gboolean branches,
                        gboolean (*visit)(gpointer data), gpointer data)
{
    for (guint vertex = self->length;; vertex = self->parents[vertex]) {
        CW_FOR_EACH_COLOUR (colour) {
            if (!(colours & 1U << colour))
                continue;
            cw_walk_push(self, vertex, colour);
            if (visit(data))
                return TRUE;
            cw_walk_pop(self);
        }
        if (vertex == 0 || !branches)
            return FALSE;
    }
}

CwTree *cw_walk_tree(const CwWalk *self)
{
    g_autoptr(GArray) outline = g_array_new(FALSE, FALSE, sizeof(CwOutlineEdge));

    return cw_tree_new_from_outline(g_array_append_vals(outline, self->edges + 1, self->length));
}

/* Recurses at most as deep as the walk is long. */
static CwGame *find_value(CwWalk *self, guint prefix, CwStore *store)
{
    guint k = cw_prefix_table_first_equal(self->table, prefix);

    if (self->values[k])
        return self->values[k];

    g_autoptr(CwForm) form = cw_form_new(store);

    CW_FOR_EACH_PLAYER (player) {
        const CwWord *options = cw_prefix_table_options(self->table, k, player);

        CW_FOR_EACH_BIT (j, options, k)
            g_ptr_array_add(form->options[player], find_value(self, (guint)j, store));
    }
    self->values[k] = cw_game_new_canonical(store, form->options[CW_LEFT], form->options[CW_RIGHT]);
    return self->values[k];
}

CwGame *cw_walk_value(CwWalk *self, CwStore *store, gboolean is_new_store)
{
    if (is_new_store)
        memset((void *)self->values, 0, sizeof self->values);
    return find_value(self, self->length, store);
}
