/* The order of games. */
#include "cw-store-private.h"

static gboolean at_least(CwGame *g, CwGame *h);

/* g ≥ h unless Right, moving first, wins g − h. Neither player need move in a number. */
static gboolean survives_every_move(CwGame *g, CwGame *h)
{
    gboolean holds = TRUE;
    guint steps = 0;

    if (!cw_game_is_number(g))
        for (const CwOptions *cell = cw_game_options(g, CW_RIGHT); cell && holds;
             cell = cell->rest, steps++)
            holds = !at_least(h, cell->game);
    if (!cw_game_is_number(h))
        for (const CwOptions *cell = cw_game_options(h, CW_LEFT); cell && holds;
             cell = cell->rest, steps++)
            holds = !at_least(cell->game, g);
    g->store->steps += steps;
    return holds;
}

static gboolean at_least(CwGame *g, CwGame *h)
{
    static char yes, no;
    CwStore *store = g->store;

    if (g == h || cw_game_prefers(CW_LEFT, g->stop[CW_RIGHT], h->stop[CW_LEFT]) > 0)
        return TRUE;
    if (cw_game_prefers(CW_LEFT, g->stop[CW_LEFT], h->stop[CW_LEFT]) < 0 ||
        cw_game_prefers(CW_LEFT, g->stop[CW_RIGHT], h->stop[CW_RIGHT]) < 0 ||
        (cw_game_is_plain(g) && cw_game_is_plain(h)))
        return FALSE;

    gconstpointer known = cw_pair_map_get(&store->comparisons, g->id, h->id);
    if (known)
        return known == &yes;
    if (!cw_store_enter(store))
        return TRUE; /* which ends every loop over options */
    gboolean holds = survives_every_move(g, h);
    cw_store_leave(store);
    if (!store->error)
        cw_store_spend_bytes(
            store, cw_pair_map_add(&store->comparisons, g->id, h->id, holds ? &yes : &no));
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
