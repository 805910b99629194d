#include "cw-layout.h"

#include "cw-clockwise.h"
#include <math.h>

/* The columns between two trees; and on a screen between two of a few rows, which need room for the
 * labels of their parts. */
#define GAP 1.5
#define LABELLED_GAP 3.0
#define MAX_LABELLED_ROWS 4U

/* On a screen: the levels up to which columns stay as they are, the shape that they are widened
 * towards, and by how much at most. */
#define LOW_DRAWING 10.0
#define SCREEN_SHAPE 1.3
#define MAX_WIDENING 2.0

/* On a screen: the shape beyond which levels are made taller, and by how much at most. */
#define WIDE_SHAPE 2.0
#define MAX_STRETCH 2.0

/* Where every branch has its value beside it. */
#define LABELLED_WIDENING 1.45

/* Of a fan: the angles at which its edges leave the vertex, at most, at least, and at least on the
 * ground; and the edges up to which those angles are evenly spaced. */
#define STEEPEST (G_PI * 55 / 180)
#define LEAST_ANGLE (G_PI * 5 / 180)
#define OFF_THE_GROUND (G_PI * 24 / 180)
#define MAX_EVEN_FAN 32U

#define MAX_EXTRA_HEIGHT 5.0

/* In levels: how much taller a fan on the ground is, and how much higher its lowest edge runs. */
#define GROUND_ROOM 0.35
#define GROUND_CLEARANCE 0.2

/* If the rightmost edge of a fan, when it is straight, is this much steeper than the leftmost, a
 * turn would only be a kink. */
#define STEEP_ENOUGH (G_PI * 22 / 180)

/* The height that a level needs beyond the least, in levels: for so many edges that lean from one
 * vertex to part, and for one that spans so many columns to rise. */
static double extra_height(int fan, int span)
{
    return CLAMP(MAX((fan - 2) / 3.5, (span - 2) / 12.0), 0, MAX_EXTRA_HEIGHT);
}

/* Strings are placed in the order of the paper's algorithm, from right to left, each one column
 * left of all that shares a level with it. It also takes its column on the level that it starts
 * from, so that no vertex stands under its first edge. Every level thus keeps the order of the
 * edges, and edges, which join neighbouring levels, cannot cross. Returns the box around the tree.
 */
static CwRect place_tree(const CwLayout *self, const CwTree *tree, CwPoint *points)
{
    g_autofree int *leftmost = g_new0(int, tree->length + 1); /* by depth */
    g_autofree int *fans = g_new0(int, tree->length + 1);     /* by vertex: the edges that lean */
    g_autofree double *levels = g_new0(double, tree->length + 1);
    g_autofree int *columns = g_new0(int, tree->length + 1);
    CwRect box = {0, 0, 0, 0};

    for (guint leaf = tree->length; leaf > 0; leaf--) {
        guint foot = leaf;
        int column = 0;

        if (tree->last[leaf] != leaf)
            continue;
        for (; foot > 0 && tree->last[foot] == leaf; foot = tree->parent[foot])
            column = MIN(column, leftmost[tree->depth[foot]]);
        column = leaf == tree->length ? 0 : MIN(column, columns[foot]) - 1;
        for (guint k = leaf; k != foot; k = tree->parent[k])
            columns[k] = leftmost[tree->depth[k]] = column;
        leftmost[tree->depth[foot]] = MIN(leftmost[tree->depth[foot]], column);
        fans[foot] += column < columns[foot];
        levels[tree->depth[foot] + 1] =
            MAX(levels[tree->depth[foot] + 1], extra_height(fans[foot], columns[foot] - column));
    }
    if (fans[0] > 1)
        levels[1] += GROUND_ROOM;
    for (guint depth = 1; depth <= tree->length; depth++)
        levels[depth] = levels[depth - 1] - self->unit * (1 + levels[depth]);
    for (guint k = 1; k <= tree->length; k++) {
        points[k] = (CwPoint){columns[k] * self->pitch, levels[tree->depth[k]]};
        box = cw_rect_union(box, cw_rect_around(points[k], points[k], 0));
    }
    return box;
}

