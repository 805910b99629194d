/* Questions, held against the slow evaluator. */
#include "answers.h"
#include "cw-ask.h"
#include "cw-question.h"
#include "cw-rulesets.h"
#include "cw-tex.h"
#include "cw-write-value.h"
#include "cw-write.h"
#include "support.h"

static CwQuestion *try_asking(CwPosition *position, const char *ask, GError **error)
{
    g_autoptr(CwBody) body = cw_body_new((CwBody){.ask = ask});
    g_autoptr(CwRecord) record = cw_record_new((CwRecord){.position = position, .body = body});

    return cw_question_new(record, error);
}

static CwQuestion *question_of(const char *line, const char *ask)
{
    g_autoptr(CwPosition) position = position_of(line);
    g_autoptr(GError) error = NULL;
    CwQuestion *question = try_asking(position, ask, &error);

    g_assert_no_error(error);
    return question;
}

static CwJudgement *judge(const CwQuestion *question, CwResponse response)
{
    g_autoptr(CwStore) store = cw_store_new();
    g_autoptr(GError) error = NULL;
    CwJudgement *judgement = cw_question_judge(question, &response, store, &error);

    g_assert_no_error(error);
    g_assert_true(judgement->is_right == (judgement->content == NULL));
    g_assert_true((judgement->game == NULL) == (judgement->moral == NULL));
    return judgement;
}

/* The paragraphs of some content, and the values under its pictures, as plain text. */
static char *words_of(const CwContent *content)
{
    g_autoptr(GString) text = g_string_new(NULL);

    for (guint i = 0; content && i < cw_content_count(content); i++) {
        const CwContentBlock *block = cw_content_at(content, i);

        if (block->kind == CW_CONTENT_PARAGRAPH)
            g_string_append_printf(text, "%s ", block->paragraph.text);
        for (guint k = 0; block->kind == CW_CONTENT_EQUATION && k < block->equation.count; k++)
            if (block->equation.items[k].picture.value)
                g_string_append_printf(text, "$%s$ ", block->equation.items[k].picture.value);
    }
    return cw_tex_to_plain(text->str);
}

/* What is said of a response that is typed, with a semicolon between its blanks, or drawn. */
static char *hear(const char *line, const char *ask, const char *answer)
{
    g_autoptr(CwQuestion) question = question_of(line, ask);
    gboolean is_typed = cw_question_info(question->kind)->response == CW_BY_TYPING;
    g_auto(GStrv) texts = g_strsplit(answer, ";", 0);
    g_autoptr(CwPosition) drawn = is_typed ? NULL : position_of(answer);
    g_autoptr(CwStore) store = cw_store_new();
    g_autoptr(GError) error = NULL;
    g_autoptr(CwJudgement) judgement = cw_question_judge(
        question, &(CwResponse){.texts = (const char *const *)texts, .position = drawn}, store,
        &error);

    if (!judgement)
        return g_strconcat("Refused: ", error->message, NULL);

    g_autofree char *verdict = cw_tex_to_plain(judgement->verdict);
    g_autofree char *why = words_of(judgement->content);

    return g_strjoin(" ", verdict, why, NULL);
}

/* Random positions of every sort: sums of trees and graphs, under any rules, also misère. */
static CwPosition *random_position(GRand *random, gboolean may_be_misere)
{
    guint count = 0;

    while (cw_rulesets[count])
        count++;

    CwRules rules = {.set = cw_rulesets[g_rand_int_range(random, 0, (gint32)count)],
                     .misere = may_be_misere && g_rand_int_range(random, 0, 3) == 0};
    g_autoptr(CwPosition) trees = random_sum(random, 2, 3);

    if (!rules.set->has_cycles || g_rand_boolean(random))
        return cw_position_with_rules(trees, rules);

    g_autofree char *edges = random_edges(random, "BRG", 4, 3);
    g_autofree char *line =
        g_strdup_printf("%s%s: %s", rules.misere ? "misere: " : "", rules.set->name, edges);

    return position_of(line);
}

