/* The renderer: content as one scene, in centred lines that wrap at a width. cw-fit.h chooses the
 * frame. Each kind of content block has one function here, and its row in cw-render.c. */
#pragma once

#include "cw-content.h"
#include "cw-draw.h"
#include "cw-flow.h"

/* The room for content, in scene units. */
typedef struct {
    double width; /* 0 for as much as its pictures need */
    double
        picture_height; /* to which a picture in an equation shrinks if it is taller; 0 for any */
    double height;      /* 0 for any */
    double text_scale;
    double points; /* the size on paper of one unit */
} CwFrame;

/* The scene is centred on x = 0, and may pass the width. `crowded` is set if any text had to be
 * left out. */
CwScene *cw_render(const CwContent *content, CwPainter *ruler, CwFrame frame, gboolean *crowded);

/* The largest text_scale at which all spots stay inside their tiles; 0 if there is no domino. */
double cw_render_text_limit(const CwContent *content);

CwStyle cw_paragraph_style(CwParagraphRole role);

typedef struct {
    CwPainter *ruler;
    CwScene *scene;
    CwFlow *flow;
    CwFrame frame;
    double width; /* at which lines wrap, also if the frame has none */
    gboolean *crowded;
} CwRenderer;

void cw_render_equation(const CwRenderer *self, const CwContentBlock *block);
void cw_render_position(const CwRenderer *self, const CwContentBlock *block);
void cw_render_bijection(const CwRenderer *self, const CwContentBlock *block);
void cw_render_table(const CwRenderer *self, const CwContentBlock *block);
void cw_render_room(const CwRenderer *self, const CwContentBlock *block);

/* Under an equation or a table */
#define CW_EQUATION_GAP 24.0

/* The height of an edge in the picture of an equation. */
#define CW_SMALL_UNIT (CW_UNIT / 2)

/* These give a new scene, with the ground at y = 0. `height` gets that of the drawing. */
CwScene *cw_render_picture(const CwRenderer *self, const CwPicture *picture, gboolean as_dominoes,
                           double *height);
CwScene *cw_render_drawing(const CwRenderer *self, const CwPicture *picture,
                           const CwDrawContext *labels);

/* How many dominoes fit a line after an indent. */
guint cw_render_count_per_line(const CwRenderer *self, double indent);

/* The style of a result, and of the symbols and words of an equation. Where a width is given, it
 * is no larger than other text. */
static inline CwStyle cw_render_result_style(const CwRenderer *self)
{
    return self->frame.width > 0 ? CW_STYLE_LABEL : CW_STYLE_VALUE;
}
