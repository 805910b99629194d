/* GLib's replace serves remote files. For a local one it drops the extended attributes, and where
 * it cannot rename, as for a link, it truncates the old file first, so a full disk would destroy
 * it.
 *
 * Here a local file is replaced by a rename if a new file can be given all that the old one has.
 * Otherwise it is written in place, and put back if that fails. So is a file in a folder where a
 * sandbox allows no other name. */
#include "cw-replace.h"

#include "cw-disk.h"
#include "cw-platform.h"
#include <errno.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>

/* How often a change is tried while others keep changing the file. */
#define MAX_TRIES 5

#define MAX_LINKS 40

/* The functions below return 0, an errno, or one of these codes: the file no longer holds what was
 * expected, or it must be written in place. */
enum { CHANGED = -1, NEEDS_PLACE = -2 };

typedef struct {
    GFile *file;
    GBytes *expected; /* may be NULL */
    const char *data;
    gsize length;
} Write;

static GMutex writing;

static gboolean is_unchanged(const Write *self)
{
    g_autoptr(GBytes) now = self->expected ? cw_disk_read(self->file, NULL) : NULL;

    return !self->expected || (now && g_bytes_equal(now, self->expected));
}

static int write_at(int fd, const char *data, gsize start, gsize end)
{
    if (start >= end)
        return 0;
    int failure = cw_platform_write(fd, (gssize)start, data + start, end - start);
    return failure == 0 ? cw_platform_sync(fd) : failure;
}

/* Some file systems report a failed write only when the file is closed. */
static int close_after(int fd, int failure)
{
    return !g_close(fd, NULL) && failure == 0 ? errno : failure;
}

/* Unlike realpath(), this follows a link to a file that is not there yet. */
static char *follow_links(const char *path)
{
    char *target = g_strdup(path);

    for (guint i = 0; i < MAX_LINKS; i++) {
        g_autofree char *link = g_file_read_link(target, NULL);
        g_autofree char *folder = g_path_get_dirname(target);

        if (!link)
            break;
        g_free(target);
        target = g_build_filename(g_path_is_absolute(link) ? "" : folder, link, NULL);
    }
    return target;
}

/* After a failure, removes the file `written`. Otherwise makes the name `path` last. */
static int finish_new_file(int failure, const char *path, const char *written)
{
    if (failure == 0)
        cw_platform_sync_name(path);
    else
        g_unlink(written);
    return failure;
}

/* Writes a temporary file, and renames it to `path`. */
static int write_beside(const Write *self, const char *path, gboolean exists)
{
    g_autofree char *folder = g_path_get_dirname(path);
    g_autofree char *temporary = g_build_filename(folder, ".clockwise-XXXXXX", NULL);
    int fd = cw_platform_open_temporary(temporary, exists ? path : NULL);

    if (fd < 0)
        return NEEDS_PLACE;
    int failure = close_after(fd, write_at(fd, self->data, 0, self->length));
    if (failure == 0 && !is_unchanged(self))
        failure = CHANGED;
    /* A mount point cannot be renamed over, and a sandbox may refuse any rename. */
    if (failure == 0 && !cw_platform_rename(temporary, path))
        failure = NEEDS_PLACE;
    return finish_new_file(failure, path, temporary);
}

static int create_in_place(const Write *self, const char *path)
{
    int fd = cw_platform_open(path, TRUE);

    if (fd < 0)
        return errno;
    return finish_new_file(close_after(fd, write_at(fd, self->data, 0, self->length)), path, path);
}

/* Overwrites a file, and puts the old contents back on failure. The part that makes the file
 * longer is written first, since that is where a full disk shows. */
static int write_in_place(const Write *self, const char *path)
{
    g_autofree char *old = NULL;
    gsize old_length = 0;
    int fd = cw_platform_open(path, FALSE);

    if (fd < 0)
        return errno;
    int failure = g_file_get_contents(path, &old, &old_length, NULL) ? 0 : EACCES;
    if (failure == 0 && !is_unchanged(self))
        failure = CHANGED;
    if (failure == 0) {
        gsize shared = MIN(old_length, self->length);

        failure = write_at(fd, self->data, old_length, self->length);
        if (failure == 0) {
            failure = write_at(fd, self->data, 0, shared);
            write_at(fd, old, 0, failure == 0 ? 0 : shared);
        }
        int cut = cw_platform_truncate(fd, failure == 0 ? self->length : old_length);
        failure = failure == 0 ? cut : failure;
        cw_platform_sync(fd); /* for the new length; the contents are synced already */
    }
    return close_after(fd, failure);
}

static int write_to_device(const Write *self, const char *path)
{
    int fd = cw_platform_open(path, FALSE);

    if (fd < 0)
        return errno;
    return close_after(fd, cw_platform_write(fd, -1, self->data, self->length));
}

static int write_local(const Write *self, const char *path)
{
    CwPathKind kind = CW_PATH_MISSING;
    int failure = cw_platform_examine(path, &kind);
    gboolean exists = kind != CW_PATH_MISSING;

    if (failure != 0)
        return failure;
    if (kind == CW_PATH_DEVICE)
        return write_to_device(self, path);

    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&writing);
    g_autofree char *target = follow_links(path);
    failure = kind == CW_PATH_LINKED ? NEEDS_PLACE : write_beside(self, target, exists);
    if (failure != NEEDS_PLACE)
        return failure;
    return exists ? write_in_place(self, path) : create_in_place(self, target);
}

gboolean cw_replace_unchanged(GFile *file, GBytes *expected, GBytes *bytes, GError **error)
{
    g_return_val_if_fail(G_IS_FILE(file), FALSE);

    Write self = {.file = file,
                  .expected = expected,
                  .data = g_bytes_get_data(bytes, NULL),
                  .length = g_bytes_get_size(bytes)};
    g_autofree char *name = g_file_get_parse_name(file);

    if (!g_file_is_native(file) && is_unchanged(&self))
        return g_file_replace_contents(file, self.data, self.length, NULL, FALSE,
                                       G_FILE_CREATE_NONE, NULL, NULL, error);
    int failure = g_file_is_native(file) ? write_local(&self, g_file_peek_path(file)) : CHANGED;
    if (failure == CHANGED)
        g_set_error(error, G_IO_ERROR, G_IO_ERROR_BUSY, _("“%s” changed while it was being saved"),
                    name);
    else if (failure != 0)
        g_set_error(error, G_IO_ERROR, (gint)g_io_error_from_errno(failure),
                    _("Could not write “%s”: %s"), name, g_strerror(failure));
    return failure == 0;
}

gboolean cw_replace(GFile *file, GBytes *bytes, GError **error)
{
    return cw_replace_unchanged(file, NULL, bytes, error);
}

gboolean cw_replace_retrying(CwFileChange change, gpointer data, GError **error)
{
    for (guint tries = 1;; tries++) {
        g_autoptr(GError) failure = NULL;

        if (change(data, &failure))
            return TRUE;
        if (tries == MAX_TRIES || !g_error_matches(failure, G_IO_ERROR, G_IO_ERROR_BUSY)) {
            g_propagate_error(error, g_steal_pointer(&failure));
            return FALSE;
        }
    }
}

void cw_replace_wait(void)
{
    g_mutex_lock(&writing);
    g_mutex_unlock(&writing);
}
