/* Format version 4: headings, bodies, pages with no picture, and formulas in titles. */
#include "cw-file.h"
#include "cw-limits.h"
#include "cw-title.h"
#include "support.h"

static CwFile *parse(const char *text, gboolean keeps_faults)
{
    g_autoptr(GError) error = NULL;
    CwFile *file =
        cw_file_parse(text, strlen(text), (CwReadOptions){.keeps_faults = keeps_faults}, &error);

    g_assert_no_error(error);
    return file;
}

static void assert_written(const CwFile *file, const char *expected)
{
    g_autofree char *text = cw_file_write_records(file->records, file->heading);

    g_assert_cmpstr(text, ==, expected);
}

static char *read_sample(void)
{
    char *text = NULL;

    g_assert_true(
        g_file_get_contents(SOURCE_ROOT "/tests/cases/version-4.clockwise", &text, NULL, NULL));
    return text;
}

static void test_version_4_opens_whole(void)
{
    g_autofree char *text = read_sample();
    g_autoptr(CwFile) file = parse(text, FALSE);
    const CwBody *body = cw_file_record(file, 1)->body;

    g_assert_cmpstr(file->heading, ==, "Homework $3$, for \\$5");
    g_assert_cmpuint(file->records->len, ==, 6);
    g_assert_cmpint(cw_file_record(file, 0)->kind, ==, CW_RECORD_WORDS);
    g_assert_cmpstr(cw_file_record(file, 0)->title, ==, "The rules");
    g_assert_cmpstr(cw_file_record(file, 0)->body->prose, ==,
                    "Left cuts *blue* edges, and Right *red* ones.\n\n"
                    "- \"Quotes\", a # and a last comma,\n  - are text.");
    assert_tree(cw_file_record(file, 1)->position, "BR");
    g_assert_cmpuint(cw_file_record(file, 1)->line, ==, 10);
    g_assert_cmpint(body->shows, ==, CW_SHOWS_TREE | CW_SHOWS_DOMINOES);
    g_assert_cmpstr(body->ask, ==, "value");
    g_assert_cmpstr(body->hints[1], ==, "Who wins $G + G - 1$?\n\nTry both players first.");
    g_assert_cmpstr(body->after, ==, "Two copies balance one red edge,\nso each is half a move.");
    g_assert_cmpint(cw_file_record(file, 2)->kind, ==, CW_RECORD_EQUATION);
    g_assert_cmpstr(cw_file_record(file, 3)->body->ask, ==, "build 3/8 in 4");
    assert_written(file, text);
}

static void test_as_people_type_it(void)
{
    static const char *const CHANGES[][2] = {
        {"\n", "\r\n"},
        {"\n", "\r"},
        {"# clockwise 4\n", ""},
        {"# clockwise 4\n", "\uFEFF"},
        {"\n@", "\n\t @"},
        {"\n>", "\n\u00A0 >"},
        {"\n@", "\n\n# A comment\n@"},
        {"\n> - ", "\n  # A comment\n> - "},
        {"\n>\n", "\n\n"},
        {"> Left", ">Left"},
        {"@hint ", "@HINT: "},
        {"@page  # ", "@Page "},
        {"tree dominoes", "Dominoes, TREE  # both"},
        {"tree dominoes", "tree and dominoes"},
        {"tree dominoes", "tree\n@show dominoes"},
    };
    g_autofree char *sample = read_sample();

    for (gsize i = 0; i < G_N_ELEMENTS(CHANGES) * 2; i++) {
        g_autoptr(GString) text = g_string_new(sample);

        g_assert_cmpuint(g_string_replace(text, CHANGES[i / 2][0], CHANGES[i / 2][1], 0), >, 0);
        /* A blank line would part a hint from the rest of its paragraph. */
        g_string_replace(text, "\n\n# A comment\n@>", "\n@>", 0);

        gsize length = 0;
        g_autofree char *bytes =
            g_convert(text->str, -1, i % 2 ? "UTF-16LE" : "UTF-8", "UTF-8", NULL, &length, NULL);
        g_autoptr(CwFile) file = cw_file_parse(bytes, length, (CwReadOptions){0}, NULL);

        g_assert_nonnull(file);
        assert_written(file, sample);
    }
}

