/* The file format, encodings, and tables from spreadsheets. */
#include "cw-file.h"
#include "cw-graph.h"
#include "support.h"

static CwFile *parse(const char *text)
{
    g_autoptr(GError) error = NULL;
    CwFile *file = cw_file_parse(text, strlen(text), (CwReadOptions){0}, &error);

    g_assert_no_error(error);
    return file;
}

static void test_version_1_opens_whole(void)
{
    g_autofree char *text = NULL;

    g_assert_true(
        g_file_get_contents(SOURCE_ROOT "/tests/cases/version-1.clockwise", &text, NULL, NULL));
    g_autoptr(CwFile) file = parse(text);
    g_assert_cmpuint(file->records->len, ==, 3);
    assert_tree(cw_file_record(file, 0)->position, "BR[RB[B]RB]BR");
    assert_row(cw_file_record(file, 1)->position, "(2,4)(7,3)(1,2)(4,4)(3,2) + (1,1)(1,2)");
    g_assert_cmpstr(cw_file_record(file, 0)->title, ==, "The paper’s example");
    g_assert_cmpstr(cw_file_record(file, 1)->title, ==, "Spots <kept> & \"quoted\" # with a hash");
    g_assert_cmpuint(cw_file_record(file, 2)->line, ==, 6);
}

static void test_encodings(void)
{
    static const char *const ENCODINGS[][2] = {
        {"UTF-8", "\uFEFF"}, {"UTF-16LE", "\uFEFF"}, {"UTF-16BE", "\uFEFF"}, {"UTF-16LE", ""},
        {"UTF-16BE", ""},    {"UTF-32LE", "\uFEFF"}, {"WINDOWS-1252", ""},
    };
    static const char *const LINE_ENDS[] = {"\n", "\r\n", "\r"};

    for (gsize i = 0; i < G_N_ELEMENTS(ENCODINGS) * 3; i++) {
        const char *end = LINE_ENDS[i % 3];
        g_autofree char *text = g_strconcat(ENCODINGS[i / 3][1], "# clockwise 1", end,
                                            "–1½ # café €", end, "G", end, NULL);
        gsize length = 0;
        g_autofree char *bytes =
            g_convert(text, -1, ENCODINGS[i / 3][0], "UTF-8", NULL, &length, NULL);
        g_autoptr(CwFile) file = cw_file_parse(bytes, length, (CwReadOptions){0}, NULL);

        g_assert_cmpuint(file->records->len, ==, 2);
        assert_tree(cw_file_record(file, 0)->position, "RRB");
        g_assert_cmpstr(cw_file_record(file, 0)->title, ==, "café €");
        g_assert_cmpuint(cw_file_record(file, 1)->line, ==, 3);
    }
}

static void test_tables(void)
{
    static const char *const TABLES[] = {
        "2,4\n7,3",
        "left,right\n2,4\n7,3\n",
        "l;r\n2;4\n\n;\n7;3\n",
        "\"2\"\t\"4\"\n\"7\"\t\"3\"",
        "sep=;\n2;4\n7;3",
        "Week 3,\n,\nLeft spot,Right spot\n 2 , 4 \n7,3\n",
        ",2,4,\n,7,3,",
        "right,left\n4,2\n3,7",
        "2.0,4.0\n7.0,3.0",
        "[\n  [\n    2,\n    4\n  ],\n  [7, 3]\n]\n",
        "[(2, 4),\n (7, 3)]",
        "2,0;4,0\n7,0;3,0",
        "Results, Lisbon\n2,4\n7,3",
        "row,length\n2,4\n# A comment, too\n7,3",
    };

    for (gsize i = 0; i < G_N_ELEMENTS(TABLES); i++) {
        g_autoptr(CwFile) file = parse(TABLES[i]);

        g_assert_cmpuint(file->records->len, ==, 1);
        assert_row(cw_file_record(file, 0)->position, "(2,4)(7,3)");
        g_assert_cmpstr(cw_file_record(file, 0)->title, ==, i == 5 ? "Week 3" : NULL);
    }
}

