/* The inside of the drawing canvas, shared by its painting, its motion and its input. */
#pragma once

#include "cw-drawing-canvas.h"
#include "cw-sketch.h"
#include <math.h>

/* The pixels at the left that the tools cover. */
#define CW_TOOLS_WIDTH 76.0

/* How many pixels from the ground the pointer still counts as on it. */
#define CW_GROUND_REACH 14.0

/* What vertices snap to. */
#define CW_GRID 15

struct _CwDrawingCanvas {
    CwCanvas parent_instance;
    CwLayout *layout;
    CwLayout *whole; /* in play: that of the start */
    gboolean labelled, presenting;
    gboolean fitting;

    /* The state of an animation. The layouts are NULL if only the camera moves. */
    AdwAnimation *animation;
    CwLayout *start, *moving;
    CwCamera camera_from, camera_to;
    CwScene *falling;
    double progress;

    /* The vertex, as numbered after the next edit, that should stay at this x. */
    CwPlace anchor;
    double anchor_x;
    gboolean has_anchor;
    gboolean previewed; /* a drag is already showing the result of the next edit */

    GtkScrollbar *scrollbars[2]; /* by orientation */
    gboolean syncing;
    CwPlace carried;      /* the branch picked up with the keyboard */
    CwPlace joined;       /* the vertex marked with the keyboard as the start of an edge */
    CwPoint farthest;     /* from where the drag began, for a loop */
    gboolean holds_still; /* the view must not move for the edit that is being made */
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

/* What the pointer and the keys do under one editor. The functions are as in CwCanvasClass. */
typedef struct {
    void (*click)(CwDrawingCanvas *self, const CwPointer *at, gboolean is_double);
    gboolean (*can_drag)(CwDrawingCanvas *self, const CwPointer *from);
    void (*drop)(CwDrawingCanvas *self, const CwPointer *from, const CwPointer *to);
    gboolean (*preview)(CwDrawingCanvas *self, CwScene *scene, const CwDrawContext *context);
    void (*decorate)(CwDrawingCanvas *self, CwScene *scene, const CwDrawContext *context);
    const char *(*advise)(CwDrawingCanvas *self, const CwPointer *at);

    /* Handles the keys that only this editor has. `way` is the direction of an arrow key, or 0. */
    gboolean (*key)(CwDrawingCanvas *self, guint key, CwGridPoint way, GdkModifierType modifiers);

    gboolean moves_branches; /* a branch can be picked up, and the rest is laid out around it */
} CwGestures;

extern const CwGestures cw_tree_gestures, cw_graph_gestures;

const CwGestures *cw_drawing_canvas_gestures(CwDrawingCanvas *self);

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

/* A click of the eraser takes the selected edge with all above it or, with Shift, that edge alone.
 */
static inline void cw_drawing_canvas_erase(CwDrawingCanvas *self, const CwPointer *at)
{
    cw_canvas_act(CW_CANVAS(self),
                  at->modifiers & GDK_SHIFT_MASK ? "edit.remove-edge" : "edit.erase", NULL);
}

/* For rules without cycles: says why an edge cannot be drawn, and offers ordinary Hackenbush. */
void cw_graph_offer_cycle(CwDrawingCanvas *self, CwPoint from, CwPoint to);

/* The keys that both editors have, and then the `key` of each one's gestures. */
gboolean cw_drawing_keys_handle(CwCanvas *canvas, guint key, GdkModifierType modifiers);
gboolean cw_tree_keys_handle(CwDrawingCanvas *self, guint key, CwGridPoint way,
                             GdkModifierType modifiers);
gboolean cw_graph_keys_handle(CwDrawingCanvas *self, guint key, CwGridPoint way,
                              GdkModifierType modifiers);

/* The sibling to the left (−1) or right (+1); 0 if there is none. */
guint cw_tree_sibling(const CwTree *tree, guint edge, int side);
