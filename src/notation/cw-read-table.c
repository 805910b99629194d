#include "cw-read-table.h"

#include <glib/gi18n.h>
#include <string.h>

/* The lines of title and header that may stand above the first domino. */
#define MAX_HEADINGS 6

/* The first cells of a line that are not empty. */
typedef struct {
    guint count;
    CwScanner cells[3];
    guint columns[3];
} Line;

static gboolean holds_any(const CwScanner *line, const char *characters)
{
    for (const char *at = line->at; at < line->end; at++)
        if (strchr(characters, *at))
            return TRUE;
    return FALSE;
}

static Line split(CwScanner text, char separator)
{
    Line line = {0};

    for (guint column = 0; text.at < text.end && line.count < G_N_ELEMENTS(line.cells); column++) {
        CwScanner cell = text;
        gboolean quoted = FALSE;

        for (; text.at < text.end && (quoted || *text.at != separator); text.at++)
            quoted ^= *text.at == '"';
        cell.end = text.at;
        text.at += text.at < text.end;
        cw_scanner_peek(&cell);
        while (cell.end > cell.at && g_ascii_isspace(cell.end[-1]))
            cell.end--;
        if (cell.end - cell.at >= 2 && (*cell.at == '"' || *cell.at == '\'') &&
            cell.end[-1] == *cell.at) {
            cell.at++;
            cell.end--;
        }
        if (cw_scanner_peek(&cell) != 0) {
            line.cells[line.count] = cell;
            line.columns[line.count++] = column;
        }
    }
    return line;
}

static gboolean starts_with_word(const CwScanner *cell, const char *word)
{
    gsize length = strlen(word);
    gsize size = (gsize)(cell->end - cell->at);

    return size >= length && g_ascii_strncasecmp(cell->at, word, length) == 0 &&
           (size == length || !g_ascii_isalpha(cell->at[length]));
}

/* +1 for a header that names the left spot and then the right, −1 for the reverse, and else 0. */
static int header_order(const Line *line, const char *left, const char *right)
{
    if (line->count < 2)
        return 0;
    return (starts_with_word(&line->cells[0], left) && starts_with_word(&line->cells[1], right)) -
           (starts_with_word(&line->cells[0], right) && starts_with_word(&line->cells[1], left));
}

/* A # starts a comment, but #N/A and #REF! are what a spreadsheet has in place of a number. */
static gboolean is_comment(const CwScanner *line)
{
    return cw_scanner_look(line) == '#' &&
           !(line->end - line->at > 3 && g_ascii_isupper(line->at[1]) &&
             !g_ascii_islower(line->at[2]) && holds_any(line, "\t;,"));
}

static gboolean next_line(CwScanner *scanner, CwScanner *line)
{
    while (cw_scanner_take_line(scanner, line)) {
        CwScanner ahead = *line;

        while (cw_scanner_accept(&ahead, ',') || cw_scanner_accept(&ahead, ';') ||
               cw_scanner_accept(&ahead, '"'))
            continue;
        if (cw_scanner_peek(&ahead) != 0 && !is_comment(&ahead))
            return TRUE;
    }
    return FALSE;
}

/* Moves to the first line with two numbers, or past a header that leaves no doubt. Returns the
 * separator there, or 0 if there is no such line. */
static char find_first_domino(CwScanner *scanner)
{
    CwScanner text;

    for (guint i = 0; i <= MAX_HEADINGS && next_line(scanner, &text); i++) {
        g_free(cw_scanner_take_comment(&text));
        for (const char *separator = "\t;,"; *separator; separator++) {
            Line line = split(text, *separator);

            if (header_order(&line, "left", "right") != 0)
                return *separator;
            if (line.count >= 2 && cw_scanner_at_number(&line.cells[0]) &&
                cw_scanner_at_number(&line.cells[1]) && !holds_any(&text, "([|+:*\\")) {
                scanner->at = text.at;
                return *separator;
            }
        }
    }
    return 0;
}

/* Alone, 1,5 may be a domino or one and a half. */
static gboolean is_lone_decimal(CwScanner scanner)
{
    CW_LOCAL_NUMBER(x);
    g_autofree char *text =
        g_strdelimit(g_strndup(scanner.at, (gsize)(scanner.end - scanner.at)), ",", '.');
    CwScanner pointed = cw_scanner_new(text);

    return cw_scanner_read_number(&pointed, x, NULL) && cw_scanner_peek(&pointed) == 0;
}

