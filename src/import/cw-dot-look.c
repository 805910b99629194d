#include "cw-dot-look.h"

#include "cw-field.h"
#include "cw-shade.h"
#include <color.h>
#include <pango/pango.h>

/* libgvc exports this for its plugins and tools, but installs only the header of its types. */
int colorxlate(const char *text, gvcolor_t *colour, color_type_t type);

const char *cw_dot_attribute(void *object, const char *name)
{
    const char *value = agget(object, (char *)name);

    return value && g_utf8_validate(value, -1, NULL) ? value : "";
}

static char *strip_html(const char *html)
{
    g_auto(GStrv) pieces = g_regex_split_simple("<[^<>]*>", html, 0, 0);
    g_autofree char *joined = g_strjoinv("", pieces);
    char *text = NULL;

    return pango_parse_markup(joined, -1, 0, NULL, &text, NULL, NULL) ? text
                                                                      : g_steal_pointer(&joined);
}

/* \n, \l and \r end a line, and \G and \N are the name of a graph and of a vertex. Before any other
 * character the backslash is kept, as it may be TeX's, or \E, which must not become the colour E.
 */
char *cw_dot_label(void *object)
{
    const char *label = cw_dot_attribute(object, "label");

    if (*label && aghtmlstr((char *)label))
        return g_strstrip(strip_html(label));

    GString *text = g_string_new(NULL);

    for (const char *at = label; *at; at++) {
        if (*at != '\\' || !at[1] || !strchr("nlrGN\\", at[1])) {
            g_string_append_c(text, *at);
        } else if (g_ascii_isupper(*++at)) {
            const char *name = agnameof(*at == 'G' ? agraphof(object) : object);

            /* libcgraph calls an object without a name %1, %2 … */
            g_string_append(text, name && *name != '%' ? name : "");
        } else {
            g_string_append_c(text, *at == '\\' ? '\\' : ' ');
        }
    }
    return g_strstrip(g_string_free(text, FALSE));
}

/* Pango knows the names and #f00, some of which older versions of Graphviz lack. The forms that are
 * Graphviz's own are "transparent", HSV, and the colours of a scheme, such as /set19/2. */
static gboolean find_shade(void *object, const char *text, CwShade *shade)
{
    g_autofree char *in_scheme = g_strdup_printf("/%s/%s", cw_dot_attribute(object, "colorscheme"),
                                                 g_str_has_prefix(text, "//") ? text + 2 : text);
    gvcolor_t found;

    if (cw_shade_parse(text, shade))
        return TRUE;
    if (colorxlate(in_scheme, &found, RGBA_BYTE) != COLOR_OK &&
        colorxlate(text, &found, RGBA_BYTE) != COLOR_OK)
        return FALSE;
    *shade = (CwShade){.red = found.u.rgba[0],
                       .green = found.u.rgba[1],
                       .blue = found.u.rgba[2],
                       .alpha = found.u.rgba[3]};
    return TRUE;
}

static gboolean is_background(Agraph_t *graph, CwShade shade)
{
    const char *written = cw_dot_attribute(graph, "bgcolor");
    CwShade paper;

    return find_shade(graph, *written ? written : "white", &paper) &&
           memcmp(&paper, &shade, sizeof shade) == 0;
}

static gboolean is_undrawn(Agedge_t *edge)
{
    const char *style = cw_dot_attribute(edge, "style");
    const char *width = cw_dot_attribute(edge, "penwidth");
    char *end = NULL;

    return strstr(style, "invis") || strstr(style, "setlinewidth(0)") ||
           (g_ascii_strtod(width, &end) <= 0 && end > width);
}

/* The colour may be a list, such as "red;0.3:blue". The first that shows a hue counts. */
gboolean cw_dot_stroke(Agedge_t *edge, CwDotStroke *stroke)
{
    const char *written = cw_dot_attribute(edge, "color");

    written = *written ? written : cw_dot_attribute(edge, "colour");
    *stroke = (CwDotStroke){.written = written,
                            .colour = cw_field_colour(cw_scanner_new(written)),
                            .is_invisible = is_undrawn(edge)};
    if (stroke->is_invisible || stroke->colour || !*written)
        return TRUE;

    g_auto(GStrv) list = g_strsplit(written, ":", -1);

    stroke->is_invisible = TRUE;
    for (char **item = list; *item && !stroke->colour; item++) {
        const char *name = g_strstrip(g_strdelimit(*item, ";", 0));
        CwShade shade;

        if (!find_shade(edge, *name ? name : "black", &shade))
            return FALSE;
        if (shade.alpha > 0 && !is_background(agraphof(edge), shade)) {
            stroke->is_invisible = FALSE;
            stroke->colour = cw_shade_nearest(shade);
        }
    }
    return TRUE;
}
