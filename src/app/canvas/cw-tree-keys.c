/* The tree from the keyboard. The selected edge stands for the vertex on top of it. */
#include "cw-drawing-canvas-private.h"

#include <glib/gi18n.h>

#define PAN_STEP 60.0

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

static void walk(CwDrawingCanvas *self, int side, int rise)
{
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

static void pass_sibling(CwDrawingCanvas *self, int side)
{
    CwPlace place = cw_view_marks(CW_VIEW(self))->selected;
    const CwTree *tree = cw_position_tree(cw_view_position(CW_VIEW(self)), place.component);
    guint other = place.edge ? cw_tree_sibling(tree, place.edge, side) : 0;

    if (other)
        cw_page_move_branch(
            cw_view_page(CW_VIEW(self)), place, place.component,
            (CwSlot){tree->parent[place.edge], side < 0 ? other : tree->last[other] + 1});
    else if (place.edge == 0)
        cw_canvas_act(CW_CANVAS(self), side < 0 ? "edit.move-left" : "edit.move-right", NULL);
}

/* The first press picks the selected branch up, and the second puts it on the selected vertex. */
static void carry(CwDrawingCanvas *self)
{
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
        cw_page_move_branch(cw_view_page(CW_VIEW(self)), branch, vertex.component,
                            cw_tree_rightmost_slot(tree, vertex.edge));
}

static gboolean handle_arrow(CwDrawingCanvas *self, guint key, GdkModifierType modifiers)
{
    int side = (key == GDK_KEY_Right) - (key == GDK_KEY_Left);
    int rise = (key == GDK_KEY_Up) - (key == GDK_KEY_Down);

    if (side == 0 && rise == 0)
        return FALSE;
    if (modifiers == GDK_CONTROL_MASK)
        cw_drawing_canvas_pan(CW_CANVAS(self), -side * PAN_STEP, rise * PAN_STEP);
    else if (modifiers == 0)
        walk(self, side, rise);
    else if (side != 0 && !cw_page_get_match(cw_view_page(CW_VIEW(self))))
        pass_sibling(self, side);
    return TRUE;
}

gboolean cw_tree_keys_handle(CwCanvas *canvas, guint key, GdkModifierType modifiers)
{
    CwDrawingCanvas *self = CW_DRAWING_CANVAS(canvas);
    gboolean shifted = modifiers == GDK_SHIFT_MASK;

    if ((cw_drawing_canvas_draws_pictures(self) && cw_graph_keys_handle(self, key, modifiers)) ||
        handle_arrow(self, key, modifiers))
        return TRUE;
    if ((modifiers != 0 && !shifted) || cw_page_get_match(cw_view_page(CW_VIEW(self))))
        return FALSE;
    switch (key) {
    case GDK_KEY_b:
        return cw_canvas_act(CW_CANVAS(self), shifted ? "edit.recolour" : "edit.grow", "blue");
    case GDK_KEY_r:
        return cw_canvas_act(CW_CANVAS(self), shifted ? "edit.recolour" : "edit.grow", "red");
    case GDK_KEY_g:
        return cw_canvas_act(CW_CANVAS(self), shifted ? "edit.recolour" : "edit.grow", "green");
    case GDK_KEY_Return:
        return cw_canvas_act(CW_CANVAS(self), "edit.grow", "");
    case GDK_KEY_Insert:
    case GDK_KEY_i:
        return cw_canvas_act(CW_CANVAS(self), "edit.insert-edge", NULL);
    case GDK_KEY_Delete:
    case GDK_KEY_BackSpace:
        return cw_canvas_act(CW_CANVAS(self), shifted ? "edit.remove-edge" : "edit.erase", NULL);
    case GDK_KEY_s:
        return cw_canvas_act(CW_CANVAS(self), shifted ? "edit.negate" : "edit.swap", NULL);
    case GDK_KEY_n:
        return cw_canvas_act(CW_CANVAS(self), "edit.new-component", NULL);
    case GDK_KEY_m:
        carry(self);
        return TRUE;
    default:
        return FALSE;
    }
}
