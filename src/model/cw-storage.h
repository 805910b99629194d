/* Where a drawing is saved: one entry of a .clockwise file, or nowhere yet. */
#pragma once

#include "cw-disk.h"

/* Its fields are read-only, but for `title`, which it owns. */
typedef struct {
    GFile *file;      /* NULL until there is a .clockwise file to save to */
    CwFile *contents; /* as last read or written, with all its other entries */
    guint index;
    char *title; /* to be saved with the drawing; may be NULL */
} CwStorage;

/* For a drawing that is nowhere yet, and has nothing to save while it equals `position`. */
CwStorage *cw_storage_new(CwPosition *position, const char *title);

/* For an entry of `contents`, which it takes; if that has none, for a new and empty one. Only a
 * .clockwise file is ever saved to in place: any other is left as it is. */
CwStorage *cw_storage_new_for_entry(GFile *file, CwFile *contents, guint index);

void cw_storage_free(CwStorage *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(CwStorage, cw_storage_free)

gboolean cw_storage_is_modified(const CwStorage *self, const CwPosition *position);

/* Saves to self->file. What others have changed in the rest of that file is kept. If they have
 * changed this entry, it fails with G_IO_ERROR_WRONG_ETAG, unless `overwrite` is set. */
gboolean cw_storage_save(CwStorage *self, CwPosition *position, gboolean overwrite, GError **error);

/* Saves every entry to another file, which from then on is self->file. */
gboolean cw_storage_save_as(CwStorage *self, GFile *file, CwPosition *position, GError **error);
