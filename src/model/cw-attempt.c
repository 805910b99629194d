#include "cw-attempt.h"

#include "cw-done-list.h"
#include "cw-graph.h"
#include "cw-page-private.h"
#include <glib/gi18n.h>

static void forget_judgement(CwAttempt *self)
{
    cw_job_cancel(&self->judging);
    g_clear_pointer(&self->judgement, cw_judgement_free);
    g_clear_pointer(&self->problem, g_free);
}

/* Copies the fields of a response, none of which may be the attempt's own. */
static void keep_response(CwAttempt *self, CwResponse response)
{
    g_clear_pointer(&self->position, cw_position_unref);
    cw_attempt_keep_texts(self, response.texts);
    self->outcome = response.outcome;
    self->move = response.move;
    self->position = response.position ? cw_position_ref(response.position) : NULL;
}

/* `next_trial` may be NULL. */
static void set_next_trial(CwAttempt *self, CwPosition *next_trial)
{
    g_clear_pointer(&self->next_trial, cw_position_unref);
    self->next_trial = next_trial ? cw_position_ref(next_trial) : NULL;
    self->needs_new_trial = TRUE;
}

static void forget_all(CwAttempt *self)
{
    forget_judgement(self);
    keep_response(self, (CwResponse){.outcome = CW_OUTCOME_UNKNOWN});
    set_next_trial(self, NULL);
    cw_job_cancel(&self->solving);
    g_clear_pointer(&self->key, cw_content_unref);
    self->state = CW_ATTEMPT_OPEN;
    self->hints = 0;
}

static void forget_question(CwAttempt *self)
{
    forget_all(self);
    g_clear_pointer(&self->question, cw_question_unref);
    g_clear_pointer(&self->name, g_free);
}

void cw_attempt_free(CwAttempt *self)
{
    forget_question(self);
    cw_record_unref(self->record);
    g_free(self);
}

static gboolean ask_alike(const CwRecord *a, const CwRecord *b)
{
    return a && a->kind == b->kind && g_strcmp0(a->body->ask, b->body->ask) == 0 &&
           !a->body->after == !b->body->after && cw_position_equal(a->position, b->position);
}

static void follow_record(CwAttempt *self, const CwRecord *record)
{
    g_autoptr(CwRecord) before = self->record;

    self->record = cw_record_ref(record);
    if (ask_alike(before, record))
        return;
    forget_question(self);
    self->question = cw_question_new(record, NULL);
    self->name = self->question ? cw_done_list_name(self->question) : NULL;
    if (self->name && cw_done_list_has(self->name))
        self->state = CW_ATTEMPT_ANSWERED;
}

CwAttempt *cw_page_get_attempt(CwPage *page)
{
    const CwRecord *record = cw_page_get_record(page);

    if (!page->attempt && !record->body->ask)
        return NULL;
    if (!page->attempt) {
        page->attempt = g_new0(CwAttempt, 1);
        page->attempt->page = page;
    }
    if (page->attempt->record != record)
        follow_record(page->attempt, record);
    return page->attempt->question ? page->attempt : NULL;
}

/* Starts or ends the trial, as the attempt calls for. A drawing is kept while the reader is away.
 */
static void settle_trial(CwAttempt *self)
{
    gboolean had_trial = self->has_trial && cw_page_is_on_trial(self->page);
    gboolean is_outdated = self->needs_new_trial;

    self->has_trial = self->is_read && self->question && cw_attempt_is_drawn(self);
    if (self->has_trial && (!had_trial || is_outdated)) {
        g_autoptr(CwPosition) start = self->next_trial ? cw_position_ref(self->next_trial)
                                                       : cw_question_start(self->question);

        self->needs_new_trial = FALSE;
        cw_page_start_trial(self->page, start);
    } else if (had_trial && !self->has_trial) {
        if (!is_outdated)
            set_next_trial(self, cw_page_get_drawing(self->page));
        cw_page_end_trial(self->page);
    }
}

void cw_page_set_read(CwPage *page, gboolean is_read)
{
    cw_page_get_attempt(page);
    if (!page->attempt)
        return;
    page->attempt->is_read = is_read;
    settle_trial(page->attempt);
}

gboolean cw_page_has_reader(const CwPage *self)
{
    return self->attempt && self->attempt->question && self->attempt->is_read;
}

