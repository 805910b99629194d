/* The keys that only trees have: walking along branches, and moving them. */
#include "cw-drawing-canvas-private.h"

#include <glib/gi18n.h>

/* The child of `vertex` whose branch holds `edge`. */
static guint child_towards(const CwTree *tree, guint vertex, guint edge)
{
    while (tree->parent[edge] != vertex)
        edge = tree->parent[edge];
    return edge;
}

guint cw_tree_sibling(const CwTree *tree, guint edge, int side)
{
    guint parent = tree->parent[edge];

    if (side > 0)
        return tree->last[edge] < tree->last[parent] ? tree->last[edge] + 1 : 0;
    return edge - 1 > parent ? child_towards(tree, parent, edge - 1) : 0;
}

static void move_branch(CwDrawingCanvas *self, CwPlace edge, guint component, CwSlot slot)
{
    cw_page_edit(cw_view_page(CW_VIEW(self)),
                 &(CwEdit){.kind = CW_EDIT_PLACE,
                           .growth = {.component = component, .slot = slot, .moved = edge}});
}

void cw_tree_walk(const CwCall *call)
{
    CwDrawingCanvas *self = CW_DRAWING_CANVAS(call->widget);
    int side = cw_call_way(call).x;
    int rise = cw_call_way(call).y;
    const CwPosition *position = cw_view_position(CW_VIEW(self));
    CwPlace place = cw_view_marks(CW_VIEW(self))->selected;
    const CwTree *tree = cw_position_tree(position, place.component);

    if (rise > 0 && tree->last[place.edge] > place.edge)
        place.edge = child_towards(tree, place.edge, tree->last[place.edge]);
    else if (rise < 0)
        place.edge = tree->parent[place.edge];
    else if (side != 0 && place.edge == 0)
        place.component = (guint)CLAMP((int)place.component + side, 0, (int)position->count - 1);
    else if (side != 0 && cw_tree_sibling(tree, place.edge, side))
        place.edge = cw_tree_sibling(tree, place.edge, side);
    cw_page_select(cw_view_page(CW_VIEW(self)), place);
}

void cw_tree_pass_sibling(const CwCall *call)
{
    CwDrawingCanvas *self = CW_DRAWING_CANVAS(call->widget);
    int side = cw_call_way(call).x;
    CwPlace place = cw_view_marks(CW_VIEW(self))->selected;
    const CwTree *tree = cw_position_tree(cw_view_position(CW_VIEW(self)), place.component);
    guint other = place.edge ? cw_tree_sibling(tree, place.edge, side) : 0;

    if (other)
        move_branch(self, place, place.component,
                    (CwSlot){tree->parent[place.edge], side < 0 ? other : tree->last[other] + 1});
    else if (place.edge == 0)
        cw_page_edit(
            call->state->page,
            &(CwEdit){.kind = side < 0 ? CW_EDIT_MOVE_LEFT : CW_EDIT_MOVE_RIGHT, .place = place});
}

void cw_tree_carry(const CwCall *call)
{
    CwDrawingCanvas *self = CW_DRAWING_CANVAS(call->widget);
    CwPlace branch = self->carried;
    CwPlace vertex = cw_view_marks(CW_VIEW(self))->selected;
    const CwTree *tree = cw_position_tree(cw_view_position(CW_VIEW(self)), vertex.component);

    self->carried = branch.edge ? (CwPlace){0, 0} : vertex;
    cw_canvas_invalidate(CW_CANVAS(self));
    if (self->carried.edge)
        cw_page_notice(cw_view_page(CW_VIEW(self)),
                       _("Go to a vertex, and press M again to put the branch there"));
    if (branch.edge &&
        !cw_span_holds(cw_position_branch(cw_view_position(CW_VIEW(self)), branch), vertex))
        move_branch(self, branch, vertex.component, cw_tree_rightmost_slot(tree, vertex.edge));
}
