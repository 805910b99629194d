/* One step in a list: its equation and rule and, when open, its working. */
#pragma once

#include "cw-widget.h"
#include "cw-working.h"

#define CW_TYPE_STEP_ROW (cw_step_row_get_type())
G_DECLARE_FINAL_TYPE(CwStepRow, cw_step_row, CW, STEP_ROW, AdwBin)

/* With no step, the row shows `instead`. One with no name is not to be opened or closed. */
void cw_step_row_set(CwStepRow *self, const char *name, const CwWorking *step, const char *instead,
                     gboolean open);

/* A link under the working, which activates "steps.enter"; NULL for none. */
void cw_step_row_set_link(CwStepRow *self, const char *text);
