/* The working of a whole position, as plain text or LaTeX. */
#pragma once

#include "cw-step.h"

/* Fails if the position has more than CW_MAX_EXPLAINED_EDGES. */
gboolean cw_explain_check_size(const CwPosition *position, GError **error);

typedef enum {
    CW_EXPLAIN_LATEX = 1 << 0,
    CW_EXPLAIN_RUNS = 1 << 1,
} CwExplainFlags;

/* Every step of every component, each before those that need its result. Infinitesimals keep the
 * names that they have in `symbols`. */
char *cw_explain(CwPosition *position, CwExplainFlags flags, CwSymbols *symbols, CwStore *store,
                 GError **error);

void cw_explain_append_working(GString *text, const CwWorking *working, CwExplainFlags flags);
