/* The search that stands behind every ruleset. It follows the rules move by move, meets each piece
 * once, and stops when its store's budget is spent: check the store afterwards. */
#pragma once

#include "cw-game.h"
#include "cw-method.h"

typedef struct CwSolver CwSolver;

CwSolver *cw_solver_new(const CwRuleset *ruleset, CwStore *store);
void cw_solver_free(CwSolver *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(CwSolver, cw_solver_free)

/* The value of a component after cutting edge `cut`, or of the whole component if `cut` is 0. */
CwGame *cw_solver_value(CwSolver *self, CwComponent *component, guint cut);

/* A method for any position: a search for the winner, which stops at the first move that wins. */
CwOutcome cw_solver_decide(CwInquiry *inquiry);

/* The same with a part of the budget. It can finish where the search for a value did not. */
CwOutcome cw_solver_decide_briefly(CwInquiry *inquiry);
