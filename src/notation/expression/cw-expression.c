/* Statements and whole lines. */
#include "cw-family.h"
#include "cw-limits.h"
#include "cw-parser.h"
#include "cw-read-component.h"
#include "cw-rulesets.h"

#include <glib/gi18n.h>
#include <string.h>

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
        if (!(self->wants_operand ? cw_parser_read_operand : cw_parser_read_operator)(self,
                                                                                      error) ||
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

/* Fails if a definition of a variable's name comes next. */
static gboolean check_not_variable(const CwParser *self, GError **error)
{
    const CwBindings *bindings = &self->expression->bindings;

    for (guint i = 0; i < bindings->count; i++) {
        const char *name = bindings->of[i].name;
        CwScanner ahead = *self->scanner;

        cw_scanner_peek(&ahead);
        if (!name || cw_scanner_measure_word(&ahead, strlen(name)) != strlen(name) ||
            !cw_scanner_starts_with(&ahead, name))
            continue;

        const char *start = ahead.at;

        ahead.at += strlen(name);
        if (cw_scanner_accept_pair(&ahead, ':', '='))
            return cw_scanner_fail(&ahead, start, error,
                                   _("“%s” is a variable, and so cannot be defined"), name);
    }
    return TRUE;
}

/* Rules that are named after ":=" hold for that definition alone. */
static gboolean read_statement(CwParser *self, CwRules rules, GError **error)
{
    CwExpression *expression = self->expression;

    if (!check_not_variable(self, error))
        return FALSE;

    g_autofree char *name = accept_definition(self->scanner);

    if (name && !read_rules(self, FALSE, &rules, error))
        return FALSE;
    expression->rules = self->bracket.rules = rules;
    expression->statement = self->scanner->at;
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
    expression->defines |= name != NULL;
    if (name)
        cw_expression_define(expression, g_steal_pointer(&name), expression->root);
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
        CwScanner ahead = *scanner;
        g_autofree char *name = self->is_preamble ? accept_definition(&ahead) : NULL;

        if (self->is_preamble && !name)
            break;
        if (!read_statement(self, rules, error))
            return FALSE;
    } while (cw_scanner_accept(scanner, ';') && cw_scanner_peek(scanner) != 0);
    return TRUE;
}

/* Reads a line, with a parser that has only its first fields and its flags. */
static gboolean read_line(CwParser self, GError **error)
{
    g_autoptr(GArray) operands = g_array_new(FALSE, FALSE, sizeof(guint));
    g_autoptr(GArray) pending = g_array_new(FALSE, FALSE, sizeof(CwPending));
    CwExpression *expression = self.expression;

    self.operands = operands;
    self.pending = pending;
    self.scanner->bindings = expression->bindings.count > 0 ? &expression->bindings : NULL;
    expression->source = *self.scanner;
    expression->first = expression->nodes->len;
    expression->defines = expression->uses_names = FALSE;

    gboolean is_read = read_statements(&self, error);

    g_clear_pointer(&self.notations, g_hash_table_unref);
    return is_read;
}

/* The definitions were accepted before. The drawings in them are not that of the next line. */
static void read_definitions(CwExpression *self, const GPtrArray *definitions)
{
    for (guint i = 0; definitions && i < definitions->len; i++) {
        const CwDefinition *definition = definitions->pdata[i];
        CwScanner earlier = cw_scanner_new(definition->text);
        CwScope scope = {.options = {.usual = definition->rules}, .drawing = definition->drawing};

        read_line((CwParser){.scanner = &earlier, .scope = &scope, .expression = self}, NULL);
    }
    self->is_drawn = FALSE;
}

CwExpression *cw_expression_parse_full(CwScanner *scanner, const CwScope *scope, CwStore *store,
                                       gboolean prefers_cycles, GError **error)
{
    g_autoptr(CwExpression) self = g_new(CwExpression, 1);
    CwScanner line = *scanner;
    CwScanner preamble = scope->preamble ? *scope->preamble : line;
    CwBindings own = {0};

    *self = (CwExpression){.store = store ? cw_store_ref(store) : NULL,
                           .nodes = g_array_new(FALSE, FALSE, sizeof(CwNode)),
                           .options = g_array_new(FALSE, FALSE, sizeof(guint)),
                           .positions =
                               g_ptr_array_new_with_free_func((GDestroyNotify)cw_position_unref)};
    read_definitions(self, scope->definitions);
    if (!scope->options.bindings)
        cw_family_take_member(&line, &own);
    cw_expression_add_variables(self, scope->options.bindings ? scope->options.bindings : &own);
    if (scope->preamble && !read_line((CwParser){.scanner = &preamble,
                                                 .scope = scope,
                                                 .expression = self,
                                                 .is_preamble = TRUE},
                                      error))
        return NULL;
    if (!read_line((CwParser){.scanner = &line,
                              .scope = scope,
                              .expression = self,
                              .prefers_cycles = prefers_cycles},
                   error))
        return NULL;
    self->source.end = scanner->end;
    scanner->at = line.at;
    return g_steal_pointer(&self);
}

CwExpression *cw_expression_parse(CwScanner *scanner, const CwScope *scope, CwStore *store,
                                  GError **error)
{
    return cw_expression_parse_full(scanner, scope ? scope : &(CwScope){0}, store, FALSE, error);
}

void cw_expression_free(CwExpression *self)
{
    g_clear_pointer(&self->store, cw_store_unref);
    cw_expression_clear_variables(self);
    g_free(self->text);
    g_array_unref(self->nodes);
    g_array_unref(self->options);
    g_clear_pointer(&self->names, g_hash_table_unref);
    g_ptr_array_unref(self->positions);
    g_free(self);
}
