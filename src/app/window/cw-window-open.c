/* Opening files, and the list of recent files. */
#include "cw-alert.h"
#include "cw-dialogs.h"
#include "cw-window-private.h"

#include "cw-clockwise.h"
#include "cw-disk.h"
#include "cw-file-chooser.h"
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

    return bytes ? cw_import_new(bytes,
                                 (CwReadOptions){is_ours ? CW_USUAL_RULES : request->rules,
                                                 .keeps_faults = is_ours},
                                 !is_ours)
                 : NULL;
}

static void tell_of_faults(CwWindow *self, const CwFile *contents)
{
    guint count = 0;
    guint first = 0;

    for (guint i = 0; i < contents->records->len; i++)
        if (cw_file_record(contents, i)->faulty && count++ == 0)
            first = i;

    g_autofree char *message =
        g_strdup_printf(ngettext("%u line has a mistake, on page %u",
                                 "%u lines have a mistake, the first on page %u", count),
                        count, first + 1);

    if (count > 0)
        cw_window_toast(self, message);
}

gboolean cw_window_open_equation(CwWindow *self, const CwFile *contents)
{
    if (contents->records->len == 0 || !cw_file_record(contents, 0)->is_expression)
        return FALSE;
    cw_calculator_show_line(self, cw_file_record(contents, 0)->faulty);
    return TRUE;
}

void cw_window_open_import(CwWindow *self, GFile *file, CwImport *import)
{
    g_return_if_fail(CW_IS_WINDOW(self) && import->contents);

    g_autofree char *name = g_file_get_parse_name(file);
    g_autofree char *message = g_strdup_printf(_("Opened “%s”"), name);

    cw_window_remember_file(file);
    if (cw_window_open_equation(self, import->contents))
        return;
    self = cw_window_open_storage(self, cw_storage_new_for_file(file, import->contents));
    /* The title bar names only a file that can be saved to. */
    if (!cw_disk_is_ours(file))
        cw_window_toast(self, message);
    cw_window_show_notes(self, import->contents->notes, import->text);
    tell_of_faults(self, import->contents);
}

static void finish_opening(gpointer window, gpointer result, const GError *error)
{
    CwWindow *self = window;
    g_autoptr(GFile) file = g_steal_pointer(&self->opened);
    g_autoptr(CwImport) import = result;

    error = import ? import->error : error;
    if (import && cw_error_is_list(error)) {
        cw_list_dialog_show(self, import->text, file);
    } else if (import && !error) {
        cw_window_open_import(self, file, import);
    } else {
        g_autofree char *name = g_file_get_parse_name(file);
        g_autofree char *message = g_strdup_printf("%s\n\n%s", name, error->message);

        cw_alert_tell(GTK_WINDOW(self), _("Could Not Open the File"), message);
    }
}

void cw_window_open_file(CwWindow *self, GFile *file)
{
    g_return_if_fail(CW_IS_WINDOW(self));

    static const CwJobKind KIND = {read_file, finish_opening, free_request,
                                   (GDestroyNotify)cw_import_free};
    Request request = {g_object_ref(file), cw_page_get_rules(cw_window_get_page(self))};

    g_set_object(&self->opened, file);
    cw_job_start(&self->opening, &KIND, g_memdup2(&request, sizeof request), self);
}

CW_ACTION(read_list)
{
    GBytes *text = cw_notation_bar_get_list(CW_WINDOW(window)->notation);

    if (text)
        cw_list_dialog_show(window, text, NULL);
}

static void add_filter(GtkFileChooserNative *chooser, const char *name, const char *const *patterns)
{
    g_autoptr(GtkFileFilter) filter = gtk_file_filter_new();

    gtk_file_filter_set_name(filter, name);
    for (; *patterns; patterns++)
        gtk_file_filter_add_pattern(filter, *patterns);
    gtk_file_chooser_add_filter(GTK_FILE_CHOOSER(chooser), filter);
}

static void open_chosen(gpointer window, GFile *file)
{
    cw_window_open_file(window, file);
}

CW_ACTION(open_file)
{
    GtkFileChooserNative *chooser =
        gtk_file_chooser_native_new(_("Open"), window, GTK_FILE_CHOOSER_ACTION_OPEN, NULL, NULL);

    add_filter(chooser, _("Positions, tables, graphs and exported figures"),
               (const char *[]){"*.clockwise", "*.csv", "*.tsv", "*.txt", "*.json", "*.png",
                                "*.svg", "*.pdf", "*.tex", "*.md", "*.dot", "*.gv", "*.edgelist",
                                NULL});
    add_filter(chooser, _("All files"), (const char *[]){"*", NULL});
    cw_choose_file(chooser, window, open_chosen);
}

CW_ACTION(open_recent)
{
    g_autoptr(GFile) file = g_file_new_for_uri(g_variant_get_string(parameter, NULL));

    cw_window_open_file(window, file);
}

static void list_recent(CwWindow *self)
{
    g_auto(GStrv) uris = g_settings_get_strv(cw_settings(), "recent-files");
    g_autoptr(GMenu) menu = g_menu_new();

    for (guint i = 0; uris[i]; i++) {
        g_autoptr(GFile) file = g_file_new_for_uri(uris[i]);
        g_autofree char *base = g_file_get_basename(file);
        g_autofree char *name = g_filename_display_name(base ? base : uris[i]);
        g_autoptr(GString) label = g_string_new(name);

        g_string_replace(label, "_", "__", 0); /* which would mark a mnemonic */
        g_autoptr(GMenuItem) item = g_menu_item_new(label->str, NULL);
        g_menu_item_set_action_and_target(item, "win.open-recent", "s", uris[i]);
        g_menu_append_item(menu, item);
    }
    adw_split_button_set_menu_model(self->open_button, uris[0] ? G_MENU_MODEL(menu) : NULL);
}

void cw_window_add_open_actions(CwWindow *self)
{
    static const GActionEntry ACTIONS[] = {
        {"open", open_file}, {"open-recent", open_recent, "s"}, {"read-list", read_list}};

    g_action_map_add_action_entries(G_ACTION_MAP(self), ACTIONS, G_N_ELEMENTS(ACTIONS), self);
    g_signal_connect_object(cw_settings(), "changed::recent-files", G_CALLBACK(list_recent), self,
                            G_CONNECT_SWAPPED);
    list_recent(self);
}
