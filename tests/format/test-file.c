/* Our own file format: its versions, encodings and limits. */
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

    assert_refused("# clockwise 5\nB\n", 0, "format version 5");
    assert_refused("# clockwise 1\nB\n\n  B[R\n", 0, "line 4, column 4");
    assert_refused("BR\nB\0R", 6, "line 2, column 2");
    assert_refused("B # \x81", 0, "line 1, column 5");
    assert_refused(huge, 0, "16 MB");
    assert_refused(many, 0, "5000000 edges");
}

static void test_edges_and_components_have_a_limit_each(void)
{
    g_autofree char *full = repeat("", "250000\n", 20, "");
    g_autofree char *over = g_strconcat(full, "B\n", NULL);
    g_autofree char *hollow = repeat("", "100000·0\n", 51, "");
    g_autoptr(CwFile) file = parse(full);

    g_assert_cmpuint(file->records->len, ==, 20);
    assert_refused(over, 0, "line 21, column 1: The file is past the limit of 5000000 edges");
    assert_refused(hollow, 0, "5000000 components");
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

/* Each of these is the tree BR in a form of cw-import-forms.h. */
static const char *const OTHER_FORMS[] = {
    "2,4\n7,3\n",
    "left,right\n2,4\n7,3\n",
    "2 4\n7 3\n",
    "from,to,colour\n0,1,blue\n1,2,red\n",
    "graph { 0 -- 1 [color=blue];\n1 -- 2 [color=red] }\n",
    "[[2,4],\n[7,3]]\n",
    "(2,4),\n(7,3)\n",
    "(0,1,B)\n(1,2,R)\n",
};

/* Any two or three of those lines, or of some positions, may be left as the pages of a document. */
static void test_saved_pages_open_as_pages(void)
{
    GString *all = g_string_new("BR\n1 1/4\n2|4\nB[R\n(A,B);\n<graphml>\n");

    for (gsize i = 0; i < G_N_ELEMENTS(OTHER_FORMS); i++)
        g_string_append(all, OTHER_FORMS[i]);

    g_autofree char *joined = g_string_free(all, FALSE);
    g_auto(GStrv) lines = g_strsplit(g_strchomp(joined), "\n", -1);
    guint count = g_strv_length(lines);

    for (guint choice = 0; choice < count * count * (count + 1); choice++) {
        const char *chosen[] = {lines[choice % count], lines[choice / count % count],
                                lines[choice / count / count], NULL};
        g_autoptr(GPtrArray) pages = cw_records_new();

        for (guint i = 0; chosen[i]; i++)
            g_ptr_array_add(pages, cw_file_read_record(chosen[i]));

        g_autofree char *text = cw_file_write_records(pages, NULL);
        g_autoptr(CwFile) file =
            cw_file_parse(text, strlen(text), (CwReadOptions){.keeps_faults = TRUE}, NULL);

        if (!file || file->is_converted || file->records->len != pages->len)
            g_error("These pages do not open as they were saved:\n%s", text);
        for (guint i = 0; i < pages->len; i++)
            g_assert_true(cw_record_equal(cw_file_record(file, i), pages->pdata[i]));
    }
}

static void test_other_forms_below_the_version_line(void)
{
    for (gsize i = 0; i < G_N_ELEMENTS(OTHER_FORMS); i++) {
        g_autofree char *text = g_strconcat("# clockwise 1\n", OTHER_FORMS[i], NULL);
        g_autoptr(CwFile) file = parse(text);
        g_autofree char *notes = cw_notes_join(file->notes);

        g_assert_cmpuint(file->records->len, ==, 1);
        assert_tree(cw_file_record(file, 0)->position, "BR");
        assert_contains(notes, "read together as one");
    }
    assert_refused("# clockwise 1\nB\nR\n2,4\n7,3\n", 0, "line 4");

    const char *pairs = "# clockwise 1\n(0,1)\n(1,2)\n";
    g_autoptr(CwFile) rows = parse(pairs);
    g_autoptr(CwFile) edges =
        cw_file_parse(pairs, strlen(pairs), (CwReadOptions){.list = CW_LIST_EDGES}, NULL);

    g_assert_cmpuint(rows->records->len, ==, 2);
    assert_tree(cw_file_record(edges, 0)->position, "GG");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/file/version-1", test_version_1_opens_whole);
    g_test_add_func("/file/version-3", test_version_3_opens_whole);
    g_test_add_func("/file/version-2", test_version_2_opens_whole);
    g_test_add_func("/file/stray-bytes", test_stray_bytes);
    g_test_add_func("/file/spreadsheets", test_positions_saved_by_a_spreadsheet);
    g_test_add_func("/file/encodings", test_encodings);
    g_test_add_func("/file/refusals", test_refusals);
    g_test_add_func("/file/limits", test_edges_and_components_have_a_limit_each);
    g_test_add_func("/file/saved-pages", test_saved_pages_open_as_pages);
    g_test_add_func("/file/other-forms", test_other_forms_below_the_version_line);
    return g_test_run();
}
