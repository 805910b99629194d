#include "cw-cells.h"

#include "cw-field.h"
#include "cw-limits.h"
#include <string.h>

/* What LaTeX's \\ becomes: the end of a row that is not the end of a line. */
#define ROW_END '\v'

GArray *cw_cells_new(void)
{
    return g_array_new(FALSE, FALSE, sizeof(CwCell));
}

/* The end of the row that comes next. A line break inside a quoted cell, as a spreadsheet writes
 * one, does not end the row. */
static const char *find_row_end(const CwScanner *text)
{
    static const char MARKS[] = {'"', '\n', ROW_END, 0};

    for (const char *at = text->at + strcspn(text->at, MARKS); at < text->end;
         at += 1 + strcspn(at + 1, MARKS)) {
        if (*at != '"')
            return at;
        if (at > text->at && !strchr("\t;,", at[-1]))
            continue;
        const char *closing = at + 1;
        while (closing < text->end && (*closing != '"' || closing[1] == '"'))
            closing += *closing == '"' ? 2 : 1;
        if (closing < text->end && strchr("\t;,\n", closing[1]))
            at = closing;
    }
    return text->end;
}

static gboolean holds_only(CwScanner row, const char *characters)
{
    while (cw_scanner_accept_one_of(&row, characters))
        continue;
    return cw_scanner_peek(&row) == 0;
}

/* Whether a row is only a ruled line. A dash in a cell of its own may stand for a missing spot, so
 * outside Markdown a rule needs three dashes. */
static gboolean is_rule(const CwScanner *row)
{
    if (cw_scanner_starts_with(row, "```")) /* Markdown's fence around a block */
        return TRUE;
    return holds_only(*row, "|:-+=") &&
           (g_strstr_len(row->at, row->end - row->at, "---") ||
            g_strstr_len(row->at, row->end - row->at, "===") ||
            (memchr(row->at, '|', (gsize)(row->end - row->at)) && holds_only(*row, "|:-")));
}

/* Whether this # heads a column of numbers. */
static gboolean is_number_sign(const char *mark, const char *end)
{
    const char *next = mark + 1 + strspn(mark + 1, " ");

    return next + 1 < end && strchr("\t;,|&", *next) && strspn(next, "\t;, ") < (gsize)(end - next);
}

/* A # starts a comment, but #N/A and #REF! are what a spreadsheet has in place of a number. */
static gboolean is_comment(const CwScanner *row)
{
    gboolean is_failure = row->end - row->at > 3 && g_ascii_isupper(row->at[1]) &&
                          !g_ascii_islower(row->at[2]) &&
                          strcspn(row->at, "\t;,") < (gsize)(row->end - row->at);

    return cw_scanner_look(row) == '#' && !is_failure;
}

static gboolean at_hex(CwScanner row)
{
    return cw_scanner_skip_hex(&row) > 0;
}

static gboolean take_row(CwScanner *text, CwScanner *row, CwScanner *comment, gboolean has_colours)
{
    while (text->at < text->end) {
        *row = (CwScanner){
            .text = text->text, .at = text->at, .end = find_row_end(text), .notes = text->notes};
        text->at = row->end + (row->end < text->end);

        CwScanner rest = *row;
        while (cw_scanner_accept_one_of(&rest, ",;\""))
            continue;
        if ((has_colours && at_hex(rest)) ||
            (!is_comment(&rest) && cw_scanner_peek(&rest) != 0 && !is_rule(&rest)))
            return TRUE;
        if (comment && cw_scanner_accept(&rest, '#'))
            *comment = rest;
    }
    return FALSE;
}

gboolean cw_cells_take_row(CwScanner *text, CwScanner *row, CwScanner *comment)
{
    return take_row(text, row, comment, FALSE);
}

gboolean cw_cells_take_coloured_row(CwScanner *text, CwScanner *row)
{
    return take_row(text, row, NULL, TRUE);
}

