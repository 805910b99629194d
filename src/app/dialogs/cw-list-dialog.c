/* Saying what a list of pairs is: dominoes, or the edges of a graph on some ground. */
#include "cw-dialogs.h"

#include "cw-accessible.h"
#include "cw-job.h"
#include <glib/gi18n.h>

#define CW_TYPE_LIST_DIALOG (cw_list_dialog_get_type())
G_DECLARE_FINAL_TYPE(CwListDialog, cw_list_dialog, CW, LIST_DIALOG, AdwWindow)

struct _CwListDialog {
    AdwWindow parent_instance;
    GtkCheckButton *edges;
    GtkEditable *ground;
    GtkLabel *result;
    GBytes *text;
    GFile *file; /* NULL if the text was typed or pasted */
    CwJob *job;
    CwIncoming *incoming; /* by the present choices; NULL while it is being read */
};

G_DEFINE_FINAL_TYPE(CwListDialog, cw_list_dialog, ADW_TYPE_WINDOW)

typedef struct {
    GBytes *text;
    CwReadOptions options; /* owns its ground */
} Request;

static void free_request(gpointer data)
{
    Request *request = data;

    g_bytes_unref(request->text);
    g_free((char *)request->options.ground);
    g_free(request);
}

static gpointer read_list(gpointer data, G_GNUC_UNUSED CwStore *store, G_GNUC_UNUSED GError **error)
{
    return cw_incoming_new(((Request *)data)->text, ((Request *)data)->options, TRUE);
}

static char *describe(const CwFile *contents)
{
    if (contents->records->len != 1)
        return g_strdup_printf(ngettext("%u position", "%u positions", contents->records->len),
                               contents->records->len);

    const CwPosition *position = cw_file_record(contents, 0)->position;
    g_autofree char *size =
        g_strdup_printf(ngettext("A position of %s, with %u edge.",
                                 "A position of %s, with %u edges.", position->edges),
                        _(position->rules.set->title), position->edges);
    g_autofree char *notes = cw_notes_join(contents->notes);

    return g_strjoin("\n", size, notes, NULL);
}

static void show_result(gpointer dialog, gpointer result, G_GNUC_UNUSED const GError *error)
{
    CwListDialog *self = dialog;
    CwIncoming *incoming = self->incoming = result;
    /* What this dialog is there to ask for is no mistake in the text. */
    gboolean asks = cw_error_is_list(incoming->error);
    g_autofree char *text = incoming->contents
                                ? describe(incoming->contents)
                                : g_strdup(asks ? cw_text_error_place(incoming->error)->cause
                                                : incoming->error->message);

    gtk_label_set_text(self->result, text);
    cw_widget_set_class(GTK_WIDGET(self->result), "error", incoming->error && !asks);
    cw_announce(dialog, text);
    gtk_widget_action_set_enabled(dialog, "list.read", incoming->contents != NULL);
}

static void read_again(CwListDialog *self)
{
    static const CwJobKind KIND = {.run = read_list,
                                   .done = show_result,
                                   .free_input = free_request,
                                   .free_result = (GDestroyNotify)cw_incoming_free};
    gboolean as_edges = gtk_check_button_get_active(self->edges);
    g_autofree char *ground = g_strstrip(g_strdup(gtk_editable_get_text(self->ground)));
    Request request = {
        .text = g_bytes_ref(self->text),
        .options = {.usual =
                        cw_page_get_rules(cw_window_get_page(cw_dialog_parent(GTK_WINDOW(self)))),
                    .list = as_edges ? CW_LIST_EDGES : CW_LIST_DOMINOES,
                    .ground = as_edges && *ground ? g_steal_pointer(&ground) : NULL}};

    g_clear_pointer(&self->incoming, cw_incoming_free);
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "list.read", FALSE);
    cw_job_start(&self->job, &KIND, g_memdup2(&request, sizeof request), self);
}

static void accept_reading(GtkWidget *widget, G_GNUC_UNUSED const char *action,
                           G_GNUC_UNUSED GVariant *parameter)
{
    CwWindow *parent = cw_dialog_parent(GTK_WINDOW(widget));
    g_autoptr(CwIncoming) incoming = g_steal_pointer(&CW_LIST_DIALOG(widget)->incoming);
    g_autoptr(GFile) file = g_steal_pointer(&CW_LIST_DIALOG(widget)->file);

    gtk_window_destroy(GTK_WINDOW(widget));
    if (file)
        cw_window_open_incoming(parent, file, incoming);
    else
        cw_window_paste(parent, incoming, CW_PASTE_AS_DRAWING);
}

static void cw_list_dialog_dispose(GObject *object)
{
    CwListDialog *self = CW_LIST_DIALOG(object);

    cw_job_cancel(&self->job);
    g_clear_pointer(&self->incoming, cw_incoming_free);
    g_clear_object(&self->file);
    g_clear_pointer(&self->text, g_bytes_unref);
    G_OBJECT_CLASS(cw_list_dialog_parent_class)->dispose(object);
}

static void cw_list_dialog_class_init(CwListDialogClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->dispose = cw_list_dialog_dispose;
    cw_dialog_class_init(widget_class, CW_RESOURCE("list-dialog.ui"));
    gtk_widget_class_install_action(widget_class, "list.read", NULL, accept_reading);
    gtk_widget_class_bind_template_child(widget_class, CwListDialog, edges);
    gtk_widget_class_bind_template_child(widget_class, CwListDialog, ground);
    gtk_widget_class_bind_template_child(widget_class, CwListDialog, result);
}

static void cw_list_dialog_init(CwListDialog *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    g_signal_connect_swapped(self->edges, "toggled", G_CALLBACK(read_again), self);
    g_signal_connect_swapped(self->ground, "changed", G_CALLBACK(read_again), self);
}

void cw_list_dialog_show(CwWindow *parent, GBytes *text, GFile *file)
{
    g_return_if_fail(CW_IS_WINDOW(parent) && text);

    CwListDialog *self = g_object_new(CW_TYPE_LIST_DIALOG, NULL);

    self->text = g_bytes_ref(text);
    g_set_object(&self->file, file);
    gtk_window_set_focus(GTK_WINDOW(self), GTK_WIDGET(self->ground));
    cw_dialog_present(GTK_WINDOW(self), parent);
    read_again(self);
}
