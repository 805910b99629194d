/* Where evaluators keep work from one position to the next. Several threads may use one cache. */
#pragma once

#include <glib.h>

typedef struct CwCache CwCache;

typedef struct {
    gpointer (*make)(void);
    GDestroyNotify destroy;
} CwCacheKind;

CwCache *cw_cache_new(void);
CwCache *cw_cache_ref(CwCache *self);
void cw_cache_unref(CwCache *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(CwCache, cw_cache_unref)

/* The data of one kind, made on first use. It lasts as long as the cache, and needs its own lock.
 */
gpointer cw_cache_get(CwCache *self, const CwCacheKind *kind);
