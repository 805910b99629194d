/* The characters outside ASCII, as LaTeX that needs no package and no Unicode font. A document
 * declares them in its preamble, and keeps its text as typed. A picture that is pasted into one has
 * no preamble, and so has the same spellings in its text. */
#pragma once

#include <glib.h>

/* Whether every engine sets a character as it is typed, as it does ASCII and common accents. */
gboolean cw_latex_is_plain(gunichar c);

/* Whether LuaLaTeX can set a character with only a font: no shaping, no change of direction. */
gboolean cw_latex_font_suffices(gunichar c);

/* Appends a character that is not plain, or else a question mark in a box. With `is_unicode`, the
 * engine is LuaTeX, which would leave out what its font lacks, and say so only in the log. */
void cw_latex_append_unusual(GString *latex, const char *character, gboolean is_unicode);

/* Appends LaTeX for any engine, with a spelling for each character that needs and has one. */
void cw_latex_append_spelled(GString *latex, const char *text);

/* A new sentence if pdfLaTeX alone cannot set some character of a text; otherwise NULL. */
char *cw_latex_note_characters(const char *text);

/* New lines for a preamble, with which pdfLaTeX and LuaLaTeX set each character of some LaTeX as it
 * is typed, or else a question mark in a box. Empty if all are plain. */
char *cw_latex_declare_characters(const char *latex);