static void test_shapes_of_table(void)
{
    /* Each is (2,4)(7,3)(1,2); then part of its note, if it must have one. */
    static const char *const TABLES[][2] = {
        {"i,left,right\n1,2,4\n2,7,3\n3,1,2"},
        {",left,right\n0,2,4\n1,7,3\n2,1,2"},
        {"\"right\",\"left\"\n\"1\",4,2\n\"2\",3,7\n\"3\",2,1"},
        {"#,right,left\n5,4,2\n6,3,7\n9,2,1"},
        {"1,2,4\n2,7,3\n3,1,2"},
        {"a,2,4\nb,7,3\nc,1,2"},
        {"2,4,see (a): 2nd try\n7,3\n1,2,\"two\nlines, #2\""},
        {"note;RightSpot;year;LeftSpot\nx;4;2020;2\n;3;2021;7\ny;2;;1"},
        {"spot_right,spot_left\n4,2\n3,7\n2,1"},
        {"droite;gauche\n4;2\n3;7\n2;1"},
        {"# right,left\n4,2\n3,7\n2,1"},
        {"2 4\n7  3\n 1 2"},
        {"Week 3\nright left\n4 2\n3 7\n2 1"},
        {"left,2,7,1\nright,4,3,2"},
        {"i\t1\t2\t3\nr\t4\t3\t2\nl\t2\t7\t1"},
        {"2 7 1\n4 3 2", "Each column"},
        {"2,7,1\n4,3,2", "Each column"},
        {"| # | Left | Right |\n|--:|:-:|---|\n| 1 | 2 | 4 |\n| 2 | 7 | 3 |\n| 3 | **1** | 2 |"},
        {"r | l\n--- | ---\n4 | 2\n3 | 7\n2 | 1"},
        {"\\begin{table}[h] % mine\n\\begin{tabular}{|c|p{2cm}|}\\hline\n$r_i$ & \\textbf{left} "
         "\\\\ "
         "\\hline\n$4$ & 2 \\\\\n3 & 7 \\\\[2pt]\n2 & 1\n\\end{tabular}\\caption{A \\emph{row}, "
         "1}\n"
         "\\end{table}"},
        {"\\[\\begin{pmatrix} 2 & 7 & 1 \\\\ 4 & 3 & 2 \\end{pmatrix}\\]", "Each column"},
        {"x,y\n2,4\n7,3\n1,2", "“x” was taken as the left spot and “y” as the right"},
        {"2 4 pink\n7 3 cyan\n1 2 pink", "the column with “pink” was left out"},
        {"x 2 4\ny 7 3\nx 1 2", "the column with “x” was left out"},
        {"l 2 7 1\nr 4 3 2"},
        {"From head to tail\n2, 4\n7, 3\n1, 2"},
        {"[[2 4]\n [7 3]\n [1 2]]"},
        {"{{2, 4},\n {7, 3}, {1, 2}}"},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(TABLES); i++) {
        g_test_message("%s", TABLES[i][0]);
        g_autoptr(CwFile) file = parse(TABLES[i][0]);

        assert_row(cw_file_record(file, 0)->position, "(2,4)(7,3)(1,2)");
        g_assert_cmpuint(file->notes->len, ==, TABLES[i][1] != NULL);
        if (TABLES[i][1])
            assert_contains(cw_notes_first(file->notes), TABLES[i][1]);
    }
}

static void test_stray_bytes(void)
{
    g_autoptr(CwFile) mixed = parse("B # caf\xE9\nR # José ↑\n");
    g_autoptr(CwFile) legacy = parse("B # caf\xE9\nR # CAF\xC9\x92S\n");

    g_assert_cmpstr(cw_file_record(mixed, 0)->title, ==, "café");
    g_assert_cmpstr(cw_file_record(mixed, 1)->title, ==, "José ↑");
    g_assert_cmpstr(cw_file_record(legacy, 1)->title, ==, "CAFÉ’S");
}