static void test_saved_by_a_spreadsheet(void)
{
    g_autoptr(CwFile) file = parse("# clockwise 4,,\n@page # A,,\n\"> \"\"One\"\", two,\",,\n>,,\n"
                                   "> Three, four,\n@ask open,,\n",
                                   FALSE);

    assert_written(file,
                   "# clockwise 4\n@page  # A\n> \"One\", two,\n>\n> Three, four\n@ask open\n");
}

/* The command line refuses each, and the window keeps all that it says. */
static void test_mistakes(void)
{
    static const char *const CASES[][3] = {
        {"B\n  @hnit Look\n", "line 2, column 3: “@hnit” is none of", "B\n> @hnit Look\n"},
        {"B\n@ask value\n@ask winner\n", "line 3, column 1: This is a second “@ask”",
         "B\n> @ask winner\n@ask value\n"},
        {"B\n@ask\n", "line 2, column 5: “@ask” needs a question", "B\n> @ask\n"},
        {"B\n@show tree, row\n", "line 2, column 13: “@show” takes", "B\n> @show tree, row\n"},
        {"B\n> One\n@> Two\n", "line 3, column 1: “@>” continues", "B\n> One\n>\n> @> Two\n"},
        {"# clockwise 4\n\n> Words\nB\n", "line 3, column 1: This line belongs to no page",
         "@page\n> Words\n\nB\n"},
        {"@heading A\n@heading B\nB\n", "line 2, column 1: This is a second “@heading”",
         "@heading A\n\nB\n"},
        {"# clockwise 3\nB # $1$\n> Words\n", "line 3, column 1: A line that starts with “>” needs",
         "B  # \\$1\\$\n> Words\n"},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(CASES); i++) {
        g_autoptr(GError) error = NULL;
        g_autoptr(CwFile) file = parse(CASES[i][0], TRUE);
        g_autofree char *written = g_strconcat("# clockwise 4\n", CASES[i][2], NULL);

        g_assert_null(cw_file_parse(CASES[i][0], strlen(CASES[i][0]), (CwReadOptions){0}, &error));
        assert_contains(error->message, CASES[i][1]);
        g_assert_cmpstr(file->fault->message, ==, error->message);
        assert_written(file, written);
    }
}

static void test_the_size_of_a_page(void)
{
    g_autofree char *full = repeat("R\nB\n@hint ab\n> ", "é", CW_MAX_PAGE_CHARACTERS - 2, "\n>\n");
    g_autofree char *over = g_strconcat(full, "@after c\nG\n", NULL);
    g_autoptr(CwFile) fits = parse(full, FALSE);
    g_autoptr(CwFile) kept = parse(over, TRUE);

    g_assert_true(cw_body_check_size(cw_file_record(fits, 1)->body, NULL));
    g_assert_null(cw_file_parse(over, strlen(over), (CwReadOptions){0}, NULL));
    assert_contains(kept->fault->message, "line 2, column 1: The page is past the limit of 20000");
    g_assert_cmpstr(cw_file_record(kept, 1)->body->after, ==, "c");
}

static void test_older_texts_are_read_as_before(void)
{
    g_autoptr(CwFile) table = parse("> Week $3$\n2,4\n7,3\n", FALSE);
    g_autoptr(CwFile) old = parse("$B$ # $x$\n", FALSE);
    g_autoptr(CwFile) lesson = parse("$B$ # $x$\n> Words\n", FALSE);
    g_autoptr(CwFile) named = parse("# clockwise 1\nx := B; x + x\nB == R\n", TRUE);

    assert_written(table, "# clockwise 1\n(2,4)(7,3)  # > Week $3$\n");
    g_assert_cmpstr(cw_file_record(old, 0)->title, ==, "\\$x\\$");
    g_assert_cmpstr(cw_file_record(lesson, 0)->title, ==, "$x$");
    g_assert_cmpint(cw_file_record(named, 0)->kind, ==, CW_RECORD_POSITION);
    g_assert_cmpint(cw_file_record(named, 1)->kind, ==, CW_RECORD_EQUATION);
}

