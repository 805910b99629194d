/* The command line, as scripts see it. What is pinned here is a public interface: add to it, but
 * change no expected text. */
#include "texts.h"

#include <gio/gio.h>

typedef struct {
    const char *arguments;
    const char *output; /* all of it */
    int status;
    const char *message; /* part of standard error */
    const char *input;
} Case;

/* A new string with what the calculator prints for an expression. */
static char *calculate(const char *expression)
{
    char *output = NULL;
    int status = 0;

    g_assert_true(g_spawn_sync(NULL, (char **)(const char *[]){CLI, "calc", "--", expression, NULL},
                               NULL, G_SPAWN_DEFAULT, NULL, NULL, &output, NULL, &status, NULL));
    g_assert_true(g_spawn_check_wait_status(status, NULL) && *output);
    return output;
}

static void check(const char *prefix, const Case *expected)
{
    g_autofree char *script =
        g_strdup_printf("%s timeout 120 \"$0\" %s", prefix, expected->arguments);
    g_autoptr(GSubprocess) process =
        g_subprocess_new(G_SUBPROCESS_FLAGS_STDIN_PIPE | G_SUBPROCESS_FLAGS_STDOUT_PIPE |
                             G_SUBPROCESS_FLAGS_STDERR_PIPE,
                         NULL, "bash", "-o", "pipefail", "-c", script, CLI, NULL);
    g_autofree char *output = NULL;
    g_autofree char *message = NULL;

    g_test_message("%.100s", script);
    g_assert_true(g_subprocess_communicate_utf8(process, expected->input ? expected->input : "",
                                                NULL, &output, &message, NULL));
    drop_wine_errors(message);
    if (expected->message)
        assert_contains(message, expected->message);
    else
        g_assert_cmpstr(message, ==, "");
    g_assert_cmpstr(output, ==, expected->output);
    g_assert_cmpint(g_subprocess_get_exit_status(process), ==, expected->status);
}

#define LESSON "@heading H\n@page\n> Words\n1/2 # $\\frac{1}{2}$ for \\$1\n@ask value\nB == B\nG\n"

static const Case ANSWERS[] = {
    {"value 'BR[RB[B]RB]BR'", "7/16\n"},
    {"outcome 'BR[RB[B]RB]BR'", "L\n"},
    {"tree '(2,4)(7,3)(1,2)(4,4)(3,2)'", "[BR]B[G]R\n"},
    {"normalize 'BR[RB[B]RB]BR'", "(1,2)(2,1)(4,3)(3,4)(5,6)(4,3)(3,4)(1,2)(2,1)\n"},
    {"decompose 'BR[RB[B]RB]BR'", "{0|}:({|0}:({-3/8|}:{|0}))\n"},
    {"decompose 'BR + G + 0'", "({0|}:{|0}) + {0|0} + 0\n"},
    {"value -3/8", "-3/8\n"},
    {"value '−1¼'", "-5/4\n"},
    {"value nim: 3 4 5", "*2\n"},
    {"value BR + GB --json", "{\"value\":\"1/2^*\",\"number\":\"1/"
                             "2\",\"atomic_weight\":\"1\",\"components\":[\"1/2\",\"^*\"]}\n"},
    {"calc '^ > *'", "false\n"},
    {"calc --json '^<2> <= ^'", "{\"holds\":true,\"relation\":\"<\"}\n"},
    {"value --budget 0.5 B", "1\n"},
    {"value lrlerrr", "3/4v[3]*\n"},
    {"value --rules hackenbush 'l(l;rl)'", "3/2\n"},
    {"--json outcome G", "{\"outcome\":\"N\"}\n"},
    {"value --file - --json",
     "{\"title\":\"a \\\"b\\\" "
     "\\u001f\",\"value\":\"1\",\"number\":\"1\",\"atomic_weight\":\"0\",\"components\":[\"1\"]}\n"
     "{\"value\":\"*\",\"number\":\"0\",\"atomic_weight\":\"0\",\"components\":[\"*\"]}\n",
     .input = "B # a \"b\" \x1F\n\nG\n"},
    {"value --file " SOURCE_ROOT "/tests/cases/version-4.clockwise", "1/2\ntrue\n0\n7/16\n0\n"},
    {"tree --file -", "BR\nG\n", .input = LESSON},
    {"tree --keep-going --file -", "1/2\tBR\nG\tG\n", .input = LESSON},
    {"calc --file -", "1/2\ntrue\n*\n", .input = LESSON},
    {"tree --json --file -", "{\"title\":\"1/2 for $1\",\"tree\":\"BR\"}\n{\"tree\":\"G\"}\n",
     .input = LESSON},
    {"tree --json --file -", "{\"title\":\"$x$ \\\\$\",\"tree\":\"B\"}\n",
     .input = "B # $x$ \\$\n"},
    {"tree --json --keep-going --file -",
     "{\"input\":\"B\",\"title\":\"$x$ \\\\$\",\"tree\":\"B\"}\n", .input = "B # $x$ \\$\n"},
    {"calc '{0|2}:1'", "3/2\n"},
    {"calc '-{0|*}'", "v\n"},
    {"calc -v3", "^3\n"},
    {"calc --latex --file -", "$\\frac{1}{2}{\\uparrow}$\n$2$\n",
     .input = "1/2 + ^\n# comment\n1:1\n"},
    {"calc --steps '{75/128|19/32}' | tail -n 2", "    0.1001011[1]_2 = 151/256\n151/256\n"},
    {"explain 3/2 | sed -n 1,3p", "The whole: G = M1 : (M2 : M3)\n\nM3 = { | 0} = -1\n"},
    {"export BR --figure working --dominoes --format tex -o - | grep -c 'pic{tile}'", "4\n"},
    {"export 'hackenbush: B[R]G' --figure decomposition --format tex -o - | grep -c Hackenbush\\}",
     "1\n"},
    {"export BR --figure working --sentences --format tex -o - | grep -c 'Right.s best move, cut "
     "2'",
     "2\n"},
    {"export BR --figure working --format tex -o - | grep -c 'best move' || true", "0\n"},
    {"compare BR -1/2", ">\n"},
    {"compare '[B]R' 0", "=\n"},
    {"compare G '[G]RB'", "||\n"},
    {"compare R B --json", "{\"relation\":\"<\"}\n"},
    {"moves 'BR + G'", "Left\t1\t1\t*\tloses\nLeft\t2\t1\t1/"
                       "2\twins\nRight\t1\t2\t1*\tloses\nRight\t2\t1\t1/2\tloses\n"},
    {"moves B --json", "{\"moves\":[{\"player\":\"Left\",\"component\":1,\"edge\":1,\"value\":"
                       "\"0\",\"wins\":true,\"best\":true}]}\n"},
    {"normalize --steps '(2,4)(7,3)(1,2)(4,4)(3,2)'",
     "(s,p)\told line\tE_s\tnew line\n"
     "(1,1)\t(2,4)(7,3)(1,2)(4,4)(3,2)\t(1,2)(3,2)\t(2,4)(7,3)[1,2](4,4)[2,1]\n"
     "(2,3)\t(2,4)(7,3)[1,2](4,4)[2,1]\t(4,4)\t(2,4)(7,3)[1,2][3,3][2,1]\n"
     "(3,5)\t(2,4)(7,3)[1,2][3,3][2,1]\t(2,4)(7,3)\t[5,6][6,5][1,2][3,3][2,1]\n"
     "(4,7)\t[5,6][6,5][1,2][3,3][2,1]\t-\t(5,6)(6,5)(1,2)(3,3)(2,1)\n\n(5,6)(6,5)(1,2)(3,3)(2,1)"
     "\n"},
    {"hetyei '(1,1)(2,2)(2,1)' --json",
     "{\"bernoulli\":\"*2\",\"bernoulli_move\":2,\"reduced\":\"0\",\"reduced_move\":null,"
     "\"unplayable\":[1],\"reduced_row\":\"(2,2)(1,1)\",\"differ\":true}\n"},
    {"census trees 3 --json",
     "{\"positions\":135,\"values\":38,\"L\":44,\"R\":44,\"P\":19,\"N\":28}\n"},
    {"census strings 2 --colours br", "positions\t4\nvalues\t4\nL\t2\nR\t2\nP\t0\nN\t0\n"},
    {"census strings 4 --value -3/8", "RBBR\n"},
    {"export -o - --format tex 'hackenbush: BR' | grep -o '{Hack.*'", "{Hackenbush};\n"},
    {"export -o - --format tex 'hackenbush: BR + BR == B' | grep -o '{Hack.*'", "{Hackenbush};\n"},
    {"export -o - --format tex --figure tree --no-decomposition --scale 0.5 BR | sed -n 3p",
     "\\begin{tikzpicture}[x=0.6cm, y=0.6cm, line cap=round, line join=round,\n"},
    {"-f - value", "1\n", .input = "B"},
    {"--rules hackenbush --json value 'l(l;rl)'",
     "{\"value\":\"3/2\",\"number\":\"3/2\",\"atomic_weight\":\"0\",\"components\":[\"3/2\"]}\n"},
    {"value B + nim: 1 2 - BR", "1/2*3\n"},
    {"value --+", "-3/2\n"},
    {"value BRRB:BBBBR", "125/256\n"},
    {"value B : R", "1/2\n"},
    {"value --cgsuite 1*2", "1+*2\n"},
    {"value --cgsuite BRGB", "1/2+^*\n"},
    {"value --cgsuite lrlerrr", "3/4-^.PowTo(3)+*\n"},
    {"calc --cgsuite '{^<2>|-1^[3]}'", "{^.Pow(2)|-1+^.PowTo(3)}\n"},
    {"decompose --cgsuite 'BR[RB[B]RB]BR'", "'{0|}':('{|0}':('{-3/8|}':'{|0}'))\n"},
};

