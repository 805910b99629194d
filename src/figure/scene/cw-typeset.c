#include "cw-typeset.h"

#include "cw-math-spaces.h"
#include "cw-text-box.h"

/* In units of the size of a formula's font */
#define PAPER_LEADING 1.22
#define EMPHASIS_CORRECTION 0.07 /* slanted words lean into the space after them */
#define SUBSCRIPT_RISE (-0.15)
#define SUPERSCRIPT_RISE 0.38

/* On screen, formulas are this much larger than the prose, to have its x-height. */
#define SCREEN_MAGNIFICATION 1.15

struct CwTypeset {
    CwTextBox *box;
    double size;    /* of formulas, in Pango units */
    char *source;   /* the text that was set */
    GArray *starts; /* of CwLineStart, in order */
};

static guint16 channel(guint32 rgb, guint shift)
{
    return (guint16)((rgb >> shift & 0xFF) * 0x101);
}

/* What is needed to set the tokens of one text. */
typedef struct {
    CwTypeface typeface;
    const GArray *tokens;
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
    double fraction = self->typeface.theme->on_screen ? CW_SCREEN_FRACTION_SIZE : CW_SCRIPT_SIZE;

    return cw_typeface_reduce(&self->typeface, in_script(self)     ? CW_SCRIPT_SIZE
                                               : in_fraction(self) ? fraction
                                                                   : 1);
}

static void add_kern(CwTextBox *box, int width)
{
    if (width > 0)
        cw_text_box_add_room(box, width, FALSE);
}

static void decorate(const Setter *self, CwTextBox *box, gsize start)
{
    guint32 mark = cw_theme_rgb(self->typeface.theme, CW_INK_MARK);

    if (in_script(self))
        cw_text_box_apply(
            box, start,
            pango_attr_rise_new(
                (int)(self->typeface.size *
                      (self->open[CW_TEX_SUBSCRIPT] ? SUBSCRIPT_RISE : SUPERSCRIPT_RISE))));
    if (self->open[CW_TEX_BAR])
        cw_text_box_apply(box, start, pango_attr_overline_new(PANGO_OVERLINE_SINGLE));
    if (self->open[CW_TEX_MARK]) {
        cw_text_box_apply(box, start, pango_attr_weight_new(PANGO_WEIGHT_BOLD));
        cw_text_box_apply(
            box, start,
            pango_attr_foreground_new(channel(mark, 16), channel(mark, 8), channel(mark, 0)));
    }
}

static const char *family_for(const Setter *self, const CwTexToken *token)
{
    /* Pango draws a bar at the ascent of the font, which is far above the digits of the Roman. */
    if (!g_ascii_isdigit(token->typeset[0]) || self->open[CW_TEX_BAR])
        return CW_SYMBOL_FONT;
    return cw_typeface_roman(&self->typeface, current_size(self),
                             in_script(self) || in_fraction(self));
}

static void add_symbol(const Setter *self, CwTextBox *box, guint index)
{
    const CwTexToken *token = &g_array_index(self->tokens, CwTexToken, index);
    gsize start = box->text->len;
    gunichar character = g_utf8_get_char(token->typeset);
    gboolean has_subscript = index + 1 < self->tokens->len && token[1].kind == CW_TEX_OPEN &&
                             token[1].group == CW_TEX_SUBSCRIPT;

    g_string_append_unichar(box->text, cw_math_italic(character));
    g_string_append(box->text, g_utf8_next_char(token->typeset));
    cw_text_box_use_font(box, start, family_for(self, token), current_size(self));
    decorate(self, box, start);

    /* A joiner before a space must not be spaced too. */
    gsize last = (gsize)(g_utf8_prev_char(box->text->str + box->text->len) - box->text->str);
    if (cw_math_is_space(self->tokens, index))
        cw_text_box_apply(box, last,
                          pango_attr_letter_spacing_new(
                              (int)(current_size(self) *
                                    (cw_math_space_width(self->tokens, index) - CW_WORD_SPACE))));
    else if (token->kind == CW_TEX_VARIABLE && !has_subscript)
        add_kern(box, cw_typeface_italic_correction(&self->typeface, cw_math_italic(character),
                                                    current_size(self)));
    else if (!in_script(self))
        add_kern(box, (int)(self->typeface.size * cw_math_space_after(self->tokens, index)));
}

