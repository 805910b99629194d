/* The tree from the keyboard. The selected edge stands for the vertex on top of it. */
#include "cw-tree-canvas-private.h"

#include <glib/gi18n.h>

#define PAN_STEP 60.0

/* The child of `vertex` whose branch holds `edge`. */
static guint child_towards(const CwRow *row, guint vertex, guint edge)
{
    while (row->parent[edge] != vertex)
        edge = row->parent[edge];
    return edge;
}

guint cw_tree_sibling(const CwRow *row, guint edge, int side)
{
    guint parent = row->parent[edge];

    if (side > 0)
        return row->last[edge] < row->last[parent] ? row->last[edge] + 1 : 0;
    return edge - 1 > parent ? child_towards(row, parent, edge - 1) : 0;
}

static void walk(CwTreeCanvas *self, int side, int rise)
{
    const CwPosition *position = cw_view_position(self);
    CwPlace place = cw_view_marks(self)->selected;
    const CwRow *row = position->rows[place.component];

    if (rise > 0 && row->last[place.edge] > place.edge)
        place.edge = child_towards(row, place.edge, row->last[place.edge]);
    else if (rise < 0)
        place.edge = row->parent[place.edge];
    else if (side != 0 && place.edge == 0)
        place.component = (guint)CLAMP((int)place.component + side, 0, (int)position->count - 1);
    else if (side != 0 && cw_tree_sibling(row, place.edge, side))
        place.edge = cw_tree_sibling(row, place.edge, side);
    cw_document_select(cw_view_document(self), place);
}

static void pass_sibling(CwTreeCanvas *self, int side)
{
    CwPlace place = cw_view_marks(self)->selected;
    const CwRow *row = cw_view_position(self)->rows[place.component];
    guint other = place.edge ? cw_tree_sibling(row, place.edge, side) : 0;

    if (other)
        cw_document_move_branch(
            cw_view_document(self), place, place.component,
            (CwSlot){row->parent[place.edge], side < 0 ? other : row->last[other] + 1});
    else if (place.edge == 0)
        cw_canvas_act(self, side < 0 ? "edit.move-left" : "edit.move-right", NULL);
}

/* The first press picks the selected branch up, and the second puts it on the selected vertex. */
static void carry(CwTreeCanvas *self)
{
    CwPlace branch = self->carried;
    CwPlace vertex = cw_view_marks(self)->selected;
    const CwRow *row = cw_view_position(self)->rows[vertex.component];

    self->carried = branch.edge ? (CwPlace){0, 0} : vertex;
    cw_canvas_invalidate(self);
    if (self->carried.edge)
        cw_document_notice(cw_view_document(self),
                           _("Go to a vertex, and press M again to put the branch there"));
    if (branch.edge && !cw_span_holds(cw_position_branch(cw_view_position(self), branch), vertex))
        cw_document_move_branch(cw_view_document(self), branch, vertex.component,
                                cw_row_rightmost_slot(row, vertex.edge));
}

static gboolean handle_arrow(CwTreeCanvas *self, guint key, GdkModifierType modifiers)
{
    int side = (key == GDK_KEY_Right) - (key == GDK_KEY_Left);
    int rise = (key == GDK_KEY_Up) - (key == GDK_KEY_Down);

    if (side == 0 && rise == 0)
        return FALSE;
    if (modifiers == GDK_CONTROL_MASK)
        cw_tree_canvas_pan(CW_CANVAS(self), -side * PAN_STEP, rise * PAN_STEP);
    else if (modifiers == 0)
        walk(self, side, rise);
    else if (side != 0 && !cw_document_get_match(cw_view_document(self)))
        pass_sibling(self, side);
    return TRUE;
}

gboolean cw_tree_keys_handle(CwCanvas *canvas, guint key, GdkModifierType modifiers)
{
    CwTreeCanvas *self = CW_TREE_CANVAS(canvas);
    gboolean shifted = modifiers == GDK_SHIFT_MASK;

    if (handle_arrow(self, key, modifiers))
        return TRUE;
    if ((modifiers != 0 && !shifted) || cw_document_get_match(cw_view_document(self)))
        return FALSE;
    switch (key) {
    case GDK_KEY_b:
        return cw_canvas_act(self, shifted ? "edit.recolour" : "edit.grow", "blue");
    case GDK_KEY_r:
        return cw_canvas_act(self, shifted ? "edit.recolour" : "edit.grow", "red");
    case GDK_KEY_g:
        return cw_canvas_act(self, shifted ? "edit.recolour" : "edit.grow", "green");
    case GDK_KEY_Return:
        return cw_canvas_act(self, "edit.grow", "");
    case GDK_KEY_Insert:
    case GDK_KEY_i:
        return cw_canvas_act(self, "edit.insert-edge", NULL);
    case GDK_KEY_Delete:
    case GDK_KEY_BackSpace:
        return cw_canvas_act(self, shifted ? "edit.remove-edge" : "edit.erase", NULL);
    case GDK_KEY_s:
        return cw_canvas_act(self, shifted ? "edit.negate" : "edit.swap", NULL);
    case GDK_KEY_n:
        return cw_canvas_act(self, "edit.new-component", NULL);
    case GDK_KEY_m:
        carry(self);
        return TRUE;
    default:
        return FALSE;
    }
}