static void test_answers(void)
{
    for (gsize i = 0; i < G_N_ELEMENTS(ANSWERS); i++)
        check("", &ANSWERS[i]);
}

/* The test set-up compiles a locale with a decimal comma into LOCPATH. */
static void test_results_do_not_depend_on_the_locale(void)
{
    for (gsize i = 0; i < G_N_ELEMENTS(ANSWERS); i++) {
        check("LC_ALL=fr_FR.UTF-8", &ANSWERS[i]);
        check("LC_ALL=C", &ANSWERS[i]);
    }
    check("LC_ALL=fr_FR.UTF-8", &(Case){"value 1/3", "", 1, "ligne 1, colonne 1"});
}

static void test_errors(void)
{
    static const Case ERRORS[] = {
        {"value 'BR['", "", 1, "line 1, column 3: This bracket is never closed"},
        {"value --file -", "", 1, "standard input: line 2, column 2", "B\nBX\n"},
        {"tree --file -", "", 1, "The file has no position", "@page\n> Words\nB == B\n"},
        {"value --file /nonexistent/x", "", 1, IN_WINE ? "\\nonexistent\\x" : "/nonexistent/x"},
        {"value --file /dev/null", "", 1, "no position"},
        {"value --file /dev/zero", "", 1, "16 MB"},
        {"value B >/dev/full", "", 1, "Could not write the results"},
        {"export B -o /nonexistent/x.png", "", 1,
         IN_WINE ? "Could not write “\\nonexistent\\x.png”"
                 : "Could not write “/nonexistent/x.png”"},
        {"hetyei '(1,1)(3,1)'", "", 1, "from 1 to 2"},
        {"census trees 12", "", 1, "limit"},
        {"compare B X", "", 1, "B: line 1, column 1"},
        {"", "", 2, "Give a command"},
        {"worth B", "", 2, "no command"},
        {"value", "", 2, "Give either"},
        {"value B R", "", 2, "one position"},
        {"value nim: 1 + B R", "", 2, "one position"},
        {"calc --latex --cgsuite 1", "", 2, "either"},
        {"value --nonsense B", "", 2, "--nonsense"},
        {"value --rules go B", "", 2, "clockwise, hackenbush"},
        {"export B -o x.png --width 12", "", 2, "cm, mm, in or pt"},
        {"export B -o x.png --height 3cm", "", 2, "--height needs --width"},
        {"export B -o x.pdf --editable", "", 2, "SVG"},
        {"export 90 -o x.pdf --width 4in --height 40mm", "", 1, "at least 7 pt"},
        {"export B -o x.pdf --sentences", "", 2, "--figure working"},
        {"export B -o x.pdf --figure working --no-value --sentences", "", 2,
         "must not be left out"},
        {"export 41 -o x.pdf --figure working --sentences", "", 1, "limit of 40 edges"},
        {"export B -o x.gif", "", 2, ".png"},
        {"export B -o x.png --scale nan", "", 2, "--scale"},
        {"census trees x", "", 2, "a family and a size"},
        {"census trees 2 --value '0 < 1'", "", 1, "a value is wanted"},
        {"value B --budget 0", "", 2, "from 0.01 to 100"},
        {"value B --budget nan", "", 2, "from 0.01 to 100"},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(ERRORS); i++)
        check("", &ERRORS[i]);
}

