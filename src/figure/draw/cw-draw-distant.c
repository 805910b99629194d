/* Trees seen from far away. The view is divided into cells of a few pixels, and an edge is drawn
 * only if it reaches a cell that has no line yet, so the work of painting is bounded by the size of
 * the view and not by that of the tree. */
#include "cw-draw.h"

#include <math.h>

#define CELL_PIXELS 3.0
#define MAX_LINES 2200

typedef struct {
    CwRect view;
    double cell, density; /* the second is the inverse, which spares two divisions an edge */
    gsize columns;
    guint8 *taken; /* bit 0 by a branch, bit 1 by a trunk */
} Cells;

static guint8 *cell_at(const Cells *self, CwPoint point)
{
    guint column = (guint)MAX((point.x - self->view.left) * self->density, 0);
    guint line = (guint)MAX((point.y - self->view.top) * self->density, 0);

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

/* `scenes` are for the branches and for the trunks. */
static gboolean draw_in_cells(CwScene *const *scenes, const CwLayout *layout, const Cells *cells)
{
    for (guint c = 0; c < layout->position->count; c++) {

        for (guint k = cw_position_length(layout->position, c); k > 0; k--) {
            CwPoint foot = cw_layout_foot(layout, (CwPlace){c, k});
            CwPoint top = layout->points[c][k];

            if (!is_inside(cells->view, top) &&
                (!cw_rect_meets(cells->view, cw_rect_around(foot, top, 0)) ||
                 !cw_rect_clip_line(cells->view, &foot, &top)))
                continue;

            guint8 *cell = cell_at(cells, top);
            gboolean on_trunk = *cell < 2 && cw_layout_stands_out(layout, (CwPlace){c, k});
            if (*cell >> on_trunk)
                continue;
            if (scenes[0]->shapes->len + scenes[1]->shapes->len >= MAX_LINES)
                return FALSE;
            *cell |= (guint8)(1U << on_trunk);
            if (top.y + cells->cell < 0)
                foot = stretch(foot, top, cells->cell);

            CwShape *shape =
                cw_scene_add(scenes[on_trunk], CW_SHAPE_LINE,
                             on_trunk ? CW_STYLE_DISTANT_TRUNK : CW_STYLE_DISTANT, foot, top);
            shape->colour = cw_component_colour(layout->position->components[c], k);
            shape->target = (CwTarget){.kind = CW_TARGET_EDGE, .place = {c, k}};
        }
    }
    return TRUE;
}

void cw_draw_distant_position(CwScene *scene, const CwLayout *layout, const CwDrawContext *context)
{
    Cells cells = {.view = context->view ? *context->view : layout->bounds,
                   .cell = CELL_PIXELS / context->zoom};

    for (;; cells.cell *= 1.6) {
        g_autoptr(CwScene) branches = cw_scene_new();
        g_autoptr(CwScene) trunks = cw_scene_new();

        cells.density = 1 / cells.cell;
        cells.columns = (gsize)((cells.view.right - cells.view.left) / cells.cell) + 2;

        g_autofree guint8 *taken = g_malloc0(
            cells.columns * ((gsize)((cells.view.bottom - cells.view.top) / cells.cell) + 2));
        cells.taken = taken;
        if (draw_in_cells((CwScene *[]){branches, trunks}, layout, &cells)) {
            cw_scene_merge(scene, branches, (CwPoint){0, 0});
            cw_scene_merge(scene, trunks, (CwPoint){0, 0});
            return;
        }
    }
}
