/* The draft that keeps a window's unsaved work safe from a crash. */
#include "cw-window-private.h"

#include <glib/gi18n.h>

#define DRAFT_MILLISECONDS 300

typedef struct {
    CwDraft *draft;
    int revision;
    CwStorage *storage;
    CwPosition *position;
} Request;

static Request *new_request(CwWindow *self)
{
    Request request = {cw_draft_ref(self->draft), cw_draft_revise(self->draft),
                       cw_storage_copy(self->storage),
                       cw_position_ref(cw_page_get_drawing(self->page))};

    /* A title that only the file keeps must not come back as that of the drawing. */
    if (!cw_page_get_title(self->page).text)
        g_clear_pointer(&request.storage->title, g_free);
    return g_memdup2(&request, sizeof request);
}

static void free_request(gpointer data)
{
    Request *request = data;

    cw_draft_unref(request->draft);
    cw_storage_free(request->storage);
    cw_position_unref(request->position);
    g_free(request);
}

static gpointer write_draft(gpointer data, G_GNUC_UNUSED CwStore *store, GError **error)
{
    const Request *request = data;

    cw_draft_write(request->draft, request->revision, request->storage, request->position, error);
    return NULL;
}

static void finish_draft(gpointer window, G_GNUC_UNUSED gpointer result, const GError *error)
{
    CwWindow *self = window;

    if (error && !self->draft_failed) {
        g_autofree char *message =
            g_strdup_printf(_("Unsaved work cannot be kept safe from a crash: %s"), error->message);

        cw_window_toast(self, message);
    }
    self->draft_failed = error != NULL;
}

void cw_window_update_draft(CwWindow *self)
{
    static const CwJobKind KIND = {write_draft, finish_draft, free_request, NULL};

    g_clear_handle_id(&self->draft_timer, g_source_remove);
    if (cw_window_is_modified(self))
        cw_job_start(&self->drafting, &KIND, new_request(self), self);
    else
        cw_draft_discard(self->draft);
}

void cw_window_write_draft(CwWindow *self)
{
    g_return_if_fail(CW_IS_WINDOW(self));

    if (cw_window_is_modified(self)) {
        Request *request = new_request(self);

        write_draft(request, NULL, NULL);
        free_request(request);
    } else {
        cw_draft_discard(self->draft);
    }
}

static void on_draft_due(gpointer data)
{
    CW_WINDOW(data)->draft_timer = 0;
    cw_window_update_draft(data);
}

/* Later edits do not put it off, so that steady work is saved too. */
void cw_window_schedule_draft(CwWindow *self)
{
    if (!self->draft_timer)
        self->draft_timer = g_timeout_add_once(DRAFT_MILLISECONDS, on_draft_due, self);
}

static void on_changed(CwWindow *self, CwChanges changes)
{
    if (changes & CW_CHANGED_POSITION)
        cw_window_schedule_draft(self);
}

void cw_window_add_draft(CwWindow *self)
{
    g_signal_connect_swapped(self->page, "changed", G_CALLBACK(on_changed), self);
}
