/* A row of dominoes as a table. It is read as records, one for each domino: its lines or, if it
 * lies on its side, its columns. The header or the first record says which two fields are the
 * spots. */
#include "cw-import-forms.h"

#include "cw-field.h"
#include "cw-limits.h"
#include "cw-read-component.h"
#include "cw-table-layout.h"
#include <glib/gi18n.h>
#include <string.h>

typedef struct {
    CwScanner text;
    const CwReadOptions *options;
    GArray *header;
    GArray *cells;  /* of all records */
    GArray *starts; /* where each record starts in `cells`, and where the last ends */
    guint spots[2]; /* the columns of the left and the right spot */
    gboolean named; /* the header names those two columns */
} Table;

typedef struct {
    const CwCell *cells;
    guint count;
} Record;

static void table_clear(Table *self)
{
    g_array_unref(self->header);
    g_array_unref(self->cells);
    g_array_unref(self->starts);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Table, table_clear)

static guint count_records(const Table *self)
{
    return self->starts->len - 1;
}

static Record record_at(const Table *self, guint index)
{
    const guint *start = &g_array_index(self->starts, guint, index);

    return (Record){.cells = &g_array_index(self->cells, CwCell, start[0]),
                    .count = start[1] - start[0]};
}

static Record header_of(const Table *self)
{
    return (Record){.cells = (CwCell *)self->header->data, .count = self->header->len};
}

static void end_record(Table *self)
{
    g_array_append_val(self->starts, self->cells->len);
}

static gboolean fail(const Table *self, const char *where, GError **error, const char *message)
{
    return cw_scanner_fail(&self->text, where, error, "%s", message);
}

static gboolean read_records(Table *self, char separator, GError **error)
{
    g_autoptr(GArray) cells = cw_cells_new();
    CwScanner rest = self->text;
    CwScanner row;

    end_record(self);
    while (cw_cells_take_row(&rest, &row, NULL)) {
        cw_cells_split(row, separator, cells);
        if (cells->len == 0) /* all of it is something like #N/A */
            g_array_append_vals(cells, &((CwCell){.at = row.at, .end = row.at, .column = 0}), 1);
        g_array_append_vals(self->cells, cells->data, cells->len);
        end_record(self);
        if (!cw_read_check_size(&row, MAX(count_records(self), cells->len - 1), 1, error))
            return FALSE;
        if (self->cells->len > CW_MAX_TABLE_CELLS)
            return cw_scanner_fail(&row, row.at, error,
                                   _("The table is past the limit of %u cells"),
                                   CW_MAX_TABLE_CELLS);
    }
    return count_records(self) > 0 || cw_scanner_expected(&rest, error, _("a domino"));
}

static gboolean read_spot(const Table *self, CwCell cell, guint32 *spot, GError **error)
{
    CwScanner text = cw_cell_scanner(&self->text, cell);

    /* A spreadsheet with decimal commas may write 2 as 2,0. */
    for (gsize zeros = 1; zeros <= 2; zeros++)
        if ((gsize)(text.end - text.at) > zeros + 1 &&
            strncmp(text.end - zeros - 1, ",00", zeros + 1) == 0)
            text.end -= zeros + 1;
    return cw_scanner_read_spot(&text, spot, error) &&
           (cw_scanner_peek(&text) == 0 ||
            fail(self, cell.at, error, _("A spot must be a whole number, in plain digits")));
}

static gboolean refuse_third_spot(const Table *self, CwCell cell, GError **error)
{
    return fail(self, cell.at, error,
                _("A table of dominoes has two columns of spots, but this is a third; name "
                  "them “left” and “right” in a header"));
}

static guint count_numbers(Record record)
{
    guint count = 0;

    for (guint i = 0; i < record.count; i++)
        count += cw_cell_is_numeric(record.cells[i]) ? 1 : 0;
    return count;
}

static const CwCell *find_cell(Record record, guint column)
{
    for (guint i = 0; i < record.count; i++)
        if (record.cells[i].column == column)
            return &record.cells[i];
    return NULL;
}

/* Whether a column numbers the records, from 0 or 1. */
static gboolean is_index(const Table *self, guint column)
{
    guint32 first = 0;

    for (guint i = 0; i < count_records(self); i++) {
        const CwCell *cell = find_cell(record_at(self, i), column);
        guint32 number = 0;

        if (!cell || !read_spot(self, *cell, &number, NULL))
            return FALSE;
        first = i == 0 ? number : first;
        if (first > 1 || number != first + i)
            return FALSE;
    }
    return TRUE;
}

