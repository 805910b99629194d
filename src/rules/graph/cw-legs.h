/* The winners that follow from the colours of the legs, the edges on the ground.
 *
 * In normal play, a player who owns every leg wins, with any move. Under misère play, a player wins
 * by starting if the legs that they may cut are no more than those that they may not.
 * docs/mathematics.md has the proofs. */
#pragma once

#include "cw-method.h"

/* A method for ordinary rules, and for Clockwise rules, where it knows only trees with one leg. */
CwOutcome cw_legs_decide(CwInquiry *inquiry);
