/* What the fields that take text have in common. */
#pragma once

#include "cw-widget.h"

/* Underlines where the text is wrong, and tells a screen reader why once the typing pauses. Clears
 * the mark if `error` is NULL. */
void cw_text_field_mark(GtkEntry *entry, const GError *error);

/* GTK silently cuts the text of an entry at 65,535 bytes, which could leave another valid input.
 * With this, text near that length goes to `overflow` instead, and the entry stays as it was. */
typedef void (*CwOverflowFunc)(gpointer data, const char *text);
void cw_text_field_catch_overflow(GtkEntry *entry, CwOverflowFunc overflow, gpointer data);

/* Refuses such text, and says so in `message`. */
void cw_text_field_limit_length(GtkEntry *entry, GtkLabel *message);

/* All the text of a field of several lines, as a new string. */
static inline char *cw_text_field_copy(GtkTextBuffer *buffer)
{
    char *text = NULL;

    g_object_get(buffer, "text", &text, NULL);
    return text;
}
