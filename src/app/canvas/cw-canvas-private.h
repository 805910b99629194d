/* The inside of a canvas, shared by its painting and its input. */
#pragma once

#include "cw-canvas.h"

/* What the button that is down is doing. */
typedef enum {
    CW_PRESS_NONE,
    CW_PRESS_MENU,
    CW_PRESS_STILL,
    CW_PRESS_DRAGGING,
    CW_PRESS_ERASING,
    CW_PRESS_PANNING,
} CwPress;

typedef struct {
    CwCamera camera;
    CwThemedPainter themed;
    CwScene *scene;      /* NULL when it must be built again */
    GskRenderNode *node; /* the scene as painted in `node_theme`; NULL if it has not been */
    CwTheme node_theme;
    int width, height;
    char *description;
    GtkWidget *menu;

    gboolean has_pointer;
    CwPoint pointer; /* in the widget */
    GdkModifierType modifiers;
    CwPress press;
    CwPointer pressed;
    CwPoint pressed_at; /* in the widget */
    CwTarget clicked;
    int presses; /* in quick succession */

    GArray *trail;     /* of CwPoint: where the eraser has been, in the scene */
    GArray *swept;     /* of CwPlace, in order: the edges that it has crossed */
    gboolean is_keyed; /* the last input was a key that no clicker sends */
} CwCanvasPrivate;

CwCanvasPrivate *cw_canvas_private(CwCanvas *self);
const CwScene *cw_canvas_scene(CwCanvas *self);
void cw_canvas_add_controllers(CwCanvas *self);

/* Also a loose one. */
static inline gboolean cw_target_is_any_edge(CwTarget target)
{
    return cw_target_is_edge(target) || target.kind == CW_TARGET_LOOSE;
}

/* cw-canvas-eraser.c */
gboolean cw_eraser_is_chosen(CwCanvas *self);
CwSpan cw_eraser_span_at(CwCanvas *self, CwPlace edge); /* what it would take there */
void cw_eraser_begin(CwCanvas *self, const CwPointer *at);
void cw_eraser_move(CwCanvas *self, CwPoint to);
void cw_eraser_finish(CwCanvas *self);

/* The first fades the edges of a scene that are about to go, and the second adds the trail. */
void cw_eraser_veil(CwCanvas *self, CwScene *scene);
void cw_eraser_decorate(CwCanvas *self, CwScene *scene);
