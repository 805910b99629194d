/* Where the edges of a graph go. */
#pragma once

#include "cw-graph.h"
#include "cw-scene.h"

typedef struct {
    CwPoint ends[2];
    CwPoint bend;  /* as the graph or its placement gives it */
    CwPoint bulge; /* the bend, or else what separates parallel edges or opens a loop */
} CwCurve;

/* The curves of a graph, in a new array by edge. A graph without a drawing is placed by
 * cw_place_graph(). */
CwCurve *cw_curves_new(const CwGraph *graph);

/* Gives ends and bends to a graph that has no drawing. */
void cw_place_graph(const CwGraph *graph, CwCurve *curves);

static inline CwPoint cw_point_from_grid(CwGridPoint point)
{
    return (CwPoint){point.x, -point.y};
}

CwGridPoint cw_point_to_grid(CwPoint point);
