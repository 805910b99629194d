/* What the files that write the working of each rule share. */
#pragma once

#include "cw-working.h"

/* The lines of one step, and the pieces of text that go into them. */
typedef struct {
    CwStore *store;
    GPtrArray *lines;
    GPtrArray *strings;
    const char *note; /* this and the next are as in CwWorking */
    gboolean is_plain;
} CwStepText;

/* Keeps a piece of text until the step is done. */
const char *cw_step_text_keep(CwStepText *self, char *string);

/* A new formula with its dollars: base : subordinate = result. Either of those may be NULL. */
/* Whether a value of up to `brief` characters is written in braces with just the options of a form,
 * which then need not be said twice. */
gboolean cw_form_spells(const CwForm *form, CwGame *value, gsize brief);

char *cw_write_equation(CwBase base, CwGame *subordinate, CwGame *result, CwSymbols *symbols);

/* The step with these lines, for base : subordinate = result. */
CwWorking *cw_working_finish(const CwStepText *self, const char *rule, CwBase base,
                             CwGame *subordinate, CwGame *result, CwSymbols *symbols);

/* Each of these adds the lines of its rule, and returns the result. */
CwGame *cw_work_simplicity(CwStepText *self, const CwGame *low, const CwGame *high);
CwGame *cw_work_string(CwStepText *self, CwGame *string);
CwGame *cw_work_roode(CwStepText *self, const CwGame *base, const CwGame *subordinate);
CwGame *cw_work_one_sided(CwStepText *self, CwPlayer player, const CwGame *x, const CwGame *y);
CwGame *cw_work_options(CwStepText *self, const CwForm *base, CwGame *subordinate, CwGame *known);
