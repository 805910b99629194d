/* A drawing for a graph that was typed. The pieces that meet only at the ground stand side by side.
 *
 * A piece starts in layers, by the distance from the ground. A small one that is no grid is then
 * relaxed, by stress majorization, until distances in the plane are like those along its edges; of
 * several starts, the one with least stress and fewest crossings wins. */
#include "cw-curves.h"

#include <math.h>

#define MAX_RELAXED_VERTICES 120U
#define MAX_RELAXED_EDGES 1000U /* in the whole graph */
#define ROUNDS 80U
#define MAX_STARTS 12U

#define LENGTH 66.0 /* of an edge in the scene; during placing, an edge has length 1 */
#define GRID 6.0
#define LEG_GAP 0.8
#define ROOMY_TWINS 3.0 /* so many edges between two vertices have room at that length */

typedef struct {
    const CwGraph *graph;
    guint after, last;  /* its edges are after + 1 … last */
    guint first, count; /* its vertices; the arrays count from the first */
    const guint32 *depths, *turns;
    CwPoint *points; /* with y upwards */
    double *distances;
    double length; /* of an edge in the scene */
} Piece;

/* The depth of each vertex in a new array, from 1 next to the ground. A loose part is counted from
 * any vertex of it. `turns` gets the order in which the vertices are reached. */
static guint32 *find_depths(const CwGraph *graph, guint32 *turns)
{
    guint32 *depths = g_new0(guint32, graph->all_vertices);
    g_autofree guint32 *first = g_new0(guint32, graph->all_vertices);
    g_autofree guint32 *next = g_new0(guint32, 2 * graph->total + 2);
    g_autofree guint32 *queue = g_new0(guint32, graph->all_vertices);

    for (guint half = 2 * graph->total + 1; half >= 2; half--) {
        next[half] = first[graph->edges[half / 2].ends[half % 2]];
        first[graph->edges[half / 2].ends[half % 2]] = half;
    }
    for (guint head = 0, tail = 1, loose = graph->vertices; head < graph->all_vertices; head++) {
        while (head == tail && depths[loose] > 0)
            loose++;
        if (head == tail)
            depths[queue[tail++] = loose] = 2;
        turns[queue[head]] = head;
        for (guint half = first[queue[head]]; half; half = next[half]) {
            guint32 other = graph->edges[half / 2].ends[!(half % 2)];

            if (other > 0 && depths[other] == 0)
                depths[queue[tail++] = other] = depths[queue[head]] + 1;
        }
    }
    return depths;
}

static int compare_turns(gconstpointer a, gconstpointer b, gpointer piece)
{
    const guint32 *turns = ((const Piece *)piece)->turns;

    return turns[*(const guint *)a] < turns[*(const guint *)b] ? -1 : 1;
}

/* Places the vertices in layers by depth. Each layer follows the order of the layer below it. */
static void stack_in_layers(const Piece *self)
{
    g_autofree guint *widths = g_new0(guint, self->count + 3);
    g_autoptr(GArray) order = g_array_sized_new(FALSE, FALSE, sizeof(guint), self->count);

    for (guint v = 0; v < self->count; v++)
        g_array_append_val(order, v);
    g_array_sort_with_data(order, compare_turns, (gpointer)self);
    for (guint i = 0; i < self->count; i++) {
        guint v = g_array_index(order, guint, i);

        self->points[v] = (CwPoint){widths[self->depths[v]]++, self->depths[v]};
    }
    for (guint v = 0; v < self->count; v++)
        self->points[v].x -= (widths[self->depths[v]] - 1) / 2.0;
}

/* Finds the distance along edges between each two vertices. If the piece has just two legs, their
 * tops count as near each other, so that an arch is round. */
