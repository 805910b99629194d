#include "cw-storage.h"

#include "cw-clockwise.h"
#include "cw-decode.h"
#include "cw-lines.h"
#include "cw-replace.h"
#include <glib/gi18n.h>

/* How often a save starts again when the file changes under it. */
#define ATTEMPTS 5

static CwStorage *new_storage(GFile *file, GBytes *bytes, const CwEntry *entry, guint line)
{
    CwStorage *self = g_new0(CwStorage, 1);

    g_set_object(&self->file, file);
    self->bytes = g_bytes_ref(bytes);
    self->saved = entry ? (CwEntry){cw_position_ref(entry->position), g_strdup(entry->title), line}
                        : (CwEntry){cw_position_new(CW_USUAL_RULES, NULL, 0), NULL, 0};
    self->title = g_strdup(self->saved.title);
    return self;
}

CwStorage *cw_storage_new(CwPosition *position, const char *title)
{
    g_return_val_if_fail(position != NULL, NULL);

    char *text = cw_file_write(position, title);
    g_autoptr(GBytes) bytes = g_bytes_new_take(text, strlen(text));

    return new_storage(NULL, bytes, &(CwEntry){position, (char *)title, 0}, 2);
}

CwStorage *cw_storage_new_for_entry(GFile *file, const CwFile *contents, guint index)
{
    const CwEntry *entry = contents->entries->len ? cw_file_entry(contents, index) : NULL;
    gboolean in_place = file && cw_disk_is_ours(file) && !contents->is_converted;

    return new_storage(in_place ? file : NULL, contents->bytes, entry, entry ? entry->line : 0);
}

CwStorage *cw_storage_new_for_line(GFile *file, GBytes *bytes, guint line)
{
    g_autoptr(CwLines) lines = cw_lines_new(bytes);

    if (line == 0)
        return new_storage(file, bytes, NULL, 0);
    g_autofree char *text = line <= cw_lines_count(lines) ? cw_lines_text(lines, line) : NULL;
    g_autoptr(CwFile) alone = text ? cw_file_parse(text, strlen(text), NULL) : NULL;
    return alone && alone->entries->len == 1
               ? new_storage(file, bytes, cw_file_entry(alone, 0), line)
               : NULL;
}

CwStorage *cw_storage_copy(const CwStorage *self)
{
    g_return_val_if_fail(self != NULL, NULL);

    CwStorage *copy = new_storage(self->file, self->bytes, &self->saved, self->saved.line);

    g_free(copy->title);
    copy->title = g_strdup(self->title);
    return copy;
}

void cw_storage_free(CwStorage *self)
{
    g_clear_object(&self->file);
    g_bytes_unref(self->bytes);
    cw_position_unref(self->saved.position);
    g_free(self->saved.title);
    g_free(self->title);
    g_free(self->mistake);
    g_free(self);
}

gboolean cw_storage_is_modified(const CwStorage *self, const CwPosition *position)
{
    g_return_val_if_fail(self != NULL, FALSE);

    return !cw_position_equal(self->saved.position, position) ||
           g_strcmp0(self->saved.title, self->title) != 0;
}

/* The line that gives the version of a file; both numbers are 0 if there is none. */
typedef struct {
    guint line, version;
} Header;

/* Whether a line can be put into these bytes: they are text, in a version of ours, and no table. */
static gboolean check_kind(GBytes *bytes, const CwLines *lines, const CwFile *contents,
                           Header *header, GError **error)
{
    g_autofree char *first = NULL;
    guint number = 0;

    while (number < cw_lines_count(lines) && (!first || !*first)) {
        g_free(first);
        first = cw_lines_text(lines, ++number);
    }
    if (!cw_check_text_size(g_bytes_get_size(bytes), error) ||
        !cw_file_read_version(first ? first : "", &header->version, error))
        return FALSE;
    header->line = header->version ? number : 0;
    if (contents ? !contents->is_converted : cw_lines_are_text(lines))
        return TRUE;
    return cw_fail(error, CW_ERROR_INPUT,
                   _("The file no longer holds a list of positions; use Save As"));
}

/* The oldest format version that holds the file once line `number` has `position`. The version
 * goes down only if that line needed it and the other lines can be read. */
static guint version_after(const CwFile *before, guint version, guint number,
                           const CwPosition *position)
{
    guint needed = cw_file_version_for(position);
    guint had = 0;

    for (guint i = 0; before && i < before->entries->len; i++) {
        const CwEntry *entry = cw_file_entry(before, i);

        if (entry->line == number)
            had = cw_file_version_for(entry->position);
        else
            needed = MAX(needed, cw_file_version_for(entry->position));
    }
    return had == version ? needed : MAX(needed, version);
}

