/* An operator-precedence parser with its own stacks, since a decomposition nests as deep as its
 * trunk is long. From tightest to loosest: the signs (−, ± and tiny), products, the colon, which
 * groups to the right, and + and −. */
#include "cw-expression.h"

#include "cw-limits.h"
#include <glib/gi18n.h>

#define MAX_BARS 16

/* The item on the stack of operands for a run of `count` bars between the two sides of braces. */
#define BARS(count) (G_MAXUINT - (count))

/* The operators that bind at least as tightly as each kind. The signs are n, s and t. */
#define SIGNS "nst"
#define PRODUCTS SIGNS "*"
#define OPERATORS PRODUCTS ":+-"

typedef struct {
    char symbol; /* one of OPERATORS, or an open bracket: ( or {, or ' for CGSuite's '{ */
    const char *where;
    guint operands; /* the size of the stack of operands when this was pushed */
} Pending;

typedef struct {
    CwScanner *scanner;
    CwExpression *expression;
    GArray *operands, *pending;
    const CwPosition *drawing;
    gboolean wants_operand;
} Parser;

static guint add_node(Parser *self, CwNode node)
{
    g_array_append_val(self->expression->nodes, node);
    return self->expression->nodes->len - 1;
}

static void push_operand(Parser *self, guint operand)
{
    g_array_append_val(self->operands, operand);
    self->wants_operand = FALSE;
}

static guint pop_operand(Parser *self)
{
    guint operand = g_array_index(self->operands, guint, self->operands->len - 1);

    g_array_set_size(self->operands, self->operands->len - 1);
    return operand;
}

static void push_pending(Parser *self, char symbol, const char *where)
{
    g_array_append_vals(self->pending, &((Pending){symbol, where, self->operands->len}), 1);
    self->wants_operand = TRUE;
}

static Pending top(const Parser *self)
{
    return self->pending->len ? g_array_index(self->pending, Pending, self->pending->len - 1)
                              : (Pending){0};
}

static gboolean in_braces(const Parser *self)
{
    return top(self).symbol == '{' || top(self).symbol == '\'';
}

/* Applies the pending operators for as long as they are among `symbols`. */
static void reduce(Parser *self, const char *symbols)
{
    static const CwNodeKind KINDS[] = {
        ['n'] = CW_NODE_NEGATIVE,    ['s'] = CW_NODE_SWITCH, ['t'] = CW_NODE_TINY,
        ['*'] = CW_NODE_PRODUCT,     ['+'] = CW_NODE_SUM,    ['-'] = CW_NODE_DIFFERENCE,
        [':'] = CW_NODE_ORDINAL_SUM,
    };

    for (char symbol = top(self).symbol; symbol && strchr(symbols, symbol);
         symbol = top(self).symbol) {
        CwNode node = {.kind = KINDS[(guchar)symbol], .where = top(self).where};

        if (!strchr(SIGNS, symbol))
            node.second = pop_operand(self);
        node.first = pop_operand(self);
        g_array_set_size(self->pending, self->pending->len - 1);
        push_operand(self, add_node(self, node));
    }
}

/* Makes a node of items that hold at least one run of bars. The longest run divides them, and a
 * side that holds a shorter one is a single option. Recurses at most MAX_BARS deep. */
static gboolean build_braces(Parser *self, const guint *items, guint count, guint *result)
{
    g_autoptr(GArray) options = g_array_new(FALSE, FALSE, sizeof(guint));
    CwNode node = {.kind = CW_NODE_BRACES};
    guint divide = count;

    for (guint i = 0; i < count; i++)
        if (items[i] >= BARS(MAX_BARS) && (divide == count || items[i] < items[divide]))
            divide = i;
    if (divide == count)
        return FALSE;
    CW_FOR_EACH_PLAYER (player) {
        const guint *side = player == CW_LEFT ? items : items + divide + 1;
        guint length = player == CW_LEFT ? divide : count - divide - 1;
        gboolean nested = FALSE;
        guint inner = 0;

        for (guint i = 0; i < length; i++) {
            if (side[i] == items[divide])
                return FALSE;
            nested = nested || side[i] >= BARS(MAX_BARS);
        }
        if (nested && !build_braces(self, side, length, &inner))
            return FALSE;
        node.counts[player] = nested ? 1 : length;
        g_array_append_vals(options, nested ? &inner : side, node.counts[player]);
    }
    node.first = self->expression->options->len;
    g_array_append_vals(self->expression->options, options->data, options->len);
    *result = add_node(self, node);
    return TRUE;
}

