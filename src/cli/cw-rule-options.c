#include "cw-rule-options.h"

#include "cw-rulesets.h"

#include <glib/gi18n.h>

static char *name;
static gboolean misere;

/* An array that ends with NULL, and lasts. */
static const char *const *list_names(void)
{
    static GPtrArray *names;

    if (!names) {
        names = g_ptr_array_new_null_terminated(1, NULL, TRUE);
        CW_FOR_EACH_RULESET (ruleset)
            g_ptr_array_add(names, (gpointer)(*ruleset)->name);
    }
    return (const char *const *)names->pdata;
}

const GOptionEntry *cw_rule_options(const CwCommand *command)
{
    static GOptionEntry entries[] = {
        {"rules", 0, 0, G_OPTION_ARG_STRING, &name, N_("The rules; clockwise by default"), NULL},
        {"misere", 0, 0, G_OPTION_ARG_NONE, &misere, N_("Let the player who cannot move win"),
         NULL},
        G_OPTION_ENTRY_NULL,
    };

    if (!entries[0].arg_description)
        entries[0].arg_description = g_strjoinv("|", (char **)list_names());
    entries[0].flags = command && !command->no_rules ? 0 : G_OPTION_FLAG_HIDDEN;
    entries[1].flags = command && !command->no_misere ? 0 : G_OPTION_FLAG_HIDDEN;
    return entries;
}

gboolean cw_rule_options_read(const CwCommand *command, CwRules *required, GError **error)
{
    if (name && command->no_rules) {
        g_set_error(error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE,
                    _("%s has no use for --rules. %s"), command->name, _(command->no_rules));
        return FALSE;
    }
    if (misere && command->no_misere) {
        g_set_error(error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE,
                    _("%s has no use for --misere. %s"), command->name, _(command->no_misere));
        return FALSE;
    }
    int choice = name ? cw_choose("--rules", name, list_names(), error) : 0;

    *required = (CwRules){name && choice >= 0 ? cw_rulesets[choice] : NULL, misere};
    return choice >= 0;
}