static void find_distances(const Piece *self)
{
    gsize n = self->count;
    double *d = self->distances;
    guint legs = 0;

    for (guint v = 0; v < n; v++)
        legs += self->depths[v] == 1;
    for (gsize u = 0; u < n; u++)
        for (gsize v = 0; v < n; v++) {
            gboolean is_arch = legs == 2 && self->depths[u] == 1 && self->depths[v] == 1;

            d[u * n + v] = u == v ? 0 : is_arch ? 1.7 : (double)n;
        }
    for (guint k = self->after + 1; k <= self->last; k++) {
        const guint32 *ends = self->graph->edges[k].ends;

        if (ends[0] > 0 && ends[1] > 0 && ends[0] != ends[1])
            d[(ends[0] - self->first) * n + ends[1] - self->first] =
                d[(ends[1] - self->first) * n + ends[0] - self->first] = 1;
    }
    for (gsize via = 0; via < n; via++)
        for (gsize i = 0; i < n; i++)
            for (gsize k = 0; k < n; k++)
                d[i * n + k] = MIN(d[i * n + k], d[i * n + via] + d[via * n + k]);
}

/* Keeps a grid from starting folded. It takes the two vertices that are furthest apart within one
 * layer, and sets each x by how much nearer the vertex is to one than to the other. */
static void unfold(const Piece *self)
{
    gsize n = self->count;
    const double *d = self->distances;
    gsize widest = 0;

    for (gsize i = 0; i < n * n; i++)
        if (self->depths[i / n] == self->depths[i % n] && d[i] > d[widest])
            widest = i;
    for (gsize v = 0; v < n; v++)
        self->points[v].x =
            (d[widest / n * n + v] - d[widest % n * n + v]) / 2 + self->points[v].x / 1e4;
}

/* Whether each edge is 1 long already, and no two vertices are nearer than that. */
static gboolean is_lattice(const Piece *self)
{
    for (gsize i = 0; i < (gsize)self->count * self->count; i++) {
        CwPoint a = self->points[i / self->count];
        CwPoint b = self->points[i % self->count];
        double actual = hypot(a.x - b.x, a.y - b.y);

        if ((self->distances[i] > 0 && actual < 0.95) || (self->distances[i] == 1 && actual > 1.05))
            return FALSE;
    }
    return TRUE;
}

/* Moves a vertex to where its distances from the others fit best, and returns its stress. The
 * vertex is also pulled towards its layer, and held there if it has a leg to the ground. */
static double relax(const Piece *self, guint v)
{
    CwPoint *point = &self->points[v];
    double lift = self->depths[v] == 1 ? 1000 : 0.25;
    CwPoint sum = {1e-6 * point->x, lift * self->depths[v]};
    double weights = 1e-6;
    double stress = 0;

    for (guint u = 0; u < self->count; u++) {
        double wanted = self->distances[(gsize)v * self->count + u];
        CwPoint way = {point->x - self->points[u].x, point->y - self->points[u].y};
        double actual = sqrt(way.x * way.x + way.y * way.y) + 1e-9;
        double weight = u == v ? 0 : 1 / (wanted * wanted);

        sum.x += weight * (self->points[u].x + wanted * way.x / actual);
        sum.y += weight * (self->points[u].y + wanted * way.y / actual);
        weights += weight;
        stress += weight * (actual - wanted) * (actual - wanted);
    }
    *point = (CwPoint){sum.x / weights, fmax(sum.y / (weights + lift), 1)};
    return stress;
}

static double side_of(CwPoint a, CwPoint b, CwPoint point)
{
    return (b.x - a.x) * (point.y - a.y) - (b.y - a.y) * (point.x - a.x);
}

static guint count_crossings(const Piece *self)
{
    guint count = 0;

    for (guint k = self->after + 1; k <= self->last; k++)
        for (guint j = self->after + 1; j < k; j++) {
            const guint32 ends[] = {self->graph->edges[k].ends[0], self->graph->edges[k].ends[1],
                                    self->graph->edges[j].ends[0], self->graph->edges[j].ends[1]};
            CwPoint p[4];

            for (guint i = 0; i < 4; i++)
                p[i] = ends[i] ? self->points[ends[i] - self->first] : (CwPoint){0, 0};
            count += ends[0] && ends[1] && ends[2] && ends[3] &&
                     side_of(p[0], p[1], p[2]) * side_of(p[0], p[1], p[3]) < 0 &&
                     side_of(p[2], p[3], p[0]) * side_of(p[2], p[3], p[1]) < 0;
        }
    return count;
}

