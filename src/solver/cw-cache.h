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

/* Locks the cache, and returns its data of one kind, which is made on first use. The data may be
 * used until cw_cache_unlock(). */
gpointer cw_cache_lock(CwCache *self, const CwCacheKind *kind);
void cw_cache_unlock(CwCache *self);