/* Whether the pending symbol under the top one is among `symbols`. */
static gboolean follows(const Parser *self, const char *symbols)
{
    return self->pending->len > 1 &&
           strchr(symbols, g_array_index(self->pending, Pending, self->pending->len - 2).symbol);
}

/* Turns the list of ±{G, H} into the inside of {G, H | −G, −H}, in place of the sign. */
static void mirror_options(Parser *self, guint first)
{
    guint end = self->operands->len;

    g_array_set_size(self->pending, self->pending->len - 1);
    push_operand(self, BARS(1));
    for (guint i = first; i < end; i++)
        push_operand(self,
                     add_node(self, (CwNode){.kind = CW_NODE_NEGATIVE,
                                             .first = g_array_index(self->operands, guint, i)}));
}

static gboolean close_bracket(Parser *self, gunichar c, GError **error)
{
    Pending opening = top(self);
    guint count = self->operands->len - opening.operands;
    gboolean is_list = count > 0;
    guint node = 0;

    if (c == ')' ? opening.symbol != '(' : !in_braces(self))
        return cw_scanner_fail(self->scanner, self->scanner->at, error,
                               _("No open bracket matches this"));
    for (guint i = opening.operands; i < self->operands->len; i++)
        is_list = is_list && g_array_index(self->operands, guint, i) < BARS(MAX_BARS);
    gboolean is_switch = is_list && follows(self, "s");
    gboolean is_group = count == 1 && is_list && (c == ')' || follows(self, "t"));

    g_array_set_size(self->pending, self->pending->len - 1);
    cw_scanner_advance(self->scanner);
    if (opening.symbol == '\'' && !cw_scanner_expect(self->scanner, '\'', error))
        return FALSE;
    if (is_group)
        return TRUE;
    if (is_switch)
        mirror_options(self, opening.operands);
    if (count == 0 || !build_braces(self, &g_array_index(self->operands, guint, opening.operands),
                                    self->operands->len - opening.operands, &node))
        return cw_scanner_fail(self->scanner, opening.where, error,
                               _("These braces need one “|” between Left’s options and Right’s, or "
                                 "one “||” to outrank the others"));
    g_array_set_size(self->operands, opening.operands);
    push_operand(self, node);
    return TRUE;
}

static guint bars_of(gunichar c)
{
    return (c == '|') + 2U * (c == CW_CHAR_DOUBLE_BAR);
}

static gboolean read_separator(Parser *self, GError **error)
{
    CwScanner *scanner = self->scanner;
    gboolean is_comma = cw_scanner_look(scanner) == ',';
    guint bars = 0;

    if (!in_braces(self) && !(is_comma && top(self).symbol == '(' && follows(self, "s")))
        return cw_scanner_fail(scanner, scanner->at, error, _("This belongs inside braces"));
    for (;
         bars_of(cw_scanner_look(scanner)) && bars + bars_of(cw_scanner_look(scanner)) <= MAX_BARS;
         cw_scanner_advance(scanner))
        bars += bars_of(cw_scanner_look(scanner));
    if (bars > 0)
        push_operand(self, BARS(bars));
    self->wants_operand = TRUE;
    if (!is_comma)
        return TRUE;
    cw_scanner_advance(scanner);
    gunichar c = cw_scanner_peek(scanner);
    return (!bars_of(c) && c != '}') || cw_scanner_expected(scanner, error, _("a game"));
}

/* Moves past the ∅ or the dot that may fill an empty side of braces. */
static gboolean accept_empty_side(CwScanner *scanner)
{
    CwScanner ahead = *scanner;

    if ((!cw_scanner_accept(&ahead, CW_CHAR_EMPTY) && !cw_scanner_accept(&ahead, CW_CHAR_TIMES) &&
         !cw_scanner_accept(&ahead, '.')) ||
        (!bars_of(cw_scanner_peek(&ahead)) && cw_scanner_peek(&ahead) != '}'))
        return FALSE;
    *scanner = ahead;
    return TRUE;
}

