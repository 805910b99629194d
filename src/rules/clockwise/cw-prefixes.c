#include "cw-prefixes.h"

#include "cw-green.h"
#include "cw-prefix-table-cache.h"
#include "cw-sign-tree.h"

typedef struct {
    CwEvaluator base;
    const CwTree *row;
    guint topmost[2]; /* each player's highest edge on the trunk */

    /* Exactly one of these three is set, by the palette of the row. */
    CwSignTree *numbers;
    guint32 *nimbers;
    CwPrefixTable *table;
} Prefixes;

static void prefixes_free(CwEvaluator *base)
{
    Prefixes *self = (Prefixes *)base;

    g_clear_pointer(&self->numbers, cw_sign_tree_free);
    g_clear_pointer(&self->table, cw_prefix_table_unref);
    g_free(self->nimbers);
    g_free(self);
}

/* The mixed row that a store met last, and the values of its prefixes that are known. */
typedef struct {
    CwTree *row;
    GPtrArray *games;
} LastRow;

static gpointer new_last_row(void)
{
    return g_memdup2(&(LastRow){.games = g_ptr_array_new()}, sizeof(LastRow));
}

static void free_last_row(gpointer data)
{
    LastRow *last = data;

    g_clear_pointer(&last->row, cw_tree_unref);
    g_ptr_array_unref(last->games);
    g_free(last);
}

/* The known values of the prefixes of a row, in an array that the store owns. The members of a
 * family start alike, so each adds little to the one before. */
static CwGame **recall_values(CwStore *store, const CwTree *row)
{
    LastRow *last = cw_store_get_data(store, "last-row", new_last_row, free_last_row);
    guint shared = last->row == row ? row->length : 0;

    while (last->row && shared < MIN(row->length, last->row->length) &&
           row->parent[shared + 1] == last->row->parent[shared + 1] &&
           cw_tree_colour(row, shared + 1) == cw_tree_colour(last->row, shared + 1))
        shared++;
    g_ptr_array_set_size(last->games, (gint)shared + 1);
    g_ptr_array_set_size(last->games, (gint)row->length + 1);
    g_clear_pointer(&last->row, cw_tree_unref);
    last->row = cw_tree_ref((CwTree *)row);
    return (CwGame **)last->games->pdata;
}

static void find_values(CwEvaluator *base, const guint *cuts, guint count, CwGame **values)
{
    const Prefixes *self = (Prefixes *)base;
    g_autofree guint *prefixes = g_new(guint, count);
    CW_LOCAL_NUMBER(x);

    for (guint i = 0; i < count; i++)
        prefixes[i] = cuts[i] ? cuts[i] - 1 : self->row->length;
    if (self->table) {
        CwGame **games = recall_values(base->store, self->row);

        cw_prefix_table_values(self->table, prefixes, count, base->store, games);
        for (guint i = 0; i < count; i++)
            values[i] = games[prefixes[i]];
        return;
    }
    for (guint i = 0; i < count; i++) {
        if (self->numbers && cw_store_check(base->store, NULL))
            cw_sign_tree_value(self->numbers, prefixes[i], x);
        if (cw_number_exponent(x) > 0) /* then each of its signs was visited */
            cw_store_spend_steps(base->store, (guint)cw_number_birthday(x) / 2);
        values[i] = cw_game_nimber(cw_game_number(base->store, x),
                                   self->nimbers ? self->nimbers[prefixes[i]] : 0);
    }
}

static gboolean accumulate(CwEvaluator *base, mpq_ptr number, guint *nimber)
{
    const Prefixes *self = (Prefixes *)base;
    CW_LOCAL_NUMBER(x);

    if (self->numbers) {
        cw_sign_tree_value(self->numbers, self->row->length, x);
        mpq_add(number, number, x);
    } else if (self->nimbers) {
        *nimber ^= self->nimbers[self->row->length];
    }
    return !self->table;
}

static gboolean is_undominated(CwEvaluator *base, CwPlayer player, guint edge)
{
    const Prefixes *self = (Prefixes *)base;

    if (self->table)
        return cw_prefix_table_is_undominated(self->table, self->row->length, player, edge - 1);
    return self->nimbers || edge == self->topmost[player];
}

CwEvaluator *cw_prefixes_new(CwComponent *component, CwStore *store, CwCache *cache)
{
    static const CwEvaluatorClass PREFIXES = {.values = find_values,
                                              .free = prefixes_free,
                                              .accumulate = accumulate,
                                              .is_undominated = is_undominated};
    const CwTree *row = cw_tree_cast(component);
    Prefixes self = {.base = {.klass = &PREFIXES,
                              .store = store,
                              .is_ranked = row->palette == CW_PALETTE_BLUE_RED},
                     .row = row};

    CW_FOR_EACH_TRUNK_EDGE (edge, row)
        CW_FOR_EACH_PLAYER (player)
            if (cw_colour_allows(cw_tree_colour(row, edge), player))
                self.topmost[player] = MAX(self.topmost[player], edge);
    if (row->palette == CW_PALETTE_BLUE_RED)
        self.numbers = cw_sign_tree_new(row);
    else if (row->palette == CW_PALETTE_GREEN)
        self.nimbers = cw_green_nimbers(row);
    else
        self.table = cw_prefix_table_cache_get(cache, row, store);
    return self.numbers || self.nimbers || self.table ? g_memdup2(&self, sizeof self) : NULL;
}

CwGame *cw_row_value(CwTree *row, guint after, guint last, CwStore *store, CwCache *cache)
{
    g_return_val_if_fail(after <= last && last <= row->length, NULL);

    g_autoptr(CwTree) slice = cw_tree_slice(row, after, last);
    g_autoptr(CwEvaluator) prefixes = cw_prefixes_new(cw_tree_as_component(slice), store, cache);

    return prefixes ? cw_evaluator_value(prefixes, 0) : cw_game_zero(store);
}
