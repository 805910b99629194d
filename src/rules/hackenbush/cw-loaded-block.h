/* One block of a graph, with a load on each vertex: the value of all that stands there. */
#pragma once

#include "cw-game.h"
#include "cw-graph.h"

typedef struct {
    GArray *strokes; /* its root is vertex 0 */
    guint vertices;
    CwGame **loads; /* by vertex; that of the root is 0 */
    /* Blue-red only if the loads are numbers, and green only if they are nimbers. */
    CwPalette palette;

    /* Where the loads are drawn, if they are the values of what stands there after edge `cut` of
     * that graph is cut. All zeros otherwise. */
    struct {
        const CwGraph *graph;
        const CwBlock *block;
        guint cut;
    } drawn;
} CwLoadedBlock;

/* `above` has the load of each vertex of the graph. Green edges count as the colour `green`. */
void cw_loaded_block_init(CwLoadedBlock *self, const CwGraph *graph, const CwBlock *block,
                          CwGame *const *above, CwColour green);
void cw_loaded_block_set_load(CwLoadedBlock *self, guint vertex, CwGame *load);
void cw_loaded_block_clear(CwLoadedBlock *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(CwLoadedBlock, cw_loaded_block_clear)

/* How many of the block's own edges are green. */
guint cw_loaded_block_count_green(const CwLoadedBlock *self);

/* A new key, which is equal for loaded blocks of one store that have the same edges and loads. */
GBytes *cw_loaded_block_key(const CwLoadedBlock *self);

/* The ends and colours of some strokes, in a new array that can start a key. */
GByteArray *cw_strokes_pack(const CwStroke *strokes, guint count);

/* How many strokes of one colour reach vertex 0 by that colour alone. It sets `stands`, which has
 * an entry for each of the `vertices`, for those that are reached so. */
guint cw_strokes_count_standing(const GArray *strokes, guint vertices, CwColour colour,
                                gboolean *stands);

/* A number that a blue-red block is at least as good as for `player`, found by counting. */
CwGame *cw_loaded_block_count(const CwLoadedBlock *self, CwPlayer player);
