/* Where a document is saved: a .clockwise file, or nowhere yet.
 *
 * Saving changes only the lines of the records that were changed. All the others keep their bytes,
 * as they are on disk at that moment, whoever wrote them and whether or not they can be read. */
#pragma once

#include "cw-file.h"

#include <gio/gio.h>

/* The fields are read-only. Copies may be used on other threads. */
typedef struct {
    GFile *file;              /* NULL until there is a .clockwise file to save to */
    GBytes *bytes;            /* the file as last read or written, or as it will first be written */
    GPtrArray *saved;         /* all the records that `bytes` has, in order */
    GArray *lines;            /* the first line of each of those */
    char *heading;            /* the one that `bytes` has, or NULL */
    GHashTable *former_lines; /* by id, the line that a record had before it left the file */
    gboolean is_merged;       /* the last save found that others had changed the file */
} CwStorage;

/* A storage with no file yet, for one position, or for an array of records. */
CwStorage *cw_storage_new(CwPosition *position);
CwStorage *cw_storage_new_for_records(const GPtrArray *records);

/* A storage for what was read from `file`, which may be NULL. Only a .clockwise file of positions
 * is ever saved to in place; any other file is left as it is. */
CwStorage *cw_storage_new_for_file(GFile *file, const CwFile *contents);

/* As cw_storage_new_for_file(), for bytes that may have faulty lines. NULL if they cannot be read.
 */
CwStorage *cw_storage_new_for_bytes(GFile *file, GBytes *bytes, GError **error);

CwStorage *cw_storage_copy(const CwStorage *self);
void cw_storage_free(CwStorage *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(CwStorage, cw_storage_free)

/* What a save does if it would have to take a page out of the document, or to choose between two
 * versions of one. Lines that others wrote stay in any case. */
typedef enum {
    CW_SAVE_OR_ASK,   /* fails with a CW_STORAGE_ERROR */
    CW_SAVE_KEEPING,  /* writes every page, also beside another version of it */
    CW_SAVE_DROPPING, /* writes every edited page, and leaves out others that have left the file */
} CwSaveMode;

#define CW_STORAGE_ERROR (cw_storage_error_quark())
GQuark cw_storage_error_quark(void);

typedef enum {
    CW_STORAGE_ERROR_CONFLICT, /* others have changed or removed an edited page, or changed an
                                  edited heading */
    CW_STORAGE_ERROR_MISSING,  /* others have removed unedited pages; there may be conflicts too */
} CwStorageError;

/* Saves an array of records, and a heading that may be NULL, to self->file. A record replaces the
 * saved one with its id, and a saved one whose id is missing is deleted. A save that fails leaves
 * `self` unchanged. */
gboolean cw_storage_save(CwStorage *self, const GPtrArray *records, const char *heading,
                         CwSaveMode mode, GError **error);

/* Saves the records, with the comments, to another file, which on success becomes self->file. If
 * `file` is self->file under any name, it saves in place. */
gboolean cw_storage_save_as(CwStorage *self, GFile *file, const GPtrArray *records,
                            const char *heading, GError **error);

typedef enum {
    CW_FILE_AS_SAVED,
    CW_FILE_CHANGED,
    CW_FILE_LACKS_PAGES, /* also if it has gone, or is no longer a list of positions */
} CwFileState;

/* Reads self->file, to see what others have done to it. */
CwFileState cw_storage_inspect(const CwStorage *self);
