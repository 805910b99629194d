/* Random positions to play. */
#pragma once

#include "cw-position.h"

#define CW_PUZZLE_MIN_EDGES 4
#define CW_PUZZLE_MAX_EDGES 40

/* A sum of two or three trees with `edges` edges in all, which `player` wins by moving first, but
 * with only one or two of their moves. */
CwPosition *cw_puzzle_new(guint edges, CwPalette palette, CwPlayer player, GRand *random);
