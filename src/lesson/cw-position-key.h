/* The key to a position of which nothing in particular is asked. */
#pragma once

#include "cw-content.h"
#include "cw-store.h"

/* Adds the value and the winner, and a winning move for each player who has one, which is also put
 * in `named`. What is past the budget is an omission. */
void cw_position_add_key(CwPosition *position, CwStore *store, CwContentBuilder *content,
                         CwNamedMoves *named);
