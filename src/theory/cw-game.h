/* Short games in canonical form.
 *
 * Each value is stored once, so equal games of one store are the same pointer. A game belongs to
 * its store, lives as long as it, and meets only games of that store. Its fields are read-only.
 * Arrays of games never own them. */
#pragma once

#include "cw-number.h"
#include "cw-store.h"

typedef struct CwGame CwGame;

/* A list of options, newest first. Lists share their tails: a string of n edges has about n²
 * options among its followers, but needs only about n cells. */
typedef struct CwOptions {
    CwGame *game;
    const struct CwOptions *rest;
    guint32 id;

    /*< private >*/
    guint32 harmless; /* see cw-canonical.c */
} CwOptions;

/* The games that have a name. x is `number`, n is `ups` and m is `nimber`; n < 0 means downs. */
typedef enum {
    CW_NAME_NONE,
    CW_NAME_NIMBER,   /* x + ∗m, and so every number */
    CW_NAME_UPS,      /* x + n·↑ + ∗m */
    CW_NAME_UP_SUM,   /* x + ↑ + ↑² + … + ↑ⁿ + ∗m, with n ≥ 2 and m ≤ 1 */
    CW_NAME_UP_POWER, /* x + ↑ⁿ, with n ≥ 2 */
} CwName;

/* What decides most comparisons without recursion; see cw-invariants.h. */
typedef struct {
    CwGame *level;            /* x, if the game is x plus an all-small game; or NULL */
    guint64 beats_nimbers[2]; /* by player: bit n if it is at least as good as level + ∗n */
    gint32 weight;            /* the atomic weight, if that of every follower is an integer */
    guint8 has_weight;
    guint8 has_remote_star; /* ∗63 is remote from it */
} CwInvariants;

/* What a comparison reads comes first, in one line of the processor's cache. */
struct CwGame {
    CwInvariants invariants;
    guint32 id; /* larger than that of every option, unless the name is CW_NAME_NIMBER */
    CwName name;
    CwStore *store;

    /*< private >*/
    const CwOptions *options[2];

    /*< public >*/
    CwGame *stop[2]; /* by player; numbers */
    CwGame *number;
    gint32 ups;
    guint32 nimber;
    mpq_t value; /* of a number */

    /*< private >*/
    const CwOptions *last_cell;
    guint32 draft[2], offered[2];
    guint8 beats_draft[2], is_option[2];
    guint8 has_options; /* a number plus a nimber makes its options only when asked */
};

#define CW_FOR_EACH_OPTION(cell, game, player)                                                     \
    for (const CwOptions *cell = cw_game_options(game, player); cell; (cell) = (cell)->rest)

static inline gboolean cw_game_is_number(const CwGame *game)
{
    return game->number == game;
}

/* Whether the game is ∗m, for some m ≥ 0. */
static inline gboolean cw_game_is_nimber(const CwGame *game)
{
    return game->name == CW_NAME_NIMBER && game->number->id == 0;
}

CwGame *cw_game_zero(CwStore *store);
CwGame *cw_game_integer(CwStore *store, int n);
CwGame *cw_game_number(CwStore *store, mpq_srcptr x);
CwGame *cw_game_nimber(CwGame *number, guint nimber);

/* The infinitesimal with that name and an x of 0. Any n is allowed. */
CwGame *cw_game_named(CwStore *store, CwName name, int ups, guint nimber);

/* The value of {left | right}. The arrays are changed. */
CwGame *cw_game_new(CwStore *store, GPtrArray *left, GPtrArray *right);

/* The value of {left | right}, where each side is two runs and no option dominates another of its
 * own run. The first run has `split[player]` options. The arrays are changed. */
CwGame *cw_game_new_merged(CwStore *store, GPtrArray *left, GPtrArray *right, const guint split[2]);

/* The value of {left | right} with at most one option a side; NULL stands for none. */
CwGame *cw_game_new_simple(CwStore *store, CwGame *left, CwGame *right);

/* The game {left | right}, for options known to be its canonical form. Sorts the arrays. */
CwGame *cw_game_new_canonical(CwStore *store, GPtrArray *left, GPtrArray *right);

const CwOptions *cw_game_options(CwGame *game, CwPlayer player);

/* The options in a new array, oldest first. */
GPtrArray *cw_game_list_options(CwGame *game, CwPlayer player);

/* Sorts games by their ids, oldest first, which brings equal games together. */
void cw_games_sort(GPtrArray *games);

/* The given games and their followers, each after its options. The search does not look inside a
 * game for which `is_leaf` holds, which it must for every number plus a nimber. */
GPtrArray *cw_game_followers(CwGame *const *games, guint count,
                             gboolean (*is_leaf)(const CwGame *));

/* Whether a game is plain: a number plus a nimber. */
gboolean cw_game_is_plain(const CwGame *game);

/* Whether a game has a CwName other than CW_NAME_NONE. */
gboolean cw_game_is_named(const CwGame *game);

/* Whether g is at least as good as h for `player`: g ≥ h for Left, g ≤ h for Right. */
gboolean cw_game_at_least(CwPlayer player, CwGame *g, CwGame *h);

/* The outcome of g − h. */
CwOutcome cw_game_compare(CwGame *g, CwGame *h);

/* For two numbers: positive if `player` prefers x to y, 0 if they are equal. */
static inline int cw_game_prefers(CwPlayer player, const CwGame *x, const CwGame *y)
{
    if (x == y)
        return 0;
    return (mpq_cmp(x->value, y->value) > 0) == (player == CW_LEFT) ? 1 : -1;
}

/* Adds `option` to an array of options of `player` in which none dominates another, and drops any
 * that is then dominated. */
void cw_options_offer(GPtrArray *options, CwPlayer player, CwGame *option);
