/* Random positions to play. */
#pragma once

#include "cw-position.h"

#define CW_PUZZLE_MIN_EDGES 5
#define CW_PUZZLE_MAX_EDGES 40

typedef struct {
    CwRules rules;
    guint edges;
    CwPalette palette;
    CwPlayer player;
    guint32 seed;
} CwPuzzlePlan;

/* Different puzzles, as many as `count`, in a new array of CwPosition. None is among `others`, an
 * array of CwPosition or NULL. NULL if there are not so many to be found within a budget for each.
 *
 * A puzzle is a sum of two or three trees, with so many edges in all, that the player wins by
 * moving first. Only one or two moves win, and more of them lose. After a winning move, both
 * players can still cut. */
GPtrArray *cw_puzzles_new(const CwPuzzlePlan *plan, guint count, const GPtrArray *others,
                          CwStore *store, GError **error);
