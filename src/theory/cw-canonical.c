/* Simplifying any form to the canonical one: dominated options go, reversible ones are bypassed.
 *
 * The form being simplified, the draft, is not yet a stored game. Its comparisons with stored games
 * are remembered in those games, stamped with the number of the draft. Simplifying never changes
 * its value, so they stay true throughout. */
#include "cw-store-private.h"

typedef struct {
    CwStore *store;
    GPtrArray *options[2];
    CwGame *stop[2];
} Draft;

static void drop_dominated(GPtrArray *options, CwPlayer player)
{
    g_autoptr(GPtrArray) offered = g_ptr_array_copy(options, NULL, NULL);

    g_ptr_array_set_size(options, 0);
    for (guint i = 0; i < offered->len; i++)
        cw_options_offer(options, player, offered->pdata[i]);
}

static gboolean has_option_at_least(const Draft *draft, CwPlayer player, CwGame *game)
{
    const GPtrArray *options = draft->options[player];

    draft->store->steps += options->len;
    for (guint i = 0; i < options->len; i++)
        if (cw_game_at_least(player, options->pdata[i], game))
            return TRUE;
    return FALSE;
}

/* The simplicity theorem: if a number fits between the options, the simplest such is the value.
 * Those strictly between the stops fit, and the stops themselves may. */
static CwGame *find_number(const Draft *draft)
{
    const CwGame *low = draft->stop[CW_LEFT];
    const CwGame *high = draft->stop[CW_RIGHT];
    CwGame *best = NULL;

    if (!low || !high || cw_game_prefers(CW_LEFT, low, high) < 0) {
        g_auto(CwSimplest) simplest;

        cw_simplest(&simplest, low ? low->value : NULL, high ? high->value : NULL);
        best = cw_game_number(draft->store, simplest.result);
    }
    CW_FOR_EACH_PLAYER (player) {
        CwGame *stop = draft->stop[player];

        if (stop && (!best || cw_number_is_simpler(stop->value, best->value)) &&
            !has_option_at_least(draft, CW_LEFT, stop) &&
            !has_option_at_least(draft, CW_RIGHT, stop))
            best = stop;
    }
    return best;
}

/* Whether `game` is at least as good for `player` as the draft, which is no number. */
static gboolean beats_draft(const Draft *draft, CwPlayer player, CwGame *game)
{
    CwStore *store = draft->store;
    CwPlayer opponent = cw_opponent(player);

    if (game->draft[player] == store->draft)
        return game->beats_draft[player];
    if (!cw_store_enter(store))
        return FALSE;
    gboolean beats = TRUE;
    if (!cw_game_is_number(game))
        for (const CwOptions *cell = cw_game_options(game, opponent); cell && beats;
             cell = cell->rest, store->steps++)
            beats = !beats_draft(draft, opponent, cell->game);
    beats = beats && !has_option_at_least(draft, player, game);
    cw_store_leave(store);
    game->draft[player] = store->draft;
    game->beats_draft[player] = beats;
    return beats;
}

static CwGame *find_reversal(const Draft *draft, CwPlayer player, CwGame *option)
{
    CW_FOR_EACH_OPTION (cell, option, cw_opponent(player))
        if (beats_draft(draft, cw_opponent(player), cell->game))
            return cell->game;
    return NULL;
}

static void bypass_reversible(const Draft *draft, CwPlayer player)
{
    GPtrArray *options = draft->options[player];
    guint i = 0;

    while (i < options->len && cw_store_spend_steps(draft->store, 1)) {
        CwGame *reversal = find_reversal(draft, player, options->pdata[i]);

        if (!reversal) {
            i++;
            continue;
        }
        g_ptr_array_remove_index(options, i);
        CW_FOR_EACH_OPTION (cell, reversal, player)
            cw_options_offer(options, player, cell->game);
        i = 0;
    }
}

CwGame *cw_game_new(CwStore *store, GPtrArray *left, GPtrArray *right)
{
    Draft draft = {store, {left, right}, {NULL, NULL}};

    if (!cw_store_check(store, NULL))
        return cw_game_zero(store);

    CW_FOR_EACH_PLAYER (player) {
        drop_dominated(draft.options[player], player);
        for (guint i = 0; i < draft.options[player]->len; i++) {
            const CwGame *option = draft.options[player]->pdata[i];
            CwGame *reply = option->stop[cw_opponent(player)];

            if (!draft.stop[player] || cw_game_prefers(player, reply, draft.stop[player]) > 0)
                draft.stop[player] = reply;
        }
    }
    CwGame *number = find_number(&draft);
    if (number)
        return number;
    store->draft++;
    CW_FOR_EACH_PLAYER (player)
        bypass_reversible(&draft, player);
    return cw_game_new_canonical(store, left, right);
}

CwGame *cw_game_new_simple(CwStore *store, CwGame *left, CwGame *right)
{
    g_autoptr(GPtrArray) lefts = g_ptr_array_new();
    g_autoptr(GPtrArray) rights = g_ptr_array_new();

    if (left)
        g_ptr_array_add(lefts, left);
    if (right)
        g_ptr_array_add(rights, right);
    return cw_game_new(store, lefts, rights);
}
