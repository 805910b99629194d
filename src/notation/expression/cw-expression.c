/* Operators, statements and whole lines. */
#include "cw-limits.h"
#include "cw-parser.h"
#include "cw-read-component.h"
#include "cw-rulesets.h"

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
                               _("A family is a list of positions, which only the calculator and "
                                 "the command line take, as in “B^n for n=1..5”"));
    if (cw_parser_in_braces(self))
        return cw_scanner_expected(self->scanner, error, _("“,”, “|” or “}”"));
    return cw_scanner_expected(self->scanner, error,
                               self->bracket.symbol            ? "“)”"
                               : self->scope->expects_position ? _("“+” or the end of the position")
                                                               : _("“+”, “-” or “:”"));
}

static gboolean read_operator(CwParser *self, GError **error)
{
    CwScanner *scanner = self->scanner;
    gunichar c = cw_scanner_peek(scanner);
    const char *start = scanner->at;
    guint8 outcomes = cw_parser_in_braces(self) ? 0 : cw_scanner_read_relation(scanner);
    CwNode property = {.where = start};

    if (outcomes) {
        if (!push_operator(self, '=', CW_RELATIONS, start, error))
            return FALSE;
        g_array_index(self->pending, CwPending, self->pending->len - 1).outcomes = outcomes;
        return TRUE;
    }
    if (accept_method(self))
        return TRUE;
    if (accept_property(self, &property.kind))
        return cw_parser_apply(self, property, error);
    if (c == CW_CHAR_TIMES || c == '.' || cw_scanner_at_product(scanner))
        return read_product(self, error);
    if (cw_parser_at_added_sign(self))
        return push_operator(self, '+', CW_ARITHMETIC, start, error);
    if (cw_char_is_one_of(c, "+-:"))
        return read_arithmetic(self, c, error);
    if (cw_scanner_accept_word(scanner, "and"))
        return push_operator(self, '&', CW_RELATIONS "!&", start, error);
    if (cw_scanner_accept_word(scanner, "or"))
        return push_operator(self, 'o', CW_OPERATORS, start, error);
    if (!cw_char_is_one_of(c, ")},") && !cw_char_bars(c))
        return fail_for_operator(self, error);
    return cw_parser_reduce(self, CW_OPERATORS, error) &&
           (c == ')' || c == '}' ? cw_parser_close : cw_parser_read_separator)(self, error);
}

static gboolean check_limits(const CwParser *self, GError **error)
{
    g_autoptr(GError) cause = NULL;

    if (self->pending->len > 2 * CW_MAX_EXPRESSION_DEPTH) /* a colon and a bracket for each level */
        cw_fail(&cause, CW_ERROR_LIMIT, _("The expression is nested past the limit of %u levels"),
                CW_MAX_EXPRESSION_DEPTH);
    else if (self->expression->nodes->len > CW_MAX_EXPRESSION_TERMS)
        cw_fail(&cause, CW_ERROR_LIMIT, _("The expression is past the limit of %u terms"),
                CW_MAX_EXPRESSION_TERMS);
    else if (self->expression->store)
        cw_store_check(self->expression->store, &cause);
    return !cause || cw_scanner_fail_with(self->scanner, self->scanner->at, error, cause);
}

/* Reads up to a semicolon or the end. */
static gboolean read_formula(CwParser *self, GError **error)
{
    CwScanner *scanner = self->scanner;
    const char *start = scanner->at;

    if (cw_read_at_signs(scanner)) {
        CwTree *string = cw_read_signs(scanner, error);

        if (string)
            cw_parser_push_position(
                self, cw_position_new_take(self->bracket.rules, cw_tree_as_component(string)),
                (CwNode){.where = start});
        return string != NULL;
    }
    self->wants_operand = TRUE;
    cw_parser_start_term(self);
    while (self->wants_operand ||
           (cw_scanner_peek(scanner) != 0 && cw_scanner_peek(scanner) != ';'))
        if (!(self->wants_operand ? cw_parser_read_operand : read_operator)(self, error) ||
            !check_limits(self, error))
            return FALSE;
    return cw_parser_reduce(self, CW_OPERATORS, error) &&
           (self->pending->len == 0 ||
            cw_scanner_unclosed(scanner, cw_parser_top(self).where, error));
}

