/* Every family is walked depth first, one domino at a time, so that a position shares the work on
 * its prefixes. All workers walk the first few levels, and each claims subtrees below them. */
#include "cw-census.h"

#include "cw-fingerprint.h"
#include "cw-limits.h"
#include "cw-measures.h"
#include "cw-position.h"
#include <glib/gi18n.h>

/* More threads than this gain little, and each reserves address space. */
#define MAX_WORKERS 64U
#define SUBTREES 500

typedef struct {
    const CwCensusPlan *plan;
    guint size, split;
    gboolean listing;
    CwFingerprint wanted;
    CwFingerprint nimbers[CW_MAX_CENSUS_SIZE + 1];
    gint next_subtree, done, listed; /* atomic */
    GAsyncQueue *finished;
} Shared;

typedef struct {
    Shared *shared;
    gint subtree, claimed;
    CwTable *table;
    CwDomino dominoes[CW_MAX_CENSUS_SIZE + 1];
    guint parents[CW_MAX_CENSUS_SIZE + 1];
    CwFingerprint prints[CW_MAX_CENSUS_SIZE + 1];
    guint64 outcomes[CW_OUTCOME_UNKNOWN];
    guint unreported, compact_at;
    GArray *values;
    GPtrArray *matches;
} Worker;

/* How many rows of `length` dominoes start a position of `size`; saturates. */
static guint64 count_rows(const CwCensusPlan *plan, guint size, guint length)
{
    guint64 colours = (guint64)__builtin_popcount(plan->colours);
    guint64 count = 1;

    for (guint64 k = 1; k <= length && count <= G_MAXUINT32; k++)
        switch (plan->family) {
        case CW_CENSUS_TREES: /* the Catalan numbers */
            count = count * colours * (4 * k - 2) / (k + 1);
            break;
        case CW_CENSUS_STRINGS:
            count *= colours;
            break;
        case CW_CENSUS_STIRLING:
            count *= size - k + 1;
            break;
        case CW_CENSUS_HETYEI:
            count *= k * k;
            break;
        }
    return count;
}

static void record(Worker *self)
{
    Shared *shared = self->shared;
    const CwCensusPlan *plan = shared->plan;
    CwFingerprint print = self->prints[shared->size];

    if (plan->family == CW_CENSUS_HETYEI) {
        g_autoptr(CwRow) row = cw_row_new(self->dominoes + 1, shared->size);
        guint value = cw_hetyei_value(row, plan->rule, NULL);

        print = shared->nimbers[value];
        self->outcomes[value ? CW_OUTCOME_N : CW_OUTCOME_P]++;
    } else {
        self->outcomes[cw_table_compare(self->table, shared->size, 0)]++;
    }
    g_array_append_val(self->values, print);
    if (self->values->len > self->compact_at) {
        cw_fingerprints_compact(self->values);
        self->compact_at = MAX(4 * self->values->len, 256);
    }
    if (shared->listing && cw_fingerprint_compare(&print, &shared->wanted) == 0 &&
        (guint)g_atomic_int_add(&shared->listed, 1) < CW_MAX_CENSUS_LISTED) {
        g_autoptr(CwRow) row = cw_row_new(self->dominoes + 1, shared->size);

        g_ptr_array_add(self->matches,
                        plan->family == CW_CENSUS_TREES ? cw_row_normalize(row) : cw_row_ref(row));
    }
    if (++self->unreported % 4096 == 0)
        g_atomic_int_add(&shared->done, 4096);
}

static void walk(Worker *self, guint length);

static void try_domino(Worker *self, guint k, CwDomino domino)
{
    guint parent = k - 1;

    self->dominoes[k] = domino;
    if (self->shared->plan->family == CW_CENSUS_HETYEI) {
        walk(self, k);
        return;
    }
    while (cw_domino_level(self->dominoes[parent]) > cw_domino_level(domino))
        parent = self->parents[parent];
    self->parents[k] = parent;
    cw_table_push(self->table, parent, cw_domino_colour(domino));
    self->prints[k] = cw_fingerprint_prefix(self->table, k, self->prints);
    walk(self, k);
    cw_table_pop(self->table);
}

static void try_colours(Worker *self, guint k, guint32 level)
{
    for (CwColour colour = CW_BLUE; colour <= CW_GREEN; colour++)
        if (self->shared->plan->colours & 1U << colour)
            try_domino(self, k, cw_domino_at_level(level, colour));
}

/* Edge k gets a level that falls with k but rises with its depth, which stands it on any vertex of
 * the trunk so far. */
static void try_vertices(Worker *self, guint k)
{
    for (guint vertex = k - 1;; vertex = self->parents[vertex]) {
        guint32 depth = cw_domino_level(self->dominoes[vertex]) / (CW_MAX_CENSUS_SIZE + 1);

        try_colours(self, k, (depth + 2) * (CW_MAX_CENSUS_SIZE + 1) - k);
        if (vertex == 0)
            break;
    }
}

static void try_unused_spots(Worker *self, guint k)
{
    guint64 used = 0;

    for (guint i = 1; i < k; i++)
        used |= (guint64)1 << self->dominoes[i].left;
    for (guint32 spot = 1; spot <= self->shared->size; spot++)
        if (!(used >> spot & 1))
            try_domino(self, k, (CwDomino){spot, spot});
}

