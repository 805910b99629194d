/* The order of games. */
#include "cw-limits.h"
#include "cw-store-private.h"

/* What the budget is charged for a comparison that has to be worked out, besides its options. */
#define MISS_STEPS 6U

static inline guint64 key_of(const CwGame *g, const CwGame *h)
{
    return (guint64)(g->id / 4) << 32 | h->id / 8;
}

static inline guint32 bit_of(const CwGame *g, const CwGame *h)
{
    return 1U << (g->id % 4 * 8 + h->id % 8);
}

static inline CwOrderTile *tile_for(const CwOrderCache *cache, guint64 key)
{
    return &cache->tiles[(key * G_GUINT64_CONSTANT(0x9E3779B97F4A7C15)) >> (64 - cache->bits)];
}

/* Doubles the cache, unless it would then take more than a quarter of the memory budget. */
static void grow_cache(CwStore *store)
{
    CwOrderCache old = store->comparisons;
    gsize count = (gsize)1 << old.bits;

    store->comparisons.added = 0;
    if ((double)(2 * count * sizeof(CwOrderTile)) >
        store->budget * CW_BUDGET_MEGABYTES * CW_MEGABYTE / 4)
        return;
    store->comparisons =
        (CwOrderCache){.tiles = g_new0(CwOrderTile, 2 * count), .bits = old.bits + 1, .added = 0};
    for (gsize i = 0; i < count; i++)
        if (old.tiles[i].known)
            *tile_for(&store->comparisons, old.tiles[i].key) = old.tiles[i];
    g_free(old.tiles);
    cw_store_spend_bytes(store, count * sizeof(CwOrderTile));
}

static void remember(const CwGame *g, const CwGame *h, gboolean holds)
{
    CwOrderCache *cache = &g->store->comparisons;
    CwOrderTile *tile = tile_for(cache, key_of(g, h));

    if (tile->key != key_of(g, h)) {
        if (++cache->added > ((gsize)1 << cache->bits) / 4)
            grow_cache(g->store);
        tile = tile_for(cache, key_of(g, h));
        *tile = (CwOrderTile){.key = key_of(g, h), .known = 0, .holds = 0};
    }
    tile->known |= bit_of(g, h);
    tile->holds |= holds ? bit_of(g, h) : 0;
}

static CwVerdict compare_stops(const CwGame *g, const CwGame *h)
{
    if (cw_game_prefers(CW_LEFT, g->stop[CW_RIGHT], h->stop[CW_LEFT]) > 0)
        return CW_VERDICT_YES;
    return cw_game_prefers(CW_LEFT, g->stop[CW_LEFT], h->stop[CW_LEFT]) < 0 ||
                   cw_game_prefers(CW_LEFT, g->stop[CW_RIGHT], h->stop[CW_RIGHT]) < 0
               ? CW_VERDICT_NO
               : CW_VERDICT_UNKNOWN;
}

static inline CwVerdict look_up(const CwGame *g, const CwGame *h)
{
    const CwOrderCache *cache = &g->store->comparisons;

    if (g == h)
        return CW_VERDICT_YES;

    CwVerdict verdict = g->invariants.level && h->invariants.level
                            ? cw_invariants_at_least(&g->invariants, &h->invariants)
                            : compare_stops(g, h);
    if (verdict != CW_VERDICT_UNKNOWN)
        return verdict;
    if (g->name == CW_NAME_NIMBER && h->name == CW_NAME_NIMBER)
        return CW_VERDICT_NO;

    const CwOrderTile *tile = tile_for(cache, key_of(g, h));
    if (tile->key != key_of(g, h) || !(tile->known & bit_of(g, h)))
        return CW_VERDICT_UNKNOWN;
    return tile->holds & bit_of(g, h) ? CW_VERDICT_YES : CW_VERDICT_NO;
}

static gboolean at_least(CwGame *g, CwGame *h);

/* The options that a comparison must try. Neither player need move in a number. */
static const CwOptions *moves_in(CwGame *game, CwPlayer player)
{
    if (game->name != CW_NAME_NIMBER)
        return game->options[player];
    return cw_game_is_number(game) ? NULL : cw_game_options(game, player);
}

/* g ≥ h unless Right, moving first, wins g − h. A winning move that is known spares searching for
 * another, so the options are gone through once without recursion. */
static gboolean survives_every_move(CwGame *g, CwGame *h)
{
    const CwOptions *moves[2] = {moves_in(h, CW_LEFT), moves_in(g, CW_RIGHT)};
    const CwOptions *open[2] = {NULL, NULL};
    guint64 *steps = &g->store->steps;

    *steps += MISS_STEPS;
    CW_FOR_EACH_PLAYER (side)
        for (const CwOptions *cell = moves[side]; cell; cell = cell->rest, ++*steps) {
            CwVerdict wins = side == CW_LEFT ? look_up(cell->game, g) : look_up(h, cell->game);

            if (wins == CW_VERDICT_YES)
                return FALSE;
            open[side] = !open[side] && wins == CW_VERDICT_UNKNOWN ? cell : open[side];
        }
    CW_FOR_EACH_PLAYER (side)
        for (const CwOptions *cell = open[side]; cell; cell = cell->rest, ++*steps)
            if (side == CW_LEFT ? at_least(cell->game, g) : at_least(h, cell->game))
                return FALSE;
    return TRUE;
}

static gboolean at_least(CwGame *g, CwGame *h)
{
    CwStore *store = g->store;
    CwVerdict known = look_up(g, h);

    if (known != CW_VERDICT_UNKNOWN)
        return known == CW_VERDICT_YES;
    if (!cw_store_enter(store))
        return TRUE; /* which ends every loop over options */

    gboolean holds = survives_every_move(g, h);
    cw_store_leave(store);
    if (!store->error)
        remember(g, h, holds);
    return holds;
}

gboolean cw_game_at_least(CwPlayer player, CwGame *g, CwGame *h)
{
    return player == CW_LEFT ? at_least(g, h) : at_least(h, g);
}

CwOutcome cw_game_compare(CwGame *g, CwGame *h)
{
    return cw_outcome_of(!at_least(h, g), !at_least(g, h));
}

void cw_options_offer(GPtrArray *options, CwPlayer player, CwGame *option)
{
    if (!cw_store_spend_steps(option->store, 2 * options->len))
        return;
    for (guint i = 0; i < options->len; i++)
        if (cw_game_at_least(player, options->pdata[i], option))
            return;
    for (guint i = options->len; i-- > 0;)
        if (cw_game_at_least(player, option, options->pdata[i]))
            g_ptr_array_remove_index(options, i);
    g_ptr_array_add(options, option);
}
