/* A position: a disjunctive sum of one or more rows, any of which may be empty. Like a row it is
 * immutable and ref-counted, so each function that changes it returns a new one. */
#pragma once

#include "cw-error.h"
#include "cw-row.h"

typedef struct {
    guint count;
    guint edges; /* in all */
    CwRow *rows[];
} CwPosition;

/* An edge, or the vertex on top of it. Components count from 0; edge 0 is the ground. */
typedef struct {
    guint component, edge;
} CwPlace;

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

static inline CwSpan cw_position_whole(const CwPosition *self, guint component)
{
    return (CwSpan){component, 0, self->rows[component]->length};
}

/* An edge and all that stands on it. */
static inline CwSpan cw_position_branch(const CwPosition *self, CwPlace edge)
{
    return (CwSpan){edge.component, edge.edge - 1, self->rows[edge.component]->last[edge.edge]};
}

/* Refs the rows. With none, the position has one empty row. */
CwPosition *cw_position_new(CwRow *const *rows, guint count);

/* The position of one row, which it takes over. */
CwPosition *cw_position_new_take(CwRow *row);

CwPosition *cw_position_ref(CwPosition *self);
void cw_position_unref(CwPosition *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(CwPosition, cw_position_unref)

/* An array that owns the rows put into it, and the position that they make. */
GPtrArray *cw_rows_new(void);
CwPosition *cw_rows_to_position(const GPtrArray *rows);

gboolean cw_position_equal(const CwPosition *a, const CwPosition *b);

/* Whether a position of this size is within CW_MAX_EDGES and CW_MAX_COMPONENTS. */
gboolean cw_position_check_size(gsize edges, gsize components, GError **error);

/* Replaces `removed` components from number `at` on by `added`, which it takes over; NULL is none.
 */
CwPosition *cw_position_splice(const CwPosition *self, guint at, guint removed, CwRow *added);

CwPosition *cw_position_normalize(const CwPosition *self);
CwPosition *cw_position_slice(const CwPosition *self, CwSpan span);

/* a − b */
CwPosition *cw_position_difference(const CwPosition *a, const CwPosition *b);

/* The same for two components. */
CwPosition *cw_position_difference_of(const CwPosition *self, guint a, guint b);

/* The position after the edge is taken. Spots stay, and so does a component that is now empty. */
CwPosition *cw_position_cut(const CwPosition *self, CwPlace place);

gboolean cw_position_has_move(const CwPosition *self, CwPlayer player);

/* The better-known games that are special cases. */
typedef enum {
    CW_FAMILY_NONE,
    CW_FAMILY_NIM,
    CW_FAMILY_STIRLING_SHAVE,
    CW_FAMILY_BLUE_RED_STRING,
    CW_FAMILY_BLUE_RED_GREEN_STRING,
} CwFamily;

CwFamily cw_position_family(const CwPosition *self);
