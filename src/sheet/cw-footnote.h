/* The rules of the games on a sheet: where they are named, and the foot of each side of paper. */
#pragma once

#include "cw-element.h"

/* Names the rules in an array of entries. If they differ, each slide of a position names its own;
 * on paper the commonest are left to the footnote. So are rules that all share or, if they are
 * unusual, to the first slide. */
void cw_footnote_name_rules(const GPtrArray *entries);

/* New content of one paragraph, with the rules of those games. NULL if there is no game. */
CwContent *cw_footnote_new(const GPtrArray *entries);

/* A new figure of the pattern that stands for each of their colours in black, with text of `size`
 * points. */
CwSizedFigure *cw_footnote_new_legend(const GPtrArray *entries, CwPainter *ruler, double size);
