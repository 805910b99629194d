/* The tests of saving and drafts that need POSIX. */
#include "storage.h"

#include "cw-draft.h"
#include <errno.h>
#include <fcntl.h>
#include <glib/gstdio.h>
#include <signal.h>
#include <sys/file.h>
#include <sys/resource.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <sys/xattr.h>
#include <unistd.h>

/* The three functions below replace the C library's in this program, to play other file systems. */
static struct {
    int flock_error, rename_error; /* 0 to work as usual */
    GStatBuf last_synced;
} disk;

static int fail_with(int error)
{
    errno = error;
    return -1;
}

int flock(int fd, int operation)
{
    return disk.flock_error ? fail_with(disk.flock_error) : (int)syscall(SYS_flock, fd, operation);
}

int rename(const char *old, const char *new)
{
    return disk.rename_error ? fail_with(disk.rename_error)
                             : renameat(AT_FDCWD, old, AT_FDCWD, new);
}

int fsync(int fd)
{
    fstat(fd, &disk.last_synced);
    return (int)syscall(SYS_fsync, fd);
}

void make_alias(GFile *alias, GFile *file)
{
    g_autofree char *name = g_file_get_basename(file);

    g_assert_cmpint(symlink(name, g_file_peek_path(alias)), ==, 0);
}

static void test_a_failed_write_keeps_the_old_file(void)
{
    g_autoptr(GFile) file = make_file("kept.clockwise", "BR\n");
    g_autoptr(GFile) link = make_file("link.clockwise", NULL);
    g_autoptr(GError) error = NULL;
    struct rlimit usual;
    GStatBuf status;

    g_assert_cmpint(symlink("kept.clockwise", g_file_peek_path(link)), ==, 0);
    g_chmod(g_file_peek_path(file), 0640);
    g_autoptr(CwStorage) storage = open_storage(link);
    signal(SIGXFSZ, SIG_IGN);
    getrlimit(RLIMIT_FSIZE, &usual);
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){100, usual.rlim_max});
    gboolean saved = save(storage, 0, "500", &error);
    setrlimit(RLIMIT_FSIZE, &usual);

    g_assert_false(saved);
    assert_contains(error->message, "link.clockwise");
    assert_file(g_file_peek_path(file), "BR\n");
    g_assert_cmpuint(g_bytes_get_size(storage->bytes), ==, 3);
    g_assert_true(save(storage, 0, "500", NULL));
    g_assert_true(g_file_test(g_file_peek_path(link), G_FILE_TEST_IS_SYMLINK));
    g_stat(g_file_peek_path(file), &status);
    g_assert_cmpuint(status.st_mode & 0777, ==, 0640);
    g_assert_cmpint(status.st_size, >, 500);
}

static void test_links_are_kept(void)
{
    g_autoptr(GFile) file = make_file("one.clockwise", "BRBRBR\n");
    g_autoptr(GFile) twin = make_file("two.clockwise", NULL);
    g_autoptr(GFile) dangling = make_file("dangling.clockwise", NULL);
    g_autoptr(GFile) target = make_file("target.clockwise", NULL);
    g_autofree char *longer = repeat("", "G", 500, "\n");
    struct rlimit usual;

    g_assert_cmpint(link(g_file_peek_path(file), g_file_peek_path(twin)), ==, 0);
    g_assert_true(replace(file, "R\n"));
    assert_file(g_file_peek_path(twin), "R\n");
    signal(SIGXFSZ, SIG_IGN);
    getrlimit(RLIMIT_FSIZE, &usual);
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){100, usual.rlim_max});
    gboolean written = replace(file, longer);
    setrlimit(RLIMIT_FSIZE, &usual);
    g_assert_false(written);
    assert_file(g_file_peek_path(twin), "R\n");

    g_assert_cmpint(symlink("target.clockwise", g_file_peek_path(dangling)), ==, 0);
    g_assert_true(replace(dangling, "G\n"));
    assert_file(g_file_peek_path(target), "G\n");
}

static void test_attributes_are_kept(void)
{
    g_autoptr(GFile) file = make_file("tagged.clockwise", "B\n");
    char value[8] = "";

    if (setxattr(g_file_peek_path(file), "user.course", "games", 5, 0) != 0) {
        g_test_skip("The file system has no extended attributes");
        return;
    }
    g_assert_true(replace(file, "G\n"));
    g_assert_cmpint(getxattr(g_file_peek_path(file), "user.course", value, 7), ==, 5);
    g_assert_cmpstr(value, ==, "games");
}