/* A new text, made of the pieces that are likeliest to be misread. */
static char *invent_text(GRand *random)
{
    static const char *const PIECES[] = {"\n", "\n",   "\r\n", " ", "\t", "$",     "$",     "\\",
                                         "#",  "\"",   ",",    ";", ">",  "@",     "@hint", "@>",
                                         ":",  "word", "é",    "{", "5",  "\u00A0"};
    GString *text = g_string_new(NULL);

    for (int count = g_rand_int_range(random, -3, 9); count > 0; count--)
        g_string_append(text, PIECES[g_rand_int_range(random, 0, G_N_ELEMENTS(PIECES))]);
    return g_string_free(text, FALSE);
}

static CwRecord *invent_record(GRand *random)
{
    static const char *const PICTURES[] = {"@page", "BR", "0", "misere: (2,4)(7,3)", "B + R == 0"};
    g_autoptr(CwRecord) picture =
        cw_file_read_record(PICTURES[g_rand_int_range(random, 0, G_N_ELEMENTS(PICTURES))]);
    g_auto(GStrv) texts = g_new0(char *, 7);

    for (guint i = 0; i < 6; i++)
        texts[i] = invent_text(random);

    g_autoptr(CwBody) body = cw_body_new((CwBody){.prose = texts[1],
                                                  .shows = (CwShows)g_rand_int_range(random, 0, 16),
                                                  .ask = texts[2],
                                                  .after = texts[3],
                                                  .hints = (const char *const *)texts + 4});
    g_autoptr(CwRecord) titled = cw_record_with_title(picture, texts[0]);

    return cw_record_with_body(titled, body);
}

static void test_any_page_reads_back(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(4);

    for (guint round = 0; round < 1500; round++) {
        g_autoptr(GPtrArray) records = cw_records_new();
        g_autofree char *typed = invent_text(random);
        g_autofree char *heading = cw_title_tidy(typed);

        for (guint i = 0; i < 3; i++)
            g_ptr_array_add(records, invent_record(random));

        g_autoptr(CwFile) written = cw_file_new(records, heading);
        g_autofree char *text = cw_file_write_records(records, heading);
        g_autoptr(CwFile) read = parse(text, FALSE);

        g_assert_cmpstr(read->heading, ==, heading);
        g_assert_cmpuint(read->records->len, ==, records->len);
        for (guint i = 0; i < records->len; i++) {
            if (!cw_record_equal(cw_file_record(read, i), records->pdata[i]))
                g_error("Page %u does not read back from:\n%s", i + 1, text);
            g_assert_cmpuint(cw_file_record(read, i)->line, ==, cw_file_record(written, i)->line);
        }
    }
}

static void test_any_older_title_stays_as_it_is(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(3);

    for (guint round = 0; round < 5000; round++) {
        g_autofree char *text = invent_text(random);
        g_autofree char *title = cw_title_escape(text);
        g_autofree char *plain = cw_title_to_plain(title);

        g_assert_false(cw_title_has_formula(title));
        g_assert_cmpstr(plain, ==, text);
    }
}

static void test_a_formula_in_a_title(void)
{
    g_autofree char *plain = cw_title_to_plain("\\$1 for $\\frac{1}{2}$");
    g_autoptr(CwPosition) position = position_of("B");
    g_autofree char *formula = cw_file_write(position, "$G$ for \\$1");
    g_autofree char *prices = cw_file_write(position, "$5 or \\$6");

    g_assert_cmpstr(plain, ==, "$1 for 1/2");
    g_assert_cmpstr(formula, ==, "# clockwise 4\nB  # $G$ for \\$1\n");
    g_assert_cmpstr(prices, ==, "# clockwise 1\nB  # $5 or $6\n");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/marked-lines/version-4", test_version_4_opens_whole);
    g_test_add_func("/marked-lines/typed", test_as_people_type_it);
    g_test_add_func("/marked-lines/spreadsheet", test_saved_by_a_spreadsheet);
    g_test_add_func("/marked-lines/mistakes", test_mistakes);
    g_test_add_func("/marked-lines/size", test_the_size_of_a_page);
    g_test_add_func("/marked-lines/older", test_older_texts_are_read_as_before);
    g_test_add_func("/marked-lines/round-trip", test_any_page_reads_back);
    g_test_add_func("/marked-lines/older-titles", test_any_older_title_stays_as_it_is);
    g_test_add_func("/marked-lines/formula", test_a_formula_in_a_title);
    return g_test_run();
}
