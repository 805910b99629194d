/* The cells of a family as a table. */
#include "cw-tabulation.h"
#include "cw-tex.h"

#include <glib/gi18n.h>
#include <string.h>

/* A longer cell does not widen its column. */
#define MAX_ALIGNED 40U
/* The longest string that every spreadsheet takes in a formula. */
#define MAX_FORMULA_STRING 255U

guint cw_tabulation_count_rows(const CwFamily *family)
{
    return 1 + (family->dimensions == 2 ? family->variables[0].count : family->count);
}

guint cw_tabulation_count_columns(const CwFamily *family)
{
    return 1 + (family->dimensions == 2 ? family->variables[1].count : family->dimensions);
}

const CwTabulationCell *cw_tabulation_cell(const CwFamily *family, const GArray *cells, guint row,
                                           guint column)
{
    if (family->dimensions == 2)
        return row > 0 && column > 0
                   ? &g_array_index(cells, CwTabulationCell,
                                    (row - 1) * family->variables[1].count + column - 1)
                   : NULL;
    return row > 0 && column == family->dimensions
               ? &g_array_index(cells, CwTabulationCell, row - 1)
               : NULL;
}

/* The heading of a row or column, without TeX's dollars. */
static char *write_heading(const CwFamily *family, guint row, guint column)
{
    const CwVariable *variables = family->variables;

    if (family->dimensions != 2 && row > 0)
        return g_strdup_printf("%d", cw_family_number(family, column, row - 1));
    if (family->dimensions != 2)
        return g_strdup(column < family->dimensions ? variables[column].name : "");
    if (row == 0 && column == 0)
        return g_strdup(variables[0].name);
    if (row > 0)
        return g_strdup_printf("%d", variables[0].first + (int)row - 1);
    return g_strdup_printf("%s = %d", variables[1].name, variables[1].first + (int)column - 1);
}

char *cw_tabulation_text(const CwFamily *family, const GArray *cells, guint row, guint column,
                         gboolean as_tex)
{
    g_return_val_if_fail(cells && cells->data, NULL);

    const CwTabulationCell *cell = cw_tabulation_cell(family, cells, row, column);

    if (cell)
        return g_strdup(cell->error ? (as_tex ? "?" : "unknown")
                        : as_tex    ? cell->tex
                                    : cell->shown);

    g_autofree char *heading = write_heading(family, row, column);

    if (!*heading)
        return g_strdup(cw_sort_key(g_array_index(cells, CwTabulationCell, 0).sort));
    return as_tex ? g_strconcat("$", g_strdelimit(heading, "_", ' '), "$", NULL)
                  : g_steal_pointer(&heading);
}

/* Appends ="text", quoted as a field of CSV. A spreadsheet takes 1/2 for a date and -1*2 for a
 * formula even in quotes, but it leaves the result of a formula as it is. */
static void append_as_formula(GString *text, const char *cell)
{
    gsize length = strlen(cell);

    for (gsize at = 0; at < length; at += MAX_FORMULA_STRING)
        g_string_append_printf(text, "%s\"\"%.*s\"\"", at == 0 ? "\"=" : "&",
                               (int)MAX_FORMULA_STRING, cell + at);
    g_string_append_c(text, '"');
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

char *cw_tabulation_write(const CwFamily *family, const GArray *cells, CwTabulationFormat format)
{
    static const char *const BETWEEN[] = {[CW_TABULATION_ALIGNED] = "  ",
                                          [CW_TABULATION_CSV] = ",",
                                          [CW_TABULATION_LATEX] = " & ",
                                          [CW_TABULATION_SPREADSHEET] = ",",
                                          [CW_TABULATION_CLIPBOARD] = "\t"};
    guint rows = cw_tabulation_count_rows(family);
    guint columns = cw_tabulation_count_columns(family);
    g_autofree gsize *widths = g_new0(gsize, columns);
    g_autofree char *others = g_strnfill(columns - 1, 'c');
    gboolean is_latex = format == CW_TABULATION_LATEX;
    GString *text = g_string_new(NULL);

    for (guint i = 0; format == CW_TABULATION_ALIGNED && i < rows * columns; i++) {
        g_autofree char *cell = cw_tabulation_text(family, cells, i / columns, i % columns, FALSE);

        if (i % columns + 1 < columns && strlen(cell) <= MAX_ALIGNED)
            widths[i % columns] = MAX(widths[i % columns], strlen(cell));
    }
    if (is_latex)
        g_string_printf(text, "\\begin{tabular}{r|%s}\n", others);
    for (guint i = 0; i < rows * columns; i++) {
        g_autofree char *cell =
            cw_tabulation_text(family, cells, i / columns, i % columns, is_latex);

        append_cell(text, cell, format, widths[i % columns]);
        if (i % columns + 1 < columns)
            g_string_append(text, BETWEEN[format]);
        else
            g_string_append(text, !is_latex ? "\n" : i < columns ? " \\\\ \\hline\n" : " \\\\\n");
    }
    return g_string_free(g_string_append(text, is_latex ? "\\end{tabular}\n" : ""), FALSE);
}

GError *cw_tabulation_find_error(const CwFamily *family, const GArray *cells)
{
    GError *first = NULL;
    guint count = 0;

    for (guint i = 0; i < cells->len; i++)
        if (g_array_index(cells, CwTabulationCell, i).error && count++ == 0) {
            first = g_error_copy(g_array_index(cells, CwTabulationCell, i).error);
            cw_family_blame(family, i, &first);
        }
    if (first)
        g_prefix_error(&first,
                       ngettext("%u member has no answer. ", "%u members have no answer. ", count),
                       count);
    return first;
}
