/* The platform on Linux and on macOS. */
#include "cw-platform.h"

#include <errno.h>
#include <fcntl.h>
#include <gio/gunixinputstream.h>
#include <glib-unix.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <locale.h>
#include <pthread.h>
#include <signal.h>
#include <sys/file.h>
#include <unistd.h>
#ifdef __APPLE__
#include <copyfile.h>
#include <mach-o/dyld.h>
#else
#include <sys/xattr.h>
#endif
#ifdef __GLIBC__
#include <malloc.h>
#endif

#define MAX_ATTRIBUTE 65536 /* Linux's limit on an extended attribute, and on the list of names */
#define ACL "system.posix_acl_access"
#define START_TIME_FIELD 22 /* of /proc/PID/stat, counted from 1 */

struct CwThread {
    pthread_t handle;
};

struct CwLock {
    int fd;
};

#ifdef __APPLE__

char *cw_platform_program_path(void)
{
    char path[PATH_MAX];
    uint32_t size = sizeof path;

    return _NSGetExecutablePath(path, &size) == 0 ? realpath(path, NULL) : NULL;
}

static gboolean copy_attributes(const char *path, int fd)
{
    int model = g_open(path, O_RDONLY | O_CLOEXEC, 0);
    gboolean is_copied =
        model >= 0 && fcopyfile(model, fd, NULL, COPYFILE_ACL | COPYFILE_XATTR) == 0;

    if (model >= 0)
        close(model);
    return is_copied;
}

/* Here fsync() leaves the data in the drive's cache, but some file systems offer no more. */
int cw_platform_sync(int fd)
{
    return fcntl(fd, F_FULLFSYNC) == 0 || fsync(fd) == 0 ? 0 : errno;
}

const char *cw_platform_modifier(void)
{
    return "<Meta>";
}

#define FIRST_KEY_CODE 0U
#define KEY_LETTERS "asdfhgzxcv bqweryt             ou ip lj k    nm"

#else

char *cw_platform_program_path(void)
{
    return g_file_read_link("/proc/self/exe", NULL);
}

static gboolean copy_attributes(const char *path, int fd)
{
    g_autofree char *names = g_malloc(MAX_ATTRIBUTE);
    g_autofree char *value = g_malloc(MAX_ATTRIBUTE);
    gssize length = listxattr(path, names, MAX_ATTRIBUTE);

    if (length < 0)
        return errno == ENOTSUP;
    fremovexattr(fd, ACL); /* which a new file may take from its folder */
    for (const char *name = names; name < names + length; name += strlen(name) + 1) {
        gssize size = getxattr(path, name, value, MAX_ATTRIBUTE);

        if (size < 0 || fsetxattr(fd, name, value, (gsize)size, 0) != 0)
            return FALSE;
    }
    return TRUE;
}

int cw_platform_sync(int fd)
{
    return fsync(fd) == 0 ? 0 : errno;
}

const char *cw_platform_modifier(void)
{
    return "<Control>";
}

/* X11 and Wayland have the same key codes. */
#define FIRST_KEY_CODE 24U
#define KEY_LETTERS "qwertyuiop    asdfghjkl     zxcvbnm"

#endif

void cw_platform_start(const char *domain, const char *translations)
{
    bindtextdomain(domain, translations);
    signal(SIGXFSZ, SIG_IGN);
}

void cw_platform_exit(int status)
{
    _Exit(status);
}

GStrv cw_platform_arguments(char **argv)
{
    return g_strdupv(argv);
}

void cw_platform_use_english(gboolean english)
{
    static char *usual;

    if (english)
        usual = g_strdup(setlocale(LC_MESSAGES, NULL));
    setlocale(LC_MESSAGES, english ? "C" : usual);
    if (!english)
        g_clear_pointer(&usual, g_free);
}

void cw_platform_watch_for_stop(GSourceFunc stop)
{
    g_unix_signal_add(SIGTERM, stop, NULL);
    g_unix_signal_add(SIGINT, stop, NULL);
    g_unix_signal_add(SIGHUP, stop, NULL);
}

GInputStream *cw_platform_open_input(void)
{
    return g_unix_input_stream_new(STDIN_FILENO, FALSE);
}

gboolean cw_platform_is_input(const char *path)
{
    struct stat input;
    struct stat named;

    return fstat(STDIN_FILENO, &input) == 0 && stat(path, &named) == 0 && S_ISREG(input.st_mode) &&
           input.st_dev == named.st_dev && input.st_ino == named.st_ino;
}

/* SIGPIPE ends the program before it can ask. */
gboolean cw_platform_reader_has_left(G_GNUC_UNUSED int cause)
{
    return FALSE;
}

CwThread *cw_platform_start_thread(GThreadFunc run, gpointer data, gsize stack)
{
    g_autofree CwThread *self = g_new(CwThread, 1);
    pthread_attr_t attributes;

    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, stack);

    int failure = pthread_create(&self->handle, &attributes, run, data);
    pthread_attr_destroy(&attributes);
    return failure ? NULL : g_steal_pointer(&self);
}

void cw_platform_join_thread(CwThread *thread)
{
    pthread_join(thread->handle, NULL);
    g_free(thread);
}

void cw_platform_release_memory(void)
{
#ifdef __GLIBC__
    malloc_trim(0);
#endif
}

