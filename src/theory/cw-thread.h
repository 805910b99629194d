/* Threads whose stack has room for the deepest recursion that the limits allow. GLib's have the
 * system's usual stack, which may be as small as 128 KB. */
#pragma once

#include <glib.h>

typedef struct CwThread CwThread;

/* Starts `run`. If the system has no thread to spare, it calls `run` itself, and returns NULL. */
CwThread *cw_thread_new(GThreadFunc run, gpointer data);

/* Starts `run`, or returns NULL if the system has no thread to spare. */
CwThread *cw_thread_try_new(GThreadFunc run, gpointer data);

/* Waits for a thread to end, and frees it. Does nothing for NULL. */
void cw_thread_join(CwThread *self);
/* How many threads to share work among. */
guint cw_thread_count(void);
/* Calls `run` on that many threads, this one among them, and waits for all. */
void cw_thread_run_all(GThreadFunc run, gpointer data);

/* Is told how far some work has come, on any thread. */
typedef void (*CwProgressFunc)(guint64 done, guint64 total, gpointer data);
