/* A graph as a table with a line for each edge: two vertices and a colour, in any order. */
#include "cw-import-forms.h"

#include "cw-edge-list.h"
#include "cw-expression.h"
#include "cw-field.h"
#include "cw-table-layout.h"
#include <glib/gi18n.h>

/* Characters that occur in positions, and not in a row of a table of edges. */
#define POSITION_MARKS "([{:+"

/* The most lines of title and header that may stand above the first edge. */
#define MAX_LINES_ABOVE_EDGES 5

/* The search for the first edge gives up at a longer line. */
#define MAX_ROW_BYTES 1000

#define NO_COLUMN G_MAXUINT

typedef struct {
    const CwReadOptions *options;
    char *bare; /* as in CwTableLayout */
    CwScanner body, title;
    const char *header; /* where the header is, if it names the ends of the edges */
    guint header_cells;
    char separator;
    guint columns[3];     /* from, to, colour */
    gboolean has_colours; /* the header or the first edge shows that column to hold colours */
} Layout;

static void layout_clear(Layout *self)
{
    g_free(self->bare);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Layout, layout_clear)

static gboolean wants_edges(const Layout *self)
{
    return self->options->list == CW_LIST_EDGES;
}

static CwScanner field_at(const Layout *self, const GArray *cells, guint index)
{
    return cw_cell_scanner(&self->body, cw_cell_at(cells, index));
}

/* Takes the columns from a header, and returns whether it names two ends. If it names no colour,
 * the colour is the column after the second end. */
static gboolean read_header(Layout *self, const GArray *cells)
{
    guint ends = 0;
    guint colour = NO_COLUMN;

    for (guint i = 0; i < cells->len; i++) {
        CwCell cell = cw_cell_at(cells, i);
        CwHeading heading = cw_heading_of(cell);
        gboolean is_side = heading == CW_HEADING_LEFT || heading == CW_HEADING_RIGHT;

        if (cw_field_says_colour(field_at(self, cells, i)))
            colour = cell.column;
        else if (ends < 2 && (heading == CW_HEADING_VERTEX || heading == CW_HEADING_PARENT ||
                              (is_side && wants_edges(self) && cw_cells_name_sides(cells))))
            self->columns[ends++] = cell.column;
    }
    self->has_colours = colour != NO_COLUMN;
    self->columns[2] = colour == NO_COLUMN ? self->columns[1] + 1 : colour;
    self->header_cells = cells->len;
    return ends == 2;
}

/* Finds the two ends and the colour among the cells of a row. FALSE if an end is missing; a
 * missing colour is an empty field. */
static gboolean find_fields(const Layout *self, const GArray *cells, CwScanner fields[3])
{
    guint ends = 0;

    fields[2] = (CwScanner){0};
    for (guint i = 0; i < 3 * cells->len; i++)
        if (cw_cell_at(cells, i / 3).column == self->columns[i % 3]) {
            fields[i % 3] = field_at(self, cells, i / 3);
            ends += i % 3 < 2;
        }
    return ends == 2;
}

/* Whether the cell that starts with a # is meant as the colour of an edge, and is not a comment
 * such as #123, or a row that is commented out, such as #100,101,blue. */
static gboolean is_hex_colour(const Layout *self, const GArray *cells, guint index,
                              gboolean has_columns)
{
    CwCell cell = cw_cell_at(cells, index);
    CwScanner field = field_at(self, cells, index);
    CwScanner after = field;
    guint digits = cw_scanner_skip_hex(&after);

    /* In the column of colours, even one with a digit too few must not be passed over. */
    if (has_columns && self->has_colours)
        return cell.column == self->columns[2] && cells->len > 1 && after.at == after.end;
    if (!cw_field_is_hex(field))
        return FALSE;

    /* Three digits may be a word or a number, but those do not start a row of three cells. */
    gboolean is_sure =
        digits > 3 || cw_field_colour(field) ||
        (index == 0 && self->separator != ' ' && strspn(cell.at + 1, "0123456789") < 3);

    if (has_columns)
        return is_sure && cell.column == self->columns[2];
    return is_sure && cells->len == 3 && (index == 2 || !cw_field_colour(field_at(self, cells, 2)));
}

/* Takes the next row that is no comment, and its cells. FALSE at the end. */
static gboolean take_cells(const Layout *self, gboolean has_columns, CwScanner *text,
                           CwScanner *row, GArray *cells)
{
    while (cw_cells_take_coloured_row(text, row)) {
        CwScanner plain = *row;
        guint hash = 0;

        cw_cells_split_coloured(*row, self->separator, cells);
        while (hash < cells->len && *cw_cell_at(cells, hash).at != '#')
            hash++;
        if (hash == cells->len || is_hex_colour(self, cells, hash, has_columns))
            return TRUE;
        cw_cells_split(*row, self->separator, cells);
        if (cw_cells_take_row(&plain, &(CwScanner){0}, NULL) && (hash > 0 || cells->len > 0))
            return TRUE;
    }
    return FALSE;
}

