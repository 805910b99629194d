#include "cw-job.h"

#include "cw-limits.h"
#include "cw-platform.h"
#include "cw-thread.h"

struct CwJob {
    const CwJobKind *kind;
    CwJob **slot; /* NULL once cancelled */
    gpointer input, owner, result;
    CwStore *store;
    GError *error;
    GTask *task;
    CwThread *thread;
    gboolean has_turn;
};

#define PATIENCE (3 * G_TIME_SPAN_SECOND)

/* A job is large once it holds more than this. */
#define SMALL_BYTES (CW_BUDGET_MEGABYTES * CW_MEGABYTE / 16)

static GList *running;

/* Large jobs take turns, so that all jobs together stay near one budget of memory. Failing the job
 * that crosses the line would make an answer depend on what else happens to run. */
static struct {
    GMutex lock;
    GCond changed;
    gboolean is_taken;
} turn;

static void wait_for_turn(gpointer data)
{
    CwJob *self = data;
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&turn.lock);

    while (turn.is_taken && cw_store_check(self->store, NULL))
        g_cond_wait(&turn.changed, &turn.lock);
    self->has_turn = !turn.is_taken;
    turn.is_taken = TRUE;
}

/* Lets the next large job run. The games of this one must have been freed. */
static void end_turn(const CwJob *self)
{
    if (!self->has_turn)
        return;
    cw_platform_release_memory();

    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&turn.lock);
    turn.is_taken = FALSE;
    g_cond_broadcast(&turn.changed);
}

/* The work is done in a scratch store, so that its games are freed here and not on the main thread,
 * which keeps the parent for cancelling. */
static gpointer work(gpointer data)
{
    CwJob *self = data;
    CwStore *store = cw_store_new_scratch(self->store);

    self->result = self->kind->run(self->input, store, &self->error);
    cw_store_unref(store);
    end_turn(self);
    g_task_return_boolean(self->task, TRUE);
    return NULL;
}

static void finish(G_GNUC_UNUSED GObject *source, G_GNUC_UNUSED GAsyncResult *task, gpointer data)
{
    CwJob *self = data;

    cw_thread_join(self->thread);
    running = g_list_remove(running, self);
    if (self->slot) {
        *self->slot = NULL;
        self->kind->done(self->owner, self->result, self->error);
    } else if (self->result) {
        self->kind->free_result(self->result);
    }
    self->kind->free_input(self->input);
    cw_store_unref(self->store);
    g_clear_error(&self->error);
    g_object_unref(self->task);
    g_free(self);
}

void cw_job_start(CwJob **slot, const CwJobKind *kind, gpointer input, gpointer owner)
{
    cw_job_start_with_budget(slot, kind, input, owner, 1);
}

void cw_job_start_with_budget(CwJob **slot, const CwJobKind *kind, gpointer input, gpointer owner,
                              double budget)
{
    CwJob *self = g_new(CwJob, 1);

    cw_job_cancel(slot);
    *self = (CwJob){.kind = kind,
                    .slot = slot,
                    .input = input,
                    .owner = owner,
                    .store = cw_store_new(),
                    .task = g_task_new(NULL, NULL, finish, self)};
    cw_store_set_budget(self->store, budget);
    *slot = self;
    running = g_list_prepend(running, self);
    cw_store_watch_memory(self->store, SMALL_BYTES, wait_for_turn, self);
    self->thread = cw_thread_new(work, self);
}

void cw_job_cancel(CwJob **slot)
{
    CwJob *self = g_steal_pointer(slot);

    if (self) {
        G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&turn.lock);

        self->slot = NULL;
        cw_store_cancel(self->store);
        g_cond_broadcast(&turn.changed);
    }
}

gboolean cw_job_any_running(void)
{
    return running != NULL;
}

void cw_job_finish_all(void)
{
    for (gint64 deadline = g_get_monotonic_time() + PATIENCE;
         cw_job_any_running() && g_get_monotonic_time() < deadline;) {
        for (GList *link = running; link; link = link->next)
            if (((CwJob *)link->data)->slot)
                cw_job_cancel(((CwJob *)link->data)->slot);
        if (!g_main_context_iteration(NULL, FALSE))
            g_usleep(1000);
    }
}
