/* Sized figures as TikZ that an author can edit: named styles and vertices, round coordinates,
 * real mathematics, and one length that rescales it all. It needs the tikz package and nothing
 * else. It has no #, so that it can stand in a beamer frame or in a macro. */
#pragma once

#include "cw-fit.h"

/* Checks that TeX's memory can hold a scene. */
gboolean cw_tikz_check(const CwScene *scene, GError **error);

/* Appends a tikzpicture. `comments` are whole lines, which go just before its end. */
void cw_tikz_append(GString *text, const CwSizedFigure *figure, const CwTheme *theme,
                    const char *comments);
