#include "cw-storage.h"

#include "cw-clockwise.h"
#include "cw-decode.h"
#include "cw-disk.h"
#include "cw-merge.h"
#include "cw-replace.h"
#include <glib/gi18n.h>

/* How often a save starts again when the file changes under it. */
#define ATTEMPTS 5

static CwStorage *new_storage(GFile *file, const CwFile *contents)
{
    CwStorage self = {file ? g_object_ref(file) : NULL, g_bytes_ref(contents->bytes),
                      g_ptr_array_ref(contents->records),
                      g_array_sized_new(FALSE, FALSE, sizeof(guint), contents->records->len)};

    for (guint i = 0; i < contents->records->len; i++)
        g_array_append_vals(self.lines, &cw_file_record(contents, i)->line, 1);
    return g_memdup2(&self, sizeof self);
}

CwStorage *cw_storage_new_for_records(const GPtrArray *records)
{
    char *text = cw_file_write_records(records);
    g_autoptr(GBytes) bytes = g_bytes_new_take(text, strlen(text));
    g_autoptr(GPtrArray) numbered = cw_records_new();

    for (guint i = 0; i < records->len; i++) {
        CwRecord fields = *(CwRecord *)records->pdata[i];

        fields.line = i + 2;
        g_ptr_array_add(numbered, cw_record_new(fields));
    }
    return new_storage(NULL, &(CwFile){numbered, .bytes = bytes});
}

CwStorage *cw_storage_new(CwPosition *position)
{
    g_autoptr(GPtrArray) records = cw_records_new_one((CwRecord){position});

    return cw_storage_new_for_records(records);
}

CwStorage *cw_storage_new_for_file(GFile *file, const CwFile *contents)
{
    return new_storage(file && cw_disk_is_ours(file) && !contents->is_converted ? file : NULL,
                       contents);
}

static gboolean fail_as_no_list(GError **error)
{
    return cw_fail(error, CW_ERROR_INPUT,
                   _("The file no longer holds a list of positions; use Save As"));
}

CwStorage *cw_storage_new_for_bytes(GFile *file, GBytes *bytes, GError **error)
{
    g_autoptr(CwFile) contents =
        cw_disk_parse_full(bytes, (CwReadOptions){.keeps_faults = TRUE}, error);

    if (contents && contents->is_converted)
        fail_as_no_list(error);
    return contents && !contents->is_converted ? new_storage(file, contents) : NULL;
}

CwStorage *cw_storage_copy(const CwStorage *self)
{
    CwStorage copy = {self->file ? g_object_ref(self->file) : NULL, g_bytes_ref(self->bytes),
                      g_ptr_array_ref(self->saved), g_array_ref(self->lines)};

    return g_memdup2(&copy, sizeof copy);
}

void cw_storage_free(CwStorage *self)
{
    g_clear_object(&self->file);
    g_bytes_unref(self->bytes);
    g_ptr_array_unref(self->saved);
    g_array_unref(self->lines);
    g_free(self);
}

/* Puts our own records in place of those that were read back from their lines, so that their ids
 * last. Fails if one of them did not read back. */
static gboolean keep_ids(CwStorage *self, const GPtrArray *records, const guint *lines,
                         GError **error)
{
    g_autoptr(GHashTable) by_line = g_hash_table_new(NULL, NULL);

    for (guint i = 0; i < records->len; i++)
        g_hash_table_insert(by_line, GUINT_TO_POINTER(lines[i]), records->pdata[i]);
    for (guint i = 0; i < self->saved->len; i++) {
        CwRecord *ours =
            g_hash_table_lookup(by_line, GUINT_TO_POINTER(g_array_index(self->lines, guint, i)));

        const CwRecord *read = self->saved->pdata[i];

        if (ours && read->faulty && !ours->faulty)
            return cw_fail(error, CW_ERROR_INPUT, "%s", read->cause);
        if (ours) {
            cw_record_unref(self->saved->pdata[i]);
            self->saved->pdata[i] = cw_record_ref(ours);
        }
    }
    return TRUE;
}

