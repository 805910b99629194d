/* The values of branches. Each goes to the right of the stem of its first edge, as its number goes
 * to the left: at that height there is nothing but other stems and their numbers. */
#include "cw-draw.h"

/* At a text_scale of 1 */
#define GAP 9.0
#define LINE_HEIGHT 20.0
#define FRACTION_HEIGHT 33.0

#define DROP 0.27 /* from the top of its edge, in levels */

static gboolean has_label(const CwPosition *position, const CwTree *tree, guint edge)
{
    return cw_ruleset_splits_at(position->rules.set, tree->parent[edge]);
}

/* A value that is not known is written as nothing. */
static char *write_value(const CwDrawContext *context, const CwPosition *position, CwPlace edge)
{
    const char *value = cw_context_value(context, cw_position_branch(position, edge));

    return g_strconcat("$", value ? value : "", "$", NULL);
}

static void add_note(CwScene *scene, const CwLayout *layout, const CwDrawContext *context,
                     CwPoint near, guint number, CwSpan branch)
{
    const char *value = cw_context_value(context, branch);
    g_auto(CwSubject) whole = cw_subject_of(layout->position);
    g_auto(CwSubject) component = cw_subject_component(&whole, branch.component);
    g_autofree char *text =
        g_strdup_printf("$T_{%s%u} = %s$", component.prefix, number, value ? value : "\\ldots");

    cw_draw_note(scene, scene, context, near, text);
}

static double gap_for(const CwScene *scene)
{
    return MAX(GAP, 4 * scene->text_scale);
}

/* What a label needs of a column besides its own width. */
static double margin_for(const CwScene *scene, const CwDrawContext *context,
                         const CwPosition *position)
{
    return gap_for(scene) + (context->numbers
                                 ? cw_draw_pitch_for_numbers(position, scene->text_scale) + 2
                                 : gap_for(scene));
}

double cw_draw_pitch_for_values(const CwScene *scene, const CwPosition *position,
                                const CwDrawContext *context)
{
    double pitch = 0;
    double margin = margin_for(scene, context, position);

    for (guint c = 0; c < position->count; c++) {
        const CwTree *tree = cw_position_tree(position, c);

        /* An edge on the rightmost path has nothing to its right. */
        for (guint k = 1; k <= tree->length; k++)
            if (has_label(position, tree, k) && tree->last[k] < tree->length) {
                g_autofree char *text = write_value(context, position, (CwPlace){c, k});

                pitch = MAX(pitch,
                            margin + cw_context_width(context, scene, CW_STYLE_BRANCH_VALUE, text));
            }
    }
    return pitch;
}

double cw_draw_unit_for_values(const CwScene *scene)
{
    return FRACTION_HEIGHT * scene->text_scale / CW_STEM;
}

/* FALSE if it has no room. Where a fraction is too tall, it is written on one line. */
static gboolean draw_label(CwScene *scene, const CwLayout *layout, const CwDrawContext *context,
                           CwPlace edge, double room)
{
    CwPoint top = cw_layout_point(layout, edge);
    CwPoint at = {top.x + gap_for(scene), top.y + DROP * layout->unit};
    double height = CW_STEM * layout->unit / scene->text_scale;

    if (height < LINE_HEIGHT || room < LINE_HEIGHT * scene->text_scale / 2)
        return FALSE;

    g_autofree char *value = write_value(context, layout->position, edge);
    g_autofree char *text =
        height < FRACTION_HEIGHT ? cw_flatten_fractions(value) : g_strdup(value);
    double width = cw_context_width(context, scene, CW_STYLE_BRANCH_VALUE, text);

    if (width > room + 0.01)
        return FALSE;

    CwShape *label = cw_scene_add_text(scene, CW_STYLE_BRANCH_VALUE, at, 0, "%s", text);
    label->width = width;
    label->target = (CwTarget){.kind = CW_TARGET_BRANCH, .place = edge};
    return TRUE;
}

/* Edges are taken from the right, so `neighbours`, by depth, has the x of the next stem that way.
 * Returns whether the edge that is pointed at needs a note in place of its label. */
static gboolean draw_tree(CwScene *scene, const CwLayout *layout, const CwDrawContext *context,
                          guint c, double margin)
{
    const CwTree *tree = cw_position_tree(layout->position, c);
    g_autofree double *neighbours = g_new(double, tree->length + 1);
    gboolean is_last = c + 1 == layout->position->count;
    gboolean needs_note = FALSE;

    for (guint depth = 0; depth <= tree->length; depth++)
        neighbours[depth] = is_last ? G_MAXDOUBLE : layout->boxes[c + 1].left;
    for (guint k = tree->length; k > 0; k--) {
        CwPoint top = layout->points[c][k];
        double room = neighbours[tree->depth[k]] - top.x - margin;

        neighbours[tree->depth[k]] = top.x;
        if (has_label(layout->position, tree, k) &&
            (!context->view || cw_rect_meets(*context->view, cw_rect_around(top, top, CW_UNIT))) &&
            !cw_context_fits(context, draw_label(scene, layout, context, (CwPlace){c, k}, room)))
            needs_note = needs_note || cw_place_equal(context->hovered, (CwPlace){c, k});
    }
    return needs_note;
}

/* In a graph, only the branch that is pointed at shows its value. */
static void add_block_note(CwScene *scene, const CwLayout *layout, const CwDrawContext *context,
                           guint c)
{
    const CwGraph *graph = cw_graph_try_cast(layout->position->components[c]);
    CwPlace edge = context->lit.last > 0 ? (CwPlace){context->lit.component, context->lit.after + 1}
                                         : context->hovered;

    if (edge.component != c || edge.edge == 0)
        return;

    const CwBlock *block = cw_graph_block_of(graph, edge.edge);
    if (!cw_ruleset_splits_at(layout->position->rules.set, block->root))
        return;

    add_note(scene, layout, context,
             cw_point_mix(cw_layout_foot(layout, edge), cw_layout_point(layout, edge), 0.5),
             graph->edges[block->after + 1].number, (CwSpan){c, block->after, block->last});
}

void cw_draw_branch_values(CwScene *scene, const CwLayout *layout, const CwDrawContext *context)
{
    double margin = margin_for(scene, context, layout->position);
    gboolean needs_note = FALSE;

    if (!context->value)
        return;
    for (guint c = 0; c < layout->position->count; c++)
        if (layout->curves[c])
            add_block_note(scene, layout, context, c);
        else
            needs_note = draw_tree(scene, layout, context, c, margin) || needs_note;
    if (needs_note)
        add_note(scene, layout, context, cw_layout_point(layout, context->hovered),
                 cw_position_number(layout->position, context->hovered),
                 cw_position_branch(layout->position, context->hovered));
}
