/* One block of a graph, with a game on each vertex in place of all that stands there. */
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

/* `above` is by vertex of the graph. Green edges count as `green`. */
void cw_loaded_block_init(CwLoadedBlock *self, const CwGraph *graph, const CwBlock *block,
                          CwGame *const *above, CwColour green);
void cw_loaded_block_set_load(CwLoadedBlock *self, guint vertex, CwGame *load);
void cw_loaded_block_clear(CwLoadedBlock *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(CwLoadedBlock, cw_loaded_block_clear)

/* Equal for pieces of one store that are the same, edge for edge. */
GBytes *cw_loaded_block_key(const CwLoadedBlock *self);

/* For a blue-red piece: a number that it is at least as good as for `player`, without any search.
 * The cache may be NULL. */
CwGame *cw_loaded_block_bound(const CwLoadedBlock *self, CwPlayer player, CwCache *cache);

/* The search of the last blue-red piece, whose table serves its moves too. It starts as zeros. */
typedef struct {
    GBytes *key;
    CwBisect *bisect;
} CwBlockSearch;

void cw_block_search_clear(CwBlockSearch *self);

/* The number of a blue-red piece without stroke `cut`, counted from 1, unless that is 0. NULL if it
 * is too large for that search, or the store fails. What is proved goes into the cache as it is
 * found. */
CwGame *cw_loaded_block_number(const CwLoadedBlock *self, guint cut, CwBlockSearch *search,
                               CwCache *cache);
