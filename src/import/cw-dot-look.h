/* What Graphviz would show for an object of a DOT graph: its label, and the stroke of an edge.
 * Graphviz has global state, so one thread at a time may call these. */
#pragma once

#include "cw-read-rules.h"
#include <cgraph.h>

/* An attribute, which is empty if the object has none. */
const char *cw_dot_attribute(void *object, const char *name);

/* The label as one line of plain text, without escapes or HTML, in a new string. */
char *cw_dot_label(void *object);

typedef struct {
    const char *written; /* the colour as the text gives it */
    CwColour colour;     /* 0 if it has no hue */
    gboolean is_invisible;
} CwDotStroke;

/* FALSE if the edge may be visible, and its colour is not known. */
gboolean cw_dot_stroke(Agedge_t *edge, CwDotStroke *stroke);