static CwLayout *allocate(CwPosition *position, double unit, double pitch)
{
    CwLayout *self = g_new0(CwLayout, 1);

    self->position = cw_position_ref(position);
    self->unit = unit;
    self->pitch = pitch;
    self->points = (CwPoint **)g_new(gpointer, position->count);
    self->curves = (CwCurve **)g_new0(gpointer, position->count);
    self->boxes = g_new(CwRect, position->count);
    for (guint c = 0; c < position->count; c++)
        self->points[c] = g_new0(CwPoint, cw_position_length(position, c) + 1);
    return self;
}

static const CwGraph *graph_at(const CwLayout *self, guint c)
{
    return cw_graph_try_cast(self->position->components[c]);
}

static CwPoint transform(CwPoint point, double scale, CwPoint shift)
{
    return (CwPoint){point.x * scale + shift.x, point.y * scale + shift.y};
}

static void transform_curves(const CwLayout *self, guint c, double scale, CwPoint shift)
{
    for (guint k = 1; self->curves[c] && k <= graph_at(self, c)->total; k++) {
        CwCurve *curve = &self->curves[c][k];

        *curve = (CwCurve){.ends = {transform(curve->ends[0], scale, shift),
                                    transform(curve->ends[1], scale, shift)},
                           .bend = transform(curve->bend, scale, (CwPoint){0, 0}),
                           .bulge = transform(curve->bulge, scale, (CwPoint){0, 0})};
    }
}

/* Places a graph with its vertex 0 under its middle, and returns the box around it. */
static CwRect place_graph(const CwLayout *self, guint c)
{
    const CwGraph *graph = graph_at(self, c);
    const CwCurve *curves = self->curves[c] = cw_curves_new(graph);
    double start = graph->total > 0 ? curves[1].ends[0].x : 0;
    double scale = MIN(self->unit, self->pitch) / CW_UNIT;
    CwRect box = {start * scale, 0, start * scale, 0};

    transform_curves(self, c, scale, (CwPoint){0, 0});
    for (guint k = 1; k <= graph->total; k++) {
        box = cw_rect_union(box, cw_shape_line_box(&(CwShape){.a = curves[k].ends[0],
                                                              .b = curves[k].ends[1],
                                                              .bulge = curves[k].bulge}));
        if (k <= graph->length) {
            self->points[c][k] = curves[k].ends[1];
            self->points[c][0].x = (box.left + box.right) / 2;
        }
    }
    return box;
}

static gboolean is_drawn_in_place(const CwPosition *position)
{
    g_autoptr(GHashTable) owners = cw_grid_point_table_new();

    for (guint c = 0; c < position->count; c++) {
        CwGraph *graph = cw_graph_try_cast(position->components[c]);

        if (!graph || !graph->is_drawn)
            return FALSE;
        for (guint i = 2; i < 2 * graph->total + 2 && position->count > 1; i++) {
            guint owner =
                GPOINTER_TO_UINT(g_hash_table_lookup(owners, &graph->edges[i / 2].points[i % 2]));

            if (owner > 0 && owner != c + 1)
                return FALSE;
            g_hash_table_insert(owners, &graph->edges[i / 2].points[i % 2],
                                GUINT_TO_POINTER(c + 1));
        }
    }
    return TRUE;
}

void cw_layout_shift(CwLayout *self, guint c, double dx)
{
    CwPoint shift = {dx, 0};

    transform_curves(self, c, 1, shift);
    for (guint k = 0, length = cw_position_length(self->position, c); k <= length; k++)
        self->points[c][k].x += dx;
    self->boxes[c].left += dx;
    self->boxes[c].right += dx;
}

/* If a graph stands inside the one before it, moves that one's caption to its left side. */
static void part_captions(const CwLayout *self, guint c)
{
    self->points[c - 1][0].x = self->boxes[c - 1].left;
    self->points[c][0].x = MAX(self->points[c][0].x, self->boxes[c - 1].left + self->pitch);
}

