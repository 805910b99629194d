/* The foot of each side of a worksheet or a key. */
#pragma once

#include "cw-element.h"

/* New content of one paragraph, with the rules of the games in an array of entries. NULL if they
 * have no game. */
CwContent *cw_footnote_new(const GPtrArray *entries);

/* A new figure of the pattern that stands for each colour in black, with text of `size` points. */
CwSizedFigure *cw_footnote_new_legend(CwPainter *ruler, double size);
