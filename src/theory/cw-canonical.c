/* Simplifying any form to the canonical one: dominated options go, reversible ones are bypassed.
 *
 * The form being simplified, the draft, is not yet a stored game. What is found about it is kept in
 * the games and lists concerned, stamped with the number of the draft. Simplifying never changes
 * its value, so all of that stays true throughout. */
#include "cw-store-private.h"

typedef struct {
    CwStore *store;
    GPtrArray *options[2];
    CwGame *stop[2];
    CwInvariants invariants;
} Draft;

static void drop(const Draft *draft, CwPlayer player, guint index)
{
    ((CwGame *)g_ptr_array_remove_index(draft->options[player], index))->is_option[player] = FALSE;
}

/* Adds an option unless it is dominated, and drops the options that it dominates, comparing it
 * only with the first *rivals. That count and the index *next shrink as options before them go. */
static void offer(const Draft *draft, CwPlayer player, CwGame *option, guint *rivals, guint *next)
{
    GPtrArray *options = draft->options[player];

    draft->store->steps++;
    if (option->offered[player] == draft->store->draft && option->is_option[player])
        return;
    option->offered[player] = draft->store->draft;
    option->is_option[player] = FALSE;
    for (guint i = *rivals; i-- > 0; draft->store->steps++)
        if (cw_game_at_least(player, options->pdata[i], option))
            return;
    for (guint i = *rivals; i-- > 0; draft->store->steps++)
        if (cw_game_at_least(player, option, options->pdata[i])) {
            drop(draft, player, i);
            --*rivals;
            *next -= i < *next ? 1 : 0;
        }
    g_ptr_array_add(options, option);
    option->is_option[player] = TRUE;
}

/* `split` is as for cw_game_new_merged(), or NULL. */
static void drop_dominated(const Draft *draft, CwPlayer player, const guint *split)
{
    GPtrArray *options = draft->options[player];
    g_autoptr(GPtrArray) offered = g_ptr_array_copy(options, NULL, NULL);
    guint rivals = 0;

    g_ptr_array_set_size(options, 0);
    for (guint i = 0; i < offered->len && cw_store_spend_steps(draft->store, 1); i++) {
        rivals = !split || i == split[player] ? options->len : rivals;
        offer(draft, player, offered->pdata[i], &rivals, &(guint){0});
    }
}

static gboolean has_option_at_least(const Draft *draft, CwPlayer player, CwGame *game)
{
    const GPtrArray *options = draft->options[player];

    draft->store->steps += options->len;
    for (guint i = options->len; i-- > 0;)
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

static gboolean beats_draft(const Draft *draft, CwPlayer player, CwGame *game);

/* An option of `player` in the game that is at least as good for them as the draft, or NULL. Lists
 * share their tails, so one that has none is marked as harmless. */
static CwGame *find_threat(const Draft *draft, CwPlayer player, CwGame *game)
{
    const CwOptions *first = cw_game_options(game, player);
    guint32 stamp = 2 * draft->store->draft + player;
    const CwOptions *end = first;

    for (; end && end->harmless != stamp; end = end->rest, draft->store->steps++)
        if (beats_draft(draft, player, end->game))
            return end->game;
    for (const CwOptions *cell = first; cell != end; cell = cell->rest)
        ((CwOptions *)cell)->harmless = stamp;
    return NULL;
}

/* Whether `game` is at least as good for `player` as the draft, which is no number. */
static gboolean beats_draft(const Draft *draft, CwPlayer player, CwGame *game)
{
    CwStore *store = draft->store;

    CwVerdict verdict = player == CW_LEFT
                            ? cw_invariants_at_least(&game->invariants, &draft->invariants)
                            : cw_invariants_at_least(&draft->invariants, &game->invariants);

    if (verdict != CW_VERDICT_UNKNOWN)
        return verdict == CW_VERDICT_YES;
    if (game->draft[player] == store->draft)
        return game->beats_draft[player];
    if (game->offered[player] == store->draft) /* no option is as good as the game itself */
        return FALSE;
    if (!cw_store_enter(store))
        return FALSE;

    gboolean beats = (cw_game_is_number(game) || !find_threat(draft, cw_opponent(player), game)) &&
                     !has_option_at_least(draft, player, game);
    cw_store_leave(store);
    game->draft[player] = store->draft;
    game->beats_draft[player] = (guint8)beats;
    return beats;
}

static void bypass_reversible(const Draft *draft, CwPlayer player)
{
    GPtrArray *options = draft->options[player];

    for (guint next = 0; next < options->len && cw_store_spend_steps(draft->store, 1);) {
        CwGame *reversal = find_threat(draft, cw_opponent(player), options->pdata[next]);

        if (!reversal) {
            next++;
            continue;
        }
        drop(draft, player, next);

        guint rivals = options->len;
        CW_FOR_EACH_OPTION (cell, reversal, player)
            offer(draft, player, cell->game, &rivals, &next);
    }
}

CwGame *cw_game_new_merged(CwStore *store, GPtrArray *left, GPtrArray *right, const guint split[2])
{
    Draft draft = {.store = store, .options = {left, right}};

    if (!cw_store_spend_steps(store, 20))
        return cw_game_zero(store);
    store->draft++;
    CW_FOR_EACH_PLAYER (player) {
        drop_dominated(&draft, player, split);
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

    draft.invariants = cw_invariants_of_form(draft.options, draft.stop[CW_LEFT]);
    CW_FOR_EACH_PLAYER (player)
        bypass_reversible(&draft, player);
    return cw_game_new_canonical(store, left, right);
}

CwGame *cw_game_new(CwStore *store, GPtrArray *left, GPtrArray *right)
{
    return cw_game_new_merged(store, left, right, NULL);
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
