/* The two players, who wins, and how two games compare. */
#pragma once

#include <glib.h>

typedef enum { CW_LEFT, CW_RIGHT } CwPlayer;

#define CW_FOR_EACH_PLAYER(player) for (CwPlayer player = CW_LEFT; (player) <= CW_RIGHT; (player)++)

/* The bit of each player is set when that player wins moving first. A comparison of G with H is
 * the outcome of G − H: P is equal, L greater, R less and N confused. */
typedef enum {
    CW_OUTCOME_P = 0,
    CW_OUTCOME_L = 1 << CW_LEFT,
    CW_OUTCOME_R = 1 << CW_RIGHT,
    CW_OUTCOME_N = CW_OUTCOME_L | CW_OUTCOME_R,
    CW_OUTCOME_UNKNOWN,
} CwOutcome;

static inline CwPlayer cw_opponent(CwPlayer player)
{
    return player == CW_LEFT ? CW_RIGHT : CW_LEFT;
}

/* +1 for Left, who likes large values, and −1 for Right. */
static inline int cw_player_sign(CwPlayer player)
{
    return player == CW_LEFT ? 1 : -1;
}

static inline CwOutcome cw_outcome_of(gboolean left_wins_first, gboolean right_wins_first)
{
    return (left_wins_first ? CW_OUTCOME_L : 0) | (right_wins_first ? CW_OUTCOME_R : 0);
}

static inline gboolean cw_outcome_wins_first(CwOutcome outcome, CwPlayer player)
{
    return (outcome & (1U << player)) != 0;
}

/* Yes or no, unless that is left open. */
typedef enum { CW_VERDICT_UNKNOWN, CW_VERDICT_NO, CW_VERDICT_YES } CwVerdict;

static inline CwVerdict cw_verdict(gboolean fact)
{
    return fact ? CW_VERDICT_YES : CW_VERDICT_NO;
}
