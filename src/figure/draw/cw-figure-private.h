/* A figure in the making: cw-figure.c finds its values, and two other files write its equation. */
#pragma once

#include "cw-figure.h"

typedef struct {
    CwFigureMaker *maker;
    const CwFigure *figure;
    CwPosition *position;
    CwEquation *equation;
    CwStyle result_style; /* of a last line that gives the value */
} CwBuilder;

/* Each of these gives the TeX of a value, which lasts as long as the maker; or NULL past the
 * budget. Under misère play it is the letter of the outcome. */
const char *cw_builder_span(CwBuilder *self, CwSpan span);
const char *cw_builder_total(CwBuilder *self);

/* The line with its values, if the figure has any; it lasts as long as the maker. Each `index`
 * stands for one line in all builds of a figure. */
const CwLine *cw_builder_evaluate(CwBuilder *self, guint index, const CwLine *line);

/* cw-figure-kinds.c */
void cw_builder_add_position(CwBuilder *self);
void cw_builder_add_normalization(CwBuilder *self);

/* cw-figure-lines.c: for each kind that is an equation. */
void cw_builder_add_lines(CwBuilder *self);
