#include "cw-svg.h"

#include "cw-hollow.h"
#include <math.h>

typedef struct {
    GString *text;
    const CwTheme *theme;
    CwPainter *painter;
    cairo_t *tracer; /* only makes paths */
    CwRect box;      /* of the text being written */
    double scale;    /* of the text being written */
} Writer;

/* Appends a number between two texts, with a decimal point whatever the locale. */
static void append_number(Writer *self, const char *before, double value, const char *after)
{
    char digits[G_ASCII_DTOSTR_BUF_SIZE];

    g_string_append_printf(
        self->text, "%s%s%s", before,
        g_ascii_formatd(digits, sizeof digits, "%.10g", round(value * 100) / 100 + 0.0), after);
}

static void append_attribute(Writer *self, const char *name, double value)
{
    g_string_append_printf(self->text, " %s=", name);
    append_number(self, "\"", value, "\"");
}

static void append_ink(Writer *self, const char *name, CwInk ink)
{
    g_string_append_printf(self->text, " %s=\"#%06x\"", name, cw_theme_rgb(self->theme, ink));
}

static void open_element(Writer *self, const char *element, const char *kind, const CwShape *shape)
{
    g_autofree char *style = g_strdelimit(g_strdup(cw_style_info(shape->style)->name), " ", '-');
    gboolean is_own = cw_style_info(shape->style)->ink == CW_INK_OWN;

    g_string_append_printf(self->text, "  <%s class=\"%s %s%s%s\"", element, kind, style,
                           is_own ? " " : "", is_own ? cw_colour_style_name(shape->colour) : "");
    if (shape->fade > 0)
        append_attribute(self, "opacity", 1 - shape->fade);
}

static void append_box(Writer *self, CwRect box, double radius)
{
    append_attribute(self, "x", box.left);
    append_attribute(self, "y", box.top);
    append_attribute(self, "width", box.right - box.left);
    append_attribute(self, "height", box.bottom - box.top);
    append_attribute(self, "rx", radius);
}

static void append_circle(Writer *self, CwPoint centre, double radius)
{
    append_attribute(self, "cx", centre.x);
    append_attribute(self, "cy", centre.y);
    append_attribute(self, "r", radius);
}

static void append_path(Writer *self, const CwShape *shape)
{
    cw_painter_trace(self->tracer, shape);

    cairo_path_t *path = cairo_copy_path(self->tracer);
    g_string_append(self->text, " d=\"");
    for (int i = 0; i < path->num_data; i += path->data[i].header.length) {
        g_string_append_c(self->text, "MLCZ"[path->data[i].header.type]);
        for (int k = 1; k < path->data[i].header.length; k++) {
            append_number(self, k > 1 ? " " : "", path->data[i + k].point.x, ",");
            append_number(self, "", path->data[i + k].point.y, "");
        }
    }
    g_string_append(self->text, "\" fill=\"none\"");
    cairo_path_destroy(path);
    cairo_new_path(self->tracer);
}

static gboolean has_pattern(const Writer *self, const CwShape *shape, CwColour colour)
{
    return self->theme->patterns && cw_style_info(shape->style)->ink == CW_INK_OWN &&
           shape->colour == colour;
}

/* Ends an element with its stroke. `start` is where its geometry begins in the text. A hollow line
 * repeats that geometry in a second element, in the colour of the paper. */
static void close_stroked(Writer *self, const CwShape *shape, const char *element, gsize start,
                          double width)
{
    g_autofree char *geometry = g_strdup(self->text->str + start);
    gboolean hollow = has_pattern(self, shape, CW_RED);

    append_ink(self, "stroke", cw_shape_ink(shape, self->theme));
    append_attribute(self, "stroke-width", hollow ? cw_hollow_outer_width(width) : width);
    if (has_pattern(self, shape, CW_GREEN))
        g_string_append(self->text, " stroke-linecap=\"butt\" stroke-dasharray=\"5.5 3.5\"");
    g_string_append(self->text, "/>\n");
    if (hollow) {
        g_string_append_printf(self->text, "  <%s class=\"hollow\"%s stroke=\"#ffffff\"", element,
                               geometry);
        append_attribute(self, "stroke-width", cw_hollow_inner_width(width));
        g_string_append(self->text, "/>\n");
    }
}

static void append_hatching(Writer *self, const CwShape *ground)
{
    g_string_append(self->text, "  <path class=\"hatching\" d=\"");
    for (gint64 i = (gint64)ceil((ground->a.x + 4.5) / 12); (double)i * 12 <= ground->b.x + 4.5;
         i++) {
        append_number(self, "M", (double)i * 12, ",");
        append_number(self, "", ground->a.y + 2, "l-7,7");
    }
    g_string_append_c(self->text, '"');
    append_ink(self, "stroke", self->theme->monochrome ? CW_INK_MUTED : CW_INK_FAINT);
    g_string_append(self->text, "/>\n");
}

