/* The position that an expression is, and the reading of a line where one is expected. */
#include "cw-clockwise.h"
#include "cw-limits.h"
#include "cw-number.h"
#include "cw-parser.h"
#include "cw-rulesets.h"
#include "cw-stack.h"
#include "cw-tree.h"

#include <glib/gi18n.h>

typedef struct {
    const CwExpression *expression;
    const CwRuleset *forced; /* what every position is put under; or NULL */
    CwRules rules;
    gboolean has_rules; /* a position has been met, and has set those */
    gsize edges, visits;
    GError **error;
} Builder;

/* A term of a sum that is still to be added. */
typedef struct {
    guint node;
    gboolean is_negated;
} Summand;

static gboolean add_sum(Builder *self, guint node, guint depth, GPtrArray *components);

static const CwNode *node_at(const Builder *self, guint index)
{
    return cw_expression_node(self->expression, index);
}

static gboolean fail_with(const Builder *self, guint node, const GError *cause)
{
    return self->error &&
           cw_scanner_fail_with(&self->expression->source,
                                cw_expression_where(self->expression, node), self->error, cause);
}

static gboolean fail(const Builder *self, guint node, const char *message)
{
    return self->error &&
           cw_scanner_fail(&self->expression->source, cw_expression_where(self->expression, node),
                           self->error, "%s", message);
}

/* Counts edges before they are made. */
static gboolean reserve(Builder *self, guint node, gsize edges, gsize components)
{
    g_autoptr(GError) cause = NULL;

    self->edges += MIN(edges, G_MAXINT);
    return cw_position_check_size(self->edges, components, &cause) || fail_with(self, node, cause);
}

static gboolean add_string(Builder *self, guint node, GPtrArray *components)
{
    const CwGame *game = node_at(self, node)->value;

    if (!reserve(self, node, MIN(cw_number_birthday(game->number->value), G_MAXINT) + game->nimber,
                 components->len + 1))
        return FALSE;

    g_autofree char *signs = cw_number_to_signs(game->number->value);

    g_ptr_array_add(components, cw_tree_new_string(signs, game->nimber));
    return TRUE;
}

static gboolean add_position(Builder *self, guint node, GPtrArray *components)
{
    const CwPosition *position = node_at(self, node)->position;

    if (self->forced && !self->forced->has_cycles && cw_position_has_graphs(position))
        return fail(self, node, _("These rules are played on trees, but this position is a graph"));
    if (!self->forced && self->has_rules && !cw_rules_equal(self->rules, position->rules))
        return fail(self, node,
                    _("A position has one set of rules, but this sum has two; the calculator "
                      "(calc) gives its value"));
    self->rules = (CwRules){.set = self->forced ? self->forced : position->rules.set,
                            .misere = position->rules.misere};
    self->has_rules = TRUE;
    for (guint c = 0; c < position->count; c++)
        g_ptr_array_add(components, cw_component_ref(position->components[c]));
    return reserve(self, node, position->edges, components->len);
}

/* The whole number that a node is written as, within the range of an int; FALSE for any other node.
 */
static gboolean is_count(const Builder *self, guint index, int *count)
{
    const CwNode *node = cw_expression_resolve(self->expression, node_at(self, index));

    if (node->kind != CW_NODE_GAME || !cw_game_is_number(node->value) ||
        cw_number_exponent(node->value->value) > 0)
        return FALSE;
    *count = mpz_fits_sint_p(mpq_numref(node->value->value))
                 ? (int)mpz_get_si(mpq_numref(node->value->value))
                 : G_MAXINT;
    return TRUE;
}

static void negate_from(GPtrArray *components, guint first)
{
    for (guint i = first; i < components->len; i++) {
        g_autoptr(CwComponent) component = components->pdata[i];

        components->pdata[i] = component->klass->negative(component);
    }
}

static gboolean add_copies(Builder *self, guint node, guint depth, GPtrArray *components)
{
    const CwNode *product = node_at(self, node);
    g_autoptr(GPtrArray) one = cw_components_new();
    int times = 0;
    gboolean comes_first = is_count(self, product->first, &times);
    gsize before = self->edges;

    if (!comes_first && !is_count(self, product->second, &times))
        return fail(self, node,
                    _("This product is a value, not a position; the calculator (calc) reads it"));
    if (!add_sum(self, comes_first ? product->second : product->first, depth + 1, one))
        return FALSE;

    gsize copies = (gsize)ABS((gint64)times);
    gsize edges = self->edges - before;

    self->edges = before;
    if (!reserve(self, node, copies * edges, components->len + copies * one->len))
        return FALSE;
    if (times < 0)
        negate_from(one, 0);
    for (gsize i = 0; i < copies * one->len; i++)
        g_ptr_array_add(components, cw_component_ref(one->pdata[i % one->len]));
    return TRUE;
}

