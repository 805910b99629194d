/* The winner of a forest by its number, and the verdicts of all its moves in one pass.
 *
 * A move changes the value of one branch, and the colon principle carries that down in order. So
 * the question is carried up instead: by how much is each vertex above the value that it would need
 * for the whole to be 0? */
#pragma once

#include "cw-moves.h"

/* For normal play. `moves` may be NULL. What a number of 0 with green leaves open stays unknown. */
CwOutcome cw_forest_decide(const CwPosition *position, CwStore *store, CwMoves *moves);