static gboolean accept_pair(CwScanner *scanner, gunichar first, gunichar second)
{
    CwScanner ahead = *scanner;

    if (!cw_scanner_accept(&ahead, first) || !cw_scanner_accept_adjacent(&ahead, second))
        return FALSE;
    *scanner = ahead;
    return TRUE;
}

static gboolean accept_switch(CwScanner *scanner)
{
    return accept_pair(scanner, '+', '-') || cw_scanner_accept(scanner, CW_CHAR_PLUS_MINUS);
}

/* Moves past the sign of a tiny, as in +₂ or ⧾2, or of a miny. Returns +1 for a tiny, −1 for a
 * miny, and 0 if neither comes next. */
static int accept_tiny_sign(CwScanner *scanner)
{
    if (accept_pair(scanner, '+', '_') || cw_scanner_accept(scanner, CW_CHAR_TINY))
        return 1;
    return accept_pair(scanner, '-', '_') || cw_scanner_accept(scanner, CW_CHAR_MINY) ? -1 : 0;
}

static int tiny_named(const char *name)
{
    return (g_strcmp0(name, "Tiny") == 0) - (g_strcmp0(name, "Miny") == 0);
}

static void push_game(Parser *self, CwGame *game)
{
    push_operand(self, add_node(self, (CwNode){.kind = CW_NODE_GAME, .value = game}));
}

static void push_tiny(Parser *self, int sign, const char *where)
{
    if (sign < 0)
        push_pending(self, 'n', where);
    push_pending(self, 't', where);
    cw_scanner_accept_adjacent(self->scanner, '_');
}

static gboolean read_drawn(Parser *self, const char *name, const char *start, GError **error)
{
    g_autoptr(GError) cause = NULL;
    CwPosition *position = cw_name_look_up(name, self->drawing, &cause);

    if (!position)
        return cw_scanner_fail_with(self->scanner, start, error, cause);
    g_ptr_array_add(self->expression->positions, position);
    push_operand(self, add_node(self, (CwNode){.kind = CW_NODE_DRAWN, .position = position}));
    self->expression->is_drawn = TRUE;
    return TRUE;
}

static gboolean read_named(Parser *self, const char *name, const char *start, GError **error)
{
    gpointer definition = NULL;

    if (g_hash_table_lookup_extended(self->expression->names, name, NULL, &definition)) {
        push_operand(self, add_node(self, (CwNode){.kind = CW_NODE_NAME,
                                                   .first = GPOINTER_TO_UINT(definition)}));
    } else if (tiny_named(name)) {
        push_tiny(self, tiny_named(name), start);
        if (cw_scanner_peek(self->scanner) != '(')
            push_game(self, cw_game_integer(self->expression->store, 1));
    } else if (self->drawing && cw_name_is_drawn(name)) {
        return read_drawn(self, name, start, error);
    } else {
        return cw_scanner_fail(self->scanner, start, error,
                               _("“%.40s” has not been defined; write “name := …;” first"), name);
    }
    return TRUE;
}

/* Books use 4·↑∗ for 4·↑ + ∗, but four times ↑∗ has no star. */
static gboolean check_multiple(const Parser *self, const CwGame *game, const char *start,
                               GError **error)
{
    if (top(self).symbol != '*' || game->nimber == 0 || cw_game_is_nimber(game))
        return TRUE;
    guint factor = g_array_index(self->operands, guint, self->operands->len - 1);
    const CwGame *times = cw_expression_node(self->expression, factor)->value;
    if (times && cw_game_is_number(times) && mpz_odd_p(mpq_numref(times->value)))
        return TRUE;
    return cw_scanner_fail(self->scanner, start, error,
                           _("This multiple is ambiguous: write 2·(↑∗) to multiply the star too, "
                             "or 2·↑ + ∗ to add it"));
}

static gboolean read_literal(Parser *self, GError **error)
{
    const char *start = self->scanner->at;
    CwGame *game = cw_scanner_read_game(self->scanner, self->expression->store, error);

    if (!game || !check_multiple(self, game, start, error) ||
        (in_braces(self) && !cw_scanner_check_option(self->scanner, start, error)))
        return FALSE;
    push_game(self, game);
    return TRUE;
}