static CwLayout *lay_out(CwPosition *position, double unit, double pitch, double gap)
{
    g_return_val_if_fail(position != NULL, NULL);

    CwLayout *self = allocate(position, unit, pitch);
    gboolean stays = is_drawn_in_place(position);

    for (guint c = 0; c < position->count; c++) {
        self->boxes[c] = graph_at(self, c)
                             ? place_graph(self, c)
                             : place_tree(self, cw_position_tree(position, c), self->points[c]);
        if (c > 0 && !stays)
            cw_layout_shift(self, c, self->bounds.right + gap * pitch - self->boxes[c].left);
        else if (c > 0 && self->points[c][0].x - self->points[c - 1][0].x < pitch)
            part_captions(self, c);
        self->bounds = c > 0 ? cw_rect_union(self->bounds, self->boxes[c]) : self->boxes[c];
    }
    return self;
}

CwLayout *cw_layout_new(CwPosition *position, double unit, double pitch)
{
    return lay_out(position, unit, pitch, GAP);
}

CwLayout *cw_layout_new_spaced(CwPosition *position, double unit, double pitch)
{
    gboolean is_labelled =
        cw_position_has_dominoes(position) && position->count <= MAX_LABELLED_ROWS;

    return lay_out(position, unit, pitch, is_labelled ? LABELLED_GAP : GAP);
}

CwLayout *cw_layout_new_for_screen(CwPosition *position)
{
    g_return_val_if_fail(position != NULL, NULL);

    g_autoptr(CwLayout) square = cw_layout_new_spaced(position, CW_UNIT, CW_UNIT);

    if (cw_position_has_graphs(position))
        return g_steal_pointer(&square);

    double height = MAX(-square->bounds.top, CW_UNIT);
    double width = square->bounds.right - square->bounds.left + CW_UNIT;
    double least = position->rules.set->colon_principle && cw_position_has_values(position)
                       ? LABELLED_WIDENING
                       : 1;
    double widening = CLAMP(MIN(height / (LOW_DRAWING * CW_UNIT), SCREEN_SHAPE * height / width),
                            least, MAX_WIDENING);
    /* A low drawing is not stretched until it is too wide to be seen at its full size. */
    double stretch = CLAMP(width / (WIDE_SHAPE * MAX(height, 5 * CW_UNIT)), 1, MAX_STRETCH);

    return widening > 1 || stretch > 1
               ? cw_layout_new_spaced(position, stretch * CW_UNIT, widening * CW_UNIT)
               : g_steal_pointer(&square);
}

static void copy_tree(CwLayout *self, const CwLayout *whole, guint c)
{
    const CwTree *tree = cw_position_tree(self->position, c);
    const guint32 *numbers = cw_position_tree(whole->position, c)->number;

    for (guint k = 0, was = 0; k <= tree->length; k++) {
        while (numbers[was] != tree->number[k])
            was++;
        self->points[c][k] = whole->points[c][was];
    }
}

static void copy_graph(CwLayout *self, const CwLayout *whole, guint c)
{
    const CwGraph *graph = graph_at(self, c);
    const CwGraph *old = graph_at(whole, c);
    g_autoptr(GHashTable) curves = g_hash_table_new(NULL, NULL);

    for (guint k = 1; k <= old->total; k++)
        g_hash_table_insert(curves, GUINT_TO_POINTER(old->edges[k].number), &whole->curves[c][k]);
    self->curves[c] = g_new0(CwCurve, graph->total + 1);
    self->points[c][0] = whole->points[c][0];
    for (guint k = 1; k <= graph->total; k++)
        self->curves[c][k] =
            *(CwCurve *)g_hash_table_lookup(curves, GUINT_TO_POINTER(graph->edges[k].number));
    for (guint k = 1; k <= graph->length; k++)
        self->points[c][k] = self->curves[c][k].ends[1];
}

