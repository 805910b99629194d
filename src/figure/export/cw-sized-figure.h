/* A figure with its size on paper. Lengths on paper are in points, of which an inch has 72. */
#pragma once

#include "cw-figure.h"

#define CW_POINTS_PER_CENTIMETRE (72 / 2.54)

typedef struct {
    CwScene *scene;
    CwRect box;    /* around the scene, with a margin */
    double points; /* the size on paper of one unit of the scene */
    CwOmissions omissions;
    gboolean is_shrunk; /* it is smaller than was asked for, to suit its format */
} CwSizedFigure;

/* The figure at its natural width, with `points` to a scene unit. Its text scales with it. */
CwSizedFigure *cw_sized_figure_new(CwFigureMaker *maker, const CwFigure *figure, double points,
                                   GError **error);

/* The figure laid out for a width and a height, with no text smaller than CW_LEAST_POINTS. A
 * height of 0 sets no limit. Text that has no room is left out. If the drawing itself cannot fit,
 * the error says what to leave out. */
CwSizedFigure *cw_sized_figure_new_fitted(CwFigureMaker *maker, const CwFigure *figure,
                                          double width, double height, GError **error);

/* The figure laid out for a width, at a given scale. */
CwSizedFigure *cw_sized_figure_new_wrapped(CwFigureMaker *maker, const CwFigure *figure,
                                           double width, double points, GError **error);

void cw_sized_figure_free(CwSizedFigure *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(CwSizedFigure, cw_sized_figure_free)

static inline double cw_sized_figure_width(const CwSizedFigure *self)
{
    return (self->box.right - self->box.left) * self->points;
}

static inline double cw_sized_figure_height(const CwSizedFigure *self)
{
    return (self->box.bottom - self->box.top) * self->points;
}
