/* What the entries for notation have in common. */
#pragma once

#include "cw-widget.h"

/* Underlines where the text is wrong, and tells a screen reader why once the typing pauses. Clears
 * the mark if `error` is NULL. */
void cw_entry_mark(GtkEntry *entry, const GError *error);

/* GTK silently cuts the text of an entry at 65,535 bytes, which could leave another valid input.
 * With this, text near that length goes to `overflow` instead, and the entry stays as it was. */
typedef void (*CwOverflowFunc)(gpointer data, const char *text);
void cw_entry_catch_overflow(GtkEntry *entry, CwOverflowFunc overflow, gpointer data);

/* Refuses such text, and says so in `message`. */
void cw_entry_limit_length(GtkEntry *entry, GtkLabel *message);
