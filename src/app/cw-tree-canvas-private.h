/* The inside of the tree canvas, shared by its picture, its motion and its input. */
#pragma once

#include "cw-tree-canvas.h"

/* The pixels at the left that the tools cover. */
#define CW_TOOLS_WIDTH 76.0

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

/* cw-tree-motion.c */
void cw_tree_motion_init(CwTreeCanvas *self);
void cw_tree_motion_dispose(CwTreeCanvas *self);
void cw_tree_motion_update(CwTreeCanvas *self, CwChanges changes);
void cw_tree_motion_decorate(const CwTreeCanvas *self, CwScene *scene);
void cw_tree_canvas_resized(CwCanvas *canvas);
void cw_tree_canvas_pan(CwCanvas *canvas, double dx, double dy);
void cw_tree_canvas_zoom_at(CwTreeCanvas *self, double factor, CwPoint centre);

/* cw-tree-gestures.c */
void cw_tree_gestures_class_init(CwCanvasClass *klass);
void cw_tree_gestures_decorate(CwTreeCanvas *self, CwScene *scene);

/* cw-tree-keys.c */
gboolean cw_tree_keys_handle(CwCanvas *canvas, guint key, GdkModifierType modifiers);
