#include "cw-explanation.h"

#include "cw-clockwise.h"
#include "cw-job.h"

/* In microseconds: a breakdown that costs less is evaluated at once. */
#define QUICK_COST 500

typedef struct {
    guint id;
    guint depth;      /* 0 for the first breakdown */
    CwLink link;      /* from the nearest breakdown before it that is less deep */
    gboolean is_step; /* walking opened it, and so walking on closes it */
    gboolean wants_formula, has_tried_formula;
    CwBreakdown *breakdown;
} Entry;

struct CwExplanation {
    CwAnalyst *analyst;
    CwPosition *position;
    gboolean is_stale; /* the breakdowns are those of an earlier position */
    guint budget;
    GArray *entries;
    guint current;
    GHashTable *notes; /* the note of a reason → the first breakdown that showed it */
    CwJob *job;
    guint job_id; /* of the entry that the job is for */
    void (*changed)(gpointer data);
    gpointer data;
};

typedef struct {
    CwBreakdown *breakdown;
    CwBreakdownWork work;
} Request;

static Entry *entry_at(const CwExplanation *self, guint index)
{
    return &g_array_index(self->entries, Entry, index);
}

static guint new_id(void)
{
    static guint last;

    return ++last;
}

static void clear_entry(gpointer entry)
{
    g_clear_pointer(&((Entry *)entry)->breakdown, cw_breakdown_unref);
}

static guint parent_of(const CwExplanation *self, guint index)
{
    guint parent = index - 1;

    while (entry_at(self, parent)->depth >= entry_at(self, index)->depth)
        parent--;
    return parent;
}

/* The index after a breakdown and all that were opened from it. */
static guint end_of(const CwExplanation *self, guint index)
{
    guint end = index + 1;

    while (end < self->entries->len && entry_at(self, end)->depth > entry_at(self, index)->depth)
        end++;
    return end;
}

static void remove_entry(CwExplanation *self, guint index)
{
    guint end = end_of(self, index);

    if (self->current >= index)
        self->current =
            self->current >= end ? self->current - (end - index) : parent_of(self, index);
    g_array_remove_range(self->entries, index, end - index);
}

/* Makes the breakdowns again for a new position or budget. A link that now leads nowhere is closed.
 */
static void refresh(CwExplanation *self)
{
    if (!self->is_stale && self->budget == cw_analyst_get_budget(self->analyst))
        return;
    cw_job_cancel(&self->job);
    self->is_stale = FALSE;
    self->budget = cw_analyst_get_budget(self->analyst);
    for (guint i = 0; i < self->entries->len;) {
        Entry *entry = entry_at(self, i);

        clear_entry(entry);
        entry->wants_formula = entry->has_tried_formula = FALSE;
        entry->breakdown =
            i == 0 ? cw_breakdown_new(self->position, FALSE, TRUE)
                   : cw_breakdown_open(entry_at(self, parent_of(self, i))->breakdown, entry->link);
        if (entry->breakdown)
            i++;
        else
            remove_entry(self, i);
    }
}

static void free_request(gpointer data)
{
    Request *request = data;

    cw_breakdown_unref(request->breakdown);
    cw_cache_unref(request->work.cache);
    cw_symbols_unref(request->work.symbols);
    g_free(request);
}

static Request *new_request(const CwExplanation *self, const Entry *entry)
{
    Request request = {.breakdown = cw_breakdown_ref(entry->breakdown),
                       .work = {.cache = cw_cache_ref(cw_analyst_get_cache(self->analyst)),
                                .symbols = cw_symbols_ref(cw_analyst_get_symbols(self->analyst)),
                                .brief = CW_VALUE_BRIEF,
                                .with_formula = entry->wants_formula,
                                .with_sentences = TRUE}};

    return g_memdup2(&request, sizeof request);
}

static gpointer evaluate(gpointer data, CwStore *store, G_GNUC_UNUSED GError **error)
{
    Request *request = data;

    request->work.store = store;
    return cw_breakdown_evaluate(request->breakdown, request->work);
}

static gboolean is_due(const Entry *entry)
{
    return !entry->breakdown->is_evaluated || (entry->wants_formula && !entry->has_tried_formula);
}

/* Takes `breakdown`. */
static void replace_breakdown(Entry *entry, CwBreakdown *breakdown)
{
    cw_breakdown_unref(entry->breakdown);
    entry->breakdown = breakdown;
    entry->has_tried_formula = entry->wants_formula;
}

static void take_breakdown(gpointer owner, gpointer breakdown, G_GNUC_UNUSED const GError *error)
{
    CwExplanation *self = owner;
    g_autoptr(CwBreakdown) taken = breakdown;

    for (guint i = 0; i < self->entries->len; i++)
        if (entry_at(self, i)->id == self->job_id)
            replace_breakdown(entry_at(self, i), g_steal_pointer(&taken));
    self->changed(self->data);
}