static void add_prose(const Setter *self, CwTextBox *box, guint index)
{
    const CwTexToken *token = &g_array_index(self->tokens, CwTexToken, index);
    gsize start = box->text->len;

    /* The no-break space of the Roman is half as wide again as its space. */
    g_string_append(box->text,
                    !self->typeface.theme->on_screen && g_str_equal(token->typeset, "\u00A0")
                        ? " \u2060"
                        : token->typeset);
    if (token->face & CW_TEX_ITALIC)
        cw_text_box_apply(box, start, pango_attr_style_new(PANGO_STYLE_ITALIC));
    if (token->face & CW_TEX_BOLD)
        cw_text_box_apply(box, start, pango_attr_weight_new(PANGO_WEIGHT_BOLD));
    if (token->face & CW_TEX_CODE)
        cw_text_box_apply(box, start, pango_attr_family_new(CW_TYPEWRITER_FONT));
    if (token->face & CW_TEX_CODE && self->typeface.theme->on_screen) {
        cw_text_box_apply(box, start, pango_attr_size_new_absolute(current_size(self)));
        cw_text_box_apply(box, start, pango_attr_line_height_new_absolute(current_size(self)));
    }
    /* The Roman asks for lines of 1.4 times its size. */
    if (!self->typeface.theme->on_screen)
        cw_text_box_apply(
            box, start,
            pango_attr_line_height_new_absolute((int)(self->typeface.size * PAPER_LEADING)));
    if (token->face & CW_TEX_ITALIC && index + 1 < self->tokens->len &&
        !(token[1].face & CW_TEX_ITALIC) && *token[1].typeset == ' ')
        add_kern(box, (int)(self->typeface.size * EMPHASIS_CORRECTION));
}

/* An isolate keeps a formula left to right among words that run the other way. */
static void add_formula(CwTypeset *self, const Setter *setter, const CwTexToken *token,
                        gboolean is_isolated)
{
    g_autoptr(CwMath) math = cw_tex_read_math(self->source, token);

    if (is_isolated)
        g_string_append_unichar(self->box->text, 0x2066);
    cw_text_box_add_math(self->box, &setter->typeface, math, token->source + 1, self->starts);
    if (is_isolated)
        g_string_append_unichar(self->box->text, 0x2069);
}

static gboolean has_right_to_left(const char *text)
{
    for (; *text; text = g_utf8_next_char(text))
        if (hb_script_get_horizontal_direction(hb_unicode_script(
                hb_unicode_funcs_get_default(), g_utf8_get_char(text))) == HB_DIRECTION_RTL)
            return TRUE;
    return FALSE;
}