/* Recurses as deep as the size, which is at most CW_MAX_CENSUS_SIZE. */
static void walk(Worker *self, guint length)
{
    Shared *shared = self->shared;
    guint k = length + 1;

    if (length == shared->split) {
        if (self->claimed < self->subtree)
            self->claimed = g_atomic_int_add(&shared->next_subtree, 1);
        if (self->claimed != self->subtree++)
            return;
    }
    if (length == shared->size)
        record(self);
    else if (shared->plan->family == CW_CENSUS_TREES)
        try_vertices(self, k);
    else if (shared->plan->family == CW_CENSUS_STRINGS)
        try_colours(self, k, 1);
    else if (shared->plan->family == CW_CENSUS_STIRLING)
        try_unused_spots(self, k);
    else
        for (guint32 i = 0; i < k * k; i++)
            try_domino(self, k, (CwDomino){i / k + 1, i % k + 1});
}

static void work(gpointer data, G_GNUC_UNUSED gpointer unused)
{
    Worker *self = data;

    walk(self, 0);
    cw_fingerprints_compact(self->values);
    g_async_queue_push(self->shared->finished, self);
}

static void collect(CwCensus *census, GArray *values, Worker *worker)
{
    for (CwOutcome outcome = 0; outcome < CW_OUTCOME_UNKNOWN; outcome++) {
        census->outcomes[outcome] += worker->outcomes[outcome];
        census->positions += worker->outcomes[outcome];
    }
    g_array_append_vals(values, worker->values->data, worker->values->len);
    g_array_unref(worker->values);
    g_ptr_array_extend_and_steal(census->matches, worker->matches);
    cw_table_unref(worker->table);
    g_free(worker);
}

static void run_size(CwCensus *census, GArray *values, Shared *shared, guint64 total)
{
    guint workers = MIN(g_get_num_processors(), MAX_WORKERS);
    GThreadPool *pool = g_thread_pool_new(work, NULL, (gint)workers, FALSE, NULL);

    shared->next_subtree = 0;
    shared->split = 0;
    while (shared->split < shared->size &&
           count_rows(shared->plan, shared->size, shared->split) < SUBTREES)
        shared->split++;
    for (guint i = 0; i < workers; i++) {
        Worker *worker = g_new(Worker, 1);

        *worker = (Worker){.shared = shared,
                           .claimed = -1,
                           .table = cw_table_new(),
                           .values = g_array_new(FALSE, FALSE, sizeof(CwFingerprint)),
                           .matches = cw_rows_new()};
        g_thread_pool_push(pool, worker, NULL);
    }
    while (workers > 0) {
        Worker *worker = g_async_queue_timeout_pop(shared->finished, G_USEC_PER_SEC / 5);

        if (worker) {
            collect(census, values, worker);
            workers--;
        } else if (shared->plan->progress) {
            shared->plan->progress((guint64)g_atomic_int_get(&shared->done), total);
        }
    }
    g_thread_pool_free(pool, FALSE, TRUE);
}

static int compare_rows(gconstpointer a, gconstpointer b)
{
    const CwRow *x = *(CwRow *const *)a;
    const CwRow *y = *(CwRow *const *)b;
    int order = (int)x->length - (int)y->length;

    for (guint k = 1; order == 0 && k <= x->length; k++) {
        order = (int)x->dominoes[k].left - (int)y->dominoes[k].left;
        if (order == 0)
            order = (int)x->dominoes[k].right - (int)y->dominoes[k].right;
    }
    return order;
}

static gboolean count_positions(const CwCensusPlan *plan, guint64 *total, GError **error)
{
    guint limit =
        plan->family == CW_CENSUS_STRINGS ? CW_MAX_CENSUS_STRINGS : CW_MAX_CENSUS_POSITIONS;

    if (plan->size > CW_MAX_CENSUS_SIZE) {
        g_set_error(error, CW_ERROR, CW_ERROR_LIMIT,
                    _("The size is past the limit of %u for a census"), CW_MAX_CENSUS_SIZE);
        return FALSE;
    }
    for (guint size = plan->up_to ? 0 : plan->size; size <= plan->size; size++)
        *total += count_rows(plan, size, size);
    if (*total > limit)
        g_set_error(error, CW_ERROR, CW_ERROR_LIMIT,
                    _("This census is past the limit of %u positions; choose a smaller size"),
                    limit);
    return *total <= limit;
}

CwCensus *cw_census_run(const CwCensusPlan *plan, GError **error)
{
    guint64 total = 0;

    if (!count_positions(plan, &total, error))
        return NULL;

    g_autoptr(CwCensus) self = g_new0(CwCensus, 1);
    g_autoptr(GArray) values = g_array_new(FALSE, FALSE, sizeof(CwFingerprint));
    g_autoptr(GAsyncQueue) finished = g_async_queue_new();
    g_autoptr(CwStore) store = cw_store_new();
    Shared shared = {.plan = plan, .finished = finished};

    self->matches = cw_rows_new();
    for (guint n = 0; n <= plan->size; n++)
        shared.nimbers[n] = cw_fingerprint_game(cw_game_nimber(cw_game_zero(store), n));
    /* No position is born later than it has edges. */
    shared.listing = plan->wanted && cw_game_birthday(plan->wanted) <= plan->size;
    if (shared.listing)
        shared.wanted = cw_fingerprint_game(plan->wanted);
    for (shared.size = plan->up_to ? 0 : plan->size; shared.size <= plan->size; shared.size++)
        run_size(self, values, &shared, total);
    if ((guint)shared.listed > CW_MAX_CENSUS_LISTED) {
        g_set_error(error, CW_ERROR, CW_ERROR_LIMIT,
                    _("More positions have that value than the limit of %u for a list"),
                    CW_MAX_CENSUS_LISTED);
        return NULL;
    }
    cw_fingerprints_compact(values);
    self->values = values->len;
    g_ptr_array_sort(self->matches, compare_rows);
    return g_steal_pointer(&self);
}

void cw_census_free(CwCensus *self)
{
    g_ptr_array_unref(self->matches);
    g_free(self);
}
