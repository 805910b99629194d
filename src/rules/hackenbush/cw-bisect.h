/* The number of a blue-red graph with cycles, by narrowing a proved interval.
 *
 * G > x if Left has an option ≥ x, or if G ≥ x's Right option; and the same with the colours
 * swapped. So each question is a search that stops at the first move that answers it. A table keeps
 * what is proved of each set of edges, and the simplest number in the interval is asked about next.
 *
 * A long search takes a second thread. Both ask the same question and share the table, and each
 * puts off the move that the other is working on: Weill's ABDADA. The budget counts the steps of
 * one.
 */
#pragma once

#include "cw-edge-sets.h"
#include "cw-store.h"

/* Numbers are in fixed point, and even. So an odd bound is a strict one: G > x is G ≥ x + 1. */
#define CW_BISECT_PLACES 24

typedef struct {
    gint32 low, high;
} CwInterval;

/* Whether the interval is one number. Equal bounds that are odd mean that the number lies between
 * two neighbours in fixed point, and has more places. */
static inline gboolean cw_interval_is_exact(CwInterval interval)
{
    return interval.low == interval.high && interval.low % 2 == 0;
}

typedef struct CwBisect CwBisect;

/* The strokes must all be joined to the ground, with ends below 64. `store` has the budget. */
CwBisect *cw_bisect_new(const GArray *strokes, CwStore *store);
void cw_bisect_free(CwBisect *self);

/* Does one round of work on narrowing the interval of the graph without stroke `cut`, counted from
 * 1, or of the whole graph if `cut` is 0. FALSE if the search cannot go on, because the store has
 * failed or a number has too many places. */
gboolean cw_bisect_narrow(CwBisect *self, guint cut, CwInterval *interval);
