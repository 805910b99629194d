#include "cw-menus.h"

#include "cw-command.h"
#include <glib/gi18n.h>

#define MAX_SECTIONS 9

static gboolean is_in_section(const CwCommand *command, const char *menus, guint section)
{
    g_auto(GStrv) names = g_strsplit(menus, " ", -1);
    g_auto(GStrv) places = g_strsplit(command->menus, " ", -1);

    for (guint i = 0; names[i]; i++) {
        g_autofree char *place = g_strdup_printf("%s:%u", names[i], section);

        if (g_strv_contains((const char *const *)places, place))
            return TRUE;
    }
    return FALSE;
}

/* Recurses once for each level of submenus. */
static GMenuItem *new_item(const CwCommand *command)
{
    GMenuItem *item = g_menu_item_new(_(command->label), command->action);
    g_autoptr(GMenuModel) submenu = command->submenu ? cw_menu_new(command->submenu) : NULL;
    g_autofree char *key =
        command->keys ? g_strndup(command->keys, strcspn(command->keys, " |")) : NULL;

    if (submenu)
        g_menu_item_set_submenu(item, submenu);
    if (key && *key)
        g_menu_item_set_attribute(item, "accel", "s", key);
    if (command->hides)
        g_menu_item_set_attribute(item, "hidden-when", "s", "action-disabled");
    return item;
}

GMenuModel *cw_menu_new(const char *name)
{
    GMenu *menu = g_menu_new();

    for (guint number = 1; number <= MAX_SECTIONS; number++) {
        g_autoptr(GMenu) section = g_menu_new();

        for (guint i = 0; i < cw_commands()->len; i++) {
            const CwCommand *command = cw_commands()->pdata[i];
            g_autoptr(GMenuItem) item =
                command->menus && is_in_section(command, name, number) ? new_item(command) : NULL;

            if (item)
                g_menu_append_item(section, item);
        }
        if (g_menu_model_get_n_items(G_MENU_MODEL(section)) > 0)
            g_menu_append_section(menu, NULL, G_MENU_MODEL(section));
    }
    return G_MENU_MODEL(menu);
}

static void create_menu(GtkMenuButton *button, gpointer name)
{
    g_autoptr(GMenuModel) menu = gtk_menu_button_get_menu_model(button) ? NULL : cw_menu_new(name);

    if (menu)
        gtk_menu_button_set_menu_model(button, menu);
}

void cw_menu_button_set_lazily(GtkMenuButton *button, const char *name)
{
    gtk_menu_button_set_menu_model(button, NULL);
    gtk_menu_button_set_create_popup_func(button, create_menu, (gpointer)name, NULL);
}

static void free_focus(GtkWindow *window)
{
    GtkWidget *focus = gtk_window_get_focus(window);
    GtkWidget *menu = focus ? gtk_widget_get_ancestor(focus, GTK_TYPE_POPOVER) : NULL;

    if (menu && !gtk_widget_get_visible(menu) &&
        !gtk_widget_grab_focus(gtk_widget_get_parent(menu)))
        gtk_window_set_focus(window, NULL);
}

void cw_menus_keep_no_focus(GtkWindow *window)
{
    g_signal_connect(window, "notify::focus-widget", G_CALLBACK(free_focus), NULL);
}

/* GTK 4.8 goes on making up motion events for a popover that has closed under the pointer, and then
 * gives it the clicks there. A hook cannot stop an event, so it blocks the popover's handler. */
static gboolean screen_event(GSignalInvocationHint *hint, G_GNUC_UNUSED guint count,
                             const GValue *arguments, G_GNUC_UNUSED gpointer data)
{
    GdkSurface *surface = g_value_get_object(&arguments[0]);
    GtkNative *popover = GDK_IS_POPUP(surface) ? gtk_native_get_for_surface(surface) : NULL;

    if (!popover)
        return TRUE;

    GSignalMatchType match = G_SIGNAL_MATCH_ID | G_SIGNAL_MATCH_DATA;
    gboolean is_stray =
        !gdk_surface_get_mapped(surface) &&
        gdk_event_get_event_type(g_value_peek_pointer(&arguments[1])) == GDK_MOTION_NOTIFY;
    gboolean is_blocked = !g_signal_handler_find(surface, match | G_SIGNAL_MATCH_UNBLOCKED,
                                                 hint->signal_id, 0, NULL, NULL, popover);

    if (is_stray && !is_blocked)
        g_signal_handlers_block_matched(surface, match, hint->signal_id, 0, NULL, NULL, popover);
    else if (!is_stray && is_blocked)
        g_signal_handlers_unblock_matched(surface, match, hint->signal_id, 0, NULL, NULL, popover);
    return TRUE;
}

void cw_menus_keep_no_pointer(void)
{
    g_autoptr(GTypeClass) surfaces = g_type_class_ref(GDK_TYPE_SURFACE);

    g_signal_add_emission_hook(g_signal_lookup("event", G_TYPE_FROM_CLASS(surfaces)), 0,
                               screen_event, NULL, NULL);
}

static void claim(GtkGesture *gesture)
{
    gtk_gesture_set_state(gesture, GTK_EVENT_SEQUENCE_CLAIMED);
}

void cw_menu_on_long_press(GtkWidget *widget, GCallback pressed)
{
    GtkGesture *gesture = gtk_gesture_long_press_new();

    gtk_gesture_single_set_touch_only(GTK_GESTURE_SINGLE(gesture), TRUE);
    g_signal_connect_swapped(gesture, "pressed", pressed, widget);
    g_signal_connect(gesture, "pressed", G_CALLBACK(claim), NULL);
    gtk_widget_add_controller(widget, GTK_EVENT_CONTROLLER(gesture));
}
