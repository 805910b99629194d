#include "cw-element.h"

#include "cw-prose.h"
#include "cw-tex.h"

#include <math.h>

CwElement *cw_element_new(CwElementKind kind, CwContent *content)
{
    CwElement self = {.kind = kind,
                      .content = content,
                      .lines =
                          g_ptr_array_new_with_free_func((GDestroyNotify)cw_sized_figure_free)};

    return g_memdup2(&self, sizeof self);
}

CwElement *cw_element_new_title(const char *text)
{
    return cw_element_new(CW_ELEMENT_TITLE, cw_content_new_paragraph(CW_PARAGRAPH_TITLE, text));
}

CwElement *cw_element_new_prose(const char *label, const char *markdown)
{
    g_autoptr(CwContent) prose = cw_prose_new(markdown);

    if (cw_content_count(prose) == 0)
        return NULL;

    const CwParagraph *first = &cw_content_at(prose, 0)->paragraph;
    const char *joint = first->depth > 0 || first->is_centred ? "**\n\n" : "** ";
    char *source = label ? g_strconcat("**", label, joint, markdown, NULL) : g_strdup(markdown);
    CwElement *self =
        cw_element_new(CW_ELEMENT_WORDS, label ? cw_prose_new(source) : g_steal_pointer(&prose));

    self->markdown = source;
    return self;
}

void cw_element_free(CwElement *self)
{
    cw_content_unref(self->content);
    g_free(self->markdown);
    g_ptr_array_unref(self->lines);
    g_free(self);
}

GPtrArray *cw_elements_new(void)
{
    return g_ptr_array_new_with_free_func((GDestroyNotify)cw_element_free);
}

void cw_element_drop_paragraph(CwElement *self, const char *text)
{
    g_autoptr(CwContent) whole = self->content;
    CwContentBuilder *rest = cw_content_builder_new();

    for (guint i = 0; i < cw_content_count(whole); i++) {
        const CwContentBlock *block = cw_content_at(whole, i);

        if (block->kind != CW_CONTENT_PARAGRAPH || !g_str_equal(block->paragraph.text, text))
            cw_content_add_range(rest, whole, i, i + 1);
    }
    self->content = cw_content_builder_end(rest);
}

static CwContent *embolden(const CwContent *title)
{
    g_autoptr(GString) text = g_string_new(NULL);

    cw_tex_append_face(text, CW_TEX_BOLD);
    g_string_append(text, cw_content_at(title, 0)->paragraph.text);
    return cw_content_new_paragraph(CW_PARAGRAPH_TITLE, text->str);
}

void cw_element_set(CwElement *self, CwPainter *ruler, double width, double size)
{
    if (self->kind == CW_ELEMENT_ROOM) {
        cw_element_set_figure(self, cw_fit_answer_room(self->content, ruler, width, size));
        return;
    }

    g_autoptr(CwContent) bold = self->kind == CW_ELEMENT_TITLE ? embolden(self->content) : NULL;

    g_ptr_array_unref(self->lines);
    self->lines = cw_fit_lines(bold ? bold : self->content, ruler, width, size);
}

void cw_element_cut_short(CwElement *self, guint count)
{
    CwShape *last = cw_scene_shape(cw_element_line(self, count - 1)->scene, 0);
    g_autofree char *whole = last->text;
    g_autoptr(GString) text = g_string_new(NULL);

    last->text = g_strconcat(whole, "…", NULL);
    last->a.x = cw_element_line(self, count - 1)->box.left;
    last->align = 0;
    g_ptr_array_set_size(self->lines, (int)count);
    for (guint i = 0; i < count; i++)
        g_string_append_printf(text, "%s%s", i > 0 ? " " : "",
                               cw_scene_shape(cw_element_line(self, i)->scene, 0)->text);
    cw_content_unref(self->content);
    self->content = cw_content_new_paragraph(CW_PARAGRAPH_TITLE, text->str);
}

void cw_element_set_figure(CwElement *self, CwSizedFigure *figure)
{
    g_ptr_array_set_size(self->lines, 0);
    if (figure)
        g_ptr_array_add(self->lines, figure);
}

double cw_element_width(const CwElement *self)
{
    double width = 0;

    for (guint i = 0; i < self->lines->len; i++)
        width = fmax(width, cw_sized_figure_width(self->lines->pdata[i]));
    return width;
}

double cw_element_height(const CwElement *self)
{
    double height = 0;

    for (guint i = 0; i < self->lines->len; i++)
        height += cw_sized_figure_height(self->lines->pdata[i]);
    return height;
}
