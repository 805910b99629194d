#include "cw-text-box.h"

#include <hb-ot.h>

#define FRACTION_MARGIN 0.12 /* in units of the font size */

/* On screen, digits of fewer pixels than this come from a sturdier design. */
#define SMALL_ON_SCREEN 22

typedef struct {
    CwTextBox *box; /* NULL for a rule */
    double x, y;    /* of the start of its baseline, or of the top left of a rule */
    double width, height;
} Piece;

static void clear_piece(gpointer data)
{
    g_clear_pointer(&((Piece *)data)->box, cw_text_box_free);
}

static void free_inset(gpointer data)
{
    g_array_unref(((CwInset *)data)->pieces);
    g_free(data);
}

CwTextBox *cw_text_box_new(void)
{
    CwTextBox self = {.text = g_string_new(NULL),
                      .attributes = pango_attr_list_new(),
                      .insets = g_ptr_array_new_with_free_func(free_inset)};

    return g_memdup2(&self, sizeof self);
}

void cw_text_box_free(CwTextBox *self)
{
    g_clear_object(&self->layout);
    g_ptr_array_unref(self->insets);
    pango_attr_list_unref(self->attributes);
    g_string_free(self->text, TRUE);
    g_free(self);
}

/* pango_attr_list_change() would join the two as well, but it searches the whole list. */
void cw_text_box_apply(CwTextBox *self, gsize start, PangoAttribute *attribute)
{
    PangoAttribute **latest = &self->latest[attribute->klass->type];

    if (*latest && (*latest)->end_index == start && pango_attribute_equal(*latest, attribute)) {
        pango_attribute_destroy(attribute);
    } else {
        attribute->start_index = (guint)start;
        pango_attr_list_insert(self->attributes, attribute);
        *latest = attribute;
    }
    (*latest)->end_index = (guint)self->text->len;
}

void cw_text_box_use_font(CwTextBox *self, gsize start, const char *family, int size)
{
    cw_text_box_apply(self, start, pango_attr_family_new(family));
    cw_text_box_apply(self, start, pango_attr_size_new_absolute(size));
    cw_text_box_apply(self, start, pango_attr_line_height_new_absolute(size));
    cw_text_box_apply(self, start, pango_attr_insert_hyphens_new(FALSE));
}

/* Carries an attribute on over what has been added since `start`. Pango takes a time that grows
 * with the square of their number. */
static void carry_on(CwTextBox *self, gsize start, PangoAttrType type)
{
    if (self->latest[type] && self->latest[type]->end_index == start)
        self->latest[type]->end_index = (guint)self->text->len;
}

/* Adds a character that is hidden by its shape. */
static void add_shape(CwTextBox *self, const char *character, PangoAttribute *shape)
{
    gsize start = self->text->len;

    g_string_append(self->text, character);
    cw_text_box_apply(self, start, shape);
    carry_on(self, start, PANGO_ATTR_ABSOLUTE_SIZE);
    carry_on(self, start, PANGO_ATTR_INSERT_HYPHENS);
}

void cw_text_box_add_room(CwTextBox *self, int width, gboolean may_break)
{
    gsize start = self->text->len;

    add_shape(self, may_break ? " " : "\u2060",
              pango_attr_shape_new(&(PangoRectangle){0}, &(PangoRectangle){.width = width}));
    cw_text_box_apply(self, start, pango_attr_family_new(CW_SYMBOL_FONT));
}

static PangoRectangle rectangle_of(const CwInset *inset, double overhang)
{
    int height = (int)MAX(inset->height - overhang, 0);

    return (PangoRectangle){.y = -height,
                            .width = (int)inset->width,
                            .height = height + (int)MAX(inset->depth - overhang, 0)};
}

void cw_text_box_add_inset(CwTextBox *self, CwInset *inset, double overhang)
{
    PangoRectangle ink = rectangle_of(inset, 0);
    PangoRectangle claimed = rectangle_of(inset, overhang);

    /* It breaks lines as a digit does. */
    add_shape(self, "0", pango_attr_shape_new_with_data(&ink, &claimed, inset, NULL, NULL));
    g_ptr_array_add(self->insets, inset);
}

void cw_text_box_finish(CwTextBox *self, const CwTypeface *typeface)
{
    self->layout = pango_layout_new(typeface->context);
    pango_layout_set_font_description(self->layout, typeface->font);
    pango_layout_set_text(self->layout, self->text->str, (int)self->text->len);
    pango_layout_set_attributes(self->layout, self->attributes);
}

CwTextBox *cw_text_box_measure(CwTextBox *self, const CwTypeface *typeface)
{
    PangoRectangle ink;
    PangoRectangle logical;

    cw_text_box_finish(self, typeface);
    pango_layout_get_extents(self->layout, &ink, &logical);
    self->width = logical.width;
    self->height = ink.height > 0 ? pango_layout_get_baseline(self->layout) - ink.y : 0;
    self->depth = ink.height - self->height;
    return self;
}

static const CwInset *inset_of(const PangoLayoutRun *run)
{
    for (const GSList *link = run ? run->item->analysis.extra_attrs : NULL; link; link = link->next)
        if (((const PangoAttribute *)link->data)->klass->type == PANGO_ATTR_SHAPE)
            return ((const PangoAttrShape *)link->data)->data;
    return NULL;
}

