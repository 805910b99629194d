/* Random exercises. */
#include "answers.h"
#include "cw-exercises.h"
#include "cw-rulesets.h"
#include "cw-value.h"
#include "support.h"

static const CwPalette PALETTES[] = {CW_PALETTE_BLUE_RED, CW_PALETTE_GREEN, CW_PALETTE_MIXED};

static GPtrArray *make(CwExercisePlan plan, const GPtrArray *others)
{
    g_autoptr(CwStore) store = cw_store_new();
    g_autoptr(GError) error = NULL;
    GPtrArray *records = cw_exercises_new(&plan, others, store, &error);

    g_assert_no_error(error);
    g_assert_cmpuint(records->len, ==, plan.count);
    return records;
}

static void assert_puzzle(const CwQuestion *question)
{
    g_autoptr(CwMoves) moves = judged(question->position);
    guint wins = cw_moves_count(moves, question->player, CW_VERDICT_YES);

    g_assert_cmpuint(question->position->count, >, 1);
    g_assert_true(wins == 1 || wins == 2);
    g_assert_cmpuint(cw_moves_count(moves, question->player, CW_VERDICT_NO), >, wins);
}

/* That the record asks a question with an answer, whose kind it returns. */
static CwQuestionKind assert_answerable(const CwRecord *record)
{
    g_autoptr(CwStore) store = cw_store_new();
    g_autoptr(CwQuestion) question = cw_question_new(record, NULL);
    g_autoptr(CwResponse) response = cw_question_solve(question, store, NULL);
    g_autoptr(CwJudgement) judgement = cw_question_judge(question, response, store, NULL);

    g_assert_true(judgement->is_right);
    if (question->kind == CW_QUESTION_MOVE)
        assert_puzzle(question);
    if (question->kind >= CW_QUESTION_PARTS)
        g_assert_false(cw_position_is_strings(question->position));
    return question->kind;
}

static void test_every_kind_is_graded(void)
{
    for (CwQuestionKind kind = 0; kind < CW_N_QUESTION_KINDS; kind++)
        for (guint p = 0; cw_exercises_have_kind(kind) && p < G_N_ELEMENTS(PALETTES); p++) {
            CwExercisePlan plan = {.kind = kind,
                                   .rules = CW_USUAL_RULES,
                                   .palette = PALETTES[p],
                                   .count = 3,
                                   .first_edges = 6,
                                   .last_edges = CW_EXERCISE_MAX_EDGES,
                                   .seed = p};
            g_autoptr(GPtrArray) records = make(plan, NULL);

            for (guint i = 0; i < plan.count; i++) {
                const CwRecord *record = records->pdata[i];

                g_assert_cmpint(assert_answerable(record), ==, kind);
                /* A large tree of three colours seldom has a short value. */
                if (i == 0 || PALETTES[p] != CW_PALETTE_MIXED)
                    g_assert_cmpuint(record->position->edges, ==, 6 + 17 * i);
                g_assert_true(cw_position_is_green(record->position) ==
                              (PALETTES[p] == CW_PALETTE_GREEN));
            }
        }
}

static void test_a_mix_has_the_kinds_that_suit(void)
{
    CW_FOR_EACH_RULESET (ruleset)
        for (guint i = 0; i < 2 * G_N_ELEMENTS(PALETTES); i++) {
            CwExercisePlan plan = {.kind = CW_EXERCISE_MIX,
                                   .rules = {.set = *ruleset, .misere = i % 2 == 1},
                                   .palette = PALETTES[i / 2],
                                   .count = 8,
                                   .first_edges = 4,
                                   .last_edges = 10,
                                   .seed = i};
            g_autoptr(GPtrArray) records = make(plan, NULL);
            guint kinds = 0;

            for (guint k = 0; k < plan.count; k++) {
                const CwRecord *record = records->pdata[k];

                g_assert_true(cw_rules_equal(record->position->rules, plan.rules));
                kinds |= 1U << assert_answerable(record);
            }
            for (CwQuestionKind kind = 0; kind < CW_N_QUESTION_KINDS; kind++)
                g_assert_cmpuint(kinds >> kind & 1, ==,
                                 cw_exercises_have_kind(kind) &&
                                     cw_question_check_rules(kind, plan.rules, NULL));
        }
}

