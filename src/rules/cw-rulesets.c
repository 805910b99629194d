#include "cw-rulesets.h"

extern const CwRuleset cw_childish;

const CwRuleset *const cw_rulesets[] = {&cw_clockwise, &cw_hackenbush, &cw_childish, NULL};

const CwRuleset *cw_ruleset_find(const char *name)
{
    g_return_val_if_fail(name != NULL, NULL);

    CW_FOR_EACH_RULESET (ruleset)
        if (g_ascii_strcasecmp(name, (*ruleset)->name) == 0)
            return *ruleset;
    return NULL;
}
