#include "cw-curves.h"

#include "cw-limits.h"
#include <math.h>

#define LOOP_SIZE 38.0
#define TWIN_GAP 24.0
#define SECTORS 24

CwGridPoint cw_point_to_grid(CwPoint point)
{
    return (CwGridPoint){(gint32)lround(CLAMP(point.x, -CW_MAX_COORDINATE, CW_MAX_COORDINATE)),
                         (gint32)lround(CLAMP(-point.y, -CW_MAX_COORDINATE, CW_MAX_COORDINATE))};
}

static int compare_points(CwPoint a, CwPoint b)
{
    return a.x < b.x || a.x > b.x ? (a.x > b.x) - (a.x < b.x) : (a.y > b.y) - (a.y < b.y);
}

/* End 0 or 1 of a curve, in an order that does not depend on which way round the edge is. */
static CwPoint end_of(const CwCurve *curve, guint index)
{
    return curve->ends[index ^ (compare_points(curve->ends[0], curve->ends[1]) > 0)];
}

static int compare_ends(gconstpointer a, gconstpointer b)
{
    const CwCurve *x = *(CwCurve *const *)a;
    const CwCurve *y = *(CwCurve *const *)b;
    int order = compare_points(end_of(x, 0), end_of(y, 0));

    return order ? order : compare_points(end_of(x, 1), end_of(y, 1));
}

/* By vertex: a bit for each of SECTORS directions, from straight up, in which an edge leaves it. */
static guint32 *find_taken_sectors(const CwGraph *graph, const CwCurve *curves)
{
    guint32 *taken = g_new0(guint32, graph->all_vertices);

    for (guint i = 2; i < 2 * graph->total + 2; i++) {
        const CwCurve *curve = &curves[i / 2];
        CwPoint way = {curve->ends[!(i % 2)].x - curve->ends[i % 2].x + 3 * curve->bend.x,
                       curve->ends[!(i % 2)].y - curve->ends[i % 2].y + 3 * curve->bend.y};

        if (fabs(way.x) + fabs(way.y) > 0)
            taken[graph->edges[i / 2].ends[i % 2]] |=
                1U << (lround(atan2(way.x, -way.y) * SECTORS / (2 * G_PI)) + SECTORS) % SECTORS;
    }
    taken[0] = 1U << SECTORS / 2;
    return taken;
}

/* The angle, from straight up, that is furthest from the sectors in `taken`. */
static double find_free_angle(guint32 taken)
{
    int best = 0;
    int widest = -1;

    for (int i = 0; i < SECTORS; i++) {
        int sector = (i % 2 ? 1 : -1) * ((i + 1) / 2);
        int gap = 0;

        while (gap < SECTORS / 2 && !(taken & (1U << (sector + gap + SECTORS) % SECTORS |
                                               1U << (sector - gap + 2 * SECTORS) % SECTORS)))
            gap++;
        best = gap > widest ? sector : best;
        widest = MAX(widest, gap);
    }
    return best * 2 * G_PI / SECTORS;
}

/* The bulge for edge `index` of `count` edges that have the same ends. Loops fan out away from the
 * other edges, and an edge along the ground is an arch. */
static CwPoint bulge_for(const CwCurve *curve, guint32 taken, guint index, guint count)
{
    CwPoint chord = {end_of(curve, 1).x - end_of(curve, 0).x,
                     end_of(curve, 1).y - end_of(curve, 0).y};
    double length = hypot(chord.x, chord.y);
    double offset = index - (count - 1) / 2.0;

    if (length <= 0) {
        double spread = (curve->ends[0].y < 0 ? 4.2 : 2.2) / MAX(count, 3);
        double angle = find_free_angle(taken) + offset * spread;

        return (CwPoint){LOOP_SIZE * sin(angle), -LOOP_SIZE * cos(angle)};
    }
    if (curve->ends[0].y >= 0 && curve->ends[1].y >= 0)
        return (CwPoint){0, -CLAMP(length * 0.55, LOOP_SIZE, CW_UNIT) - index * TWIN_GAP};

    /* A fan that would reach the ground moves up as a whole. */
    double clearance = -(curve->ends[0].y + curve->ends[1].y) / 2 - TWIN_GAP / 2;
    double drop = TWIN_GAP * chord.x / length;
    if (count > 1 && (count - 1) / 2.0 * drop > fmax(clearance, 0))
        offset += (count - 1) / 2.0 - fmax(clearance, 0) / drop;
    return (CwPoint){offset * TWIN_GAP * chord.y / length, -offset * TWIN_GAP * chord.x / length};
}

static void part_twins(const CwGraph *graph, CwCurve *curves)
{
    g_autoptr(GPtrArray) straight = g_ptr_array_new();
    g_autofree guint32 *taken = find_taken_sectors(graph, curves);

    for (guint k = 1; k <= graph->total; k++) {
        curves[k].bulge = curves[k].bend;
        if (fabs(curves[k].bend.x) + fabs(curves[k].bend.y) <= 0)
            g_ptr_array_add(straight, &curves[k]);
    }
    g_ptr_array_sort(straight, compare_ends);
    for (guint first = 0, end = 0; first < straight->len; first = end) {
        while (end < straight->len &&
               compare_ends(&straight->pdata[first], &straight->pdata[end]) == 0)
            end++;
        for (guint i = first; i < end; i++) {
            CwCurve *curve = straight->pdata[i];

            curve->bulge = bulge_for(curve, taken[graph->edges[curve - curves].ends[0]], i - first,
                                     end - first);
        }
    }
}

CwCurve *cw_curves_new(const CwGraph *graph)
{
    g_return_val_if_fail(graph != NULL, NULL);

    CwCurve *curves = g_new0(CwCurve, graph->total + 1);

    for (guint k = 1; k <= graph->total; k++)
        curves[k] = (CwCurve){.ends = {cw_point_from_grid(graph->edges[k].points[0]),
                                       cw_point_from_grid(graph->edges[k].points[1])},
                              .bend = cw_point_from_grid(graph->edges[k].bend)};
    if (!graph->is_drawn)
        cw_place_graph(graph, curves);
    part_twins(graph, curves);
    return curves;
}
