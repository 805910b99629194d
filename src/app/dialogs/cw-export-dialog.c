/* The export dialog. Once a figure is exported or copied, its choices go into the settings, where
 * Copy As and Print find them. */
#include "cw-dialogs.h"

#include "cw-accessible.h"
#include "cw-file-chooser.h"
#include "cw-job.h"
#include "cw-replace.h"
#include "cw-settings.h"
#include <glib/gi18n.h>
#include <math.h>

#define PREVIEW_SIDE 1200.0

#define CW_TYPE_EXPORT_DIALOG (cw_export_dialog_get_type())
G_DECLARE_FINAL_TYPE(CwExportDialog, cw_export_dialog, CW, EXPORT_DIALOG, AdwWindow)

struct _CwExportDialog {
    AdwWindow parent_instance;
    GtkPicture *preview;
    GtkLabel *status;
    GtkDropDown *figure, *format, *size;
    GtkSpinButton *scale;
    GtkWidget *numbers, *value, *decomposition, *transparent, *print, *standalone, *editable,
        *scale_row;
    GtkCheckButton *dominoes;
    GSettings *choices;
    CwPosition *position;
    guint budget;
    GPtrArray *lines;                 /* those open in the Explain view, or NULL */
    CwFigureKind kinds[CW_N_FIGURES]; /* those on offer; the open lines come before them */
    CwJob *previewing, *writing;
};

G_DEFINE_FINAL_TYPE(CwExportDialog, cw_export_dialog, ADW_TYPE_WINDOW)

typedef struct {
    CwExport export;
    CwPosition *position;
    char *title;
    GFile *file; /* NULL for the preview and the clipboard */
} Request;

typedef struct {
    GdkTexture *texture;
    char *status;
} Preview;

static gboolean shows_lines(CwExportDialog *self)
{
    return self->lines && gtk_drop_down_get_selected(self->figure) == 0;
}

static CwExport chosen_export(CwExportDialog *self)
{
    CwExport export = cw_export_choices(self->choices, self->position);

    export.figure.as_dominoes = gtk_check_button_get_active(self->dominoes);
    if (shows_lines(self)) {
        export.figure.kind = CW_FIGURE_WORKING;
        export.figure.lines = self->lines;
    }
    return export;
}

static Request *new_request(CwExportDialog *self, GFile *file)
{
    Request request = {chosen_export(self), cw_position_ref(self->position),
                       g_strdup(cw_window_get_title(cw_dialog_parent(GTK_WINDOW(self)))), file};

    if (request.export.figure.lines)
        g_ptr_array_ref(request.export.figure.lines);
    return g_memdup2(&request, sizeof request);
}

static void free_request(gpointer data)
{
    Request *request = data;

    cw_position_unref(request->position);
    g_clear_pointer(&request->export.figure.lines, g_ptr_array_unref);
    g_free(request->title);
    g_clear_object(&request->file);
    g_free(request);
}

static void free_preview(gpointer data)
{
    g_object_unref(((Preview *)data)->texture);
    g_free(((Preview *)data)->status);
    g_free(data);
}

static char *describe_size(const CwExport *export, const CwSizedFigure *sized)
{
    double pixels = cw_export_pixels(export, sized) / sized->points;

    if ((export->format == CW_FORMAT_PNG || export->format == CW_FORMAT_SVG) && export->width <= 0)
        return g_strdup_printf(_("%.0f × %.0f pixels"), ceil(cw_sized_figure_width(sized) * pixels),
                               ceil(cw_sized_figure_height(sized) * pixels));
    return g_strdup_printf(_("%.1f × %.1f cm"),
                           cw_sized_figure_width(sized) / CW_POINTS_PER_CENTIMETRE,
                           cw_sized_figure_height(sized) / CW_POINTS_PER_CENTIMETRE);
}

