/* The operands that are positions: telling them from groups, braces and names, and reading them. */
#include "cw-field.h"
#include "cw-limits.h"
#include "cw-parser.h"
#include "cw-read-component.h"

#include <glib/gi18n.h>
#include <string.h>

/* Why an opening bracket may belong to the notation of a position. */
enum { NO_NOTATION, HOLDS_LIST, IS_REPEATED };

/* Whether what follows a closing bracket is the ";:" that goes on with a graph. */
static gboolean continues_graph(CwScanner after)
{
    return cw_scanner_accept(&after, ';') && cw_scanner_peek(&after) == ':';
}

static gint notation_at(GHashTable *notations, const char *bracket)
{
    return GPOINTER_TO_INT(g_hash_table_lookup(notations, bracket));
}

/* A table of the opening brackets that belong to the notation of a position: round ones that hold
 * a list or CGSuite's branches, or are repeated, and braces without a bar or a nimber. One pass
 * finds them all. */
static GHashTable *find_notations(CwScanner scanner)
{
    GHashTable *notations = g_hash_table_new(NULL, NULL);
    g_autoptr(GPtrArray) open = g_ptr_array_new();
    gunichar before = 0;

    for (gunichar c = cw_scanner_peek(&scanner); c != 0;
         before = c, c = cw_scanner_peek(&scanner)) {
        gpointer at = (gpointer)scanner.at;
        gpointer inner = open->len ? open->pdata[open->len - 1] : NULL;
        gboolean is_round =
            inner &&
            cw_scanner_look(&(CwScanner){.text = scanner.text, .at = inner, .end = scanner.end}) ==
                '(';

        cw_scanner_advance(&scanner);
        gboolean is_one_bar = c == '|' && !cw_scanner_accept_adjacent(&scanner, '|');

        if (c == '{' || (is_round && (c == ',' || c == ';' || is_one_bar ||
                                      (c == ')' && continues_graph(scanner)))))
            g_hash_table_insert(notations, c == '{' ? at : inner, GINT_TO_POINTER(HOLDS_LIST));
        else if (is_round && c == ')' && cw_scanner_at_script(&scanner, '^') &&
                 !notation_at(notations, inner))
            g_hash_table_insert(notations, inner, GINT_TO_POINTER(IS_REPEATED));
        else if (!is_round && (cw_char_bars(c) || (c == '*' && cw_char_is_one_of(before, "{,"))))
            g_hash_table_remove(notations, inner);
        if (cw_char_closing(c))
            g_ptr_array_add(open, at);
        else if (inner && cw_char_is_one_of(c, ")]}"))
            g_ptr_array_set_size(open, (gint)open->len - 1);
    }
    return notations;
}

/* Whether "()", or the start of a domino such as "(2,4)" or "(2 4)", comes next. */
static gboolean at_plain_domino(CwScanner scanner)
{
    cw_scanner_advance(&scanner);
    if (cw_scanner_peek(&scanner) == ')')
        return TRUE;
    if (!cw_char_is_whole(cw_scanner_look(&scanner)) ||
        !cw_scanner_read_spot(&scanner, &(guint32){0}, NULL) ||
        cw_scanner_look(&scanner) == CW_CHAR_VARIABLE)
        return FALSE;
    return cw_scanner_peek(&scanner) == ',' ||
           (cw_scanner_skip_digits(&scanner) && cw_scanner_look(&scanner) != '/');
}

/* Whether the brackets before a power hold a number, as in (1/2)^3, and no edges or dominoes. */
static gboolean holds_number(const CwParser *self, CwScanner ahead)
{
    for (guint depth = 0; depth < CW_MAX_MATH_DEPTH && cw_scanner_peek(&ahead) == '('; depth++) {
        if (at_plain_domino(ahead) || notation_at(self->notations, ahead.at) == HOLDS_LIST)
            return FALSE;
        cw_scanner_advance(&ahead);
    }
    return cw_scanner_at_number(&ahead) || cw_parser_at_own_name(self, ahead) ||
           cw_scanner_look(&ahead) == '-' || cw_scanner_look(&ahead) == CW_CHAR_FRAC;
}

/* Whether braces hold dominoes, although they may have a bar, as {[2|4] 0|1} does. */
static gboolean is_list_of_dominoes(CwScanner scanner)
{
    g_autoptr(CwTree) row = cw_read_dominoes(&scanner, NULL);

    return row != NULL;
}

/* Whether commas and bars part the options of braces or the arguments of a function. */
static gboolean is_in_list(const CwParser *self)
{
    return cw_parser_in_braces(self) || self->bracket.symbol == 'f';
}

gboolean cw_parser_at_position(CwParser *self)
{
    CwScanner ahead = *self->scanner;
    gunichar c = cw_scanner_peek(&ahead);

    if (c == '[' || c == ':')
        return TRUE;
    if (c != '(' && c != '{')
        return cw_read_at_dominoes(&ahead) &&
               ((c > 127 && c != CW_CHAR_VARIABLE) ||
                (self->scope->expects_position && !is_in_list(self)));
    if (cw_char_is_one_of((gunichar)cw_parser_top(self).symbol, "st") ||
        (c == '{' && (!self->scope->expects_position || cw_scanner_at_game(&ahead))))
        return FALSE;
    if (c == '(' ? at_plain_domino(ahead) : is_list_of_dominoes(ahead))
        return TRUE;
    if (!self->notations)
        self->notations = find_notations(ahead);

    gint notation = notation_at(self->notations, ahead.at);

    return notation == HOLDS_LIST || (notation == IS_REPEATED && !holds_number(self, ahead));
}

