/* How each kind of shape looks. Sizes are in scene units: pixels at a zoom of 1. */
#pragma once

#include "cw-component.h"

/* The height of an edge, and one unit in TikZ. */
#define CW_UNIT 60.0

/* The size of the smallest text, a subscript included. Text is never smaller than CW_LEAST_TEXT
 * pixels on screen, or than CW_LEAST_POINTS in a figure that is laid out for a width. */
#define CW_LEAST_TEXT 11.0
#define CW_LEAST_POINTS 7.0

typedef struct {
    gboolean dark, high_contrast;
    gboolean patterns;   /* blue is solid, red hollow and green dashed */
    gboolean monochrome; /* for print; needs the patterns */
    gboolean on_screen;  /* text is set for the window, and not as in a LaTeX paper */
} CwTheme;

#define CW_N_TINTS 4

typedef enum {
    CW_INK_OWN, /* the colour of the edge or domino */
    CW_INK_BLUE = CW_BLUE,
    CW_INK_RED = CW_RED,
    CW_INK_GREEN = CW_GREEN,
    CW_INK_PAPER,
    CW_INK_TEXT,
    CW_INK_MUTED,
    CW_INK_FAINT,
    CW_INK_LIT,
    CW_INK_HALO,
    CW_INK_MARK,
    CW_INK_FACE, /* of a playable domino, where its outline must show a pattern */

    /* Each of these is the first of CW_N_TINTS, for the parts in turn. */
    CW_INK_TINT,                                     /* behind a part */
    CW_INK_LIT_TINT = CW_INK_TINT + CW_N_TINTS,      /* behind a part that is pointed at */
    CW_INK_TINT_TEXT = CW_INK_LIT_TINT + CW_N_TINTS, /* of its name */
    CW_N_INKS = CW_INK_TINT_TEXT + CW_N_TINTS,
} CwInk;

/* The ink of a part, counted from 1, in one of the three shades of tint. */
static inline CwInk cw_tint(CwInk shade, guint part)
{
    return shade + (part - 1) % CW_N_TINTS;
}

typedef enum {
    /* Lines */
    CW_STYLE_BAND,
    CW_STYLE_SMALL_BAND,
    CW_STYLE_LIT,
    CW_STYLE_NAMED,
    CW_STYLE_HALO,
    CW_STYLE_SELECTION, /* the rim of a halo, which shows it on any tint */
    CW_STYLE_BRANCH,
    CW_STYLE_TRUNK,
    CW_STYLE_SMALL_BRANCH,
    CW_STYLE_SMALL_TRUNK,
    CW_STYLE_DISTANT,
    CW_STYLE_DISTANT_TRUNK,
    CW_STYLE_GHOST,
    CW_STYLE_GROUND,
    CW_STYLE_RULE,
    CW_STYLE_CARET,
    CW_STYLE_POINTER,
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
    CW_STYLE_BRANCH_VALUE,
    CW_STYLE_PART_LABEL,
    CW_STYLE_PROSE,
    CW_STYLE_NOTE,
    CW_STYLE_LABEL,
    CW_STYLE_LIT_LABEL,
    CW_STYLE_VALUE,
    CW_STYLE_TITLE, /* the label that a user has given a component */
    CW_STYLE_SPOT,  /* a spot too large for pips */
    CW_STYLE_FILLED_SPOT,
    CW_N_STYLES,
} CwStyle;

typedef struct {
    const char *name; /* in TikZ and SVG */
    double size;      /* the width of a line, the radius of a dot, or the size of a font */
    CwInk ink;
    double least; /* the pixels under which the size of a line or a dot does not shrink */
} CwStyleInfo;

const CwStyleInfo *cw_style_info(CwStyle style);

/* The width of a line in a file, where there are no pixels to set its least width. */
static inline double cw_style_line_width(CwStyle style)
{
    return cw_style_info(style)->size > 0 ? cw_style_info(style)->size
                                          : cw_style_info(style)->least;
}

/* The ink of a shape in this style, whose edge or domino has that colour. */
CwInk cw_theme_ink(const CwTheme *self, CwStyle style, CwColour colour);

/* The colour of an ink, as 0xRRGGBB. */
guint32 cw_theme_rgb(const CwTheme *self, CwInk ink);

/* The name of a colour in the styles of TikZ and the classes of SVG. */
static inline const char *cw_colour_style_name(CwColour colour)
{
    return (const char *[]){NULL, "blue", "red", "green"}[colour];
}
