/* A component that is a tree, with its branches in order, and the row of dominoes that it is.
 *
 * Domino k is edge k, counted from 1 in preorder with left branches first. Vertex k is the top of
 * edge k, and vertex 0 is the ground. The spots mean something only under Clockwise rules, but a
 * tree keeps them under any, so that a switch of rules loses nothing. */
#pragma once

#include "cw-component.h"

typedef struct {
    guint32 left, right;
} CwDomino;

/* An edge without its spots. A tree's outline is the array of them in preorder. */
typedef struct {
    guint32 depth; /* of its top: 1 for an edge on the ground */
    CwColour colour;
} CwOutlineEdge;

/* The arrays are indexed by edge, and read-only. */
typedef struct {
    CwComponent base;
    guint length;
    CwPalette palette;
    CwDomino *dominoes;
    guint32 *parent; /* the vertex that the edge stands on */
    guint32 *depth;
    guint32 *last;   /* the last edge of the branch that starts with this one */
    guint32 *number; /* as in CwComponentClass */
} CwTree;

extern const CwComponentClass cw_tree_class;

static inline CwComponent *cw_tree_as_component(CwTree *self)
{
    return (CwComponent *)self;
}

/* The checked cast. */
static inline CwTree *cw_tree_cast(const CwComponent *component)
{
    g_assert(component->klass == &cw_tree_class);
    return (CwTree *)component;
}

CwTree *cw_tree_new(const CwDomino *dominoes, guint length);

CwTree *cw_tree_new_from_array(const GArray *dominoes);

/* The normal row of the tree with this outline, an array of CwOutlineEdge. */
CwTree *cw_tree_new_from_outline(const GArray *outline);

/* The normal row of a single path: an edge for each sign, then `greens` green ones. */
CwTree *cw_tree_new_string(const char *signs, guint greens);

CwTree *cw_tree_ref(CwTree *self);
void cw_tree_unref(CwTree *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(CwTree, cw_tree_unref)

static inline CwColour cw_domino_colour(CwDomino domino)
{
    return (domino.left <= domino.right ? CW_BLUE : 0) | (domino.left >= domino.right ? CW_RED : 0);
}

/* The smaller spot. */
static inline guint32 cw_domino_level(CwDomino domino)
{
    return MIN(domino.left, domino.right);
}

static inline CwDomino cw_domino_at_level(guint32 level, CwColour colour)
{
    return (CwDomino){level + (colour == CW_RED), level + (colour == CW_BLUE)};
}

static inline CwColour cw_tree_colour(const CwTree *self, guint edge)
{
    return cw_domino_colour(self->dominoes[edge]);
}

gboolean cw_tree_equal(const CwTree *a, const CwTree *b);
gboolean cw_tree_is_string(const CwTree *self);

/* Whether the numbers of the edges rise in preorder. Those of a list of edges need not. */
gboolean cw_tree_is_numbered_in_order(const CwTree *self);

GArray *cw_tree_outline(const CwTree *self);

/* Dominoes after + 1 … last, as a row of their own. */
CwTree *cw_tree_slice(CwTree *self, guint after, guint last);

/* For each edge the s of the paper's set Eₛ that holds it, in a new array; entry 0 is how many sets
 * there are. Each Eₛ is a string, and E₁ is the trunk. */
guint32 *cw_tree_strings(const CwTree *self);

CwTree *cw_tree_normalize(const CwTree *self);
gboolean cw_tree_is_normal(const CwTree *self);
