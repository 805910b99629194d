/* What can start an operand: a game, a name, a function, a sign or a bracket. */
#include "cw-parser.h"
#include "cw-write-value.h"

#include <glib/gi18n.h>
#include <string.h>

const char *cw_node_function(CwNodeKind kind)
{
    static const char *const WORDS[CW_NODE_OR + 1] = {[CW_NODE_LITERAL] = "literal",
                                                      [CW_NODE_NORMAL] = "normal",
                                                      [CW_NODE_NUMBER] = "number",
                                                      [CW_NODE_CANONICAL] = "canonical",
                                                      [CW_NODE_EDGES] = "edges",
                                                      [CW_NODE_FLOOR] = "floor",
                                                      [CW_NODE_DENOMINATOR] = "denominator",
                                                      [CW_NODE_WEIGHT] = "aw",
                                                      [CW_NODE_BIRTHDAY] = "birthday",
                                                      [CW_NODE_OUTCOME] = "outcome",
                                                      [CW_NODE_SUBORDINATE] = "subordinate"};

    return WORDS[kind];
}

/* Whether the next operand stands right inside braces, with no operator before it. */
static gboolean starts_option(const CwParser *self)
{
    return cw_parser_in_braces(self) && cw_parser_top(self).symbol == self->bracket.symbol;
}

/* Moves past the ∅ or the dot that may fill an empty side of braces. */
static gboolean accept_empty_side(CwScanner *scanner)
{
    CwScanner ahead = *scanner;

    if ((!cw_scanner_accept(&ahead, CW_CHAR_EMPTY) && !cw_scanner_accept(&ahead, CW_CHAR_TIMES) &&
         !cw_scanner_accept(&ahead, '.')) ||
        (!cw_char_bars(cw_scanner_peek(&ahead)) && cw_scanner_peek(&ahead) != '}'))
        return FALSE;
    *scanner = ahead;
    return TRUE;
}

static gboolean accept_switch(const CwParser *self, CwScanner *scanner)
{
    return (!self->scope->expects_position && cw_scanner_accept_pair(scanner, '+', '-')) ||
           cw_scanner_accept(scanner, CW_CHAR_PLUS_MINUS);
}

/* Moves past the sign of a tiny, as in +₂ or ⧾2, or of a miny. Returns +1 for a tiny, −1 for a
 * miny, and 0 if neither comes next. */
static int accept_tiny_sign(CwScanner *scanner)
{
    if (cw_scanner_accept_pair(scanner, '+', '_') || cw_scanner_accept(scanner, CW_CHAR_TINY))
        return 1;
    return cw_scanner_accept_pair(scanner, '-', '_') || cw_scanner_accept(scanner, CW_CHAR_MINY)
               ? -1
               : 0;
}

static int tiny_named(const char *name)
{
    return (g_strcmp0(name, "Tiny") == 0) - (g_strcmp0(name, "Miny") == 0);
}

static void push_tiny(CwParser *self, int sign, const char *where)
{
    if (sign < 0)
        cw_parser_push_pending(self, 'n', where);
    cw_parser_push_pending(self, 't', where);
    cw_scanner_accept_adjacent(self->scanner, '_');
}

/* In a search, the drawing is a variable. */
static gboolean read_drawn(CwParser *self, const char *name, const char *start, GError **error)
{
    const CwBindings *bindings = &self->expression->bindings;
    g_autoptr(GError) cause = NULL;
    g_autoptr(CwPosition) position = cw_name_look_up(name, self->scope->drawing, &cause);
    CwNode node = {.kind = CW_NODE_NAME,
                   .first = self->expression->variables[0],
                   .where = start,
                   .name = g_intern_string(name)};

    if (!position)
        return cw_scanner_fail_with(self->scanner, start, error, cause);
    if (bindings->count > 0 && !bindings->of[0].name)
        cw_parser_push_operand(self, cw_parser_add_node(self, node));
    else
        cw_parser_push_position(self, g_steal_pointer(&position), node);
    self->expression->is_drawn = TRUE;
    return TRUE;
}

/* Whether G is the first edge of a tree, as in G^2B or G[B]R, and not the drawing. */
static gboolean starts_tree(const CwScanner *after)
{
    return cw_scanner_at_script(after, '^') || cw_scanner_look(after) == '[';
}

/* Moves past a function and its opening bracket, if they come next. */
static gboolean accept_function(CwParser *self)
{
    for (CwNodeKind kind = CW_NODE_LITERAL; kind <= CW_NODE_SUBORDINATE; kind++) {
        CwScanner ahead = *self->scanner;
        const char *start = ahead.at;

        if (cw_node_function(kind) && cw_scanner_accept_word(&ahead, cw_node_function(kind)) &&
            cw_scanner_accept(&ahead, '(')) {
            *self->scanner = ahead;
            cw_parser_open(self, 'f', start);
            self->bracket.function = kind;
            return TRUE;
        }
    }
    return FALSE;
}

