/* The user's settings, and the theme that follows from those and the desktop's. */
#pragma once

#include "cw-style.h"

#include <adwaita.h>

/* It lasts as long as the program. */
GSettings *cw_settings(void);

CwTheme cw_current_theme(void);

/* Redraws the widget whenever that changes. */
void cw_follow_theme(GtkWidget *widget);
