/* What the buttons of the export dialog do. Once a figure is exported or copied, its choices go
 * into the settings, where Copy As and Print find them. */
#include "cw-export-dialog-private.h"

#include "cw-file-chooser.h"
#include "cw-page-figure.h"
#include "cw-series.h"
#include <glib/gi18n.h>

/* `written` is the file, or the folder of a series. */
static void remember_folder(CwExportDialog *self, GFile *written)
{
    g_autoptr(GFile) folder =
        cw_export_dialog_is_series(self) ? g_object_ref(written) : g_file_get_parent(written);
    g_autofree char *uri = folder ? g_file_get_uri(folder) : NULL;

    if (uri)
        g_settings_set_string(self->choices, "export-folder", uri);
}

static GFile *recall_folder(CwExportDialog *self)
{
    g_autofree char *uri = g_settings_get_string(self->choices, "export-folder");
    g_autoptr(GFile) folder = g_file_new_for_uri(uri);

    /* GTK would open with an error message if the folder had gone. */
    return g_file_query_exists(folder, NULL) ? g_steal_pointer(&folder) : NULL;
}

static void finish_writing(gpointer dialog, gpointer result, const GError *error)
{
    g_autoptr(GObject) taken = result;

    if (!taken) {
        cw_export_dialog_show_error(dialog, error);
        return;
    }
    g_autofree char *name = G_IS_FILE(taken) ? g_file_get_parse_name(result) : NULL;
    g_autofree char *message =
        name ? g_strdup_printf(_("Exported to “%s”"), name) : g_strdup(_("Copied"));
    if (name)
        remember_folder(dialog, result);
    else
        gdk_clipboard_set_content(gtk_widget_get_clipboard(dialog), result);
    g_settings_apply(CW_EXPORT_DIALOG(dialog)->choices);
    cw_export_dialog_remember(dialog);
    g_autofree char *noted =
        g_strjoin(". ", message, g_object_get_data(taken, CW_EXPORT_NOTE), NULL);
    cw_window_toast(cw_dialog_parent(dialog), noted);
    gtk_window_destroy(dialog);
}

static const CwJobKind WRITING = {
    .run = cw_export_request_write,
    .done = finish_writing,
    .free_input = cw_export_request_free,
    .free_result = g_object_unref,
};

/* CW_N_FORMATS if the name has no extension of ours. */
static CwFormat format_of(GFile *file)
{
    g_autofree char *name = g_file_get_basename(file);

    return strchr(name, '.') ? cw_format_from_name(name) : CW_N_FORMATS;
}

static gboolean names_a_format(GFile *file)
{
    return format_of(file) != CW_N_FORMATS;
}

static gboolean names_a_sheet(GFile *file)
{
    return format_of(file) == CW_FORMAT_PDF || format_of(file) == CW_FORMAT_TIKZ;
}

/* An extension of ours, if one was typed, wins over the format chosen. */
static void export_to(gpointer dialog, GFile *chosen)
{
    CwExportDialog *self = dialog;
    CwExportRequest *request = cw_export_dialog_new_request(self, chosen);

    cw_export_choose_format(&request->plan.export, self->choices, format_of(chosen));
    cw_job_start_with_budget(&self->writing, &WRITING, request, self, self->budget);
}

static char *suggest_name(CwExportDialog *self)
{
    static const char *const WORDS[] = {N_("position"), N_("questions"), N_("answers"),
                                        N_("slides")};
    CwSheetPlan plan = cw_export_dialog_plan(self);

    return g_strconcat(_(WORDS[plan.kind]), ".", cw_format_extension(plan.export.format), NULL);
}

/* Nobody has agreed to replace anything in the folder, so the files get a name that is not in use.
 */
static void export_into(gpointer dialog, GFile *folder)
{
    g_autofree char *name = suggest_name(dialog);
    g_autoptr(GFile) file = g_file_get_child(folder, name);
    g_autoptr(GPtrArray) pictured = cw_page_figures_list(cw_export_dialog_records(dialog), NULL);

    for (guint number = 2; pictured && cw_series_exists(file, pictured->len); number++) {
        g_autofree char *other = g_strdup_printf("%u-%s", number, name);

        g_object_unref(file);
        file = g_file_get_child(folder, other);
    }
    export_to(dialog, file);
}

static void save(GtkWidget *widget, G_GNUC_UNUSED const char *action,
                 G_GNUC_UNUSED GVariant *parameter)
{
    CwExportDialog *self = CW_EXPORT_DIALOG(widget);
    g_autofree char *name = suggest_name(self);
    g_autoptr(GFile) folder = recall_folder(self);
    CwFileDialog for_series = {
        .kind = CW_FILE_DIALOG_FOLDER, .title = _("Export to a Folder"), .folder = folder};
    CwFileDialog for_one = {
        .kind = CW_FILE_DIALOG_SAVE, .title = _("Export"), .folder = folder, .name = name};

    if (cw_export_dialog_is_series(self)) {
        cw_file_dialog_show(&for_series, GTK_WINDOW(self), export_into);
        return;
    }
    cw_choose_file_to_write(&for_one, GTK_WINDOW(self), export_to,
                            cw_export_dialog_plan(self).kind == CW_SHEET_FIGURES ? names_a_format
                                                                                 : names_a_sheet,
                            strrchr(name, '.'));
}

static void print(GtkWidget *widget, G_GNUC_UNUSED const char *action,
                  G_GNUC_UNUSED GVariant *parameter)
{
    cw_export_dialog_remember(CW_EXPORT_DIALOG(widget));
    cw_window_print(cw_dialog_parent(GTK_WINDOW(widget)),
                    cw_export_dialog_new_request(CW_EXPORT_DIALOG(widget), NULL));
    gtk_window_destroy(GTK_WINDOW(widget));
}

static void copy(GtkWidget *widget, G_GNUC_UNUSED const char *action,
                 G_GNUC_UNUSED GVariant *parameter)
{
    CwExportDialog *self = CW_EXPORT_DIALOG(widget);

    cw_job_start_with_budget(&self->writing, &WRITING, cw_export_dialog_new_request(self, NULL),
                             self, self->budget);
}

void cw_export_dialog_install_actions(GtkWidgetClass *klass)
{
    gtk_widget_class_install_action(klass, "export.save", NULL, save);
    gtk_widget_class_install_action(klass, "export.copy", NULL, copy);
    gtk_widget_class_install_action(klass, "export.print", NULL, print);
}
