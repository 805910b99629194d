/* Figures for a paper: the choices that a user has, and the content that each gives. */
#pragma once

#include "cw-content.h"
#include "cw-store.h"

typedef enum {
    CW_FIGURE_BOTH,
    CW_FIGURE_TREE,
    CW_FIGURE_DOMINOES,
    CW_FIGURE_DECOMPOSITION, /* M₁ : (M₂ : …), each a small picture */
    CW_FIGURE_OPTIONS,       /* G = { pictures | pictures } */
    CW_FIGURE_NORMALIZATION,
    CW_FIGURE_WORKING,   /* every nested decomposition with its steps, or the given breakdowns */
    CW_FIGURE_BIJECTION, /* each row lifted into its tree, and the tree's normal row */
    CW_N_FIGURES,
} CwFigureKind;

typedef struct {
    CwFigureKind kind;
    gboolean numbers, value, decomposition;
    gboolean as_dominoes; /* the pictures of an equation are rows of dominoes */
    gboolean names; /* the trees of a sum have their names, even with nothing else beside them */
    gboolean sentences; /* a working that has values gives its reasons in words */
    gboolean is_low;    /* it has the height of a slide, so a bijection goes one way only */
    GPtrArray
        *breakdowns; /* of CwBreakdown, borrowed: what a working shows in place of all; or NULL */
    /* Borrowed; or NULL. Content of one equation, which is shown in place of the position, with the
     * kind CW_FIGURE_WORKING. */
    CwContent *equation;
    CwSymbols *symbols; /* borrowed: games keep the names that they have in these; or NULL */
} CwFigure;

typedef struct {
    const char *name;                       /* on the command line and in the settings */
    const char *title;                      /* not yet translated */
    gboolean numbers, value, decomposition; /* which of those choices it has */
    gboolean trees, dominoes;               /* what it shows of the position as it stands */
    gboolean repeats;                       /* it pictures the position many times */
    gboolean is_equation;                   /* it is made of breakdowns, as the Explain view is */
    gboolean needs_dominoes, needs_values;
} CwFigureInfo;

const CwFigureInfo *cw_figure_info(CwFigureKind kind);

/* Whether a kind means anything under the rules of a position. */
gboolean cw_figure_check_kind(CwFigureKind kind, const CwPosition *position, GError **error);

/* The figure without what those rules do not have: the dominoes beside a tree, or a decomposition.
 */
CwFigure cw_figure_for_rules(CwFigure figure, const CwPosition *position);

/* Finds the values that a figure shows, and leaves out those that are past the budget of the store.
 * Fails if the kind does not suit the position. */
CwContent *cw_figure_content(CwFigure figure, CwPosition *position, CwStore *store, GError **error);
