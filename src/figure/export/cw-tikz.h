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

/* The colours and styles that the pictures of one document share, so that each picture has only
 * its shapes, and the styles in which it differs from the others. */
typedef struct CwTikzStyles CwTikzStyles;

CwTikzStyles *cw_tikz_styles_new(const CwTheme *theme);
void cw_tikz_styles_free(CwTikzStyles *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(CwTikzStyles, cw_tikz_styles_free)

/* Appends a tikzpicture, and adds to the styles those that it is the first to use. */
void cw_tikz_append_sharing(GString *text, const CwSizedFigure *figure, CwTikzStyles *styles);

/* Appends the definitions, for the preamble. */
void cw_tikz_append_styles(GString *text, const CwTikzStyles *styles);
