/* Where a drawing is saved: one line of a .clockwise file, or nowhere yet.
 *
 * Saving changes that line alone. All the others keep their bytes, as they are on disk at that
 * moment, whoever wrote them and whether or not they can be read. */
#pragma once

#include "cw-disk.h"

/* The fields are read-only, except `title`, which the storage owns. It is not thread-safe. */
typedef struct {
    GFile *file;   /* NULL until there is a .clockwise file to save to */
    GBytes *bytes; /* the file as last read or written, or as it will first be written */
    CwEntry saved; /* the drawing as `bytes` has it; its line is 0 if they have no position */
    char *title;   /* to be saved with the drawing; may be NULL */
    char *mistake; /* the first error that the last save found in another line, or NULL */
} CwStorage;

/* A storage with no file yet. It counts as unmodified while the drawing equals `position`. */
CwStorage *cw_storage_new(CwPosition *position, const char *title);

/* A storage for an entry of `contents`, or for an empty drawing if there are no entries. Only a
 * .clockwise file of positions is ever saved to in place; any other file is left as it is. `file`
 * may be NULL. */
CwStorage *cw_storage_new_for_entry(GFile *file, const CwFile *contents, guint index);

/* A storage for one line of `bytes`. NULL if that line has a mistake, whatever the others have. */
CwStorage *cw_storage_new_for_line(GFile *file, GBytes *bytes, guint line);

CwStorage *cw_storage_copy(const CwStorage *self);
void cw_storage_free(CwStorage *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(CwStorage, cw_storage_free)

gboolean cw_storage_is_modified(const CwStorage *self, const CwPosition *position);

typedef enum {
    CW_SAVE_IN_PLACE, /* fails with G_IO_ERROR_WRONG_ETAG if others have changed the line */
    CW_SAVE_OR_ADD,   /* adds a line at the end if others have changed the line */
} CwSaveMode;

/* Saves to self->file. A save that fails leaves `self` unchanged. */
gboolean cw_storage_save(CwStorage *self, CwPosition *position, CwSaveMode mode, GError **error);

/* Saves every line to another file, which on success becomes self->file. If `file` is self->file
 * under any name, it saves in place. */
gboolean cw_storage_save_as(CwStorage *self, GFile *file, CwPosition *position, GError **error);
