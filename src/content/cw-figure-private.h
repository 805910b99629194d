/* The content of a figure in the making. */
#pragma once

#include "cw-cache.h"
#include "cw-figure.h"

/* The longest value, in ASCII characters, that the last line of a figure writes out. */
#define CW_TOTAL_BRIEF 160

typedef struct {
    CwContentBuilder *content;
    CwFigure figure;
    CwPosition *position;
    CwStore *store;
    CwCache *cache;
    CwSymbols *symbols;
    GHashTable *said; /* the general sentences that the figure has so far */
} CwFigureMaker;

/* For each kind that shows the position as it stands. */
void cw_figure_add_position(const CwFigureMaker *self);

/* For each kind that is an equation. */
void cw_figure_add_breakdowns(const CwFigureMaker *self);
