/* The menus of menus.ui. */
#pragma once

#include "cw-widget.h"

/* A new menu, by its name. */
GMenuModel *cw_menu_load(const char *name);

/* Gives a button that menu, built when it is first opened. */
void cw_menu_button_set_lazily(GtkMenuButton *button, const char *name);
