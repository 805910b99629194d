/* A still scene, shrunk if need be to fit the widget. */
#pragma once

#include "cw-draw.h"
#include "cw-widget.h"

#define CW_TYPE_SCENE_VIEW (cw_scene_view_get_type())
G_DECLARE_FINAL_TYPE(CwSceneView, cw_scene_view, CW, SCENE_VIEW, GtkWidget)

/* Takes the scene; NULL shows nothing. */
void cw_scene_view_set(CwSceneView *self, CwScene *scene);

/* For a scene whose text must not shrink with it: `draw` fills a scene whose text_scale makes up
 * for the zoom. */
typedef void (*CwSceneFunc)(CwScene *scene, gpointer data);
void cw_scene_view_set_draw(CwSceneView *self, CwSceneFunc draw, gpointer data);

/* A small picture of a position, with the tints of a context. */
CwScene *cw_scene_new_thumbnail(CwPosition *position, CwDrawContext context);

/* The bare trees of a position, however large. It costs nothing until the widget is drawn. */
void cw_scene_view_set_position(CwSceneView *self, CwPosition *position);

typedef struct {
    CwPoint origin; /* of the scene, in the widget */
    double zoom;
} CwCamera;

static inline CwPoint cw_camera_to_scene(CwCamera camera, CwPoint point)
{
    return (CwPoint){(point.x - camera.origin.x) / camera.zoom,
                     (point.y - camera.origin.y) / camera.zoom};
}

static inline CwPoint cw_camera_to_widget(CwCamera camera, CwPoint point)
{
    return (CwPoint){camera.origin.x + point.x * camera.zoom,
                     camera.origin.y + point.y * camera.zoom};
}

/* Keeps a painter in the current theme, and returns it. */
typedef struct {
    CwPainter *painter;
    CwTheme theme;
} CwThemedPainter;

CwPainter *cw_themed_painter_get(CwThemedPainter *self);

void cw_themed_painter_paint(CwThemedPainter *self, GtkWidget *widget, GtkSnapshot *snapshot,
                             const CwScene *scene, CwCamera camera);
