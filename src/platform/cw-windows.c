/* The platform on Windows 10 and later. */
#include "cw-platform.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <io.h>
#include <locale.h>
#include <process.h>
#include <windows.h>

#define LONGEST_PATH 32768U
#define FOR_WRITING (O_WRONLY | O_BINARY | O_NOINHERIT)
#define PERMISSIONS                                                                                \
    (OWNER_SECURITY_INFORMATION | GROUP_SECURITY_INFORMATION | DACL_SECURITY_INFORMATION)

/* A virus scanner or an indexer holds a file open for a moment, and nothing can replace it then. */
#define TRIES 20U
#define MILLISECONDS_BETWEEN_TRIES 50U

/* GTK draws a shadow around a window, and the system counts it as part of the window. */
#define SHADOW_PIXELS 122

struct CwThread {
    HANDLE handle;
    GThreadFunc run;
    gpointer data;
};

static UINT usual_code_page;
static GSourceFunc stop_program;

/* A name that is not UTF-8 becomes the empty one, which no file has. */
static wchar_t *widen(const char *text)
{
    wchar_t *wide = g_utf8_to_utf16(text, -1, NULL, NULL, NULL);

    return wide ? wide : g_new0(wchar_t, 1);
}

static char *narrow(const wchar_t *text)
{
    return g_utf16_to_utf8(text, -1, NULL, NULL, NULL);
}

static void restore_console(void)
{
    fflush(stdout);
    SetConsoleOutputCP(usual_code_page);
}

static BOOL WINAPI on_interrupt(G_GNUC_UNUSED DWORD event)
{
    SetConsoleOutputCP(usual_code_page);
    return FALSE;
}

/* Where one of these variables is set, as in Git Bash, gettext searches all the locales of Windows
 * at every message. LANGUAGE chooses the same messages without that. */
static void name_languages_instead_of_locale(void)
{
    g_autofree char *languages = g_strjoinv(":", (char **)g_get_language_names());

    g_setenv("LANGUAGE", languages, TRUE);
    g_unsetenv("LC_ALL");
    g_unsetenv("LC_MESSAGES");
    g_unsetenv("LANG");
}

void cw_platform_start(const char *domain, const char *translations)
{
    g_autofree wchar_t *folder = widen(translations);

    wbindtextdomain(domain, folder);
    name_languages_instead_of_locale();
    /* Only fontconfig knows the fonts that come with the program. */
    g_setenv("PANGOCAIRO_BACKEND", "fc", FALSE);
    _setmode(_fileno(stdin), O_BINARY);
    _setmode(_fileno(stdout), O_BINARY);
    _setmode(_fileno(stderr), O_BINARY);
    /* The console outlasts the program, and so gets its encoding back. */
    usual_code_page = GetConsoleOutputCP();
    if (usual_code_page == 0) {
        FreeConsole(); /* Wine has a stand-in for a missing console, of which GLib would warn */
    } else if (SetConsoleOutputCP(CP_UTF8)) {
        atexit(restore_console);
        SetConsoleCtrlHandler(on_interrupt, TRUE);
    }
}

void cw_platform_exit(int status)
{
    if (usual_code_page != 0)
        SetConsoleOutputCP(usual_code_page);
    _Exit(status);
}

char *cw_platform_program_path(void)
{
    g_autofree wchar_t *wide = g_new(wchar_t, LONGEST_PATH);
    char *path = GetModuleFileNameW(NULL, wide, LONGEST_PATH) > 0 ? narrow(wide) : NULL;

    return path ? g_strdelimit(path, "\\", '/') : NULL;
}

GStrv cw_platform_arguments(G_GNUC_UNUSED char **argv)
{
    return g_win32_get_command_line();
}

/* Here gettext takes the language from the environment, and setlocale() only empties its cache. */
void cw_platform_use_english(gboolean english)
{
    static char *usual;

    if (!usual)
        usual = g_strdup(g_getenv("LANGUAGE"));
    g_setenv("LANGUAGE", english ? "C" : usual, TRUE);
    setlocale(LC_MESSAGES, "");
}

