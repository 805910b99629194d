#include "cw-blocks.h"

#include "cw-block-search.h"
#include "cw-colon-principle.h"
#include "cw-fusion.h"
#include "cw-limits.h"
#include "cw-ordinal-sum.h"

#include <glib/gi18n.h>

/* What the budget is charged for each block and each edge of a graph that is gone through, and for
 * an edge on the stack or in the table. */
#define BLOCK_STEPS 60U
#define EDGE_STEPS 20U
#define EDGE_BYTES 24U

/* A load with more binary places is first rounded to this many. On a block of up to ROUNDED_BLOCK
 * edges, that is quicker than to search the load as a string. */
#define FEW_PLACES 4U
#define ROUNDED_BLOCK 6U

typedef struct {
    CwEvaluator base;
    const CwGraph *graph;
    CwCache *cache;
    GHashTable *known; /* the key of a loaded block → its value; the store owns it */
    CwBlockSearch search;
    guint depth;
    CwGame **above; /* by vertex, with nothing cut; NULL until needed */
} Blocks;

static CwGame *evaluate(Blocks *self, const CwGraph *graph, CwGame *const *loads, guint cut);

static CwGame *value_by_fusion(const CwLoadedBlock *block)
{
    guint loads = 0;

    for (guint v = 1; v < block->vertices; v++)
        loads ^= block->loads[v]->nimber;
    return cw_game_nimber(block->loads[0], cw_fusion_of_cycles(block->strokes->len, loads));
}

static CwGame *value_without(Blocks *self, const CwLoadedBlock *block, guint cut)
{
    g_autoptr(GArray) strokes = g_array_remove_index(g_array_copy(block->strokes), cut - 1);
    g_autoptr(CwGraph) rest = cw_graph_new(&(CwGraphPlan){.strokes = (CwStroke *)strokes->data,
                                                          .count = strokes->len,
                                                          .vertices = block->vertices,
                                                          .drops_loose = TRUE});

    return evaluate(self, rest, block->loads, 0);
}

static CwGame *value_of_loaded_block(Blocks *self, CwLoadedBlock *block);

/* The value of a loaded block after a move that changes the load on one vertex. */
static CwGame *value_with_load(Blocks *self, CwLoadedBlock *block, guint vertex, CwGame *load)
{
    CwGame *before = block->loads[vertex];

    cw_loaded_block_set_load(block, vertex, load);

    CwGame *value = value_of_loaded_block(self, block);
    cw_loaded_block_set_load(block, vertex, before);
    return value;
}

/* A new form with the options of a loaded block, but for the moves in the load on vertex `skipped`.
 */
static CwForm *find_options(Blocks *self, CwLoadedBlock *block, guint skipped)
{
    CwStore *store = self->base.store;
    CwForm *form = cw_form_new(store);

    for (guint i = 0; i < block->strokes->len && cw_store_check(store, NULL); i++) {
        CwGame *option = value_without(self, block, i + 1);

        CW_FOR_EACH_PLAYER (player)
            if (cw_colour_allows(cw_stroke_at(block->strokes, i)->colour, player))
                g_ptr_array_add(form->options[player], option);
    }
    for (guint v = 1; v < block->vertices; v++)
        CW_FOR_EACH_PLAYER (player)
            for (const CwOptions *cell = v == skipped ? NULL
                                                      : cw_game_options(block->loads[v], player);
                 cell && cw_store_check(store, NULL); cell = cell->rest)
                g_ptr_array_add(form->options[player], value_with_load(self, block, v, cell->game));
    return form;
}

/* Whether no move of `player`, outside the load on one vertex, is better than `rival` when that
 * load is `load`. */
static gboolean is_unrivalled(Blocks *self, CwLoadedBlock *block, guint vertex, CwGame *load,
                              CwPlayer player, CwGame *rival)
{
    CwGame *before = block->loads[vertex];

    cw_loaded_block_set_load(block, vertex, load);

    g_autoptr(CwForm) form = find_options(self, block, vertex);

    cw_loaded_block_set_load(block, vertex, before);
    for (guint i = 0; i < form->options[player]->len; i++)
        if (!cw_game_at_least(player, rival, form->options[player]->pdata[i]))
            return FALSE;
    return TRUE;
}

