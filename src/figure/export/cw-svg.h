/* Pages as SVG for a drawing program: real text, and groups and classes for edges, dominoes and
 * labels. Unlike cairo's, it depends on the fonts of whoever opens it. */
#pragma once

#include "cw-sized-figure.h"

/* Its size is in points or, if not, in pixels. */
void cw_svg_write(GByteArray *bytes, const CwSizedFigure *sized, const CwTheme *theme,
                  gboolean transparent, gboolean in_points);
