/* The inside of the tree canvas, shared by its picture, its motion and its input. */
#pragma once

#include "cw-drawing-canvas.h"
#include <math.h>

/* The pixels at the left that the tools cover. */
#define CW_TOOLS_WIDTH 76.0

/* And those around the ground that count as on it. */
#define CW_GROUND_REACH 14.0

/* What vertices snap to. */
#define CW_GRID 15

struct _CwDrawingCanvas {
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

static inline const CwLayout *cw_drawing_canvas_shown(const CwDrawingCanvas *self)
{
    return self->moving ? self->moving : self->layout;
}

/* cw-drawing-canvas.c */
void cw_drawing_canvas_draw(CwScene *scene, const CwLayout *layout, const CwDrawContext *context);

/* cw-drawing-scrollbars.c */
void cw_drawing_scrollbars_update(CwDrawingCanvas *self);
void cw_drawing_scrollbars_dispose(CwDrawingCanvas *self);

/* cw-drawing-motion.c */
void cw_drawing_motion_init(CwDrawingCanvas *self);
void cw_drawing_motion_dispose(CwDrawingCanvas *self);
void cw_drawing_motion_update(CwDrawingCanvas *self, CwChanges changes);
void cw_drawing_motion_decorate(const CwDrawingCanvas *self, CwScene *scene);
void cw_drawing_canvas_resized(CwCanvas *canvas);
void cw_drawing_canvas_pan(CwCanvas *canvas, double dx, double dy);
void cw_drawing_canvas_zoom_at(CwDrawingCanvas *self, double factor, CwPoint centre);

/* What the pointer does while drawing; the members are as in CwCanvasClass. */
typedef struct {
    void (*click)(CwDrawingCanvas *self, const CwPointer *at, gboolean is_double);
    gboolean (*can_drag)(CwDrawingCanvas *self, const CwPointer *from);
    void (*drop)(CwDrawingCanvas *self, const CwPointer *from, const CwPointer *to);
    gboolean (*preview)(CwDrawingCanvas *self, CwScene *scene, const CwDrawContext *context);
    void (*decorate)(CwDrawingCanvas *self, CwScene *scene, const CwDrawContext *context);
    const char *(*advise)(CwDrawingCanvas *self, const CwPointer *at);
} CwGestures;

/* cw-tree-gestures.c and cw-graph-gestures.c */
extern const CwGestures cw_tree_gestures, cw_graph_gestures;

/* Whether vertices are placed freely, and not by their order. */
gboolean cw_drawing_canvas_draws_pictures(CwDrawingCanvas *self);

static inline gboolean cw_drawing_canvas_on_bare_ground(CwDrawingCanvas *self,
                                                        const CwPointer *pointer)
{
    return pointer->target.kind == CW_TARGET_NONE &&
           fabs(pointer->point.y) * cw_canvas_camera(CW_CANVAS(self)).zoom < CW_GROUND_REACH;
}

/* A ring of the chosen colour around a vertex. */
void cw_drawing_canvas_add_ring(CwDrawingCanvas *self, CwScene *scene, CwPoint at);

/* Makes an edit without moving the view. */
void cw_drawing_canvas_edit(CwDrawingCanvas *self, const CwSketch *sketch);

/* cw-graph-gestures.c: for rules without cycles, says why a drag gives none, and offers others.
 */
void cw_graph_offer_cycle(CwDrawingCanvas *self, CwPoint from, CwPoint to);

/* cw-graph-keys.c: the keys that pictures have besides those of trees. */
gboolean cw_graph_keys_handle(CwDrawingCanvas *self, guint key, GdkModifierType modifiers);

/* cw-tree-keys.c */
gboolean cw_tree_keys_handle(CwCanvas *canvas, guint key, GdkModifierType modifiers);

/* The sibling to the left (−1) or right (+1); 0 if there is none. */
guint cw_tree_sibling(const CwTree *tree, guint edge, int side);
