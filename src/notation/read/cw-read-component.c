/* Telling the forms of a component apart, and reading the forms that start with a keyword. */
#include "cw-read-component.h"

#include "cw-limits.h"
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
    CwScanner ahead = *scanner;

    /* A variable right after a number multiplies the whole list, and one after a minus is taken
     * from it. */
    if (cw_scanner_look(scanner) == CW_CHAR_VARIABLE ||
        (cw_scanner_accept(&ahead, '-') && cw_scanner_peek(&ahead) == CW_CHAR_VARIABLE))
        return FALSE;
    return cw_scanner_accept(scanner, ',') || cw_scanner_at_number(scanner) ||
           cw_scanner_at_count(scanner);
}

static gboolean read_heaps(CwScanner *scanner, GPtrArray *trees, gsize *edges, GError **error)
{
    note_grouping(*scanner);
    do {
        guint size = 0;

        if (!cw_scanner_check_thousands(scanner, error) ||
            !cw_scanner_read_count(scanner, CW_MAX_EDGES, _("This heap is too large"), &size,
                                   error))
            return FALSE;
        *edges += size;
        if (!cw_read_check_size(scanner, *edges, trees->len + 1, error))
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

gboolean cw_read_at_value(CwScanner scanner)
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

gboolean cw_read_refuse_comma(const CwScanner *scanner, GError **error)
{
    return cw_scanner_fail(scanner, scanner->at, error,
                           _("A comma does not join games; for their sum, write “+”"));
}

void cw_read_note_pairs(const CwScanner *start, const CwReadOptions *options)
{
    if (options->list == CW_LIST_UNSAID && cw_read_options_rules(*options).set->has_cycles)
        cw_scanner_note_as(start, start->at, CW_ERROR_LIST,
                           _("These numbers were read as dominoes, not as a list of edges"));
}

static CwTree *read_pairs(CwScanner *scanner, const CwReadOptions *options, GError **error)
{
    CwScanner start = *scanner;
    CwTree *row = cw_read_dominoes(scanner, error);

    /* Tiles, the bar of 2|4, and a row in normal form are dominoes beyond doubt. */
    if (row && start.notes && options->usual.set->has_cycles && strchr("([{", *start.at) &&
        !memchr(start.at, '|', (gsize)(scanner->at - start.at)) && !cw_tree_is_normal(row))
        cw_read_note_pairs(&start, options);
    return row;
}

static CwComponent *read_component(CwScanner *scanner, const CwReadOptions *options,
                                   CwColons *colons, GError **error)
{
    gunichar c = cw_scanner_peek(scanner);

    if (cw_scanner_accept_word(scanner, "drawing"))
        return cw_read_drawing(scanner, options->usual.set, error);
    if (accept_keyword(scanner, "stirling"))
        return cw_tree_as_component(read_stirling(scanner, error));
    if (cw_read_at_edges(scanner, options))
        return cw_read_edges(scanner, options, error);
    if (cw_read_at_colours(scanner))
        return cw_tree_as_component(cw_read_colours(scanner, error));
    if (cw_read_at_dominoes(scanner))
        return cw_tree_as_component(read_pairs(scanner, options, error));

    if (c == '[' || c == '(' || c == ':' || cw_char_is_letter(c))
        return cw_read_tree(scanner, options, colons, error);
    cw_scanner_expected(scanner, error, _("a tree, dominoes or a number"));
    return NULL;
}

CwComponent *cw_read_quoted(CwScanner *scanner, const CwReadOptions *options, GError **error)
{
    if (!cw_scanner_expect(scanner, '"', error))
        return NULL;
    CwScanner inside = cw_scanner_take_until(scanner, "\"");
    g_autoptr(CwComponent) tree =
        cw_scanner_peek(&inside)
            ? cw_read_tree(&inside, options, &(CwColons){.kind = CW_COLONS_ALL_NAMES}, error)
            : options->usual.set->components->new_empty();
    if (tree && cw_scanner_peek(&inside) != 0)
        cw_scanner_expected(&inside, error, _("B, R or G"));
    else if (tree && !(cw_scanner_accept(scanner, '"') && cw_scanner_accept(scanner, ')')))
        cw_scanner_expected(scanner, error, "“\")”");
    else
        return g_steal_pointer(&tree);
    return NULL;
}

gboolean cw_read_components(CwScanner *scanner, const CwReadOptions *options, CwColons *colons,
                            GPtrArray *components, gsize *edges, GError **error)
{
    if (accept_keyword(scanner, "nim"))
        return read_heaps(scanner, components, edges, error);

    CwComponent *component = read_component(scanner, options, colons, error);
    if (!component)
        return FALSE;
    g_ptr_array_add(components, component);

    const CwGraph *graph = cw_graph_try_cast(component);
    *edges += graph ? graph->total : cw_component_length(component);
    return cw_read_check_size(scanner, *edges, components->len, error);
}