/* One breakdown at a time goes to a worker, and the current one does not wait for another. */
static void evaluate_entry(CwExplanation *self, guint index)
{
    static const CwJobKind KIND = {.run = evaluate,
                                   .done = take_breakdown,
                                   .free_input = free_request,
                                   .free_result = (GDestroyNotify)cw_breakdown_unref};
    Entry *entry = entry_at(self, index);

    if (!is_due(entry) || (self->job && self->job_id == entry->id))
        return;
    if (cw_query_cost(&(CwQuery){.kind = CW_ASK_MOVES}, entry->breakdown->subject.position) <=
        QUICK_COST) {
        g_autoptr(CwStore) store = cw_store_new();
        Request *request = new_request(self, entry);

        replace_breakdown(entry, evaluate(request, store, NULL));
        free_request(request);
    } else if (!self->job || index == self->current) {
        self->job_id = entry->id;
        cw_job_start_with_budget(&self->job, &KIND, new_request(self, entry), self, self->budget);
    }
}

CwExplanation *cw_explanation_new(CwAnalyst *analyst, void (*changed)(gpointer data), gpointer data)
{
    g_return_val_if_fail(analyst && changed, NULL);

    CwExplanation self = {
        .analyst = analyst,
        .entries = g_array_new(FALSE, TRUE, sizeof(Entry)),
        .notes = g_hash_table_new_full(NULL, NULL, NULL, (GDestroyNotify)cw_breakdown_unref),
        .changed = changed,
        .data = data};

    g_array_set_clear_func(self.entries, clear_entry);
    g_array_append_vals(self.entries, &((Entry){.id = new_id()}), 1);
    return g_memdup2(&self, sizeof self);
}

void cw_explanation_free(CwExplanation *self)
{
    cw_job_cancel(&self->job);
    g_clear_pointer(&self->position, cw_position_unref);
    g_array_unref(self->entries);
    g_hash_table_unref(self->notes);
    g_free(self);
}

void cw_explanation_set_position(CwExplanation *self, CwPosition *position)
{
    g_return_if_fail(self && position);

    /* Under other rules the same links would lead to breakdowns that nobody has asked for. */
    while (self->position && !cw_rules_equal(self->position->rules, position->rules) &&
           self->entries->len > 1)
        remove_entry(self, 1);
    cw_position_ref(position);
    g_clear_pointer(&self->position, cw_position_unref);
    self->position = position;
    self->is_stale = TRUE;
    g_hash_table_remove_all(self->notes);
    cw_job_cancel(&self->job);
}

guint cw_explanation_count(CwExplanation *self)
{
    refresh(self);
    return self->entries->len;
}

CwBreakdown *cw_explanation_get_breakdown(CwExplanation *self, guint index)
{
    g_return_val_if_fail(index < cw_explanation_count(self), NULL);

    evaluate_entry(self, index);
    return entry_at(self, index)->breakdown;
}

guint cw_explanation_get_id(CwExplanation *self, guint index)
{
    g_return_val_if_fail(index < cw_explanation_count(self), 0);

    return entry_at(self, index)->id;
}

GPtrArray *cw_explanation_list(CwExplanation *self)
{
    GPtrArray *breakdowns = cw_breakdown_array_new();

    for (guint i = 0; i < cw_explanation_count(self); i++)
        g_ptr_array_add(breakdowns, cw_breakdown_ref(entry_at(self, i)->breakdown));
    return breakdowns;
}

guint cw_explanation_get_current(CwExplanation *self)
{
    refresh(self);
    return self->current;
}

void cw_explanation_set_current(CwExplanation *self, guint index)
{
    g_return_if_fail(index < cw_explanation_count(self));

    self->current = index;
    self->changed(self->data);
}

/* A link to the subject of a breakdown that was itself opened by such a link leads back. */
static void follow(CwExplanation *self, guint index, CwLink link, gboolean is_step)
{
    guint end = end_of(self, index);
    Entry parent = *entry_at(self, index);

    if (index > 0 && link.kind == CW_LINK_SUBJECT && parent.link.kind == CW_LINK_SUBJECT) {
        self->current = parent_of(self, index);
        return;
    }
    for (guint i = index + 1; i < end; i = end_of(self, i))
        if (cw_link_equal(entry_at(self, i)->link, link)) {
            self->current = i;
            return;
        }

    Entry entry = {.id = new_id(),
                   .depth = parent.depth + 1,
                   .link = link,
                   .is_step = is_step,
                   .breakdown = cw_breakdown_open(parent.breakdown, link)};
    if (entry.breakdown) {
        g_array_insert_val(self->entries, end, entry);
        self->current = end;
    }
}

void cw_explanation_open(CwExplanation *self, guint index, CwLink link)
{
    g_return_if_fail(index < cw_explanation_count(self));

    follow(self, index, link, FALSE);
    self->changed(self->data);
}

void cw_explanation_close(CwExplanation *self, guint index)
{
    g_return_if_fail(index > 0 && index < cw_explanation_count(self));

    remove_entry(self, index);
    self->changed(self->data);
}

static const CwBreakdown *current_breakdown(const CwExplanation *self)
{
    return entry_at(self, self->current)->breakdown;
}

/* Closes the steps that walking has opened, but for the current breakdown and those that lead to
 * it. */
