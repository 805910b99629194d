/* Painting and measuring scenes with cairo. A painter keeps its typeset text from one frame to the
 * next, and belongs to the thread that made it. */
#pragma once

#include "cw-scene.h"
#include <cairo.h>

typedef struct CwPainter CwPainter;

CwPainter *cw_painter_new(const CwTheme *theme);
void cw_painter_free(CwPainter *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(CwPainter, cw_painter_free)

void cw_painter_paint(CwPainter *self, const CwScene *scene, cairo_t *cr);

/* The smallest rectangle around all that the scene paints. */
CwRect cw_painter_measure(CwPainter *self, const CwScene *scene);

void cw_painter_set_ink(const CwPainter *self, cairo_t *cr, CwInk ink, double alpha);
