/* The small part of TeX in which the program writes all its mathematics: prose with formulas
 * between dollars. One text then serves the screen, the terminal and LaTeX.
 *
 * A formula may use \frac, \overline, \mathbf (to mark a digit), _{…}, ^{…}, plain groups, and the
 * symbols listed in cw-tex.c. Its spaces count, except in LaTeX. Prose is taken as it is.
 *
 * Text from users enters only by way of cw_tex_quote(), and their formulas, which are those of
 * cw-math.h, by way of cw_tex_append_math(). */
#pragma once

#include "cw-math.h"

typedef enum {
    CW_TEX_PROSE,
    CW_TEX_SYMBOL,
    CW_TEX_VARIABLE,
    CW_TEX_OPEN,
    CW_TEX_CLOSE,
    CW_TEX_FORMULA, /* all of one that an author typed */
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
    CwTexFace face;   /* of prose */
    gsize source;     /* its offset in the text; 0 inside a group, where no line may start */
} CwTexToken;

/* An array of CwTexToken, in which every group that opens also closes. */
GArray *cw_tex_parse(const char *text);

/* Reads the formula of a CW_TEX_FORMULA token of the text. */
CwMath *cw_tex_read_math(const char *text, const CwTexToken *token);

/* A new array of new texts: the lines between some offsets, which are of gsize and in order. Each
 * keeps its face, and has whole formulas. */
GPtrArray *cw_tex_cut(const char *text, const GArray *offsets);

/* Whether the text has a face or an author's formula. */
gboolean cw_tex_is_authored(const char *text);

/* Appends a formula as an author typed it, without its dollars. It may hold anything. */
void cw_tex_append_math(GString *text, const char *typed, gsize length, gboolean is_display);

/* Makes the words that follow have a face, until the next call. */
void cw_tex_append_face(GString *text, CwTexFace face);

/* A new copy of any text, in which nothing can be taken for mathematics. */
char *cw_tex_quote(const char *text);

/* The text as a new string for a terminal or the clipboard, with values in ASCII notation. */
char *cw_tex_to_plain(const char *text);

/* The text as a new string for a LaTeX document, which needs no package for it but those of
 * cw-math.h for an author's formulas. */
char *cw_tex_to_latex(const char *text);
