/* A picture while it is being edited: all its strokes on one ground, where a layout has put them.
 * Equal points are one vertex, and the components are whatever hangs together in the end. */
#pragma once

#include "cw-layout.h"

typedef struct CwSketch CwSketch;

/* The layout must outlast it. Below, an edge is a place in that, and may be a loose one. */
CwSketch *cw_sketch_new(const CwLayout *layout);
void cw_sketch_free(CwSketch *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(CwSketch, cw_sketch_free)

/* Each of these selects the edge that it makes. The second finds a free place for its other end. */
void cw_sketch_add(CwSketch *self, CwGridPoint from, CwGridPoint to, CwGridPoint bend,
                   CwColour colour);
void cw_sketch_grow(CwSketch *self, CwGridPoint from, CwColour colour);

/* The edge, to be changed in place, and now selected. */
CwStroke *cw_sketch_select(CwSketch *self, CwPlace edge);

void cw_sketch_erase(CwSketch *self, CwSpan edges);
void cw_sketch_move_vertex(CwSketch *self, CwGridPoint from, CwGridPoint to);

/* Moves all that hangs together with an edge. It goes up or down only if it is loose. */
void cw_sketch_move_piece(CwSketch *self, CwPlace edge, CwGridPoint by);

/* The text must outlast the sketch. */
void cw_sketch_set_label(CwSketch *self, guint component, const char *label);

/* The components go from left to right, and loose pieces with the first. `selected` gets the place
 * of the selected edge, or of some ground. */
CwPosition *cw_sketch_finish(const CwSketch *self, CwRules rules, CwPlace *selected);
