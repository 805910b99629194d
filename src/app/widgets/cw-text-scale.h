/* The size of text that the user has chosen for the desktop, for text that GTK does not draw. */
#pragma once

#include <gtk/gtk.h>

/* How many times larger the desktop's text is than 11 points at 96 dpi. It is at least 1. */
double cw_text_scale(void);

/* Calls `changed` with `object` whenever that may have changed, for as long as the object lives. */
void cw_text_scale_follow(GCallback changed, gpointer object);
