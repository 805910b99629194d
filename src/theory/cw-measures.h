/* What can be said of a game besides its form. */
#pragma once

#include "cw-game.h"

/* The height of the canonical form; G_MAXSIZE if that is more. */
gsize cw_game_birthday(CwGame *game);

/* The atomic weight of a number plus an all-small game; NULL for any other. */
CwGame *cw_game_atomic_weight(CwGame *game);

/* The digits d₁, d₂, … (of type int) with game = x + ∗star + d₁·↑ + d₂·↑² + …; NULL if there are
 * none, or if the game is born after day CW_MAX_UPTIMAL_BIRTHDAY. */
GArray *cw_game_uptimal_digits(CwGame *game, gboolean *star);