/* Root can give a new file away; a colleague in the group cannot, and must write in place. */
static void test_the_owner_is_kept(void)
{
    g_autoptr(GFile) file = make_file("shared.clockwise", "B\n");
    GStatBuf status;

    if (chown(g_file_peek_path(file), 1201, 1300) != 0) {
        g_test_skip("Only root can make files of other users");
        return;
    }
    g_chmod(g_file_peek_path(file), 0660);
    g_chmod(g_get_user_data_dir(), 0777);
    g_assert_true(replace(file, "R\n"));
    g_assert_true(setegid(1300) == 0 && seteuid(1202) == 0);
    gboolean written = replace(file, "GG\n");
    g_assert_true(seteuid(0) == 0 && setegid(0) == 0 && written);
    assert_file(g_file_peek_path(file), "GG\n");
    g_stat(g_file_peek_path(file), &status);
    g_assert_cmpuint(status.st_uid, ==, 1201);
    g_assert_cmpuint(status.st_gid, ==, 1300);
    g_assert_cmpuint(status.st_mode & 0777, ==, 0660);
}

static void assert_synced_last(const char *path)
{
    GStatBuf status;

    g_assert_cmpint(g_stat(path, &status), ==, 0);
    g_assert_cmpuint(disk.last_synced.st_ino, ==, status.st_ino);
    g_assert_cmpint(disk.last_synced.st_size, ==, status.st_size);
}

static void test_a_save_is_synced(void)
{
    g_autoptr(GFile) file = make_file("synced.clockwise", NULL);
    g_autoptr(GFile) twin = make_file("synced-twin.clockwise", NULL);

    for (guint saves = 0; saves < 2; saves++) {
        g_assert_true(replace(file, "BRBR\n"));
        assert_synced_last(g_get_user_data_dir());
    }
    g_assert_cmpint(link(g_file_peek_path(file), g_file_peek_path(twin)), ==, 0);
    g_assert_true(replace(file, "G\n"));
    assert_synced_last(g_file_peek_path(file));
}

/* A sandbox may grant one name in a folder, whether or not that file exists yet. */
static void test_a_folder_that_allows_no_rename(void)
{
    g_autoptr(GFile) folder = make_file("granted", NULL);
    g_autoptr(GFile) file = g_file_get_child(folder, "only.clockwise");

    g_assert_true(g_file_make_directory(folder, NULL, NULL));
    disk.rename_error = EACCES;
    g_assert_true(replace(file, "BRBR\n"));
    assert_file(g_file_peek_path(file), "BRBR\n");
    g_assert_true(replace(file, "G\n"));
    assert_file(g_file_peek_path(file), "G\n");
    disk.rename_error = 0;
    g_assert_true(g_file_delete(file, NULL, NULL) && g_file_delete(folder, NULL, NULL));
}

/* The path of the file is within the system's limit, and that of a temporary one is past it. */
static void test_a_folder_that_allows_no_other_file(void)
{
    g_autoptr(GString) path = g_string_new(g_get_user_data_dir());

    while (path->len < PATH_MAX - 12)
        g_string_append(path, "/folder");
    g_assert_cmpint(g_mkdir_with_parents(path->str, 0700), ==, 0);
    g_autoptr(GFile) file = g_file_new_build_filename(path->str, "a", NULL);
    g_assert_true(replace(file, "BRBR\n"));
    g_assert_true(replace(file, "G\n"));
    assert_file(g_file_peek_path(file), "G\n");
}

static void test_drafts_without_locks(void)
{
    g_autoptr(GPtrArray) work = records_of("GB");
    g_autoptr(CwStorage) storage = cw_storage_new_for_records(work);
    g_autoptr(CwDraft) draft = cw_draft_new();

    disk.flock_error = ENOLCK;
    test_drafts();

    pid_t owner = fork();
    if (owner == 0) {
        cw_draft_write(draft, cw_draft_revise(draft), &(CwDraftContents){storage, work}, NULL);
        raise(SIGSTOP);
    }
    g_assert_cmpint(waitpid(owner, NULL, WUNTRACED), ==, owner);
    guint while_running = count_abandoned();
    g_assert_true(kill(owner, SIGKILL) == 0 && waitpid(owner, NULL, 0) == owner);
    g_assert_cmpuint(while_running, ==, 0);
    g_assert_cmpuint(count_abandoned(), ==, 1);
    disk.flock_error = 0;
}

void add_platform_tests(void)
{
    g_test_add_func("/storage/failed-write", test_a_failed_write_keeps_the_old_file);
    g_test_add_func("/storage/links", test_links_are_kept);
    g_test_add_func("/storage/attributes", test_attributes_are_kept);
    g_test_add_func("/storage/owner", test_the_owner_is_kept);
    g_test_add_func("/storage/synced", test_a_save_is_synced);
    g_test_add_func("/storage/no-rename", test_a_folder_that_allows_no_rename);
    g_test_add_func("/storage/no-other-file", test_a_folder_that_allows_no_other_file);
    g_test_add_func("/storage/no-locks", test_drafts_without_locks);
}