/* A new storage for `file`, whose bytes are `now` with the records merged into them. */
static CwStorage *merge(const CwStorage *self, GFile *file, GBytes *now, const GPtrArray *records,
                        CwSaveMode mode, GError **error)
{
    if (!cw_check_text_size(g_bytes_get_size(now), error))
        return NULL;

    g_autoptr(CwLines) lines = cw_lines_new(now);
    g_autoptr(CwLines) earlier = cw_lines_new(self->bytes);
    g_autofree guint *moves = cw_lines_follow(lines, earlier);
    g_autofree guint *places = g_new(guint, self->lines->len + 1);
    g_auto(CwMerged) merged = {0};

    for (guint i = 0; i < self->lines->len; i++)
        places[i] = moves[g_array_index(self->lines, guint, i)];
    if (!(cw_lines_are_text(lines) || fail_as_no_list(error)) ||
        !cw_merge(&(CwMerge){lines, self->saved, places, records}, &merged, error))
        return NULL;

    /* A file that could no longer be opened is worse than an error now. */
    g_autoptr(CwStorage) after = cw_storage_new_for_bytes(file, merged.bytes, error);
    g_autofree char *name = g_file_get_parse_name(file);

    if (!after)
        return NULL;
    if (merged.conflict && mode == CW_SAVE_IN_PLACE) {
        g_set_error(
            error, G_IO_ERROR, G_IO_ERROR_WRONG_ETAG,
            _("The line of page %u in “%s” has been changed or removed since you opened it."),
            merged.conflict, name);
        return NULL;
    }
    if (!keep_ids(after, records, merged.lines, error))
        return NULL;
    after->is_merged = !g_bytes_equal(now, self->bytes);
    return g_steal_pointer(&after);
}

/* Merges the records into `now`, and writes that to a file unless it no longer holds `expected`,
 * which may be NULL. */
static gboolean save_over(CwStorage *self, GFile *file, GBytes *now, GBytes *expected,
                          const GPtrArray *records, CwSaveMode mode, GError **error)
{
    g_autoptr(CwStorage) after = merge(self, file, now, records, mode, error);

    if (!after || !cw_replace_unchanged(file, expected, after->bytes, error))
        return FALSE;

    CwStorage old = *self;
    *self = *after;
    *after = old;
    return TRUE;
}

static gboolean check_is_list(GBytes *bytes, GError **error)
{
    g_autoptr(CwFile) contents = cw_disk_parse(bytes, NULL);

    return !contents || !contents->is_converted || fail_as_no_list(error);
}

gboolean cw_storage_save(CwStorage *self, const GPtrArray *records, CwSaveMode mode, GError **error)
{
    g_return_val_if_fail(self->file != NULL, FALSE);

    for (guint attempt = 1;; attempt++) {
        g_autoptr(GError) failure = NULL;
        g_autoptr(GBytes) now = cw_disk_read(self->file, &failure);

        if (g_error_matches(failure, G_IO_ERROR, G_IO_ERROR_NOT_FOUND))
            return save_over(self, self->file, self->bytes, NULL, records, mode, error);
        if (now && (g_bytes_equal(now, self->bytes) || check_is_list(now, &failure)) &&
            save_over(self, self->file, now, now, records, mode, &failure))
            return TRUE;
        if (attempt == ATTEMPTS || !g_error_matches(failure, G_IO_ERROR, G_IO_ERROR_BUSY)) {
            g_propagate_error(error, g_steal_pointer(&failure));
            return FALSE;
        }
    }
}

gboolean cw_storage_save_as(CwStorage *self, GFile *file, const GPtrArray *records, GError **error)
{
    if (self->file && cw_disk_is_same(self->file, file))
        return cw_storage_save(self, records, CW_SAVE_IN_PLACE, error);
    return save_over(self, file, self->bytes, NULL, records, CW_SAVE_IN_PLACE, error);
}
