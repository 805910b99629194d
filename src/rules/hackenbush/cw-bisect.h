/* The number of a graph with cycles, and how the graph compares with it, by narrowing proved
 * bounds.
 *
 * G ≤ x is false if Left has an option ≥ x, or if G is at least the Right option of x; likewise
 * with the colours swapped. The number of G is more than x if G ≤ x is false and the number of
 * every Right option is more than x. So each comparison is a search that stops at the first move
 * that decides it. A table keeps what is proved of each set of edges, and the simplest number
 * within the bounds is asked about next.
 *
 * A long search takes a second thread. Both make the same comparison and share the table, and each
 * puts off the move that the other is working on: Weill's ABDADA. The budget counts the steps of
 * one.
 */
#pragma once

#include "cw-edge-sets.h"
#include "cw-fixed-bounds.h"
#include "cw-store.h"

typedef struct CwBisect CwBisect;

/* The strokes must all be joined to the ground, with ends below 64. `store` has the budget. */
CwBisect *cw_bisect_new(const GArray *strokes, CwStore *store);
void cw_bisect_free(CwBisect *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(CwBisect, cw_bisect_free)

const CwEdgeSets *cw_bisect_get_graph(const CwBisect *self);

/* The mask of the marks in the bounds of this search. */
gint32 cw_bisect_get_marks(const CwBisect *self);

/* Whether the search cannot go on, because the store has failed or a number has too many places. */
gboolean cw_bisect_is_stuck(const CwBisect *self);

/* Does one round of work on settling the bounds of some edges. */
void cw_bisect_narrow(CwBisect *self, CwSet edges, CwFixedBounds *known);

/* Whether a claim about some edges is true for `player`; FALSE too if the search is stuck. The
 * claim has at most one mark. */
gboolean cw_bisect_proves(CwBisect *self, CwSet edges, CwPlayer player, gint32 claim);

/* Who wins the graph without one stroke, counted from 1; 0 leaves it whole. CW_OUTCOME_UNKNOWN if
 * the search is stuck. */
CwOutcome cw_bisect_outcome(CwBisect *self, guint cut);
