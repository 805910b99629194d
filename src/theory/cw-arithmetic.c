#include "cw-arithmetic.h"

#include "cw-store-private.h"

/* What the budget is charged for looking up a sum, and for adding two numbers. */
#define MAP_STEPS 2U
#define NUMBER_STEPS 20U

static CwGame *add_plain(const CwGame *g, const CwGame *h)
{
    if (g->number->id == 0 || h->number->id == 0)
        return cw_game_nimber(g->number->id ? g->number : h->number, g->nimber ^ h->nimber);

    CW_LOCAL_NUMBER(sum);

    g->store->steps += NUMBER_STEPS + mpz_size(mpq_numref(g->number->value));

    mpq_add(sum, g->number->value, h->number->value);
    return cw_game_nimber(cw_game_number(g->store, sum), g->nimber ^ h->nimber);
}

static CwGame *negate_plain(const CwGame *game)
{
    if (game->number->id == 0)
        return cw_game_nimber(game->number, game->nimber);

    CW_LOCAL_NUMBER(x);

    game->store->steps += NUMBER_STEPS;

    mpq_neg(x, game->number->value);
    return cw_game_nimber(cw_game_number(game->store, x), game->nimber);
}

/* The image of a game when the number `shift` is added or, if `shift` is 0, its negative; NULL if
 * that is not known yet. Both operations carry canonical forms to canonical forms, follower by
 * follower, so neither needs a comparison. Images are kept among the store's sums, which have no
 * other use for a pair with 0. */
static CwGame *find_image(const CwGame *game, const CwGame *shift)
{
    if (cw_game_is_plain(game))
        return shift->id ? add_plain(game, shift) : negate_plain(game);
    return cw_pair_map_get(&game->store->sums, MIN(game->id, shift->id), MAX(game->id, shift->id));
}

static void keep_sum(const CwGame *g, const CwGame *h, CwGame *sum)
{
    CwStore *store = g->store;
    guint32 first = MIN(g->id, h->id);
    guint32 second = MAX(g->id, h->id);

    if (!store->error && !cw_pair_map_get(&store->sums, first, second))
        cw_store_spend_bytes(store, cw_pair_map_add(&store->sums, first, second, sum));
}

/* Fills `form` with the images of the options; or if some are missing, adds those to `pending`. */
static gboolean map_options(CwGame *game, const CwGame *shift, CwForm *form, GPtrArray *pending)
{
    guint before = pending->len;

    CW_FOR_EACH_PLAYER (player) {
        GPtrArray *images = form->options[shift->id ? player : cw_opponent(player)];

        g_ptr_array_set_size(images, 0);
        CW_FOR_EACH_OPTION (cell, game, player) {
            CwGame *image = find_image(cell->game, shift);

            g_ptr_array_add(image ? images : pending, image ? image : cell->game);
        }
        cw_store_spend_steps(game->store, MAP_STEPS * images->len);
    }
    return pending->len == before;
}

static CwGame *map_followers(CwGame *game, const CwGame *shift)
{
    CwStore *store = game->store;
    g_autoptr(GPtrArray) pending = g_ptr_array_new();
    g_autoptr(CwForm) form = cw_form_new(store);
    const CwGame *back = negate_plain(shift);

    g_ptr_array_add(pending, game);
    while (pending->len > 0 && cw_store_spend_steps(store, 1)) {
        CwGame *follower = pending->pdata[pending->len - 1];

        if (find_image(follower, shift)) {
            g_ptr_array_set_size(pending, (gint)pending->len - 1);
        } else if (map_options(follower, shift, form, pending)) {
            CwGame *image =
                cw_game_new_canonical(store, form->options[CW_LEFT], form->options[CW_RIGHT]);

            keep_sum(follower, shift, image);
            keep_sum(image, back, follower);
        }
    }
    return store->error ? game : find_image(game, shift);
}