/* The value f(x) of a blue-red block whose load x lies between neighbours a and b with fewer
 * places; or NULL. Suppose that f(a) and f(b) are neighbours too, and that no other move comes
 * between them. Then each further place of x is one further place of f(x), so f is linear from a to
 * b. */
static CwGame *interpolate(Blocks *self, CwLoadedBlock *block, guint vertex, guint places)
{
    CwStore *store = self->base.store;
    CW_LOCAL_NUMBER(fraction);
    CW_LOCAL_NUMBER(whole);
    CW_LOCAL_NUMBER(x);
    CwGame *ends[2];
    CwGame *values[2];

    mpq_mul_2exp(x, block->loads[vertex]->value, places);
    cw_number_split(x, whole, fraction);
    CW_FOR_EACH_PLAYER (player) {
        cw_number_add_int(x, whole, player == CW_RIGHT);
        mpq_div_2exp(x, x, places);
        ends[player] = cw_game_number(store, x);
        values[player] = value_with_load(self, block, vertex, ends[player]);
    }
    mpq_sub(x, values[CW_RIGHT]->value, values[CW_LEFT]->value);
    if (mpz_cmp_ui(mpq_numref(x), 1) != 0 ||
        cw_number_exponent(values[CW_LEFT]->value) > cw_number_exponent(x))
        return NULL;
    CW_FOR_EACH_PLAYER (player)
        if (!is_unrivalled(self, block, vertex, ends[cw_opponent(player)], player, values[player]))
            return NULL;
    mpq_mul(x, x, fraction);
    mpq_add(x, x, values[CW_LEFT]->value);
    return cw_game_number(store, x);
}

/* The vertex of a blue-red block whose load has the most places, if those are many; or 0. */
static guint find_long_load(const CwLoadedBlock *block)
{
    guint longest = 0;

    for (guint v = 1; v < block->vertices && block->palette == CW_PALETTE_BLUE_RED; v++)
        if (cw_number_exponent(block->loads[v]->value) >
            MAX(FEW_PLACES, cw_number_exponent(block->loads[longest]->value)))
            longest = v;
    return longest;
}

static CwGame *search_options(Blocks *self, CwLoadedBlock *block)
{
    guint vertex = find_long_load(block);

    for (guint places = FEW_PLACES;
         vertex && places < cw_number_exponent(block->loads[vertex]->value) &&
         cw_store_check(self->base.store, NULL);
         places *= 2) {
        CwGame *value = interpolate(self, block, vertex, places);

        if (value)
            return value;
    }

    g_autoptr(CwForm) form = find_options(self, block, 0);

    return cw_game_new(self->base.store, form->options[CW_LEFT], form->options[CW_RIGHT]);
}

/* In a block of green edges every option has the number 0, so bisection could set none aside. */
static gboolean suits_bisection(const CwLoadedBlock *block)
{
    return cw_loaded_block_count_green(block) < block->strokes->len &&
           !(block->strokes->len <= ROUNDED_BLOCK && find_long_load(block));
}

/* The value of a block without stroke `cut`, by a search of its sets of edges; or NULL. Only the
 * blocks of the original graph are worth a place in the cache. */
static CwGame *bisect(Blocks *self, const CwLoadedBlock *block, guint cut)
{
    CwCache *cache = self->depth == 0 ? self->cache : NULL;

    return suits_bisection(block) ? cw_block_search_value(&self->search, block, cut, cache) : NULL;
}

static CwGame *value_by_bisection(Blocks *self, CwLoadedBlock *block)
{
    return bisect(self, block, 0);
}

