/* Laying content out for a size, on paper or on the screen. Lengths on paper are in points, of
 * which an inch has 72. */
#pragma once

#include "cw-content.h"
#include "cw-painter.h"
#include "cw-store.h"

#define CW_POINTS_PER_CENTIMETRE (72 / 2.54)

/* The scale, in points for a unit, of a figure that has room: an edge has 8.5 mm. */
#define CW_LARGEST_POINTS 0.4

/* The height to which a picture shrinks in the breakdowns that a user has opened, which may be of
 * any size. It is in scene units. */
#define CW_BREAKDOWN_PICTURE_HEIGHT 250.0

/* Content as it has been laid out. In each equation, the shapes of the first picture have the group
 * 1, those of the second 2, and so on. */
typedef struct {
    CwScene *scene;
    CwRect box;    /* around the scene, with any margin */
    double points; /* the size on paper, or in pixels, of one unit of the scene */
    CwOmissions omissions;
    gboolean is_shrunk; /* it is smaller than was asked for, to suit its format */
} CwSizedFigure;

typedef struct {
    double width, height; /* 0 for any */
    double
        picture_height; /* in scene units, to which a picture in an equation shrinks; 0 for any */
} CwRoom;

/* A figure with a margin, at a scale of `points`. Without a width its text scales with it, and
 * with one the text has a size of CW_LEAST_POINTS at least. Text that has no room is left out. */
CwSizedFigure *cw_fit_at_scale(const CwContent *content, CwPainter *ruler, CwRoom room,
                               double points);

/* That figure at the scale that suits the room best, which must have a width. NULL if the drawing
 * itself cannot fit, or if the store is cancelled. */
CwSizedFigure *cw_fit_figure(const CwContent *content, CwPainter *ruler, CwRoom room,
                             CwStore *store);

/* Running out of the budget only costs a figure its values, but cancelling ends it. */
gboolean cw_check_not_cancelled(CwStore *store, GError **error);

/* Scales a figure up to fill the room, by `most` at the most. */
void cw_fit_enlarge(CwSizedFigure *figure, CwRoom room, double most);

/* Paragraphs of one role, flush left and without a margin, in a font of `size`. The result is an
 * array that owns a figure for each line; under each other, they have the spacing of the whole. */
GPtrArray *cw_fit_lines(const CwContent *content, CwPainter *ruler, double width, double size);

/* Room to answer, across a width. Its labels have a font of `size`. */
CwSizedFigure *cw_fit_answer_room(const CwContent *content, CwPainter *ruler, double width,
                                  double size);

/* For a width in pixels, without a margin. Dominoes are smaller than `magnification` makes the
 * rest, as far as their spots allow. */
CwSizedFigure *cw_fit_screen(const CwContent *content, CwPainter *ruler, CwRoom room,
                             double magnification);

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
