#include "cw-analyst.h"

#include "cw-job.h"
#include "cw-limits.h"
#include "cw-scanner.h"
#include "cw-value.h"
#include "cw-words.h"
#include "cw-write-value.h"

/* In microseconds */
#define QUICK_COST 1500
#define FRAME_BUDGET 3000

/* For what is found on the main thread while a search runs. */
#define BOUNDING_STEPS 1000000U

/* Of the queries of which there can be many, so many may fail with the whole budget. The rest get
 * a small share of it, or a hard position would spend the budget again on each of its labels. */
#define MAX_OVERRUNS 2
#define SMALL_SHARE 0.01

#define MAX_WAITING 96
#define MAX_ANSWERS 4000

/* Queries about the whole sum wait in one lane and those about parts in another, so a hard sum
 * holds up no label. The computer's move goes with the parts, since it is often much quicker than
 * the value. A glance has a lane of its own, and a small share of the budget. */
typedef struct {
    CwAnalyst *analyst;
    GQueue waiting;
    CwQuery current;
    CwJob *job;
} Lane;

struct CwAnalyst {
    CwPosition *position;
    CwCache *cache;
    CwSymbols *symbols;
    GHashTable *answers; /* CwQuery → CwAnswer, or NULL while it is being found */
    Lane lanes[CW_N_LANES];
    CwAnswer *stopped;
    guint budget;
    guint overruns; /* the queries among many that have failed for that budget */
    gint64 spent;
    guint idle;
    void (*answered)(gpointer data);
    gpointer data;
};

typedef struct {
    CwQuery query;
    CwPosition *position;
    CwCache *cache;
    CwSymbols *symbols;
} Request;

static guint hash_query(gconstpointer key)
{
    guint hash = 0;

    for (gsize i = 0; i < sizeof(CwQuery); i++)
        hash = hash * 31 + ((const guint8 *)key)[i];
    return hash;
}

static gboolean equal_queries(gconstpointer a, gconstpointer b)
{
    return memcmp(a, b, sizeof(CwQuery)) == 0;
}

static void free_answer(gpointer answer)
{
    if (answer)
        cw_answer_free(answer);
}

static void free_request(gpointer data)
{
    Request *request = data;

    cw_position_unref(request->position);
    cw_cache_unref(request->cache);
    cw_symbols_unref(request->symbols);
    g_free(request);
}

static gpointer run_request(gpointer data, CwStore *store, G_GNUC_UNUSED GError **error)
{
    Request *request = data;

    return cw_answer_new(&request->query, request->position, store, request->cache,
                         request->symbols);
}

static void remember(CwAnalyst *self, const CwQuery *query, CwAnswer *answer)
{
    g_hash_table_insert(self->answers, g_memdup2(query, sizeof *query), answer);
}

/* A sum whose value is past the budget would spend it again on each form of that value. */
static CwAnswer *foregone_failure(const CwAnalyst *self, const CwQuery *query)
{
    const CwAnswer *total = g_hash_table_lookup(self->answers, &(CwQuery){.kind = CW_ASK_TOTAL});

    return cw_query_traits(query->kind)->needs_total && total && total->error
               ? cw_answer_new_failed(total->error)
               : NULL;
}

static void take_answer(gpointer owner, gpointer answer, const GError *error);

static void advance(Lane *lane)
{
    static const CwJobKind KIND = {.run = run_request,
                                   .done = take_answer,
                                   .free_input = free_request,
                                   .free_result = free_answer};
    CwAnalyst *self = lane->analyst;

    while (!lane->job && lane->waiting.length > 0) {
        g_autofree CwQuery *query = g_queue_pop_head(&lane->waiting);
        CwAnswer *failure = foregone_failure(self, query);

        if (failure) {
            remember(self, query, failure);
            continue;
        }
        Request request = {.query = *query,
                           .position = cw_position_ref(self->position),
                           .cache = cw_cache_ref(self->cache),
                           .symbols = cw_symbols_ref(self->symbols)};
        gboolean is_rationed =
            cw_query_traits(query->kind)->lane == CW_LANE_GLANCES ||
            (cw_query_traits(query->kind)->is_many && self->overruns >= MAX_OVERRUNS);

        lane->current = *query;
        cw_job_start_with_budget(&lane->job, &KIND, g_memdup2(&request, sizeof request), lane,
                                 self->budget * (is_rationed ? SMALL_SHARE : 1));
    }
}

