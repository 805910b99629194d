#include "cw-appearance.h"

#include "cw-deprecated.h"
#include "cw-settings.h"

/* libadwaita does not notice that a theme from GTK_THEME, or the user's own style sheet, is dark or
 * light. The colour of a window's text tells, and the canvases follow libadwaita. */
static void match_colour_scheme(gpointer manager)
{
    GtkWidget *probe = gtk_window_new();
    GdkRGBA text = cw_widget_get_colour(probe);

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

static void choose_colour_scheme(AdwStyleManager *manager)
{
    g_autofree char *chosen = g_settings_get_string(cw_settings(), "colour-scheme");
    /* GTK's own theme takes its variant from libadwaita in later versions, and not from the name.
     */
    gboolean has_dark_theme =
        g_getenv("GTK_THEME") && g_str_has_suffix(g_getenv("GTK_THEME"), ":dark");
    AdwColorScheme scheme = has_dark_theme || g_str_equal(chosen, "dark")
                                ? ADW_COLOR_SCHEME_FORCE_DARK
                                : ADW_COLOR_SCHEME_DEFAULT;

    adw_style_manager_set_color_scheme(
        manager, g_str_equal(chosen, "light") ? ADW_COLOR_SCHEME_FORCE_LIGHT : scheme);
    match_colour_scheme(manager);
}

/* Gives style.css the inks of the canvases. Only a theme that lacks libadwaita's names uses the
 * last two. */
static void define_colours(GtkCssProvider *provider)
{
    CwTheme theme = cw_current_theme();
    g_autoptr(GString) css = g_string_new(NULL);

    for (guint part = 1; part <= CW_N_TINTS; part++)
        g_string_append_printf(css, "@define-color tint%u #%06x; @define-color name%u #%06x;", part,
                               cw_theme_rgb(&theme, cw_tint(CW_INK_LIT_TINT, part)), part,
                               cw_theme_rgb(&theme, cw_tint(CW_INK_TINT_TEXT, part)));
    g_string_append_printf(css,
                           "@define-color left_color #%06x;"
                           "@define-color right_color #%06x;"
                           "@define-color lit_color #%06x;"
                           "@define-color view_bg_color #%06x;"
                           "@define-color accent_color @left_color;",
                           cw_theme_rgb(&theme, CW_INK_BLUE), cw_theme_rgb(&theme, CW_INK_RED),
                           cw_theme_rgb(&theme, CW_INK_LIT), cw_theme_rgb(&theme, CW_INK_PAPER));
    cw_css_provider_load(provider, css->str);
}

static void follow_theme(void)
{
    AdwStyleManager *manager = adw_style_manager_get_default();
    g_autoptr(GtkCssProvider) provider = gtk_css_provider_new();

    choose_colour_scheme(manager);
    g_signal_connect_swapped(cw_settings(), "changed::colour-scheme",
                             G_CALLBACK(choose_colour_scheme), manager);
    define_colours(provider);
    gtk_style_context_add_provider_for_display(gdk_display_get_default(),
                                               GTK_STYLE_PROVIDER(provider),
                                               GTK_STYLE_PROVIDER_PRIORITY_FALLBACK);
    g_signal_connect_object(manager, "notify::dark", G_CALLBACK(define_colours), provider,
                            G_CONNECT_SWAPPED);
    g_signal_connect(manager, "notify::dark", G_CALLBACK(match_colour_scheme_later), NULL);
}

/* An entry lays out text with no letters, such as {0|1}, in the direction of the keyboard's layout,
 * and has no setting for that. So before each paint, the one that has the keyboard is turned back.
 * Text with letters keeps the direction of those. */
static gboolean straighten_entry(G_GNUC_UNUSED GSignalInvocationHint *hint,
                                 G_GNUC_UNUSED guint count, G_GNUC_UNUSED const GValue *values,
                                 G_GNUC_UNUSED gpointer data)
{
    g_autoptr(GList) windows = gtk_window_list_toplevels();

    for (GList *link = windows; link; link = link->next) {
        GtkWidget *focus = gtk_window_get_focus(link->data);

        if (!GTK_IS_TEXT(focus))
            continue;
        /* Asking for the cursor makes the entry choose its direction now, and not as it paints. */
        gtk_text_compute_cursor_extents(GTK_TEXT(focus), 0, NULL, NULL);
        pango_context_set_base_dir(gtk_widget_get_pango_context(focus), PANGO_DIRECTION_LTR);
    }
    return TRUE;
}

/* Mirrored, {0|1} reads {1|0}, which swaps Left and Right. Every language that the program
 * speaks runs from left to right, so the locale has no say in the direction. */
static void keep_left_to_right(void)
{
    g_autoptr(GTypeClass) clocks = g_type_class_ref(GDK_TYPE_FRAME_CLOCK);

    gtk_widget_set_default_direction(GTK_TEXT_DIR_LTR);
    g_signal_add_emission_hook(g_signal_lookup("paint", G_TYPE_FROM_CLASS(clocks)), 0,
                               straighten_entry, NULL, NULL);
}

void cw_appearance_start(void)
{
    keep_left_to_right();
    follow_theme();
}
