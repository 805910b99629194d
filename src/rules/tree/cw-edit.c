#include "cw-edit.h"

#include "cw-limits.h"

static void shift_depths(GArray *outline, guint first, guint last, int change)
{
    for (guint k = first; k <= last; k++)
        g_array_index(outline, CwOutlineEdge, k - 1).depth += (guint32)change;
}

CwTree *cw_tree_graft(const CwTree *tree, CwSlot slot, const CwTree *branches)
{
    g_return_val_if_fail(slot.vertex < slot.before && slot.before <= tree->length + 1, NULL);

    g_autoptr(GArray) outline = cw_tree_outline(tree);
    g_autoptr(GArray) added = cw_tree_outline(branches);

    shift_depths(added, 1, added->len, (int)tree->depth[slot.vertex]);
    g_array_insert_vals(outline, slot.before - 1, added->data, added->len);
    return cw_tree_new_from_outline(outline);
}

CwTree *cw_tree_grow(const CwTree *tree, CwSlot slot, CwColour colour, guint count)
{
    g_autofree char *signs =
        g_strnfill(colour == CW_GREEN ? 0 : count, colour == CW_BLUE ? '+' : '-');
    g_autoptr(CwTree) string = cw_tree_new_string(signs, colour == CW_GREEN ? count : 0);

    return cw_tree_graft(tree, slot, string);
}

CwTree *cw_tree_erase(const CwTree *tree, guint edge)
{
    g_return_val_if_fail(edge >= 1 && edge <= tree->length, NULL);

    g_autoptr(GArray) outline = cw_tree_outline(tree);

    g_array_remove_range(outline, edge - 1, tree->last[edge] - edge + 1);
    return cw_tree_new_from_outline(outline);
}

CwTree *cw_tree_remove_edge(const CwTree *tree, guint edge)
{
    g_return_val_if_fail(edge >= 1 && edge <= tree->length, NULL);

    g_autoptr(GArray) outline = cw_tree_outline(tree);

    shift_depths(outline, edge, tree->last[edge], -1);
    g_array_remove_index(outline, edge - 1);
    return cw_tree_new_from_outline(outline);
}

CwTree *cw_tree_insert_edge(const CwTree *tree, guint edge, CwColour colour)
{
    g_return_val_if_fail(edge >= 1 && edge <= tree->length, NULL);

    g_autoptr(GArray) outline = cw_tree_outline(tree);
    CwOutlineEdge added = {tree->depth[edge], colour};

    shift_depths(outline, edge, tree->last[edge], 1);
    g_array_insert_val(outline, edge - 1, added);
    return cw_tree_new_from_outline(outline);
}

CwTree *cw_tree_move_branch(const CwTree *tree, guint *edge, CwSlot slot)
{
    g_return_val_if_fail(*edge >= 1 && *edge <= tree->length, NULL);

    guint first = *edge;
    guint size = tree->last[first] - first + 1;
    g_autoptr(CwTree) branch = cw_tree_new(tree->dominoes + first, size);
    g_autoptr(CwTree) rest = cw_tree_erase(tree, first);

    if (slot.vertex > first)
        slot.vertex -= size;
    if (slot.before > first)
        slot.before -= size;
    *edge = slot.before;
    return cw_tree_graft(rest, slot, branch);
}

static GArray *copy_dominoes(const CwTree *tree)
{
    GArray *dominoes = g_array_sized_new(FALSE, FALSE, sizeof(CwDomino), tree->length + 1);

    return g_array_append_vals(dominoes, tree->dominoes + 1, tree->length);
}

CwTree *cw_tree_recolour(const CwTree *tree, guint edge, CwColour colour)
{
    g_return_val_if_fail(edge >= 1 && edge <= tree->length, NULL);

    /* The largest spot has no larger one to stand beside it, but no normal row comes near it. */
    gboolean at_limit = colour != CW_GREEN && cw_domino_level(tree->dominoes[edge]) == CW_MAX_SPOT;
    g_autoptr(CwTree) normal = at_limit ? cw_tree_normalize(tree) : NULL;
    const CwTree *source = at_limit ? normal : tree;
    CwDomino domino = source->dominoes[edge];

    if (colour != CW_GREEN && cw_domino_colour(domino) == (CW_GREEN ^ colour))
        return cw_tree_flip(source, edge, edge);
    if (cw_domino_colour(domino) != colour)
        domino = cw_domino_at_level(cw_domino_level(domino), colour);
    return cw_tree_splice(source, edge, 1, &domino);
}

CwTree *cw_tree_flip(const CwTree *tree, guint first, guint last)
{
    g_return_val_if_fail(first >= 1 && last <= tree->length, NULL);

    g_autoptr(GArray) dominoes = copy_dominoes(tree);

    for (guint k = first; k <= last; k++)
        g_array_index(dominoes, CwDomino, k - 1) =
            (CwDomino){tree->dominoes[k].right, tree->dominoes[k].left};
    return cw_tree_new_from_array(dominoes);
}

CwTree *cw_tree_splice(const CwTree *tree, guint at, guint removed, const CwDomino *added)
{
    g_return_val_if_fail(at >= 1 && at + removed <= tree->length + 1, NULL);

    g_autoptr(GArray) dominoes = copy_dominoes(tree);

    g_array_remove_range(dominoes, at - 1, removed);
    if (added)
        g_array_insert_vals(dominoes, at - 1, added, 1);
    return cw_tree_new_from_array(dominoes);
}

CwTree *cw_tree_move_domino(const CwTree *tree, guint from, guint to)
{
    g_autoptr(CwTree) rest = cw_tree_splice(tree, from, 1, NULL);

    return cw_tree_splice(rest, to, 0, &tree->dominoes[from]);
}
