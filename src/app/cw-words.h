/* Sentences about a position that more than one view uses. */
#pragma once

#include "cw-position.h"

/* "Left wins", and what qualifies it: "whoever starts". */
const char *cw_words_winner(CwOutcome outcome);
const char *cw_words_condition(CwOutcome outcome);

const char *cw_words_player(CwPlayer player);
const char *cw_words_colour(CwColour colour);

/* NULL for CW_FAMILY_NONE. */
const char *cw_words_family(CwFamily family);

/* An edge as its number or, in a sum, as "2.5" for edge 5 of tree 2. */
char *cw_words_place(const CwPosition *position, CwPlace place);
