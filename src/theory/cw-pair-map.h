/* A map from pairs of identifiers to pointers: the inner loop of all work on canonical forms.
 *
 * GHashTable would need an allocation for each 64-bit key where pointers have 32 bits, and does not
 * say how much memory it holds, which the budget needs. */
#pragma once

#include <glib.h>

typedef struct {
    guint64 key;
    gpointer value; /* NULL in a free slot */
} CwPairSlot;

/* All zeros is an empty map. */
typedef struct {
    CwPairSlot *slots;
    gsize capacity, count;
} CwPairMap;

gpointer cw_pair_map_get(const CwPairMap *self, guint32 first, guint32 second);

/* Adds a pair, which must be new, with a value that is not NULL. Returns the bytes by which the
 * map grew. */
gsize cw_pair_map_add(CwPairMap *self, guint32 first, guint32 second, gpointer value);

void cw_pair_map_clear(CwPairMap *self);
