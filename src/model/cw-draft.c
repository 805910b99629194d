#include "cw-draft.h"

#include "cw-read.h"
#include "cw-write.h"
#include <fcntl.h>
#include <glib/gstdio.h>
#include <sys/file.h>
#include <unistd.h>

#define GROUP "Draft"
#define SUFFIX ".draft"

struct CwDraft {
    char *path, *lock_path;
    int lock;
};

static char *drafts_folder(void)
{
    return g_build_filename(g_get_user_state_dir(), "clockwise", "drafts", NULL);
}

static CwDraft *draft_named(const char *name)
{
    CwDraft *self = g_new(CwDraft, 1);
    g_autofree char *folder = drafts_folder();

    self->path = g_build_filename(folder, name, NULL);
    self->lock_path = g_strconcat(self->path, ".lock", NULL);
    self->lock = -1;
    return self;
}

CwDraft *cw_draft_new(void)
{
    g_autofree char *id = g_uuid_string_random();
    g_autofree char *name = g_strconcat(id, SUFFIX, NULL);

    return draft_named(name);
}

static void unlock(CwDraft *self)
{
    if (self->lock >= 0)
        close(self->lock);
    self->lock = -1;
}

void cw_draft_free(CwDraft *self)
{
    unlock(self);
    g_free(self->path);
    g_free(self->lock_path);
    g_free(self);
}

static gboolean lock(CwDraft *self)
{
    if (self->lock < 0)
        self->lock = g_open(self->lock_path, O_RDWR | O_CREAT | O_CLOEXEC, 0600);
    return self->lock >= 0 && flock(self->lock, LOCK_EX | LOCK_NB) == 0;
}

gboolean cw_draft_write(CwDraft *self, const CwStorage *storage, const CwPosition *position,
                        GError **error)
{
    g_autoptr(GKeyFile) keys = g_key_file_new();
    g_autofree char *folder = drafts_folder();
    g_autofree char *work = cw_write_position(position, CW_NOTATION_FAITHFUL);
    g_autofree char *saved = cw_file_to_text(storage->contents);
    g_autofree char *uri = storage->file ? g_file_get_uri(storage->file) : NULL;

    g_key_file_set_string(keys, GROUP, "Position", work);
    g_key_file_set_string(keys, GROUP, "Saved", saved);
    g_key_file_set_uint64(keys, GROUP, "Index", storage->index);
    if (storage->title)
        g_key_file_set_string(keys, GROUP, "Title", storage->title);
    if (uri)
        g_key_file_set_string(keys, GROUP, "File", uri);
    /* If either of these fails, so does the write, with a better message. */
    g_mkdir_with_parents(folder, 0700);
    lock(self);
    return g_key_file_save_to_file(keys, self->path, error);
}

void cw_draft_discard(CwDraft *self)
{
    if (self->lock >= 0) {
        g_unlink(self->path);
        g_unlink(self->lock_path);
    }
    unlock(self);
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

CwPosition *cw_draft_read(const CwDraft *self, CwStorage **storage, GError **error)
{
    g_autoptr(GKeyFile) keys = g_key_file_new();

    if (!g_key_file_load_from_file(keys, self->path, G_KEY_FILE_NONE, error))
        return NULL;
    g_autofree char *work = g_key_file_get_string(keys, GROUP, "Position", error);
    CwPosition *position = work ? cw_read_position(work, error) : NULL;
    if (!position)
        return NULL;

    /* The work matters more than where it belongs, so damage to the rest is no failure. */
    g_autofree char *saved = g_key_file_get_string(keys, GROUP, "Saved", NULL);
    g_autofree char *uri = g_key_file_get_string(keys, GROUP, "File", NULL);
    g_autoptr(GFile) file = uri ? g_file_new_for_uri(uri) : NULL;
    g_autoptr(CwFile) contents = saved ? cw_file_parse(saved, strlen(saved), NULL) : NULL;
    g_autoptr(CwPosition) empty = cw_position_new(NULL, 0);
    guint64 index = g_key_file_get_uint64(keys, GROUP, "Index", NULL);

    *storage = contents && index < contents->entries->len
                   ? cw_storage_new_for_entry(file, g_steal_pointer(&contents), (guint)index)
                   : cw_storage_new(empty, NULL);
    g_free((*storage)->title);
    (*storage)->title = g_key_file_get_string(keys, GROUP, "Title", NULL);
    return position;
}
