/* A position: a disjunctive sum of one or more components, any of which may be empty, under one set
 * of rules. It is immutable and ref-counted, so each function that changes it returns a new one. */
#pragma once

#include "cw-ruleset.h"

struct CwPosition {
    CwRules rules;
    guint count;
    guint edges; /* in all */
    CwComponent *components[];
};

/* An edge, or the vertex on top of it. Components count from 0; edge 0 is the ground. */
typedef struct {
    guint component, edge;
} CwPlace;

/* The moves that an answer names, which are lit on its picture. Only the first CW_MAX_LIT_MOVES are
 * kept. */
#define CW_MAX_LIT_MOVES 12U
typedef struct {
    guint count;
    CwPlace places[CW_MAX_LIT_MOVES];
} CwNamedMoves;

static inline void cw_named_moves_add(CwNamedMoves *self, CwPlace place)
{
    if (self->count < CW_MAX_LIT_MOVES)
        self->places[self->count++] = place;
}

/* An edge, and its image in a symmetry that swaps blue with red. */
typedef struct {
    CwPlace edges[2];
} CwMirrorPair;

/* Edges after + 1 … last of a component. */
typedef struct {
    guint component, after, last;
} CwSpan;

static inline gboolean cw_place_equal(CwPlace a, CwPlace b)
{
    return a.component == b.component && a.edge == b.edge;
}

static inline gboolean cw_span_equal(CwSpan a, CwSpan b)
{
    return a.component == b.component && a.after == b.after && a.last == b.last;
}

static inline gboolean cw_span_holds(CwSpan span, CwPlace place)
{
    return span.component == place.component && place.edge > span.after && place.edge <= span.last;
}

static inline guint cw_position_length(const CwPosition *self, guint component)
{
    return cw_component_length(self->components[component]);
}

static inline CwSpan cw_position_whole(const CwPosition *self, guint component)
{
    return (CwSpan){component, 0, cw_position_length(self, component)};
}

static inline gboolean cw_position_has_place(const CwPosition *self, CwPlace place)
{
    return place.component < self->count && place.edge <= cw_position_length(self, place.component);
}

static inline guint cw_position_number(const CwPosition *self, CwPlace place)
{
    return cw_component_number(self->components[place.component], place.edge);
}

/* An edge and all that falls with it. */
static inline CwSpan cw_position_branch(const CwPosition *self, CwPlace edge)
{
    return (CwSpan){edge.component, edge.edge - 1,
                    edge.edge +
                        cw_component_count_above(self->components[edge.component], edge.edge)};
}

/* The players who may cut an edge, as for cw_ruleset_cutters(). */
static inline CwColour cw_position_cutters(const CwPosition *self, CwPlace place)
{
    return cw_ruleset_cutters(self->rules.set, self->components[place.component], place.edge);
}

/* Refs the components. With none, the position has one that is empty. */
CwPosition *cw_position_new(CwRules rules, CwComponent *const *components, guint count);
CwPosition *cw_position_new_from_array(CwRules rules, const GPtrArray *components);

/* The position of one component, which it takes over. */
CwPosition *cw_position_new_take(CwRules rules, CwComponent *component);

CwPosition *cw_position_ref(CwPosition *self);
void cw_position_unref(CwPosition *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(CwPosition, cw_position_unref)

/* Whether any component is of another kind than the trees that its rules start with. */
gboolean cw_position_has_graphs(const CwPosition *self);

/* Whether every edge is green. */
gboolean cw_position_is_green(const CwPosition *self);

/* Whether two positions are the same game, edge for edge. Equal ones are also drawn alike. */
gboolean cw_position_plays_alike(const CwPosition *a, const CwPosition *b);
gboolean cw_position_equal(const CwPosition *a, const CwPosition *b);

/* The edges of a span alone, as for a component's `slice`. */
CwPosition *cw_position_slice(const CwPosition *self, CwSpan span);

/* Whether a position of this size is within CW_MAX_EDGES and CW_MAX_COMPONENTS. */
gboolean cw_position_check_size(gsize edges, gsize components, GError **error);

/* Under misère play a position has a winner but no value, so sums and comparisons say nothing. */
static inline gboolean cw_position_has_values(const CwPosition *self)
{
    return !self->rules.misere;
}

/* Whether each string has the number or nimber that its signs spell, so that it can stand for that
 * value in an expression. Under Childish rules it does not. */
static inline gboolean cw_position_has_usual_strings(const CwPosition *self)
{
    return self->rules.set->is_base != NULL;
}

/* Fails, with the reason, unless cw_position_has_values(). */
gboolean cw_position_check_values(const CwPosition *self, GError **error);

/* The same components under other rules, which must allow them. */
CwPosition *cw_position_with_rules(const CwPosition *self, CwRules rules);

/* Replaces `removed` components from number `at` on by `added`, which it takes; NULL is none. */
CwPosition *cw_position_splice(const CwPosition *self, guint at, guint removed, CwComponent *added);

/* The difference a − b of two positions under the same rules, or of two components of one. */
CwPosition *cw_position_difference(const CwPosition *a, const CwPosition *b);
CwPosition *cw_position_difference_of(const CwPosition *self, guint a, guint b);

/* The position after the edge is cut. A component that is now empty stays. */
CwPosition *cw_position_cut(const CwPosition *self, CwPlace place);

/* Whether one of the players whose bits are in `players` may cut the edge; the error says why not.
 */
gboolean cw_position_check_cut(const CwPosition *self, CwPlace place, CwColour players,
                               GError **error);

/* The ruleset's `cancel`, or NULL if it has none. */
static inline CwPosition *cw_position_cancel(const CwPosition *self, guint least, GArray *pairs)
{
    return self->rules.set->cancel ? self->rules.set->cancel(self, least, pairs) : NULL;
}

/* Below so many edges, to look for a mirror costs more than it can save. */
#define CW_CANCEL_LEAST 12U

gboolean cw_position_has_move(const CwPosition *self, CwPlayer player);

/* Whether any of its edges is green. */
gboolean cw_position_has_green(const CwPosition *self);