/* Whether there is a game, which the reader must then lose. */
static gboolean assert_game_is_lost(const CwJudgement *judgement)
{
    if (!judgement->game)
        return FALSE;

    double followers = 1;

    for (guint c = 0; c < judgement->game->count; c++)
        followers *= 1 + cw_position_length(judgement->game, c);

    char winner =
        (char)(followers < 300 ? slow_winner(judgement->game) : outcome_of(judgement->game));

    g_assert_true(wins_first(winner, judgement->first) != (judgement->reader == judgement->first));
    return TRUE;
}

static void test_winners(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1);

    for (guint i = 0; i < 150; i++) {
        g_autoptr(CwPosition) position = random_position(random, TRUE);
        g_autoptr(CwQuestion) question = try_asking(position, "winner", NULL);

        for (CwOutcome claim = CW_OUTCOME_P; claim < CW_OUTCOME_UNKNOWN; claim++) {
            g_autoptr(CwJudgement) judgement = judge(question, (CwResponse){.outcome = claim});

            g_assert_true(judgement->is_right ==
                          (*cw_write_outcome(claim) == slow_winner(position)));
            g_assert_true(assert_game_is_lost(judgement) != judgement->is_right);
            if (!judgement->is_right)
                g_assert_true(cw_outcome_wins_first(claim, judgement->first) ==
                              (judgement->reader == judgement->first));
        }
        slow_forget();
    }
}

static gboolean is_winning(const CwPosition *position, CwPlace place, CwPlayer player)
{
    g_autoptr(CwPosition) after = cw_position_cut(position, place);

    return !wins_first(slow_winner(after), cw_opponent(player));
}

/* Returns whether the move was judged wrong. */
static gboolean check_move(const CwQuestion *question, CwPlace place)
{
    const CwPosition *position = question->position;
    CwPlayer player = question->player;
    g_autoptr(CwStore) store = cw_store_new();
    g_autoptr(CwJudgement) judgement =
        cw_question_judge(question, &(CwResponse){.move = place}, store, NULL);

    g_assert_true((judgement != NULL) ==
                  (cw_colour_allows(cw_position_cutters(position, place), player) &&
                   wins_first(slow_winner(position), player)));
    if (!judgement)
        return FALSE;
    g_assert_true(judgement->is_right == is_winning(position, place, player));
    g_assert_true(assert_game_is_lost(judgement) != judgement->is_right);
    if (judgement->mark.edge > 0) {
        g_assert_true(cw_colour_allows(cw_position_cutters(judgement->game, judgement->mark),
                                       cw_opponent(player)));
        g_assert_true(is_winning(judgement->game, judgement->mark, cw_opponent(player)));
    }
    return !judgement->is_right;
}

static void test_moves(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(2);
    int wrong = 0;

    for (guint i = 0; i < 300; i++) {
        g_autoptr(CwPosition) position = random_position(random, TRUE);
        g_autoptr(CwQuestion) question =
            try_asking(position, i % 2 ? "move right" : "move left", NULL);

        g_assert_true((question != NULL) == cw_position_has_move(position, i % 2));
        for (guint c = 0; question && c < position->count; c++)
            for (guint edge = 1; edge <= cw_position_length(position, c); edge++)
                wrong += check_move(question, (CwPlace){c, edge});
        slow_forget();
    }
    g_assert_cmpint(wrong, >, 100);
}

static const char *const VALUES[] = {"0", "1",  "-1",        "2",     "1/2",   "-1/2",  "3/4",
                                     "*", "*2", "{1/2|1/2}", "{0|*}", "{*|0}", "{1|-1}"};

