#include "cw-draft.h"

#include "cw-read.h"
#include "cw-write.h"
#include <errno.h>
#include <fcntl.h>
#include <glib/gstdio.h>
#include <sys/file.h>
#include <unistd.h>

#define GROUP "Draft"
#define SUFFIX ".draft"
#define START_TIME_FIELD 22 /* of /proc/PID/stat, counted from 1 */

struct CwDraft {
    char *path, *lock_path;
    int lock;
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
    self->lock = -1;
    g_mutex_init(&self->mutex);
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
    if (self->lock < 0)
        return;
    if (ftruncate(self->lock, 0) != 0)
        g_debug("%s still names this process as its owner", self->lock_path);
    close(self->lock);
    self->lock = -1;
}

CwDraft *cw_draft_ref(CwDraft *self)
{
    return g_atomic_rc_box_acquire(self);
}

static void clear(gpointer data)
{
    CwDraft *self = data;

    unlock(self);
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

/* The number of a process and the time when it started, which tell it from a later one with that
 * number. NULL if it is not running. */
static char *identify_process(gint64 pid)
{
    g_autofree char *path = g_strdup_printf("/proc/%" G_GINT64_FORMAT "/stat", pid);
    g_autofree char *status = NULL;

    if (!g_file_get_contents(path, &status, NULL, NULL) || !strrchr(status, ')'))
        return NULL;
    /* The second field is the program's name in brackets, which may have spaces. */
    g_auto(GStrv) fields = g_strsplit(strrchr(status, ')'), " ", -1);
    return g_strv_length(fields) > START_TIME_FIELD - 2
               ? g_strdup_printf("%" G_GINT64_FORMAT " %s\n", pid, fields[START_TIME_FIELD - 2])
               : NULL;
}

static gboolean names_a_running_process(const char *lock_path)
{
    g_autofree char *owner = NULL;

    if (!g_file_get_contents(lock_path, &owner, NULL, NULL))
        return FALSE;
    g_autofree char *running = identify_process(g_ascii_strtoll(owner, NULL, 10));
    return g_strcmp0(running, owner) == 0;
}

static gboolean lock(CwDraft *self)
{
    if (self->lock >= 0)
        return TRUE;
    int fd = g_open(self->lock_path, O_RDWR | O_CREAT | O_CLOEXEC, 0600);
    if (fd < 0)
        return FALSE;
    if (flock(fd, LOCK_EX | LOCK_NB) != 0 &&
        (errno == EWOULDBLOCK || names_a_running_process(self->lock_path))) {
        close(fd);
        return FALSE;
    }
    g_autofree char *owner = identify_process(getpid());
    if (!owner || ftruncate(fd, 0) != 0 || write(fd, owner, strlen(owner)) < 0)
        g_debug("%s does not name this process as its owner", self->lock_path);
    self->lock = fd;
    return TRUE;
}

gboolean cw_draft_write(CwDraft *self, int revision, const CwStorage *storage,
                        const CwPosition *position, GError **error)
{
    g_return_val_if_fail(self != NULL, FALSE);

    g_autoptr(GKeyFile) keys = g_key_file_new();
    g_autofree char *folder = drafts_folder();
    g_autofree char *work = cw_write_position(position, CW_NOTATION_FAITHFUL);
    g_autofree char *saved =
        g_base64_encode(g_bytes_get_data(storage->bytes, NULL), g_bytes_get_size(storage->bytes));
    g_autofree char *uri = storage->file ? g_file_get_uri(storage->file) : NULL;

    g_key_file_set_string(keys, GROUP, "Position", work);
    g_key_file_set_string(keys, GROUP, "Bytes", saved);
    g_key_file_set_uint64(keys, GROUP, "Line", storage->saved.line);
    if (storage->title)
        g_key_file_set_string(keys, GROUP, "Title", storage->title);
    if (uri)
        g_key_file_set_string(keys, GROUP, "File", uri);

    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&self->mutex);
    if (revision != g_atomic_int_get(&self->revision))
        return TRUE;
    /* If either of these fails, so does the write, with a better message. */
    g_mkdir_with_parents(folder, 0700);
    lock(self);
    g_autofree char *text = g_key_file_to_data(keys, NULL, NULL);
    return g_file_set_contents_full(self->path, text, -1,
                                    G_FILE_SET_CONTENTS_CONSISTENT | G_FILE_SET_CONTENTS_DURABLE,
                                    0600, error);
}

void cw_draft_discard(CwDraft *self)
{
    g_return_if_fail(self != NULL);

    cw_draft_revise(self);

    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&self->mutex);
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

/* Reads where a draft belongs; NULL if the keys are damaged. Earlier releases kept the file as
 * text, with the index of an entry. */
static CwStorage *read_storage(GKeyFile *keys)
{
    g_autofree char *uri = g_key_file_get_string(keys, GROUP, "File", NULL);
    g_autofree char *encoded = g_key_file_get_string(keys, GROUP, "Bytes", NULL);
    g_autofree char *text = g_key_file_get_string(keys, GROUP, "Saved", NULL);
    g_autoptr(GFile) file = uri ? g_file_new_for_uri(uri) : NULL;

    if (encoded) {
        gsize length = 0;
        guchar *data = g_base64_decode(encoded, &length);
        g_autoptr(GBytes) bytes = g_bytes_new_take(data, length);

        return cw_storage_new_for_line(file, bytes,
                                       (guint)g_key_file_get_uint64(keys, GROUP, "Line", NULL));
    }
    g_autoptr(CwFile) contents = text ? cw_file_parse(text, strlen(text), NULL) : NULL;
    guint64 index = g_key_file_get_uint64(keys, GROUP, "Index", NULL);
    return contents && index < contents->entries->len
               ? cw_storage_new_for_entry(file, contents, (guint)index)
               : NULL;
}

CwPosition *cw_draft_read(const CwDraft *self, CwStorage **storage, GError **error)
{
    g_return_val_if_fail(self != NULL, NULL);

    g_autoptr(GKeyFile) keys = g_key_file_new();

    if (!g_key_file_load_from_file(keys, self->path, G_KEY_FILE_NONE, error))
        return NULL;
    g_autofree char *work = g_key_file_get_string(keys, GROUP, "Position", error);
    CwPosition *position = work ? cw_read_position(work, error) : NULL;
    if (!position)
        return NULL;

    /* The work matters more than where it belongs, so damage to the rest is no failure. */
    g_autoptr(CwPosition) empty = cw_position_new(CW_USUAL_RULES, NULL, 0);
    *storage = read_storage(keys);
    if (!*storage)
        *storage = cw_storage_new(empty, NULL);
    g_free((*storage)->title);
    (*storage)->title = g_key_file_get_string(keys, GROUP, "Title", NULL);
    return position;
}