static CwGame *value_by_counting(G_GNUC_UNUSED Blocks *self, CwLoadedBlock *block)
{
    if (block->palette != CW_PALETTE_BLUE_RED)
        return NULL;

    CwGame *least = cw_loaded_block_count(block, CW_LEFT);
    return least == cw_loaded_block_count(block, CW_RIGHT) ? least : NULL;
}

static CwGame *value_by_options(Blocks *self, CwLoadedBlock *block)
{
    CwStore *store = self->base.store;

    if (block->strokes->len > CW_MAX_SEARCHED_EDGES)
        cw_store_refuse(store, _("A block of cycles that is not all green has a limit of %u edges"),
                        CW_MAX_SEARCHED_EDGES);
    if (!cw_store_enter(store))
        return NULL;
    self->depth++;

    CwGame *value = search_options(self, block);

    self->depth--;
    cw_store_leave(store);
    return value;
}

/* The methods for a block that is not green, in order. Each gives NULL if it finds no value. */
static CwGame *(*const METHODS[])(Blocks *self, CwLoadedBlock *block) = {
    value_by_bisection,
    value_by_counting,
    value_by_options,
};

static CwGame *value_of_loaded_block(Blocks *self, CwLoadedBlock *block)
{
    CwStore *store = self->base.store;

    if (block->palette == CW_PALETTE_GREEN)
        return value_by_fusion(block);

    g_autoptr(GBytes) key = cw_loaded_block_key(block);
    CwGame *value = g_hash_table_lookup(self->known, key);

    if (!cw_store_spend_steps(store, BLOCK_STEPS + 4 * block->strokes->len) || value)
        return value ? value : block->loads[0];
    cw_store_spend_bytes(store, EDGE_BYTES * ((gsize)block->strokes->len + 8));
    for (gsize i = 0; i < G_N_ELEMENTS(METHODS) && !value; i++)
        value = METHODS[i](self, block);
    if (!value || !cw_store_check(store, NULL))
        return block->loads[0];
    g_hash_table_insert(self->known, g_steal_pointer(&key), value);
    return value;
}

/* Only the blocks of the evaluator's own graph carry just what is drawn on them. */
static void load_block(const Blocks *self, CwLoadedBlock *loaded, const CwGraph *graph,
                       const CwBlock *block, CwGame *const *above, guint cut)
{
    cw_loaded_block_init(loaded, graph, block, above, CW_GREEN);
    if (graph != self->graph)
        return;
    loaded->drawn.graph = graph;
    loaded->drawn.block = block;
    loaded->drawn.cut = cut > block->after && cut <= block->last ? cut : 0;
}

/* The value of a block with its loads, after an edge of the graph is cut; 0 cuts nothing. */
static CwGame *value_of_block(Blocks *self, const CwGraph *graph, const CwBlock *block,
                              CwGame *const *above, guint cut)
{
    CwStore *store = self->base.store;
    guint stroke =
        cut > block->after && cut <= block->after + block->count ? cut - block->after : 0;

    if (block->count == 1) {
        CwGame *edge = cw_colon_edge(store, graph->edges[block->after + 1].colour);

        if (stroke > 0 || block->vertices == 0)
            return stroke > 0 ? cw_game_zero(store) : edge;
        return cw_colon_put_on_edge(edge, above[block->first_vertex]);
    }
    g_auto(CwLoadedBlock) loaded;

    load_block(self, &loaded, graph, block, above, cut);
    if (stroke == 0)
        return value_of_loaded_block(self, &loaded);

    CwGame *value = bisect(self, &loaded, stroke);
    return value ? value : value_without(self, &loaded, stroke);
}

/* A new array with the value of all that stands on each vertex of a graph after a cut; 0 cuts
 * nothing. `loads` may be NULL, and is indexed by the vertices of the plan that the graph was made
 * from. */