/* WM_CLOSE is ignored, for by default it would destroy the hidden window. */
static LRESULT CALLBACK on_message(HWND window, UINT message, WPARAM first, LPARAM second)
{
    if (message != WM_ENDSESSION && message != WM_CLOSE)
        return DefWindowProcW(window, message, first, second);
    if (message == WM_ENDSESSION && first)
        stop_program(NULL);
    return 0;
}

/* The end of a session is announced to every top-level window, and GTK does not pass that on. So a
 * hidden window listens, whose messages GDK dispatches with its own. */
void cw_platform_watch_for_stop(GSourceFunc stop)
{
    WNDCLASSW kind = {.lpfnWndProc = on_message,
                      .hInstance = GetModuleHandleW(NULL),
                      .lpszClassName = L"ClockwiseSession"};

    stop_program = stop;
    RegisterClassW(&kind);
    CreateWindowExW(0, kind.lpszClassName, L"", 0, 0, 0, 0, 0, NULL, NULL, kind.hInstance, NULL);
}

/* GIO's stream on a handle starts every read at offset 0, and so never ends on a file. */
G_DECLARE_FINAL_TYPE(CwStandardInput, cw_standard_input, CW, STANDARD_INPUT, GInputStream)

struct _CwStandardInput {
    GInputStream parent_instance;
};

G_DEFINE_FINAL_TYPE(CwStandardInput, cw_standard_input, G_TYPE_INPUT_STREAM)

static gssize read_input(G_GNUC_UNUSED GInputStream *stream, void *buffer, gsize size,
                         G_GNUC_UNUSED GCancellable *cancellable, GError **error)
{
    int count = _read(_fileno(stdin), buffer, (guint)MIN(size, G_MAXINT));
    int cause = errno;

    if (count < 0)
        g_set_error_literal(error, G_IO_ERROR, (gint)g_io_error_from_errno(cause),
                            g_strerror(cause));
    return count;
}

static void cw_standard_input_class_init(CwStandardInputClass *klass)
{
    G_INPUT_STREAM_CLASS(klass)->read_fn = read_input;
}

static void cw_standard_input_init(G_GNUC_UNUSED CwStandardInput *self)
{
}

GInputStream *cw_platform_open_input(void)
{
    return g_object_new(cw_standard_input_get_type(), NULL);
}

gboolean cw_platform_is_input(const char *path)
{
    g_autofree wchar_t *name = widen(path);
    HANDLE input = GetStdHandle(STD_INPUT_HANDLE);
    HANDLE named = CreateFileW(name, 0, 0, NULL, OPEN_EXISTING, 0, NULL);
    BY_HANDLE_FILE_INFORMATION a;
    BY_HANDLE_FILE_INFORMATION b;

    if (named == INVALID_HANDLE_VALUE)
        return FALSE;

    gboolean are_known = GetFileType(input) == FILE_TYPE_DISK &&
                         GetFileInformationByHandle(input, &a) &&
                         GetFileInformationByHandle(named, &b);
    CloseHandle(named);
    return are_known && a.dwVolumeSerialNumber == b.dwVolumeSerialNumber &&
           a.nFileIndexHigh == b.nFileIndexHigh && a.nFileIndexLow == b.nFileIndexLow;
}

gboolean cw_platform_reader_has_left(int cause)
{
    return (cause == EPIPE || cause == EINVAL) &&
           GetFileType(GetStdHandle(STD_OUTPUT_HANDLE)) == FILE_TYPE_PIPE;
}

static unsigned WINAPI run_thread(void *data)
{
    CwThread *self = data;

    self->run(self->data);
    return 0;
}

CwThread *cw_platform_start_thread(GThreadFunc run, gpointer data, gsize stack)
{
    g_autofree CwThread *self = g_new(CwThread, 1);

    *self = (CwThread){.run = run, .data = data};
    self->handle = (HANDLE)_beginthreadex(NULL, (guint)stack, run_thread, self,
                                          STACK_SIZE_PARAM_IS_A_RESERVATION, NULL);
    return self->handle ? g_steal_pointer(&self) : NULL;
}

