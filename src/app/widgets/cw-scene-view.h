/* A still scene, shrunk if need be to fit the widget. */
#pragma once

#include "cw-painter.h"
#include "cw-widget.h"

#define CW_TYPE_SCENE_VIEW (cw_scene_view_get_type())
G_DECLARE_FINAL_TYPE(CwSceneView, cw_scene_view, CW, SCENE_VIEW, GtkWidget)

/* Takes the scene; NULL shows nothing. */
void cw_scene_view_set(CwSceneView *self, CwScene *scene);

/* For a scene whose text must not shrink with it: `draw` fills a scene whose text_scale makes up
 * for the zoom. */
typedef void (*CwSceneFunc)(CwScene *scene, gpointer data);
void cw_scene_view_set_draw(CwSceneView *self, CwSceneFunc draw, gpointer data);

/* The bare trees of a position, however large. It costs nothing until the widget is drawn. */
void cw_scene_view_set_position(CwSceneView *self, CwPosition *position);

/* Keeps a painter in the current theme, and returns it. */
typedef struct {
    CwPainter *painter;
    CwTheme theme;
} CwThemedPainter;

CwPainter *cw_themed_painter_get(CwThemedPainter *self);

/* Paints a scene over the whole widget, with its origin at `origin`. */
void cw_themed_painter_paint(CwThemedPainter *self, GtkWidget *widget, GtkSnapshot *snapshot,
                             const CwScene *scene, CwPoint origin, double zoom);
