/* The labels that users give to pictures, as LaTeX that sets them as they were typed, whatever the
 * engine, font and language of the document. An engine that cannot set one stops with an error. */
#pragma once

#include "cw-scene.h"

/* Refuses the scripts that need more than a font, such as Arabic and Chinese. */
gboolean cw_tikz_check_labels(const CwScene *scene, GError **error);

/* A new sentence if pdfLaTeX would need a package for some label; otherwise NULL. */
char *cw_tikz_note_labels(const CwScene *scene);

/* Appends to the options of a tikzpicture the macros that its labels use, if any. */
void cw_tikz_define_labels(GString *latex, const CwScene *scene);

/* Appends the text of a label, condensed if TeX makes it wider than `room` points. */
void cw_tikz_append_label(GString *latex, const CwShape *label, const char *room);