static void test_a_seed_repeats_but_a_document_does_not(void)
{
    CwExercisePlan plan = {.kind = CW_EXERCISE_MIX,
                           .rules = CW_USUAL_RULES,
                           .count = 16,
                           .first_edges = CW_EXERCISE_MIN_EDGES,
                           .last_edges = 7};
    g_autoptr(GPtrArray) first = make(plan, NULL);
    g_autoptr(GPtrArray) again = make(plan, NULL);
    g_autoptr(GPtrArray) all = make(plan, first);

    for (guint i = 0; i < plan.count; i++) {
        g_assert_true(cw_record_equal(first->pdata[i], again->pdata[i]));
        g_ptr_array_add(all, cw_record_ref(first->pdata[i]));
    }
    for (guint i = 0; i < all->len; i++)
        for (guint k = 0; k < i; k++) {
            const CwRecord *a = all->pdata[i];
            const CwRecord *b = all->pdata[k];

            g_assert_false(cw_position_equal(a->position, b->position));
            g_assert_false(g_str_has_prefix(a->body->ask, "build") &&
                           g_str_equal(a->body->ask, b->body->ask));
        }
}

static gboolean has_long_branch(const CwPosition *position)
{
    for (guint c = 0; c < position->count; c++) {
        const CwTree *tree = cw_position_row(position, c);

        for (guint k = 2; k <= tree->length; k++)
            if (tree->parent[k] > 0 && tree->last[tree->parent[k]] < tree->length)
                return TRUE;
    }
    return FALSE;
}

static void test_larger_trees_have_branches(void)
{
    g_autoptr(CwStore) store = cw_store_new();
    CwExercisePlan plan = {.kind = CW_EXERCISE_MIX,
                           .rules = CW_USUAL_RULES,
                           .palette = CW_PALETTE_BLUE_RED,
                           .count = 24,
                           .first_edges = 8,
                           .last_edges = 14};
    g_autoptr(GPtrArray) records = make(plan, NULL);

    for (guint i = 0; i < plan.count; i++) {
        const CwRecord *record = records->pdata[i];
        CwQuestionKind kind = assert_answerable(record);
        CwGame *value = cw_position_value(record->position, store, NULL, NULL);

        g_assert_true(kind == CW_QUESTION_BUILD || has_long_branch(record->position));
        if (kind == CW_QUESTION_VALUE)
            g_assert_cmpuint(cw_number_exponent(value->value), <=, 5);
    }
}

static void test_too_few_is_an_error(void)
{
    CwExercisePlan plan = {.kind = CW_QUESTION_ROW,
                           .rules = CW_USUAL_RULES,
                           .palette = CW_PALETTE_GREEN,
                           .count = 5, /* three edges make five trees, and one is a string */
                           .first_edges = 3,
                           .last_edges = 3};
    g_autoptr(CwStore) store = cw_store_new();
    g_autoptr(GError) error = NULL;

    g_assert_null(cw_exercises_new(&plan, NULL, store, &error));
    g_assert_error(error, CW_ERROR, CW_ERROR_LIMIT);
    plan.count--;
    g_ptr_array_unref(make(plan, NULL));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/exercises/graded", test_every_kind_is_graded);
    g_test_add_func("/exercises/mix", test_a_mix_has_the_kinds_that_suit);
    g_test_add_func("/exercises/distinct", test_a_seed_repeats_but_a_document_does_not);
    g_test_add_func("/exercises/branches", test_larger_trees_have_branches);
    g_test_add_func("/exercises/too-few", test_too_few_is_an_error);
    return g_test_run();
}