static void test_one_language(void)
{
    static const Case CASES[] = {
        {"compare GB '^*'", "=\n"},
        {"outcome '{B|R} + GB'", "N\n"},
        {"value --latex 'GB + BR'", "$\\frac{1}{2}{\\uparrow}{\\ast}$\n"},
        {"calc --json 'GB - 1'", "{\"value\":\"-1^*\",\"components\":[\"^*\",\"-1\"],\"number\":\"-"
                                 "1\",\"atomic_weight\":\"1\"}\n"},
        {"calc 'not B = R and (aw(GB) = 2 or outcome(G) != P)'", "true\n"},
        {"calc '(1+1):^<2>*'", "{2,2*|2v}\n"},
        {"calc '(1/2+1/2):1 + v<3>* + ^<3>*'", "2\n", 0, "would be 5/4"},
        {"value 'B^-1'", "", 1, "column 2: A power takes a whole number"},
        {"value -f -", "", 1, "A power takes a whole number", "B^n for n=1..2\n"},
        {"value --rules hackenbush -f -", "-1\n", 0, "column with “3” was left out",
         "source,target,color,count\n0,1,red,3\n"},
        {"value -f -", "2\n", 0, "column with “red” was left out",
         "left,right,color\n0,1,red\n1,2,blue\n"},
        {"calc 'B := *; G:B'", "*2\n"},
        {"tree '[B]^2(R[G]B)^2G^0 + 2·BR'", "[B][B]R[G]BR[G]B + BR + BR\n"},
        {"value 'hackenbush: :a(BR)^2:a'", "0\n"},
        {"tree 'B + ^'", "", 1, "column 5: This is a value, not a position"},
        {"value -f -", "1/2\n^\n", .input = "BR\n{0|G}\n"},
        {"value 'B^999999999'", "", 1, "too large"},
        {"value 'B^nR^{2n-1} for n=1..2'", "1/2\n9/8\n"},
        {"compare 'n·BR for n=1..3' B", "<\n=\n>\n"},
        {"outcome --json 'nim: n 2 for n=2'", "{\"title\":\"n = 2\",\"outcome\":\"P\"}\n"},
        {"value 'B^n for n=1..999999999'", "", 1, "100000 members"},
        {"table 'G^n B^m for n=2..3, m=0..1'",
         "n  m = 0  m = 1\n2  *2     *2 : 1\n3  *3     *3 : 1\n"},
        {"table --csv --misere '*n for n=0..2'", "n,outcome\n0,N\n1,P\n2,N\n"},
        {"calc 'misere: outcome(*)'", "P\n"},
        {"calc 'misere: * + * = 0'", "", 1, "is"},
        {"calc 'childish: B + 1/2 = 3/2'", "true\n"},
        {"table --csv '1+n for n=-1'", "n,value\n-1,0\n"},
        {"table --csv '2 * n + B :n for n=2'", "n,value\n2,7\n"},
        {"value 'G^2n for n=2'", "*4\n"},
        {"value 'B^{n*-1+3} for n=2'", "", 1, "n = 2"},
        {"value 'B^n for n=1..2, n=3'", "", 1, "column 17: “n” already has a range"},
        {"value 'B = R'", "-1\n", 0, "To compare"},
        {"table --csv 'n*2 for n=3'", "n,value\n3,3*2\n", 0, "column"},
        {"table --csv '{n,*|0} for n=0..1'", "n,value\n0,^*\n1,{1|0}\n"},
        {"table --json 'aw({n|0}) for n=0' ", "{\"variables\":[\"n\"],\"cells\":[{\"at\":[0],"
                                              "\"input\":\"aw({0|0})\",\"value\":\"0\"}]}\n"},
        {"table 'aw({n|0}) for n=0..1'", "n  value\n0  0\n1  unknown\n", 1,
         "1 member has no answer"},
        {"census trees 4 --where 'aw(G) = 2'", "[GB]GB\n[GB]RB\n[G][GB]G\n[G][RB]G\n"},
        {"census trees 7 --first --where 'G = 3/8'", "BRRB\n"},
        {"census strings 1 --json --where 'subordinate(G, B) = 0'",
         "{\"positions\":3,\"matches\":[\"B\"],\"undecided\":[\"G\",\"R\"],\"undefined\":0}\n", 1,
         "2 positions are undecided"},
        {"census trees 2 --where 'G + 1'", "", 1, "true or false"},
        {"outcome --keep-going --json -f -",
         "{\"input\":\"BR\",\"title\":\"a\",\"outcome\":\"L\"}\n{\"input\":\"B]\",\"error\":\"line "
         "3, column 2: No open bracket matches this\"}\n{\"input\":\"^*\",\"outcome\":\"N\"}\n",
         1, .input = "BR # a\r\n\r\nB]\r\n^*"},
        {"export 'BR + BR = R' -o - --format tex", "", 1, "the true relation is “>”"},
        {"export 'H_1 := BR; H_1 + H_1 = B' -o - --format pdf | \"$0\" export -f - -o - --format "
         "tex | grep -c -e '^% H_1 := BR; H_1 + H_1 = B$' -e 'H_{1}'",
         "3\n"},
        {"normalize --steps --latex '(3,5)' | sed -n 3p",
         "$(1,1)$ & $(3,5)$ & $(3,5)$ & $[1,2]$ \\\\\n"},
    };
    g_autoptr(GPtrArray) cases = read_cases("expressions.tsv");

    for (gsize i = 0; i < G_N_ELEMENTS(CASES); i++)
        check("", &CASES[i]);
    for (guint i = 0; i < cases->len; i++) {
        char **row = cases->pdata[i];
        g_autofree char *output = calculate(row[2]);
        g_autofree char *arguments = g_strdup_printf("%s -- '%s'", row[0], row[1]);

        check("", &(Case){arguments, output});
    }
}

/* The second line is written only once the first has been answered. */
static void test_lines_are_answered_as_they_come(void)
{
    check("coproc ask {",
          &(Case){"value --keep-going -f -; }; echo B >&${ask[1]}; read -r a <&${ask[0]}; echo R "
                  ">&${ask[1]}; read -r b <&${ask[0]}; echo $a $b",
                  "B 1 R -1\n"});
}

static void test_doubtful_input_is_noted(void)
{
    static const Case NOTED[] = {
        {"calc 5/2^3", "5/2^3\n", 0, "column 1: “5/2^3” was read as 5/2 + 3·↑"},
        {"calc 2*3", "2*3\n", 0, "for a product, write 2*(3)"},
        {"calc '{^ *|0}'", "v<2>\n", 0, "was read as one option"},
        {"value '(0,1,B)(1,NaN,R)'", "1/2\n", 0, "“NaN” was taken as the name of a vertex"},
        {"calc '(1/2+1/2):1'", "2\n", 0,
         "column 10: A base that is computed was taken in canonical"},
        {"calc '-{0|2}:-1'", "-2\n", 0, "the value would be -3/2"},
        {"calc 'a := {0|2}; a:1 = 2'", "true\n", 0, "the value would be 3/2"},
        {"calc '(1+1):1'", "3\n"},
        {"value B:1", "1\n", 0, "for the ordinal sum, write “B : 1”"},
        {"calc '0.1\\bar{1}'", "1/4\n", 0, "if it is an uptimal, write ^ + v<2>"},
        {"outcome nim: 1,500", "N\n", 0, "was read as two numbers"},
        {"tree -f -", "BR\n", 0, "standard input: line 1, column 1: “a” was taken",
         "a,b\n2,4\n7,3"},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(NOTED); i++)
        check("", &NOTED[i]);
}

