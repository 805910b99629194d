/* What the entries for notation have in common. */
#pragma once

#include "cw-desktop.h"

/* GTK silently cuts the text of an entry at 65,535 bytes, which could leave another valid input. */
#define CW_MAX_ENTRY_BYTES 60000U

/* Underlines where the text is wrong, or clears the mark if `error` is NULL. */
void cw_entry_mark(GtkEntry *entry, const GError *error);

/* Refuses longer text, and says so in `message`. */
void cw_entry_limit_length(GtkEntry *entry, GtkLabel *message);