static void test_values(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(3);
    int right = 0;
    int games = 0;

    for (guint i = 0; i < 80; i++) {
        g_autoptr(CwPosition) position = random_position(random, FALSE);
        g_autoptr(CwQuestion) question = try_asking(position, "value", NULL);

        for (gsize v = 0; v < G_N_ELEMENTS(VALUES); v++) {
            g_autoptr(CwJudgement) judgement =
                judge(question, (CwResponse){.texts = (const char *[]){VALUES[v], NULL}});
            g_autofree char *ask = g_strconcat("build ", VALUES[v], " in 4", NULL);
            g_autoptr(CwQuestion) build = try_asking(position, ask, NULL);
            gboolean is_equal = slow_equal(slow_position(position), slow_parse(VALUES[v]));

            g_assert_true(judgement->is_right == is_equal);
            right += is_equal;
            games += assert_game_is_lost(judgement);
            if (position->edges == 0)
                continue;

            g_autoptr(CwJudgement) built = judge(build, (CwResponse){.position = position});

            g_assert_true(built->is_right == (is_equal && position->edges <= 4));
            assert_game_is_lost(built);
        }
        slow_forget();
    }
    g_assert_cmpint(right, >, 20);
    g_assert_cmpint(games, >, 600);
}

static void test_one_is_refuted_by_a_red_edge(void)
{
    g_autoptr(CwQuestion) question = question_of("BR", "value");
    g_autoptr(CwJudgement) judgement =
        judge(question, (CwResponse){.texts = (const char *[]){"1", NULL}});

    assert_tree(judgement->game, "BR + R");
    g_assert_cmpint(judgement->reader, ==, CW_LEFT);
    g_assert_cmpint(judgement->first, ==, CW_RIGHT);
}

/* Each part is offered one value in each of the three shapes, while the others are right. */
static void test_parts(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(4);
    int right = 0;

    for (guint i = 0; i < 300; i++) {
        g_autoptr(CwPosition) position = cw_position_new_row(random_row(random, "BRG", 1 + i % 6));
        g_autoptr(CwQuestion) question = try_asking(position, "parts", NULL);
        g_autoptr(CwStore) store = cw_store_new();
        g_autoptr(CwResponse) response = cw_question_solve(question, store, NULL);
        g_autoptr(GArray) trunk = cw_row_trunk(cw_position_row(position, 0));
        guint part = (guint)g_rand_int_range(random, 1, (gint32)trunk->len);
        CwSpan span = {0, cw_trunk_edge(trunk, part - 1), cw_trunk_edge(trunk, part)};
        g_autoptr(CwPosition) slice = cw_position_slice(position, span);
        const Slow *literal = slow_position(slice);
        const char *value = VALUES[g_rand_int_range(random, 0, i % 2 ? 3 : 8)];
        char **text = (char **)&response->texts[part - 1];

        CW_FOR_EACH_COLOUR (colour) {
            gboolean is_literal =
                (gboolean)literal->left->len == cw_colour_allows(colour, CW_LEFT) &&
                (gboolean)literal->right->len == cw_colour_allows(colour, CW_RIGHT) &&
                slow_equal((literal->left->len ? literal->left : literal->right)->pdata[0],
                           slow_parse(value));

            g_free(*text);
            *text = g_strdup_printf("{%s|%s}", colour == CW_RED ? "" : value,
                                    colour == CW_BLUE ? "" : value);

            g_autoptr(CwJudgement) judgement = judge(question, *response);

            g_assert_true(judgement->is_right == is_literal);
            g_assert_cmpuint(judgement->blank, ==, is_literal ? 0 : part);
            g_assert_true(is_literal || cw_span_equal(judgement->lit, span));
            right += is_literal;
        }
        slow_forget();
    }
    g_assert_cmpint(right, >, 50);
}

/* The normal row of the first dominoes, by the paper's algorithm. Rows have one tree exactly if
 * they have one normal row. */
static char *normalize_start(const CwPosition *position, guint length)
{
    g_autoptr(CwPosition) start = cw_position_slice(position, (CwSpan){.last = length});
    g_autofree char *text = cw_write_sum(start, CW_NOTATION_DOMINOES);

    return slow_normalize(text);
}

static CwPosition *change_a_domino(const CwPosition *position, GRand *random)
{
    CwDomino domino = {(guint32)g_rand_int_range(random, 1, 6),
                       (guint32)g_rand_int_range(random, 1, 6)};
    guint at = (guint)g_rand_int_range(random, 1, (gint32)position->edges + 1);

    return cw_position_new_row(cw_tree_splice(cw_position_row(position, 0), at, 1, &domino));
}

