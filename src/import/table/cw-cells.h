/* A table as rows of cells, however it is ruled: by tabs, semicolons, commas or spaces, or in
 * Markdown or LaTeX. */
#pragma once

#include "cw-scanner.h"

/* The separators, in the order in which they are tried. "|" is Markdown's, and "&" LaTeX's. */
#define CW_SEPARATORS "\t;,|& "

typedef struct {
    const char *at, *end; /* without the spaces and quotes around it */
    guint column;         /* from 0, counting empty cells too */
} CwCell;

static inline CwCell cw_cell_at(const GArray *cells, guint index)
{
    return g_array_index(cells, CwCell, index);
}

static inline CwScanner cw_cell_scanner(const CwScanner *text, CwCell cell)
{
    return (CwScanner){.text = text->text, .at = cell.at, .end = cell.end, .notes = text->notes};
}

GArray *cw_cells_new(void);

/* Takes the next row out of `text`, passing over empty lines, rules and comments. `comment`, if not
 * NULL, gets the last of those comments without its #. FALSE at the end. */
gboolean cw_cells_take_row(CwScanner *text, CwScanner *row, CwScanner *comment);

/* Puts the cells of a row that are not empty into `cells`, up to one more than a row can have. */
void cw_cells_split(CwScanner row, char separator, GArray *cells);

/* As cw_cells_take_row() and cw_cells_split(), but a # that may start a colour starts no comment.
 */
gboolean cw_cells_take_coloured_row(CwScanner *text, CwScanner *row);
void cw_cells_split_coloured(CwScanner row, char separator, GArray *cells);

/* Whether a spreadsheet has padded the lines with separators: the version line before the scanner
 * ends with one, or every line has as many and some line fills them. Otherwise a comma at the end
 * of a line may mean that a list goes on in the next. */
gboolean cw_cells_are_padded(CwScanner scanner);

/* For a LaTeX table, a new copy in which all but the cells is blank, so that every place stays
 * where it was; NULL for any other text. */
char *cw_cells_undress_latex(const char *text);
