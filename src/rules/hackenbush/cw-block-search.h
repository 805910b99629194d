/* Searching a loaded block as sets of edges, and keeping what that proves in the cache. */
#pragma once

#include "cw-cache.h"
#include "cw-loaded-block.h"
#include "cw-set-values.h"

/* The search of the latest block, kept because its tables serve the moves of that block too. It
 * starts as all zeros but for `easy_value`. */
typedef struct {
    CwEasyValueFunc easy_value;
    GBytes *key;
    CwSetValues *values;
    guint64 spent; /* the steps taken on blocks with green that carry long loads */
} CwBlockSearch;

void cw_block_search_clear(CwBlockSearch *self);

/* The value of a block without stroke `cut`, counted from 1; 0 cuts nothing. NULL if the block does
 * not suit this search, or the store fails. What is proved goes into the cache, which may be NULL,
 * as it is found. */
CwGame *cw_block_search_value(CwBlockSearch *self, const CwLoadedBlock *block, guint cut,
                              CwCache *cache);

/* Whether a block is proved to have a worse number for `player` without stroke `cut` than `number`.
 */
gboolean cw_block_search_is_worse(CwBlockSearch *self, const CwLoadedBlock *block, guint cut,
                                  CwPlayer player, CwGame *number);

/* The bound for `player` that earlier searches have left in the cache; its number is NULL if there
 * is none. A blue-red block is known by its loads, and any other by its branch as drawn. */
CwBound cw_block_search_recall(const CwLoadedBlock *block, CwPalette palette, CwPlayer player,
                               CwCache *cache);
