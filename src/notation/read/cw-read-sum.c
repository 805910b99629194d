#include "cw-read-sum.h"

#include "cw-limits.h"
#include "cw-read-component.h"
#include "cw-rulesets.h"
#include <glib/gi18n.h>
#include <string.h>

/* Moves past "keyword:" if it comes next. */
static gboolean accept_keyword(CwScanner *scanner, const char *keyword)
{
    CwScanner ahead = *scanner;

    if (!cw_scanner_accept_word(&ahead, keyword) || !cw_scanner_accept(&ahead, ':'))
        return FALSE;
    *scanner = ahead;
    return TRUE;
}

/* In "nim: 1,500" the comma may only group the digits. */
static void note_grouping(CwScanner list)
{
    cw_scanner_peek(&list);
    gsize head = strspn(list.at, "0123456789");
    const char *tail = list.at + head + 1;

    if (head == 0 || head > 2 || list.end - tail < 3 || tail[-1] != ',' ||
        strspn(tail, "0123456789") != 3)
        return;
    cw_scanner_note(&list, list.at, _("“%.*s” was read as two numbers; for one, write %.*s%.3s"),
                    (int)head + 4, list.at, (int)head, list.at, tail);
}

/* Whether another number of a list follows, after a comma if there is one. */
static gboolean list_continues(CwScanner *scanner)
{
    return cw_scanner_accept(scanner, ',') || cw_scanner_at_number(scanner);
}

static gboolean read_heaps(CwScanner *scanner, GPtrArray *trees, gsize edges, GError **error)
{
    note_grouping(*scanner);
    do {
        guint size = 0;

        if (!cw_scanner_check_thousands(scanner, error) ||
            !cw_scanner_read_count(scanner, CW_MAX_EDGES, _("This heap is too large"), &size,
                                   error))
            return FALSE;
        edges += size;
        if (!cw_read_check_size(scanner, edges, trees->len + 1, error))
            return FALSE;
        g_ptr_array_add(trees, cw_tree_new_string("", size));
    } while (list_continues(scanner));
    return TRUE;
}

static CwTree *read_stirling(CwScanner *scanner, GError **error)
{
    g_autoptr(GArray) dominoes = g_array_new(FALSE, FALSE, sizeof(CwDomino));
    const char *start = scanner->at;

    note_grouping(*scanner);
    do {
        guint32 spot = 0;

        if (!cw_scanner_check_thousands(scanner, error) ||
            !cw_scanner_read_spot(scanner, &spot, error) ||
            !cw_read_check_size(scanner, dominoes->len + 1, 1, error))
            return NULL;
        g_array_append_vals(dominoes, &((CwDomino){spot, spot}), 1);
    } while (list_continues(scanner));
    if (dominoes->len == 1 && g_array_index(dominoes, CwDomino, 0).left > 9) {
        cw_scanner_fail(scanner, start, error,
                        _("Put spaces between the numbers, as in “stirling: 3 1 2”"));
        return NULL;
    }
    return cw_tree_new_from_array(dominoes);
}

/* Whether what comes next belongs to a value that is no string: an arrow, or braces with a bar. */
static gboolean at_value(CwScanner scanner)
{
    gunichar c = cw_scanner_peek(&scanner);

    if (c != '{')
        return c == '^' || c == CW_CHAR_UP || c == CW_CHAR_DOWN || c == CW_CHAR_DOUBLE_UP ||
               c == CW_CHAR_DOUBLE_DOWN || c == CW_CHAR_PLUS_MINUS;
    for (; c != 0 && c != '}' && c != '[' && c != '('; c = cw_scanner_peek(&scanner)) {
        if (c == '|' || c == CW_CHAR_DOUBLE_BAR)
            return TRUE;
        cw_scanner_advance(&scanner);
    }
    return FALSE;
}

static gboolean check_not_value(CwScanner *scanner, GError **error)
{
    cw_scanner_peek(scanner);
    return !at_value(*scanner) ||
           cw_scanner_fail(scanner, scanner->at, error,
                           _("This is a value, not a position; the calculator (calc) reads it"));
}

static CwTree *read_row(CwScanner *scanner, GError **error)
{
    if (accept_keyword(scanner, "stirling"))
        return read_stirling(scanner, error);
    if (cw_read_at_colours(scanner))
        return cw_read_colours(scanner, error);
    if (cw_read_at_dominoes(scanner))
        return cw_read_dominoes(scanner, error);
    return cw_read_string(scanner, error);
}

static gboolean at_row(CwScanner scanner)
{
    return cw_read_at_colours(&scanner) || cw_read_at_dominoes(&scanner) ||
           cw_scanner_peek(&scanner) == '*' || cw_scanner_at_number(&scanner) ||
           accept_keyword(&scanner, "stirling");
}

static CwComponent *read_component(CwScanner *scanner, const CwRuleset *ruleset, GError **error)
{
    gunichar c = cw_scanner_peek(scanner);

    if (!check_not_value(scanner, error))
        return NULL;
    if (cw_scanner_accept_word(scanner, "drawing"))
        return cw_read_drawing(scanner, ruleset, error);
    if (!cw_read_at_colours(scanner) && cw_read_at_edges(scanner))
        return cw_read_edges(scanner, ruleset, error);
    if (at_row(*scanner))
        return cw_tree_as_component(read_row(scanner, error));
    if (c == '[' || c == '(' || c == ':' || cw_char_is_letter(c))
        return cw_read_tree(scanner, ruleset, error);
    cw_scanner_expected(scanner, error, _("a tree, dominoes or a number"));
    return NULL;
}