static gboolean is_ups(const CwGame *game)
{
    return game->name == CW_NAME_NIMBER || game->name == CW_NAME_UPS;
}

/* Ups and nimbers each add on their own. */
static CwGame *add_ups(const CwGame *g, const CwGame *h)
{
    return cw_game_named(g->store, CW_NAME_UPS, g->ups + h->ups, g->nimber ^ h->nimber);
}

static gboolean has_number(const CwGame *game)
{
    return game->invariants.level && game->invariants.level->id != 0;
}

/* Adds the numbers and the all-small parts of two games separately. An all-small game ends in 0,
 * which costs nothing to add, and the work on it serves for every number. */
static CwGame *add_apart(CwGame *g, CwGame *h)
{
    CwGame *zero = cw_game_zero(g->store);
    CwGame *x = g->invariants.level ? g->invariants.level : zero;
    CwGame *y = h->invariants.level ? h->invariants.level : zero;

    return cw_game_add(
        cw_game_add(cw_game_add(g, negate_plain(x)), cw_game_add(h, negate_plain(y))),
        add_plain(x, y));
}

/* Adding a game keeps the order, so options that come from one term never dominate each other. */
static CwGame *add_by_options(CwGame *g, CwGame *h)
{
    g_autoptr(CwForm) sum = cw_form_new(g->store);
    guint split[2];

    CW_FOR_EACH_PLAYER (player) {
        CW_TRY_EACH_OPTION (cell, g, player)
            g_ptr_array_add(sum->options[player], cw_game_add(cell->game, h));
        split[player] = sum->options[player]->len;
        CW_TRY_EACH_OPTION (cell, h, player)
            g_ptr_array_add(sum->options[player], cw_game_add(g, cell->game));
        g->store->steps += (guint64)MAP_STEPS * sum->options[player]->len;
    }
    return cw_game_new_merged(g->store, sum->options[CW_LEFT], sum->options[CW_RIGHT], split);
}

CwGame *cw_game_add(CwGame *g, CwGame *h)
{
    g_return_val_if_fail(g->store == h->store, NULL);

    CwStore *store = g->store;

    if (g->id > h->id)
        return cw_game_add(h, g);
    if (g == cw_game_zero(store))
        return h;
    if (cw_game_is_plain(g) && cw_game_is_plain(h))
        return add_plain(g, h);

    CwGame *sum = cw_pair_map_get(&store->sums, g->id, h->id);
    if (sum)
        return sum;
    if (!cw_store_enter(store))
        return g;
    if (cw_game_is_number(g) || cw_game_is_number(h))
        sum = cw_game_is_number(g) ? map_followers(h, g) : map_followers(g, h);
    else if (has_number(g) || has_number(h))
        sum = add_apart(g, h);
    else
        sum = is_ups(g) && is_ups(h) ? add_ups(g, h) : add_by_options(g, h);
    cw_store_leave(store);
    keep_sum(g, h, sum);
    return sum;
}

CwGame *cw_game_negate(CwGame *game)
{
    return map_followers(game, cw_game_zero(game->store));
}

CwGame *cw_game_subtract(CwGame *g, CwGame *h)
{
    return g == h ? cw_game_zero(g->store) : cw_game_add(g, cw_game_negate(h));
}

CwGame *cw_game_multiple(CwGame *game, mpz_srcptr times)
{
    CW_LOCAL_INTEGER(count);
    CwGame *term = mpz_sgn(times) < 0 ? cw_game_negate(game) : game;
    CwGame *sum = cw_game_zero(game->store);

    mpz_abs(count, times);
    for (guint bit = (guint)mpz_sizeinbase(count, 2);
         bit-- > 0 && cw_store_spend_steps(game->store, (guint)mpz_size(count));) {
        sum = cw_game_add(sum, sum);
        if (mpz_tstbit(count, bit))
            sum = cw_game_add(sum, term);
    }
    return sum;
}

