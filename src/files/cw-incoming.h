/* Text that comes into a window: a file that is opened, or what is pasted or dropped. It keeps the
 * text, so that a list can be read again as something else. */
#pragma once

#include "cw-file.h"

typedef struct {
    GBytes *text;
    CwFile *contents; /* NULL if there is an error */
    GError *error;
} CwIncoming;

/* Reads a text. With `may_change_rules`, a text that the usual rules of `options` refuse is tried
 * as ordinary Hackenbush too, and gets a note if that succeeds. */
CwIncoming *cw_incoming_new(GBytes *text, CwReadOptions options, gboolean may_change_rules);
void cw_incoming_free(CwIncoming *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(CwIncoming, cw_incoming_free)