static CwScanner trim(CwScanner cell)
{
    cw_scanner_peek(&cell);
    while (cell.end > cell.at && g_ascii_isspace(cell.end[-1]))
        cell.end--;
    cell.at += cw_scanner_starts_with(&cell, "\\#"); /* LaTeX's # */
    while (cell.end - cell.at >= 2 && strchr("\"'*`", *cell.at) && cell.end[-1] == *cell.at) {
        cell.at++;
        cell.end--;
    }
    return cell;
}

/* networkx does not quote {'color': 'red', 'weight': 2}, which is one cell all the same. */
static void skip_attributes(CwScanner *row)
{
    const char *opening = row->at + (*row->at == ' ');

    if (opening >= row->end || *opening != '{' || !cw_field_is_attributes(*row))
        return;

    const char *closing = memchr(opening, '}', (gsize)(row->end - opening));
    row->at = closing ? closing : row->end;
}

static void split(CwScanner row, char separator, gboolean has_colours, GArray *cells)
{
    g_array_set_size(cells, 0);
    for (guint column = 0; row.at < row.end && cells->len <= CW_MAX_EDGES + 1; column++) {
        CwScanner cell = row;
        gboolean quoted = FALSE;

        skip_attributes(&row);
        for (; row.at < row.end && (quoted || *row.at != separator); row.at++) {
            quoted ^= *row.at == '"';
            if (!quoted && *row.at == '#' && !is_number_sign(row.at, row.end) &&
                !(has_colours && row.at <= cell.at + strspn(cell.at, " \t`*'\\") && at_hex(row))) {
                row.end = row.at;
                break;
            }
        }
        cell.end = row.at;
        row.at += row.at < row.end;
        cell = trim(cell);
        if (cw_scanner_peek(&cell) != 0)
            g_array_append_vals(cells,
                                &((CwCell){.at = cell.at,
                                           .end = cell.end,
                                           .column = separator == ' ' ? cells->len : column}),
                                1);
    }
}

void cw_cells_split(CwScanner row, char separator, GArray *cells)
{
    split(row, separator, FALSE, cells);
}

void cw_cells_split_coloured(CwScanner row, char separator, GArray *cells)
{
    split(row, separator, TRUE, cells);
}

gboolean cw_cells_are_padded(CwScanner scanner)
{
    gssize width = -1;
    gboolean any_full = FALSE;
    CwScanner line;

    if (scanner.at > scanner.text)
        return strchr(",;", scanner.at[-2]) != NULL;
    while (cw_scanner_take_line(&scanner, &line)) {
        gssize separators = 0;

        for (const char *at = line.at; at < line.end; at++)
            separators += *at == ',' || *at == ';';
        if (separators == 0 || (width >= 0 && separators != width))
            return FALSE;
        width = separators;
        any_full = any_full || !strchr(",;", line.end[-1]);
    }
    return any_full;
}

static void blank(char *text, const GMatchInfo *match)
{
    int start = 0;
    int end = 0;

    g_match_info_fetch_pos(match, 0, &start, &end);
    gboolean ends_row = strncmp(text + start, "\\\\", 2) == 0;
    for (int i = start; i < end; i++)
        text[i] = text[i] == '\n' ? '\n' : ' ';
    if (ends_row)
        text[start] = ROW_END;
}

char *cw_cells_undress_latex(const char *text)
{
    if (!strchr(text, '&') || (!strstr(text, "\\\\") && !strstr(text, "\\begin")))
        return NULL;

    char *bare = g_strdup(text);
    g_autoptr(GMatchInfo) match = NULL;
    g_autoptr(GRegex) dress = g_regex_new(
        "\\\\\\\\\\*?(\\[[^]]*\\])? | (?<!\\\\)%.* | \\\\[][]"
        "| \\\\(begin|end|caption|label|cline|cmidrule) (\\([lr]+\\))?"
        "  ( \\[[^]]*\\] | (?<group>\\{ (?:[^{}]++|(?&group))*+ \\}) )*"
        "| "
        "\\\\(hline|toprule|midrule|bottomrule|addlinespace|centering|small|left[(\\[]|right[])])",
        G_REGEX_EXTENDED | G_REGEX_RAW, 0, NULL);

    for (g_regex_match(dress, text, 0, &match); g_match_info_matches(match);
         g_match_info_next(match, NULL))
        blank(bare, match);
    return bare;
}