/* That a command succeeds, and that the pattern `part` matches so many lines of its standard error.
 */
static void check_notes(const char *arguments, const char *part, guint count)
{
    g_autofree char *counting =
        g_strdup_printf("%s 2>&1 >/dev/null | grep -c -e '%s'", arguments, part);
    g_autofree char *output = g_strdup_printf("%u\n", count);

    check("", &(Case){counting, output, .status = count == 0});
}

static void test_every_command_says_a_note_once(void)
{
    static const char *const FOR_POSITIONS[] = {"value",
                                                "outcome",
                                                "tree",
                                                "normalize",
                                                "decompose",
                                                "explain",
                                                "calc",
                                                "moves",
                                                "hetyei",
                                                "table",
                                                "compare B",
                                                "value --keep-going",
                                                "export --sheet questions --format tex -o -"};
    static const char *const FOR_EXPRESSIONS[] = {
        "value", "outcome", "calc", "calc --steps", "table", "compare B", "value --keep-going"};

    for (gsize i = 0; i < G_N_ELEMENTS(FOR_POSITIONS); i++) {
        g_autofree char *family = g_strconcat(FOR_POSITIONS[i], " 'G^n:1 for n=1..3'", NULL);

        check_notes(family, "for the ordinal sum", 1);
    }
    for (gsize i = 0; i < G_N_ELEMENTS(FOR_EXPRESSIONS); i++) {
        g_autofree char *family =
            g_strconcat(FOR_EXPRESSIONS[i], " '({0|2}:0):n + 1*n for n=0..12'", NULL);

        check_notes(family, "For n = 1:.* A base that is computed", 1);
        check_notes(family, "A base that is computed", 1);
        check_notes(family, "1[*]n.* was read as a product", 1);
        check_notes(family, "as a product", 1);
    }
    check_notes("tree 'nim: 1,n for n=98..102'", "clockwise-cli", 0);
    check_notes("table 'n*2 for n=-3..1'", "for a product", 1);
    check_notes("table 'B G^n = 1*n for n=1..3'", "write 1 + [*]n", 1);
    check_notes("table '2*n for n=1..3'", "as a product", 1);
    check_notes("table 'B G^n = 1 + *n for n=1..3'", "clockwise-cli", 0);
    check_notes("compare 'B:1 + n for n=1..3' B:1", "for the ordinal sum", 1);
    check_notes("census trees 3 --where '({0|2}:0):G = 2'", "For G = 1:.* A base that is", 1);
    check_notes("census trees 2 --where '({0|2}+0):(G:B) > 1'", "For G = BB:.* A base that is", 1);
    check_notes("census trees 3 --where '(1+1):G = 3'", "clockwise-cli", 0);
    check_notes("census trees 2 --value '({0|2}:0):1'", "A base that is computed", 1);
    if (IN_WINE) /* which cannot open a pipe by the name that bash gives it */
        return;
    check_notes("value -f <(printf 'B:1\\nB:2\\nB:3\\nB:4\\nB:5\\nnim: 1,500\\n')",
                "as two numbers", 1);
    check_notes("value --keep-going --rules hackenbush -f <(printf '(1,2)(2,3)\\n(1,2)(2,4)\\n')",
                "--as edges", 1);
}

static void test_keep_going_reads_as_without(void)
{
    static const char *const FILES[] = {
        ("cat '" SOURCE_ROOT "/tests/cases/reported/padded.clockwise'"),
        "printf '# clockwise 1;;\\r\\nBR;;\\r\\n\"(2,4)(7,3)\";;\\r\\n;;\\r\\n'",
        "printf '\"BR\"\\n\"(2,4)(7,3) # \"\"a\"\"\"\\n'",
        "printf 'BR,,\\n(2,4)(7,3)\\n'",
        "printf '# clockwise 1,,\\nBR,,\\nBR,,\\n' | iconv -t UTF-16",
        "\"$0\" export 'BR^n for n=1' --format png -o -",
        "\"$0\" export BR --format svg -o -",
        "\"$0\" export BR --format tex -o -",
    };
    static const char *const COMMANDS[] = {"value", "calc", "value --keep-going",
                                           "calc --keep-going"};

    for (gsize i = 0; i < G_N_ELEMENTS(FILES) * G_N_ELEMENTS(COMMANDS); i++) {
        g_autofree char *saving = g_strdup_printf("f=$(mktemp); trap 'rm $f' EXIT; %s >$f;",
                                                  FILES[i / G_N_ELEMENTS(COMMANDS)]);
        g_autofree char *arguments = g_strconcat(COMMANDS[i % G_N_ELEMENTS(COMMANDS)],
                                                 " -f $f | sed 's/.*\\t//' | uniq", NULL);

        check(saving, &(Case){arguments, "1/2\n"});
    }
    check(
        "",
        &(Case){
            "tree --keep-going --file -",
            "B\tB\n@ask\terror: line 2, column 5: “@ask” needs a question, such as “@ask value”\n",
            1, .input = "B\n@ask\n"});
    check("", &(Case){"tree --keep-going --json -f -",
                      "{\"input\":\"B\",\"title\":\"\\\"a\\\", b\",\"tree\":\"B\"}\n",
                      .input = "\"B # \"\"a\"\", b\"\n"});
    check("",
          &(Case){"value --keep-going -f -", "", 1, "format version 99", " \n# clockwise 99\nB\n"});
    check("", &(Case){"value --keep-going -f - | cut -f 1", "2,4\n7,3\n", 1,
                      "this file is read as one position", "2,4\n7,3\n"});
}

static void test_a_spreadsheet_gets_text(void)
{
    static const Case CASES[] = {
        {"table --spreadsheet '1/2 + *n for n=0..1'",
         "\"=\"\"n\"\"\",\"=\"\"value\"\"\"\n\"=\"\"0\"\"\",\"=\"\"1/2\"\"\"\n"
         "\"=\"\"1\"\"\",\"=\"\"1/2*\"\"\"\n"},
        {"table --csv '-1 + *n for n=2'", "n,value\n2,-1*2\n"},
        /* The value has 304 characters, and a string in a formula may have 255. */
        {"table --spreadsheet 'BR^n for n=1000' | grep -o '[0-9/]\\{9,\\}\"\"[&\"]' | awk '{print "
         "length - 3}'",
         "255\n49\n"},
        {"table --spreadsheet --latex 'n for n=1'", "", 2, "only one of"},
        {"table --spreadsheet --csv 'n for n=1'", "", 2, "only one of"},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(CASES); i++)
        check("", &CASES[i]);
}

