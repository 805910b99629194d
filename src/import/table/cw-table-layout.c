#include "cw-table-layout.h"

#include "cw-expression.h"
#include "cw-field.h"
#include <glib/gi18n.h>
#include <string.h>

/* The lines of title and header that may stand above the first domino. */
#define MAX_LINES_ABOVE_DOMINOES 6
#define LONG_ROW_BYTES 1000

static CwScanner scan(CwCell cell)
{
    return (CwScanner){.text = cell.at, .at = cell.at, .end = cell.end};
}

/* A remark may start with a digit, as "2nd try" does, so a cell with two letters is no number. */
gboolean cw_cell_is_numeric(CwCell cell)
{
    CwScanner rest = scan(cell);
    guint letters = 0;

    if (!cw_scanner_at_number(&rest))
        return FALSE;
    for (; cw_scanner_peek(&rest) != 0; cw_scanner_advance(&rest))
        letters += g_unichar_isalpha(cw_scanner_look(&rest)) ? 1 : 0;
    return letters < 2;
}

static gboolean is_plain_number(CwCell cell)
{
    CwScanner rest = scan(cell);
    guint32 spot = 0;

    return cw_scanner_read_spot(&rest, &spot, NULL) && cw_scanner_peek(&rest) == 0;
}

int cw_cells_find(const GArray *cells, CwHeading heading)
{
    int found = -1;

    for (guint i = 0; i < cells->len; i++)
        if (cw_heading_of(cw_cell_at(cells, i)) == heading) {
            if (found >= 0)
                return -1;
            found = (int)i;
        }
    return found;
}

gboolean cw_cells_name_sides(const GArray *cells)
{
    return cw_cells_find(cells, CW_HEADING_LEFT) >= 0 &&
           cw_cells_find(cells, CW_HEADING_RIGHT) >= 0;
}

static gboolean starts_with_two_numbers(CwScanner row, const GArray *cells)
{
    if (cells->len < 2)
        return FALSE;
    CwScanner first = scan(cw_cell_at(cells, 0));
    CwScanner second = scan(cw_cell_at(cells, 1));
    return cw_scanner_at_number(&first) && cw_scanner_at_number(&second) &&
           !cw_scanner_holds_any(scan((CwCell){.at = row.at, .end = second.end}), "([{|+:*\\=");
}

/* With the commas of `nim: 3, 4, 5`, or the bar of `2|4`, a position could pass for a row. */
static gboolean has_two_numbers(CwScanner row, char separator, GArray *cells)
{
    guint numbers = 0;

    cw_cells_split(row, separator, cells);
    if ((separator == ' ' && cw_scanner_holds(cw_scanner_without_comment(row), '\t')) ||
        (cells->len > 0 && cw_scanner_holds_any(scan(cw_cell_at(cells, 0)), "([:")))
        return FALSE;
    for (guint i = 0; i < cells->len && numbers < 2; i++)
        numbers += is_plain_number(cw_cell_at(cells, i)) ? 1 : 0;
    return numbers == 2 && !cw_is_expression(cw_scanner_without_comment(row));
}

/* Whether the numbers start in `row`. Two of them between the separators of a spreadsheet, of
 * Markdown or of LaTeX leave no doubt; any other row needs a second like it, or a header. */
static gboolean is_first_row(CwScanner row, CwScanner rest, char separator, gboolean headed,
                             GArray *cells)
{
    CwScanner next;

    cw_cells_split(row, separator, cells);
    if (strchr("\t;,", separator) && starts_with_two_numbers(row, cells))
        return TRUE;
    return has_two_numbers(row, separator, cells) &&
           (headed || strchr("|&", separator) ||
            (cw_cells_take_row(&rest, &next, NULL) && has_two_numbers(next, separator, cells)));
}

/* Whether the row names both sides, and is no position, as l|r might be. */
static gboolean is_header(CwScanner row, char separator, GArray *cells)
{
    cw_cells_split(row, separator, cells);
    return cw_cells_name_sides(cells) && !cw_is_expression(cw_scanner_without_comment(row));
}

