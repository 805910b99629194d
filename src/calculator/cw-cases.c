/* All threads walk the first few variables, and each claims what lies below one choice of them. */
#include "cw-cases.h"

#include "cw-range.h"
#include "cw-write-case.h"

#include <glib/gi18n.h>

/* The threads share out at least so many choices each, if there are so many. */
#define SHARES_PER_THREAD 16U
/* A thread reports its progress after so many cases of a claim. */
#define REPORTED 256U
/* Cases are counted by classes of sizes: one for each size below this, and then one for each power
 * of 2. */
#define EXACT_SIZES 64U
#define CLASSES (EXACT_SIZES + 64U)

/* The smallest case that had one kind of result. */
typedef struct {
    CwCaseKey key;
    char *title;
    GError *reason;
} Gap;

typedef struct {
    const CwFamilyPlan *plan;
    CwCaseOrder order;
    CwCaseFunc visit;
    gpointer data;
    guint64 totals[CW_MAX_VARIABLES]; /* the choices of each variable and those before it */
    guint split;                      /* the variable whose choices are claimed */
    gint next_share, done, members, largest_class; /* atomic */
    gpointer error;                                /* atomic: the GError that stops all threads */
    CwCaseNotes *notes;

    GMutex mutex; /* for the rest */
    guint64 counts[CLASSES][CW_CASE_STOPPED];
    Gap gaps[CW_CASE_ANSWERED];
    Gap unread;        /* of a claim, which it stops unless a smaller case is enough */
    gint enough_class; /* atomic: the least of any case that was enough */
    gboolean is_drawn;
} Shared;

typedef struct {
    Shared *shared;
    const CwFamily *family;
    CwCase now;
    CwClause condition, arguments[CW_MAX_VARIABLES];
    CwRange ranges[CW_MAX_VARIABLES];
    gint share, claimed;
    guint unreported;
    guint64 counts[CLASSES][CW_CASE_STOPPED];
} Walker;

static gint class_of(guint64 size)
{
    return (gint)(size < EXACT_SIZES ? size
                                     : EXACT_SIZES + g_bit_storage((guint)(size / EXACT_SIZES)));
}

static gboolean is_stopped(const Walker *self)
{
    return g_atomic_pointer_get(&self->shared->error) != NULL;
}

/* Takes `error`, and ends the work of all threads with the first. Returns FALSE. */
static gboolean stop(Walker *self, GError *error)
{
    g_autofree char *title = cw_write_case(&self->now.worker.bindings);

    if (*title && error->code != CW_ERROR_CANCELLED)
        cw_error_name_subject(error, title);
    if (!g_atomic_pointer_compare_and_exchange(&self->shared->error, NULL, error))
        g_error_free(error);
    return FALSE;
}

/* Opens a range, with so many variables bound. */
static gboolean open_range(Walker *self, guint variable, guint bound)
{
    GError *error = NULL;

    self->now.worker.bindings.bound = bound;
    return (cw_store_check(cw_worker_get_store(&self->now.worker), &error) &&
            cw_range_open(&self->ranges[variable], &self->family->variables[variable],
                          &self->now.worker, &self->arguments[variable], &error)) ||
           stop(self, error);
}

/* The rules that the line names, and the names that it defines, hold in its other clauses too. */
static void start_walker(Walker *self, Shared *shared)
{
    const CwFamily *family = shared->plan->family;
    CwScope scope = shared->plan->scope;
    CwScanner line = family->line;

    *self = (Walker){.shared = shared,
                     .family = family,
                     .now.line = {.text = line,
                                  .scope = scope,
                                  .is_condition = family->quantifier != CW_FOR_EACH},
                     .claimed = -1};
    cw_worker_init(&self->now.worker, shared->plan->store, shared->plan->notes != NULL);
    cw_read_rules(&line, scope.options, &scope.options.usual, NULL);
    scope.preamble = family->has_definitions ? &family->line : NULL;
    self->condition = (CwClause){.text = family->condition, .scope = scope, .is_condition = TRUE};
    self->now.worker.bindings.count = family->dimensions;
    for (guint i = 0; i < family->dimensions; i++) {
        self->now.worker.bindings.of[i].name = family->variables[i].name;
        self->arguments[i] = (CwClause){.text = family->variables[i].range, .scope = scope};
    }
    for (guint i = 0; i < family->dimensions; i++)
        if (!family->variables[i].is_dependent && !open_range(self, i, 0))
            return;
}

static void end_walker(Walker *self)
{
    Shared *shared = self->shared;
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&shared->mutex);

    for (guint i = 0; i < CLASSES; i++)
        for (CwCaseResult result = 0; result < CW_CASE_STOPPED; result++)
            shared->counts[i][result] += self->counts[i][result];
    shared->is_drawn = shared->is_drawn || self->now.worker.is_drawn;
    for (guint i = 0; i < CW_MAX_VARIABLES; i++) {
        cw_clause_clear(&self->arguments[i]);
        cw_range_clear(&self->ranges[i]);
    }
    cw_clause_clear(&self->condition);
    cw_clause_clear(&self->now.line);
    cw_worker_clear(&self->now.worker);
}

