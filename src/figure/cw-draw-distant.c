/* Trees seen from far away. The view is divided into cells of a few pixels, and an edge is drawn
 * only if it reaches a cell that has no line yet, so the work of painting is bounded by the size of
 * the view and not by that of the tree. */
#include "cw-draw.h"

#include <math.h>

#define CELL_PIXELS 3.0
#define MAX_LINES 2200
#define MAX_TRUNK_LINES 300

typedef struct {
    CwRect view;
    double cell;
    gsize columns;
    guint8 *taken;
} Cells;

static guint8 *cell_at(const Cells *self, CwPoint point)
{
    gsize column = (gsize)MAX((point.x - self->view.left) / self->cell, 0);
    gsize line = (gsize)MAX((point.y - self->view.top) / self->cell, 0);

    return &self->taken[line * self->columns + column];
}

static gboolean is_inside(CwRect view, CwPoint point)
{
    return point.x >= view.left && point.x <= view.right && point.y >= view.top &&
           point.y <= view.bottom;
}

/* Lengthens a short line to the size of a cell, so that those of neighbouring cells join. */
static CwPoint stretch(CwPoint foot, CwPoint top, double length)
{
    double actual = hypot(top.x - foot.x, top.y - foot.y);

    return actual > 0 && actual < length ? cw_point_mix(top, foot, length / actual) : foot;
}

static gboolean draw_in_cells(CwScene *scene, const CwLayout *layout, const Cells *cells,
                              guint limit)
{
    for (guint c = 0; c < layout->position->count; c++) {
        const CwRow *row = layout->position->rows[c];

        for (guint k = row->length; k > 0; k--) {
            CwPoint foot = layout->points[c][row->parent[k]];
            CwPoint top = layout->points[c][k];

            if (!is_inside(cells->view, top) &&
                (!cw_rect_meets(cells->view, cw_rect_around(foot, top, 0)) ||
                 !cw_rect_clip_line(cells->view, &foot, &top)))
                continue;
            if (*cell_at(cells, top))
                continue;
            if (scene->shapes->len >= limit)
                return FALSE;
            *cell_at(cells, top) = TRUE;
            if (top.y + cells->cell < 0)
                foot = stretch(foot, top, cells->cell);
            CwShape *shape = cw_scene_add(scene, CW_SHAPE_LINE, CW_STYLE_DISTANT, foot, top);
            shape->colour = cw_row_colour(row, k);
            shape->target = (CwTarget){CW_TARGET_EDGE, {c, k}};
        }
    }
    return TRUE;
}

/* On top of the rest, in pieces of at least a cell. */
static void draw_trunk(CwScene *scene, const CwLayout *layout, guint c, const Cells *cells,
                       guint limit)
{
    const CwRow *row = layout->position->rows[c];
    CwPoint top = layout->points[c][row->length];

    CW_FOR_EACH_TRUNK_EDGE (k, row) {
        CwPoint foot = layout->points[c][row->parent[k]];

        if (foot.y - top.y < 2 * cells->cell && row->parent[k] > 0)
            continue;
        if (cw_rect_meets(cells->view, cw_rect_around(foot, top, 0)) &&
            scene->shapes->len < limit) {
            CwShape *shape = cw_scene_add(scene, CW_SHAPE_LINE, CW_STYLE_DISTANT_TRUNK, foot, top);

            shape->colour = cw_row_colour(row, k);
            shape->target = (CwTarget){CW_TARGET_EDGE, {c, k}};
        }
        top = foot;
    }
}

void cw_draw_distant_trees(CwScene *scene, const CwLayout *layout, const CwLook *look)
{
    guint before = scene->shapes->len;
    Cells cells = {look->view ? *look->view : layout->bounds, CELL_PIXELS / look->zoom, 0, NULL};

    for (gboolean done = FALSE; !done; cells.cell *= 1.6) {
        cells.columns = (gsize)((cells.view.right - cells.view.left) / cells.cell) + 2;
        g_autofree guint8 *taken = g_malloc0(
            cells.columns * ((gsize)((cells.view.bottom - cells.view.top) / cells.cell) + 2));

        cells.taken = taken;
        g_array_set_size(scene->shapes, before);
        done = draw_in_cells(scene, layout, &cells, before + MAX_LINES);
    }
    cells.cell = CELL_PIXELS / look->zoom;
    for (guint c = 0, limit = scene->shapes->len + MAX_TRUNK_LINES; c < layout->position->count;
         c++)
        draw_trunk(scene, layout, c, &cells, limit);
}