static void take_answer(gpointer owner, gpointer answer, G_GNUC_UNUSED const GError *error)
{
    Lane *lane = owner;

    lane->analyst->overruns += cw_query_traits(lane->current.kind)->is_many &&
                               cw_error_is_budget(((CwAnswer *)answer)->error);
    remember(lane->analyst, &lane->current, answer);
    advance(lane);
    lane->analyst->answered(lane->analyst->data);
}

/* Among equals the newest first: the older may have scrolled out of view. */
static int compare_urgency(gconstpointer waiting, gconstpointer added, G_GNUC_UNUSED gpointer data)
{
    return cw_query_traits(((const CwQuery *)waiting)->kind)->urgency >
                   cw_query_traits(((const CwQuery *)added)->kind)->urgency
               ? -1
               : 1;
}

static void enqueue(CwAnalyst *self, Lane *lane, const CwQuery *query)
{
    remember(self, query, NULL);
    g_queue_insert_sorted(&lane->waiting, g_memdup2(query, sizeof *query), compare_urgency, NULL);
    if (lane->waiting.length > MAX_WAITING) {
        g_autofree CwQuery *stale = g_queue_pop_tail(&lane->waiting);

        g_hash_table_remove(self->answers, stale);
    }
    advance(lane);
}

static void clear_lane(Lane *lane)
{
    if (lane->job)
        g_hash_table_remove(lane->analyst->answers, &lane->current);
    cw_job_cancel(&lane->job);
    for (GList *link = lane->waiting.head; link; link = link->next)
        g_hash_table_remove(lane->analyst->answers, link->data);
    g_queue_clear_full(&lane->waiting, g_free);
}

static gboolean is_disposable(gpointer query, gpointer answer, G_GNUC_UNUSED gpointer data)
{
    return answer && cw_query_traits(((CwQuery *)query)->kind)->is_many;
}

static gboolean end_frame(gpointer data)
{
    CwAnalyst *self = data;

    self->idle = 0;
    self->spent = 0;
    if (g_hash_table_size(self->answers) > MAX_ANSWERS)
        g_hash_table_foreach_remove(self->answers, is_disposable, NULL);
    return G_SOURCE_REMOVE;
}

CwAnalyst *cw_analyst_new(CwSymbols *names, void (*answered)(gpointer data), gpointer data)
{
    CwAnalyst *self = g_new(CwAnalyst, 1);

    *self = (CwAnalyst){.cache = cw_cache_new(),
                        .answers =
                            g_hash_table_new_full(hash_query, equal_queries, g_free, free_answer),
                        .symbols = cw_symbols_new_after(names),
                        .answered = answered,
                        .data = data};
    for (CwLane lane = 0; lane < CW_N_LANES; lane++)
        self->lanes[lane].analyst = self;
    return self;
}

static gboolean is_unfinished(G_GNUC_UNUSED gpointer query, gpointer data,
                              G_GNUC_UNUSED gpointer unused)
{
    const CwAnswer *answer = data;

    return answer->error ||
           (answer->moves && cw_moves_count(answer->moves, CW_LEFT, CW_VERDICT_UNKNOWN) +
                                     cw_moves_count(answer->moves, CW_RIGHT, CW_VERDICT_UNKNOWN) >
                                 0);
}

static void restart(CwAnalyst *self, guint budget)
{
    for (gsize i = 0; i < G_N_ELEMENTS(self->lanes); i++)
        clear_lane(&self->lanes[i]);
    g_clear_pointer(&self->stopped, cw_answer_free);
    self->budget = budget;
    self->overruns = 0;
}

void cw_analyst_set_position(CwAnalyst *self, CwPosition *position)
{
    g_return_if_fail(self != NULL);

    g_autoptr(CwPosition) before = self->position;

    self->position = position ? cw_position_ref(position) : NULL;
    if (before && position && cw_position_has_graphs(position) &&
        cw_position_plays_alike(before, position))
        return;
    restart(self, 1);
    g_hash_table_remove_all(self->answers);

    g_autoptr(CwSymbols) earlier = self->symbols;
    self->symbols = cw_symbols_new_after(earlier);
    self->spent = 0;
}

CwSymbols *cw_analyst_get_symbols(const CwAnalyst *self)
{
    g_return_val_if_fail(self != NULL, NULL);

    return self->symbols;
}

