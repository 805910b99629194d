#include "cw-painter.h"

#include "cw-hollow.h"
#include <math.h>

#define MAX_KEPT_TEXTS 1000
#define DIGIT_HEIGHT 0.66 /* in units of the font size */
#define HATCH_STEP 12.0
#define HATCH_DEPTH 9.0

struct CwPainter {
    CwTheme theme;
    PangoContext *context;
    GHashTable *texts; /* style and text → CwTypeset */
};

CwPainter *cw_painter_new(const CwTheme *theme)
{
    CwPainter *self = g_new(CwPainter, 1);
    cairo_font_options_t *options = cairo_font_options_create();

    self->theme = *theme;
    self->context = pango_font_map_create_context(pango_cairo_font_map_get_default());
    self->texts =
        g_hash_table_new_full(g_str_hash, g_str_equal, g_free, (GDestroyNotify)cw_typeset_free);
    /* Without hinting, text has the same size at every zoom and in every format. */
    cairo_font_options_set_hint_metrics(options, CAIRO_HINT_METRICS_OFF);
    cairo_font_options_set_hint_style(options, CAIRO_HINT_STYLE_NONE);
    cairo_font_options_set_antialias(options, CAIRO_ANTIALIAS_GRAY);
    pango_cairo_context_set_font_options(self->context, options);
    pango_context_set_round_glyph_positions(self->context, FALSE);
    cairo_font_options_destroy(options);
    return self;
}

void cw_painter_free(CwPainter *self)
{
    g_hash_table_unref(self->texts);
    g_object_unref(self->context);
    g_free(self);
}

void cw_painter_set_ink(const CwPainter *self, cairo_t *cr, CwInk ink, double alpha)
{
    guint32 rgb = cw_theme_rgb(&self->theme, ink);

    cairo_set_source_rgba(cr, (rgb >> 16) / 255.0, (rgb >> 8 & 0xFF) / 255.0, (rgb & 0xFF) / 255.0,
                          alpha);
}

static void use_ink_of(const CwPainter *self, cairo_t *cr, const CwShape *shape)
{
    cw_painter_set_ink(self, cr, cw_shape_ink(shape, &self->theme), 1 - shape->fade);
}

static const char *prose_family(const CwPainter *self, CwStyle style)
{
    if (self->theme.on_screen)
        return "Cantarell, sans";
    return style == CW_STYLE_NUMBER ? CW_ROMAN_FONT(8) : CW_ROMAN_FONT(10);
}

static gboolean is_spot(CwStyle style)
{
    return style == CW_STYLE_SPOT || style == CW_STYLE_FILLED_SPOT;
}

static CwTypeset *typeset(CwPainter *self, CwStyle style, const char *text)
{
    g_autofree char *key = g_strdup_printf("%d %s", style, text);
    CwTypeset *found = g_hash_table_lookup(self->texts, key);

    if (!found) {
        g_autoptr(PangoFontDescription) font = pango_font_description_new();

        if (g_hash_table_size(self->texts) > MAX_KEPT_TEXTS)
            g_hash_table_remove_all(self->texts);
        pango_font_description_set_family_static(font, prose_family(self, style));
        pango_font_description_set_absolute_size(font, cw_style_info(style)->size * PANGO_SCALE);
        if (style == CW_STYLE_LIT_LABEL || is_spot(style))
            pango_font_description_set_weight(font, PANGO_WEIGHT_BOLD);
        found = cw_typeset_new(self->context, font, text, &self->theme);
        g_hash_table_insert(self->texts, g_steal_pointer(&key), found);
    }
    return found;
}

