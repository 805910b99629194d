/* A question or a message that waits for an answer. All text is plain. */
#pragma once

#include <gtk/gtk.h>

typedef struct {
    const char *label; /* with a mnemonic */
    const char *style; /* a CSS class, or NULL */
    void (*chosen)(GtkWindow *parent,
                   const char *typed); /* once the dialog has gone; may be NULL */
} CwChoice;

/* The choices end with an empty one, and must last. Escape is the first, and Enter the last. With
 * `typed`, the dialog has an entry that starts with that text. */
void cw_alert_ask(GtkWindow *parent, const char *heading, const char *body, const char *typed,
                  const CwChoice *choices);

/* A message with nothing to decide. */
void cw_alert_tell(GtkWindow *parent, const char *heading, const char *body);
