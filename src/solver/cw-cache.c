#include "cw-cache.h"

struct CwCache {
    GMutex lock;
    GHashTable *data; /* by kind */
};

CwCache *cw_cache_new(void)
{
    CwCache *self = g_atomic_rc_box_new(CwCache);

    g_mutex_init(&self->lock);
    self->data = g_hash_table_new(NULL, NULL);
    return self;
}

CwCache *cw_cache_ref(CwCache *self)
{
    return g_atomic_rc_box_acquire(self);
}

static void clear(gpointer data)
{
    CwCache *self = data;
    GHashTableIter iter;
    gpointer kind = NULL;

    for (g_hash_table_iter_init(&iter, self->data); g_hash_table_iter_next(&iter, &kind, &data);)
        ((const CwCacheKind *)kind)->destroy(data);
    g_hash_table_unref(self->data);
    g_mutex_clear(&self->lock);
}

void cw_cache_unref(CwCache *self)
{
    g_atomic_rc_box_release_full(self, clear);
}

gpointer cw_cache_lock(CwCache *self, const CwCacheKind *kind)
{
    g_return_val_if_fail(self && kind, NULL);

    g_mutex_lock(&self->lock);
    if (!g_hash_table_contains(self->data, kind))
        g_hash_table_insert(self->data, (gpointer)kind, kind->make());
    return g_hash_table_lookup(self->data, kind);
}

void cw_cache_unlock(CwCache *self)
{
    g_mutex_unlock(&self->lock);
}