/* A short answer fails when it is flushed at the end, and a long one as it is written. */
static void test_a_full_disk_is_named(void)
{
    static const char *const COMMANDS[] = {"value B",
                                           "value 'BR^50000'",
                                           "value --json 'B^n for n=1..300'",
                                           "value --keep-going -f -",
                                           "outcome --keep-going 'B^n for n=1..3'",
                                           "tree 'B^50000'",
                                           "normalize 'B^5000'",
                                           "decompose 'B^5000'",
                                           "explain GRGGGGGGGGGGG",
                                           "calc '1:(BR^50000)'",
                                           "moves 'B^5000'",
                                           "compare 'B^n for n=1..3000' R",
                                           "hetyei 'G^5000'",
                                           "census trees 6 --value 0",
                                           "table 'n for n=1..3000'",
                                           "export B --format png -o -",
                                           "--version",
                                           "--help",
                                           "export --help"};

    for (gsize i = 0; i < G_N_ELEMENTS(COMMANDS); i++) {
        g_autofree char *arguments = g_strconcat(COMMANDS[i], " >/dev/full", NULL);

        check("", &(Case){arguments, "", 1, "Could not write the results: No space left", "B\n"});
    }
}

/* The expected values are in plain braces, so the calculator puts them as we print them. */
static void test_input_as_it_is_written(void)
{
    g_autoptr(GPtrArray) cases = read_cases("as-written.tsv");

    for (guint i = 0; i < cases->len; i++) {
        char **row = cases->pdata[i];
        gboolean refused = g_str_equal(row[2], "refused");
        g_autofree char *output = refused ? g_strdup("") : calculate(row[2]);
        g_autofree char *input = g_shell_quote(row[1]);
        g_autofree char *arguments = g_strjoin(" ", row[0], input, NULL);

        check("", &(Case){arguments, output, refused, refused ? "ambiguous" : NULL});
    }
}

static void test_lists_as_other_programs_write_them(void)
{
    static const Case CASES[] = {
        {"value --rules hackenbush -f networkx.edgelist", "1/2\n"},
        {"value --rules hackenbush -f networkx-edges.txt", "1/2\n"},
        {"value --rules hackenbush -f colour-first.txt", "1/2\n"},
        {"value --rules hackenbush -f tuple-a-line.txt", "1/2\n"},
        {"value --rules hackenbush -f hedge.dot", "1/2\n"},
        {"value --rules hackenbush -f french.csv", "1/2\n"},
        {"value --rules hackenbush --ground 1 -f rooted-at-1.txt", "1/2\n"},
        {"value --rules hackenbush -f rooted-at-1.txt", "", 1, "--ground VERTEX"},
        {"value --rules hackenbush --ground 9 -f rooted-at-1.txt", "", 1, "No edge touches “9”"},
        {"value --rules hackenbush -f pairs.txt", "5\n", 0, "not as a list of edges\n“--as edges”"},
        {"value --rules hackenbush --as dominoes -f pairs.txt", "5\n"},
        {"value -f pairs.txt", "5\n"},
        {"value --rules hackenbush --as edges --ground 1 -f pairs.txt", "*5\n"},
        {"value --rules hackenbush -f three-numbers.txt", "-4\n", 0, "read as dominoes"},
        {"value --as edges -f three-numbers.txt", "", 1, "column 5: Expected blue, red or green"},
        {"value -f cgsuite.txt", "-3/8\n"},
        {"moves --rules hackenbush -f out-of-order.txt",
         "Left\t1\t2\t0\twins\nRight\t1\t1\t1\tloses\n"},
        {"moves -f out-of-order.txt", "Left\t1\t2\t0\twins\nRight\t1\t1\t1\tloses\n"},
        {"moves -f triangles.txt | grep -c -e wins -e loses", "198\n"},
        {"moves --no-values -f green-cycles.txt | grep -v loses | cut -f 1,5",
         "Left\twins\nRight\twins\n"},
        {"value --budget 0.01 -f mirror-joined.txt", "0\n"},
        {"value --budget 0.01 -f mirror-apart.txt", "0\n"},
        {"explain --budget 0.01 -f mirror-joined.txt | tail -n 1", "Value: 0\n"},
        {"outcome -f misere-shrubs.txt", "P\n"},
        {"outcome -f misere-sprigs.txt", "N\n"},
        {"outcome --budget 0.01 -f misere-strings.txt", "R\n"},
        {"outcome --budget 0.01 -f misere-flowers.txt", "L\n"},
        {"outcome --budget 0.01 --rules hackenbush -f blue-legs.txt", "L\n"},
        {"compare --as edges '(0,1)(1,2)' '*2'", "=\n"},
        {"value --as trees B", "", 2, "edges, dominoes"},
        {"value --as dominoes --ground 1 B", "", 2, "not of dominoes"},
        {"census trees 1 --as edges", "", 2, "no use for --as"},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(CASES); i++)
        check("cd '" SOURCE_ROOT "/tests/cases/reported';", &CASES[i]);
}

/* The width or the height of a PNG, which are at bytes 16 and 20. */
#define PNG_SIDE(options, byte)                                                                    \
    "$(\"$0\" export BR --format png -o - " options " | od -An -j" #byte " -N4 -tu4 --endian=big)"

static void test_the_pixels_of_a_png(void)
{
    static const Case CASES[] = {
        {"--version >/dev/null; echo $((" PNG_SIDE("", 20) " >= 1080))", "1\n"},
        {"--version >/dev/null; echo $((" PNG_SIDE("", 20) " % " PNG_SIDE("--scale 1", 20) "))",
         "0\n"},
        {"--version >/dev/null; echo $((" PNG_SIDE("--scale 2", 20) " / " PNG_SIDE("--scale 1",
                                                                                   20) "))",
         "2\n"},
        {"--version >/dev/null; echo $((" PNG_SIDE("--width 1in", 16) " <= 300))", "1\n"},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(CASES); i++)
        check("", &CASES[i]);
}

static void test_export_spares_its_input(void)
{
    static const char SET_UP[] = "d=$(mktemp -d); trap 'rm -r $d' EXIT; cd $d; echo B >a.txt; "
                                 "cp a.txt b.clockwise; ln -s a.txt link.svg;";
    static const Case CASES[] = {
        {"export -f b.clockwise --format svg -o b.clockwise || cat b.clockwise", "B\n", 0,
         "holds positions"},
        {"export -f a.txt -o link.svg || cat a.txt", "B\n", 0, "holds positions"},
        {"export -f - --format tex -o a.txt <a.txt", "", 1, "holds positions"},
        {"export -f - --format tex -o none/../a.txt <a.txt", "", 1, "holds positions"},
        {"export G -o x.svg && \"$0\" export -f x.svg -o x.svg && \"$0\" value -f x.svg", "*\n"},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(CASES); i++)
        check(SET_UP, &CASES[i]);
}