static void settle(const Piece *self)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    g_autofree CwPoint *best = g_memdup2(self->points, self->count * sizeof(CwPoint));
    double least = G_MAXDOUBLE;

    for (guint start = 0; start < CLAMP(8000 / (self->count * self->count), 2, MAX_STARTS);
         start++) {
        double stress = 0;

        stack_in_layers(self);
        if (start == 1)
            unfold(self);
        for (guint v = 0; v < self->count && start > 1; v++)
            self->points[v].x = g_rand_double_range(random, -2, 2);
        for (guint i = 0; i < ROUNDS * self->count; i++)
            stress = (i % self->count ? stress : 0) + relax(self, i % self->count);
        stress += 2 * count_crossings(self);
        if (stress < least - 0.01) {
            least = stress;
            memcpy(best, self->points, self->count * sizeof(CwPoint));
        }
    }
    memcpy(self->points, best, self->count * sizeof(CwPoint));
}

static void place_small(Piece *self)
{
    self->distances = g_new(double, (gsize)self->count * self->count);
    find_distances(self);
    unfold(self);
    if (!is_lattice(self))
        settle(self);
    g_clear_pointer(&self->distances, g_free);
}

/* An edge that is nearly upright, or nearly level, is made so. */
static void straighten(const Piece *self, CwGridPoint *points, guint v)
{
    for (guint k = self->after + 1; k <= self->last && self->count <= MAX_RELAXED_VERTICES; k++) {
        const guint32 *ends = self->graph->edges[k].ends;

        if (ends[1] == self->first + v && ends[0] > 0 && ends[0] < ends[1]) {
            CwGridPoint other = points[ends[0] - self->first];

            points[v].x = abs(points[v].x - other.x) <= GRID ? other.x : points[v].x;
            points[v].y = abs(points[v].y - other.y) <= GRID ? other.y : points[v].y;
        }
    }
}

/* Turns the points of a piece into scene coordinates, from x = `left` on, and returns its right
 * side. No two vertices may share a grid point, for then they would be one vertex. */
static double fix_points(const Piece *self, double left)
{
    g_autoptr(GHashTable) taken = cw_grid_point_table_new();
    g_autofree CwGridPoint *points = g_new(CwGridPoint, self->count + 1);
    double least = G_MAXDOUBLE;
    double right = left;

    for (guint v = 0; v < self->count; v++)
        least = fmin(least, self->points[v].x);
    for (guint v = 0; v < self->count; v++) {
        points[v] = cw_point_to_grid(
            (CwPoint){left + GRID * round((self->points[v].x - least) * self->length / GRID),
                      -GRID * round(self->points[v].y * self->length / GRID)});
        straighten(self, points, v);
        while (g_hash_table_contains(taken, &points[v]))
            points[v].y += 3 * (gint32)GRID;
        g_hash_table_add(taken, &points[v]);
        self->points[v] = cw_point_from_grid(points[v]);
        right = fmax(right, self->points[v].x);
    }
    return right;
}

