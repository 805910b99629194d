/* An equation: pictures of any positions, rows of dominoes, symbols and lines of text, in one scene
 * with one legend. Its lines are centred, and wrap at the operators. */
#pragma once

#include "cw-draw.h"
#include "cw-line.h"
#include "cw-pictured.h"

/* The room for an equation, in scene units. */
typedef struct {
    double width; /* 0 for as much as its pictures need */
    double text_scale;
    double height; /* to which a small picture shrinks if it is taller; 0 for any */
} CwFrame;

/* A line of text under a picture, with formulas between dollars. */
typedef struct {
    const char *text; /* may be NULL */
    CwStyle style;
    CwInk ink; /* as in CwShape */
} CwCaption;

/* A position as an equation shows it. */
typedef struct {
    CwPosition *position; /* NULL for three dots */
    CwCaption captions[4];
    gboolean is_small;    /* it is one term among others, at half the size */
    gboolean as_dominoes; /* for a small one */
    gboolean is_faded;
    guint group;          /* for its shapes */
    CwPosition *before;   /* if not NULL, moves made `position` of this, and it keeps that shape */
    CwDrawContext labels; /* which numbers and values it shows; the equation adds its ruler */
} CwPicture;

/* How an equation shows a CwLine. */
typedef struct {
    gboolean values, as_dominoes;
    gboolean annotates; /* options have the numbers of their cuts, and their marks */
} CwLineLook;

/* The height of a frame for the lines that a user has opened, which may be of any size. */
#define CW_LINE_PICTURE_HEIGHT 250.0

/* The group of the picture of a line's subject. Those of its terms follow, in order. */
#define CW_SUBJECT_GROUP 1U

typedef struct CwEquation CwEquation;

/* The ruler must outlast the equation. */
CwEquation *cw_equation_new(CwPainter *ruler, CwFrame frame);

void cw_equation_add_picture(CwEquation *self, const CwPicture *picture);

/* Adds a line of an explanation, and ends the line of the equation. */
void cw_equation_add_line(CwEquation *self, const CwLine *line, CwLineLook look);

/* Adds an expression with its pictures, and ends the line of the equation. */
void cw_equation_add_pictured(CwEquation *self, const CwPictured *pictured, CwLineLook look);
/* Adds the row of one component, wrapped to the width. Rows after the first get a plus sign. */
void cw_equation_add_dominoes(CwEquation *self, const CwPosition *position, guint component,
                              CwDrawContext labels);

/* Adds the table that takes the row of one component to its normal form. */
void cw_equation_add_normalization(CwEquation *self, const CwPosition *position, guint component,
                                   gboolean numbers);

/* Adds TeX without dollars. The brackets ( ) { } and the bar | grow to fit the pictures. */
void cw_equation_add_symbol(CwEquation *self, const char *symbol);

/* Adds text, with formulas between dollars, as a term like a picture. */
void cw_equation_add_word(CwEquation *self, const char *text);
/* Adds text, with formulas between dollars, on lines of its own. */
void cw_equation_add_text(CwEquation *self, CwStyle style, const char *text);

/* Ends the line, and leaves `gap` before the next. */
void cw_equation_break(CwEquation *self, double gap);

/* Ends the line, and leaves this much more than usual before the next. */
void cw_equation_add_gap(CwEquation *self, double gap);

/* Frees the equation, and returns its scene, with a legend of the `symbols` that it uses unless
 * that is NULL. `crowded` gets whether any text had to be left out. */
CwScene *cw_equation_finish(CwEquation *self, CwSymbols *symbols, gboolean *crowded);
