/* Every follower of the value of a tree equals one of its prefixes. So the search grows a tree edge
 * by edge, and allows it only a few prefixes that are no follower of the value wanted: first none,
 * then one, and so on. */
#include "cw-realize.h"

#include "cw-measures.h"
#include "cw-walk.h"

#define MAX_REALIZE_TRIES 400000

typedef struct {
    GArray *followers; /* sorted fingerprints */
    CwFingerprint wanted;
    CwWalk walk;
    guint spare; /* how many more prefixes may be of no use */
    guint tries;
} Search;

static gboolean extend(Search *self);

static gboolean try_edge(gpointer data)
{
    Search *self = data;
    guint k = self->walk.length;
    const CwFingerprint *print = &self->walk.prints[k];
    guint waste = cw_prefix_table_first_equal(self->walk.table, k) != k ||
                  !g_array_binary_search(self->followers, print, cw_fingerprint_compare, NULL);

    self->tries++;
    if (cw_fingerprint_compare(print, &self->wanted) == 0)
        return TRUE;
    if (waste > self->spare)
        return FALSE;
    self->spare -= waste;

    gboolean found = extend(self);
    self->spare += waste;
    return found;
}

/* Recurses at most CW_WALK_MAX_LENGTH deep. */
static gboolean extend(Search *self)
{
    return self->walk.length < CW_WALK_MAX_LENGTH && self->tries < MAX_REALIZE_TRIES &&
           cw_walk_extend(&self->walk, CW_ALL_COLOURS, TRUE, try_edge, self);
}

static GArray *fingerprint_followers(CwGame *game)
{
    g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
    g_autoptr(GPtrArray) followers = g_ptr_array_new();
    GArray *prints = g_array_new(FALSE, FALSE, sizeof(CwFingerprint));

    g_ptr_array_add(followers, game);
    for (guint i = 0; i < followers->len && i <= CW_WALK_MAX_LENGTH; i++) {
        CwFingerprint print = cw_fingerprint_game(followers->pdata[i]);

        g_array_append_val(prints, print);
        CW_FOR_EACH_PLAYER (player)
            CW_FOR_EACH_OPTION (cell, followers->pdata[i], player)
                if (g_hash_table_add(seen, cell->game))
                    g_ptr_array_add(followers, cell->game);
    }
    cw_fingerprints_compact(prints);
    return prints;
}

static CwTree *search_for(CwGame *game)
{
    g_autoptr(GArray) followers = fingerprint_followers(game);
    Search search = {.followers = followers, .wanted = cw_fingerprint_game(game)};
    CwTree *tree = NULL;

    cw_walk_init(&search.walk);
    for (; !tree && search.tries < MAX_REALIZE_TRIES; search.spare++)
        tree = extend(&search) ? cw_walk_tree(&search.walk) : NULL;
    cw_walk_clear(&search.walk);
    return tree;
}

CwTree *cw_realize(CwGame *game)
{
    gsize birthday = cw_game_birthday(game);

    if (cw_game_is_plain(game) && birthday <= CW_MAX_EDGES) {
        g_autofree char *signs = cw_number_to_signs(game->number->value);

        return cw_tree_new_string(signs, game->nimber);
    }
    return birthday <= CW_WALK_MAX_LENGTH ? search_for(game) : NULL;
}
