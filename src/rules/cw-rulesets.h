/* Every ruleset that the program offers. */
#pragma once

#include "cw-clockwise.h"

/* The plainest of those that are played on any graph. */
extern const CwRuleset cw_hackenbush;

/* In the order in which they are offered, and ended by NULL. */
extern const CwRuleset *const cw_rulesets[];

#define CW_FOR_EACH_RULESET(at) for (const CwRuleset *const *at = cw_rulesets; *(at); (at)++)

/* By its name, in any case; NULL if there is none. */
static inline const CwRuleset *cw_ruleset_find(const char *name)
{
    CW_FOR_EACH_RULESET (ruleset)
        if (g_ascii_strcasecmp(name, (*ruleset)->name) == 0)
            return *ruleset;
    return NULL;
}
