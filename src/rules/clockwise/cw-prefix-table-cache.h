/* The comparison tables of the last few rows, so that an edit reuses the work on prefixes. */
#pragma once

#include "cw-cache.h"
#include "cw-prefix-table.h"

/* A table that starts with the edges of `row`; it may go on past them, and must not be changed.
 * `cache` may be NULL. The result is NULL, and the store failed, past CW_MAX_MIXED_EDGES or when
 * the store is cancelled. */
CwPrefixTable *cw_prefix_table_cache_get(CwCache *cache, const CwTree *row, CwStore *store);
