/* What a screen reader is told, where GTK does not tell it. */
#pragma once

#include <gtk/gtk.h>

/* Has a screen reader say a plain text now, without moving the focus of the widget's window. */
void cw_announce(GtkWidget *widget, const char *text);

/* From now on every row, expander and button of the program that has no label of its own is named
 * by the text that it shows. GTK 4.8 names none of these, and later versions only some. */
void cw_name_controls_by_content(void);

/* Brings up to date the names of the controls that hold this widget, after its text has changed.
 * A GtkLabel needs no such call. */
void cw_rename_controls_around(GtkWidget *widget);
