/* The contents of a .clockwise file: positions with titles, and the comments between them. */
#pragma once

#include "cw-position.h"

#define CW_FILE_VERSION 1
#define CW_FILE_SUFFIX ".clockwise"

typedef struct {
    CwPosition *position;
    char *title; /* NULL if it has none */
    guint line;  /* where it was read; 0 if it was not */

    /*< private >*/
    char *above;  /* the comments and empty lines before it */
    char *source; /* its line as written, until it changes */
} CwEntry;

typedef struct {
    GPtrArray *entries;
    char *below; /* what follows the last entry */
} CwFile;

CwFile *cw_file_new(void);

/* Also reads a table or a list over several lines, as one entry. The file may have no entry. */
CwFile *cw_file_parse(const char *bytes, gsize length, GError **error);

void cw_file_free(CwFile *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(CwFile, cw_file_free)

static inline const CwEntry *cw_file_entry(const CwFile *self, guint index)
{
    return self->entries->pdata[index];
}

/* Changes an entry, or adds one if `index` is one past the last. `title` may be NULL. */
void cw_file_set(CwFile *self, guint index, CwPosition *position, const char *title);

char *cw_file_to_text(const CwFile *self);