/* Moves past a sign or an opening bracket, if one comes next, and makes it pending. */
static gboolean accept_prefix(Parser *self)
{
    CwScanner *scanner = self->scanner;
    const char *start = scanner->at;
    int tiny = accept_tiny_sign(scanner);

    if (tiny)
        push_tiny(self, tiny, start);
    else if (accept_switch(scanner))
        push_pending(self, 's', start);
    else if (cw_scanner_accept(scanner, '-'))
        push_pending(self, 'n', start);
    else if (cw_scanner_accept(scanner, '('))
        push_pending(self, '(', start);
    else if (cw_scanner_accept(scanner, '{'))
        push_pending(self, '{', start);
    else if (accept_pair(scanner, '\'', '{'))
        push_pending(self, '\'', start);
    else /* a plus sign says nothing, but only a game may follow it */
        return top(self).symbol != '+' && cw_scanner_accept(scanner, '+') &&
               !strchr("|}+", (int)MIN(cw_scanner_peek(scanner), 127));
    return TRUE;
}

static gboolean read_operand(Parser *self, GError **error)
{
    CwScanner *scanner = self->scanner;

    if (in_braces(self))
        accept_empty_side(scanner);
    gunichar c = cw_scanner_peek(scanner);
    const char *start = scanner->at;
    g_autofree char *name = cw_scanner_read_name(scanner);

    if (name)
        return read_named(self, name, start, error);
    if (cw_scanner_at_game(scanner))
        return read_literal(self, error);
    if (accept_prefix(self))
        return TRUE;
    if (in_braces(self) && (bars_of(c) || c == '}'))
        return c == '}' ? close_bracket(self, c, error) : read_separator(self, error);
    if (c == 0 && (in_braces(self) || top(self).symbol == '('))
        return cw_scanner_unclosed(scanner, top(self).where, error);
    return cw_scanner_expected(scanner, error, _("a game"));
}

/* A tiny or a switch is added to what it follows: 1Tiny(2), 2±1. */
static gboolean at_added_sign(const CwScanner *scanner)
{
    CwScanner ahead = *scanner;
    g_autofree char *name = cw_scanner_read_name(&ahead);

    return name ? tiny_named(name) != 0 : accept_tiny_sign(&ahead) || accept_switch(&ahead);
}

static gboolean read_operator(Parser *self, GError **error)
{
    CwScanner *scanner = self->scanner;
    gunichar c = cw_scanner_peek(scanner);
    const char *start = scanner->at;

    if (c == CW_CHAR_TIMES || c == '.' || cw_scanner_at_product(scanner)) {
        reduce(self, PRODUCTS);
        push_pending(self, '*', start);
        cw_scanner_advance(scanner);
        /* The point in "1. + 2" or "1.5.2" is no product. */
        return c != '.' ||
               (!cw_scanner_at_number(scanner) && cw_scanner_peek(scanner) != '+' &&
                cw_scanner_peek(scanner) != '-') ||
               cw_scanner_fail(scanner, start, error, _("This point is out of place"));
    }
    if (accept_pair(scanner, ':', '='))
        return cw_scanner_fail(
            scanner, start, error,
            _("Only a name can be defined, and v, vv or v3 is no name but a number of downs"));
    reduce(self, c == ':' ? PRODUCTS : OPERATORS);
    if (at_added_sign(scanner)) {
        push_pending(self, '+', start);
    } else if (c == '+' || c == '-' || c == ':') {
        push_pending(self, (char)c, start);
        cw_scanner_advance(scanner);
    } else if (c == ')' || c == '}') {
        return close_bracket(self, c, error);
    } else if (c == ',' || bars_of(c)) {
        return read_separator(self, error);
    } else {
        return cw_scanner_expected(scanner, error,
                                   in_braces(self) ? _("“,”, “|” or “}”") : _("“+”, “-” or “:”"));
    }
    return TRUE;
}

static gboolean check_limits(const Parser *self, GError **error)
{
    g_autoptr(GError) cause = NULL;

    if (self->pending->len > 2 * CW_MAX_EXPRESSION_DEPTH) /* a colon and a bracket for each level */
        cw_fail(&cause, CW_ERROR_LIMIT, _("The expression is nested past the limit of %u levels"),
                CW_MAX_EXPRESSION_DEPTH);
    else if (self->expression->nodes->len > CW_MAX_EXPRESSION_TERMS)
        cw_fail(&cause, CW_ERROR_LIMIT, _("The expression is past the limit of %u terms"),
                CW_MAX_EXPRESSION_TERMS);
    else
        cw_store_check(self->expression->store, &cause);
    return !cause || cw_scanner_fail_with(self->scanner, self->scanner->at, error, cause);
}

