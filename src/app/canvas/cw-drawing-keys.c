/* The drawing from the keyboard. The selected edge stands for the vertex at its far end. */
#include "cw-drawing-canvas-private.h"

#define PAN_STEP 60.0

gboolean cw_drawing_keys_handle(CwCanvas *canvas, guint key, GdkModifierType modifiers)
{
    CwDrawingCanvas *self = CW_DRAWING_CANVAS(canvas);
    CwGridPoint way = {(key == GDK_KEY_Right) - (key == GDK_KEY_Left),
                       (key == GDK_KEY_Up) - (key == GDK_KEY_Down)};
    gboolean is_arrow = way.x != 0 || way.y != 0;
    gboolean shifted = modifiers == GDK_SHIFT_MASK;
    gboolean playing = cw_page_get_match(cw_view_page(CW_VIEW(self))) != NULL;

    if (is_arrow && modifiers == GDK_CONTROL_MASK) {
        cw_drawing_canvas_pan(canvas, -way.x * PAN_STEP, way.y * PAN_STEP);
        return TRUE;
    }
    /* In play the arrows still move the selection, and nothing else is done here. */
    if (playing && (!is_arrow || modifiers != 0))
        return is_arrow;
    if (cw_drawing_canvas_gestures(self)->key(self, key, way, modifiers) || is_arrow)
        return TRUE;
    if (modifiers != 0 && !shifted)
        return FALSE;
    switch (key) {
    case GDK_KEY_b:
        return cw_canvas_act(canvas, shifted ? "edit.recolour" : "edit.grow", "blue");
    case GDK_KEY_r:
        return cw_canvas_act(canvas, shifted ? "edit.recolour" : "edit.grow", "red");
    case GDK_KEY_g:
        return cw_canvas_act(canvas, shifted ? "edit.recolour" : "edit.grow", "green");
    case GDK_KEY_Return:
        return cw_canvas_act(canvas, "edit.grow", "");
    case GDK_KEY_Insert:
    case GDK_KEY_i:
        return cw_canvas_act(canvas, "edit.insert-edge", NULL);
    case GDK_KEY_Delete:
    case GDK_KEY_BackSpace:
        return cw_canvas_act(canvas, shifted ? "edit.remove-edge" : "edit.erase", NULL);
    case GDK_KEY_s:
        return cw_canvas_act(canvas, shifted ? "edit.negate" : "edit.swap", NULL);
    case GDK_KEY_n:
        return cw_canvas_act(canvas, "edit.new-component", NULL);
    default:
        return FALSE;
    }
}