CwLayout *cw_layout_new_within(const CwLayout *whole, CwPosition *position)
{
    g_return_val_if_fail(position->count == whole->position->count, NULL);

    CwLayout *self = allocate(position, whole->unit, whole->pitch);
    for (guint c = 0; c < position->count; c++) {
        (graph_at(self, c) ? copy_graph : copy_tree)(self, whole, c);
        self->boxes[c] = whole->boxes[c];
    }
    self->bounds = whole->bounds;
    return self;
}

/* Where an edge comes among those that lean from its foot, from 0 for the leftmost to 1 for the
 * rightmost; −1 if it does not lean, or is the only one that does. `nearest` gets how far the
 * rightmost leans. */
static double place_in_fan(const CwLayout *self, CwPlace edge, double *nearest)
{
    const CwPoint *points = self->points[edge.component];
    const CwTree *tree = cw_position_tree(self->position, edge.component);
    guint foot = tree->parent[edge.edge];
    double width = MAX(points[foot].x - points[foot + 1].x, self->pitch);
    guint count = 0;
    guint before = 0;

    *nearest = width;
    if (points[foot].x - points[edge.edge].x < self->pitch / 2)
        return -1;
    for (guint k = foot + 1; k <= tree->last[foot]; k = tree->last[k] + 1) {
        if (points[foot].x - points[k].x < self->pitch / 2)
            break;
        *nearest = points[foot].x - points[k].x;
        if (++count > MAX_EVEN_FAN) {
            *nearest = self->pitch;
            return CLAMP((points[edge.edge].x - points[foot + 1].x) / width, 0, 1);
        }
        before += k < edge.edge;
    }
    return count > 1 ? MIN(before / (count - 1.0), 1) : -1;
}

/* Each edge of a fan leaves at an angle of its own, and runs at a height of its own: the farther it
 * reaches, the lower. So their order shows all the way down to the vertex. */
static void bend_edge(const CwLayout *self, CwPlace edge, CwShape *shape)
{
    double height = shape->a.y - shape->b.y;
    double shortest = CW_STEM * self->unit;
    gboolean is_grounded = shape->a.y >= 0;
    double nearest = 0;
    double place = place_in_fan(self, edge, &nearest);

    shape->radius = 0.4 * MIN(self->unit, self->pitch);
    if (place < 0) {
        double reach = CLAMP((shape->a.x - shape->b.x) / self->pitch, 0, 1);

        shape->stem = shortest + 0.85 * reach * MAX(height - self->unit, 0);
        /* It leaves the ground as a fan does, unless it is nearly as steep without a turn. */
        if (is_grounded &&
            atan2(height - shape->stem, shape->a.x - shape->b.x) < 0.6 * OFF_THE_GROUND)
            shape->slope = tan(OFF_THE_GROUND);
        return;
    }

    double straight = atan2(height - shortest, nearest);
    double least = is_grounded ? OFF_THE_GROUND : LEAST_ANGLE;
    double most = straight >= least + STEEP_ENOUGH ? straight : STEEPEST;
    double longest = 0.85 * height - (is_grounded ? GROUND_CLEARANCE * self->unit : 0);

    shape->stem = shortest + (1 - place) * MAX(longest - shortest, 0);
    shape->slope = tan(least + place * (most - least));
}

CwShape *cw_layout_add_edge(const CwLayout *self, CwScene *scene, CwStyle style, CwPlace edge)
{
    const CwCurve *curve =
        self->curves[edge.component] ? &self->curves[edge.component][edge.edge] : NULL;
    CwShape *shape = cw_scene_add(scene, CW_SHAPE_LINE, style, cw_layout_foot(self, edge),
                                  curve ? curve->ends[1] : cw_layout_point(self, edge));

    shape->colour = cw_component_colour(self->position->components[edge.component], edge.edge);
    if (curve)
        shape->bulge = curve->bulge;
    else
        bend_edge(self, edge, shape);
    return shape;
}

void cw_layout_free(CwLayout *self)
{
    for (guint c = 0; c < self->position->count; c++) {
        g_free(self->points[c]);
        g_free(self->curves[c]);
    }
    g_free(self->points);
    g_free(self->curves);
    g_free(self->boxes);
    cw_position_unref(self->position);
    g_free(self);
}
