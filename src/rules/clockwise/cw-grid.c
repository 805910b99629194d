#include "cw-grid.h"

/* A point has two bits for each component that is not empty: the players who have a winning move
 * there. The budget allows far fewer than 32 such components. */
struct CwGrid {
    CwPosition *position;
    gsize *strides; /* by component, in bytes */
    guint width;    /* the bytes of a point */
    gsize size;
    guint8 *points;
};

typedef struct {
    const CwRow *row;
    gsize stride;
    guint prefix;
} Axis;

static CwOutcome outcome_at(const CwGrid *self, gsize point)
{
    guint wins = 0;

    for (guint i = 0; i < self->width; i++)
        wins |= self->points[point + i];
    wins |= wins >> 4;
    return (wins | wins >> 2) & CW_OUTCOME_N;
}

static void fill_point(CwGrid *self, gsize point, const Axis *axes, guint count)
{
    for (guint i = 0; i < count; i++) {
        const Axis *axis = &axes[i];
        guint k = axis->prefix;
        guint shift = 2 * (i % 4);

        if (k == 0)
            continue;
        guint losers = ~(guint)outcome_at(self, point - axis->stride) & 3;
        guint wins = (losers >> 1 | losers << 1) & cw_row_colour(axis->row, k);
        guint inherited = self->points[point - (k - axis->row->parent[k]) * axis->stride + i / 4];

        self->points[point + i / 4] |= (guint8)(wins << shift | (inherited & 3U << shift));
    }
}

CwGrid *cw_grid_new(CwPosition *position, gsize bytes, CwStore *store)
{
    g_autoptr(CwGrid) self = g_new0(CwGrid, 1);
    Axis axes[32];
    guint count = 0;

    for (guint c = 0; c < position->count; c++)
        count += position->rows[c]->length > 0;
    self->position = cw_position_ref(position);
    self->strides = g_new(gsize, position->count);
    self->size = self->width = MAX((count + 3) / 4, 1);
    count = 0;
    for (guint c = 0; c < position->count; c++) {
        const CwRow *row = position->rows[c];

        if (self->size > bytes / (row->length + 1))
            return NULL;
        self->strides[c] = self->size;
        if (row->length > 0)
            axes[count++] = (Axis){row, self->size, 0};
        self->size *= row->length + 1;
    }

    self->points = g_malloc0(self->size);
    for (gsize point = 0, done = 0; point < self->size; point += self->width) {
        if (++done % 65536 == 0 && !cw_store_check(store, NULL))
            return NULL;
        fill_point(self, point, axes, count);
        for (guint i = 0; i < count && ++axes[i].prefix > axes[i].row->length; i++)
            axes[i].prefix = 0;
    }
    return g_steal_pointer(&self);
}

void cw_grid_free(CwGrid *self)
{
    cw_position_unref(self->position);
    g_free(self->strides);
    g_free(self->points);
    g_free(self);
}

CwOutcome cw_grid_outcome(const CwGrid *self)
{
    return outcome_at(self, self->size - self->width);
}

CwOutcome cw_grid_outcome_after(const CwGrid *self, CwPlace place)
{
    gsize removed = self->position->rows[place.component]->length - place.edge + 1;

    return outcome_at(self, self->size - self->width - removed * self->strides[place.component]);
}
