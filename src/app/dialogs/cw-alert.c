#include "cw-alert.h"

#include <glib/gi18n.h>

static void on_response(GtkWindow *dialog, int response, const CwChoice *choices)
{
    g_autoptr(GtkWindow) parent = g_object_ref(gtk_window_get_transient_for(dialog));
    GtkEditable *entry = g_object_get_data(G_OBJECT(dialog), "entry");
    g_autofree char *typed = entry ? g_strdup(gtk_editable_get_text(entry)) : NULL;
    const CwChoice *choice = &choices[MAX(response, 0)];

    /* The click keeps the dialog alive for longer than a parent that the choice closes. */
    gtk_window_set_transient_for(dialog, NULL);
    gtk_window_destroy(dialog);
    if (choice->chosen)
        choice->chosen(parent, typed);
}

static void add_entry(GtkMessageDialog *dialog, const char *heading, const char *typed)
{
    GtkWidget *entry = g_object_new(GTK_TYPE_ENTRY, "text", typed, "activates-default", TRUE, NULL);

    gtk_accessible_update_property(GTK_ACCESSIBLE(entry), GTK_ACCESSIBLE_PROPERTY_LABEL, heading,
                                   -1);
    gtk_box_append(GTK_BOX(gtk_message_dialog_get_message_area(dialog)), entry);
    g_object_set_data(G_OBJECT(dialog), "entry", entry);
    gtk_window_set_focus(GTK_WINDOW(dialog), entry);
}

void cw_alert_ask(GtkWindow *parent, const char *heading, const char *body, const char *typed,
                  const CwChoice *choices)
{
    GtkDialog *dialog =
        g_object_new(GTK_TYPE_MESSAGE_DIALOG, "transient-for", parent, "modal", TRUE,
                     "destroy-with-parent", TRUE, "text", heading, "secondary-text", body, NULL);

    gtk_accessible_update_property(GTK_ACCESSIBLE(dialog), GTK_ACCESSIBLE_PROPERTY_LABEL, heading,
                                   GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, body ? body : "", -1);
    /* A long name must not widen the dialog past the screen. */
    for (GtkWidget *label = gtk_widget_get_first_child(
             gtk_message_dialog_get_message_area(GTK_MESSAGE_DIALOG(dialog)));
         label; label = gtk_widget_get_next_sibling(label))
        g_object_set(label, "wrap-mode", PANGO_WRAP_WORD_CHAR, "max-width-chars", 56, NULL);
    for (int i = 0; choices[i].label; i++) {
        GtkWidget *button = gtk_dialog_add_button(dialog, _(choices[i].label), i);

        if (choices[i].style)
            gtk_widget_add_css_class(button, choices[i].style);
        gtk_dialog_set_default_response(dialog, i);
        gtk_window_set_focus(GTK_WINDOW(dialog), button);
    }
    if (typed)
        add_entry(GTK_MESSAGE_DIALOG(dialog), heading, typed);
    g_signal_connect(dialog, "response", G_CALLBACK(on_response), (gpointer)choices);
    gtk_window_present(GTK_WINDOW(dialog));
}

void cw_alert_tell(GtkWindow *parent, const char *heading, const char *body)
{
    static const CwChoice CHOICES[] = {{N_("_Close")}, {NULL}};

    cw_alert_ask(parent, heading, body, NULL, CHOICES);
}
