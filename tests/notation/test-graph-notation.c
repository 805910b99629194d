/* Graphs in text: named vertices, lists and tables of edges, and drawings. */
#include "cw-file.h"
#include "cw-read.h"
#include "cw-rulesets.h"
#include "cw-write.h"
#include "support.h"

static CwFile *parse(const char *text, GError **error)
{
    return cw_file_parse(text, strlen(text), (CwReadOptions){.usual = {&cw_hackenbush}}, error);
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
        "(B,0,1)(R,1,2)(G,2,0)",
        "(0,1,B)\n(1,2,R) # on the first\n(2,0,G)\n",
        "# An arch\n(0, 1, B),\n(1, 2, R),\n(2, 0, G),\n",
        "[(0,1,{'weight':2,'color':'b'}), (1,2,{\"player\": \"R\"}), (2,0,{'color': '#00ff00'})]",
        "0 1 {'weight': 2, 'color': 'blue'}\n1 2 {'color': '#f00'}\n2 0 {}\n",
        "0,1,{'color': 'blue', 'weight': 2}\n1,2,{'color': 'red'}\n2,0,{'color': 'green'}\n",
        "B 0 1\nR 1 2\nG 2 0",
        "L 0 1\nR 1 2\nE 2 0",
        "0 blue 1\n1 red 2\n2 green 0",
        "source;cible;couleur\n0;1;Bleu\n1;2;ROUGE\n2;0;vert",
        "0,1,azul\n1,2,vermelho\n2,0,verde",
        "game.graph.Hackenbush(\":Alre:A\").CanonicalForm;",
        ("/* An arch */ strict digraph \"an arch\" {\n g [label=ground]; edge [color=blue]\n"
         " g -> a\n a -> b [color=\"#FF0000\"] // the top\n subgraph { b -> g [color=\"\" label=G] "
         "} }"),
        ": a B R G : a",
        ":{a#b}BRG:{a#b} # a title",
        "drawing(B 0,0 0,60; R 0,60 60,60 bent 0,9; G 60,60 60,0)",
    };

    for (gsize i = 0; i < G_N_ELEMENTS(FORMS); i++) {
        g_autoptr(GError) error = NULL;
        g_autoptr(CwFile) file = parse(FORMS[i], &error);

        g_test_message("%s", FORMS[i]);
        g_assert_no_error(error);

        g_autofree char *text = cw_write_sum(cw_file_record(file, 0)->position, CW_NOTATION_TREE);
        g_assert_cmpstr(text, ==, ARCH);
        g_assert_cmpuint(file->records->len, ==, 1);
    }
}

static void test_what_has_no_cycle_is_a_tree(void)
{
    g_autoptr(CwPosition) named = position_of(":AB:B[R]G:C");
    g_autoptr(CwPosition) listed = position_of("0,1,blue\n1,2,red\n1,3,green");

    assert_tree(named, "B[R]G");
    assert_tree(listed, "B[R]G");
}

/* 600 vertices, each joined to each. */
static char *write_dense_graph(void)
{
    g_autoptr(GString) vertices = g_string_new(NULL);

    for (guint i = 0; i < 600; i++)
        g_string_append_printf(vertices, " %u", i);
    return g_strdup_printf("graph { {%s} -- {%s} }", vertices->str, vertices->str);
}

