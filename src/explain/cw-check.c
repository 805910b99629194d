#include "cw-check.h"

#include "cw-clockwise.h"
#include "cw-expression.h"
#include "cw-forest.h"
#include "cw-number.h"
#include "cw-realize.h"
#include "cw-string.h"
#include "cw-value.h"
#include "cw-working.h"
#include "cw-write-value.h"
#include <glib/gi18n.h>

/* Copies of a position are set against single edges only up to so many edges in all. */
#define MAX_COPIED_EDGES 24U

static GPtrArray *list_copies(const CwPosition *position, guint copies)
{
    GPtrArray *components = cw_components_new();

    for (guint i = 0; i < copies; i++)
        for (guint c = 0; c < position->count; c++)
            if (cw_position_length(position, c) > 0)
                g_ptr_array_add(components, cw_component_ref(position->components[c]));
    return components;
}

CwPosition *cw_check_against_edges(const CwPosition *position, mpq_srcptr number, guint most_edges)
{
    if (mpz_cmp_ui(mpq_denref(number), most_edges) > 0 ||
        mpz_cmpabs_ui(mpq_numref(number), most_edges) > 0)
        return NULL;

    guint copies = cw_check_count_copies(number);
    guint edges = cw_check_count_edges(number);

    if (edges > 0 && (guint64)copies * position->edges + edges > most_edges)
        return NULL;

    g_autoptr(GPtrArray) components = list_copies(position, copies);

    for (guint i = 0; i < edges; i++)
        g_ptr_array_add(components, cw_tree_new_string(mpq_sgn(number) > 0 ? "-" : "+", 0));
    return cw_position_new_from_array(position->rules, components);
}

CwPosition *cw_check_against_tree(const CwPosition *position, CwGame *value)
{
    gboolean is_possible = cw_game_is_plain(value) ? cw_position_has_free_strings(position)
                                                   : cw_position_has_dominoes(position);
    g_autoptr(CwTree) tree = is_possible ? cw_realize(value) : NULL;

    if (!tree)
        return NULL;

    g_autoptr(GPtrArray) components = list_copies(position, 1);

    g_ptr_array_add(components, cw_tree_class.negative(cw_tree_as_component(tree)));
    return cw_position_new_from_array(position->rules, components);
}

static char *write_claim_of_edges(const CwGame *value, const char *formula)
{
    guint copies = cw_check_count_copies(value->value);
    int sign = mpq_sgn(value->value);

    if (sign == 0)
        return g_strdup(_("The claim is that this position is worth $0$."));

    g_autofree char *sum = g_strdup_printf(
        "$%u \\cdot %s%.*s%s %c %u = 0$", copies, sign < 0 ? "(" : "", (int)strlen(formula) - 2,
        formula + 1, sign < 0 ? ")" : "", sign > 0 ? '-' : '+', cw_check_count_edges(value->value));
    return copies > 1 ? g_strdup_printf(_("The claim is that each copy of the position is worth "
                                          "%s. A single edge is one move, so that makes %s."),
                                        formula, sum)
                      : g_strdup_printf(_("The claim is that the position is worth %s. Beside it "
                                          "stand as many moves for the other player."),
                                        formula);
}

static CwCheck find_check(const CwPosition *position, CwGame *value)
{
    g_autofree char *formula = cw_write_formula(value, CW_WORKING_BRIEF, NULL);
    CwPosition *sum = cw_game_is_number(value)
                          ? cw_check_against_edges(position, value->value, MAX_COPIED_EDGES)
                          : NULL;

    if (sum)
        return (CwCheck){.position = sum, .claim = write_claim_of_edges(value, formula)};
    sum = cw_check_against_tree(position, value);
    if (sum)
        return (CwCheck){.position = sum,
                         .claim = g_strdup_printf(
                             _("The claim is that the position is worth %s. The last component is "
                               "worth the negative of that."),
                             formula)};

    g_autoptr(GPtrArray) components = list_copies(position, 1);
    g_autoptr(CwPosition) copy = cw_position_new_from_array(position->rules, components);

    return (CwCheck){.position = cw_position_difference(copy, position),
                     .claim =
                         g_strdup(_("No simpler position with this value was found, so it stands "
                                    "beside its own negative."))};
}

CwCheck *cw_check_new(CwPosition *position, CwStore *store, GError **error)
{
    g_return_val_if_fail(position && store, NULL);

    CwGame *value = cw_position_value(position, store, NULL, error);
    if (!value)
        return NULL;

    g_autoptr(CwCheck) self = g_new(CwCheck, 1);

    *self = find_check(position, value);
    return cw_position_check_size(self->position->edges, self->position->count, error)
               ? g_steal_pointer(&self)
               : NULL;
}

/* The left side minus the right; NULL unless the line equates two positions in normal play. */
static CwPosition *subtract_sides(const CwExpression *equation)
{
    const CwNode *root = cw_expression_node(equation, equation->root);

    if (root->kind != CW_NODE_RELATION || root->outcomes != 1 << CW_OUTCOME_P ||
        cw_expression_sort(equation, root->first) != CW_SORT_GAME)
        return NULL;

    g_autoptr(CwPosition) left = cw_expression_position(equation, root->first, NULL);
    g_autoptr(CwPosition) right = cw_expression_position(equation, root->second, NULL);

    return left && right && cw_rules_equal(left->rules, right->rules) && !left->rules.misere
               ? cw_position_difference(left, right)
               : NULL;
}

CwCheck *cw_check_new_for_equation(const char *line, CwRules usual, CwStore *store, GError **error)
{
    g_return_val_if_fail(line && store, NULL);

    CwScanner scanner = cw_scanner_new(line);
    g_autoptr(CwExpression) equation =
        cw_expression_parse(&scanner, &(CwScope){.options = {.usual = usual}}, store, NULL);
    g_autoptr(CwPosition) difference = equation ? subtract_sides(equation) : NULL;

    if (!difference) {
        cw_fail(error, CW_ERROR_INPUT,
                _("An equation can be played only if it has a position on each side"));
        return NULL;
    }

    CwOutcome outcome = cw_position_check_size(difference->edges, difference->count, error)
                            ? cw_position_outcome(difference, store, NULL, error)
                            : CW_OUTCOME_UNKNOWN;

    if (outcome != CW_OUTCOME_P) {
        if (outcome != CW_OUTCOME_UNKNOWN)
            cw_fail(error, CW_ERROR_INPUT, _("The two sides of this equation are not equal"));
        return NULL;
    }

    CwCheck *self = g_new(CwCheck, 1);

    self->position = g_steal_pointer(&difference);
    self->claim = g_strdup(_("The claim is that the two sides are equal. Here is the left side, "
                             "and beside it the right side with blue and red swapped."));
    return self;
}

void cw_check_free(CwCheck *self)
{
    cw_position_unref(self->position);
    g_free(self->claim);
    g_free(self);
}