gboolean cw_page_is_fixed(const CwPage *self)
{
    return cw_page_has_reader(self) &&
           !(self->attempt->has_trial && self->attempt->state == CW_ATTEMPT_OPEN);
}

static void tell(CwAttempt *self)
{
    settle_trial(self);
    cw_page_emit(self->page, CW_CHANGED_ATTEMPT);
}

static void tell_of_lost_progress(CwPage *page, const GError *error)
{
    g_autofree char *message =
        g_strdup_printf(_("Your progress could not be saved. %s"), error->message);

    cw_page_notice(page, message);
}

/* A response with its question, for a worker. */
typedef struct {
    CwQuestion *question;
    CwResponse response;
} Submission;

static void free_submission(gpointer data)
{
    Submission *submission = data;

    cw_question_unref(submission->question);
    g_strfreev((GStrv)submission->response.texts);
    g_clear_pointer(&submission->response.position, cw_position_unref);
    g_free(submission);
}

static gpointer judge(gpointer data, CwStore *store, GError **error)
{
    const Submission *submission = data;

    return cw_question_judge(submission->question, &submission->response, store, error);
}

static void take_judgement(gpointer attempt, gpointer judgement, const GError *error)
{
    CwAttempt *self = attempt;
    g_autoptr(GError) failure = NULL;

    self->judgement = judgement;
    self->problem = error ? g_strdup(error->message) : NULL;
    if (self->judgement && self->judgement->is_right) {
        self->state = CW_ATTEMPT_ANSWERED;
        /* The reader may have drawn on while their answer was being judged. */
        if (self->position && self->position != cw_page_get_drawing(self->page))
            set_next_trial(self, self->position);
        cw_done_list_add(self->name, &failure);
    }
    tell(self);
    if (failure)
        tell_of_lost_progress(self->page, failure);
}

static double budget_of(CwAttempt *self)
{
    return cw_analyst_get_budget(cw_page_get_analyst(self->page));
}

void cw_attempt_respond(CwAttempt *self, CwResponse response)
{
    static const CwJobKind KIND = {.run = judge,
                                   .done = take_judgement,
                                   .free_input = free_submission,
                                   .free_result = (GDestroyNotify)cw_judgement_free};

    if (self->state != CW_ATTEMPT_OPEN)
        return;

    Submission submission = {.question = cw_question_ref(self->question), .response = response};

    submission.response.texts = (const char *const *)g_strdupv((GStrv)response.texts);
    submission.response.position =
        self->has_trial ? cw_position_ref(cw_page_get_drawing(self->page)) : NULL;
    cw_page_end_play(self->page);
    forget_judgement(self);
    keep_response(self, submission.response);
    cw_job_start_with_budget(&self->judging, &KIND, g_memdup2(&submission, sizeof submission), self,
                             budget_of(self));
    tell(self);
}

void cw_attempt_keep_texts(CwAttempt *self, const char *const *texts)
{
    g_strfreev(self->texts);
    self->texts = g_strdupv((GStrv)texts);
}

gboolean cw_attempt_has_hint(const CwAttempt *self)
{
    return self->hints < g_strv_length((GStrv)self->record->body->hints);
}

void cw_attempt_show_hint(CwAttempt *self)
{
    self->hints += cw_attempt_has_hint(self) ? 1 : 0;
    tell(self);
}

void cw_attempt_give_up(CwAttempt *self)
{
    if (self->state != CW_ATTEMPT_OPEN)
        return;
    cw_page_end_play(self->page);
    forget_judgement(self);
    keep_response(self, (CwResponse){.outcome = CW_OUTCOME_UNKNOWN});
    self->state = CW_ATTEMPT_GIVEN_UP;
    tell(self);
}

typedef struct {
    CwContent *key;
    CwResponse *response; /* may be NULL */
} Solution;

static void free_solution(gpointer data)
{
    Solution *solution = data;

    cw_content_unref(solution->key);
    g_clear_pointer(&solution->response, cw_response_free);
    g_free(solution);
}

static gpointer solve(gpointer question, CwStore *store, G_GNUC_UNUSED GError **error)
{
    CwContentBuilder *key = cw_content_builder_new();
    Solution *solution = g_new(Solution, 1);

    solution->response = cw_question_solve(question, store, NULL);
    cw_question_add_key(question, store, key);
    solution->key = cw_content_builder_end(key);
    return solution;
}

