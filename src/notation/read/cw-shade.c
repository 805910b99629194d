#include "cw-shade.h"

#include <pango/pango.h>

/* The most by which the channels of a grey differ. Those of slate grey differ by this much. */
#define GREY_SPREAD 32

gboolean cw_shade_parse(const char *text, CwShade *shade)
{
    PangoColor colour;
    guint16 alpha = 0;

    if (!pango_color_parse_with_alpha(&colour, &alpha, text))
        return FALSE;
    *shade = (CwShade){.red = (guint8)(colour.red >> 8),
                       .green = (guint8)(colour.green >> 8),
                       .blue = (guint8)(colour.blue >> 8),
                       .alpha = (guint8)(alpha >> 8)};
    return TRUE;
}

CwColour cw_shade_nearest(CwShade shade)
{
    int most = MAX(shade.red, MAX(shade.green, shade.blue));
    int least = MIN(shade.red, MIN(shade.green, shade.blue));

    if (most - least <= GREY_SPREAD)
        return 0;
    if (shade.blue == most)
        return CW_BLUE;
    return shade.green == most ? CW_GREEN : CW_RED;
}
