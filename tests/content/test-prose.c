/* An author's prose: its paragraphs, its formulas, its notes and its LaTeX. */
#include "cw-limits.h"
#include "cw-prose.h"
#include "cw-title.h"
#include "support.h"

typedef struct {
    const char *markdown, *expected;
} Case;

static void check(char *(*convert)(const char *), const Case *cases, gsize count)
{
    for (gsize i = 0; i < count; i++) {
        g_autofree char *converted = convert(cases[i].markdown);

        g_assert_cmpstr(converted, ==, cases[i].expected);
    }
}

static void test_markdown_loses_no_words(void)
{
    static const Case CASES[] = {
        {NULL, ""},
        {"one\ntwo\n\nthree  \nfour\\\nfive", "one two\nthree\nfour\nfive"},
        {"*a* **b** `c  *d*` \\*e\\* *2 + *3", "a b c  *d* *e* *2 + *3"},
        {"# Head\n> said\n\n---\n    indented", "Head\n  said\n* * *\nindented"},
        {"- a\n  - b\n-\n\n3) c\n4) d", "• a\n  – b\n• \n3) c\n4) d"},
        {"[a](b \"c\") ![d](e) <http://f.org> <b>g</b>", "a (b) (c) d (e) http://f.org <b>g</b>"},
        {"[Hint]: think", "[Hint]: think"},
        {"```\na\n $b$\n```", "a\n $b$"},
        {"&lt;&#945;&#x3B2;&mdash;&nosuch;&#0;&#3;x", "<αβ—&nosuch;&#0; x"},
        {"a\3\\def\3\20b\1", "a \\def  b"},
    };

    check(cw_prose_to_plain, CASES, G_N_ELEMENTS(CASES));
}

static void test_prices_are_not_formulas(void)
{
    static const Case CASES[] = {
        {"costs $5 or $6", "costs \\$5 or \\$6"},
        {"5$ or 6$", "5\\$ or 6\\$"},
        {"5 $ ou 6 $", "5 \\$ ou 6 \\$"},
        {"$5 or $x$", "\\$5 or $x$"},
        {"\\$x\\$ and `$y$`", "\\$x\\$ and \\texttt{\\$y\\$}"},
        {"$a\n\nb$", "\\$a\n\nb\\$"},
        {"the $n$th, $ x $ and 2$y$", "the $n$th, $ x $ and 2$y$"},
        {"$1* + a_1$ *and $b_2*$*", "$1* + a_1$ \\emph{and $b_2*$}"},
        {"$$a\n+ b$$", "\\[ a + b \\]"},
        {"\\(a_1*\\) is \\[\\{G^L\n\\mid *\\}\\]", "$a_1*$ is\n\\[ \\{G^L \\mid *\\} \\]"},
        {"\\(a\n\nb\\)", "(a\n\nb)"},
    };

    check(cw_prose_to_latex, CASES, G_N_ELEMENTS(CASES));
}

static void test_formulas_as_plain_text(void)
{
    static const Case CASES[] = {
        {"$-1<d=-\\frac{k}{2^j}\\leqslant0$", "−1 < d = −k/2^j ⩽ 0"},
        {"$\\frac{a+b}{16}$, $M_{i-1}'$", "(a+b)/16, M′_(i−1)"},
        {"$\\{0,1\\ast\\mid\\alpha\\}\\not=\\max(a)$", "{0, 1∗ ∣ α} ≠ max(a)"},
        {"$\\foo{x} y}$", "\\foo{x} y}"},
    };

    check(cw_prose_to_plain, CASES, G_N_ELEMENTS(CASES));
}

static void test_latex_reads_as_typed(void)
{
    static const Case CASES[] = {
        {"*a **b** c* \"d\" e--f", "\\emph{a \\textbf{b} c} ``d'' e–f"},
        {"a---b `c--d` e----f http://g--h", "a—b \\texttt{c-\\/-d} e-\\/-\\/-\\/-f http://g-\\/-h"},
        {"$d'_1 \\geqslant \\frac12 x^{2}$", "$d'_1 \\geqslant \\frac12 x^{2}$"},
        {"$α≤x^\\ell$", "$\\alpha\\le x^{\\ell}$"},
        {"So\n$$x$$\nholds.\n\nNext", "So\n\\[ x \\]\nholds.\n\nNext"},
        {"- [a]\n  1. b\n- c", "\\begin{itemize}\n  \\item {}[a]\n  \\begin{enumerate}\n"
                               "    \\item[1.] b\n  \\end{enumerate}\n  \\item c\n\\end{itemize}"},
        {"$\\left(a$ $b\\right)$ $x^1^2$", "$\\left(a\\right.$ $b{})$ $x^1{}^2$"},
    };

    check(cw_prose_to_latex, CASES, G_N_ELEMENTS(CASES));
}

static void test_no_command_gets_through(void)
{
    static const char *const PLACES[] = {"%s",         "`%s`",         "$%s$",
                                         "$$%s$$",     "$\\text{%s}$", "$x^%s$",
                                         "$\\frac%s$", "$\\left%s$",   "$\\foo{%s}$"};
    static const char *const COMMANDS[] = {"\\input", "\\write", "\\def", "\\csname", "^^5c"};

    for (gsize i = 0; i < G_N_ELEMENTS(PLACES); i++)
        for (gsize k = 0; k < G_N_ELEMENTS(COMMANDS); k++) {
            g_autofree char *markdown = g_strdup_printf(PLACES[i], COMMANDS[k]);
            g_autofree char *latex = cw_prose_to_latex(markdown);

            g_assert_null(strstr(latex, COMMANDS[k]));
            g_assert_nonnull(strstr(latex, COMMANDS[k] + 2));
        }
}

