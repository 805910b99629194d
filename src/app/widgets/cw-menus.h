/* The menus of menus.ui, and ways to open a menu. */
#pragma once

#include "cw-widget.h"

/* A new menu, by its name. */
GMenuModel *cw_menu_new(const char *name);

/* Gives a button that menu, built when it is first opened. */
void cw_menu_button_set_lazily(GtkMenuButton *button, const char *name);

/* Calls `pressed` with the widget when a finger rests on it. That is a touch screen's right-click.
 * Lifting the finger is then no click. */
void cw_menu_on_long_press(GtkWidget *widget, GCallback pressed);
