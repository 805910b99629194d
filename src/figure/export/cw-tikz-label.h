/* The labels that users give to pictures, as LaTeX that sets them as they were typed, whatever the
 * engine, font and language of the document. A character that the engine cannot set becomes a
 * question mark in a box. */
#pragma once

#include "cw-scene.h"

/* Whether a shape is a user's text: the label of a picture, a title or a line of prose. */
gboolean cw_tikz_is_label(const CwShape *shape);

/* A new sentence if pdfLaTeX alone cannot set some label; otherwise NULL. */
char *cw_tikz_note_labels(const CwScene *scene);

/* Appends to the options of a tikzpicture the macros that its labels use, if any. */
void cw_tikz_define_labels(GString *latex, const CwScene *scene);

/* Appends the text of a label, condensed if TeX makes it wider than `room` points. */
void cw_tikz_append_label(GString *latex, const CwShape *label, const char *room);
