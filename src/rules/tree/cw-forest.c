#include "cw-forest.h"

CwPosition *cw_position_with_tree(const CwPosition *self, guint component, CwTree *tree)
{
    g_autoptr(CwTree) taken = tree;

    return cw_position_splice_tree(self, component, 1,
                                   tree->length > 0 ? g_steal_pointer(&taken) : NULL);
}

CwPosition *cw_position_normalize(const CwPosition *self)
{
    g_return_val_if_fail(self != NULL, NULL);

    g_autoptr(GPtrArray) trees = cw_components_new();

    for (guint c = 0; c < self->count; c++)
        g_ptr_array_add(trees, cw_tree_normalize(cw_position_tree(self, c)));
    return cw_position_new_from_array(self->rules, trees);
}

gboolean cw_position_is_normal(const CwPosition *self)
{
    g_return_val_if_fail(self != NULL, FALSE);

    for (guint c = 0; c < self->count; c++)
        if (!cw_tree_is_normal(cw_position_tree(self, c)))
            return FALSE;
    return TRUE;
}

gboolean cw_position_is_strings(const CwPosition *self)
{
    g_return_val_if_fail(self != NULL, FALSE);

    for (guint c = 0; c < self->count; c++)
        if (!cw_position_is_tree(self, c) || !cw_tree_is_string(cw_position_tree(self, c)))
            return FALSE;
    return TRUE;
}

static CwPosition *move_branch(const CwGrowth *self, const CwPosition *position, CwSpan *placed)
{
    CwPlace from = self->moved;
    CwTree *source = cw_position_tree(position, from.component);
    g_autoptr(CwTree) branch = cw_tree_slice(source, from.edge - 1, source->last[from.edge]);

    if (self->component == from.component) {
        CwTree *tree = cw_tree_move_branch(source, &from.edge, self->slot);

        *placed = (CwSpan){from.component, from.edge - 1, from.edge - 1 + branch->length};
        return cw_position_splice_tree(position, from.component, 1, tree);
    }
    gboolean goes = branch->length == source->length;
    g_autoptr(CwPosition) grafted = cw_position_splice_tree(
        position, self->component, 1,
        cw_tree_graft(cw_position_tree(position, self->component), self->slot, branch));
    *placed = (CwSpan){self->component - (goes && from.component < self->component ? 1 : 0),
                       self->slot.before - 1, self->slot.before - 1 + branch->length};
    return cw_position_splice_tree(grafted, from.component, 1,
                                   goes ? NULL : cw_tree_erase(source, from.edge));
}

CwPosition *cw_growth_apply(const CwGrowth *self, const CwPosition *position, CwSpan *placed)
{
    if (self->moved.edge > 0)
        return move_branch(self, position, placed);

    g_autoptr(CwTree) empty = cw_tree_new(NULL, 0);
    CwSlot slot = self->is_new ? (CwSlot){0, 1} : self->slot;
    *placed = (CwSpan){self->component, slot.before - 1, slot.before - 1 + self->count};
    return cw_position_splice_tree(
        position, self->component, self->is_new ? 0 : 1,
        cw_tree_grow(self->is_new ? empty : cw_position_tree(position, self->component), slot,
                     self->colour, self->count));
}
