/* Setting the items of a figure like words: left to right on a baseline, in centred lines. */
#pragma once

#include "cw-painter.h"

typedef struct CwFlow CwFlow;

/* The lines go into `scene`, from y = 0 down and centred on x = 0. */
CwFlow *cw_flow_new(CwScene *scene, CwPainter *ruler, double width);

/* Ends the last line, and frees the flow. */
void cw_flow_free(CwFlow *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(CwFlow, cw_flow_free)

/* Moves the shapes of `item`, whose baseline is y = 0, to `gap` after the previous item. An item
 * that is too wide gets a line of its own. */
void cw_flow_add(CwFlow *self, CwScene *item, double gap);

/* Like cw_flow_add(), but keeps the item on one line with the previous item if they fit. */
void cw_flow_attach(CwFlow *self, CwScene *item, double gap);

/* Ends the line, and leaves `gap` before the next. */
void cw_flow_break(CwFlow *self, double gap);

/* Leaves more room before the next line, and returns the y at which that will start. */
double cw_flow_skip(CwFlow *self, double gap);

/* Adds a text on lines of its own, broken between words or after a formula's commas and bars. */
void cw_flow_add_text(CwFlow *self, CwStyle style, const char *text);

typedef struct {
    guint depth;        /* in lists */
    const char *marker; /* hangs in the indent, beside the first line; may be NULL */
    gboolean is_centred;
} CwIndent;

/* Like cw_flow_add_text(), but flush left, in a centred column that is narrow enough to read. */
void cw_flow_add_prose(CwFlow *self, CwStyle style, const char *text, CwIndent indent);
