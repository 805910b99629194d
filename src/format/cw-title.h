/* The title of a page, or the heading of a document. In memory it is spelt as in format version 4:
 * `$…$` is a formula, as cw-dollars.h finds them, and `\$` is a dollar. Nothing else is special.
 *
 * Each function that gives a text gives a new string, or NULL for NULL. */
#pragma once

#include <glib.h>

/* A title as a line of a file keeps it; NULL if it is blank. */
char *cw_title_tidy(const char *title);

/* The title that shows a text as it is, and that text again. */
char *cw_title_escape(const char *text);
char *cw_title_unescape(const char *title);

gboolean cw_title_has_formula(const char *title);

/* For terminals, JSON, metadata and the names of windows and files. */
char *cw_title_to_plain(const char *title);

/* In the TeX of cw-tex.h. */
char *cw_title_to_tex(const char *title);

/* A new array of new sentences, as from cw_prose_notes(). */
GPtrArray *cw_title_notes(const char *title);
