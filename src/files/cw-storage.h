/* Where a drawing is saved: one line of a .clockwise file, or nowhere yet.
 *
 * Saving changes that line alone. All the others keep their bytes, as they are on disk at that
 * moment, whoever wrote them and whether or not they can be read. */
#pragma once

#include "cw-disk.h"

/* Its fields are read-only, but for `title`, which it owns. One thread at a time uses it. */
typedef struct {
    GFile *file;   /* NULL until there is a .clockwise file to save to */
    GBytes *bytes; /* of that file as last read or written, or of one to be */
    CwEntry saved; /* what those hold of the drawing; its line is 0 if they have no position */
    char *title;   /* to be saved with the drawing; may be NULL */
    char *mistake; /* the first that the last save found in another line; NULL if none */
} CwStorage;

/* For a drawing that is nowhere yet, and has nothing to save while it equals `position`. */
CwStorage *cw_storage_new(CwPosition *position, const char *title);

/* For an entry of `contents`; if that has none, for a new and empty one. Only a .clockwise file of
 * positions is ever saved to in place: any other is left as it is. `file` may be NULL. */
CwStorage *cw_storage_new_for_entry(GFile *file, const CwFile *contents, guint index);

/* For a line of `bytes`, whose other lines may have mistakes; NULL if that one has. */
CwStorage *cw_storage_new_for_line(GFile *file, GBytes *bytes, guint line);

CwStorage *cw_storage_copy(const CwStorage *self);
void cw_storage_free(CwStorage *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(CwStorage, cw_storage_free)

gboolean cw_storage_is_modified(const CwStorage *self, const CwPosition *position);

typedef enum {
    CW_SAVE_IN_PLACE, /* fails with G_IO_ERROR_WRONG_ETAG if others have changed the line */
    CW_SAVE_OR_ADD,   /* in that case, adds a line at the end */
} CwSaveMode;

/* Saves to self->file. These change `self` only if they succeed. */
gboolean cw_storage_save(CwStorage *self, CwPosition *position, CwSaveMode mode, GError **error);

/* Saves every line to another file, which from then on is self->file. Given self->file again, under
 * any name, it saves in place. */
gboolean cw_storage_save_as(CwStorage *self, GFile *file, CwPosition *position, GError **error);
