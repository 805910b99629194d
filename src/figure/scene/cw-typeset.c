/* Each fraction is one placeholder character in the layout, with a shape attribute of its size, so
 * that Pango still breaks the lines. */
#include "cw-typeset.h"

#include "cw-math-spaces.h"
#include <hb-ot.h>

/* In units of the size of a formula's font */
#define AXIS 0.25
#define PAPER_LEADING 1.22
#define SCRIPT_SIZE 0.7
#define SCREEN_FRACTION_SIZE 0.76
#define SUBSCRIPT_RISE (-0.15)
#define SUPERSCRIPT_RISE 0.38
#define SCRIPT_SPACE 0.05
#define FRACTION_GAP 0.13
#define FRACTION_MARGIN 0.12

/* On screen, formulas are this much larger than the prose, to have its x-height. */
#define SCREEN_MAGNIFICATION 1.15

/* On screen, digits of fewer pixels than this come from a sturdier design. */
#define SMALL_ON_SCREEN 22

typedef struct {
    int index;
    PangoLayout *halves[2];
    PangoRectangle ink[2];
    int width;
} Fraction;

struct CwTypeset {
    PangoLayout *layout;
    GArray *fractions;
    double size; /* of formulas, in Pango units */
};

/* A layout in the making. */
typedef struct {
    GString *text;
    PangoAttrList *attributes;
} Run;