static void choose(Walker *self, guint variable, guint index)
{
    self->now.key.indices[variable] = index;
    cw_range_bind(&self->ranges[variable], index, &self->now.worker, variable);
    self->now.worker.bindings.bound = variable + 1;
}

static gboolean enter(Walker *self, guint variable)
{
    return !is_stopped(self) && (!self->family->variables[variable].is_dependent ||
                                 open_range(self, variable, variable));
}

static gboolean refuse_size(Walker *self, guint limit)
{
    CwScanner ranges = self->family->variables[0].range;
    GError *error = NULL;

    self->now.worker.bindings.bound = 0;
    cw_scanner_fail_as(&ranges, ranges.at, &error, CW_ERROR_LIMIT,
                       limit == CW_MAX_CASES
                           ? _("These ranges are past the limit of %u cases; choose smaller ones")
                           : _("The family is past the limit of %u members"),
                       limit);
    return stop(self, error);
}

/* Adds the choices from one variable on to the totals, `times` over. Only variables that come
 * before a dependent range are gone through. Recurses at most CW_MAX_VARIABLES deep. */
static gboolean count(Walker *self, guint variable, guint64 times)
{
    const CwFamily *family = self->family;
    gboolean is_list = family->quantifier == CW_FOR_EACH && !family->condition.at;
    guint limit =
        is_list && variable + 1 == family->dimensions ? CW_MAX_FAMILY_MEMBERS : CW_MAX_CASES;
    gboolean matters = FALSE;

    if (variable == family->dimensions || !enter(self, variable))
        return !is_stopped(self);
    times *= MIN(self->ranges[variable].count, CW_MAX_CASES + 1);
    self->shared->totals[variable] += times;
    if (self->shared->totals[variable] > limit)
        return refuse_size(self, is_list ? CW_MAX_FAMILY_MEMBERS : limit);
    for (guint later = variable + 1; later < family->dimensions; later++)
        matters = matters || family->variables[later].is_dependent;
    for (guint i = 0; matters && i < times; i++) {
        choose(self, variable, i);
        if (!count(self, variable + 1, 1))
            return FALSE;
    }
    return matters || count(self, variable + 1, times);
}

static void clear_gap(Gap *gap)
{
    g_free(gap->title);
    g_clear_error(&gap->reason);
}

/* Takes `reason`. */
static void keep_gap(Walker *self, Gap *gap, GError *reason)
{
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&self->shared->mutex);

    if (gap->reason && cw_case_compare(&gap->key, &self->now.key) < 0) {
        g_error_free(reason);
        return;
    }
    clear_gap(gap);
    *gap = (Gap){
        .key = self->now.key, .title = cw_write_case(&self->now.worker.bindings), .reason = reason};
}

static void lower(gint *atomic, gint class)
{
    for (gint old = g_atomic_int_get(atomic);
         class < old && !g_atomic_int_compare_and_exchange(atomic, old, class);)
        old = g_atomic_int_get(atomic);
}

static void report_progress(Walker *self)
{
    const CwFamilyPlan *plan = self->shared->plan;
    guint64 total = self->shared->totals[self->family->dimensions - 1];

    if (!plan->progress || (++self->unreported < REPORTED && total > CW_MAX_FAMILY_MEMBERS))
        return;

    guint before = (guint)g_atomic_int_add(&self->shared->done, (gint)self->unreported);

    plan->progress(before + self->unreported, total, plan->data);
    self->unreported = 0;
}

static void take_case(Walker *self)
{
    Shared *shared = self->shared;
    CwCase *now = &self->now;
    GError *error = NULL;
    gboolean is_claim = self->family->quantifier != CW_FOR_EACH;
    CwResult met = {.holds = TRUE};
    CwCaseResult result = self->family->condition.at
                              ? cw_worker_answer(&now->worker, &self->condition, &met, &error)
                              : CW_CASE_ANSWERED;
    gboolean is_visited = result == CW_CASE_ANSWERED && met.holds;

    if (is_visited && !is_claim &&
        (guint)g_atomic_int_add(&shared->members, 1) == CW_MAX_FAMILY_MEMBERS) {
        refuse_size(self, CW_MAX_FAMILY_MEMBERS);
        return;
    }
    now->is_enough = FALSE;
    if (is_visited)
        result = shared->visit(now, shared->data, &error);
    cw_case_notes_offer(shared->notes, &now->key, &now->worker.bindings, now->worker.notes);
    if (now->is_enough)
        lower(&shared->enough_class, class_of(now->key.size));
    if (now->is_enough || result == CW_CASE_STOPPED)
        lower(&shared->largest_class, class_of(now->key.size));
    if (result == CW_CASE_STOPPED && (!is_claim || error->code == CW_ERROR_CANCELLED))
        stop(self, error);
    else if (result != CW_CASE_ANSWERED)
        keep_gap(self, result == CW_CASE_STOPPED ? &shared->unread : &shared->gaps[result], error);
    if (result != CW_CASE_STOPPED && (is_visited || result != CW_CASE_ANSWERED))
        self->counts[class_of(now->key.size)][result]++;
    report_progress(self);
}

