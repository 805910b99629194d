#include "cw-appearance.h"

#include "cw-settings.h"

/* libadwaita does not notice that a theme from GTK_THEME, or the user's own style sheet, is dark or
 * light. The colour of a window's text tells, and the canvases follow libadwaita. */
static void match_colour_scheme(gpointer manager)
{
    GtkWidget *probe = gtk_window_new();
    GdkRGBA text;

    gtk_style_context_get_color(gtk_widget_get_style_context(probe), &text);
    gtk_window_destroy(GTK_WINDOW(probe));

    gboolean dark = text.red + text.green + text.blue > 1.5F;
    if (dark != adw_style_manager_get_dark(manager))
        adw_style_manager_set_color_scheme(manager, dark ? ADW_COLOR_SCHEME_FORCE_DARK
                                                         : ADW_COLOR_SCHEME_FORCE_LIGHT);
}

/* The style sheets have changed by the time that the program is idle. */
static void match_colour_scheme_later(AdwStyleManager *manager)
{
    g_idle_add_once(match_colour_scheme, manager);
}

/* Gives style.css the inks of the canvases. Only a theme that lacks libadwaita's names uses the
 * last two. */
static void define_colours(GtkCssProvider *provider)
{
    CwTheme theme = cw_current_theme();
    g_autofree char *css =
        g_strdup_printf("@define-color left_color #%06x;"
                        "@define-color right_color #%06x;"
                        "@define-color lit_color #%06x;"
                        "@define-color view_bg_color #%06x;"
                        "@define-color accent_color @left_color;",
                        cw_theme_rgb(&theme, CW_INK_BLUE), cw_theme_rgb(&theme, CW_INK_RED),
                        cw_theme_rgb(&theme, CW_INK_LIT), cw_theme_rgb(&theme, CW_INK_PAPER));

    gtk_css_provider_load_from_data(provider, css, -1);
}

static void follow_theme(void)
{
    AdwStyleManager *manager = adw_style_manager_get_default();
    g_autoptr(GtkCssProvider) provider = gtk_css_provider_new();

    match_colour_scheme(manager);
    define_colours(provider);
    gtk_style_context_add_provider_for_display(gdk_display_get_default(),
                                               GTK_STYLE_PROVIDER(provider),
                                               GTK_STYLE_PROVIDER_PRIORITY_FALLBACK);
    g_signal_connect_object(manager, "notify::dark", G_CALLBACK(define_colours), provider,
                            G_CONNECT_SWAPPED);
    g_signal_connect(manager, "notify::dark", G_CALLBACK(match_colour_scheme_later), NULL);
}

void cw_appearance_start(void)
{
    follow_theme();
}
