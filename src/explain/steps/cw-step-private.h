/* What the files that write the working of each rule share. */
#pragma once

#include "cw-step.h"

/* The lines of one step, and the pieces of text that go into them. */
typedef struct {
    CwStore *store;
    GPtrArray *lines;
    GPtrArray *pieces;
} CwWorking;

/* Keeps a piece of text until the step is done. */
const char *cw_working_keep(CwWorking *self, char *piece);

void cw_working_add(CwWorking *self, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* The step with these lines, for base : subordinate = result. */
CwStep *cw_step_finish(const CwWorking *self, const char *rule, CwBase base, CwGame *subordinate,
                       CwGame *result, CwSymbols *symbols);

/* Each of these adds the lines of its rule, and returns the result. */
CwGame *cw_work_simplicity(CwWorking *self, const CwGame *low, const CwGame *high);
CwGame *cw_work_string(CwWorking *self, CwGame *string);
CwGame *cw_work_roode(CwWorking *self, const CwGame *base, const CwGame *subordinate);
CwGame *cw_work_one_sided(CwWorking *self, CwPlayer player, const CwGame *x, const CwGame *y);
CwGame *cw_work_options(CwWorking *self, const CwForm *base, CwGame *subordinate, CwGame *known);
