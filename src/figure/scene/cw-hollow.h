/* The measures of a hollow line, which stands for red where colours are patterns. It is a stroke of
 * ink under a narrower one of paper. A viewer rounds both to pixels, so the walls of an edge need
 * about 1 pt to show on a screen. cw-tikz.c has the same look in the measures of TeX. */
#pragma once

#include <math.h>

/* Each takes the width that a solid line would have. */
static inline double cw_hollow_inner_width(double width)
{
    return 0.78 * width - 0.46;
}

static inline double cw_hollow_outer_width(double width)
{
    return cw_hollow_inner_width(width) + 2 * fmin(0.6 * width, 2.3);
}
