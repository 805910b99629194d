/* Sentences about a position that more than one view uses. */
#pragma once

#include "cw-clockwise.h"

/* "Left wins", and what qualifies it: "whoever starts". */
const char *cw_words_winner(CwOutcome outcome);
const char *cw_words_condition(CwOutcome outcome);

const char *cw_words_player(CwPlayer player);
const char *cw_words_colour(CwColour colour);

/* NULL for CW_FAMILY_NONE. */
const char *cw_words_family(CwFamily family);

/* A move, in the TeX of cw-tex.h: "cut 5" or, in a sum, "cut 5 in G₂". */
char *cw_words_cut(const CwPosition *position, CwPlace place);
