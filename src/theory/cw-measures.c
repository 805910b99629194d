#include "cw-measures.h"

#include "cw-arithmetic.h"
#include "cw-limits.h"

gsize cw_game_birthday(CwGame *game)
{
    g_autoptr(GPtrArray) followers = cw_game_followers(&game, 1, cw_game_is_plain);
    g_autofree gsize *days = g_new0(gsize, game->id + 1);

    for (guint i = 0; i < followers->len; i++) {
        CwGame *follower = followers->pdata[i];
        gsize day = cw_game_is_plain(follower) ? cw_number_birthday(follower->number->value) : 0;

        if (day > G_MAXSIZE / 2)
            return G_MAXSIZE;
        if (cw_game_is_plain(follower))
            day += follower->nimber;
        else
            CW_FOR_EACH_PLAYER (player)
                CW_FOR_EACH_OPTION (cell, follower, player)
                    day = MAX(day, days[cell->game->id] + 1);
        days[follower->id] = day;
    }
    return days[game->id];
}

/* The integer best for `player` that no option in `bounds` of the opponent's is as good as. */
static CwGame *extreme_integer(const GPtrArray *bounds, CwPlayer player)
{
    CwPlayer opponent = cw_opponent(player);
    CwGame *best = NULL;
    CW_LOCAL_NUMBER(whole);
    CW_LOCAL_NUMBER(fraction);

    for (guint i = 0; i < bounds->len; i++) {
        CwGame *bound = bounds->pdata[i];

        cw_number_split(bound->stop[player]->value, whole, fraction);
        cw_number_add_int(whole, whole, cw_player_sign(player));
        CwGame *integer = cw_game_number(bound->store, whole);
        while (cw_game_at_least(opponent, bound, integer) && cw_store_check(bound->store, NULL)) {
            cw_number_add_int(whole, whole, cw_player_sign(opponent));
            integer = cw_game_number(bound->store, whole);
        }
        if (!best || cw_game_prefers(opponent, integer, best) > 0)
            best = integer;
    }
    return best;
}

/* The atomic weight calculus of Winning Ways, chapter 8. `weights` has each option's weight. */
static CwGame *weigh(CwGame *game, CwGame *remote_star, GHashTable *weights)
{
    CwStore *store = game->store;
    g_autoptr(CwForm) form = cw_form_new(store);

    CW_FOR_EACH_PLAYER (player) {
        CwGame *toll = cw_game_integer(store, -2 * cw_player_sign(player));

        for (const CwOptions *cell = cw_game_options(game, player);
             cell && cw_store_spend_steps(store, 10); cell = cell->rest)
            cw_options_offer(form->options[player], player,
                             cw_game_add(g_hash_table_lookup(weights, cell->game), toll));
    }
    CwGame *weight = cw_form_ordinal_sum(form, cw_game_zero(store));
    if (!cw_game_is_number(weight) || cw_number_exponent(weight->value) > 0)
        return weight;
    CW_FOR_EACH_PLAYER (player)
        if (cw_game_at_least(player, game, remote_star) && cw_store_check(store, NULL))
            return extreme_integer(form->options[cw_opponent(player)], player);
    return cw_game_zero(store);
}

static CwGame *weigh_followers(CwGame *game)
{
    g_autoptr(GPtrArray) followers = cw_game_followers(&game, 1, cw_game_is_plain);
    g_autoptr(GHashTable) weights = g_hash_table_new(NULL, NULL);
    CwGame *x = game->stop[CW_LEFT];
    CwGame *weight = NULL;
    guint largest = 0;

    cw_store_spend_steps(game->store, 20 * followers->len);

    /* Everything is measured from x, which spares translating the game to 0. */
    for (guint i = 0; i < followers->len; i++)
        if (cw_game_is_plain(followers->pdata[i]))
            largest = MAX(largest, ((CwGame *)followers->pdata[i])->nimber);
    for (guint i = 0; i < followers->len && cw_store_check(game->store, NULL); i++) {
        CwGame *follower = followers->pdata[i];

        weight = follower->invariants.has_weight
                     ? cw_game_integer(game->store, follower->invariants.weight)
                     : weigh(follower, cw_game_nimber(x, largest + 1), weights);
        g_hash_table_insert(weights, follower, weight);
    }
    return weight;
}

CwGame *cw_game_atomic_weight(CwGame *game)
{
    if (!game->invariants.level)
        return NULL;
    return game->invariants.has_weight ? cw_game_integer(game->store, game->invariants.weight)
                                       : weigh_followers(game);
}

/* Takes the nearest multiple of `unit` out of *rest. Each power of ↑ is infinitesimal beside the
 * one before, so a digit is done when twice the rest is smaller than the unit. */
static int take_digit(CwGame **rest, CwGame *unit, int bound)
{
    CwGame *signed_unit[2] = {unit, cw_game_negate(unit)};
    int digit = 0;

    CW_FOR_EACH_PLAYER (player)
        while (ABS(digit) < bound &&
               cw_game_at_least(player, *rest, cw_game_subtract(signed_unit[player], *rest))) {
            *rest = cw_game_add(*rest, signed_unit[cw_opponent(player)]);
            digit += cw_player_sign(player);
        }
    return digit;
}

GArray *cw_game_uptimal_digits(CwGame *game, gboolean *star)
{
    CwStore *store = game->store;
    CwGame *zero = cw_game_zero(store);
    gsize birthday = cw_game_birthday(game) - cw_number_birthday(game->stop[CW_LEFT]->value);

    if (game->stop[CW_LEFT] != game->stop[CW_RIGHT] || birthday > CW_MAX_UPTIMAL_BIRTHDAY)
        return NULL;
    for (guint nimber = 0; nimber <= 1; nimber++) {
        CwGame *rest = cw_game_subtract(game, cw_game_nimber(game->stop[CW_LEFT], nimber));
        g_autoptr(GArray) digits = g_array_new(FALSE, FALSE, sizeof(int));

        /* Uptimals without a star are totally ordered, so a fuzzy rest is none. */
        while (rest != zero && digits->len < birthday &&
               cw_game_compare(rest, zero) != CW_OUTCOME_N) {
            int digit =
                take_digit(&rest, cw_game_named(store, CW_NAME_UP_POWER, (int)digits->len + 1, 0),
                           (int)birthday);

            g_array_append_val(digits, digit);
        }
        *star = nimber == 1;
        if (rest == zero && cw_store_check(store, NULL))
            return g_steal_pointer(&digits);
    }
    return NULL;
}
