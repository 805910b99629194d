#include "cw-text-field.h"

#include "cw-accessible.h"
#include "cw-scanner.h"
#include <glib/gi18n.h>

#define MAX_BYTES 60000U

/* Most text is wrong while it is half typed, so a mistake is announced only after this long. */
#define PAUSE_MILLISECONDS 700

typedef struct {
    GtkWidget *entry;
    char *message;
    guint timer;
} Mistake;

static void free_mistake(gpointer data)
{
    Mistake *mistake = data;

    g_clear_handle_id(&mistake->timer, g_source_remove);
    g_free(mistake->message);
    g_free(mistake);
}

static void announce_mistake(gpointer data)
{
    Mistake *mistake = data;

    mistake->timer = 0;
    cw_announce(mistake->entry, mistake->message);
}

/* Replaces the mistake that is waiting to be announced, if there is one. */
static void announce_after_pause(GtkEntry *entry, const GError *error)
{
    Mistake *mistake = error ? g_new(Mistake, 1) : NULL;

    if (mistake)
        *mistake =
            (Mistake){.entry = GTK_WIDGET(entry),
                      .message = g_strdup(error->message),
                      .timer = g_timeout_add_once(PAUSE_MILLISECONDS, announce_mistake, mistake)};
    else if (gtk_widget_has_css_class(GTK_WIDGET(entry), "error"))
        gtk_accessible_reset_property(GTK_ACCESSIBLE(entry), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION);
    g_object_set_data_full(G_OBJECT(entry), "mistake", mistake, mistake ? free_mistake : NULL);
}

void cw_text_field_mark(GtkEntry *entry, const GError *error)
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
    /* GTK_ACCESSIBLE_STATE_INVALID is not set: under GTK 4.8, Orca takes it for a dead widget. */
    announce_after_pause(entry, error);
    cw_widget_set_class(GTK_WIDGET(entry), "error", error != NULL);
}

/* A paste does not emit the entry's "insert-text", so only its buffer sees all that goes in. */
#define CW_TYPE_ENTRY_BUFFER (cw_entry_buffer_get_type())
G_DECLARE_FINAL_TYPE(CwEntryBuffer, cw_entry_buffer, CW, ENTRY_BUFFER, GtkEntryBuffer)

struct _CwEntryBuffer {
    GtkEntryBuffer parent_instance;
    CwOverflowFunc overflow;
    gpointer data;
    char *text;
    guint idle;
};

G_DEFINE_FINAL_TYPE(CwEntryBuffer, cw_entry_buffer, GTK_TYPE_ENTRY_BUFFER)

/* Later, for the entry has yet to report that the paste deleted its selection. */
static void report_overflow(gpointer data)
{
    CwEntryBuffer *self = data;
    g_autofree char *text = g_steal_pointer(&self->text);

    self->idle = 0;
    self->overflow(self->data, text);
}

static void forget_overflow(CwEntryBuffer *self)
{
    g_clear_handle_id(&self->idle, g_source_remove);
    g_clear_pointer(&self->text, g_free);
}

static void cw_entry_buffer_finalize(GObject *object)
{
    forget_overflow(CW_ENTRY_BUFFER(object));
    G_OBJECT_CLASS(cw_entry_buffer_parent_class)->finalize(object);
}

static guint cw_entry_buffer_insert_text(GtkEntryBuffer *buffer, guint position, const char *added,
                                         guint characters)
{
    CwEntryBuffer *self = CW_ENTRY_BUFFER(buffer);
    g_autoptr(GString) text = g_string_new(gtk_entry_buffer_get_text(buffer));

    g_string_insert_len(text, g_utf8_offset_to_pointer(text->str, (int)position) - text->str, added,
                        g_utf8_offset_to_pointer(added, (int)characters) - added);
    if (text->len <= MAX_BYTES)
        return GTK_ENTRY_BUFFER_CLASS(cw_entry_buffer_parent_class)
            ->insert_text(buffer, position, added, characters);
    forget_overflow(self);
    self->text = g_strdup(text->str);
    self->idle = g_idle_add_once(report_overflow, self);
    return 0;
}

static void cw_entry_buffer_class_init(CwEntryBufferClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = cw_entry_buffer_finalize;
    GTK_ENTRY_BUFFER_CLASS(klass)->insert_text = cw_entry_buffer_insert_text;
}

static void cw_entry_buffer_init(G_GNUC_UNUSED CwEntryBuffer *self)
{
}

void cw_text_field_catch_overflow(GtkEntry *entry, CwOverflowFunc overflow, gpointer data)
{
    g_autoptr(CwEntryBuffer) buffer = g_object_new(CW_TYPE_ENTRY_BUFFER, NULL);

    buffer->overflow = overflow;
    buffer->data = data;
    gtk_entry_set_buffer(entry, GTK_ENTRY_BUFFER(buffer));
}

static void refuse(gpointer label, G_GNUC_UNUSED const char *text)
{
    g_autofree char *message = g_strdup_printf(
        _("The text is past the limit of %u characters here; clockwise-cli reads longer ones"),
        MAX_BYTES);

    cw_label_show(label, message);
    cw_announce(label, message);
}

void cw_text_field_limit_length(GtkEntry *entry, GtkLabel *message)
{
    cw_text_field_catch_overflow(entry, refuse, message);
}
