/* The paragraphs that a label shows, typeset one under another in the font of its context. Lengths
 * are in pixels. */
#pragma once

#include "cw-content.h"
#include "cw-typeset.h"

typedef struct CwColumn CwColumn;

/* `content` has only paragraphs. */
CwColumn *cw_column_new(PangoContext *context, const CwContent *content, const CwTheme *theme);
void cw_column_free(CwColumn *self);

/* The width at which nothing wraps; for prose, at most that of a line that is easy to read. */
int cw_column_width(const CwColumn *self);

/* The height at a width; for a negative one, the height when nothing wraps. */
int cw_column_height(CwColumn *self, int width);

int cw_column_baseline(const CwColumn *self);

/* Like cw_typeset_emit(), for a column of this width that starts at `top`. */
void cw_column_emit(CwColumn *self, int width, int top, const CwTypesetSink *sink, gpointer target);
