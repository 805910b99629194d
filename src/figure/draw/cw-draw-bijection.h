/* The two pictures of the bijection: the lifted row beside its tree, and the tree beside its normal
 * row. Their targets are all in component 0. */
#pragma once

#include "cw-bijection.h"
#include "cw-draw.h"

/* Lengths are in scene units. */
typedef struct {
    CwPosition *position; /* of one row, which is not empty */
    guint selected;       /* a domino that stands out, and is among those shown; or 0 */
    double width;
    double height;    /* that a tree shrinks to, and within which heights are to scale */
    gboolean stacks;  /* a long row takes several lines from its start, and its tree one more */
    gboolean is_low;  /* a tree under its row takes as little height as its numbers allow */
    const char *name; /* goes to the right of the tree, beyond `width`; may be NULL */
    CwPainter *ruler;
    gboolean *crowded; /* if not NULL, it is set when a domino or a text is left out */
} CwBijectionPicture;

/* Draws from x = 0 to the right, and returns the dominoes that had room. */
CwSpan cw_draw_bijection(CwScene *scene, const CwBijectionPicture *picture, CwBijectionWay way);

/* The width in which all dominoes have room beside the tree. */
double cw_draw_bijection_width(CwPosition *position, double text_scale);

/* The width that all of a lifted row needs alone. */
double cw_draw_lifted_row_width(const CwTree *row, double text_scale);

/* The largest text_scale at which the spots of a way's dominoes stay inside their tiles. */
double cw_draw_bijection_text_limit(CwPosition *position, CwBijectionWay way);

/* A new scene: the picture of CW_ROW_TO_TREE at a time t from 0 to 1 of its animation, in which the
 * dominoes rise, are joined, and straighten into the tree. Edges of dominoes that are not shown are
 * left out. */
CwScene *cw_bijection_frame_new(const CwScene *picture, double t);

/* The groups of shapes that the animation tells apart. */
enum {
    CW_BIJECTION_STILL,
    CW_BIJECTION_DOMINO,
    CW_BIJECTION_JOIN,
    CW_BIJECTION_EDGE,  /* in the tree, of a domino that is shown; or its vertex */
    CW_BIJECTION_LATE,  /* fades in as the tree arrives */
    CW_BIJECTION_FINAL, /* is not in any frame */
};

/* The rest is shared by the files that draw these pictures. */

/* The least distance from one lifted domino to the next, which leaves room for a level join. */
#define CW_LIFTED_PITCH 100.0

/* The run of at most `room` dominoes that holds a domino, or the first run for 0. A row is cut into
 * equal runs, so nothing moves while the selection stays in one. */
CwSpan cw_bijection_choose_run(const CwTree *row, guint domino, double room);

/* The dominoes at their heights, with their joins, on a ground at y = 0 from x = 0 to at most
 * `*width`, which gets the width that they take. Returns those that had room, which are the run
 * that holds `domino`. */
CwSpan cw_draw_lifted_row(CwScene *scene, const CwBijectionPicture *picture, guint domino,
                          double *width);

/* If some dominoes are left out, says which are shown, centred on `at`. */
void cw_draw_run_caption(CwScene *scene, const CwBijectionPicture *picture, CwSpan shown,
                         CwPoint at);

/* Puts the shapes from an index on into a group. */
static inline void cw_scene_group_from(CwScene *scene, guint first, guint group)
{
    for (guint i = first; i < scene->shapes->len; i++)
        cw_scene_shape(scene, i)->group = group;
}
