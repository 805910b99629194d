/* How each kind of shape looks. Sizes are in scene units: pixels at a zoom of 1. */
#pragma once

#include "cw-row.h"

/* The height of an edge, and one unit in TikZ. */
#define CW_UNIT 60.0

typedef struct {
    gboolean dark, high_contrast;
    gboolean patterns;   /* blue is solid, red hollow and green dashed */
    gboolean monochrome; /* for print; needs the patterns */
} CwTheme;

typedef enum {
    CW_INK_OWN, /* the colour of the edge or domino */
    CW_INK_BLUE = CW_BLUE,
    CW_INK_RED = CW_RED,
    CW_INK_GREEN = CW_GREEN,
    CW_INK_PAPER,
    CW_INK_TEXT,
    CW_INK_MUTED,
    CW_INK_FAINT,
    CW_INK_TINT_ODD,
    CW_INK_TINT_EVEN,
    CW_INK_LIT,
    CW_INK_HALO,
    CW_INK_MARK,
    CW_INK_FACE, /* of a playable domino, where its outline must show a pattern */
    CW_N_INKS,
} CwInk;

typedef enum {
    /* Lines */
    CW_STYLE_TINT_ODD,
    CW_STYLE_TINT_EVEN,
    CW_STYLE_LIT,
    CW_STYLE_HALO,
    CW_STYLE_BRANCH,
    CW_STYLE_TRUNK,
    CW_STYLE_SMALL_BRANCH,
    CW_STYLE_SMALL_TRUNK,
    CW_STYLE_DISTANT,
    CW_STYLE_GHOST,
    CW_STYLE_GROUND,
    CW_STYLE_RULE,
    CW_STYLE_CARET,
    /* Dots */
    CW_STYLE_VERTEX,
    CW_STYLE_SMALL_VERTEX,
    CW_STYLE_ACTIVE_VERTEX,
    /* Dominoes */
    CW_STYLE_BLOCKED,
    CW_STYLE_PLAYABLE,
    /* Text */
    CW_STYLE_NUMBER,
    CW_STYLE_CAPTION,
    CW_STYLE_NOTE,
    CW_STYLE_LABEL,
    CW_STYLE_LIT_LABEL,
    CW_STYLE_VALUE,
    CW_N_STYLES,
} CwStyle;

typedef struct {
    const char *name; /* in TikZ */
    double size;      /* the width of a line, the radius of a dot, or the size of a font */
    CwInk ink;
} CwStyleInfo;

const CwStyleInfo *cw_style_info(CwStyle style);

/* 0xRRGGBB */
guint32 cw_theme_rgb(const CwTheme *self, CwInk ink);

/* The pips of a half domino, on a grid from −1 to 1 with y down. Above CW_MAX_PIPS it shows a
 * numeral. */
#define CW_MAX_PIPS 9U
void cw_pip_position(guint spot, guint index, int *x, int *y);