/* A colour of one letter could be a heading, as in "i, l, r", so then the ends must be plain. */
static gboolean looks_like_edge(const Layout *self, const CwScanner fields[3])
{
    return fields[2].end - fields[2].at > 1 ||
           ((g_ascii_isdigit(*fields[0].at) || cw_field_is_ground(fields[0], self->options)) &&
            !cw_field_colour(fields[1]));
}

/* Whether a doubtful colour is confirmed by the next row. A word before the numbers may be the
 * label of a domino, or of a row of left or right spots, and an "e" or a "v" after them may be a
 * note. Such a word is a colour only if the next row has a colour too, and the two are not just an
 * L and an R. */
static gboolean goes_on_in_colour(const Layout *self, CwScanner first, CwScanner rest)
{
    g_autoptr(GArray) cells = cw_cells_new();
    g_autoptr(GString) letters = g_string_new_len(first.at, first.end - first.at);
    CwScanner fields[3];
    CwScanner row;

    for (guint i = 0; i < 2 && take_cells(self, TRUE, &rest, &row, cells); i++) {
        if (find_fields(self, cells, fields) && cw_field_gives_colour(fields[2]))
            g_string_append_len(letters, fields[2].at, fields[2].end - fields[2].at);
        else if (i == 0)
            return FALSE;
    }
    return g_ascii_strcasecmp(letters->str, "lr") != 0 &&
           g_ascii_strcasecmp(letters->str, "rl") != 0;
}

/* Takes cell `colour` of a row for the colour, and the others for the ends. */
static void choose_columns(Layout *self, const GArray *cells, guint colour)
{
    for (guint i = 0, ends = 0; i < cells->len; i++)
        self->columns[i == colour ? 2 : ends++] = cw_cell_at(cells, i).column;
    if (cells->len == 2)
        self->columns[2] = self->columns[1] + 1;
}

/* Whether a row could be a position, as "B R" or "1 + 2" could. */
static gboolean may_be_position(CwScanner row, const CwScanner *colour)
{
    CwScanner head = row = cw_scanner_without_comment(row);

    if (cw_field_is_attributes(*colour))
        head.end = MIN(colour->at, row.end);
    return cw_scanner_holds_any(head, POSITION_MARKS) || cw_is_expression(row);
}

/* Whether a row names columns, as "a, b, colour" and "id, u, v" do, though b and v are colours. */
static gboolean looks_like_header(Layout self, const GArray *cells)
{
    for (guint i = 0; i < cells->len; i++)
        if (cw_field_says_colour(field_at(&self, cells, i)) &&
            !cw_field_is_attributes(field_at(&self, cells, i)))
            return TRUE;
    return read_header(&self, cells);
}

/* Whether a row is the first edge. Without a header, an edge is two ends and a colour. */
static gboolean is_first_edge(Layout *self, CwScanner row, CwScanner rest, const GArray *cells,
                              gboolean has_begun)
{
    CwScanner fields[3];

    /* A title such as "From head to tail" reads as a header, but has more cells than a row. */
    if (self->header)
        return find_fields(self, cells, fields) &&
               (cw_field_gives_colour(fields[2]) || self->header_cells <= 3 || wants_edges(self));
    for (guint colour = 3; colour-- > 0 && cells->len == 3;) {
        choose_columns(self, cells, colour);
        if (!find_fields(self, cells, fields) || !cw_field_gives_colour(fields[2]))
            continue;

        self->has_colours = TRUE;

        gboolean is_doubtful =
            colour != 2 || (fields[2].end - fields[2].at == 1 && strchr("eEvV", *fields[2].at));
        if (wants_edges(self)
                ? fields[2].end - fields[2].at > 1 || !looks_like_header(*self, cells)
                : looks_like_edge(self, fields) &&
                      (!is_doubtful || (!has_begun && goes_on_in_colour(self, fields[2], rest))))
            return !may_be_position(row, &fields[2]);
    }
    return FALSE;
}

/* Whether a row of two or three cells without a colour is the first edge. It can be only if the
 * read options ask for edges. */
static gboolean is_first_pair(Layout *self, CwScanner row, const GArray *cells)
{
    if (!wants_edges(self) || cells->len < 2 || cells->len > 3 || looks_like_header(*self, cells))
        return FALSE;
    choose_columns(self, cells, 2);
    self->has_colours = FALSE;
    row = cw_scanner_without_comment(row);
    return !cw_scanner_holds_any(row, POSITION_MARKS) &&
           (cells->len == 2 ||
            (cw_cell_is_numeric(cw_cell_at(cells, 0)) && !cw_is_expression(row)));
}

/* A line that starts as an edge would, above one that is an edge, is a faulty edge and no title. */
static gboolean starts_as_edge(const Layout *self, const GArray *cells)
{
    return cells->len == 0 ||
           (cw_cell_is_numeric(cw_cell_at(cells, 0)) && (cells->len > 1 || !wants_edges(self))) ||
           cw_field_is_ground(field_at(self, cells, 0), self->options) ||
           (cells->len == 3 && cw_cell_is_numeric(cw_cell_at(cells, 1)));
}

