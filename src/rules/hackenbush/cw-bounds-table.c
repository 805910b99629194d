#include "cw-bounds-table.h"

#include <string.h>

#define FIRST_BITS 8U

void cw_bounds_table_grow(CwBoundsTable *self)
{
    gsize size = cw_bounds_table_size(self);
    g_autofree CwBoundsSlot *old = self->slots;

    self->bits = old ? self->bits + 1 : FIRST_BITS;
    self->slots = g_new0(CwBoundsSlot, (gsize)1 << self->bits);
    for (gsize i = 0; i < size; i++) {
        CwBoundsSlot *slot = cw_bounds_table_home(self, old[i].edges);

        if (!old[i].edges)
            continue;
        while (slot->edges)
            slot = cw_bounds_table_next(self, slot);
        memcpy(slot, &old[i], sizeof *slot);
    }
}

gboolean cw_bounds_table_raise(CwBoundsTable *self, CwSet edges, CwFixedBounds known)
{
    CwBoundsSlot *slot = cw_bounds_table_home(self, edges);
    CwSet held = slot->edges;

    /* An exchange that fails tells what another thread has put there. */
    while (held != edges && (held || !atomic_compare_exchange_strong(&slot->edges, &held, edges)))
        if (held != edges) {
            slot = cw_bounds_table_next(self, slot);
            held = slot->edges;
        }
    CW_FOR_EACH_PLAYER (player) {
        guint own = (guint)((gint64)known.at_least[player] - G_MININT32);
        guint marks = (guint)self->marks;

        for (guint old = slot->biased[player];;) {
            guint joined = (old ^ own) <= marks ? old | own : MAX(old, own);

            if (joined == old || atomic_compare_exchange_weak(&slot->biased[player], &old, joined))
                break;
        }
    }
    return !held;
}
