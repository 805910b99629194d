/* Every family is walked depth first, one edge at a time. All workers walk the first few levels,
 * and each claims subtrees below them. */
#include "cw-census.h"

#include "cw-measures.h"
#include "cw-ranking.h"
#include "cw-thread.h"
#include "cw-value.h"
#include <glib/gi18n.h>
#include <string.h>

#define SUBTREES 500
/* A worker reports its progress after so many positions. */
#define REPORTED 256

typedef struct {
    const CwCensusPlan *plan;
    guint size, split;
    gboolean listing;
    CwFingerprint wanted;
    CwFingerprint nimbers[CW_MAX_CENSUS_SIZE + 1];
    gint next_subtree, done, listed; /* atomic */
    gpointer error;                  /* atomic: the first GError of any worker */
    GAsyncQueue *finished;
    GHashTable *occurrences; /* of the workers that have finished */
} Shared;

typedef struct {
    Shared *shared;
    gint subtree, claimed;
    CwWalk walk;
    CwDomino dominoes[CW_MAX_CENSUS_SIZE + 1]; /* in the families of rows */
    guint64 outcomes[CW_OUTCOME_UNKNOWN];
    guint positions, compact_at;
    GArray *values;
    GPtrArray *matches;
    GHashTable *occurrences;
    gpointer tester;     /* NULL without a condition */
    CwCensusGap gaps[2]; /* undecided, and undefined */
    CwThread *thread;
} Worker;

const char *const cw_census_families[] = {"trees", "strings", "stirling", "hetyei", NULL};

guint cw_census_read_colours(const char *letters)
{
    static const char LETTERS[] = "BRG";
    guint colours = 0;

    for (; *letters; letters++) {
        const char *letter = strchr(LETTERS, g_ascii_toupper(*letters));

        if (!letter)
            return 0;
        colours |= 1U << (CW_BLUE + (letter - LETTERS));
    }
    return colours;
}

/* How many rows of `length` dominoes start a position of `size`; saturates. */
static guint64 count_rows(const CwCensusPlan *plan, guint size, guint length)
{
    CwTreeKind kind = {.colours = plan->colours, .has_branches = plan->family == CW_CENSUS_TREES};
    guint64 count = 1;

    if (cw_census_has_trees(plan->family))
        return cw_trees_count(kind, length);
    for (guint64 k = 1; k <= length && count <= G_MAXUINT32; k++)
        count *= plan->family == CW_CENSUS_STIRLING ? size - k + 1 : k * k;
    return count;
}

static CwTree *tree_of(const Worker *self)
{
    return cw_census_has_trees(self->shared->plan->family)
               ? cw_walk_tree(&self->walk)
               : cw_tree_new(self->dominoes + 1, self->shared->size);
}

/* Takes `error`, and ends the work of all workers with the first. */
static void stop(Shared *shared, GError *error)
{
    if (!g_atomic_pointer_compare_and_exchange(&shared->error, NULL, error))
        g_error_free(error);
}

static CwOutcome evaluate_by_the_rules(Worker *self, CwFingerprint *print)
{
    CwRules rules = self->shared->plan->rules;
    g_autoptr(CwPosition) position =
        cw_position_new_take(rules, cw_tree_as_component(tree_of(self)));
    g_autoptr(CwStore) store = cw_store_new_beside(self->shared->plan->store);
    g_autoptr(GError) error = NULL;

    CwGame *value = rules.misere ? NULL : cw_position_value(position, store, NULL, &error);
    CwOutcome outcome =
        rules.misere ? cw_position_outcome(position, store, NULL, &error) : CW_OUTCOME_P;

    if (value) {
        *print = cw_fingerprint_game(value);
        outcome = cw_game_compare(value, cw_game_zero(store));
    }
    if (!error)
        return outcome;
    stop(self->shared, g_steal_pointer(&error));
    return CW_OUTCOME_P;
}

static CwOutcome evaluate(Worker *self, CwFingerprint *print)
{
    const Shared *shared = self->shared;

    if (!cw_rules_equal(shared->plan->rules, CW_USUAL_RULES))
        return evaluate_by_the_rules(self, print);
    if (shared->plan->family == CW_CENSUS_HETYEI) {
        g_autoptr(CwTree) row = tree_of(self);
        guint value = cw_hetyei_value(row, shared->plan->rule, NULL);

        *print = shared->nimbers[value];
        return value ? CW_OUTCOME_N : CW_OUTCOME_P;
    }
    *print = self->walk.prints[shared->size];
    return cw_prefix_table_compare(self->walk.table, shared->size, 0);
}

