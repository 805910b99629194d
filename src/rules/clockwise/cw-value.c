#include "cw-value.h"

#include "cw-arithmetic.h"
#include "cw-grid.h"
#include "cw-limits.h"
#include "cw-prefixes.h"

CwGame *cw_row_value(CwRow *row, guint after, guint last, CwStore *store, CwTableCache *cache)
{
    g_autoptr(CwRow) slice = cw_row_slice(row, after, last);
    g_autoptr(CwPrefixes) prefixes = cw_prefixes_new(slice, cache, store);

    return prefixes ? cw_prefixes_value(prefixes, slice->length, store) : cw_game_zero(store);
}

static int compare_ages(gconstpointer a, gconstpointer b)
{
    return (int)(*(CwGame *const *)a)->id - (int)(*(CwGame *const *)b)->id;
}

/* The position as few games as cost nothing to add: the numbers and nimbers are one, the last.
 * Equal games come together, since they often cancel. */
static GPtrArray *find_terms(const CwPosition *position, CwStore *store, CwTableCache *cache)
{
    GPtrArray *terms = g_ptr_array_new();
    CW_LOCAL_NUMBER(number);
    guint nimber = 0;

    for (guint c = 0; c < position->count && cw_store_check(store, NULL); c++) {
        CwRow *row = position->rows[c];
        g_autoptr(CwPrefixes) prefixes = cw_prefixes_new(row, cache, store);

        if (prefixes && row->palette == CW_PALETTE_MIXED)
            g_ptr_array_add(terms, cw_prefixes_value(prefixes, row->length, store));
        else if (prefixes)
            cw_prefixes_accumulate(prefixes, number, &nimber);
    }
    g_ptr_array_sort(terms, compare_ages);
    g_ptr_array_add(terms, cw_game_nimber(cw_game_number(store, number), nimber));
    return terms;
}

static CwGame *add_terms(const GPtrArray *terms, guint count, CwStore *store)
{
    CwGame *sum = cw_game_zero(store);

    for (guint i = 0; i < count; i++)
        sum = cw_game_add(sum, terms->pdata[i]);
    return sum;
}

CwGame *cw_position_value(const CwPosition *position, CwStore *store, CwTableCache *cache,
                          GError **error)
{
    g_autoptr(GPtrArray) terms = find_terms(position, store, cache);
    CwGame *sum = add_terms(terms, terms->len, store);

    return cw_store_check(store, error) ? sum : NULL;
}

/* The right stop of a sum is at least the sum of the right stops, and likewise for the left. */
static CwOutcome outcome_from_stops(const GPtrArray *terms)
{
    CW_FOR_EACH_PLAYER (player) {
        CW_LOCAL_NUMBER(worst);

        for (guint i = 0; i < terms->len; i++)
            mpq_add(worst, worst, ((CwGame *)terms->pdata[i])->stop[cw_opponent(player)]->value);
        if (mpq_sgn(worst) == cw_player_sign(player))
            return cw_outcome_of(player == CW_LEFT, player == CW_RIGHT);
    }
    return CW_OUTCOME_UNKNOWN;
}

/* Comparing one term with the negative of the rest is much cheaper than adding it. */
static CwOutcome outcome_from_values(GPtrArray *terms, CwStore *store)
{
    CwGame *first = g_ptr_array_remove_index(terms, 0);

    return cw_game_compare(first, cw_game_negate(add_terms(terms, terms->len, store)));
}

static CwOutcome outcome_from_grid(CwPosition *position, gsize bytes, CwStore *store)
{
    g_autoptr(CwGrid) grid = cw_grid_new(position, bytes, store);

    return grid ? cw_grid_outcome(grid) : CW_OUTCOME_UNKNOWN;
}

CwOutcome cw_position_outcome(CwPosition *position, CwStore *store, CwTableCache *cache,
                              GError **error)
{
    CwOutcome outcome = outcome_from_grid(position, CW_GRID_QUICK, store);

    if (outcome != CW_OUTCOME_UNKNOWN)
        return outcome;

    g_autoptr(CwStore) scratch = cw_store_new_scratch(store);
    g_autoptr(GPtrArray) terms = find_terms(position, scratch, cache);
    gboolean have_terms = cw_store_check(scratch, NULL);
    if (have_terms)
        outcome = outcome_from_stops(terms);
    if (outcome == CW_OUTCOME_UNKNOWN && (terms->len > 1 || !have_terms))
        outcome = outcome_from_grid(position, CW_BUDGET_MEGABYTES * CW_MEGABYTE, store);
    if (outcome != CW_OUTCOME_UNKNOWN)
        return outcome;
    outcome = outcome_from_values(terms, scratch);
    return cw_store_check(scratch, error) ? outcome : CW_OUTCOME_UNKNOWN;
}
