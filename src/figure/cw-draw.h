/* Putting trees and rows into a scene. */
#pragma once

#include "cw-layout.h"

/* The longest value, in ASCII characters, that a label writes out. */
#define CW_LABEL_BRIEF 14

/* Below this zoom, numbers and labels are left out. */
#define CW_ZOOM_FOR_TEXT 0.42

#define CW_DOMINO_PITCH 96.0
#define CW_DOMINOES_PER_LINE 12U

/* What to show. All zeros is the bare position. */
typedef struct {
    gboolean numbers, decomposition;
    const CwRect *view; /* only what may touch this is drawn; NULL for all */
    double zoom;        /* detail is dropped when this is small; 0 keeps all */

    CwSpan focus;              /* an Sᵢ to decompose in place of its whole component */
    CwSpan lit;                /* a part that stands out */
    CwSpan faded;              /* edges about to go */
    CwPlace selected, hovered; /* edges; 0 is none */

    /* The TeX of the value of a span, or NULL while it is not known. It need only last until the
     * next call. Without this function, labels have no values. */
    const char *(*value)(CwSpan span, gpointer data);
    gpointer data;

    /* To show one component part-way through normalization: cw_row_strings(), and the s reached. */
    const guint32 *strings;
    guint step;
} CwLook;

/* The span that is decomposed in a component. */
static inline CwSpan cw_look_span(const CwLook *self, const CwPosition *position, guint component)
{
    return self->focus.component == component && self->focus.last > 0
               ? self->focus
               : cw_position_whole(position, component);
}

static inline const char *cw_look_value(const CwLook *self, CwSpan span)
{
    const char *value = span.after == span.last ? "0" : self->value(span, self->data);

    return value ? value : "\\ldots";
}

/* The trees, on a ground that runs from `left` to `right`. */
void cw_draw_trees(CwScene *scene, const CwLayout *layout, const CwLook *look, double left,
                   double right);

/* Dominoes of one component in a line, with the top left of the first at `origin`. */
void cw_draw_dominoes(CwScene *scene, const CwPosition *position, CwSpan span, CwPoint origin,
                      const CwLook *look);

/* How far below `origin` that reaches. */
double cw_draw_dominoes_height(const CwLook *look);

/* A whole row, in lines of CW_DOMINOES_PER_LINE from `top` down. Returns the y of the next line. */
double cw_draw_wrapped_dominoes(CwScene *scene, const CwPosition *position, guint component,
                                double top, const CwLook *look);

CwShape *cw_draw_domino(CwScene *scene, CwDomino domino, gboolean playable, CwPoint corner);

/* Far out, where edges are smaller than pixels: for cw_draw_trees(). */
void cw_draw_distant_trees(CwScene *scene, const CwLayout *layout, const CwLook *look);
