/* Input as people write it, and what they are told when it is wrong. */
#include "cw-read.h"
#include "support.h"

static void test_forms_of_one_position(void)
{
    /* The clean form, then others that mean the same. */
    static const char *const FORMS[][20] = {
        {"(2,4)(6,3)", "(2, 4), (6, 3)", "[2,4][6,3]", "[2|4] [6|3]", "2|4 6|3", "2 | 4, 6 | 3",
         "[(2, 4), (6, 3)]", "[[2,4],[6,3]]", "((2,4),(6,3),)", "🁃🁞", "🁵 🂐", "$(2,4)\\,(6,3)$",
         "\\[\\left(2,4\\right)\\left(6,3\\right)\\]", "[\n [2, 4],\n [6, 3]\n]", "2,4\n6,3",
         "2\t4\r\n6\t3\r\n", "[[2.0, 4.0], [6.0, 3.0]]", "（２，４）（６，３）",
         "(2,4)(6,3) # a title"},
        {"BR[RB[B]RB]BR", "br[rb[b]rb]br", " B R [ RB [B] RB ]\u00A0BR ", "lr(rl(l;rl);lr)",
         "$BR[RB[B]RB]BR$"},
        {"B[B]RB", "l(l;rl)"},
        {"BRBG", "lrle", "LRLE", "3/4*"},
        {"[B][R]G", "[[B]R]G", "(l;r;e)"},
        {"BRRBB", "7/16", "0.4375", ".4375", "\\frac{7}{16}", "$\\dfrac{14}{32}$", "7 / 16",
         "7⁄16"},
        {"RRBB", "-5/4", "−1¼", "-1 1/4", "-1.25", "-\\frac{5}{4}", "\\frac{-5}{4}", "-1\\frac14",
         "– 1 ¼"},
        {"BR", "½", "1/2", "+1/2", "+-", "(+, -)", "Blue Red", "blue-red", "['B', 'R']", "B, R",
         "G_{1} := BR", "$G' = \\frac{1}{2^1}$.", "0.1₂"},
        {"BRB + RB + R", "BRB - BR - 1", "BRB-BR + -B"},
        {"GGG", "*3", "∗3", "\\ast 3", "nim: 3"},
        {"GGG + GGGG + 0 + B", "nim: 3 4 0 + 1", "NIM : 3, 4, 0+B"},
        {"(3,3)(1,1)(2,2)", "stirling: 3 1 2", "Stirling:3,1,2"},
        {"(2,4)(7,3)", "$D = (2,4)(7,3)$,", "(2,4)(7,3),", "(2,4)(7,3);", "(2,4),\n(7,3),",
         "(2,4), # first\n(7,3)", "$(2,4)(7,3)\\,$"},
        {"BRRB", "$G = BRRB$,", "BRRB,", "3/8,", "BRRB?",
         "drawing(B 0,0 0,60; R 0,60 0,120; R 0,120 9,180; B 9,180 9,240)"},
        {"0", "[]", "()", "-0", "*0"},
        {"(2147483647,0)", "2147483647|0"},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(FORMS); i++) {
        g_autoptr(CwPosition) clean = position_of(FORMS[i][0]);

        for (gsize k = 1; FORMS[i][k]; k++) {
            g_autoptr(CwPosition) other = position_of(FORMS[i][k]);

            if (!cw_position_equal(clean, other))
                g_error("“%s” is not read as “%s”", FORMS[i][k], FORMS[i][0]);
        }
    }
}

static void assert_refused(const char *text, guint line, guint column, const char *cause)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(CwPosition) position = cw_read_position(text, &error);

    g_test_message("%.60s", text);
    g_assert_null(position);
    assert_contains(error->message, cause);
    g_assert_cmpuint(cw_text_error_place(error)->line, ==, line);
    g_assert_cmpuint(cw_text_error_place(error)->column, ==, column);
}