/* What follows the bracket of Hackenbush("…"). */
static CwComponent *read_quoted(CwScanner *scanner, const CwRuleset *ruleset, GError **error)
{
    if (!cw_scanner_accept(scanner, '"')) {
        cw_scanner_expected(scanner, error, "“\"”");
        return NULL;
    }
    CwScanner inside = *scanner;
    while (cw_scanner_look(scanner) != '"' && cw_scanner_look(scanner) != 0)
        cw_scanner_advance(scanner);
    inside.end = scanner->at;

    g_autoptr(CwComponent) tree = cw_scanner_peek(&inside) ? cw_read_tree(&inside, ruleset, error)
                                                           : ruleset->components->new_empty();
    if (tree && cw_scanner_peek(&inside) != 0)
        cw_scanner_expected(&inside, error, _("B, R or G"));
    else if (tree && !(cw_scanner_accept(scanner, '"') && cw_scanner_accept(scanner, ')')))
        cw_scanner_expected(scanner, error, "“\")”");
    else
        return g_steal_pointer(&tree);
    return NULL;
}

static CwComponent *read_call_or_component(CwScanner *scanner, const CwRuleset *ruleset,
                                           GError **error)
{
    CwScanner start = *scanner;
    const CwRuleset *called = cw_read_call(scanner);
    CwRules named = {NULL, FALSE};

    if (called == ruleset)
        return read_quoted(scanner, ruleset, error);

    CwScanner ahead = start;
    cw_read_rules(&ahead, (CwReading){0}, &named, NULL);
    if (!called && ahead.at == start.at)
        return read_component(scanner, ruleset, error);
    cw_scanner_fail(&start, start.at, error,
                    _("A position has one set of rules: name it once, at the start of the line"));
    return NULL;
}

/* A heap is its own negative. */
static gboolean read_term(CwScanner *scanner, const CwRuleset *ruleset, gboolean negated,
                          GPtrArray *trees, gsize edges, GError **error)
{
    if (accept_keyword(scanner, "nim"))
        return read_heaps(scanner, trees, edges, error);
    g_autoptr(CwComponent) term = read_call_or_component(scanner, ruleset, error);
    if (term)
        g_ptr_array_add(trees, negated ? term->klass->negative(term) : cw_component_ref(term));
    return term != NULL;
}

/* A hyphen may only join: 2-4 may be a domino, 1-1/2 a mixed number, and B-R a string. `term` is
 * where the component before it starts. */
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
    for (gunichar c = cw_scanner_look(&ahead); g_unichar_type(c) == G_UNICODE_OTHER_NUMBER ||
                                               (c && c < 128 && strchr("0123456789_{}'", (int)c));
         c = cw_scanner_look(&ahead))
        cw_scanner_advance(&ahead);
    cw_scanner_accept(&ahead, ':');
    if (cw_scanner_accept(&ahead, '='))
        *scanner = ahead;
}

static gboolean read_terms(CwScanner *scanner, const CwRuleset *ruleset, GPtrArray *trees,
                           GError **error)
{
    gsize edges = 0;
    gboolean negated = FALSE;

    cw_scanner_accept(scanner, '+');
    do {
        guint counted = trees->len;

        if (!cw_scanner_at_number(scanner) && !cw_read_at_dominoes(scanner))
            negated ^= cw_scanner_accept(scanner, '-');
        cw_scanner_peek(scanner);
        const char *term = scanner->at;
        if (!read_term(scanner, ruleset, negated, trees, edges, error))
            return FALSE;
        for (; counted < trees->len; counted++)
            edges += cw_graph_try_cast(trees->pdata[counted])
                         ? cw_graph_try_cast(trees->pdata[counted])->total
                         : cw_component_length(trees->pdata[counted]);
        negated = cw_scanner_peek(scanner) == '-';
        if (!cw_read_check_size(scanner, edges, trees->len, error) ||
            (negated && !check_minus(scanner, term, error)))
            return FALSE;
    } while (cw_scanner_accept(scanner, negated ? '-' : '+'));
    return cw_scanner_peek(scanner) == 0 ||
           (check_not_value(scanner, error) &&
            cw_scanner_expected(scanner, error, _("“+” or the end of the position")));
}

CwPosition *cw_read_sum(CwScanner *scanner, CwReading reading, GError **error)
{
    g_autoptr(GPtrArray) trees = cw_components_new();
    CwRules rules;

    cw_scanner_drop_full_stop(scanner);
    skip_name(scanner);
    if (!cw_read_rules(scanner, reading, &rules, error))
        return NULL;
    skip_name(scanner);
    if (!cw_read_at_signs(scanner))
        return read_terms(scanner, rules.set, trees, error)
                   ? cw_position_new_from_array(rules, trees)
                   : NULL;

    CwTree *string = cw_read_signs(scanner, error);
    return string ? cw_position_new_take(rules, cw_tree_as_component(string)) : NULL;
}

gboolean cw_is_sum(CwScanner scanner)
{
    scanner.notes = NULL;

    g_autoptr(CwPosition) position =
        cw_read_sum(&scanner, (CwReading){.usual = {&cw_hackenbush}}, NULL);
    return position != NULL;
}
