#include "cw-answer.h"

#include "cw-answer-private.h"
#include "cw-draw.h"
#include "cw-judge.h"
#include "cw-value.h"
#include "cw-words.h"
#include "cw-write-value.h"

#define QUICK_GRAPH_EDGES 7U

/* One question being answered. */
typedef struct {
    const CwQuestion *question;
    CwPosition *position;
    CwStore *store;
    CwCache *cache;
    CwSymbols *symbols;
} Work;

static void clear_fact(gpointer data)
{
    g_free(((CwFact *)data)->text);
}

static CwAnswer *allocate(void)
{
    CwAnswer *self = g_new0(CwAnswer, 1);

    self->outcome = CW_OUTCOME_UNKNOWN;
    self->facts = g_array_new(FALSE, FALSE, sizeof(CwFact));
    g_array_set_clear_func(self->facts, clear_fact);
    return self;
}

CwAnswer *cw_answer_new_for_value(CwGame *value)
{
    CwAnswer *self = allocate();

    cw_answer_describe(self, value, NULL);
    return self;
}

CwAnswer *cw_answer_new_failed(const GError *error)
{
    CwAnswer *self = allocate();

    self->error = g_error_copy(error);
    return self;
}

void cw_answer_free(CwAnswer *self)
{
    g_clear_error(&self->error);
    g_free(self->brief);
    g_free(self->label);
    g_free(self->summary);
    g_free(self->signs);
    g_array_unref(self->facts);
    g_clear_pointer(&self->moves, cw_moves_free);
    g_free(self);
}

static CwGame *total(CwAnswer *self, const Work *work)
{
    return cw_position_value(work->position, work->store, work->cache, &self->error);
}

/* Takes `subject`. */
static char *write_value_of(CwAnswer *self, const Work *work, CwPosition *subject, gsize length)
{
    g_autoptr(CwPosition) taken = subject;

    /* A span that starts higher up shares no prefix with anything, and would crowd the cache. */
    CwGame *value = cw_position_value(
        taken, work->store, work->question->span.after ? NULL : work->cache, &self->error);
    return value ? cw_write_brief(value, length, work->symbols) : NULL;
}

static void answer_outcome(CwAnswer *self, const Work *work)
{
    self->outcome = cw_position_outcome(work->position, work->store, work->cache, &self->error);
}

static void answer_total(CwAnswer *self, const Work *work)
{
    CwGame *value = total(self, work);

    if (value)
        cw_answer_describe(self, value, work->symbols);
    if (value && !cw_game_is_number(value))
        cw_answer_list_summary(self, cw_value_summarize(value), !cw_game_is_named(value));
}

static void answer_statement(CwAnswer *self, const Work *work)
{
    CwGame *value = total(self, work);

    if (value)
        self->summary = cw_words_value(value, CW_WORKING_BRIEF, &self->is_whole);
}

static void answer_summary(CwAnswer *self, const Work *work)
{
    if (cw_position_check_values(work->position, &self->error))
        cw_answer_list_summary(
            self, cw_position_summarize(work->position, work->store, work->cache), TRUE);
}

static void answer_choice(CwAnswer *self, const Work *work)
{
    cw_judge_choice(work->position, work->question->player, work->store, work->cache,
                    &self->choice);
}

static void answer_moves(CwAnswer *self, const Work *work)
{
    self->moves = cw_judge_moves(work->position, work->store, work->cache);
}

static void answer_comparison(CwAnswer *self, const Work *work)
{
    const guint *pair = work->question->pair;
    g_autoptr(CwPosition) difference = cw_position_difference_of(work->position, pair[0], pair[1]);

    if (cw_position_check_values(difference, &self->error))
        self->outcome = cw_position_outcome(difference, work->store, work->cache, &self->error);
}

static void answer_parts(CwAnswer *self, const Work *work)
{
    CwGame *value = total(self, work);

    if (value)
        cw_answer_list_parts(self, value, work->question->first_part);
}

static void answer_measures(CwAnswer *self, const Work *work)
{
    CwGame *value = total(self, work);

    if (value)
        cw_answer_list_measures(self, value);
}

static void answer_move(CwAnswer *self, const Work *work)
{
    self->label = write_value_of(self, work, cw_position_cut(work->position, work->question->move),
                                 CW_LABEL_BRIEF);
}

static void answer_growth(CwAnswer *self, const Work *work)
{
    CwSpan placed;

    self->label = write_value_of(self, work,
                                 cw_growth_apply(&work->question->growth, work->position, &placed),
                                 CW_LABEL_BRIEF);
}

static void answer_span(CwAnswer *self, const Work *work)
{
    self->label =
        write_value_of(self, work, cw_position_slice(work->position, work->question->span),
                       cw_span_brief(work->position));
}

