/* Keys that stand for a letter or a digit, whatever the layout of the keyboard. */
#pragma once

#include <gtk/gtk.h>

/* The modifier of the usual shortcuts: Control, or Command on macOS. */
GdkModifierType cw_key_modifier(void);

/* The key that a press means as a command. That is a Latin letter in lower case for a key that has
 * one, also under a Russian or a Greek layout; a digit for a key that has one, also where typing it
 * needs Shift, as on AZERTY; and otherwise what the key types. */
guint cw_key_as_command(GdkEvent *press);

/* Makes the shortcuts in a window answer to the keys of cw_key_as_command(). */
void cw_keys_widen_shortcuts(GtkWindow *window);

/* Whether Present takes a key wherever the focus is: those that a clicker sends, and the one that
 * ends a "what if". */
static inline gboolean cw_key_is_presenters(guint key)
{
    return key == GDK_KEY_Escape || key == GDK_KEY_Page_Up || key == GDK_KEY_Page_Down ||
           key == GDK_KEY_period || key == GDK_KEY_w;
}
