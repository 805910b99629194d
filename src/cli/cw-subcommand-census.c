/* census: counting outcomes and values over a whole family. */
#include "cw-subcommand.h"

#include "cw-calc.h"
#include "cw-census.h"
#include "cw-decode.h"
#include "cw-progress.h"
#include "cw-search.h"
#include "cw-value.h"
#include "cw-write-value.h"
#include "cw-write.h"
#include <glib/gi18n.h>

static char *colours, *wanted, *rule, *condition;
static gboolean up_to, first, values;

static gboolean read_options(CwCensusPlan *plan, GError **error)
{

    if ((colours && !cw_census_has_trees(plan->family)) ||
        (rule && plan->family != CW_CENSUS_HETYEI))
        return cw_fail_usage(error, _("--colours is for trees and strings, and --rule for hetyei"));
    if (!cw_census_has_rules(plan->family, plan->rules))
        return cw_fail_usage(error, _("Rows of dominoes have rules of their own: --rules is for "
                                      "trees and strings, and --misere for those and stirling"));
    if ((wanted || values) && plan->rules.misere)
        return cw_fail_usage(error, _(CW_ONLY_NORMAL));
    if ((wanted != NULL) + (condition != NULL) + values > 1)
        return cw_fail_usage(error, _("Give only one of --value, --values and --where"));
    if (first && !wanted && !condition)
        return cw_fail_usage(error, _("--first needs --where or --value"));
    plan->colours = cw_census_read_colours(colours ? colours : "BRG");
    if (!plan->colours)
        return cw_fail_usage(error, _("--colours takes letters from B, R and G"));

    int choice =
        rule ? cw_choose("--rule", rule, (const char *[]){"bernoulli", "reduced", NULL}, error) : 0;
    plan->rule = choice == 1 ? CW_HETYEI_REDUCED : CW_HETYEI_BERNOULLI;
    return choice >= 0;
}

static gboolean read_plan(CwCensusPlan *plan, char **operands, GError **error)
{
    if (g_strv_length(operands) != 2 || !*operands[1] ||
        strspn(operands[1], "0123456789") != strlen(operands[1]))
        return cw_fail_usage(error, _("Give a family and a size, as in “census trees 5”"));

    int family = cw_choose("FAMILY", operands[0], cw_census_families, error);
    guint64 size = g_ascii_strtoull(operands[1], NULL, 10);
    plan->family = (CwCensusFamily)MAX(family, 0);
    plan->size = (guint)MIN(size, G_MAXUINT);
    return family >= 0 && read_options(plan, error);
}

static CwCensus *count(const CwReply *reply, CwCensusPlan plan, GError **error)
{
    g_autoptr(CwExpression) expression = wanted ? cw_reply_parse(reply, wanted, error) : NULL;

    plan.wanted = expression ? cw_calc_evaluate(expression, NULL, error) : NULL;
    g_prefix_error(error, "--value: ");
    return wanted && !plan.wanted ? NULL : cw_census_run(&plan, error);
}

static CwCensus *search(const CwReply *reply, CwCensusPlan plan, GError **error)
{
    g_autofree char *text = cw_decode(condition, strlen(condition), error);
    CwScanner scanner = cw_scanner_new(text ? text : "");

    scanner.notes = reply->notes;

    CwCensus *census = text ? cw_search(plan, scanner, &(CwScope){0}, error) : NULL;

    if (!census && cw_text_error_place(*error))
        g_prefix_error(error, "--where: ");
    return census;
}

static void add_trees(CwReply *reply, const char *key, const GPtrArray *trees,
                      CwCensusFamily family)
{
    cw_reply_begin_array(reply, key);
    for (guint i = 0; i < trees->len; i++) {
        g_autofree char *text = cw_search_write(trees->pdata[i], family);

        cw_reply_string(reply, NULL, text);
        if (g_str_equal(key, "matches"))
            g_string_append_printf(reply->text, "%s\n", text);
    }
    cw_reply_end_array(reply);
}

static void add_count(CwReply *reply, const char *key, guint64 count)
{
    cw_reply_count(reply, key, count);
    if (!wanted && !condition && !values)
        g_string_append_printf(reply->text, "%s\t%" G_GUINT64_FORMAT "\n", key, count);
}

