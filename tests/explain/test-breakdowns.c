/* Every breakdown of an explanation is true by the slow evaluator, and so is every mark on it. */
#include "cw-breakdown.h"
#include "cw-check.h"
#include "cw-explain.h"
#include "cw-rulesets.h"
#include "cw-write-value.h"
#include "cw-write.h"
#include "support.h"

typedef struct {
    CwStore *store;
    CwSymbols *symbols;
    GHashTable *games; /* a name → the notation of the position that has it */
    guint breakdowns[CW_BREAKDOWN_MOVES + 1], marks;
} Walk;

static CwBreakdown *evaluate(const Walk *self, const CwBreakdown *breakdown)
{
    return cw_breakdown_evaluate(
        breakdown, (CwBreakdownWork){self->store, NULL, self->symbols, CW_LABEL_BRIEF, TRUE});
}

static void assert_written(const Walk *self, const char *text, const CwPosition *position)
{
    CwGame *value = value_of(position, self->store);
    g_autofree char *expected = cw_write_brief(value, CW_LABEL_BRIEF, self->symbols);

    assert_value(value, slow_position(position));
    g_assert_cmpstr(text, ==, expected);
}

static void assert_parts_make_the_whole(const CwBreakdown *breakdown)
{
    Slow *whole = NULL;

    for (guint i = breakdown->terms->len; i-- > 0;) {
        Slow *part = slow_position(cw_breakdown_term(breakdown, i)->position);

        whole = !whole ? part
                       : (breakdown->kind == CW_BREAKDOWN_SUM ? slow_add : slow_ordinal_sum)(part,
                                                                                             whole);
    }
    g_assert_true(slow_equal(whole, slow_position(breakdown->subject.position)));
}

static gboolean is_as_good(CwPlayer player, Slow *a, Slow *b)
{
    return player == CW_LEFT ? slow_at_least(a, b) : slow_at_least(b, a);
}

static void assert_mark(const CwBreakdown *breakdown, const CwTerm *term)
{
    Slow *whole = slow_position(breakdown->subject.position);
    Slow *option = slow_position(term->position);
    GPtrArray *rivals = term->player == CW_LEFT ? whole->left : whole->right;
    GPtrArray *replies = term->player == CW_LEFT ? option->right : option->left;
    gboolean is_dominated = FALSE;
    gboolean reverses = FALSE;

    for (guint i = 0; i < rivals->len; i++)
        is_dominated |= is_as_good(term->player, rivals->pdata[i], option) &&
                        !slow_equal(rivals->pdata[i], option);
    for (guint i = 0; i < replies->len; i++)
        reverses |= is_as_good(term->player, whole, replies->pdata[i]);
    g_assert_cmpint(g_strcmp0(term->mark, "dominated") == 0, ==, is_dominated);
    g_assert_true(reverses || g_strcmp0(term->mark, "reversible") != 0);
}

/* Different games never share a name. */
static void note_name(const Walk *self, const CwSubject *subject)
{
    g_autofree char *notation = cw_write_position(subject->position, CW_NOTATION_TREE);
    const char *earlier = g_hash_table_lookup(self->games, subject->name);

    if (earlier)
        g_assert_cmpstr(earlier, ==, notation);
    else if (*subject->name)
        g_hash_table_insert(self->games, g_strdup(subject->name), g_steal_pointer(&notation));
}

static void check_breakdown(Walk *self, const CwBreakdown *bare, guint depth)
{
    g_autoptr(CwBreakdown) breakdown = evaluate(self, bare);

    self->breakdowns[breakdown->kind]++;
    g_assert_no_error(breakdown->error);
    assert_written(self, breakdown->value, breakdown->subject.position);
    note_name(self, &breakdown->subject);
    if (breakdown->kind != CW_BREAKDOWN_MOVES)
        assert_parts_make_the_whole(breakdown);
    for (guint i = 0; i < breakdown->terms->len; i++) {
        const CwTerm *term = cw_breakdown_term(breakdown, i);
        g_autoptr(CwBreakdown) next = depth > 0 && breakdown->kind != CW_BREAKDOWN_MOVES
                                          ? cw_breakdown_open(breakdown, term->link)
                                          : NULL;

        if (breakdown->kind == CW_BREAKDOWN_MOVES && term->position) {
            assert_written(self, term->value, term->position);
            assert_mark(breakdown, term);
            self->marks += g_strcmp0(term->mark, "reversible") == 0;
        }
        if (next)
            check_breakdown(self, next, depth - 1);
    }
    for (guint k = 0; k < cw_breakdown_count_steps(breakdown); k++) {
        g_autoptr(CwBreakdown) step = cw_breakdown_open(breakdown, cw_breakdown_step(breakdown, k));

        g_assert_cmpint(cw_breakdown_step_beside(breakdown, cw_breakdown_step(breakdown, k), 1), ==,
                        (int)k + 1);
        if (step->kind == CW_BREAKDOWN_MOVES)
            check_breakdown(self, step, 0);
    }
}

static CwPosition *random_position(GRand *random, const CwRuleset *ruleset, guint turn)
{
    g_autoptr(CwPosition) rows = random_sum(random, turn % 3 ? 1 : 2, turn % 3 ? 9 : 4);
    g_autofree char *edges = random_edges(random, turn % 4 ? "G" : "BRG", 6, 4);
    g_autofree char *graph = g_strconcat(ruleset->name, ": ", edges, NULL);

    if (ruleset->has_cycles && turn % 5 == 1) {
        g_autofree char *half = mirrored_edges(random, "BRG", 3, 3);
        g_autofree char *text =
            g_strconcat(ruleset->name, ": ", half, turn % 2 ? " + GB" : "", NULL);

        return position_of(text);
    }
    if (ruleset->has_cycles && turn % 2 == 0)
        return position_of(graph);
    return cw_position_with_rules(rows, (CwRules){ruleset});
}

