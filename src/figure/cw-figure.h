/* Figures for a paper: whole scenes, with nothing in them that belongs to the screen. */
#pragma once

#include "cw-draw.h"
#include "cw-store.h"

typedef enum {
    CW_FIGURE_BOTH,
    CW_FIGURE_TREE,
    CW_FIGURE_DOMINOES,
    CW_FIGURE_DECOMPOSITION, /* M₁ : (M₂ : …), each a small picture */
    CW_FIGURE_OPTIONS,       /* G = { pictures | pictures } */
    CW_FIGURE_NORMALIZATION,
    CW_N_FIGURES,
} CwFigureKind;

typedef struct {
    CwFigureKind kind;
    gboolean numbers, value, decomposition;
} CwFigure;

/* The name of a kind on the command line and in the settings. */
const char *cw_figure_kind_name(CwFigureKind kind);

/* Which of the three choices a kind has. */
CwFigure cw_figure_kind_choices(CwFigureKind kind);

/* `store` can cancel the work. */
CwScene *cw_figure_build(const CwFigure *self, CwPosition *position, CwStore *store,
                         GError **error);