static void test_trees_and_rows(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(5);
    int right = 0;

    for (guint i = 0; i < 1000; i++) {
        g_autoptr(CwPosition) position = cw_position_new_row(random_row(random, "BRG", 1 + i % 7));
        g_autoptr(CwPosition) own = change_a_domino(position, random);
        g_autoptr(CwQuestion) question = try_asking(position, i % 2 ? "tree" : "row", NULL);
        g_autoptr(CwJudgement) judgement = judge(question, (CwResponse){.position = own});
        guint first_wrong = 0;

        for (guint k = position->edges; k > 0; k--) {
            g_autofree char *expected = normalize_start(position, k);
            g_autofree char *found = normalize_start(own, k);

            first_wrong = g_str_equal(expected, found) ? first_wrong : k;
        }
        g_assert_true(judgement->is_right == (first_wrong == 0));
        g_assert_cmpuint(judgement->mark.edge, ==, first_wrong);
        right += judgement->is_right;
    }
    g_assert_cmpint(right, >, 50);
}

static void test_normal_rows(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(6);
    int right = 0;

    for (guint i = 0; i < 1000; i++) {
        g_autoptr(CwPosition) position = cw_position_new_row(random_row(random, "BRG", 1 + i % 7));
        g_autofree char *expected = normalize_start(position, position->edges);
        g_autoptr(CwPosition) normal = position_of(expected);
        g_autoptr(CwPosition) own = change_a_domino(normal, random);
        g_autoptr(CwQuestion) question = try_asking(position, "normal", NULL);

        g_assert_true((question == NULL) == cw_position_equal(position, normal));
        if (!question)
            continue;

        g_autoptr(CwJudgement) judgement = judge(question, (CwResponse){.position = own});
        const CwDomino *wanted = &cw_position_row(normal, 0)->dominoes[judgement->mark.edge];
        const CwDomino *laid = &cw_position_row(own, 0)->dominoes[judgement->mark.edge];

        g_assert_true(judgement->is_right == cw_position_equal(own, normal));
        g_assert_true(judgement->is_right || memcmp(wanted, laid, sizeof *laid) != 0);
        right += judgement->is_right;
    }
    g_assert_cmpint(right, >, 10);
}

static void test_solutions_are_right(void)
{
    static const char *const ASKS[] = {"winner", "value", "move left", "build -3/4 in 5",
                                       "parts",  "tree",  "row",       "normal"};
    g_autoptr(GRand) random = g_rand_new_with_seed(7);

    for (gsize a = 0; a < G_N_ELEMENTS(ASKS); a++) {
        int solved = 0;

        for (guint i = 0; i < 120; i++) {
            g_autoptr(CwPosition) position =
                i % 2 ? random_position(random, TRUE)
                      : cw_position_new_row(random_row(random, "BRG", 1 + i / 4));
            g_autoptr(CwQuestion) question = try_asking(position, ASKS[a], NULL);
            g_autoptr(CwStore) store = cw_store_new();
            g_autoptr(CwResponse) response =
                question ? cw_question_solve(question, store, NULL) : NULL;
            g_autoptr(CwJudgement) judgement = response ? judge(question, *response) : NULL;

            if (question && !response)
                g_assert_true(question->kind == CW_QUESTION_BUILD ||
                              (question->kind == CW_QUESTION_MOVE &&
                               !wins_first(outcome_of(position), CW_LEFT)));
            g_assert_true(!judgement || judgement->is_right);
            solved += judgement != NULL;
        }
        g_assert_cmpint(solved, >, 30);
    }
}