CwCache *cw_analyst_get_cache(const CwAnalyst *self)
{
    return self->cache;
}

void cw_analyst_free(CwAnalyst *self)
{
    cw_analyst_set_position(self, NULL);
    g_clear_handle_id(&self->idle, g_source_remove);
    g_hash_table_unref(self->answers);
    cw_cache_unref(self->cache);
    cw_symbols_unref(self->symbols);
    g_free(self);
}

const CwAnswer *cw_analyst_ask(CwAnalyst *self, CwQuery query)
{
    g_return_val_if_fail(self != NULL, NULL);

    gpointer answer = NULL;
    CwLane lane = cw_query_traits(query.kind)->lane;

    if (g_hash_table_lookup_extended(self->answers, &query, NULL, &answer))
        return answer;
    if (self->stopped && lane == CW_LANE_SUMS)
        return self->stopped;
    if (!self->idle)
        self->idle = g_idle_add(end_frame, self);
    answer = foregone_failure(self, &query);
    if (!answer && self->spent < FRAME_BUDGET &&
        cw_query_cost(&query, self->position) <= QUICK_COST) {
        g_autoptr(CwStore) store = cw_store_new();
        gint64 start = g_get_monotonic_time();

        answer = cw_answer_new(&query, self->position, store, self->cache, self->symbols);
        self->spent += g_get_monotonic_time() - start;
    }
    if (answer) {
        remember(self, &query, answer);
        return answer;
    }
    /* A running job is not overtaken, and the total of a sum can run for long. */
    if (query.kind == CW_ASK_TOTAL && self->position->count > 1) {
        cw_analyst_ask(self, (CwQuery){.kind = CW_ASK_OUTCOME});
        cw_analyst_ask(self, (CwQuery){.kind = CW_ASK_SUMMARY});
    }
    enqueue(self, &self->lanes[lane], &query);
    return NULL;
}

const char *cw_analyst_brief(CwAnalyst *self, CwQuery query)
{
    g_return_val_if_fail(self != NULL, NULL);

    const CwAnswer *answer = cw_analyst_ask(self, query);

    if (!answer)
        return NULL;
    if (answer->error)
        return "?";
    return answer->label ? answer->label : answer->brief;
}

void cw_analyst_set_stopped(CwAnalyst *self, gboolean stopped)
{
    g_return_if_fail(self != NULL);

    g_autoptr(CwStore) store = cw_store_new();
    g_autoptr(GError) error = NULL;

    cw_store_cancel(store);
    cw_store_check(store, &error);
    clear_lane(&self->lanes[CW_LANE_SUMS]);
    g_clear_pointer(&self->stopped, cw_answer_free);
    self->stopped = stopped ? cw_answer_new_failed(error) : NULL;
    self->answered(self->data);
}

gboolean cw_analyst_is_stopped(const CwAnalyst *self)
{
    g_return_val_if_fail(self != NULL, FALSE);

    return self->stopped != NULL;
}

char *cw_analyst_write_bounds(const CwAnalyst *self, CwOutcome *outcome)
{
    g_return_val_if_fail(self && outcome, NULL);

    g_autoptr(CwStore) store = cw_store_new();
    CwBound bounds[2];

    *outcome = CW_OUTCOME_UNKNOWN;
    cw_store_limit_steps(store, BOUNDING_STEPS);
    if (self->position->edges > BOUNDING_STEPS / 100 ||
        !cw_position_bounds(self->position, store, self->cache, bounds))
        return NULL;
    *outcome = cw_bounds_outcome(bounds);

    return cw_words_bounds(bounds);
}

guint cw_analyst_get_budget(const CwAnalyst *self)
{
    g_return_val_if_fail(self != NULL, 1);

    return self->budget;
}

gboolean cw_analyst_can_try_harder(const CwAnalyst *self, const GError *error)
{
    return cw_error_is_budget(error) && cw_analyst_get_budget(self) < CW_MAX_WINDOW_BUDGET_FACTOR;
}

void cw_analyst_try_harder(CwAnalyst *self)
{
    g_return_if_fail(self != NULL);

    restart(self, MIN(4 * self->budget, CW_MAX_WINDOW_BUDGET_FACTOR));
    g_hash_table_foreach_remove(self->answers, is_unfinished, NULL);
    self->answered(self->data);
}
