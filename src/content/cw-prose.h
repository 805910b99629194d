/* An author's prose: Markdown without HTML, with formulas between dollars. Any UTF-8 is prose, and
 * NULL is prose without words. What is past CW_MAX_PAGE_CHARACTERS is shown as three dots. */
#pragma once

#include "cw-content.h"

/* New content with a block for each paragraph, item of a list and displayed formula. */
CwContent *cw_prose_new(const char *markdown);

/* A new array of new sentences, each with a line and a column: what the formulas hold that is not
 * known, and so is shown as typed. It has at most CW_MAX_MATH_NOTES. */
GPtrArray *cw_prose_notes(const char *markdown);

/* New text for the body of a LaTeX document that loads amsmath and amssymb. Words outside ASCII are
 * as typed, so the preamble may have to declare their characters. */
char *cw_prose_to_latex(const char *markdown);

/* A new string with a line for each paragraph, in the TeX of cw-tex.h. */
char *cw_prose_to_tex(const char *markdown);

/* The same as plain text, for screen readers and terminals. */
char *cw_prose_to_plain(const char *markdown);
