#include "cw-tree.h"

#include <string.h>

/* Room for the dominoes and the four derived arrays follows the struct. */
static CwTree *allocate(guint length)
{
    gsize count = (gsize)length + 1;
    CwTree *self =
        g_atomic_rc_box_alloc0(sizeof(CwTree) + count * (sizeof(CwDomino) + 4 * sizeof(guint32)));

    self->base.klass = &cw_tree_class;
    self->length = length;
    self->dominoes = (CwDomino *)(self + 1);
    self->parent = (guint32 *)(self->dominoes + count);
    self->depth = self->parent + count;
    self->last = self->depth + count;
    self->number = self->last + count;
    return self;
}

/* The parent of a domino is the nearest earlier one whose smaller spot is no larger. */
static CwTree *derive_tree(CwTree *self)
{
    guint greens = 0;

    for (guint k = 1; k <= self->length; k++) {
        guint parent = k - 1;

        while (cw_domino_level(self->dominoes[parent]) > cw_domino_level(self->dominoes[k])) {
            self->last[parent] = k - 1;
            parent = self->parent[parent];
        }
        self->parent[k] = parent;
        self->number[k] = k;
        self->depth[k] = self->depth[parent] + 1;
        greens += cw_tree_colour(self, k) == CW_GREEN;
    }
    for (guint k = self->length; k > 0; k = self->parent[k])
        self->last[k] = self->length;
    self->last[0] = self->length;
    if (greens > 0)
        self->palette = greens == self->length ? CW_PALETTE_GREEN : CW_PALETTE_MIXED;
    return self;
}

CwTree *cw_tree_new(const CwDomino *dominoes, guint length)
{
    CwTree *self = allocate(length);

    if (length > 0)
        memcpy(self->dominoes + 1, dominoes, length * sizeof(CwDomino));
    return derive_tree(self);
}

CwTree *cw_tree_new_from_array(const GArray *dominoes)
{
    return cw_tree_new((gconstpointer)dominoes->data, dominoes->len);
}

/* Each string ends in a leaf, and the paper's algorithm meets the leaves from right to left. Any
 * other edge is in the string of its last child, the latest edge seen one level up. */
static guint32 *number_strings(const GArray *outline)
{
    guint32 *strings = g_new0(guint32, outline->len + 1);
    g_autofree guint32 *rightmost = g_new0(guint32, outline->len + 2); /* by depth */

    for (guint k = outline->len; k > 0; k--) {
        guint32 depth = g_array_index(outline, CwOutlineEdge, k - 1).depth;

        strings[k] = rightmost[depth + 1] ? rightmost[depth + 1] : ++strings[0];
        rightmost[depth + 1] = 0;
        if (!rightmost[depth])
            rightmost[depth] = strings[k];
    }
    return strings;
}

CwTree *cw_tree_new_from_outline(const GArray *outline)
{
    CwTree *self = allocate(outline->len);
    g_autofree guint32 *strings = number_strings(outline);

    for (guint k = 1; k <= outline->len; k++)
        self->dominoes[k] = cw_domino_at_level(2 * strings[k] - 1,
                                               g_array_index(outline, CwOutlineEdge, k - 1).colour);
    return derive_tree(self);
}

CwTree *cw_tree_new_string(const char *signs, guint greens)
{
    guint count = (guint)strlen(signs);
    CwTree *self = allocate(count + greens);

    for (guint k = 0; k < count; k++)
        self->dominoes[k + 1] = cw_domino_at_level(1, signs[k] == '+' ? CW_BLUE : CW_RED);
    for (guint k = count; k < self->length; k++)
        self->dominoes[k + 1] = cw_domino_at_level(1, CW_GREEN);
    return derive_tree(self);
}

CwTree *cw_tree_ref(CwTree *self)
{
    return g_atomic_rc_box_acquire(self);
}

void cw_tree_unref(CwTree *self)
{
    g_atomic_rc_box_release(self);
}

gboolean cw_tree_equal(const CwTree *a, const CwTree *b)
{
    return a == b || (a->length == b->length &&
                      memcmp(a->dominoes + 1, b->dominoes + 1, a->length * sizeof(CwDomino)) == 0);
}

gboolean cw_tree_is_string(const CwTree *self)
{
    return self->depth[self->length] == self->length;
}

gboolean cw_tree_is_numbered_in_order(const CwTree *self)
{
    for (guint k = 1; k < self->length; k++)
        if (self->number[k] > self->number[k + 1])
            return FALSE;
    return TRUE;
}

GArray *cw_tree_outline(const CwTree *self)
{
    GArray *outline = g_array_new(FALSE, FALSE, sizeof(CwOutlineEdge));

    g_array_set_size(outline, self->length);
    for (guint k = 1; k <= self->length; k++)
        g_array_index(outline, CwOutlineEdge, k - 1) =
            (CwOutlineEdge){.depth = self->depth[k], .colour = cw_tree_colour(self, k)};
    return outline;
}

CwTree *cw_tree_slice(CwTree *self, guint after, guint last)
{
    g_return_val_if_fail(after <= last && last <= self->length, NULL);

    if (after == 0 && last == self->length)
        return cw_tree_ref(self);
    return cw_tree_new(self->dominoes + after + 1, last - after);
}

guint32 *cw_tree_strings(const CwTree *self)
{
    g_autoptr(GArray) outline = cw_tree_outline(self);

    return number_strings(outline);
}

CwTree *cw_tree_normalize(const CwTree *self)
{
    g_autoptr(GArray) outline = cw_tree_outline(self);

    return cw_tree_new_from_outline(outline);
}

gboolean cw_tree_is_normal(const CwTree *self)
{
    g_autoptr(CwTree) normal = cw_tree_normalize(self);

    return cw_tree_equal(self, normal);
}
