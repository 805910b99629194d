/* The characters outside ASCII, as LaTeX that needs no package and no Unicode font. */
#pragma once

#include <glib.h>

/* Whether every engine sets a character as it is typed, as it does ASCII and common accents. */
gboolean cw_latex_is_plain(gunichar c);

/* A new piece of LaTeX text that sets a character; NULL if LaTeX alone has no way to. */
char *cw_latex_spell(gunichar c);

/* New lines for a preamble, with which pdfLaTeX and LuaLaTeX set each character of some LaTeX as it
 * is typed, or else a question mark in a box. Empty if all are plain. */
char *cw_latex_declare_characters(const char *latex);
