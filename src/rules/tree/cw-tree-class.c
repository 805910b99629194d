/* A tree as the seam sees it. */
#include "cw-tree-edits.h"

static CwComponent *new_empty(void)
{
    return cw_tree_as_component(cw_tree_new(NULL, 0));
}

static guint length(const CwComponent *self)
{
    return cw_tree_cast(self)->length;
}

static CwPalette palette(const CwComponent *self)
{
    return cw_tree_cast(self)->palette;
}

static CwColour colour(const CwComponent *self, guint edge)
{
    return cw_tree_colour(cw_tree_cast(self), edge);
}

static guint count_above(const CwComponent *self, guint edge)
{
    return cw_tree_cast(self)->last[edge] - edge;
}

/* No domino that stays had its parent among those that go, so the spots can stay too. */
static CwComponent *cut(const CwComponent *self, guint edge)
{
    const CwTree *tree = cw_tree_cast(self);
    guint fallen = count_above(self, edge) + 1;
    CwTree *left = cw_tree_splice(tree, edge, fallen, NULL);

    for (guint k = 1; k <= left->length; k++)
        left->number[k] = tree->number[k < edge ? k : k + fallen];
    return cw_tree_as_component(left);
}

static guint number(const CwComponent *self, guint edge)
{
    return cw_tree_cast(self)->number[edge];
}

static CwComponent *slice(const CwComponent *self, guint after, guint last)
{
    CwTree *tree = cw_tree_cast(self);
    CwTree *part = cw_tree_slice(tree, after, last);

    if (part != tree)
        memcpy(part->number + 1, tree->number + after + 1, part->length * sizeof(guint32));
    return cw_tree_as_component(part);
}

/* Each piece gets normal spots, so that equal shapes are equal components. */
static void split(const CwComponent *self, GPtrArray *pieces)
{
    CwTree *tree = cw_tree_cast(self);

    for (guint edge = 1; edge <= tree->length; edge = tree->last[edge] + 1) {
        g_autoptr(CwTree) piece = cw_tree_slice(tree, edge - 1, tree->last[edge]);

        g_ptr_array_add(pieces, cw_tree_normalize(piece));
    }
}

static CwComponent *negative(const CwComponent *self)
{
    CwTree *flipped = cw_tree_flip(cw_tree_cast(self), 1, length(self));

    memcpy(flipped->number, cw_tree_cast(self)->number, (flipped->length + 1) * sizeof(guint32));
    return cw_tree_as_component(flipped);
}

static guint hash(const CwComponent *self)
{
    const CwTree *tree = cw_tree_cast(self);
    guint sum = 0;

    for (guint k = 1; k <= tree->length; k++)
        sum = sum * 16777619U + tree->parent[k] * 4 + cw_tree_colour(tree, k);
    return sum;
}

static gboolean equal(const CwComponent *self, const CwComponent *other)
{
    return cw_tree_equal(cw_tree_cast(self), cw_tree_cast(other));
}

/* A game in progress leaves gaps in the numbers, which are no part of the tree. */
static gboolean looks_alike(const CwComponent *self, const CwComponent *other)
{
    const CwTree *a = cw_tree_cast(self);
    const CwTree *b = cw_tree_cast(other);

    return a == b || (cw_tree_is_numbered_in_order(a) && cw_tree_is_numbered_in_order(b)) ||
           memcmp(a->number, b->number, (a->length + 1) * sizeof(guint32)) == 0;
}

const CwComponentClass cw_tree_class = {
    .new_empty = new_empty,
    .length = length,
    .palette = palette,
    .colour = colour,
    .count_above = count_above,
    .cut = cut,
    .number = number,
    .slice = slice,
    .split = split,
    .negative = negative,
    .hash = hash,
    .equal = equal,
    .looks_alike = looks_alike,
};