static void test_positions_saved_by_a_spreadsheet(void)
{
    static const char *const FILES[] = {
        "# clockwise 1\n\"(2,4)(7,3) # a \"\"b\"\"\"\nG\n",
        "# clockwise 1,,\n(2,4)(7,3) # a \"b\"\n,,\nG,,\n",
        "\"# clockwise 1\";\n(2;4)(7;3) # a \"b\";\nG;\n",
        "(2\t4)(7\t3) # a \"b\"\nG\t\t\n",
    };

    for (gsize i = 0; i < G_N_ELEMENTS(FILES); i++) {
        g_autoptr(CwFile) file = parse(FILES[i]);

        g_assert_cmpuint(file->records->len, ==, 2);
        assert_row(cw_file_record(file, 0)->position, "(2,4)(7,3)");
        g_assert_cmpstr(cw_file_record(file, 0)->title, ==, "a \"b\"");
    }
}

static void assert_refused(const char *bytes, gsize length, const char *message)
{
    g_autoptr(GError) error = NULL;

    g_assert_null(
        cw_file_parse(bytes, length ? length : strlen(bytes), (CwReadOptions){0}, &error));
    assert_contains(error->message, message);
}

static void test_refusals(void)
{
    g_autofree char *huge = g_strnfill((gsize)17 << 20, ' ');
    g_autofree char *many = repeat("", "200000\n", 30, "");

    assert_refused("# clockwise 4\nB\n", 0, "format version 4");
    assert_refused("# clockwise 1\nB\n\n  B[R\n", 0, "line 4, column 4");
    assert_refused("BR\nB\0R", 6, "line 2, column 2");
    assert_refused("B # \x81", 0, "line 1, column 5");
    assert_refused(huge, 0, "16 MB");
    assert_refused(many, 0, "5000000 edges");
}

static void test_messages_name_the_cause(void)
{
    static const char *const CASES[][2] = {
        {"source,target\n0,1\n1,2", "list of edges"},
        {"id,parent\n1,0\n2,1", "list of edges"},
        {"| parent | child |\n|-|-|\n| 0 | 1 |", "list of edges"},
        {"# from to\n0 1\n1 2", "list of edges"},
        {"0,1,blue\n1,0,red", "line 2, column 1: Clockwise Hackenbush is played on trees"},
        {"1,2,4\n2,7,3", "two numbered dominoes, or three in two rows"},
        {"5,2,4\n2,7,3\n1,1,1", "line 1, column 5: A table of dominoes has two columns"},
        {"a,2,4\nb,7,3\nTotal,9,7", "line 3, column 1: This line is a summary"},
        {"i,left,right\n1,2,4\n2,,3", "line 3"},
        {"1,000\n2,000", "ambiguous"},
        {"2 4\n7,3", "line 1"},
        {"#N/A,4\n7,3\n1,2", "line 1"},
        {"2,\n7,\n1,", "line 1"},
        {"0,5\nBR\nGB", "line 1, column 2: This comma is ambiguous"},
        {"BR\nGB\n1,5\nRR", "line 3"},
        {"BX\nBR\n1,5", "line 1, column 2"},
        {"(2,\nBR", "line 1"},
        {"(2,4),\n(7,3)\nBR", "line 1, column 6: This comma is ambiguous"},
        {"from,to\nroot,a\na,b", "line 1, column 1: This is a list of edges, but it gives them no"},
        {"1 R 0 1\n2 B 1 2\n3 B 2 3", "This is a list of edges"},
        {"<?xml version=\"1.0\"?>\n<graphml>\n<edge source=\"0\" target=\"1\"/>", "is GraphML"},
        {"<gexf version=\"1.3\">", "is GEXF"},
        {"{\n \"links\": [\n  {\"source\": 0, \"target\": 1}]}", "is JSON"},
        {"[{\"source\": 0, \"target\": 1}]", "is JSON"},
        {"graph [\n edge [ source 0 target 1 ]\n]", "is GML"},
        {"*Vertices 3\n*Edges\n1 2\n2 3", "is Pajek"},
        {"c a path\np edge 3 2\ne 1 2\ne 2 3", "is DIMACS"},
        {"%%MatrixMarket matrix coordinate pattern\n1 2\n2 3", "is MatrixMarket"},
        {"graph TD\n A --> B", "is Mermaid"},
        {"((1,2),(3,4));", "is Newick"},
        {"(A:0.1,B:0.2,(C:0.3,D:0.4):0.5)root;\n", "is Newick"},
        {"B\n-----\nR", "line 2, column 1: Dashes"},
        {"# clockwise 4,,\nB,,", "format version 4"},
        {"PK\3\4 xl/workbook.xml", "spreadsheet"},
        {"\xD0\xCF\x11\xE0", "spreadsheet"},
        {"\xFF\xD8\xFF\xE0", "JPEG"},
        {"{\\rtf1 B}", "word processor"},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(CASES); i++) {
        g_test_message("%zu", i);
        assert_refused(CASES[i][0], 0, CASES[i][1]);
    }
}

