#include "cw-answer.h"

#include "cw-answer-private.h"
#include "cw-draw.h"
#include "cw-judge.h"
#include "cw-value.h"
#include "cw-words.h"
#include "cw-write-value.h"

#define QUICK_GRAPH_EDGES 7U

/* One query being answered. */
typedef struct {
    const CwQuery *query;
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
    g_free(self->symbol);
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
    CwGame *value = cw_position_value(taken, work->store,
                                      work->query->span.after ? NULL : work->cache, &self->error);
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
    cw_judge_choice(work->position, work->query->player, work->store, work->cache, &self->choice);
}

static void answer_moves(CwAnswer *self, const Work *work)
{
    self->moves = cw_judge_moves(work->position, work->store, work->cache);
}

static void answer_wins(CwAnswer *self, const Work *work)
{
    self->moves = cw_judge_wins(work->position, work->store, NULL);
}

static void answer_comparison(CwAnswer *self, const Work *work)
{
    const guint *pair = work->query->pair;
    g_autoptr(CwPosition) difference = cw_position_difference_of(work->position, pair[0], pair[1]);

    if (cw_position_check_values(difference, &self->error))
        self->outcome = cw_position_outcome(difference, work->store, work->cache, &self->error);
}

static void answer_parts(CwAnswer *self, const Work *work)
{
    CwGame *value = total(self, work);

    if (value)
        cw_answer_list_parts(self, value, work->query->first_part);
}

static void answer_measures(CwAnswer *self, const Work *work)
{
    CwGame *value = total(self, work);

    if (value)
        cw_answer_list_measures(self, value);
}

static void answer_move(CwAnswer *self, const Work *work)
{
    self->label = write_value_of(self, work, cw_position_cut(work->position, work->query->move),
                                 CW_LABEL_BRIEF);
}

static void answer_growth(CwAnswer *self, const Work *work)
{
    CwSpan placed;
    g_autoptr(CwPosition) grown = cw_growth_apply(&work->query->growth, work->position, &placed);
    CwGame *value = cw_position_value(grown, work->store, work->cache, &self->error);

    if (!value)
        return;
    self->label = cw_write_brief(value, CW_VALUE_BRIEF, work->symbols);
    if (cw_answer_find_symbol(self))
        cw_answer_list_summary(self, cw_value_summarize(value), FALSE);
}

static void answer_span(CwAnswer *self, const Work *work)
{
    self->label = write_value_of(self, work, cw_position_slice(work->position, work->query->span),
                                 cw_span_brief(work->position));
}

static void answer_component(CwAnswer *self, const Work *work)
{
    self->brief = write_value_of(self, work, cw_position_slice(work->position, work->query->span),
                                 CW_VALUE_BRIEF);
}

/* Where the solver searches, nothing is known to be quick. */
static guint64 cost_of_edges(const CwPosition *position, guint64 edges, CwPalette palette)
{
    const CwRuleset *ruleset = position->rules.set;

    return ruleset->cost && (edges <= QUICK_GRAPH_EDGES || !cw_position_has_graphs(position))
               ? ruleset->cost(edges, palette)
               : G_MAXUINT;
}