static void test_notes_are_located(void)
{
    g_autoptr(GPtrArray) notes = cw_prose_notes("été $\\foo$ `$\\bad$`\n\n- $$a\n  \\frac{b}$$");
    g_autoptr(GPtrArray) of_title = cw_title_notes("\\$1 for $x\\nope$");

    g_assert_cmpuint(notes->len, ==, 2);
    assert_contains(notes->pdata[0], "line 1, column 6: “\\foo” is not known");
    assert_contains(notes->pdata[1], "line 4, column 3: “\\frac” is incomplete");
    g_assert_cmpuint(of_title->len, ==, 1);
    assert_contains(of_title->pdata[0], "column 11: “\\nope”");
}

static void test_commands_outside_formulas_get_notes(void)
{
    g_autoptr(GPtrArray) notes =
        cw_prose_notes("\\textbf A  \\emph{b  `\\code` \\\\c \\(\\le\\)\n\\alpha \\begin{x} \\[ y");
    g_autoptr(GPtrArray) of_title = cw_title_notes("$\\le$ \\(x\\)");
    g_autofree char *title = cw_title_to_plain("\\(x\\)");

    g_assert_cmpuint(notes->len, ==, 5);
    assert_contains(notes->pdata[0], "line 1, column 1: “\\textbf” is shown as typed. Type **…**");
    assert_contains(notes->pdata[1], "column 12: “\\emph” is shown as typed. Type *…*");
    assert_contains(notes->pdata[2], "line 2, column 1: “\\alpha” is shown as typed. Type $…$");
    assert_contains(notes->pdata[3], "each item of a list");
    assert_contains(notes->pdata[4], "“\\[” starts a formula that does not end");
    g_assert_cmpuint(of_title->len, ==, 1);
    assert_contains(of_title->pdata[0], "column 7: “\\(” is shown as typed");
    g_assert_cmpstr(title, ==, "\\(x\\)");
}

static void test_commands_for_faces(void)
{
    static const char *const ALIKE[][2] = {
        {"a \\emph{b c} \\textit{d}, \\textbf{e}\\texttt{f}", "a *b c* *d*, **e**`f`"},
        {"\\textbf{a \\emph{b} $\\frac{1}{2}$ {c} \\}} d", "**a *b* $\\frac{1}{2}$ {c} }** d"},
        {"- \\emph{a\n  b}\n- c", "- *a\n  b*\n- c"},
        {"\\emph{a `}` *b*} c", "*a `}` b* c"},
    };
    static const char *const AS_TYPED[] = {"`\\emph{a}`", "\\\\emph{a}", "\\emph{a\n\nb}",
                                           "\\emphatic{a}"};

    for (gsize i = 0; i < G_N_ELEMENTS(ALIKE); i++) {
        g_autofree char *by_commands = cw_prose_to_latex(ALIKE[i][0]);
        g_autofree char *by_markdown = cw_prose_to_latex(ALIKE[i][1]);
        g_autoptr(GPtrArray) notes = cw_prose_notes(ALIKE[i][0]);

        g_assert_cmpstr(by_commands, ==, by_markdown);
        g_assert_cmpuint(notes->len, ==, 0);
    }
    for (gsize i = 0; i < G_N_ELEMENTS(AS_TYPED); i++) {
        g_autofree char *plain = cw_prose_to_plain(AS_TYPED[i]);

        assert_contains(plain, "\\emph");
        assert_contains(plain, "}");
    }
}

static void test_limits(void)
{
    static const char *const PIECES[] = {"{", "}", "x^{", "\\frac", "\\left(", "\\sqrt{", "%"};

    for (gsize i = 0; i < G_N_ELEMENTS(PIECES); i++) {
        g_autofree char *closing = repeat("x", "}", 2000, "$");
        g_autofree char *markdown = repeat("$", PIECES[i], 2000, closing);
        g_autoptr(GPtrArray) notes = cw_prose_notes(markdown);

        g_assert_true(notes->len > 0 && notes->len <= CW_MAX_MATH_NOTES);
    }

    g_autofree char *nested = repeat("", "> - ", 1000, "deep");
    g_autoptr(CwContent) content = cw_prose_new(nested);
    g_assert_cmpuint(cw_content_at(content, cw_content_count(content) - 1)->paragraph.depth, ==,
                     CW_MAX_LIST_DEPTH);

    g_autofree char *long_text = repeat("", "é", 2 * CW_MAX_PAGE_CHARACTERS, "");
    g_autofree char *plain = cw_prose_to_plain(long_text);
    g_assert_cmpint(g_utf8_strlen(plain, -1), ==, CW_MAX_PAGE_CHARACTERS + 1);
    g_assert_true(g_str_has_suffix(plain, "é…"));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/prose/markdown", test_markdown_loses_no_words);
    g_test_add_func("/prose/dollars", test_prices_are_not_formulas);
    g_test_add_func("/prose/plain", test_formulas_as_plain_text);
    g_test_add_func("/prose/latex", test_latex_reads_as_typed);
    g_test_add_func("/prose/commands", test_no_command_gets_through);
    g_test_add_func("/prose/notes", test_notes_are_located);
    g_test_add_func("/prose/outside", test_commands_outside_formulas_get_notes);
    g_test_add_func("/prose/commands-for-faces", test_commands_for_faces);
    g_test_add_func("/prose/limits", test_limits);
    return g_test_run();
}
