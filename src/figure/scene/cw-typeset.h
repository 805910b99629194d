/* Setting the TeX of cw-tex.h with Pango, stacked fractions and all. */
#pragma once

#include "cw-style.h"
#include <pango/pangocairo.h>

#define CW_MATH_FONT "Latin Modern Math"

/* The design of Latin Modern Roman for a size in points; the smaller designs are the sturdier. The
 * fonts after it supply the characters that it lacks. */
#define CW_ROMAN_FONT(points) "LM Roman " #points ", " CW_MATH_FONT ", serif"

/* Prose, in units of the font size: its longest line, the indent of a list, the room after a
 * bullet, and that between paragraphs and between items. */
#define CW_PROSE_MEASURE 38
#define CW_PROSE_INDENT 1.7
#define CW_MARKER_GAP 0.5
#define CW_PARAGRAPH_GAP 0.6
#define CW_ITEM_GAP 0.25

typedef struct CwTypeset CwTypeset;

/* Prose is set in `font`, and formulas in Latin Modern: at its size on paper, and a little larger
 * on screen. Subscripts and fractions are smaller, but not under CW_LEAST_TEXT. */
CwTypeset *cw_typeset_new(PangoContext *context, const PangoFontDescription *font, const char *text,
                          const CwTheme *theme);
void cw_typeset_free(CwTypeset *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(CwTypeset, cw_typeset_free)

/* The size of a font, in Pango units. */
double cw_typeset_font_size(PangoContext *context, const PangoFontDescription *font);

/* The layout of the lines, for measuring and wrapping. It belongs to `self`. */
PangoLayout *cw_typeset_layout(const CwTypeset *self);

/* cw_typeset_emit() calls `show` for the main layout and for each that is set into it, such as half
 * a fraction, and `rule` for each bar. The top left of the main layout is at (x, y). */
typedef struct {
    void (*show)(gpointer target, PangoLayout *layout, double x, double y);
    void (*rule)(gpointer target, double x, double y, double width, double height);
} CwTypesetSink;

void cw_typeset_emit(const CwTypeset *self, double x, double y, const CwTypesetSink *sink,
                     gpointer target);

/* A new array of new texts: the lines that the text has at a width in pixels. No line starts
 * inside a group, so one may be too wide. */
GPtrArray *cw_typeset_wrap(CwTypeset *self, double width);

/* Draws with the current source, with the top left at the origin. */
void cw_typeset_paint(const CwTypeset *self, cairo_t *cr);

/* The distance from the top to the axis of the first line, on which a fraction bar lies. */
double cw_typeset_axis(const CwTypeset *self);
