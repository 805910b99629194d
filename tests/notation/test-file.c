/* The file format, encodings, and tables from spreadsheets. */
#include "cw-file.h"
#include "support.h"

static CwFile *parse(const char *text)
{
    g_autoptr(GError) error = NULL;
    CwFile *file = cw_file_parse(text, strlen(text), &error);

    g_assert_no_error(error);
    return file;
}

static void test_version_1_opens_whole(void)
{
    g_autofree char *text = NULL;

    g_assert_true(
        g_file_get_contents(SOURCE_ROOT "/tests/cases/version-1.clockwise", &text, NULL, NULL));
    g_autoptr(CwFile) file = parse(text);
    g_autofree char *again = cw_file_to_text(file);
    g_assert_cmpuint(file->entries->len, ==, 3);
    assert_tree(cw_file_entry(file, 0)->position, "BR[RB[B]RB]BR");
    assert_row(cw_file_entry(file, 1)->position, "(2,4)(7,3)(1,2)(4,4)(3,2) + (1,1)(1,2)");
    g_assert_cmpstr(cw_file_entry(file, 0)->title, ==, "The paper’s example");
    g_assert_cmpstr(cw_file_entry(file, 1)->title, ==, "Spots <kept> & \"quoted\" # with a hash");
    g_assert_cmpuint(cw_file_entry(file, 2)->line, ==, 6);
    g_assert_cmpstr(again, ==, text);
}

static void test_changing_one_entry_keeps_the_rest(void)
{
    g_autoptr(CwFile) file = parse("# Week 3\n3/8 # first\n\n# Harder\nb r # second\n# end");
    g_autoptr(CwPosition) changed = position_of("(9,3) + GB");

    cw_file_set(file, 1, changed, "two\nlines");
    g_autofree char *text = cw_file_to_text(file);
    g_assert_cmpstr(
        text, ==,
        "# clockwise 1\n# Week 3\n3/8 # first\n\n# Harder\n(9,3) + GB  # two lines\n# end\n");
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
        g_autoptr(CwFile) file = cw_file_parse(bytes, length, NULL);

        g_assert_cmpuint(file->entries->len, ==, 2);
        assert_tree(cw_file_entry(file, 0)->position, "RRB");
        g_assert_cmpstr(cw_file_entry(file, 0)->title, ==, "café €");
        g_assert_cmpuint(cw_file_entry(file, 1)->line, ==, 3);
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

        g_assert_cmpuint(file->entries->len, ==, 1);
        assert_row(cw_file_entry(file, 0)->position, "(2,4)(7,3)");
        g_assert_cmpstr(cw_file_entry(file, 0)->title, ==, i == 5 ? "Week 3" : NULL);
    }
}

static void assert_refused(const char *bytes, gsize length, const char *message)
{
    g_autoptr(GError) error = NULL;

    g_assert_null(cw_file_parse(bytes, length ? length : strlen(bytes), &error));
    assert_contains(error->message, message);
}

static void test_refusals(void)
{
    g_autofree char *huge = g_strnfill((gsize)17 << 20, ' ');
    g_autofree char *many = repeat("", "200000\n", 30, "");

    assert_refused("# clockwise 2\nB\n", 0, "format version 2");
    assert_refused("# clockwise 1\nB\n\n  B[R\n", 0, "line 4, column 4");
    assert_refused("BR\nB\0R", 6, "line 2, column 2");
    assert_refused("B # \x81", 0, "line 1, column 5");
    assert_refused(huge, 0, "16 MB");
    assert_refused(many, 0, "5000000 edges");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/file/version-1", test_version_1_opens_whole);
    g_test_add_func("/file/change-one", test_changing_one_entry_keeps_the_rest);
    g_test_add_func("/file/encodings", test_encodings);
    g_test_add_func("/file/tables", test_tables);
    g_test_add_func("/file/refusals", test_refusals);
    return g_test_run();
}
