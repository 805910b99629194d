#include "cw-family.h"

#include <glib/gi18n.h>
#include <string.h>

#define ELLIPSIS 0x2026U
#define ELEMENT_OF 0x2208U

static gsize measure_word(const CwScanner *scanner)
{
    return cw_scanner_measure_word(scanner, G_MAXINT);
}

/* Moves past the next word, if it is this one in any case. */
static gboolean accept_keyword(CwScanner *scanner, const char *keyword)
{
    return cw_scanner_peek(scanner) && measure_word(scanner) == strlen(keyword) &&
           cw_scanner_accept_word(scanner, keyword);
}

/* Moves past what joins variables to their range. */
static gboolean accept_in(CwScanner *scanner)
{
    return cw_scanner_accept(scanner, '=') || cw_scanner_accept(scanner, ELEMENT_OF) ||
           accept_keyword(scanner, "in") || cw_scanner_accept_word(scanner, "\\in");
}

static gboolean at_condition(CwScanner ahead)
{
    return accept_keyword(&ahead, "where") && !accept_in(&ahead);
}

/* Whether names with commas between them come next, and then a range. */
static gboolean at_variables(CwScanner ahead)
{
    do {
        if (!cw_scanner_peek(&ahead) || measure_word(&ahead) == 0)
            return FALSE;
        ahead.at += measure_word(&ahead);
    } while (cw_scanner_accept(&ahead, ','));
    return accept_in(&ahead);
}

/* Moves to the variables that follow "for", and gives where the line before that word ends; NULL if
 * there are none. A "for" between braces belongs to a label. */
static const char *find_variables(CwScanner *scanner, CwQuantifier *quantifier)
{
    gssize depth = 0;

    if (!g_strstr_len(scanner->at, scanner->end - scanner->at, "for") ||
        cw_scanner_holds(*scanner, '\n'))
        return NULL;
    *scanner = cw_scanner_without_comment(*scanner);
    for (const char *at = scanner->at; scanner->end - at > 4; at++) {
        depth += (*at == '{') - (*at == '}');
        if (!g_ascii_isspace(*at) || strncmp(at + 1, "for", 3) != 0 || !g_ascii_isspace(at[4]) ||
            (depth > 0 && memchr(at, '}', (gsize)(scanner->end - at))))
            continue;
        scanner->at = at + 4;
        *quantifier = at_variables(*scanner)            ? CW_FOR_EACH
                      : accept_keyword(scanner, "all")  ? CW_FOR_ALL
                      : accept_keyword(scanner, "some") ? CW_FOR_SOME
                                                        : CW_FOR_EACH;
        if (at_variables(*scanner))
            return at;
    }
    return NULL;
}

static gboolean has_variables(const char *text, CwQuantifier *quantifier)
{
    CwScanner scanner = cw_scanner_new(text);

    return strstr(text, "for") && g_utf8_validate(text, -1, NULL) &&
           find_variables(&scanner, quantifier);
}

gboolean cw_is_family(const char *text)
{
    return has_variables(text, &(CwQuantifier){CW_FOR_EACH});
}

gboolean cw_is_claim(const char *text)
{
    CwQuantifier quantifier = CW_FOR_EACH;

    return has_variables(text, &quantifier) && quantifier != CW_FOR_EACH;
}

/* Takes the text up to a closing bracket that is not its own, or the end. With `is_item`, a comma
 * or "where" outside all brackets ends it too. */
static CwScanner take_balanced(CwScanner *scanner, gboolean is_item)
{
    CwScanner taken = *scanner;

    for (gssize depth = 0; cw_scanner_peek(scanner) != 0;) {
        gunichar c = cw_scanner_look(scanner);

        depth += (cw_char_closing(c) != 0) - cw_char_is_one_of(c, ")]}");
        if (depth < 0 || (is_item && depth == 0 && (c == ',' || at_condition(*scanner))))
            break;
        if (measure_word(scanner) > 0)
            scanner->at += measure_word(scanner);
        else
            cw_scanner_advance(scanner);
    }
    taken.end = scanner->at;
    cw_scanner_peek(&taken);
    return taken;
}

static gboolean read_range(CwScanner *scanner, CwVariable *variable, GError **error)
{
    static const char *const WORDS[] = {
        [CW_RANGE_TREES] = "trees",     [CW_RANGE_STRINGS] = "strings", [CW_RANGE_ROWS] = "rows",
        [CW_RANGE_NUMBERS] = "numbers", [CW_RANGE_LEFT] = "left",       [CW_RANGE_RIGHT] = "right",
        [CW_RANGE_PARTS] = "parts"};

    for (CwRangeKind kind = CW_RANGE_TREES; kind <= CW_RANGE_PARTS; kind++) {
        CwScanner ahead = *scanner;

        if (accept_keyword(&ahead, WORDS[kind]) && cw_scanner_accept(&ahead, '(')) {
            *scanner = ahead;
            variable->kind = kind;
            variable->range = take_balanced(scanner, FALSE);
            return cw_scanner_expect(scanner, ')', error);
        }
    }
    variable->range = take_balanced(scanner, TRUE);
    return TRUE;
}

