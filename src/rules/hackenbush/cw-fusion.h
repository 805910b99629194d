/* Green pictures, by fusion: the vertices of a cycle can merge, and a loop is worth ∗. */
#pragma once

#include "cw-graph.h"
#include "cw-method.h"

/* The nimber of a green block of cycles, or of a loop, where `loads` is the nim sum of all that
 * stands on it. */
guint cw_fusion_of_cycles(guint edges, guint loads);

/* The nimber of a green graph. */
guint cw_fusion_nimber(const CwGraph *graph);

/* A method for green positions. The nimber that the whole must reach is carried up to each vertex.
 *
 * Under misère play it is known only for a sum of shrubs, which each have one edge on the ground.
 * Each plays as the heap of misère Nim that has its nimber: arXiv:1212.5937. */
CwOutcome cw_fusion_decide(CwInquiry *inquiry);
