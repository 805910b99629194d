/* A tree under Clockwise rules, which is a row of Domino Shave. Only its trunk, the rightmost path,
 * may be cut. Taking edge k leaves the first k − 1, so the followers of a row are its prefixes. */
#pragma once

#include "cw-tree.h"

static inline gboolean cw_row_on_trunk(const CwTree *self, guint edge)
{
    return self->last[edge] == self->length;
}

/* From the top of the trunk down. */
#define CW_FOR_EACH_TRUNK_EDGE(edge, row)                                                          \
    for (guint edge = (row)->length; (edge) > 0; (edge) = (row)->parent[edge])

/* The decomposition M₁ : (M₂ : …) of a row: a new array of guint, t₀ = 0 and then the trunk t₁ …
 * tₙ. Mᵢ is the edges tᵢ₋₁ + 1 … tᵢ, and Sᵢ is Mᵢ without tᵢ. */
GArray *cw_row_trunk(const CwTree *self);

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
