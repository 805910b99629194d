/* Pages as TikZ that an author can edit: named styles and vertices, round coordinates, real
 * mathematics, and one length that rescales it all. It needs the tikz package and nothing else. It
 * has no #, so that it can stand in a beamer frame or in a macro. */
#pragma once

#include "cw-sized-figure.h"

/* Whether TeX can set the labels of such a picture, and its memory holds it. */
gboolean cw_tikz_check(const CwScene *scene, GError **error);

/* `comments` are whole lines, which go at the end of the picture. */
void cw_tikz_append(GString *text, const CwSizedFigure *sized, const CwTheme *theme,
                    const char *comments);