const CwTypeset *cw_painter_typeset(CwPainter *self, const CwShape *shape, CwRect *box)
{
    const CwTypeset *text = typeset(self, shape->style, shape->text);
    double scale = shape->size / cw_style_info(shape->style)->size;
    int width = 0;
    int height = 0;

    pango_layout_get_size(cw_typeset_layout(text), &width, &height);
    double left = shape->a.x - shape->align * scale * width / PANGO_SCALE;
    double baseline = pango_units_to_double(pango_layout_get_baseline(cw_typeset_layout(text)));
    /* A numeral that stands alone is centred on its place, and other text has its axis there. */
    double top = is_spot(shape->style) || shape->style == CW_STYLE_NUMBER
                     ? shape->a.y - scale * baseline + shape->size * DIGIT_HEIGHT / 2
                     : shape->a.y - scale * cw_typeset_axis(text);
    *box =
        (CwRect){left, top, left + scale * width / PANGO_SCALE, top + scale * height / PANGO_SCALE};
    return text;
}

double cw_painter_text_width(CwPainter *self, CwStyle style, const char *text)
{
    int width = 0;

    pango_layout_get_size(cw_typeset_layout(typeset(self, style, text)), &width, NULL);
    return (double)width / PANGO_SCALE;
}

GPtrArray *cw_painter_wrap(CwPainter *self, CwStyle style, const char *text, double width)
{
    GPtrArray *lines = cw_typeset_wrap(typeset(self, style, text), width);

    /* A line that has taken the start of a group from the one before may need wrapping itself. */
    for (guint i = 0; i < lines->len;) {
        g_autoptr(GPtrArray) parts =
            cw_painter_text_width(self, style, lines->pdata[i]) > width + 0.5
                ? cw_typeset_wrap(typeset(self, style, lines->pdata[i]), width)
                : NULL;

        if (!parts || parts->len == 1) {
            i++;
            continue;
        }
        g_ptr_array_remove_index(lines, i);
        for (guint k = 0; k < parts->len; k++)
            g_ptr_array_insert(lines, (int)(i + k), g_strdup(parts->pdata[k]));
    }
    return lines;
}

static void trace_box(cairo_t *cr, CwRect box, double radius)
{
    cairo_new_sub_path(cr);
    cairo_arc(cr, box.right - radius, box.top + radius, radius, -G_PI_2, 0);
    cairo_arc(cr, box.right - radius, box.bottom - radius, radius, 0, G_PI_2);
    cairo_arc(cr, box.left + radius, box.bottom - radius, radius, G_PI_2, G_PI);
    cairo_arc(cr, box.left + radius, box.top + radius, radius, G_PI, 3 * G_PI_2);
    cairo_close_path(cr);
}

/* Paints a text shape with the current source of the context. */
static void show_text(CwPainter *self, cairo_t *cr, const CwShape *shape)
{
    CwRect box;
    const CwTypeset *text = cw_painter_typeset(self, shape, &box);
    double scale = shape->size / cw_style_info(shape->style)->size;

    cairo_save(cr);
    if (shape->backed) {
        cairo_save(cr);
        cw_painter_set_ink(self, cr, CW_INK_PAPER, 0.92);
        trace_box(cr,
                  (CwRect){box.left - 6 * scale, box.top - 2 * scale, box.right + 6 * scale,
                           box.bottom + 2 * scale},
                  6 * scale);
        cairo_fill(cr);
        cairo_restore(cr);
    }
    cairo_translate(cr, box.left, box.top);
    cairo_scale(cr, scale, scale);
    cw_typeset_paint(text, cr);
    cairo_restore(cr);
}

/* Strokes the path in the shape's colour or, where the theme asks for it, its pattern. */
static void stroke(const CwPainter *self, cairo_t *cr, const CwShape *shape, double width)
{
    gboolean patterned = self->theme.patterns && cw_style_info(shape->style)->ink == CW_INK_OWN &&
                         cw_style_info(shape->style)->size > 0;
    gboolean hollow = patterned && shape->colour == CW_RED;
    gboolean dashed = patterned && shape->colour == CW_GREEN;
    gboolean dotted = shape->style == CW_STYLE_GHOST;

    use_ink_of(self, cr, shape);
    cairo_set_line_cap(cr, dashed && !dotted ? CAIRO_LINE_CAP_BUTT : CAIRO_LINE_CAP_ROUND);
    cairo_set_dash(cr, (double[]){dotted ? width / 2 : 5.5, dotted ? 2 * width : 3.5},
                   dashed || dotted ? 2 : 0, 0);
    cairo_set_line_width(cr, hollow ? cw_hollow_outer_width(width) : width);
    cairo_stroke_preserve(cr);
    if (hollow) {
        cw_painter_set_ink(self, cr, CW_INK_PAPER, 1 - shape->fade);
        cairo_set_line_width(cr, cw_hollow_inner_width(width));
        cairo_stroke_preserve(cr);
    }
    cairo_set_dash(cr, NULL, 0, 0);
    cairo_new_path(cr);
}

