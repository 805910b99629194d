/* One block of a graph, with a load on each vertex: the value of all that stands there. */
#pragma once

#include "cw-bisect.h"
#include "cw-cache.h"
#include "cw-game.h"

typedef struct {
    GArray *strokes; /* its root is vertex 0 */
    guint vertices;
    CwGame **loads; /* by vertex; that of the root is 0 */
    CwPalette
        palette; /* blue-red only if the loads are numbers, and green only if they are nimbers */
} CwLoadedBlock;

/* `above` has the load of each vertex of the graph. Green edges count as the colour `green`. */
void cw_loaded_block_init(CwLoadedBlock *self, const CwGraph *graph, const CwBlock *block,
                          CwGame *const *above, CwColour green);
void cw_loaded_block_set_load(CwLoadedBlock *self, guint vertex, CwGame *load);
void cw_loaded_block_clear(CwLoadedBlock *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(CwLoadedBlock, cw_loaded_block_clear)

/* A new key, which is equal for loaded blocks of one store that have the same edges and loads. */
GBytes *cw_loaded_block_key(const CwLoadedBlock *self);

/* A bound on the number of a blue-red block, found without a search: the block is at least that
 * good for `player`. `cache` may be NULL. */
CwGame *cw_loaded_block_bound(const CwLoadedBlock *self, CwPlayer player, CwCache *cache);

/* The search of the latest blue-red block, kept because its table serves the moves of that block
 * too. It starts as all zeros. */
typedef struct {
    GBytes *key;
    CwBisect *bisect;
} CwBlockSearch;

void cw_block_search_clear(CwBlockSearch *self);

/* The number of a blue-red block without stroke `cut`, counted from 1; 0 cuts nothing. NULL if the
 * block is too large to bisect, or the store fails. What is proved goes into the cache as it is
 * found. */
CwGame *cw_loaded_block_number(const CwLoadedBlock *self, guint cut, CwBlockSearch *search,
                               CwCache *cache);
