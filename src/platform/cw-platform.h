/* All that depends on the operating system, where GLib does not hide it. cw-posix.c and
 * cw-windows.c each implement this header, and the build takes one of them. */
#pragma once

#include <gio/gio.h>

/* The program */

/* Prepares the process, and binds a domain of messages to the folder of its translations. From then
 * on the standard streams pass bytes as they are, and a write past a quota is only an error. */
void cw_platform_start(const char *domain, const char *translations);

/* Ends the process at once, even from a function that atexit() runs, and leaves the console as it
 * was found. */
G_GNUC_NORETURN void cw_platform_exit(int status);

/* Returns the program's own path as a new string, with "/" between its parts, or NULL. */
char *cw_platform_program_path(void);

/* Returns a new copy of the arguments of main(), in GLib's encoding for the names of files. */
GStrv cw_platform_arguments(char **argv);

/* Puts all messages into English, or back into the user's language. The two calls must alternate,
 * and no other thread may translate meanwhile. */
void cw_platform_use_english(gboolean english);

/* Has the main loop call `stop` with NULL whenever the system asks the program to end. The process
 * may be killed as soon as that returns. */
void cw_platform_watch_for_stop(GSourceFunc stop);

/* Returns a new stream on standard input, which it never closes. */
GInputStream *cw_platform_open_input(void);

/* Says whether a path leads to the regular file that standard input reads. */
gboolean cw_platform_is_input(const char *path);

/* Says whether a write to standard output that failed with this errno needs no message, because its
 * reader has had enough and gone. */
gboolean cw_platform_reader_has_left(int cause);

/* Threads and memory */

typedef struct CwThread CwThread;

/* Starts `run` on a stack of so many bytes. Returns NULL if the system has no thread to spare. */
CwThread *cw_platform_start_thread(GThreadFunc run, gpointer data, gsize stack);

/* Waits for a thread to end, and frees it. */
void cw_platform_join_thread(CwThread *thread);

/* Gives freed memory back to the system, if the allocator would keep it from other threads. */
void cw_platform_release_memory(void);

/* Files. A function that gives a descriptor returns -1 on failure, and sets errno. Any
 * other that returns an int gives 0 or an errno. Descriptors are binary, are not inherited, and are
 * closed with g_close(). */

typedef enum {
    CW_PATH_MISSING, /* Nothing has the name. */
    CW_PATH_FILE,    /* It is the only name of a regular file. */
    CW_PATH_LINKED,  /* It is one of several hard links to a regular file. */
    CW_PATH_DEVICE,  /* It names something that cannot be replaced, such as a pipe. */
} CwPathKind;

/* Finds what a path leads to. It fails if that exists and may not be written. */
int cw_platform_examine(const char *path, CwPathKind *kind);

/* Says whether the program may make a file at `path`, having been given another in its folder. */
gboolean cw_platform_may_create(const char *path);

/* Opens a file for writing, and leaves its contents. If `is_new`, the file must not exist yet. */
int cw_platform_open(const char *path, gboolean is_new);

/* Opens a new, empty file, whose name it completes as g_mkstemp() does. Unless `model` is NULL, the
 * file gets the owner, the permissions and the attributes of that one, or is not made at all. */
int cw_platform_open_temporary(char *name, const char *model);

/* Opens a new file in the folder for temporary ones, to write and to read. It lasts while it is
 * open, and no crash leaves it behind. `name` is a pattern for g_mkstemp(). */
int cw_platform_open_scratch(const char *name);

/* Fills all of `data` from an offset in a regular file. */
int cw_platform_read(int fd, gssize offset, char *data, gsize length);

/* Writes all of `data` at an offset, or where the descriptor stands if the offset is negative. */
int cw_platform_write(int fd, gssize offset, const char *data, gsize length);

/* Cuts a file to a length. */
int cw_platform_truncate(int fd, gsize length);

/* Returns once all that was written to a file is on the disk. */
int cw_platform_sync(int fd);

/* Gives a closed file another name in its folder, in one step that replaces any file of that name.
 * Returns whether it did. */
gboolean cw_platform_rename(const char *from, const char *to);

/* Makes the name of a new file last through a power cut, as far as its file system allows. */
void cw_platform_sync_name(const char *path);

/* Replaces a file in one of the user's own folders, whole or not at all, with a text that is on the
 * disk when this returns. It is at least as private as that folder. */
gboolean cw_platform_write_private(const char *path, const char *text, GError **error);

/* Locks */

typedef struct CwLock CwLock;

/* Makes a file if need be, and locks it. Returns NULL if that fails or the lock is held, even by
 * this process. The lock ends with the process, however that ends. The file may be removed while it
 * is locked. */
CwLock *cw_platform_lock(const char *path);

/* Lets go of a lock, and frees it. */
void cw_platform_unlock(CwLock *lock);

/* The desktop */

/* Returns the modifier of the usual shortcuts, as GTK spells it in an accelerator. */
const char *cw_platform_modifier(void);

/* Returns the letter that QWERTY has at one of GDK's key codes, in lower case, or 0. */
char cw_platform_key_letter(guint code);

/* Shrinks the size of a new window to what the screen has room for, unless the desktop sees to
 * that. `scale` is the number of the screen's pixels in one of the window's. */
void cw_platform_fit_window(int *width, int *height, int scale);
