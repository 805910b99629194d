/* A Pango layout with insets, such as fractions. Each inset is one placeholder character with a
 * shape attribute of its size, so that Pango still breaks the lines. Lengths are in Pango units. */
#pragma once

#include "cw-math.h"
#include "cw-typeset.h"

#define CW_SYMBOL_FONT CW_MATH_FONT ", serif"
#define CW_TYPEWRITER_FONT "LM Mono 10, monospace"

/* In units of the size of a formula's font */
#define CW_MATH_AXIS 0.25
#define CW_SCRIPT_SIZE 0.7
#define CW_SCREEN_FRACTION_SIZE 0.76
#define CW_SCRIPT_SPACE 0.05
#define CW_FRACTION_GAP 0.13

typedef struct {
    GString *text;
    PangoAttrList *attributes;
    PangoAttribute *latest[PANGO_ATTR_FONT_SCALE + 1]; /* of each type */
    GPtrArray *insets;
    PangoLayout *layout;      /* once it is finished */
    int width, height, depth; /* once it is measured; the last two are those of its ink */
} CwTextBox;

/* Boxes and rules, placed from the left end of a baseline, with y down. */
typedef struct {
    GArray *pieces;
    double width, height, depth;
} CwInset;

/* What all the boxes of one text share. */
typedef struct {
    PangoContext *context;
    const PangoFontDescription *font; /* of prose */
    const CwTheme *theme;
    double size; /* of formulas */
} CwTypeface;

/* A place in the text of a box at which a line may start, and the same place in the source. */
typedef struct {
    gsize index, source;
} CwLineStart;

CwTextBox *cw_text_box_new(void);
void cw_text_box_free(CwTextBox *self);

/* Takes an attribute, and applies it from `start` to the end of the text so far. */
void cw_text_box_apply(CwTextBox *self, gsize start, PangoAttribute *attribute);

/* Sets the text from `start` on in a font of formulas. */
void cw_text_box_use_font(CwTextBox *self, gsize start, const char *family, int size);

/* Leaves room, at which a line may break or not. */
void cw_text_box_add_room(CwTextBox *self, int width, gboolean may_break);

/* Takes the inset. It may reach `overhang` above and below the room that it claims. */
void cw_text_box_add_inset(CwTextBox *self, CwInset *inset, double overhang);

void cw_text_box_finish(CwTextBox *self, const CwTypeface *typeface);

/* Finishes a box of one line, and returns it. */
CwTextBox *cw_text_box_measure(CwTextBox *self, const CwTypeface *typeface);

/* `x` and `y`, in pixels, are the top left of the layout. */
void cw_text_box_emit(const CwTextBox *self, double x, double y, const CwTypesetSink *sink,
                      gpointer target);

CwInset *cw_inset_new(void);

/* Takes a measured box, whose baseline is to start at (x, y). */
void cw_inset_add_box(CwInset *self, CwTextBox *box, double x, double y);
void cw_inset_add_rule(CwInset *self, double x, double top, double width, double height);

/* Takes the halves. Their baselines are at least `up` and `down` from that of the line, and their
 * ink at least `gap` from the axis. */
typedef struct {
    double size, gap, up, down;
} CwFractionShape;

CwInset *cw_inset_new_fraction(CwTextBox *numerator, CwTextBox *denominator, CwFractionShape shape);

double cw_rule_thickness(double size);

/* The size of formulas times a factor, but not under CW_LEAST_TEXT. */
int cw_typeface_reduce(const CwTypeface *self, double factor);

/* The design of the Roman for digits and upright words of a size. */
const char *cw_typeface_roman(const CwTypeface *self, int size, gboolean is_reduced);

/* The room that a slanted letter needs before what is upright. */
int cw_typeface_italic_correction(const CwTypeface *self, gunichar letter, int size);

/* Unicode's mathematical italic form of a letter; any other character as it is. */
gunichar cw_math_italic(gunichar c);

/* Adds an author's formula, which starts at `source`, and its CwLineStarts but the first. */
void cw_text_box_add_math(CwTextBox *self, const CwTypeface *typeface, const CwMath *math,
                          gsize source, GArray *starts);
