/* Asking for a file. */
#pragma once

#include <gtk/gtk.h>

/* Takes the chooser. `chosen` is called with `owner` unless the user cancels, or the owner goes. */
void cw_choose_file(GtkFileChooserNative *chooser, gpointer owner,
                    void (*chosen)(gpointer owner, GFile *file));
