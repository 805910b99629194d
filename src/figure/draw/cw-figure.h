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

/* The room for a figure, in scene units. */
typedef struct {
    double width; /* 0 for as much as the trees need */
    double text_scale;
} CwFrame;

/* Makes figures of one position, and finds each value once however many it makes. */
typedef struct CwFigureMaker CwFigureMaker;

/* Both must last as long as it does. `store` can cancel the work. */
CwFigureMaker *cw_figure_maker_new(CwPosition *position, CwStore *store);
void cw_figure_maker_free(CwFigureMaker *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(CwFigureMaker, cw_figure_maker_free)

/* `box` gets the bounds of the scene, which may pass the width. `crowded` says whether a text had
 * to be left out. */
CwScene *cw_figure_maker_build(CwFigureMaker *self, const CwFigure *figure, CwFrame frame,
                               CwRect *box, gboolean *crowded, GError **error);

/* The largest text_scale at which long spots stay inside their tiles. */
double cw_figure_maker_text_limit(const CwFigureMaker *self, CwFigureKind kind);
