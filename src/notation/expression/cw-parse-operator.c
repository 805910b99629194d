/* What can follow an operand: an operator, a method of CGSuite, a separator or a closing bracket.
 */
#include "cw-parser.h"

#include <glib/gi18n.h>
#include <string.h>

/* Refuses a dash without spaces that may not be a minus sign: 2-4 may be a domino, 1-1/2 a mixed
 * number, and B-R a string. */
static gboolean check_minus(const CwParser *self, GError **error)
{
    const CwScanner *scanner = self->scanner;
    const char *term = self->operand;
    const char *sign = scanner->at;
    const char *next = g_utf8_next_char(sign);
    gboolean joins_letters =
        cw_expression_node(self->expression, cw_parser_last_operand(self))->kind ==
            CW_NODE_POSITION &&
        sign == term + 1 && g_ascii_isalpha(*term) && g_ascii_isalpha(*next) &&
        !g_ascii_isalpha(next[1]) && next[1] != '[';
    gboolean joins_digits = self->scope->expects_position &&
                            term + strspn(term, "0123456789") == sign && g_ascii_isdigit(*next);

    return (!joins_letters && !joins_digits) ||
           cw_scanner_fail(
               scanner, sign, error,
               _("This dash is ambiguous: put spaces around it for a difference, or "
                 "write a string as BR, a domino as (2,4) and a mixed number as 1 1/2"));
}

/* Makes an operator pending, once those among `tighter` are applied. */
static gboolean push_operator(CwParser *self, char symbol, const char *tighter, const char *where,
                              GError **error)
{
    if (!cw_parser_reduce(self, tighter, error))
        return FALSE;
    cw_parser_push_pending(self, symbol, where);
    if (symbol != ':')
        cw_parser_start_term(self);
    return TRUE;
}

/* Moves past one of CGSuite's methods. CanonicalForm asks for the value, which is found anyway. */
static gboolean accept_method(CwParser *self)
{
    CwScanner ahead = *self->scanner;
    const char *start = ahead.at;

    if (!cw_scanner_accept(&ahead, '.'))
        return FALSE;
    if (cw_scanner_accept_word(&ahead, "CanonicalForm")) {
        *self->scanner = ahead;
        return TRUE;
    }
    if (!cw_scanner_accept_word(&ahead, "Subordinate") || !cw_scanner_accept(&ahead, '('))
        return FALSE;
    *self->scanner = ahead;

    guint game = cw_parser_pop_operand(self);

    cw_parser_open(self, 'f', start);
    self->bracket.function = CW_NODE_SUBORDINATE;
    g_array_append_val(self->operands, game);
    return TRUE;
}

/* Moves past a method of CGSuite that is one of our functions of one game, and gives its kind. The
 * user's names come first, for a point also multiplies. */
static gboolean accept_property(CwParser *self, CwNodeKind *kind)
{
    static const char *const PROPERTIES[] = {[CW_NODE_WEIGHT] = "AtomicWeight",
                                             [CW_NODE_BIRTHDAY] = "Birthday",
                                             [CW_NODE_OUTCOME] = "OutcomeClass"};
    CwScanner ahead = *self->scanner;
    g_autofree char *name = cw_scanner_accept(&ahead, '.') ? cw_scanner_read_name(&ahead) : NULL;

    if (!name || cw_scanner_peek(&ahead) == '(' ||
        (self->expression->names && g_hash_table_contains(self->expression->names, name)))
        return FALSE;
    for (*kind = CW_NODE_WEIGHT; *kind <= CW_NODE_OUTCOME; ++*kind)
        if (g_ascii_strcasecmp(name, PROPERTIES[*kind]) == 0) {
            *self->scanner = ahead;
            return TRUE;
        }
    return FALSE;
}

static gboolean read_product(CwParser *self, GError **error)
{
    CwScanner *scanner = self->scanner;
    const char *start = scanner->at;
    gboolean is_point = cw_scanner_look(scanner) == '.';

    cw_scanner_advance(scanner);
    /* The point in "1. + 2" or "1.5.2" is no product. */
    if (is_point &&
        (cw_scanner_at_number(scanner) || cw_char_is_one_of(cw_scanner_peek(scanner), "+-.")))
        return cw_scanner_fail(scanner, start, error, _("This point is out of place"));
    return push_operator(self, '*', CW_PRODUCTS, start, error);
}

static gboolean read_arithmetic(CwParser *self, gunichar c, GError **error)
{
    CwScanner *scanner = self->scanner;
    const char *start = scanner->at;

    if (cw_scanner_accept_pair(scanner, ':', '='))
        return cw_scanner_fail(
            scanner, start, error,
            _("Only a name can be defined, and v, vv or v3 is no name but a number of downs"));
    if (c == '-' && self->operand && !check_minus(self, error))
        return FALSE;
    cw_scanner_advance(scanner);
    if (c == '+')
        cw_parser_note_switch(self, start);
    return push_operator(self, (char)c, c == ':' ? CW_PRODUCTS : CW_ARITHMETIC, start, error);
}

