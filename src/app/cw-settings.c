#include "config.h"

#include "cw-settings.h"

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

GSettings *cw_settings_new_delayed(void)
{
    g_autoptr(GSettingsSchema) schema = NULL;

    g_object_get(cw_settings(), "settings-schema", &schema, NULL);

    GSettings *settings = g_settings_new_full(schema, NULL, NULL);
    g_settings_delay(settings);
    return settings;
}

GtkPageSetup *cw_settings_get_page_setup(void)
{
    g_autoptr(GVariant) saved = g_settings_get_value(cw_settings(), "page-setup");

    return gtk_page_setup_new_from_gvariant(saved);
}

void cw_settings_set_page_setup(GtkPageSetup *setup)
{
    g_settings_set_value(cw_settings(), "page-setup", gtk_page_setup_to_gvariant(setup));
}

CwTheme cw_current_theme(void)
{
    AdwStyleManager *manager = adw_style_manager_get_default();

    return (CwTheme){.dark = adw_style_manager_get_dark(manager),
                     .high_contrast = adw_style_manager_get_high_contrast(manager),
                     .patterns = g_settings_get_boolean(cw_settings(), "patterns"),
                     .on_screen = TRUE};
}

void cw_follow_theme(GtkWidget *widget)
{
    g_signal_connect_object(adw_style_manager_get_default(), "notify",
                            G_CALLBACK(gtk_widget_queue_draw), widget, G_CONNECT_SWAPPED);
    g_signal_connect_object(cw_settings(), "changed::patterns", G_CALLBACK(gtk_widget_queue_draw),
                            widget, G_CONNECT_SWAPPED);
}
