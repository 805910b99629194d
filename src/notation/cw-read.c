#include "cw-read.h"

#include "cw-decode.h"
#include "cw-limits.h"
#include "cw-read-table.h"
#include <glib/gi18n.h>
#include <string.h>

gboolean cw_read_check_size(const CwScanner *scanner, gsize edges, gsize components, GError **error)
{
    g_autoptr(GError) cause = NULL;

    return cw_position_check_size(edges, components, &cause) ||
           cw_scanner_fail_with(scanner, scanner->at, error, cause);
}

/* Moves past "keyword:" if it comes next. */
static gboolean accept_keyword(CwScanner *scanner, const char *keyword)
{
    CwScanner ahead = *scanner;
    gsize length = strlen(keyword);

    cw_scanner_peek(&ahead);
    if ((gsize)(ahead.end - ahead.at) < length ||
        g_ascii_strncasecmp(ahead.at, keyword, length) != 0)
        return FALSE;
    ahead.at += length;
    if (!cw_scanner_accept(&ahead, ':'))
        return FALSE;
    *scanner = ahead;
    return TRUE;
}

/* Whether another number of a list follows, after a comma if there is one. */
static gboolean list_continues(CwScanner *scanner)
{
    return cw_scanner_accept(scanner, ',') || cw_scanner_at_number(scanner);
}

static gboolean read_heaps(CwScanner *scanner, GPtrArray *rows, gsize edges, GError **error)
{
    do {
        guint size = 0;

        if (!cw_scanner_read_count(scanner, CW_MAX_EDGES, _("This heap is too large"), &size,
                                   error))
            return FALSE;
        edges += size;
        if (!cw_read_check_size(scanner, edges, rows->len + 1, error))
            return FALSE;
        g_ptr_array_add(rows, cw_row_new_string("", size));
    } while (list_continues(scanner));
    return TRUE;
}

static CwRow *read_stirling(CwScanner *scanner, GError **error)
{
    g_autoptr(GArray) dominoes = g_array_new(FALSE, FALSE, sizeof(CwDomino));
    const char *start = scanner->at;

    do {
        guint32 spot = 0;

        if (!cw_scanner_read_spot(scanner, &spot, error) ||
            !cw_read_check_size(scanner, dominoes->len + 1, 1, error))
            return NULL;
        g_array_append_vals(dominoes, &((CwDomino){spot, spot}), 1);
    } while (list_continues(scanner));
    if (dominoes->len == 1 && g_array_index(dominoes, CwDomino, 0).left > 9) {
        cw_scanner_fail(scanner, start, error,
                        _("Put spaces between the numbers, as in “stirling: 3 1 2”"));
        return NULL;
    }
    return cw_row_new_from_array(dominoes);
}

/* A number, a nimber, or both: the string with that value. */
static CwRow *read_string(CwScanner *scanner, GError **error)
{
    CW_LOCAL_NUMBER(x);
    CwScanner start = *scanner;
    guint nimber = 0;

    if ((cw_scanner_at_number(scanner) && !cw_scanner_read_number(scanner, x, error)) ||
        !cw_scanner_read_nimber(scanner, &nimber, error))
        return NULL;
    if (cw_scanner_peek(scanner) == ',') {
        cw_scanner_fail(scanner, scanner->at, error,
                        _("This comma is ambiguous: write a domino as (2,4), or a decimal as 2.5"));
        return NULL;
    }
    if (!cw_read_check_size(&start, MIN(cw_number_birthday(x), G_MAXINT) + nimber, 1, error))
        return NULL;
    g_autofree char *signs = cw_number_to_signs(x);
    return cw_row_new_string(signs, nimber);
}

static CwRow *read_component(CwScanner *scanner, GError **error)
{
    gunichar c = cw_scanner_peek(scanner);

    if (accept_keyword(scanner, "stirling"))
        return read_stirling(scanner, error);
    if (cw_read_at_dominoes(scanner))
        return cw_read_dominoes(scanner, error);
    if (c == '*' || cw_scanner_at_number(scanner))
        return read_string(scanner, error);
    if (c == '[' || c == '(' || cw_char_is_letter(c))
        return cw_read_tree(scanner, error);
    cw_scanner_expected(scanner, error, _("a tree, dominoes or a number"));
    return NULL;
}

CwPosition *cw_read_sum(CwScanner *scanner, GError **error)
{
    g_autoptr(GPtrArray) rows = cw_rows_new();
    gsize edges = 0;
    guint counted = 0;

    do {
        if (accept_keyword(scanner, "nim")) {
            if (!read_heaps(scanner, rows, edges, error))
                return NULL;
        } else {
            CwRow *row = read_component(scanner, error);

            if (!row)
                return NULL;
            g_ptr_array_add(rows, row);
        }
        for (; counted < rows->len; counted++)
            edges += ((CwRow *)rows->pdata[counted])->length;
        if (!cw_read_check_size(scanner, edges, rows->len, error))
            return NULL;
    } while (cw_scanner_accept(scanner, '+'));

    if (cw_scanner_peek(scanner) != 0) {
        cw_scanner_expected(scanner, error, _("“+” or the end of the position"));
        return NULL;
    }
    return cw_rows_to_position(rows);
}

/* Leaves out comments. Two lines of a file are two positions, so they must not be read as one,
 * unless the first is clearly unfinished. */
static gboolean narrow_to_position(CwScanner *scanner, GError **error)
{
    CwScanner rest = *scanner;
    CwScanner line;
    gboolean found = FALSE;

    if (cw_read_at_broken_list(*scanner))
        return TRUE;
    while (cw_scanner_take_line(&rest, &line)) {
        g_free(cw_scanner_take_comment(&line));
        if (cw_scanner_peek(&line) == 0)
            continue;
        if (found)
            return cw_scanner_fail(
                &line, line.at, error,
                _("A second position starts here; join components with “+” on one line"));
        found = TRUE;
        *scanner = line;
    }
    return TRUE;
}

CwPosition *cw_read_position(const char *text, GError **error)
{
    g_autofree char *clean = cw_decode(text, strlen(text), error);

    if (!clean)
        return NULL;
    CwScanner scanner = cw_scanner_new(clean);
    if (cw_is_table(scanner))
        return cw_read_table(scanner, NULL, error);
    return narrow_to_position(&scanner, error) ? cw_read_sum(&scanner, error) : NULL;
}