CwForm *cw_form_new(CwStore *store)
{
    return g_memdup2(&(CwForm){.store = store, .options = {g_ptr_array_new(), g_ptr_array_new()}},
                     sizeof(CwForm));
}

CwForm *cw_form_new_canonical(CwGame *game)
{
    CwForm form = {
        .store = game->store,
        .options = {cw_game_list_options(game, CW_LEFT), cw_game_list_options(game, CW_RIGHT)}};

    return g_memdup2(&form, sizeof form);
}

CwForm *cw_form_copy(const CwForm *self)
{
    CwForm *copy = cw_form_new(self->store);

    CW_FOR_EACH_PLAYER (player)
        g_ptr_array_extend(copy->options[player], self->options[player], NULL, NULL);
    return copy;
}

void cw_form_free(CwForm *self)
{
    CW_FOR_EACH_PLAYER (player)
        g_ptr_array_unref(self->options[player]);
    g_free(self);
}

/* By the colon principle only the value of the subordinate matters. `known` maps it to the sum. */
static CwGame *ordinal_sum(const CwForm *base, CwGame *subordinate, GHashTable *known)
{
    CwGame *result = g_hash_table_lookup(known, subordinate);

    if (result)
        return result;
    if (!cw_store_enter(base->store))
        return subordinate;
    g_autoptr(CwForm) sum = cw_form_new(base->store);
    CW_FOR_EACH_PLAYER (player)
        CW_TRY_EACH_OPTION (cell, subordinate, player)
            g_ptr_array_add(sum->options[player], ordinal_sum(base, cell->game, known));
    CW_FOR_EACH_PLAYER (player)
        g_ptr_array_extend(sum->options[player], base->options[player], NULL, NULL);
    result = cw_game_new(base->store, sum->options[CW_LEFT], sum->options[CW_RIGHT]);
    cw_store_leave(base->store);
    g_hash_table_insert(known, subordinate, result);
    return result;
}

CwGame *cw_form_ordinal_sum(const CwForm *base, CwGame *subordinate)
{
    g_autoptr(GHashTable) known = g_hash_table_new(NULL, NULL);

    return ordinal_sum(base, subordinate, known);
}

void cw_form_extend(CwForm *base, const CwForm *top)
{
    g_autoptr(GHashTable) known = g_hash_table_new(NULL, NULL);
    g_autoptr(CwForm) added = cw_form_new(base->store);

    CW_FOR_EACH_PLAYER (player)
        for (guint i = 0; i < top->options[player]->len; i++)
            g_ptr_array_add(added->options[player],
                            ordinal_sum(base, top->options[player]->pdata[i], known));
    CW_FOR_EACH_PLAYER (player)
        for (guint i = 0; i < added->options[player]->len; i++)
            cw_options_offer(base->options[player], player, added->options[player]->pdata[i]);
}

CwGame *cw_game_copy(CwGame *game, CwStore *store)
{
    g_autoptr(GPtrArray) followers = cw_game_followers(&game, 1, cw_game_is_named);
    g_autoptr(GHashTable) copies = g_hash_table_new(NULL, NULL);

    /* Each form is canonical already, so no options are compared. */
    for (guint i = 0; i < followers->len; i++) {
        CwGame *own = followers->pdata[i];
        g_autoptr(CwForm) form = cw_game_is_named(own) ? NULL : cw_form_new(store);

        CW_FOR_EACH_PLAYER (player)
            for (const CwOptions *cell = form ? cw_game_options(own, player) : NULL; cell;
                 cell = cell->rest)
                g_ptr_array_add(form->options[player], g_hash_table_lookup(copies, cell->game));
        g_hash_table_insert(
            copies, own,
            form ? cw_game_new_canonical(store, form->options[CW_LEFT], form->options[CW_RIGHT])
                 : cw_game_add(cw_game_number(store, own->number->value),
                               cw_game_named(store, own->name, own->ups, own->nimber)));
    }
    return g_hash_table_lookup(copies, game);
}
