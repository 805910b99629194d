/* A mirror of a picture is a symmetry that fixes the ground, swaps blue with red, is its own
 * inverse and fixes no edge. A picture that has one is 0: the second player answers each cut with
 * its image.
 */
#pragma once

#include "cw-graph.h"

/* Looks for a mirror, and puts the index of each stroke's image in `images`. FALSE if there is
 * none, or if looking uses up `steps`. The strokes must be joined to the ground and use every
 * vertex. */
gboolean cw_mirror_find(const GArray *strokes, guint *images, gint64 *steps);

/* Scrambles the bits of a hash. */
static inline guint64 cw_mirror_mix(guint64 x)
{
    x = (x ^ x >> 31) * G_GUINT64_CONSTANT(0x9E3779B97F4A7C15) + 1;
    return (x ^ x >> 29) * G_GUINT64_CONSTANT(0xD6E8FEB86659FD93);
}

/* One round of colour refinement: `next` gets a hash of each vertex together with its edges and the
 * `hashes` of their far ends. With `negated`, blue counts as red and red as blue. */
void cw_mirror_refine(const GArray *strokes, guint vertices, gboolean negated,
                      const guint64 *hashes, guint64 *next);
