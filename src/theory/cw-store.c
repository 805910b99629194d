#include "cw-limits.h"
#include "cw-store-private.h"

#include <glib/gi18n.h>

#define MILLION 1000000U

/* A store may overrun the steps that it shares with others by this many. */
#define STEPS_PER_REPORT 10000U

static guint hash_number(gconstpointer key)
{
    mpq_srcptr x = key;
    mpz_srcptr top = mpq_numref(x);
    mp_limb_t ends = mpz_getlimbn(top, 0) * 31 + mpz_getlimbn(top, (mp_size_t)mpz_size(top) - 1);

    return (guint)(ends % 4294967291U) + cw_number_exponent(x) * 7919 + (mpq_sgn(x) < 0);
}

static void free_game(gpointer data)
{
    CwGame *game = data;

    if (cw_game_is_number(game))
        mpq_clear(game->value);
    g_free(game);
}

CwStore *cw_store_new(void)
{
    CwStore *self = g_atomic_rc_box_new0(CwStore);

    cw_store_set_budget(self, 1);
    self->comparisons = (CwOrderCache){.tiles = g_new0(CwOrderTile, 2), .bits = 1, .added = 0};
    self->games = g_ptr_array_new_with_free_func(free_game);
    self->cells = g_ptr_array_new_with_free_func(g_free);
    self->numbers = g_hash_table_new(hash_number, (GEqualFunc)mpq_equal);
    cw_game_integer(self, 0);
    return self;
}

static CwStore *root_of(CwStore *self)
{
    return self->parent ? self->parent : self;
}

static void refuse_steps(CwStore *self)
{
    if (!self->error)
        self->error =
            g_error_new(CW_ERROR, CW_ERROR_BUDGET,
                        _("The calculation needs more than the budget of %u million steps"),
                        (guint)(root_of(self)->budget * CW_BUDGET_MILLION_STEPS));
}

/* Adds a store's latest steps to the totals, and limits it to what they leave. */
static void report_steps(CwStore *self)
{
    CwStore *root = root_of(self);

    root->totals.steps += self->steps - self->reported;
    self->reported = self->steps;
    g_atomic_int_set(&root->totals.progress, (gint)(root->totals.steps / MILLION));
    cw_store_limit_steps(self, cw_store_get_steps_left(self));
}

guint64 cw_store_get_steps_left(const CwStore *self)
{
    const CwStore *root = self->parent ? self->parent : self;
    guint64 all = (guint64)(root->budget * CW_BUDGET_ATTEMPTS * CW_BUDGET_MILLION_STEPS * MILLION);

    return all - MIN(root->totals.steps + root->reserved, all);
}

void cw_store_renew_steps(CwStore *self)
{
    report_steps(self);
    root_of(self)->totals.steps = 0;
}

void cw_store_reserve_steps(CwStore *self, guint64 steps)
{
    root_of(self)->reserved = steps;
}

CwStore *cw_store_new_scratch(CwStore *parent)
{
    CwStore *self = cw_store_new();

    self->parent = cw_store_ref(root_of(parent));
    self->parent->totals.bytes += self->bytes;
    cw_store_set_budget(self, parent->budget);
    report_steps(self);
    if (cw_store_get_steps_left(self) == 0)
        refuse_steps(self);
    return self;
}

CwStore *cw_store_new_beside(CwStore *other)
{
    CwStore *self = cw_store_new();

    self->leader = cw_store_ref(root_of(other)->leader ? root_of(other)->leader : root_of(other));
    cw_store_set_budget(self, other->budget);
    return self;
}

CwStore *cw_store_ref(CwStore *self)
{
    return g_atomic_rc_box_acquire(self);
}

static void clear_store(gpointer data)
{
    CwStore *self = data;

    report_steps(self);
    root_of(self)->totals.bytes -= self->bytes;
    g_datalist_clear(&self->datalist);
    g_clear_pointer(&self->parent, cw_store_unref);
    g_clear_pointer(&self->leader, cw_store_unref);
    g_clear_error(&self->error);
    g_hash_table_unref(self->numbers);
    g_ptr_array_unref(self->games);
    g_ptr_array_unref(self->cells);
    cw_pair_map_clear(&self->nimbers);
    cw_pair_map_clear(&self->lists);
    cw_pair_map_clear(&self->forms);
    g_free(self->comparisons.tiles);
    cw_pair_map_clear(&self->sums);
}

void cw_store_unref(CwStore *self)
{
    g_atomic_rc_box_release_full(self, clear_store);
}

