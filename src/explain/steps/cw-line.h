/* One line of an explanation in pictures: a subject, an equals sign, and its parts or its moves.
 * Each picture in a line leads to another line. Making a line takes no values; evaluating it gives
 * a new one that has them. Lines are immutable and ref-counted, and may pass between threads.
 *
 * All text is in the TeX of cw-tex.h. */
#pragma once

#include "cw-step.h"

/* A position with more edges than this is named in a line, but not pictured. */
#define CW_MAX_TERM_EDGES 5000U

typedef enum {
    CW_LINE_SUM,    /* G = G₁ + G₂ + …, or the pieces of one component */
    CW_LINE_TRUNK,  /* G = M₁ : (M₂ : …) */
    CW_LINE_COLON,  /* G = its first edge : what stands on that */
    CW_LINE_FUSION, /* G = G with one cycle fused */
    CW_LINE_MIRROR, /* G = G without the branches that a mirror cancels */
    CW_LINE_MOVES,  /* G = { Left's options | Right's options } */
} CwLineKind;

typedef enum {
    CW_LINK_SUBJECT, /* the moves of a subject whose parts are shown, or the other way round */
    CW_LINK_TERM,    /* the part or the move with an index, whether or not it is shown */
    CW_LINK_REST,    /* the parts or moves that are not shown */
    CW_LINK_STEP,    /* the step of the subject's decomposition whose `first` is the index */
} CwLinkKind;

/* The way from one line to another. */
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
    CwLineKind kind;
    CwSubject subject;
    CwPosition *before; /* if moves made the subject, the position whose shape it keeps; or NULL */
    char *title;        /* NULL for the first line */
    char *origin;       /* a sentence on where the subject comes from, or NULL */
    guint part;         /* the number of the part that the title names, or 0 */
    CwParts parts;      /* of the subject */
    GArray *mirror;     /* of CwMirrorPair, in a CW_LINE_MIRROR; otherwise NULL */
    GArray *terms;      /* of CwTerm */
    guint count;        /* of all parts or moves, shown or not */
    gboolean elides;    /* it shows only a few of many parts or moves */
    guint skipped;      /* how many moves on each side an earlier line has shown */
    gboolean is_raised; /* the subject is part of a row, but does not start at its first domino */

    /* What evaluating adds. Past the budget, the error is set and some of the rest is missing. */
    gboolean is_evaluated;
    GError *error;
    char *value;        /* without dollars; NULL under misère play */
    CwOutcome outcome;  /* under misère play */
    CwReason *reason;   /* of a line of moves, a sum or a mirror, without its games */
    CwWorking *formula; /* the same value by the paper's formula, if that was asked for */
} CwLine;

/* The first line of a position: its parts, or its moves if it has no parts or with `moves`. */
CwLine *cw_line_new(CwPosition *position, gboolean moves, gboolean elides);

/* The line that a link leads to; NULL if this line has no such link. */
CwLine *cw_line_open(const CwLine *self, CwLink link);

CwLine *cw_line_ref(CwLine *self);
void cw_line_unref(CwLine *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(CwLine, cw_line_unref)

/* An array that owns the lines put into it. */
GPtrArray *cw_line_array_new(void);

static inline CwTerm *cw_line_term(const CwLine *self, guint index)
{
    return &g_array_index(self->terms, CwTerm, index);
}

static inline gboolean cw_link_equal(CwLink a, CwLink b)
{
    return a.kind == b.kind && a.index == b.index;
}

/* The position whose shape the options of a line keep; NULL for trees, which have only one shape.
 */
static inline CwPosition *cw_line_shape(const CwLine *self)
{
    if (self->before)
        return self->before;
    return cw_position_has_graphs(self->subject.position) ? self->subject.position : NULL;
}

/* Whether the picture of the subject leads anywhere. */
gboolean cw_line_links_subject(const CwLine *self);

/* Why a subject equals its parts, as a translated paragraph; NULL for a line of moves. */
const char *cw_line_rule(const CwLine *self);

/* The steps of a line are the lines that find its value, in order. The last is the moves of its
 * subject, except after a mirror. A line of moves has none. */
guint cw_line_count_steps(const CwLine *self);
CwLink cw_line_step(const CwLine *self, guint index);

/* The index of the step that comes after the line of a link (+1), or before it (−1). It may be out
 * of range by one. */
int cw_line_step_beside(const CwLine *self, CwLink link, int direction);

typedef struct {
    CwStore *store;
    CwCache *cache; /* may be NULL */
    CwSymbols *symbols;
    gsize brief; /* the longest value of the subject, in ASCII characters, that is written out */
    gboolean with_formula;
} CwLineWork;

CwLine *cw_line_evaluate(const CwLine *self, CwLineWork work);

/* Whether evaluating can give a line a `formula`. */
static inline gboolean cw_line_has_formula(const CwLine *self)
{
    return self->kind == CW_LINE_MOVES && self->subject.position->count == 1 &&
           self->subject.position->edges > 0 && cw_position_has_values(self->subject.position);
}
