/* One component of a position: a row of dominoes, and the tree that it is.
 *
 * Domino k is edge k, counted from 1 in preorder with left branches first. Vertex k is the top of
 * edge k, and vertex 0 is the ground. Taking edge k leaves the first k − 1, so the followers of a
 * row are its prefixes. A row is immutable and ref-counted, and may be shared between threads. */
#pragma once

#include "cw-player.h"

/* The bit of each player is set when that player may take the edge. */
typedef enum {
    CW_BLUE = 1 << CW_LEFT,
    CW_RED = 1 << CW_RIGHT,
    CW_GREEN = CW_BLUE | CW_RED,
} CwColour;

/* The colours that a row uses decide what kind of value it has. */
typedef enum {
    CW_PALETTE_BLUE_RED, /* a number; the empty row is of this kind */
    CW_PALETTE_GREEN,    /* a nimber */
    CW_PALETTE_MIXED,
} CwPalette;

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
    guint length;
    CwPalette palette;
    CwDomino *dominoes;
    guint32 *parent; /* the vertex that the edge stands on */
    guint32 *depth;
    guint32 *last; /* the last edge of the branch that starts with this one */
} CwRow;

CwRow *cw_row_new(const CwDomino *dominoes, guint length);

CwRow *cw_row_new_from_array(const GArray *dominoes);

/* The normal row of the tree with this outline, an array of CwOutlineEdge. */
CwRow *cw_row_new_from_outline(const GArray *outline);

/* The normal row of a single path: an edge for each sign, then `greens` green ones. */
CwRow *cw_row_new_string(const char *signs, guint greens);

CwRow *cw_row_ref(CwRow *self);
void cw_row_unref(CwRow *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(CwRow, cw_row_unref)

static inline gboolean cw_colour_allows(CwColour colour, CwPlayer player)
{
    return (colour & (1U << player)) != 0;
}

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

static inline CwColour cw_row_colour(const CwRow *self, guint edge)
{
    return cw_domino_colour(self->dominoes[edge]);
}

static inline gboolean cw_row_on_trunk(const CwRow *self, guint edge)
{
    return self->last[edge] == self->length;
}

/* From the top of the trunk down. */
#define CW_FOR_EACH_TRUNK_EDGE(edge, row)                                                          \
    for (guint edge = (row)->length; (edge) > 0; (edge) = (row)->parent[edge])

gboolean cw_row_equal(const CwRow *a, const CwRow *b);
gboolean cw_row_is_string(const CwRow *self);
GArray *cw_row_outline(const CwRow *self);

/* Dominoes after + 1 … last, as a row of their own. */
CwRow *cw_row_slice(CwRow *self, guint after, guint last);

/* For each edge the s of the paper's set Eₛ that holds it, in a new array; entry 0 is how many sets
 * there are. Each Eₛ is a string, and E₁ is the trunk. */
guint32 *cw_row_strings(const CwRow *self);

CwRow *cw_row_normalize(const CwRow *self);
gboolean cw_row_is_normal(const CwRow *self);

/* The decomposition M₁ : (M₂ : …) of edges after + 1 … last, which must be the whole row or an Sᵢ
 * at any depth: a new array of guint, t₀ = after and then the trunk t₁ … tₙ. Mᵢ is the edges
 * tᵢ₋₁ + 1 … tᵢ, and Sᵢ is Mᵢ without tᵢ. */
GArray *cw_row_trunk(const CwRow *self, guint after, guint last);

static inline guint cw_trunk_edge(const GArray *trunk, guint i)
{
    return g_array_index(trunk, guint, i);
}

/* Whether Sᵢ is empty. */
static inline gboolean cw_trunk_is_bare(const GArray *trunk, guint i)
{
    return cw_trunk_edge(trunk, i) == cw_trunk_edge(trunk, i - 1) + 1;
}

/* The i for which Mᵢ holds the edge; 0 if none does. */
guint cw_trunk_find_part(const GArray *trunk, guint edge);