/* Moves past "name :=", and returns that name as a new string; NULL if none comes next. */
static char *accept_definition(CwScanner *scanner)
{
    CwScanner ahead = *scanner;
    g_autofree char *name = cw_scanner_read_name(&ahead);

    if (!name || !cw_scanner_accept_pair(&ahead, ':', '='))
        return NULL;
    *scanner = ahead;
    return g_steal_pointer(&name);
}

/* Moves past the "G =" or "D' :=" by which a sentence names a position. With `may_define`, it
 * leaves a definition unread. */
static void skip_naming(const CwParser *self, gboolean may_define)
{
    CwScanner ahead = *self->scanner;
    CwScanner defining = ahead;

    if (!self->scope->expects_position || self->expression->nodes->len > 0 ||
        !g_unichar_isalpha(cw_scanner_peek(&ahead)))
        return;
    cw_scanner_advance(&ahead);
    for (gunichar c = cw_scanner_look(&ahead);
         g_unichar_type(c) == G_UNICODE_OTHER_NUMBER || cw_char_is_one_of(c, "0123456789_{}'");
         c = cw_scanner_look(&ahead))
        cw_scanner_advance(&ahead);
    cw_scanner_accept(&ahead, ':');
    if (!cw_scanner_accept(&ahead, '=') || cw_scanner_look(&ahead) == '=')
        return;

    g_autofree char *defined = may_define ? accept_definition(&defining) : NULL;

    if (defined)
        return;
    if (cw_char_is_one_of(cw_scanner_peek(self->scanner), "BR"))
        cw_scanner_note(self->scanner, self->scanner->at,
                        _("This is read as a name for the position. To compare, write “==”"));
    *self->scanner = ahead;
}

/* Reads any names of rules, which then hold for `rules`. A name of the user's is none of those. */
static gboolean read_rules(const CwParser *self, gboolean may_define, CwRules *rules,
                           GError **error)
{
    CwReadOptions options = self->scope->options;
    CwScanner ahead = *self->scanner;
    gboolean may_be_name = self->expression->names || cw_scanner_holds(ahead, '=');
    g_autofree char *name = may_be_name ? cw_scanner_read_name(&ahead) : NULL;

    if (name && ((may_define && cw_scanner_accept_pair(&ahead, ':', '=')) ||
                 (self->expression->names && g_hash_table_contains(self->expression->names, name))))
        return TRUE;
    options.usual = *rules;
    skip_naming(self, may_define);
    if (!cw_read_rules(self->scanner, options, rules, error))
        return FALSE;
    skip_naming(self, may_define);
    return TRUE;
}

/* Rules that are named after ":=" hold for that definition alone. */
static gboolean read_statement(CwParser *self, CwRules rules, GError **error)
{
    CwExpression *expression = self->expression;
    g_autofree char *name = accept_definition(self->scanner);

    if (name && !read_rules(self, FALSE, &rules, error))
        return FALSE;
    expression->rules = self->bracket.rules = rules;
    self->is_defining = name != NULL;
    if (!read_formula(self, error))
        return FALSE;
    expression->root = cw_parser_pop_operand(self);

    CwScanner ahead = *self->scanner;
    gboolean is_last = !cw_scanner_accept(&ahead, ';') ||
                       (cw_scanner_peek(&ahead) == 0 && !self->scope->expects_position);

    if (!name && !is_last &&
        (self->scope->expects_position ||
         cw_expression_node(expression, expression->root)->has_position))
        return cw_scanner_fail(
            self->scanner, self->scanner->at, error,
            _("The graph is not connected: put branches in brackets, as in (l;r), or join "
              "components with “+”"));
    if ((name || !is_last) && !cw_parser_check_sort(self, expression->root, CW_SORT_GAME, error))
        return FALSE;
    if (name && !expression->names)
        expression->names = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    expression->defines |= name != NULL;
    if (name)
        g_hash_table_insert(expression->names, g_steal_pointer(&name),
                            GUINT_TO_POINTER(expression->root));
    return TRUE;
}