static gboolean is_in_brackets(const Parser *self)
{
    for (guint i = self->pending->len; i-- > 0;)
        if (!strchr(OPERATORS, g_array_index(self->pending, Pending, i).symbol))
            return TRUE;
    return FALSE;
}

static gboolean at_end_of_side(const Parser *self)
{
    CwScanner ahead = *self->scanner;

    return cw_scanner_peek(&ahead) == 0 || cw_scanner_peek(&ahead) == ';' ||
           (cw_scanner_read_relation(&ahead) && !is_in_brackets(self));
}

/* Reads up to a relation, a semicolon or the end. */
static gboolean read_side(Parser *self, guint *node, GError **error)
{
    self->wants_operand = TRUE;
    while (self->wants_operand || !at_end_of_side(self))
        if (!(self->wants_operand ? read_operand : read_operator)(self, error) ||
            !check_limits(self, error))
            return FALSE;
    reduce(self, OPERATORS);
    if (self->pending->len > 0)
        return cw_scanner_unclosed(self->scanner, top(self).where, error);
    *node = pop_operand(self);
    return TRUE;
}

static gboolean read_statement(Parser *self, GError **error)
{
    CwExpression *expression = self->expression;
    CwScanner ahead = *self->scanner;
    g_autofree char *name = cw_scanner_read_name(&ahead);
    gboolean defines = name && accept_pair(&ahead, ':', '=');

    if (defines)
        *self->scanner = ahead;
    if (!read_side(self, &expression->root, error))
        return FALSE;
    if (defines) {
        g_hash_table_insert(expression->names, g_steal_pointer(&name),
                            GUINT_TO_POINTER(expression->root));
        expression->defines = TRUE;
        return TRUE;
    }
    expression->holds_for = cw_scanner_read_relation(self->scanner);
    return !expression->holds_for || read_side(self, &expression->other, error);
}

CwExpression *cw_expression_new(CwStore *store)
{
    g_return_val_if_fail(store != NULL, NULL);

    CwExpression expression = {cw_store_ref(store), g_array_new(FALSE, FALSE, sizeof(CwNode)),
                               g_array_new(FALSE, FALSE, sizeof(guint)),
                               g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL),
                               g_ptr_array_new_with_free_func((GDestroyNotify)cw_position_unref)};

    return g_memdup2(&expression, sizeof expression);
}

gboolean cw_expression_read(CwExpression *expression, CwScanner *scanner, const CwPosition *drawing,
                            GError **error)
{
    g_autoptr(GArray) operands = g_array_new(FALSE, FALSE, sizeof(guint));
    g_autoptr(GArray) pending = g_array_new(FALSE, FALSE, sizeof(Pending));
    Parser self = {scanner, expression, operands, pending, drawing, TRUE};

    expression->source = *scanner;
    expression->first = expression->nodes->len;
    expression->defines = expression->is_drawn = FALSE;
    expression->holds_for = 0;
    cw_scanner_drop_punctuation(scanner);
    do {
        if (!read_statement(&self, error))
            return FALSE;
    } while (cw_scanner_accept(scanner, ';') && cw_scanner_peek(scanner) != 0 &&
             !expression->holds_for);
    return cw_scanner_peek(scanner) == 0 ||
           cw_scanner_fail(scanner, scanner->at, error,
                           _("There can be one comparison, at the end, and it cannot have a name"));
}

CwExpression *cw_expression_parse(CwScanner *scanner, CwStore *store, GError **error)
{
    g_autoptr(CwExpression) self = cw_expression_new(store);

    return cw_expression_read(self, scanner, NULL, error) ? g_steal_pointer(&self) : NULL;
}

void cw_expression_free(CwExpression *self)
{
    cw_store_unref(self->store);
    g_array_unref(self->nodes);
    g_array_unref(self->options);
    g_hash_table_unref(self->names);
    g_ptr_array_unref(self->positions);
    g_free(self);
}