static gboolean has_label(Record record)
{
    return !cw_cell_is_numeric(record.cells[0]);
}

/* Whether each column of the table is a domino. It is if the rows are labelled left and right, or
 * if there are two rows of many spots, perhaps under a row that numbers them. */
static gboolean lies_on_its_side(const Table *self)
{
    guint rows = count_records(self);
    guint length = count_numbers(record_at(self, 0));
    guint sides = 0;

    if (rows < 2 || rows > 3 || self->header->len > 0)
        return FALSE;
    for (guint i = 0; i < rows; i++) {
        Record record = record_at(self, i);
        CwHeading label = has_label(record) ? cw_heading_of(record.cells[0]) : CW_HEADING_OTHER;

        sides += label == CW_HEADING_LEFT || label == CW_HEADING_RIGHT;
        if (count_numbers(record) != length)
            length = 0;
    }
    return sides == 2 || length > rows;
}

/* Makes records of the columns, and a header of the labels. */
static gboolean turn(Table *self, GError **error)
{
    g_autoptr(GArray) cells = g_steal_pointer(&self->cells);
    g_autoptr(GArray) starts = g_steal_pointer(&self->starts);
    const Table lying = {.cells = cells, .starts = starts};
    guint length = record_at(&lying, 0).count - (guint)has_label(record_at(&lying, 0));

    self->cells = cw_cells_new();
    self->starts = g_array_new(FALSE, FALSE, sizeof(guint));
    for (guint row = 0; row < count_records(&lying); row++) {
        Record record = record_at(&lying, row);

        if (record.count - (guint)has_label(record) != length || length == 0)
            return fail(self, record.cells[0].at, error,
                        _("The rows of the table have different lengths"));
        if (has_label(record))
            g_array_append_vals(
                self->header,
                &((CwCell){.at = record.cells[0].at, .end = record.cells[0].end, .column = row}),
                1);
    }
    end_record(self);
    for (guint i = 0; i < length; i++) {
        for (guint row = 0; row < count_records(&lying); row++) {
            Record record = record_at(&lying, row);
            CwCell cell = record.cells[i + (guint)has_label(record)];

            cell.column = row;
            g_array_append_val(self->cells, cell);
        }
        end_record(self);
    }
    return TRUE;
}

static gboolean stand_up(Table *self, GError **error)
{
    Record first = record_at(self, 0);

    if (!lies_on_its_side(self))
        return TRUE;
    if (count_records(self) == 2 && first.count == 3 && !has_label(first) &&
        is_index(self, first.cells[0].column))
        return fail(self, first.cells[0].at, error,
                    _("This is ambiguous: it may be two numbered dominoes, or three in two rows; "
                      "name the columns, or the rows, “left” and “right”"));
    if (!has_label(record_at(self, 1)))
        cw_scanner_note(&self->text, first.cells[0].at,
                        _("Each column was read as a domino, with its left spot above"));
    return turn(self, error);
}

static gboolean has_colour(const Table *self, guint index, guint column)
{
    const CwCell *cell = find_cell(record_at(self, MIN(index, count_records(self) - 1)), column);

    return cell && cw_field_colour(cw_cell_scanner(&self->text, *cell));
}

/* A table with a column of colours, or with a header that names the ends of edges, gets here only
 * if it cannot be read as a graph. */
static gboolean check_not_edges(const Table *self, GError **error)
{
    Record first = record_at(self, 0);
    guint ends = 0;

    if (self->named || self->options->list == CW_LIST_DOMINOES)
        return TRUE;
    for (guint i = 0; i < self->header->len; i++) {
        CwHeading heading = cw_heading_of(cw_cell_at(self->header, i));

        ends += (heading == CW_HEADING_VERTEX) + 2U * (heading == CW_HEADING_PARENT);
    }
    for (guint i = 0; i < first.count; i++) {
        CwHeading note = cw_heading_of(first.cells[i]);
        guint column = first.cells[i].column;

        if (i >= 2 && first.cells[i].end - first.cells[i].at <= (gssize)strlen("green"))
            ends += 2U * (note == CW_HEADING_COLOUR || note == CW_HEADING_LEFT ||
                          note == CW_HEADING_RIGHT);
        ends +=
            2U * (first.count > 3 && has_colour(self, 0, column) && has_colour(self, 1, column));
    }
    return ends < 2 ||
           cw_scanner_fail_as(
               &self->text, self->header->len ? cw_cell_at(self->header, 0).at : first.cells[0].at,
               error, CW_ERROR_LIST,
               _("This is a list of edges, not of dominoes; give it the three columns from, to "
                 "and colour, or name two columns of spots “left” and “right”"));
}

