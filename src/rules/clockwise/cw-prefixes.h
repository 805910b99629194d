/* The values of all followers of one row, by the fastest method that its colours allow. */
#pragma once

#include "cw-table-cache.h"

typedef struct CwPrefixes CwPrefixes;

/* NULL, with the store failed, as for cw_table_cache_get(). `cache` may be NULL. */
CwPrefixes *cw_prefixes_new(CwRow *row, CwTableCache *cache, CwStore *store);
void cw_prefixes_free(CwPrefixes *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(CwPrefixes, cw_prefixes_free)

/* The value of the first `prefix` edges. */
CwGame *cw_prefixes_value(const CwPrefixes *self, guint prefix, CwStore *store);

/* The same for many, which is faster than asking for each. */
void cw_prefixes_values(const CwPrefixes *self, const guint *prefixes, guint count, CwStore *store,
                        CwGame **values);

/* Adds the value of a whole row that is not mixed to number + ∗nimber, storing nothing. */
void cw_prefixes_accumulate(const CwPrefixes *self, mpq_ptr number, guint *nimber);

/* Whether no move of `player` in the row is better than taking `edge`, which is one of them. */
gboolean cw_prefixes_is_undominated(const CwPrefixes *self, CwPlayer player, guint edge);