/* After "left,right" the table has begun, whatever follows. */
static gboolean is_sure_header(CwScanner row, CwScanner rest, char separator, GArray *cells)
{
    if (!is_header(row, separator, cells))
        return FALSE;
    CwCell left = cw_cell_at(cells, (guint)cw_cells_find(cells, CW_HEADING_LEFT));
    if (separator == '|') /* Markdown has a rule under its header */
        return strchr("|:-", (int)CLAMP(cw_scanner_peek(&rest), 1, 127)) != NULL;
    return separator != ' ' && left.end - left.at >= (gssize)strlen("left");
}

/* Whether a row is a long list such as (2,4)(7,3)…, which is neither a header nor two numbers, and
 * would be slow to try as either. */
static gboolean is_long_list(CwScanner row)
{
    CwRules rules;

    return row.end - row.at > LONG_ROW_BYTES &&
           cw_read_rules(&row, (CwReadOptions){0}, &rules, NULL) &&
           (cw_scanner_accept(&row, '(') || cw_scanner_accept(&row, '['));
}

static gboolean find_body(CwTableLayout *self, CwScanner text)
{
    g_autoptr(GArray) cells = cw_cells_new();
    CwScanner previous = {.text = text.text, .at = text.at, .end = text.at};
    CwScanner row;

    self->above = text;
    for (guint i = 0; i <= MAX_LINES_ABOVE_DOMINOES && cw_cells_take_row(&text, &row, NULL); i++) {
        for (const char *separator = is_long_list(row) ? "" : CW_SEPARATORS; *separator;
             separator++) {
            gboolean after_header = is_sure_header(row, text, *separator, cells);

            if (after_header || is_first_row(row, text, *separator,
                                             is_header(previous, *separator, cells), cells)) {
                self->separator = *separator;
                self->body = text;
                self->body.at = self->above.end = after_header ? text.at : row.at;
                return TRUE;
            }
        }
        previous = row;
    }
    return FALSE;
}

/* Whether the whole text is like 1,5, which may be a domino or one and a half. */
static gboolean is_lone_decimal(CwScanner scanner)
{
    CW_LOCAL_NUMBER(x);
    g_autofree char *text =
        g_strdelimit(g_strndup(scanner.at, (gsize)(scanner.end - scanner.at)), ",", '.');
    CwScanner pointed = cw_scanner_new(text);

    return cw_scanner_read_number(&pointed, CW_NUMBER_ANYWHERE, x, NULL) &&
           cw_scanner_peek(&pointed) == 0;
}

/* Whether a row is a position and not a title. A title such as "Blue", "G = 1" or "BR-2" may
 * happen to be readable as a position. */
static gboolean is_plainly_position(CwScanner row)
{
    CwScanner whole = row = cw_scanner_without_comment(row);

    cw_scanner_drop_punctuation(&whole);
    return !cw_scanner_holds(row, '=') && whole.end == row.end &&
           !cw_accept_colour(&(CwScanner){.text = row.text, .at = row.at, .end = row.end}, FALSE) &&
           cw_is_expression(row);
}

/* One line such as 1,5 among positions is a mistake there, and does not make them a table. */
static gboolean is_stray_line(const CwTableLayout *self)
{
    CwScanner rest = self->body;
    CwScanner above = self->above;
    CwScanner row;

    cw_cells_take_row(&rest, &row, NULL);
    if (cw_cells_take_row(&rest, &row, NULL))
        return is_plainly_position(row) &&
               !is_plain_number((CwCell){.at = row.at, .end = row.end, .column = 0}) &&
               self->separator != '|';
    while (cw_cells_take_row(&above, &row, NULL))
        if (is_plainly_position(row))
            return TRUE;
    return FALSE;
}

