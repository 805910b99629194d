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
    GHashTable *known; /* the key of a piece → its value; it belongs to the store */
    CwBlockSearch search;
    guint depth;

    /* For a bound, green counts as one colour. Otherwise this is CW_GREEN. */
    CwColour green;
} Blocks;

static CwGame *evaluate(Blocks *self, const CwGraph *graph, CwGame *const *loads, guint cut);

/* The vertices of a cycle can be merged, and a loop is worth ∗. */
static CwGame *fuse(const CwLoadedBlock *loaded)
{
    guint nimber = loaded->strokes->len % 2;

    for (guint v = 1; v < loaded->vertices; v++)
        nimber ^= loaded->loads[v]->nimber;
    return cw_game_nimber(loaded->loads[0], nimber);
}

static CwGame *value_without(Blocks *self, const CwLoadedBlock *loaded, guint cut)
{
    g_autoptr(GArray) strokes = g_array_remove_index(g_array_copy(loaded->strokes), cut - 1);
    g_autoptr(CwGraph) rest = cw_graph_new(&(CwGraphPlan){(CwStroke *)strokes->data, strokes->len,
                                                          loaded->vertices, .drops_loose = TRUE});

    return evaluate(self, rest, loaded->loads, 0);
}

static CwGame *value_of_loaded_block(Blocks *self, CwLoadedBlock *loaded);

/* The same piece, after a move in what stands on one vertex. */
static CwGame *value_with_load(Blocks *self, CwLoadedBlock *loaded, guint vertex, CwGame *load)
{
    CwGame *before = loaded->loads[vertex];

    cw_loaded_block_set_load(loaded, vertex, load);

    CwGame *value = value_of_loaded_block(self, loaded);
    cw_loaded_block_set_load(loaded, vertex, before);
    return value;
}

static CwGame *search_options(Blocks *self, CwLoadedBlock *loaded)
{
    CwStore *store = self->base.store;
    g_autoptr(CwForm) form = cw_form_new(store);

    for (guint i = 0; i < loaded->strokes->len && cw_store_check(store, NULL); i++) {
        CwGame *option = value_without(self, loaded, i + 1);

        CW_FOR_EACH_PLAYER (player)
            if (cw_colour_allows(cw_stroke_at(loaded->strokes, i)->colour, player))
                g_ptr_array_add(form->options[player], option);
    }
    for (guint v = 1; v < loaded->vertices; v++)
        CW_FOR_EACH_PLAYER (player)
            for (const CwOptions *cell = cw_game_options(loaded->loads[v], player);
                 cell && cw_store_check(store, NULL); cell = cell->rest)
                g_ptr_array_add(form->options[player],
                                value_with_load(self, loaded, v, cell->game));
    return cw_game_new(store, form->options[CW_LEFT], form->options[CW_RIGHT]);
}

/* Only the blocks of the graph itself are worth a place in the cache. */
static CwGame *bisect(Blocks *self, const CwLoadedBlock *loaded, guint cut)
{
    return loaded->palette == CW_PALETTE_BLUE_RED
               ? cw_loaded_block_number(loaded, cut, &self->search,
                                        self->depth == 0 ? self->cache : NULL)
               : NULL;
}

static CwGame *value_of_loaded_block(Blocks *self, CwLoadedBlock *loaded)
{
    CwStore *store = self->base.store;

    if (loaded->palette == CW_PALETTE_GREEN)
        return fuse(loaded);

    g_autoptr(GBytes) key = cw_loaded_block_key(loaded);
    CwGame *value = g_hash_table_lookup(self->known, key);

    if (!cw_store_spend_steps(store, BLOCK_STEPS + 4 * loaded->strokes->len) || value)
        return value ? value : loaded->loads[0];
    value = bisect(self, loaded, 0);
    if (!value && loaded->strokes->len > CW_MAX_SEARCHED_EDGES)
        cw_store_refuse(store, _("A block of cycles that is not all green has a limit of %u edges"),
                        CW_MAX_SEARCHED_EDGES);
    cw_store_spend_bytes(store, EDGE_BYTES * ((gsize)loaded->strokes->len + 8));
    if (!value && cw_store_enter(store)) {
        self->depth++;
        value = search_options(self, loaded);
        self->depth--;
        cw_store_leave(store);
    }
    if (!value || !cw_store_check(store, NULL))
        return loaded->loads[0];
    g_hash_table_insert(self->known, g_steal_pointer(&key), value);
    return value;
}

/* `cut` is counted within the block. */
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
    g_auto(CwLoadedBlock) loaded;

    cw_loaded_block_init(&loaded, graph, block, above, self->green);
    if (self->green != CW_GREEN)
        return cw_loaded_block_bound(&loaded, self->green == CW_RED ? CW_LEFT : CW_RIGHT,
                                     self->cache);
    if (cut == 0)
        return value_of_loaded_block(self, &loaded);

    CwGame *value = bisect(self, &loaded, cut);
    return value ? value : value_without(self, &loaded, cut);
}

/* `loads` is by the vertices that the graph was made of, or NULL. */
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