/* The lines with `text` in line `number`, under a header of that version. */
static GBytes *write_lines(const CwLines *lines, Header header, guint version, guint number,
                           const char *text)
{
    g_autofree char *first = cw_file_write_header(version);
    g_autoptr(GBytes) bytes = cw_lines_write(lines, header.line ? NULL : first, number, text);

    if (!header.line || header.version == version)
        return g_steal_pointer(&bytes);

    g_autoptr(CwLines) changed = cw_lines_new(bytes);
    return cw_lines_write(changed, NULL, header.line, first);
}

/* A new storage whose bytes are `old` with `position` in line `number`, or in a new last line if
 * `number` is 0. */
static CwStorage *merge(const CwStorage *self, GBytes *old, const CwLines *lines, guint number,
                        CwPosition *position, GError **error)
{
    g_autoptr(CwFile) before = cw_disk_parse(old, NULL);
    g_autoptr(GError) mistake = NULL;
    Header header = {0, 0};

    if (!check_kind(old, lines, before, &header, error))
        return NULL;
    g_autofree char *text = number == 0 || cw_storage_is_modified(self, position)
                                ? cw_file_write_line(position, self->title)
                                : NULL;
    number = number ? number : cw_lines_count(lines) + 1;
    g_autoptr(GBytes) bytes = write_lines(
        lines, header, version_after(before, header.version, number, position), number, text);
    g_autoptr(CwFile) after = cw_disk_parse(bytes, &mistake);

    /* A file that could no longer be opened is worse than an error now. */
    if (before && !after) {
        g_propagate_error(error, g_steal_pointer(&mistake));
        return NULL;
    }
    CwStorage *merged =
        new_storage(NULL, bytes, &(CwEntry){position, self->title, 0}, number + !header.line);
    merged->mistake = mistake ? g_strdup(mistake->message) : NULL;
    return merged;
}

/* Writes the bytes of `merged` to a file, and on success makes `self` equal to it. Frees `merged`.
 * `merged` and `expected` may be NULL. */
static gboolean commit(CwStorage *self, CwStorage *merged, GFile *file, GBytes *expected,
                       GError **error)
{
    g_autoptr(CwStorage) other = merged;

    if (!other || !cw_replace_unchanged(file, expected, other->bytes, error))
        return FALSE;
    CwStorage old = *self;
    g_set_object(&other->file, file);
    *self = *other;
    *other = old;
    return TRUE;
}

/* Writes the lines that `self` remembers, with the new position. If a copy in another file would
 * not open, the position is written alone, as the other lines are still in the old file. */
static gboolean write_anew(CwStorage *self, GFile *file, CwPosition *position, GError **error)
{
    g_autoptr(CwLines) lines = cw_lines_new(self->bytes);
    CwStorage *merged = merge(self, self->bytes, lines, self->saved.line, position, NULL);

    if (merged && merged->mistake && file != self->file)
        g_clear_pointer(&merged, cw_storage_free);
    return commit(self, merged ? merged : cw_storage_new(position, self->title), file, NULL, error);
}

static gboolean save_over(CwStorage *self, GBytes *now, CwPosition *position, CwSaveMode mode,
                          GError **error)
{
    g_autoptr(CwLines) lines = cw_lines_new(now);
    g_autoptr(CwLines) earlier = cw_lines_new(self->bytes);
    guint number = self->saved.line ? cw_lines_follow(lines, earlier, self->saved.line) : 0;
    g_autoptr(CwStorage) merged = merge(self, now, lines, number, position, error);

    if (merged && number == 0 && self->saved.line > 0 && mode == CW_SAVE_IN_PLACE) {
        g_autofree char *name = g_file_get_parse_name(self->file);

        g_set_error(error, G_IO_ERROR, G_IO_ERROR_WRONG_ETAG,
                    _("The line of this position in “%s” has been changed or removed since you "
                      "opened it."),
                    name);
        return FALSE;
    }
    return commit(self, g_steal_pointer(&merged), self->file, now, error);
}

gboolean cw_storage_save(CwStorage *self, CwPosition *position, CwSaveMode mode, GError **error)
{
    g_return_val_if_fail(self->file != NULL, FALSE);

    for (guint attempt = 1;; attempt++) {
        g_autoptr(GError) failure = NULL;
        g_autoptr(GBytes) now = cw_disk_read(self->file, &failure);

        if (g_error_matches(failure, G_IO_ERROR, G_IO_ERROR_NOT_FOUND))
            return write_anew(self, self->file, position, error);
        if (now && save_over(self, now, position, mode, &failure))
            return TRUE;
        if (attempt == ATTEMPTS || !g_error_matches(failure, G_IO_ERROR, G_IO_ERROR_BUSY)) {
            g_propagate_error(error, g_steal_pointer(&failure));
            return FALSE;
        }
    }
}

gboolean cw_storage_save_as(CwStorage *self, GFile *file, CwPosition *position, GError **error)
{
    g_return_val_if_fail(self != NULL, FALSE);

    if (self->file && cw_disk_is_same(self->file, file))
        return cw_storage_save(self, position, CW_SAVE_IN_PLACE, error);
    return write_anew(self, file, position, error);
}
