#include "cw-rule-options.h"

#include "cw-rulesets.h"

#include <glib/gi18n.h>

static char *name, *list, *ground;
static gboolean misere;

/* The names of all rulesets, in an array that ends with NULL and is never freed. */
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

const GOptionEntry *cw_rule_options(const CwSubcommand *subcommand)
{
    static GOptionEntry entries[] = {
        {"rules", 0, 0, G_OPTION_ARG_STRING, &name, N_("The rules; clockwise by default"), NULL},
        {"misere", 0, 0, G_OPTION_ARG_NONE, &misere, N_("Let the player who cannot move win"),
         NULL},
        {"as", 0, 0, G_OPTION_ARG_STRING, &list,
         N_("What pairs of numbers are; an edge without a colour is green"), "edges|dominoes"},
        {"ground", 0, 0, G_OPTION_ARG_FILENAME, &ground,
         N_("The vertex that is the ground in a list of edges; 0 by default"), N_("VERTEX")},
        G_OPTION_ENTRY_NULL,
    };

    if (!entries[0].arg_description)
        entries[0].arg_description = g_strjoinv("|", (char **)list_names());
    entries[0].flags = subcommand && !subcommand->no_rules ? 0 : G_OPTION_FLAG_HIDDEN;
    entries[1].flags = subcommand && !subcommand->no_misere ? 0 : G_OPTION_FLAG_HIDDEN;
    entries[2].flags = entries[3].flags =
        subcommand && !subcommand->no_positions ? 0 : G_OPTION_FLAG_HIDDEN;
    return entries;
}

/* Only a list of edges has a ground, so naming one asks for edges. */
static gboolean read_list_options(const CwSubcommand *subcommand, CwReadOptions *options,
                                  GError **error)
{
    int choice =
        list ? cw_choose("--as", list, (const char *[]){"edges", "dominoes", NULL}, error) : 0;

    if (choice < 0 || (!list && !ground))
        return choice >= 0;
    if (subcommand->no_positions)
        return cw_fail_usage(error,
                             _("%s reads no position, and so has no use for --as or --ground"),
                             subcommand->name);
    if (ground && choice == 1)
        return cw_fail_usage(error, _("--ground is for a list of edges, not of dominoes"));
    if (ground && !g_utf8_validate(ground, -1, NULL))
        return cw_fail_usage(error, _("The name after --ground is not text in UTF-8"));
    options->list = choice == 0 ? CW_LIST_EDGES : CW_LIST_DOMINOES;
    options->ground = ground;
    return TRUE;
}

gboolean cw_rule_options_read(const CwSubcommand *subcommand, CwReadOptions *options,
                              GError **error)
{
    if (name && subcommand->no_rules)
        return cw_fail_usage(error, _("%s has no use for --rules. %s"), subcommand->name,
                             _(subcommand->no_rules));
    if (misere && subcommand->no_misere)
        return cw_fail_usage(error, _("%s has no use for --misere. %s"), subcommand->name,
                             _(subcommand->no_misere));
    int choice = name ? cw_choose("--rules", name, list_names(), error) : 0;

    options->required =
        (CwRules){.set = name && choice >= 0 ? cw_rulesets[choice] : NULL, .misere = misere};
    return choice >= 0 && read_list_options(subcommand, options, error);
}
