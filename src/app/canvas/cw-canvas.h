/* The base of the drawing and the row of dominoes: a scene under a camera, and the pointer on it.
 */
#pragma once

#include "cw-draw.h"
#include "cw-scene-view.h"
#include "cw-view.h"

/* The pointer, in the scene. */
typedef struct {
    CwPoint point;
    CwTarget target;
    GdkModifierType modifiers;
} CwPointer;

#define CW_TYPE_CANVAS (cw_canvas_get_type())
G_DECLARE_DERIVABLE_TYPE(CwCanvas, cw_canvas, CW, CANVAS, CwView)

struct _CwCanvasClass {
    CwViewClass parent_class;

    /* Adds what can be pointed at; then `decorate` adds what only shows a gesture. */
    void (*build)(CwCanvas *self, CwScene *scene, const CwDrawContext *context);
    void (*decorate)(CwCanvas *self, CwScene *scene, const CwDrawContext *context);

    /* Draws what a drop would give, to be shown in place of the scene. FALSE if there is nothing.
     */
    gboolean (*preview)(CwCanvas *self, CwScene *scene, const CwDrawContext *context);
    void (*resized)(CwCanvas *self);

    /* A press of the first button ends as a click, or as drags and a drop. Clicks in play, those on
     * the label of a part, and the eraser are handled here and not passed on. */
    void (*click)(CwCanvas *self, const CwPointer *at, gboolean is_double);
    void (*drop)(CwCanvas *self, const CwPointer *from, const CwPointer *to);
    gboolean (*can_drag)(CwCanvas *self, const CwPointer *from);
    gboolean (*can_pan)(CwCanvas *self); /* when a drag picks up nothing; NULL for always */
    void (*pan)(CwCanvas *self, double dx, double dy);
    void (*scroll)(CwCanvas *self, const CwPointer *at, double dx, double dy);
    const char *(*advise)(CwCanvas *self, const CwPointer *at); /* what can be done there */

    /* The edit that the eraser makes here, without its places. */
    CwEdit (*erasure)(CwCanvas *self, GdkModifierType modifiers);

    /* The edit that a drop would make, for the drawing to show. This may be NULL. */
    CwEdit (*propose)(CwCanvas *self, const CwPointer *from, const CwPointer *to);

    /* Why the players of the colour `players` may not take an edge, in this canvas's own words.
     * Without it, the words are those of the rules. */
    char *(*refuse)(CwCanvas *self, CwPlace edge, CwColour players);

    /* The name of the menu for an edge; and a sentence for a screen reader about it. */
    const char *menu;
    char *(*describe)(CwCanvas *self, CwPlace selected);
};

CwCamera cw_canvas_camera(CwCanvas *self);
void cw_canvas_set_camera(CwCanvas *self, CwCamera camera);
void cw_canvas_invalidate(CwCanvas *self);

/* Makes a canvas that is being hidden forget its size, the pointer and any drag. */
void cw_canvas_reset(CwCanvas *self);

/* FALSE if the pointer is elsewhere. */
gboolean cw_canvas_pointer(CwCanvas *self, CwPointer *pointer);

/* What a pointer would hit at a point of the widget. */
CwTarget cw_canvas_hit(CwCanvas *self, CwPoint point);

/* Whether the keyboard's place is to be shown. A clicker's keys do not bring it up. */
gboolean cw_canvas_shows_focus(CwCanvas *self);

/* Where the thing being dragged was picked up; NULL if nothing is. */
const CwPointer *cw_canvas_drag(CwCanvas *self);

/* Where a target is in the widget; FALSE if it is out of view. */
gboolean cw_canvas_locate(CwCanvas *self, CwTarget target, CwPoint *point);

/* How large text is at a zoom, as a multiple of the size of its style. It grows more slowly than
 * the drawing, and does not shrink with it. */
double cw_canvas_text_size(CwCanvas *self, double zoom);

/* The part of the scene that is in view. */
CwRect cw_canvas_view(CwCanvas *self);

static inline gboolean cw_target_is_edge(CwTarget target)
{
    return target.kind == CW_TARGET_EDGE || target.kind == CW_TARGET_LEFT_SPOT ||
           target.kind == CW_TARGET_RIGHT_SPOT;
}

/* Whether the players of the colour `players` may take an edge. If not, the page gets a notice that
 * says why. */
gboolean cw_canvas_check_cut(CwCanvas *self, CwPlace edge, CwColour players);