static void test_limits_hold_in_one_gigabyte(void)
{
    g_autofree char *mixed = repeat("", "GBR", 4001, "\n");
    g_autofree char *wide = repeat("GB", "G", 11000, "\n");
    g_autofree char *heaps = repeat("nim:", " 0", 1000000, "\n");
    g_autofree char *zeros = repeat("", "0\n", 3000000, "");
    g_autofree char *braces = repeat("", "{", 4000000, "\n");
    const Case cases[] = {
        {"value --file -", "", 1, "limit of 12000 edges", mixed},
        {"outcome --file -", "N\n", 0, NULL, mixed},
        {"value --file -", "", 1, "200 MB", wide},
        {"value --file -", "", 1, "100000 components", heaps},
        {"value --file -", "", 1, "500000 lines", zeros},
        {"calc --file -", "", 1, "300000 levels", braces},
        {"calc '*2000000000 + ^[2]'", "", 1, "memory budget of 128 MB"},
        {"calc 1/2:100000000000", "", 1, "1000000 binary digits"},
        {"export 100000 -o /dev/null --format png", "", 1, "smaller scale"},
        {"moves 100000 | sed -n '1p;$p'", "Left\t1\t100000\t99999\twins\nLeft\t1\t1\t0\twins\n"},
        {"moves 'nim: 3000 4000 5000' | grep -vc unknown", "24000\n"},
        {"moves --no-values 100000 | tail -n 1", "Left\t1\t1\t-\twins\n"},
    };

    /* AddressSanitizer reserves terabytes of address space, and Wine gigabytes. */
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++)
        check(SANITIZED || IN_WINE ? "" : "ulimit -v 1048576;", &cases[i]);
}

static void test_rules(void)
{
    static const Case CASES[] = {
        {"value 'hackenbush: B[B]RB'", "3/2\n"},
        {"value 'Hackenbush(\"l(l;rl)\") - Hackenbush(\"l\")'", "1/2\n"},
        {"value hackenbush: 'B[B]RB' + R", "1/2\n"},
        {"value --rules childish BR", "0\n"},
        {"value 'ChildishHackenbush(\"rl\")'", "0\n"},
        {"outcome 'misere: G + GG'", "N\n"},
        {"outcome 'Misère Hackenbush: G'", "P\n"},
        {"outcome --misere --rules hackenbush '[B]R'", "N\n"},
        {"outcome --misere -f -", "R\nP\n", .input = "# clockwise 2\nB\nhackenbush: G\n"},
        {"moves --misere GG", "Left\t1\t2\t-\twins\nLeft\t1\t1\t-\tloses\nRight\t1\t2\t-"
                              "\twins\nRight\t1\t1\t-\tloses\n"},
        {"moves --rules hackenbush '[B]BR'",
         "Left\t1\t2\t1\twins\nLeft\t1\t1\t1/2\twins\nRight\t1\t3\t2\tloses\n"},
        {"compare --rules hackenbush '[BB]R' 1", "=\n"},
        {"compare 1 'hackenbush: [BB]R'", "=\n"},
        {"explain --rules hackenbush 'B[B]RB' | grep '^T1 '", "T1 = {1 | 2} = 3/2\n"},
        {"census trees 2 --misere", "positions\t18\nL\t6\nR\t6\nP\t0\nN\t6\n"},
        {"tree 'misère: hackenbush: (1,2)(1,1)'", "misere: hackenbush: BG\n"},
        {"export --rules hackenbush --format svg -o - 'B[B]RB' | \"$0\" value -f -", "3/2\n"},
        {"export --format pdf -o - 'misere: G' | \"$0\" outcome -f -", "P\n"},
        {"value --rules hackenbush :Aeeee:A", "0\n"},
        {"tree --rules hackenbush -f -", "hackenbush: :aBR:a\n",
         .input = "from,to,colour\nground,1,blue\n1,0,red\n"},
        {"moves 'hackenbush: (1,0,R)(0,1,B)'", "Left\t1\t2\t-1\tloses\nRight\t1\t1\t1\tloses\n"},
        {"export --format svg -o - 'hackenbush: drawing{<a>}(B 0,0 0,60 bent 9,0)' | \"$0\" export "
         "-f - --format tex -o - | grep -c 'controls\\|textless{}a\\|clockwise:.*drawing'",
         "3\n"},
        {"export --format tex -o - 'hackenbush: drawing{木}(B 0,0 0,60)' 2>&1 | grep -c 'set the "
         "“木”'",
         "1\n"},
        {"value --budget 0.01 'hackenbush: 9 + "
         ":Alr:Brr(r(r(rr:B;rl:A);r(r:Cr(rr:B;rr(rl:A;rr(r:C;rl:A));rl:A);rl:A));rl:A) + 20'",
         "", 1, ", so Left wins. The calculation needs more"},
        {"value :Aee:A", "", 1, "use --rules hackenbush"},
        {"value --misere G", "", 2, "only outcomes and winning moves"},
        {"compare --misere G B", "", 2, "only outcomes and winning moves"},
        {"census trees 2 --misere --value 0", "", 2, "only outcomes and winning moves"},
        {"census stirling 3 --rules hackenbush", "", 2, "--rules is for trees and strings"},
        {"decompose --rules hackenbush B", "", 2, "belong to Clockwise Hackenbush"},
        {"export --rules hackenbush --figure dominoes -o - --format svg B", "", 2,
         "belong to Clockwise Hackenbush"},
        {"value 'misere: G'", "", 1, "only outcomes and winning moves"},
        {"normalize 'hackenbush: B'", "", 1, "belong to Clockwise Hackenbush"},
        {"value --rules clockwise -f -", "", 1, "line 2, column 1: This position is of Hackenbush",
         "B\nhackenbush: B"},
        {"value 'B + Hackenbush(\"l\")'", "2\n"},
        {"moves 'B + Hackenbush(\"l\")'", "", 1, "column 5: A position has one set of rules"},
        {"compare 'clockwise: [G]B' 'hackenbush: [G]B'", "<\n"},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(CASES); i++)
        check("", &CASES[i]);
}

static void test_the_budget_can_be_changed(void)
{
    static const Case CASES[] = {
        {"value --budget 0.01 '*200 + GBR'", "", 1,
         "budget of 2 million steps\n“--budget 1” allows more"},
        {"calc '*800 + ^[2] > 0'", "", 1, "“--budget 4” allows more"},
        {"calc '*800 + ^[2] > 0' --budget 4", "true\n"},
        /* Each step of this working is within the budget, but not all together. */
        {"explain --budget 0.01 -f '" SOURCE_ROOT "/tests/cases/reported/triangles.txt'", "", 1,
         "budget of"},
        {"explain -f '" SOURCE_ROOT "/tests/cases/reported/triangles.txt' | grep -c '^T[0-9]* = '",
         "66\n"},
        /* Cutting the first edge leaves 0, however hard the rest is. */
        {"moves --budget 0.01 'hackenbush: B:(*200 + GBR)' | grep -P '^Left\\t1\\t1\\t' | "
         "cut -f 4",
         "0\n", 0, "moves are unknown. The calculation needs more than"},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(CASES); i++)
        check("", &CASES[i]);
}

