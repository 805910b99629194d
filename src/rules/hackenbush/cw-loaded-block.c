#include "cw-loaded-block.h"

#define MAX_REMEMBERED 4096U

/* The intervals that have been proved for loaded blocks, by their keys. */
static gpointer make_intervals(void)
{
    return g_hash_table_new_full(g_bytes_hash, g_bytes_equal, (GDestroyNotify)g_bytes_unref,
                                 g_free);
}

/* Narrows both `interval` and the cache's interval for this key to their intersection. */
static void exchange(CwCache *cache, GBytes *key, CwInterval *interval)
{
    static const CwCacheKind KIND = {make_intervals, (GDestroyNotify)g_hash_table_unref};

    if (!cache)
        return;

    GHashTable *intervals = cw_cache_lock(cache, &KIND);
    CwInterval *known = g_hash_table_lookup(intervals, key);

    if (known) {
        *known = *interval =
            (CwInterval){MAX(known->low, interval->low), MIN(known->high, interval->high)};
    } else {
        if (g_hash_table_size(intervals) == MAX_REMEMBERED)
            g_hash_table_remove_all(intervals);
        g_hash_table_insert(intervals, g_bytes_ref(key), g_memdup2(interval, sizeof *interval));
    }
    cw_cache_unlock(cache);
}

static CwPalette find_palette(const CwLoadedBlock *self)
{
    gboolean is_green = TRUE;
    gboolean is_blue_red = TRUE;

    for (guint i = 0; i < self->strokes->len; i++) {
        is_green = is_green && cw_stroke_at(self->strokes, i)->colour == CW_GREEN;
        is_blue_red = is_blue_red && cw_stroke_at(self->strokes, i)->colour != CW_GREEN;
    }
    for (guint v = 1; v < self->vertices; v++) {
        is_green = is_green && cw_game_is_nimber(self->loads[v]);
        is_blue_red = is_blue_red && cw_game_is_number(self->loads[v]);
    }
    if (is_blue_red)
        return CW_PALETTE_BLUE_RED;
    return is_green ? CW_PALETTE_GREEN : CW_PALETTE_MIXED;
}

void cw_loaded_block_init(CwLoadedBlock *self, const CwGraph *graph, const CwBlock *block,
                          CwGame *const *above, CwColour green)
{
    *self = (CwLoadedBlock){
        g_array_append_vals(cw_strokes_new(), graph->edges + block->after + 1, block->count),
        block->vertices + 1, (CwGame **)g_new(gpointer, block->vertices + 1)};
    for (guint i = 0; i < block->count; i++) {
        CwStroke *stroke = cw_stroke_at(self->strokes, i);

        for (guint end = 0; end < 2; end++)
            stroke->ends[end] =
                stroke->ends[end] == block->root ? 0 : stroke->ends[end] - block->first_vertex + 1;
        stroke->colour = stroke->colour == CW_GREEN ? green : stroke->colour;
    }
    self->loads[0] = cw_game_zero(above[0]->store);
    for (guint v = 1; v < self->vertices; v++)
        self->loads[v] = above[block->first_vertex + v - 1];
    self->palette = find_palette(self);
}

void cw_loaded_block_set_load(CwLoadedBlock *self, guint vertex, CwGame *load)
{
    g_return_if_fail(vertex > 0 && vertex < self->vertices);

    self->loads[vertex] = load;
    self->palette = find_palette(self);
}

void cw_loaded_block_clear(CwLoadedBlock *self)
{
    g_array_unref(self->strokes);
    g_free(self->loads);
}

static GByteArray *write_strokes(const GArray *strokes)
{
    GByteArray *bytes = g_byte_array_sized_new(strokes->len * 20 + 4);

    g_byte_array_append(bytes, (const guint8 *)&strokes->len, sizeof strokes->len);
    for (guint i = 0; i < strokes->len; i++)
        g_byte_array_append(bytes, (const guint8 *)cw_stroke_at(strokes, i),
                            offsetof(CwStroke, number));
    return bytes;
}

GBytes *cw_loaded_block_key(const CwLoadedBlock *self)
{
    GByteArray *bytes = write_strokes(self->strokes);

    for (guint v = 1; v < self->vertices; v++)
        g_byte_array_append(bytes, (const guint8 *)&self->loads[v]->id, sizeof(guint32));
    return g_byte_array_free_to_bytes(bytes);
}

/* The strokes of the block, with each load replaced by its string. NULL if that graph is too large
 * to bisect. */
static GArray *spell_out(const CwLoadedBlock *self)
{
    gsize count = self->strokes->len;

    for (guint v = 1; v < self->vertices; v++) {
        if (cw_number_exponent(self->loads[v]->value) >= CW_BISECT_PLACES)
            return NULL;
        count += MIN(cw_number_birthday(self->loads[v]->value), CW_EDGE_SETS_MAX);
    }
    if (count > CW_EDGE_SETS_MAX)
        return NULL;

    GArray *strokes = g_array_copy(self->strokes);
    for (guint v = 1, top = self->vertices; v < self->vertices; v++) {
        g_autofree char *signs = cw_number_to_signs(self->loads[v]->value);

        for (guint i = 0; signs[i]; i++, top++)
            g_array_append_vals(
                strokes, &((CwStroke){{i ? top - 1 : v, top}, signs[i] == '+' ? CW_BLUE : CW_RED}),
                1);
    }
    return strokes;
}

