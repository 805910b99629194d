#include "cw-text-scale.h"

#define USUAL_PIXELS (11 * 96 / 72.0)

/* GNOME's Large Text raises the resolution, and other desktops the size of the font. */
double cw_text_scale(void)
{
    g_autofree char *name = NULL;
    int resolution = 0; /* in 1024ths of a dot per inch, or −1 for the usual one */

    g_object_get(gtk_settings_get_default(), "gtk-font-name", &name, "gtk-xft-dpi", &resolution,
                 NULL);

    g_autoptr(PangoFontDescription) font = pango_font_description_from_string(name ? name : "");
    double size = pango_units_to_double(pango_font_description_get_size(font));

    if (!pango_font_description_get_size_is_absolute(font))
        size = size * (resolution > 0 ? resolution / 1024.0 : 96) / 72;
    return MAX(1, size / USUAL_PIXELS);
}

void cw_text_scale_follow(GCallback changed, gpointer object)
{
    g_signal_connect_object(gtk_settings_get_default(), "notify::gtk-xft-dpi", changed, object,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(gtk_settings_get_default(), "notify::gtk-font-name", changed, object,
                            G_CONNECT_SWAPPED);
}
