/* Random positions to play. */
#pragma once

#include "cw-position.h"

#define CW_PUZZLE_MIN_EDGES 4
#define CW_PUZZLE_MAX_EDGES 40

typedef struct {
    CwRules rules;
    guint edges;
    CwPalette palette;
    CwPlayer player;
    guint32 seed;
} CwPuzzlePlan;

/* A sum of two or three trees with so many edges in all, which the player wins by moving first, but
 * with only one or two of their moves. NULL if none is found within the budget of `store`. */
CwPosition *cw_puzzle_new(const CwPuzzlePlan *plan, CwStore *store, GError **error);