static void test_building_under_any_rules(void)
{
    static const char *const CASES[][3] = {
        {"0", "build ^ in 3", "{0|*}"},    {"hackenbush: 0", "build ^", "{0|*}"},
        {"childish: 0", "build *2", "*2"}, {"childish: 0", "build 7", "7"},
        {"BBB", "build 3/8 in 4", "3/8"},  {"BR + BR + BR", "build 3/2 in 3", "3/2"},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(CASES); i++) {
        g_autoptr(CwQuestion) question = question_of(CASES[i][0], CASES[i][1]);
        g_autoptr(CwStore) store = cw_store_new();
        g_autoptr(CwResponse) response = cw_question_solve(question, store, NULL);
        g_autoptr(CwJudgement) judgement = judge(question, *response);
        g_autoptr(CwPosition) start = cw_question_start(question);

        g_assert_true(judgement->is_right);
        g_assert_true(slow_equal(slow_position(response->position), slow_parse(CASES[i][2])));
        g_assert_cmpuint(start->edges, ==, 0);
        slow_forget();
    }
}

static void test_what_is_said(void)
{
    static const char *const CASES[][4] = {
        {"BR", "value", "0.5", "Correct."},
        {"BR", "value", " ½ ", "Correct."},
        {"BR", "value", "{0|1}", "Correct."},
        {"BR", "value", "$G = \\frac{1}{2}$", "Correct."},
        {"GB + G", "value", "↑", "Correct."},
        {"GG", "value", "∗2", "Correct."},
        {"BR", "value", "BR", "Refused: This has a position"},
        {"BR", "value", "G", "Refused: This has a position"},
        {"BR", "value", "number(BR)", "Refused: This has a position"},
        {"BR", "value", "{0|B}", "Refused: This has a position"},
        {"BR", "value", "1 > 0", "Refused: This is a comparison"},
        {"BR", "value", " ", "Refused: Type an answer"},
        {"BR", "value", "1/3", "1/3 is too low. Try it:"},
        {"BR", "value", "1/3", "one red edge would balance 3 copies"},
        {"BR", "value", "-0.333", "always a power of 2"},
        {"BRG", "value", "2/3", "2/3 is too high"},
        {"BR", "value", "1/0", "Refused"},
        {"[B]R[BR]B[R]R", "value", "5/8", "just what stands on edge 2."},
        {"[B]R[BR]B[R]R", "value", "-2", "just what stands on edge 5."},
        {"GG", "value", "2*", "was read as 2"},
        {"GB + G", "value", "2^", "was read as 2"},
        {"BR", "value", "1", "You are Left, and move second."},
        {"0", "build 3/8", "BR", "That is worth more than 3/8."},
        {"B[RR]BG", "parts", "{1|};{-2|};*", "has no branches"},
        {"BR", "value", "1", "1 is too high. Try it: If G were worth 1, one red edge would"},
        {"BR", "value", "-3/4", "3 blue edges would balance 4 copies"},
        {"BRG", "value", "1/2", "furthest to the right"},
        {"BR", "value", "1000", "G is less than 1000"},
        {"BR", "value", "+-1", "G is confused with"},
        {"0", "build 3/8", "BR", "3 red edges would balance 8 copies"},
        {"0", "build *2", "G", "your position is confused with *2"},
        {"0", "build 1 in 3", "BR + BR", "Too many edges."},
        {"0", "build 1", "0", "Refused: Draw"},
        {"0", "build 1", "hackenbush: B", "Refused: The answer must be under these rules"},
        {"B[RR]BG", "parts", "{0|};{-2|};{0|0}", "Correct."},
        {"B[RR]BG", "parts", "1;M_2 = \\{RR \\mid \\};*", "Correct."},
        {"B[RR]BG", "parts", "1;0;*", "The value of M"},
        {"B[RR]BG", "parts", "1;{-1|};*", "but not its form"},
        {"B[RR]BG", "parts", "1;{1|};*", "What are they worth?"},
        {"B[RR]BG", "parts", "1;{|-2};{|}", "That is blue"},
        {"B[RR]BG", "parts", "{0,-1|};{-2|};*", "but not its form"},
        {"B[RR]BG", "parts", "2;[RR]B;*", "This is a position"},
        {"B[RR]BG", "parts", "1;{-2|}", "Refused: Fill in"},
        {"B + R", "parts", "1;{|0}", "Correct."},
        {"(2,4)(7,3)(1,2)", "tree", "[BR]B", "Correct."},
        {"(2,4)(7,3)(1,2)", "tree", "[BB]B", "Your edge 2 is blue"},
        {"(2,4)(7,3)(1,2)", "tree", "BRB", "cannot stand on a higher one"},
        {"(2,4)(7,3)(1,2)", "tree", "[B][R]B", "Your edge 2 stands on the ground"},
        {"(1,2)(2,3)(3,4)", "tree", "B[B]B", "there is a nearer one"},
        {"(2,4)(7,3)(1,2)", "tree", "BR", "domino 3 has no edge"},
        {"(2,4)(7,3)(1,2)", "tree", "BR + B", "Refused: This is a sum"},
        {"[BR]B", "row", "(5,9)(6,5)(0,1)", "Correct."},
        {"[BR]B", "row", "(5,9)(6,5)(5,6)", "It stands on domino 2"},
        {"[BR]B", "row", "(5,9)(6,5)(0,1)(1,1)", "Too many dominoes"},
        {"(2,4)(7,3)(1,2)", "normal", "(3,4)(4,3)(1,2)", "Correct."},
        {"(2,4)(7,3)(1,2)", "normal", "(2,4)(7,3)(1,2)", "are 1, 3, 5"},
        {"(2,4)(7,3)(1,2)", "normal", "(3,4)(7,3)(1,2)", "just 1 more"},
        {"(2,4)(7,3)(1,2)", "normal", "(1,2)(4,3)(1,2)", "waits for domino 3"},
        {"(2,4)(7,3)(1,2)", "normal", "(5,6)(6,5)(3,4)", "domino 3. In the given row none"},
        {"(2,4)(7,3)(1,2)", "normal", "(5,6)(6,5)(1,2)", "its turn has come"},
        {"(2,4)(7,3)(1,2)", "normal", "(4,3)(4,3)(1,2)", "keeps the colour"},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(CASES); i++) {
        g_autofree char *said = hear(CASES[i][0], CASES[i][1], CASES[i][2]);

        g_test_message("%s", said);
        assert_contains(said, CASES[i][3]);
    }
}