void cw_platform_join_thread(CwThread *thread)
{
    WaitForSingleObject(thread->handle, INFINITE);
    CloseHandle(thread->handle);
    g_free(thread);
}

/* All threads share one heap. */
void cw_platform_release_memory(void)
{
}

/* Waits a little, unless there have been enough tries. */
static gboolean try_again(guint *tries)
{
    if (++*tries == TRIES)
        return FALSE;
    Sleep(MILLISECONDS_BETWEEN_TRIES);
    return TRUE;
}

/* Only an open file tells whether it may be written, and whether it is a device. */
int cw_platform_examine(const char *path, CwPathKind *kind)
{
    int fd = cw_platform_open(path, FALSE);
    BY_HANDLE_FILE_INFORMATION file;

    *kind = CW_PATH_MISSING;
    if (fd < 0)
        return errno == ENOENT ? 0 : errno;

    HANDLE handle = (HANDLE)_get_osfhandle(fd);
    if (GetFileType(handle) != FILE_TYPE_DISK)
        *kind = CW_PATH_DEVICE;
    else if (GetFileInformationByHandle(handle, &file) && file.nNumberOfLinks > 1)
        *kind = CW_PATH_LINKED;
    else
        *kind = CW_PATH_FILE;
    _close(fd);
    return 0;
}

/* No sandbox grants single files here. */
gboolean cw_platform_may_create(const char *path)
{
    g_autofree char *folder = g_path_get_dirname(path);

    return g_file_test(folder, G_FILE_TEST_IS_DIR);
}

int cw_platform_open(const char *path, gboolean is_new)
{
    for (guint tries = 0;;) {
        int fd = g_open(path, FOR_WRITING | (is_new ? O_CREAT | O_EXCL : 0), 0666);

        if (fd >= 0 || errno != EACCES || _doserrno != ERROR_SHARING_VIOLATION ||
            !try_again(&tries))
            return fd;
    }
}

/* The security descriptor of a file. It is empty if it cannot be read, or if there is none. */
static GBytes *read_permissions(const wchar_t *path)
{
    DWORD size = 0;

    GetFileSecurityW(path, PERMISSIONS, NULL, 0, &size);

    g_autofree void *descriptor = g_malloc0(size);
    gboolean is_read = size > 0 && GetFileSecurityW(path, PERMISSIONS, descriptor, size, &size);
    return g_bytes_new(descriptor, is_read ? size : 0);
}

/* Most files have just the permissions that their folder gives, which then need no setting. */
static gboolean copy_permissions(const wchar_t *from, const wchar_t *to)
{
    g_autoptr(GBytes) wanted = read_permissions(from);
    g_autoptr(GBytes) given = read_permissions(to);

    return g_bytes_equal(wanted, given) ||
           (g_bytes_get_size(wanted) > 0 &&
            SetFileSecurityW(to, PERMISSIONS, (void *)g_bytes_get_data(wanted, NULL)));
}

/* ReplaceFile() would carry everything over, but it takes several steps, between which no file has
 * the name. So the new file starts as a copy, which has the named streams. */
int cw_platform_open_temporary(char *name, const char *model)
{
    int fd = g_mkstemp_full(name, FOR_WRITING, 0666);

    if (fd < 0 || !model)
        return fd;
    _close(fd);

    g_autofree wchar_t *from = widen(model);
    g_autofree wchar_t *to = widen(name);
    gboolean is_alike = copy_permissions(from, to) && CopyFileW(from, to, FALSE) &&
                        SetFileAttributesW(to, GetFileAttributesW(from));
    fd = is_alike ? cw_platform_open(name, FALSE) : -1;
    if (fd >= 0 && cw_platform_truncate(fd, 0) == 0)
        return fd;
    if (fd >= 0)
        _close(fd);
    g_unlink(name);
    errno = EPERM;
    return -1;
}

int cw_platform_open_scratch(const char *name)
{
    g_autofree char *path = g_build_filename(g_get_tmp_dir(), name, NULL);

    return g_mkstemp_full(path, O_RDWR | O_BINARY | O_NOINHERIT | O_TEMPORARY, 0600);
}

