/* The answer to one question on a sheet. */
#pragma once

#include "cw-position.h"

/* New lines in the TeX of cw-tex.h, with the value, the winner, and a winning move for each player
 * who has one. `is_whole` gets whether all of that was found within the budget. */
GStrv cw_sheet_answer(CwPosition *position, CwStore *store, gboolean *is_whole);