static CwGame **find_loads(Blocks *self, const CwGraph *graph, CwGame *const *loads, guint cut)
{
    CwStore *store = self->base.store;
    CwGame **above = (CwGame **)g_new(gpointer, graph->vertices);
    const CwBlock *broken = cut ? cw_graph_block_of(graph, cut) : NULL;

    above[0] = cw_game_zero(store);
    for (guint v = 1; v < graph->vertices; v++)
        above[v] = loads ? loads[graph->origin[v]] : above[0];
    cw_store_spend_steps(store, 3 * BLOCK_STEPS + EDGE_STEPS * graph->length);
    for (guint b = graph->block_count; b-- > 0 && cw_store_check(store, NULL);) {
        const CwBlock *block = &graph->blocks[b];
        gboolean falls =
            broken && cw_block_is_bridge(broken) && block > broken && block->after < broken->last;

        if (!falls)
            above[block->root] =
                cw_game_add(above[block->root], value_of_block(self, graph, block, above, cut));
    }
    return above;
}

static CwGame *evaluate(Blocks *self, const CwGraph *graph, CwGame *const *loads, guint cut)
{
    g_autofree CwGame **above = find_loads(self, graph, loads, cut);

    return above[0];
}

/* Whether a cut in a block on the ground leaves it a worse number than it has. That cut is
 * dominated if the block is not a number, for then each player has an option that keeps its number.
 */
static gboolean has_worse_number(CwEvaluator *base, CwPlayer player, guint edge)
{
    Blocks *self = (Blocks *)base;
    const CwBlock *block = cw_graph_block_of(self->graph, edge);

    if (self->graph->palette != CW_PALETTE_MIXED || block->count == 1 || block->root != 0)
        return FALSE;
    if (!self->above)
        self->above = find_loads(self, self->graph, NULL, 0);

    g_auto(CwLoadedBlock) loaded;

    load_block(self, &loaded, self->graph, block, self->above, 0);

    CwGame *value = value_of_loaded_block(self, &loaded);

    return !cw_game_is_number(value) && suits_bisection(&loaded) &&
           cw_block_search_is_worse(&self->search, &loaded, edge - block->after, player,
                                    value->stop[CW_LEFT]);
}

static void find_values(CwEvaluator *base, const guint *cuts, guint count, CwGame **values)
{
    Blocks *self = (Blocks *)base;

    for (guint i = 0; i < count; i++)
        values[i] = cw_store_check(base->store, NULL) ? evaluate(self, self->graph, NULL, cuts[i])
                                                      : cw_game_zero(base->store);
}

static gboolean accumulate(CwEvaluator *base, G_GNUC_UNUSED mpq_ptr number, guint *nimber)
{
    const CwGraph *graph = ((Blocks *)base)->graph;

    if (graph->palette == CW_PALETTE_GREEN)
        *nimber ^= cw_fusion_nimber(graph);
    return graph->palette == CW_PALETTE_GREEN;
}

static void blocks_free(CwEvaluator *base)
{
    cw_block_search_clear(&((Blocks *)base)->search);
    g_free(((Blocks *)base)->above);
    g_free(base);
}

static gpointer new_values(void)
{
    return g_hash_table_new_full(g_bytes_hash, g_bytes_equal, (GDestroyNotify)g_bytes_unref, NULL);
}

/* The evaluators of one store share what they find, as those of the steps of a working do. */
static GHashTable *known_values(CwStore *store)
{
    return cw_store_get_data(store, "values-of-blocks", new_values,
                             (GDestroyNotify)g_hash_table_unref);
}

static CwGame *find_easy_value(const CwGraph *graph, CwStore *store)
{
    return evaluate(&(Blocks){.base = {.store = store}}, graph, NULL, 0);
}

CwEvaluator *cw_blocks_evaluator_new(CwComponent *component, CwStore *store, CwCache *cache)
{
    static const CwEvaluatorClass BLOCKS = {.values = find_values,
                                            .free = blocks_free,
                                            .accumulate = accumulate,
                                            .has_worse_number = has_worse_number};
    Blocks self = {.base = {.klass = &BLOCKS, .store = store},
                   .graph = cw_graph_try_cast(component),
                   .cache = cache,
                   .known = known_values(store),
                   .search = {.easy_value = find_easy_value}};

    return g_memdup2(&self, sizeof self);
}
