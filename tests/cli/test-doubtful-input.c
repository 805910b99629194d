/* Input that could be taken for something else: the answer that it gets, and what is said of it. */
#include "support.h"

#include <glib/gstdio.h>

typedef struct {
    const char *input;
    const char *answer; /* NULL if the input is refused */
    const char *said;   /* part of the note or the error; NULL if nothing may be said */
} Reading;

/* Runs a command, whose last argument is the input. */
static void assert_reading(const char *command, Reading reading)
{
    g_autofree char *quoted = g_shell_quote(reading.input);
    g_autofree char *line = g_strdup_printf("'%s' %s %s", CLI, command, quoted);
    g_autofree char *output = NULL;
    g_autofree char *said = NULL;
    int status = 0;

    g_assert_true(g_spawn_command_line_sync(line, &output, &said, &status, NULL));
    drop_wine_errors(said);
    if (g_spawn_check_wait_status(status, NULL) != (reading.answer != NULL) ||
        !g_str_equal(g_strchomp(output), reading.answer ? reading.answer : "") ||
        (reading.said ? !strstr(said, reading.said) : *said != 0)) {
        g_test_message("%s gave “%s”, and said: %s", line, output, said);
        g_test_fail();
    }
}

static void assert_text(const char *command, Reading reading)
{
    g_autofree char *path = NULL;
    g_autofree char *with_file = g_strconcat(command, " --file", NULL);

    g_assert_true(g_close(g_file_open_tmp("clockwise-test-XXXXXX", &path, NULL), NULL));
    g_assert_true(g_file_set_contents(path, reading.input, -1, NULL));
    g_test_message("%.200s", reading.input);
    reading.input = path;
    assert_reading(with_file, reading);
    g_assert_cmpint(g_remove(path), ==, 0);
}

static void assert_graphs(const Reading *readings, gsize count)
{
    for (gsize i = 0; i < count; i++)
        assert_text("value --rules hackenbush", readings[i]);
}

static void test_files(void)
{
    static const Reading FILES[] = {
        {"hex-first.csv", "3/2"},
        {"hex-last.csv", "1/2"},
        {"hex-nohead.csv", "1/2"},
        {"near-names.csv", "1/2*", "“leaf” and “LEAF” were taken as two vertices"},
        {"invisible.dot", "2", "Invisible edges, such as “a -- b”"},
        {"black.dot", "*2", "without a colour"},
        {"shades.dot", "1/4", "“navy” as blue, “darkred” as red, “firebrick” as red"},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(FILES); i++) {
        g_autofree char *path =
            g_build_filename(SOURCE_ROOT, "tests/cases/reported", FILES[i].input, NULL);

        assert_reading("value --rules hackenbush --file",
                       (Reading){.input = path, .answer = FILES[i].answer, .said = FILES[i].said});
    }
}

static void test_hex_colours(void)
{
    static const Reading TEXTS[] = {
        {"#00f,0,1\n#f00,1,2\n", "1/2"},
        {"#00f 0 1\n# a comment\n#f00 1 2 # another\n", "1/2"},
        {"0 1 #00F\n1 2 #FF0000 # the top\n", "1/2"},
        {"0;#00f;1\n1;#f00;2\n", "1/2"},
        {"\"colour\",\"from\",\"to\"\n\"#00f\",0,1\n\"#f00\",1,2\n", "1/2"},
        {"| from | to | colour |\n|---|---|---|\n| 0 | 1 | `#00f` |\n| 1 | 2 | #f00 |\n", "1/2"},
        {"0 & 1 & \\#00f \\\\\n1 & 2 & \\#f00 \\\\\n", "1/2"},
        {"0,1,#1f77b4\n1,2,#d62728\n", "1/2", "“#1f77b4” as blue, “#d62728” as red"},
        {"colour,from,to\n#11e,0,1\n#e11,1,2\n", "1/2", "“#11e” as blue"},
        {"#11e,0,1\n#f00,1,2\n", "1/2", "“#11e” as blue"},
        {"colour,from,to\n#00f,,1\nblue,0,4\n", NULL, "line 2, column 1: This line"},
        {"colour,from,to\n#ff000,0,1\nblue,0,4\n", NULL, "but found “#ff000”"},
        {"0,1,#000000\n", "*", "without a colour"},
        {"0 1 {'color': '#1f77b4'}\n", "1", "“#1f77b4” as blue"},
        {"(#00f,0,1)(#f00,1,2)\n", "1/2"},
        {"[(0, 1, '#00f'),\n (1, 2, \"#ff0000\")] # two edges\n", "1/2"},
        {"(0,1,#00f)\n(1,2,#f00)\n", "1/2"},
    };

    assert_graphs(TEXTS, G_N_ELEMENTS(TEXTS));
}

