/* Keys that stand for a letter or a digit, whatever the layout of the keyboard. */
#pragma once

#include <gtk/gtk.h>

/* The key that a press means as a command. That is a Latin letter in lower case for a key that has
 * one, also under a Russian or a Greek layout; a digit for a key that has one, also where typing it
 * needs Shift, as on AZERTY; and otherwise what the key types. */
guint cw_key_as_command(GdkEvent *press);

/* Makes the shortcuts in a window answer to the keys of cw_key_as_command(). */
void cw_keys_widen_shortcuts(GtkWindow *window);
