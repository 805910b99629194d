/* A breakdown: a subject with the parts or the moves that it equals. Explain shows each as a line.
 * Each of its terms leads to another breakdown. Making a breakdown takes no values; evaluating it
 * gives a new one that has them. Breakdowns are immutable and ref-counted, and may pass between
 * threads.
 *
 * All text is in the TeX of cw-tex.h. */
#pragma once

#include "cw-step.h"

/* A position with more edges than this is named in a breakdown, but not pictured. */
#define CW_MAX_TERM_EDGES 5000U

static inline gboolean cw_breakdown_can_picture(const CwPosition *position)
{
    return position->edges + position->count <= CW_MAX_TERM_EDGES;
}

typedef enum {
    CW_BREAKDOWN_SUM,    /* G = G₁ + G₂ + …, or the pieces of one component */
    CW_BREAKDOWN_TRUNK,  /* G = M₁ : (M₂ : …) */
    CW_BREAKDOWN_COLON,  /* G = its first edge : what stands on that */
    CW_BREAKDOWN_FUSION, /* G = G with one cycle fused */
    CW_BREAKDOWN_MIRROR, /* G = G without the branches that a mirror cancels */
    CW_BREAKDOWN_MOVES,  /* G = { Left's options | Right's options } */
} CwBreakdownKind;

typedef enum {
    CW_LINK_SUBJECT, /* the moves of a subject whose parts are shown, or the other way round */
    CW_LINK_TERM,    /* the part or the move with an index, whether or not it is shown */
    CW_LINK_REST,    /* the parts or moves that are not shown */
    CW_LINK_STEP,    /* the step of the subject's decomposition whose `first` is the index */
} CwLinkKind;

/* The way from one breakdown to another. */
typedef struct {
    CwLinkKind kind;
    guint index;
} CwLink;

/* A picture on the right of the equals sign. */
typedef struct {
    CwLink link;
    CwPosition *position; /* NULL if it has no picture */
    CwPlace source;       /* the edge of the subject that is its first */
    guint part;           /* the number of the part that it is, which gives its tint; or 0 */
    CwPlayer player;      /* whose option it is */
    char *name;           /* may be NULL */
    char *value;          /* without dollars; NULL if it is not known */
    const char *mark;     /* such as "dominated", or who wins it under misère play; may be NULL */
    char *cause;          /* what follows the mark, such as "by 0"; may be NULL */
    gboolean is_dropped;  /* it is an option that the canonical form does not have */
} CwTerm;

typedef struct {
    CwBreakdownKind kind;
    CwSubject subject;
    CwPosition *before; /* if moves made the subject, the position whose shape it keeps; or NULL */
    char *title;        /* NULL for the first breakdown */
    char *origin;       /* a sentence on where the subject comes from, or NULL */
    guint part;         /* the number of the part that the title names, or 0 */
    CwParts parts;      /* of the subject */
    GArray *mirror;     /* of CwMirrorPair, in a CW_BREAKDOWN_MIRROR; otherwise NULL */
    GArray *terms;      /* of CwTerm */
    guint count;        /* of all parts or moves, shown or not */
    gboolean elides;    /* it shows only a few of many parts or moves */
    guint skipped;      /* how many moves on each side an earlier breakdown has shown */
    gboolean is_raised; /* the subject is part of a row, but does not start at its first domino */
    gboolean is_total;  /* the subject is the whole position, but for edges that a mirror cancels */

    /* The edges of the whole position that the subject is or, unless `is_slice`, was made from. It
     * is empty for a sum of components. */
    CwSpan span;
    gboolean is_slice;

    /* What evaluating adds. Past the budget, the error is set and some of the rest is missing. */
    gboolean is_evaluated;
    GError *error;
    char *value;        /* without dollars; NULL under misère play */
    CwOutcome outcome;  /* under misère play */
    CwReason *reason;   /* of a breakdown of moves, a sum or a mirror, without its games */
    CwWorking *formula; /* the same value by the paper's formula, if that was asked for */
} CwBreakdown;

/* The first breakdown of a position: its parts, or its moves if it has no parts or with `moves`. */
CwBreakdown *cw_breakdown_new(CwPosition *position, gboolean moves, gboolean elides);

/* The breakdown that a link leads to; NULL if this breakdown has no such link. */
CwBreakdown *cw_breakdown_open(const CwBreakdown *self, CwLink link);

CwBreakdown *cw_breakdown_ref(CwBreakdown *self);
void cw_breakdown_unref(CwBreakdown *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(CwBreakdown, cw_breakdown_unref)

/* An array that owns the breakdowns put into it. */
GPtrArray *cw_breakdown_array_new(void);

static inline CwTerm *cw_breakdown_term(const CwBreakdown *self, guint index)
{
    return &g_array_index(self->terms, CwTerm, index);
}

static inline gboolean cw_link_equal(CwLink a, CwLink b)
{
    return a.kind == b.kind && a.index == b.index;
}

/* The position whose shape the options of a breakdown keep; NULL for trees, which have only one
 * shape.
 */
static inline CwPosition *cw_breakdown_shape(const CwBreakdown *self)
{
    if (self->before)
        return self->before;
    return cw_position_has_graphs(self->subject.position) ? self->subject.position : NULL;
}

/* Whether the picture of the subject leads anywhere. */
gboolean cw_breakdown_links_subject(const CwBreakdown *self);

/* Why a subject equals its parts, as a translated paragraph; NULL for a breakdown of moves. */
const char *cw_breakdown_rule(const CwBreakdown *self);

/* The steps of a breakdown are the breakdowns that find its value, in order. Branches of more than
 * one edge come just before the step that brings their part in. The last step is the moves of its
 * subject, except after a mirror. A breakdown of moves has none. */
guint cw_breakdown_count_steps(const CwBreakdown *self);
CwLink cw_breakdown_step(const CwBreakdown *self, guint index);

/* The index of the step that comes after the breakdown of a link (+1), or before it (−1). It may be
 * out of range by one. */
int cw_breakdown_step_beside(const CwBreakdown *self, CwLink link, int direction);

typedef struct {
    CwStore *store;
    CwCache *cache; /* may be NULL */
    CwSymbols *symbols;
    gsize brief; /* the longest value of the subject, in ASCII characters, that is written out */
    gboolean with_formula;
    /* A reason starts from the steps before it, and the last ends with who wins. Options are
     * written at the same length as in its sentences. */
    gboolean with_sentences;
} CwBreakdownWork;

CwBreakdown *cw_breakdown_evaluate(const CwBreakdown *self, CwBreakdownWork work);

/* Whether evaluating can give a breakdown a `formula`. */
static inline gboolean cw_breakdown_has_formula(const CwBreakdown *self)
{
    return self->kind == CW_BREAKDOWN_MOVES && self->subject.position->count == 1 &&
           self->subject.position->edges > 0 && cw_position_has_values(self->subject.position);
}
