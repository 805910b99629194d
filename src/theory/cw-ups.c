/* Ups and uptimals, recognised and built from their canonical forms. For ↓, swap the players.
 *
 *   n·↑ + ∗m = {0 | (n − 1)·↑ + ∗(m xor 1)}, except that ↑∗ = {0, ∗ | 0}
 *   ↑[n]     = {↑[n − 1] | ∗}
 *   ↑[n]∗    = {0, ↑[n − 1]∗ | 0}
 *   ↑ⁿ       = {0 | ↓[n − 1]∗}
 */
#include "cw-limits.h"
#include "cw-store-private.h"

#include <glib/gi18n.h>

static gboolean set_name(CwGame *game, CwName name, CwGame *number, int ups, guint nimber)
{
    game->name = name;
    game->number = number;
    game->ups = ups;
    game->nimber = nimber;
    return TRUE;
}

/* The n ≥ 1 for which game = x + sign·↑[n] + ∗nimber, or 0. */
static int up_sum_length(const CwGame *game, const CwGame *x, int sign, guint nimber)
{
    int n = game->ups * sign;
    gboolean is_sum = game->name == CW_NAME_UP_SUM || (game->name == CW_NAME_UPS && n == 1);

    return is_sum && game->number == x && game->nimber == nimber && n > 0 ? n : 0;
}

static gboolean is_star(const CwGame *game, const CwGame *x)
{
    return cw_game_is_plain(game) && game->number == x && game->nimber == 1;
}

static gboolean find_name_for(CwGame *game, CwPlayer player)
{
    const CwOptions *own = game->options[player];
    const CwOptions *others = game->options[cw_opponent(player)];
    const CwGame *other = others->game;
    CwGame *x = game->stop[player];
    int sign = cw_player_sign(player);
    int n = 0;

    if (others->rest || other->number != x)
        return FALSE;
    if (own->rest) {
        if (own->rest->rest || own->rest->game != x || other != x)
            return FALSE;
        if (is_star(own->game, x))
            return set_name(game, CW_NAME_UPS, x, sign, 1);
        n = up_sum_length(own->game, x, sign, 1);
        return n && set_name(game, CW_NAME_UP_SUM, x, sign * (n + 1), 1);
    }
    if (own->game != x) {
        n = is_star(other, x) ? up_sum_length(own->game, x, sign, 0) : 0;
        return n && set_name(game, CW_NAME_UP_SUM, x, sign * (n + 1), 0);
    }
    if (cw_game_is_plain(other) || (other->name == CW_NAME_UPS && other->ups * sign > 0))
        return set_name(game, CW_NAME_UPS, x, other->ups + sign, other->nimber ^ 1);
    n = up_sum_length(other, x, -sign, 1);
    return n && set_name(game, CW_NAME_UP_POWER, x, sign * (n + 1), 0);
}

void cw_game_find_name(CwGame *game)
{
    if (!find_name_for(game, CW_LEFT))
        find_name_for(game, CW_RIGHT);
}

/* The canonical form in which `player` has `own`, and `extra` if not NULL. */
static CwGame *build(CwPlayer player, CwGame *own, CwGame *extra, CwGame *other)
{
    g_autoptr(GPtrArray) owns = g_ptr_array_new();
    g_autoptr(GPtrArray) others = g_ptr_array_new();

    g_ptr_array_add(owns, own);
    if (extra)
        g_ptr_array_add(owns, extra);
    g_ptr_array_add(others, other);
    return player == CW_LEFT ? cw_game_new_canonical(own->store, owns, others)
                             : cw_game_new_canonical(own->store, others, owns);
}

static CwGame *build_ups(CwGame *zero, CwPlayer player, guint n, guint nimber)
{
    CwGame *game = cw_game_nimber(zero, nimber ^ (n & 1));

    for (guint i = 0; i < n && cw_store_spend_steps(zero->store, 1); i++)
        game = build(player, zero, game == zero ? cw_game_nimber(zero, 1) : NULL, game);
    return game;
}

static CwGame *build_up_sum(CwGame *zero, CwPlayer player, guint n, gboolean star)
{
    CwGame *game = cw_game_nimber(zero, star ? 1 : 0);

    for (guint i = 0; i < n && cw_store_spend_steps(zero->store, 1); i++)
        game = star ? build(player, zero, game, zero)
                    : build(player, game, NULL, cw_game_nimber(zero, 1));
    return game;
}

CwGame *cw_game_named(CwStore *store, CwName name, int ups, guint nimber)
{
    CwGame *zero = cw_game_zero(store);
    CwPlayer player = ups > 0 ? CW_LEFT : CW_RIGHT;
    guint n = (guint)ABS(ups);

    if (n > CW_MAX_UPS)
        cw_store_refuse(store, _("The count of ups or downs is past the limit of %u"), CW_MAX_UPS);
    if (!cw_store_check(store, NULL))
        return zero;
    if (name == CW_NAME_UPS || n == 0)
        return build_ups(zero, player, n, nimber);
    if (name == CW_NAME_UP_SUM && nimber <= 1)
        return build_up_sum(zero, player, n, nimber == 1);

    CwGame *game =
        name == CW_NAME_UP_SUM
            ? build_up_sum(zero, player, n, FALSE)
            : build(player, zero, NULL, build_up_sum(zero, cw_opponent(player), n - 1, TRUE));
    return cw_game_add(game, cw_game_nimber(zero, nimber));
}
