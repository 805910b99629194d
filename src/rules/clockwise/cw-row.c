#include "cw-row.h"

GArray *cw_row_trunk(const CwTree *self)
{
    GArray *trunk = g_array_new(FALSE, FALSE, sizeof(guint));
    guint edge = self->length;

    g_array_set_size(trunk, self->depth[edge] + 1);
    for (guint i = trunk->len; i-- > 0; edge = self->parent[edge])
        g_array_index(trunk, guint, i) = edge;
    return trunk;
}

guint cw_trunk_find_part(const GArray *trunk, guint edge)
{
    guint low = 0;
    guint high = trunk->len - 1;

    if (edge <= cw_trunk_edge(trunk, low) || edge > cw_trunk_edge(trunk, high))
        return 0;
    while (high - low > 1) {
        guint middle = (low + high) / 2;

        *(cw_trunk_edge(trunk, middle) < edge ? &low : &high) = middle;
    }
    return high;
}
