/* The menus that the commands name, and ways to open a menu. */
#pragma once

#include "cw-widget.h"

/* A new menu, by its name. Several names, with spaces between, give one menu with all their items.
 */
GMenuModel *cw_menu_new(const char *name);

/* Gives a button that menu, built when it is first opened. */
void cw_menu_button_set_lazily(GtkMenuButton *button, const char *name);

/* A menu that closes on a submenu turns back to its first page, and GTK moves the focus there. No
 * key then reaches the window. This sends the focus on to whatever the menu came from. */
void cw_menus_keep_no_focus(GtkWindow *window);

/* From now on, no menu or list that has closed takes the clicks on what it covered. */
void cw_menus_keep_no_pointer(void);

/* Calls `pressed` with the widget when a finger rests on it. That is a touch screen's right-click.
 * Lifting the finger is then no click. */
void cw_menu_on_long_press(GtkWidget *widget, GCallback pressed);
