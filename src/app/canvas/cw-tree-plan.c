#include "cw-tree-plan.h"

#include <math.h>

#define MAX_DRAWN_EDGES 120 /* of each kind, so that a frame stays quick */
#define GHOST_FADE 0.3
#define MOVED_FADE 0.8

/* The top of each edge, through all trees in order. */
static GArray *list_tops(const CwLayout *layout)
{
    GArray *tops = g_array_new(FALSE, FALSE, sizeof(CwPoint));

    for (guint c = 0; c < layout->position->count; c++)
        g_array_append_vals(tops, layout->points[c] + 1, cw_position_length(layout->position, c));
    return tops;
}

/* The place in that list of the first edge of a span. */
static guint index_of(const CwPosition *position, CwSpan span)
{
    guint index = span.after;

    for (guint c = 0; c < span.component; c++)
        index += cw_position_length(position, c);
    return index;
}

/* The top of placed edge i, from 0: along a stroke, or in a branch that has gone with the pointer.
 */
static CwPoint held_top(const CwPlan *self, const CwLayout *layout, guint i)
{
    CwPlace moved = self->growth.moved;

    if (moved.edge == 0)
        return cw_point_mix(self->foot, self->tip, (i + 1.0) / self->growth.count);

    CwPoint top = layout->points[moved.component][moved.edge + i];

    return (CwPoint){top.x + self->tip.x - self->grip.x, top.y + self->tip.y - self->grip.y};
}

/* The other edges keep their order, so each is found by counting. */
static CwLayout *hold(const CwPlan *self, const CwLayout *layout, const CwProspect *prospect)
{
    CwLayout *held = cw_layout_copy(prospect->settled);
    g_autoptr(GArray) tops = list_tops(layout);
    g_autoptr(GArray) placed = g_array_new(FALSE, FALSE, sizeof(CwPoint));

    for (guint i = 0; i < prospect->placed.last - prospect->placed.after; i++)
        g_array_append_vals(placed, (CwPoint[]){held_top(self, layout, i)}, 1);
    if (self->growth.moved.edge > 0)
        g_array_remove_range(
            tops,
            index_of(layout->position, cw_position_branch(layout->position, self->growth.moved)),
            placed->len);
    g_array_insert_vals(tops, index_of(held->position, prospect->placed), placed->data,
                        placed->len);
    cw_layout_rewind(held, layout);
    for (guint c = 0, next = 0; c < held->position->count; c++)
        for (guint k = 1, length = cw_position_length(held->position, c); k <= length; k++)
            held->points[c][k] = g_array_index(tops, CwPoint, next++);
    held->points[prospect->pin.vertex.component][prospect->pin.vertex.edge] = self->foot;
    return held;
}

CwProspect cw_plan_foresee(const CwPlan *self, const CwLayout *layout)
{
    CwProspect prospect = {.pin = {.at = self->foot, .tree = self->growth.component}};
    g_autoptr(CwPosition) after =
        cw_growth_apply(&self->growth, layout->position, &prospect.placed);
    const CwTree *tree = cw_position_tree(after, prospect.placed.component);

    prospect.pin.vertex =
        (CwPlace){prospect.placed.component, tree->parent[prospect.placed.after + 1]};
    prospect.settled = cw_layout_new_after(layout, after, &prospect.pin);
    prospect.held = hold(self, layout, &prospect);
    return prospect;
}

void cw_prospect_clear(CwProspect *self)
{
    g_clear_pointer(&self->settled, cw_layout_free);
    g_clear_pointer(&self->held, cw_layout_free);
}

static gboolean makes_way(const CwProspect *self, const CwDrawContext *context, CwPlace edge)
{
    CwPoint to = cw_layout_point(self->settled, edge);
    CwPoint from = cw_layout_point(self->held, edge);

    return !cw_span_holds(self->placed, edge) && fabs(to.x - from.x) > 1 &&
           cw_rect_meets(*context->view, cw_rect_around(to, to, CW_UNIT));
}

static void draw_making_way(const CwProspect *self, CwScene *scene, const CwDrawContext *context)
{
    guint before = scene->shapes->len;
    CwPlace edge = {self->placed.component, 1};
    guint length = cw_position_length(self->settled->position, edge.component);

    for (; edge.edge <= length && scene->shapes->len - before <= MAX_DRAWN_EDGES; edge.edge++)
        if (makes_way(self, context, edge))
            cw_layout_add_edge(self->settled, scene, CW_STYLE_BRANCH, edge)->fade = MOVED_FADE;
    /* Half a ghost would mislead. */
    if (edge.edge <= length)
        g_array_set_size(scene->shapes, before);
}

void cw_prospect_draw(const CwProspect *self, CwScene *scene, const CwDrawContext *context,
                      gboolean is_dragged)
{
    CwPlace first = {self->placed.component, self->placed.after + 1};
    guint last = MIN(self->placed.last, self->placed.after + MAX_DRAWN_EDGES);

    if (is_dragged)
        draw_making_way(self, scene, context);
    for (CwPlace edge = first; edge.edge <= last; edge.edge++)
        cw_layout_add_edge(self->settled, scene, CW_STYLE_GHOST, edge)->fade = GHOST_FADE;
    for (CwPlace edge = first; edge.edge <= last && is_dragged; edge.edge++) {
        CwShape *line = cw_layout_add_edge(self->held, scene, CW_STYLE_BRANCH, edge);

        line->stem = 0;
    }
    for (CwPlace edge = first; edge.edge <= last && is_dragged; edge.edge++)
        cw_scene_add(scene, CW_SHAPE_DOT, CW_STYLE_VERTEX, cw_layout_point(self->held, edge),
                     cw_layout_point(self->held, edge));
}
