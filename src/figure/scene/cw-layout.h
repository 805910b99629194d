/* Where the vertices of a position go. For a tree this follows from the order of its branches.
 *
 * Vertices stand in columns and on levels. At every vertex the last branch goes straight up, and
 * the others go left and then turn up, so that each edge of a fan has an angle, a height and a
 * stem of its own. A level is taller where a fan is wide. Edges never cross. The ground is y = 0.
 * The trunk of the first component is x = 0, until an edit moves it (cw-layout-change.h).
 *
 * A graph has its curves instead. If all components are drawn, and do not touch, they stay where
 * they are. */
#pragma once

#include "cw-curves.h"

/* The part of the least height of a level that is kept for stems. */
#define CW_STEM 0.62

typedef struct {
    CwPosition *position;
    double unit;      /* the least height of a level */
    double pitch;     /* the width of a column */
    CwPoint **points; /* by component, then by vertex */
    CwCurve **curves; /* by component, then by edge; NULL for a tree */
    CwRect *boxes;    /* by component: around its vertices */
    CwRect bounds;
} CwLayout;

CwLayout *cw_layout_new(CwPosition *position, double unit, double pitch);

/* With room between a few trees for the labels of their parts. */
CwLayout *cw_layout_new_spaced(CwPosition *position, double unit, double pitch);

/* That, in the shape of a screen: a tall drawing gets wider columns, and a wide one taller levels.
 */
CwLayout *cw_layout_new_for_screen(CwPosition *position);

/* Lays out a position reached by moves from that of `whole`. What is left stays where it was, and
 * so do the boxes. */
CwLayout *cw_layout_new_within(const CwLayout *whole, CwPosition *position);

static inline CwLayout *cw_layout_copy(const CwLayout *self)
{
    return cw_layout_new_within(self, self->position);
}

void cw_layout_free(CwLayout *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(CwLayout, cw_layout_free)

static inline CwPoint cw_layout_point(const CwLayout *self, CwPlace vertex)
{
    return self->points[vertex.component][vertex.edge];
}

/* Moves a component along the ground. The caller brings the bounds up to date. */
void cw_layout_shift(CwLayout *self, guint component, double dx);

/* Where the rules forbid some cuts, the edges that may be cut are drawn as a trunk is. */
static inline gboolean cw_layout_stands_out(const CwLayout *self, CwPlace edge)
{
    const CwRuleset *ruleset = self->position->rules.set;

    return ruleset->may_cut &&
           ruleset->may_cut(self->position->components[edge.component], edge.edge);
}

/* The point that an edge starts from. */
static inline CwPoint cw_layout_foot(const CwLayout *self, CwPlace edge)
{
    if (self->curves[edge.component])
        return self->curves[edge.component][edge.edge].ends[0];
    return self->points[edge.component]
                       [cw_position_tree(self->position, edge.component)->parent[edge.edge]];
}

/* Adds the line of an edge to a scene. That of a graph may be a loose one. */
CwShape *cw_layout_add_edge(const CwLayout *self, CwScene *scene, CwStyle style, CwPlace edge);
