/* A graph while it is being edited: all its strokes on one ground, where a layout has put them.
 * Equal points are one vertex, and the components are whatever hangs together in the end.
 *
 * An edge is named by its place in the position that the sketch was made of, and may be loose. */
#pragma once

#include "cw-layout.h"

typedef struct CwSketch CwSketch;

/* The layout's position must outlast the sketch. */
CwSketch *cw_sketch_new(const CwLayout *layout);

/* A sketch of a position as it is laid out on screen. The position must outlast the sketch. */
CwSketch *cw_sketch_new_for_position(CwPosition *position);

void cw_sketch_free(CwSketch *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(CwSketch, cw_sketch_free)

/* A point on the ground, well to the right of all strokes. */
CwGridPoint cw_sketch_find_free_ground(const CwSketch *self);

/* Adds an edge, and selects it. */
void cw_sketch_add(CwSketch *self, CwGridPoint from, CwGridPoint to, CwGridPoint bend,
                   CwColour colour);

/* Adds an edge from a vertex to a free point near it, and selects it. */
void cw_sketch_grow(CwSketch *self, CwGridPoint from, CwColour colour);

/* Puts a new vertex in the middle of an edge. The lower half is a new edge, and is selected. */
void cw_sketch_subdivide(CwSketch *self, CwPlace edge, CwColour colour);

/* Adds the strokes of `pasted`. On a vertex `at`, all that stood on their ground stands on that
 * vertex. On the ground, they go to the right of `at`. */
void cw_sketch_paste(CwSketch *self, const CwSketch *pasted, CwGridPoint at);

/* Selects an edge, and returns its stroke to be changed in place. */
CwStroke *cw_sketch_select(CwSketch *self, CwPlace edge);

/* Selects the edge that leads to the foot of `edge`, if that is not on the ground. */
void cw_sketch_select_below(CwSketch *self, CwPlace edge);

void cw_sketch_erase(CwSketch *self, CwSpan edges);
void cw_sketch_swap_colours(CwSketch *self, CwSpan edges);
void cw_sketch_move_vertex(CwSketch *self, CwGridPoint from, CwGridPoint to);

/* Moves the whole piece that has an edge. It goes up or down only if it is loose. */
void cw_sketch_move_piece(CwSketch *self, CwPlace edge, CwGridPoint by);

/* The text must outlast the sketch. */
void cw_sketch_set_label(CwSketch *self, guint component, const char *label);

/* Returns the new position. Its components go from left to right, and loose pieces go with the
 * first. `selected` gets the place of the selected edge, or of the first component's ground. */
CwPosition *cw_sketch_finish(const CwSketch *self, CwPlace *selected);
