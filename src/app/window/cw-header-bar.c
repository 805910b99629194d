#include "cw-header-bar.h"

#include "cw-menus.h"
#include "cw-settings.h"
#include "cw-text-scale.h"
#include <glib/gi18n.h>

#define NARROW_WINDOW 800
#define SLACK 24 /* the least room that the bar must have to spare */

struct _CwHeaderBar {
    CwView parent_instance;
    AdwSplitButton *open_button;
    GtkMenuButton *menu_button, *learn_button;
    GtkWidget *new_button, *export_button;
    int needed;    /* the greatest width that it has needed at this size of text */
    int is_narrow; /* as last shown; −1 at first */
};

G_DEFINE_FINAL_TYPE(CwHeaderBar, cw_header_bar, CW_TYPE_VIEW)

gboolean cw_header_bar_is_cramped(CwHeaderBar *self, int width)
{
    int needed = 0;

    gtk_widget_measure(GTK_WIDGET(self), GTK_ORIENTATION_HORIZONTAL, -1, &needed, NULL, NULL, NULL);
    self->needed = MAX(self->needed, needed);
    return width < MAX(self->needed + SLACK, NARROW_WINDOW);
}

static void on_text_scaled(CwHeaderBar *self)
{
    self->needed = 0;
}

/* `named` is the part of the button that a screen reader meets. */
static void show_words_or_icon(const CwHeaderBar *self, gpointer button, gpointer named,
                               const char *words, const char *icon)
{
    g_object_set(button, self->is_narrow ? "icon-name" : "label", self->is_narrow ? icon : words,
                 NULL);
    gtk_widget_set_tooltip_text(named, self->is_narrow ? words : NULL);
    gtk_accessible_reset_relation(named, GTK_ACCESSIBLE_RELATION_LABELLED_BY);
    gtk_accessible_update_property(named, GTK_ACCESSIBLE_PROPERTY_LABEL, words, -1);
}

static void cw_header_bar_update(CwView *view, G_GNUC_UNUSED CwChanges changes)
{
    CwHeaderBar *self = CW_HEADER_BAR(view);

    if (self->is_narrow == cw_view_state(view)->narrow)
        return;
    self->is_narrow = cw_view_state(view)->narrow;
    show_words_or_icon(self, self->open_button,
                       gtk_widget_get_first_child(GTK_WIDGET(self->open_button)), _("Open"),
                       "document-open-symbolic");
    show_words_or_icon(self, self->export_button, self->export_button, _("Export"),
                       "document-send-symbolic");
    /* The menu takes over the buttons for which there is no room. */
    cw_menu_button_set_lazily(self->menu_button, self->is_narrow ? "main narrow" : "main");
}

static void list_recent(CwHeaderBar *self)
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

static void cw_header_bar_class_init(CwHeaderBarClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    CW_VIEW_CLASS(klass)->update = cw_header_bar_update;
    CW_VIEW_CLASS(klass)->interests = CW_CHANGED_STATE;
    CW_VIEW_CLASS(klass)->eager = TRUE;
    gtk_widget_class_set_template_from_resource(widget_class, CW_RESOURCE("header-bar.ui"));
    gtk_widget_class_bind_template_child(widget_class, CwHeaderBar, open_button);
    gtk_widget_class_bind_template_child(widget_class, CwHeaderBar, menu_button);
    gtk_widget_class_bind_template_child(widget_class, CwHeaderBar, learn_button);
    gtk_widget_class_bind_template_child(widget_class, CwHeaderBar, new_button);
    gtk_widget_class_bind_template_child(widget_class, CwHeaderBar, export_button);
}

static void cw_header_bar_init(CwHeaderBar *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    self->is_narrow = -1;
    cw_view_bind(self, "presenting", self, "visible", G_BINDING_INVERT_BOOLEAN);
    cw_view_bind(self, "narrow", self->new_button, "visible", G_BINDING_INVERT_BOOLEAN);
    cw_view_bind(self, "narrow", self->learn_button, "visible", G_BINDING_INVERT_BOOLEAN);
    cw_menu_button_set_lazily(self->learn_button, "learn");
    /* The arrow of a split button has a tooltip, but no name. */
    gtk_accessible_update_property(
        GTK_ACCESSIBLE(gtk_widget_get_last_child(GTK_WIDGET(self->open_button))),
        GTK_ACCESSIBLE_PROPERTY_LABEL, _("Recent Files"), -1);
    cw_text_scale_follow(G_CALLBACK(on_text_scaled), self);
    g_signal_connect_object(cw_settings(), "changed::recent-files", G_CALLBACK(list_recent), self,
                            G_CONNECT_SWAPPED);
    list_recent(self);
}
