/* Small things that most widgets need. */
#pragma once

#include <adwaita.h>

#define CW_RESOURCE(name) "/io/github/clockwise_cgt/Clockwise/" name

static inline void cw_widget_set_class(GtkWidget *widget, const char *name, gboolean on)
{
    (on ? gtk_widget_add_css_class : gtk_widget_remove_css_class)(widget, name);
}

/* Sets a label, and hides it if there is no text. */
static inline void cw_label_show(GtkLabel *label, const char *text)
{
    gtk_label_set_text(label, text ? text : "");
    gtk_widget_set_visible(GTK_WIDGET(label), text != NULL);
}
