#include "baseline.h"

typedef struct {
    guint id;
    GPtrArray *options[2];
} Form;

static void free_form(gpointer data)
{
    CW_FOR_EACH_PLAYER (player)
        g_ptr_array_unref(((Form *)data)->options[player]);
    g_free(data);
}

static gboolean at_least(GHashTable *known, const Form *g, const Form *h)
{
    gpointer key = GUINT_TO_POINTER((g->id << 16 | h->id) * 2654435761U); /* one to one */
    guint found = GPOINTER_TO_UINT(g_hash_table_lookup(known, key));
    gboolean holds = TRUE;

    if (found)
        return found == 2;
    for (guint i = 0; holds && i < g->options[CW_RIGHT]->len; i++)
        holds = !at_least(known, h, g->options[CW_RIGHT]->pdata[i]);
    for (guint i = 0; holds && i < h->options[CW_LEFT]->len; i++)
        holds = !at_least(known, h->options[CW_LEFT]->pdata[i], g);
    g_hash_table_insert(known, key, GUINT_TO_POINTER(holds ? 2 : 1));
    return holds;
}

static gboolean as_good(GHashTable *known, CwPlayer player, const Form *g, const Form *h)
{
    return player == CW_LEFT ? at_least(known, g, h) : at_least(known, h, g);
}

static void drop_dominated(GHashTable *known, GPtrArray *options, CwPlayer player)
{
    for (guint i = options->len; i-- > 0;)
        for (guint k = 0; k < options->len; k++)
            if (k != i && as_good(known, player, options->pdata[k], options->pdata[i])) {
                g_ptr_array_remove_index_fast(options, i);
                break;
            }
}

/* The value never changes on the way, so remembered comparisons with the form stay true. */
static void simplify(GHashTable *known, Form *form, CwPlayer player)
{
    GPtrArray *options = form->options[player];
    gboolean changed = FALSE;

    drop_dominated(known, options, player);
    for (guint i = 0; i < options->len; i++) {
        const GPtrArray *replies = ((Form *)options->pdata[i])->options[cw_opponent(player)];

        for (guint k = 0; k < replies->len; k++)
            if (as_good(known, player, form, replies->pdata[k])) {
                g_ptr_array_extend(options, ((Form *)replies->pdata[k])->options[player], NULL,
                                   NULL);
                g_ptr_array_remove_index_fast(options, i--);
                changed = TRUE;
                break;
            }
    }
    if (changed)
        drop_dominated(known, options, player);
}

guint baseline_evaluate(const CwTree *row)
{
    g_autoptr(GHashTable) known = g_hash_table_new(NULL, NULL);
    g_autoptr(GPtrArray) forms = g_ptr_array_new_with_free_func(free_form);

    for (guint k = 0; k <= row->length; k++) {
        Form *form = g_new(Form, 1);

        *form = (Form){k, {g_ptr_array_new(), g_ptr_array_new()}};
        CW_FOR_EACH_PLAYER (player)
            for (guint edge = k; edge > 0; edge = row->parent[edge])
                if (cw_colour_allows(cw_tree_colour(row, edge), player))
                    g_ptr_array_add(form->options[player], forms->pdata[edge - 1]);
        CW_FOR_EACH_PLAYER (player)
            simplify(known, form, player);
        g_ptr_array_add(forms, form);
    }

    const Form *whole = forms->pdata[row->length];
    return whole->options[CW_LEFT]->len + whole->options[CW_RIGHT]->len;
}
