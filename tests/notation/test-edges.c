/* Graphs in text: named vertices, lists and tables of edges, and drawings. */
#include "cw-file.h"
#include "cw-read.h"
#include "cw-rulesets.h"
#include "cw-write.h"
#include "support.h"

static CwFile *parse(const char *text, GError **error)
{
    return cw_file_parse_full(text, strlen(text), (CwReading){.usual = {&cw_hackenbush}}, error);
}

static void test_forms(void)
{
    static const char *const ARCH = ":aBRG:a";
    static const char *const FORMS[] = {
        ":Alre:A",
        ":{the ground}l r e:{ the ground }",
        "Hackenbush(\":Alre:A\")",
        ":0B:1; :1RG:0",
        "(0,1,B)(1,2,R)(2,0,G)",
        "[(0, 'a', 'blue'), ('a', 'b', 'red'),\n ('b', 0, 'green')]",
        "{{0,1,l},{1,2,r},{2,0,e}}",
        "0,1,blue\n1,2,red\n2,0,green\n",
        "０,1,ｂｌｕｅ\n１,2,red\n2,0.0,green\n",
        "0\t1\tB\r\n1\t2\tR\r\n2\t0\tG\r\n",
        "ground top blue\ntop side red\nside Ground green",
        "An arch\nfrom;to;colour\n0;1,0;Blue\n\n1;2;Red # note\n2;0;Green\n",
        "\"id\",\"color\",\"source\",\"target\"\n1,b,0,7\n2,r,7,8\n3,g,8,0\n",
        "| from | to | colour |\n|---|---|---|\n| 0 | 1 | B |\n| 1 | 2 | R |\n| 2 | 0 | G |\n",
        "\\begin{tabular}{lll}\n0 & 1 & blue \\\\\n1 & 2 & red \\\\\n2 & 0 & green\n\\end{tabular}",
        "drawing(B 0,0 0,60; R 0,60 60,60 bent 0,9; G 60,60 60,0)",
    };

    for (gsize i = 0; i < G_N_ELEMENTS(FORMS); i++) {
        g_autoptr(GError) error = NULL;
        g_autoptr(CwFile) file = parse(FORMS[i], &error);

        g_test_message("%s", FORMS[i]);
        g_assert_no_error(error);

        g_autofree char *text = cw_write_sum(cw_file_entry(file, 0)->position, CW_NOTATION_TREE);
        g_assert_cmpstr(text, ==, ARCH);
        g_assert_cmpuint(file->entries->len, ==, 1);
    }
}

static void test_what_has_no_cycle_is_a_tree(void)
{
    g_autoptr(CwPosition) named = position_of(":AB:B[R]G:C");
    g_autoptr(CwPosition) listed = position_of("0,1,blue\n1,2,red\n1,3,green");

    assert_tree(named, "B[R]G");
    assert_tree(listed, "B[R]G");
}

static void test_refusals(void)
{
    g_autofree char *label = repeat("drawing{", "x", 81, "}()");
    g_autofree char *many = repeat("", "(0,0,B)", 250001, "");
    const char *const refusals[][2] = {
        {"B:", "column 3: Expected a letter"},
        {"B:{a", "“}”"},
        {":a", "B, R or G"},
        {"B:a:b", "column 4: A name goes right after"},
        {"B;R", "not connected"},
        {"(1,2,B)(2,1,R)", "No edge touches the ground"},
        {"(0,1,B)(1,2)", "such as (0,1,blue)"},
        {"0,1,blue\n1,2,pink", "line 2, column 5: Expected blue, red or green"},
        {"0,1,bleu\n1,2,red", "line 1, column 5: Expected blue, red or green"},
        {"from,to,colour\n0,,red\n1,2,red", "line 2, column 1: This line"},
        {"0,1,blue\n1,2", "line 2, column 1: This line of the table needs two vertices"},
        {"drawing(B 0,0 0,-1)", "below the ground"},
        {"drawing(B 0,0 0,999999999)", "too large"},
        {"drawing(X 0,0 0,1)", "B, R or G"},
        {"drawing(B 0,0 0,1", "“;” or “)”"},
        {"drawing{5%}()", "per cent"},
        {label, "80 characters"},
        {many, "250000 edges"},
        {"clockwise: :aBB:a", "column 16: Clockwise Hackenbush is played on trees"},
        {"clockwise: drawing()", "--rules hackenbush"},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(refusals); i++) {
        g_autoptr(GError) error = NULL;

        g_assert_null(parse(refusals[i][0], &error));
        assert_contains(error->message, refusals[i][1]);
    }
}

static void test_what_is_written_reads_back(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(33);

    for (guint i = 0; i < 300; i++) {
        g_autofree char *edges =
            random_edges(random, "BRG", i % 10 ? 7 : 90, i % 10 ? 2 + i % 6 : 40);
        g_autofree char *text = g_strconcat("hackenbush: ", edges, NULL);
        g_autoptr(CwPosition) position = position_of(text);
        g_autofree char *faithful = cw_write_position(position, CW_NOTATION_FAITHFUL);
        g_autofree char *tree = cw_write_position(position, CW_NOTATION_TREE);
        g_autoptr(CwPosition) same = position_of(faithful);
        g_autoptr(CwPosition) alike = position_of(tree);

        g_assert_true(cw_position_equal(same, position));
        assert_tree(alike, tree);
        g_assert_true(i % 10 == 0 ||
                      slow_equal(slow_position(alike), slow_graph(edges, "hackenbush")));
        slow_forget();
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/edges/forms", test_forms);
    g_test_add_func("/edges/trees", test_what_has_no_cycle_is_a_tree);
    g_test_add_func("/edges/refusals", test_refusals);
    g_test_add_func("/edges/round-trips", test_what_is_written_reads_back);
    return g_test_run();
}