static gpointer make_preview(gpointer data, CwStore *store, GError **error)
{
    const Request *request = data;
    g_autoptr(CwSizedFigure) sized =
        cw_export_lay_out(&request->export, request->position, store, error);

    if (!sized)
        return NULL;
    g_autofree char *size = describe_size(&request->export, sized);
    g_autofree char *note = cw_export_note(&request->export, sized);
    Preview preview = {NULL, g_strjoin("\n", size, note, NULL)};
    CwRect box = sized->box;
    double zoom = MIN(2, PREVIEW_SIDE / MAX(box.right - box.left, box.bottom - box.top));
    int width = (int)ceil((box.right - box.left) * zoom);
    int height = (int)ceil((box.bottom - box.top) * zoom);
    g_autoptr(GBytes) pixels = g_bytes_new_take(g_malloc0((gsize)width * (gsize)height * 4),
                                                (gsize)width * (gsize)height * 4);
    cairo_surface_t *surface = cairo_image_surface_create_for_data(
        (guchar *)g_bytes_get_data(pixels, NULL), CAIRO_FORMAT_ARGB32, width, height, width * 4);
    cairo_t *cr = cairo_create(surface);

    cw_export_paint(&request->export, sized, zoom, cr);
    cairo_destroy(cr);
    cairo_surface_destroy(surface);
    preview.texture =
        gdk_memory_texture_new(width, height, GDK_MEMORY_DEFAULT, pixels, (gsize)width * 4);
    return g_memdup2(&preview, sizeof preview);
}

static void set_status(CwExportDialog *self, const char *text, gboolean is_error)
{
    gtk_label_set_text(self->status, text);
    if (is_error)
        cw_announce(GTK_WIDGET(self), text);
    gtk_widget_set_css_classes(GTK_WIDGET(self->status),
                               (const char *[]){is_error ? "error" : "dim-label", NULL});
}

static void show_preview(gpointer dialog, gpointer result, const GError *error)
{
    CwExportDialog *self = dialog;
    Preview *preview = result;

    gtk_picture_set_paintable(self->preview, preview ? GDK_PAINTABLE(preview->texture) : NULL);
    if (!preview) {
        set_status(self, error->message, TRUE);
        return;
    }
    set_status(self, preview->status, FALSE);
    free_preview(preview);
}

static void on_choices_changed(CwExportDialog *self)
{
    static const CwJobKind KIND = {make_preview, show_preview, free_request, free_preview};
    CwExport export = chosen_export(self);
    CwFigureInfo offered = *cw_figure_info(export.figure.kind);

    gtk_widget_set_sensitive(self->numbers, offered.numbers);
    gtk_widget_set_sensitive(self->value, offered.value);
    export.figure.decomposition = offered.decomposition;
    gtk_widget_set_sensitive(self->decomposition,
                             cw_figure_for_rules(export.figure, self->position).decomposition);
    export.figure.as_dominoes = TRUE;
    gtk_widget_set_visible(GTK_WIDGET(self->dominoes),
                           cw_figure_for_rules(export.figure, self->position).as_dominoes);
    gtk_widget_set_visible(self->transparent, export.format != CW_FORMAT_TIKZ);
    gtk_widget_set_visible(self->standalone, export.format == CW_FORMAT_TIKZ);
    gtk_widget_set_visible(self->editable, export.format == CW_FORMAT_SVG);
    gtk_widget_set_visible(self->scale_row, export.width <= 0);
    set_status(self, "…", FALSE);
    cw_job_start_with_budget(&self->previewing, &KIND, new_request(self, NULL), self, self->budget);
}

/* The result is the file once it is written, or else an offer for the clipboard. */
static gpointer write_figure(gpointer data, CwStore *store, GError **error)
{
    const Request *request = data;

    if (!request->file)
        return cw_export_provider(&request->export, request->position, request->title, store,
                                  error);

    g_autoptr(GBytes) bytes =
        cw_export(&request->export, request->position, request->title, store, error);
    if (!bytes || !cw_store_check(store, error))
        return NULL;
    return cw_replace(request->file, bytes, error) ? g_object_ref(request->file) : NULL;
}

static void finish_writing(gpointer dialog, gpointer result, const GError *error)
{
    g_autoptr(GObject) taken = result;

    if (!taken) {
        set_status(dialog, error->message, TRUE);
        return;
    }
    g_autofree char *name = G_IS_FILE(taken) ? g_file_get_parse_name(result) : NULL;
    g_autofree char *message =
        name ? g_strdup_printf(_("Exported to “%s”"), name) : g_strdup(_("Copied"));
    if (!name)
        gdk_clipboard_set_content(gtk_widget_get_clipboard(dialog), result);
    g_settings_apply(CW_EXPORT_DIALOG(dialog)->choices);
    cw_window_toast(cw_dialog_parent(dialog), message);
    gtk_window_destroy(dialog);
}