static gboolean read_statements(CwParser *self, GError **error)
{
    CwScanner *scanner = self->scanner;
    CwRules rules = cw_read_options_rules(self->scope->options);

    /* A lone "2," is more likely a line of a table that has lost its second spot. */
    if (!self->scope->expects_position ||
        strspn(scanner->at, "0123456789 ,;") < (gsize)(scanner->end - scanner->at))
        cw_scanner_drop_punctuation(scanner);
    if (!read_rules(self, TRUE, &rules, error))
        return FALSE;
    do {
        if (!read_statement(self, rules, error))
            return FALSE;
    } while (cw_scanner_accept(scanner, ';') && cw_scanner_peek(scanner) != 0);
    return TRUE;
}

static gboolean read_line(CwExpression *expression, CwScanner *scanner, const CwScope *scope,
                          gboolean prefers_cycles, GError **error)
{
    g_autoptr(GArray) operands = g_array_new(FALSE, FALSE, sizeof(guint));
    g_autoptr(GArray) pending = g_array_new(FALSE, FALSE, sizeof(CwPending));
    CwParser self = {.scanner = scanner,
                     .scope = scope,
                     .expression = expression,
                     .operands = operands,
                     .pending = pending,
                     .prefers_cycles = prefers_cycles};

    expression->source = *scanner;
    expression->first = expression->nodes->len;
    expression->defines = expression->uses_names = expression->is_drawn = FALSE;

    gboolean is_read = read_statements(&self, error);

    g_clear_pointer(&self.notations, g_hash_table_unref);
    return is_read;
}

CwExpression *cw_expression_parse_full(CwScanner *scanner, const CwScope *scope, CwStore *store,
                                       gboolean prefers_cycles, GError **error)
{
    g_autoptr(CwExpression) self = g_new(CwExpression, 1);

    *self = (CwExpression){.store = store ? cw_store_ref(store) : NULL,
                           .nodes = g_array_new(FALSE, FALSE, sizeof(CwNode)),
                           .options = g_array_new(FALSE, FALSE, sizeof(guint)),
                           .positions =
                               g_ptr_array_new_with_free_func((GDestroyNotify)cw_position_unref)};
    /* The definitions were accepted before. The drawings in them are not that of this line. */
    for (guint i = 0; scope->definitions && i < scope->definitions->len; i++) {
        const CwDefinition *definition = scope->definitions->pdata[i];
        CwScanner earlier = cw_scanner_new(definition->text);

        read_line(
            self, &earlier,
            &(CwScope){.options = {.usual = definition->rules}, .drawing = definition->drawing},
            FALSE, NULL);
    }
    for (guint i = 0; i < self->nodes->len; i++)
        cw_expression_node(self, i)->has_drawing = FALSE;
    self->needs_drawing = FALSE;
    return read_line(self, scanner, scope, prefers_cycles, error) ? g_steal_pointer(&self) : NULL;
}

CwExpression *cw_expression_parse(CwScanner *scanner, const CwScope *scope, CwStore *store,
                                  GError **error)
{
    return cw_expression_parse_full(scanner, scope ? scope : &(CwScope){0}, store, FALSE, error);
}

void cw_expression_free(CwExpression *self)
{
    g_clear_pointer(&self->store, cw_store_unref);
    g_free(self->text);
    g_array_unref(self->nodes);
    g_array_unref(self->options);
    g_clear_pointer(&self->names, g_hash_table_unref);
    g_ptr_array_unref(self->positions);
    g_free(self);
}