gboolean cw_table_layout_find(CwTableLayout *self, CwScanner text)
{
    *self = (CwTableLayout){.bare = cw_cells_undress_latex(text.text)};
    if (self->bare && find_body(self, cw_scanner_move_to_copy(text, self->bare)) &&
        self->separator == '&')
        return TRUE;
    return find_body(self, text) && !is_lone_decimal(text) && !is_stray_line(self);
}

void cw_table_layout_clear(CwTableLayout *self)
{
    g_free(self->bare);
}

static gboolean are_all_words(const GArray *cells)
{
    for (guint i = 0; i < cells->len; i++) {
        CwScanner cell = scan(cw_cell_at(cells, i));

        if (!g_unichar_isalpha(cw_scanner_peek(&cell)) && !strchr("#\\", *cell.at))
            return FALSE;
    }
    return TRUE;
}

/* Whether a line without the table's separator is two numbers all the same, as "2 4" or "2:4". */
static gboolean is_two_numbers(CwCell cell)
{
    guint runs = 0;

    for (const char *at = cell.at; at < cell.end; at++) {
        if (g_ascii_isalpha(*at))
            return FALSE;
        runs += g_ascii_isdigit(*at) && (at == cell.at || !g_ascii_isdigit(at[-1]));
    }
    return runs == 2;
}

static gboolean read_title(CwScanner row, CwCell cell, char **title, GError **error)
{
    CwScanner text = cw_cell_scanner(&row, cell);

    if (cw_scanner_accept_word(&text, "sep"))
        return TRUE;
    if (is_two_numbers(cell) || (cw_scanner_at_number(&text) && cw_scanner_holds_any(row, "\t;,")))
        return cw_scanner_fail(&row, row.at, error, _("This line of the table needs two spots"));
    if (is_plainly_position(text))
        return cw_scanner_fail(&row, row.at, error,
                               _("This line is a position, but a table of dominoes follows it; "
                                 "put “#” before a title"));
    if (!*title)
        *title = g_strndup(cell.at, (gsize)(cell.end - cell.at));
    return TRUE;
}

static gboolean says_anything(const GArray *cells)
{
    guint known = 0;

    for (guint i = 0; i < cells->len; i++)
        known += cw_heading_of(cw_cell_at(cells, i)) != CW_HEADING_OTHER;
    return known >= 2;
}

gboolean cw_table_layout_read_above(const CwTableLayout *self, GArray *header, char **title,
                                    GError **error)
{
    g_autoptr(GArray) cells = cw_cells_new();
    CwScanner above = self->above;
    CwScanner comment = {0};
    CwScanner row;

    while (cw_cells_take_row(&above, &row, &comment)) {
        cw_cells_split(row, self->separator, cells);
        if (cells->len == 0 && cw_scanner_holds_any(row, "!?/")) /* #N/A or #REF! */
            return cw_scanner_fail(&row, row.at, error,
                                   _("This line of the table needs two spots"));
        if (cells->len == 0)
            continue;
        CwCell all = {.at = cw_cell_at(cells, 0).at,
                      .end = cw_cell_at(cells, cells->len - 1).end,
                      .column = 0};
        /* Between spaces, a title has several cells too. */
        gboolean is_prose = self->separator == ' ' && !says_anything(cells) &&
                            !cw_cell_is_numeric(cw_cell_at(cells, 0)) &&
                            (cells->len > 2 || above.at < above.end);

        if (cells->len == 1 || is_prose) {
            if (!read_title(row, all, title, error))
                return FALSE;
        } else if (are_all_words(cells) || cw_cells_name_sides(cells)) {
            cw_cells_split(row, self->separator, header);
        } else {
            return cw_scanner_fail(&row, row.at, error,
                                   _("This line is neither a header nor two spots"));
        }
    }
    /* NumPy writes its header as a comment, and a header that starts with # looks like one. */
    if (header->len == 0 && comment.text) {
        cw_cells_split(comment, self->separator, cells);
        if ((cells->len <= 3 || *comment.at == self->separator) && says_anything(cells))
            cw_cells_split(comment, self->separator, header);
    }
    return TRUE;
}
