#include "cw-column.h"

#include "cw-tex.h"
#include <math.h>

/* Between the lines of prose, in units of the font size. It is room for a fraction. */
#define LEADING 0.3
#define TITLE_LEADING 0.15

typedef struct {
    CwTypeset *text;
    CwTypeset *marker; /* may be NULL */
    PangoRectangle unwrapped;
    int indent;
    int gap; /* under it */
    gboolean is_centred;
} Paragraph;

struct CwColumn {
    GArray *paragraphs;
    double em;
    int width, baseline;
    int above, below; /* room for the fractions that reach out of the first and the last line */
};

static void clear_paragraph(gpointer data)
{
    Paragraph *paragraph = data;

    cw_typeset_free(paragraph->text);
    g_clear_pointer(&paragraph->marker, cw_typeset_free);
}

static int baseline_of(const CwTypeset *text)
{
    return PANGO_PIXELS(pango_layout_get_baseline(cw_typeset_layout(text)));
}

static void add_paragraph(CwColumn *self, PangoContext *context, const CwParagraph *source,
                          const CwTheme *theme)
{
    const PangoFontDescription *font = pango_context_get_font_description(context);
    gboolean is_prose = source->role == CW_PARAGRAPH_PROSE;
    double leading = is_prose ? LEADING : cw_tex_is_authored(source->text) ? TITLE_LEADING : 0;
    double gap = source->sequel == CW_SEQUEL_CLOSE ? CW_ITEM_GAP : CW_PARAGRAPH_GAP;
    Paragraph paragraph = {
        .text = cw_typeset_new(context, font, source->text, theme),
        .marker = source->marker ? cw_typeset_new(context, font, source->marker, theme) : NULL,
        .indent = (int)lround(self->em * CW_PROSE_INDENT * source->depth),
        .gap = source->sequel == CW_SEQUEL_NONE ? 0 : (int)lround(self->em * (LEADING + gap)),
        .is_centred = source->is_centred,
    };
    PangoLayout *layout = cw_typeset_layout(paragraph.text);
    PangoRectangle ink;

    pango_layout_set_wrap(layout, PANGO_WRAP_WORD_CHAR);
    pango_layout_set_spacing(layout, (int)lround(self->em * leading) * PANGO_SCALE);
    pango_layout_set_alignment(layout, source->is_centred ? PANGO_ALIGN_CENTER : PANGO_ALIGN_LEFT);
    pango_layout_get_pixel_extents(layout, &ink, &paragraph.unwrapped);
    if (leading > 0) {
        self->above = self->paragraphs->len == 0 ? MAX(-ink.y, 0) : self->above;
        self->below = MAX(ink.y + ink.height - paragraph.unwrapped.height, 0);
    }
    self->width = MAX(self->width, paragraph.indent + paragraph.unwrapped.width);
    if (is_prose)
        self->width = MIN(self->width, (int)(self->em * CW_PROSE_MEASURE));
    if (self->paragraphs->len == 0)
        self->baseline = self->above + baseline_of(paragraph.text);
    g_array_append_val(self->paragraphs, paragraph);
}

CwColumn *cw_column_new(PangoContext *context, const CwContent *content, const CwTheme *theme)
{
    CwColumn *self = g_new0(CwColumn, 1);

    self->paragraphs = g_array_new(FALSE, FALSE, sizeof(Paragraph));
    self->em =
        cw_typeset_font_size(context, pango_context_get_font_description(context)) / PANGO_SCALE;
    g_array_set_clear_func(self->paragraphs, clear_paragraph);
    for (guint i = 0; i < cw_content_count(content); i++)
        add_paragraph(self, context, &cw_content_at(content, i)->paragraph, theme);
    return self;
}

void cw_column_free(CwColumn *self)
{
    g_array_unref(self->paragraphs);
    g_free(self);
}

int cw_column_width(const CwColumn *self)
{
    return self->width;
}

int cw_column_baseline(const CwColumn *self)
{
    return self->baseline;
}

/* Wraps a paragraph in a column of this width, and returns its height. */
static int wrap(const Paragraph *paragraph, int width)
{
    PangoLayout *layout = cw_typeset_layout(paragraph->text);
    int room = MAX(width - paragraph->indent, 0);
    int height = 0;

    /* Changing the width sets the text again, so one that fits is left alone. */
    pango_layout_set_width(layout, room < paragraph->unwrapped.width ? room * PANGO_SCALE : -1);
    pango_layout_get_pixel_size(layout, NULL, &height);
    return MAX(height, paragraph->unwrapped.height);
}

int cw_column_height(CwColumn *self, int width)
{
    int height = self->above + self->below;

    for (guint i = 0; i < self->paragraphs->len; i++) {
        const Paragraph *paragraph = &g_array_index(self->paragraphs, Paragraph, i);

        height +=
            (width < 0 ? paragraph->unwrapped.height : wrap(paragraph, width)) + paragraph->gap;
    }
    return height;
}

void cw_column_emit(CwColumn *self, int width, int top, const CwTypesetSink *sink, gpointer target)
{
    top += self->above;
    for (guint i = 0; i < self->paragraphs->len; i++) {
        const Paragraph *paragraph = &g_array_index(self->paragraphs, Paragraph, i);
        int height = wrap(paragraph, width);
        int spare = MAX(width - paragraph->indent - paragraph->unwrapped.width, 0);
        int left = paragraph->indent + (paragraph->is_centred ? spare / 2 : 0);

        if (paragraph->marker) {
            int marker_width = 0;

            pango_layout_get_pixel_size(cw_typeset_layout(paragraph->marker), &marker_width, NULL);
            cw_typeset_emit(paragraph->marker,
                            round(paragraph->indent - self->em * CW_MARKER_GAP - marker_width),
                            top + baseline_of(paragraph->text) - baseline_of(paragraph->marker),
                            sink, target);
        }
        cw_typeset_emit(paragraph->text, left, top, sink, target);
        top += height + paragraph->gap;
    }
}
