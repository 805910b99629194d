#include "cw-tree-edits.h"

#include "cw-limits.h"

/* An edge of a tree whose shape is being changed. Its spots may no longer fit its place. */
typedef struct {
    guint32 depth;
    CwDomino domino;
} Edge;

/* Edges `first` to `last` of a tree, in preorder, with the first at a depth. */
static GArray *list_edges(const CwTree *tree, guint first, guint last, guint depth)
{
    GArray *edges = g_array_new(FALSE, FALSE, sizeof(Edge));

    for (guint k = first; k <= last; k++)
        g_array_append_vals(edges,
                            &((Edge){.depth = tree->depth[k] - tree->depth[first] + depth,
                                     .domino = tree->dominoes[k]}),
                            1);
    return edges;
}

static GArray *list_all_edges(const CwTree *tree)
{
    return list_edges(tree, 1, tree->length, 1);
}

static void shift_depths(GArray *edges, guint first, guint last, int change)
{
    for (guint k = first; k <= last; k++)
        g_array_index(edges, Edge, k - 1).depth += (guint32)change;
}

static CwTree *new_normal(const GArray *edges)
{
    g_autoptr(GArray) outline = g_array_new(FALSE, FALSE, sizeof(CwOutlineEdge));

    for (guint i = 0; i < edges->len; i++) {
        Edge edge = g_array_index(edges, Edge, i);

        g_array_append_vals(
            outline,
            &((CwOutlineEdge){.depth = edge.depth, .colour = cw_domino_colour(edge.domino)}), 1);
    }
    return cw_tree_new_from_outline(outline);
}

/* The row of `shape` that has the dominoes of the edges, each raised no more than it must be: to
 * the one that it stands on, and above its sibling to the right. NULL if a spot would pass the
 * limit. */
static CwTree *new_raised(const GArray *edges, const CwTree *shape)
{
    g_autofree CwDomino *dominoes = g_new0(CwDomino, shape->length + 1);
    g_autofree guint *last_child = g_new0(guint, shape->length + 1);
    g_autofree guint *left_sibling = g_new0(guint, shape->length + 1);

    for (guint k = 1; k <= shape->length; k++) {
        left_sibling[k] = last_child[shape->parent[k]];
        last_child[shape->parent[k]] = k;
    }
    for (guint vertex = 0; vertex <= shape->length; vertex++) {
        guint32 least = cw_domino_level(dominoes[vertex]);

        for (guint k = last_child[vertex]; k > 0; k = left_sibling[k]) {
            CwDomino old = g_array_index(edges, Edge, k - 1).domino;
            guint32 rise = MAX(least, cw_domino_level(old)) - cw_domino_level(old);

            if (rise > CW_MAX_SPOT - MAX(old.left, old.right))
                return NULL;
            dominoes[k] = (CwDomino){old.left + rise, old.right + rise};
            least = cw_domino_level(dominoes[k]) + 1;
        }
    }
    return cw_tree_new(dominoes + 1, shape->length);
}

/* Takes `edges`, into which `before` has been changed, and returns their row. */
static CwTree *finish(GArray *edges, const CwTree *before)
{
    g_autoptr(GArray) taken = edges;
    g_autoptr(CwTree) normal = new_normal(taken);
    CwTree *raised = cw_tree_is_normal(before) ? NULL : new_raised(taken, normal);

    return raised ? raised : g_steal_pointer(&normal);
}

/* A new edge starts as low as can be, so that it raises no other without need. */
static Edge new_edge(guint32 depth, CwColour colour)
{
    return (Edge){.depth = depth, .domino = cw_domino_at_level(0, colour)};
}

CwTree *cw_tree_graft(const CwTree *tree, CwSlot slot, const CwTree *branches)
{
    g_return_val_if_fail(slot.vertex < slot.before && slot.before <= tree->length + 1, NULL);

    GArray *edges = list_all_edges(tree);
    g_autoptr(GArray) added =
        list_edges(branches, 1, branches->length, tree->depth[slot.vertex] + 1);

    return finish(g_array_insert_vals(edges, slot.before - 1, added->data, added->len), tree);
}

CwTree *cw_tree_grow(const CwTree *tree, CwSlot slot, CwColour colour, guint count)
{
    g_autoptr(GArray) dominoes = g_array_new(FALSE, FALSE, sizeof(CwDomino));
    CwDomino domino = new_edge(1, colour).domino;

    while (dominoes->len < count)
        g_array_append_val(dominoes, domino);

    g_autoptr(CwTree) string = cw_tree_new_from_array(dominoes);

    return cw_tree_graft(tree, slot, string);
}

CwTree *cw_tree_erase(const CwTree *tree, guint edge)
{
    g_return_val_if_fail(edge >= 1 && edge <= tree->length, NULL);

    return finish(g_array_remove_range(list_all_edges(tree), edge - 1, tree->last[edge] - edge + 1),
                  tree);
}

CwTree *cw_tree_remove_edge(const CwTree *tree, guint edge)
{
    g_return_val_if_fail(edge >= 1 && edge <= tree->length, NULL);

    GArray *edges = list_all_edges(tree);

    shift_depths(edges, edge, tree->last[edge], -1);
    return finish(g_array_remove_index(edges, edge - 1), tree);
}

CwTree *cw_tree_insert_edge(const CwTree *tree, guint edge, CwColour colour)
{
    g_return_val_if_fail(edge >= 1 && edge <= tree->length, NULL);

    GArray *edges = list_all_edges(tree);
    Edge added = new_edge(tree->depth[edge], colour);

    shift_depths(edges, edge, tree->last[edge], 1);
    return finish(g_array_insert_val(edges, edge - 1, added), tree);
}

CwTree *cw_tree_move_branch(const CwTree *tree, guint *edge, CwSlot slot)
{
    g_return_val_if_fail(*edge >= 1 && *edge <= tree->length, NULL);

    guint first = *edge;
    g_autoptr(GArray) branch =
        list_edges(tree, first, tree->last[first], tree->depth[slot.vertex] + 1);
    GArray *edges = g_array_remove_range(list_all_edges(tree), first - 1, branch->len);

    *edge = slot.before > first ? slot.before - branch->len : slot.before;
    return finish(g_array_insert_vals(edges, *edge - 1, branch->data, branch->len), tree);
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
