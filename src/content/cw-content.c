#include "cw-content.h"

#include "cw-error.h"

typedef struct {
    gpointer data;
    GDestroyNotify destroy;
} Kept;

struct CwContent {
    GArray *blocks;
    GArray *kept;
    CwOmissions omissions;
    const char *notation;
};

struct CwContentBuilder {
    CwContent content;
    GArray *items; /* of the equation that is being made */
};

CwOmissions cw_omission_for(const GError *error)
{
    if (!error)
        return 0;
    return error->code == CW_ERROR_LIMIT ? CW_OMITS_PAST_LIMIT : CW_OMITS_VALUES;
}

CwContent *cw_content_ref(CwContent *self)
{
    return g_atomic_rc_box_acquire(self);
}

static void clear(gpointer data)
{
    CwContent *self = data;

    for (guint i = 0; i < self->kept->len; i++) {
        Kept kept = g_array_index(self->kept, Kept, i);

        kept.destroy(kept.data);
    }
    g_array_unref(self->kept);
    g_array_unref(self->blocks);
}

void cw_content_unref(CwContent *self)
{
    g_atomic_rc_box_release_full(self, clear);
}

guint cw_content_count(const CwContent *self)
{
    return self->blocks->len;
}

const CwContentBlock *cw_content_at(const CwContent *self, guint index)
{
    return &g_array_index(self->blocks, CwContentBlock, index);
}

guint cw_content_count_opening_paragraphs(const CwContent *self)
{
    guint count = 0;

    while (count < self->blocks->len && cw_content_at(self, count)->kind == CW_CONTENT_PARAGRAPH)
        count++;
    return count;
}

CwOmissions cw_content_omissions(const CwContent *self)
{
    return self->omissions;
}

const char *cw_content_notation(const CwContent *self)
{
    return self->notation;
}

CwContent *cw_content_new_one(CwContentBlock block)
{
    CwContentBuilder *builder = cw_content_builder_new();

    cw_content_add(builder, block);
    return cw_content_builder_end(builder);
}

CwContent *cw_content_new_paragraph(CwParagraphRole role, const char *text)
{
    CwContentBuilder *builder = cw_content_builder_new();

    cw_content_add_paragraph(builder, role, text);
    return cw_content_builder_end(builder);
}

CwContentBuilder *cw_content_builder_new(void)
{
    CwContentBuilder self = {
        .content = {.blocks = g_array_new(FALSE, FALSE, sizeof(CwContentBlock)),
                    .kept = g_array_new(FALSE, FALSE, sizeof(Kept))},
        .items = g_array_new(FALSE, FALSE, sizeof(CwEquationItem)),
    };

    return g_memdup2(&self, sizeof self);
}

CwContent *cw_content_builder_end(CwContentBuilder *self)
{
    CwContent *content = g_atomic_rc_box_dup(sizeof *content, &self->content);

    g_array_unref(self->items);
    g_free(self);
    return content;
}

gpointer cw_content_keep(CwContentBuilder *self, gpointer data, GDestroyNotify destroy)
{
    Kept kept = {.data = data, .destroy = destroy};

    if (data)
        g_array_append_val(self->content.kept, kept);
    return data;
}

void cw_content_add(CwContentBuilder *self, CwContentBlock block)
{
    g_array_append_val(self->content.blocks, block);
}

void cw_content_add_range(CwContentBuilder *self, CwContent *other, guint first, guint end)
{
    cw_content_keep(self, cw_content_ref(other), (GDestroyNotify)cw_content_unref);
    for (guint i = first; i < end; i++)
        cw_content_add(self, *cw_content_at(other, i));
    cw_content_omit(self, other->omissions);
}

void cw_content_omit(CwContentBuilder *self, CwOmissions omissions)
{
    self->content.omissions |= omissions;
}

void cw_content_set_notation(CwContentBuilder *self, char *notation)
{
    self->content.notation = cw_content_keep_text(self, notation);
}

void cw_content_add_paragraph(CwContentBuilder *self, CwParagraphRole role, const char *text)
{
    CwParagraph paragraph = {.role = role, .text = cw_content_keep_text(self, g_strdup(text))};

    cw_content_add(self, (CwContentBlock){.kind = CW_CONTENT_PARAGRAPH, .paragraph = paragraph});
}

void cw_content_add_item(CwContentBuilder *self, CwEquationItem item)
{
    g_array_append_val(self->items, item);
}

void cw_content_end_equation(CwContentBuilder *self, const char *result, gboolean as_dominoes)
{
    CwEquation equation = {.count = self->items->len, .result = result, .as_dominoes = as_dominoes};

    equation.items = cw_content_keep(self, g_array_steal(self->items, NULL), g_free);
    cw_content_add(self, (CwContentBlock){.kind = CW_CONTENT_EQUATION, .equation = equation});
}
