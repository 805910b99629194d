/* Tables of dominoes as spreadsheets and papers write them, and files that are refused by name. */
#include "cw-file.h"
#include "support.h"

static CwFile *parse(const char *text)
{
    g_autoptr(GError) error = NULL;
    CwFile *file = cw_file_parse(text, strlen(text), (CwReadOptions){0}, &error);

    g_assert_no_error(error);
    return file;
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
            assert_contains(((GError *)file->notes->pdata[0])->message, TABLES[i][1]);
    }
}

static void test_what_a_converted_file_keeps(void)
{
    g_autoptr(CwFile) table = parse("0,1,#00f\n1,2,#f00 # the top\n");
    g_autoptr(CwFile) dot = parse("graph Hedge { label=\"\\G\\nof one\\l\"; 0 -- 1 }");
    g_autofree char *text =
        g_strndup(g_bytes_get_data(table->bytes, NULL), g_bytes_get_size(table->bytes));

    g_assert_cmpstr(text, ==, "# clockwise 1\n# the top\nBR\n");
    g_assert_cmpstr(cw_file_record(dot, 0)->title, ==, "Hedge of one");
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
        {"# clockwise 5,,\nB,,", "format version 5"},
        {"PK\3\4 xl/workbook.xml", "spreadsheet"},
        {"\xD0\xCF\x11\xE0", "spreadsheet"},
        {"\xFF\xD8\xFF\xE0", "JPEG"},
        {"{\\rtf1 B}", "word processor"},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(CASES); i++) {
        g_autoptr(GError) error = NULL;

        g_test_message("%zu", i);
        g_assert_null(cw_file_parse(CASES[i][0], strlen(CASES[i][0]), (CwReadOptions){0}, &error));
        assert_contains(error->message, CASES[i][1]);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/tables/plain", test_tables);
    g_test_add_func("/tables/shapes", test_shapes_of_table);
    g_test_add_func("/tables/converted", test_what_a_converted_file_keeps);
    g_test_add_func("/tables/causes", test_messages_name_the_cause);
    return g_test_run();
}
