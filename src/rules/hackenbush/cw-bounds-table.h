/* What has been proved of sets of edges. Threads share it without a lock, except while it grows. */
#pragma once

#include "cw-edge-sets.h"
#include "cw-fixed-bounds.h"

#include <stdatomic.h>

typedef struct {
    _Atomic CwSet edges;   /* 0 in a free slot */
    atomic_uint biased[2]; /* by player: their bound less G_MININT32, so 0 until that is written */
} CwBoundsSlot;

typedef struct {
    CwBoundsSlot *slots; /* the owner frees these */
    guint bits;
    gint32 marks; /* the mask of the marks in its bounds */
} CwBoundsTable;

static inline gsize cw_bounds_table_size(const CwBoundsTable *self)
{
    return self->slots ? (gsize)1 << self->bits : 0;
}

/* Doubles the size of the table. A table that is all zeros gets its first slots. */
void cw_bounds_table_grow(CwBoundsTable *self);

/* Records bounds for a set of edges, where they are better than the known ones. The table must
 * have a free slot. Returns whether a free slot was taken. */
gboolean cw_bounds_table_raise(CwBoundsTable *self, CwSet edges, CwFixedBounds known);

static inline CwBoundsSlot *cw_bounds_table_home(const CwBoundsTable *self, CwSet edges)
{
    return &self->slots[(edges * G_GUINT64_CONSTANT(0x9E3779B97F4A7C15)) >> (64 - self->bits)];
}

static inline CwBoundsSlot *cw_bounds_table_next(const CwBoundsTable *self, CwBoundsSlot *slot)
{
    return &self->slots[(gsize)(slot + 1 - self->slots) & (((gsize)1 << self->bits) - 1)];
}

static inline gboolean cw_bounds_table_find(const CwBoundsTable *self, CwSet edges,
                                            CwFixedBounds *known)
{
    CwBoundsSlot *slot = cw_bounds_table_home(self, edges);

    for (CwSet held = slot->edges; held != edges; held = slot->edges) {
        if (!held)
            return FALSE;
        slot = cw_bounds_table_next(self, slot);
    }
    CW_FOR_EACH_PLAYER (player)
        known->at_least[player] = (gint32)((gint64)slot->biased[player] + G_MININT32);
    return known->at_least[CW_LEFT] != G_MININT32 && known->at_least[CW_RIGHT] != G_MININT32;
}