static void close_steps_behind(CwExplanation *self)
{
    for (guint i = self->entries->len; i-- > 1;)
        if (entry_at(self, i)->is_step && (self->current < i || self->current >= end_of(self, i)))
            remove_entry(self, i);
}

void cw_explanation_show_step(CwExplanation *self, guint component, guint first)
{
    refresh(self);
    self->current = 0;
    if (self->position->count > 1 && current_breakdown(self)->kind == CW_BREAKDOWN_SUM)
        follow(self, 0, (CwLink){.kind = CW_LINK_TERM, .index = component}, TRUE);

    gboolean is_whole = cw_position_has_dominoes(self->position) && first == 1;
    if (first > 0 && !(is_whole && current_breakdown(self)->kind == CW_BREAKDOWN_MOVES))
        follow(self, self->current,
               is_whole ? (CwLink){.kind = CW_LINK_SUBJECT}
                        : (CwLink){.kind = CW_LINK_STEP, .index = first},
               TRUE);
    close_steps_behind(self);
    self->changed(self->data);
}

/* Finds the breakdown whose step comes next, and the index of that step; −1 stands for that
 * breakdown itself. FALSE if the evaluation ends here. */
static gboolean find_step(const CwExplanation *self, int direction, guint *owner, int *step)
{
    *owner = self->current;
    *step = 0;
    if (direction > 0 && cw_breakdown_count_steps(current_breakdown(self)) > 0)
        return TRUE;
    while (*owner > 0) {
        CwLink link = entry_at(self, *owner)->link;

        *owner = parent_of(self, *owner);
        *step = cw_breakdown_step_beside(entry_at(self, *owner)->breakdown, link, direction);

        /* After a detour from a breakdown of moves, the walk goes on from that breakdown. */
        if (*step < (int)cw_breakdown_count_steps(entry_at(self, *owner)->breakdown))
            return TRUE;
    }
    return FALSE;
}

gboolean cw_explanation_can_walk(CwExplanation *self, int direction)
{
    refresh(self);
    return find_step(self, direction, &(guint){0}, &(int){0});
}

/* Counts the steps of a breakdown from `first` on, up to `most`, and queues those that it opens. */
static guint open_steps(const CwBreakdown *breakdown, guint first, guint most, GPtrArray *queue)
{
    guint steps = cw_breakdown_count_steps(breakdown);
    guint count = MIN(steps - MIN(first, steps), most);

    for (guint i = 0; i < count && count < most; i++) {
        CwBreakdown *step = cw_breakdown_open(breakdown, cw_breakdown_step(breakdown, first + i));

        if (step)
            g_ptr_array_add(queue, step);
    }
    return count;
}

guint cw_explanation_count_ahead(CwExplanation *self, guint most)
{
    g_autoptr(GPtrArray) queue = g_ptr_array_new_with_free_func((GDestroyNotify)cw_breakdown_unref);

    refresh(self);

    guint count = open_steps(current_breakdown(self), 0, most, queue);

    for (guint i = self->current; i > 0; i = parent_of(self, i)) {
        const CwBreakdown *owner = entry_at(self, parent_of(self, i))->breakdown;
        int next = cw_breakdown_step_beside(owner, entry_at(self, i)->link, 1);

        count += open_steps(owner, (guint)MAX(next, 0), most - count, queue);
    }
    for (guint i = 0; i < queue->len; i++)
        count += open_steps(queue->pdata[i], 0, most - count, queue);
    return count;
}

void cw_explanation_walk(CwExplanation *self, int direction)
{
    guint owner = 0;
    int step = 0;

    refresh(self);
    if (!find_step(self, direction, &owner, &step))
        return;
    self->current = owner;
    if (step >= 0)
        follow(self, owner, cw_breakdown_step(current_breakdown(self), (guint)step), TRUE);
    /* Going back into a step that has steps of its own, the last of those comes first. */
    if (direction < 0 && self->current > owner &&
        cw_breakdown_count_steps(current_breakdown(self)) > 0)
        follow(self, self->current,
               cw_breakdown_step(current_breakdown(self),
                                 cw_breakdown_count_steps(current_breakdown(self)) - 1),
               TRUE);
    close_steps_behind(self);
    self->changed(self->data);
}

gboolean cw_explanation_ask_formula(CwExplanation *self)
{
    Entry *entry = entry_at(self, cw_explanation_get_current(self));

    if (!entry->wants_formula && self->job_id == entry->id)
        cw_job_cancel(&self->job);
    entry->wants_formula = TRUE;
    evaluate_entry(self, self->current);
    return entry->has_tried_formula;
}

const char *cw_explanation_get_note(CwExplanation *self)
{
    CwBreakdown *current = cw_explanation_get_current_breakdown(self);
    const char *note = current->reason ? current->reason->note : NULL;
    const CwBreakdown *first = note ? g_hash_table_lookup(self->notes, note) : current;

    if (!first) {
        g_hash_table_insert(self->notes, (gpointer)note, cw_breakdown_ref(current));
        return note;
    }
    return first->kind == current->kind && cw_span_equal(first->span, current->span) &&
                   cw_position_equal(first->subject.position, current->subject.position)
               ? note
               : NULL;
}
