#include "cw-block-search.h"

#include "cw-arithmetic.h"
#include "cw-limits.h"

#define MAX_REMEMBERED 4096U

/* All followers of a block of up to EXHAUSTIBLE_BLOCK edges can be searched within the budget, for
 * at least FOLLOWER_STEPS each. Its loads are long from LONG_LOADS edges on. */
#define EXHAUSTIBLE_BLOCK 16U
#define FOLLOWER_STEPS 40U
#define LONG_LOADS 6U

/* A block with all that stands on it, as the search sees it. */
typedef struct {
    GArray *strokes;
    guint vertices;
    guint cut; /* the stroke that is left out, counted from 1; or 0 */
} Spelling;

static void spelling_clear(Spelling *self)
{
    g_array_unref(self->strokes);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Spelling, spelling_clear)

static gpointer make_proofs(void)
{
    return g_hash_table_new_full(g_bytes_hash, g_bytes_equal, (GDestroyNotify)g_bytes_unref,
                                 g_free);
}

/* Improves both `known` and the cache's bounds for this key to what they say together. */
static void exchange(CwCache *cache, GBytes *key, CwFixedBounds *known, gint32 marks)
{
    static const CwCacheKind KIND = {.make = make_proofs,
                                     .destroy = (GDestroyNotify)g_hash_table_unref};

    if (!cache || !key)
        return;

    GHashTable *proofs = cw_cache_lock(cache, &KIND);
    CwFixedBounds *kept = g_hash_table_lookup(proofs, key);

    if (kept) {
        CW_FOR_EACH_PLAYER (player)
            known->at_least[player] =
                cw_fixed_join(kept->at_least[player], known->at_least[player], marks);
        *kept = *known;
    } else {
        if (g_hash_table_size(proofs) == MAX_REMEMBERED)
            g_hash_table_remove_all(proofs);
        g_hash_table_insert(proofs, g_bytes_ref(key), g_memdup2(known, sizeof *known));
    }
    cw_cache_unlock(cache);
}

static void spell_string(Spelling *self, guint vertex, const char *signs, guint greens)
{
    for (; *signs || greens > 0; vertex = self->vertices++) {
        CwColour colour = !*signs ? CW_GREEN : *signs++ == '+' ? CW_BLUE : CW_RED;

        greens -= colour == CW_GREEN;
        g_array_append_vals(self->strokes,
                            &((CwStroke){.ends = {vertex, self->vertices}, .colour = colour}), 1);
    }
}

/* Adds the branches that stand on a vertex of the block, as they are drawn. */
static void spell_branches(Spelling *self, const CwLoadedBlock *block, guint vertex)
{
    const CwGraph *graph = block->drawn.graph;
    const CwBlock *own = block->drawn.block;

    for (guint after = own->after + own->count; after < own->last;
         after = cw_graph_block_of(graph, after + 1)->last) {
        const CwBlock *branch = cw_graph_block_of(graph, after + 1);
        guint first = self->vertices;

        for (guint k = after + 1; k <= branch->last && self->strokes->len <= CW_EDGE_SETS_MAX &&
                                  branch->root == own->first_vertex + vertex - 1;
             k++) {
            CwStroke stroke = graph->edges[k];

            for (guint end = 0; end < 2; end++) {
                stroke.ends[end] = stroke.ends[end] == branch->root
                                       ? vertex
                                       : stroke.ends[end] - branch->first_vertex + first;
                self->vertices = MAX(self->vertices, stroke.ends[end] + 1);
            }
            g_array_append_val(self->strokes, stroke);
            self->cut = k == block->drawn.cut ? self->strokes->len : self->cut;
        }
    }
}

/* A load that is a number plus a nimber becomes a string, and any other stays as it is drawn. FALSE
 * if that graph is too large to search, or if those other loads are so large that it is better to
 * know them by their values. */
static gboolean spell_out(Spelling *self, const CwLoadedBlock *block, guint cut)
{
    guint drawn = 0;

    *self = (Spelling){
        .strokes = g_array_copy(block->strokes), .vertices = block->vertices, .cut = cut};
    for (guint v = 1; v < block->vertices && self->strokes->len <= CW_EDGE_SETS_MAX; v++) {
        const CwGame *load = block->loads[v];
        guint before = self->strokes->len;

        if (!cw_game_is_plain(load) && block->drawn.graph) {
            spell_branches(self, block, v);
            drawn += self->strokes->len - before;
            continue;
        }
        if (!cw_game_is_plain(load) || load->nimber > CW_EDGE_SETS_MAX ||
            cw_number_exponent(load->number->value) >= CW_FIXED_PLACES ||
            cw_number_birthday(load->number->value) > CW_EDGE_SETS_MAX)
            return FALSE;

        g_autofree char *signs = cw_number_to_signs(load->number->value);

        spell_string(self, v, signs, load->nimber);
    }
    return self->strokes->len <= CW_EDGE_SETS_MAX && 2 * drawn <= block->strokes->len;
}

static GBytes *key_of(const CwStroke *strokes, guint count)
{
    return g_byte_array_free_to_bytes(cw_strokes_pack(strokes, count));
}

static GBytes *key_of_spelling(const Spelling *spelling)
{
    return key_of(cw_stroke_at(spelling->strokes, 0), spelling->strokes->len);
}

/* The key by which the cache knows a block with green; NULL unless it is whole and as drawn. */
static GBytes *key_of_branch(const CwLoadedBlock *block)
{
    const CwBlock *own = block->drawn.block;

    return own && !block->drawn.cut && own->last - own->after <= CW_MAX_SEARCHED_EDGES
               ? key_of(block->drawn.graph->edges + own->after + 1, own->last - own->after)
               : NULL;
}

