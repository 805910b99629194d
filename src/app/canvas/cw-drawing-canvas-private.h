/* The inside of the drawing canvas, shared by its painting, its motion and its input. */
#pragma once

#include "cw-canvas-commands.h"
#include "cw-drawing-canvas.h"
#include "cw-layout-change.h"
#include <math.h>

/* The pixels at the left that the tools cover. */
#define CW_TOOLS_WIDTH 76.0

/* How many pixels from the ground the pointer still counts as on it. */
#define CW_GROUND_REACH 17.0

/* A larger drawing is not laid out again for each step of a drag. */
#define CW_MAX_PREVIEWED_EDGES 5000

/* What vertices snap to. */
#define CW_GRID 15

struct _CwDrawingCanvas {
    CwCanvas parent_instance;
    CwLayout *layout;
    CwLayout *whole; /* in play: that of the start */
    gboolean presenting;
    gboolean is_strip;   /* the window is small, and so the canvas is much wider than high */
    gboolean is_fitted;  /* nothing has been edited or moved since the view was fitted */
    gboolean showed_all; /* of the drawing, when the camera last moved */
    int height;          /* of the widget, when it was last resized */

    /* The state of an animation. The layouts are NULL if only the camera moves. */
    AdwAnimation *animation;
    CwLayout *start, *moving;
    CwCamera camera_from, camera_to;
    CwScene *falling;
    double progress;

    /* While a gesture makes its edit: the vertex that stays put, and where the hand has let go. */
    const CwPin *pin;
    const CwLayout *held;

    GtkScrollbar *scrollbars[2]; /* by orientation */
    gboolean syncing;
    CwPlace carried;  /* the branch picked up with the keyboard */
    CwPlace joined;   /* the vertex marked with the keyboard as the start of an edge */
    CwPoint farthest; /* from where the drag began, for a loop */
    double pinched;
    CwEdit offered; /* the edge that would close a cycle, while the user is asked about it */
};

static inline const CwLayout *cw_drawing_canvas_shown(const CwDrawingCanvas *self)
{
    return self->moving ? self->moving : self->layout;
}

/* cw-drawing-scrollbars.c */
void cw_drawing_scrollbars_update(CwDrawingCanvas *self);
void cw_drawing_scrollbars_dispose(CwDrawingCanvas *self);

/* cw-drawing-motion.c */
void cw_drawing_motion_init(CwDrawingCanvas *self);
void cw_drawing_motion_dispose(CwDrawingCanvas *self);
void cw_drawing_motion_update(CwDrawingCanvas *self, CwChanges changes);
void cw_drawing_motion_decorate(const CwDrawingCanvas *self, CwScene *scene);
void cw_drawing_motion_settle(CwDrawingCanvas *self); /* skips to the end of an animation */

/* cw-drawing-camera.c */
void cw_drawing_camera_init(CwDrawingCanvas *self);
CwCamera cw_drawing_camera_fitted(CwDrawingCanvas *self);
gboolean cw_drawing_camera_shows_all(CwDrawingCanvas *self, CwCamera camera);

/* A camera near the given one that shows all, with the ground. It zooms out about `x` if it must.
 */
CwCamera cw_drawing_camera_make_room(CwDrawingCanvas *self, CwCamera camera, double x);

/* The given camera, moved just enough to show a vertex. */
CwCamera cw_drawing_camera_reveal(CwDrawingCanvas *self, CwCamera camera, CwPlace vertex);

void cw_drawing_canvas_look_through(CwDrawingCanvas *self, CwCamera camera);
void cw_drawing_canvas_resized(CwCanvas *canvas);
gboolean cw_drawing_canvas_can_pan(CwCanvas *canvas);
void cw_drawing_canvas_pan(CwCanvas *canvas, double dx, double dy);
void cw_drawing_canvas_zoom_at(CwDrawingCanvas *self, double factor, CwPoint centre);

/* What the pointer does under one editor. The functions are as in CwCanvasClass. */
typedef struct {
    void (*click)(CwDrawingCanvas *self, const CwPointer *at);
    gboolean (*can_drag)(CwDrawingCanvas *self, const CwPointer *from);
    void (*drop)(CwDrawingCanvas *self, const CwPointer *from, const CwPointer *to);
    void (*decorate)(CwDrawingCanvas *self, CwScene *scene, const CwDrawContext *context);
    const char *(*advise)(CwDrawingCanvas *self, const CwPointer *at);

    /* The edit whose result is shown in place of the drawing during a drag. This may be NULL. */
    CwEdit (*propose)(CwDrawingCanvas *self, const CwPointer *from, const CwPointer *to);

    gboolean moves_branches; /* dragging an edge lifts its branch */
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

/* An edit at a place of the drawing as it is laid out here, in the chosen colour. */
CwEdit cw_drawing_canvas_start_edit(CwDrawingCanvas *self, CwEditKind kind, CwPlace place);

/* For rules without cycles: says why an edge cannot be drawn, and offers ordinary Hackenbush. */
void cw_graph_offer_cycle(CwDrawingCanvas *self, CwPoint from, CwPoint to);

/* The sibling to the left (−1) or right (+1); 0 if there is none. */
guint cw_tree_sibling(const CwTree *tree, guint edge, int side);

/* Whether a lone component has "G" under it, because a question calls it so. */
gboolean cw_drawing_canvas_is_named(CwDrawingCanvas *self);