static void trace_line(cairo_t *cr, CwPoint a, CwPoint b)
{
    cairo_move_to(cr, a.x, a.y);
    cairo_line_to(cr, b.x, b.y);
}

static void paint_hatching(const CwPainter *self, cairo_t *cr, CwPoint a, CwPoint b)
{
    /* A stroke belongs to the ground over its middle, so grounds that meet leave no gap. */
    for (gint64 i = (gint64)ceil((a.x + HATCH_DEPTH / 2) / HATCH_STEP);
         (double)i * HATCH_STEP <= b.x + HATCH_DEPTH / 2; i++)
        trace_line(cr, (CwPoint){(double)i * HATCH_STEP, a.y + 2},
                   (CwPoint){(double)i * HATCH_STEP - HATCH_DEPTH + 2, a.y + HATCH_DEPTH});
    cw_painter_set_ink(self, cr, self->theme.monochrome ? CW_INK_MUTED : CW_INK_FAINT, 1);
    cairo_set_line_width(cr, 1);
    cairo_stroke(cr);
}

#define FAR 1e6

/* cairo's coordinates overflow at 2²³ pixels, so lines are first cut to what can be seen. A curve
 * that reaches too far is taken as straight. */
static void paint_line(const CwPainter *self, cairo_t *cr, const CwShape *shape, CwRect visible,
                       double pixel)
{
    const CwStyleInfo *info = cw_style_info(shape->style);
    CwShape seen = *shape;
    CwPoint bend[3];

    seen.slope = 0;
    if ((cw_shape_curve(shape, bend) || cw_shape_elbow(shape, bend)) &&
        cw_rect_meets(visible, cw_shape_line_box(shape)) &&
        cw_rect_holds(cw_rect_grow(visible, FAR * pixel), cw_shape_line_box(shape))) {
        seen = *shape;
    } else if (cw_shape_bend(shape, bend) &&
               cw_rect_meets(visible, cw_rect_around(bend[1], shape->b, 0))) {
        CwPoint corner = bend[1];

        if (fabs(shape->a.x - corner.x) > 4 * CW_UNIT)
            cw_rect_clip_line(
                (CwRect){visible.left - CW_UNIT, -G_MAXFLOAT, visible.right + CW_UNIT, G_MAXFLOAT},
                &seen.a, &corner);
    } else {
        seen.b = cw_shape_bend(shape, bend) ? bend[1] : shape->b;
        seen.stem = 0;
        seen.bulge = (CwPoint){0, 0};
        if (!cw_rect_clip_line(visible, &seen.a, &seen.b))
            return;
    }
    if (shape->style == CW_STYLE_GROUND && pixel < 3)
        paint_hatching(self, cr, seen.a, seen.b);
    cw_painter_trace(cr, &seen);
    stroke(self, cr, shape, MAX(info->size, info->least * pixel));
}

/* A dot keeps its least size only while that leaves most of an edge to be seen. */
static void paint_dot(const CwPainter *self, cairo_t *cr, const CwShape *shape, double pixel)
{
    const CwStyleInfo *info = cw_style_info(shape->style);
    double radius = MAX(info->size, MIN(info->least * pixel, CW_UNIT / 5));

    cairo_arc(cr, shape->a.x, shape->a.y, radius, 0, 2 * G_PI);
    cw_painter_set_ink(self, cr, CW_INK_PAPER, 1);
    cairo_fill_preserve(cr);
    use_ink_of(self, cr, shape);
    cairo_set_line_width(cr, radius * 0.32);
    cairo_stroke(cr);
}

