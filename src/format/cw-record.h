/* What a .clockwise file holds of one page: its line, its title and its body. A record is immutable
 * and ref-counted, and may be shared between threads. */
#pragma once

#include "cw-body.h"
#include "cw-position.h"

typedef enum {
    CW_RECORD_POSITION,
    CW_RECORD_EQUATION, /* an expression that is right, but is more than a position */
    CW_RECORD_MISTAKE,  /* a line that cannot be read */
    CW_RECORD_WORDS,    /* a page with no picture */
} CwRecordKind;

typedef struct {
    CwPosition *const position; /* empty in any other kind */
    const char *const title;    /* as cw-title.h spells it; NULL if it has none */
    const CwRecordKind kind;
    const CwBody *const body; /* never NULL in a record; in its fields, NULL is the empty one */

    /* Of an equation or a mistake: the line without its title, and why it is not a position. */
    const char *const text, *const cause;

    const guint line; /* in the file that it was read from, or 0 */
    const guint id;   /* shared only with other versions of the same page */
    const guint page; /* its number in a document, if it is exported without the others; or 0 */
} CwRecord;

/* A new record with copies of these fields, and with a new id if theirs is 0. A NULL position is
 * the empty one, under the usual rules or those that an equation names. */
CwRecord *cw_record_new(CwRecord fields);

/* Each gives a new record that differs in one field. One with another id, or with a new one for 0,
 * is another page, and so has no `page`. */
CwRecord *cw_record_with_title(const CwRecord *self, const char *title);
CwRecord *cw_record_with_body(const CwRecord *self, const CwBody *body);
CwRecord *cw_record_with_line(const CwRecord *self, guint line);
CwRecord *cw_record_with_id(const CwRecord *self, guint id);
CwRecord *cw_record_with_page(const CwRecord *self, guint page);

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

/* Whether it has nothing, but perhaps a title. */
static inline gboolean cw_record_is_blank(const CwRecord *self)
{
    return self->position->edges == 0 && self->kind == CW_RECORD_POSITION &&
           cw_body_is_empty(self->body);
}

/* Whether the rules of its position are its own. Words and mistakes have none. */
static inline gboolean cw_record_has_rules(const CwRecord *self)
{
    return self->kind == CW_RECORD_POSITION || self->kind == CW_RECORD_EQUATION;
}

/* Whether any of its lines starts with “>” or “@”. */
static inline gboolean cw_record_has_marks(const CwRecord *self)
{
    return self->kind == CW_RECORD_WORDS || !cw_body_is_empty(self->body);
}

/* The lines for a record in the newest format version, as a new string without the last line end.
 */
char *cw_record_write(const CwRecord *self);
