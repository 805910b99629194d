#include "cw-layout-change.h"

/* The columns that a tree which is being drawn leaves to its neighbour. */
#define LEAST_GAP 1.0

#define NONE G_MAXUINT

static gboolean is_same(const CwPosition *now, guint c, const CwPosition *then, guint old)
{
    return c < now->count && old < then->count && now->components[c] == then->components[old];
}

/* For each tree of `now`, the one of `then` that it was, or NONE. Trees that an edit has not
 * touched are the same objects, and show where one has come or gone. The others are paired in
 * order. */
static guint *match_trees(const CwPosition *now, const CwPosition *then)
{
    guint *was = g_new0(guint, now->count);

    for (guint c = 0, old = 0; c < now->count; c++) {
        guint later = old;

        while (now->count - c < then->count - later && !is_same(now, c, then, later))
            later++;
        old = is_same(now, c, then, later) ? later : old;

        gboolean is_new = !is_same(now, c, then, old) && now->count - c > then->count - old &&
                          (old == then->count || is_same(now, c + 1, then, old));

        was[c] = is_new ? NONE : old++;
    }
    return was;
}

/* Gives the levels of a tree up to `depth` the heights that they had. Those above keep their own.
 */
static void keep_levels(CwLayout *self, guint c, guint depth, const CwLayout *earlier, guint was)
{
    const CwTree *tree = cw_position_tree(self->position, c);
    const CwTree *old = cw_position_tree(earlier->position, was);
    g_autofree double *levels = g_new0(double, depth + 1);
    double shift = 0;

    for (guint k = 1; k <= old->length; k++)
        if (old->depth[k] <= depth)
            levels[old->depth[k]] = earlier->points[was][k].y;
    for (guint k = 1; k <= tree->length; k++)
        if (tree->depth[k] == depth)
            shift = levels[depth] - self->points[c][k].y;
    for (guint k = 1; k <= tree->length; k++)
        self->points[c][k].y =
            tree->depth[k] <= depth ? levels[tree->depth[k]] : self->points[c][k].y + shift;
    self->boxes[c].top += shift;
}

/* A tree that has changed only its colours or its spots stays as it was. */
static gboolean has_same_shape(const CwTree *a, const CwTree *b)
{
    return a->length == b->length &&
           memcmp(a->parent, b->parent, (a->length + 1) * sizeof *a->parent) == 0;
}

static void place_as_before(CwLayout *self, guint c, const CwLayout *earlier, guint was)
{
    const CwTree *tree = cw_position_tree(self->position, c);

    cw_layout_shift(self, c, earlier->points[was][0].x - self->points[c][0].x);
    if (has_same_shape(tree, cw_position_tree(earlier->position, was))) {
        memcpy(self->points[c], earlier->points[was], (tree->length + 1) * sizeof(CwPoint));
        self->boxes[c] = earlier->boxes[was];
    }
}

static double gap_before(const CwLayout *self, guint c)
{
    return self->boxes[c].left - self->boxes[c - 1].right;
}

/* Pushes the other trees away from one, until each has its gap before it. */
static void make_way(CwLayout *self, guint fixed, const double *gaps)
{
    for (guint c = fixed + 1; c < self->position->count; c++)
        cw_layout_shift(self, c, MAX(gaps[c] - gap_before(self, c), 0));
    for (guint c = fixed; c > 0; c--)
        cw_layout_shift(self, c - 1, MIN(gap_before(self, c) - gaps[c], 0));
    self->bounds = self->boxes[0];
    for (guint c = 1; c < self->position->count; c++)
        self->bounds = cw_rect_union(self->bounds, self->boxes[c]);
}

CwLayout *cw_layout_new_after(const CwLayout *earlier, CwPosition *position, const CwPin *pin)
{
    if (cw_position_has_graphs(position) || cw_position_has_graphs(earlier->position))
        return cw_layout_new_for_screen(position);

    CwLayout *self = cw_layout_new_spaced(position, earlier->unit, earlier->pitch);
    g_autofree guint *was = match_trees(position, earlier->position);
    g_autofree double *gaps = g_new0(double, position->count);

    for (guint c = 1; c < position->count; c++) {
        gaps[c] = pin ? LEAST_GAP * self->pitch : gap_before(self, c);
        if (was[c] != NONE && was[c] > 0 && was[c - 1] != NONE)
            gaps[c] = MIN(gaps[c], gap_before(earlier, was[c]));
    }
    for (guint c = 0; c < position->count; c++)
        if (was[c] != NONE)
            place_as_before(self, c, earlier, was[c]);
        else if (c > 0)
            cw_layout_shift(self, c, gaps[c] - gap_before(self, c));
    if (pin) {
        guint c = pin->vertex.component;
        guint depth = cw_position_tree(position, c)->depth[pin->vertex.edge];

        if (depth > 0)
            keep_levels(self, c, depth, earlier, pin->tree);
        cw_layout_shift(self, c, pin->at.x - cw_layout_point(self, pin->vertex).x);
    }
    if (!pin && position->count > 1 && was[0] == NONE)
        cw_layout_shift(self, 0, gap_before(self, 1) - gaps[1]);
    make_way(self, pin ? pin->vertex.component : 0, gaps);
    return self;
}

/* The edges that are alike at the start of both rows, and then at the end, are taken to be the same
 * edges. That is all an animation needs, and it serves for undo and typing as for a key. */
static void rewind_tree(const CwTree *tree, CwPoint *points, const CwTree *old,
                        const CwPoint *old_points)
{
    guint shorter = MIN(tree->length, old->length);
    guint head = 0;
    guint tail = 0;

    while (head < shorter && tree->parent[head + 1] == old->parent[head + 1] &&
           (tree->length == old->length ||
            cw_tree_colour(tree, head + 1) == cw_tree_colour(old, head + 1)))
        head++;
    while (head + tail < shorter &&
           (tree->length == old->length ||
            cw_tree_colour(tree, tree->length - tail) == cw_tree_colour(old, old->length - tail)))
        tail++;
    for (guint k = 0; k <= tree->length; k++)
        if (k <= head)
            points[k] = old_points[k];
        else
            points[k] = k + tail > tree->length ? old_points[k + old->length - tree->length]
                                                : points[tree->parent[k]];
}

void cw_layout_rewind(CwLayout *self, const CwLayout *earlier)
{
    const CwPosition *now = self->position;
    const CwPosition *then = earlier->position;

    if (cw_position_has_graphs(now) || cw_position_has_graphs(then))
        return;

    g_autofree guint *was = match_trees(now, then);

    /* Two trees that have changed places pass each other. */
    for (guint c = 1; c < MIN(now->count, then->count); c++)
        if (was[c] == c && now->components[c] != then->components[c] &&
            now->components[c] == then->components[c - 1]) {
            was[c - 1] = c;
            was[c] = c - 1;
        }
    for (guint c = 0; c < now->count; c++)
        if (was[c] != NONE)
            rewind_tree(cw_position_tree(now, c), self->points[c], cw_position_tree(then, was[c]),
                        earlier->points[was[c]]);
        else
            for (guint k = 1; k <= cw_position_length(now, c); k++)
                self->points[c][k] = self->points[c][0];
}

void cw_layout_mix(CwLayout *self, const CwLayout *from, const CwLayout *to, double t)
{
    for (guint c = 0; c < self->position->count; c++)
        for (guint k = 0, length = cw_position_length(self->position, c); k <= length; k++)
            self->points[c][k] = cw_point_mix(from->points[c][k], to->points[c][k], t);
}
