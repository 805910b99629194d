/* The inside of the tree canvas, shared by its picture, its motion and its input. */
#pragma once

#include "cw-tree-canvas.h"
#include <math.h>

/* The pixels at the left that the tools cover. */
#define CW_TOOLS_WIDTH 76.0

/* And those around the ground that count as on it. */
#define CW_GROUND_REACH 14.0

/* What vertices snap to. */
#define CW_GRID 15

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
    CwPlace carried;      /* the branch picked up with the keyboard */
    CwPlace joined;       /* the vertex that a new edge is to start from, likewise */
    CwPoint farthest;     /* from where the drag began, for a loop */
    gboolean holds_still; /* during an edit of a picture */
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

/* What the pointer does while drawing; the members are as in CwCanvasClass. */
typedef struct {
    void (*click)(CwTreeCanvas *self, const CwPointer *at, gboolean is_double);
    gboolean (*can_drag)(CwTreeCanvas *self, const CwPointer *from);
    void (*drop)(CwTreeCanvas *self, const CwPointer *from, const CwPointer *to);
    gboolean (*preview)(CwTreeCanvas *self, CwScene *scene, const CwDrawContext *context);
    void (*decorate)(CwTreeCanvas *self, CwScene *scene, const CwDrawContext *context);
    const char *(*advise)(CwTreeCanvas *self, const CwPointer *at);
} CwGestures;

/* cw-tree-gestures.c and cw-picture-gestures.c */
extern const CwGestures cw_tree_gestures, cw_picture_gestures;

/* Whether vertices are placed freely, and not by their order. */
gboolean cw_tree_canvas_draws_pictures(CwTreeCanvas *self);

static inline gboolean cw_tree_canvas_on_bare_ground(CwTreeCanvas *self, const CwPointer *pointer)
{
    return pointer->target.kind == CW_TARGET_NONE &&
           fabs(pointer->point.y) * cw_canvas_camera(CW_CANVAS(self)).zoom < CW_GROUND_REACH;
}

/* A ring of the chosen colour around a vertex. */
void cw_tree_canvas_add_ring(CwTreeCanvas *self, CwScene *scene, CwPoint at);

/* Makes an edit without moving the view. */
void cw_tree_canvas_edit(CwTreeCanvas *self, const CwSketch *sketch);

/* cw-picture-gestures.c: for rules without cycles, says why a drag gives none, and offers others.
 */
void cw_picture_offer_cycle(CwTreeCanvas *self, CwPoint from, CwPoint to);

/* cw-picture-keys.c: the keys that pictures have besides those of trees. */
gboolean cw_picture_keys_handle(CwTreeCanvas *self, guint key, GdkModifierType modifiers);

/* cw-tree-keys.c */
gboolean cw_tree_keys_handle(CwCanvas *canvas, guint key, GdkModifierType modifiers);

/* The sibling to the left (−1) or right (+1); 0 if there is none. */
guint cw_tree_sibling(const CwTree *tree, guint edge, int side);