static void list(Worker *self, GPtrArray *trees)
{
    if ((guint)g_atomic_int_add(&self->shared->listed, 1) < CW_MAX_CENSUS_LISTED)
        g_ptr_array_add(trees, tree_of(self));
}

/* Whether positions of this size count, or are only candidates for the smallest of their value. */
static gboolean is_counted(const Shared *shared)
{
    return !shared->plan->lists_values || shared->plan->up_to || shared->size == shared->plan->size;
}

static gboolean check_values(GHashTable *occurrences, GError **error)
{
    return g_hash_table_size(occurrences) <= CW_MAX_CENSUS_LISTED ||
           cw_fail(error, CW_ERROR_LIMIT, _("More values occur than the limit of %u for a list"),
                   CW_MAX_CENSUS_LISTED);
}

static void list_value(Worker *self, CwFingerprint print)
{
    GError *error = NULL;

    cw_occurrences_add(self->occurrences, (CwOccurrence){.print = print,
                                                         .count = (guint)is_counted(self->shared),
                                                         .smallest = tree_of(self)});
    if (!check_values(self->occurrences, &error))
        stop(self->shared, error);
}

static void count_value(Worker *self)
{
    CwFingerprint print = {.high = 0, .low = 0};
    CwOutcome outcome = evaluate(self, &print);

    if (self->shared->plan->lists_values)
        list_value(self, print);
    if (!is_counted(self->shared))
        return;
    self->outcomes[outcome]++;
    g_array_append_val(self->values, print);
    if (self->values->len > self->compact_at) {
        cw_fingerprints_compact(self->values);
        self->compact_at = MAX(4 * self->values->len, 256);
    }
    if (self->shared->listing && cw_fingerprint_compare(&print, &self->shared->wanted) == 0)
        list(self, self->matches);
}

static CwTestResult test(Worker *self, GError **error)
{
    const CwCensusPlan *plan = self->shared->plan;
    gboolean is_hetyei = plan->family == CW_CENSUS_HETYEI;
    CwSpecimen specimen = {.print = self->walk.prints[self->walk.length], .walk = &self->walk};

    if (!is_hetyei && !plan->condition->needs_position &&
        cw_rules_equal(plan->rules, CW_USUAL_RULES))
        return plan->condition->test(self->tester, &specimen, error);

    g_autoptr(CwPosition) position =
        cw_position_new_take(plan->rules, cw_tree_as_component(tree_of(self)));
    guint nimber = is_hetyei ? cw_hetyei_value(cw_position_row(position, 0), plan->rule, NULL) : 0;

    specimen = is_hetyei ? (CwSpecimen){.print = self->shared->nimbers[nimber], .nimber = nimber}
                         : (CwSpecimen){.position = position};
    return plan->condition->test(self->tester, &specimen, error);
}

static void test_condition(Worker *self)
{
    GError *error = NULL;
    CwTestResult result = test(self, &error);
    CwCensusGap *gap = &self->gaps[result == CW_TEST_UNDEFINED];

    if (result == CW_TEST_HOLDS)
        list(self, self->matches);
    if (result < CW_TEST_UNDECIDED)
        return;
    if (gap->count++ == 0 || result == CW_TEST_UNDECIDED)
        list(self, gap->trees);
    if (error && error->code == CW_ERROR_CANCELLED)
        stop(self->shared, error);
    else if (!gap->reason)
        gap->reason = error;
    else
        g_clear_error(&error);
}

static void record(Worker *self)
{
    (self->tester ? test_condition : count_value)(self);
    if (++self->positions % REPORTED == 0)
        g_atomic_int_add(&self->shared->done, REPORTED);
}

static void walk(Worker *self, guint length);

static gboolean try_edge(gpointer worker)
{
    walk(worker, ((Worker *)worker)->walk.length);
    return FALSE;
}

static void try_spot(Worker *self, guint k, guint32 spot)
{
    guint parent = k - 1;

    self->dominoes[k] = (CwDomino){spot, spot};
    while (self->dominoes[parent].left > spot)
        parent = self->walk.parents[parent];
    cw_walk_push(&self->walk, parent, CW_GREEN);
    walk(self, k);
    cw_walk_pop(&self->walk);
}

