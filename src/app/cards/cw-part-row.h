/* A row of the card of steps: the name of a part in a chip of its tint, and an equation. The
 * equals signs of a card stand in one column; a left side that is too long for that goes above. */
#pragma once

#include "cw-widget.h"

#define CW_TYPE_PART_ROW (cw_part_row_get_type())
G_DECLARE_FINAL_TYPE(CwPartRow, cw_part_row, CW, PART_ROW, GtkWidget)

/* To be called before the row is shown. The rows of a card share the horizontal group `results`.
 * The texts are TeX without dollars; if `sum` is NULL, the result follows the chip. */
void cw_part_row_set(CwPartRow *self, GtkSizeGroup *results, const char *name, const char *sum,
                     const char *result);