/* The legs of a vertex spread out under it. A loop on the ground is an arch. */
static void set_ends(const Piece *self, CwCurve *curves, double left)
{
    g_autofree guint *legs = g_new0(guint, 2 * (gsize)self->count + 1); /* in all, and so far */

    for (guint k = self->after + 1; k <= self->last; k++) {
        const guint32 *ends = self->graph->edges[k].ends;

        if (!ends[0] != !ends[1])
            legs[ends[0] + ends[1] - self->first]++;
    }
    for (guint i = 2 * self->after + 2; i < 2 * self->last + 2; i++) {
        const guint32 *ends = self->graph->edges[i / 2].ends;
        guint v = ends[!(i % 2)] - self->first;

        if (ends[i % 2])
            curves[i / 2].ends[i % 2] = self->points[ends[i % 2] - self->first];
        else if (ends[!(i % 2)])
            curves[i / 2].ends[i % 2] = (CwPoint){
                self->points[v].x + round((legs[self->count + v]++ - (legs[v] - 1) / 2.0) *
                                          LEG_GAP * self->length / MAX(legs[v] - 1, 1)),
                0};
        else
            curves[i / 2].ends[i % 2] = (CwPoint){left + (i % 2 ? 8 * GRID : 0), 0};
    }
}

/* Bends each edge round any vertex that is in its way. */
static void avoid_vertices(const Piece *self, CwCurve *curves)
{
    for (CwCurve *curve = curves + self->after + 1; curve <= curves + self->last; curve++)
        for (guint v = 0; v < self->count; v++) {
            const guint32 *ends = self->graph->edges[curve - curves].ends;
            CwShape line = {.a = curve->ends[0], .b = curve->ends[1]};
            double length = hypot(line.b.x - line.a.x, line.b.y - line.a.y);
            double reach =
                (side_of(line.a, line.b, self->points[v]) > 0 ? 24 : -24) / fmax(length, 1);

            if (v + self->first != ends[0] && v + self->first != ends[1] &&
                cw_shape_distance(&line, self->points[v]) < 2 * GRID)
                curve->bend = (CwPoint){round((line.b.y - line.a.y) * reach),
                                        round((line.a.x - line.b.x) * reach)};
        }
}

/* The most edges of a piece that join the same two vertices. */
static guint count_twins(const Piece *self)
{
    guint most = 0;

    for (guint k = self->after + 1; k <= self->last; k++) {
        const guint32 *a = self->graph->edges[k].ends;
        guint twins = 0;

        for (guint j = k; j <= self->last && a[0] != a[1]; j++) {
            const guint32 *b = self->graph->edges[j].ends;

            twins += MIN(a[0], a[1]) == MIN(b[0], b[1]) && MAX(a[0], a[1]) == MAX(b[0], b[1]);
        }
        most = MAX(most, twins);
    }
    return most;
}

void cw_place_graph(const CwGraph *graph, CwCurve *curves)
{
    g_return_if_fail(graph && curves);

    g_autofree guint32 *turns = g_new0(guint32, graph->all_vertices);
    g_autofree guint32 *depths = find_depths(graph, turns);
    g_autofree CwPoint *points = g_new0(CwPoint, graph->all_vertices);
    double left = 0;

    for (Piece piece = {.graph = graph, .first = 1}; piece.after < graph->total;
         piece.after = piece.last, piece.first += piece.count) {
        piece.last = piece.after < graph->length ? cw_graph_block_of(graph, piece.after + 1)->last
                                                 : graph->total;
        piece.count = 0;
        for (guint k = piece.after + 1; k <= piece.last; k++)
            piece.count = MAX(piece.first + piece.count,
                              MAX(graph->edges[k].ends[0], graph->edges[k].ends[1]) + 1) -
                          piece.first;
        piece.depths = depths + piece.first;
        piece.turns = turns + piece.first;
        piece.points = points + piece.first;

        gboolean is_small = piece.count > 0 && piece.count <= MAX_RELAXED_VERTICES &&
                            graph->total <= MAX_RELAXED_EDGES;
        stack_in_layers(&piece);
        if (is_small)
            place_small(&piece);

        piece.length = LENGTH * fmax(1, is_small ? count_twins(&piece) / ROOMY_TWINS : 1);
        left += (piece.length - LENGTH) / 2;

        double right = fix_points(&piece, left) + (piece.length - LENGTH) / 2;
        set_ends(&piece, curves, left);
        if (is_small)
            avoid_vertices(&piece, curves);
        left = right + (piece.count > 0 ? 1.5 : 2.3) * CW_UNIT;
    }
}
