/* Text that comes into a window: a file that is opened, or what is pasted or dropped. It keeps the
 * text, so that a list can be read again as something else. */
#pragma once

#include "cw-file.h"

typedef struct {
    GBytes *text;
    CwFile *contents; /* NULL if there is an error */
    GError *error;
} CwImport;

/* With `may_change_rules`, a text that the reading's usual rules refuse is tried under those of
 * ordinary Hackenbush too, and gets a note if it is then read. */
CwImport *cw_import_new(GBytes *text, CwReadOptions options, gboolean may_change_rules);
void cw_import_free(CwImport *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(CwImport, cw_import_free)
