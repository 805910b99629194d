#include "cw-draft.h"

#include "cw-error.h"
#include "cw-platform.h"
#include "cw-read.h"
#include "cw-title.h"
#include "cw-write.h"
#include <glib/gi18n.h>
#include <glib/gstdio.h>

#define GROUP "Draft"
#define SUFFIX ".draft"

struct CwDraft {
    char *path, *lock_path;
    CwLock *lock;  /* NULL unless this process owns the draft */
    GMutex mutex;  /* guards `lock` and the files */
    gint revision; /* the latest from cw_draft_revise() */
};

static char *drafts_folder(void)
{
    return g_build_filename(g_get_user_state_dir(), "clockwise", "drafts", NULL);
}

static CwDraft *draft_named(const char *name)
{
    CwDraft *self = g_atomic_rc_box_new0(CwDraft);
    g_autofree char *folder = drafts_folder();

    self->path = g_build_filename(folder, name, NULL);
    self->lock_path = g_strconcat(self->path, ".lock", NULL);
    g_mutex_init(&self->mutex);
    return self;
}

CwDraft *cw_draft_new(void)
{
    g_autofree char *id = g_uuid_string_random();
    g_autofree char *name = g_strconcat(id, SUFFIX, NULL);

    return draft_named(name);
}

CwDraft *cw_draft_ref(CwDraft *self)
{
    return g_atomic_rc_box_acquire(self);
}

static void clear(gpointer data)
{
    CwDraft *self = data;

    g_clear_pointer(&self->lock, cw_platform_unlock);
    g_mutex_clear(&self->mutex);
    g_free(self->path);
    g_free(self->lock_path);
}

void cw_draft_unref(CwDraft *self)
{
    g_atomic_rc_box_release_full(self, clear);
}

int cw_draft_revise(CwDraft *self)
{
    g_return_val_if_fail(self != NULL, 0);

    return g_atomic_int_add(&self->revision, 1) + 1;
}

static gboolean lock(CwDraft *self)
{
    if (!self->lock)
        self->lock = cw_platform_lock(self->lock_path);
    return self->lock != NULL;
}

/* Each page is listed as its line in the saved bytes, or 0 if it is new, and then its text if that
 * has changed. */
static GStrv write_pages(const CwStorage *storage, const GPtrArray *records)
{
    g_autoptr(GHashTable) index = cw_records_index(storage->saved);
    GStrv pages = g_new0(char *, records->len + 1);

    for (guint i = 0; i < records->len; i++) {
        const CwRecord *record = records->pdata[i];
        guint saved = cw_records_find(index, record->id);
        g_autofree char *text = saved && cw_record_equal(record, storage->saved->pdata[saved - 1])
                                    ? g_strdup("")
                                    : cw_record_write(record);

        pages[i] =
            g_strdup_printf("%u%s%s", saved ? g_array_index(storage->lines, guint, saved - 1) : 0,
                            *text ? " " : "", text);
    }
    return pages;
}

gboolean cw_draft_write(CwDraft *self, int revision, const CwDraftContents *contents,
                        GError **error)
{
    g_return_val_if_fail(self != NULL, FALSE);

    const CwStorage *storage = contents->storage;
    const GPtrArray *records = contents->records;
    g_autoptr(GKeyFile) keys = g_key_file_new();
    g_autofree char *folder = drafts_folder();
    g_auto(GStrv) pages = write_pages(storage, records);
    g_autofree char *saved =
        g_base64_encode(g_bytes_get_data(storage->bytes, NULL), g_bytes_get_size(storage->bytes));
    g_autofree char *uri = storage->file ? g_file_get_uri(storage->file) : NULL;

    g_key_file_set_string_list(keys, GROUP, "Pages", (const char *const *)pages, records->len);
    g_key_file_set_uint64(keys, GROUP, "Current", contents->current);
    g_key_file_set_string(keys, GROUP, "Bytes", saved);
    g_key_file_set_uint64(keys, GROUP, "Version", CW_FILE_VERSION);
    if (contents->heading)
        g_key_file_set_string(keys, GROUP, "Heading", contents->heading);
    if (uri)
        g_key_file_set_string(keys, GROUP, "File", uri);

    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&self->mutex);
    if (revision != g_atomic_int_get(&self->revision))
        return TRUE;
    /* If either of these fails, so does the write, with a better message. */
    g_mkdir_with_parents(folder, 0700);
    lock(self);
    g_autofree char *text = g_key_file_to_data(keys, NULL, NULL);
    return cw_platform_write_private(self->path, text, error);
}

void cw_draft_discard(CwDraft *self)
{
    g_return_if_fail(self != NULL);

    cw_draft_revise(self);

    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&self->mutex);
    if (self->lock) {
        g_unlink(self->path);
        g_unlink(self->lock_path);
    }
    g_clear_pointer(&self->lock, cw_platform_unlock);
}

GPtrArray *cw_draft_claim_abandoned(void)
{
    GPtrArray *drafts = g_ptr_array_new();
    g_autofree char *folder = drafts_folder();
    g_autoptr(GDir) dir = g_dir_open(folder, 0, NULL);

    for (const char *name = dir ? g_dir_read_name(dir) : NULL; name; name = g_dir_read_name(dir)) {
        g_autoptr(CwDraft) draft = g_str_has_suffix(name, SUFFIX) ? draft_named(name) : NULL;

        if (draft && lock(draft))
            g_ptr_array_add(drafts, g_steal_pointer(&draft));
    }
    return drafts;
}

