#include "cw-alert.h"

#include "cw-deprecated.h"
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

static void add_entry(GtkWindow *dialog, const char *heading, const char *typed)
{
    GtkWidget *entry = g_object_new(GTK_TYPE_ENTRY, "text", typed, "activates-default", TRUE, NULL);

    gtk_accessible_update_property(GTK_ACCESSIBLE(entry), GTK_ACCESSIBLE_PROPERTY_LABEL, heading,
                                   -1);
    cw_message_dialog_add_child(dialog, entry);
    g_object_set_data(G_OBJECT(dialog), "entry", entry);
    gtk_window_set_focus(dialog, entry);
}

void cw_alert_ask(GtkWindow *parent, const char *heading, const char *body, const char *typed,
                  const CwChoice *choices)
{
    GtkWindow *dialog = cw_message_dialog_new(parent, heading, body);

    for (int i = 0; choices[i].label; i++) {
        GtkWidget *button = cw_message_dialog_add_button(dialog, _(choices[i].label), i);

        if (choices[i].style)
            gtk_widget_add_css_class(button, choices[i].style);
        gtk_window_set_focus(dialog, button);
    }
    if (typed)
        add_entry(dialog, heading, typed);
    g_signal_connect(dialog, "response", G_CALLBACK(on_response), (gpointer)choices);
    gtk_window_present(dialog);
}

void cw_alert_tell(GtkWindow *parent, const char *heading, const char *body)
{
    static const CwChoice CHOICES[] = {{.label = N_("_Close")}, {NULL}};

    cw_alert_ask(parent, heading, body, NULL, CHOICES);
}