static const CwJobKind WRITING = {write_figure, finish_writing, free_request, g_object_unref};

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

/* An extension of ours, if one was typed, wins over the format chosen. */
static void export_to(gpointer dialog, GFile *chosen)
{
    CwExportDialog *self = dialog;
    Request *request = new_request(self, g_object_ref(chosen));

    request->export.format = format_of(chosen);
    cw_job_start_with_budget(&self->writing, &WRITING, request, self, self->budget);
}

static void save(GtkWidget *widget, G_GNUC_UNUSED const char *action,
                 G_GNUC_UNUSED GVariant *parameter)
{
    CwExportDialog *self = CW_EXPORT_DIALOG(widget);
    GtkFileChooserNative *chooser = gtk_file_chooser_native_new(
        _("Export"), GTK_WINDOW(widget), GTK_FILE_CHOOSER_ACTION_SAVE, NULL, NULL);
    g_autofree char *suffix = g_strconcat(
        ".", cw_format_extension(cw_export_choices(self->choices, self->position).format), NULL);
    g_autofree char *name = g_strconcat(_("position"), suffix, NULL);

    gtk_file_chooser_set_current_name(GTK_FILE_CHOOSER(chooser), name);
    cw_choose_file_to_write(chooser, widget, export_to, names_a_format, suffix);
}

static void copy(GtkWidget *widget, G_GNUC_UNUSED const char *action,
                 G_GNUC_UNUSED GVariant *parameter)
{
    CwExportDialog *self = CW_EXPORT_DIALOG(widget);

    cw_job_start_with_budget(&self->writing, &WRITING, new_request(self, NULL), self, self->budget);
}

static void on_selected(GtkDropDown *choice, G_GNUC_UNUSED GParamSpec *spec, GSettings *settings)
{
    g_settings_set_enum(settings, g_object_get_data(G_OBJECT(choice), "key"),
                        (int)gtk_drop_down_get_selected(choice));
}

static void bind_choice(GSettings *settings, const char *key, GtkDropDown *choice)
{
    gtk_drop_down_set_selected(choice, (guint)g_settings_get_enum(settings, key));
    g_object_set_data(G_OBJECT(choice), "key", (gpointer)key);
    g_signal_connect_object(choice, "notify::selected", G_CALLBACK(on_selected), settings, 0);
}

static void on_kind_selected(CwExportDialog *self)
{
    if (!shows_lines(self))
        g_settings_set_string(
            self->choices, "export-figure",
            cw_figure_info(
                self->kinds[gtk_drop_down_get_selected(self->figure) - (self->lines != NULL)])
                ->name);
    on_choices_changed(self);
}

static void offer_kinds(CwExportDialog *self)
{
    g_autoptr(GtkStringList) titles = gtk_string_list_new(NULL);
    CwFigureKind chosen = cw_export_choices(self->choices, self->position).figure.kind;
    guint count = 0;
    guint selected = 0;

    if (self->lines)
        gtk_string_list_append(titles, _("The open lines"));
    for (CwFigureKind kind = 0; kind < CW_N_FIGURES; kind++)
        if (cw_figure_check_kind(kind, self->position, NULL)) {
            gtk_string_list_append(titles, _(cw_figure_info(kind)->title));
            selected = kind == chosen ? count : selected;
            self->kinds[count++] = kind;
        }
    gtk_drop_down_set_model(self->figure, G_LIST_MODEL(titles));
    gtk_drop_down_set_selected(self->figure, self->lines ? 0 : selected);
    g_signal_connect_object(self->figure, "notify::selected", G_CALLBACK(on_kind_selected), self,
                            G_CONNECT_SWAPPED);
}

static void cw_export_dialog_dispose(GObject *object)
{
    CwExportDialog *self = CW_EXPORT_DIALOG(object);

    if (self->choices)
        g_signal_handlers_disconnect_by_data(self->choices, self);
    g_clear_object(&self->choices);
    cw_job_cancel(&self->previewing);
    cw_job_cancel(&self->writing);
    g_clear_pointer(&self->position, cw_position_unref);
    g_clear_pointer(&self->lines, g_ptr_array_unref);
    G_OBJECT_CLASS(cw_export_dialog_parent_class)->dispose(object);
}

