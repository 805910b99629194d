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
} CwPiece;

/* `above` is by vertex of the graph. Green edges count as `green`. */
void cw_piece_init(CwPiece *self, const CwGraph *graph, const CwBlock *block, CwGame *const *above,
                   CwColour green);
void cw_piece_set_load(CwPiece *self, guint vertex, CwGame *load);
void cw_piece_clear(CwPiece *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(CwPiece, cw_piece_clear)

/* Equal for pieces of one store that are the same, edge for edge. */
GBytes *cw_piece_key(const CwPiece *self);

/* For a blue-red piece: a number that it is at least as good as for `player`, without any search.
 * The cache may be NULL. */
CwGame *cw_piece_bound(const CwPiece *self, CwPlayer player, CwCache *cache);

/* The search of the last blue-red piece, whose table serves its moves too. It starts as zeros. */
typedef struct {
    GBytes *key;
    CwBisect *bisect;
} CwPieceSearch;

void cw_piece_search_clear(CwPieceSearch *self);

/* The number of a blue-red piece without stroke `cut`, counted from 1, unless that is 0. NULL if it
 * is too large for that search, or the store fails. What is proved goes into the cache as it is
 * found. */
CwGame *cw_piece_number(const CwPiece *self, guint cut, CwPieceSearch *search, CwCache *cache);