static CwGame *from_fixed_point(CwStore *store, gint32 x)
{
    CW_LOCAL_NUMBER(number);

    mpq_set_si(number, x, 1);
    mpq_div_2exp(number, number, CW_BISECT_PLACES);
    return cw_game_number(store, number);
}

/* A bound for `player`, by counting. Their edges that stand on their own edges alone are moves
 * that nobody can take away, and the opponent has no more moves than edges. Each load is first
 * rounded to an integer, against the player. */
static CwGame *count_moves(const CwLoadedBlock *self, CwPlayer player)
{
    g_autoptr(GArray) own = cw_strokes_new();
    g_autofree guint8 *is_safe = g_new0(guint8, self->vertices);
    CW_LOCAL_NUMBER(total);
    CW_LOCAL_NUMBER(whole);
    CW_LOCAL_NUMBER(x);

    for (guint i = 0; i < self->strokes->len; i++)
        if (cw_colour_allows(cw_stroke_at(self->strokes, i)->colour, player))
            g_array_append_vals(own, cw_stroke_at(self->strokes, i), 1);

    g_autoptr(CwGraph) safe = cw_graph_new(
        &(CwGraphPlan){(CwStroke *)own->data, own->len, self->vertices, .drops_loose = TRUE});
    for (guint v = 0; v < safe->vertices; v++)
        is_safe[safe->origin[v]] = TRUE;
    mpq_set_si(total, (long)safe->length - (long)(self->strokes->len - own->len), 1);
    for (guint v = 1; v < self->vertices; v++) {
        CW_LOCAL_NUMBER(fraction);

        (player == CW_LEFT ? mpq_set : mpq_neg)(x, self->loads[v]->value);
        cw_number_split(x, whole, fraction);
        if (is_safe[v] || mpq_sgn(whole) < 0)
            mpq_add(total, total, whole);
    }
    (player == CW_LEFT ? mpq_set : mpq_neg)(x, total);
    return cw_game_number(self->loads[0]->store, x);
}

static const CwInterval ANYTHING = {-G_MAXINT32, G_MAXINT32};

CwGame *cw_loaded_block_bound(const CwLoadedBlock *self, CwPlayer player, CwCache *cache)
{
    g_return_val_if_fail(self->palette == CW_PALETTE_BLUE_RED, NULL);

    g_autoptr(GArray) strokes = cache ? spell_out(self) : NULL;
    g_autoptr(GBytes) key = strokes ? g_byte_array_free_to_bytes(write_strokes(strokes)) : NULL;
    CwGame *counted = count_moves(self, player);
    CwInterval interval = ANYTHING;

    if (key)
        exchange(cache, key, &interval);
    if (interval.low == ANYTHING.low)
        return counted;

    CwGame *proved = from_fixed_point(counted->store,
                                      (player == CW_LEFT ? interval.low : interval.high + 1) & ~1);
    return cw_game_prefers(player, proved, counted) > 0 ? proved : counted;
}

void cw_block_search_clear(CwBlockSearch *self)
{
    g_clear_pointer(&self->key, g_bytes_unref);
    g_clear_pointer(&self->bisect, cw_bisect_free);
}

CwGame *cw_loaded_block_number(const CwLoadedBlock *self, guint cut, CwBlockSearch *search,
                               CwCache *cache)
{
    g_return_val_if_fail(self->palette == CW_PALETTE_BLUE_RED, NULL);

    CwStore *store = self->loads[0]->store;
    g_autoptr(GArray) strokes = spell_out(self);

    if (!strokes) {
        CwGame *least = cut ? NULL : count_moves(self, CW_LEFT);

        return least && least == count_moves(self, CW_RIGHT) ? least : NULL;
    }
    g_autoptr(GBytes) key = g_byte_array_free_to_bytes(write_strokes(strokes));
    CwInterval interval = ANYTHING;

    cache = cut ? NULL : cache;
    exchange(cache, key, &interval);
    if (!cw_interval_is_exact(interval) && !(search->key && g_bytes_equal(search->key, key))) {
        cw_block_search_clear(search);
        *search = (CwBlockSearch){g_bytes_ref(key), cw_bisect_new(strokes, store)};
    }
    for (gboolean goes_on = TRUE; goes_on && !cw_interval_is_exact(interval);) {
        goes_on = cw_bisect_narrow(search->bisect, cut, &interval);
        exchange(cache, key, &interval);
    }
    return cw_interval_is_exact(interval) ? from_fixed_point(store, interval.low) : NULL;
}
