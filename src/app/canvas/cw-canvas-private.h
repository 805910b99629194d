/* The inside of a canvas, shared by its painting and its input. */
#pragma once

#include "cw-canvas.h"

typedef struct {
    CwCamera camera;
    CwThemedPainter themed;
    CwScene *scene; /* NULL when it must be built again */
    int width, height;
    char *description;
    GtkWidget *menu;

    gboolean has_pointer;
    CwPoint pointer; /* in the widget */
    GdkModifierType modifiers;
    enum {
        CW_PRESS_NONE,
        CW_PRESS_MENU,
        CW_PRESS_STILL,
        CW_PRESS_DRAGGING,
        CW_PRESS_PANNING
    } press;
    CwPointer pressed;
    CwPoint pressed_at; /* in the widget */
    CwTarget clicked;
    int presses; /* in quick succession */
} CwCanvasPrivate;

CwCanvasPrivate *cw_canvas_private(CwCanvas *self);
const CwScene *cw_canvas_scene(CwCanvas *self);
void cw_canvas_add_controllers(CwCanvas *self);