gboolean cw_is_table(CwScanner scanner)
{
    CwScanner table = scanner;

    return find_first_domino(&table) && !is_lone_decimal(scanner);
}

static gboolean could_be_header(const Line *line)
{
    for (guint i = 0; i < line->count; i++)
        if (!g_unichar_isalpha(cw_scanner_look(&line->cells[i])))
            return FALSE;
    return TRUE;
}

/* Reads what stands above the dominoes. A header may say that the right spot comes first. Anything
 * that might be a faulty domino is refused, for skipping it would change the row. */
static gboolean read_headings(CwScanner scanner, char separator, char **title, gboolean *swapped,
                              GError **error)
{
    CwScanner text;

    while (next_line(&scanner, &text)) {
        Line line = split(text, separator);
        CwScanner first = line.cells[0];

        if (line.count == 0 || starts_with_word(&first, "sep"))
            continue;
        if (line.count == 1 && cw_scanner_at_number(&first) && holds_any(&text, "\t;,"))
            return cw_scanner_fail(&text, text.at, error,
                                   _("This line of the table needs two spots"));
        if (line.count >= 2 && !could_be_header(&line))
            return cw_scanner_fail(&text, text.at, error,
                                   _("This line is neither a header nor two spots"));
        if (line.count >= 2) {
            *swapped = header_order(&line, "left", "right") + header_order(&line, "l", "r") < 0;
            continue;
        }
        g_autoptr(CwPosition) position = cw_read_sum(&first, NULL);
        if (position)
            return cw_scanner_fail(&text, text.at, error,
                                   _("This line is a position, but a table of dominoes follows it; "
                                     "put “#” before a title"));
        if (!*title)
            *title = g_strndup(line.cells[0].at, (gsize)(line.cells[0].end - line.cells[0].at));
    }
    return TRUE;
}

static gboolean read_cell(CwScanner cell, guint32 *spot, GError **error)
{
    const char *start = cell.at;

    /* A spreadsheet with decimal commas may write 2 as 2,0. */
    for (gsize zeros = 1; zeros <= 2; zeros++)
        if ((gsize)(cell.end - cell.at) > zeros + 1 &&
            strncmp(cell.end - zeros - 1, ",00", zeros + 1) == 0)
            cell.end -= zeros + 1;
    return cw_scanner_read_spot(&cell, spot, error) &&
           (cw_scanner_peek(&cell) == 0 ||
            cw_scanner_fail(&cell, start, error,
                            _("A spot must be a whole number, in plain digits")));
}

static gboolean read_line(CwScanner text, char separator, CwDomino *domino, GError **error)
{
    g_free(cw_scanner_take_comment(&text));
    Line line = split(text, separator);

    if (line.count > 2)
        return cw_scanner_fail(&text, line.cells[2].at, error,
                               _("A table of dominoes has two columns, but this is a third"));
    if (line.count < 2)
        return cw_scanner_fail(&text, text.at, error, _("This line of the table needs two spots"));
    return read_cell(line.cells[0], &domino->left, error) &&
           read_cell(line.cells[1], &domino->right, error);
}

CwPosition *cw_read_table(CwScanner scanner, char **title, GError **error)
{
    g_autoptr(GArray) dominoes = g_array_new(FALSE, FALSE, sizeof(CwDomino));
    g_autofree char *heading = NULL;
    CwScanner headings = scanner;
    CwScanner line;
    char separator = find_first_domino(&scanner);
    gboolean swapped = FALSE;

    headings.end = scanner.at;
    if (!read_headings(headings, separator, &heading, &swapped, error))
        return NULL;
    while (next_line(&scanner, &line)) {
        CwDomino domino = {0, 0};

        if (!read_line(line, separator, &domino, error) ||
            !cw_read_check_size(&line, dominoes->len + 1, 1, error))
            return NULL;
        if (swapped)
            domino = (CwDomino){domino.right, domino.left};
        g_array_append_val(dominoes, domino);
    }
    if (dominoes->len == 0) {
        cw_scanner_expected(&scanner, error, _("a domino"));
        return NULL;
    }
    if (title)
        *title = g_steal_pointer(&heading);
    return cw_position_new_take(cw_row_new_from_array(dominoes));
}
