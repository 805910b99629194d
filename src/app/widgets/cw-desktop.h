/* What the program takes from the desktop: its settings, its theme, and its resources. */
#pragma once

#include "cw-style.h"
#include <adwaita.h>

#define CW_RESOURCE(name) "/io/github/clockwise_cgt/Clockwise/" name

/* It lasts as long as the program. */
GSettings *cw_settings(void);

CwTheme cw_current_theme(void);

/* Redraws the widget whenever that changes. */
void cw_follow_theme(GtkWidget *widget);

/* Gives a dialog's class its template, and lets Escape close it. */
void cw_dialog_class_init(gpointer klass, const char *resource);

/* Gives a button the menu with this name in menus.ui, built when it is first opened. */
void cw_menu_button_set_lazily(GtkMenuButton *button, const char *name);

/* A new menu from menus.ui. */
GMenuModel *cw_menu_load(const char *name);

/* Sets a label, and hides it if there is no text. */
void cw_label_show(GtkLabel *label, const char *text);

/* Asks for a file. `chosen` is called with `owner` unless the user cancels, or the parent goes. */
void cw_choose_file(GtkFileChooserNative *chooser, gpointer owner,
                    void (*chosen)(gpointer owner, GFile *file));