/* A reader's own right answer stays, and anyone else is shown one. */
static void take_solution(gpointer attempt, gpointer result, G_GNUC_UNUSED const GError *error)
{
    CwAttempt *self = attempt;
    Solution *solution = result;

    self->key = cw_content_ref(solution->key);
    if (solution->response && !self->judgement) {
        keep_response(self, *solution->response);
        set_next_trial(self, self->position);
    }
    free_solution(solution);
    tell(self);
}

CwContent *cw_attempt_get_key(CwAttempt *self)
{
    static const CwJobKind KIND = {.run = solve,
                                   .done = take_solution,
                                   .free_input = (GDestroyNotify)cw_question_unref,
                                   .free_result = free_solution};

    if (self->state != CW_ATTEMPT_OPEN && !self->key && !self->solving)
        cw_job_start_with_budget(&self->solving, &KIND, cw_question_ref(self->question), self,
                                 budget_of(self));
    return self->key;
}

void cw_attempt_play(CwAttempt *self)
{
    const CwJudgement *judgement = self->judgement;

    if (judgement && judgement->game)
        cw_page_start_play(self->page, judgement->game, judgement->first,
                           (int)cw_opponent(judgement->reader));
}

gboolean cw_attempt_is_played(const CwAttempt *self)
{
    const CwMatch *match = cw_page_get_match(self->page);

    return match && self->judgement && match->start == self->judgement->game &&
           match->first == self->judgement->first &&
           cw_match_by_computer(match, cw_opponent(self->judgement->reader));
}

/* Where an edge of `after` was before `gone` was cut. Only a graph keeps the numbers of its edges,
 * and only a tree their order. */
static CwPlace find_before_cut(const CwPosition *before, const CwPosition *after, CwSpan gone,
                               CwPlace edge)
{
    CwPlace place = {.component = edge.component,
                     .edge = cw_position_length(before, edge.component)};

    if (edge.component != gone.component)
        return edge;
    if (!cw_graph_try_cast(before->components[edge.component])) {
        place.edge = edge.edge + (edge.edge > gone.after ? gone.last - gone.after : 0);
        return place;
    }
    while (place.edge > 0 && cw_position_number(before, place) != cw_position_number(after, edge))
        place.edge--;
    return place;
}

CwAttemptMarks cw_attempt_get_marks(const CwAttempt *self)
{
    const CwPosition *shown = cw_page_get_position(self->page);
    CwAttemptMarks marks = {0};

    if (!self->is_read || cw_page_get_match(self->page) ||
        (self->has_trial && shown != self->position))
        return marks;
    if (self->judgement && !self->judgement->is_right) {
        marks.lit = self->has_trial ? marks.lit : self->judgement->lit;
        marks.edge = self->judgement->mark;
    }
    if (self->move.edge == 0 || self->problem)
        return marks;
    if (self->state != CW_ATTEMPT_OPEN)
        return (CwAttemptMarks){.edge = self->move};
    marks.gone = cw_position_branch(shown, self->move);
    if (marks.edge.edge > 0)
        marks.edge = find_before_cut(shown, self->judgement->game, marks.gone, marks.edge);
    return marks;
}

static void restart(CwAttempt *const *attempts, guint count, CwPage *current)
{
    g_autofree const char **names = g_new0(const char *, count + 1);
    g_autoptr(GError) error = NULL;

    for (guint i = 0; i < count; i++)
        names[i] = attempts[i]->name;
    if (!cw_done_list_forget(names, &error))
        tell_of_lost_progress(current, error);
    for (guint i = 0; i < count; i++) {
        cw_page_end_play(attempts[i]->page);
        forget_all(attempts[i]);
        tell(attempts[i]);
    }
}

void cw_attempt_restart(CwAttempt *self)
{
    restart(&self, 1, self->page);
}

void cw_document_restart_attempts(CwDocument *document)
{
    g_autofree CwAttempt **attempts = g_new(CwAttempt *, cw_document_count(document));
    guint count = 0;

    for (guint i = 0; i < cw_document_count(document); i++) {
        attempts[count] = cw_page_get_attempt(cw_document_page_at(document, i));
        count += attempts[count] ? 1 : 0;
    }
    restart(attempts, count, cw_document_get_page(document));
}
