/* Finding a tree with a given value under Clockwise rules. */
#pragma once

#include "cw-game.h"
#include "cw-tree.h"

/* A number plus a nimber is a string. Any other value is searched for, within a bounded number of
 * tries, so NULL means that none was found, not that there is none. */
CwTree *cw_realize(CwGame *game);
