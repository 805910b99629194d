#include "cw-arithmetic.h"

#include "cw-store-private.h"

static CwGame *add_plain(const CwGame *g, const CwGame *h)
{
    CW_LOCAL_NUMBER(sum);

    mpq_add(sum, g->number->value, h->number->value);
    return cw_game_nimber(cw_game_number(g->store, sum), g->nimber ^ h->nimber);
}

static CwGame *negate_plain(const CwGame *game)
{
    CW_LOCAL_NUMBER(x);

    mpq_neg(x, game->number->value);
    return cw_game_nimber(cw_game_number(game->store, x), game->nimber);
}

/* Adding a number and negating both carry canonical forms to canonical forms, follower by follower,
 * so neither needs a comparison. `shift` is the number, or NULL to negate. */
static CwGame *map_followers(CwGame *game, const CwGame *shift)
{
    CwStore *store = game->store;
    g_autoptr(GPtrArray) followers = cw_game_followers(&game, 1, cw_game_is_plain);
    g_autoptr(GHashTable) images = g_hash_table_new(NULL, NULL);
    CwGame *image = game;

    for (guint i = 0; i < followers->len && cw_store_check(store, NULL); i++) {
        CwGame *follower = followers->pdata[i];

        if (cw_game_is_plain(follower)) {
            image = shift ? add_plain(follower, shift) : negate_plain(follower);
        } else {
            g_autoptr(GPtrArray) left = cw_game_list_options(follower, shift ? CW_LEFT : CW_RIGHT);
            g_autoptr(GPtrArray) right = cw_game_list_options(follower, shift ? CW_RIGHT : CW_LEFT);

            for (guint k = 0; k < left->len; k++)
                left->pdata[k] = g_hash_table_lookup(images, left->pdata[k]);
            for (guint k = 0; k < right->len; k++)
                right->pdata[k] = g_hash_table_lookup(images, right->pdata[k]);
            cw_store_spend_steps(store, left->len + right->len);
            image = cw_game_new_canonical(store, left, right);
        }
        g_hash_table_insert(images, follower, image);
    }
    return image;
}

static gboolean is_ups(const CwGame *game)
{
    return game->name == CW_NAME_NIMBER || game->name == CW_NAME_UPS;
}

/* Numbers, ups and nimbers each add on their own. */
static CwGame *add_ups(const CwGame *g, const CwGame *h)
{
    return cw_game_add(
        cw_game_add(g->number, h->number),
        cw_game_named(g->store, CW_NAME_UPS, g->ups + h->ups, g->nimber ^ h->nimber));
}

static CwGame *add_by_options(CwGame *g, CwGame *h)
{
    g_autoptr(CwForm) sum = cw_form_new(g->store);

    CW_FOR_EACH_PLAYER (player) {
        CW_TRY_EACH_OPTION (cell, g, player)
            g_ptr_array_add(sum->options[player], cw_game_add(cell->game, h));
        CW_TRY_EACH_OPTION (cell, h, player)
            g_ptr_array_add(sum->options[player], cw_game_add(g, cell->game));
    }
    return cw_game_new(g->store, sum->options[CW_LEFT], sum->options[CW_RIGHT]);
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
    else
        sum = is_ups(g) && is_ups(h) ? add_ups(g, h) : add_by_options(g, h);
    cw_store_leave(store);
    if (!store->error)
        cw_store_spend_bytes(store, cw_pair_map_add(&store->sums, g->id, h->id, sum));
    return sum;
}

CwGame *cw_game_negate(CwGame *game)
{
    return map_followers(game, NULL);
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
    for (gsize bit = mpz_sizeinbase(count, 2);
         bit-- > 0 && cw_store_spend_steps(game->store, (guint)mpz_size(count));) {
        sum = cw_game_add(sum, sum);
        if (mpz_tstbit(count, bit))
            sum = cw_game_add(sum, term);
    }
    return sum;
}

CwForm *cw_form_new(CwStore *store)
{
    CwForm *self = g_new(CwForm, 1);

    *self = (CwForm){store, {g_ptr_array_new(), g_ptr_array_new()}};
    return self;
}

CwForm *cw_form_new_canonical(CwGame *game)
{
    CwForm *self = g_new(CwForm, 1);

    *self = (CwForm){game->store,
                     {cw_game_list_options(game, CW_LEFT), cw_game_list_options(game, CW_RIGHT)}};
    return self;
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
