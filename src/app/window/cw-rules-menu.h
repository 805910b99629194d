/* The choice of rules, which activates "view.rules" and "view.misere". */
#pragma once

#include "cw-ruleset.h"

#include <gtk/gtk.h>

/* Gives a button the popover, built when it is first opened. */
void cw_rules_menu_attach(GtkMenuButton *button);

/* Makes its label name the rules. */
void cw_rules_menu_show(GtkMenuButton *button, CwRules rules);
