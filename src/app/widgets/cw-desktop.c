#include "config.h"

#include "cw-desktop.h"
#include "cw-paths.h"

GSettings *cw_settings(void)
{
    static GSettings *settings;

    if (!settings) {
        g_autofree char *folder = cw_find_data("data", CW_DATADIR "/glib-2.0/schemas");
        g_autoptr(GSettingsSchemaSource) source = g_settings_schema_source_new_from_directory(
            folder, g_settings_schema_source_get_default(), FALSE, NULL);
        g_autoptr(GSettingsSchema) schema =
            source ? g_settings_schema_source_lookup(source, CW_APP_ID, TRUE) : NULL;

        settings = schema ? g_settings_new_full(schema, NULL, NULL) : g_settings_new(CW_APP_ID);
    }
    return settings;
}

CwTheme cw_current_theme(void)
{
    AdwStyleManager *manager = adw_style_manager_get_default();

    return (CwTheme){adw_style_manager_get_dark(manager),
                     adw_style_manager_get_high_contrast(manager),
                     g_settings_get_boolean(cw_settings(), "patterns"), FALSE};
}

void cw_follow_theme(GtkWidget *widget)
{
    g_signal_connect_object(adw_style_manager_get_default(), "notify",
                            G_CALLBACK(gtk_widget_queue_draw), widget, G_CONNECT_SWAPPED);
    g_signal_connect_object(cw_settings(), "changed::patterns", G_CALLBACK(gtk_widget_queue_draw),
                            widget, G_CONNECT_SWAPPED);
}

void cw_dialog_class_init(gpointer klass, const char *resource)
{
    gtk_widget_class_set_template_from_resource(klass, resource);
    gtk_widget_class_add_binding_action(klass, GDK_KEY_Escape, 0, "window.close", NULL);
}

GMenuModel *cw_menu_load(const char *name)
{
    g_autoptr(GtkBuilder) menus = gtk_builder_new_from_resource(CW_RESOURCE("menus.ui"));

    return g_object_ref(G_MENU_MODEL(gtk_builder_get_object(menus, name)));
}

static void create_menu(GtkMenuButton *button, gpointer name)
{
    g_autoptr(GMenuModel) menu = gtk_menu_button_get_menu_model(button) ? NULL : cw_menu_load(name);

    if (menu)
        gtk_menu_button_set_menu_model(button, menu);
}

void cw_menu_button_set_lazily(GtkMenuButton *button, const char *name)
{
    gtk_menu_button_set_create_popup_func(button, create_menu, (gpointer)name, NULL);
}

void cw_label_show(GtkLabel *label, const char *text)
{
    gtk_label_set_text(label, text ? text : "");
    gtk_widget_set_visible(GTK_WIDGET(label), text != NULL);
}

typedef void (*Chosen)(gpointer owner, GFile *file);

static void on_response(GtkNativeDialog *chooser, int response, gpointer owner)
{
    g_autoptr(GFile) file = response == GTK_RESPONSE_ACCEPT
                                ? gtk_file_chooser_get_file(GTK_FILE_CHOOSER(chooser))
                                : NULL;
    Chosen chosen = *(Chosen *)g_object_get_data(G_OBJECT(chooser), "chosen");

    g_object_set_data(owner, "chooser", NULL);
    if (file)
        chosen(owner, file);
}

void cw_choose_file(GtkFileChooserNative *chooser, gpointer owner, Chosen chosen)
{
    /* GTK does not keep a native dialog alive. */
    g_object_set_data_full(owner, "chooser", chooser, g_object_unref);
    g_object_set_data_full(G_OBJECT(chooser), "chosen", g_memdup2(&chosen, sizeof chosen), g_free);
    g_signal_connect_object(chooser, "response", G_CALLBACK(on_response), owner, 0);
    gtk_native_dialog_set_modal(GTK_NATIVE_DIALOG(chooser), TRUE);
    gtk_native_dialog_show(GTK_NATIVE_DIALOG(chooser));
}
