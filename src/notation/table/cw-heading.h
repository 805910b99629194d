/* What the heading of a column, or the label of a row, says that it holds. */
#pragma once

#include "cw-cells.h"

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

/* By its words, in any case and however they are joined: RightSpot, spot_right and $r_i$ are alike.
 */
CwHeading cw_heading_of(CwCell cell);
