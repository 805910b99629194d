/* census: counting outcomes and values over a whole family. */
#include "cw-command.h"

#include "cw-calc.h"
#include "cw-census.h"
#include "cw-decode.h"
#include "cw-progress.h"
#include "cw-write-value.h"
#include "cw-write.h"
#include <glib/gi18n.h>

static char *colours, *wanted, *rule;
static gboolean up_to;

static gboolean read_options(CwCensusPlan *plan, GError **error)
{
    static const char LETTERS[] = "BRG";

    if ((colours && !cw_census_has_trees(plan->family)) ||
        (rule && plan->family != CW_CENSUS_HETYEI))
        return cw_fail_usage(error, _("--colours is for trees and strings, and --rule for hetyei"));
    if (!cw_census_has_rules(plan->family, plan->rules))
        return cw_fail_usage(error, _("Rows of dominoes have rules of their own: --rules is for "
                                      "trees and strings, and --misere for those and stirling"));
    if (wanted && plan->rules.misere)
        return cw_fail_usage(error, _(CW_ONLY_NORMAL));
    for (const char *at = colours ? colours : LETTERS; *at || plan->colours == 0; at++) {
        const char *letter = *at ? strchr(LETTERS, g_ascii_toupper(*at)) : NULL;

        if (!letter)
            return cw_fail_usage(error, _("--colours takes letters from B, R and G"));
        plan->colours |= 1U << (CW_BLUE + (letter - LETTERS));
    }
    int choice =
        rule ? cw_choose("--rule", rule, (const char *[]){"bernoulli", "reduced", NULL}, error) : 0;
    plan->rule = choice == 1 ? CW_HETYEI_REDUCED : CW_HETYEI_BERNOULLI;
    return choice >= 0;
}

static gboolean read_plan(CwCensusPlan *plan, char **operands, GError **error)
{
    static const char *const FAMILIES[] = {[CW_CENSUS_TREES] = "trees",
                                           [CW_CENSUS_STRINGS] = "strings",
                                           [CW_CENSUS_STIRLING] = "stirling",
                                           [CW_CENSUS_HETYEI] = "hetyei",
                                           NULL};

    if (g_strv_length(operands) != 2 || !*operands[1] ||
        strspn(operands[1], "0123456789") != strlen(operands[1]))
        return cw_fail_usage(error, _("Give a family and a size, as in “census trees 5”"));

    int family = cw_choose("FAMILY", operands[0], FAMILIES, error);
    guint64 size = g_ascii_strtoull(operands[1], NULL, 10);
    plan->family = (CwCensusFamily)MAX(family, 0);
    plan->size = (guint)MIN(size, G_MAXUINT);
    return family >= 0 && read_options(plan, error);
}

static CwGame *read_wanted(const CwReply *reply, GError **error)
{
    g_autofree char *text = cw_decode(wanted, strlen(wanted), error);
    CwScanner scanner = cw_scanner_new(text ? text : "");

    scanner.notes = reply->notes;
    g_autoptr(CwExpression) expression =
        text ? cw_expression_parse(&scanner, reply->store, error) : NULL;
    CwGame *value = expression ? cw_calc_evaluate(expression, NULL, error) : NULL;

    if (value && expression->holds_for)
        cw_scanner_fail(&scanner, text, error, _("This is a comparison, but a value is wanted"));
    g_prefix_error(error, "--value: ");
    return value;
}

static void add_count(CwReply *reply, const char *key, guint64 count)
{
    cw_reply_count(reply, key, count);
    if (!wanted)
        g_string_append_printf(reply->text, "%s\t%" G_GUINT64_FORMAT "\n", key, count);
}

static gboolean answer_census(CwReply *reply, char **operands, GError **error)
{
    static const CwOutcome ORDER[] = {CW_OUTCOME_L, CW_OUTCOME_R, CW_OUTCOME_P, CW_OUTCOME_N};
    CwCensusPlan plan = {.rules = cw_read_options_rules(reply->options),
                         .up_to = up_to,
                         .progress = cw_progress_count,
                         .budget = cw_store_get_budget(reply->store)};

    if (!read_plan(&plan, operands, error))
        return FALSE;
    plan.wanted = wanted ? read_wanted(reply, error) : NULL;
    g_autoptr(CwCensus) census = *error ? NULL : cw_census_run(&plan, error);

    if (!census)
        return FALSE;

    add_count(reply, "positions", census->positions);
    if (!plan.rules.misere)
        add_count(reply, "values", census->values);
    for (gsize i = 0; i < G_N_ELEMENTS(ORDER); i++)
        add_count(reply, cw_write_outcome(ORDER[i]), census->outcomes[ORDER[i]]);
    if (wanted) {
        cw_reply_begin_array(reply, "matches");
        for (guint i = 0; i < census->matches->len; i++)
            cw_reply_take(reply, NULL,
                          cw_write_row(census->matches->pdata[i], cw_census_has_trees(plan.family)
                                                                      ? CW_NOTATION_TREE
                                                                      : CW_NOTATION_DOMINOES));
        cw_reply_end_array(reply);
    }
    return TRUE;
}

const CwCommand cw_census_command = {
    "census",
    "FAMILY SIZE",
    N_("Evaluate all trees, strings, stirling or hetyei positions of a size"),
    (const GOptionEntry[]){
        {"colours", 0, 0, G_OPTION_ARG_STRING, &colours,
         N_("The colours of trees and strings; all three by default"), "BRG"},
        {"colors", 0, G_OPTION_FLAG_HIDDEN, G_OPTION_ARG_STRING, &colours, NULL, NULL},
        {"up-to", 0, 0, G_OPTION_ARG_NONE, &up_to, N_("Take all sizes from 0 to SIZE together"),
         NULL},
        {"value", 0, 0, G_OPTION_ARG_FILENAME, &wanted, N_("List the positions with this value"),
         "V"},
        {"rule", 0, 0, G_OPTION_ARG_STRING, &rule, N_("The rule of Hetyei’s game"),
         "bernoulli|reduced"},
        G_OPTION_ENTRY_NULL,
    },
    .answer_operands = answer_census,
    .no_positions = TRUE,
};