/* Without a header to go by, the spots are the first two numbers after any index. */
static gboolean infer_columns(Table *self, GError **error)
{
    Record first = record_at(self, 0);
    guint numbers = count_numbers(first);
    guint found = 0;

    self->spots[0] = first.cells[0].column;
    self->spots[1] = first.count > 1 ? first.cells[1].column : G_MAXUINT;
    for (guint i = 0, seen = 0; i < first.count && numbers >= 2; i++) {
        if (!cw_cell_is_numeric(first.cells[i]))
            continue;
        if (seen++ == 0 && numbers > 2 && (count_records(self) > 1 || self->header->len > 0) &&
            is_index(self, first.cells[i].column))
            continue;
        if (found == 2)
            return refuse_third_spot(self, first.cells[i], error);
        self->spots[found++] = first.cells[i].column;
    }
    return TRUE;
}

static void note_header(const Table *self)
{
    const CwCell *left = find_cell(header_of(self), self->spots[0]);
    const CwCell *right = find_cell(header_of(self), self->spots[1]);

    if (!left || !right) {
        left = &g_array_index(self->header, CwCell, 0);
        right = &g_array_index(self->header, CwCell, self->header->len - 1);
    }
    g_autofree char *first = cw_excerpt(left->at, left->end);
    g_autofree char *second = cw_excerpt(right->at, right->end);
    cw_scanner_note(&self->text, left->at,
                    _("“%s” was taken as the left spot and “%s” as the right; to choose, name them "
                      "“left” and “right”"),
                    first, second);
}

static gboolean choose_columns(Table *self, char separator, GError **error)
{
    int sides[] = {cw_cells_find(self->header, CW_HEADING_LEFT),
                   cw_cells_find(self->header, CW_HEADING_RIGHT)};
    Record first = record_at(self, 0);

    self->named = sides[0] >= 0 && sides[1] >= 0;
    if (!check_not_edges(self, error))
        return FALSE;
    if (self->named) {
        guint last = cw_cell_at(self->header, self->header->len - 1).column;
        guint columns[] = {cw_cell_at(self->header, (guint)sides[0]).column,
                           cw_cell_at(self->header, (guint)sides[1]).column};
        /* The R language gives its index column no heading, not even an empty one. And spaces
         * between cells also split a heading of several words. */
        gboolean lines_up = first.cells[first.count - 1].column <= last &&
                            (separator != ' ' || first.count == self->header->len);

        if (lines_up && (self->header->len > 2 || first.count > 2)) {
            memcpy(self->spots, columns, sizeof columns);
            return TRUE;
        }
    }
    if (!infer_columns(self, error))
        return FALSE;
    if (self->named && sides[0] > sides[1])
        memcpy(self->spots, (guint[]){self->spots[1], self->spots[0]}, sizeof self->spots);
    else if (!self->named && self->header->len > 1)
        note_header(self);
    return TRUE;
}

/* A number where the first record has none may be a spot that slipped. */
static gboolean check_other_cells(const Table *self, Record record, GError **error)
{
    for (guint i = 0; i < record.count; i++) {
        CwCell cell = record.cells[i];

        if (cell.column == self->spots[0] || cell.column == self->spots[1])
            continue;
        if (i == 0 && cw_heading_of(cell) == CW_HEADING_TOTAL)
            return fail(self, cell.at, error, _("This line is a summary, not a domino"));
        if (cw_cell_is_numeric(cell) && !find_cell(record_at(self, 0), cell.column) &&
            !find_cell(header_of(self), cell.column))
            return refuse_third_spot(self, cell, error);
    }
    return TRUE;
}

