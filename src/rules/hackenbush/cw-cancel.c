#include "cw-cancel.h"

#include "cw-forest.h"
#include "cw-limits.h"
#include "cw-mirror.h"
#include "cw-value.h"

/* For all searches for a mirror in one position: a few tenths of a second. */
#define MIRROR_STEPS 2000000

/* The largest position in which each move is tried for whether it leaves a mirror. */
#define MAX_REPLY_EDGES 400U

/* The part of the budget for who wins what is left, when the inquiry is which moves win. */
#define REST_SHARE 0.1

#define HAS_CYCLE 8U

typedef struct {
    guint64 hashes[2]; /* of the branch, and of its negative; equal for branches of one shape */
    guint traits;      /* a bit for each colour in it, counted from blue; and HAS_CYCLE */
    guint next;        /* the block, from 1, that waited before it with the same hash */
} Branch;

typedef struct {
    const CwGraph *graph; /* the whole position */
    Branch *branches;     /* by block */
    guint *images;        /* by the number of an edge: that of its image, or 0 */
    gint64 steps;
} Finder;

/* `above` has the hashes of what stands on each vertex. */
static guint64 hash_branch(const CwGraph *graph, const CwBlock *block, const guint64 *above,
                           gboolean negated)
{
    CwColour colour = graph->edges[block->after + 1].colour;

    if (cw_block_is_bridge(block))
        return cw_mirror_mix(cw_mirror_mix(above[block->first_vertex]) +
                             (negated ? cw_colour_negate(colour) : colour));

    g_autoptr(GArray) strokes = cw_graph_rooted_strokes(graph, block, block->after + block->count);
    guint count = block->vertices + 1;
    g_autofree guint64 *hashes =
        g_memdup2(above + block->first_vertex - 1, count * sizeof(guint64));
    g_autofree guint64 *next = g_new(guint64, count);
    guint64 sum = 0;

    hashes[0] = 1;
    cw_mirror_refine(strokes, count, negated, hashes, next);
    cw_mirror_refine(strokes, count, negated, next, hashes);
    for (guint v = 0; v < count; v++)
        sum += cw_mirror_mix(hashes[v]);
    return sum;
}

static void describe_branches(const Finder *self)
{
    const CwGraph *graph = self->graph;
    g_autofree guint64 *above = g_new0(guint64, 2 * (gsize)graph->vertices);
    g_autofree guint *traits = g_new0(guint, graph->vertices);

    for (guint b = graph->block_count; b-- > 0;) {
        const CwBlock *block = &graph->blocks[b];
        Branch *branch = &self->branches[b];

        branch->traits = block->count > 1 ? HAS_CYCLE : 0;
        for (guint k = block->after + 1; k <= block->after + block->count; k++)
            branch->traits |= 1U << (graph->edges[k].colour - CW_BLUE);
        for (guint v = 0; v < block->vertices; v++)
            branch->traits |= traits[block->first_vertex + v];
        traits[block->root] |= branch->traits;
        for (gsize side = 0; side < 2; side++) {
            branch->hashes[side] =
                hash_branch(graph, block, above + side * graph->vertices, side == 1);
            above[side * graph->vertices + block->root] += branch->hashes[side];
        }
    }
}

/* Whether a branch has blue or red, and also green or a cycle. Any other is quick to evaluate. */
static gboolean is_costly(const Branch *branch)
{
    guint green = 1U << (CW_GREEN - CW_BLUE);

    return (branch->traits & (green | HAS_CYCLE)) && (branch->traits & ~(green | HAS_CYCLE));
}

