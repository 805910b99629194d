/* Sums of flowers under misère play, which are won as a twin position is in normal play.
 *
 * A flower is a piece with one leg, which is green. A short one has only blue and red edges on that
 * leg. A tall one has just a second green edge on it, and anything on that. The twin is the same
 * sum if a flower is tall, and otherwise the sum plus ∗. docs/mathematics.md has the proof, for
 * ordinary and for Clockwise rules. */
#pragma once

#include "cw-method.h"

/* A method for misère play; it knows nothing of a position that is no sum of flowers. */
CwOutcome cw_flowers_decide(CwInquiry *inquiry);
