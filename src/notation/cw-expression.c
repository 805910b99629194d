/* An operator-precedence parser with its own stacks, since a decomposition nests as deep as its
 * trunk is long. From tightest to loosest: the signs − and ±, the colon, which groups to the right,
 * and + and −. */
#include "cw-expression.h"

#include "cw-limits.h"
#include <glib/gi18n.h>

#define MAX_BARS 16

/* On the stack of operands, what stands between the two sides of braces: so many bars. */
#define BARS(count) (G_MAXUINT - (count))

typedef struct {
    char symbol; /* + - : ( { and, for the signs, n and s */
    const char *where;
    guint operands; /* how many there were when it came */
} Pending;

typedef struct {
    CwScanner *scanner;
    CwExpression *expression;
    GArray *operands, *pending;
    GHashTable *names;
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

/* Applies the pending operators for as long as they are among `symbols`. */
static void reduce(Parser *self, const char *symbols)
{
    static const char OPERATORS[] = "ns+-:";

    for (char symbol = top(self).symbol; symbol && strchr(symbols, symbol);
         symbol = top(self).symbol) {
        CwNode node = {
            .kind = (CwNodeKind)(CW_NODE_NEGATIVE + (strchr(OPERATORS, symbol) - OPERATORS))};

        if (node.kind >= CW_NODE_SUM)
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

static gboolean close_bracket(Parser *self, gunichar c, GError **error)
{
    Pending opening = top(self);
    guint node = 0;

    if (opening.symbol != (c == ')' ? '(' : '{'))
        return cw_scanner_fail(self->scanner, self->scanner->at, error,
                               _("No open bracket matches this"));
    g_array_set_size(self->pending, self->pending->len - 1);
    cw_scanner_advance(self->scanner);
    if (c == ')')
        return TRUE;
    if (self->operands->len == opening.operands ||
        !build_braces(self, &g_array_index(self->operands, guint, opening.operands),
                      self->operands->len - opening.operands, &node))
        return cw_scanner_fail(self->scanner, opening.where, error,
                               _("These braces need one “|” between Left’s options and Right’s, or "
                                 "one “||” to outrank the others"));
    g_array_set_size(self->operands, opening.operands);
    push_operand(self, node);
    return TRUE;
}

static gboolean read_separator(Parser *self, GError **error)
{
    guint bars = 0;

    if (top(self).symbol != '{')
        return cw_scanner_fail(self->scanner, self->scanner->at, error,
                               _("This belongs inside braces"));
    while (bars < MAX_BARS && cw_scanner_accept_adjacent(self->scanner, '|'))
        bars++;
    if (bars > 0)
        push_operand(self, BARS(bars));
    self->wants_operand = TRUE;
    if (bars > 0)
        return TRUE;
    cw_scanner_advance(self->scanner);
    gunichar c = cw_scanner_peek(self->scanner);
    return (c != '|' && c != '}') || cw_scanner_expected(self->scanner, error, _("a game"));
}

/* A name, if one comes next. TeX's g_{1} is g1. */
static char *read_name(CwScanner *scanner)
{
    if (cw_scanner_at_game(scanner) || !cw_char_is_letter(cw_scanner_peek(scanner)))
        return NULL;

    GString *name = g_string_new(NULL);
    gboolean lowered = FALSE;
    for (gunichar c = cw_scanner_look(scanner);
         cw_char_is_letter(c) || cw_char_is_digit(c) || c == '_'; c = cw_scanner_look(scanner)) {
        cw_scanner_advance(scanner);
        if (c == '_' && !lowered && cw_scanner_accept_adjacent(scanner, '{'))
            lowered = TRUE;
        else
            g_string_append_c(name, (char)c);
    }
    if (lowered)
        cw_scanner_accept_adjacent(scanner, '}');
    return g_string_free(name, FALSE);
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

static gboolean read_operand(Parser *self, GError **error)
{
    CwScanner *scanner = self->scanner;
    gunichar c = cw_scanner_peek(scanner);
    const char *start = scanner->at;
    g_autofree char *name = read_name(scanner);
    gpointer definition = NULL;

    if (name) {
        if (!g_hash_table_lookup_extended(self->names, name, NULL, &definition))
            return cw_scanner_fail(scanner, start, error,
                                   _("“%.40s” has not been defined; write “name := …;” first"),
                                   name);
        push_operand(self, add_node(self, (CwNode){.kind = CW_NODE_NAME,
                                                   .first = GPOINTER_TO_UINT(definition)}));
    } else if (cw_scanner_at_game(scanner)) {
        CwGame *game = cw_scanner_read_game(scanner, self->expression->store, error);

        if (!game)
            return FALSE;
        push_operand(self, add_node(self, (CwNode){.kind = CW_NODE_GAME, .value = game}));
    } else if (accept_switch(scanner)) {
        push_pending(self, 's', start);
    } else if (c == '-' || c == '(' || c == '{') {
        push_pending(self, (char)(c == '-' ? 'n' : c), start);
        cw_scanner_advance(scanner);
    } else if (top(self).symbol == '{' && (c == '|' || c == '}')) {
        return c == '|' ? read_separator(self, error) : close_bracket(self, c, error);
    } else if (c == 0 && (top(self).symbol == '{' || top(self).symbol == '(')) {
        return cw_scanner_unclosed(scanner, top(self).where, error);
    } else {
        return cw_scanner_expected(scanner, error, _("a game"));
    }
    return TRUE;
}

static gboolean read_operator(Parser *self, GError **error)
{
    CwScanner *scanner = self->scanner;
    gunichar c = cw_scanner_peek(scanner);
    const char *start = scanner->at;

    reduce(self, c == ':' ? "ns" : "ns+-:");
    if (accept_switch(scanner)) {
        push_pending(self, '+', start);
        push_pending(self, 's', start);
    } else if (c == '+' || c == '-' || c == ':') {
        push_pending(self, (char)c, start);
        cw_scanner_advance(scanner);
    } else if (c == ')' || c == '}') {
        return close_bracket(self, c, error);
    } else if (c == ',' || c == '|') {
        return read_separator(self, error);
    } else {
        return cw_scanner_expected(scanner, error, _("“+”, “-” or “:”"));
    }
    return TRUE;
}

static gboolean check_limits(const Parser *self, GError **error)
{
    g_autoptr(GError) cause = NULL;

    if (self->pending->len > 2 * CW_MAX_EXPRESSION_DEPTH) /* a colon and a bracket for each level */
        cause = g_error_new(CW_ERROR, CW_ERROR_LIMIT,
                            _("The expression is nested past the limit of %u levels"),
                            CW_MAX_EXPRESSION_DEPTH);
    else if (self->expression->nodes->len > CW_MAX_EXPRESSION_TERMS)
        cause =
            g_error_new(CW_ERROR, CW_ERROR_LIMIT, _("The expression is past the limit of %u terms"),
                        CW_MAX_EXPRESSION_TERMS);
    else
        cw_store_check(self->expression->store, &cause);
    return !cause || cw_scanner_fail_with(self->scanner, self->scanner->at, error, cause);
}

/* Reads up to a semicolon or the end, and makes that the root. */
static gboolean read_statement(Parser *self, GError **error)
{
    CwScanner ahead = *self->scanner;
    g_autofree char *name = read_name(&ahead);
    gboolean defines = name && accept_pair(&ahead, ':', '=');

    if (defines)
        *self->scanner = ahead;
    self->wants_operand = TRUE;
    while (self->wants_operand ||
           (cw_scanner_peek(self->scanner) != 0 && cw_scanner_peek(self->scanner) != ';'))
        if (!(self->wants_operand ? read_operand : read_operator)(self, error) ||
            !check_limits(self, error))
            return FALSE;
    reduce(self, "ns+-:");
    if (self->pending->len > 0)
        return cw_scanner_unclosed(self->scanner, top(self).where, error);
    self->expression->root = pop_operand(self);
    if (defines)
        g_hash_table_insert(self->names, g_steal_pointer(&name),
                            GUINT_TO_POINTER(self->expression->root));
    return TRUE;
}

CwExpression *cw_expression_parse(CwScanner *scanner, CwStore *store, GError **error)
{
    g_autoptr(CwExpression) expression = g_new(CwExpression, 1);
    g_autoptr(GArray) operands = g_array_new(FALSE, FALSE, sizeof(guint));
    g_autoptr(GArray) pending = g_array_new(FALSE, FALSE, sizeof(Pending));
    g_autoptr(GHashTable) names = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    Parser self = {scanner, expression, operands, pending, names, TRUE};

    *expression = (CwExpression){cw_store_ref(store), g_array_new(FALSE, FALSE, sizeof(CwNode)),
                                 g_array_new(FALSE, FALSE, sizeof(guint)), 0};
    do {
        if (!read_statement(&self, error))
            return NULL;
    } while (cw_scanner_accept(scanner, ';') && cw_scanner_peek(scanner) != 0);
    return g_steal_pointer(&expression);
}

void cw_expression_free(CwExpression *self)
{
    cw_store_unref(self->store);
    g_array_unref(self->nodes);
    g_array_unref(self->options);
    g_free(self);
}
