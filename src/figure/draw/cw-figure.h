/* Figures for a paper: whole scenes, with nothing in them that belongs to the screen. */
#pragma once

#include "cw-equation.h"
#include "cw-pictured.h"
#include "cw-store.h"

typedef enum {
    CW_FIGURE_BOTH,
    CW_FIGURE_TREE,
    CW_FIGURE_DOMINOES,
    CW_FIGURE_DECOMPOSITION, /* M₁ : (M₂ : …), each a small picture */
    CW_FIGURE_OPTIONS,       /* G = { pictures | pictures } */
    CW_FIGURE_NORMALIZATION,
    CW_FIGURE_WORKING, /* every nested decomposition with its steps, or the given lines */
    CW_N_FIGURES,
} CwFigureKind;

typedef struct {
    CwFigureKind kind;
    gboolean numbers, value, decomposition;
    gboolean as_dominoes; /* the pictures of an equation are rows of dominoes */
    gboolean names;   /* the trees of a sum have their names, even with nothing else beside them */
    GPtrArray *lines; /* of CwLine, borrowed: what a working shows in place of all; or NULL */
    /* Borrowed; or NULL. It is shown in place of the position, with the kind CW_FIGURE_WORKING. */
    CwPictured *pictured;
} CwFigure;

/* What a figure had to go without. */
typedef enum {
    CW_OMITS_TEXT = 1 << 0,    /* that had no room */
    CW_OMITS_VALUES = 1 << 1,  /* that were past the budget */
    CW_OMITS_WORKING = 1 << 2, /* that was too long for a sheet */
} CwOmissions;

typedef struct {
    const char *name;                       /* on the command line and in the settings */
    const char *title;                      /* not yet translated */
    gboolean numbers, value, decomposition; /* which of those choices it has */
    gboolean trees, dominoes;               /* what it shows of the position as it stands */
    gboolean repeats;                       /* it pictures the position many times */
    gboolean is_equation;                   /* it is made of lines, as the Explain view is */
    gboolean needs_dominoes, needs_values;
} CwFigureInfo;

const CwFigureInfo *cw_figure_info(CwFigureKind kind);

/* Whether a kind means anything under the rules of a position. */
gboolean cw_figure_check_kind(CwFigureKind kind, const CwPosition *position, GError **error);

/* The figure without what those rules do not have: the dominoes beside a tree, or a decomposition.
 */
CwFigure cw_figure_for_rules(CwFigure figure, const CwPosition *position);

/* Makes figures of one position, and finds each value once however many it makes. */
typedef struct CwFigureMaker CwFigureMaker;

/* The position and the store must outlast the maker. The store can cancel its work. */
CwFigureMaker *cw_figure_maker_new(CwPosition *position, CwStore *store);
void cw_figure_maker_free(CwFigureMaker *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(CwFigureMaker, cw_figure_maker_free)

/* `box` gets the bounds of the scene, which may pass the width. */
CwScene *cw_figure_maker_build(CwFigureMaker *self, const CwFigure *figure, CwFrame frame,
                               CwRect *box, CwOmissions *omissions, GError **error);

/* The largest text_scale at which long spots stay inside their tiles. */
double cw_figure_maker_text_limit(const CwFigureMaker *self, const CwFigure *figure);
