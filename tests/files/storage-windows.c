/* The tests of saving that need Windows. */
#include "storage.h"

#include "cw-platform.h"
#include <glib/gstdio.h>
#include <windows.h>

static wchar_t *name_of(GFile *file)
{
    return g_utf8_to_utf16(g_file_peek_path(file), -1, NULL, NULL, NULL);
}

void make_alias(GFile *alias, GFile *file)
{
    g_autofree wchar_t *new_name = name_of(alias);
    g_autofree wchar_t *old_name = name_of(file);

    g_assert_true(CreateHardLinkW(new_name, old_name, NULL));
}

/* Opens a file as another program might, which allows others only `sharing`. */
static HANDLE hold(GFile *file, DWORD sharing)
{
    g_autofree wchar_t *name = name_of(file);
    HANDLE handle = CreateFileW(name, GENERIC_READ, sharing, NULL, OPEN_EXISTING, 0, NULL);

    g_assert_true(handle != INVALID_HANDLE_VALUE);
    return handle;
}

static gpointer let_go_soon(gpointer handle)
{
    g_usleep(G_USEC_PER_SEC / 5);
    CloseHandle(handle);
    return NULL;
}

static guint64 identify(GFile *file)
{
    HANDLE handle = hold(file, FILE_SHARE_READ | FILE_SHARE_WRITE);
    BY_HANDLE_FILE_INFORMATION about;

    g_assert_true(GetFileInformationByHandle(handle, &about) && CloseHandle(handle));
    return (guint64)about.nFileIndexHigh << 32 | about.nFileIndexLow;
}

static void assert_no_temporary_file(void)
{
    g_autoptr(GDir) dir = g_dir_open(g_get_user_data_dir(), 0, NULL);

    for (const char *name = NULL; (name = g_dir_read_name(dir));)
        g_assert_false(g_str_has_prefix(name, ".clockwise-"));
}

/* A file that is written in place would keep its number. */
static void test_a_save_is_one_rename(void)
{
    static const DWORD SHARING[] = {FILE_SHARE_READ, FILE_SHARE_READ | FILE_SHARE_WRITE};

    for (gsize i = 0; i < G_N_ELEMENTS(SHARING); i++) {
        g_autoptr(GFile) file = make_file("scanned.clockwise", "BRBR\n");
        guint64 before = identify(file);
        GThread *scanner = g_thread_new("scanner", let_go_soon, hold(file, SHARING[i]));

        g_assert_true(replace(file, "G\n"));
        g_thread_join(scanner);
        assert_file(g_file_peek_path(file), "G\n");
        g_assert_cmpuint(identify(file), !=, before);
    }
    assert_no_temporary_file();
}

static void test_a_file_that_stays_open(void)
{
    g_autoptr(GFile) file = make_file("open.clockwise", "BRBR\n");
    g_autoptr(CwStorage) storage = open_storage(file);
    g_autoptr(GError) error = NULL;
    HANDLE other = hold(file, FILE_SHARE_READ);

    g_assert_false(save(storage, 0, "G", &error));
    assert_contains(error->message, "open.clockwise");
    assert_file(g_file_peek_path(file), "BRBR\n");
    CloseHandle(other);

    other = hold(file, FILE_SHARE_READ | FILE_SHARE_WRITE);
    g_assert_true(replace(file, "G\n"));
    assert_file(g_file_peek_path(file), "G\n");
    CloseHandle(other);
    assert_no_temporary_file();
}

static void test_links_are_kept(void)
{
    g_autoptr(GFile) file = make_file("one.clockwise", "BRBRBR\n");
    g_autoptr(GFile) twin = make_file("two.clockwise", NULL);

    make_alias(twin, file);
    g_assert_true(replace(file, "R\n"));
    assert_file(g_file_peek_path(twin), "R\n");
    g_assert_true(replace(file, "GGGGGGGG\n"));
    assert_file(g_file_peek_path(twin), "GGGGGGGG\n");
}

static void test_attributes_are_kept(void)
{
    g_autoptr(GFile) file = make_file("hidden.clockwise", "B\n");
    g_autofree wchar_t *name = name_of(file);

    if (!SetFileAttributesW(name, FILE_ATTRIBUTE_HIDDEN) ||
        !(GetFileAttributesW(name) & FILE_ATTRIBUTE_HIDDEN)) {
        g_test_skip("The file system has no attributes");
        return;
    }
    g_assert_true(replace(file, "G\n"));
    assert_file(g_file_peek_path(file), "G\n");
    g_assert_true(GetFileAttributesW(name) & FILE_ATTRIBUTE_HIDDEN);
}

static void test_a_device_is_not_replaced(void)
{
    CwPathKind kind = CW_PATH_MISSING;

    g_assert_cmpint(cw_platform_examine("NUL", &kind), ==, 0);
    g_assert_cmpint(kind, ==, CW_PATH_DEVICE);
}

static guint stops;

static gboolean count_stop(G_GNUC_UNUSED gpointer data)
{
    stops++;
    return G_SOURCE_CONTINUE;
}

/* This is when the window's program writes its drafts. */
static void test_the_end_of_a_session_is_heard(void)
{
    if (!DestroyWindow(CreateWindowW(L"STATIC", L"", 0, 0, 0, 0, 0, NULL, NULL, NULL, NULL))) {
        g_test_skip("There is no display");
        return;
    }
    cw_platform_watch_for_stop(count_stop);

    HWND listener = FindWindowW(L"ClockwiseSession", NULL);
    g_assert_true(SendMessageW(listener, WM_QUERYENDSESSION, 0, 0));
    SendMessageW(listener, WM_ENDSESSION, FALSE, 0);
    g_assert_cmpuint(stops, ==, 0);
    SendMessageW(listener, WM_ENDSESSION, TRUE, 0);
    g_assert_cmpuint(stops, ==, 1);
}

void add_platform_tests(void)
{
    g_test_add_func("/storage/one-rename", test_a_save_is_one_rename);
    g_test_add_func("/storage/stays-open", test_a_file_that_stays_open);
    g_test_add_func("/storage/links", test_links_are_kept);
    g_test_add_func("/storage/attributes", test_attributes_are_kept);
    g_test_add_func("/storage/device", test_a_device_is_not_replaced);
    g_test_add_func("/storage/session", test_the_end_of_a_session_is_heard);
}
