#include "cw-job.h"

#include <gio/gio.h>

struct CwJob {
    const CwJobKind *kind;
    CwJob **slot; /* NULL once cancelled */
    gpointer input, owner, result;
    CwStore *store;
    GError *error;
};

#define PATIENCE (3 * G_TIME_SPAN_SECOND)

static GList *running;

static void work(GTask *task, G_GNUC_UNUSED gpointer source, gpointer data,
                 G_GNUC_UNUSED GCancellable *cancellable)
{
    CwJob *self = data;

    self->result = self->kind->run(self->input, self->store, &self->error);
    g_task_return_boolean(task, TRUE);
}

static void finish(G_GNUC_UNUSED GObject *source, G_GNUC_UNUSED GAsyncResult *task, gpointer data)
{
    CwJob *self = data;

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
    g_autoptr(GTask) task = g_task_new(NULL, NULL, finish, self);

    cw_job_cancel(slot);
    *self = (CwJob){
        .kind = kind, .slot = slot, .input = input, .owner = owner, .store = cw_store_new()};
    cw_store_set_budget(self->store, budget);
    *slot = self;
    running = g_list_prepend(running, self);
    g_task_set_task_data(task, self, NULL);
    g_task_run_in_thread(task, work);
}

void cw_job_cancel(CwJob **slot)
{
    CwJob *self = g_steal_pointer(slot);

    if (self) {
        self->slot = NULL;
        cw_store_cancel(self->store);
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
