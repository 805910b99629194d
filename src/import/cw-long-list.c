/* A list of dominoes or edges that goes on over several lines. */
#include "cw-import-forms.h"

#include "cw-cells.h"
#include "cw-expression.h"
#include "cw-read-component.h"

/* How many more brackets a line opens than it closes. *last gets its last character. */
static gssize count_open(CwScanner line, gunichar *last)
{
    gssize depth = 0;

    for (gunichar c = cw_scanner_peek(&line); c != 0; c = cw_scanner_peek(&line)) {
        depth += cw_char_is_one_of(c, "([{") - cw_char_is_one_of(c, ")]}");
        *last = c;
        cw_scanner_advance(&line);
    }
    return depth;
}

/* Whether the first line leaves a bracket open that later lines close, as when JSON, Python or
 * Mathematica break a long list. A bracket that a mistake leaves open, in a file of several
 * positions, is not closed later. */
static gboolean is_bracketed(CwScanner line, CwScanner rest)
{
    gunichar last = 0;
    gssize depth = count_open(line, &last);

    if (depth <= 0)
        return FALSE;
    while (cw_scanner_take_filled_line(&rest, &line))
        depth += count_open(line, &last);
    return depth <= 0;
}

/* Whether each line starts with a bracket, and all but the last end with a comma. */
static gboolean is_continued(CwScanner line, CwScanner rest)
{
    gunichar last = 0;

    for (count_open(line, &last); cw_scanner_take_filled_line(&rest, &line);
         count_open(line, &last))
        if (last != ',' || !cw_char_is_one_of(cw_scanner_peek(&line), "([{"))
            return FALSE;
    return TRUE;
}

/* Whether the lines are one edge each, of one graph. If every edge touches the ground they are
 * separate positions instead, unless the read options ask for edges. */
static gboolean is_edge_a_line(CwScanner line, CwScanner rest, const CwReadOptions *options)
{
    gboolean are_positions = options->list != CW_LIST_EDGES;

    do {
        gboolean is_grounded = FALSE;

        if (!cw_read_is_one_edge(line, options, &is_grounded))
            return FALSE;
        are_positions = are_positions && is_grounded;
    } while (cw_scanner_take_filled_line(&rest, &line));
    return !are_positions;
}

static gboolean matches(CwScanner text, const CwReadOptions *options)
{
    CwScanner whole = text;
    CwScanner first;
    CwScanner second;
    CwRules rules;

    if (!cw_scanner_take_filled_line(&text, &first))
        return FALSE;

    CwScanner rest = text;
    if (!cw_scanner_take_filled_line(&text, &second) ||
        !cw_read_rules(&first, (CwReadOptions){0}, &rules, NULL) ||
        !(cw_read_at_dominoes(&first) || cw_read_at_edges(&first, options)))
        return FALSE;
    return is_bracketed(first, rest) || is_edge_a_line(first, rest, options) ||
           (is_continued(first, rest) && !cw_cells_are_padded(whole));
}

/* Reads the list from a copy of the text in which the comments are blank, so that errors keep
 * their places. */
static CwPosition *read_list(CwScanner text, const CwReadOptions *options,
                             G_GNUC_UNUSED char **title, GError **error)
{
    g_autofree char *bare = g_strdup(text.text);
    CwScanner list = cw_scanner_move_to_copy(text, bare);
    CwScanner line;

    while (cw_scanner_take_line(&text, &line)) {
        const char *end = line.end;

        line = cw_scanner_without_comment(line);
        memset(bare + (line.end - text.text), ' ', (gsize)(end - line.end));
    }
    return cw_read_line(&list, *options, NULL, error);
}

const CwImportForm cw_long_list_form = {.matches = matches, .read = read_list};