static guint64 cost_of_sum(const CwQuery *query, const CwPosition *position)
{
    const CwGrowth *growth = &query->growth;
    guint64 edges = (guint64)position->edges + position->count + growth->count;
    guint64 followers = 1;
    CwPalette palette = query->kind == CW_ASK_GROWTH ? CW_PALETTE_MIXED : CW_PALETTE_BLUE_RED;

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

static guint64 cost_of_measures(const CwQuery *query, const CwPosition *position)
{
    for (guint c = 0; c < position->count; c++)
        if (cw_component_palette(position->components[c]) == CW_PALETTE_MIXED)
            return G_MAXUINT;
    return cost_of_sum(query, position);
}

static guint64 cost_of_span(const CwQuery *query, const CwPosition *position)
{
    CwSpan span = query->span;

    return cost_of_edges(position, span.last - span.after,
                         cw_component_palette(position->components[span.component]));
}

static const struct {
    void (*answer)(CwAnswer *self, const Work *work);
    guint64 (*cost)(const CwQuery *query, const CwPosition *position);
    CwQueryTraits traits;
} KINDS[CW_N_QUERIES] = {
    [CW_ASK_OUTCOME] = {.answer = answer_outcome,
                        .cost = cost_of_sum,
                        .traits = {.lane = CW_LANE_SUMS, .urgency = 7}},
    [CW_ASK_SUMMARY] = {.answer = answer_summary,
                        .cost = cost_of_sum,
                        .traits = {.lane = CW_LANE_SUMS, .urgency = 6}},
    [CW_ASK_TOTAL] = {.answer = answer_total,
                      .cost = cost_of_sum,
                      .traits = {.lane = CW_LANE_SUMS, .urgency = 5}},
    [CW_ASK_STATEMENT] = {.answer = answer_statement,
                          .cost = cost_of_sum,
                          .traits = {.lane = CW_LANE_SUMS, .urgency = 5, .needs_total = TRUE}},
    [CW_ASK_MOVES] = {.answer = answer_moves,
                      .cost = cost_of_sum,
                      .traits = {.lane = CW_LANE_SUMS, .urgency = 4}},
    [CW_ASK_WINS] = {.answer = answer_wins,
                     .cost = cost_of_sum,
                     .traits = {.lane = CW_LANE_GLANCES, .urgency = 0}},
    [CW_ASK_CHOICE] = {.answer = answer_choice,
                       .cost = cost_of_sum,
                       .traits = {.lane = CW_LANE_PARTS, .urgency = 2}},
    [CW_ASK_COMPARISON] = {.answer = answer_comparison,
                           .cost = cost_of_sum,
                           .traits = {.lane = CW_LANE_SUMS, .urgency = 3}},
    [CW_ASK_PARTS] = {.answer = answer_parts,
                      .cost = cost_of_sum,
                      .traits = {.lane = CW_LANE_SUMS, .urgency = 2, .needs_total = TRUE}},
    [CW_ASK_MEASURES] = {.answer = answer_measures,
                         .cost = cost_of_measures,
                         .traits = {.lane = CW_LANE_SUMS, .urgency = 2, .needs_total = TRUE}},
    [CW_ASK_MOVE] = {.answer = answer_move,
                     .cost = cost_of_sum,
                     .traits = {.lane = CW_LANE_SUMS, .urgency = 1, .is_many = TRUE}},
    [CW_ASK_GROWTH] = {.answer = answer_growth,
                       .cost = cost_of_sum,
                       .traits = {.lane = CW_LANE_SUMS, .urgency = 0, .is_many = TRUE}},
    [CW_ASK_SPAN] = {.answer = answer_span,
                     .cost = cost_of_span,
                     .traits = {.lane = CW_LANE_PARTS, .urgency = 1, .is_many = TRUE}},
    [CW_ASK_COMPONENT] = {.answer = answer_component,
                          .cost = cost_of_span,
                          .traits = {.lane = CW_LANE_PARTS, .urgency = 1, .is_many = TRUE}},
};

const CwQueryTraits *cw_query_traits(CwQueryKind kind)
{
    return &KINDS[kind].traits;
}

guint64 cw_query_cost(const CwQuery *self, const CwPosition *position)
{
    return KINDS[self->kind].cost(self, position);
}

CwAnswer *cw_answer_new(const CwQuery *query, CwPosition *position, CwStore *store, CwCache *cache,
                        CwSymbols *symbols)
{
    g_return_val_if_fail(query->kind < CW_N_QUERIES && position && store, NULL);

    CwAnswer *self = allocate();

    KINDS[query->kind].answer(self, &(Work){.query = query,
                                            .position = position,
                                            .store = store,
                                            .cache = cache,
                                            .symbols = symbols});
    return self;
}