/* Recurses as deep as insets nest, which CW_MAX_MATH_DEPTH bounds. */
void cw_text_box_emit(const CwTextBox *self, double x, double y, const CwTypesetSink *sink,
                      gpointer target)
{
    sink->show(target, self->layout, x, y);
    if (self->insets->len == 0)
        return;

    g_autoptr(PangoLayoutIter) iter = pango_layout_get_iter(self->layout);
    do {
        const CwInset *inset = inset_of(pango_layout_iter_get_run_readonly(iter));
        PangoRectangle place;

        if (inset)
            pango_layout_iter_get_run_extents(iter, NULL, &place);
        for (guint i = 0; inset && i < inset->pieces->len; i++) {
            const Piece *piece = &g_array_index(inset->pieces, Piece, i);
            double left = x + (place.x + piece->x) / PANGO_SCALE;
            double top = y + (pango_layout_iter_get_baseline(iter) + piece->y -
                              (piece->box ? pango_layout_get_baseline(piece->box->layout) : 0)) /
                                 PANGO_SCALE;

            if (piece->box)
                cw_text_box_emit(piece->box, left, top, sink, target);
            else
                sink->rule(target, left, top, piece->width / PANGO_SCALE,
                           piece->height / PANGO_SCALE);
        }
    } while (pango_layout_iter_next_run(iter));
}

CwInset *cw_inset_new(void)
{
    CwInset *self = g_new0(CwInset, 1);

    self->pieces = g_array_new(FALSE, FALSE, sizeof(Piece));
    g_array_set_clear_func(self->pieces, clear_piece);
    return self;
}

static void add_piece(CwInset *self, Piece piece, double top, double bottom)
{
    g_array_append_val(self->pieces, piece);
    self->width = MAX(self->width, piece.x + piece.width);
    self->height = MAX(self->height, -top);
    self->depth = MAX(self->depth, bottom);
}

void cw_inset_add_box(CwInset *self, CwTextBox *box, double x, double y)
{
    add_piece(self, (Piece){.box = box, .x = x, .y = y, .width = box->width}, y - box->height,
              y + box->depth);
}

void cw_inset_add_rule(CwInset *self, double x, double top, double width, double height)
{
    add_piece(self, (Piece){.x = x, .y = top, .width = width, .height = height}, top, top + height);
}

CwInset *cw_inset_new_fraction(CwTextBox *numerator, CwTextBox *denominator, CwFractionShape shape)
{
    CwInset *self = cw_inset_new();
    double width = MAX(numerator->width, denominator->width);
    double margin = shape.size * FRACTION_MARGIN;
    double axis = shape.size * CW_MATH_AXIS;
    double thickness = cw_rule_thickness(shape.size);

    cw_inset_add_rule(self, margin, -axis - thickness / 2, width, thickness);
    cw_inset_add_box(self, numerator, margin + (width - numerator->width) / 2,
                     -MAX(shape.up, axis + shape.gap + numerator->depth));
    cw_inset_add_box(self, denominator, margin + (width - denominator->width) / 2,
                     MAX(shape.down, denominator->height + shape.gap - axis));
    self->width = width + 2 * margin;
    return self;
}

double cw_rule_thickness(double size)
{
    return MAX(size * 0.044, PANGO_SCALE * 0.8);
}

int cw_typeface_reduce(const CwTypeface *self, double factor)
{
    return (int)(self->size * MIN(MAX(factor, CW_LEAST_TEXT * PANGO_SCALE / self->size), 1) + 0.5);
}

const char *cw_typeface_roman(const CwTypeface *self, int size, gboolean is_reduced)
{
    if (!self->theme->on_screen)
        return is_reduced ? CW_ROMAN_FONT(7) : CW_ROMAN_FONT(10);
    if (size >= SMALL_ON_SCREEN * PANGO_SCALE)
        return CW_ROMAN_FONT(10);
    return is_reduced ? CW_ROMAN_FONT(7) : CW_ROMAN_FONT(8);
}

int cw_typeface_italic_correction(const CwTypeface *self, gunichar letter, int size)
{
    g_autoptr(PangoFontDescription) description = pango_font_description_new();
    hb_codepoint_t glyph = 0;

    pango_font_description_set_family_static(description, CW_MATH_FONT);
    pango_font_description_set_absolute_size(description, size);

    g_autoptr(PangoFont) font = pango_context_load_font(self->context, description);
    hb_font_get_nominal_glyph(pango_font_get_hb_font(font), letter, &glyph);
    return hb_ot_math_get_glyph_italics_correction(pango_font_get_hb_font(font), glyph);
}

gunichar cw_math_italic(gunichar c)
{
    /* These follow omega in Unicode's italics, in this order. */
    static const gunichar VARIANTS[] = U"∂ϵϑϰϕϱ";

    if (c == 'h')
        return U'ℎ';
    if (c >= 'A' && c <= 'Z')
        return U'𝐴' + (c - 'A');
    if (c >= 'a' && c <= 'z')
        return U'𝑎' + (c - 'a');
    for (guint i = 0; VARIANTS[i]; i++)
        if (VARIANTS[i] == c)
            return U'𝜕' + i;
    return c >= U'α' && c <= U'ω' ? U'𝛼' + (c - U'α') : c;
}