int cw_platform_examine(const char *path, CwPathKind *kind)
{
    GStatBuf status;

    *kind = CW_PATH_MISSING;
    if (g_stat(path, &status) != 0)
        return errno == ENOENT ? 0 : errno;
    if (S_ISREG(status.st_mode))
        *kind = status.st_nlink == 1 ? CW_PATH_FILE : CW_PATH_LINKED;
    else
        *kind = CW_PATH_DEVICE;
    return g_access(path, W_OK) == 0 ? 0 : errno;
}

/* The document portal shows a granted file alone in a folder. It refuses another file there, or
 * takes it for a temporary one, which never reaches the user's disk. It is mounted in the runtime
 * folder of the session, which a sandbox may know by another name. */
static gboolean is_behind_a_portal(const char *path)
{
    g_autofree char *mount = g_build_filename(g_get_user_runtime_dir(), "doc/", NULL);

    return g_str_has_prefix(path, mount) || g_pattern_match_simple("/run/user/*/doc/*", path) ||
           g_str_has_prefix(path, "/run/flatpak/doc/");
}

gboolean cw_platform_may_create(const char *path)
{
    g_autofree char *folder = g_path_get_dirname(path);

    return !is_behind_a_portal(path) && g_access(folder, W_OK) == 0;
}

int cw_platform_open(const char *path, gboolean is_new)
{
    return g_open(path, O_WRONLY | O_CLOEXEC | (is_new ? O_CREAT | O_EXCL : 0), 0666);
}

int cw_platform_open_temporary(char *name, const char *model)
{
    int fd = g_mkstemp_full(name, O_WRONLY | O_CLOEXEC, model ? 0600 : 0666);
    GStatBuf old;

    if (fd < 0 || !model ||
        (g_stat(model, &old) == 0 && fchown(fd, old.st_uid, old.st_gid) == 0 &&
         copy_attributes(model, fd) && fchmod(fd, old.st_mode & 07777) == 0))
        return fd;
    close(fd);
    g_unlink(name);
    errno = EPERM;
    return -1;
}

int cw_platform_open_scratch(const char *name)
{
    g_autofree char *path = g_build_filename(g_get_tmp_dir(), name, NULL);
    int fd = g_mkstemp_full(path, O_RDWR | O_CLOEXEC, 0600);

    if (fd >= 0)
        g_unlink(path);
    return fd;
}

int cw_platform_read(int fd, gssize offset, char *data, gsize length)
{
    gssize count = pread(fd, data, length, offset);

    if (count < 0)
        return errno;
    return (gsize)count == length ? 0 : EIO;
}

int cw_platform_write(int fd, gssize offset, const char *data, gsize length)
{
    if (offset >= 0 && lseek(fd, offset, SEEK_SET) < 0)
        return errno;
    while (length > 0) {
        gssize written = write(fd, data, length);

        if (written < 0 && errno != EINTR)
            return errno;
        data += MAX(written, 0);
        length -= (gsize)MAX(written, 0);
    }
    return 0;
}

int cw_platform_truncate(int fd, gsize length)
{
    return ftruncate(fd, (off_t)length) == 0 ? 0 : errno;
}

gboolean cw_platform_rename(const char *from, const char *to)
{
    return g_rename(from, to) == 0;
}

void cw_platform_sync_name(const char *path)
{
    g_autofree char *folder = g_path_get_dirname(path);
    int fd = g_open(folder, O_RDONLY | O_DIRECTORY | O_CLOEXEC, 0);

    if (fd >= 0) {
        cw_platform_sync(fd);
        close(fd);
    }
}

gboolean cw_platform_write_private(const char *path, const char *text, GError **error)
{
    return g_file_set_contents_full(
        path, text, -1, G_FILE_SET_CONTENTS_CONSISTENT | G_FILE_SET_CONTENTS_DURABLE, 0600, error);
}

/* The number of a process and the time when it started, which tell it from a later one with that
 * number. NULL if it is not running, or if the system has no /proc. */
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

static gboolean names_a_running_process(const char *path)
{
    g_autofree char *owner = NULL;

    if (!g_file_get_contents(path, &owner, NULL, NULL))
        return FALSE;
    g_autofree char *running = identify_process(g_ascii_strtoll(owner, NULL, 10));
    return g_strcmp0(running, owner) == 0;
}

/* The file also names its owner. Where the file system has no locks, it counts as locked while that
 * process runs on this machine. */
CwLock *cw_platform_lock(const char *path)
{
    CwLock self = {.fd = g_open(path, O_RDWR | O_CREAT | O_CLOEXEC, 0600)};

    if (self.fd < 0)
        return NULL;
    if (flock(self.fd, LOCK_EX | LOCK_NB) != 0 &&
        (errno == EWOULDBLOCK || names_a_running_process(path))) {
        close(self.fd);
        return NULL;
    }
    g_autofree char *owner = identify_process(getpid());
    if (!owner || ftruncate(self.fd, 0) != 0 || write(self.fd, owner, strlen(owner)) < 0)
        g_debug("%s does not name this process as its owner", path);
    return g_memdup2(&self, sizeof self);
}

void cw_platform_unlock(CwLock *lock)
{
    if (ftruncate(lock->fd, 0) != 0)
        g_debug("A lock still names this process as its owner");
    close(lock->fd);
    g_free(lock);
}

char cw_platform_key_letter(guint code)
{
    guint index = code - FIRST_KEY_CODE;

    if (index >= strlen(KEY_LETTERS) || KEY_LETTERS[index] == ' ')
        return 0;
    return KEY_LETTERS[index];
}

/* The window manager sees to it. */
void cw_platform_fit_window(G_GNUC_UNUSED int *width, G_GNUC_UNUSED int *height,
                            G_GNUC_UNUSED int scale)
{
}