/* The recursion is as deep as it may be, and the system's usual stack is small. */
static void test_a_small_stack_is_enough(void)
{
    check("ulimit -s 256;", &(Case){"calc '^[7000] + v<7000> > ^[6998]'", "", 1, "6000 levels"});
}

/* The census is stopped long before it can finish. */
static void test_a_terminal_shows_progress(void)
{
    check("",
          &(Case){"--version >/dev/null; script -qc \"timeout --foreground 3 '$0' census trees 9\" "
                  "/dev/null | grep -o '1 s, [0-9]* of 95698746 positions' | sed -n '1s/.* of//p'",
                  " 95698746 positions\n"});
}

static void test_ranges_and_claims(void)
{
    static const Case CASES[] = {
        {"calc 'A : (H : K) = (A : H) : K for all A in trees(3), H in strings(2), K in strings(2)'",
         "true\n26533 cases\n"},
        {"calc --json 'n·x >= x for all n=1..3, x in numbers(2)'",
         "{\"holds\":false,\"cases\":11,\"example\":{\"n\":\"2\",\"x\":\"-1\"},"
         "\"undecided\":0,\"undefined\":0}\n"},
        {"value --json 'G = ^ for some G in strings(1)'",
         "{\"holds\":false,\"cases\":4,\"example\":null,\"undecided\":0,\"undefined\":0}\n"},
        {"calc 'G = 3/8 for some G in trees(6)'", "true\nG = BRRB\n"},
        {"calc -f -", "true\n1 case\n2\n", .input = "n > 0 for all n=1 # One\nB + B\n"},
        {"calc 'subordinate(G, B) = 0 for all G in strings(1)'", "unknown\n1 case\n", 1,
         "3 cases are undecided, such as G = 0."},
        {"calc 'misere: outcome(G) = N for all G in strings(3, G)'", "false\nG = G\n"},
        {"calc 'hackenbush: K <= H for all G in trees(3, R), H, K in right(G) where H = K'",
         "true\n34 cases\n"},
        {"calc 'G := BRB; L < G for all L in left(G) where L != G'", "true\n2 cases\n"},
        {"calc 'trees := 1; left := 2; trees + x < left for all x in numbers(0)'",
         "true\n1 case\n"},
        {"calc 'G = G for all G in trees(12)'", "", 1, "limit of 100000000 cases"},
        {"calc 'n = n for all n=1..20000, m=1..n'", "", 1, "limit of 100000000 cases"},
        {"calc 'G + 1 for all G in trees(1)'", "", 1, "must be true or false"},
        {"calc 'H = H for all H in left(G), G in trees(1)'", "", 1,
         "column 25: “G” has no value yet"},
        {"calc 'G = G for all G in tree(3)'", "", 1, "column 20: A range is like"},
        {"calc 'G = G for all G in trees(3, BX)'", "", 1, "column 29: The colours"},
        {"tree 'G = G for all G in trees(1)'", "", 2, "This is a claim"},
        {"table --csv '1 - k/8 for k=1..2'", "k,value\n1,7/8\n2,3/4\n"},
        {"table '*(n+1) + 2^{-m} for n=1..2, m=1..n'",
         "n  m = 1  m = 2\n1  1/2*2\n2  1/2*3  1/4*3\n"},
        {"table --csv 'n + m for n=1..5, m=n where n != 2'",
         "n,m,value\n1,1,2\n3,3,6\n4,4,8\n5,5,10\n"},
        {"table --json 'A : n for A in strings(1, G), n=-1 where A != 0'",
         "{\"variables\":[\"A\",\"n\"],\"cells\":[{\"at\":[\"G\",-1],"
         "\"input\":\"A := (1,1); A : (-1)\",\"value\":\"v*\"}]}\n"},
        {"table --csv '{n|m} for n=0..1, m=1'", "n,m = 1\n0,1/2\n1,1*\n"},
        {"calc --keep-going 'n^{2} for n=-3'", "(-3)^{2}\t9\n"},
        {"value 'R + H + ^ for R in strings(1, B), H in strings(1, RG) where R > 0'",
         "1^\n^\n1^*\n"},
        {"calc '(GBR)^{25} + 1/n < -100 for all n=2..3'", "false\nn = 2\n"},
        {"calc '1/n > 0 for all n=1..99999999'", "", 1, "For n = 3: line 1, column 1"},
        {"calc 'n^2 = n·n for all n=0..9'", "false\nn = 0\n", 0, "for a power, write n^{2}"},
        {"calc 'x := 1; x = 1 for all x in numbers(2)'", "", 1, "“x” is a variable"},
        {"calc 'S := Hackenbush(A + H) + 2k; L < S for all A in strings(1, B), L in left(A), "
         "H in strings(1, B), k=0..1'",
         "true\n4 cases\n"},
        {"calc '{d|}:m = ({d|}:(m+1)):-1 for all m=-4..-1, d in numbers(4) where 0 <= d < 1'",
         "false\nm = -1, d = 1/2\n", 0, "For m = -1, d = 1/2: line 1"},
        {"calc '2^-m > 0 for all m=1'", "true\n1 case\n", 0, "“2^-m” was read as 2 + ↑ − m"},
        {"calc \"d + n' <= d' + n for all n, n'=0..1, d, d' in numbers(1) where d' >= d and n >= "
         "n'\"",
         "true\n18 cases\n"},
        {"calc 'floor(x) <= x < floor(x) + 1 and denominator(x) <= 4 for all x in numbers(4)'",
         "false\nx = 7/8\n"},
        {"calc 'x > 0 for all x in numbers(1) where x > 0, x < 2'", "", 1,
         "column 42: A family has one"},
        {"tree 'nim: n 1 - n for n=2'", "GG + G + RR\n"},
        {"value '*n for n=-1'", "", 1, "For n = -1: line 1, column 2: This is -1"},
        {"tree 'M for M in parts(BR[RB[B]RB]BR)'", "B\nR\n[RB[B]RB]B\nR\n"},
        {"value 'L for L in left(canonical(BR + BR + G))'", "1\n"},
        {"normalize '(n,n+1)^n for n=2'", "(1,2)(1,2)\n"},
        {"compare 'A for A in strings(1, BR)' 'A : B'", "<\n<\n<\n"},
        {"export 'B^n + A = A + n for n=2, A in strings(0)' --format tex -o - | \"$0\" calc -f -",
         "true\n"},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(CASES); i++)
        check("", &CASES[i]);
}