static void test_refusals(void)
{
    g_autofree char *label = repeat("drawing{", "x", 81, "}()");
    g_autofree char *many = repeat("", "(0,0,B)", 250001, "");
    g_autofree char *dense = write_dense_graph();
    const char *const refusals[][2] = {
        {"B:", "column 3: Expected a letter"},
        {"B:{a", "“}”"},
        {":a", "B, R or G"},
        {"B:a:b", "column 4: A name goes right after"},
        {"B;R", "not connected"},
        {"(1,2,B)(2,1,R)", "No edge touches the ground"},
        {"(0,1,B)(1,2)", "such as (0,1,blue)"},
        {"0,1,blue\n1,2,pink", "line 2, column 5: Expected blue, red or green"},
        {"0,1,bluish\n1,2,red", "line 1, column 5: Expected blue, red or green"},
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
        {"clockwise: drawing(B 0,0 0,60; B 0,60 0,0)", "--rules hackenbush"},
        {"clockwise: drawing(B 0,0 0,60; B 60,0 60,60)", "several trees"},
        {"drawing{a%0Ab}()", "cannot hold a line break"},
        {"drawing{%FF}()", "not those of text"},
        {"0 1 {'color': 'pink'}", "column 16: Expected blue, red or green, but found “pink”"},
        {"graph {\n0 -- 1 [color=pinq]\n}", "line 2, column 15: Graphviz has no colour"},
        {"graph {\n0 -- 1\n1 -- ]\n}", "line 3, column 6: This line is not valid Graphviz DOT"},
        {"graph { 0 -- \"1", "not valid Graphviz DOT"},
        {"graph { 0 -- 1 /* open", "not valid Graphviz DOT"},
        {"graph { 0 -- 1 } graph { 0 -- 2 }", "has 2 graphs"},
        {"graph { a -- b }", "No edge touches the ground"},
        {dense, "250000 edges"},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(refusals); i++) {
        g_autoptr(GError) error = NULL;

        g_assert_null(parse(refusals[i][0], &error));
        assert_contains(error->message, refusals[i][1]);

        /* The parser of DOT is shared, and no mistake may linger in it. */
        g_autoptr(CwPosition) next = position_of("graph { 0 -- 1 [color=red] }");
        assert_tree(next, "R");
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

static void test_the_reader_says_what_a_list_is(void)
{
    static const struct {
        const char *text, *ground, *tree;
    } CASES[] = {
        {"0 1\n1 2\n1 3", NULL, "G[G]G"},
        {"3\n1 2\n2 3", "1", "GG"},
        {"from,to\nroot,a\na,b", "root", "GG"},
        {"g b\nb r", "g", "GG"},
        {"left,right\n0,1\n1,2", NULL, "GG"},
        {"0,1,\n1,2,red", NULL, "GR"},
        {"a,b,colour\n0,1,b\n1,2,r", NULL, "BR"},
        {"id,u,v\n7,0,1\n8,1,2", NULL, "GG"},
        {"[(0, 1), (1, 2, R)]", NULL, "GR"},
        {"(0,1)\n(0,2)", NULL, "[G]G"},
        {"(1,0,B)(0,2,R)", "1", "BR"},
        {"1.0,2.0,blue\n2.0,3.0,red", "1.0", "BR"},
        {"graph { a -- b [color=red] }", "b", "R"},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(CASES); i++) {
        g_autoptr(GError) error = NULL;
        g_autoptr(GPtrArray) notes = cw_notes_new();
        g_autoptr(CwPosition) position = cw_read_position_full(
            CASES[i].text, (CwReadOptions){.list = CW_LIST_EDGES, .ground = CASES[i].ground}, notes,
            &error);

        g_test_message("%s", CASES[i].text);
        g_assert_no_error(error);
        assert_tree(position, CASES[i].tree);
        g_assert_cmpuint(notes->len, ==, 0);
    }
}

static void test_pairs_are_noted_where_they_may_be_edges(void)
{
    static const struct {
        const char *text;
        gboolean is_noted;
    } CASES[] = {
        {"1 2\n1 3", TRUE},          {"(1,2)(1,3) + (2,2)", TRUE},
        {"left right\n1 2", FALSE},  {"1|2 1|3", FALSE},
        {"clockwise: (1,2)", FALSE}, {"# clockwise 2\nhackenbush: (2,4)(7,3)", FALSE},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(CASES); i++) {
        g_autoptr(CwFile) file = parse(CASES[i].text, NULL);

        g_assert_cmpuint(file->notes->len, ==, CASES[i].is_noted != 0);
        g_assert_true(!CASES[i].is_noted || cw_error_is_list(file->notes->pdata[0]));
    }
}

/* Also through a save, and in the negative. */
static void test_edges_keep_their_numbers(void)
{
    static const char *const TEXTS[] = {
        "(2,3,G)(0,1,B)(1,2,R)", "-(2,3,G)(0,1,R)(1,2,B)", "2 3 G\n0 1 B\n1 2 R",
        "graph { 2 -- 3 [color=green]; 0 -- 1 [color=blue]; 1 -- 2 [color=red] }",
        "drawing(G 0,120 0,180; B 0,0 0,60; R 0,60 0,120)"};

    for (gsize i = 0; i < G_N_ELEMENTS(TEXTS); i++) {
        g_autoptr(CwPosition) read = position_of(TEXTS[i]);
        g_autofree char *saved = cw_file_write(read, NULL);
        g_autoptr(CwFile) file = parse(saved, NULL);
        const CwPosition *position = cw_file_record(file, 0)->position;

        assert_tree(position, "BRG");
        g_assert_true(g_str_has_prefix(saved, "# clockwise 3"));
        for (guint edge = 1; edge <= 3; edge++)
            g_assert_cmpuint(cw_position_number(position, (CwPlace){0, edge}), ==, edge % 3 + 1);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/graph-notation/forms", test_forms);
    g_test_add_func("/graph-notation/trees", test_what_has_no_cycle_is_a_tree);
    g_test_add_func("/graph-notation/refusals", test_refusals);
    g_test_add_func("/graph-notation/round-trips", test_what_is_written_reads_back);
    g_test_add_func("/graph-notation/as-edges", test_the_reader_says_what_a_list_is);
    g_test_add_func("/graph-notation/pairs", test_pairs_are_noted_where_they_may_be_edges);
    g_test_add_func("/graph-notation/numbers", test_edges_keep_their_numbers);
    return g_test_run();
}
