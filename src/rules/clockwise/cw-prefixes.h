/* The values of all followers of one row, by the fastest method that its colours allow. */
#pragma once

#include "cw-evaluator.h"
#include "cw-row.h"

/* The evaluator for a row. NULL, with the store failed, if cw_prefix_table_cache_get() fails. */
CwEvaluator *cw_prefixes_new(CwComponent *component, CwStore *store, CwCache *cache);

/* The value of edges after + 1 … last as a row of their own; check the store afterwards. */
CwGame *cw_row_value(CwTree *row, guint after, guint last, CwStore *store, CwCache *cache);