static gint32 marks_of(CwPalette palette)
{
    return palette == CW_PALETTE_BLUE_RED ? CW_MARKS_BLUE_RED : CW_MARKS_MIXED;
}

void cw_block_search_clear(CwBlockSearch *self)
{
    g_clear_pointer(&self->key, g_bytes_unref);
    g_clear_pointer(&self->values, cw_set_values_free);
}

/* Makes a spelling the one that is searched, and returns its edges. */
static CwSet take_up(CwBlockSearch *self, const Spelling *spelling, CwStore *store)
{
    g_autoptr(GBytes) key = key_of_spelling(spelling);

    if (!self->key || !g_bytes_equal(self->key, key)) {
        cw_block_search_clear(self);
        self->key = g_steal_pointer(&key);
        self->values = cw_set_values_new(spelling->strokes, store, self->easy_value);
    }
    return cw_edge_sets_without(cw_bisect_get_graph(cw_set_values_get_search(self->values)),
                                spelling->cut);
}

/* The value of a spelling of a block, as cw_set_values_find() gives it. */
static CwGame *search_spelling(CwBlockSearch *self, const CwLoadedBlock *block,
                               const Spelling *spelling, CwCache *cache, guint64 deadline)
{
    CwStore *store = block->loads[0]->store;
    g_autoptr(GBytes) key = !cache                                  ? NULL
                            : block->palette == CW_PALETTE_BLUE_RED ? key_of_spelling(spelling)
                                                                    : key_of_branch(block);
    CwFixedBounds known = CW_NO_BOUNDS;
    gint32 marks = marks_of(block->palette);

    exchange(cache, key, &known, marks);
    if (cw_fixed_is_number(known, marks))
        return cw_game_from_fixed(store, known.at_least[CW_LEFT], marks);

    CwSet edges = take_up(self, spelling, store);
    CwBisect *search = cw_set_values_get_search(self->values);

    while (!cw_bisect_is_stuck(search) && !cw_fixed_is_settled(known, marks)) {
        cw_bisect_narrow(search, edges, &known);
        exchange(cache, key, &known, marks);
    }
    return cw_fixed_is_settled(known, marks)
               ? cw_set_values_find(self->values, edges, known, deadline)
               : NULL;
}

/* With green and long loads, this search may be slower than one of all followers, in which loads
 * are known by their values. So it gets only a part of the steps that the other is likely to take.
 */
CwGame *cw_block_search_value(CwBlockSearch *self, const CwLoadedBlock *block, guint cut,
                              CwCache *cache)
{
    g_auto(Spelling) spelling;

    if (!spell_out(&spelling, block, cut))
        return NULL;

    guint loads = spelling.strokes->len - block->strokes->len;

    cache = cut ? NULL : cache;
    if (block->palette != CW_PALETTE_MIXED || loads < LONG_LOADS ||
        block->strokes->len > EXHAUSTIBLE_BLOCK)
        return search_spelling(self, block, &spelling, cache, G_MAXUINT64);

    CwStore *store = block->loads[0]->store;
    guint64 allowed = (guint64)FOLLOWER_STEPS * loads << block->strokes->len;
    guint64 start = cw_store_get_steps(store);
    CwGame *value = self->spent < allowed ? search_spelling(self, block, &spelling, cache,
                                                            start + allowed - self->spent)
                                          : NULL;

    self->spent += cw_store_get_steps(store) - start;
    return value;
}

gboolean cw_block_search_is_worse(CwBlockSearch *self, const CwLoadedBlock *block, guint cut,
                                  CwPlayer player, CwGame *number)
{
    g_auto(Spelling) spelling;
    CW_LOCAL_NUMBER(x);

    mpq_mul_2exp(x, number->value, CW_FIXED_PLACES);
    if (!spell_out(&spelling, block, cut) || mpz_cmp_ui(mpq_denref(x), 1) != 0 ||
        !mpz_divisible_ui_p(mpq_numref(x), CW_MARKS_MIXED + 1))
        return FALSE;

    CwSet edges = take_up(self, &spelling, number->store);
    CwBisect *search = cw_set_values_get_search(self->values);

    return !cw_bisect_proves(search, edges, player,
                             cw_player_sign(player) * (gint32)mpz_get_si(mpq_numref(x))) &&
           !cw_bisect_is_stuck(search);
}

CwBound cw_block_search_recall(const CwLoadedBlock *block, CwPalette palette, CwPlayer player,
                               CwCache *cache)
{
    g_auto(Spelling) spelling;
    gboolean is_spelt = spell_out(&spelling, block, 0);
    g_autoptr(GBytes) key = palette != CW_PALETTE_BLUE_RED ? key_of_branch(block)
                            : is_spelt                     ? key_of_spelling(&spelling)
                                                           : NULL;
    CwFixedBounds known = CW_NO_BOUNDS;
    gint32 marks = marks_of(palette);
    gint32 second = marks & CW_MARK_WINS_SECOND;

    exchange(cache, key, &known, marks);

    gint32 bound = known.at_least[player];

    if (bound == CW_NO_BOUNDS.at_least[player])
        return (CwBound){NULL};

    CwGame *number = cw_game_from_fixed(block->loads[0]->store, bound, marks);

    return (CwBound){.number = player == CW_LEFT ? number : cw_game_negate(number),
                     .wins_first = (bound & CW_MARK_WINS_FIRST) != 0,
                     .wins_second = (bound & second) == second,
                     .is_strict = (bound & marks) == marks};
}
