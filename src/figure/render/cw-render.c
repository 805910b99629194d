#include "cw-render.h"

#include "cw-draw-bijection.h"
#include "cw-tex.h"
#include <glib/gi18n.h>
#include <math.h>

/* Where lines wrap when no width is given. */
#define NATURAL_WIDTH (CW_DOMINOES_PER_LINE * CW_DOMINO_PITCH + CW_UNIT)

/* The longest form, in ASCII characters, that a legend writes out. */
#define LEGEND_BRIEF 100

CwStyle cw_paragraph_style(CwParagraphRole role)
{
    static const CwStyle STYLES[] = {
        [CW_PARAGRAPH_PLAIN] = CW_STYLE_LABEL,      [CW_PARAGRAPH_TITLE] = CW_STYLE_TITLE,
        [CW_PARAGRAPH_REMARK] = CW_STYLE_CAPTION,   [CW_PARAGRAPH_RESULT] = CW_STYLE_LABEL,
        [CW_PARAGRAPH_STEPS] = CW_STYLE_PART_LABEL, [CW_PARAGRAPH_PROSE] = CW_STYLE_PROSE,
    };

    return STYLES[role];
}

/* The room under a paragraph, whose text has this size. */
static double gap_after(const CwParagraph *paragraph, double size)
{
    if (paragraph->sequel != CW_SEQUEL_NONE)
        return size * (paragraph->sequel == CW_SEQUEL_CLOSE ? CW_ITEM_GAP : CW_PARAGRAPH_GAP);
    if (paragraph->role == CW_PARAGRAPH_PROSE)
        return cw_tex_is_authored(paragraph->text) ? size : 2 * CW_EQUATION_GAP;
    return paragraph->role == CW_PARAGRAPH_STEPS ? CW_EQUATION_GAP : 0;
}

static void render_paragraph(const CwRenderer *self, const CwContentBlock *block)
{
    const CwParagraph *paragraph = &block->paragraph;
    CwStyle style = paragraph->role == CW_PARAGRAPH_RESULT ? cw_render_result_style(self)
                                                           : cw_paragraph_style(paragraph->role);
    CwIndent indent = {.depth = paragraph->depth,
                       .marker = paragraph->marker,
                       .is_centred = paragraph->is_centred};
    g_auto(GStrv) lines = g_strsplit(paragraph->text, "\n", 0);

    for (char **line = lines; *line; line++, indent.marker = NULL)
        if (paragraph->role == CW_PARAGRAPH_PROSE || indent.depth > 0)
            cw_flow_add_prose(self->flow, style, *line, indent);
        else
            cw_flow_add_text(self->flow, style, *line);
    cw_flow_skip(self->flow,
                 gap_after(paragraph, cw_style_info(style)->size * self->scene->text_scale));
}

static void render_legend(const CwRenderer *self, const CwContentBlock *block)
{
    g_autoptr(GArray) numbers = g_array_new(FALSE, FALSE, sizeof(guint));
    g_autoptr(GString) others = g_string_new(NULL);

    for (guint i = 0; i < self->scene->shapes->len; i++)
        if (cw_scene_shape(self->scene, i)->kind == CW_SHAPE_TEXT)
            cw_symbols_find(cw_scene_shape(self->scene, i)->text, numbers);
    for (guint i = 0; i < numbers->len; i++) {
        gboolean is_exact = FALSE;
        g_autofree char *definition = cw_symbols_define(
            block->legend, g_array_index(numbers, guint, i), LEGEND_BRIEF, &is_exact);
        g_autofree char *formula = g_strconcat("$", definition, "$", NULL);

        if (is_exact)
            cw_flow_add_text(self->flow, CW_STYLE_LABEL, formula);
        else
            g_string_append_printf(others, "%s%s", others->len ? ", " : "", formula);
    }
    if (others->len > 0) {
        g_autofree char *sentence = g_strdup_printf(
            _("Too long to write out, each the infinitesimal part of what it labels: %s."),
            others->str);

        cw_flow_add_text(self->flow, CW_STYLE_LABEL, sentence);
    }
}

CwScene *cw_render(const CwContent *content, CwPainter *ruler, CwFrame frame, gboolean *crowded)
{
    static void (*const RENDER[CW_N_CONTENT_KINDS])(const CwRenderer *, const CwContentBlock *) = {
        [CW_CONTENT_PARAGRAPH] = render_paragraph,    [CW_CONTENT_EQUATION] = cw_render_equation,
        [CW_CONTENT_POSITION] = cw_render_position,   [CW_CONTENT_TABLE] = cw_render_table,
        [CW_CONTENT_BIJECTION] = cw_render_bijection, [CW_CONTENT_ANSWER_ROOM] = cw_render_room,
        [CW_CONTENT_LEGEND] = render_legend,
    };
    CwScene *scene = cw_scene_new();
    double width = frame.width > 0 ? frame.width : NATURAL_WIDTH;
    g_autoptr(CwFlow) flow = cw_flow_new(scene, ruler, width);
    CwRenderer self = {.ruler = ruler,
                       .scene = scene,
                       .flow = flow,
                       .frame = frame,
                       .width = width,
                       .crowded = crowded};

    scene->text_scale = frame.text_scale;
    for (guint i = 0; i < cw_content_count(content); i++)
        RENDER[cw_content_at(content, i)->kind](&self, cw_content_at(content, i));
    return scene;
}

guint cw_render_count_per_line(const CwRenderer *self, double indent)
{
    double count =
        floor((self->width - indent + CW_DOMINO_PITCH - CW_DOMINO_WIDTH) / CW_DOMINO_PITCH);

    return (guint)CLAMP(count, 1, self->frame.width > 0 ? G_MAXINT : CW_DOMINOES_PER_LINE);
}

static double limit_for(double limit, const CwPosition *position)
{
    if (!position || !cw_position_has_dominoes(position))
        return limit;
    return fmin(limit > 0 ? limit : G_MAXDOUBLE, cw_draw_text_scale_for_spots(position));
}

double cw_render_text_limit(const CwContent *content)
{
    double limit = 0;

    for (guint i = 0; i < cw_content_count(content); i++) {
        const CwContentBlock *block = cw_content_at(content, i);

        if (block->kind == CW_CONTENT_POSITION && block->whole.dominoes)
            limit = limit_for(limit, block->whole.position);
        else if (block->kind == CW_CONTENT_TABLE)
            limit = limit_for(limit, block->table.position);
        else if (block->kind == CW_CONTENT_BIJECTION)
            limit =
                fmin(limit > 0 ? limit : G_MAXDOUBLE,
                     cw_draw_bijection_text_limit(block->bijection.position, block->bijection.way));
        else if (block->kind == CW_CONTENT_EQUATION && block->equation.as_dominoes)
            for (guint k = 0; k < block->equation.count; k++)
                limit = limit_for(limit, block->equation.items[k].picture.position);
    }
    return limit;
}