/* The node that is written first in a node, which is where an error about that points. */
static guint find_start(const Builder *self, guint node)
{
    while (node_at(self, node)->kind >= CW_NODE_PRODUCT)
        node = node_at(self, node)->first;
    return node;
}

static gboolean add_stack(Builder *self, guint chain, guint depth, GPtrArray *components)
{
    g_autoptr(GArray) nodes = g_array_new(FALSE, FALSE, sizeof(guint));
    g_autoptr(GPtrArray) terms = g_ptr_array_new_with_free_func((GDestroyNotify)cw_position_unref);
    g_autoptr(GError) cause = NULL;
    guint culprit = 0;

    for (; node_at(self, chain)->kind == CW_NODE_ORDINAL_SUM; chain = node_at(self, chain)->second)
        g_array_append_val(nodes, node_at(self, chain)->first);
    g_array_append_val(nodes, chain);
    for (guint i = 0; i < nodes->len; i++) {
        g_autoptr(GPtrArray) own = cw_components_new();

        if (!add_sum(self, g_array_index(nodes, guint, i), depth + 1, own))
            return FALSE;
        g_ptr_array_add(terms, cw_position_new_from_array(self->rules, own));
    }
    /* A number takes the rules of the positions, even of one that comes after it. */
    for (guint i = 0; i < terms->len; i++) {
        g_autoptr(CwPosition) term = terms->pdata[i];

        terms->pdata[i] = cw_position_with_rules(term, self->rules);
    }

    g_autoptr(CwPosition) stacked =
        cw_position_stack((CwPosition *const *)terms->pdata, terms->len, &culprit, &cause);

    for (guint c = 0; stacked && c < stacked->count; c++)
        g_ptr_array_add(components, cw_component_ref(stacked->components[c]));
    return stacked ||
           fail_with(self, find_start(self, g_array_index(nodes, guint, culprit)), cause);
}

static gboolean add_normal(Builder *self, guint node, guint depth, GPtrArray *components)
{
    g_autoptr(GPtrArray) own = cw_components_new();
    g_autoptr(GError) cause = NULL;

    if (!add_sum(self, node_at(self, node)->first, depth + 1, own))
        return FALSE;

    g_autoptr(CwPosition) rows = cw_position_new_from_array(self->rules, own);

    if (!cw_position_check_dominoes(rows, &cause))
        return fail_with(self, node, cause);
    for (guint c = 0; c < rows->count; c++)
        g_ptr_array_add(components, cw_tree_normalize(cw_position_row(rows, c)));
    return TRUE;
}

static gboolean add_term(Builder *self, guint index, guint depth, GPtrArray *components)
{
    const CwNode *node = node_at(self, index);

    if (node->kind == CW_NODE_POSITION)
        return add_position(self, index, components);
    if (node->kind == CW_NODE_GAME && cw_game_is_plain(node->value))
        return add_string(self, index, components);
    if (node->kind == CW_NODE_NORMAL)
        return add_normal(self, index, depth, components);
    if (node->kind == CW_NODE_PRODUCT || node->kind == CW_NODE_ORDINAL_SUM)
        return (node->kind == CW_NODE_PRODUCT ? add_copies : add_stack)(self, index, depth,
                                                                        components);
    return fail(self, index,
                cw_expression_sort(self->expression, index) == CW_SORT_GAME
                    ? _("This is a value, not a position; the calculator (calc) reads it")
                    : _("This is a comparison or an outcome, not a position; the calculator "
                        "(calc) answers it"));
}

/* Recurses at most CW_MAX_POSITION_DEPTH deep. */
static gboolean add_sum(Builder *self, guint node, guint depth, GPtrArray *components)
{
    g_autoptr(GArray) stack = g_array_new(FALSE, FALSE, sizeof(Summand));

    g_array_append_vals(stack, &((Summand){.node = node}), 1);
    while (stack->len > 0) {
        Summand next = g_array_index(stack, Summand, stack->len - 1);
        const CwNode *own = node_at(self, next.node);
        guint first = components->len;

        g_array_set_size(stack, stack->len - 1);
        if (depth > CW_MAX_POSITION_DEPTH || ++self->visits > CW_MAX_EXPRESSION_TERMS)
            return fail(self, next.node,
                        _("This is nested too deeply, or has too many terms, for a position"));
        if (own->kind == CW_NODE_SUM || own->kind == CW_NODE_DIFFERENCE)
            g_array_append_vals(
                stack,
                &((Summand){.node = own->second,
                            .is_negated = next.is_negated != (own->kind == CW_NODE_DIFFERENCE)}),
                1);
        if (own->kind == CW_NODE_SUM || own->kind == CW_NODE_DIFFERENCE ||
            own->kind == CW_NODE_NAME || own->kind == CW_NODE_LITERAL ||
            own->kind == CW_NODE_NEGATIVE)
            g_array_append_vals(
                stack,
                &((Summand){.node = own->first,
                            .is_negated = next.is_negated != (own->kind == CW_NODE_NEGATIVE)}),
                1);
        else if (!add_term(self, next.node, depth, components))
            return FALSE;
        if (next.is_negated)
            negate_from(components, first);
    }
    return TRUE;
}

