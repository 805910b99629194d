/* The inside of the tree canvas, shared by its picture, its motion and its input. */
#pragma once

#include "cw-tree-canvas.h"

/* The pixels at the left that the tools cover. */
#define CW_TOOLS_WIDTH 76.0

struct _CwTreeCanvas {
    CwCanvas parent_instance;
    CwLayout *layout;
    CwLayout *whole; /* in play: that of the start */
    gboolean labelled, presenting;
    gboolean fitting;

    /* While it moves. The layouts are NULL if only the camera does. */
    AdwAnimation *animation;
    CwLayout *start, *moving;
    CwCamera camera_from, camera_to;
    CwScene *falling;
    double progress;

    /* The vertex, as numbered after the next edit, that should stay at this x. */
    CwPlace anchor;
    double anchor_x;
    gboolean has_anchor;
    gboolean previewed; /* that edit is on show already */

    GtkScrollbar *scrollbars[2]; /* by orientation */
    gboolean syncing;
    CwPlace carried; /* the branch picked up with the keyboard */
    double pinched;
};

static inline const CwLayout *cw_tree_canvas_shown(const CwTreeCanvas *self)
{
    return self->moving ? self->moving : self->layout;
}

/* cw-tree-canvas.c */
void cw_tree_canvas_draw(CwScene *scene, const CwLayout *layout, const CwDrawContext *context);

/* cw-tree-scrollbars.c */
void cw_tree_scrollbars_update(CwTreeCanvas *self);
void cw_tree_scrollbars_dispose(CwTreeCanvas *self);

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
void cw_tree_gestures_decorate(CwTreeCanvas *self, CwScene *scene, const CwDrawContext *context);

/* cw-tree-keys.c */
gboolean cw_tree_keys_handle(CwCanvas *canvas, guint key, GdkModifierType modifiers);

/* The sibling to the left (−1) or right (+1); 0 if there is none. */
guint cw_tree_sibling(const CwTree *tree, guint edge, int side);
