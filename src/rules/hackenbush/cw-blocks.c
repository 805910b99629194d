#include "cw-blocks.h"

#include "cw-colon.h"
#include "cw-limits.h"
#include "cw-loaded-block.h"
#include "cw-ordinal-sum.h"

#include <glib/gi18n.h>

/* What the budget is charged for each block and each edge of a graph that is gone through, and for
 * an edge on the stack or in the table. */
#define BLOCK_STEPS 60U
#define EDGE_STEPS 20U
#define EDGE_BYTES 24U

typedef struct {
    CwEvaluator base;
    const CwGraph *graph;
    CwCache *cache;
    GHashTable *known; /* the key of a loaded block → its value; the store owns it */
    CwBlockSearch search;
    guint depth;

    /* The colour that green edges count as: red or blue for a bound, and otherwise CW_GREEN. */
    CwColour green;
} Blocks;

static CwGame *evaluate(Blocks *self, const CwGraph *graph, CwGame *const *loads, guint cut);

/* The value of a green block, by fusion: a cycle's vertices can merge, and a loop is worth ∗. */
static CwGame *fuse(const CwLoadedBlock *block)
{
    guint nimber = block->strokes->len % 2;

    for (guint v = 1; v < block->vertices; v++)
        nimber ^= block->loads[v]->nimber;
    return cw_game_nimber(block->loads[0], nimber);
}

static CwGame *value_without(Blocks *self, const CwLoadedBlock *block, guint cut)
{
    g_autoptr(GArray) strokes = g_array_remove_index(g_array_copy(block->strokes), cut - 1);
    g_autoptr(CwGraph) rest = cw_graph_new(&(CwGraphPlan){(CwStroke *)strokes->data, strokes->len,
                                                          block->vertices, .drops_loose = TRUE});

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

static CwGame *search_options(Blocks *self, CwLoadedBlock *block)
{
    CwStore *store = self->base.store;
    g_autoptr(CwForm) form = cw_form_new(store);

    for (guint i = 0; i < block->strokes->len && cw_store_check(store, NULL); i++) {
        CwGame *option = value_without(self, block, i + 1);

        CW_FOR_EACH_PLAYER (player)
            if (cw_colour_allows(cw_stroke_at(block->strokes, i)->colour, player))
                g_ptr_array_add(form->options[player], option);
    }
    for (guint v = 1; v < block->vertices; v++)
        CW_FOR_EACH_PLAYER (player)
            for (const CwOptions *cell = cw_game_options(block->loads[v], player);
                 cell && cw_store_check(store, NULL); cell = cell->rest)
                g_ptr_array_add(form->options[player], value_with_load(self, block, v, cell->game));
    return cw_game_new(store, form->options[CW_LEFT], form->options[CW_RIGHT]);
}

/* The number of a blue-red block by bisection, or NULL. Only the blocks of the original graph are
 * worth a place in the cache. */
static CwGame *bisect(Blocks *self, const CwLoadedBlock *block, guint cut)
{
    return block->palette == CW_PALETTE_BLUE_RED
               ? cw_loaded_block_number(block, cut, &self->search,
                                        self->depth == 0 ? self->cache : NULL)
               : NULL;
}

static CwGame *value_of_loaded_block(Blocks *self, CwLoadedBlock *block)
{
    CwStore *store = self->base.store;

    if (block->palette == CW_PALETTE_GREEN)
        return fuse(block);

    g_autoptr(GBytes) key = cw_loaded_block_key(block);
    CwGame *value = g_hash_table_lookup(self->known, key);

    if (!cw_store_spend_steps(store, BLOCK_STEPS + 4 * block->strokes->len) || value)
        return value ? value : block->loads[0];
    value = bisect(self, block, 0);
    if (!value && block->strokes->len > CW_MAX_SEARCHED_EDGES)
        cw_store_refuse(store, _("A block of cycles that is not all green has a limit of %u edges"),
                        CW_MAX_SEARCHED_EDGES);
    cw_store_spend_bytes(store, EDGE_BYTES * ((gsize)block->strokes->len + 8));
    if (!value && cw_store_enter(store)) {
        self->depth++;
        value = search_options(self, block);
        self->depth--;
        cw_store_leave(store);
    }
    if (!value || !cw_store_check(store, NULL))
        return block->loads[0];
    g_hash_table_insert(self->known, g_steal_pointer(&key), value);
    return value;
}

/* The value of a block with its loads after `cut`, counted within the block; 0 cuts nothing. */
static CwGame *value_of_block(Blocks *self, const CwGraph *graph, const CwBlock *block,
                              CwGame *const *above, guint cut)
{
    CwStore *store = self->base.store;
    CwColour colour = graph->edges[block->after + 1].colour;

    if (block->count == 1) {
        CwGame *edge = cw_colon_edge(store, colour == CW_GREEN ? self->green : colour);

        if (cut > 0 || block->vertices == 0)
            return cut > 0 ? cw_game_zero(store) : edge;
        return cw_colon_put_on_edge(edge, above[block->first_vertex]);
    }
    g_auto(CwLoadedBlock) loaded_block;

    cw_loaded_block_init(&loaded_block, graph, block, above, self->green);
    if (self->green != CW_GREEN)
        return cw_loaded_block_bound(&loaded_block, self->green == CW_RED ? CW_LEFT : CW_RIGHT,
                                     self->cache);
    if (cut == 0)
        return value_of_loaded_block(self, &loaded_block);

    CwGame *value = bisect(self, &loaded_block, cut);
    return value ? value : value_without(self, &loaded_block, cut);
}

/* The value of a graph after a cut; 0 cuts nothing. `loads` may be NULL, and is indexed by the
 * vertices of the plan that the graph was made from. */
static CwGame *evaluate(Blocks *self, const CwGraph *graph, CwGame *const *loads, guint cut)
{
    CwStore *store = self->base.store;
    g_autofree CwGame **above = (CwGame **)g_new(gpointer, graph->vertices);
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
            above[block->root] = cw_game_add(
                above[block->root], value_of_block(self, graph, block, above,
                                                   block == broken ? cut - block->after : 0));
    }
    return above[0];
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

    if (graph->palette != CW_PALETTE_GREEN)
        return FALSE;

    g_autofree guint *above = g_new0(guint, graph->vertices);
    for (guint b = graph->block_count; b-- > 0;) {
        const CwBlock *block = &graph->blocks[b];
        guint sum = 0;

        for (guint v = 0; v < block->vertices; v++)
            sum ^= above[block->first_vertex + v];
        above[block->root] ^= cw_block_is_bridge(block) ? sum + 1 : sum ^ block->count % 2;
    }
    *nimber ^= above[0];
    return TRUE;
}

