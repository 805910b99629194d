/* A figure in the making: cw-figure.c finds its values, and cw-figure-kinds.c writes its equation.
 */
#pragma once

#include "cw-figure.h"

typedef struct {
    CwFigureMaker *maker;
    const CwFigure *figure;
    CwPosition *position;
    CwEquation *equation;
    CwStyle result_style; /* of a last line that gives the value */
} CwBuilder;

/* Each of these gives the TeX of a value, which lasts as long as the maker. Under misère play it is
 * the letter of the outcome. */
const char *cw_builder_span(CwBuilder *self, CwSpan span);
const char *cw_builder_option(CwBuilder *self, CwPlace move);
const char *cw_builder_total(CwBuilder *self);

void cw_builder_add_position(CwBuilder *self);
void cw_builder_add_decomposition(CwBuilder *self);
void cw_builder_add_options(CwBuilder *self);
void cw_builder_add_normalization(CwBuilder *self);
