#include "cw-progress.h"

#include <glib/gi18n.h>
#include <stdio.h>

#define INTERVAL (G_TIME_SPAN_SECOND / 5)

static struct {
    GThread *thread;
    const char *by_positions, *by_steps; /* the formats of the line */
    GMutex lock;                         /* guards the fields below */
    GCond stopping;
    gboolean is_stopped, is_shown;
    CwStore *store; /* NULL between answers */
    guint64 done, total;
} progress;

static void show(guint seconds)
{
    g_autofree char *text =
        progress.total > 1
            ? g_strdup_printf(progress.by_positions, seconds, (guint)progress.done,
                              (guint)progress.total)
            : g_strdup_printf(progress.by_steps, seconds, cw_store_get_progress(progress.store));

    fprintf(stderr, "\r%s\033[K", text);
    progress.is_shown = TRUE;
}

/* The thread that shows the progress. */
static gpointer watch(G_GNUC_UNUSED gpointer data)
{
    gint64 start = g_get_monotonic_time();

    g_mutex_lock(&progress.lock);
    while (!progress.is_stopped) {
        guint seconds = (guint)((g_get_monotonic_time() - start) / G_TIME_SPAN_SECOND);

        if (progress.store && seconds > 0)
            show(seconds);
        g_cond_wait_until(&progress.stopping, &progress.lock, g_get_monotonic_time() + INTERVAL);
    }
    g_mutex_unlock(&progress.lock);
    return NULL;
}

void cw_progress_begin(CwStore *store)
{
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&progress.lock);

    progress.store = store;
    /* Where escape codes are understood, one can erase the line. */
    if (progress.thread || !g_log_writer_supports_color(fileno(stderr)))
        return;
    /* These are translated now, since a subcommand may turn to English. */
    progress.by_positions = _("Calculating: %u s, %u of %u positions");
    progress.by_steps = _("Calculating: %u s, %u million steps");
    progress.thread = g_thread_new("progress", watch, NULL);
}

void cw_progress_end(void)
{
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&progress.lock);

    if (progress.is_shown)
        fputs("\r\033[K", stderr);
    progress.is_shown = FALSE;
    progress.store = NULL;
}

void cw_progress_count(guint64 done, guint64 total, G_GNUC_UNUSED gpointer data)
{
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&progress.lock);

    progress.done = done;
    progress.total = total;
}

void cw_progress_stop(void)
{
    g_mutex_lock(&progress.lock);
    progress.is_stopped = TRUE;
    g_cond_signal(&progress.stopping);
    g_mutex_unlock(&progress.lock);
    g_clear_pointer(&progress.thread, g_thread_join);
}
