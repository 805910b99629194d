/* The parser's stacks, and the making of nodes. */
#include "cw-parser.h"

#include <glib/gi18n.h>
#include <string.h>

guint cw_parser_add_node(CwParser *self, CwNode node)
{
    CwExpression *expression = self->expression;
    gboolean has_moves = node.kind < CW_NODE_NUMBER ||
                         (node.kind >= CW_NODE_PRODUCT && node.kind <= CW_NODE_ORDINAL_SUM);

    for (guint i = 0; i < (guint)(node.kind >= CW_NODE_NAME) + (node.kind >= CW_NODE_PRODUCT);
         i++) {
        const CwNode *operand = cw_expression_node(expression, i ? node.second : node.first);
        gboolean is_base = node.kind == (i ? CW_NODE_SUBORDINATE : CW_NODE_ORDINAL_SUM);

        node.has_position |= has_moves && operand->has_position;
        node.is_literal |= has_moves && operand->is_literal;
        node.uses |= operand->uses;
        if ((is_base && operand->has_position) || node.kind == CW_NODE_NORMAL ||
            node.kind == CW_NODE_EDGES)
            expression->needs_position |= operand->uses;
    }
    node.has_position |= node.kind == CW_NODE_NORMAL;
    node.is_literal |= node.has_position || node.kind == CW_NODE_LITERAL;
    expression->has_colon |= node.kind == CW_NODE_ORDINAL_SUM;
    g_array_append_val(expression->nodes, node);
    return expression->nodes->len - 1;
}

void cw_parser_push_operand(CwParser *self, guint operand)
{
    g_array_append_val(self->operands, operand);
    self->wants_operand = FALSE;
}

guint cw_parser_pop_operand(CwParser *self)
{
    guint operand = g_array_index(self->operands, guint, self->operands->len - 1);

    g_array_set_size(self->operands, self->operands->len - 1);
    return operand;
}

void cw_parser_start_term(CwParser *self)
{
    self->bracket.term = (CwSumTerm){.start = self->scanner->at};
}

void cw_parser_push_pending(CwParser *self, char symbol, const char *where)
{
    g_array_append_vals(self->pending,
                        &((CwPending){.symbol = symbol,
                                      .outcomes = 0,
                                      .operands = self->operands->len,
                                      .where = where,
                                      .outer = self->bracket}),
                        1);
    self->wants_operand = TRUE;
}

void cw_parser_push_position(CwParser *self, CwPosition *position, CwNode node)
{
    node.kind = CW_NODE_POSITION;
    node.position = position;
    node.has_position = TRUE;
    g_ptr_array_add(self->expression->positions, position);
    cw_parser_push_operand(self, cw_parser_add_node(self, node));
}

void cw_parser_push_game(CwParser *self, CwGame *game, const char *where)
{
    cw_parser_push_operand(
        self,
        cw_parser_add_node(self, (CwNode){.kind = CW_NODE_GAME, .where = where, .value = game}));
}

gboolean cw_parser_at_own_name(const CwParser *self, CwScanner ahead)
{
    g_autofree char *name = self->expression->names ? cw_scanner_read_name(&ahead) : NULL;

    return name ? g_hash_table_contains(self->expression->names, name)
                : cw_scanner_peek(&ahead) == CW_CHAR_VARIABLE;
}

CwStore *cw_parser_store(const CwParser *self)
{
    if (!self->expression->store)
        self->expression->store = cw_store_new();
    return self->expression->store;
}

gboolean cw_parser_check_sort(const CwParser *self, guint node, CwSort sort, GError **error)
{
    static const char *const MISTAKES[] = {
        [CW_SORT_GAME] = N_("This is a game, but “and”, “or” and “not” take comparisons"),
        [CW_SORT_OUTCOME] =
            N_("An outcome can only be compared with another, or with L, R, N or P, by = or ≠"),
        [CW_SORT_TRUTH] = N_("A comparison is true or false, and cannot stand where a game does; "
                             "join comparisons with “and”"),
    };
    CwSort own = cw_expression_sort(self->expression, node);

    return own == sort ||
           cw_scanner_fail(self->scanner, cw_expression_node(self->expression, node)->where, error,
                           "%s", _(MISTAKES[sort == CW_SORT_OUTCOME ? sort : own]));
}

/* The sort that the operands of a node must have. */
static CwSort sort_of_operands(const CwParser *self, const CwNode *node)
{
    gboolean tests_equality = node->outcomes == 1 << CW_OUTCOME_P || node->outcomes == CW_NOT_EQUAL;

    if (node->kind == CW_NODE_RELATION && tests_equality &&
        cw_expression_sort(self->expression, node->first) == CW_SORT_OUTCOME)
        return CW_SORT_OUTCOME;
    return node->kind == CW_NODE_NOT || node->kind > CW_NODE_RELATION ? CW_SORT_TRUTH
                                                                      : CW_SORT_GAME;
}

gboolean cw_parser_apply(CwParser *self, CwNode node, GError **error)
{
    node.second = node.kind >= CW_NODE_PRODUCT ? cw_parser_pop_operand(self) : 0;
    node.first = cw_parser_pop_operand(self);
    cw_parser_push_operand(self, cw_parser_add_node(self, node));
    return cw_parser_check_sort(self, node.first, sort_of_operands(self, &node), error) &&
           (node.kind < CW_NODE_PRODUCT ||
            cw_parser_check_sort(self, node.second, sort_of_operands(self, &node), error));
}

gboolean cw_parser_reduce(CwParser *self, const char *symbols, GError **error)
{
    static const CwNodeKind KINDS[] = {
        ['n'] = CW_NODE_NEGATIVE,    ['s'] = CW_NODE_SWITCH,   ['t'] = CW_NODE_TINY,
        ['*'] = CW_NODE_PRODUCT,     ['+'] = CW_NODE_SUM,      ['-'] = CW_NODE_DIFFERENCE,
        [':'] = CW_NODE_ORDINAL_SUM, ['='] = CW_NODE_RELATION, ['!'] = CW_NODE_NOT,
        ['&'] = CW_NODE_AND,         ['o'] = CW_NODE_OR,       ['/'] = CW_NODE_QUOTIENT,
        ['c'] = CW_NODE_AND,
    };

    for (CwPending top = cw_parser_top(self); top.symbol && strchr(symbols, top.symbol);
         top = cw_parser_top(self)) {
        g_array_set_size(self->pending, self->pending->len - 1);
        if (!cw_parser_apply(self,
                             (CwNode){.kind = KINDS[(guchar)top.symbol],
                                      .outcomes = top.outcomes,
                                      .where = top.where},
                             error))
            return FALSE;
    }
    return TRUE;
}
