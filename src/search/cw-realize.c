/* Every follower of the value of a tree equals one of its prefixes. So the search grows a tree edge
 * by edge, and allows it only a few prefixes that are no follower of the value wanted: first none,
 * then one, and so on. */
#include "cw-realize.h"

#include "cw-fingerprint.h"
#include "cw-limits.h"
#include "cw-measures.h"

#define MAX_LENGTH 60
#define MAX_TRIES 400000

typedef struct {
    GArray *followers; /* sorted fingerprints */
    CwFingerprint wanted;
    CwTable *table;
    GArray *outline;
    guint parents[MAX_LENGTH + 1];
    guint32 depths[MAX_LENGTH + 1];
    CwFingerprint prints[MAX_LENGTH + 1];
    guint tries;
} Search;

static gboolean extend(Search *self, guint spare);

static gboolean try_edge(Search *self, guint vertex, CwColour colour, guint spare)
{
    guint k = self->outline->len + 1;

    self->tries++;
    self->parents[k] = vertex;
    self->depths[k] = self->depths[vertex] + 1;
    g_array_append_vals(self->outline, &((CwOutlineEdge){self->depths[k], colour}), 1);
    cw_table_push(self->table, vertex, colour);
    self->prints[k] = cw_fingerprint_prefix(self->table, k, self->prints);

    gboolean useful =
        cw_table_first_equal(self->table, k) == k &&
        g_array_binary_search(self->followers, &self->prints[k], cw_fingerprint_compare, NULL);
    if (cw_fingerprint_compare(&self->prints[k], &self->wanted) == 0 ||
        ((useful || spare > 0) && extend(self, spare - !useful)))
        return TRUE;
    cw_table_pop(self->table);
    g_array_set_size(self->outline, k - 1);
    return FALSE;
}

/* Recurses at most MAX_LENGTH deep. */
static gboolean extend(Search *self, guint spare)
{
    if (self->outline->len == MAX_LENGTH)
        return FALSE;
    for (guint vertex = self->outline->len; self->tries < MAX_TRIES;
         vertex = self->parents[vertex]) {
        for (CwColour colour = CW_BLUE; colour <= CW_GREEN; colour++)
            if (try_edge(self, vertex, colour, spare))
                return TRUE;
        if (vertex == 0)
            break;
    }
    return FALSE;
}

static GArray *fingerprint_followers(CwGame *game)
{
    g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
    g_autoptr(GPtrArray) followers = g_ptr_array_new();
    GArray *prints = g_array_new(FALSE, FALSE, sizeof(CwFingerprint));

    g_ptr_array_add(followers, game);
    for (guint i = 0; i < followers->len && i <= MAX_LENGTH; i++) {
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

static CwRow *search_for(CwGame *game)
{
    g_autoptr(GArray) followers = fingerprint_followers(game);
    g_autoptr(GArray) outline = g_array_new(FALSE, FALSE, sizeof(CwOutlineEdge));
    g_autoptr(CwTable) table = cw_table_new();
    Search search = {.followers = followers,
                     .wanted = cw_fingerprint_game(game),
                     .table = table,
                     .outline = outline};

    for (guint spare = 0; search.tries < MAX_TRIES; spare++)
        if (extend(&search, spare))
            return cw_row_new_from_outline(outline);
    return NULL;
}

CwRow *cw_realize(CwGame *game)
{
    gsize birthday = cw_game_birthday(game);

    if (cw_game_is_plain(game) && birthday <= CW_MAX_EDGES) {
        g_autofree char *signs = cw_number_to_signs(game->number->value);

        return cw_row_new_string(signs, game->nimber);
    }
    return birthday <= MAX_LENGTH ? search_for(game) : NULL;
}
