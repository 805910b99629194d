#include "cw-menus.h"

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
    if (g_strcmp0(g_object_get_data(G_OBJECT(button), "menu-name"), name) == 0)
        return;
    g_object_set_data(G_OBJECT(button), "menu-name", (gpointer)name);
    gtk_menu_button_set_menu_model(button, NULL);
    gtk_menu_button_set_create_popup_func(button, create_menu, (gpointer)name, NULL);
}
