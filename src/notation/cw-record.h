/* What one line of a .clockwise file holds: a position and its title. A record is immutable and
 * ref-counted, and may be shared between threads. */
#pragma once

#include "cw-position.h"

typedef struct {
    CwPosition *position; /* empty if the line is faulty */
    char *title;          /* NULL if it has none */
    guint line;           /* in the file that it was read from, or 0 */
    guint id;             /* shared only with other versions of the same page */

    /* If the line cannot be read: its text without the title, and why not. Otherwise NULL. */
    char *faulty, *cause;
    gboolean is_expression; /* that text is right, but holds more than a position */
} CwRecord;

/* A new record with copies of these fields, and with a new id if theirs is 0. */
CwRecord *cw_record_new(CwRecord fields);

CwRecord *cw_record_ref(const CwRecord *self);
void cw_record_unref(CwRecord *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(CwRecord, cw_record_unref)

/* An array that owns the records put into it. */
GPtrArray *cw_records_new(void);

/* Such an array with one new record. */
GPtrArray *cw_records_new_one(CwRecord fields);
/* A new table from the id of each record in an array to its index, counted from 1. */
GHashTable *cw_records_index(const GPtrArray *records);

static inline guint cw_records_find(GHashTable *index, guint id)
{
    return GPOINTER_TO_UINT(g_hash_table_lookup(index, GUINT_TO_POINTER(id)));
}

/* Whether two records would be written alike. */
gboolean cw_record_equal(const CwRecord *a, const CwRecord *b);

/* The line for a record, as a new string without a line end. */
char *cw_record_write(const CwRecord *self);
