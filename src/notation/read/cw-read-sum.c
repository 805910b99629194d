/* A sum of terms. A term is an ordinal sum of operands, each of which is a component or a sum in
 * round brackets, perhaps with a minus sign. */
#include "cw-read-sum.h"

#include "cw-limits.h"
#include "cw-read-component.h"
#include "cw-rulesets.h"
#include "cw-stack.h"
#include <glib/gi18n.h>
#include <string.h>

typedef struct {
    CwScanner *scanner;
    CwReadOptions options; /* `usual` has the rules of the line */
    gsize edges;           /* read so far */
    guint depth;           /* of round brackets around sums */
} Reader;

static gboolean read_terms(Reader *self, GPtrArray *components, GError **error);

static void negate_from(GPtrArray *components, guint first)
{
    for (guint i = first; i < components->len; i++) {
        g_autoptr(CwComponent) component = components->pdata[i];

        components->pdata[i] = component->klass->negative(component);
    }
}

/* Whether round brackets come next that hold a sum or an ordinal sum, and not a domino, a list or
 * CGSuite's branches. */
static gboolean at_group(CwScanner scanner)
{
    gboolean has_operator = FALSE;
    guint depth = 0;

    if (cw_scanner_peek(&scanner) != '(')
        return FALSE;
    do {
        gunichar c = cw_scanner_peek(&scanner);

        if (c == 0 || (depth == 1 && cw_char_is_one_of(c, ",;|")))
            return c == 0 && has_operator;
        has_operator = has_operator || cw_char_is_one_of(c, ":+-/*\"");
        depth += (guint)cw_char_is_one_of(c, "([{") - (guint)cw_char_is_one_of(c, ")]}");
        cw_scanner_advance(&scanner);
    } while (depth > 0);
    return has_operator && cw_scanner_peek(&scanner) != ';';
}

/* Recurses at most CW_MAX_POSITION_DEPTH deep. */
static gboolean read_group(Reader *self, GPtrArray *components, GError **error)
{
    CwScanner *scanner = self->scanner;
    const char *opening = scanner->at;

    if (self->depth == CW_MAX_POSITION_DEPTH)
        return cw_scanner_fail(scanner, opening, error,
                               _("The sum is nested past the limit of %u brackets"),
                               CW_MAX_POSITION_DEPTH);
    cw_scanner_advance(scanner);
    self->depth++;
    gboolean is_read = read_terms(self, components, error);
    self->depth--;
    if (!is_read || cw_scanner_accept(scanner, ')'))
        return is_read;
    return cw_scanner_peek(scanner) == 0 ? cw_scanner_unclosed(scanner, opening, error)
                                         : cw_read_check_not_value(scanner, error) &&
                                               cw_scanner_expected(scanner, error, "“)”");
}

/* CGSuite's .CanonicalForm asks for the value, which is what a position is read for anyway. */
static void skip_canonical_form(CwScanner *scanner)
{
    CwScanner ahead = *scanner;

    if (cw_scanner_accept(&ahead, '.') && cw_scanner_accept_word(&ahead, "CanonicalForm"))
        *scanner = ahead;
}

static gboolean read_operand(Reader *self, CwColons *colons, GPtrArray *components, GError **error)
{
    CwScanner *scanner = self->scanner;
    guint first = components->len;
    gboolean negated = !cw_scanner_at_number(scanner) && !cw_read_at_dominoes(scanner) &&
                       cw_scanner_accept(scanner, '-');

    cw_scanner_peek(scanner);
    if (at_group(*scanner)
            ? !read_group(self, components, error)
            : !cw_read_components(scanner, &self->options, colons, components, &self->edges, error))
        return FALSE;
    if (negated)
        negate_from(components, first);
    skip_canonical_form(scanner);
    return TRUE;
}

/* Takes the components from `first` on out of the array, as one position. */
static CwPosition *take_position(const Reader *self, GPtrArray *components, guint first)
{
    CwPosition *position =
        cw_position_new(self->options.usual, (CwComponent *const *)components->pdata + first,
                        components->len - first);

    g_ptr_array_set_size(components, (gint)first);
    return position;
}

static gboolean read_ordinal_sum(Reader *self, CwColons *colons, GPtrArray *components,
                                 GError **error)
{
    CwScanner *scanner = self->scanner;
    guint first = components->len;
    const char *start = scanner->at;

    if (!read_operand(self, colons, components, error))
        return FALSE;
    if (cw_scanner_peek(scanner) != ':')
        return TRUE;

    g_autoptr(GPtrArray) terms = g_ptr_array_new_with_free_func((GDestroyNotify)cw_position_unref);
    g_autoptr(GPtrArray) starts = g_ptr_array_new();
    g_autoptr(GError) cause = NULL;
    guint culprit = 0;

    colons->has_sum = TRUE;
    for (;;) {
        g_ptr_array_add(terms, take_position(self, components, first));
        g_ptr_array_add(starts, (gpointer)start);
        if (!cw_scanner_accept(scanner, ':'))
            break;
        cw_scanner_peek(scanner);
        start = scanner->at;
        if (!cw_read_check_size(scanner, terms->len, 1, error) ||
            !read_operand(self, colons, components, error))
            return FALSE;
    }
    g_autoptr(CwPosition) stacked =
        cw_position_stack((CwPosition *const *)terms->pdata, terms->len, &culprit, &cause);
    if (!stacked)
        return cw_scanner_fail_with(scanner, starts->pdata[culprit], error, cause);
    for (guint c = 0; c < stacked->count; c++)
        g_ptr_array_add(components, cw_component_ref(stacked->components[c]));
    return TRUE;
}

