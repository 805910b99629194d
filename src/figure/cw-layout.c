#include "cw-layout.h"

/* Strings are placed in the order of the paper's algorithm, from right to left, each one column
 * left of all that shares a level with it. So every level keeps the order of the edges, and edges,
 * which join neighbouring levels, cannot cross. Returns the box around the tree. */
static CwRect place_tree(const CwRow *row, double unit, CwPoint *points)
{
    g_autofree int *leftmost = g_new0(int, row->length + 1); /* by depth */
    g_autofree int *columns = g_new0(int, row->length + 1);
    CwRect box = {0, 0, 0, 0};

    for (guint leaf = row->length; leaf > 0; leaf--) {
        guint foot = leaf;
        int column = 0;

        if (row->last[leaf] != leaf)
            continue;
        for (; foot > 0 && row->last[foot] == leaf; foot = row->parent[foot])
            column = MIN(column, leftmost[row->depth[foot]]);
        column = leaf == row->length ? 0 : MIN(column, columns[foot]) - 1;
        for (guint k = leaf; k != foot; k = row->parent[k]) {
            columns[k] = leftmost[row->depth[k]] = column;
            points[k] = (CwPoint){column * unit, row->depth[k] * -unit};
        }
        box = cw_rect_union(box, cw_rect_around(points[leaf], points[leaf], 0));
    }
    return box;
}

CwLayout *cw_layout_new(CwPosition *position, double unit, gboolean labelled)
{
    CwLayout *self = g_new0(CwLayout, 1);

    self->position = cw_position_ref(position);
    self->unit = unit;
    self->points = (CwPoint **)g_new(gpointer, position->count);
    self->boxes = g_new(CwRect, position->count);
    for (guint c = 0; c < position->count; c++) {
        const CwRow *row = position->rows[c];
        CwPoint *points = self->points[c] = g_new0(CwPoint, row->length + 1);
        CwRect box = place_tree(row, unit, points);
        double shift = c ? self->bounds.right + (labelled ? 1 : 2) * unit - box.left : 0;

        for (guint k = 0; k <= row->length; k++)
            points[k].x += shift;
        box.left += shift;
        box.right += shift + (labelled && row->length > 0 ? CW_LABELS_WIDTH : 0);
        self->boxes[c] = box;
        self->bounds = cw_rect_union(self->bounds, box);
    }
    return self;
}

void cw_layout_free(CwLayout *self)
{
    for (guint c = 0; c < self->position->count; c++)
        g_free(self->points[c]);
    g_free(self->points);
    g_free(self->boxes);
    cw_position_unref(self->position);
    g_free(self);
}

/* The edges that are alike at the start of both rows, and then at the end, are taken to be the same
 * edges. That is all an animation needs, and it serves for undo and typing as for a gesture. */
static void rewind_tree(const CwRow *row, CwPoint *points, const CwRow *old,
                        const CwPoint *old_points)
{
    guint shorter = MIN(row->length, old->length);
    guint head = 0;
    guint tail = 0;

    while (head < shorter && row->parent[head + 1] == old->parent[head + 1] &&
           (row->length == old->length ||
            cw_row_colour(row, head + 1) == cw_row_colour(old, head + 1)))
        head++;
    while (head + tail < shorter &&
           (row->length == old->length ||
            cw_row_colour(row, row->length - tail) == cw_row_colour(old, old->length - tail)))
        tail++;
    for (guint k = 0; k <= row->length; k++)
        if (k <= head)
            points[k] = old_points[k];
        else
            points[k] = k + tail > row->length ? old_points[k + old->length - row->length]
                                               : points[row->parent[k]];
}

void cw_layout_rewind(CwLayout *self, const CwLayout *earlier)
{
    const CwPosition *now = self->position;
    const CwPosition *then = earlier->position;

    for (guint c = 0; c < now->count; c++) {
        guint old = now->count == then->count ? c : then->count;

        /* Adding, deleting or reordering a component moves the others by one place at most. */
        for (guint near = c ? c - 1 : 0; near <= c + 1 && near < then->count; near++)
            if (then->rows[near] == now->rows[c] &&
                (old >= then->count || then->rows[old] != now->rows[c]))
                old = near;
        if (old < then->count)
            rewind_tree(now->rows[c], self->points[c], then->rows[old], earlier->points[old]);
        else
            for (guint k = 1; k <= now->rows[c]->length; k++)
                self->points[c][k] = self->points[c][0];
    }
}

void cw_layout_mix(CwLayout *self, const CwLayout *from, const CwLayout *to, double t)
{
    for (guint c = 0; c < self->position->count; c++)
        for (guint k = 0; k <= self->position->rows[c]->length; k++)
            self->points[c][k] = cw_point_mix(from->points[c][k], to->points[c][k], t);
}
