#include "cw-occurrences.h"

int cw_rows_compare(gconstpointer a, gconstpointer b)
{
    const CwTree *x = *(CwTree *const *)a;
    const CwTree *y = *(CwTree *const *)b;
    int order = (int)x->length - (int)y->length;

    for (guint k = 1; order == 0 && k <= x->length; k++) {
        order = (int)x->dominoes[k].left - (int)y->dominoes[k].left;
        if (order == 0)
            order = (int)x->dominoes[k].right - (int)y->dominoes[k].right;
    }
    return order;
}

static guint hash_value(gconstpointer occurrence)
{
    return (guint)(((const CwOccurrence *)occurrence)->print.low >> 32);
}

static gboolean have_one_value(gconstpointer a, gconstpointer b)
{
    return cw_fingerprint_compare(&((const CwOccurrence *)a)->print,
                                  &((const CwOccurrence *)b)->print) == 0;
}

static void free_occurrence(gpointer self)
{
    g_clear_pointer(&((CwOccurrence *)self)->smallest, cw_tree_unref);
    g_free(self);
}

GHashTable *cw_occurrences_new(void)
{
    return g_hash_table_new_full(hash_value, have_one_value, free_occurrence, NULL);
}

void cw_occurrences_add(GHashTable *self, CwOccurrence found)
{
    CwOccurrence *known = g_hash_table_lookup(self, &found);

    if (!known) {
        g_hash_table_add(self, g_memdup2(&found, sizeof found));
        return;
    }

    gboolean is_smaller = cw_rows_compare(&found.smallest, &known->smallest) < 0;

    cw_tree_unref(is_smaller ? known->smallest : found.smallest);
    known->smallest = is_smaller ? found.smallest : known->smallest;
    known->count += found.count;
}

static gboolean move_to_set(gpointer occurrence, G_GNUC_UNUSED gpointer same, gpointer set)
{
    cw_occurrences_add(set, *(CwOccurrence *)occurrence);
    ((CwOccurrence *)occurrence)->smallest = NULL;
    return TRUE;
}

void cw_occurrences_merge(GHashTable *self, GHashTable *other)
{
    g_hash_table_foreach_remove(other, move_to_set, self);
}

static gboolean move_to_list(gpointer occurrence, G_GNUC_UNUSED gpointer same, gpointer list)
{
    if (((CwOccurrence *)occurrence)->count > 0)
        g_ptr_array_add(list, occurrence);
    return ((CwOccurrence *)occurrence)->count > 0;
}

static int compare_occurrences(gconstpointer a, gconstpointer b)
{
    return cw_rows_compare(&(*(CwOccurrence *const *)a)->smallest,
                           &(*(CwOccurrence *const *)b)->smallest);
}

GPtrArray *cw_occurrences_list(GHashTable *self)
{
    GPtrArray *list = g_ptr_array_new_with_free_func(free_occurrence);

    g_hash_table_foreach_steal(self, move_to_list, list);
    g_ptr_array_sort(list, compare_occurrences);
    return list;
}
