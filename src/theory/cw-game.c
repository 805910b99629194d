/* Storing each game once, and walking over its followers. */
#include "cw-limits.h"
#include "cw-store-private.h"

static CwGame *allocate(CwStore *store)
{
    CwGame *game = g_new0(CwGame, 1);

    game->store = store;
    game->id = store->games->len;
    g_ptr_array_add(store->games, game);
    cw_store_spend_bytes(store, sizeof(CwGame) + 3 * sizeof(gpointer));
    return game;
}

static void set_plain(CwGame *game, CwGame *number, guint nimber)
{
    game->name = CW_NAME_NIMBER;
    game->number = game->stop[CW_LEFT] = game->stop[CW_RIGHT] = number;
    game->nimber = nimber;
    game->invariants = cw_invariants_of_plain(number, nimber);
}

CwGame *cw_game_zero(CwStore *store)
{
    return store->games->pdata[0];
}

CwGame *cw_game_integer(CwStore *store, int n)
{
    CW_LOCAL_NUMBER(x);

    mpq_set_si(x, n, 1);
    return cw_game_number(store, x);
}

CwGame *cw_game_number(CwStore *store, mpq_srcptr x)
{
    CwGame *game = g_hash_table_lookup(store->numbers, x);

    if (game)
        return game;
    if (cw_number_bits(x) > CW_MAX_NUMBER_BITS)
        cw_store_refuse_number(store);
    if (store->error)
        return cw_game_zero(store);
    game = allocate(store);
    set_plain(game, game, 0);
    mpq_init(game->value);
    mpq_set(game->value, x);
    g_hash_table_insert(store->numbers, game->value, game);
    cw_store_spend_bytes(store, cw_number_bits(x) / 4 + 96);
    return game;
}

CwGame *cw_game_nimber(CwGame *number, guint nimber)
{
    g_return_val_if_fail(cw_game_is_number(number), NULL);

    CwStore *store = number->store;
    CwGame *game = nimber ? cw_pair_map_get(&store->nimbers, number->id, nimber) : number;

    if (!game) {
        game = allocate(store);
        set_plain(game, number, nimber);
        cw_store_spend_bytes(store, cw_pair_map_add(&store->nimbers, number->id, nimber, game));
    }
    return game;
}

static guint32 list_id(const CwOptions *list)
{
    return list ? list->id : 0;
}

static const CwOptions *prepend(CwGame *head, const CwOptions *rest)
{
    CwStore *store = head->store;

    if (head->last_cell && head->last_cell->rest == rest)
        return head->last_cell;
    CwOptions *cell = cw_pair_map_get(&store->lists, head->id, list_id(rest));
    if (!cell) {
        cell = g_new(CwOptions, 1);
        g_ptr_array_add(store->cells, cell);
        *cell = (CwOptions){.game = head, .rest = rest, .id = store->cells->len};
        cw_store_spend_bytes(store,
                             sizeof(CwOptions) + 2 * sizeof(gpointer) +
                                 cw_pair_map_add(&store->lists, head->id, list_id(rest), cell));
    }
    head->last_cell = cell;
    return cell;
}

static void make_nimber_options(CwGame *game)
{
    guint known = game->nimber;

    /* Continue from the largest smaller nimber that has its list. */
    while (known > 0 && cw_store_spend_steps(game->store, 1) &&
           !cw_game_nimber(game->number, known)->has_options)
        known--;
    const CwOptions *list = known ? cw_game_nimber(game->number, known)->options[CW_LEFT] : NULL;
    for (guint m = known; m < game->nimber && !game->store->error; m++) {
        CwGame *next = cw_game_nimber(game->number, m + 1);

        list = prepend(cw_game_nimber(game->number, m), list);
        next->options[CW_LEFT] = next->options[CW_RIGHT] = list;
        next->has_options = TRUE;
    }
}

static void make_number_options(CwGame *game)
{
    CW_LOCAL_NUMBER(option);

    cw_store_spend_steps(game->store, 40 + (guint)(cw_number_bits(game->value) / 64));
    CW_FOR_EACH_PLAYER (player)
        if (cw_number_option(option, game->value, player))
            game->options[player] = prepend(cw_game_number(game->store, option), NULL);
    game->has_options = TRUE;
}

const CwOptions *cw_game_options(CwGame *game, CwPlayer player)
{
    if (!game->has_options)
        (cw_game_is_number(game) ? make_number_options : make_nimber_options)(game);
    return game->options[player];
}

static int compare_ids(gconstpointer a, gconstpointer b)
{
    const CwGame *g = *(CwGame *const *)a;
    const CwGame *h = *(CwGame *const *)b;

    return (g->id > h->id) - (g->id < h->id);
}

