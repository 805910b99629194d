/* Copying the position in its many forms, and taking one that is pasted or dropped. */
#include "cw-dialogs.h"
#include "cw-window-private.h"

#include "cw-explain.h"
#include "cw-limits.h"
#include "cw-settings.h"
#include "cw-value.h"
#include "cw-write-value.h"
#include "cw-write.h"
#include <glib/gi18n.h>

/* The key of the data that gives the CwPasting of a branch or of pages on the clipboard. */
#define PASTING "pasting"

typedef struct {
    char *what; /* the argument of the command */
    CwPosition *position;
    CwExport export;
    gboolean runs;
    CwSymbols *symbols; /* the window's, so that copied working uses the names on screen */
} Request;

static void free_request(gpointer data)
{
    Request *request = data;

    g_free(request->what);
    cw_position_unref(request->position);
    cw_symbols_unref(request->symbols);
    g_free(request);
}

static char *write_text(const Request *request, CwStore *store, GError **error)
{
    gboolean latex = g_str_has_suffix(request->what, "-latex");
    CwSyntax syntax =
        g_str_has_suffix(request->what, "-cgsuite") ? CW_SYNTAX_CGSUITE : CW_SYNTAX_ASCII;

    if (g_str_equal(request->what, "notation"))
        return cw_write_position(request->position, CW_NOTATION_FAITHFUL);
    if (g_str_has_prefix(request->what, "decomposition"))
        return cw_write_decomposition(request->position, syntax, store, CW_MAX_COPIED_MEGABYTES,
                                      error);
    if (g_str_has_prefix(request->what, "working"))
        return cw_explain(request->position,
                          (latex ? CW_EXPLAIN_LATEX : 0) | (request->runs ? CW_EXPLAIN_RUNS : 0),
                          request->symbols, store, error);

    CwGame *value = cw_position_value(request->position, store, NULL, error);
    g_autofree char *text = value ? cw_write_value(value, latex ? CW_SYNTAX_TEX : syntax,
                                                   CW_MAX_COPIED_MEGABYTES, error)
                                  : NULL;
    return text && latex ? g_strconcat("$", text, "$", NULL) : g_steal_pointer(&text);
}

static gpointer prepare_copy(gpointer data, CwStore *store, GError **error)
{
    Request *request = data;

    if (request->export.format != CW_N_FORMATS)
        return cw_export_provider(&request->export, request->position, NULL, store, error);
    g_autofree char *text = write_text(request, store, error);
    return text ? gdk_content_provider_new_typed(G_TYPE_STRING, text) : NULL;
}

static void finish_copy(gpointer window, gpointer result, const GError *error)
{
    g_autoptr(GdkContentProvider) provider = result;

    if (provider)
        gdk_clipboard_set_content(gtk_widget_get_clipboard(window), provider);
    cw_window_toast(window, error ? error->message : _("Copied"));
}

static void offer_text(CwWindow *self, const char *text, CwPasting how)
{
    g_autoptr(GdkContentProvider) provider = gdk_content_provider_new_typed(G_TYPE_STRING, text);

    cw_job_cancel(&self->copying);
    g_object_set_data(G_OBJECT(provider), PASTING, GUINT_TO_POINTER(how));
    gdk_clipboard_set_content(gtk_widget_get_clipboard(GTK_WIDGET(self)), provider);
}

void cw_run_copy_pages(const CwCall *call)
{
    CwWindow *self = cw_call_window(call);
    g_autoptr(GPtrArray) records = cw_window_list_selected(self);
    g_autofree char *text = cw_file_write_records(records, NULL);

    offer_text(self, text, CW_PASTE_AS_PAGES);
    cw_window_toast(self, _("Copied"));
}

void cw_run_cut_pages(const CwCall *call)
{
    cw_run_copy_pages(call);
    cw_run_delete_pages(call);
}

/* The toast counts the edges, for on a cycle the branch is one edge alone. */
void cw_run_copy_branch(const CwCall *call)
{
    CwWindow *self = cw_call_window(call);
    CwPage *page = call->state->page;
    g_autofree char *text = cw_page_write_branch(page);
    CwSpan branch =
        cw_position_branch(cw_page_get_position(page), cw_page_get_marks(page)->selected);
    guint count = branch.last - branch.after;
    g_autofree char *message = g_strdup_printf(
        ngettext("%u edge is on the clipboard. Right-click where it should stand",
                 "%u edges are on the clipboard. Right-click where they should stand", count),
        count);

    offer_text(self, text, CW_PASTE_AS_BRANCH);
    cw_window_toast(self, message);
}

void cw_run_cut_branch(const CwCall *call)
{
    CwEdit edit = cw_page_start_edit(call->state->page, CW_EDIT_ERASE);

    cw_run_copy_branch(call);
    cw_page_edit(call->state->page, &edit);
}

