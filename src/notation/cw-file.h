/* The contents of a .clockwise file: positions with titles. */
#pragma once

#include "cw-position.h"

#define CW_FILE_VERSION 1
#define CW_FILE_HEADER "# clockwise " G_STRINGIFY(CW_FILE_VERSION)
#define CW_FILE_SUFFIX ".clockwise"

typedef struct {
    CwPosition *position;
    char *title; /* NULL if it has none */
    guint line;  /* in the `bytes` of its file */
} CwEntry;

typedef struct {
    GPtrArray *entries;
    GPtrArray *notes; /* on how doubtful input was read */

    /* The contents as a .clockwise file: the very bytes that were read, unless they were of another
     * kind, such as a table. Then `is_converted` is set, and these have only its positions and its
     * comments. */
    GBytes *bytes;
    gboolean is_converted;
} CwFile;

/* Also reads a table or a list over several lines, as one entry. The file may have no entry. */
CwFile *cw_file_parse(const char *bytes, gsize length, GError **error);

void cw_file_free(CwFile *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(CwFile, cw_file_free)

static inline const CwEntry *cw_file_entry(const CwFile *self, guint index)
{
    return self->entries->pdata[index];
}

/* Whether the text starts with the line that gives its version. Fails if that is not ours. */
gboolean cw_file_read_version(const char *text, gboolean *has_header, GError **error);

/* The line for a position, without its end; and a whole file of it. `title` may be NULL. */
char *cw_file_write_line(const CwPosition *position, const char *title);
char *cw_file_write(const CwPosition *position, const char *title);