void cw_store_set_budget(CwStore *self, double factor)
{
    g_return_if_fail(factor > 0);

    self->budget = factor;
    self->last_step = MAX((guint64)(factor * CW_BUDGET_MILLION_STEPS * MILLION), self->steps);
}

void cw_store_limit_steps(CwStore *self, guint64 steps)
{
    /* The hottest loops count their steps without a check, and so may be past the last already. */
    if (self->last_step > self->steps && steps < self->last_step - self->steps)
        self->last_step = self->steps + steps;
}

guint cw_store_get_progress(const CwStore *self)
{
    return (guint)g_atomic_int_get(&(self->parent ? self->parent : self)->totals.progress);
}

double cw_store_get_budget(const CwStore *self)
{
    return self->budget;
}

void cw_store_watch_memory(CwStore *self, gsize bytes, void (*callback)(gpointer data),
                           gpointer data)
{
    g_return_if_fail(self && !self->parent);

    self->totals.watched_bytes = bytes;
    self->totals.watcher = callback;
    self->totals.watcher_data = data;
}

gpointer cw_store_get_data(CwStore *self, const char *key, gpointer (*make)(void),
                           GDestroyNotify destroy)
{
    gpointer data = g_datalist_get_data(&self->datalist, key);

    if (!data) {
        data = make();
        g_datalist_set_data_full(&self->datalist, key, data, destroy);
    }
    return data;
}

void cw_store_cancel(CwStore *self)
{
    g_atomic_int_set(&self->cancelled, TRUE);
}

gboolean cw_store_check(CwStore *self, GError **error)
{
    const CwStore *root = root_of(self);

    if (!self->error && g_atomic_int_get(&(root->leader ? root->leader : root)->cancelled))
        self->error =
            g_error_new_literal(CW_ERROR, CW_ERROR_CANCELLED, _("The calculation was cancelled"));
    if (self->error && error)
        g_propagate_error(error, g_error_copy(self->error));
    return self->error == NULL;
}

void cw_store_refuse(CwStore *self, const char *format, ...)
{
    va_list arguments;

    if (self->error)
        return;
    va_start(arguments, format);
    self->error = g_error_new_valist(CW_ERROR, CW_ERROR_LIMIT, format, arguments);
    va_end(arguments);
}

void cw_store_refuse_number(CwStore *self)
{
    cw_store_refuse(self,
                    _("The result is too large to hold: a number may have up to %u binary digits"),
                    CW_MAX_NUMBER_BITS);
}

static gboolean is_over_budget(const CwStore *store, gsize bytes)
{
    return (double)bytes > store->budget * CW_BUDGET_MEGABYTES * CW_MEGABYTE;
}

void cw_store_spend_bytes(CwStore *self, gsize bytes)
{
    CwStore *root = root_of(self);

    self->bytes += bytes;
    root->totals.bytes += bytes;
    if (!self->error &&
        (is_over_budget(self, self->bytes) || is_over_budget(root, root->totals.bytes)))
        self->error = g_error_new(CW_ERROR, CW_ERROR_BUDGET,
                                  _("The calculation needs more than the memory budget of %u MB"),
                                  (guint)(root->budget * CW_BUDGET_MEGABYTES));
    if (root->totals.watcher && root->totals.bytes > root->totals.watched_bytes) {
        void (*watcher)(gpointer data) = root->totals.watcher;

        root->totals.watcher = NULL;
        watcher(root->totals.watcher_data);
    }
}

gboolean cw_store_spend_steps(CwStore *self, guint steps)
{
    /* Work that is refused is not done, so it must not count against the other attempts. */
    if (self->error || self->steps + steps > self->last_step) {
        refuse_steps(self);
        return FALSE;
    }
    self->steps += steps;
    if (self->steps - self->reported >= STEPS_PER_REPORT)
        report_steps(self);
    return cw_store_check(self, NULL);
}

guint64 cw_store_get_steps(const CwStore *self)
{
    return self->steps;
}

gboolean cw_store_enter(CwStore *self)
{
    if (!self->error && self->depth >= CW_MAX_RECURSION)
        cw_store_refuse(self, _("The games are nested more deeply than the limit of %u levels"),
                        CW_MAX_RECURSION);
    if (!cw_store_spend_steps(self, 1))
        return FALSE;
    self->depth++;
    return TRUE;
}

void cw_store_leave(CwStore *self)
{
    self->depth--;
}