static void test_arithmetic_as_the_paper_writes_it(void)
{
    static const Case CASES[] = {
        {"calc '1-\\frac{5}{8}+\\frac{1}{2^7}\\left(2^4-1-\\frac{1}{2}\\right)'", "125/256\n"},
        {"calc -f -", "1/8\n3/4\n3/16\n6\n9/4\n*6\n8\n",
         .input =
             "2^{-3}\n\\frac{1+2}{2^2}\nx := 3/2; x/2/4\n2(1 + 2)\n(3/2)^2\n*(2·3)\n1/2^{-3}\n"},
        {"calc -f -", "true\nfalse\ntrue\n", .input = "0 < 1/4 < 1/2\n0 < 1 < 1\nnot 1 = 1 < 0\n"},
        {"tree -f -", "B\n", .input = "(L/R)\n1,2\n"},
        {"value -f -", "3/4\n1\n1\n", .input = "(1 + 2)/4\nedges((1,2))\nnormal((1,2))\n"},
        {"calc '(0 < 1) < 2'", "", 1, "cannot stand where a game does"},
        {"calc '(1 + 1)/3'", "", 1, "column 8: Only numbers can be divided"},
        {"calc '^/2'", "", 1, "Only numbers can be divided"},
        {"calc '1/(1 - 1)'", "", 1, "Only numbers can be divided"},
        {"calc '(3/2)^{-1}'", "", 1, "must be dyadic"},
        {"calc '(3/2)^{999999999}'", "", 1, "too large"},
        {"calc 'B^{7/2}'", "", 1, "column 4: This must be a whole number"},
        {"calc '{1 (2)|0}'", "", 1, "column 4"},
        {"calc -f -", "5/4\n2\n2\n5\n",
         .input = "literal(1/2 + 1/2) : 1\ncanonical(BR + BR) : 1\ncanonical({0|2}) : 1\n"
                  "edges(BR + G[B]R)\n"},
        {"calc '((1/2 + 1/2) : B) : 0'", "2\n", 0, "canonical form"},
        {"calc 'normal := 1; edges := 2; normal + edges'", "3\n"},
        {"tree '(1,1)^2((2,3)(3,2))^2(1,1)'", "GG[BRBR]G\n"},
        {"value 'normal((2,4)(7,3)) : B'", "3/4\n"},
        {"tree 'hackenbush: normal(B)'", "", 1, "belong to Clockwise Hackenbush"},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(CASES); i++)
        check("", &CASES[i]);
}

static void test_values_and_their_pictures(void)
{
    static const Case CASES[] = {
        {"census trees 2 --colours BR --values",
         "0\t2\t0\n2\t2\tBB\n1/2\t1\tBR\n-1/2\t1\tRB\n-2\t2\tRR\n"},
        {"census stirling 2 --values --json",
         "{\"positions\":2,\"values\":2,\"L\":0,\"R\":0,\"P\":1,\"N\":1,\"occurrences\":["
         "{\"value\":\"0\",\"count\":1,\"smallest\":\"0\"},"
         "{\"value\":\"*2\",\"count\":1,\"smallest\":\"(1,1)(2,2)\"}]}\n"},
        {"census trees 6 --values | awk -F '\\t' '{n += $2} END {print NR, n}'", "2025 96228\n"},
        {"census strings 1 --where 'misere: outcome(G) = P'", "G\n"},
        {"census trees 2 --values --misere", "", 2, "normal play"},
        {"tree '{0|}:({|0}:({-3/8|}:{|0})) + {1|1}'", "BR[RBBR]BR + [B]G\n"},
        {"tree '{0|2}:1'", "", 1, "No tree was found"},
        {"export '3/8 : 1 = 7/16' --strings --editable --format svg -o - | grep -c 'class=\"edge '",
         "10\n"},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(CASES); i++)
        check("", &CASES[i]);
}

/* Runs each command that a page of the manual shows, and expects the lines under it. Returns how
 * many there are. */
static guint check_manual(const char *path)
{
    g_autoptr(GRegex) pattern =
        g_regex_new("^    \\$ clockwise-cli (.*)\n((?:    [^$].*\n)*)", G_REGEX_MULTILINE, 0, NULL);
    g_autoptr(GRegex) indent = g_regex_new("^    ", G_REGEX_MULTILINE, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    g_autofree char *page = NULL;
    guint count = 0;

    g_assert_true(g_file_get_contents(path, &page, NULL, NULL));
    for (g_regex_match(pattern, page, 0, &match); g_match_info_matches(match);
         g_match_info_next(match, NULL), count++) {
        g_auto(GStrv) texts = g_match_info_fetch_all(match);
        g_autofree char *output = g_regex_replace_literal(indent, texts[2], -1, 0, "", 0, NULL);

        check("", &(Case){texts[1], output});
    }
    return count;
}

static void test_the_manual(void)
{
    g_assert_cmpuint(check_manual(SOURCE_ROOT "/docs/theorems.md"), >, 30);
    g_assert_cmpuint(check_manual(SOURCE_ROOT "/docs/command-line.md"), >, 2);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/cli/answers", test_answers);
    g_test_add_func("/cli/locale", test_results_do_not_depend_on_the_locale);
    g_test_add_func("/cli/errors", test_errors);
    g_test_add_func("/cli/limits", test_limits_hold_in_one_gigabyte);
    g_test_add_func("/cli/language", test_one_language);
    g_test_add_func("/cli/as-they-come", test_lines_are_answered_as_they_come);
    g_test_add_func("/cli/notes", test_doubtful_input_is_noted);
    g_test_add_func("/cli/notes-once", test_every_command_says_a_note_once);
    g_test_add_func("/cli/keep-going", test_keep_going_reads_as_without);
    g_test_add_func("/cli/spreadsheet", test_a_spreadsheet_gets_text);
    g_test_add_func("/cli/full-disk", test_a_full_disk_is_named);
    g_test_add_func("/cli/as-written", test_input_as_it_is_written);
    g_test_add_func("/cli/lists", test_lists_as_other_programs_write_them);
    g_test_add_func("/cli/png-pixels", test_the_pixels_of_a_png);
    g_test_add_func("/cli/export-input", test_export_spares_its_input);
    g_test_add_func("/cli/budget", test_the_budget_can_be_changed);
    g_test_add_func("/cli/stack", test_a_small_stack_is_enough);
    if (!IN_WINE) /* whose console redraws what a program writes */
        g_test_add_func("/cli/progress", test_a_terminal_shows_progress);
    g_test_add_func("/cli/rules", test_rules);
    g_test_add_func("/cli/claims", test_ranges_and_claims);
    g_test_add_func("/cli/arithmetic", test_arithmetic_as_the_paper_writes_it);
    g_test_add_func("/cli/values", test_values_and_their_pictures);
    g_test_add_func("/cli/manual", test_the_manual);
    return g_test_run();
}
