#include "cw-ranking.h"

static guint count_colours(CwTreeKind kind)
{
    return (guint)__builtin_popcount(kind.colours);
}

guint64 cw_trees_count(CwTreeKind kind, guint edges)
{
    guint64 count = 1;

    for (guint64 k = 1; k <= edges && count <= G_MAXUINT32; k++) {
        count *= count_colours(kind);
        if (kind.has_branches) /* the Catalan numbers */
            count = count * (4 * k - 2) / (k + 1);
    }
    return count;
}

/* In how many shapes a tree can go on with so many edges, if its last one ends at this depth. Those
 * are the ballot numbers. */
static guint64 count_shapes(guint edges, guint depth)
{
    guint64 reach = (guint64)edges + depth;
    guint64 choices = 1;

    for (guint k = 1; k <= edges; k++)
        choices = choices * (reach + k) / k;
    return choices * (depth + 1) / (reach + 1);
}

static CwColour colour_at(CwTreeKind kind, guint index)
{
    CwColour colour = CW_BLUE;

    while (!(kind.colours & 1U << colour) || index-- > 0)
        colour++;
    return colour;
}

CwTree *cw_trees_at(CwTreeKind kind, guint edges, guint64 index)
{
    g_return_val_if_fail(kind.colours != 0, NULL);

    g_autoptr(GArray) outline =
        g_array_set_size(g_array_sized_new(FALSE, FALSE, sizeof(CwOutlineEdge), edges), edges);
    guint depth = 0;

    for (guint k = edges; k-- > 0; index /= count_colours(kind))
        g_array_index(outline, CwOutlineEdge, k).colour =
            colour_at(kind, (guint)(index % count_colours(kind)));
    for (guint k = 0; k < edges; k++) {
        for (depth++; index > 0 && index >= count_shapes(edges - k - 1, depth); depth--)
            index -= count_shapes(edges - k - 1, depth);
        g_array_index(outline, CwOutlineEdge, k).depth = depth;
    }
    return cw_tree_new_from_outline(outline);
}
