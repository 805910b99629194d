#include "cw-menus.h"

GMenuModel *cw_menu_new(const char *name)
{
    g_autoptr(GtkBuilder) menus = gtk_builder_new_from_resource(CW_RESOURCE("menus.ui"));

    return g_object_ref(G_MENU_MODEL(gtk_builder_get_object(menus, name)));
}

static void create_menu(GtkMenuButton *button, gpointer name)
{
    g_autoptr(GMenuModel) menu = gtk_menu_button_get_menu_model(button) ? NULL : cw_menu_new(name);

    if (menu)
        gtk_menu_button_set_menu_model(button, menu);
}

void cw_menu_button_set_lazily(GtkMenuButton *button, const char *name)
{
    gtk_menu_button_set_create_popup_func(button, create_menu, (gpointer)name, NULL);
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