static void try_unused_spots(Worker *self, guint k)
{
    guint64 used = 0;

    for (guint i = 1; i < k; i++)
        used |= (guint64)1 << self->dominoes[i].left;
    for (guint32 spot = 1; spot <= self->shared->size; spot++)
        if (!(used >> spot & 1))
            try_spot(self, k, spot);
}

/* Recurses as deep as the size, which is at most CW_MAX_CENSUS_SIZE. */
static void walk(Worker *self, guint length)
{
    Shared *shared = self->shared;
    guint k = length + 1;

    if (g_atomic_pointer_get(&shared->error))
        return;
    if (length == shared->split) {
        if (self->claimed < self->subtree)
            self->claimed = g_atomic_int_add(&shared->next_subtree, 1);
        if (self->claimed != self->subtree++)
            return;
    }
    if (length == shared->size)
        record(self);
    else if (cw_census_has_trees(shared->plan->family))
        cw_walk_extend(&self->walk, shared->plan->colours, shared->plan->family == CW_CENSUS_TREES,
                       try_edge, self);
    else if (shared->plan->family == CW_CENSUS_STIRLING)
        try_unused_spots(self, k);
    else
        for (guint32 i = 0; i < k * k; i++) {
            self->dominoes[k] = (CwDomino){i / k + 1, i % k + 1};
            walk(self, k);
        }
}

static gpointer work(gpointer data)
{
    Worker *self = data;

    walk(self, 0);
    cw_fingerprints_compact(self->values);
    g_async_queue_push(self->shared->finished, self);
    return NULL;
}

static void collect(CwCensus *census, GArray *values, Worker *worker)
{
    cw_thread_join(worker->thread);
    for (CwOutcome outcome = 0; outcome < CW_OUTCOME_UNKNOWN; outcome++)
        census->outcomes[outcome] += worker->outcomes[outcome];
    census->positions += is_counted(worker->shared) ? worker->positions : 0;
    cw_occurrences_merge(worker->shared->occurrences, worker->occurrences);
    g_hash_table_unref(worker->occurrences);
    for (guint i = 0; i < 2; i++) {
        CwCensusGap *gap = i ? &census->undefined : &census->undecided;

        gap->count += worker->gaps[i].count;
        g_ptr_array_extend_and_steal(gap->trees, worker->gaps[i].trees);
        gap->reason = gap->reason ? gap->reason : g_steal_pointer(&worker->gaps[i].reason);
        g_clear_error(&worker->gaps[i].reason);
    }
    if (worker->tester)
        worker->shared->plan->condition->free_tester(worker->tester);
    g_array_append_vals(values, worker->values->data, worker->values->len);
    g_array_unref(worker->values);
    g_ptr_array_extend_and_steal(census->matches, worker->matches);
    cw_walk_clear(&worker->walk);
    g_free(worker);
}

/* What the caller's thread does a few times a second while the workers are busy. */
static void look_in(Shared *shared, guint64 total)
{
    GError *error = NULL;

    if (!cw_store_check(shared->plan->store, &error))
        stop(shared, error);
    if (shared->plan->progress)
        shared->plan->progress((guint64)g_atomic_int_get(&shared->done), total, shared->plan->data);
}

static void run_size(CwCensus *census, GArray *values, Shared *shared, guint64 total)
{
    const CwCondition *condition = shared->plan->condition;
    guint workers = cw_thread_count();

    shared->next_subtree = 0;
    shared->split = 0;
    while (shared->split < shared->size &&
           count_rows(shared->plan, shared->size, shared->split) < SUBTREES)
        shared->split++;
    for (guint i = 0; i < workers; i++) {
        Worker *worker = g_new(Worker, 1);

        *worker = (Worker){.shared = shared,
                           .claimed = -1,
                           .values = g_array_new(FALSE, FALSE, sizeof(CwFingerprint)),
                           .matches = cw_components_new(),
                           .occurrences = cw_occurrences_new(),
                           .tester = condition ? condition->new_tester(condition->data) : NULL,
                           .gaps = {{.count = 0, .trees = cw_components_new()},
                                    {.count = 0, .trees = cw_components_new()}}};
        cw_walk_init(&worker->walk);
        worker->thread = cw_thread_new(work, worker);
    }
    while (workers > 0) {
        Worker *worker = g_async_queue_timeout_pop(shared->finished, G_USEC_PER_SEC / 5);

        if (worker) {
            collect(census, values, worker);
            workers--;
        } else {
            look_in(shared, total);
        }
    }
}