/* Reads one term. Spaces are free in a graph, so ": a B R : a" is a graph, although its last colon
 * looks like an ordinal sum. So a term that fails as an ordinal sum is read again with every colon
 * as a name, and is accepted if those names join vertices. */
static gboolean read_term(Reader *self, GPtrArray *components, GError **error)
{
    CwColons colons = cw_colons_of_term(*self->scanner, self->options.usual.set);
    CwScanner again = *self->scanner;
    gsize edges = self->edges;
    guint first = components->len;
    g_autoptr(GError) failure = NULL;

    if (read_ordinal_sum(self, &colons, components, &failure))
        return TRUE;
    g_ptr_array_set_size(components, (gint)first);
    again.notes = NULL;

    CwColons names = {CW_COLONS_ALL_NAMES};
    if (colons.has_sum &&
        cw_read_components(&again, &self->options, &names, components, &edges, NULL) &&
        names.has_join) {
        self->scanner->at = again.at;
        self->edges = edges;
        return TRUE;
    }
    g_propagate_error(error, g_steal_pointer(&failure));
    return FALSE;
}

/* Refuses a dash without spaces that may not be a minus sign: 2-4 may be a domino, 1-1/2 a mixed
 * number, and B-R a string. `term` is where the component before the dash starts. */
static gboolean check_minus(const CwScanner *scanner, const char *term, GError **error)
{
    const char *sign = scanner->at;
    const char *next = g_utf8_next_char(sign);
    gboolean joins_letters = sign == term + 1 && g_ascii_isalpha(*term) && g_ascii_isalpha(*next) &&
                             !g_ascii_isalpha(next[1]) && next[1] != '[';
    gboolean joins_digits = term + strspn(term, "0123456789") == sign && g_ascii_isdigit(*next);

    return (!joins_letters && !joins_digits) ||
           cw_scanner_fail(
               scanner, sign, error,
               _("This dash is ambiguous: put spaces around it for a difference, or "
                 "write a string as BR, a domino as (2,4) and a mixed number as 1 1/2"));
}

/* Moves past "G =", "D_1 :=" or "G' =". */
static void skip_name(CwScanner *scanner)
{
    CwScanner ahead = *scanner;

    if (!g_unichar_isalpha(cw_scanner_peek(&ahead)))
        return;
    cw_scanner_advance(&ahead);
    for (gunichar c = cw_scanner_look(&ahead);
         g_unichar_type(c) == G_UNICODE_OTHER_NUMBER || cw_char_is_one_of(c, "0123456789_{}'");
         c = cw_scanner_look(&ahead))
        cw_scanner_advance(&ahead);
    cw_scanner_accept(&ahead, ':');
    if (cw_scanner_accept(&ahead, '='))
        *scanner = ahead;
}

static gboolean read_terms(Reader *self, GPtrArray *components, GError **error)
{
    CwScanner *scanner = self->scanner;
    gboolean subtracts = FALSE;

    cw_scanner_accept(scanner, '+');
    do {
        guint first = components->len;

        cw_scanner_peek(scanner);
        CwScanner term = *scanner;
        if (!read_term(self, components, error))
            return FALSE;
        if (subtracts)
            negate_from(components, first);
        if (!cw_scanner_at_number(&term) && cw_scanner_accept(&term, '-'))
            cw_scanner_peek(&term);
        subtracts = cw_scanner_peek(scanner) == '-';
        if (subtracts && !check_minus(scanner, term.at, error))
            return FALSE;
    } while (cw_scanner_accept(scanner, subtracts ? '-' : '+'));
    return TRUE;
}

static gboolean check_end(CwScanner *scanner, GError **error)
{
    if (cw_scanner_peek(scanner) == ')')
        return cw_scanner_fail(scanner, scanner->at, error, _("No open bracket matches this"));
    return cw_scanner_peek(scanner) == 0 ||
           (cw_read_check_not_value(scanner, error) &&
            cw_scanner_expected(scanner, error, _("“+” or the end of the position")));
}

CwPosition *cw_read_sum(CwScanner *scanner, CwReadOptions options, GError **error)
{
    g_autoptr(GPtrArray) components = cw_components_new();
    Reader self = {scanner, options};

    /* A lone "2," is more likely a line of a table that has lost its second spot. */
    if (strspn(scanner->at, "0123456789 ,;") < (gsize)(scanner->end - scanner->at))
        cw_scanner_drop_punctuation(scanner);
    skip_name(scanner);
    if (!cw_read_rules(scanner, options, &self.options.usual, error))
        return NULL;
    skip_name(scanner);
    if (!cw_read_at_signs(scanner))
        return read_terms(&self, components, error) && check_end(scanner, error)
                   ? cw_position_new_from_array(self.options.usual, components)
                   : NULL;

    CwTree *string = cw_read_signs(scanner, error);
    return string ? cw_position_new_take(self.options.usual, cw_tree_as_component(string)) : NULL;
}

gboolean cw_is_sum(CwScanner scanner)
{
    scanner.notes = NULL;

    g_autoptr(CwPosition) position =
        cw_read_sum(&scanner, (CwReadOptions){.usual = {&cw_hackenbush}}, NULL);
    return position != NULL;
}
