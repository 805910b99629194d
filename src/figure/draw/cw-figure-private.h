/* A figure in the making, shared by the files that draw each kind. */
#pragma once

#include "cw-figure.h"
#include "cw-flow.h"

/* The longest value, in ASCII characters, that the last line of a figure writes out. */
#define CW_FIGURE_BRIEF 160

typedef struct {
    CwFigureMaker *maker;
    const CwFigure *figure;
    CwPosition *position;
    CwPainter *ruler;
    CwScene *scene;
    CwFlow *flow;
    double width;      /* of a line */
    gboolean squeezes; /* whether trees must keep to it too */
    gboolean crowded;
} CwBuilder;

/* The TeX of a value, which lasts as long as the maker: that of a span, of the position once an
 * edge is taken, and of all of it. */
const char *cw_builder_span(CwBuilder *self, CwSpan span);
const char *cw_builder_option(CwBuilder *self, CwPlace move);
const char *cw_builder_total(CwBuilder *self);

/* Under misère play those are the letters of outcomes, and this says who wins in words. */
void cw_builder_add_winner(CwBuilder *self);

/* cw-figure-position.c */
void cw_builder_add_position(CwBuilder *self);
void cw_builder_add_normalization(CwBuilder *self);

/* cw-figure-formula.c: equations whose terms are pictures. */
void cw_builder_add_decomposition(CwBuilder *self);
void cw_builder_add_options(CwBuilder *self);
