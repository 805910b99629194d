/* The cells of a family as a table. */
#include "cw-tabulation.h"
#include "cw-tex.h"

#include <glib/gi18n.h>
#include <string.h>

/* A longer cell does not widen its column. */
#define MAX_ALIGNED 40U
/* A grid may have so many places for each of its cells. */
#define MAX_PLACES_PER_CELL 3U
/* The longest string that every spreadsheet takes in a formula. */
#define MAX_FORMULA_STRING 255U

static const CwTabulationCell *cell_at(const CwTabulation *self, guint index)
{
    return &g_array_index(self->cells, CwTabulationCell, index);
}

/* What puts the column of a cell in order: its second variable if that is a whole number, and
 * otherwise the place of that in its range. */
static gint rank_column(const CwTabulation *self, const CwTabulationCell *cell)
{
    return self->is_whole[1] ? (gint)g_ascii_strtoll(cell->at[1], NULL, 10)
                             : (gint)cell->key.indices[1];
}

static int compare_ranks(gconstpointer a, gconstpointer b)
{
    return (GPOINTER_TO_INT(a) > GPOINTER_TO_INT(b)) - (GPOINTER_TO_INT(a) < GPOINTER_TO_INT(b));
}

static gboolean starts_row(const CwTabulation *self, guint index)
{
    return index == 0 ||
           cell_at(self, index)->key.indices[0] != cell_at(self, index - 1)->key.indices[0];
}

static void lay_out_grid(CwTabulation *self)
{
    g_autoptr(GTree) ranks = g_tree_new(compare_ranks);
    guint rows = 1;
    guint columns = 1;

    for (guint i = 0; i < self->cells->len; i++) {
        rows += (guint)starts_row(self, i);
        g_tree_insert(ranks, GINT_TO_POINTER(rank_column(self, cell_at(self, i))), NULL);
    }
    for (GTreeNode *node = g_tree_node_first(ranks); node; node = g_tree_node_next(node))
        g_tree_insert(ranks, g_tree_node_key(node), GUINT_TO_POINTER(columns++));
    if ((guint64)(rows - 1) * (columns - 1) > (guint64)MAX_PLACES_PER_CELL * self->cells->len)
        return;
    self->rows = rows;
    self->columns = columns;
    self->grid = (const CwTabulationCell **)g_new0(gpointer, (gsize)rows * columns);
    for (gsize i = 0, row = 0; i < self->cells->len; i++) {
        const CwTabulationCell *cell = cell_at(self, (guint)i);
        guint column =
            GPOINTER_TO_UINT(g_tree_lookup(ranks, GINT_TO_POINTER(rank_column(self, cell))));

        row += (gsize)starts_row(self, (guint)i);
        self->grid[row * columns + column] = self->grid[row * columns] = self->grid[column] = cell;
    }
}

void cw_tabulation_lay_out(CwTabulation *self, const CwFamily *family)
{
    self->dimensions = family->dimensions;
    for (guint i = 0; i < family->dimensions; i++) {
        self->names[i] = family->variables[i].name;
        self->is_whole[i] = family->variables[i].kind == CW_RANGE_WHOLE;
    }
    self->rows = 1 + self->cells->len;
    self->columns = 1 + self->dimensions;
    if (self->dimensions == 2 && self->cells->len > 0 &&
        (self->is_whole[1] || !family->variables[1].is_dependent))
        lay_out_grid(self);
}

const CwTabulationCell *cw_tabulation_cell(const CwTabulation *self, guint row, guint column)
{
    if (cw_tabulation_is_heading(self, row, column))
        return NULL;
    return self->grid ? self->grid[row * self->columns + column] : cell_at(self, row - 1);
}

/* A heading with the name of a variable, what that stands for in a cell, or both. */
static char *write_heading(const CwTabulation *self, guint variable, gboolean is_named,
                           const CwTabulationCell *cell, gboolean as_tex)
{
    g_autofree char *text =
        g_strconcat(is_named ? self->names[variable] : "", is_named && cell ? " = " : "",
                    cell ? cell->at[variable] : "", NULL);

    if (!as_tex)
        return g_steal_pointer(&text);
    return cell && !self->is_whole[variable]
               ? cw_tex_quote(text)
               : g_strconcat("$", g_strdelimit(text, "_", ' '), "$", NULL);
}

