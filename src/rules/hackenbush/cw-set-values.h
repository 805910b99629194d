/* The values of the sets of edges of one graph: the number first, and then the infinitesimal.
 *
 * A picture that is not its number has an option with that same number for each player, which
 * dominates every option with a worse one. So only options with the same number are followed. */
#pragma once

#include "cw-bisect.h"
#include "cw-game.h"

/* The value of a graph that needs no search: it has no cycle, or is all green. */
typedef CwGame *(*CwEasyValueFunc)(const CwGraph *graph, CwStore *store);

typedef struct CwSetValues CwSetValues;

/* The strokes are as for cw_bisect_new(). */
CwSetValues *cw_set_values_new(const GArray *strokes, CwStore *store, CwEasyValueFunc easy_value);
void cw_set_values_free(CwSetValues *self);

CwBisect *cw_set_values_get_search(const CwSetValues *self);

/* The value of some edges, whose bounds are settled as `known`. NULL if the search gets stuck, or
 * once the store has taken `deadline` steps. */
CwGame *cw_set_values_find(CwSetValues *self, CwSet edges, CwFixedBounds known, guint64 deadline);

/* The number of a bound, without its marks. */
CwGame *cw_game_from_fixed(CwStore *store, gint32 bound, gint32 marks);
