/* Scenes as TikZ that an author can edit: named styles, round coordinates, and real mathematics.
 * It needs the tikz package and nothing else. */
#pragma once

#include "cw-scene.h"

/* The length of one unit, the height of an edge, at a scale of 1. */
#define CW_TIKZ_CENTIMETRES 1.2

/* `comments` are whole lines, which go at the end of the picture. */
void cw_tikz_append(GString *text, const CwScene *scene, const CwTheme *theme, double scale,
                    const char *comments);
