#include "cw-prefixes.h"

#include "cw-sign-tree.h"

struct CwPrefixes {
    CwRow *row;
    guint topmost[2]; /* each player's highest edge on the trunk */

    /* One of these, by the palette */
    CwSignTree *numbers;
    guint32 *nimbers;
    CwTable *table;
};

static guint32 least_missing(const CwWord *set, guint32 from)
{
    guint w = from / 64;

    while (set[w] == ~(CwWord)0)
        w++;
    return w * 64 + (guint32)__builtin_ctzll(~set[w]);
}

/* The mex rule, with the options of the trunk kept as a set. The option that an edge adds is never
 * in the set already: it is the value of a position that has all those options itself. */
static guint32 *find_nimbers(const CwRow *row)
{
    guint32 *nimbers = g_new0(guint32, row->length + 1);
    g_autofree CwWord *options = g_new0(CwWord, cw_bits_words(row->length + 1));

    for (guint k = 1; k <= row->length; k++) {
        for (guint gone = k - 1; gone != row->parent[k]; gone = row->parent[gone])
            cw_bits_remove(options, nimbers[gone - 1]);
        cw_bits_add(options, nimbers[k - 1]);
        nimbers[k] = least_missing(options, nimbers[row->parent[k]]);
    }
    return nimbers;
}

CwPrefixes *cw_prefixes_new(CwRow *row, CwTableCache *cache, CwStore *store)
{
    g_autoptr(CwPrefixes) self = g_new0(CwPrefixes, 1);

    self->row = cw_row_ref(row);
    CW_FOR_EACH_TRUNK_EDGE (edge, row)
        CW_FOR_EACH_PLAYER (player)
            if (cw_colour_allows(cw_row_colour(row, edge), player))
                self->topmost[player] = MAX(self->topmost[player], edge);
    if (row->palette == CW_PALETTE_BLUE_RED)
        self->numbers = cw_sign_tree_new(row);
    else if (row->palette == CW_PALETTE_GREEN)
        self->nimbers = find_nimbers(row);
    else
        self->table = cw_table_cache_get(cache, row, store);
    return self->numbers || self->nimbers || self->table ? g_steal_pointer(&self) : NULL;
}

void cw_prefixes_free(CwPrefixes *self)
{
    cw_row_unref(self->row);
    g_clear_pointer(&self->numbers, cw_sign_tree_free);
    g_clear_pointer(&self->table, cw_table_unref);
    g_free(self->nimbers);
    g_free(self);
}

void cw_prefixes_values(const CwPrefixes *self, const guint *prefixes, guint count, CwStore *store,
                        CwGame **values)
{
    CW_LOCAL_NUMBER(x);

    if (self->table) {
        cw_table_values(self->table, prefixes, count, store, values);
        return;
    }
    for (guint i = 0; i < count; i++) {
        if (self->numbers && cw_store_check(store, NULL))
            cw_sign_tree_value(self->numbers, prefixes[i], x);
        values[i] = cw_game_nimber(cw_game_number(store, x),
                                   self->nimbers ? self->nimbers[prefixes[i]] : 0);
    }
}

CwGame *cw_prefixes_value(const CwPrefixes *self, guint prefix, CwStore *store)
{
    CwGame *value = NULL;

    cw_prefixes_values(self, &prefix, 1, store, &value);
    return value;
}

void cw_prefixes_accumulate(const CwPrefixes *self, mpq_ptr number, guint *nimber)
{
    CW_LOCAL_NUMBER(x);

    if (self->numbers) {
        cw_sign_tree_value(self->numbers, self->row->length, x);
        mpq_add(number, number, x);
    } else {
        *nimber ^= self->nimbers[self->row->length];
    }
}

gboolean cw_prefixes_is_undominated(const CwPrefixes *self, CwPlayer player, guint edge)
{
    if (self->table)
        return cw_table_is_undominated(self->table, self->row->length, player, edge - 1);
    return self->nimbers || edge == self->topmost[player];
}
