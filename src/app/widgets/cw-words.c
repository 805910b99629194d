#include "cw-words.h"

#include <glib/gi18n.h>

const char *cw_words_winner(CwOutcome outcome)
{
    static const char *const WINNERS[] = {[CW_OUTCOME_P] = N_("Second player wins"),
                                          [CW_OUTCOME_L] = N_("Left wins"),
                                          [CW_OUTCOME_R] = N_("Right wins"),
                                          [CW_OUTCOME_N] = N_("First player wins"),
                                          [CW_OUTCOME_UNKNOWN] = N_("Winner not known")};

    return _(WINNERS[outcome]);
}

const char *cw_words_condition(CwOutcome outcome)
{
    if (outcome == CW_OUTCOME_UNKNOWN)
        return NULL;
    return outcome == CW_OUTCOME_L || outcome == CW_OUTCOME_R ? _("whoever starts")
                                                              : _("whether Left or Right");
}

const char *cw_words_player(CwPlayer player)
{
    return player == CW_LEFT ? _("Left") : _("Right");
}

const char *cw_words_colour(CwColour colour)
{
    static const char *const COLOURS[] = {
        [CW_BLUE] = N_("blue"), [CW_RED] = N_("red"), [CW_GREEN] = N_("green")};

    return _(COLOURS[colour]);
}

const char *cw_words_family(CwFamily family)
{
    static const char *const FAMILIES[] = {
        [CW_FAMILY_NIM] = N_("Nim"),
        [CW_FAMILY_STIRLING_SHAVE] = N_("Stirling Shave"),
        [CW_FAMILY_BLUE_RED_STRING] = N_("Blue-red Hackenbush strings"),
        [CW_FAMILY_BLUE_RED_GREEN_STRING] = N_("Blue-red-green Hackenbush strings")};

    return FAMILIES[family] ? _(FAMILIES[family]) : NULL;
}

char *cw_words_cut(const CwPosition *position, guint component, guint number)
{
    g_return_val_if_fail(position != NULL, NULL);

    return position->count > 1 ? g_strdup_printf(_("cut %u in $G_{%u}$"), number, component + 1)
                               : g_strdup_printf(_("cut %u"), number);
}

char *cw_words_rules(CwRules rules)
{
    /* Translators: the name of a ruleset, such as Hackenbush */
    return g_strdup_printf(rules.misere ? _("%s, misère") : "%s", _(rules.set->label));
}
