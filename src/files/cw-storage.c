#include "cw-storage.h"

#include "cw-clockwise.h"
#include "cw-decode.h"
#include "cw-disk.h"
#include "cw-merge.h"
#include "cw-replace.h"
#include <glib/gi18n.h>

G_DEFINE_QUARK(cw_storage_error, cw_storage_error)

static CwStorage *new_storage(GFile *file, const CwFile *contents)
{
    CwStorage self = {.file = file ? g_object_ref(file) : NULL,
                      .bytes = g_bytes_ref(contents->bytes),
                      .saved = g_ptr_array_ref(contents->records),
                      .lines =
                          g_array_sized_new(FALSE, FALSE, sizeof(guint), contents->records->len),
                      .heading = g_strdup(contents->heading),
                      .former_lines = g_hash_table_new(NULL, NULL)};

    for (guint i = 0; i < contents->records->len; i++)
        g_array_append_vals(self.lines, &cw_file_record(contents, i)->line, 1);
    return g_memdup2(&self, sizeof self);
}

CwStorage *cw_storage_new_for_records(const GPtrArray *records)
{
    g_autoptr(CwFile) contents = cw_file_new(records, NULL);

    return new_storage(NULL, contents);
}

CwStorage *cw_storage_new(CwPosition *position)
{
    g_autoptr(GPtrArray) records = cw_records_new_one((CwRecord){.position = position});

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
    CwStorage copy = {.file = self->file ? g_object_ref(self->file) : NULL,
                      .bytes = g_bytes_ref(self->bytes),
                      .saved = g_ptr_array_ref(self->saved),
                      .lines = g_array_ref(self->lines),
                      .heading = g_strdup(self->heading),
                      .former_lines = g_hash_table_ref(self->former_lines)};

    return g_memdup2(&copy, sizeof copy);
}

void cw_storage_free(CwStorage *self)
{
    g_clear_object(&self->file);
    g_bytes_unref(self->bytes);
    g_ptr_array_unref(self->saved);
    g_array_unref(self->lines);
    g_free(self->heading);
    g_hash_table_unref(self->former_lines);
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

        if (ours && read->kind == CW_RECORD_MISTAKE && ours->kind == CW_RECORD_POSITION)
            return cw_fail(error, CW_ERROR_INPUT, "%s", read->cause);
        if (ours) {
            cw_record_unref(self->saved->pdata[i]);
            self->saved->pdata[i] = cw_record_ref(ours);
        }
    }
    return TRUE;
}

/* Fails if the merge has made a choice that is for the user to make. */
static gboolean check_undisputed(const CwMerged *merged, GFile *file, GError **error)
{
    CwTally missing = merged->missing;
    CwTally conflicts = merged->conflicts;
    g_autofree char *name = g_file_get_parse_name(file);
    g_autoptr(GString) text = g_string_new(NULL);

    if (missing.count == 1)
        g_string_printf(text, _("Page %u is no longer in “%s”."), missing.first, name);
    else if (missing.count > 1)
        g_string_printf(text,
                        ngettext("%u page is no longer in “%s”. The first is page %u.",
                                 "%u pages are no longer in “%s”. The first is page %u.",
                                 missing.count),
                        missing.count, name, missing.first);
    if (conflicts.count > 0) {
        g_string_append(text, text->len > 0 ? " " : "");
        g_string_append_printf(
            text,
            _("You have edited page %u, and meanwhile it has been changed or removed in “%s”."),
            conflicts.first, name);
    }
    if (merged->disputes_heading) {
        g_string_append(text, text->len > 0 ? " " : "");
        g_string_append_printf(text,
                               _("You have edited the heading, but “%s” now has another. If both "
                                 "are kept, that one becomes a comment."),
                               name);
    }
    if (text->len > 0)
        g_set_error_literal(error, CW_STORAGE_ERROR,
                            missing.count ? CW_STORAGE_ERROR_MISSING : CW_STORAGE_ERROR_CONFLICT,
                            text->str);
    return text->len == 0;
}

static CwRevision *new_revision(const CwStorage *self, GError **error)
{
    return cw_revision_new(self->bytes, self->saved, (const guint *)self->lines->data,
                           self->heading, error);
}

/* A new storage for what others have made of the file. */
static CwStorage *read_theirs(GFile *file, GBytes *now, GError **error)
{
    g_autoptr(CwRawLines) lines =
        cw_check_text_size(g_bytes_get_size(now), error) ? cw_raw_lines_new(now) : NULL;

    return lines && (cw_raw_lines_are_text(lines) || fail_as_no_list(error))
               ? cw_storage_new_for_bytes(file, now, error)
               : NULL;
}