static guint first_size(const CwCensusPlan *plan)
{
    return plan->up_to || plan->stops_at_first || plan->lists_values ? 0 : plan->size;
}

static gboolean count_positions(const CwCensusPlan *plan, guint64 *total, GError **error)
{
    guint limit =
        plan->family == CW_CENSUS_STRINGS ? CW_MAX_CENSUS_STRINGS : CW_MAX_CENSUS_POSITIONS;

    if (!cw_rules_equal(plan->rules, CW_USUAL_RULES) ||
        (plan->condition && plan->condition->needs_position))
        limit = CW_MAX_CENSUS_OTHERS;
    if (plan->size > CW_MAX_CENSUS_SIZE)
        return cw_fail(error, CW_ERROR_LIMIT, _("The size is past the limit of %u for a census"),
                       CW_MAX_CENSUS_SIZE);
    for (guint size = first_size(plan); size <= plan->size; size++)
        *total += count_rows(plan, size, size);
    return *total <= limit ||
           cw_fail(error, CW_ERROR_LIMIT,
                   _("This census is past the limit of %u positions; choose a smaller size"),
                   limit);
}

static CwCensus *run(const CwCensusPlan *plan, GError **error)
{
    g_return_val_if_fail(plan->rules.set && cw_census_has_rules(plan->family, plan->rules), NULL);

    guint64 total = 0;

    if (!count_positions(plan, &total, error))
        return NULL;

    g_autoptr(CwCensus) self = g_new0(CwCensus, 1);
    g_autoptr(GArray) values = g_array_new(FALSE, FALSE, sizeof(CwFingerprint));
    g_autoptr(GAsyncQueue) finished = g_async_queue_new();
    g_autoptr(CwStore) store = cw_store_new();
    g_autoptr(GHashTable) occurrences = cw_occurrences_new();
    Shared shared = {.plan = plan, .finished = finished, .occurrences = occurrences};

    self->matches = cw_components_new();
    self->undecided.trees = cw_components_new();
    self->undefined.trees = cw_components_new();
    for (guint n = 0; n <= plan->size; n++)
        shared.nimbers[n] = cw_fingerprint_game(cw_game_nimber(cw_game_zero(store), n));
    /* The birthday of a position is at most its number of edges. */
    shared.listing = plan->wanted && cw_game_birthday(plan->wanted) <= plan->size;
    if (shared.listing)
        shared.wanted = cw_fingerprint_game(plan->wanted);
    for (shared.size = first_size(plan);
         shared.size <= plan->size && !(plan->stops_at_first && self->matches->len > 0);
         shared.size++)
        run_size(self, values, &shared, total);
    if (shared.error) {
        g_propagate_error(error, shared.error);
        return NULL;
    }
    if ((guint)shared.listed > CW_MAX_CENSUS_LISTED) {
        cw_fail(error, CW_ERROR_LIMIT, _("More positions match than the limit of %u for a list"),
                CW_MAX_CENSUS_LISTED);
        return NULL;
    }
    if (!check_values(occurrences, error))
        return NULL;
    self->occurrences = cw_occurrences_list(occurrences);
    cw_fingerprints_compact(values);
    self->values = plan->rules.misere ? 0 : values->len;
    g_ptr_array_sort(self->matches, cw_rows_compare);
    g_ptr_array_sort(self->undecided.trees, cw_rows_compare);
    g_ptr_array_sort(self->undefined.trees, cw_rows_compare);
    if (plan->stops_at_first)
        g_ptr_array_set_size(self->matches, (gint)MIN(self->matches->len, 1));
    return g_steal_pointer(&self);
}

CwCensus *cw_census_run(const CwCensusPlan *plan, GError **error)
{
    g_autoptr(CwStore) usual = cw_store_new();
    CwCensusPlan own = *plan;

    own.store = plan->store ? plan->store : usual;
    return run(&own, error);
}

void cw_census_free(CwCensus *self)
{
    g_ptr_array_unref(self->matches);
    g_clear_pointer(&self->occurrences, g_ptr_array_unref);
    g_ptr_array_unref(self->undecided.trees);
    g_ptr_array_unref(self->undefined.trees);
    g_clear_error(&self->undecided.reason);
    g_clear_error(&self->undefined.reason);
    g_free(self);
}