static gboolean read_name(CwFamily *self, CwScanner *scanner, GError **error)
{
    cw_scanner_peek(scanner);

    g_autofree char *name = g_strndup(scanner->at, measure_word(scanner));

    if (self->dimensions == CW_MAX_VARIABLES || !*name)
        return cw_scanner_fail(
            scanner, scanner->at, error,
            _("A family has up to %u variables, each with its range, as in “n=1..5”"),
            CW_MAX_VARIABLES);
    for (guint i = 0; i < self->dimensions; i++)
        if (g_str_equal(self->variables[i].name, name))
            return cw_scanner_fail(scanner, scanner->at, error, _("“%s” already has a range"),
                                   name);
    self->variables[self->dimensions++].name = g_intern_string(name);
    scanner->at += strlen(name);
    return TRUE;
}

/* Whether a range names one of the first few variables, or may do so through a definition. */
static gboolean may_depend(const CwFamily *self, const CwVariable *variable, guint earlier)
{
    CwScanner range = variable->range;

    if (variable->kind == CW_RANGE_TREES || variable->kind == CW_RANGE_STRINGS)
        range = take_balanced(&range, TRUE); /* without the colours */
    for (guint i = 0; i < earlier; i++)
        if ((variable->kind >= CW_RANGE_LEFT && self->has_definitions) ||
            g_strstr_len(range.at, range.end - range.at, self->variables[i].name))
            return TRUE;
    return FALSE;
}

/* Reads names and the range that they share. */
static gboolean read_variables(CwFamily *self, CwScanner *scanner, GError **error)
{
    guint first = self->dimensions;
    CwVariable shared = {0};

    do {
        if (!read_name(self, scanner, error))
            return FALSE;
    } while (cw_scanner_accept(scanner, ','));
    if (!accept_in(scanner))
        return cw_scanner_expected(scanner, error, _("“=” or “in”, and a range"));
    if (!read_range(scanner, &shared, error))
        return FALSE;
    shared.is_dependent = may_depend(self, &shared, first);
    for (guint i = first; i < self->dimensions; i++) {
        shared.name = self->variables[i].name;
        self->variables[i] = shared;
    }
    return TRUE;
}

static gboolean read_family(CwFamily *self, CwScanner scanner, GError **error)
{
    const char *start = scanner.at;
    const char *end = find_variables(&scanner, &self->quantifier);

    if (!end)
        return FALSE;
    self->line = cw_scanner_part(&scanner, start, end);
    self->has_definitions = g_strstr_len(start, end - start, ":=") != NULL;
    cw_scanner_drop_punctuation(&scanner);
    do {
        if (!read_variables(self, &scanner, error))
            return FALSE;
    } while (cw_scanner_accept(&scanner, ',') && !at_condition(scanner));
    if (!accept_keyword(&scanner, "where"))
        return cw_scanner_peek(&scanner) == 0 ||
               cw_scanner_expected(&scanner, error, _("a comma and another variable, or “where”"));
    self->condition = scanner;
    take_balanced(&scanner, TRUE);
    return cw_scanner_peek(&scanner) != ',' ||
           cw_scanner_fail(&scanner, scanner.at, error,
                           _("A family has one condition: join comparisons with “and”"));
}

CwFamily *cw_family_new(const char *text, GError **error)
{
    g_return_val_if_fail(cw_is_family(text), NULL);

    g_autoptr(CwFamily) self = g_new0(CwFamily, 1);

    self->text = g_strdup(text);
    return read_family(self, cw_scanner_new(self->text), error) ? g_steal_pointer(&self) : NULL;
}

void cw_family_free(CwFamily *self)
{
    g_free(self->text);
    g_free(self);
}

gboolean cw_variable_read_bounds(const CwVariable *self, const CwBindings *bindings,
                                 gint64 bounds[2], GError **error)
{
    CwScanner range = self->range;
    CwScanner ahead = range;

    range.bindings = ahead.bindings = bindings;
    if (!cw_char_is_one_of(cw_scanner_peek(&ahead), "0123456789-({|") &&
        !cw_scanner_accept_factor(&ahead, &bounds[0]))
        return cw_scanner_fail(&range, range.at, error,
                               _("A range is like 1..5, trees(3), strings(3, BR), rows(2, 3), "
                                 "numbers(3), left(G), right(G) or parts(G), and may use only the "
                                 "variables before it"));
    if (!cw_scanner_read_formula(&range, &bounds[0], error))
        return FALSE;
    bounds[1] = bounds[0];
    if ((cw_scanner_accept_pair(&range, '.', '.') || cw_scanner_accept(&range, ELLIPSIS)) &&
        !cw_scanner_read_formula(&range, &bounds[1], error))
        return FALSE;
    if (cw_scanner_peek(&range) != 0)
        return cw_scanner_expected(&range, error, _("a range, such as “n=1..5”"));
    return bounds[0] <= bounds[1] || self->is_dependent ||
           cw_scanner_fail(&range, self->range.at, error,
                           _("This range is empty: it must count upwards"));
}

void cw_family_take_member(CwScanner *line, CwBindings *bindings)
{
    CwFamily family = {0};

    if (!read_family(&family, *line, NULL) || family.quantifier != CW_FOR_EACH ||
        family.condition.at)
        return;
    for (guint i = 0; i < family.dimensions; i++) {
        const CwVariable *variable = &family.variables[i];
        gint64 bounds[2];

        if (variable->kind != CW_RANGE_WHOLE ||
            !cw_variable_read_bounds(variable, NULL, bounds, NULL) || bounds[0] != bounds[1])
            return;
        bindings->of[i] = (CwBinding){.name = variable->name, .whole = (int)bounds[0]};
    }
    bindings->count = bindings->bound = family.dimensions;
    line->end = family.line.end;
}
