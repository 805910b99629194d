#include "cw-fingerprint.h"

/* The finalizer of SplitMix64. */
static guint64 scramble(guint64 x)
{
    x = (x ^ x >> 30) * G_GUINT64_CONSTANT(0xBF58476D1CE4E5B9);
    x = (x ^ x >> 27) * G_GUINT64_CONSTANT(0x94D049BB133111EB);
    return x ^ x >> 31;
}

void cw_fingerprint_add_option(CwFingerprint *sum, CwPlayer player, CwFingerprint option)
{
    guint64 high = scramble(option.high + scramble(option.low + 1 + player));

    sum->high += high;
    sum->low += scramble(option.low + scramble(high + 3 + player));
}

static CwFingerprint fingerprint_game(CwGame *game, GHashTable *known)
{
    const CwFingerprint *found = g_hash_table_lookup(known, game);
    CwFingerprint sum = {.high = 0, .low = 0};

    if (found)
        return *found;
    CW_FOR_EACH_PLAYER (player)
        CW_FOR_EACH_OPTION (cell, game, player)
            cw_fingerprint_add_option(&sum, player, fingerprint_game(cell->game, known));
    g_hash_table_insert(known, game, g_memdup2(&sum, sizeof sum));
    return sum;
}

CwFingerprint cw_fingerprint_game(CwGame *game)
{
    g_autoptr(GHashTable) known = g_hash_table_new_full(NULL, NULL, NULL, g_free);

    return fingerprint_game(game, known);
}

static CwFingerprint fingerprint_plain(const CwGame *game, const CwGame *shift)
{
    CW_LOCAL_NUMBER(x);
    CwFingerprint sum = {.high = game->nimber, .low = 0};

    mpq_sub(x, game->number->value, shift->value);
    cw_fingerprint_add_option(&sum, mpq_sgn(x) < 0 ? CW_RIGHT : CW_LEFT,
                              (CwFingerprint){.high = game->nimber, .low = cw_number_exponent(x)});
    for (gsize i = 0; i < mpz_size(mpq_numref(x)); i++)
        cw_fingerprint_add_option(
            &sum, CW_LEFT,
            (CwFingerprint){.high = sum.low, .low = mpz_getlimbn(mpq_numref(x), (mp_size_t)i)});
    return sum;
}

/* The digest of a list of options. Lists share their tails, so `known` keeps the digest of each
 * list as well as of each game. */
static CwFingerprint sum_options(const CwOptions *list, GHashTable *known)
{
    g_autoptr(GPtrArray) fresh = g_ptr_array_new();

    for (; list && !g_hash_table_contains(known, list); list = list->rest)
        g_ptr_array_add(fresh, (gpointer)list);
    CwFingerprint sum = list ? *(CwFingerprint *)g_hash_table_lookup(known, list)
                             : (CwFingerprint){.high = 0, .low = 0};
    for (guint i = fresh->len; i-- > 0;) {
        const CwOptions *cell = fresh->pdata[i];

        cw_fingerprint_add_option(&sum, CW_LEFT,
                                  *(CwFingerprint *)g_hash_table_lookup(known, cell->game));
        g_hash_table_insert(known, (gpointer)cell, g_memdup2(&sum, sizeof sum));
    }
    return sum;
}

/* Subtracting a number keeps the shape of a canonical form, and shifts its leaves. */
CwFingerprint cw_fingerprint_infinitesimal(CwGame *game)
{
    g_autoptr(GPtrArray) followers = cw_game_followers(&game, 1, cw_game_is_plain);
    g_autoptr(GHashTable) known = g_hash_table_new_full(NULL, NULL, NULL, g_free);

    for (guint i = 0; i < followers->len; i++) {
        CwGame *follower = followers->pdata[i];
        CwFingerprint sum = {.high = 0, .low = 0};

        if (cw_game_is_plain(follower))
            sum = fingerprint_plain(follower, game->stop[CW_LEFT]);
        else
            CW_FOR_EACH_PLAYER (player)
                cw_fingerprint_add_option(&sum, player,
                                          sum_options(cw_game_options(follower, player), known));
        g_hash_table_insert(known, follower, g_memdup2(&sum, sizeof sum));
    }
    return *(CwFingerprint *)g_hash_table_lookup(known, game);
}

int cw_fingerprint_compare(gconstpointer a, gconstpointer b)
{
    const CwFingerprint *x = a;
    const CwFingerprint *y = b;

    if (x->high != y->high)
        return x->high < y->high ? -1 : 1;
    return (x->low > y->low) - (x->low < y->low);
}

void cw_fingerprints_compact(GArray *fingerprints)
{
    guint kept = 0;

    g_array_sort(fingerprints, cw_fingerprint_compare);
    for (guint i = 0; i < fingerprints->len; i++) {
        CwFingerprint next = g_array_index(fingerprints, CwFingerprint, i);

        if (kept == 0 || cw_fingerprint_compare(
                             &next, &g_array_index(fingerprints, CwFingerprint, kept - 1)) != 0)
            g_array_index(fingerprints, CwFingerprint, kept++) = next;
    }
    g_array_set_size(fingerprints, kept);
}
