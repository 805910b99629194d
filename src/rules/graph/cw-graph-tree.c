/* From a tree to a graph, and back. */
#include "cw-graph.h"

#include <math.h>

CwGraph *cw_graph_new_for(CwComponent *component)
{
    g_return_val_if_fail(component != NULL, NULL);

    if (cw_graph_try_cast(component))
        return cw_graph_try_cast(cw_component_ref(component));

    const CwTree *tree = cw_tree_cast(component);
    g_autofree CwStroke *strokes = g_new(CwStroke, tree->length + 1);

    for (guint k = 1; k <= tree->length; k++)
        strokes[k - 1] = (CwStroke){.ends = {tree->parent[k], k},
                                    .colour = cw_tree_colour(tree, k),
                                    .number = tree->number[k]};
    return cw_graph_new(
        &(CwGraphPlan){.strokes = strokes, .count = tree->length, .vertices = tree->length + 1});
}

CwGraph *cw_graph_new_joined(const CwPosition *position)
{
    g_autoptr(GArray) strokes = cw_strokes_new();
    guint vertices = 1;

    for (guint c = 0; c < position->count; c++) {
        g_autoptr(CwGraph) graph = cw_graph_new_for(position->components[c]);

        for (guint k = 1; k <= graph->length; k++) {
            CwStroke stroke = {.colour = graph->edges[k].colour, .number = strokes->len + 1};

            for (guint end = 0; end < 2; end++)
                stroke.ends[end] =
                    graph->edges[k].ends[end] ? graph->edges[k].ends[end] + vertices - 1 : 0;
            g_array_append_val(strokes, stroke);
        }
        vertices += graph->vertices - 1;
    }
    return cw_graph_new(&(CwGraphPlan){
        .strokes = (CwStroke *)strokes->data, .count = strokes->len, .vertices = vertices});
}

/* The way in which an edge leaves one of its ends, clockwise from straight up. */
static double bearing(const CwStroke *edge, guint end)
{
    return atan2(edge->points[!end].x - edge->points[end].x + 4.0 * edge->bend.x,
                 edge->points[!end].y - edge->points[end].y + 4.0 * edge->bend.y);
}

/* In a forest, vertex k is the top of edge k. Branches are counted clockwise from the edge below.
 */
static double turn_of(const CwGraph *self, const CwStroke *edge)
{
    double back = edge->ends[0] ? bearing(&self->edges[edge->ends[0]], 1) : G_PI;

    return fmod(bearing(edge, 0) - back + 4 * G_PI, 2 * G_PI);
}

static int compare_turns(gconstpointer a, gconstpointer b, gpointer graph)
{
    const CwStroke *x = a;
    const CwStroke *y = b;
    double order = x->points[0].x != y->points[0].x ? x->points[0].x - y->points[0].x
                                                    : turn_of(graph, x) - turn_of(graph, y);

    return x->ends[0] != y->ends[0] ? (int)x->ends[0] - (int)y->ends[0] : (order > 0) - (order < 0);
}

CwTree *cw_graph_to_tree(const CwGraph *self)
{
    g_return_val_if_fail(self != NULL, NULL);

    if (self->vertices != self->length + 1)
        return NULL;

    g_autoptr(GArray) strokes = cw_graph_strokes(self, 0, self->length);
    g_autoptr(GArray) outline = g_array_new(FALSE, FALSE, sizeof(CwOutlineEdge));
    g_autofree guint32 *depths = g_new0(guint32, self->vertices);

    if (self->is_drawn)
        g_array_sort_with_data(strokes, compare_turns, (gpointer)self);

    g_autoptr(CwGraph) ordered = cw_graph_new(&(CwGraphPlan){
        .strokes = (CwStroke *)strokes->data, .count = strokes->len, .vertices = self->vertices});
    for (guint k = 1; k <= ordered->length; k++) {
        depths[k] = depths[ordered->edges[k].ends[0]] + 1;
        g_array_append_vals(
            outline, &((CwOutlineEdge){.depth = depths[k], .colour = ordered->edges[k].colour}), 1);
    }

    CwTree *tree = cw_tree_new_from_outline(outline);
    for (guint k = 1; k <= tree->length; k++)
        tree->number[k] = ordered->edges[k].number;
    return tree;
}