static gboolean starts_short(CwScanner text)
{
    CwScanner row;

    return !cw_cells_take_row(&text, &row, NULL) || row.end - row.at <= MAX_ROW_BYTES;
}

/* Whether the text has a header for edges, and ends there. */
static gboolean find_lone_header(Layout *self, CwScanner rest, gboolean has_begun)
{
    self->body = rest;
    return self->header && !has_begun && (self->has_colours || self->header_cells <= 3) &&
           !cw_cells_take_row(&rest, &(CwScanner){0}, NULL);
}

static gboolean find_body(Layout *self, CwScanner text, GArray *cells)
{
    gboolean has_begun = FALSE;
    CwScanner row;

    self->header = NULL;
    self->title = (CwScanner){0};
    self->body = text;
    for (guint i = 0; i <= MAX_LINES_ABOVE_EDGES && starts_short(text) &&
                      take_cells(self, self->header != NULL, &text, &row, cells);
         i++) {
        self->body.at = has_begun ? self->body.at : row.at;
        if (is_first_edge(self, row, text, cells, has_begun))
            return TRUE;
        if (!wants_edges(self) && (cw_cells_name_sides(cells) || cw_is_expression(row)))
            return FALSE;
        if (self->header || starts_as_edge(self, cells))
            has_begun = TRUE;
        else if (!has_begun && read_header(self, cells))
            self->header = row.at;
        if (!self->header && is_first_pair(self, row, cells))
            return TRUE;
        if (cells->len == 1 && i == 0 && !has_begun && !cw_cell_is_numeric(cw_cell_at(cells, 0)))
            self->title = field_at(self, cells, 0);
    }
    return find_lone_header(self, text, has_begun);
}

static gboolean find_layout(Layout *self, CwScanner text, const CwReadOptions *options)
{
    g_autoptr(GArray) cells = cw_cells_new();

    *self =
        (Layout){.options = options, .bare = cw_cells_undress_latex(text.text), .separator = '&'};
    if (self->bare && find_body(self, cw_scanner_move_to_copy(text, self->bare), cells))
        return TRUE;
    for (const char *separator = CW_SEPARATORS; *separator; separator++) {
        self->separator = *separator;
        if (find_body(self, text, cells))
            return TRUE;
    }
    return FALSE;
}

static gboolean matches(CwScanner text, const CwReadOptions *options)
{
    g_auto(Layout) layout = {0};

    return options->list != CW_LIST_DOMINOES && find_layout(&layout, text, options);
}

static gboolean read_edge(const Layout *self, CwScanner row, const GArray *cells, CwEdgeList *edges,
                          GError **error)
{
    CwScanner fields[3];

    if (!find_fields(self, cells, fields) ||
        (!fields[2].at && !wants_edges(self) && edges->strokes->len > 0))
        return cw_scanner_fail(&row, row.at, error,
                               wants_edges(self)
                                   ? _("This line of the table needs two vertices")
                                   : _("This line of the table needs two vertices and a colour"));
    if (!fields[2].at && !wants_edges(self))
        return cw_scanner_fail_as(&row, self->header ? self->header : row.at, error, CW_ERROR_LIST,
                                  _("This is a list of edges, but it gives them no colours"));
    return cw_edge_list_add_fields(edges, fields, error);
}

/* Adds a note for a cell of a row that is not read, and returns whether there is one. A first cell
 * before the ends only labels the row. */
static gboolean note_unread(const Layout *self, const GArray *cells)
{
    for (guint i = 1; i < cells->len; i++) {
        CwCell cell = cw_cell_at(cells, i);

        if (cell.column == self->columns[0] || cell.column == self->columns[1] ||
            cell.column == self->columns[2])
            continue;

        g_autofree char *word = cw_excerpt(cell.at, cell.end);

        cw_scanner_note(&self->body, cell.at,
                        _("The table was read as edges, and the column with “%s” was left out"),
                        word);
        return TRUE;
    }
    return FALSE;
}

static CwPosition *read_table(CwScanner text, const CwReadOptions *options, char **title,
                              GError **error)
{
    g_auto(CwEdgeList) edges = cw_edge_list_new(options);
    g_autoptr(GArray) cells = cw_cells_new();
    g_auto(Layout) layout;
    gboolean has_noted = FALSE;
    CwScanner row;

    find_layout(&layout, text, options);
    for (CwScanner rest = layout.body; take_cells(&layout, TRUE, &rest, &row, cells);) {
        if (!read_edge(&layout, row, cells, &edges, error))
            return NULL;
        has_noted = has_noted || note_unread(&layout, cells);
    }
    if (edges.strokes->len == 0) {
        cw_scanner_fail(&layout.body, layout.header, error,
                        _("This table of edges has a header, but no rows"));
        return NULL;
    }

    CwComponent *component = cw_edge_list_finish(&edges, &layout.body, error);
    if (component && layout.title.at)
        *title = g_strndup(layout.title.at, (gsize)(layout.title.end - layout.title.at));
    return component ? cw_position_new_take(cw_read_options_rules(*options), component) : NULL;
}

const CwImportForm cw_edge_table_form = {.matches = matches, .read = read_table};
