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

static gpointer key_of(const Form *g, const Form *h)
{
    return GSIZE_TO_POINTER((gsize)g->id << 32 |
                            (guint32)(g->id * 2654435761U + h->id * 40503U)); /* one to one */
}

static gboolean at_least(GHashTable *known, const Form *g, const Form *h)
{
    gpointer key = key_of(g, h);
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

typedef struct {
    GPtrArray *forms;
    GHashTable *known, *sums, *shapes;
    gint64 deadline;
} Table;

static Table table_new(void)
{
    return (Table){
        g_ptr_array_new_with_free_func(free_form), g_hash_table_new(NULL, NULL),
        g_hash_table_new(NULL, NULL),
        g_hash_table_new_full(g_bytes_hash, g_bytes_equal, (GDestroyNotify)g_bytes_unref, NULL),
        G_MAXINT64};
}

static void table_clear(Table *self)
{
    g_ptr_array_unref(self->forms);
    g_hash_table_unref(self->known);
    g_hash_table_unref(self->sums);
    g_hash_table_unref(self->shapes);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Table, table_clear)

static Form *new_form(const Table *self)
{
    Form form = {self->forms->len, {g_ptr_array_new(), g_ptr_array_new()}};

    g_ptr_array_add(self->forms, g_memdup2(&form, sizeof form));
    return self->forms->pdata[form.id];
}

static int compare_ids(gconstpointer a, gconstpointer b)
{
    return (int)(*(Form *const *)a)->id - (int)(*(Form *const *)b)->id;
}

/* The canonical form, or the earlier one with the same options. */
static Form *finish(const Table *self, Form *form)
{
    GByteArray *shape = g_byte_array_new();

    CW_FOR_EACH_PLAYER (player)
        simplify(self->known, form, player);
    CW_FOR_EACH_PLAYER (player) {
        const GPtrArray *options = form->options[player];

        g_ptr_array_sort(form->options[player], compare_ids);
        g_byte_array_append(shape, (const guint8 *)&options->len, sizeof options->len);
        g_byte_array_append(shape, (const guint8 *)options->pdata, options->len * sizeof(gpointer));
    }
    g_autoptr(GBytes) key = g_byte_array_free_to_bytes(shape);
    if (!g_hash_table_contains(self->shapes, key))
        g_hash_table_insert(self->shapes, g_bytes_ref(key), form);
    return g_hash_table_lookup(self->shapes, key);
}

static GPtrArray *evaluate_prefixes(const Table *self, const CwTree *row)
{
    GPtrArray *prefixes = g_ptr_array_new();

    for (guint k = 0; k <= row->length; k++) {
        Form *form = new_form(self);

        CW_FOR_EACH_PLAYER (player)
            for (guint edge = k; edge > 0; edge = row->parent[edge])
                if (cw_colour_allows(cw_tree_colour(row, edge), player))
                    g_ptr_array_add(form->options[player], prefixes->pdata[edge - 1]);
        g_ptr_array_add(prefixes, finish(self, form));
    }
    return prefixes;
}

static guint count_options(const Form *form)
{
    return form->options[CW_LEFT]->len + form->options[CW_RIGHT]->len;
}

guint baseline_evaluate(const CwTree *row)
{
    g_auto(Table) table = table_new();
    g_autoptr(GPtrArray) prefixes = evaluate_prefixes(&table, row);

    return count_options(prefixes->pdata[row->length]);
}

/* Past the deadline, any form. */
static Form *add(const Table *self, Form *g, Form *h)
{
    Form *sum = g_hash_table_lookup(self->sums, key_of(g, h));

    if (sum || g_get_monotonic_time() > self->deadline)
        return sum ? sum : g;
    sum = new_form(self);
    CW_FOR_EACH_PLAYER (player) {
        for (guint i = 0; i < g->options[player]->len; i++)
            g_ptr_array_add(sum->options[player], add(self, g->options[player]->pdata[i], h));
        for (guint i = 0; i < h->options[player]->len; i++)
            g_ptr_array_add(sum->options[player], add(self, g, h->options[player]->pdata[i]));
    }
    sum = finish(self, sum);
    g_hash_table_insert(self->sums, key_of(g, h), sum);
    return sum;
}

/* `prefixes` has those of each component. An edge of 0 cuts nothing. */
static Form *add_all(const Table *self, const GPtrArray *prefixes, CwPlace cut)
{
    Form *sum = finish(self, new_form(self));

    for (guint c = 0; c < prefixes->len; c++) {
        const GPtrArray *own = prefixes->pdata[c];

        sum = add(self, sum,
                  own->pdata[c == cut.component && cut.edge ? cut.edge - 1 : own->len - 1]);
    }
    return sum;
}

guint baseline_add(const CwPosition *position, gboolean moves, double seconds)
{
    g_auto(Table) table = table_new();
    g_autoptr(GPtrArray) prefixes =
        g_ptr_array_new_with_free_func((GDestroyNotify)g_ptr_array_unref);

    table.deadline = g_get_monotonic_time() + (gint64)(seconds * G_TIME_SPAN_SECOND);
    for (guint c = 0; c < position->count; c++)
        g_ptr_array_add(prefixes, evaluate_prefixes(&table, cw_position_tree(position, c)));

    const Form *sum = add_all(&table, prefixes, (CwPlace){0, 0});
    for (guint c = 0; moves && c < position->count; c++)
        for (guint edge = cw_position_length(position, c); edge > 0;
             edge = cw_position_tree(position, c)->parent[edge])
            add_all(&table, prefixes, (CwPlace){c, edge});
    return g_get_monotonic_time() > table.deadline ? G_MAXUINT : count_options(sum);
}
