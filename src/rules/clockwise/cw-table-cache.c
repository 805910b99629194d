#include "cw-table-cache.h"

#include "cw-limits.h"
#include <glib/gi18n.h>

/* A table has about length² × 3/4 bytes. Together they hold as much as two of the largest. */
#define MAX_TABLES 6
#define MAX_AREA (2 * (guint64)CW_MAX_MIXED_EDGES * CW_MAX_MIXED_EDGES)

typedef struct {
    GMutex lock;
    GQueue tables; /* most recently used first */
} Tables;

static gpointer make_tables(void)
{
    Tables *self = g_new0(Tables, 1);

    g_mutex_init(&self->lock);
    return self;
}

static void free_tables(gpointer data)
{
    Tables *self = data;

    g_queue_clear_full(&self->tables, (GDestroyNotify)cw_table_unref);
    g_mutex_clear(&self->lock);
    g_free(self);
}

static CwTable *find_nearest(Tables *self, const CwTree *row, guint *shared)
{
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&self->lock);
    GList *nearest = NULL;

    for (GList *link = self->tables.head; link; link = link->next) {
        guint match = cw_table_match(link->data, row);

        if (match > *shared) {
            *shared = match;
            nearest = link;
        }
    }
    if (!nearest)
        return NULL;
    g_queue_unlink(&self->tables, nearest);
    g_queue_push_head_link(&self->tables, nearest);
    return cw_table_ref(nearest->data);
}

static guint64 total_area(const Tables *self)
{
    guint64 area = 0;

    for (const GList *link = self->tables.head; link; link = link->next)
        area += (guint64)cw_table_length(link->data) * cw_table_length(link->data);
    return area;
}

static void remember(Tables *self, CwTable *table)
{
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&self->lock);

    g_queue_push_head(&self->tables, cw_table_ref(table));
    while (self->tables.length > MAX_TABLES || total_area(self) > MAX_AREA)
        cw_table_unref(g_queue_pop_tail(&self->tables));
}

CwTable *cw_table_cache_get(CwCache *cache, const CwTree *row, CwStore *store)
{
    static const CwCacheKind KIND = {make_tables, free_tables};
    Tables *self = cache ? cw_cache_get(cache, &KIND) : NULL;
    guint shared = 0;

    if (row->length > CW_MAX_MIXED_EDGES) {
        cw_store_refuse(
            store,
            _("The value of a component that mixes green with blue or red has a limit of %u edges"),
            CW_MAX_MIXED_EDGES);
        return NULL;
    }
    g_autoptr(CwTable) nearest = self ? find_nearest(self, row, &shared) : NULL;
    if (nearest && shared == row->length)
        return g_steal_pointer(&nearest);

    g_autoptr(CwTable) table = nearest ? cw_table_new_sharing(nearest, shared) : cw_table_new();
    for (guint k = shared + 1; k <= row->length; k++) {
        if (!cw_store_check(store, NULL))
            return NULL;
        cw_table_push(table, row->parent[k], cw_tree_colour(row, k));
    }
    if (self)
        remember(self, table);
    return g_steal_pointer(&table);
}
