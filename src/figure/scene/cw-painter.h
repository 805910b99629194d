/* Painting and measuring scenes with cairo. A painter keeps its typeset text from one frame to the
 * next, and belongs to the thread that made it. */
#pragma once

#include "cw-scene.h"
#include "cw-typeset.h"

typedef struct CwPainter CwPainter;

CwPainter *cw_painter_new(const CwTheme *theme);
void cw_painter_free(CwPainter *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(CwPainter, cw_painter_free)

void cw_painter_paint(CwPainter *self, const CwScene *scene, cairo_t *cr);

/* The smallest rectangle around the shapes of one group or, for 0, around all shapes. */
CwRect cw_painter_measure_group(CwPainter *self, const CwScene *scene, guint group);

static inline CwRect cw_painter_measure(CwPainter *self, const CwScene *scene)
{
    return cw_painter_measure_group(self, scene, 0);
}

/* A text shape, typeset at the size of its style. The result lasts until the painter sets another
 * text. `box` gets the rectangle that the text fills in the scene. */
const CwTypeset *cw_painter_typeset(CwPainter *self, const CwShape *shape, CwRect *box);

/* The width of a text at the size of its style. */
double cw_painter_text_width(CwPainter *self, CwStyle style, const char *text);

/* A new array of new texts: the lines of a text at a width, at the size of its style. */
GPtrArray *cw_painter_wrap(CwPainter *self, CwStyle style, const char *text, double width);

/* Makes the path of a line or a delimiter. */
void cw_painter_trace(cairo_t *cr, const CwShape *shape);

void cw_painter_set_ink(const CwPainter *self, cairo_t *cr, CwInk ink, double alpha);
