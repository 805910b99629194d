/* The working of one ordinal sum: its equation, its rule and its lines. */
#pragma once

#include "cw-widget.h"
#include "cw-working.h"

#define CW_TYPE_STEP_ROW (cw_step_row_get_type())
G_DECLARE_FINAL_TYPE(CwStepRow, cw_step_row, CW, STEP_ROW, AdwBin)

void cw_step_row_set(CwStepRow *self, const CwWorking *step);