static void test_keys(void)
{
    static const char *const CASES[][3] = {
        {"BR + R", "winner", "Right wins"},
        {"BR + R", "winner", "G = -1/2"},
        {"BR", "value", "G = 1/2"},
        {"hackenbush: BBR", "move left", "These moves win: cut 1, cut 2."},
        {"GG + G", "move right", "Only this move wins: cut 2 in G"},
        {"G + G", "move left", "No move wins."},
        {"B[RR]BG", "parts", "{0 | } {-2 | } {0 | 0}"},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(CASES); i++) {
        g_autoptr(CwQuestion) question = question_of(CASES[i][0], CASES[i][1]);
        g_autoptr(CwStore) store = cw_store_new();
        CwContentBuilder *builder = cw_content_builder_new();

        cw_question_add_key(question, store, builder);

        g_autoptr(CwContent) key = cw_content_builder_end(builder);
        g_autofree char *words = words_of(key);

        assert_contains(words, CASES[i][2]);
    }
}

static void test_the_key_to_normalizing_is_the_normal_row(void)
{
    g_autoptr(CwQuestion) question = question_of("(2,4)(7,3)(1,2)", "normal");
    g_autoptr(CwStore) store = cw_store_new();
    CwContentBuilder *builder = cw_content_builder_new();

    cw_question_add_key(question, store, builder);

    g_autoptr(CwContent) key = cw_content_builder_end(builder);

    g_assert_true(cw_content_at(key, 0)->whole.dominoes);
    assert_row(cw_content_at(key, 0)->whole.position, "(3,4)(4,3)(1,2)");
}