/* Looks for a mirror of one branch, or of two together. `other` may be NULL. */
static gboolean try_mirror(Finder *self, const CwBlock *block, const CwBlock *other)
{
    g_autoptr(GArray) strokes = cw_graph_rooted_strokes(self->graph, block, block->last);
    g_autoptr(GArray) more =
        other ? cw_graph_rooted_strokes(self->graph, other, other->last) : NULL;
    guint top = 0;

    for (guint i = 0; i < 2 * strokes->len; i++)
        top = MAX(top, cw_stroke_at(strokes, i / 2)->ends[i % 2]);
    for (guint i = 0; more && i < more->len; i++) {
        CwStroke stroke = *cw_stroke_at(more, i);

        for (guint end = 0; end < 2; end++)
            stroke.ends[end] += stroke.ends[end] ? top : 0;
        g_array_append_val(strokes, stroke);
    }

    g_autofree guint *images = g_new(guint, strokes->len);

    if (!cw_mirror_find(strokes, images, &self->steps))
        return FALSE;
    for (guint i = 0; i < strokes->len; i++)
        self->images[cw_stroke_at(strokes, i)->number] = cw_stroke_at(strokes, images[i])->number;
    return TRUE;
}

static gpointer key_of(const CwBlock *block, guint64 hash)
{
    return GSIZE_TO_POINTER((gsize)cw_mirror_mix(hash + block->root));
}

/* Tries a branch alone, and then with an earlier one that may be its negative. If neither cancels
 * it, it waits for a later one. */
static gboolean try_branch(Finder *self, guint b, guint least, GHashTable *waiting)
{
    const CwBlock *block = &self->graph->blocks[b];
    Branch *branch = &self->branches[b];
    gpointer key = key_of(block, branch->hashes[1]);
    guint earlier = GPOINTER_TO_UINT(g_hash_table_lookup(waiting, key));

    if (branch->hashes[0] == branch->hashes[1] && block->last - block->after >= least &&
        try_mirror(self, block, NULL))
        return TRUE;
    if (earlier && self->graph->blocks[earlier - 1].root == block->root &&
        try_mirror(self, block, &self->graph->blocks[earlier - 1])) {
        g_hash_table_insert(waiting, key, GUINT_TO_POINTER(self->branches[earlier - 1].next));
        return TRUE;
    }
    key = key_of(block, branch->hashes[0]);
    branch->next = GPOINTER_TO_UINT(g_hash_table_lookup(waiting, key));
    g_hash_table_insert(waiting, key, GUINT_TO_POINTER(b + 1));
    return FALSE;
}

static void list_pairs(const CwPosition *position, const guint *images, GArray *pairs)
{
    g_autofree CwPlace *places = g_new0(CwPlace, position->edges + 1);

    for (guint c = 0, number = 1; c < position->count; c++)
        for (guint k = 1; k <= cw_position_length(position, c); k++)
            places[number++] = (CwPlace){c, k};
    for (guint number = 1; number <= position->edges; number++)
        if (images[number] > number)
            g_array_append_vals(
                pairs, &((CwMirrorPair){.edges = {places[number], places[images[number]]}}), 1);
}

static gboolean may_cancel(const CwPosition *position)
{
    for (guint c = 0; c < position->count; c++) {
        CwPalette palette = cw_component_palette(position->components[c]);

        if (palette == CW_PALETTE_MIXED ||
            (palette == CW_PALETTE_BLUE_RED && !cw_position_is_tree(position, c)))
            return cw_position_has_values(position) && position->edges <= CW_MAX_MIRRORED_EDGES;
    }
    return FALSE;
}

/* A new array of images, as in a Finder; NULL if nothing cancels. */
static guint *find_images(const CwPosition *position, guint least)
{
    g_autoptr(CwGraph) graph = cw_graph_new_joined(position);
    g_autofree Branch *branches = g_new0(Branch, graph->block_count);
    g_autofree guint *images = g_new0(guint, graph->length + 1);
    g_autoptr(GHashTable) waiting = g_hash_table_new(NULL, NULL); /* key → a block, from 1 */
    Finder self = {.graph = graph, .branches = branches, .images = images, .steps = MIRROR_STEPS};
    gboolean is_found = FALSE;

    describe_branches(&self);
    for (guint b = 0; b < graph->block_count && self.steps > 0; b++) {
        const CwBlock *block = &graph->blocks[b];

        if (!images[graph->edges[block->after + 1].number] && is_costly(&branches[b]) &&
            2 * (block->last - block->after) >= least && try_branch(&self, b, least, waiting))
            is_found = TRUE;
    }
    return is_found ? g_steal_pointer(&images) : NULL;
}

