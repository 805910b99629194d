/* The user's settings, and the theme that follows from those and the desktop's. */
#pragma once

#include "cw-style.h"

#include <adwaita.h>

/* The program's settings, which last as long as it does. */
GSettings *cw_settings(void);

/* A new view of the settings, whose changes nobody else sees until g_settings_apply(). */
GSettings *cw_settings_new_delayed(void);

/* A new page setup with the paper that was last chosen, or else with that of the locale. */
GtkPageSetup *cw_settings_get_page_setup(void);
void cw_settings_set_page_setup(GtkPageSetup *setup);

CwTheme cw_current_theme(void);

/* Redraws the widget whenever that changes. */
void cw_follow_theme(GtkWidget *widget);