static void test_mistakes(void)
{
    assert_refused("", 1, 1, "nothing follows");
    assert_refused("BRX", 1, 3, "found “X”");
    assert_refused("BR[RB", 1, 3, "never closed");
    assert_refused("BR]", 1, 3, "No open bracket");
    assert_refused("B[R]", 1, 5, "An edge must follow");
    assert_refused("B[]R", 1, 3, "an edge");
    assert_refused("bl", 1, 2, "not both");
    assert_refused("blue, pink", 1, 7, "blue, red or green");
    assert_refused("B-R-B", 1, 2, "ambiguous");
    assert_refused("1-1/2", 1, 2, "ambiguous");
    assert_refused("nim: 3 1 000", 1, 8, "“1000” for one number, or “1, 0” for two");
    assert_refused("{0|1}", 1, 1, "a value, not a position");
    assert_refused("{{0|1}|2}", 1, 1, "a value, not a position");
    assert_refused("1/2^*", 1, 1, "a value, not a position");
    assert_refused("BR...", 1, 3, "out of place");
    assert_refused("B\\ldots", 1, 2, "TeX command “\\ldots”");
    assert_refused("l(l;r)l", 1, 7, "Nothing can follow");
    assert_refused("e:A(ee:A;e)", 1, 7, "--rules hackenbush");
    assert_refused("lr;lr", 1, 3, "not connected");
    assert_refused("(2,4)(7,3", 1, 6, "never closed");
    assert_refused("(2,4)(7,-3)", 1, 9, "negative");
    assert_refused("½ + (2,2147483648)", 1, 8, "2147483647");
    assert_refused("(1,2,3)", 1, 5, "“)”");
    assert_refused("(1.5,2)", 1, 2, "whole number");
    assert_refused("1/3", 1, 1, "not dyadic");
    assert_refused("0.1", 1, 1, "not dyadic");
    assert_refused("1/0", 1, 1, "zero");
    assert_refused("1 3/2", 1, 2, "mixed number");
    assert_refused("1 2", 1, 3, "end of the position");
    assert_refused("1,5", 1, 2, "ambiguous");
    assert_refused("B +", 1, 4, "nothing follows");
    assert_refused("B\nR", 2, 1, "second position");
    assert_refused("2,4\n7,3,1", 2, 5, "third");
    assert_refused("2,4\n7", 2, 1, "two spots");
    assert_refused("2;4\n1.000;3", 2, 1, "whole number");
    assert_refused("x,4\n7,3", 1, 1, "neither a header");
    assert_refused("two, 4\n7,3", 1, 1, "neither a header");
    assert_refused("l,r\n?,?\n7,3", 2, 1, "neither a header");
    assert_refused("left,right\nabout 2,4\n7,3", 2, 1, "a whole number");
    assert_refused("left,right\n2E+00,4", 2, 1, "whole number");
    assert_refused("2,4\n#N/A,3\n1,2", 2, 1, "two spots");
    assert_refused("2,\n7,3\n1,2", 1, 1, "two spots");
    assert_refused("(2,4),,", 1, 7, "a domino");
    assert_refused("0.102", 1, 1, "if it is an uptimal, write ^ + 2·^<3>");
    assert_refused("0.2\\bar{1}", 1, 1, "if it is an uptimal, write 2·^ + v<2>");
    assert_refused("left,right\n", 2, 1, "a domino");
    assert_refused("stirling: 312", 1, 10, "spaces");
    assert_refused("BR\n7,3\n1,2", 1, 1, "is a position");
}

static void test_limits(void)
{
    g_autofree char *opened = repeat("", "[B", 100000, "");
    g_autofree char *nested = repeat(opened, "]R", 100000, "");
    g_autofree char *too_long = repeat("", "B", 250001, "");
    g_autoptr(CwPosition) deep = position_of(nested);

    g_assert_cmpuint(deep->edges, ==, 200000);
    assert_tree(deep, nested);
    assert_refused(too_long, 1, 250001, "250000 edges");
    assert_refused("99999999999999999999999999", 1, 1, "250000 edges");
    assert_refused("*2147483647", 1, 1, "250000 edges");
    assert_refused("nim: 200000 200000", 1, 19, "250000 edges");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/positions/forms", test_forms_of_one_position);
    g_test_add_func("/positions/mistakes", test_mistakes);
    g_test_add_func("/positions/limits", test_limits);
    return g_test_run();
}
