/* A graph of up to 64 edges, in which each position that play can reach is one word. */
#pragma once

#include "cw-graph.h"

#define CW_EDGE_SETS_MAX 64U

/* A set of edges, or of vertices. */
typedef guint64 CwSet;

typedef struct {
    CwSet all, green;
    CwSet owned[2];               /* by player: the edges of their own colour */
    CwSet at[CW_EDGE_SETS_MAX];   /* by vertex: its edges */
    CwSet near[CW_EDGE_SETS_MAX]; /* by edge: those that share an end with it, but for the ground */
    guint8 ends[CW_EDGE_SETS_MAX][2];
    guint8 edge_of[CW_EDGE_SETS_MAX]; /* by stroke */
} CwEdgeSets;

/* The strokes must all be joined to the ground, with ends below 64. The edges are numbered from
 * the top of the graph down. */
void cw_edge_sets_init(CwEdgeSets *self, const GArray *strokes);

#define CW_FOR_EACH_MEMBER(member, set)                                                            \
    for (CwSet rest_##member = (set), member = 0;                                                  \
         rest_##member && (member = cw_set_first(rest_##member), TRUE);                            \
         rest_##member &= rest_##member - 1)

static inline guint cw_set_first(CwSet set)
{
    return (guint)__builtin_ctzll(set);
}

/* The number of members. __builtin_popcountll() would be a function call, unless the build is for
 * one processor. */
static inline int cw_set_count(CwSet set)
{
    set -= set >> 1 & 0x5555555555555555U;
    set = (set & 0x3333333333333333U) + (set >> 2 & 0x3333333333333333U);
    return (int)(((set + (set >> 4)) & 0x0F0F0F0F0F0F0F0FU) * 0x0101010101010101U >> 56);
}

static inline CwSet cw_set_of(guint64 member)
{
    return (CwSet)1 << member;
}

/* The edges of `within` that can be reached from `start` without passing the ground. */
static inline CwSet cw_edge_sets_spread(const CwEdgeSets *self, CwSet start, CwSet within)
{
    CwSet reached = start & within;

    for (CwSet fresh = reached; fresh && reached != within;) {
        CwSet more = self->near[cw_set_first(fresh)] & within & ~reached;

        fresh = (fresh & (fresh - 1)) | more;
        reached |= more;
    }
    return reached;
}

/* The edges of a set that reach the ground, split into pieces. */
typedef struct {
    CwSet all, each[CW_EDGE_SETS_MAX];
    guint count;
} CwPieceSets;

static inline void cw_edge_sets_split(const CwEdgeSets *self, CwSet edges, CwPieceSets *pieces)
{
    pieces->all = pieces->count = 0;
    for (CwSet feet = edges & self->at[0]; feet; feet &= ~pieces->all) {
        pieces->each[pieces->count] = cw_edge_sets_spread(self, feet & -feet, edges & ~pieces->all);
        pieces->all |= pieces->each[pieces->count++];
    }
}

static inline gboolean cw_edge_sets_is_tree(const CwEdgeSets *self, CwSet piece)
{
    CwSet feet = piece & self->at[0];
    CwSet vertices = 1;

    if (feet & (feet - 1))
        return FALSE;
    CW_FOR_EACH_MEMBER (edge, piece)
        vertices |= cw_set_of(self->ends[edge][0]) | cw_set_of(self->ends[edge][1]);
    return cw_set_count(vertices) == cw_set_count(piece) + 1;
}

/* Splits what a move leaves. FALSE if the move is dominated: it cuts an edge of the player's own
 * colour, and drops another that they could have cut instead. */
static inline gboolean cw_edge_sets_cut(const CwEdgeSets *self, CwSet edges, CwSet edge,
                                        CwPlayer player, CwPieceSets *pieces)
{
    cw_edge_sets_split(self, edges ^ edge, pieces);
    return (edge & self->green) ||
           !((edges ^ edge ^ pieces->all) & ~self->owned[cw_opponent(player)]);
}

static inline CwColour cw_edge_sets_colour(const CwEdgeSets *self, guint edge)
{
    return self->green & cw_set_of(edge)            ? CW_GREEN
           : self->owned[CW_LEFT] & cw_set_of(edge) ? CW_BLUE
                                                    : CW_RED;
}

/* All edges but that of one stroke, counted from 1; 0 leaves none out. */
static inline CwSet cw_edge_sets_without(const CwEdgeSets *self, guint stroke)
{
    return self->all & ~(stroke ? cw_set_of(self->edge_of[stroke - 1]) : 0);
}