static void append_line(Writer *self, const CwShape *shape)
{
    if (shape->kind == CW_SHAPE_LINE && shape->style == CW_STYLE_GROUND)
        append_hatching(self, shape);
    open_element(self, "path", shape->target.kind == CW_TARGET_EDGE ? "edge" : "line", shape);

    gsize start = self->text->len;
    append_path(self, shape);
    close_stroked(self, shape, "path", start,
                  shape->kind == CW_SHAPE_DELIMITER ? 1.6 : cw_style_line_width(shape->style));
}

static void append_domino(Writer *self, const CwShape *shape)
{
    CwPoint middle = cw_point_mix(shape->a, shape->b, 0.5);
    gboolean playable = shape->style == CW_STYLE_PLAYABLE;
    gboolean filled = playable && !self->theme->patterns;
    CwInk face = playable ? CW_INK_FACE : CW_INK_PAPER;
    CwInk marks = filled ? CW_INK_PAPER : (CwInk)shape->colour;

    open_element(self, "g", "domino", shape);
    append_ink(self, "fill", marks);
    g_string_append(self->text, ">\n  <rect class=\"tile\"");
    append_ink(self, "fill", filled ? (CwInk)shape->colour : face);

    gsize start = self->text->len;
    append_box(self, cw_rect_around(shape->a, shape->b, -1), 6);
    close_stroked(self, shape, "rect fill=\"none\"", start, self->theme->patterns ? 2.5 : 2);
    append_number(self, "  <path class=\"divider\" stroke-width=\"1.2\" d=\"M", middle.x, ",");
    append_number(self, "", shape->a.y + 7, "v28\"");
    append_ink(self, "stroke", marks);
    g_string_append(self->text, "/>\n");
    for (int side = -1; side <= 1; side += 2) {
        guint32 spot = side < 0 ? shape->domino.left : shape->domino.right;

        for (guint i = 0; i < cw_count_pips(spot); i++) {
            CwPoint pip = cw_pip_offset(spot, i);

            g_string_append(self->text, "  <circle class=\"pip\"");
            append_circle(
                self,
                (CwPoint){middle.x + side * (CW_DOMINO_WIDTH / 4 - 0.5) + pip.x, middle.y + pip.y},
                3.4);
            g_string_append(self->text, "/>\n");
        }
    }
    g_string_append(self->text, "  </g>\n");
}

static gboolean has_attribute(const PangoItem *item, PangoAttrType type)
{
    for (const GSList *link = item->analysis.extra_attrs; link; link = link->next)
        if (((PangoAttribute *)link->data)->klass->type == type)
            return TRUE;
    return FALSE;
}

static void append_run(Writer *self, PangoLayoutIter *iter, const char *text, CwPoint origin)
{
    const PangoItem *item = pango_layout_iter_get_run_readonly(iter)->item;
    g_autoptr(PangoFontDescription) font =
        pango_font_describe_with_absolute_size(item->analysis.font);
    g_autofree char *escaped = g_markup_escape_text(text + item->offset, item->length);
    g_autofree char *family = g_markup_escape_text(pango_font_description_get_family(font), -1);
    /* These marks keep the spaces at the ends of a right-to-left run on their own sides. */
    const char *mark = item->analysis.level % 2 ? "\u200F" : "";
    PangoRectangle place;

    if (has_attribute(item, PANGO_ATTR_SHAPE))
        return; /* it only leaves room, as for a fraction */
    pango_layout_iter_get_run_extents(iter, NULL, &place);
    g_string_append(self->text, "<tspan");
    append_attribute(self, "x",
                     self->box.left + self->scale * (origin.x + (double)place.x / PANGO_SCALE));
    append_attribute(
        self, "y",
        self->box.top + self->scale * (origin.y + (double)pango_layout_iter_get_run_baseline(iter) /
                                                      PANGO_SCALE));
    append_attribute(self, "font-size",
                     self->scale * pango_font_description_get_size(font) / PANGO_SCALE);
    g_string_append_printf(
        self->text, " font-family=\"%s, serif\"%s%s%s>%s%s%s</tspan>", family,
        has_attribute(item, PANGO_ATTR_OVERLINE) ? " text-decoration=\"overline\"" : "",
        pango_font_description_get_style(font) != PANGO_STYLE_NORMAL ? " font-style=\"italic\""
                                                                     : "",
        pango_font_description_get_weight(font) >= PANGO_WEIGHT_BOLD ? " font-weight=\"bold\"" : "",
        mark, escaped, mark);
}

static void show_layout(gpointer data, PangoLayout *layout, double x, double y)
{
    Writer *self = data;
    g_autoptr(PangoLayoutIter) iter = pango_layout_get_iter(layout);

    g_string_append(self->text, "<text xml:space=\"preserve\">");
    do
        if (pango_layout_iter_get_run_readonly(iter))
            append_run(self, iter, pango_layout_get_text(layout), (CwPoint){x, y});
    while (pango_layout_iter_next_run(iter));
    g_string_append(self->text, "</text>");
}