char *cw_tabulation_text(const CwTabulation *self, guint row, guint column, gboolean as_tex)
{
    const CwTabulationCell *cell = cw_tabulation_cell(self, row, column);

    if (cell)
        return g_strdup(cell->error ? (as_tex ? "?" : "unknown")
                        : as_tex    ? cell->tex
                                    : cell->shown);
    if (!cw_tabulation_is_heading(self, row, column))
        return g_strdup("");
    if (self->grid)
        return write_heading(self, column > 0, row == 0, self->grid[row * self->columns + column],
                             as_tex);
    if (column == self->dimensions)
        return g_strdup(cw_sort_key(self->cells->len ? cell_at(self, 0)->sort : CW_SORT_GAME));
    return write_heading(self, column, row == 0, row ? cell_at(self, row - 1) : NULL, as_tex);
}

/* Appends ="text", quoted as a field of CSV. A spreadsheet takes 1/2 for a date and -1*2 for a
 * formula even in quotes, but it leaves the result of a formula as it is. */
static void append_as_formula(GString *text, const char *cell)
{
    gsize length = strlen(cell);

    for (gsize at = 0; at < length; at += MAX_FORMULA_STRING)
        g_string_append_printf(text, "%s\"\"%.*s\"\"", at == 0 ? "\"=" : "&",
                               (int)MAX_FORMULA_STRING, cell + at);
    g_string_append(text, length > 0 ? "\"" : "");
}

static void append_cell(GString *text, const char *cell, CwTabulationFormat format, gsize width)
{
    g_autofree char *latex = format == CW_TABULATION_LATEX ? cw_tex_to_latex(cell) : NULL;

    if (latex)
        g_string_append(text, latex);
    else if (format == CW_TABULATION_SPREADSHEET || format == CW_TABULATION_CLIPBOARD)
        append_as_formula(text, cell);
    else if (format == CW_TABULATION_CSV)
        g_string_append_printf(text, strpbrk(cell, ",;") ? "\"%s\"" : "%s", cell);
    else
        g_string_append_printf(text, "%-*s", (int)width, cell);
}

char *cw_tabulation_write(const CwTabulation *self, CwTabulationFormat format)
{
    static const char *const BETWEEN[] = {[CW_TABULATION_ALIGNED] = "  ",
                                          [CW_TABULATION_CSV] = ",",
                                          [CW_TABULATION_LATEX] = " & ",
                                          [CW_TABULATION_SPREADSHEET] = ",",
                                          [CW_TABULATION_CLIPBOARD] = "\t"};
    guint rows = self->rows;
    guint columns = self->columns;
    g_autofree gsize *widths = g_new0(gsize, columns);
    g_autofree char *others = g_strnfill(columns - 1, 'c');
    gboolean is_latex = format == CW_TABULATION_LATEX;
    GString *text = g_string_new(NULL);

    for (guint i = 0; format == CW_TABULATION_ALIGNED && i < rows * columns; i++) {
        g_autofree char *cell = cw_tabulation_text(self, i / columns, i % columns, FALSE);

        if (i % columns + 1 < columns && strlen(cell) <= MAX_ALIGNED)
            widths[i % columns] = MAX(widths[i % columns], strlen(cell));
    }
    if (is_latex)
        g_string_printf(text, "\\begin{tabular}{r|%s}\n", others);
    for (guint i = 0; i < rows * columns; i++) {
        g_autofree char *cell = cw_tabulation_text(self, i / columns, i % columns, is_latex);

        append_cell(text, cell, format, widths[i % columns]);
        if (i % columns + 1 < columns) {
            g_string_append(text, BETWEEN[format]);
            continue;
        }
        while (text->len > 0 && text->str[text->len - 1] == ' ') /* of empty places */
            g_string_truncate(text, text->len - 1);
        g_string_append(text, !is_latex ? "\n" : i < columns ? " \\\\ \\hline\n" : " \\\\\n");
    }
    return g_string_free(g_string_append(text, is_latex ? "\\end{tabular}\n" : ""), FALSE);
}
