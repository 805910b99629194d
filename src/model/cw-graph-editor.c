/* The editor for rules with cycles. Each edit changes a sketch of the position as it is on screen,
 * so what was typed keeps that shape from its first edit on. */
#include "cw-editor.h"

#include "cw-sketch.h"
#include <glib/gi18n.h>

/* Selects the edge, with its foot first. On a cycle neither end holds the other up, so the foot is
 * the lower one. */
static CwStroke *select_upright(CwSketch *sketch, const CwEdit *edit)
{
    const CwGraph *graph = cw_graph_try_cast(edit->position->components[edit->place.component]);
    CwStroke *stroke = cw_sketch_select(sketch, edit->place);
    CwGridPoint first = stroke->points[0];

    if (graph && !cw_block_is_bridge(cw_graph_block_of(graph, edit->place.edge)) &&
        first.y > stroke->points[1].y) {
        stroke->points[0] = stroke->points[1];
        stroke->points[1] = first;
    }
    return stroke;
}

/* The point on which whatever is added to the selection stands. */
static CwGridPoint select_top(CwSketch *sketch, const CwEdit *edit)
{
    if (edit->place.edge == 0)
        return cw_sketch_find_free_ground(sketch);

    CwGridPoint vertex = cw_sketch_select(sketch, edit->place)->points[1];
    return edit->at_vertex && vertex.y > 0 ? vertex : select_upright(sketch, edit)->points[1];
}

static CwPosition *grow(CwEdit *edit)
{
    g_autoptr(CwSketch) sketch = cw_sketch_new_for_position(edit->position);

    cw_sketch_grow(sketch, select_top(sketch, edit), edit->colour);
    return cw_sketch_finish(sketch, &edit->place);
}

static CwPosition *new_component(CwEdit *edit)
{
    edit->place.edge = 0;
    return grow(edit);
}

static CwPosition *recolour(CwEdit *edit)
{
    g_autoptr(CwSketch) sketch = cw_sketch_new_for_position(edit->position);

    cw_sketch_select(sketch, edit->place)->colour = edit->colour;
    return cw_sketch_finish(sketch, &edit->place);
}

static CwPosition *erase_span(CwEdit *edit, CwSpan edges)
{
    g_autoptr(CwSketch) sketch = cw_sketch_new_for_position(edit->position);

    cw_sketch_select_below(sketch, edit->place);
    cw_sketch_erase(sketch, edges);
    return cw_sketch_finish(sketch, &edit->place);
}

static CwPosition *erase(CwEdit *edit)
{
    return erase_span(edit, cw_position_branch(edit->position, edit->place));
}

static CwPosition *remove_edge(CwEdit *edit)
{
    return erase_span(edit,
                      (CwSpan){edit->place.component, edit->place.edge - 1, edit->place.edge});
}

static CwPosition *insert_edge(CwEdit *edit)
{
    g_autoptr(CwSketch) sketch = cw_sketch_new_for_position(edit->position);

    select_upright(sketch, edit);
    cw_sketch_subdivide(sketch, edit->place, edit->colour);
    return cw_sketch_finish(sketch, &edit->place);
}

static CwPosition *swap(CwEdit *edit)
{
    g_autoptr(CwSketch) sketch = cw_sketch_new_for_position(edit->position);

    cw_sketch_select(sketch, edit->place);
    cw_sketch_swap_colours(sketch, cw_position_branch(edit->position, edit->place));
    return cw_sketch_finish(sketch, &edit->place);
}

static CwPosition *paste(CwEdit *edit)
{
    g_autoptr(CwSketch) sketch = cw_sketch_new_for_position(edit->position);
    g_autoptr(CwSketch) pasted = cw_sketch_new_for_position(edit->pasted);

    cw_sketch_paste(sketch, pasted, select_top(sketch, edit));
    return cw_sketch_finish(sketch, &edit->place);
}

static gboolean is_bent(const CwEdit *edit)
{
    const CwGraph *graph = cw_graph_try_cast(edit->position->components[edit->place.component]);

    return graph && !cw_grid_point_equal(graph->edges[edit->place.edge].bend, (CwGridPoint){0, 0});
}

static CwPosition *straighten(CwEdit *edit)
{
    g_autoptr(CwSketch) sketch = cw_sketch_new_for_position(edit->position);

    cw_sketch_select(sketch, edit->place)->bend = (CwGridPoint){0, 0};
    return cw_sketch_finish(sketch, &edit->place);
}

static gboolean has_loose(const CwEdit *edit)
{
    for (guint c = 0; c < edit->position->count; c++) {
        const CwGraph *graph = cw_graph_try_cast(edit->position->components[c]);

        if (graph && graph->total > graph->length)
            return TRUE;
    }
    return FALSE;
}

static CwPosition *remove_loose(CwEdit *edit)
{
    g_autoptr(CwSketch) sketch = cw_sketch_new_for_position(edit->position);

    for (guint c = 0; c < edit->position->count; c++) {
        const CwGraph *graph = cw_graph_try_cast(edit->position->components[c]);

        if (graph && graph->total > graph->length)
            cw_sketch_erase(sketch, (CwSpan){c, graph->length, graph->total});
    }
    return cw_sketch_finish(sketch, &edit->place);
}

static gboolean has_edges(const CwEdit *edit)
{
    return edit->position->edges > 0;
}

static CwPosition *set_label(CwEdit *edit)
{
    g_autoptr(CwSketch) sketch = cw_sketch_new_for_position(edit->position);

    cw_sketch_set_label(sketch, edit->place.component, edit->label);
    return cw_sketch_finish(sketch, &edit->place);
}

static CwPosition *convert(CwPosition *position, CwRules rules)
{
    return cw_position_with_rules(position, rules);
}

static CwPosition *renumber(CwPosition *start, CwPosition *reached)
{
    g_autoptr(CwLayout) whole = cw_layout_new_for_screen(start);
    g_autoptr(CwLayout) layout = cw_layout_new_within(whole, reached);
    g_autoptr(CwSketch) sketch = cw_sketch_new(layout);

    return cw_sketch_finish(sketch, &(CwPlace){0, 0});
}

const CwEditor cw_graph_editor = {
    .edits =
        (const CwEditType[]){
            {"grow", grow, NULL, TRUE},
            {"new-component", new_component},
            {"recolour", recolour, cw_edit_has_edge, TRUE},
            {"erase", erase, cw_edit_has_edge},
            {"remove-edge", remove_edge, cw_edit_has_edge},
            {"insert-edge", insert_edge, cw_edit_has_edge},
            {"swap", swap, cw_edit_has_edge},
            {"paste", paste, cw_edit_has_pasted},
            {"straighten", straighten, is_bent},
            {"remove-loose", remove_loose, has_loose},
            {"label", set_label, has_edges},
            {NULL},
        },
    .places_vertices = TRUE,
    .hint = N_("Drag from a vertex to draw an edge; drag an edge to bend it; right-click for more"),
    .convert = convert,
    .renumber = renumber,
};