static void cw_export_dialog_class_init(CwExportDialogClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->dispose = cw_export_dialog_dispose;
    cw_dialog_class_init(GTK_WIDGET_CLASS(klass), CW_RESOURCE("export-dialog.ui"));
    gtk_widget_class_install_action(widget_class, "export.save", NULL, save);
    gtk_widget_class_install_action(widget_class, "export.copy", NULL, copy);
    gtk_widget_class_bind_template_child(widget_class, CwExportDialog, preview);
    gtk_widget_class_bind_template_child(widget_class, CwExportDialog, status);
    gtk_widget_class_bind_template_child(widget_class, CwExportDialog, figure);
    gtk_widget_class_bind_template_child(widget_class, CwExportDialog, format);
    gtk_widget_class_bind_template_child(widget_class, CwExportDialog, scale);
    gtk_widget_class_bind_template_child(widget_class, CwExportDialog, numbers);
    gtk_widget_class_bind_template_child(widget_class, CwExportDialog, value);
    gtk_widget_class_bind_template_child(widget_class, CwExportDialog, decomposition);
    gtk_widget_class_bind_template_child(widget_class, CwExportDialog, transparent);
    gtk_widget_class_bind_template_child(widget_class, CwExportDialog, print);
    gtk_widget_class_bind_template_child(widget_class, CwExportDialog, dominoes);
    gtk_widget_class_bind_template_child(widget_class, CwExportDialog, standalone);
    gtk_widget_class_bind_template_child(widget_class, CwExportDialog, editable);
    gtk_widget_class_bind_template_child(widget_class, CwExportDialog, size);
    gtk_widget_class_bind_template_child(widget_class, CwExportDialog, scale_row);
}

static void cw_export_dialog_init(CwExportDialog *self)
{
    GSettings *settings = cw_settings_new_delayed();

    self->choices = settings;
    gtk_widget_init_template(GTK_WIDGET(self));

    bind_choice(settings, "export-size", self->size);
    bind_choice(settings, "export-format", self->format);
    g_settings_bind(settings, "export-scale", self->scale, "value", G_SETTINGS_BIND_DEFAULT);
    g_settings_bind(settings, "export-numbers", self->numbers, "active",
                    G_SETTINGS_BIND_NO_SENSITIVITY);
    g_settings_bind(settings, "export-value", self->value, "active",
                    G_SETTINGS_BIND_NO_SENSITIVITY);
    g_settings_bind(settings, "export-decomposition", self->decomposition, "active",
                    G_SETTINGS_BIND_NO_SENSITIVITY);
    g_settings_bind(settings, "export-transparent", self->transparent, "active",
                    G_SETTINGS_BIND_DEFAULT);
    g_settings_bind(settings, "export-editable", self->editable, "active", G_SETTINGS_BIND_DEFAULT);
    g_settings_bind(settings, "export-print", self->print, "active", G_SETTINGS_BIND_DEFAULT);
    g_settings_bind(settings, "export-standalone", self->standalone, "active",
                    G_SETTINGS_BIND_DEFAULT);
}

void cw_export_dialog_show(CwWindow *parent)
{
    g_return_if_fail(CW_IS_WINDOW(parent));

    CwExportDialog *self = g_object_new(CW_TYPE_EXPORT_DIALOG, NULL);

    self->position = cw_position_ref(cw_page_get_position(cw_window_get_page(parent)));
    self->budget = cw_analyst_get_budget(cw_page_get_analyst(cw_window_get_page(parent)));
    if (cw_document_is_explaining(cw_window_get_document(parent))) {
        self->lines = cw_explanation_list(cw_page_get_explanation(cw_window_get_page(parent)));
        gtk_check_button_set_active(
            self->dominoes, cw_document_get_options(cw_window_get_document(parent))->as_dominoes);
    }
    offer_kinds(self);
    g_signal_connect_swapped(self->dominoes, "toggled", G_CALLBACK(on_choices_changed), self);
    /* The preview must not reveal what the window hides. */
    if (cw_window_hides_values(parent))
        g_settings_set_boolean(self->choices, "export-value", FALSE);
    g_signal_connect_swapped(self->choices, "changed", G_CALLBACK(on_choices_changed), self);
    cw_dialog_present(GTK_WINDOW(self), parent);
    on_choices_changed(self);
}