static void copy(CwWindow *self, const char *what)
{
    static const CwJobKind KIND = {.run = prepare_copy,
                                   .done = finish_copy,
                                   .free_input = free_request,
                                   .free_result = g_object_unref};

    if (!cw_page_check_position(cw_window_get_page(self)))
        return;

    Request request = {
        .what = g_strdup(what),
        .position = cw_position_ref(cw_page_get_position(cw_window_get_page(self))),
        .export = cw_export_choices(cw_settings(), cw_page_get_position(cw_window_get_page(self))),
        .runs = self->state->runs,
        .symbols =
            cw_symbols_ref(cw_analyst_get_symbols(cw_page_get_analyst(cw_window_get_page(self))))};

    cw_export_choose_format(&request.export, cw_settings(), cw_format_from_name(what));
    request.export.standalone = FALSE;
    request.export.figure.symbols = request.symbols;
    cw_job_start_with_budget(&self->copying, &KIND, g_memdup2(&request, sizeof request), self,
                             cw_analyst_get_budget(cw_page_get_analyst(cw_window_get_page(self))));
}

void cw_run_copy(const CwCall *call)
{
    copy(cw_call_window(call), call->command->argument);
}

void cw_run_copy_selection(const CwCall *call)
{
    if (cw_page_get_marks(call->state->page)->picked)
        cw_run_copy_branch(call);
    else
        copy(cw_call_window(call), "notation");
}

typedef struct {
    GBytes *bytes;
    CwReadOptions options;
} Pasted;

static void free_pasted(gpointer data)
{
    g_bytes_unref(((Pasted *)data)->bytes);
    g_free(data);
}

static gpointer parse(gpointer data, G_GNUC_UNUSED CwStore *store, G_GNUC_UNUSED GError **error)
{
    return cw_incoming_new(((Pasted *)data)->bytes, ((Pasted *)data)->options, FALSE);
}

void cw_window_paste(CwWindow *self, CwIncoming *incoming, CwPasting how)
{
    g_return_if_fail(CW_IS_WINDOW(self) && incoming);

    guint count = incoming->contents ? incoming->contents->records->len : 0;

    if (cw_error_is_list(incoming->error)) {
        cw_list_dialog_show(self, incoming->text, NULL);
        return;
    }
    if (count == 0) {
        cw_window_toast(self, incoming->error ? incoming->error->message
                                              : _("There is no position to paste"));
        return;
    }
    if (cw_window_open_equation(self, incoming->contents))
        return;

    CwPage *page = cw_window_get_page(self);
    CwEdit edit = cw_page_start_edit(page, CW_EDIT_PASTE);
    const CwRecord *first = cw_file_record(incoming->contents, 0);

    edit.position = first->position;
    if (how != CW_PASTE_AS_BRANCH || !cw_page_can_edit(page, &edit))
        edit.kind = CW_EDIT_REPLACE;
    if (count > 1 || how == CW_PASTE_AS_PAGES || first->kind != CW_RECORD_POSITION ||
        cw_record_has_marks(first))
        cw_window_add_pages(self, incoming->contents->records);
    else
        cw_page_edit(page, &edit);
    cw_window_show_notes(self, incoming->contents->notes, incoming->text);
}

static void finish_paste(gpointer window, gpointer result, G_GNUC_UNUSED const GError *error)
{
    g_autoptr(CwIncoming) incoming = result;

    cw_window_paste(window, incoming, CW_WINDOW(window)->paste_as);
}

static void take_bytes(CwWindow *self, GBytes *bytes)
{
    static const CwJobKind KIND = {.run = parse,
                                   .done = finish_paste,
                                   .free_input = free_pasted,
                                   .free_result = (GDestroyNotify)cw_incoming_free};

    Pasted pasted = {.bytes = g_bytes_ref(bytes),
                     .options = {.usual = cw_page_get_rules(cw_window_get_page(self)),
                                 .keeps_faults = self->paste_as == CW_PASTE_AS_PAGES &&
                                                 gdk_clipboard_is_local(
                                                     gtk_widget_get_clipboard(GTK_WIDGET(self)))}};

    cw_job_start(&self->pasting, &KIND, g_memdup2(&pasted, sizeof pasted), self);
}

static gboolean take_value(CwWindow *self, const GValue *value)
{
    if (G_VALUE_HOLDS(value, GDK_TYPE_FILE_LIST)) {
        GSList *files = g_value_get_boxed(value);

        for (GSList *link = files; link; link = link->next)
            if (link == files)
                cw_window_open_file(self, link->data);
            else
                cw_window_open_file_apart(gtk_window_get_application(GTK_WINDOW(self)), link->data);
    } else if (g_value_get_string(value)) {
        g_autoptr(GBytes) bytes =
            g_bytes_new(g_value_get_string(value), strlen(g_value_get_string(value)));

        take_bytes(self, bytes);
    }
    return TRUE;
}

