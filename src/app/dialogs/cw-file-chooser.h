/* Asking for a file. */
#pragma once

#include <gtk/gtk.h>

typedef void (*CwFileChosen)(gpointer owner, GFile *file);

/* Takes the chooser. `chosen` is called with `owner` unless the user cancels, or the owner goes. */
void cw_choose_file(GtkFileChooserNative *chooser, gpointer owner, CwFileChosen chosen);

/* Like cw_choose_file(), but a name that fails `has_suffix` gets `suffix`. If the longer name needs
 * the user's consent, the chooser opens again with it. */
void cw_choose_file_to_write(GtkFileChooserNative *chooser, gpointer owner, CwFileChosen chosen,
                             gboolean (*has_suffix)(GFile *file), const char *suffix);
