/* Making a graph: Hopcroft and Tarjan's search for its blocks, and the order that follows from it.
 */
#include "cw-graph.h"

#define NONE G_MAXUINT32

/* What the search knows of a vertex. */
typedef struct {
    guint32 half; /* the next half-stroke to follow from it: 2 × stroke + end */
    guint32 rank,
        low;       /* when it was reached, from 1; and the earliest that its branch is tied to */
    guint32 entry; /* the half-stroke that led to it */
    guint32 first_block, last_block; /* of those that stand on it */
    guint32 index;                   /* in the graph */
} Vertex;

/* A block as it is found: a run of `found`. */
typedef struct {
    guint32 start, count, root, next;
} Found;

typedef struct {
    const CwGraphPlan *plan;
    Vertex *vertices;
    guint32 *next_half;
    guint8 *is_seen;       /* by stroke */
    guint32 *open, *found; /* half-strokes: not yet in a block, and block by block */
    Found *blocks;
    guint open_count, found_count, block_count;
} Search;

static guint32 vertex_of(const Search *self, guint32 half)
{
    return self->plan->strokes[half / 2].ends[half % 2];
}

/* The open strokes from `half` on are a block. */
static void close_block(Search *self, guint32 half)
{
    Vertex *root = &self->vertices[vertex_of(self, half)];
    guint start = self->open_count - 1;

    while (self->open[start] != half)
        start--;

    guint count = self->open_count - start;
    memcpy(self->found + self->found_count, self->open + start, count * sizeof(guint32));
    self->blocks[self->block_count] = (Found){
        .start = self->found_count, .count = count, .root = vertex_of(self, half), .next = NONE};
    *(root->first_block == NONE ? &root->first_block : &self->blocks[root->last_block].next) =
        self->block_count;
    root->last_block = self->block_count++;
    self->found_count += count;
    self->open_count = start;
}

/* Follows a stroke, and returns the vertex to go on from. */
static guint32 follow(Search *self, guint32 half, guint32 *clock)
{
    guint32 from = vertex_of(self, half);
    guint32 to = vertex_of(self, half ^ 1);
    Vertex *reached = &self->vertices[to];

    self->is_seen[half / 2] = TRUE;
    self->open[self->open_count++] = half;
    if (reached->rank == 0) {
        reached->rank = reached->low = ++*clock;
        reached->entry = half;
        return to;
    }
    self->vertices[from].low = MIN(self->vertices[from].low, reached->rank);
    if (from == to)
        close_block(self, half);
    return from;
}

static void find_blocks(Search *self)
{
    guint32 clock = 1;

    for (guint v = 0; v < self->plan->vertices; v++)
        self->vertices[v] =
            (Vertex){.half = NONE, .rank = v == 0, .first_block = NONE, .index = v ? NONE : 0};
    for (guint32 half = 2 * self->plan->count; half-- > 0;) {
        self->next_half[half] = self->vertices[vertex_of(self, half)].half;
        self->vertices[vertex_of(self, half)].half = half;
    }
    for (guint32 at = 0; at != 0 || self->vertices[0].half != NONE;) {
        Vertex *vertex = &self->vertices[at];
        guint32 half = vertex->half;

        if (half != NONE) {
            vertex->half = self->next_half[half];
            at = self->is_seen[half / 2] ? at : follow(self, half, &clock);
            continue;
        }
        at = vertex_of(self, vertex->entry);
        self->vertices[at].low = MIN(self->vertices[at].low, vertex->low);
        if (vertex->low >= self->vertices[at].rank)
            close_block(self, vertex->entry);
    }
}

static void add_edge(CwGraph *self, const Search *search, guint32 half)
{
    const CwStroke *stroke = &search->plan->strokes[half / 2];
    CwStroke *edge = &self->edges[++self->total];

    *edge = *stroke;
    for (guint i = 0; i < 2; i++) {
        Vertex *vertex = &search->vertices[vertex_of(search, half ^ i)];

        if (vertex->index == NONE) {
            self->origin[self->all_vertices] = vertex_of(search, half ^ i);
            vertex->index = self->all_vertices++;
        }
        edge->ends[i] = vertex->index;
        edge->points[i] = stroke->points[(half ^ i) % 2];
    }
}

/* `open` now serves as the stack of blocks to come. */
static void add_blocks(CwGraph *self, Search *search)
{
    if (search->vertices[0].first_block != NONE)
        search->open[search->open_count++] = search->vertices[0].first_block;
    while (search->open_count > 0) {
        Found found = search->blocks[search->open[--search->open_count]];
        CwBlock *block = &self->blocks[self->block_count];

        *block = (CwBlock){.after = self->total,
                           .count = found.count,
                           .last = 0,
                           .root = search->vertices[found.root].index,
                           .first_vertex = self->all_vertices};
        for (guint i = 0; i < found.count; i++) {
            add_edge(self, search, search->found[found.start + i]);
            self->block_of[self->total] = self->block_count;
        }
        block->vertices = self->all_vertices - block->first_vertex;
        self->block_count++;
        if (found.next != NONE)
            search->open[search->open_count++] = found.next;
        for (guint v = self->all_vertices; v-- > block->first_vertex;)
            if (search->vertices[self->origin[v]].first_block != NONE)
                search->open[search->open_count++] = search->vertices[self->origin[v]].first_block;
    }
    self->length = self->total;
    self->vertices = self->all_vertices;
}