/* The bit of the outcome with this letter, if an outcome is due; otherwise 0. */
static guint8 outcome_named(const CwParser *self, const char *name)
{
    if (cw_parser_top(self).symbol != '=' ||
        cw_expression_sort(self->expression, cw_parser_last_operand(self)) != CW_SORT_OUTCOME)
        return 0;
    for (CwOutcome outcome = 0; outcome < CW_OUTCOME_UNKNOWN; outcome++)
        if (g_str_equal(name, cw_write_outcome(outcome)))
            return (guint8)(1 << outcome);
    return 0;
}

/* Reads a word that the language has, or the letters of a position. `after` is past the word. */
static gboolean read_word(CwParser *self, const char *word, CwScanner after, GError **error)
{
    const char *start = self->scanner->at;
    const CwRuleset *called = cw_read_call(self->scanner);
    CwScanner rules = *self->scanner;

    if (called)
        return cw_parser_read_call(self, called, start, error);
    if (accept_function(self))
        return TRUE;
    if (cw_read_rules(&rules, (CwReadOptions){0}, &(CwRules){NULL}, NULL) && rules.at != start)
        return cw_scanner_fail(
            self->scanner, start, error,
            _("A position has one set of rules: name it once, at the start of the line"));
    if (tiny_named(word) || g_str_equal(word, "not"))
        *self->scanner = after;
    if (g_str_equal(word, "not")) {
        cw_parser_push_pending(self, '!', start);
        cw_parser_start_term(self);
    } else if (tiny_named(word)) {
        push_tiny(self, tiny_named(word), start);
        if (cw_scanner_peek(self->scanner) != '(')
            cw_parser_push_game(self, cw_game_integer(cw_parser_store(self), 1), start);
    } else if (cw_parser_at_letters(self, word)) {
        return cw_parser_read_position(self, error);
    } else {
        gboolean is_method = start > self->scanner->text && start[-1] == '.' &&
                             g_ascii_isupper(word[0]) && g_ascii_islower(word[1]);

        return cw_scanner_fail(self->scanner, start, error,
                               is_method
                                   ? _("Clockwise has no method “%.40s”")
                                   : _("“%.40s” has not been defined; write “name := …;” first"),
                               word);
    }
    return TRUE;
}

/* The user's names come before all other meanings of a word. */
static gboolean read_named(CwParser *self, const char *name, CwScanner after, GError **error)
{
    CwNode node = {
        .kind = CW_NODE_LETTER, .outcomes = outcome_named(self, name), .where = self->scanner->at};
    gpointer definition = NULL;
    gboolean is_defined = !node.outcomes && self->expression->names &&
                          g_hash_table_lookup_extended(self->expression->names, name,
                                                       (gpointer *)&node.name, &definition);
    gboolean is_drawn = self->scope->drawing && cw_name_is_drawn(name) && !starts_tree(&after);

    if (!is_defined && !is_drawn && !node.outcomes)
        return read_word(self, name, after, error);
    *self->scanner = after;
    self->operand = NULL;
    cw_scanner_accept(&after, ':');
    self->bracket.term = (CwSumTerm){.start = after.at};
    if (!is_defined && !node.outcomes)
        return read_drawn(self, name, node.where, error);
    if (is_defined) {
        node.kind = CW_NODE_NAME;
        node.first = GPOINTER_TO_UINT(definition);

        const CwNode *named = cw_expression_node(self->expression, node.first);

        if (!self->is_preamble && named->uses >> self->expression->bindings.bound)
            return cw_scanner_fail(
                self->scanner, node.where, error,
                _("“%.40s” has no value yet: a range may use only the variables before it"), name);
        self->expression->uses_names |= named->where != NULL; /* a variable is written nowhere */
    }
    cw_parser_push_operand(self, cw_parser_add_node(self, node));
    return TRUE;
}

/* Books use 4·↑∗ for 4·↑ + ∗, but four times ↑∗ has no star. */
static gboolean check_multiple(const CwParser *self, const CwGame *game, const char *start,
                               GError **error)
{
    if (cw_parser_top(self).symbol != '*' || game->nimber == 0 || cw_game_is_nimber(game))
        return TRUE;
    guint factor = cw_parser_last_operand(self);
    const CwGame *times = cw_expression_node(self->expression, factor)->value;
    if (times && cw_game_is_number(times) && mpz_odd_p(mpq_numref(times->value)))
        return TRUE;
    return cw_scanner_fail(self->scanner, start, error,
                           _("This multiple is ambiguous: write 2·(↑∗) to multiply the star too, "
                             "or 2·↑ + ∗ to add it"));
}

