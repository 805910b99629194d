/* Only the list is here, so that a test can link one of its own in its place. */
#include "cw-rulesets.h"

extern const CwRuleset cw_childish;

const CwRuleset *const cw_rulesets[] = {&cw_clockwise, &cw_hackenbush, &cw_childish, NULL};
