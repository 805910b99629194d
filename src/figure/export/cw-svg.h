/* Sized figures as SVG for a drawing program: real text, and groups and classes for edges,
 * dominoes and labels. Unlike the SVG of cairo, it depends on the fonts of whoever opens it. */
#pragma once

#include "cw-fit.h"

/* Appends the SVG to `bytes`. Its size is in points if `in_points`, and otherwise in pixels. */
void cw_svg_write(GByteArray *bytes, const CwSizedFigure *figure, const CwTheme *theme,
                  gboolean transparent, gboolean in_points);
