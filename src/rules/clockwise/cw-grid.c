#include "cw-grid.h"

#include "cw-forest.h"
#include "cw-limits.h"

/* The largest grids that are quicker than values: TINY_BYTES, plus a byte for each edge, if only
 * the outcome is wanted, and QUICK_BYTES if every move is judged. */
#define TINY_BYTES 512U
#define QUICK_BYTES ((gsize)1 << 18)
G_STATIC_ASSERT(CW_MAX_EDGES < QUICK_BYTES);

/* A point has two bits for each component that is not empty: the players who have a winning move
 * there. Under misère play, two more are for those who have no move at all. Each component at least
 * doubles the grid, so there are fewer than 64. */
typedef struct {
    const CwPosition *position;
    gsize *strides; /* by component, in bytes */
    guint width;    /* the bytes of a point */
    gsize size;
    guint8 *points;
} Grid;

typedef struct {
    const CwTree *row;
    gsize stride;
    guint prefix;
    const guint8 *movers; /* by prefix, under misère play */
} Axis;

static CwOutcome outcome_at(const Grid *self, gsize point)
{
    guint wins = 0;

    for (guint i = 0; i < self->width; i++)
        wins |= self->points[point + i];
    wins |= wins >> 4;
    return (wins | wins >> 2) & CW_OUTCOME_N;
}

static void fill_point(Grid *self, gsize point, const Axis *axes, guint count)
{
    for (guint i = 0; i < count; i++) {
        const Axis *axis = &axes[i];
        guint k = axis->prefix;
        guint shift = 2 * (i % 4);

        if (k == 0)
            continue;
        guint losers = ~(guint)outcome_at(self, point - axis->stride) & 3;
        guint wins = (losers >> 1 | losers << 1) & cw_tree_colour(axis->row, k);
        guint inherited = self->points[point - (k - axis->row->parent[k]) * axis->stride + i / 4];

        self->points[point + i / 4] |= (guint8)(wins << shift | (inherited & 3U << shift));
    }
}

/* For each prefix, the players who have a move in it. */
static guint8 *find_movers(const CwTree *row)
{
    guint8 *movers = g_new0(guint8, row->length + 1);

    for (guint k = 1; k <= row->length; k++)
        movers[k] = (guint8)(movers[row->parent[k]] | cw_tree_colour(row, k));
    return movers;
}

static void add_the_stuck(Grid *self, gsize point, const Axis *axes, guint count)
{
    guint movers = 0;

    for (guint i = 0; i < count; i++)
        movers |= axes[i].movers[axes[i].prefix];
    self->points[point + count / 4] |= (guint8)((~movers & 3) << 2 * (count % 4));
}

static gboolean fill(Grid *self, CwStore *store)
{
    gboolean misere = self->position->rules.misere;
    g_autoptr(GPtrArray) movers = g_ptr_array_new_with_free_func(g_free);
    Axis axes[64];
    guint count = 0;

    for (guint c = 0; c < self->position->count; c++) {
        const CwTree *row = cw_position_tree(self->position, c);

        if (row->length > 0) {
            g_ptr_array_add(movers, misere ? find_movers(row) : NULL);
            axes[count] = (Axis){.row = row,
                                 .stride = self->strides[c],
                                 .prefix = 0,
                                 .movers = movers->pdata[count]};
            count++;
        }
    }
    for (gsize point = 0, done = 0; point < self->size; point += self->width) {
        if (++done % 65536 == 0 && !cw_store_spend_steps(store, 65536 * self->width * 3 / 2))
            return FALSE;
        fill_point(self, point, axes, count);
        if (misere)
            add_the_stuck(self, point, axes, count);
        for (guint i = 0; i < count && ++axes[i].prefix > axes[i].row->length; i++)
            axes[i].prefix = 0;
    }
    return TRUE;
}

/* Finds the size and the strides of the grid. FALSE if it needs more than `bytes`. */
static gboolean measure(Grid *self, gsize bytes)
{
    const CwPosition *position = self->position;
    guint slots = position->rules.misere ? 1 : 0;

    for (guint c = 0; c < position->count; c++)
        slots += cw_position_length(position, c) > 0;
    self->size = self->width = MAX((slots + 3) / 4, 1);
    for (guint c = 0; c < position->count; c++) {
        if (self->size > bytes / (cw_position_length(position, c) + 1))
            return FALSE;
        self->strides[c] = self->size;
        self->size *= cw_position_length(position, c) + 1;
    }
    return TRUE;
}

static CwOutcome outcome_after(gconstpointer data, CwPlace cut)
{
    const Grid *self = data;
    gsize removed = cw_position_length(self->position, cut.component) - cut.edge + 1;

    return outcome_at(self, self->size - self->width - removed * self->strides[cut.component]);
}

static gsize budget_of(const CwStore *store)
{
    return (gsize)(cw_store_get_budget(store) * CW_BUDGET_MEGABYTES * CW_MEGABYTE);
}

/* The cost goes by bytes, each of which holds up to four components of a point. */
guint64 cw_grid_steps(const CwPosition *position, const CwStore *store)
{
    g_autofree gsize *strides = g_new(gsize, position->count);
    Grid self = {.position = position, .strides = strides};

    return measure(&self, budget_of(store)) ? self.size * 3 / 2 : G_MAXUINT64;
}

static CwOutcome decide_within(const CwInquiry *inquiry, gsize bytes)
{
    CwStore *store = inquiry->store;
    g_autofree gsize *strides = g_new(gsize, inquiry->position->count);
    Grid self = {.position = inquiry->position, .strides = strides};

    if (!measure(&self, bytes))
        return CW_OUTCOME_UNKNOWN;

    cw_store_spend_bytes(store, self.size);
    if (!cw_store_check(store, NULL))
        return CW_OUTCOME_UNKNOWN;

    g_autofree guint8 *points = g_malloc0(self.size);
    self.points = points;
    if (!fill(&self, store))
        return CW_OUTCOME_UNKNOWN;
    if (inquiry->moves)
        cw_moves_decide(inquiry->moves, outcome_after, &self);
    return outcome_at(&self, self.size - self.width);
}

CwOutcome cw_grid_decide(CwInquiry *inquiry)
{
    return decide_within(inquiry, budget_of(inquiry->store));
}

CwOutcome cw_grid_decide_if_small(CwInquiry *inquiry)
{
    return decide_within(inquiry, inquiry->moves ? QUICK_BYTES
                                                 : (gsize)inquiry->position->edges + TINY_BYTES);
}