int cw_platform_read(int fd, gssize offset, char *data, gsize length)
{
    int count =
        _lseeki64(fd, offset, SEEK_SET) < 0 ? -1 : _read(fd, data, (guint)MIN(length, G_MAXINT));

    if (count < 0)
        return errno;
    return (gsize)count == length ? 0 : EIO;
}

int cw_platform_write(int fd, gssize offset, const char *data, gsize length)
{
    if (offset >= 0 && _lseeki64(fd, offset, SEEK_SET) < 0)
        return errno;
    while (length > 0) {
        int written = _write(fd, data, (guint)MIN(length, G_MAXINT));

        if (written <= 0)
            return written < 0 ? errno : ENOSPC;
        data += written;
        length -= (gsize)written;
    }
    return 0;
}

int cw_platform_truncate(int fd, gsize length)
{
    return _chsize_s(fd, (gint64)length);
}

int cw_platform_sync(int fd)
{
    return FlushFileBuffers((HANDLE)_get_osfhandle(fd)) ? 0 : EIO;
}

gboolean cw_platform_rename(const char *from, const char *to)
{
    g_autofree wchar_t *old_name = widen(from);
    g_autofree wchar_t *new_name = widen(to);
    guint tries = 0;

    while (!MoveFileExW(old_name, new_name, MOVEFILE_REPLACE_EXISTING | MOVEFILE_WRITE_THROUGH))
        if ((GetLastError() != ERROR_SHARING_VIOLATION && GetLastError() != ERROR_ACCESS_DENIED) ||
            !try_again(&tries))
            return FALSE;
    return TRUE;
}

static gboolean sync_path(const char *path)
{
    int fd = cw_platform_open(path, FALSE);
    gboolean is_synced = fd >= 0 && cw_platform_sync(fd) == 0;

    if (fd >= 0)
        _close(fd);
    return is_synced;
}

/* Flushing a file flushes its entry in the folder too. */
void cw_platform_sync_name(const char *path)
{
    sync_path(path);
}

/* GLib syncs nothing here, and removes the old file if it cannot rename over it. A new file is as
 * private as its folder. */
gboolean cw_platform_write_private(const char *path, const char *text, GError **error)
{
    g_autofree char *next = g_strconcat(path, ".new", NULL);

    if (!g_file_set_contents_full(next, text, -1, G_FILE_SET_CONTENTS_NONE, 0600, error))
        return FALSE;
    if (sync_path(next) && cw_platform_rename(next, path))
        return TRUE;

    g_autofree char *cause = g_win32_error_message((gint)GetLastError());
    g_set_error(error, G_FILE_ERROR, G_FILE_ERROR_FAILED, _("Could not write “%s”: %s"), path,
                cause);
    g_unlink(next);
    return FALSE;
}

/* A lock is the handle of a file that others may delete, but not open. */
CwLock *cw_platform_lock(const char *path)
{
    g_autofree wchar_t *name = widen(path);
    HANDLE file = CreateFileW(name, GENERIC_WRITE, FILE_SHARE_DELETE, NULL, OPEN_ALWAYS,
                              FILE_ATTRIBUTE_NORMAL, NULL);

    return file == INVALID_HANDLE_VALUE ? NULL : file;
}

void cw_platform_unlock(CwLock *lock)
{
    CloseHandle(lock);
}

const char *cw_platform_modifier(void)
{
    return "<Control>";
}

/* GDK's key codes are virtual keys, which a layout without Latin letters places as QWERTY does. */
char cw_platform_key_letter(guint code)
{
    return (char)(code >= 'A' && code <= 'Z' ? g_ascii_tolower((char)code) : 0);
}

/* GDK moves a new window into the work area, but does not shrink it. */
void cw_platform_fit_window(int *width, int *height, int scale)
{
    RECT area;

    if (!SystemParametersInfoW(SPI_GETWORKAREA, 0, &area, 0))
        return;
    *width = MIN(*width, (area.right - area.left) / scale - SHADOW_PIXELS);
    *height = MIN(*height, (area.bottom - area.top) / scale - SHADOW_PIXELS);
}
