/* Random positions, and which of them are puzzles. */
#pragma once

#include "cw-position.h"
#include "cw-tree.h"

#define CW_PUZZLE_MIN_EDGES 5U

CwColour cw_random_colour(CwPalette palette, GRand *random);
CwTree *cw_random_tree(guint length, CwPalette palette, GRand *random);

/* Two or three trees, with so many edges in all, which must be two or more. */
CwPosition *cw_random_sum(CwRules rules, guint edges, CwPalette palette, GRand *random);

/* A puzzle is a position that the player wins by moving first. Only one or two moves win, and more
 * of them lose. After a winning move, both players can still cut.
 *
 * Its difficulty is the player's moves divided by their winning moves. That is 0 for any other
 * position, and past the budget. */
guint cw_puzzle_difficulty(CwPosition *position, CwPlayer player, CwStore *store);
