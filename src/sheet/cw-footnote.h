/* The foot of each side of a worksheet or a key. */
#pragma once

#include "cw-element.h"

/* If all games in an array of entries have the same rules, takes their name out of each entry, and
 * returns the position of one. Otherwise returns NULL. */
const CwPosition *cw_footnote_gather_rules(const GPtrArray *entries);

/* New content of one paragraph, with the rules of those games. NULL if there is no game. */
CwContent *cw_footnote_new(const GPtrArray *entries);

/* A new figure of the pattern that stands for each of their colours in black, with text of `size`
 * points. */
CwSizedFigure *cw_footnote_new_legend(const GPtrArray *entries, CwPainter *ruler, double size);
