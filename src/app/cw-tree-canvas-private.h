/* The inside of the tree canvas, shared by its view and its gestures. */
#pragma once

#include "cw-tree-canvas.h"

struct _CwTreeCanvas {
    CwCanvas parent_instance;
    CwLayout *layout;
    gboolean labelled;
    gboolean fitting;

    /* While it moves. The layouts are NULL if only the camera does. */
    AdwAnimation *animation;
    CwLayout *start, *moving;
    CwCamera camera_from, camera_to;
    CwScene *falling;
    double progress;

    CwPlace anchor; /* the vertex that the next edit should leave where it is */
    gboolean has_anchor;
    CwPlace carried; /* the branch picked up with the keyboard */
    double pinched;
};

static inline const CwLayout *cw_tree_canvas_shown(const CwTreeCanvas *self)
{
    return self->moving ? self->moving : self->layout;
}

void cw_tree_canvas_pan(CwCanvas *canvas, double dx, double dy);
void cw_tree_canvas_zoom_at(CwTreeCanvas *self, double factor, CwPoint centre);

/* cw-tree-gestures.c */
void cw_tree_gestures_class_init(CwCanvasClass *klass);
void cw_tree_gestures_decorate(CwTreeCanvas *self, CwScene *scene);

/* cw-tree-keys.c */
gboolean cw_tree_keys_handle(CwCanvas *canvas, guint key, GdkModifierType modifiers);
