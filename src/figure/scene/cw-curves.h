/* Where the edges of a graph go. */
#pragma once

#include "cw-graph.h"
#include "cw-scene.h"

typedef struct {
    CwPoint ends[2];
    CwPoint bend;  /* its own */
    CwPoint bulge; /* that, or what parts it from its twins, or opens a loop */
} CwCurve;

/* By edge, in a new array: as it is drawn or, if it is not, as cw_place_graph() has it. */
CwCurve *cw_curves_new(const CwGraph *graph);

/* Gives ends and bends to a graph that has no drawing. */
void cw_place_graph(const CwGraph *graph, CwCurve *curves);

static inline CwPoint cw_point_from_grid(CwGridPoint vertex_point)
{
    return (CwPoint){vertex_point.x, -vertex_point.y};
}

CwGridPoint cw_point_to_grid(CwPoint point);