static gboolean read_literal(CwParser *self, GError **error)
{
    const char *start = self->scanner->at;
    CwNumberPlace place = cw_parser_top(self).symbol == '/' ? CW_NUMBER_DIVISOR
                          : self->bracket.is_number         ? CW_NUMBER_ALONE
                                                            : CW_NUMBER_ANYWHERE;
    CwGame *game = cw_scanner_read_game(self->scanner, place, cw_parser_store(self), error);

    if (!game || !check_multiple(self, game, start, error) ||
        (starts_option(self) && !cw_scanner_check_option(self->scanner, start, error)))
        return FALSE;
    if (self->bracket.depth == 0 && cw_scanner_peek(self->scanner) == ',')
        return cw_scanner_fail(self->scanner, self->scanner->at, error,
                               _("This comma is ambiguous: write a domino as (2,4), or a decimal "
                                 "as 2.5; for a sum, write “+”"));
    cw_parser_push_game(self, game, start);
    return TRUE;
}

/* Moves past a plus sign, which says nothing. Only a game may follow it. */
static gboolean accept_plus(CwParser *self)
{
    CwScanner *scanner = self->scanner;

    if (cw_parser_top(self).symbol == '+' || !cw_scanner_accept(scanner, '+'))
        return FALSE;
    cw_parser_note_switch(self, scanner->at - 1);
    if (self->operand)
        cw_parser_start_term(self);
    return !cw_char_is_one_of(cw_scanner_peek(scanner), "|}+") && cw_scanner_peek(scanner) != 0;
}

void cw_parser_note_switch(const CwParser *self, const char *plus)
{
    if (cw_scanner_look(self->scanner) == '-')
        cw_scanner_note(self->scanner, plus,
                        _("“+-” was read as a plus and a minus; for a switch, write “±”"));
}

/* Moves past \frac and its first brace. */
static gboolean accept_fraction(CwScanner *scanner)
{
    CwScanner ahead = *scanner;

    if (!cw_scanner_accept(&ahead, CW_CHAR_FRAC) || !cw_scanner_accept(&ahead, '{'))
        return FALSE;
    *scanner = ahead;
    return TRUE;
}

/* Moves past a sign or an opening bracket, if one comes next, and makes it pending. */
static gboolean accept_prefix(CwParser *self)
{
    CwScanner *scanner = self->scanner;
    const char *start = scanner->at;
    int tiny = accept_tiny_sign(scanner);

    if (tiny)
        push_tiny(self, tiny, start);
    else if (accept_switch(self, scanner))
        cw_parser_push_pending(self, 's', start);
    else if (cw_scanner_accept(scanner, '-'))
        cw_parser_push_pending(self, 'n', start);
    else if (cw_scanner_accept(scanner, '('))
        cw_parser_open(self, '(', start);
    else if (cw_scanner_accept(scanner, '{'))
        cw_parser_open(self, '{', start);
    else if (cw_scanner_accept_pair(scanner, '\'', '{'))
        cw_parser_open(self, '\'', start);
    else if (accept_fraction(scanner))
        cw_parser_open(self, 'u', start);
    else
        return accept_plus(self);
    return TRUE;
}

gboolean cw_parser_read_operand(CwParser *self, GError **error)
{
    CwScanner *scanner = self->scanner;
    gboolean is_bare = starts_option(self);

    if (is_bare)
        accept_empty_side(scanner);

    gunichar c = cw_scanner_peek(scanner);
    CwScanner after = *scanner;
    g_autofree char *name = cw_scanner_read_name(&after);

    self->operand = cw_parser_top(self).symbol == ':' ? NULL : scanner->at;
    if (name)
        return read_named(self, name, after, error);
    if (cw_parser_at_position(self))
        return cw_parser_read_position(self, error);
    if (cw_scanner_at_game(scanner))
        return read_literal(self, error);
    if (accept_prefix(self))
        return TRUE;
    if (is_bare && (cw_char_bars(c) || c == '}'))
        return (c == '}' ? cw_parser_close : cw_parser_read_separator)(self, error);
    if (c == 0 && self->bracket.symbol && cw_parser_top(self).symbol == self->bracket.symbol)
        return cw_scanner_unclosed(scanner, cw_parser_top(self).where, error);
    return cw_scanner_expected(scanner, error,
                               self->scope->expects_position ? _("a tree, dominoes or a number")
                                                             : _("a game"));
}

gboolean cw_parser_at_added_sign(const CwParser *self)
{
    CwScanner ahead = *self->scanner;
    g_autofree char *name = cw_scanner_read_name(&ahead);

    return name ? tiny_named(name) != 0 : accept_tiny_sign(&ahead) || accept_switch(self, &ahead);
}