static void answer_component(CwAnswer *self, const Work *work)
{
    self->brief = write_value_of(
        self, work, cw_position_slice(work->position, work->question->span), CW_VALUE_BRIEF);
}

/* Where the solver searches, nothing is known to be quick. */
static guint64 cost_of_edges(const CwPosition *position, guint64 edges, CwPalette palette)
{
    const CwRuleset *ruleset = position->rules.set;

    return ruleset->cost && (edges <= QUICK_GRAPH_EDGES || !cw_position_has_graphs(position))
               ? ruleset->cost(edges, palette)
               : G_MAXUINT;
}

static guint64 cost_of_sum(const CwQuestion *question, const CwPosition *position)
{
    const CwGrowth *growth = &question->growth;
    guint64 edges = (guint64)position->edges + position->count + growth->count;
    guint64 followers = 1;
    CwPalette palette = question->kind == CW_ASK_GROWTH ? CW_PALETTE_MIXED : CW_PALETTE_BLUE_RED;

    if (position->rules.misere)
        return edges <= 8 ? 0 : G_MAXUINT;
    for (guint c = 0; c < position->count; c++) {
        if (cw_component_palette(position->components[c]) == CW_PALETTE_MIXED)
            palette = CW_PALETTE_MIXED;
        followers =
            MIN(followers * (cw_position_length(position, c) + 1 + growth->count), G_MAXUINT16);
    }
    gboolean adds = palette == CW_PALETTE_MIXED && (position->count > 1 || growth->is_new);
    return cost_of_edges(position, edges, palette) + (adds ? followers * followers / 8 : 0);
}

static guint64 cost_of_measures(const CwQuestion *question, const CwPosition *position)
{
    for (guint c = 0; c < position->count; c++)
        if (cw_component_palette(position->components[c]) == CW_PALETTE_MIXED)
            return G_MAXUINT;
    return cost_of_sum(question, position);
}

static guint64 cost_of_span(const CwQuestion *question, const CwPosition *position)
{
    CwSpan span = question->span;

    return cost_of_edges(position, span.last - span.after,
                         cw_component_palette(position->components[span.component]));
}

static const struct {
    void (*answer)(CwAnswer *self, const Work *work);
    guint64 (*cost)(const CwQuestion *question, const CwPosition *position);
    CwQuestionTraits traits;
} KINDS[CW_N_QUESTIONS] = {
    [CW_ASK_OUTCOME] = {answer_outcome, cost_of_sum, {CW_LANE_SUMS, 7}},
    [CW_ASK_SUMMARY] = {answer_summary, cost_of_sum, {CW_LANE_SUMS, 6}},
    [CW_ASK_TOTAL] = {answer_total, cost_of_sum, {CW_LANE_SUMS, 5}},
    [CW_ASK_STATEMENT] = {answer_statement, cost_of_sum, {CW_LANE_SUMS, 5, .needs_total = TRUE}},
    [CW_ASK_MOVES] = {answer_moves, cost_of_sum, {CW_LANE_SUMS, 4}},
    [CW_ASK_CHOICE] = {answer_choice, cost_of_sum, {CW_LANE_PARTS, 2}},
    [CW_ASK_COMPARISON] = {answer_comparison, cost_of_sum, {CW_LANE_SUMS, 3}},
    [CW_ASK_PARTS] = {answer_parts, cost_of_sum, {CW_LANE_SUMS, 2, .needs_total = TRUE}},
    [CW_ASK_MEASURES] = {answer_measures, cost_of_measures, {CW_LANE_SUMS, 2, .needs_total = TRUE}},
    [CW_ASK_MOVE] = {answer_move, cost_of_sum, {CW_LANE_SUMS, 1, .is_many = TRUE}},
    [CW_ASK_GROWTH] = {answer_growth, cost_of_sum, {CW_LANE_SUMS, 0, .is_many = TRUE}},
    [CW_ASK_SPAN] = {answer_span, cost_of_span, {CW_LANE_PARTS, 1, .is_many = TRUE}},
    [CW_ASK_COMPONENT] = {answer_component, cost_of_span, {CW_LANE_PARTS, 1, .is_many = TRUE}},
};

const CwQuestionTraits *cw_question_traits(CwQuestionKind kind)
{
    return &KINDS[kind].traits;
}

guint64 cw_question_cost(const CwQuestion *self, const CwPosition *position)
{
    return KINDS[self->kind].cost(self, position);
}

CwAnswer *cw_answer_new(const CwQuestion *question, CwPosition *position, CwStore *store,
                        CwCache *cache, CwSymbols *symbols)
{
    g_return_val_if_fail(question->kind < CW_N_QUESTIONS && position && store, NULL);

    CwAnswer *self = allocate();

    KINDS[question->kind].answer(self, &(Work){question, position, store, cache, symbols});
    return self;
}
