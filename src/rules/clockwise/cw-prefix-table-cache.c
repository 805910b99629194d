#include "cw-prefix-table-cache.h"

#include "cw-limits.h"
#include <glib/gi18n.h>

/* A table has about length² × 3/4 bytes. The cache has room for two of the largest tables. */
#define MAX_TABLES 6
#define MAX_AREA (2 * (guint64)CW_MAX_MIXED_EDGES * CW_MAX_MIXED_EDGES)

/* The cache holds a queue of tables, most recently used first. */
static gpointer make_tables(void)
{
    return g_queue_new();
}

static void free_tables(gpointer tables)
{
    g_queue_free_full(tables, (GDestroyNotify)cw_prefix_table_unref);
}

static const CwCacheKind TABLES = {.make = make_tables, .destroy = free_tables};

static CwPrefixTable *find_nearest(CwCache *cache, const CwTree *row, guint *shared)
{
    GQueue *tables = cw_cache_lock(cache, &TABLES);
    GList *nearest = NULL;

    for (GList *link = tables->head; link; link = link->next) {
        guint match = cw_prefix_table_match(link->data, row);

        if (match > *shared) {
            *shared = match;
            nearest = link;
        }
    }

    CwPrefixTable *table = nearest ? cw_prefix_table_ref(nearest->data) : NULL;
    if (nearest) {
        g_queue_unlink(tables, nearest);
        g_queue_push_head_link(tables, nearest);
    }
    cw_cache_unlock(cache);
    return table;
}

static guint64 total_area(const GQueue *tables)
{
    guint64 area = 0;

    for (const GList *link = tables->head; link; link = link->next)
        area += (guint64)cw_prefix_table_length(link->data) * cw_prefix_table_length(link->data);
    return area;
}

static void remember(CwCache *cache, CwPrefixTable *table)
{
    GQueue *tables = cw_cache_lock(cache, &TABLES);

    g_queue_push_head(tables, cw_prefix_table_ref(table));
    while (tables->length > MAX_TABLES || total_area(tables) > MAX_AREA)
        cw_prefix_table_unref(g_queue_pop_tail(tables));
    cw_cache_unlock(cache);
}

CwPrefixTable *cw_prefix_table_cache_get(CwCache *cache, const CwTree *row, CwStore *store)
{
    guint shared = 0;

    if (row->length > CW_MAX_MIXED_EDGES) {
        cw_store_refuse(
            store,
            _("The value of a component that mixes green with blue or red has a limit of %u edges"),
            CW_MAX_MIXED_EDGES);
        return NULL;
    }
    g_autoptr(CwPrefixTable) nearest = cache ? find_nearest(cache, row, &shared) : NULL;
    if (nearest && shared == row->length)
        return g_steal_pointer(&nearest);

    g_autoptr(CwPrefixTable) table =
        nearest ? cw_prefix_table_new_sharing(nearest, shared) : cw_prefix_table_new();
    for (guint k = shared + 1; k <= row->length; k++) {
        if (!cw_store_check(store, NULL))
            return NULL;
        cw_prefix_table_push(table, row->parent[k], cw_tree_colour(row, k));
    }
    if (cache)
        remember(cache, table);
    return g_steal_pointer(&table);
}
