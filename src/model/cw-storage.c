#include "cw-storage.h"

#include <glib/gi18n.h>

CwStorage *cw_storage_new(CwPosition *position, const char *title)
{
    CwFile *contents = cw_file_new();

    cw_file_set(contents, 0, position, title);
    return cw_storage_new_for_entry(NULL, contents, 0);
}

CwStorage *cw_storage_new_for_entry(GFile *file, CwFile *contents, guint index)
{
    CwStorage *self = g_new(CwStorage, 1);
    g_autofree char *name = file ? g_file_get_basename(file) : NULL;
    g_autofree char *lower = name ? g_ascii_strdown(name, -1) : NULL;
    gboolean is_ours = lower && g_str_has_suffix(lower, CW_FILE_SUFFIX);

    if (contents->entries->len == 0) {
        g_autoptr(CwPosition) empty = cw_position_new(NULL, 0);

        cw_file_set(contents, 0, empty, NULL);
    }
    *self = (CwStorage){is_ours ? g_object_ref(file) : NULL, contents, index,
                        g_strdup(cw_file_entry(contents, index)->title)};
    return self;
}

void cw_storage_free(CwStorage *self)
{
    g_clear_object(&self->file);
    cw_file_free(self->contents);
    g_free(self->title);
    g_free(self);
}

static gboolean entry_is(const CwEntry *entry, const CwPosition *position, const char *title)
{
    return cw_position_equal(entry->position, position) && g_strcmp0(entry->title, title) == 0;
}

gboolean cw_storage_is_modified(const CwStorage *self, const CwPosition *position)
{
    return !entry_is(cw_file_entry(self->contents, self->index), position, self->title);
}

/* Changes `contents`, but `self` only if the write succeeds. */
static gboolean write_entry(CwStorage *self, GFile *file, CwFile *contents, guint index,
                            CwPosition *position, GError **error)
{
    cw_file_set(contents, index, position, self->title);

    char *text = cw_file_to_text(contents);
    g_autoptr(GBytes) bytes = g_bytes_new_take(text, strlen(text));
    /* A file that could not be opened again is worse than an error now. */
    g_autoptr(CwFile) check = cw_disk_parse(bytes, error);
    if (!check || !cw_disk_write(file, bytes, error))
        return FALSE;
    g_set_object(&self->file, file);
    cw_file_free(self->contents);
    self->contents = g_steal_pointer(&check);
    self->index = index;
    g_free(self->title);
    self->title = g_strdup(cw_file_entry(self->contents, index)->title);
    return TRUE;
}

gboolean cw_storage_save_as(CwStorage *self, GFile *file, CwPosition *position, GError **error)
{
    g_autofree char *text = cw_file_to_text(self->contents);
    g_autoptr(CwFile) copy = cw_file_parse(text, strlen(text), error);

    return copy && write_entry(self, file, copy, self->index, position, error);
}

/* Where our entry is in the file as it is now: the equal one nearest to its old place, or −1. */
static int find_entry(const CwStorage *self, const CwFile *now)
{
    const CwEntry *ours = cw_file_entry(self->contents, self->index);
    /* An entry that was never read was made for a file that had none. */
    int found = ours->line == 0 && now->entries->len == 0 ? 0 : -1;

    for (int i = 0; i < (int)now->entries->len; i++)
        if ((found < 0 || ABS(i - (int)self->index) < ABS(found - (int)self->index)) &&
            entry_is(cw_file_entry(now, (guint)i), ours->position, ours->title))
            found = i;
    return found;
}

gboolean cw_storage_save(CwStorage *self, CwPosition *position, gboolean overwrite, GError **error)
{
    g_autoptr(GError) reading = NULL;
    g_autoptr(GBytes) bytes = cw_disk_read(self->file, &reading);
    g_autoptr(CwFile) now = bytes ? cw_disk_parse(bytes, NULL) : NULL;
    int index = now ? find_entry(self, now) : -1;

    if (index >= 0)
        return write_entry(self, self->file, now, (guint)index, position, error);
    if (!overwrite && bytes) {
        g_autofree char *name = g_file_get_parse_name(self->file);

        g_set_error(error, G_IO_ERROR, G_IO_ERROR_WRONG_ETAG,
                    _("“%s” has changed on disk since it was opened"), name);
        return FALSE;
    }
    if (!bytes && !g_error_matches(reading, G_IO_ERROR, G_IO_ERROR_NOT_FOUND)) {
        g_propagate_error(error, g_steal_pointer(&reading));
        return FALSE;
    }
    if (!now)
        return cw_storage_save_as(self, self->file, position, error);

    /* If entries came or went, the one in our old place may be another: then ours is added. */
    guint place =
        now->entries->len == self->contents->entries->len ? self->index : now->entries->len;
    return write_entry(self, self->file, now, place, position, error);
}
