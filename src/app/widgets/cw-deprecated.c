#include "cw-deprecated.h"

/* The key of the parent's data that keeps a native dialog alive, which GTK does not. */
#define CHOOSER_KEY "chooser"

GdkRGBA cw_widget_get_colour(GtkWidget *widget)
{
    GdkRGBA colour;

    gtk_style_context_get_color(gtk_widget_get_style_context(widget), &colour);
    return colour;
}

int cw_widget_get_baseline(GtkWidget *widget)
{
    return gtk_widget_get_allocated_baseline(widget);
}

void cw_css_provider_load(GtkCssProvider *provider, const char *css)
{
    gtk_css_provider_load_from_data(provider, css, -1);
}

GtkWidget *cw_shortcut_label_new(const char *accelerators)
{
    return gtk_shortcut_label_new(accelerators);
}

GtkWindow *cw_about_window_new(void)
{
    return GTK_WINDOW(adw_about_window_new());
}

static void on_response(GtkFileChooser *chooser, int response, GObject *parent)
{
    g_autoptr(GFile) file =
        response == GTK_RESPONSE_ACCEPT ? gtk_file_chooser_get_file(chooser) : NULL;
    CwFileChosen chosen = (CwFileChosen)g_object_get_data(G_OBJECT(chooser), "chosen");

    g_object_set_data(parent, CHOOSER_KEY, NULL);
    if (file)
        chosen(parent, file);
}

void cw_file_dialog_show(const CwFileDialog *self, GtkWindow *parent, CwFileChosen chosen)
{
    static const GtkFileChooserAction ACTIONS[] = {
        [CW_FILE_DIALOG_OPEN] = GTK_FILE_CHOOSER_ACTION_OPEN,
        [CW_FILE_DIALOG_SAVE] = GTK_FILE_CHOOSER_ACTION_SAVE,
        [CW_FILE_DIALOG_FOLDER] = GTK_FILE_CHOOSER_ACTION_SELECT_FOLDER};
    gpointer chooser =
        gtk_file_chooser_native_new(self->title, parent, ACTIONS[self->kind], NULL, NULL);

    if (self->folder)
        gtk_file_chooser_set_current_folder(chooser, self->folder, NULL);
    if (self->file)
        gtk_file_chooser_set_file(chooser, self->file, NULL);
    if (self->name)
        gtk_file_chooser_set_current_name(chooser, self->name);
    for (guint i = 0; self->filters && i < g_list_model_get_n_items(self->filters); i++) {
        g_autoptr(GtkFileFilter) filter = g_list_model_get_item(self->filters, i);

        gtk_file_chooser_add_filter(chooser, filter);
    }
    g_object_set_data_full(G_OBJECT(parent), CHOOSER_KEY, chooser, g_object_unref);
    g_object_set_data(chooser, "chosen", (gpointer)chosen);
    g_signal_connect_object(chooser, "response", G_CALLBACK(on_response), parent, 0);
    gtk_native_dialog_set_modal(chooser, TRUE);
    gtk_native_dialog_show(chooser);
}

GtkWindow *cw_message_dialog_new(GtkWindow *parent, const char *heading, const char *body)
{
    gpointer dialog =
        g_object_new(GTK_TYPE_MESSAGE_DIALOG, "transient-for", parent, "modal", TRUE,
                     "destroy-with-parent", TRUE, "text", heading, "secondary-text", body, NULL);

    gtk_accessible_update_property(dialog, GTK_ACCESSIBLE_PROPERTY_LABEL, heading,
                                   GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, body ? body : "", -1);
    /* A long name must not widen the dialog past the screen. */
    for (GtkWidget *label = gtk_widget_get_first_child(gtk_message_dialog_get_message_area(dialog));
         label; label = gtk_widget_get_next_sibling(label))
        g_object_set(label, "wrap-mode", PANGO_WRAP_WORD_CHAR, "max-width-chars", 56, NULL);
    return dialog;
}

GtkWidget *cw_message_dialog_add_button(GtkWindow *dialog, const char *label, int response)
{
    GtkWidget *button = gtk_dialog_add_button(GTK_DIALOG(dialog), label, response);

    gtk_dialog_set_default_response(GTK_DIALOG(dialog), response);
    return button;
}

void cw_message_dialog_add_child(GtkWindow *dialog, GtkWidget *child)
{
    gtk_box_append(GTK_BOX(gtk_message_dialog_get_message_area(GTK_MESSAGE_DIALOG(dialog))), child);
}
