/* Saving, and drafts. */
#include "cw-draft.h"
#include "support.h"

#include <glib/gstdio.h>
#include <signal.h>
#include <sys/resource.h>
#include <unistd.h>

static GFile *make_file(const char *name, const char *text)
{
    GFile *file = g_file_new_build_filename(g_get_user_data_dir(), name, NULL);

    g_assert_true(!text || g_file_set_contents(g_file_peek_path(file), text, -1, NULL));
    return file;
}

static CwStorage *open_entry(GFile *file, guint index)
{
    g_autoptr(GBytes) bytes = cw_disk_read(file, NULL);

    return cw_storage_new_for_entry(file, cw_disk_parse(bytes, NULL), index);
}

static void test_two_windows_on_one_file(void)
{
    g_autoptr(GFile) file = make_file("set.clockwise", "B # one\nR # two\n");
    g_autoptr(CwStorage) first = open_entry(file, 0);
    g_autoptr(CwStorage) second = open_entry(file, 1);
    g_autoptr(CwStorage) rival = open_entry(file, 1);
    g_autoptr(CwPosition) green = position_of("G");
    g_autoptr(CwPosition) half = position_of("BR");
    g_autoptr(GError) error = NULL;

    g_assert_true(cw_storage_save(first, green, FALSE, NULL));
    g_assert_true(cw_storage_save(second, half, FALSE, NULL));
    g_assert_false(cw_storage_is_modified(second, half));
    g_assert_false(cw_storage_save(rival, green, FALSE, &error));
    g_assert_error(error, G_IO_ERROR, G_IO_ERROR_WRONG_ETAG);
    assert_file(g_file_peek_path(file), "# clockwise 1\nG  # one\nBR  # two\n");
    g_assert_true(cw_storage_save(rival, green, TRUE, NULL));
    assert_file(g_file_peek_path(file), "# clockwise 1\nG  # one\nG  # two\n");
}

static void test_a_file_of_comments_alone(void)
{
    g_autoptr(GFile) file = make_file("notes.clockwise", "# To do\n");
    g_autoptr(CwPosition) green = position_of("G");
    g_autoptr(CwStorage) storage = open_entry(file, 0);

    g_assert_true(cw_storage_save(storage, green, FALSE, NULL));
    assert_file(g_file_peek_path(file), "# clockwise 1\nG\n# To do\n");
}

static void test_a_table_is_never_saved_over(void)
{
    g_autoptr(GFile) file = make_file("row.csv", "2,4\n7,3\n");
    g_autoptr(CwStorage) storage = open_entry(file, 0);

    g_assert_null(storage->file);
}

static void test_a_failed_write_keeps_the_old_file(void)
{
    g_autoptr(GFile) file = make_file("kept.clockwise", "BR\n");
    g_autoptr(GFile) link = make_file("link.clockwise", NULL);
    g_autoptr(CwPosition) longer = position_of("500");
    g_autoptr(GError) error = NULL;
    struct rlimit usual;
    GStatBuf status;

    g_assert_cmpint(symlink("kept.clockwise", g_file_peek_path(link)), ==, 0);
    g_chmod(g_file_peek_path(file), 0640);
    g_autoptr(CwStorage) storage = open_entry(link, 0);
    signal(SIGXFSZ, SIG_IGN);
    getrlimit(RLIMIT_FSIZE, &usual);
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){100, usual.rlim_max});
    gboolean saved = cw_storage_save(storage, longer, FALSE, &error);
    setrlimit(RLIMIT_FSIZE, &usual);

    g_assert_false(saved);
    assert_contains(error->message, "link.clockwise");
    assert_file(g_file_peek_path(file), "BR\n");
    g_assert_true(cw_storage_is_modified(storage, longer));
    g_assert_true(cw_storage_save(storage, longer, FALSE, NULL));
    g_assert_true(g_file_test(g_file_peek_path(link), G_FILE_TEST_IS_SYMLINK));
    g_stat(g_file_peek_path(file), &status);
    g_assert_cmpuint(status.st_mode & 0777, ==, 0640);
    g_assert_cmpint(status.st_size, >, 500);
}

static void test_drafts(void)
{
    g_autoptr(GFile) file = make_file("set.clockwise", "B # one\nR # two\n");
    g_autoptr(CwStorage) storage = open_entry(file, 1);
    g_autoptr(CwStorage) restored = NULL;
    g_autoptr(CwPosition) work = position_of("(9,3) + G");
    CwDraft *draft = cw_draft_new();

    g_assert_true(cw_draft_write(draft, storage, work, NULL));
    g_autoptr(GPtrArray) while_owned = cw_draft_claim_abandoned();
    g_assert_cmpuint(while_owned->len, ==, 0);
    cw_draft_free(draft);

    g_autoptr(GPtrArray) abandoned = cw_draft_claim_abandoned();
    g_assert_cmpuint(abandoned->len, ==, 1);
    g_autoptr(CwPosition) position = cw_draft_read(abandoned->pdata[0], &restored, NULL);
    g_assert_true(cw_storage_save(restored, position, FALSE, NULL));
    assert_file(g_file_peek_path(file), "# clockwise 1\nB # one\n(9,3) + G  # two\n");
    cw_draft_discard(abandoned->pdata[0]);
    cw_draft_free(abandoned->pdata[0]);
    g_autoptr(GPtrArray) left = cw_draft_claim_abandoned();
    g_assert_cmpuint(left->len, ==, 0);
}

int main(int argc, char **argv)
{
    /* G_TEST_OPTION_ISOLATE_DIRS would do this, but it leaks. */
    g_autofree char *home = g_dir_make_tmp("clockwise-test-XXXXXX", NULL);

    g_setenv("XDG_DATA_HOME", home, TRUE);
    g_setenv("XDG_STATE_HOME", home, TRUE);
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/storage/two-windows", test_two_windows_on_one_file);
    g_test_add_func("/storage/comments-alone", test_a_file_of_comments_alone);
    g_test_add_func("/storage/table", test_a_table_is_never_saved_over);
    g_test_add_func("/storage/failed-write", test_a_failed_write_keeps_the_old_file);
    g_test_add_func("/storage/drafts", test_drafts);
    int status = g_test_run();
    g_spawn_sync(NULL, (char **)(const char *[]){"rm", "-r", home, NULL}, NULL, G_SPAWN_SEARCH_PATH,
                 NULL, NULL, NULL, NULL, NULL, NULL);
    return status;
}