/* Paints nothing for a spot above CW_MAX_PIPS, whose numeral is a text shape of its own. */
static void paint_pips(cairo_t *cr, guint32 spot, CwPoint centre)
{
    for (guint i = 0; i < cw_count_pips(spot); i++) {
        CwPoint pip = cw_pip_offset(spot, i);

        cairo_new_sub_path(cr);
        cairo_arc(cr, centre.x + pip.x, centre.y + pip.y, 3.4, 0, 2 * G_PI);
    }
    cairo_fill(cr);
}

static void paint_domino(CwPainter *self, cairo_t *cr, const CwShape *shape)
{
    CwPoint middle = cw_point_mix(shape->a, shape->b, 0.5);
    gboolean playable = shape->style == CW_STYLE_PLAYABLE;
    gboolean filled = playable && !self->theme.patterns;
    CwInk face = playable ? CW_INK_FACE : CW_INK_PAPER;

    trace_box(cr, cw_rect_around(shape->a, shape->b, -1), 6);
    cw_painter_set_ink(self, cr, filled ? (CwInk)shape->colour : face, 1 - shape->fade);
    cairo_fill_preserve(cr);
    stroke(self, cr, shape, cw_style_info(shape->style)->size + (self->theme.patterns ? 0.5 : 0));
    cw_painter_set_ink(self, cr, filled ? CW_INK_PAPER : (CwInk)shape->colour, 1 - shape->fade);
    trace_line(cr, (CwPoint){middle.x, shape->a.y + 7}, (CwPoint){middle.x, shape->b.y - 7});
    cairo_set_line_width(cr, 1.2);
    cairo_stroke(cr);
    paint_pips(cr, shape->domino.left, (CwPoint){middle.x - CW_DOMINO_WIDTH / 4 + 0.5, middle.y});
    paint_pips(cr, shape->domino.right, (CwPoint){middle.x + CW_DOMINO_WIDTH / 4 - 0.5, middle.y});
}

static void trace_delimiter(cairo_t *cr, const CwShape *shape)
{
    double out = shape->text[0] == '(' || shape->text[0] == '{' ? -6 : 6;
    double x = shape->a.x;
    double middle = (shape->a.y + shape->b.y) / 2;

    if (shape->text[0] == '|') {
        trace_line(cr, shape->a, shape->b);
    } else if (shape->text[0] == '(' || shape->text[0] == ')') {
        cairo_move_to(cr, x - out, shape->a.y);
        cairo_curve_to(cr, x + 1.4 * out, (shape->a.y + middle) / 2, x + 1.4 * out,
                       (shape->b.y + middle) / 2, x - out, shape->b.y);
    } else {
        for (int half = 0; half < 2; half++) {
            double end = half ? shape->b.y : shape->a.y;
            double in = half ? -9 : 9;

            cairo_move_to(cr, x - out, end);
            cairo_curve_to(cr, x, end, x, end + in / 2, x, end + in);
            cairo_line_to(cr, x, middle - in);
            cairo_curve_to(cr, x, middle - in / 2, x, middle - in / 4, x + out, middle);
        }
    }
}

static void trace_turn(cairo_t *cr, const CwPoint turn[3])
{
    CwPoint first = cw_point_mix(turn[0], turn[1], 2.0 / 3);
    CwPoint second = cw_point_mix(turn[2], turn[1], 2.0 / 3);

    cairo_line_to(cr, turn[0].x, turn[0].y);
    cairo_curve_to(cr, first.x, first.y, second.x, second.y, turn[2].x, turn[2].y);
}

