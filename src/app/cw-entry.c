#include "cw-entry.h"

#include "cw-scanner.h"
#include <glib/gi18n.h>

void cw_entry_mark(GtkEntry *entry, const GError *error)
{
    g_autoptr(PangoAttrList) attributes = pango_attr_list_new();
    const char *text = gtk_editable_get_text(GTK_EDITABLE(entry));
    const CwTextPlace *place = error ? cw_text_error_place(error) : NULL;

    if (place && *text) {
        /* Past the end there is nothing to mark but the last character. */
        const char *start =
            g_utf8_find_prev_char(text, text + MIN(place->offset + 1, strlen(text)));
        PangoAttribute *marks[] = {pango_attr_underline_new(PANGO_UNDERLINE_ERROR),
                                   pango_attr_background_new(0xE000, 0x1B00, 0x2400),
                                   pango_attr_background_alpha_new(0x4000)};

        for (gsize i = 0; i < G_N_ELEMENTS(marks); i++) {
            marks[i]->start_index = (guint)(start - text);
            marks[i]->end_index = (guint)(g_utf8_next_char(start) - text);
            pango_attr_list_insert(attributes, marks[i]);
        }
    }
    gtk_entry_set_attributes(entry, attributes);
    (error ? gtk_widget_add_css_class : gtk_widget_remove_css_class)(GTK_WIDGET(entry), "error");
}

static void on_insert(GtkEditable *editable, const char *added, G_GNUC_UNUSED int length,
                      G_GNUC_UNUSED int *at, GtkLabel *label)
{
    if (strlen(gtk_editable_get_text(editable)) + strlen(added) <= CW_MAX_ENTRY_BYTES)
        return;
    g_autofree char *message = g_strdup_printf(
        _("The text is past the limit of %u characters here; clockwise-cli reads longer ones"),
        CW_MAX_ENTRY_BYTES);
    g_signal_stop_emission_by_name(editable, "insert-text");
    cw_label_show(label, message);
}

void cw_entry_limit_length(GtkEntry *entry, GtkLabel *message)
{
    g_signal_connect(gtk_editable_get_delegate(GTK_EDITABLE(entry)), "insert-text",
                     G_CALLBACK(on_insert), message);
}
