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

static inline CwPoint cw_pin_to_point(CwPin pin)
{
    return (CwPoint){pin.x, -pin.y};
}

CwPin cw_point_to_pin(CwPoint point);
