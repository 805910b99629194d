/* Writing whole files. Errors name the file.
 *
 * Either all of the new contents reach the disk, or the old ones stay. The file keeps its owner,
 * permissions, attributes and hard links, and a symbolic link is followed. */
#pragma once

#include <gio/gio.h>

gboolean cw_replace(GFile *file, GBytes *bytes, GError **error);

/* Replaces a file, but fails with G_IO_ERROR_BUSY unless it still holds `expected`, if that is not
 * NULL. The check is made at the last moment, once the new contents are ready. */
gboolean cw_replace_unchanged(GFile *file, GBytes *expected, GBytes *bytes, GError **error);

/* Runs `change`, which reads a file and calls cw_replace_unchanged(). It starts again, a few times
 * at most, whenever the file has changed under it. */
typedef gboolean (*CwFileChange)(gpointer data, GError **error);
gboolean cw_replace_retrying(CwFileChange change, gpointer data, GError **error);

/* Returns once no other thread is in the middle of a write. */
void cw_replace_wait(void);