void cw_games_sort(GPtrArray *games)
{
    g_ptr_array_sort(games, compare_ids);
}

GPtrArray *cw_game_list_options(CwGame *game, CwPlayer player)
{
    guint count = 0;

    CW_FOR_EACH_OPTION (cell, game, player)
        count++;
    GPtrArray *options = g_ptr_array_new();
    g_ptr_array_set_size(options, (gint)count);
    CW_FOR_EACH_OPTION (cell, game, player)
        options->pdata[--count] = cell->game;
    return options;
}

/* Stores the options as a list, and finds the stop that they give `player`. */
static const CwOptions *make_list(GPtrArray *options, CwPlayer player, CwGame **stop)
{
    const CwOptions *list = NULL;

    for (guint i = 1; i < options->len; i++)
        if (compare_ids(&options->pdata[i - 1], &options->pdata[i]) > 0) {
            cw_games_sort(options);
            break;
        }
    for (guint i = 0; i < options->len; i++) {
        CwGame *option = options->pdata[i];
        CwGame *reply = option->stop[cw_opponent(player)];

        list = prepend(option, list);
        if (!*stop || cw_game_prefers(player, reply, *stop) > 0)
            *stop = reply;
    }
    return list;
}

/* Whether the options are x, x∗, …, x∗(m − 1), as on both sides of x + ∗m. */
static gboolean lists_nimbers(const GPtrArray *options)
{
    const CwGame *first = options->pdata[0];

    for (guint i = 0; i < options->len; i++) {
        const CwGame *option = options->pdata[i];

        if (!cw_game_is_plain(option) || option->number != first->number ||
            option->nimber >= options->len)
            return FALSE;
    }
    return TRUE;
}

CwGame *cw_game_new_canonical(CwStore *store, GPtrArray *left, GPtrArray *right)
{
    CwGame *stop[2] = {NULL, NULL};

    if (!cw_store_check(store, NULL))
        return cw_game_zero(store);
    const CwOptions *lefts = make_list(left, CW_LEFT, &stop[CW_LEFT]);
    const CwOptions *rights = make_list(right, CW_RIGHT, &stop[CW_RIGHT]);

    /* The left stop of a game that is no number is at least its right stop. */
    if (!lefts || !rights || cw_game_prefers(CW_LEFT, stop[CW_LEFT], stop[CW_RIGHT]) < 0) {
        g_auto(CwSimplest) simplest;

        cw_simplest(&simplest, lefts ? stop[CW_LEFT]->value : NULL,
                    rights ? stop[CW_RIGHT]->value : NULL);
        return cw_game_number(store, simplest.result);
    }
    if (lefts == rights && lists_nimbers(left))
        return cw_game_nimber(lefts->game->number, left->len);

    CwGame *game = cw_pair_map_get(&store->forms, lefts->id, rights->id);
    if (game)
        return game;
    game = allocate(store);
    game->options[CW_LEFT] = lefts;
    game->options[CW_RIGHT] = rights;
    game->has_options = TRUE;
    game->stop[CW_LEFT] = stop[CW_LEFT];
    game->stop[CW_RIGHT] = stop[CW_RIGHT];
    game->invariants = cw_invariants_of_form((GPtrArray *[]){left, right}, stop[CW_LEFT]);
    cw_game_find_name(game);
    cw_store_spend_bytes(store, cw_pair_map_add(&store->forms, lefts->id, rights->id, game));
    return game;
}

gboolean cw_game_is_plain(const CwGame *game)
{
    return game->name == CW_NAME_NIMBER;
}

gboolean cw_game_is_named(const CwGame *game)
{
    return game->name != CW_NAME_NONE;
}

GPtrArray *cw_game_followers(CwGame *const *games, guint count, gboolean (*is_leaf)(const CwGame *))
{
    g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL); /* games and cells */
    GPtrArray *followers = g_ptr_array_new();

    for (guint i = 0; i < count; i++)
        if (g_hash_table_add(seen, games[i]))
            g_ptr_array_add(followers, games[i]);
    for (guint i = 0; i < followers->len; i++) {
        CwGame *game = followers->pdata[i];

        if (is_leaf(game))
            continue;
        CW_FOR_EACH_PLAYER (player)
            CW_FOR_EACH_OPTION (cell, game, player) {
                if (!g_hash_table_add(seen, (gpointer)cell))
                    break;
                if (g_hash_table_add(seen, cell->game))
                    g_ptr_array_add(followers, cell->game);
            }
    }
    cw_games_sort(followers);
    return followers;
}
