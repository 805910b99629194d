/* The small part of TeX in which the program writes all its mathematics: prose with formulas
 * between dollars. One text then serves the screen, the terminal and LaTeX.
 *
 * A formula may use \frac, \overline, \mathbf (to mark a digit), _{…}, ^{…}, plain groups, and the
 * symbols listed in cw-tex.c. Its spaces count, except in LaTeX. Prose is taken as it is. Text from
 * users passes through here only by way of cw_tex_quote(). */
#pragma once

#include <glib.h>

typedef enum {
    CW_TEX_PROSE,
    CW_TEX_SYMBOL,
    CW_TEX_VARIABLE,
    CW_TEX_OPEN,
    CW_TEX_CLOSE,
} CwTexKind;

typedef enum {
    CW_TEX_GROUP,
    CW_TEX_SUBSCRIPT,
    CW_TEX_SUPERSCRIPT,
    CW_TEX_MARK,
    CW_TEX_BAR,
    CW_TEX_NUMERATOR,
    CW_TEX_DENOMINATOR,
} CwTexGroup;

typedef enum {
    CW_TEX_ITALIC = 1 << 0,
    CW_TEX_BOLD = 1 << 1,
    CW_TEX_CODE = 1 << 2,
} CwTexFace;

typedef struct {
    CwTexKind kind;
    CwTexGroup group; /* for CW_TEX_OPEN and CW_TEX_CLOSE */
    char typeset[8];  /* one character, as it is shown */
    char plain[8];    /* that character as a terminal shows it */
} CwTexToken;

/* An array of CwTexToken, in which every group that opens also closes. */
GArray *cw_tex_parse(const char *text);

/* Appends a formula as an author typed it, without its dollars. It may hold anything. */
void cw_tex_append_math(GString *text, const char *typed, gsize length, gboolean is_display);

/* Makes the words that follow have a face, until the next call. */
void cw_tex_append_face(GString *text, CwTexFace face);

/* A new copy of any text, in which nothing can be taken for mathematics. */
char *cw_tex_quote(const char *text);

/* The text as a new string for a terminal or the clipboard, with values in ASCII notation. */
char *cw_tex_to_plain(const char *text);

/* The text as a new string for a LaTeX document, which needs no package for it. */
char *cw_tex_to_latex(const char *text);
