/* Colours other than ours, and which of ours each is nearest to. */
#pragma once

#include "cw-read-rules.h"

typedef struct {
    guint8 red, green, blue, alpha;
} CwShade;

/* Reads a name of CSS or X11, or hexadecimal digits after a #. */
gboolean cw_shade_parse(const char *text, CwShade *shade);

/* The nearest of our colours by hue; 0 for black, white and the greys, which have none. */
CwColour cw_shade_nearest(CwShade shade);