/* Pages that are dragged from another window are copied. */
static gboolean take_pages(CwWindow *self, const GPtrArray *pages)
{
    if (cw_document_has_page(self->document, pages->pdata[0]))
        return FALSE;

    g_autoptr(GPtrArray) records = cw_document_list_records(self->document, pages);

    cw_window_add_pages(self, records);
    return TRUE;
}

static gboolean on_drop(CwWindow *self, const GValue *value)
{
    if (G_VALUE_HOLDS(value, G_TYPE_PTR_ARRAY))
        return take_pages(self, g_value_get_boxed(value));
    self->paste_as = CW_PASTE_AS_DRAWING;
    return take_value(self, value);
}

/* Each of the callbacks below owns a reference to the window, which may have closed meanwhile. */
static gboolean may_paste(CwWindow *self, gconstpointer pasted)
{
    gboolean is_open = gtk_window_get_application(GTK_WINDOW(self)) != NULL;

    if (is_open && !pasted)
        cw_window_toast(self, _("There is no position to paste"));
    return is_open && pasted;
}

static void on_value_pasted(GObject *clipboard, GAsyncResult *result, gpointer window)
{
    g_autoptr(CwWindow) self = window;
    const GValue *value = gdk_clipboard_read_value_finish(GDK_CLIPBOARD(clipboard), result, NULL);

    if (may_paste(self, value))
        take_value(self, value);
}

static void on_image_read(GObject *stream, GAsyncResult *result, gpointer window)
{
    g_autoptr(CwWindow) self = window;
    gboolean read = g_output_stream_splice_finish(G_OUTPUT_STREAM(stream), result, NULL) >= 0;
    g_autoptr(GBytes) bytes =
        read ? g_memory_output_stream_steal_as_bytes(G_MEMORY_OUTPUT_STREAM(stream)) : NULL;

    if (may_paste(self, bytes))
        take_bytes(self, bytes);
}

static void on_image_pasted(GObject *clipboard, GAsyncResult *result, gpointer window)
{
    g_autoptr(CwWindow) self = window;
    g_autoptr(GInputStream) input =
        gdk_clipboard_read_finish(GDK_CLIPBOARD(clipboard), result, NULL, NULL);
    g_autoptr(GOutputStream) output = g_memory_output_stream_new_resizable();

    if (may_paste(self, input))
        g_output_stream_splice_async(output, input,
                                     G_OUTPUT_STREAM_SPLICE_CLOSE_SOURCE |
                                         G_OUTPUT_STREAM_SPLICE_CLOSE_TARGET,
                                     G_PRIORITY_DEFAULT, NULL, on_image_read, g_object_ref(self));
}

void cw_run_paste(const CwCall *call)
{
    gpointer window = cw_call_window(call);
    GdkClipboard *clipboard = gtk_widget_get_clipboard(window);
    GdkContentFormats *formats = gdk_clipboard_get_formats(clipboard);
    GdkContentProvider *ours = gdk_clipboard_get_content(clipboard);
    CwPasting copied =
        ours ? GPOINTER_TO_UINT(g_object_get_data(G_OBJECT(ours), PASTING)) : CW_PASTE_AS_DRAWING;

    CW_WINDOW(window)->paste_as =
        call->command->number < 0 ? copied : (CwPasting)call->command->number;
    /* A spreadsheet offers a picture of its cells too, so text comes before an image. */
    if (gdk_content_formats_contain_gtype(formats, GDK_TYPE_FILE_LIST))
        gdk_clipboard_read_value_async(clipboard, GDK_TYPE_FILE_LIST, G_PRIORITY_DEFAULT, NULL,
                                       on_value_pasted, g_object_ref(window));
    else if (gdk_content_formats_contain_gtype(formats, G_TYPE_STRING))
        gdk_clipboard_read_value_async(clipboard, G_TYPE_STRING, G_PRIORITY_DEFAULT, NULL,
                                       on_value_pasted, g_object_ref(window));
    else
        gdk_clipboard_read_async(
            clipboard, (const char *[]){"image/png", "image/svg+xml", "application/pdf", NULL},
            G_PRIORITY_DEFAULT, NULL, on_image_pasted, g_object_ref(window));
}

void cw_window_accept_drops(CwWindow *self)
{
    GtkDropTarget *target = gtk_drop_target_new(G_TYPE_INVALID, GDK_ACTION_COPY);

    gtk_drop_target_set_gtypes(target,
                               (GType[]){GDK_TYPE_FILE_LIST, G_TYPE_STRING, G_TYPE_PTR_ARRAY}, 3);
    g_signal_connect_swapped(target, "drop", G_CALLBACK(on_drop), self);
    gtk_widget_add_controller(self->flap, GTK_EVENT_CONTROLLER(target));
}
