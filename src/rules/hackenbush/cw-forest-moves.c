#include "cw-forest-moves.h"

#include "cw-colon-principle.h"
#include "cw-forest.h"

#include <string.h>

/* What the budget is charged for an edge, besides a step and a word for each word of its number. */
#define EDGE_STEPS 30U
#define EDGE_BYTES 64U

typedef struct {
    CwStore *store;
    CwOutcome tie;    /* the outcome that a number of 0 gives */
    mpq_ptr branches; /* by edge; only those that `is_kept` are initialized */
    guint8 *is_kept;
    guint8 *outcomes; /* by edge: after it is cut */
} Pass;

static CwOutcome outcome_by_sign(const Pass *self, int sign)
{
    return sign == 0 ? self->tie : cw_outcome_of(sign > 0, sign < 0);
}

static void keep_branch(guint edge, const CwDyadic *value, gpointer data)
{
    const Pass *self = data;

    cw_store_spend_bytes(self->store, EDGE_BYTES + value->places / 4);
    if (!cw_store_spend_steps(self->store, EDGE_STEPS + (guint)(value->places / 32)))
        return;
    mpq_init(self->branches + edge);
    cw_dyadic_get(value, self->branches + edge);
    self->is_kept[edge] = TRUE;
}

/* Turns y = 1 : x into x, or y = −1 : x if y is negative. A y below 1 is (x + n + 1)/2ⁿ, where n is
 * such that this numerator is in (1, 2]. */
static void take_off_edge(mpq_ptr y)
{
    int sign = mpq_sgn(y);
    int n = 0;

    if (mpz_cmpabs(mpq_numref(y), mpq_denref(y)) < 0)
        n = (int)(mpz_sizeinbase(mpq_denref(y), 2) - mpz_sizeinbase(mpq_numref(y), 2)) +
            (mpz_cmpabs_ui(mpq_numref(y), 1) == 0);
    mpq_mul_2exp(y, y, (guint)n);
    cw_number_add_int(y, y, -sign * (n + 1));
}

/* Finds the outcomes of the cuts in a tree, where `total` is the number of the whole position. Each
 * entry of `branches` is replaced by how much the load on top of that edge exceeds the load that
 * would make the whole 0. */
static void pass_up(const Pass *self, const CwTree *tree, mpq_srcptr total)
{
    CW_LOCAL_NUMBER(needed);

    for (guint k = 1; k <= tree->length; k++) {
        mpq_ptr branch = self->branches + k;

        if (self->is_kept[k])
            mpq_sub(needed, branch, tree->parent[k] ? self->branches + tree->parent[k] : total);

        CwOutcome outcome =
            outcome_by_sign(self, self->is_kept[k] ? -mpq_sgn(needed) : mpq_sgn(total));

        self->outcomes[k] = (guint8)outcome;
        if (tree->last[k] == k)
            continue;
        if (self->is_kept[k] && mpq_sgn(needed) == mpq_sgn(branch)) {
            take_off_edge(needed);
            take_off_edge(branch);
            mpq_sub(branch, branch, needed);
            continue;
        }
        /* No value of what stands on this edge could change the sign of the whole. */
        memset(self->outcomes + k + 1, (int)outcome_by_sign(self, mpq_sgn(total)),
               tree->last[k] - k);
        k = tree->last[k];
    }
}

/* Whether all green edges are in one branch, which starts with a green edge on the ground. */
static gboolean has_one_green_stem(const CwPosition *position)
{
    guint stems = 0;

    for (guint c = 0; c < position->count; c++) {
        const CwTree *tree = cw_position_tree(position, c);

        for (guint k = 1; k <= tree->length; k++)
            if (cw_tree_colour(tree, k) == CW_GREEN) {
                stems += tree->parent[k] == 0 ? 1 : 2;
                k = tree->last[k];
            }
    }
    return stems == 1;
}

static Pass skip_edges(Pass pass, guint count)
{
    return (Pass){.store = pass.store,
                  .tie = pass.tie,
                  .branches = pass.branches + count,
                  .is_kept = pass.is_kept + count,
                  .outcomes = pass.outcomes + count};
}

CwOutcome cw_forest_decide(CwInquiry *inquiry)
{
    const CwPosition *position = inquiry->position;
    CwStore *store = inquiry->store;
    CwMoves *moves = inquiry->moves;
    gsize size = moves ? position->edges + 1 : 1;
    g_autofree mpq_ptr branches = g_malloc_n(size, sizeof(mpq_t));
    g_autofree guint8 *is_kept = g_new0(guint8, size);
    g_autofree guint8 *outcomes = g_new(guint8, size);
    Pass all = {.store = store,
                .tie = CW_OUTCOME_P,
                .branches = branches,
                .is_kept = is_kept,
                .outcomes = outcomes};
    CW_LOCAL_NUMBER(total);
    CW_LOCAL_NUMBER(x);

    for (guint c = 0, before = 0; c < position->count; c++) {
        const CwTree *tree = cw_position_tree(position, c);
        Pass own = skip_edges(all, before);

        all.tie = tree->palette == CW_PALETTE_BLUE_RED ? all.tie : CW_OUTCOME_UNKNOWN;
        cw_colon_number(tree, x, moves ? keep_branch : NULL, &own);
        mpq_add(total, total, x);
        before += moves ? tree->length : 0;
    }
    if (moves && cw_store_check(store, NULL)) {
        for (guint c = 0, before = 0; c < position->count;
             before += cw_position_length(position, c++)) {
            Pass own = skip_edges(all, before);

            pass_up(&own, cw_position_tree(position, c), total);
        }
        cw_moves_decide_all(moves, position, outcomes);
    }
    for (gsize k = 0; k < size; k++)
        if (is_kept[k])
            mpq_clear(branches + k);

    /* Either player wins by cutting a green stem that bears all the infinitesimal. */
    return mpq_sgn(total) == 0 && has_one_green_stem(position)
               ? CW_OUTCOME_N
               : outcome_by_sign(&all, mpq_sgn(total));
}

CwOutcome cw_forest_decide_winner(CwInquiry *inquiry)
{
    return cw_forest_decide(&(CwInquiry){.position = inquiry->position, .store = inquiry->store});
}
