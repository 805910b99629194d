/* A still scene, shrunk if need be to fit the widget. */
#pragma once

#include "cw-painter.h"
#include "cw-widget.h"

#define CW_TYPE_PICTURE (cw_picture_get_type())
G_DECLARE_FINAL_TYPE(CwPicture, cw_picture, CW, PICTURE, GtkWidget)

/* Takes the scene; NULL shows nothing. */
void cw_picture_set(CwPicture *self, CwScene *scene);

/* For a picture with text, which must not shrink with it: `draw` fills a scene whose text_scale
 * makes up for that. */
typedef void (*CwPictureDraw)(CwScene *scene, gpointer data);
void cw_picture_set_draw(CwPicture *self, CwPictureDraw draw, gpointer data);

/* The bare trees of a position, however large. */
void cw_picture_set_trees(CwPicture *self, CwPosition *position);

/* Keeps a painter in the current theme, and returns it. */
typedef struct {
    CwPainter *painter;
    CwTheme theme;
} CwThemedPainter;

CwPainter *cw_themed_painter_get(CwThemedPainter *self);

/* Paints a scene over the whole widget, with its origin at `origin`. */
void cw_themed_painter_paint(CwThemedPainter *self, GtkWidget *widget, GtkSnapshot *snapshot,
                             const CwScene *scene, CwPoint origin, double zoom);