/* Reads where a draft belongs. If that is damaged, the pages that were edited can do without it.
 * Earlier releases kept the file as text. */
static CwStorage *read_storage(GKeyFile *keys)
{
    g_autofree char *uri = g_key_file_get_string(keys, GROUP, "File", NULL);
    g_autofree char *encoded = g_key_file_get_string(keys, GROUP, "Bytes", NULL);
    g_autofree char *text = g_key_file_get_string(keys, GROUP, "Saved", NULL);
    g_autoptr(GFile) file = uri ? g_file_new_for_uri(uri) : NULL;
    gsize length = text ? strlen(text) : 0;
    gpointer data = encoded ? (gpointer)g_base64_decode(encoded, &length) : g_steal_pointer(&text);
    g_autoptr(GBytes) bytes = g_bytes_new_take(data, length);
    g_autoptr(GPtrArray) none = cw_records_new();
    CwStorage *storage = data ? cw_storage_new_for_bytes(file, bytes, NULL) : NULL;

    return storage ? storage : cw_storage_new_for_records(none);
}

/* `version` is the format version that their texts are in. */
static GPtrArray *read_pages(GStrv pages, guint version, const CwStorage *storage, GError **error)
{
    g_autoptr(GHashTable) by_line = g_hash_table_new(NULL, NULL);
    GPtrArray *records = cw_records_new();

    for (guint i = 0; i < storage->saved->len; i++)
        g_hash_table_insert(by_line, GUINT_TO_POINTER(g_array_index(storage->lines, guint, i)),
                            storage->saved->pdata[i]);
    for (; *pages; pages++) {
        char *text = NULL;
        gpointer line = GUINT_TO_POINTER(g_ascii_strtoull(*pages, &text, 10));
        const CwRecord *saved = g_hash_table_lookup(by_line, line);
        g_autofree char *respelt = cw_file_respell_line(text, version, CW_FILE_VERSION);
        g_autoptr(CwRecord) changed = *text ? cw_file_read_record(respelt) : NULL;

        g_hash_table_remove(by_line, line);
        if (!changed && !saved) {
            g_ptr_array_unref(records);
            cw_fail(error, CW_ERROR_INPUT, _("The draft is damaged: a page is missing from it"));
            return NULL;
        }
        g_ptr_array_add(records, changed ? cw_record_with_id(changed, saved ? saved->id : 0)
                                         : cw_record_ref(saved));
    }
    return records;
}

/* Earlier releases edited one position of a file, which they gave by its line or by its index. */
static GPtrArray *read_one_position(GKeyFile *keys, const CwStorage *storage, GError **error)
{
    g_autofree char *work = g_key_file_get_string(keys, GROUP, "Position", error);
    g_autofree char *plain = g_key_file_get_string(keys, GROUP, "Title", NULL);
    g_autofree char *title = cw_title_escape(plain);
    g_autoptr(CwPosition) position = work ? cw_read_position(work, error) : NULL;
    guint64 line = g_key_file_get_uint64(keys, GROUP, "Line", NULL);
    guint64 index = g_key_file_has_key(keys, GROUP, "Index", NULL)
                        ? g_key_file_get_uint64(keys, GROUP, "Index", NULL)
                        : G_MAXUINT64;

    if (!position)
        return NULL;

    GPtrArray *records = cw_records_new();
    gboolean is_placed = FALSE;

    for (guint i = 0; i < storage->saved->len; i++) {
        const CwRecord *saved = storage->saved->pdata[i];
        gboolean is_edited = !is_placed && (i == index || saved->line == line);

        g_ptr_array_add(records, is_edited
                                     ? cw_record_new((CwRecord){
                                           .position = position, .title = title, .id = saved->id})
                                     : cw_record_ref(saved));
        is_placed = is_placed || is_edited;
    }
    if (!is_placed)
        g_ptr_array_add(records, cw_record_new((CwRecord){.position = position, .title = title}));
    return records;
}

gboolean cw_draft_read(const CwDraft *self, CwDraftContents *contents, GError **error)
{
    g_return_val_if_fail(self != NULL, FALSE);

    g_autoptr(GKeyFile) keys = g_key_file_new();

    if (!g_key_file_load_from_file(keys, self->path, G_KEY_FILE_NONE, error))
        return FALSE;

    g_auto(GStrv) pages = g_key_file_get_string_list(keys, GROUP, "Pages", NULL, NULL);
    guint version = (guint)g_key_file_get_uint64(keys, GROUP, "Version", NULL);

    contents->storage = read_storage(keys);
    contents->records = pages ? read_pages(pages, version, contents->storage, error)
                              : read_one_position(keys, contents->storage, error);
    contents->current = (guint)g_key_file_get_uint64(keys, GROUP, "Current", NULL);
    contents->heading = g_key_file_get_string(keys, GROUP, "Heading", NULL);
    return contents->records != NULL;
}

void cw_draft_contents_clear(CwDraftContents *self)
{
    g_clear_pointer(&self->storage, cw_storage_free);
    g_clear_pointer(&self->records, g_ptr_array_unref);
    g_clear_pointer(&self->heading, g_free);
}
