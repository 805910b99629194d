#include "cw-exercises.h"

#include "cw-forest.h"
#include "cw-question-private.h"
#include <glib/gi18n.h>

/* An exercise is the best of so many tries. If those are all in vain, more are made. */
#define CHOOSING_TRIES 300U
#define MAX_TRIES 4000U

/* No try at one size starts after so many million steps. */
#define MAX_MILLION_STEPS 20U

/* An exercise has at most so many more edges than was planned for it. */
#define MAX_GROWTH 6U

/* The part of the budget that one try may take. */
#define TRY_SHARE 0.05

typedef struct {
    const CwExercisePlan *plan;
    GHashTable *seen; /* the digests of what the document has */
    GRand *random;
    CwStore *store;
} Maker;

gboolean cw_exercises_have_kind(CwQuestionKind kind)
{
    return cw_question_class(kind)->invent != NULL;
}

gboolean cw_exercises_check(const CwExercisePlan *plan, GError **error)
{
    return plan->kind == CW_EXERCISE_MIX || cw_question_check_rules(plan->kind, plan->rules, error);
}

/* The same for the same trees, whatever their order and their spots. */
static gpointer digest_position(const CwPosition *position)
{
    guint sum = 0;

    for (guint c = 0; c < position->count; c++) {
        if (!cw_position_is_tree(position, c))
            return NULL;

        g_autoptr(CwTree) normal = cw_tree_normalize(cw_position_tree(position, c));
        guint hash = cw_tree_class.hash(cw_tree_as_component(normal));

        sum += hash * (hash ^ 0x9E3779B9U);
    }
    return GUINT_TO_POINTER(sum);
}

static gpointer digest_target(const CwQuestion *question)
{
    return GUINT_TO_POINTER(g_str_hash(question->target));
}

static gboolean is_new(const Maker *self, const CwQuestion *question)
{
    return !g_hash_table_contains(self->seen, digest_position(question->position)) &&
           !(question->target && g_hash_table_contains(self->seen, digest_target(question)));
}

static void remember(const Maker *self, const CwRecord *record)
{
    g_autoptr(CwQuestion) question = cw_question_new(record, NULL);

    g_hash_table_add(self->seen, digest_position(record->position));
    if (question && question->target)
        g_hash_table_add(self->seen, digest_target(question));
}

/* The best of many new questions of one size; NULL if there is none. */
static CwQuestion *choose(const Maker *self, CwQuestionKind kind, guint edges)
{
    cw_store_renew_steps(self->store);

    g_autoptr(CwStore) store = cw_store_new_scratch(self->store);
    CwInventing inventing = {.rules = self->plan->rules,
                             .palette = self->plan->palette,
                             .edges = edges,
                             .whim = g_rand_int(self->random),
                             .random = self->random};
    guint start = cw_store_get_progress(self->store);
    CwQuestion *best = NULL;
    guint top = 0;

    for (guint tries = 0; tries < (best ? CHOOSING_TRIES : MAX_TRIES) && top < CW_GOOD_EXERCISE &&
                          cw_store_check(store, NULL) &&
                          cw_store_get_progress(self->store) - start < MAX_MILLION_STEPS;
         tries++) {
        g_autoptr(CwStore) scratch = cw_store_new_scratch(store);
        g_autoptr(CwQuestion) question = cw_question_new_empty(kind);

        cw_store_set_budget(scratch, TRY_SHARE * cw_store_get_budget(store));
        inventing.store = scratch;

        guint merit = cw_question_class(kind)->invent(&inventing, question);

        if (merit > top && is_new(self, question)) {
            top = merit;
            g_clear_pointer(&best, cw_question_unref);
            best = g_steal_pointer(&question);
        }
    }
    return best;
}

/* A question of that size, or else of the least larger one that the plan reaches, or else of a
 * smaller one: a large tree of three colours seldom has a short value. */
static CwQuestion *find(const Maker *self, CwQuestionKind kind, guint edges)
{
    guint most = MAX(self->plan->first_edges, self->plan->last_edges);
    CwQuestion *question = NULL;

    for (guint size = edges; !question && size <= MIN(most, edges + MAX_GROWTH); size++)
        question = choose(self, kind, size);
    for (guint size = edges * 3 / 4; !question && size >= CW_EXERCISE_MIN_EDGES;
         size = size * 3 / 4)
        question = choose(self, kind, size);
    return question;
}

/* A question of the kind whose turn it is. A kind that has no new one passes. */
static CwQuestion *find_in_turn(const Maker *self, CwQuestionKind *turn, guint edges)
{
    CwQuestion *question = NULL;

    for (guint i = 0; !question && i < CW_N_QUESTION_KINDS; i++) {
        if (cw_exercises_have_kind(*turn) &&
            cw_question_check_rules(*turn, self->plan->rules, NULL))
            question = find(self, *turn, edges);
        *turn = (*turn + 1) % CW_N_QUESTION_KINDS;
    }
    return question;
}

static guint plan_edges(const CwExercisePlan *plan, guint index)
{
    guint steps = plan->count - 1;

    if (steps == 0)
        return plan->last_edges;
    return (plan->first_edges * (steps - index) + plan->last_edges * index + steps / 2) / steps;
}

/* A GCompareDataFunc for an array of records, in the direction of the plan. */
static int compare_sizes(gconstpointer a, gconstpointer b, gpointer data)
{
    const CwExercisePlan *plan = data;
    int order = cw_compare_counts(&(*(CwRecord *const *)a)->position->edges,
                                  &(*(CwRecord *const *)b)->position->edges);

    return plan->first_edges <= plan->last_edges ? order : -order;
}

static gboolean is_size(guint edges)
{
    return edges >= CW_EXERCISE_MIN_EDGES && edges <= CW_EXERCISE_MAX_EDGES;
}

GPtrArray *cw_exercises_new(const CwExercisePlan *plan, const GPtrArray *others, CwStore *store,
                            GError **error)
{
    g_return_val_if_fail(is_size(plan->first_edges) && is_size(plan->last_edges), NULL);
    g_return_val_if_fail(plan->kind == CW_EXERCISE_MIX || cw_exercises_have_kind(plan->kind), NULL);

    if (!cw_exercises_check(plan, error))
        return NULL;

    g_autoptr(GRand) random = g_rand_new_with_seed(plan->seed);
    g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
    g_autoptr(GPtrArray) records = cw_records_new();
    Maker self = {.plan = plan, .seen = seen, .random = random, .store = store};
    CwQuestionKind turn = 0;

    for (guint i = 0; others && i < others->len; i++)
        remember(&self, others->pdata[i]);
    for (guint i = 0; i < plan->count; i++) {
        g_autoptr(CwQuestion) question = plan->kind == CW_EXERCISE_MIX
                                             ? find_in_turn(&self, &turn, plan_edges(plan, i))
                                             : find(&self, plan->kind, plan_edges(plan, i));

        if (!question) {
            cw_fail(error, CW_ERROR_LIMIT,
                    _("Too few new questions of this size were found; choose another size or other "
                      "colours"));
            return NULL;
        }

        g_autofree char *ask = cw_question_write(question);
        g_autoptr(CwBody) body = cw_body_new((CwBody){.ask = ask});

        g_ptr_array_add(records,
                        cw_record_new((CwRecord){.position = question->position, .body = body}));
        remember(&self, records->pdata[i]);
    }
    g_ptr_array_sort_with_data(records, compare_sizes, (gpointer)plan);
    return g_steal_pointer(&records);
}
