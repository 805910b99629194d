/* The values that occur in a census, each with its count and its smallest position. */
#pragma once

#include "cw-fingerprint.h"
#include "cw-tree.h"

typedef struct {
    CwFingerprint print;
    guint64 count;
    CwTree *smallest;
} CwOccurrence;

/* Orders two pointers to rows: by length, and then by their spots. */
int cw_rows_compare(gconstpointer a, gconstpointer b);

/* A new set of CwOccurrence. */
GHashTable *cw_occurrences_new(void);
/* Takes the row of `found`, and adds its count to that of its value. */
void cw_occurrences_add(GHashTable *self, CwOccurrence found);
/* Moves all of another set into this one. */
void cw_occurrences_merge(GHashTable *self, GHashTable *other);
/* Moves those that have a count into a new array, in the order of their rows. */
GPtrArray *cw_occurrences_list(GHashTable *self);
