#include "cw-job.h"

#include <gio/gio.h>

struct CwJob {
    const CwJobKind *kind;
    CwJob **slot; /* NULL once cancelled */
    gpointer input, owner, result;
    CwStore *store;
    GError *error;
};

static guint running;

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

    running--;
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
    CwJob *self = g_new(CwJob, 1);
    g_autoptr(GTask) task = g_task_new(NULL, NULL, finish, self);

    cw_job_cancel(slot);
    *self = (CwJob){
        .kind = kind, .slot = slot, .input = input, .owner = owner, .store = cw_store_new()};
    *slot = self;
    running++;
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
    return running > 0;
}