static gboolean claim(Walker *self)
{
    while (self->claimed < self->share)
        self->claimed = g_atomic_int_add(&self->shared->next_share, 1);
    return self->claimed == self->share++;
}

/* `size` is that of the choices so far. Above the split nothing is skipped, so that all threads
 * count the same shares. Recurses at most CW_MAX_VARIABLES deep. */
static void walk(Walker *self, guint variable, guint64 size)
{
    const Shared *shared = self->shared;
    const CwRange *range = &self->ranges[variable % CW_MAX_VARIABLES];

    if (variable == self->family->dimensions) {
        self->now.key.size = self->family->quantifier == CW_FOR_EACH ? 0 : size;
        take_case(self);
        return;
    }
    if (!enter(self, variable))
        return;
    for (guint i = shared->order == CW_CASES_LAST ? (guint)MAX(range->count, 1) - 1 : 0;
         i < range->count && !is_stopped(self); i++) {
        if (variable == shared->split && !claim(self))
            continue;

        guint64 larger = size + cw_range_size(range, i);

        if (variable < shared->split ||
            class_of(larger) <= g_atomic_int_get(&shared->largest_class)) {
            choose(self, variable, i);
            walk(self, variable + 1, larger);
        } else if (cw_range_grows_from(range, i)) {
            self->share += variable == shared->split ? (gint)(range->count - i - 1) : 0;
            return;
        }
    }
}

static gpointer work(gpointer shared)
{
    Walker self;

    start_walker(&self, shared);
    walk(&self, 0, 0);
    end_walker(&self);
    return NULL;
}

static gboolean measure(Shared *shared)
{
    Walker self;

    start_walker(&self, shared);

    gboolean fits = count(&self, 0, 1);

    end_walker(&self);
    while (shared->split + 1 < self.family->dimensions &&
           shared->totals[shared->split] < (guint64)SHARES_PER_THREAD * cw_thread_count())
        shared->split++;
    return fits;
}

static GError *write_gap(const Gap *gap, CwCaseResult result, guint count)
{
    const CwTextPlace *place = cw_text_error_place(gap->reason);

    return g_error_new(CW_ERROR, gap->reason->code,
                       result == CW_CASE_UNDECIDED
                           ? ngettext("%u case is undecided: %s. %s",
                                      "%u cases are undecided, such as %s. %s", count)
                           : ngettext("%u case has no meaning, and is left out: %s. %s",
                                      "%u cases have no meaning, and are left out, such as %s. %s",
                                      count),
                       count, gap->title, place ? place->cause : gap->reason->message);
}

static void sum_up(Shared *shared, CwCaseTally *tally)
{
    *tally = (CwCaseTally){.is_drawn = shared->is_drawn};
    for (CwCaseResult result = 0; result < CW_CASE_STOPPED; result++)
        for (gint i = 0; i <= shared->largest_class; i++)
            tally->counts[result] += shared->counts[i][result];
    for (CwCaseResult result = 0; result < CW_CASE_ANSWERED; result++) {
        Gap *gap = &shared->gaps[result];

        if (tally->counts[result] > 0)
            tally->gaps[result] = write_gap(gap, result, (guint)tally->counts[result]);
        clear_gap(gap);
    }
}

static gboolean has_whole_numbers(const CwFamily *family)
{
    for (guint i = 0; i < family->dimensions; i++)
        if (family->variables[i].kind == CW_RANGE_WHOLE)
            return TRUE;
    return FALSE;
}

gboolean cw_cases_visit(const CwFamilyPlan *plan, CwCaseOrder order, CwCaseFunc visit,
                        gpointer data, CwCaseTally *tally, GError **error)
{
    Shared shared = {.plan = plan,
                     .order = order,
                     .visit = visit,
                     .data = data,
                     .largest_class = CLASSES - 1,
                     .enough_class = CLASSES,
                     .notes = cw_case_notes_new()};

    g_mutex_init(&shared.mutex);
    if (measure(&shared) && order == CW_CASES_ON_ALL_CORES)
        cw_thread_run_all(work, &shared);
    else if (!shared.error && !(order == CW_CASES_LAST && plan->family->condition.at))
        work(&shared);
    g_mutex_clear(&shared.mutex);
    if (shared.unread.reason && !shared.error &&
        shared.enough_class >= class_of(shared.unread.key.size)) {
        if (has_whole_numbers(plan->family)) /* nothing else changes how a line is read */
            cw_error_name_subject(shared.unread.reason, shared.unread.title);
        shared.error = g_steal_pointer(&shared.unread.reason);
    }
    clear_gap(&shared.unread);
    sum_up(&shared, tally);
    cw_case_notes_end(shared.notes, plan->notes);
    if (shared.error)
        g_propagate_error(error, shared.error);
    return shared.error == NULL;
}

void cw_case_tally_clear(CwCaseTally *self)
{
    for (CwCaseResult result = 0; result < CW_CASE_ANSWERED; result++)
        g_clear_error(&self->gaps[result]);
}