static gboolean read_domino(const Table *self, Record record, CwDomino *domino, GError **error)
{
    const char *start = record.cells[0].at;
    const CwCell *left = find_cell(record, self->spots[0]);
    const CwCell *right = find_cell(record, self->spots[1]);
    gboolean swapped = self->spots[0] > self->spots[1];

    /* Two cells need not be in the same columns as those of the first record, as when tabs only
     * align them. */
    if (record.count == 2 && record_at(self, 0).count == 2 && self->header->len <= 2) {
        left = &record.cells[swapped];
        right = &record.cells[!swapped];
    } else if (left && right && !check_other_cells(self, record, error)) {
        return FALSE;
    }
    if (!left || !right)
        return fail(self, start, error, _("This line of the table needs two spots"));
    CwScanner pair =
        cw_cell_scanner(&self->text, (CwCell){.at = start, .end = self->text.end, .column = 0});
    return (record.count > 2 || record.cells[0].end + 1 != record.cells[1].at ||
            cw_scanner_check_thousands(&pair, error)) &&
           read_spot(self, *left, &domino->left, error) &&
           read_spot(self, *right, &domino->right, error);
}

/* Whether a column has words in every record, and so may mean something. A first column whose
 * words all differ does not count, since it only labels the records. */
static gboolean may_have_meaning(const Table *self, guint index)
{
    g_autoptr(GHashTable) words = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    CwCell first = record_at(self, 0).cells[index];

    if (cw_cell_is_numeric(first))
        return FALSE;
    for (guint i = 0; i < count_records(self); i++) {
        const CwCell *cell = find_cell(record_at(self, i), first.column);

        if (!cell)
            return FALSE;
        g_hash_table_add(words, g_strndup(cell->at, (gsize)(cell->end - cell->at)));
    }
    return index > 0 || g_hash_table_size(words) < count_records(self);
}

/* Whether a column gives any domino another colour than its spots do. */
static gboolean contradicts_spots(const Table *self, guint index)
{
    for (guint i = 0; i < count_records(self); i++) {
        Record record = record_at(self, i);
        const CwCell *cell = find_cell(record, record_at(self, 0).cells[index].column);
        CwColour colour = cw_field_colour(cw_cell_scanner(&self->text, *cell));
        CwDomino domino = {0, 0};

        if (colour && read_domino(self, record, &domino, NULL) &&
            colour != cw_domino_colour(domino))
            return TRUE;
    }
    return FALSE;
}

/* The table may be meant as something else, unless the header names the spots and no column
 * contradicts them. */
static void note_doubts(const Table *self)
{
    Record first = record_at(self, 0);

    if (self->options->list == CW_LIST_DOMINOES)
        return;
    for (guint i = 0; i < first.count; i++)
        if (may_have_meaning(self, i) && (!self->named || contradicts_spots(self, i))) {
            g_autofree char *word = cw_excerpt(first.cells[i].at, first.cells[i].end);

            cw_scanner_note_as(
                &self->text, first.cells[i].at, CW_ERROR_LIST,
                _("The table was read as dominoes, and the column with “%s” was left out"), word);
        }

    CwScanner start = cw_cell_scanner(&self->text, first.cells[0]);
    if (!self->named)
        cw_read_note_pairs(&start, self->options);
}

static gboolean matches(CwScanner text, G_GNUC_UNUSED const CwReadOptions *options)
{
    g_auto(CwTableLayout) layout;

    return cw_table_layout_find(&layout, text);
}

static CwPosition *read_table(CwScanner text, const CwReadOptions *options, char **title,
                              GError **error)
{
    g_autoptr(GArray) dominoes = g_array_new(FALSE, FALSE, sizeof(CwDomino));
    g_auto(CwTableLayout) layout;

    cw_table_layout_find(&layout, text);
    g_auto(Table) table = {.text = layout.body,
                           .options = options,
                           .header = cw_cells_new(),
                           .cells = cw_cells_new(),
                           .starts = g_array_new(FALSE, FALSE, sizeof(guint))};
    if (!cw_table_layout_read_above(&layout, table.header, title, error) ||
        !read_records(&table, layout.separator, error) || !stand_up(&table, error) ||
        !choose_columns(&table, layout.separator, error))
        return NULL;
    g_array_set_size(dominoes, count_records(&table));
    for (guint i = 0; i < dominoes->len; i++)
        if (!read_domino(&table, record_at(&table, i), &g_array_index(dominoes, CwDomino, i),
                         error))
            return NULL;
    note_doubts(&table);
    return cw_position_new_take(cw_read_options_rules(*options),
                                cw_tree_as_component(cw_tree_new_from_array(dominoes)));
}

const CwImportForm cw_domino_table_form = {.matches = matches, .read = read_table};
