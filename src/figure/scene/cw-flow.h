/* Setting the pieces of a figure as words are set: left to right on a baseline, in centred lines.
 */
#pragma once

#include "cw-painter.h"

typedef struct CwFlow CwFlow;

/* The lines go into `scene`, from y = 0 down and centred on x = 0. */
CwFlow *cw_flow_new(CwScene *scene, CwPainter *ruler, double width);

/* Ends the last line. */
void cw_flow_free(CwFlow *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(CwFlow, cw_flow_free)

/* Moves the shapes of `item`, whose baseline is y = 0, to `gap` after the last. A piece that is
 * too wide gets a line of its own. The second keeps it on the line of the last, if they fit on one.
 */
void cw_flow_add(CwFlow *self, CwScene *item, double gap);
void cw_flow_attach(CwFlow *self, CwScene *item, double gap);

/* Ends the line, and leaves `gap` before the next. */
void cw_flow_break(CwFlow *self, double gap);

/* Lines of their own for a text, which breaks between words, and in a formula after a comma or bar.
 */
void cw_flow_add_text(CwFlow *self, CwStyle style, const char *text);
