/* Why a row of dominoes is its tree: the facts about each domino, and the words for them.
 *
 * The height of a domino is its smaller spot. All text is in the TeX of cw-tex.h. */
#pragma once

#include "cw-clockwise.h"

/* The nearest domino on the left that is no higher; 0 for the ground. */
static inline guint cw_bijection_stands_on(const CwTree *row, guint domino)
{
    return row->parent[domino];
}

/* The first domino on the right that is lower; 0 if there is none, and so it may be taken. */
static inline guint cw_bijection_waits_for(const CwTree *row, guint domino)
{
    return cw_row_on_trunk(row, domino) ? 0 : row->last[domino] + 1;
}

/* The two ways through the bijection. */
typedef enum {
    CW_ROW_TO_TREE,
    CW_TREE_TO_ROW,
    CW_N_BIJECTION_WAYS,
} CwBijectionWay;

/* The heading of a way, and the sentences that say how it goes. */
const char *cw_bijection_heading(CwBijectionWay way);
const char *cw_bijection_method(CwBijectionWay way);

/* These give a new array of paragraphs: why a row and its tree are one game, and what one domino
 * stands on and waits for. */
GPtrArray *cw_bijection_reason(void);
GPtrArray *cw_bijection_describe(const CwTree *row, guint domino);

/* Two of those paragraphs, each as a new string. */
char *cw_bijection_describe_colour(CwDomino domino);
char *cw_bijection_describe_support(const CwTree *row, guint domino);
