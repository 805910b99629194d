#include "cw-done-list.h"

#include "cw-disk.h"
#include "cw-limits.h"
#include "cw-replace.h"
#include "cw-write.h"

/* Its keys are the names, oldest first, and their values are the times of the answers. */
#define GROUP "Answered"

#define NAME_LENGTH 32

/* The file as it was last read or written. */
static GKeyFile *known;

char *cw_done_list_name(const CwQuestion *question)
{
    g_autofree char *ask = cw_question_write(question);
    g_autofree char *position = cw_write_position(question->position, CW_NOTATION_FAITHFUL);
    g_autofree char *both = g_strconcat(ask, "\n", position, NULL);
    g_autofree char *hash = g_compute_checksum_for_string(G_CHECKSUM_SHA256, both, -1);

    return g_strndup(hash, NAME_LENGTH);
}

static GFile *find_file(void)
{
    return g_file_new_build_filename(g_get_user_state_dir(), "clockwise", "progress", NULL);
}

/* Returns the bytes of the file, or NULL. A file that is missing or damaged holds no answers. */
static GBytes *read_again(void)
{
    g_autoptr(GFile) file = find_file();
    GBytes *bytes = cw_disk_read(file, NULL);

    g_clear_pointer(&known, g_key_file_unref);
    known = g_key_file_new();
    if (bytes && g_bytes_get_size(bytes) > 0)
        g_key_file_load_from_bytes(known, bytes, G_KEY_FILE_NONE, NULL);
    return bytes;
}

gboolean cw_done_list_has(const char *name)
{
    if (!known)
        g_bytes_unref(read_again());
    return g_key_file_has_key(known, GROUP, name, NULL);
}

static void drop_oldest(void)
{
    gsize count = 0;
    g_auto(GStrv) names = g_key_file_get_keys(known, GROUP, &count, NULL);

    for (gsize i = 0; i + CW_MAX_KEPT_ANSWERS < count; i++)
        g_key_file_remove_key(known, GROUP, names[i], NULL);
}

typedef struct {
    const char *const *names;
    gboolean are_answered;
} Change;

/* The file is read just before it is written, since another process may have added to it. */
static gboolean make_change(gpointer data, GError **error)
{
    const Change *change = data;
    g_autoptr(GBytes) before = read_again();
    g_autoptr(GFile) file = find_file();
    g_autofree char *folder = g_path_get_dirname(g_file_peek_path(file));
    gsize length = 0;

    for (const char *const *name = change->names; *name; name++) {
        g_key_file_remove_key(known, GROUP, *name, NULL);
        if (change->are_answered)
            g_key_file_set_int64(known, GROUP, *name, g_get_real_time() / G_USEC_PER_SEC);
    }
    drop_oldest();

    char *text = g_key_file_to_data(known, &length, NULL);
    g_autoptr(GBytes) after = g_bytes_new_take(text, length);

    if (before ? g_bytes_equal(before, after) : length == 0)
        return TRUE;
    g_mkdir_with_parents(folder, 0700);
    return cw_replace_unchanged(file, before, after, error);
}

gboolean cw_done_list_add(const char *name, GError **error)
{
    Change change = {.names = (const char *[]){name, NULL}, .are_answered = TRUE};

    return cw_replace_retrying(make_change, &change, error);
}

gboolean cw_done_list_forget(const char *const *names, GError **error)
{
    return cw_replace_retrying(make_change, &(Change){.names = names}, error);
}
