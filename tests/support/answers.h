/* All that the program answers about a position, held against the slow evaluator. */
#pragma once

#include "cw-moves.h"

CwMoves *judged(CwPosition *position);

/* 'L', 'R', 'N' or 'P'; it must be found. */
char outcome_of(CwPosition *position);

/* Whether a player who starts wins a game with the outcome of that letter. */
gboolean wins_first(char outcome, CwPlayer player);

/* Checks the winner, the value and its number, each move's value and verdicts, and the computer's
 * choice. It ends with slow_forget(). */
void assert_answers(CwPosition *position);