/* The component without those of its edges that have an image. */
static CwComponent *remove_edges(CwComponent *component, const guint *images)
{
    g_autoptr(CwGraph) graph = cw_graph_new_for(component);
    g_autoptr(GArray) kept = cw_strokes_new();

    for (guint k = 1; k <= graph->length; k++)
        if (!images[k])
            g_array_append_val(kept, graph->edges[k]);
    if (kept->len == graph->length)
        return cw_component_ref(component);

    g_autoptr(CwGraph) rest = cw_graph_new(&(CwGraphPlan){.strokes = (CwStroke *)kept->data,
                                                          .count = kept->len,
                                                          .vertices = graph->all_vertices,
                                                          .is_drawn = graph->is_drawn});
    CwTree *tree = cw_graph_to_tree(rest);

    return tree ? cw_tree_as_component(tree) : cw_graph_as_component(g_steal_pointer(&rest));
}

CwPosition *cw_cancel(const CwPosition *position, guint least, GArray *pairs)
{
    g_autofree guint *images =
        position->edges >= least && may_cancel(position) ? find_images(position, least) : NULL;

    if (!images)
        return NULL;

    g_autoptr(GPtrArray) components = cw_components_new();

    for (guint c = 0, before = 0; c < position->count; before += cw_position_length(position, c++))
        g_ptr_array_add(components, remove_edges(position->components[c], images + before));
    if (pairs)
        list_pairs(position, images, pairs);
    return cw_position_new_from_array(position->rules, components);
}

CwOutcome cw_cancel_simplify(CwInquiry *inquiry)
{
    CwPosition *rest = cw_cancel(inquiry->position, CW_CANCEL_LEAST, NULL);

    if (rest) {
        cw_position_unref(inquiry->position);
        inquiry->position = rest;
    }
    return CW_OUTCOME_UNKNOWN;
}

CwOutcome cw_cancel_decide(CwInquiry *inquiry)
{
    g_autoptr(CwPosition) rest = cw_cancel(inquiry->position, CW_CANCEL_LEAST, NULL);

    cw_store_set_budget(inquiry->store, REST_SHARE * cw_store_get_budget(inquiry->store));
    return rest ? cw_position_outcome(rest, inquiry->store, inquiry->cache, NULL)
                : CW_OUTCOME_UNKNOWN;
}

/* How many more blue edges than red ones a span has. */
static int count_excess(const CwPosition *position, CwSpan span)
{
    int excess = 0;

    for (guint k = span.after + 1; k <= span.last; k++) {
        CwColour colour = cw_component_colour(position->components[span.component], k);

        excess += (colour == CW_BLUE) - (colour == CW_RED);
    }
    return excess;
}

/* Whether most of what a cut leaves cancels, and the rest is worth 0. */
static gboolean leaves_zero(const CwPosition *position, CwPlace cut, CwStore *store)
{
    g_autoptr(CwPosition) after = cw_position_cut(position, cut);
    g_autoptr(CwPosition) rest = cw_cancel(after, CW_CANCEL_LEAST, NULL);

    return rest && rest->edges < position->edges / 2 &&
           cw_position_outcome(rest, store, NULL, NULL) == CW_OUTCOME_P;
}

CwOutcome cw_cancel_find_replies(CwInquiry *inquiry)
{
    const CwPosition *position = inquiry->position;
    CwMoves *moves = inquiry->moves;
    int excess = 0;

    if (position->edges <= 2 * CW_CANCEL_LEAST || position->edges > MAX_REPLY_EDGES ||
        !may_cancel(position))
        return CW_OUTCOME_UNKNOWN;
    for (guint c = 0; c < position->count; c++)
        excess += count_excess(position, cw_position_whole(position, c));
    CW_FOR_EACH_PLAYER (player)
        for (guint i = 0; i < moves->of[player]->len; i++) {
            CwMove *move = cw_moves_at(moves, player, i);

            if (count_excess(position, cw_position_branch(position, move->place)) == excess &&
                leaves_zero(position, move->place, inquiry->store))
                move->wins = CW_VERDICT_YES;
        }
    return CW_OUTCOME_UNKNOWN;
}