static void test_comments_stay_comments(void)
{
    static const Reading TEXTS[] = {
        {"#f00 is red\n#00f is blue\nBR\n", "1/2"},
        {"B R #f00\n", "1/2"},
        {"(0,1,B)(1,2,R), #f00, (a title)\n", "1/2"},
        {"0,1,blue,#f00\n#100,101,blue\n#f00,1,3\n1,2,red #add\n", "1/2"},
        {"#100,101,blue\n0,1,blue\n1,2,red\n", "1/2"},
        {"colour,from,to\n#bad\nblue,0,1\n", "1"},
        {"colour,from,to\n#blue,0,2\n##f00,0,3\nblue,0,1 #add\n", "1"},
        {"left right\n1 2 #123\n#100 200\n", "1"},
        {"1 2 #123\n1 2 #124\n", "2", "dominoes"},
    };

    assert_graphs(TEXTS, G_N_ELEMENTS(TEXTS));
}

static void test_dot(void)
{
    static const Reading TEXTS[] = {
        {"graph { 0 -- 1 [color=blue]; 1 -- 2 [style=\"dashed,invis\"] }", "1", "Invisible"},
        {"graph { 0 -- 1 [color=blue]; 1 -- 2 [color=red penwidth=0.0] }", "1", "Invisible"},
        {"graph { 0 -- 1 [color=blue]; 1 -- 2 [color=transparent] }", "1", "Invisible"},
        {"graph { 0 -- 1 [color=blue]; 1 -- 2 [color=none]; 1 -- 3 [color=invis] }", "1",
         "Invisible"},
        {"graph { 0 -- 1 [color=blue]; 1 -- 2 [color=\"#ff000000\"] }", "1", "Invisible"},
        {"graph { 0 -- 1 [color=blue]; 1 -- 2 [color=white] }", "1", "Invisible"},
        {"graph { bgcolor=black; 0 -- 1 [color=white] }", "*", "without a colour"},
        {"graph { 0 [style=invis]; 0 -- 1 [color=blue penwidth=0.5] }", "1"},
        {"graph { 0 -- 1 [color=gray40]; 1 -- 2 [color=\"black:invis:black\"] }", "*2", "without"},
        {"graph { 0 -- 1 [color=black label=R] }", "-1"},
        {"graph { 0 -- 1 [color=\"0.6 0.9 0.8\"]; 1 -- 2 [color=\"#e11\"] }", "1/2", "nearest"},
        {"graph { 0 -- 1 [color=\"black;0.1:red;0.6:blue\"] }", "-1", "as red"},
        {"graph { edge [colorscheme=set19]; 0 -- 1 [color=2]; 1 -- 2 [color=1] }", "1/2",
         "“2” as blue"},
        {"graph { 0 -- 1 [color=\"/blues9/7\"]; 1 -- 2 [color=\"/x11/Red3\"] }", "1/2", "nearest"},
        {"graph { 0 -- 1 [color=ForestGreen] }", "*", "“ForestGreen” as green"},
        {"graph { 0 -- 1 [color=bluish] }", NULL, "column 23: Graphviz has no colour “bluish”"},
        {"strict /* a */ graph // b\n\"a \\\"name\\\"\" /* c */ { 0 -- 1 [color=red] }", "-1"},
        {"graph /* a */ G { 0 -- 1 [color=red] }", "-1"},
        {"graph { g [label=\"ground\\n\"]; g -- a [label=\"B\\l\"]; a -- b [label=<<b>R</b>>] }",
         "1/2"},
        {"graph { 0 -- 1 [label=\"\\E\"] }", "*", "without a colour"},
        {"graph { edge [color=red]; 0 -- top; Top -- 0 }", "-2", "“top” and “Top”"},
    };

    assert_graphs(TEXTS, G_N_ELEMENTS(TEXTS));
}

