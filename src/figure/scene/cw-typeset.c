/* Each fraction is one placeholder character in the layout, with a shape attribute of its size, so
 * that Pango still breaks the lines. */
#include "cw-typeset.h"

#include "cw-tex.h"

/* Braces of at most so many tokens fit on a line of the panel, and are kept on one. */
#define SHORT_BRACES 30U

/* In units of the font size */
#define AXIS 0.31
#define FRACTION_SIZE 0.84
#define FRACTION_GAP 0.15
#define FRACTION_MARGIN 0.1

typedef struct {
    int index;
    PangoLayout *halves[2];
    PangoRectangle ink[2];
    int width;
} Fraction;

struct CwTypeset {
    PangoLayout *layout;
    GArray *fractions;
    double size; /* in Pango units */
};

/* A layout in the making. */
typedef struct {
    GString *text;
    PangoAttrList *attributes;
} Run;

static Run run_new(void)
{
    return (Run){g_string_new(NULL), pango_attr_list_new()};
}

static void run_free(Run run)
{
    pango_attr_list_unref(run.attributes);
    g_string_free(run.text, TRUE);
}

/* Makes the layout, and leaves the run empty. */
static PangoLayout *run_take(Run *run, PangoContext *context, const PangoFontDescription *font)
{
    PangoLayout *layout = pango_layout_new(context);

    pango_layout_set_font_description(layout, font);
    pango_layout_set_text(layout, run->text->str, (int)run->text->len);
    pango_layout_set_attributes(layout, run->attributes);
    run_free(*run);
    *run = run_new();
    return layout;
}

/* Applies an attribute from `start` to the end of the text so far. */
static void run_apply(Run *run, gsize start, PangoAttribute *attribute)
{
    attribute->start_index = (guint)start;
    attribute->end_index = (guint)run->text->len;
    pango_attr_list_change(run->attributes, attribute);
}

static double shrink(double size, double factor)
{
    return MIN(MAX(factor, CW_LEAST_TEXT * PANGO_SCALE / size), 1);
}

static guint16 channel(guint32 rgb, guint shift)
{
    return (guint16)((rgb >> shift & 0xFF) * 0x101);
}

/* `open` counts, for each kind of group, how many are open. */
static void run_add(Run *run, const CwTexToken *token, const guint *open, double size,
                    const CwTheme *theme)
{
    gsize start = run->text->len;
    guint32 mark = cw_theme_rgb(theme, CW_INK_MARK);

    g_string_append(run->text, token->typeset);
    if (token->kind == CW_TEX_PROSE)
        return;
    run_apply(run, start, pango_attr_family_new(CW_MATH_FONT));
    run_apply(run, start, pango_attr_insert_hyphens_new(FALSE));
    if (token->kind == CW_TEX_VARIABLE)
        run_apply(run, start, pango_attr_style_new(PANGO_STYLE_ITALIC));
    if (open[CW_TEX_SUBSCRIPT] || open[CW_TEX_SUPERSCRIPT]) {
        run_apply(run, start, pango_attr_size_new_absolute((int)(size * shrink(size, 0.7) + 0.5)));
        run_apply(run, start,
                  pango_attr_rise_new((int)(size * (open[CW_TEX_SUBSCRIPT] ? -0.17 : 0.38))));
    }
    if (open[CW_TEX_BAR])
        run_apply(run, start, pango_attr_overline_new(PANGO_OVERLINE_SINGLE));
    if (open[CW_TEX_MARK]) {
        run_apply(run, start, pango_attr_weight_new(PANGO_WEIGHT_BOLD));
        run_apply(run, start,
                  pango_attr_foreground_new(channel(mark, 16), channel(mark, 8), channel(mark, 0)));
    }
}