/* What is to be saved, and how. */
typedef struct {
    const GPtrArray *records;
    const char *heading;
    CwSaveMode mode;
} Work;

/* A new storage for `file`, whose bytes are `now` with the work merged into them. */
static CwStorage *merge(const CwStorage *self, GFile *file, GBytes *now, Work work, GError **error)
{
    gboolean has_changed = !g_bytes_equal(now, self->bytes);
    g_autoptr(CwStorage) theirs =
        has_changed ? read_theirs(file, now, error) : cw_storage_copy(self);
    g_autoptr(CwRevision) disk = theirs ? new_revision(theirs, error) : NULL;
    g_autoptr(CwRevision) base = disk ? new_revision(self, error) : NULL;

    if (!base)
        return NULL;

    g_auto(CwMerged) merged = cw_merge(&(CwMerge){.base = base,
                                                  .disk = disk,
                                                  .former_lines = self->former_lines,
                                                  .records = work.records,
                                                  .heading = work.heading,
                                                  .drops_missing = work.mode == CW_SAVE_DROPPING});
    /* A file that could no longer be opened is worse than an error now. */
    g_autoptr(CwStorage) after = cw_storage_new_for_bytes(file, merged.bytes, error);

    if (!after || (work.mode == CW_SAVE_OR_ASK && !check_undisputed(&merged, file, error)) ||
        !keep_ids(after, work.records, merged.lines, error))
        return NULL;
    g_hash_table_unref(after->former_lines);
    after->former_lines = g_steal_pointer(&merged.former_lines);
    after->is_merged = has_changed;
    return g_steal_pointer(&after);
}

/* Merges the work into `now`, and writes that to a file unless it no longer holds `expected`,
 * which may be NULL. */
static gboolean save_over(CwStorage *self, GFile *file, GBytes *now, GBytes *expected, Work work,
                          GError **error)
{
    g_autoptr(CwStorage) after = merge(self, file, now, work, error);

    if (!after || !cw_replace_unchanged(file, expected, after->bytes, error))
        return FALSE;

    CwStorage old = *self;
    *self = *after;
    *after = old;
    return TRUE;
}

typedef struct {
    CwStorage *storage;
    Work work;
} Saving;

static gboolean save_in_place(gpointer saving, GError **error)
{
    CwStorage *self = ((Saving *)saving)->storage;
    Work work = ((Saving *)saving)->work;
    g_autoptr(GError) failure = NULL;
    g_autoptr(GBytes) now = cw_disk_read(self->file, &failure);

    if (now || g_error_matches(failure, G_IO_ERROR, G_IO_ERROR_NOT_FOUND))
        return save_over(self, self->file, now ? now : self->bytes, now, work, error);
    g_propagate_error(error, g_steal_pointer(&failure));
    return FALSE;
}

gboolean cw_storage_save(CwStorage *self, const GPtrArray *records, const char *heading,
                         CwSaveMode mode, GError **error)
{
    g_return_val_if_fail(self->file != NULL, FALSE);

    Saving saving = {.storage = self,
                     .work = {.records = records, .heading = heading, .mode = mode}};

    return cw_replace_retrying(save_in_place, &saving, error);
}

gboolean cw_storage_save_as(CwStorage *self, GFile *file, const GPtrArray *records,
                            const char *heading, GError **error)
{
    if (self->file && cw_disk_is_same(self->file, file))
        return cw_storage_save(self, records, heading, CW_SAVE_OR_ASK, error);
    return save_over(self, file, self->bytes, NULL, (Work){.records = records, .heading = heading},
                     error);
}

CwFileState cw_storage_inspect(const CwStorage *self)
{
    /* Reading a pipe would take away what it holds. */
    g_autoptr(GBytes) now =
        g_file_query_file_type(self->file, G_FILE_QUERY_INFO_NONE, NULL) == G_FILE_TYPE_REGULAR
            ? cw_disk_read(self->file, NULL)
            : NULL;

    if (now && g_bytes_equal(now, self->bytes))
        return CW_FILE_AS_SAVED;

    g_autoptr(CwStorage) merged =
        now ? merge(self, self->file, now, (Work){.records = self->saved, .heading = self->heading},
                    NULL)
            : NULL;

    return merged ? CW_FILE_CHANGED : CW_FILE_LACKS_PAGES;
}
