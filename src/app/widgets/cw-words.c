#include "cw-words.h"

#include <glib/gi18n.h>

const char *cw_words_winner(CwOutcome outcome)
{
    static const char *const WINNERS[] = {N_("Second player wins"), N_("Left wins"),
                                          N_("Right wins"), N_("First player wins"),
                                          N_("Winner not known")};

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
    static const char *const COLOURS[] = {N_("blue"), N_("red"), N_("green")};

    return _(COLOURS[colour - CW_BLUE]);
}

const char *cw_words_family(CwFamily family)
{
    static const char *const FAMILIES[] = {NULL, N_("Nim"), N_("Stirling Shave"),
                                           N_("Blue-red Hackenbush strings"),
                                           N_("Blue-red-green Hackenbush strings")};

    return FAMILIES[family] ? _(FAMILIES[family]) : NULL;
}

char *cw_words_cut(const CwPosition *position, CwPlace place)
{
    return position->count > 1
               ? g_strdup_printf(_("cut %u in $G_{%u}$"), place.edge, place.component + 1)
               : g_strdup_printf(_("cut %u"), place.edge);
}
