/* Putting trees and rows into a scene.
 *
 * Text is as large as the scene's text_scale makes it, whatever the size of the drawing, and a text
 * that has no room is left out. */
#pragma once

#include "cw-clockwise.h"
#include "cw-layout.h"
#include "cw-painter.h"
#include "cw-step.h"
#include "cw-write-value.h"

/* How far an edge fades when it is about to go. */
#define CW_FADE 0.72

#define CW_DOMINO_PITCH 96.0
#define CW_DOMINOES_PER_LINE 12U

/* What to show. All zeros is the bare position. */
typedef struct {
    gboolean numbers, decomposition;
    const CwRect *view; /* only what may touch this is drawn; NULL for all */
    double zoom;        /* detail is dropped when this is small; 0 keeps all */
    CwPainter *ruler;   /* measures text; it is needed for a decomposition */
    gboolean *crowded;  /* if not NULL, it is set when a text is left out */

    guint current;             /* the component whose name stands out */
    const CwParts *parts;      /* get a tint each and, with `decomposition`, a label; may be NULL */
    const GArray *mirror;      /* of CwMirrorPair, whose halves get a tint each; may be NULL */
    gboolean is_terse;         /* those labels have no names if they have values */
    gboolean is_distant;       /* edges are too small for any detail, whatever the zoom */
    CwSpan lit;                /* a part that stands out */
    CwSpan faded;              /* edges about to go */
    CwPlace selected, hovered; /* edges; 0 is none */
    CwNamedMoves named;

    /* The TeX of the value of a span, or NULL while it is not known. It need only last until the
     * next call. Without this function, labels have no values. */
    const char *(*value)(CwSpan span, gpointer data);
    gpointer data;

    /* To show one component part-way through normalization: cw_tree_strings(), and the s reached.
     */
    const guint32 *strings;
    guint step;
} CwDrawContext;

/* The TeX of the value of a span; NULL if that is not shown or not known. */
static inline const char *cw_context_value(const CwDrawContext *self, CwSpan span)
{
    if (!self->value)
        return NULL;
    return span.after == span.last ? "0" : self->value(span, self->data);
}

/* The ink behind part i of the context's parts. */
static inline CwInk cw_context_tint(const CwDrawContext *self, guint i)
{
    CwSpan part = cw_parts_span(self->parts, i);

    return cw_tint(cw_span_holds(self->lit, (CwPlace){part.component, part.last}) ? CW_INK_LIT_TINT
                                                                                  : CW_INK_TINT,
                   self->parts->skipped + i);
}

static inline gboolean cw_context_is_zoomed_to(const CwDrawContext *self, double zoom)
{
    return self->zoom <= 0 || self->zoom >= zoom;
}

/* Returns `has_room`, and notes it if there is none. */
static inline gboolean cw_context_fits(const CwDrawContext *self, gboolean has_room)
{
    if (!has_room && self->crowded)
        *self->crowded = TRUE;
    return has_room;
}

static inline double cw_context_width(const CwDrawContext *self, const CwScene *scene,
                                      CwStyle style, const char *text)
{
    return cw_painter_text_width(self->ruler, style, text) * scene->text_scale;
}

/* The width of a number at a size of 1, without measuring it. */
double cw_digits_width(guint number);

/* The trees, on a ground that runs from `left` to `right`. FALSE if they are too far away to be
 * drawn in detail. */
gboolean cw_draw_position(CwScene *scene, const CwLayout *layout, const CwDrawContext *context,
                          double left, double right);

/* The least width of a column in which every edge has room for its number. */
double cw_draw_pitch_for_numbers(const CwPosition *position, double text_scale);

/* What marks an edge if it is the one that is pointed at, selected or named. */
void cw_draw_halo(CwScene *scene, const CwLayout *layout, const CwDrawContext *context,
                  CwPlace edge);

/* A tint behind one edge, which stays above the ground. */
void cw_draw_band(CwScene *scene, const CwLayout *layout, CwPlace edge, CwStyle style, CwInk ink);

/* The tints behind some edges of a component, an array of guint. An edge of no part has none,
 * unless it is lit. */
void cw_draw_bands(CwScene *scene, const CwLayout *layout, const CwDrawContext *context,
                   guint component, const GArray *edges);

/* The label of each Mᵢ, on its band and to the right of its trunk edge. The width is about what one
 * takes at a text_scale of 1. */
#define CW_PART_LABEL_WIDTH 140.0
void cw_draw_part_labels(CwScene *scene, const CwLayout *layout, const CwDrawContext *context);

/* A new copy of a text in which each fraction is written on one line. */
char *cw_flatten_fractions(const char *text);

/* The ticks of a CwReason on a line of that width, from x = 0 on. */
void cw_draw_number_line(CwScene *scene, const GArray *ticks, double width);

/* Under other rules: the value of each branch that has a step of its own, beside its first edge.
 * The others give the width of a column, and the height of a level, in which all have room. */
void cw_draw_branch_values(CwScene *scene, const CwLayout *layout, const CwDrawContext *context);
double cw_draw_pitch_for_values(const CwScene *scene, const CwPosition *position,
                                const CwDrawContext *context);
double cw_draw_unit_for_values(const CwScene *scene);

/* The labels of the parts or those values, as the rules call for. */
static inline void cw_draw_decomposition(CwScene *scene, const CwLayout *layout,
                                         const CwDrawContext *context)
{
    (cw_position_has_dominoes(layout->position) ? cw_draw_part_labels
                                                : cw_draw_branch_values)(scene, layout, context);
}

/* Under each component: in a sum its name, with its value where that has room; and its label. */
void cw_draw_captions(CwScene *scene, const CwLayout *layout, const CwDrawContext *context);

/* How many lines of caption to leave room for under the components. */
guint cw_count_captions(const CwPosition *position);

/* A note near a point, wherever in the view it covers least of `under` and of `scene`. */
void cw_draw_note(CwScene *scene, const CwScene *under, const CwDrawContext *context, CwPoint near,
                  const char *text);

/* Dominoes of one component in a line, with the top left of the first at `origin`. */
void cw_draw_dominoes(CwScene *scene, const CwPosition *position, CwSpan span, CwPoint origin,
                      const CwDrawContext *context);

/* How far below `origin` that reaches. */
double cw_draw_dominoes_height(const CwDrawContext *context, double text_scale);

/* From one line of a wrapped row to the next. */
double cw_draw_dominoes_spacing(const CwDrawContext *context, double text_scale);

/* A whole row, in lines of up to `per_line` from `top` down. Returns the y of the next line. */
double cw_draw_wrapped_dominoes(CwScene *scene, const CwPosition *position, guint component,
                                double top, guint per_line, const CwDrawContext *context);

/* FALSE if a spot is left out. */
gboolean cw_draw_domino(CwScene *scene, CwDomino domino, gboolean playable, CwPoint corner,
                        double fade, CwTarget target);

/* The largest text_scale at which all spots of a position stay inside their tiles. */
double cw_draw_text_scale_for_spots(const CwPosition *position);

/* A component that is a graph, for cw_draw_position(): what lies behind the ground goes into
 * `back`. FALSE, with nothing drawn, if more edges are in view than `room`, which they use up. */
gboolean cw_draw_graph(CwScene *back, CwScene *scene, const CwLayout *layout, guint component,
                       const CwDrawContext *context, guint *room);

/* Whether a text there would lie on a line, a dot or another text. */
gboolean cw_scene_covers(const CwScene *scene, CwRect box);

/* Far out, where edges are smaller than pixels: for cw_draw_position(). */
void cw_draw_distant_position(CwScene *scene, const CwLayout *layout, const CwDrawContext *context);