/* A block's branch ends where that of the last block on one of its vertices does. */
static void find_ends(CwGraph *self)
{
    for (guint b = self->block_count; b-- > 0;) {
        CwBlock *block = &self->blocks[b];

        block->last = block->after + block->count;
        while (block->last < self->length &&
               cw_graph_block_of(self, block->last + 1)->root >= block->first_vertex)
            block->last = cw_graph_block_of(self, block->last + 1)->last;
    }
}

static CwPalette find_palette(const CwGraph *self)
{
    guint greens = 0;

    for (guint k = 1; k <= self->length; k++)
        greens += self->edges[k].colour == CW_GREEN;
    if (greens == 0)
        return CW_PALETTE_BLUE_RED;
    return greens == self->length ? CW_PALETTE_GREEN : CW_PALETTE_MIXED;
}

/* One block of memory has it all, and so needs no function to free it. */
static CwGraph *allocate(const CwGraphPlan *plan)
{
    gsize edges = plan->count + 1;
    gsize label = plan->label && *plan->label ? strlen(plan->label) + 1 : 0;
    CwGraph *self =
        g_atomic_rc_box_alloc0(sizeof(CwGraph) + edges * (sizeof(CwStroke) + sizeof(CwBlock)) +
                               (edges + plan->vertices) * sizeof(guint32) + label);

    self->base.klass = &cw_graph_class;
    self->is_drawn = plan->is_drawn;
    self->all_vertices = 1;
    self->edges = (CwStroke *)(self + 1);
    self->blocks = (CwBlock *)(self->edges + edges);
    self->block_of = (guint32 *)(self->blocks + edges);
    self->origin = self->block_of + edges;
    self->label = label ? memcpy(self->origin + plan->vertices, plan->label, label) : NULL;
    return self;
}

CwGraph *cw_graph_new(const CwGraphPlan *plan)
{
    g_return_val_if_fail(plan != NULL && plan->vertices > 0, NULL);

    CwGraph *self = allocate(plan);
    gsize count = plan->count + 1;
    g_autofree Vertex *vertices = g_new(Vertex, plan->vertices);
    g_autofree guint32 *halves = g_new0(guint32, 4 * count);
    g_autofree guint8 *is_seen = g_new0(guint8, count);
    g_autofree Found *blocks = g_new0(Found, count);
    Search search = {.plan = plan,
                     .vertices = vertices,
                     .next_half = halves,
                     .is_seen = is_seen,
                     .open = halves + 2 * count,
                     .found = halves + 3 * count,
                     .blocks = blocks};

    find_blocks(&search);
    add_blocks(self, &search);
    find_ends(self);
    for (guint i = 0; i < plan->count && !plan->drops_loose; i++)
        if (!is_seen[i])
            add_edge(self, &search, 2 * i);
    self->palette = find_palette(self);
    return self;
}

static guint hash_point(gconstpointer key)
{
    return (guint)((const CwGridPoint *)key)->x * 2654435761U +
           (guint)((const CwGridPoint *)key)->y * 40503U;
}

static gboolean equal_points(gconstpointer a, gconstpointer b)
{
    return cw_grid_point_equal(*(const CwGridPoint *)a, *(const CwGridPoint *)b);
}

GHashTable *cw_grid_point_table_new(void)
{
    return g_hash_table_new(hash_point, equal_points);
}

CwGraph *cw_graph_new_drawn(GArray *strokes, const char *label)
{
    g_return_val_if_fail(strokes != NULL, NULL);

    g_autoptr(GHashTable) vertices = cw_grid_point_table_new();

    for (guint i = 0; i < 2 * strokes->len; i++) {
        CwStroke *stroke = cw_stroke_at(strokes, i / 2);
        CwGridPoint *point = &stroke->points[i % 2];

        if (point->y != 0 && !g_hash_table_contains(vertices, point))
            g_hash_table_insert(vertices, point, GUINT_TO_POINTER(g_hash_table_size(vertices) + 1));
        stroke->ends[i % 2] = GPOINTER_TO_UINT(g_hash_table_lookup(vertices, point));
        stroke->number = i / 2 + 1;
    }
    return cw_graph_new(&(CwGraphPlan){.strokes = (CwStroke *)strokes->data,
                                       .count = strokes->len,
                                       .vertices = g_hash_table_size(vertices) + 1,
                                       .is_drawn = TRUE,
                                       .label = label});
}

static int compare_numbers(gconstpointer a, gconstpointer b)
{
    return (int)((const CwStroke *)a)->number - (int)((const CwStroke *)b)->number;
}

GArray *cw_graph_strokes(const CwGraph *self, guint after, guint last)
{
    g_return_val_if_fail(after <= last && last <= self->total, NULL);

    GArray *strokes = g_array_append_vals(cw_strokes_new(), self->edges + after + 1, last - after);

    g_array_sort(strokes, compare_numbers);
    return strokes;
}

GArray *cw_graph_rooted_strokes(const CwGraph *self, const CwBlock *block, guint last)
{
    GArray *strokes =
        g_array_append_vals(cw_strokes_new(), self->edges + block->after + 1, last - block->after);

    for (guint i = 0; i < 2 * strokes->len; i++) {
        guint32 *end = &cw_stroke_at(strokes, i / 2)->ends[i % 2];

        *end = *end == block->root ? 0 : *end - block->first_vertex + 1;
    }
    return strokes;
}
