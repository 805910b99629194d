/* The search that stands behind every ruleset. It follows the rules move by move, meets each piece
 * once, and stops when its store's budget is spent: check the store afterwards. */
#pragma once

#include "cw-game.h"
#include "cw-position.h"

typedef struct CwSolver CwSolver;

CwSolver *cw_solver_new(const CwRuleset *ruleset, CwStore *store);
void cw_solver_free(CwSolver *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(CwSolver, cw_solver_free)

/* The value of a component after cutting edge `cut`, or of the whole component if `cut` is 0. */
CwGame *cw_solver_value(CwSolver *self, CwComponent *component, guint cut);

/* Whether `player` wins by moving first after `cut`; an edge of 0 cuts nothing. The search stops
 * at the first move that wins. One solver must not be used for both normal and misère play. */
gboolean cw_solver_wins(CwSolver *self, const CwPosition *position, CwPlace cut, CwPlayer player);
