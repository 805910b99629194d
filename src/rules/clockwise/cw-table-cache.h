/* The comparison tables of the last few rows, so that an edit reuses the work on its prefixes.
 * Several threads may use one cache. */
#pragma once

#include "cw-table.h"

typedef struct CwTableCache CwTableCache;

CwTableCache *cw_table_cache_new(void);
CwTableCache *cw_table_cache_ref(CwTableCache *self);
void cw_table_cache_unref(CwTableCache *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(CwTableCache, cw_table_cache_unref)

/* A table that starts with the edges of `row`; it may go on past them, and must not be changed.
 * `self` may be NULL. The result is NULL, and the store failed, past CW_MAX_MIXED_EDGES or when the
 * store is cancelled. */
CwTable *cw_table_cache_get(CwTableCache *self, const CwRow *row, CwStore *store);
