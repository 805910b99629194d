/* The graph in which one cycle is fused, for the working to show. No value is found this way. */
#include "cw-graph.h"

#include "cw-number.h"

/* In the order of the edges, a vertex comes after the one that it is reached from. So the first
 * edge back to an earlier vertex closes a cycle with the way down to that vertex. */
CwGraph *cw_graph_fuse(const CwGraph *self, GArray *cycle)
{
    g_return_val_if_fail(self && cycle, NULL);

    g_autofree guint *entry = g_new0(guint, self->vertices); /* the edge that reaches a vertex */
    g_autofree gboolean *merges = g_new0(gboolean, self->vertices);
    guint closing = 1;

    for (; closing <= self->length && self->edges[closing].ends[1] >= self->edges[closing].ends[0];
         closing++)
        if (self->edges[closing].ends[1] > self->edges[closing].ends[0])
            entry[self->edges[closing].ends[1]] = closing;
    if (closing > self->length)
        return NULL;

    guint32 kept = self->edges[closing].ends[1];
    g_array_append_val(cycle, self->edges[closing].number);
    for (guint v = self->edges[closing].ends[0]; v > kept; v = self->edges[entry[v]].ends[0]) {
        merges[v] = TRUE;
        g_array_append_val(cycle, self->edges[entry[v]].number);
    }
    g_array_sort(cycle, cw_compare_counts);

    g_autoptr(GArray) strokes = cw_graph_strokes(self, 0, self->length);
    for (guint i = 0; i < 2 * strokes->len; i++) {
        CwStroke *stroke = cw_stroke_at(strokes, i / 2);

        stroke->ends[i % 2] = merges[stroke->ends[i % 2]] ? kept : stroke->ends[i % 2];
        stroke->bend = (CwGridPoint){0, 0};
    }
    return cw_graph_new(&(CwGraphPlan){
        .strokes = (CwStroke *)strokes->data, .count = strokes->len, .vertices = self->vertices});
}