static void show_rule(gpointer data, double x, double y, double width, double height)
{
    Writer *self = data;
    CwPoint corner = {self->box.left + self->scale * x, self->box.top + self->scale * y};

    g_string_append(self->text, "<rect class=\"fraction\"");
    append_box(self,
               (CwRect){corner.x, corner.y, corner.x + self->scale * width,
                        corner.y + self->scale * height},
               0);
    g_string_append(self->text, "/>");
}

static void append_shape(Writer *self, const CwShape *shape)
{
    double size = cw_style_info(shape->style)->size;

    if (shape->kind == CW_SHAPE_DOMINO) {
        append_domino(self, shape);
    } else if (shape->kind == CW_SHAPE_TEXT) {
        open_element(self, "g", "label", shape);
        append_ink(self, "fill", cw_shape_ink(shape, self->theme));
        g_string_append_c(self->text, '>');
        self->scale = shape->size / size;
        cw_typeset_emit(cw_painter_typeset(self->painter, shape, &self->box), 0, 0,
                        &(CwTypesetSink){.show = show_layout, .rule = show_rule}, self);
        g_string_append(self->text, "</g>\n");
    } else if (shape->kind == CW_SHAPE_DOT) {
        open_element(self, "circle", "dot", shape);
        append_circle(self, shape->a, size);
        append_ink(self, "fill", CW_INK_PAPER);
        close_stroked(self, shape, "circle", self->text->len, size * 0.32);
    } else if (shape->kind == CW_SHAPE_BOX) {
        open_element(self, "rect", "box", shape);
        append_box(self, cw_rect_around(shape->a, shape->b, 0), 8);
        append_ink(self, "fill", cw_shape_ink(shape, self->theme));
        g_string_append(self->text, "/>\n");
    } else {
        append_line(self, shape);
    }
}

/* The groups of the SVG, from back to front. No shape covers a shape of a later group. */
static const char *const GROUPS[] = {"backgrounds", "rules",    "edges",
                                     "vertices",    "dominoes", "labels"};

static const char *group_of(const CwShape *shape)
{
    CwInk ink = cw_style_info(shape->style)->ink;

    if (shape->kind == CW_SHAPE_TEXT)
        return "labels";
    if (shape->kind == CW_SHAPE_DOMINO)
        return "dominoes";
    if (shape->kind == CW_SHAPE_DOT)
        return "vertices";
    if (ink == CW_INK_OWN)
        return "edges";
    return ink == CW_INK_TEXT || ink == CW_INK_MUTED ? "rules" : "backgrounds";
}

static void append_start(Writer *self, const CwSizedFigure *figure, gboolean in_points)
{
    double per_point = in_points ? 1 : 96.0 / 72;

    g_string_append(
        self->text,
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<svg xmlns=\"http://www.w3.org/2000/svg\"");
    append_number(self, " width=\"", cw_sized_figure_width(figure) * per_point,
                  in_points ? "pt\"" : "\"");
    append_number(self, " height=\"", cw_sized_figure_height(figure) * per_point,
                  in_points ? "pt\"" : "\"");
    append_number(self, " viewBox=\"", figure->box.left, " ");
    append_number(self, "", figure->box.top, " ");
    append_number(self, "", figure->box.right - figure->box.left, " ");
    append_number(self, "", figure->box.bottom - figure->box.top,
                  "\" stroke-linecap=\"round\" stroke-linejoin=\"round\">\n");
}

void cw_svg_write(GByteArray *bytes, const CwSizedFigure *figure, const CwTheme *theme,
                  gboolean transparent, gboolean in_points)
{
    g_autoptr(GString) text = g_string_new(NULL);
    g_autoptr(CwPainter) painter = cw_painter_new(theme);
    cairo_surface_t *surface = cairo_recording_surface_create(CAIRO_CONTENT_ALPHA, NULL);
    Writer self = {
        .text = text, .theme = theme, .painter = painter, .tracer = cairo_create(surface)};

    append_start(&self, figure, in_points);
    if (!transparent) {
        g_string_append(text, "<rect class=\"paper\" fill=\"#ffffff\"");
        append_box(&self, figure->box, 0);
        g_string_append(text, "/>\n");
    }
    for (gsize group = 0; group < G_N_ELEMENTS(GROUPS); group++) {
        g_string_append_printf(text, "<g id=\"%s\" class=\"%s\">\n", GROUPS[group], GROUPS[group]);
        for (guint i = 0; i < figure->scene->shapes->len; i++)
            if (g_str_equal(group_of(cw_scene_shape(figure->scene, i)), GROUPS[group]))
                append_shape(&self, cw_scene_shape(figure->scene, i));
        g_string_append(text, "</g>\n");
    }
    g_string_append(text, "</svg>\n");
    g_byte_array_append(bytes, (const guint8 *)text->str, (guint)text->len);
    cairo_destroy(self.tracer);
    cairo_surface_destroy(surface);
}
