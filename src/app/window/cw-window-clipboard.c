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
    char *what; /* the argument of the action */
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

CW_ACTION(copy_pages)
{
    g_autoptr(GPtrArray) records = cw_window_list_selected(window);
    g_autofree char *text = cw_file_write_records(records);

    offer_text(window, text, CW_PASTE_AS_PAGES);
    cw_window_toast(window, _("Copied"));
    if (cw_action_is(action, "cut-pages"))
        gtk_widget_activate_action(window, "win.delete-pages", NULL);
}

/* The toast counts the edges, for on a cycle the branch is one edge alone. */
static void copy_branch(CwWindow *self)
{
    g_autofree char *text = cw_page_write_branch(cw_window_get_page(self));

    offer_text(self, text, CW_PASTE_AS_BRANCH);

    CwPage *page = cw_window_get_page(self);
    CwSpan branch =
        cw_position_branch(cw_page_get_position(page), cw_page_get_marks(page)->selected);
    guint count = branch.last - branch.after;
    g_autofree char *message = g_strdup_printf(
        ngettext("%u edge is on the clipboard. Right-click where it should stand",
                 "%u edges are on the clipboard. Right-click where they should stand", count),
        count);
    cw_window_toast(self, message);
}

CW_ACTION(cut)
{
    copy_branch(window);
    gtk_widget_activate_action(window, "edit.erase", NULL);
}

CW_ACTION(copy)
{
    static const CwJobKind KIND = {prepare_copy, finish_copy, free_request, g_object_unref};
    CwWindow *self = window;
    const char *what = g_variant_get_string(parameter, NULL);
    const CwMarks *marks = cw_page_get_marks(cw_window_get_page(self));

    if (g_str_equal(what, "selection"))
        what = marks->picked ? "branch" : "notation";
    if (g_str_equal(what, "branch")) {
        if (marks->selected.edge > 0)
            copy_branch(self);
        return;
    }
    Request request = {
        g_strdup(what), cw_position_ref(cw_page_get_position(cw_window_get_page(self))),
        cw_export_choices(cw_settings(), cw_page_get_position(cw_window_get_page(self))),
        cw_document_get_options(self->document)->runs,
        cw_symbols_ref(cw_analyst_get_symbols(cw_page_get_analyst(cw_window_get_page(self))))};

    request.export.format = cw_format_from_name(what);
    request.export.standalone = FALSE;
    cw_job_start_with_budget(&self->copying, &KIND, g_memdup2(&request, sizeof request), self,
                             cw_analyst_get_budget(cw_page_get_analyst(cw_window_get_page(self))));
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
    return cw_import_new(((Pasted *)data)->bytes, ((Pasted *)data)->options, FALSE);
}

void cw_window_paste(CwWindow *self, CwImport *import, CwPasting how)
{
    g_return_if_fail(CW_IS_WINDOW(self) && import);

    guint count = import->contents ? import->contents->records->len : 0;
    CwPosition *position = count ? cw_file_record(import->contents, 0)->position : NULL;

    if (cw_error_is_list(import->error)) {
        cw_list_dialog_show(self, import->text, NULL);
        return;
    }
    if (count == 0) {
        cw_window_toast(self, import->error ? import->error->message
                                            : _("There is no position to paste"));
        return;
    }
    if (cw_window_open_equation(self, import->contents))
        return;
    if (count > 1 || how == CW_PASTE_AS_PAGES)
        cw_window_add_pages(self, import->contents->records);
    else if (how == CW_PASTE_AS_BRANCH && !cw_page_get_match(cw_window_get_page(self)))
        cw_page_paste(cw_window_get_page(self), position);
    else
        cw_page_replace(cw_window_get_page(self), cw_position_ref(position), 0);
    cw_window_show_notes(self, import->contents->notes, import->text);
}

static void finish_paste(gpointer window, gpointer result, G_GNUC_UNUSED const GError *error)
{
    g_autoptr(CwImport) import = result;

    cw_window_paste(window, import, CW_WINDOW(window)->paste_as);
}

static void take_bytes(CwWindow *self, GBytes *bytes)
{
    static const CwJobKind KIND = {parse, finish_paste, free_pasted,
                                   (GDestroyNotify)cw_import_free};

    Pasted pasted = {
        g_bytes_ref(bytes),
        {.usual = cw_page_get_rules(cw_window_get_page(self)),
         .keeps_faults = self->paste_as == CW_PASTE_AS_PAGES &&
                         gdk_clipboard_is_local(gtk_widget_get_clipboard(GTK_WIDGET(self)))}};

    cw_job_start(&self->pasting, &KIND, g_memdup2(&pasted, sizeof pasted), self);
}

static gboolean take_value(CwWindow *self, const GValue *value)
{
    if (G_VALUE_HOLDS(value, GDK_TYPE_FILE_LIST)) {
        GSList *files = g_value_get_boxed(value);

        for (GSList *link = files; link; link = link->next)
            cw_window_open_file(
                link == files ? self
                              : cw_window_new_shown(gtk_window_get_application(GTK_WINDOW(self))),
                link->data);
    } else if (g_value_get_string(value)) {
        g_autoptr(GBytes) bytes =
            g_bytes_new(g_value_get_string(value), strlen(g_value_get_string(value)));

        take_bytes(self, bytes);
    }
    return TRUE;
}

static gboolean on_drop(CwWindow *self, const GValue *value)
{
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

CW_ACTION(paste)
{
    GdkClipboard *clipboard = gtk_widget_get_clipboard(window);
    GdkContentFormats *formats = gdk_clipboard_get_formats(clipboard);
    GdkContentProvider *ours = gdk_clipboard_get_content(clipboard);

    CwPasting how =
        ours ? GPOINTER_TO_UINT(g_object_get_data(G_OBJECT(ours), PASTING)) : CW_PASTE_AS_DRAWING;

    if (cw_action_is(action, "paste-here"))
        how = CW_PASTE_AS_BRANCH;
    else if (cw_action_is(action, "paste-pages"))
        how = CW_PASTE_AS_PAGES;
    CW_WINDOW(window)->paste_as = how;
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

void cw_window_add_clipboard_actions(CwWindow *self)
{
    static const GActionEntry ACTIONS[] = {{"copy", copy, "s"},
                                           {"copy-value", copy, "s"},
                                           {"copy-decomposition", copy, "s"},
                                           {"cut", cut},
                                           {"paste", paste},
                                           {"paste-here", paste},
                                           {"copy-pages", copy_pages},
                                           {"cut-pages", copy_pages},
                                           {"paste-pages", paste}};
    GtkDropTarget *target = gtk_drop_target_new(G_TYPE_INVALID, GDK_ACTION_COPY);

    g_action_map_add_action_entries(G_ACTION_MAP(self), ACTIONS, G_N_ELEMENTS(ACTIONS), self);
    gtk_drop_target_set_gtypes(target, (GType[]){GDK_TYPE_FILE_LIST, G_TYPE_STRING}, 2);
    g_signal_connect_swapped(target, "drop", G_CALLBACK(on_drop), self);
    gtk_widget_add_controller(GTK_WIDGET(self->flap), GTK_EVENT_CONTROLLER(target));
}