static void test_every_breakdown_is_true(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(18);
    g_autoptr(GHashTable) games = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    g_autoptr(CwSymbols) symbols = cw_symbols_new();
    Walk walk = {NULL, symbols, games};

    CW_FOR_EACH_RULESET (ruleset)
        for (guint turn = 0; turn < 50; turn++) {
            g_autoptr(CwStore) store = cw_store_new();
            g_autoptr(CwPosition) position = random_position(random, *ruleset, turn);
            g_autoptr(CwBreakdown) first = cw_breakdown_new(position, FALSE, TRUE);
            g_autoptr(CwCheck) check = cw_check_new(position, store, NULL);

            walk.store = store;
            g_hash_table_remove_all(games);
            check_breakdown(&walk, first, 4);
            g_assert_true(value_of(check->position, store) == cw_game_zero(store));
            slow_forget();
        }
    for (CwBreakdownKind kind = 0; kind <= CW_BREAKDOWN_MOVES; kind++)
        g_assert_cmpuint(walk.breakdowns[kind], >, 5);
    g_assert_cmpuint(walk.marks, >, 5);
}

static void test_misere_options_have_their_winners(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(19);
    g_autoptr(CwSymbols) symbols = cw_symbols_new();

    for (guint turn = 0; turn < 40; turn++) {
        g_autoptr(CwStore) store = cw_store_new();
        g_autoptr(CwPosition) rows = random_sum(random, 2, 4);
        g_autoptr(CwPosition) position =
            cw_position_with_rules(rows, (CwRules){&cw_clockwise, TRUE});
        g_autoptr(CwBreakdown) bare = cw_breakdown_new(position, FALSE, FALSE);
        g_autoptr(CwBreakdown) breakdown = evaluate(&(Walk){store, symbols}, bare);

        g_assert_null(breakdown->value);
        g_assert_cmpint(*cw_write_outcome(breakdown->outcome), ==, slow_winner(position));
        for (guint i = 0; i < breakdown->terms->len; i++)
            g_assert_cmpint(
                *cw_breakdown_term(breakdown, i)->mark, ==,
                "LRFS"[strcspn(
                    "LRNP", (char[]){slow_winner(cw_breakdown_term(breakdown, i)->position), 0})]);
        slow_forget();
    }
}

static void test_a_long_trunk_is_elided(void)
{
    g_autoptr(CwPosition) position = position_of("1000");
    g_autoptr(CwBreakdown) first = cw_breakdown_new(position, FALSE, TRUE);
    g_autoptr(CwBreakdown) rest = cw_breakdown_open(first, (CwLink){CW_LINK_REST});

    g_assert_cmpuint(first->terms->len, ==, 7);
    g_assert_cmpstr(cw_breakdown_term(first, 6)->name, ==, "$M_{7} : (\\ldots : M_{1000})$");
    g_assert_cmpstr(cw_breakdown_term(rest, 0)->name, ==, "$M_{7}$");
}

static void test_a_half_is_checked_with_two_copies(void)
{
    g_autoptr(CwPosition) position = position_of("BR");
    g_autoptr(CwStore) store = cw_store_new();
    g_autoptr(CwCheck) check = cw_check_new(position, store, NULL);

    assert_tree(check->position, "BR + BR + R");
}

static guint count_in_working(const char *notation, const char *part)
{
    g_autoptr(CwPosition) position = position_of(notation);
    g_autoptr(CwStore) store = cw_store_new();
    g_autoptr(CwSymbols) symbols = cw_symbols_new();
    g_autofree char *text = cw_explain(position, 0, symbols, store, NULL);
    guint count = 0;

    for (const char *at = text; (at = strstr(at, part)); at++)
        count++;
    return count;
}

static void test_the_text_says_a_thing_once_and_only_if_needed(void)
{
    g_assert_cmpuint(count_in_working("[RRR]B[RRR]B[RRR]BB", "as printed in the paper"), ==, 1);
    g_assert_cmpuint(count_in_working("GBRGRB", "So no option reverses"), ==, 1);
    g_assert_cmpuint(count_in_working("BRBR", "Left likes large numbers"), ==, 1);
    g_assert_cmpuint(count_in_working("BR", "infinitesimal"), ==, 0);
    g_assert_cmpuint(count_in_working("[BB]R", "Left has no move. Only the trunk"), ==, 1);
    g_assert_cmpuint(count_in_working("BR", "Si is"), ==, 0);
    g_assert_cmpuint(count_in_working("BR", "M1 : M2 = {0 | 1} = 1/2\n    Left’s best move"), ==,
                     1);
    g_assert_cmpuint(count_in_working("[[[[[[B]R]B]R]B]R]B", "S[3] = "), ==, 1);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/lines/true", test_every_breakdown_is_true);
    g_test_add_func("/lines/misere", test_misere_options_have_their_winners);
    g_test_add_func("/lines/elided", test_a_long_trunk_is_elided);
    g_test_add_func("/lines/check", test_a_half_is_checked_with_two_copies);
    g_test_add_func("/lines/text", test_the_text_says_a_thing_once_and_only_if_needed);
    return g_test_run();
}
