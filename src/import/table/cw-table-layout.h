/* Finding a table in a text: where its numbers start, how it is ruled, and what stands above it. */
#pragma once

#include "cw-heading.h"

typedef struct {
    CwScanner above; /* the title and the header */
    CwScanner body;
    char separator;
    char *bare; /* the copy that `above` and `body` scan, if not the original text */
} CwTableLayout;

/* FALSE if the text is not meant as a table. Either way `self` must be cleared. */
gboolean cw_table_layout_find(CwTableLayout *self, CwScanner text);
void cw_table_layout_clear(CwTableLayout *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(CwTableLayout, cw_table_layout_clear)

/* Reads the lines above the body. `header` gets the cells of any header, and *title a new string
 * with any title. A line that might be a faulty domino is refused, for skipping it would change
 * the row. */
gboolean cw_table_layout_read_above(const CwTableLayout *self, GArray *header, char **title,
                                    GError **error);

/* Whether a cell is meant as a number, even if a wrong one. */
gboolean cw_cell_is_numeric(CwCell cell);

/* Whether a header has one cell for the left spot, and one for the right. */
gboolean cw_cells_name_sides(const GArray *cells);

/* The index of the only cell with this heading, or −1. */
int cw_cells_find(const GArray *cells, CwHeading heading);