static void add_fraction(CwTypeset *self, Run *line, Fraction fraction)
{
    for (int half = 0; half < 2; half++) {
        PangoRectangle logical;

        pango_layout_get_extents(fraction.halves[half], &fraction.ink[half], &logical);
        fraction.width = MAX(fraction.width, logical.width);
    }
    int gap = (int)(self->size * FRACTION_GAP);
    PangoRectangle box = {
        .y = -(int)(self->size * AXIS) - 2 * gap - fraction.ink[0].height,
        .width = fraction.width + (int)(self->size * 2 * FRACTION_MARGIN),
        .height = fraction.ink[0].height + fraction.ink[1].height + 4 * gap,
    };
    fraction.index = (int)line->text->len;
    g_string_append(line->text, "0"); /* hidden by its shape, and breaks lines as a digit does */
    run_apply(line, (gsize)fraction.index, pango_attr_shape_new(&box, &box));
    g_array_append_val(self->fractions, fraction);
}

/* The index of the brace that closes one at `start`, if that is near; otherwise 0. */
static guint find_short_braces(const GArray *tokens, guint start)
{
    int depth = 0;

    for (guint i = start; i < MIN(tokens->len, start + SHORT_BRACES); i++) {
        const CwTexToken *token = &g_array_index(tokens, CwTexToken, i);

        depth += g_str_equal(token->typeset, "{") - g_str_equal(token->typeset, "}");
        if (depth <= 0)
            return i > start ? i : 0;
    }
    return 0;
}

/* A formula breaks only before a relation or a sum, or after a comma or an arrow; never right
 * after its start, or inside short braces. */
static void tie_spaces(GArray *tokens)
{
    guint start = 0;
    guint tied_until = 0;

    for (guint i = 1; i + 1 < tokens->len; i++) {
        CwTexToken *token = &g_array_index(tokens, CwTexToken, i);
        gboolean before_epsilon = i + 3 < tokens->len && g_str_equal(token[3].typeset, "ε");
        gboolean may_break =
            (token[1].typeset[0] && strchr("=:|+", token[1].typeset[0]) && !before_epsilon) ||
            g_str_equal(token[-1].typeset, ",") || g_str_equal(token[-1].typeset, "→");

        start = token->kind == CW_TEX_PROSE ? i : start;
        if (i > tied_until)
            tied_until = find_short_braces(tokens, i - 1);
        if (token->kind != CW_TEX_SYMBOL || !g_str_equal(token->typeset, " "))
            continue;
        /* Unicode allows a break after a bar even before a no-break space, but not before a joiner.
         */
        if (i < tied_until && g_str_equal(token[-1].typeset, "|"))
            g_strlcpy(token->typeset, "\u2060\u00A0", sizeof token->typeset);
        else if (i < tied_until || !may_break || (i - start < 4 && token[1].typeset[0] == '='))
            g_strlcpy(token->typeset, "\u00A0", sizeof token->typeset);
    }
}

static double absolute_size(PangoContext *context, const PangoFontDescription *font)
{
    double resolution = pango_cairo_context_get_resolution(context);
    double size = pango_font_description_get_size(font);

    return pango_font_description_get_size_is_absolute(font)
               ? size
               : size * (resolution > 0 ? resolution : 96) / 72;
}

