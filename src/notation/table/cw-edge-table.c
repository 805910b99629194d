#include "cw-edge-table.h"

#include "cw-edge-list.h"
#include "cw-read-sum.h"
#include "cw-table-layout.h"
#include <glib/gi18n.h>

/* The lines of title and header that may stand above the first edge; and the longest of all. */
#define MAX_HEADINGS 5
#define MAX_ROW_BYTES 1000

typedef struct {
    char *bare; /* as in CwTableLayout */
    CwScanner body, title;
    char separator;
    guint columns[3]; /* from, to, colour */
    gboolean is_headed;
} Layout;

static void layout_clear(Layout *self)
{
    g_free(self->bare);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Layout, layout_clear)

static gboolean says_colour(CwCell cell)
{
    g_autofree char *word = g_ascii_strdown(cell.at, cell.end - cell.at);

    return strstr(word, "colo") || strstr(word, "couleur") || g_str_equal(word, "cor");
}

/* Takes the columns that a header gives, if it names two ends. A colour that it does not name is
 * next. */
static gboolean read_header(Layout *self, const GArray *cells)
{
    guint ends = 0;
    guint colour = G_MAXUINT;

    for (guint i = 0; i < cells->len; i++) {
        CwCell cell = cw_cell_at(cells, i);
        CwHeading heading = cw_heading_of(cell);

        if (says_colour(cell))
            colour = cell.column;
        else if ((heading == CW_HEADING_VERTEX || heading == CW_HEADING_PARENT) && ends < 2)
            self->columns[ends++] = cell.column;
    }
    self->columns[2] = colour == G_MAXUINT ? self->columns[1] + 1 : colour;
    return ends == 2;
}

/* FALSE if one is missing. */
static gboolean find_fields(const Layout *self, const GArray *cells, CwScanner fields[3])
{
    guint found = 0;

    for (guint i = 0; i < 3 * cells->len; i++)
        if (cw_cell_at(cells, i / 3).column == self->columns[i % 3]) {
            fields[i % 3] = cw_cell_scanner(&self->body, cw_cell_at(cells, i / 3));
            found++;
        }
    return found == 3;
}

/* A colour of one letter could be a heading, as in "i, l, r"; and "e" a note on a domino. */
static gboolean is_sure(const CwScanner fields[3])
{
    return fields[2].end - fields[2].at > 1 ||
           (g_ascii_tolower(*fields[2].at) != 'e' &&
            (g_ascii_isdigit(*fields[0].at) || cw_field_is_ground(fields[0])) &&
            !cw_field_colour(fields[1]));
}

/* Without a header it must be three cells. */
static gboolean is_first_edge(Layout *self, CwScanner row, const GArray *cells)
{
    CwScanner fields[3];

    for (guint i = 0; i < 3 && !self->is_headed && cells->len == 3; i++)
        self->columns[i] = cw_cell_at(cells, i).column;
    if ((!self->is_headed && cells->len != 3) || !find_fields(self, cells, fields) ||
        !cw_field_colour(fields[2]))
        return FALSE;
    g_free(cw_scanner_take_comment(&row));
    return self->is_headed ||
           (is_sure(fields) && strcspn(row.at, "([{:+") >= (gsize)(row.end - row.at) &&
            !cw_is_sum(row));
}

static gboolean names_sides(const GArray *cells)
{
    return cw_cells_find(cells, CW_HEADING_LEFT) >= 0 &&
           cw_cells_find(cells, CW_HEADING_RIGHT) >= 0;
}

/* A line that starts as an edge would, above one that is an edge, is a faulty edge and no title. */
static gboolean find_body(Layout *self, CwScanner text, GArray *cells)
{
    gboolean has_begun = FALSE;
    CwScanner row;

    self->is_headed = FALSE;
    self->title = (CwScanner){0};
    self->body = text;
    for (guint i = 0; i <= MAX_HEADINGS && cw_cells_take_row(&text, &row, NULL) &&
                      row.end - row.at <= MAX_ROW_BYTES;
         i++) {
        cw_cells_split(row, self->separator, cells);
        self->body.at = has_begun ? self->body.at : row.at;
        if (is_first_edge(self, row, cells))
            return TRUE;
        if (names_sides(cells) || cw_is_sum(row))
            return FALSE;
        has_begun = has_begun || self->is_headed || cells->len == 0 ||
                    cw_cell_is_numeric(cw_cell_at(cells, 0)) ||
                    cw_field_is_ground(cw_cell_scanner(&row, cw_cell_at(cells, 0))) ||
                    (cells->len == 3 && cw_cell_is_numeric(cw_cell_at(cells, 1)));
        self->is_headed = self->is_headed || (!has_begun && read_header(self, cells));
        if (cells->len == 1 && i == 0 && !has_begun)
            self->title = cw_cell_scanner(&row, cw_cell_at(cells, 0));
    }
    return FALSE;
}

static gboolean find_layout(Layout *self, CwScanner text)
{
    g_autoptr(GArray) cells = cw_cells_new();

    *self = (Layout){.bare = cw_cells_undress_latex(text.text), .separator = '&'};
    if (self->bare && find_body(self,
                                (CwScanner){self->bare, self->bare + (text.at - text.text),
                                            self->bare + (text.end - text.text), text.notes},
                                cells))
        return TRUE;
    for (const char *separator = CW_SEPARATORS; *separator; separator++) {
        self->separator = *separator;
        if (find_body(self, text, cells))
            return TRUE;
    }
    return FALSE;
}

gboolean cw_is_edge_table(CwScanner text)
{
    g_auto(Layout) layout;

    return find_layout(&layout, text);
}

CwPosition *cw_read_edge_table(CwScanner text, CwRules rules, char **title, GError **error)
{
    g_auto(CwEdgeList) edges = cw_edge_list_new();
    g_autoptr(GArray) cells = cw_cells_new();
    g_auto(Layout) layout;
    CwScanner fields[3];
    CwScanner row;

    find_layout(&layout, text);
    for (CwScanner rest = layout.body; cw_cells_take_row(&rest, &row, NULL);) {
        cw_cells_split(row, layout.separator, cells);
        if (!find_fields(&layout, cells, fields)) {
            cw_scanner_fail(&row, row.at, error,
                            _("This line of the table needs two vertices and a colour"));
            return NULL;
        }
        if (!cw_edge_list_add_fields(&edges, fields, error))
            return NULL;
    }
    CwComponent *component = cw_edge_list_finish(&edges, rules.set, &layout.body, error);
    if (component && title && layout.title.at)
        *title = g_strndup(layout.title.at, (gsize)(layout.title.end - layout.title.at));
    return component ? cw_position_new_take(rules, component) : NULL;
}