gboolean cw_parser_at_letters(const CwParser *self, const char *word)
{
    g_autofree char *lower = g_ascii_strdown(word, -1);

    return (self->scope->expects_position && !self->expression->names) ||
           !lower[strspn(lower, "brg")] || !lower[strspn(lower, "lre")] ||
           g_strv_contains((const char *[]){"nim", "stirling", "drawing", NULL}, lower) ||
           cw_accept_colour(&(CwScanner){.text = self->scanner->text,
                                         .at = self->scanner->at,
                                         .end = self->scanner->end},
                            FALSE);
}

/* Moves to the next of some characters that is outside all brackets, or to the end. */
static gunichar skip_to_outer(CwScanner *scanner, const char *characters)
{
    gunichar c = cw_scanner_peek(scanner);

    for (gssize depth = 0; c != 0 && (depth > 0 || !g_utf8_strchr(characters, -1, c));
         c = cw_scanner_peek(scanner)) {
        depth += cw_char_is_one_of(c, "([{") - cw_char_is_one_of(c, ")]}");
        cw_scanner_advance(scanner);
    }
    return c;
}

/* The scanner up to the end of the option or argument that it is in. */
static CwScanner narrow_to_item(CwParser *self)
{
    CwScanner item = *self->scanner;

    if (!is_in_list(self))
        return item;
    if (!self->item_end || self->item_end <= item.at) {
        CwScanner ahead = item;

        skip_to_outer(&ahead, ",)]}|‖");
        self->item_end = ahead.at;
    }
    item.end = self->item_end;
    return item;
}

/* The last semicolon outside brackets, or the end if there is none. */
static const char *find_last_stop(CwScanner scanner)
{
    const char *stop = scanner.end;

    for (; skip_to_outer(&scanner, ";"); cw_scanner_advance(&scanner))
        stop = scanner.at;
    return stop;
}

/* Ends a row of dominoes at the semicolon that ends its definition. One before a domino only parts
 * the row, unless it starts the last statement: no other statement can be a bare position. */
static void narrow_to_definition(CwParser *self, CwScanner *row)
{
    CwScanner ahead = *row;

    if (!self->last_stop)
        self->last_stop = find_last_stop(*row);
    while (skip_to_outer(&ahead, ";+-:") == ';') {
        const char *stop = ahead.at;

        cw_scanner_advance(&ahead);

        gboolean may_go_on = cw_read_is_domino(ahead);

        if (may_go_on && stop != self->last_stop)
            continue;
        if (may_go_on)
            cw_scanner_note(row, stop,
                            _("This semicolon ends the definition; for one row, leave it out"));
        row->end = stop;
        return;
    }
}

/* Looking over each of very many nested terms would take too long, and those are surely sums. */
static CwColonKind decide_colons(CwParser *self, const CwScanner *item)
{
    CwSumTerm *term = &self->bracket.term;
    CwScanner start = cw_scanner_part(item, term->start, item->end);

    cw_scanner_peek(&start);
    if (!term->has_colons)
        term->colons = self->bracket.depth > CW_MAX_POSITION_DEPTH
                           ? CW_COLONS_SUMS
                           : cw_colons_of_term(start, self->bracket.rules.set);
    term->has_colons = TRUE;
    return term->colons;
}

/* Spaces are free in a graph, so ": a B R : a" is one, although its last colon looks like an
 * ordinal sum. This reads a term with every colon as a name, if those names join vertices. */
static gboolean read_as_cycle(CwParser *self, CwScanner *item, const CwReadOptions *options,
                              GPtrArray *components)
{
    CwScanner ahead = cw_scanner_part(item, item->at, item->end);
    CwColons names = {.kind = CW_COLONS_ALL_NAMES};
    gsize edges = self->edges;

    if (!self->operand || !cw_read_components(&ahead, options, &names, components, &edges, NULL) ||
        !names.has_join) {
        g_ptr_array_set_size(components, 0);
        return FALSE;
    }
    item->at = ahead.at;
    self->edges = edges;
    return TRUE;
}

gboolean cw_parser_read_position(CwParser *self, GError **error)
{
    g_autoptr(GPtrArray) components = cw_components_new();
    CwReadOptions options = self->scope->options;
    CwScanner item = narrow_to_item(self);
    CwNode node = {.where = item.at};
    CwColons colons = {.kind = cw_read_at_dominoes(&item) ? CW_COLONS_NAMES
                                                          : decide_colons(self, &item),
                       .defined = self->expression->names};

    if (self->is_defining && self->bracket.depth == 0 && cw_read_at_dominoes(&item))
        narrow_to_definition(self, &item);
    options.usual = self->bracket.rules;
    options.required.set = NULL;
    if (!(self->prefers_cycles && read_as_cycle(self, &item, &options, components)) &&
        !cw_read_components(&item, &options, &colons, components, &self->edges, error))
        return FALSE;
    self->scanner->at = item.at;
    cw_parser_push_position(self, cw_position_new_from_array(options.usual, components), node);
    return TRUE;
}

gboolean cw_parser_read_call(CwParser *self, const CwRuleset *ruleset, const char *start,
                             GError **error)
{
    CwReadOptions options = {.usual = {.set = ruleset, .misere = self->bracket.rules.misere}};

    if (cw_scanner_peek(self->scanner) != '"') {
        cw_parser_open(self, 'r', start);
        self->bracket.rules = options.usual;
        return TRUE;
    }

    CwComponent *component = cw_read_quoted(self->scanner, &options, error);

    if (!component)
        return FALSE;
    self->edges += cw_component_length(component);
    cw_parser_push_position(self, cw_position_new_take(options.usual, component),
                            (CwNode){.where = start});
    return cw_read_check_size(self->scanner, self->edges, 1, error);
}