static Run run_new(void)
{
    return (Run){.text = g_string_new(NULL), .attributes = pango_attr_list_new()};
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

/* What is needed to set the tokens of one text. */
typedef struct {
    PangoContext *context;
    const CwTheme *theme;
    const GArray *tokens;
    double size;
    guint open[CW_TEX_DENOMINATOR + 1]; /* how many groups of each kind are open */
} Setter;

static gboolean in_script(const Setter *self)
{
    return self->open[CW_TEX_SUBSCRIPT] || self->open[CW_TEX_SUPERSCRIPT];
}

static gboolean in_fraction(const Setter *self)
{
    return self->open[CW_TEX_NUMERATOR] || self->open[CW_TEX_DENOMINATOR];
}

static int current_size(const Setter *self)
{
    double fraction = self->theme->on_screen ? SCREEN_FRACTION_SIZE : SCRIPT_SIZE;
    double factor = in_script(self) ? SCRIPT_SIZE : in_fraction(self) ? fraction : 1;

    return (int)(self->size * shrink(self->size, factor) + 0.5);
}

/* Unicode's mathematical italic form of a letter; any other character as it is. */
static gunichar math_italic(gunichar c)
{
    if (c == 'h')
        return U'ℎ';
    if (c == U'ε')
        return U'𝜀';
    if (c >= 'A' && c <= 'Z')
        return U'𝐴' + (c - 'A');
    return c >= 'a' && c <= 'z' ? U'𝑎' + (c - 'a') : c;
}

/* The room that a slanted letter needs before what is upright, in Pango units. */
static int italic_correction(const Setter *self, gunichar letter)
{
    g_autoptr(PangoFontDescription) description = pango_font_description_new();
    hb_codepoint_t glyph = 0;

    pango_font_description_set_family_static(description, CW_MATH_FONT);
    pango_font_description_set_absolute_size(description, current_size(self));

    g_autoptr(PangoFont) font = pango_context_load_font(self->context, description);
    hb_font_get_nominal_glyph(pango_font_get_hb_font(font), letter, &glyph);
    return hb_ot_math_get_glyph_italics_correction(pango_font_get_hb_font(font), glyph);
}

/* Sets the text from `start` on in a font of formulas. */
static void use_font(const Setter *self, Run *run, gsize start, const char *family)
{
    run_apply(run, start, pango_attr_family_new(family));
    run_apply(run, start, pango_attr_size_new_absolute(current_size(self)));
    run_apply(run, start, pango_attr_line_height_new_absolute(current_size(self)));
    run_apply(run, start, pango_attr_insert_hyphens_new(FALSE));
}

/* Leaves room at which no line breaks. */
static void add_kern(Run *run, int width)
{
    gsize start = run->text->len;
    PangoRectangle box = {.width = width};

    if (width <= 0)
        return;
    g_string_append(run->text, "\u2060");
    run_apply(run, start, pango_attr_family_new(CW_MATH_FONT));
    run_apply(run, start, pango_attr_shape_new(&(PangoRectangle){0}, &box));
}

static void decorate(const Setter *self, Run *run, gsize start)
{
    guint32 mark = cw_theme_rgb(self->theme, CW_INK_MARK);

    if (in_script(self))
        run_apply(run, start,
                  pango_attr_rise_new(
                      (int)(self->size *
                            (self->open[CW_TEX_SUBSCRIPT] ? SUBSCRIPT_RISE : SUPERSCRIPT_RISE))));
    if (self->open[CW_TEX_BAR])
        run_apply(run, start, pango_attr_overline_new(PANGO_OVERLINE_SINGLE));
    if (self->open[CW_TEX_MARK]) {
        run_apply(run, start, pango_attr_weight_new(PANGO_WEIGHT_BOLD));
        run_apply(run, start,
                  pango_attr_foreground_new(channel(mark, 16), channel(mark, 8), channel(mark, 0)));
    }
}

static const char *family_for(const Setter *self, const CwTexToken *token)
{
    /* Pango draws a bar at the ascent of the font, which is far above the digits of the Roman. */
    if (!g_ascii_isdigit(token->typeset[0]) || self->open[CW_TEX_BAR])
        return CW_MATH_FONT ", serif";
    gboolean is_reduced = in_script(self) || in_fraction(self);
    if (!self->theme->on_screen)
        return is_reduced ? CW_ROMAN_FONT(7) : CW_ROMAN_FONT(10);
    if (current_size(self) >= SMALL_ON_SCREEN * PANGO_SCALE)
        return CW_ROMAN_FONT(10);
    return is_reduced ? CW_ROMAN_FONT(7) : CW_ROMAN_FONT(8);
}

static void add_symbol(const Setter *self, Run *run, guint index)
{
    const CwTexToken *token = &g_array_index(self->tokens, CwTexToken, index);
    gsize start = run->text->len;
    gunichar character = g_utf8_get_char(token->typeset);
    gboolean has_subscript = index + 1 < self->tokens->len && token[1].kind == CW_TEX_OPEN &&
                             token[1].group == CW_TEX_SUBSCRIPT;

    g_string_append_unichar(run->text, math_italic(character));
    g_string_append(run->text, g_utf8_next_char(token->typeset));
    use_font(self, run, start, family_for(self, token));
    decorate(self, run, start);

    /* A joiner before a space must not be spaced too. */
    gsize last = (gsize)(g_utf8_prev_char(run->text->str + run->text->len) - run->text->str);
    if (cw_math_is_space(self->tokens, index))
        run_apply(run, last,
                  pango_attr_letter_spacing_new(
                      (int)(current_size(self) *
                            (cw_math_space_width(self->tokens, index) - CW_WORD_SPACE))));
    else if (token->kind == CW_TEX_VARIABLE && !has_subscript)
        add_kern(run, italic_correction(self, math_italic(character)));
    else if (!in_script(self))
        add_kern(run, (int)(self->size * cw_math_space_after(self->tokens, index)));
}

static void add_prose(const Setter *self, Run *run, const CwTexToken *token)
{
    gsize start = run->text->len;

    g_string_append(run->text, token->typeset);
    /* The Roman asks for lines of 1.4 times its size. */
    if (!self->theme->on_screen)
        run_apply(run, start,
                  pango_attr_line_height_new_absolute((int)(self->size * PAPER_LEADING)));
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

double cw_typeset_font_size(PangoContext *context, const PangoFontDescription *font)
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
    Setter setter = {.context = context, .theme = theme, .tokens = tokens};
    Run line = run_new();
    Run halves[2] = {run_new(), run_new()};

    self->fractions = g_array_new(FALSE, FALSE, sizeof(Fraction));
    self->size = setter.size =
        cw_typeset_font_size(context, font) * (theme->on_screen ? SCREEN_MAGNIFICATION : 1);
    cw_math_tie_spaces(tokens);
    for (guint i = 0; i < tokens->len; i++) {
        const CwTexToken *token = &g_array_index(tokens, CwTexToken, i);
        Run *run = in_fraction(&setter) ? &halves[setter.open[CW_TEX_DENOMINATOR] > 0] : &line;

        if (token->kind == CW_TEX_OPEN || token->kind == CW_TEX_CLOSE)
            setter.open[token->group] += token->kind == CW_TEX_OPEN ? 1 : G_MAXUINT;
        else if (token->kind == CW_TEX_PROSE)
            add_prose(&setter, run, token);
        else
            add_symbol(&setter, run, i);
        if (token->kind != CW_TEX_CLOSE)
            continue;
        if (token->group == CW_TEX_SUBSCRIPT || token->group == CW_TEX_SUPERSCRIPT)
            add_kern(run, (int)(self->size * SCRIPT_SPACE));
        else if (token->group == CW_TEX_DENOMINATOR)
            add_fraction(self, &line,
                         (Fraction){.halves = {run_take(&halves[0], context, font),
                                               run_take(&halves[1], context, font)}});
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
    cw_typeset_emit_at(self, 0, 0, sink, target);
}

void cw_typeset_emit_at(const CwTypeset *self, double x, double y, const CwTypesetSink *sink,
                        gpointer target)
{
    double thickness = MAX(self->size * 0.044, PANGO_SCALE * 0.8);
    double gap = self->size * FRACTION_GAP;

    sink->show(target, self->layout, x, y);
    for (guint i = 0; i < self->fractions->len; i++) {
        const Fraction *fraction = &g_array_index(self->fractions, Fraction, i);
        double axis =
            y * PANGO_SCALE + baseline_at(self->layout, fraction->index) - self->size * AXIS;
        PangoRectangle place;

        pango_layout_index_to_pos(self->layout, fraction->index, &place);
        double left = x * PANGO_SCALE + place.x + self->size * FRACTION_MARGIN;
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
    cw_typeset_emit(self, &(CwTypesetSink){.show = show_with_cairo, .rule = rule_with_cairo}, cr);
}

double cw_typeset_axis(const CwTypeset *self)
{
    return (pango_layout_get_baseline(self->layout) - self->size * AXIS) / PANGO_SCALE;
}