static void blocks_free(CwEvaluator *base)
{
    cw_block_search_clear(&((Blocks *)base)->search);
    g_free(base);
}

/* The evaluators of one store share what they find, as those of the steps of a working do. */
static GHashTable *known_values(CwStore *store)
{
    static const char KEY[] = "values-of-blocks";
    GData **datalist = cw_store_get_datalist(store);

    if (!g_datalist_get_data(datalist, KEY))
        g_datalist_set_data_full(
            datalist, KEY,
            g_hash_table_new_full(g_bytes_hash, g_bytes_equal, (GDestroyNotify)g_bytes_unref, NULL),
            (GDestroyNotify)g_hash_table_unref);
    return g_datalist_get_data(datalist, KEY);
}

CwEvaluator *cw_blocks_evaluator_new(CwGraph *graph, CwStore *store, CwCache *cache)
{
    static const CwEvaluatorClass BLOCKS = {find_values, blocks_free, accumulate};
    Blocks self = {{&BLOCKS, store}, graph, cache, known_values(store), .green = CW_GREEN};

    return g_memdup2(&self, sizeof self);
}

CwGame *cw_blocks_bound(CwComponent *component, CwPlayer player, CwStore *store, CwCache *cache)
{
    g_autoptr(CwGraph) graph = cw_graph_new_for(component);
    Blocks self = {{NULL, store}, graph, cache, .green = player == CW_LEFT ? CW_RED : CW_BLUE};

    return evaluate(&self, graph, NULL, 0);
}
