/* A component that is a graph. */
#include "cw-draw.h"

#include <math.h>

#define MAX_NUMBERED_EDGES 300U

/* From the middle of an edge to its number, besides the size of that. */
#define NUMBER_GAP 5.0

typedef struct {
    CwScene *scene;
    const CwLayout *layout;
    const CwDrawContext *context;
    const CwGraph *graph;
    guint component;
} Visit;

static gboolean is_small(const Visit *self)
{
    return MIN(self->layout->unit, self->layout->pitch) < 0.6 * CW_UNIT;
}

static double fade_of(const Visit *self, guint edge)
{
    return edge > self->graph->length ||
                   cw_span_holds(self->context->faded, (CwPlace){self->component, edge})
               ? CW_FADE
               : 0;
}

static void draw_edge(const Visit *self, guint edge)
{
    static const CwStyle STYLES[2][2] = {{CW_STYLE_BRANCH, CW_STYLE_TRUNK},
                                         {CW_STYLE_SMALL_BRANCH, CW_STYLE_SMALL_TRUNK}};
    const CwDrawContext *context = self->context;
    CwPlace place = {self->component, edge};
    gboolean is_loose = edge > self->graph->length;

    cw_draw_halo(self->scene, self->layout, context, place);

    CwShape *shape = cw_layout_add_edge(
        self->layout, self->scene,
        STYLES[is_small(self)][!is_loose && cw_layout_stands_out(self->layout, place)], place);
    shape->fade = fade_of(self, edge);
    shape->target = (CwTarget){.kind = is_loose ? CW_TARGET_LOOSE : CW_TARGET_EDGE, .place = place};
}

/* Whether the vertex at one end of an edge is drawn faded, as loose or about to fall. */
static gboolean falls(const Visit *self, guint edge, guint end)
{
    CwSpan faded = self->context->faded;

    return edge > self->graph->length ||
           (end == 1 && cw_span_holds(faded, (CwPlace){self->component, edge}) &&
            cw_block_is_bridge(cw_graph_block_of(self->graph, faded.after + 1)));
}

static void draw_vertices(const Visit *self, const GArray *edges)
{
    g_autoptr(GHashTable) drawn = cw_grid_point_table_new();
    g_autofree CwGridPoint *points = g_new(CwGridPoint, 2 * (gsize)edges->len + 1);

    for (guint i = 0; i < 2 * edges->len; i++) {
        guint edge = g_array_index(edges, guint, i / 2);
        CwPoint point = self->layout->curves[self->component][edge].ends[i % 2];

        points[i] = cw_point_to_grid(point);
        if (g_hash_table_contains(drawn, &points[i]))
            continue;

        CwShape *dot =
            cw_scene_add(self->scene, CW_SHAPE_DOT,
                         is_small(self) ? CW_STYLE_SMALL_VERTEX : CW_STYLE_VERTEX, point, point);
        dot->fade = falls(self, edge, i % 2) ? CW_FADE : 0;
        /* The first edge to reach a vertex of the game names it, as in a tree. */
        dot->target =
            i % 2 == 1 && edge <= self->graph->length && self->graph->edges[edge].ends[1] > 0
                ? (CwTarget){.kind = CW_TARGET_VERTEX, .place = {self->component, edge}}
                : (CwTarget){.kind = CW_TARGET_POINT,
                             .place = {self->component, g_hash_table_size(drawn)}};
        g_hash_table_add(drawn, &points[i]);
    }
}

/* Beside the middle of its edge, on the outside of a curve if there is room; or else a little along
 * it. */
static gboolean draw_number(const Visit *self, guint edge)
{
    static const guint STOPS[] = {6, 4, 8};
    const CwCurve *curve = &self->layout->curves[self->component][edge];
    CwShape line = {
        .a = curve->ends[0], .b = curve->ends[1], .bulge = {curve->bulge.x + 1e-3, curve->bulge.y}};
    double size = CW_LEAST_TEXT * self->scene->text_scale;
    CwPoint half = {cw_digits_width(self->graph->edges[edge].number) * size / 2, 0.5 * size};
    CwPoint path[CW_MAX_PATH_POINTS];

    cw_shape_flatten(&line, path);
    for (guint i = 0; i < 2 * G_N_ELEMENTS(STOPS); i++) {
        const CwPoint *on = &path[STOPS[i / 2]];
        double length = hypot(on[1].x - on[-1].x, on[1].y - on[-1].y) + 1e-9;
        CwPoint way = {(on[1].y - on[-1].y) / length, (on[-1].x - on[1].x) / length};
        gboolean is_outward = way.x * (curve->bulge.x - 0.5) + way.y * (curve->bulge.y - 0.3) > 0;
        double reach = (is_outward == (i % 2 == 0) ? 1 : -1) *
                       (NUMBER_GAP + fabs(way.x) * half.x + fabs(way.y) * half.y);
        CwPoint at = {on->x + way.x * reach, on->y + way.y * reach};
        CwRect box = {at.x - half.x, at.y - half.y, at.x + half.x, at.y + half.y};

        if (box.bottom < -2 && !cw_scene_covers(self->scene, cw_rect_grow(box, 2.5))) {
            CwShape *number = cw_scene_add_text(self->scene, CW_STYLE_NUMBER, at, 0.5, "%u",
                                                self->graph->edges[edge].number);

            number->width = 2 * half.x;
            number->fade = fade_of(self, edge);
            return TRUE;
        }
    }
    return FALSE;
}

static GArray *find_visible(const Visit *self, guint room)
{
    GArray *edges = g_array_new(FALSE, FALSE, sizeof(guint));

    for (guint k = 1; k <= self->graph->total && edges->len <= room; k++) {
        const CwCurve *curve = &self->layout->curves[self->component][k];

        if (!self->context->view ||
            cw_rect_meets(
                *self->context->view,
                cw_rect_around(curve->ends[0], curve->ends[1],
                               CW_UNIT / 2 + 2 * (fabs(curve->bulge.x) + fabs(curve->bulge.y)))))
            g_array_append_val(edges, k);
    }
    return edges;
}

gboolean cw_draw_graph(CwScene *back, CwScene *scene, const CwLayout *layout, guint component,
                       const CwDrawContext *context, guint *room)
{
    Visit self = {.scene = scene,
                  .layout = layout,
                  .context = context,
                  .graph = cw_graph_try_cast(layout->position->components[component]),
                  .component = component};
    g_return_val_if_fail(self.graph != NULL, FALSE);

    g_autoptr(GArray) edges = find_visible(&self, *room);

    if (edges->len > *room)
        return FALSE;
    *room -= edges->len;
    cw_draw_bands(back, layout, context, component, edges);
    for (guint i = 0; i < edges->len; i++)
        draw_edge(&self, g_array_index(edges, guint, i));
    draw_vertices(&self, edges);
    for (guint i = 0; i < edges->len && context->numbers; i++)
        if (g_array_index(edges, guint, i) <= self.graph->length)
            cw_context_fits(context, edges->len <= MAX_NUMBERED_EDGES &&
                                         draw_number(&self, g_array_index(edges, guint, i)));
    return TRUE;
}
