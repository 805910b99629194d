/* Green pictures, by fusion: the vertices of a cycle can merge, and a loop is worth ∗. */
#pragma once

#include "cw-graph.h"
#include "cw-moves.h"

/* The nimber of a green graph. */
guint cw_fusion_nimber(const CwGraph *graph);

/* The winner of a green position, with the verdicts of all its moves unless `moves` is NULL. The
 * nimber that the whole must reach is carried up to each vertex.
 *
 * Under misère play it is known only for a sum of shrubs, which each have one edge on the ground.
 * Each plays as the heap of misère Nim that has its nimber: arXiv:1212.5937. */
CwOutcome cw_fusion_decide(const CwPosition *position, CwStore *store, CwMoves *moves);