static void test_version_2_opens_whole(void)
{
    static const char *const LINES[] = {"BR[RB[B]RB]BR  # Clockwise rules need no name",
                                        "hackenbush: B[B]RB + (2,4)(7,3)  # Any edge may be cut",
                                        "misere: G + GG", "misere: hackenbush: G[B]R  # Both"};
    g_autofree char *text = NULL;

    g_assert_true(
        g_file_get_contents(SOURCE_ROOT "/tests/cases/version-2.clockwise", &text, NULL, NULL));

    /* The rules that a reader has in mind are not for a file that gives its version. */
    g_autoptr(CwFile) file =
        cw_file_parse(text, strlen(text), (CwReadOptions){.usual = {NULL, TRUE}}, NULL);
    g_assert_cmpuint(file->records->len, ==, G_N_ELEMENTS(LINES));
    for (guint i = 0; i < G_N_ELEMENTS(LINES); i++) {
        const CwRecord *entry = cw_file_record(file, i);
        g_autofree char *line = cw_record_write(entry);

        g_assert_cmpstr(line, ==, LINES[i]);
        g_assert_cmpuint(cw_file_version_for(entry->position), ==, i == 0 ? 1 : 2);
    }
}

static void test_version_3_opens_whole(void)
{
    g_autofree char *text = NULL;

    g_assert_true(
        g_file_get_contents(SOURCE_ROOT "/tests/cases/version-3.clockwise", &text, NULL, NULL));

    g_autoptr(CwFile) file = parse(text);
    g_auto(GStrv) lines = g_strsplit(text, "\n", -1);

    g_assert_cmpuint(file->records->len, ==, 4);
    for (guint i = 0; i < file->records->len; i++) {
        const CwRecord *entry = cw_file_record(file, i);
        g_autofree char *line = cw_record_write(entry);

        g_assert_cmpstr(line, ==, lines[i + 1]);
        g_assert_cmpuint(cw_file_version_for(entry->position), ==, i == 0 ? 1 : 3);
    }
    const CwGraph *drawn = cw_graph_try_cast(cw_file_record(file, 3)->position->components[0]);
    g_assert_cmpstr(drawn->label, ==, "50% <café> {$x_1$} # 2");
    g_assert_true(drawn->length == 4 && drawn->total == 5);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/file/version-1", test_version_1_opens_whole);
    g_test_add_func("/file/version-3", test_version_3_opens_whole);
    g_test_add_func("/file/version-2", test_version_2_opens_whole);
    g_test_add_func("/file/stray-bytes", test_stray_bytes);
    g_test_add_func("/file/spreadsheets", test_positions_saved_by_a_spreadsheet);
    g_test_add_func("/file/table-shapes", test_shapes_of_table);
    g_test_add_func("/file/causes", test_messages_name_the_cause);
    g_test_add_func("/file/encodings", test_encodings);
    g_test_add_func("/file/tables", test_tables);
    g_test_add_func("/file/refusals", test_refusals);
    return g_test_run();
}
