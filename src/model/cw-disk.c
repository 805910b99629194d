#include "cw-disk.h"

#include "cw-embed.h"
#include "cw-limits.h"
#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <stdlib.h>
#include <unistd.h>

GBytes *cw_disk_read_stream(GInputStream *stream, GError **error)
{
    gsize limit = CW_MAX_FILE_MEGABYTES * CW_MEGABYTE + 1;
    g_autofree char *buffer = g_malloc(limit); /* untouched pages cost nothing */
    gsize length = 0;

    if (!g_input_stream_read_all(stream, buffer, limit, &length, NULL, error))
        return NULL;
    return g_bytes_new_take(g_realloc(g_steal_pointer(&buffer), length), length);
}

GBytes *cw_disk_read(GFile *file, GError **error)
{
    g_autoptr(GFileInputStream) stream = g_file_read(file, NULL, error);

    return stream ? cw_disk_read_stream(G_INPUT_STREAM(stream), error) : NULL;
}

CwFile *cw_disk_parse(GBytes *bytes, GError **error)
{
    gsize length = 0;
    const guint8 *data = g_bytes_get_data(bytes, &length);

    if (!cw_embed_is_image(data, length))
        return cw_file_parse((const char *)data, length, error);
    g_autoptr(GString) text = cw_embed_extract(data, length, error);
    return text ? cw_file_parse(text->str, text->len, error) : NULL;
}

static gboolean write_all(int fd, const char *data, gsize length)
{
    while (length > 0) {
        gssize written = write(fd, data, length);

        if (written < 0 && errno != EINTR)
            return FALSE;
        data += MAX(written, 0);
        length -= (gsize)MAX(written, 0);
    }
    return TRUE;
}

/* Returns 0, or the errno of what failed.
 *
 * g_file_replace() will not do: for a link, or where it cannot make a file beside the old one, it
 * truncates the old one and writes in place, so a full disk would destroy it. */
static int replace(const char *path, const char *data, gsize length)
{
    g_autofree char *resolved = realpath(path, NULL);
    const char *target = resolved ? resolved : path;
    g_autofree char *folder = g_path_get_dirname(target);
    g_autofree char *temporary = g_build_filename(folder, ".clockwise-XXXXXX", NULL);
    GStatBuf old;
    gboolean exists = g_stat(target, &old) == 0;
    gboolean is_device = exists && !S_ISREG(old.st_mode); /* which must be written, not replaced */

    if (exists && g_access(target, W_OK) != 0)
        return errno;
    int fd = is_device ? g_open(target, O_WRONLY | O_CLOEXEC, 0)
                       : g_mkstemp_full(temporary, O_WRONLY | O_CLOEXEC, 0666);
    if (fd < 0)
        return errno;

    int failure = write_all(fd, data, length) && (is_device || fsync(fd) == 0) ? 0 : errno;
    if (exists && !is_device)
        fchmod(fd, old.st_mode & 0777);
    if (close(fd) != 0 && failure == 0)
        failure = errno;
    if (!is_device && failure == 0 && g_rename(temporary, target) != 0)
        failure = errno;
    if (!is_device && failure != 0)
        g_unlink(temporary);
    return failure;
}

gboolean cw_disk_write(GFile *file, GBytes *bytes, GError **error)
{
    gsize length = 0;
    const char *data = g_bytes_get_data(bytes, &length);
    g_autofree char *name = g_file_get_parse_name(file);

    if (!g_file_is_native(file))
        return g_file_replace_contents(file, data, length, NULL, FALSE, G_FILE_CREATE_NONE, NULL,
                                       NULL, error);
    int failure = replace(g_file_peek_path(file), data, length);
    if (failure != 0)
        g_set_error(error, G_IO_ERROR, (gint)g_io_error_from_errno(failure),
                    _("Could not write “%s”: %s"), name, g_strerror(failure));
    return failure == 0;
}

GFile *cw_disk_add_suffix(GFile *file, const char *suffix, GError **error)
{
    g_autofree char *uri = g_file_get_uri(file);
    g_autofree char *longer = g_strconcat(uri, g_str_has_suffix(uri, suffix) ? "" : suffix, NULL);
    g_autoptr(GFile) result = g_file_new_for_uri(longer);
    g_autofree char *name = g_file_get_parse_name(result);

    if (g_file_equal(result, file) || !g_file_query_exists(result, NULL))
        return g_steal_pointer(&result);
    g_set_error(error, G_IO_ERROR, G_IO_ERROR_EXISTS,
                _("“%s” exists already; to replace it, choose it by its whole name"), name);
    return NULL;
}
