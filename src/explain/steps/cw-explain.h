/* The decomposition of a position as worked steps, and those steps as a document. */
#pragma once

#include "cw-position.h"
#include "cw-step.h"

/* The steps of a decomposition from the top down: a new array of guint, in which step k covers the
 * parts after entry k + 1, up to entry k. With `runs`, consecutive blue and red trunk edges without
 * branches make one step. */
GArray *cw_explain_cuts(const CwRow *row, const GArray *trunk, gboolean runs);

/* The step whose base is edges after + 1 … top, and whose subordinate is top + 1 … last. `result`
 * gets the value that the working arrives at. Check the store afterwards. */
CwStep *cw_explain_step(CwRow *row, guint after, guint top, guint last, CwStore *store,
                        CwSymbols *symbols, CwGame **result);

/* What goes before the i in the names of the parts of a span: nothing for a whole row, "3," inside
 * its S₃, "3,2," inside the S₂ of that, and so on. A new string, shortened if it is long. */
char *cw_explain_prefix(const CwRow *row, guint after, guint last);

/* "$M_1 : (M_2 : M_3)$", shortened if there are many. */
char *cw_explain_outline(const char *prefix, guint parts);

/* Sentences that say what the letters of the working mean, in a new array. */
GPtrArray *cw_explain_letters(void);

typedef enum {
    CW_EXPLAIN_LATEX = 1 << 0,
    CW_EXPLAIN_RUNS = 1 << 1,
} CwExplainFlags;

/* Every step of every component, each Sᵢ before the step that needs it. */
char *cw_explain(const CwPosition *position, CwExplainFlags flags, CwStore *store, GError **error);

void cw_explain_append_step(GString *text, const CwStep *step, CwExplainFlags flags);
