/* clockwise-cli: finds the subcommand, and reads the options. */
#include "config.h"

#include "cw-arguments.h"
#include "cw-limits.h"
#include "cw-output.h"
#include "cw-paths.h"
#include "cw-platform.h"
#include "cw-progress.h"
#include "cw-rule-options.h"
#include "cw-run.h"
#include "cw-subcommand.h"
#include "cw-thread.h"
#include <glib/gi18n.h>

static const CwSubcommand *const SUBCOMMANDS[] = {
    &cw_value_subcommand,     &cw_outcome_subcommand,   &cw_tree_subcommand,
    &cw_normalize_subcommand, &cw_decompose_subcommand, &cw_explain_subcommand,
    &cw_calc_subcommand,      &cw_moves_subcommand,     &cw_compare_subcommand,
    &cw_hetyei_subcommand,    &cw_census_subcommand,    &cw_export_subcommand,
    &cw_table_subcommand,
};

static void describe(GOptionContext *context, const CwSubcommand *subcommand)
{
    g_autoptr(GString) summary = g_string_new(subcommand ? _(subcommand->summary) : _("Commands:"));

    for (gsize i = 0; !subcommand && i < G_N_ELEMENTS(SUBCOMMANDS); i++)
        g_string_append_printf(summary, "\n  %-11s%s", SUBCOMMANDS[i]->name,
                               _(SUBCOMMANDS[i]->summary));
    g_option_context_set_summary(context, summary->str);
    g_option_context_set_description(
        context,
        _("A position is a tree such as 'BR[RB[B]RB]BR', a row such as '(2,4)(7,3)', a number, or "
          "a sum of those.\n“clockwise-cli COMMAND --help” lists the options of one command."));
}

/* The subcommand is the first operand, whichever options come before it. */
static gboolean find_subcommand(CwRun *self, char **words, const GOptionEntry *common,
                                GError **error)
{
    const GOptionEntry *tables[G_N_ELEMENTS(SUBCOMMANDS) + 3] = {common, cw_rule_options(NULL)};
    g_autoptr(GPtrArray) options = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GPtrArray) operands = g_ptr_array_new_with_free_func(g_free);

    for (gsize i = 0, count = 2; i < G_N_ELEMENTS(SUBCOMMANDS); i++)
        if (SUBCOMMANDS[i]->options)
            tables[count++] = SUBCOMMANDS[i]->options;
    cw_arguments_sort(words, tables, options, operands);
    const char *name = operands->len > 0 ? operands->pdata[0] : "-";
    if (*name == '-')
        return TRUE;
    for (gsize i = 0; i < G_N_ELEMENTS(SUBCOMMANDS); i++)
        if (g_str_equal(name, SUBCOMMANDS[i]->name))
            self->subcommand = SUBCOMMANDS[i];
    return self->subcommand || cw_fail_usage(error, _("There is no command “%s”"), name);
}

static gboolean run(CwRun *self, char **words, GError **error)
{
    const GOptionEntry common[] = {
        {"file", 'f', 0, G_OPTION_ARG_FILENAME, &self->file,
         N_("Answer for each line of FILE; “-” is standard input"), N_("FILE")},
        {"keep-going", 0, 0, G_OPTION_ARG_NONE, &self->keeps_going,
         N_("Answer each line as it is read, with its input and its answer or its error"), NULL},
        {"json", 0, 0, G_OPTION_ARG_NONE, &self->json, N_("Print one JSON object for each answer"),
         NULL},
        {"budget", 0, 0, G_OPTION_ARG_DOUBLE, &self->budget,
         N_("Allow FACTOR times the usual time and memory"), N_("FACTOR")},
        {"version", 0, 0, G_OPTION_ARG_NONE, &self->version, N_("Print the version"), NULL},
        G_OPTION_ENTRY_NULL,
    };

    if (!find_subcommand(self, words, common, error))
        return FALSE;
    const CwSubcommand *subcommand = self->subcommand;
    g_autofree char *usage = subcommand
                                 ? g_strjoin(" ", subcommand->name, subcommand->operands, NULL)
                                 : g_strdup("COMMAND POSITION");
    g_autoptr(GOptionContext) context = g_option_context_new(usage);
    g_autoptr(GPtrArray) options = g_ptr_array_new_null_terminated(1, g_free, TRUE);
    g_autoptr(GPtrArray) operands = g_ptr_array_new_null_terminated(1, g_free, TRUE);

    describe(context, subcommand);
    g_option_context_add_main_entries(
        context, common + (subcommand && subcommand->answer_operands ? 2 : 0), GETTEXT_PACKAGE);
    g_option_context_add_main_entries(context, cw_rule_options(subcommand), GETTEXT_PACKAGE);
    if (subcommand && subcommand->options)
        g_option_context_add_main_entries(context, subcommand->options, GETTEXT_PACKAGE);
    g_ptr_array_add(options, g_strdup("clockwise-cli"));
    cw_arguments_sort(words,
                      (const GOptionEntry *[]){common, cw_rule_options(subcommand),
                                               subcommand ? subcommand->options : NULL, NULL},
                      options, operands);

    g_auto(GStrv) arguments = g_strdupv((char **)options->pdata);
    if (!g_option_context_parse_strv(context, &arguments, error))
        return FALSE;
    if (self->version) {
        g_print("clockwise-cli " CW_VERSION "\n");
        return TRUE;
    }
    if (!subcommand)
        return cw_fail_usage(error, _("Give a command"));
    if (!(self->budget >= 0.01 && self->budget <= CW_MAX_BUDGET_FACTOR))
        return cw_fail_usage(error, _("--budget must be from 0.01 to %u"), CW_MAX_BUDGET_FACTOR);
    return cw_rule_options_read(subcommand, &self->read_options, error) &&
           (!subcommand->prepare || subcommand->prepare(error)) &&
           cw_run_answer_all(self, (char **)operands->pdata + 1, error);
}

static gpointer run_and_report(gpointer data)
{
    CwRun *self = data;
    g_autoptr(GError) error = NULL;

    if (!run(self, self->words, &error) && error)
        cw_run_report(self, error);
    return NULL;
}

int main(G_GNUC_UNUSED int argc, char **argv)
{
    g_autoptr(GPtrArray) notes = cw_notes_new();
    g_autoptr(GPtrArray) said = cw_notes_new();
    g_auto(GStrv) arguments = cw_platform_arguments(argv);
    CwRun self = {.words = arguments + 1, .budget = 1, .notes = notes, .said = said};

    g_set_prgname("clockwise-cli");
    g_setenv("GIO_USE_VFS", "local", FALSE);
    cw_start_program();
    cw_output_watch();
    cw_thread_join(cw_thread_new(run_and_report, &self)); /* which has a large stack */
    cw_progress_stop();
    g_free(self.file);
    return (int)self.status;
}
