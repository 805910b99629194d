/* Where the vertices of a position go. Nothing is stored: this follows from the order of branches.
 *
 * At every vertex the last branch goes straight up and the others lean left, and edges never cross.
 * The ground is y = 0, and the trunk of the first component is x = 0. */
#pragma once

#include "cw-scene.h"

/* The room to the right of a trunk for the labels of its decomposition. */
#define CW_LABELS_WIDTH 270.0

typedef struct {
    CwPosition *position;
    double unit;
    CwPoint **points; /* by component, then by vertex */
    CwRect *boxes;    /* by component: around its vertices and its labels */
    CwRect bounds;
} CwLayout;

CwLayout *cw_layout_new(CwPosition *position, double unit, gboolean labelled);
void cw_layout_free(CwLayout *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(CwLayout, cw_layout_free)

static inline CwPoint cw_layout_point(const CwLayout *self, CwPlace vertex)
{
    return self->points[vertex.component][vertex.edge];
}

/* For an animation: moves each vertex to where it was in `earlier`, a layout of the position before
 * an edit. A new vertex starts on its parent. */
void cw_layout_rewind(CwLayout *self, const CwLayout *earlier);

/* Puts each vertex part of the way between two other layouts of the same position. */
void cw_layout_mix(CwLayout *self, const CwLayout *from, const CwLayout *to, double t);