/* Takes the halves, and puts new ones in their place. */
static void add_fraction(const Setter *self, CwTextBox *line, CwTextBox *halves[2])
{
    double size = self->typeface.size;
    CwFractionShape shape = {
        .size = size, .gap = size * CW_FRACTION_GAP, .up = -size, .down = -size};
    CwInset *fraction =
        cw_inset_new_fraction(cw_text_box_measure(halves[0], &self->typeface),
                              cw_text_box_measure(halves[1], &self->typeface), shape);
    int axis = (int)(size * CW_MATH_AXIS);

    /* It claims as much room outside each half as lies between that and the axis. */
    fraction->height = halves[0]->height + halves[0]->depth + 2 * (int)shape.gap + axis;
    fraction->depth = halves[1]->height + halves[1]->depth + 2 * (int)shape.gap - axis;
    cw_text_box_add_inset(line, fraction, 0);
    halves[0] = cw_text_box_new();
    halves[1] = cw_text_box_new();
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
    double size =
        cw_typeset_font_size(context, font) * (theme->on_screen ? SCREEN_MAGNIFICATION : 1);
    Setter setter = {.typeface = {.context = context, .font = font, .theme = theme, .size = size},
                     .tokens = tokens};
    CwTextBox *halves[2] = {cw_text_box_new(), cw_text_box_new()};
    gboolean isolates = cw_tex_is_authored(text) && has_right_to_left(text);

    *self = (CwTypeset){.box = cw_text_box_new(),
                        .size = size,
                        .source = g_strdup(text),
                        .starts = g_array_new(FALSE, FALSE, sizeof(CwLineStart))};
    cw_math_tie_spaces(tokens);
    for (guint i = 0; i < tokens->len; i++) {
        const CwTexToken *token = &g_array_index(tokens, CwTexToken, i);
        CwTextBox *box =
            in_fraction(&setter) ? halves[setter.open[CW_TEX_DENOMINATOR] > 0] : self->box;

        if (token->source > 0 && i > 0)
            g_array_append_vals(
                self->starts,
                &((CwLineStart){.index = self->box->text->len, .source = token->source}), 1);
        if (token->kind == CW_TEX_OPEN || token->kind == CW_TEX_CLOSE)
            setter.open[token->group] += token->kind == CW_TEX_OPEN ? 1 : G_MAXUINT;
        else if (token->kind == CW_TEX_PROSE)
            add_prose(&setter, box, i);
        else if (token->kind == CW_TEX_FORMULA)
            add_formula(self, &setter, token, isolates);
        else
            add_symbol(&setter, box, i);
        if (token->kind != CW_TEX_CLOSE)
            continue;
        if (token->group == CW_TEX_SUBSCRIPT || token->group == CW_TEX_SUPERSCRIPT)
            add_kern(box, (int)(size * CW_SCRIPT_SPACE));
        else if (token->group == CW_TEX_DENOMINATOR)
            add_fraction(&setter, self->box, halves);
    }
    cw_text_box_finish(self->box, &setter.typeface);
    cw_text_box_free(halves[0]);
    cw_text_box_free(halves[1]);
    return self;
}

void cw_typeset_free(CwTypeset *self)
{
    cw_text_box_free(self->box);
    g_array_unref(self->starts);
    g_free(self->source);
    g_free(self);
}

PangoLayout *cw_typeset_layout(const CwTypeset *self)
{
    return self->box->layout;
}

GPtrArray *cw_typeset_wrap(CwTypeset *self, double width)
{
    g_autoptr(PangoLayout) layout = pango_layout_copy(self->box->layout);
    g_autoptr(GArray) cuts = g_array_new(FALSE, FALSE, sizeof(gsize));
    const CwLineStart *starts = (const CwLineStart *)self->starts->data;
    guint next = 0;

    pango_layout_set_wrap(layout, PANGO_WRAP_WORD_CHAR);
    pango_layout_set_width(layout, pango_units_from_double(MAX(width, 1)));
    for (const GSList *link = pango_layout_get_lines_readonly(layout)->next; link;
         link = link->next) {
        gsize index = (gsize)((const PangoLayoutLine *)link->data)->start_index;
        guint first = next;

        /* A line that would start inside a group starts before it if it can, or else after it. */
        if (next > 0 && starts[next - 1].index >= index)
            continue;
        while (next < self->starts->len && starts[next].index <= index)
            next++;
        if (next > first || next++ < self->starts->len)
            g_array_append_vals(cuts, &starts[next - 1].source, 1);
        else
            break;
    }
    return cw_tex_cut(self->source, cuts);
}

void cw_typeset_emit(const CwTypeset *self, double x, double y, const CwTypesetSink *sink,
                     gpointer target)
{
    cw_text_box_emit(self->box, x, y, sink, target);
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
    cw_typeset_emit(self, 0, 0, &(CwTypesetSink){.show = show_with_cairo, .rule = rule_with_cairo},
                    cr);
}

double cw_typeset_axis(const CwTypeset *self)
{
    return (pango_layout_get_baseline(self->box->layout) - self->size * CW_MATH_AXIS) / PANGO_SCALE;
}