CwPosition *cw_expression_position_under(const CwExpression *self, guint node,
                                         const CwRuleset *ruleset, GError **error)
{
    Builder builder = {
        .expression = self,
        .forced = ruleset,
        .rules = {.set = ruleset ? ruleset : self->rules.set, .misere = self->rules.misere},
        .error = error};

    if (!ruleset && cw_expression_node(self, node)->kind == CW_NODE_POSITION)
        return cw_position_ref(cw_expression_node(self, node)->position);

    g_autoptr(GPtrArray) components = cw_components_new();

    return add_sum(&builder, node, 0, components)
               ? cw_position_new_from_array(builder.rules, components)
               : NULL;
}

CwPosition *cw_expression_position(const CwExpression *self, guint node, GError **error)
{
    return cw_expression_position_under(self, node, NULL, error);
}

static CwPosition *read_line(CwScanner *scanner, CwReadOptions options, gboolean prefers_cycles,
                             gboolean *is_expression, GError **error)
{
    g_autoptr(GError) failure = NULL;
    g_autoptr(CwExpression) expression =
        cw_expression_parse_full(scanner, &(CwScope){.options = options, .expects_position = TRUE},
                                 NULL, prefers_cycles, error);
    g_autoptr(CwPosition) position =
        expression ? cw_expression_position(expression, expression->root, &failure) : NULL;

    /* A position that is too large is not made right by being taken as a value. */
    *is_expression = expression && (position ? expression->uses_names
                                             : !g_error_matches(failure, CW_ERROR, CW_ERROR_LIMIT));
    if (failure)
        g_propagate_error(error, g_steal_pointer(&failure));
    if (position && !cw_read_check_rules(&expression->source, options, position->rules.set, error))
        return NULL;
    return g_steal_pointer(&position);
}

CwPosition *cw_read_line(CwScanner *scanner, CwReadOptions options, gboolean *is_expression,
                         GError **error)
{
    CwScanner again = {.text = scanner->text, .at = scanner->at, .end = scanner->end};
    g_autoptr(GError) failure = NULL;
    gboolean kinds[2] = {FALSE, FALSE};
    CwPosition *position = read_line(scanner, options, FALSE, &kinds[0], &failure);
    gboolean retries = !position && cw_scanner_holds(again, ':');

    if (retries)
        position = read_line(&again, options, TRUE, &kinds[1], NULL);
    if (!position)
        g_propagate_error(error, g_steal_pointer(&failure));
    if (is_expression)
        *is_expression = kinds[retries && position];
    return position;
}

/* Whether an expression has what the heading of a table may have, as (L/R) and Edges (R) do. */
static gboolean may_be_heading(CwScanner line)
{
    CwScope scope = {.options = {.usual = {.set = &cw_hackenbush}, .bindings = line.bindings},
                     .expects_position = TRUE};

    line.notes = NULL;

    g_autoptr(CwExpression) expression =
        cw_scanner_holds(line, '(') ? cw_expression_parse(&line, &scope, NULL, NULL) : NULL;

    for (guint i = 0; expression && i < expression->nodes->len; i++) {
        CwNodeKind kind = cw_expression_node(expression, i)->kind;

        if (kind == CW_NODE_QUOTIENT || kind == CW_NODE_EDGES || kind == CW_NODE_NORMAL ||
            kind == CW_NODE_LITERAL || kind == CW_NODE_CANONICAL)
            return TRUE;
    }
    return FALSE;
}

gboolean cw_is_expression(CwScanner scanner)
{
    gboolean is_expression = FALSE;
    CwScanner start = scanner;

    scanner.notes = NULL;
    g_autoptr(CwPosition) position = cw_read_line(
        &scanner, (CwReadOptions){.usual = {.set = &cw_hackenbush}, .bindings = scanner.bindings},
        &is_expression, NULL);

    /* Without brackets, 1||3 is as likely a line of a table. */
    return (position || (is_expression && cw_scanner_holds_any(start, "({"))) &&
           !may_be_heading(start);
}
