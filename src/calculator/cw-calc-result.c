/* Answering a whole expression: a value, an outcome, or whether comparisons hold. */
#include "cw-node-form.h"
#include "cw-value.h"

#include <glib/gi18n.h>

/* The position that a node is, if that is the better way to its outcome: a winner is often known
 * when a value is past the budget, and misère play has no values. */
static CwPosition *find_position(const CwCalc *self, guint index)
{
    g_autoptr(CwPosition) position =
        self->expression->by_values ? NULL : cw_expression_position(self->expression, index, NULL);

    if (position && cw_position_has_values(position) &&
        (!cw_position_has_usual_strings(position) ||
         (self->expression->has_colon && (self->steps || cw_calc_find_computed_base(self, 0)))))
        return NULL;
    return g_steal_pointer(&position);
}

static CwOutcome compare_values(const CwCalc *self, CwGame *a, CwGame *b, GError **error)
{
    CwOutcome outcome = a && b ? cw_game_compare(a, b) : CW_OUTCOME_UNKNOWN;

    return a && b && cw_store_check(self->store, error) ? outcome : CW_OUTCOME_UNKNOWN;
}

static CwOutcome find_outcome_of_game(CwCalc *self, guint index, GError **error)
{
    gboolean is_misere = self->expression->rules.misere;
    g_autoptr(CwPosition) position =
        is_misere ? cw_expression_position(self->expression, index, error)
        : cw_expression_node(self->expression, index)->has_position ? find_position(self, index)
                                                                    : NULL;

    if (is_misere && !position)
        return CW_OUTCOME_UNKNOWN;
    return position ? cw_position_outcome(position, self->store, NULL, error)
                    : compare_values(self, cw_calc_find_value(self, index, error),
                                     cw_game_zero(self->store), error);
}

static CwOutcome find_outcome(CwCalc *self, guint index, GError **error)
{
    const CwNode *node = cw_expression_node(self->expression, index);

    return node->kind == CW_NODE_LETTER ? (CwOutcome)g_bit_nth_lsf(node->outcomes, -1)
                                        : find_outcome_of_game(self, node->first, error);
}

/* The outcome of the left side minus the right. Outcomes that differ count as confused. */
static CwOutcome compare(CwCalc *self, const CwNode *relation, GError **error)
{
    if (cw_expression_sort(self->expression, relation->first) == CW_SORT_OUTCOME) {
        CwOutcome own = find_outcome(self, relation->first, error);
        CwOutcome other =
            own == CW_OUTCOME_UNKNOWN ? own : find_outcome(self, relation->second, error);

        return other == CW_OUTCOME_UNKNOWN ? other : own == other ? CW_OUTCOME_P : CW_OUTCOME_N;
    }

    gboolean has_position = self->expression->rules.misere ||
                            cw_expression_node(self->expression, relation->first)->has_position ||
                            cw_expression_node(self->expression, relation->second)->has_position;
    g_autoptr(CwPosition) a = has_position ? find_position(self, relation->first) : NULL;
    g_autoptr(CwPosition) b = a ? find_position(self, relation->second) : NULL;

    if (a && !cw_position_check_values(a, error))
        return CW_OUTCOME_UNKNOWN;

    g_autoptr(CwPosition) difference =
        b && cw_rules_equal(a->rules, b->rules) ? cw_position_difference(a, b) : NULL;

    if (difference)
        return cw_position_outcome(difference, self->store, NULL, error);

    CwGame *left = cw_calc_find_value(self, relation->first, error);

    return compare_values(self, left,
                          left ? cw_calc_find_value(self, relation->second, error) : NULL, error);
}

/* "and" and "or" look at their right side only if the left leaves the answer open. */
static gboolean decide(CwCalc *self, guint index, CwResult *result, GError **error)
{
    const CwNode *node = cw_expression_node(self->expression, index);

    if (node->kind == CW_NODE_RELATION) {
        CwOutcome outcome = compare(self, node, error);

        result->holds = (node->outcomes >> outcome & 1) != 0;
        result->outcome = cw_expression_sort(self->expression, node->first) == CW_SORT_GAME
                              ? outcome
                              : CW_OUTCOME_UNKNOWN;
        return outcome != CW_OUTCOME_UNKNOWN;
    }
    if (!cw_store_enter(self->store))
        return cw_store_check(self->store, error);

    gboolean is_decided = decide(self, node->first, result, error);

    if (node->kind == CW_NODE_NOT)
        result->holds = !result->holds;
    else if (is_decided && result->holds == (node->kind == CW_NODE_AND))
        is_decided = decide(self, node->second, result, error);
    result->outcome = CW_OUTCOME_UNKNOWN;
    cw_store_leave(self->store);
    return is_decided;
}

static gboolean run(CwCalc *self, CwResult *result, GError **error)
{
    guint root = self->expression->root;

    *result = (CwResult){.sort = cw_expression_sort(self->expression, root),
                         .outcome = CW_OUTCOME_UNKNOWN};
    if (result->sort == CW_SORT_TRUTH)
        return decide(self, root, result, error);
    if (result->sort == CW_SORT_OUTCOME)
        result->outcome = find_outcome(self, root, error);
    else
        result->value = cw_calc_find_value(self, root, error);
    return result->value || result->outcome != CW_OUTCOME_UNKNOWN;
}

gboolean cw_calc_run(CwExpression *expression, GPtrArray *steps, CwResult *result, GError **error)
{
    g_autoptr(CwSymbols) symbols = steps ? cw_symbols_new() : NULL;
    g_autoptr(GArray) defined = steps ? g_array_new(FALSE, FALSE, sizeof(guint)) : NULL;

    return run(&(CwCalc){.expression = expression,
                         .store = expression->store,
                         .steps = steps,
                         .symbols = symbols,
                         .defined = defined},
               result, error);
}

static gboolean check_is_game(const CwExpression *expression, GError **error)
{
    return cw_expression_sort(expression, expression->root) == CW_SORT_GAME ||
           cw_scanner_fail(&expression->source, expression->source.at, error,
                           _("This is a comparison or an outcome, but a value is wanted"));
}

CwGame *cw_calc_evaluate(CwExpression *expression, GPtrArray *steps, GError **error)
{
    CwResult result;

    return check_is_game(expression, error) && cw_calc_run(expression, steps, &result, error)
               ? result.value
               : NULL;
}

CwOutcome cw_calc_outcome(CwExpression *expression, GError **error)
{
    return check_is_game(expression, error)
               ? find_outcome_of_game(
                     &(CwCalc){.expression = expression, .store = expression->store},
                     expression->root, error)
               : CW_OUTCOME_UNKNOWN;
}

CwForm *cw_calc_form(CwExpression *expression, GError **error)
{
    CwCalc calc = {.expression = expression, .store = expression->store};

    if (!cw_calc_evaluate(expression, NULL, error))
        return NULL;

    g_autoptr(CwForm) form = cw_base_form(&calc, cw_expression_node(expression, expression->root));

    return cw_store_check(calc.store, error) ? g_steal_pointer(&form) : NULL;
}

CwForm *cw_calc_literal_form(CwExpression *expression)
{
    return cw_node_form(
        &(CwCalc){.expression = expression, .store = expression->store, .all_literal = TRUE},
        cw_expression_node(expression, expression->root));
}

CwGame *cw_calc_value_of(CwExpression *expression, guint node, GError **error)
{
    return cw_calc_find_value(
        &(CwCalc){.expression = expression, .store = expression->store, .checks = G_MAXINT}, node,
        error);
}
