#include "cw-edge-sets.h"

static void number_edges(CwEdgeSets *self, const GArray *strokes)
{
    CwSet placed = 0;
    guint next = strokes->len;

    for (CwSet reached = 1, more = 0; next > 0; reached |= more)
        for (guint i = 0; i < strokes->len; i++) {
            const CwStroke *stroke = cw_stroke_at(strokes, i);
            CwSet ends = cw_set_of(stroke->ends[0]) | cw_set_of(stroke->ends[1]);

            if (ends & reached && !(placed & cw_set_of(i))) {
                self->edge_of[i] = (guint8)--next;
                placed |= cw_set_of(i);
                more |= ends;
            }
        }
}

void cw_edge_sets_init(CwEdgeSets *self, const GArray *strokes)
{
    g_return_if_fail(strokes->len <= CW_EDGE_SETS_MAX);

    *self = (CwEdgeSets){0};
    number_edges(self, strokes);
    for (guint i = 0; i < 2 * strokes->len; i++) {
        const CwStroke *stroke = cw_stroke_at(strokes, i / 2);
        guint edge = self->edge_of[i / 2];

        self->all |= cw_set_of(edge);
        *(stroke->colour == CW_GREEN
              ? &self->green
              : &self->owned[stroke->colour == CW_BLUE ? CW_LEFT : CW_RIGHT]) |= cw_set_of(edge);
        self->ends[edge][i % 2] = (guint8)stroke->ends[i % 2];
        self->at[stroke->ends[i % 2]] |= cw_set_of(edge);
    }
    for (guint i = 0; i < 2 * strokes->len; i++)
        self->near[i / 2] |= self->ends[i / 2][i % 2] ? self->at[self->ends[i / 2][i % 2]] : 0;
}