void cw_painter_trace(cairo_t *cr, const CwShape *shape)
{
    CwPoint bend[3];

    if (shape->kind == CW_SHAPE_DELIMITER) {
        trace_delimiter(cr, shape);
    } else if (cw_shape_curve(shape, bend)) {
        cairo_move_to(cr, shape->a.x, shape->a.y);
        cairo_curve_to(cr, bend[0].x, bend[0].y, bend[1].x, bend[1].y, shape->b.x, shape->b.y);
    } else if (cw_shape_bend(shape, bend)) {
        CwPoint elbow[3];

        cairo_move_to(cr, shape->a.x, shape->a.y);
        if (cw_shape_elbow(shape, elbow))
            trace_turn(cr, elbow);
        trace_turn(cr, bend);
        cairo_line_to(cr, shape->b.x, shape->b.y);
    } else {
        trace_line(cr, shape->a, shape->b);
    }
}

static void paint_shape(CwPainter *self, cairo_t *cr, const CwShape *shape)
{
    use_ink_of(self, cr, shape);
    if (shape->kind == CW_SHAPE_DOMINO) {
        paint_domino(self, cr, shape);
    } else if (shape->kind == CW_SHAPE_TEXT) {
        show_text(self, cr, shape);
    } else if (shape->kind == CW_SHAPE_BOX) {
        trace_box(cr, cw_rect_around(shape->a, shape->b, 0), MIN(8, (shape->b.x - shape->a.x) / 2));
        cairo_fill(cr);
    } else {
        cw_painter_trace(cr, shape);
        stroke(self, cr, shape, 1.6);
    }
}

void cw_painter_paint(CwPainter *self, const CwScene *scene, cairo_t *cr)
{
    CwPoint corners[2];
    cairo_surface_type_t type = cairo_surface_get_type(cairo_get_target(cr));
    /* On paper a line may be far finer than a point. */
    CwPoint pixel = {type == CAIRO_SURFACE_TYPE_PDF || type == CAIRO_SURFACE_TYPE_SVG ? 0.25 : 1,
                     0};

    cairo_save(cr);
    cairo_clip_extents(cr, &corners[0].x, &corners[0].y, &corners[1].x, &corners[1].y);
    cairo_device_to_user_distance(cr, &pixel.x, &pixel.y);
    cairo_set_line_join(cr, CAIRO_LINE_JOIN_ROUND);
    for (guint i = 0; i < scene->shapes->len; i++) {
        const CwShape *shape = cw_scene_shape(scene, i);

        if (shape->kind == CW_SHAPE_LINE)
            paint_line(self, cr, shape, cw_rect_around(corners[0], corners[1], 2 * CW_UNIT),
                       pixel.x);
        else if (shape->kind == CW_SHAPE_DOT)
            paint_dot(self, cr, shape, pixel.x);
        else
            paint_shape(self, cr, shape);
    }
    cairo_restore(cr);
}

static CwRect measure_shape(CwPainter *self, const CwShape *shape)
{
    double size = cw_style_info(shape->style)->size;
    CwRect box = cw_rect_around(shape->a, shape->b, 0);

    switch (shape->kind) {
    case CW_SHAPE_LINE:
        box = cw_rect_grow(cw_shape_line_box(shape), size / 2);
        box.bottom += shape->style == CW_STYLE_GROUND ? HATCH_DEPTH : 0;
        break;
    case CW_SHAPE_DOT:
        return cw_rect_around(shape->a, shape->a, size * 1.2);
    case CW_SHAPE_DELIMITER:
        return (CwRect){box.left - 7, box.top - 1, box.right + 7, box.bottom + 1};
    case CW_SHAPE_TEXT:
        cw_painter_typeset(self, shape, &box);
        break;
    case CW_SHAPE_BOX:
    case CW_SHAPE_DOMINO:
        break;
    }
    return box;
}

CwRect cw_painter_measure_group(CwPainter *self, const CwScene *scene, guint group)
{
    g_return_val_if_fail(self && scene, ((CwRect){0, 0, 0, 0}));

    CwRect bounds = {0, 0, 0, 0};
    guint count = 0;

    for (guint i = 0; i < scene->shapes->len; i++)
        if (group == 0 || cw_scene_shape(scene, i)->group == group) {
            CwRect box = measure_shape(self, cw_scene_shape(scene, i));

            bounds = count++ ? cw_rect_union(bounds, box) : box;
        }
    return bounds;
}