CwTypeset *cw_typeset_new(PangoContext *context, const PangoFontDescription *font, const char *text,
                          const CwTheme *theme)
{
    CwTypeset *self = g_new(CwTypeset, 1);
    g_autoptr(GArray) tokens = cw_tex_parse(text);
    g_autoptr(PangoFontDescription) smaller = pango_font_description_copy(font);
    guint open[CW_TEX_DENOMINATOR + 1] = {0};
    Run line = run_new();
    Run halves[2] = {run_new(), run_new()};

    self->fractions = g_array_new(FALSE, FALSE, sizeof(Fraction));
    self->size = absolute_size(context, font);
    tie_spaces(tokens);
    pango_font_description_set_absolute_size(smaller,
                                             self->size * shrink(self->size, FRACTION_SIZE));
    for (guint i = 0; i < tokens->len; i++) {
        const CwTexToken *token = &g_array_index(tokens, CwTexToken, i);
        gboolean in_fraction = open[CW_TEX_NUMERATOR] || open[CW_TEX_DENOMINATOR];

        if (token->kind == CW_TEX_OPEN || token->kind == CW_TEX_CLOSE)
            open[token->group] += token->kind == CW_TEX_OPEN ? 1 : G_MAXUINT;
        else
            run_add(in_fraction ? &halves[open[CW_TEX_DENOMINATOR] > 0] : &line, token, open,
                    self->size, theme);
        if (token->kind == CW_TEX_CLOSE && token->group == CW_TEX_DENOMINATOR)
            add_fraction(self, &line,
                         (Fraction){.halves = {run_take(&halves[0], context, smaller),
                                               run_take(&halves[1], context, smaller)}});
    }
    self->layout = run_take(&line, context, font);
    run_free(line);
    run_free(halves[0]);
    run_free(halves[1]);
    return self;
}

void cw_typeset_free(CwTypeset *self)
{
    for (guint i = 0; i < self->fractions->len; i++)
        for (int half = 0; half < 2; half++)
            g_object_unref(g_array_index(self->fractions, Fraction, i).halves[half]);
    g_array_unref(self->fractions);
    g_object_unref(self->layout);
    g_free(self);
}

PangoLayout *cw_typeset_layout(const CwTypeset *self)
{
    return self->layout;
}

static int baseline_at(PangoLayout *layout, int index)
{
    g_autoptr(PangoLayoutIter) iter = pango_layout_get_iter(layout);

    for (PangoLayoutLine *line = pango_layout_iter_get_line_readonly(iter);
         line->start_index + line->length <= index && pango_layout_iter_next_line(iter);)
        line = pango_layout_iter_get_line_readonly(iter);
    return pango_layout_iter_get_baseline(iter);
}

void cw_typeset_emit(const CwTypeset *self, const CwTypesetSink *sink, gpointer target)
{
    double thickness = MAX(self->size * 0.05, PANGO_SCALE * 0.8);
    double gap = self->size * FRACTION_GAP;

    sink->show(target, self->layout, 0, 0);
    for (guint i = 0; i < self->fractions->len; i++) {
        const Fraction *fraction = &g_array_index(self->fractions, Fraction, i);
        double axis = baseline_at(self->layout, fraction->index) - self->size * AXIS;
        PangoRectangle place;

        pango_layout_index_to_pos(self->layout, fraction->index, &place);
        double left = place.x + self->size * FRACTION_MARGIN;
        sink->rule(target, left / PANGO_SCALE, (axis - thickness / 2) / PANGO_SCALE,
                   (double)fraction->width / PANGO_SCALE, thickness / PANGO_SCALE);
        for (int half = 0; half < 2; half++) {
            const PangoRectangle *ink = &fraction->ink[half];
            int width = 0;

            pango_layout_get_size(fraction->halves[half], &width, NULL);
            sink->show(target, fraction->halves[half],
                       (left + (fraction->width - width) / 2.0) / PANGO_SCALE,
                       (axis - ink->y + (half ? gap : -gap - ink->height)) / PANGO_SCALE);
        }
    }
}

static void show_with_cairo(gpointer cr, PangoLayout *layout, double x, double y)
{
    cairo_move_to(cr, x, y);
    pango_cairo_show_layout(cr, layout);
    cairo_new_path(cr);
}

static void rule_with_cairo(gpointer cr, double x, double y, double width, double height)
{
    cairo_rectangle(cr, x, y, width, height);
    cairo_fill(cr);
}

void cw_typeset_paint(const CwTypeset *self, cairo_t *cr)
{
    cw_typeset_emit(self, &(CwTypesetSink){show_with_cairo, rule_with_cairo}, cr);
}

double cw_typeset_axis(const CwTypeset *self)
{
    return (pango_layout_get_baseline(self->layout) - self->size * AXIS) / PANGO_SCALE;
}