static char *write_value_of(CwReply *reply, const CwCensusPlan *plan, CwTree *tree, GError **error)
{
    g_autoptr(CwStore) store = cw_store_new_beside(reply->store);
    g_autoptr(CwPosition) position = cw_position_new(plan->rules, (CwComponent **)&tree, 1);

    return cw_reply_write_value(
        reply,
        plan->family == CW_CENSUS_HETYEI
            ? cw_game_nimber(cw_game_zero(store), cw_hetyei_value(tree, plan->rule, NULL))
            : cw_position_value(position, store, NULL, error),
        error);
}

static gboolean add_values(CwReply *reply, const CwCensusPlan *plan, const GPtrArray *occurrences,
                           GError **error)
{
    cw_reply_begin_array(reply, "occurrences");
    for (guint i = 0; i < occurrences->len; i++) {
        const CwOccurrence *occurrence = occurrences->pdata[i];
        g_autofree char *value = write_value_of(reply, plan, occurrence->smallest, error);
        g_autofree char *position = cw_search_write(occurrence->smallest, plan->family);

        if (!value)
            return FALSE;
        g_string_append_printf(reply->text, "%s\t%u\t%s\n", value, (guint)occurrence->count,
                               position);
        cw_reply_begin_object(reply, NULL);
        cw_reply_string(reply, "value", value);
        cw_reply_count(reply, "count", occurrence->count);
        cw_reply_string(reply, "smallest", position);
        cw_reply_end_object(reply);
    }
    cw_reply_end_array(reply);
    return TRUE;
}

static gboolean answer_census(CwReply *reply, char **operands, GError **error)
{
    static const CwOutcome ORDER[] = {CW_OUTCOME_L, CW_OUTCOME_R, CW_OUTCOME_P, CW_OUTCOME_N};
    CwCensusPlan plan = {.rules = cw_read_options_rules(reply->options),
                         .up_to = up_to,
                         .lists_values = values,
                         .progress = cw_progress_count,
                         .stops_at_first = first,
                         .store = reply->store};

    if (!read_plan(&plan, operands, error))
        return FALSE;

    g_autoptr(CwCensus) census = (condition ? search : count)(reply, plan, error);

    if (!census)
        return FALSE;
    add_count(reply, "positions", census->positions);
    if (!plan.rules.misere && !condition)
        add_count(reply, "values", census->values);
    for (gsize i = 0; i < G_N_ELEMENTS(ORDER) && !condition; i++)
        add_count(reply, cw_write_outcome(ORDER[i]), census->outcomes[ORDER[i]]);
    if (wanted || condition)
        add_trees(reply, "matches", census->matches, plan.family);
    if (condition) {
        add_trees(reply, "undecided", census->undecided.trees, plan.family);
        cw_reply_count(reply, "undefined", census->undefined.count);
    }
    cw_reply_note(reply, cw_search_note(census, plan.family, FALSE));
    cw_reply_note(reply, cw_search_note(census, plan.family, TRUE));
    reply->has_gaps = census->undecided.count > 0;
    return !values || add_values(reply, &plan, census->occurrences, error);
}

const CwSubcommand cw_census_subcommand = {
    .name = "census",
    .operands = "FAMILY SIZE",
    .summary = N_("Evaluate all trees, strings, stirling or hetyei positions of a size"),
    .options =
        (const GOptionEntry[]){
            {"colours", 0, 0, G_OPTION_ARG_STRING, &colours,
             N_("The colours of trees and strings; all three by default"), "BRG"},
            {"colors", 0, G_OPTION_FLAG_HIDDEN, G_OPTION_ARG_STRING, &colours, NULL, NULL},
            {"up-to", 0, 0, G_OPTION_ARG_NONE, &up_to, N_("Take all sizes from 0 to SIZE together"),
             NULL},
            {"value", 0, 0, G_OPTION_ARG_FILENAME, &wanted,
             N_("List the positions with this value"), "V"},
            {"values", 0, 0, G_OPTION_ARG_NONE, &values,
             N_("List each value with its count and its smallest position"), NULL},
            {"where", 0, 0, G_OPTION_ARG_FILENAME, &condition,
             N_("List each position G for which this holds, such as 'aw(G) = 2'"), N_("CONDITION")},
            {"first", 0, 0, G_OPTION_ARG_NONE, &first,
             N_("List only the smallest, of any size up to SIZE"), NULL},
            {"rule", 0, 0, G_OPTION_ARG_STRING, &rule, N_("The rule of Hetyei’s game"),
             "bernoulli|reduced"},
            G_OPTION_ENTRY_NULL,
        },
    .answer_operands = answer_census,
    .no_positions = TRUE,
};
