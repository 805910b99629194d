#include "cw-search.h"

#include "cw-calc.h"
#include "cw-clockwise.h"
#include "cw-write.h"

#include <glib/gi18n.h>

typedef struct {
    CwScanner text;
    CwScope scope;
} Condition;

static CwExpression *read_condition(const Condition *self, const CwPosition *position,
                                    CwStore *store, GError **error)
{
    CwScanner text = self->text;
    CwScope scope = self->scope;

    scope.drawing = position ? position : scope.drawing;
    return cw_expression_parse(&text, &scope, store, error);
}

/* Where only its value matters, the condition is read once for each store, and is the `state`. */
static gboolean holds(gconstpointer condition, gpointer *state, CwStore *store,
                      const CwPosition *position, CwGame *value, GError **error)
{
    g_autoptr(CwExpression) own =
        position ? read_condition(condition, position, store, error) : NULL;
    CwResult result;

    if (position)
        return own && cw_calc_run(own, NULL, &result, error) && result.holds;
    *state = *state ? *state : read_condition(condition, NULL, store, error);
    return *state && cw_calc_run_for_value(*state, value, &result, error) && result.holds;
}

CwCensus *cw_search(CwCensusPlan plan, CwScanner condition, const CwScope *scope, GError **error)
{
    g_autoptr(CwPosition) sample =
        cw_position_new_take(plan.rules, cw_tree_as_component(cw_tree_new_string("+", 0)));
    Condition own = {condition, {{plan.rules}, scope->definitions, sample}};
    g_autoptr(CwExpression) expression = read_condition(&own, NULL, NULL, error);

    if (!expression)
        return NULL;
    if (cw_expression_sort(expression, expression->root) != CW_SORT_TRUTH) {
        cw_scanner_fail(&condition, condition.at, error,
                        _("A condition must be true or false, as “aw(G) = 2” is"));
        return NULL;
    }
    if (expression->needs_drawing && plan.family == CW_CENSUS_HETYEI) {
        cw_scanner_fail(&condition, condition.at, error,
                        _("Of a position of Hetyei’s game, a condition can use only the value"));
        return NULL;
    }
    own.text.notes = NULL;
    plan.condition =
        &(CwCondition){holds, &own, (GDestroyNotify)cw_expression_free, expression->needs_drawing};
    return cw_census_run(&plan, error);
}

gboolean cw_search_accept_plan(CwScanner *scanner, CwCensusPlan *plan)
{
    g_autoptr(GRegex) pattern = g_regex_new(
        "^\\s*(first\\s+)?(?:([BRG]+)\\s+)?(trees|strings|stirling)\\s+(\\d{1,9})\\s+where\\b", 0,
        0, NULL);
    g_autoptr(GMatchInfo) match = NULL;

    if (!g_regex_match(pattern, scanner->at, 0, &match))
        return FALSE;

    g_auto(GStrv) words = g_match_info_fetch_all(match);

    plan->stops_at_first = *words[1] != '\0';
    plan->colours = cw_census_read_colours(*words[2] ? words[2] : "BRG");
    for (plan->family = 0; !g_str_equal(words[3], cw_census_families[plan->family]);)
        plan->family++;
    plan->size = (guint)g_ascii_strtoull(words[4], NULL, 10);
    plan->rules = cw_census_has_rules(plan->family, plan->rules) ? plan->rules : CW_USUAL_RULES;
    scanner->at += strlen(words[0]);
    return TRUE;
}

char *cw_search_write(const CwTree *tree, CwCensusFamily family)
{
    return cw_write_row(tree,
                        cw_census_has_trees(family) ? CW_NOTATION_TREE : CW_NOTATION_DOMINOES);
}

char *cw_search_note(const CwCensus *census, CwCensusFamily family, gboolean undecided)
{
    const CwCensusGap *gap = undecided ? &census->undecided : &census->undefined;

    if (gap->count == 0)
        return NULL;

    g_autofree char *example = cw_search_write(gap->trees->pdata[0], family);
    const char *cause = cw_text_error_place(gap->reason) ? cw_text_error_place(gap->reason)->cause
                                                         : gap->reason->message;

    return g_strdup_printf(
        undecided
            ? ngettext("%u position is undecided: %s. %s",
                       "%u positions are undecided, such as %s. %s", gap->count)
            : ngettext("The condition has no meaning for %u position: %s. %s",
                       "The condition has no meaning for %u positions, such as %s. %s", gap->count),
        gap->count, example, cause);
}
