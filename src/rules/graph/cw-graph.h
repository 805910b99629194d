/* A component that may have cycles, loops and double edges, and perhaps a drawing.
 *
 * It is made of strokes, and falls into blocks: a block is a bridge, a loop, or a largest set of
 * edges of which any two lie on a cycle. Each stands on one vertex, its root. The edges are indexed
 * block by block, with all that stands on a block right after it, so a tree is in preorder. Vertex
 * 0 is all of the ground, and the others are indexed likewise. */
#pragma once

#include "cw-position.h"
#include "cw-tree.h"

/* A point of a drawing. An edge is about 60 long; y counts upwards, and is 0 on the ground. */
typedef struct {
    gint32 x, y;
} CwGridPoint;

static inline gboolean cw_grid_point_equal(CwGridPoint a, CwGridPoint b)
{
    return a.x == b.x && a.y == b.y;
}

typedef struct {
    guint32 ends[2]; /* in a graph, the first is the one that is reached first from the ground */
    CwColour colour;
    guint32 number;
    CwGridPoint points[2]; /* of those ends, if the graph is drawn */
    CwGridPoint bend;      /* from halfway between those to the middle of the edge */
} CwStroke;

typedef struct {
    guint32 after, count; /* its edges are after + 1 … after + count */
    guint32 last;         /* the last edge of all that stands on it */
    guint32 root;
    guint32 first_vertex, vertices; /* its others */
} CwBlock;

/* The fields are read-only. */
typedef struct {
    CwComponent base;
    guint length; /* of the edges that are joined to the ground; only they are in the game */
    guint total;  /* with the loose ones, which follow them */
    guint vertices, all_vertices; /* likewise; both count the ground */
    guint block_count;
    CwPalette palette;
    gboolean is_drawn;
    char *label;       /* the user's own text, or NULL */
    CwStroke *edges;   /* from 1 */
    guint32 *block_of; /* by edge */
    guint32 *origin;   /* by vertex: its index in the strokes that it was made of */
    CwBlock *blocks;
} CwGraph;

extern const CwComponentClass cw_graph_class;

static inline CwComponent *cw_graph_as_component(CwGraph *self)
{
    return (CwComponent *)self;
}

/* NULL for a component of another kind. */
static inline CwGraph *cw_graph_try_cast(const CwComponent *component)
{
    return component->klass == &cw_graph_class ? (CwGraph *)component : NULL;
}

/* The user's label for a component, or NULL. */
static inline const char *cw_position_label(const CwPosition *position, guint component)
{
    const CwGraph *graph = cw_graph_try_cast(position->components[component]);

    return graph ? graph->label : NULL;
}

/* What a graph is made of. The order of the strokes decides that of the edges, and should be that
 * of their numbers. */
typedef struct {
    const CwStroke *strokes;
    guint count;
    guint vertices; /* the ends are below this, and 0 is the ground */
    gboolean is_drawn;
    gboolean drops_loose;
    const char *label;
} CwGraphPlan;

CwGraph *cw_graph_new(const CwGraphPlan *plan);

/* From the points alone: those that are equal are one vertex. It sets the ends and the numbers in
 * `strokes`. */
CwGraph *cw_graph_new_drawn(GArray *strokes, const char *label);

/* A graph or a tree as a graph, with the same indices and numbers. */
CwGraph *cw_graph_new_for(CwComponent *component);

static inline void cw_graph_unref(CwGraph *self)
{
    cw_component_unref(cw_graph_as_component(self));
}
G_DEFINE_AUTOPTR_CLEANUP_FUNC(CwGraph, cw_graph_unref)

static inline GArray *cw_strokes_new(void)
{
    return g_array_new(FALSE, FALSE, sizeof(CwStroke));
}

static inline CwStroke *cw_stroke_at(const GArray *strokes, guint index)
{
    return &g_array_index(strokes, CwStroke, index);
}

/* Edges after + 1 … last in a new array, in the order of their numbers. */
GArray *cw_graph_strokes(const CwGraph *self, guint after, guint last);

/* The edges of a branch from its first block up to edge `last`, in a new array. Its root is vertex
 * 0 there, and its other vertices count from 1. */
GArray *cw_graph_rooted_strokes(const CwGraph *self, const CwBlock *block, guint last);

/* All components of a position on one ground. The edges are numbered from 1, in the order of their
 * components and their indices there. */
CwGraph *cw_graph_new_joined(const CwPosition *position);

static inline const CwBlock *cw_graph_block_of(const CwGraph *self, guint edge)
{
    return &self->blocks[self->block_of[edge]];
}

static inline gboolean cw_block_is_bridge(const CwBlock *self)
{
    return self->count == 1 && self->vertices == 1;
}

/* What is joined to the ground, with its branches in the order of the drawing or else of their
 * numbers, which the edges keep; NULL if that has a cycle. */
CwTree *cw_graph_to_tree(const CwGraph *self);

/* A new graph in which the vertices of one cycle are merged, so that its edges are loops; NULL if
 * the only cycles are loops. The numbers of those edges are added to `cycle`, an array of guint. */
CwGraph *cw_graph_fuse(const CwGraph *self, GArray *cycle);

/* A table whose keys are grid points that outlast it. */
GHashTable *cw_grid_point_table_new(void);
