/* Small things that most widgets need. */
#pragma once

#include "cw-style.h"
#include <adwaita.h>

#define CW_RESOURCE(name) "/io/github/clockwise_cgt/Clockwise/" name

/* Registers the types that a template names, which must exist before it is read. */
#define CW_ENSURE_TYPES(...)                                                                       \
    for (const GType *type = (GType[]){__VA_ARGS__, 0}; *type; type++)                             \
    g_type_ensure(*type)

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

/* Gives a widget the style class of the tint of a part, counted from 1; 0 takes it away. */
static inline void cw_widget_set_tint(GtkWidget *widget, guint part)
{
    static const char *const CLASSES[CW_N_TINTS] = {"tint1", "tint2", "tint3", "tint4"};

    for (guint i = 0; i < CW_N_TINTS; i++)
        cw_widget_set_class(widget, CLASSES[i], part > 0 && (part - 1) % CW_N_TINTS == i);
}

/* As gtk_widget_measure(), without the baselines. */
static inline GtkRequestedSize cw_widget_measure(GtkWidget *widget, GtkOrientation orientation,
                                                 int for_size)
{
    GtkRequestedSize size = {0};

    gtk_widget_measure(widget, orientation, for_size, &size.minimum_size, &size.natural_size, NULL,
                       NULL);
    return size;
}
