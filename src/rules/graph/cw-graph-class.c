/* A graph as the seam sees it. */
#include "cw-graph.h"

static const CwGraph *graph_of(const CwComponent *component)
{
    g_assert(component->klass == &cw_graph_class);
    return (const CwGraph *)component;
}

static CwComponent *new_empty(void)
{
    return cw_graph_as_component(cw_graph_new(&(CwGraphPlan){.vertices = 1}));
}

static guint length(const CwComponent *self)
{
    return graph_of(self)->length;
}

static CwPalette palette(const CwComponent *self)
{
    return graph_of(self)->palette;
}

static CwColour colour(const CwComponent *self, guint edge)
{
    return graph_of(self)->edges[edge].colour;
}

static guint count_above(const CwComponent *self, guint edge)
{
    const CwBlock *block = cw_graph_block_of(graph_of(self), edge);

    return cw_block_is_bridge(block) ? block->last - edge : 0;
}

static guint number(const CwComponent *self, guint edge)
{
    return graph_of(self)->edges[edge].number;
}

/* Takes `strokes`. */
static CwComponent *redraw(const CwGraph *graph, GArray *strokes, gboolean drops_loose)
{
    g_autoptr(GArray) taken = strokes;

    return cw_graph_as_component(cw_graph_new(&(CwGraphPlan){.strokes = (CwStroke *)taken->data,
                                                             .count = taken->len,
                                                             .vertices = graph->all_vertices,
                                                             .is_drawn = graph->is_drawn,
                                                             .drops_loose = drops_loose,
                                                             .label = graph->label}));
}

static CwComponent *cut(const CwComponent *self, guint edge)
{
    GArray *strokes = cw_graph_strokes(graph_of(self), 0, length(self));
    guint index = 0;

    while (cw_stroke_at(strokes, index)->number != number(self, edge))
        index++;
    return redraw(graph_of(self), g_array_remove_index(strokes, index), TRUE);
}

/* Moves strokes so that the vertex on which they stand is on the ground. Returns FALSE if another
 * of their vertices is then no higher. */
static gboolean lower_drawing(GArray *strokes, gint32 height)
{
    gboolean is_above = TRUE;

    for (guint i = 0; i < 2 * strokes->len; i++) {
        CwStroke *stroke = cw_stroke_at(strokes, i / 2);

        stroke->points[i % 2].y -= height;
        is_above = is_above && (stroke->points[i % 2].y > 0 || stroke->ends[i % 2] == 0);
    }
    for (guint i = 0; i < strokes->len; i++) {
        const CwStroke *stroke = cw_stroke_at(strokes, i);

        is_above = is_above && stroke->points[0].y + stroke->points[1].y + 2 * stroke->bend.y > 0;
    }
    return is_above;
}

/* The vertices of a branch are consecutive, but for the one that it stands on. The branch keeps its
 * drawing, unless some of that hangs below its foot. */
static CwComponent *slice(const CwComponent *self, guint after, guint last)
{
    if (after == last)
        return new_empty();

    const CwBlock *first = cw_graph_block_of(graph_of(self), after + 1);
    g_autoptr(GArray) strokes = cw_graph_strokes(graph_of(self), after, last);
    guint vertices = 1;

    /* One edge of a cycle stands on its first end. */
    if (last - after < first->count) {
        CwStroke edge = {
            .ends = {0, 1}, .colour = colour(self, last), .number = number(self, last)};

        return cw_graph_as_component(
            cw_graph_new(&(CwGraphPlan){.strokes = &edge, .count = 1, .vertices = 2}));
    }
    for (guint i = 0; i < 2 * strokes->len; i++) {
        guint32 *end = &cw_stroke_at(strokes, i / 2)->ends[i % 2];

        *end = *end < first->first_vertex ? 0 : *end - first->first_vertex + 1;
        vertices = MAX(vertices, *end + 1);
    }

    gboolean is_drawn = graph_of(self)->is_drawn &&
                        lower_drawing(strokes, graph_of(self)->edges[after + 1].points[0].y);
    return cw_graph_as_component(cw_graph_new(&(CwGraphPlan){.strokes = (CwStroke *)strokes->data,
                                                             .count = strokes->len,
                                                             .vertices = vertices,
                                                             .is_drawn = is_drawn}));
}

static void split(const CwComponent *self, GPtrArray *pieces)
{
    for (guint after = 0; after < length(self);
         after = cw_graph_block_of(graph_of(self), after + 1)->last)
        g_ptr_array_add(pieces,
                        slice(self, after, cw_graph_block_of(graph_of(self), after + 1)->last));
}

static CwComponent *negative(const CwComponent *self)
{
    GArray *strokes = cw_graph_strokes(graph_of(self), 0, graph_of(self)->total);

    for (guint i = 0; i < strokes->len; i++)
        cw_stroke_at(strokes, i)->colour = cw_colour_negate(cw_stroke_at(strokes, i)->colour);
    return redraw(graph_of(self), strokes, FALSE);
}

static guint hash(const CwComponent *self)
{
    const CwGraph *graph = graph_of(self);
    guint sum = 0;

    for (guint k = 1; k <= graph->length; k++)
        sum = sum * 16777619U + graph->edges[k].ends[0] * 1021 + graph->edges[k].ends[1] * 4 +
              graph->edges[k].colour;
    return sum;
}

/* Whether the first `count` edges agree in their first `size` bytes. */
static gboolean agree(const CwGraph *a, const CwGraph *b, guint count, gsize size)
{
    for (guint k = 1; k <= count; k++)
        if (memcmp(&a->edges[k], &b->edges[k], size) != 0)
            return FALSE;
    return TRUE;
}

static gboolean equal(const CwComponent *self, const CwComponent *other)
{
    return length(self) == length(other) &&
           agree(graph_of(self), graph_of(other), length(self), offsetof(CwStroke, number));
}

static gboolean looks_alike(const CwComponent *self, const CwComponent *other)
{
    const CwGraph *a = graph_of(self);
    const CwGraph *b = graph_of(other);

    return a->total == b->total && a->is_drawn == b->is_drawn &&
           g_strcmp0(a->label, b->label) == 0 && agree(a, b, a->total, sizeof(CwStroke));
}

const CwComponentClass cw_graph_class = {
    .new_empty = new_empty,
    .length = length,
    .palette = palette,
    .colour = colour,
    .count_above = count_above,
    .cut = cut,
    .number = number,
    .slice = slice,
    .split = split,
    .negative = negative,
    .hash = hash,
    .equal = equal,
    .looks_alike = looks_alike,
};
