/* Opening files, and the list of recent files. */
#include "cw-alert.h"
#include "cw-dialogs.h"
#include "cw-window-private.h"

#include "cw-clockwise.h"
#include "cw-deprecated.h"
#include "cw-disk.h"
#include "cw-settings.h"
#include <glib/gi18n.h>

#define MAX_RECENT 10

void cw_window_remember_file(GFile *file)
{
    g_auto(GStrv) old = g_settings_get_strv(cw_settings(), "recent-files");
    g_autofree char *uri = g_file_get_uri(file);
    const char *recent[MAX_RECENT + 1] = {uri};

    for (guint i = 0, count = 1; old[i] && count < MAX_RECENT; i++)
        if (!g_str_equal(old[i], uri))
            recent[count++] = old[i];
    g_settings_set_strv(cw_settings(), "recent-files", recent);
}

typedef struct {
    GFile *file;
    CwRules rules; /* the window's */
} Request;

static void free_request(gpointer data)
{
    g_object_unref(((Request *)data)->file);
    g_free(data);
}

/* A file of ours names its own rules. Any other takes the window's, as pasted text does, or else
 * those that allow its cycles. */
static gpointer read_file(gpointer data, G_GNUC_UNUSED CwStore *store, GError **error)
{
    const Request *request = data;
    g_autoptr(GBytes) bytes = cw_disk_read(request->file, error);
    gboolean is_ours = cw_disk_is_ours(request->file);

    return bytes
               ? cw_incoming_new(bytes,
                                 (CwReadOptions){.usual = is_ours ? CW_USUAL_RULES : request->rules,
                                                 .keeps_faults = is_ours},
                                 !is_ours)
               : NULL;
}

static void tell_of_faults(CwWindow *self, const CwFile *contents)
{
    guint count = 0;
    guint first = 0;

    for (guint i = 0; i < contents->records->len; i++)
        if (cw_file_record(contents, i)->kind == CW_RECORD_MISTAKE && count++ == 0)
            first = i;

    g_autofree char *message =
        g_strdup_printf(ngettext("%u line has a mistake, on page %u",
                                 "%u lines have a mistake, the first on page %u", count),
                        count, first + 1);

    if (count > 0 || contents->fault)
        cw_window_toast(self, contents->fault ? contents->fault->message : message);
}

gboolean cw_window_open_equation(CwWindow *self, const CwFile *contents)
{
    if (!contents->is_expression)
        return FALSE;
    cw_calculator_show_line(self, cw_file_record(contents, 0)->text);
    return TRUE;
}

void cw_window_open_incoming(CwWindow *self, GFile *file, CwIncoming *incoming)
{
    g_return_if_fail(CW_IS_WINDOW(self) && incoming->contents);

    g_autofree char *name = g_file_get_parse_name(file);
    g_autofree char *message = g_strdup_printf(_("Opened “%s”"), name);

    cw_window_remember_file(file);
    if (cw_window_open_equation(self, incoming->contents))
        return;
    self = cw_window_open_storage(self, cw_storage_new_for_file(file, incoming->contents));
    /* The title bar names only a file that can be saved to. */
    if (!cw_disk_is_ours(file))
        cw_window_toast(self, message);
    cw_window_show_notes(self, incoming->contents->notes, incoming->text);
    tell_of_faults(self, incoming->contents);
}

static void finish_opening(gpointer window, gpointer result, const GError *error)
{
    CwWindow *self = window;
    g_autoptr(GFile) file = g_steal_pointer(&self->opened);
    g_autoptr(CwIncoming) incoming = result;

    error = incoming ? incoming->error : error;
    if (incoming && cw_error_is_list(error)) {
        cw_list_dialog_show(self, incoming->text, file);
    } else if (incoming && !error) {
        cw_window_open_incoming(self, file, incoming);
    } else {
        g_autofree char *name = g_file_get_parse_name(file);
        g_autofree char *message = g_strdup_printf("%s\n\n%s", name, error->message);

        cw_alert_tell(GTK_WINDOW(self), _("Could Not Open the File"), message);
    }
}

/* Returns whether any window has unsaved work on the file. */
static gboolean show_unsaved(GtkApplication *application, GFile *file)
{
    for (GList *link = gtk_application_get_windows(application); link; link = link->next) {
        const CwDocumentFile *own = cw_window_get_file(link->data);
        GFile *saved_to = cw_document_file_get_storage(own)->file;

        if (saved_to && cw_document_file_is_modified(own) && cw_disk_is_same(saved_to, file)) {
            cw_window_toast(link->data, _("Your unsaved work on this file is here"));
            gtk_window_present(link->data);
            return TRUE;
        }
    }
    return FALSE;
}

static void start_opening(CwWindow *self, GFile *file)
{
    static const CwJobKind KIND = {.run = read_file,
                                   .done = finish_opening,
                                   .free_input = free_request,
                                   .free_result = (GDestroyNotify)cw_incoming_free};
    Request request = {.file = g_object_ref(file),
                       .rules = cw_page_get_rules(cw_window_get_page(self))};

    g_set_object(&self->opened, file);
    cw_job_start(&self->opening, &KIND, g_memdup2(&request, sizeof request), self);
}

void cw_window_open_file(CwWindow *self, GFile *file)
{
    g_return_if_fail(CW_IS_WINDOW(self));

    if (!show_unsaved(gtk_window_get_application(GTK_WINDOW(self)), file))
        start_opening(self, file);
}

void cw_window_open_file_apart(GtkApplication *application, GFile *file)
{
    if (!show_unsaved(application, file))
        start_opening(cw_window_new_shown(application), file);
}

void cw_run_open_example(const CwCall *call)
{
    cw_window_open_example(cw_call_window(call), call->command->argument);
}

void cw_run_read_list(const CwCall *call)
{
    CwWindow *window = cw_call_window(call);
    GBytes *text = cw_message_line_get_list(cw_notation_bar_get_line(window->notation));

    if (text)
        cw_list_dialog_show(window, text, NULL);
}

static void add_filter(GListStore *filters, const char *name, const char *const *patterns)
{
    g_autoptr(GtkFileFilter) filter = gtk_file_filter_new();

    gtk_file_filter_set_name(filter, name);
    for (; *patterns; patterns++)
        gtk_file_filter_add_pattern(filter, *patterns);
    g_list_store_append(filters, filter);
}

static void open_chosen(gpointer window, GFile *file)
{
    cw_window_open_file(window, file);
}

void cw_run_open(const CwCall *call)
{
    g_autoptr(GListStore) filters = g_list_store_new(GTK_TYPE_FILE_FILTER);

    add_filter(filters, _("Positions, tables, graphs and exported figures"),
               (const char *[]){"*.clockwise", "*.csv", "*.tsv", "*.txt", "*.json", "*.png",
                                "*.svg", "*.pdf", "*.tex", "*.md", "*.dot", "*.gv", "*.edgelist",
                                NULL});
    add_filter(filters, _("All files"), (const char *[]){"*", NULL});
    cw_file_dialog_show(&(CwFileDialog){.kind = CW_FILE_DIALOG_OPEN,
                                        .title = _("Open"),
                                        .filters = G_LIST_MODEL(filters)},
                        GTK_WINDOW(cw_call_window(call)), open_chosen);
}

void cw_window_open_recent(GtkWidget *window, G_GNUC_UNUSED const char *action, GVariant *uri)
{
    g_autoptr(GFile) file = g_file_new_for_uri(g_variant_get_string(uri, NULL));

    cw_window_open_file(CW_WINDOW(window), file);
}
