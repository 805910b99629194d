/* What the heading of a column, or the label of a row, says that it holds. */
#pragma once

#include "cw-cells.h"

/* If the words of a heading suggest several of these, the first in this order wins. */
typedef enum {
    CW_HEADING_OTHER,
    CW_HEADING_LEFT,
    CW_HEADING_RIGHT,
    CW_HEADING_INDEX,
    CW_HEADING_VERTEX, /* one end of an edge, in a list of edges */
    CW_HEADING_PARENT,
    CW_HEADING_COLOUR, /* no heading, but the name of a colour */
    CW_HEADING_TOTAL,
    CW_N_HEADINGS,
} CwHeading;

/* Reads a heading by its words, in any case and joining: RightSpot, spot_right and $r_i$ agree. */
CwHeading cw_heading_of(CwCell cell);
