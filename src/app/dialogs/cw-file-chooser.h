/* Asking for a file to write, whose name must have an extension. */
#pragma once

#include "cw-deprecated.h"

/* As cw_file_dialog_show(), but a name that fails `has_suffix` gets `suffix`. If the longer name
 * needs the user's consent, the dialog opens again with it. */
void cw_choose_file_to_write(const CwFileDialog *dialog, GtkWindow *parent, CwFileChosen chosen,
                             gboolean (*has_suffix)(GFile *file), const char *suffix);
