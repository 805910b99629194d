#include "cw-move-values.h"

#include "cw-moves.h"
#include "cw-sum.h"
#include "cw-value.h"

/* What the budget is charged for each edge of a position that is cut and evaluated afresh. */
#define EDGE_STEPS 4U

struct CwMoveValues {
    const CwPosition *position;
    CwStore *parent;
    CwCache *cache;
    CwStore *store;     /* holds the latest value */
    CwSum *sum;         /* in that store, while the moves share it */
    gboolean can_share; /* FALSE once a new shared store has failed at its first move */
    guint waiting;      /* how many moves have not been asked for */
};

CwMoveValues *cw_move_values_new(const CwPosition *position, CwStore *store, CwCache *cache)
{
    g_return_val_if_fail(position && store, NULL);

    g_autoptr(CwMoves) moves = cw_moves_new(position);
    CwMoveValues values = {.position = position,
                           .parent = store,
                           .cache = cache,
                           .can_share = TRUE,
                           .waiting = moves->of[CW_LEFT]->len + moves->of[CW_RIGHT]->len};

    return g_memdup2(&values, sizeof values);
}

static void drop_store(CwMoveValues *self)
{
    g_clear_pointer(&self->sum, cw_sum_free);
    g_clear_pointer(&self->store, cw_store_unref);
}

void cw_move_values_free(CwMoveValues *self)
{
    drop_store(self);
    g_free(self);
}

/* Replaces the store by a new one, which may take 1/`shares` of the steps that are left. */
static void start_afresh(CwMoveValues *self, guint shares)
{
    drop_store(self);
    self->store = cw_store_new_scratch(self->parent);
    cw_store_limit_steps(self->store, cw_store_get_steps_left(self->store) / shares);
}

static CwGame *find_shared(CwMoveValues *self, CwPlace cut)
{
    gboolean is_first = self->sum == NULL;

    if (is_first) {
        start_afresh(self, 2);
        self->sum = cw_sum_new(self->position, self->store, self->cache);
    }

    CwGame *value = cw_sum_prepare(self->sum) ? cw_sum_after(self->sum, cut) : NULL;
    if (value && cw_store_check(self->store, NULL))
        return value;
    self->can_share = !is_first;
    drop_store(self);
    return NULL;
}

/* Evaluates the position after a cut in a store of its own, since the cut may take away what was
 * too hard for the shared store. The move gets only its share of the steps, so that a hard move
 * leaves enough for the easy ones. */
static CwGame *find_alone(CwMoveValues *self, CwPlace cut, GError **error)
{
    start_afresh(self, self->waiting + 1);
    if (!cw_store_spend_steps(self->store, EDGE_STEPS * self->position->edges)) {
        cw_store_check(self->store, error);
        return NULL;
    }

    g_autoptr(CwPosition) after = cw_position_cut(self->position, cut);
    return cw_position_value(after, self->store, self->cache, error);
}

CwGame *cw_move_values_get(CwMoveValues *self, CwPlace cut, GError **error)
{
    g_return_val_if_fail(self != NULL, NULL);

    CwGame *value = NULL;

    if (!cw_position_check_values(self->position, error))
        return NULL;
    self->waiting -= self->waiting > 0;
    while (!value && self->can_share)
        value = find_shared(self, cut);
    return value ? value : find_alone(self, cut, error);
}