static void test_lists(void)
{
    static const Reading TEXTS[] = {
        {"0,1,blue\n01,0,blue\n", "2", "“1” and “01”"},
        {"(0,'left arm',B)(0,left_arm,B)\n", "2", "“left arm” and “left_arm”"},
        {"ground,a,blue\nGround,b,blue\nground,c,blue\n", "3"},
        {"(0,1_12,B)(0,11_2,B)\n", "2"},
        {"from,to,colour\n", NULL,
         "line 1, column 1: This table of edges has a header, but no rows"},
        {"Edges\nsource\ttarget\n# none yet\n", NULL, "line 2, column 1: This table of edges"},
    };

    assert_graphs(TEXTS, G_N_ELEMENTS(TEXTS));
}

static void test_calculator(void)
{
    static const Reading LINES[] = {
        {"x := (1,2); (2,1)", "-1", "ends the definition"},
        {"x := (1,2); {0|1}", "1/2"},
        {"x := (1,2); (1 + x)", "2"},
        {"x := (1,2); y := (1,2); (2,1) + x + y", "1", "ends the definition"},
        {"x := (1,2); (2,1); x", "1/2"},
        {"(1,2); (2,1)", "1/2"},
        {"B:v", "1", "“B : v”"},
        {"G:H", "*", "“G : H”"},
        {"B:{top}", "1"},
        {"3 * 2 = 6", "false", "write 3*(2)"},
        {"3 *2", "3*2", "write 3*(2)"},
        {"1 * 2", "1*2", "write 1*(2)"},
        {"3*(2)", "6"},
        {"1*2", "1*2"},
        {"1*(2)", "2"},
        {"2^-1", "1^", "read as 2 + ↑ − 1"},
        {"2^ - 1", "1^"},
        {"\\{1|4\\}\\mathbin{:}1", "3"},
        {"B\\mathbin{:}1 \\mathrel{=} 1 \\mathbin{+} 1", "true"},
        {"\\lbrace 2 \\mid \\space \\rbrace", "3"},
        {"1 \\lt 2", "true"},
        {"{*1,*3}:1/2 = {*1,*3|*1,*3}:1/2", "true"},
        {"{0,*,{0,*}}", "*3"},
        {"{2,4}", NULL, "need one “|”"},
        {"{0,0}", NULL, "need one “|”"},
        {"game.graph.Hackenbush(\"lrr\").OutcomeClass", "L"},
        {"game.graph.Hackenbush(\"el\").AtomicWeight", "1"},
        {"{0|1}.CanonicalForm.Birthday", "2"},
        {"Birthday := 3; 2.Birthday", "6"},
        {"{2|1}.Temperature", NULL, "no method “Temperature”"},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(LINES); i++)
        assert_reading("calc --", LINES[i]);
}

static void test_positions(void)
{
    static const Reading LINES[] = {
        {"BBR RB R", "21/16", "“BBR RB R” was read as one tree"},
        {"B B R", "3/2"},
        {"BB R^2", "5/4"},
        {"BBR, RB, R", NULL, "column 4: A comma does not join games; for their sum, write “+”"},
        {"R, RB, BBR", NULL, "column 2: A comma"},
        {"[BBR, RB]", NULL, "column 5: A comma"},
        {"hackenbush: (0,1,#00f)(1,2,#f00)", "1/2"},
        {"{0,*}", "*2"},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(LINES); i++)
        assert_reading("value --", LINES[i]);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/doubtful-input/files", test_files);
    g_test_add_func("/doubtful-input/hex-colours", test_hex_colours);
    g_test_add_func("/doubtful-input/comments", test_comments_stay_comments);
    g_test_add_func("/doubtful-input/dot", test_dot);
    g_test_add_func("/doubtful-input/lists", test_lists);
    g_test_add_func("/doubtful-input/calculator", test_calculator);
    g_test_add_func("/doubtful-input/positions", test_positions);
    return g_test_run();
}