static gboolean fail_for_operator(CwParser *self, GError **error)
{
    CwScanner ahead = *self->scanner;

    if (cw_scanner_accept_word(&ahead, "for"))
        return cw_scanner_fail(self->scanner, self->scanner->at, error,
                               _("A family or a claim is for the calculator (calc), "
                                 "as in “B^n for n=1..5” or “G + 0 = G for all G in trees(3)”"));
    if (cw_parser_in_braces(self))
        return cw_scanner_expected(self->scanner, error, _("“,”, “|” or “}”"));
    return cw_scanner_expected(self->scanner, error,
                               self->bracket.symbol            ? "“)”"
                               : self->scope->expects_position ? _("“+” or the end of the position")
                                                               : _("“+”, “-” or “:”"));
}

/* In the chain a < b < c, the operand b serves both relations. */
static gboolean push_relation(CwParser *self, guint8 outcomes, const char *where, GError **error)
{
    if (!cw_parser_reduce(self, CW_ARITHMETIC, error))
        return FALSE;
    if (cw_parser_top(self).symbol == '=') {
        guint middle = cw_parser_last_operand(self);

        if (!push_operator(self, 'c', CW_RELATIONS, where, error))
            return FALSE;
        cw_parser_push_operand(self, middle);
    }
    cw_parser_push_pending(self, '=', where);
    cw_parser_start_term(self);
    g_array_index(self->pending, CwPending, self->pending->len - 1).outcomes = outcomes;
    return TRUE;
}

static const CwNode *last_node(const CwParser *self)
{
    return cw_expression_node(self->expression, cw_parser_last_operand(self));
}

/* Whether the last operand may be a number. */
static gboolean follows_number(const CwParser *self)
{
    const CwNode *node = last_node(self);

    return node->kind == CW_NODE_GAME ? cw_game_is_number(node->value)
                                      : !node->has_position && node->kind != CW_NODE_BRACES;
}

static gboolean read_power(CwParser *self, GError **error)
{
    const char *start = self->scanner->at;
    gint64 exponent = 0;

    if (!cw_scanner_read_exponent(self->scanner, '^', &exponent, error))
        return FALSE;
    cw_parser_push_game(self, cw_game_integer(cw_parser_store(self), (int)exponent), start);
    return cw_parser_apply(self, (CwNode){.kind = CW_NODE_POWER, .where = start}, error);
}

/* Whether a factor comes next that has no sign before it, as in 2n, 2x or ½(x + 1). Between braces,
 * a space more likely stands for a comma that is missing. */
static gboolean at_unmarked_factor(CwParser *self)
{
    char before = self->scanner->at[-1];

    if (cw_scanner_look(self->scanner) == CW_CHAR_VARIABLE && g_ascii_isdigit(before))
        return TRUE;
    if (!follows_number(self) || (before == ' ' && cw_parser_in_braces(self)))
        return FALSE;
    return cw_scanner_look(self->scanner) == '(' ? !cw_parser_at_position(self)
                                                 : cw_parser_at_own_name(self, *self->scanner);
}

/* A fraction multiplies only numbers, so the brackets after one hold a number. */
static gboolean read_unmarked_product(CwParser *self, GError **error)
{
    const char *start = self->scanner->at;
    const CwNode *factor = last_node(self);
    gboolean is_fraction = factor->kind == CW_NODE_QUOTIENT ||
                           (factor->kind == CW_NODE_GAME && cw_game_is_number(factor->value) &&
                            cw_number_exponent(factor->value->value) > 0);

    if (!push_operator(self, '*', CW_PRODUCTS, start, error))
        return FALSE;
    if (is_fraction && cw_scanner_accept(self->scanner, '(')) {
        cw_parser_open(self, '(', start);
        self->bracket.is_number = TRUE;
    }
    return TRUE;
}

gboolean cw_parser_read_operator(CwParser *self, GError **error)
{
    CwScanner *scanner = self->scanner;
    gunichar c = cw_scanner_peek(scanner);
    const char *start = scanner->at;
    guint8 outcomes = cw_parser_in_braces(self) ? 0 : cw_scanner_read_relation(scanner);
    CwNode property = {.where = start};

    if (outcomes)
        return push_relation(self, outcomes, start, error);
    if (accept_method(self))
        return TRUE;
    if (accept_property(self, &property.kind))
        return cw_parser_apply(self, property, error);
    if (c == CW_CHAR_TIMES || c == '.' || cw_scanner_at_product(scanner))
        return read_product(self, error);
    if (cw_scanner_accept(scanner, '/'))
        return push_operator(self, '/', CW_PRODUCTS, start, error);
    if (cw_scanner_at_script(scanner, '^') && follows_number(self))
        return read_power(self, error);
    if (cw_parser_at_added_sign(self))
        return push_operator(self, '+', CW_ARITHMETIC, start, error);
    if (cw_char_is_one_of(c, "+-:"))
        return read_arithmetic(self, c, error);
    if (cw_scanner_accept_word(scanner, "and"))
        return push_operator(self, '&', CW_RELATIONS "!&", start, error);
    if (cw_scanner_accept_word(scanner, "or"))
        return push_operator(self, 'o', CW_OPERATORS, start, error);
    if (at_unmarked_factor(self))
        return read_unmarked_product(self, error);
    if (!cw_char_is_one_of(c, ")},") && !cw_char_bars(c))
        return fail_for_operator(self, error);
    return cw_parser_reduce(self, CW_OPERATORS, error) &&
           (c == ')' || c == '}' ? cw_parser_close : cw_parser_read_separator)(self, error);
}
