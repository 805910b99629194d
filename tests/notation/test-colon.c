/* The colon in a position: an ordinal sum, or the start of a vertex's name. */
#include "cw-read.h"
#include "cw-write.h"
#include "support.h"

static void test_readings(void)
{
    /* The text, the position that it is, and part of its note if it has one. */
    static const char *const CASES[][3] = {
        {"BRRB:BBBBR", "BRRBBBBBR"},
        {"B : R", "BR"},
        {"b : r", "BR"},
        {"$B \\colon R$", "BR"},
        {"BR:BR:BR", "BRBRBR"},
        {"[BR]B:(R:G)", "[BR]BRG"},
        {"(B:R):[G]B", "BR[G]B"},
        {"l(l;r):e", "B[B]RG"},
        {"3/8 : 7/2", "BRRBBBBBR"},
        {"B:1/2", "BBR"},
        {"(2,4)(1,2) : (2,1)", "[B]BR"},
        {"-[BR]B : B", "[RB]RB"},
        {"B:-R", "BB"},
        {"G - B:R + -(B + R:G)", "G + RB + R + BG"},
        {"0 : (B + R) : 0", "B + R"},
        {"hackenbush: B:(R + G)", "hackenbush: B[R]G"},
        {"hackenbush: BR : BR : BR", "hackenbush: BRBRBR"},
        {"hackenbush: R : :aBB:a", "hackenbush: R:aBB:a"},
        {"childish: 0 : BR", "childish: BR"},
        {"hackenbush: BR:BR:BR", "hackenbush: BR:a[R:a]R", "write “BR : BR : BR”"},
        {"B:1", "B", "write “B : 1”"},
        {"br:br", "BRR", "write “br : br”"},
        {"B:1R:2", "BR"},
        {"e:A", "G", "write “e : A”"},
        {"hackenbush: l:Br:B", "hackenbush: B:aR:a"},
        {"hackenbush: : 1 BR : 1", "hackenbush: :aBR:a"},
        {"hackenbush: B : c RG : c", "hackenbush: B:aRG:a"},
        {"Hackenbush(\"l : r\")", "hackenbush: B"},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(CASES); i++) {
        g_autoptr(GPtrArray) notes = cw_notes_new();
        g_autoptr(GError) error = NULL;
        g_autoptr(CwPosition) position =
            cw_read_position_full(CASES[i][0], (CwReadOptions){0}, notes, &error);

        g_test_message("%s", CASES[i][0]);
        g_assert_no_error(error);
        assert_tree(position, CASES[i][1]);
        g_assert_cmpuint(notes->len, ==, CASES[i][2] != NULL);
        if (CASES[i][2])
            assert_contains(((GError *)notes->pdata[0])->message, CASES[i][2]);
    }
}

static void test_other_ordinal_sums_are_refused_by_name(void)
{
    g_autofree char *opened = repeat("", "(", 500, "B");
    g_autofree char *deep = repeat(opened, ":B)", 500, "");
    const char *const cases[][2] = {
        {"(BR + BR) : B", "column 2: This ordinal sum is a game but not a position, for its base"},
        {"G : (BR + GB)", "column 6: This ordinal sum is a game but not a position of Clockwise"},
        {"hackenbush: B : [B]R : B", "column 17: This ordinal sum is a game but not a position"},
        {"hackenbush: B:aB:a : R", "not a position of Hackenbush"},
        {"childish: B:R", "not a position of Childish Hackenbush"},
        {"B : {0|1}", "column 5: This is a value, not a position"},
        {"B : H", "column 5: Expected B, R or G"},
        {"B[R:G]B", "column 4: An ordinal sum cannot stand inside a branch"},
        {"B:(R:G", "column 3: This bracket is never closed"},
        {"200000 : 200000", "250000 edges"},
        {deep, "nested too deeply"},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GError) error = NULL;

        g_assert_null(cw_read_position(cases[i][0], &error));
        assert_contains(error->message, cases[i][1]);
    }
}

/* Whatever is accepted must be the ordinal sum by its definition. */
static void test_what_is_read_is_the_ordinal_sum(void)
{
    static const char *const RULES[] = {"clockwise", "hackenbush", "childish"};
    g_autoptr(GRand) random = g_rand_new_with_seed(16);
    guint accepted = 0;

    for (guint i = 0; i < 300; i++) {
        g_autoptr(CwTree) below = random_row(random, "BRG", 1 + i / 3 % 3);
        g_autoptr(CwTree) above = random_row(random, "BRG", 3);
        g_autofree char *base = cw_write_row(below, CW_NOTATION_TREE);
        g_autofree char *top = cw_write_row(above, CW_NOTATION_TREE);
        g_autofree char *text = g_strdup_printf("%s: %s : %s", RULES[i % 3], base, top);
        g_autoptr(CwPosition) position = cw_read_position(text, NULL);

        g_assert_true(position || i % 3 != 0);
        g_assert_true(!position || slow_equal(slow_position(position),
                                              slow_ordinal_sum(slow_tree(base, RULES[i % 3]),
                                                               slow_tree(top, RULES[i % 3]))));
        accepted += position != NULL;
        slow_forget();
    }
    g_assert_cmpuint(accepted, >, 130);
}

static void test_a_long_chain(void)
{
    g_autofree char *text = repeat("B", ":R", 100000, "");
    g_autoptr(CwPosition) position = position_of(text);

    g_assert_cmpuint(position->edges, ==, 100001);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/colon/readings", test_readings);
    g_test_add_func("/colon/refusals", test_other_ordinal_sums_are_refused_by_name);
    g_test_add_func("/colon/definition", test_what_is_read_is_the_ordinal_sum);
    g_test_add_func("/colon/long", test_a_long_chain);
    return g_test_run();
}
