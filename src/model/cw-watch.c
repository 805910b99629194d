#include "cw-watch.h"

#include "cw-job.h"

/* An editor may empty a file just before it writes it. */
#define SETTLING_MILLISECONDS 500

struct CwWatch {
    CwStorage *storage;
    GFileMonitor *monitor; /* NULL if the file system has none */
    guint timer;
    CwJob *inspecting;
    CwFileState state;
    void (*changed)(gpointer data);
    gpointer data;
};

static gpointer inspect(gpointer storage, G_GNUC_UNUSED CwStore *store,
                        G_GNUC_UNUSED GError **error)
{
    return GUINT_TO_POINTER(cw_storage_inspect(storage));
}

static void take_state(gpointer watch, gpointer state, G_GNUC_UNUSED const GError *error)
{
    CwWatch *self = watch;

    if (self->state == GPOINTER_TO_UINT(state))
        return;
    self->state = GPOINTER_TO_UINT(state);
    self->changed(self->data);
}

static void start_inspecting(gpointer watch)
{
    static const CwJobKind KIND = {
        .run = inspect, .done = take_state, .free_input = (GDestroyNotify)cw_storage_free};
    CwWatch *self = watch;

    self->timer = 0;
    cw_job_start(&self->inspecting, &KIND, cw_storage_copy(self->storage), self);
}

static void inspect_later(CwWatch *self)
{
    g_clear_handle_id(&self->timer, g_source_remove);
    self->timer = g_timeout_add_once(SETTLING_MILLISECONDS, start_inspecting, self);
}

CwWatch *cw_watch_new(const CwStorage *storage, void (*changed)(gpointer data), gpointer data)
{
    CwWatch *self = g_new(CwWatch, 1);

    *self =
        (CwWatch){.storage = cw_storage_copy(storage),
                  .monitor = g_file_monitor_file(storage->file, G_FILE_MONITOR_NONE, NULL, NULL),
                  .changed = changed,
                  .data = data};
    if (self->monitor)
        g_signal_connect_swapped(self->monitor, "changed", G_CALLBACK(inspect_later), self);
    inspect_later(self);
    return self;
}

void cw_watch_free(CwWatch *self)
{
    if (self->monitor)
        g_signal_handlers_disconnect_by_data(self->monitor, self);
    g_clear_object(&self->monitor);
    g_clear_handle_id(&self->timer, g_source_remove);
    cw_job_cancel(&self->inspecting);
    cw_storage_free(self->storage);
    g_free(self);
}

CwFileState cw_watch_get_state(const CwWatch *self)
{
    return self->state;
}
