/* The winner of a forest by its number, and the verdicts of all its moves in one pass.
 *
 * A move changes the value of one branch, and the colon principle carries that down in order. So
 * a margin is carried up instead: by how much each vertex is above the value that it would need
 * for the whole to be 0? */
#pragma once

#include "cw-method.h"

/* A method for normal play. What a number of 0 with green leaves open stays unknown. */
CwOutcome cw_forest_decide(CwInquiry *inquiry);

/* The same without the pass, so that only the moves of a player who loses get a verdict. */
CwOutcome cw_forest_decide_winner(CwInquiry *inquiry);
