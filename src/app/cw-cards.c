#include "cw-cards.h"

#include "cw-math-label.h"

GtkButton *cw_card_add_button(GtkBox *box, GCallback clicked, gpointer data)
{
    GtkWidget *button = g_object_new(
        GTK_TYPE_BUTTON, "css-classes", (const char *[]){"flat", "line", NULL}, "child",
        g_object_new(CW_TYPE_MATH_LABEL, "valign", GTK_ALIGN_CENTER, NULL), NULL);

    g_signal_connect(button, "clicked", clicked, data);
    gtk_box_append(box, button);
    return GTK_BUTTON(button);
}

guint cw_card_index_of(gpointer widget)
{
    guint index = 0;

    while ((widget = gtk_widget_get_prev_sibling(widget)))
        index++;
    return index;
}