static void test_asks_are_read_in_any_case(void)
{
    static const char *const ASKS[] = {"winner",    "value",       "move left",        "move right",
                                       "build 3/8", "build 1 1/4", "build {0|*} in 4", "parts",
                                       "tree",      "row",         "normal",           "open"};
    g_autoptr(GRand) random = g_rand_new_with_seed(8);

    for (guint i = 0; i < 10 * G_N_ELEMENTS(ASKS); i++) {
        g_autofree char *ask = g_strdup(ASKS[i % G_N_ELEMENTS(ASKS)]);

        for (char *at = ask; *at; at++)
            if (g_rand_boolean(random))
                *at = g_ascii_toupper(*at);

        g_autofree char *line = g_strconcat(ask, i % 5 ? "" : "  # a comment", NULL);
        g_autoptr(CwQuestion) question = question_of("(2,4)(7,3)", line);
        g_autofree char *written = cw_question_write(question);
        g_autofree char *prompt = cw_question_write_prompt(question);

        g_assert_cmpstr(written, ==, ASKS[i % G_N_ELEMENTS(ASKS)]);
        g_assert_true((prompt == NULL) == (question->kind == CW_QUESTION_OPEN));
    }
}

static void test_a_faulty_ask_keeps_its_pieces(void)
{
    static const char *const LINES[][2] = {{"Build  1/3 IN\tfour # why", "build 1/3 in four"},
                                           {"build in 4", "build in 4"},
                                           {"build min in 4 in 5", "build min in 4 in 5"},
                                           {"move sideways", "move left"},
                                           {"value in 4", "value"}};
    g_auto(CwAsk) unknown = cw_ask_read("guess it");

    g_assert_cmpint(unknown.kind, ==, CW_N_QUESTION_KINDS);
    for (gsize i = 0; i < G_N_ELEMENTS(LINES); i++) {
        g_auto(CwAsk) ask = cw_ask_read(LINES[i][0]);
        g_autofree char *written = cw_ask_write(&ask);

        g_assert_cmpstr(written, ==, LINES[i][1]);
    }
}

static void test_unsuitable_questions_say_why(void)
{
    static const char *const CASES[][3] = {
        {"BR", "vale", "“vale” is no kind of question"},
        {"BR", "value 1/2", "Nothing may follow"},
        {"BR", "move", "Say who is to move"},
        {"B", "move right", "Right has no move"},
        {"0", "build", "Say which value"},
        {"0", "build in 4", "Say which value"},
        {"0", "build 1 in", "After “in”"},
        {"0", "build 1 in 0", "After “in”"},
        {"0", "build 1 in 2 in 3", "After “in”"},
        {"0", "build BR", "has a position"},
        {"0", "build 3/8 in 3", "needs more than 3 edges"},
        {"misere: BR", "value", "misère play has none"},
        {"misere: 0", "build 1", "misère play has none"},
        {"hackenbush: BR", "parts", "needs Clockwise rules"},
        {"childish: BR", "tree", "needs Clockwise rules"},
        {"0", "parts", "has no parts"},
        {"B^13", "parts", "limit of 12 parts"},
        {"B + R", "row", "not a sum"},
        {"BR", "normal", "normal already"},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(CASES); i++) {
        g_autoptr(CwPosition) position = position_of(CASES[i][0]);
        g_autoptr(GError) error = NULL;

        g_assert_null(try_asking(position, CASES[i][1], &error));
        assert_contains(error->message, CASES[i][2]);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/questions/winner", test_winners);
    g_test_add_func("/questions/move", test_moves);
    g_test_add_func("/questions/value-and-build", test_values);
    g_test_add_func("/questions/one-red-edge", test_one_is_refuted_by_a_red_edge);
    g_test_add_func("/questions/parts", test_parts);
    g_test_add_func("/questions/tree-and-row", test_trees_and_rows);
    g_test_add_func("/questions/normal", test_normal_rows);
    g_test_add_func("/questions/solutions", test_solutions_are_right);
    g_test_add_func("/questions/building", test_building_under_any_rules);
    g_test_add_func("/questions/words", test_what_is_said);
    g_test_add_func("/questions/keys", test_keys);
    g_test_add_func("/questions/normal-key", test_the_key_to_normalizing_is_the_normal_row);
    g_test_add_func("/questions/ask", test_asks_are_read_in_any_case);
    g_test_add_func("/questions/faulty-ask", test_a_faulty_ask_keeps_its_pieces);
    g_test_add_func("/questions/unsuitable", test_unsuitable_questions_say_why);
    return g_test_run();
}
