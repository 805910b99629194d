/* Saving a document to a file that others change: no page is lost, and none leaves unasked. */
#include "cw-disk.h"
#include "cw-document-file.h"
#include "support.h"

#include <glib/gstdio.h>

#define FOUR_PAGES                                                                                 \
    "# clockwise 1\n# top\n\n# c1\nB  # One\n# c2\nBB  # Two\n# c3\nBBB  # Three\n# c4\n"          \
    "BBBB  # Four\n# end\n"

typedef struct {
    CwDocument *document;
    CwDocumentFile *file;
    char *path;
    gboolean has_saved;
    GError *error;
} Desk;

static void write_disk(const Desk *self, const char *text)
{
    g_assert_true(g_file_set_contents(self->path, text, -1, NULL));
}

static char *read_disk(const Desk *self)
{
    char *text = NULL;

    g_assert_true(g_file_get_contents(self->path, &text, NULL, NULL));
    return text;
}

static void change_disk(const Desk *self, const char *old, const char *new)
{
    g_autofree char *before = read_disk(self);
    g_autoptr(GString) text = g_string_new(before);

    g_assert_cmpuint(g_string_replace(text, old, new, 1), ==, 1);
    write_disk(self, text->str);
}

static Desk open_desk(const char *text)
{
    Desk self = {.document = cw_document_new(),
                 .path = g_build_filename(g_get_user_state_dir(), "pages.clockwise", NULL)};
    g_autoptr(GFile) file = g_file_new_for_path(self.path);
    g_autoptr(GBytes) bytes = g_bytes_new(text, strlen(text));

    write_disk(&self, text);
    self.file = cw_document_file_new(self.document);
    cw_document_file_open(self.file, cw_storage_new_for_bytes(file, bytes, NULL), CW_TITLE_OF_USER);
    return self;
}

static void close_desk(Desk *self)
{
    cw_document_file_discard_draft(self->file);
    cw_document_file_free(self->file);
    g_object_unref(self->document);
    g_unlink(self->path);
    g_free(self->path);
    g_clear_error(&self->error);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Desk, close_desk)

static void on_saved(gpointer desk, const GError *error)
{
    ((Desk *)desk)->has_saved = TRUE;
    ((Desk *)desk)->error = error ? g_error_copy(error) : NULL;
}

static void start_saving(Desk *self, CwSaveMode mode)
{
    g_clear_error(&self->error);
    self->has_saved = FALSE;
    cw_document_file_save(self->file, NULL, mode, on_saved, self);
}

static gboolean finish_saving(Desk *self)
{
    while (!self->has_saved)
        g_main_context_iteration(NULL, TRUE);
    return !self->error;
}

static gboolean save(Desk *self, CwSaveMode mode)
{
    start_saving(self, mode);
    return finish_saving(self);
}

/* The lines of the pages in the window, after a header. */
static char *write_window(const Desk *self)
{
    g_autoptr(GPtrArray) records = cw_document_list_records(self->document, NULL);

    return cw_file_write_records(records, NULL);
}

static void assert_window(const Desk *self, const char *lines)
{
    g_autofree char *text = write_window(self);

    g_assert_cmpstr(strchr(text, '\n') + 1, ==, lines);
}

static void edit_page(const Desk *self, guint index, const char *text)
{
    cw_document_go_to(self->document, index);
    replace_drawing(cw_document_get_page(self->document), position_of(text), 0);
}

/* An index of G_MAXUINT to move it to deletes the page. */
static void move_page(const Desk *self, guint index, guint to)
{
    g_autoptr(GPtrArray) pages = cw_pages_new();

    g_ptr_array_add(pages, g_object_ref(cw_document_page_at(self->document, index)));
    cw_document_move(self->document, pages, to);
}

static void delete_page(const Desk *self, guint index)
{
    move_page(self, index, G_MAXUINT);
}

static void test_a_file_that_was_cut_short(void)
{
    const char *cut = "# clockwise 1\n# top\n\n# c1\nB  # One\n# c2\n";

    for (guint drops = 0; drops < 2; drops++) {
        g_auto(Desk) desk = open_desk(FOUR_PAGES);

        edit_page(&desk, 0, "G");
        write_disk(&desk, cut);
        g_assert_false(save(&desk, CW_SAVE_OR_ASK));
        g_assert_error(desk.error, CW_STORAGE_ERROR, CW_STORAGE_ERROR_MISSING);
        assert_contains(desk.error->message, "3 pages are no longer");
        assert_file(desk.path, cut);
        g_assert_true(save(&desk, drops ? CW_SAVE_DROPPING : CW_SAVE_KEEPING));
        if (drops) {
            assert_window(&desk, "G  # One\n");
            cw_document_travel(desk.document, -1);
        } else {
            assert_file(desk.path, "# clockwise 1\n# top\n\n# c1\nG  # One\n# c2\nBB  # Two\n"
                                   "# c3\nBBB  # Three\n# c4\nBBBB  # Four\n");
        }
        assert_window(&desk, "G  # One\nBB  # Two\nBBB  # Three\nBBBB  # Four\n");
    }
}

static void test_a_file_that_was_emptied(void)
{
    g_auto(Desk) desk = open_desk(FOUR_PAGES);

    edit_page(&desk, 0, "G");
    write_disk(&desk, "");
    g_assert_false(save(&desk, CW_SAVE_OR_ASK));
    g_assert_true(save(&desk, CW_SAVE_KEEPING));
    assert_window(&desk, "G  # One\nBB  # Two\nBBB  # Three\nBBBB  # Four\n");
    assert_file(desk.path, "# clockwise 1\n\n# c1\nG  # One\n# c2\nBB  # Two\n# c3\nBBB  # Three\n"
                           "# c4\nBBBB  # Four\n");
}

static void test_a_kept_page_finds_its_comment(void)
{
    g_auto(Desk) desk = open_desk(FOUR_PAGES);

    change_disk(&desk, "BB  # Two\n", "");
    change_disk(&desk, "BBB  # Three\n", "");
    g_assert_true(save(&desk, CW_SAVE_KEEPING));
    assert_file(desk.path, FOUR_PAGES);
}

static void test_another_file_in_its_place(void)
{
    g_auto(Desk) desk = open_desk("B\nBB\n");

    write_disk(&desk, "R\nRR\n");
    g_assert_false(save(&desk, CW_SAVE_OR_ASK));
    g_assert_error(desk.error, CW_STORAGE_ERROR, CW_STORAGE_ERROR_MISSING);
}

static void test_a_merge_is_one_step(void)
{
    g_auto(Desk) desk = open_desk(FOUR_PAGES);

    delete_page(&desk, 1);
    change_disk(&desk, "# end\n", "# end\nR\nRR\n");
    g_assert_true(save(&desk, CW_SAVE_OR_ASK));
    assert_window(&desk, "B  # One\nBBB  # Three\nBBBB  # Four\nR\nRR\n");
    cw_document_travel(desk.document, -1);
    assert_window(&desk, "B  # One\nBBB  # Three\nBBBB  # Four\n");
    cw_document_travel(desk.document, -1);
    assert_window(&desk, "B  # One\nBB  # Two\nBBB  # Three\nBBBB  # Four\n");
}

static void test_a_move_outlasts_a_change_of_its_line(void)
{
    static const char *const LINES[] = {"R  # Four\n", "BBBB  # 4\n", "R  # Other\n"};

    for (gsize i = 0; i < G_N_ELEMENTS(LINES); i++) {
        g_auto(Desk) desk = open_desk(FOUR_PAGES);
        g_autofree char *pages = g_strconcat(LINES[i], "B  # One\nBB  # Two\nBBB  # Three\n", NULL);

        move_page(&desk, 3, 0);
        change_disk(&desk, "BBBB  # Four\n", LINES[i]);
        g_assert_true(save(&desk, CW_SAVE_OR_ASK));
        assert_window(&desk, pages);

        cw_document_travel(desk.document, -1);
        g_assert_true(save(&desk, CW_SAVE_OR_ASK));
        assert_file(desk.path, "# clockwise 1\n# top\n\n# c4\nBBBB  # Four\n# c1\nB  # One\n# c2\n"
                               "BB  # Two\n# c3\nBBB  # Three\n# end\n");
    }
}

static void test_a_comment_waits_for_its_page(void)
{
    for (guint index = 0; index < 4; index++) {
        g_auto(Desk) desk = open_desk(FOUR_PAGES);
        g_autofree char *parted = g_strdup_printf("# c%u\n\n", index + 1);

        delete_page(&desk, index);
        g_assert_true(save(&desk, CW_SAVE_OR_ASK));
        g_assert_true(save(&desk, CW_SAVE_OR_ASK));

        g_autofree char *without = read_disk(&desk);
        assert_contains(without, parted);
        cw_document_travel(desk.document, -1);
        g_assert_true(save(&desk, CW_SAVE_OR_ASK));
        assert_file(desk.path, FOUR_PAGES);
    }
}

static void test_both_versions_stand_together(void)
{
    g_auto(Desk) desk = open_desk("B  # One\nBB  # Two\nBBB\n");

    edit_page(&desk, 0, "G");
    delete_page(&desk, 1);
    write_disk(&desk, "R  # One\nRR[  # Two\nBBB\n");
    g_assert_true(save(&desk, CW_SAVE_KEEPING));
    assert_window(&desk, "R  # One\nG  # One\nRR[  # Two\nBBB\n");
    assert_contains(cw_document_file_get_news(desk.file),
                    "Page 3 was added or changed elsewhere, and has a mistake");
}

static void test_an_edit_during_a_save(void)
{
    g_auto(Desk) desk = open_desk("B  # One\nBB  # Two\n");

    change_disk(&desk, "B  # One", "R  # One");
    start_saving(&desk, CW_SAVE_OR_ASK);
    edit_page(&desk, 0, "G");
    g_assert_true(finish_saving(&desk));
    assert_window(&desk, "R  # One\nBB  # Two\nG  # One\n");
}

static void set_prose(const Desk *self, guint index, const char *prose)
{
    cw_document_go_to(self->document, index);

    CwPage *page = cw_document_get_page(self->document);
    CwBody fields = *cw_page_get_body(page);

    fields.prose = prose;

    g_autoptr(CwBody) body = cw_body_new(fields);

    cw_page_set_body(page, body, 0);
}

static void assert_saved(Desk *self, const char *text)
{
    g_assert_true(save(self, CW_SAVE_OR_ASK));
    assert_file(self->path, text);
    g_assert_false(cw_document_file_is_modified(self->file));
}

#define HEAD "# clockwise 4\n@heading Week 3\n"
#define RULES "\n# On the rules\n@PAGE Rules\n  >Cut.\n"
#define HALF "\n1/2 #Half\n> One\n# On two\n> Two\n# On the question\n@ask value\n"
#define LAST "\nB == B\n@after Yes\n"

static void test_an_edit_keeps_the_other_lines_of_its_page(void)
{
    g_auto(Desk) desk = open_desk(HEAD RULES HALF LAST);

    set_prose(&desk, 1, "Nought\nOne\n2\n\nThree");
    assert_saved(&desk, HEAD RULES "\n1/2 #Half\n> Nought\n> One\n# On two\n> 2\n>\n> Three\n"
                                   "# On the question\n@ask value\n" LAST);
    edit_page(&desk, 0, "G");
    set_prose(&desk, 1, NULL);
    assert_saved(&desk, HEAD "\n# On the rules\nG  # Rules\n  >Cut.\n"
                             "\n1/2 #Half\n# On two\n# On the question\n@ask value\n" LAST);
}

static void test_a_page_moves_and_goes_whole(void)
{
    g_auto(Desk) desk = open_desk(HEAD RULES HALF LAST);

    move_page(&desk, 1, 0);
    assert_saved(&desk, HEAD HALF RULES LAST);
    delete_page(&desk, 0);
    assert_saved(&desk, HEAD "\n# On two\n# On the question\n" RULES LAST);
}

static void test_others_change_only_the_prose(void)
{
    g_auto(Desk) desk = open_desk("# clockwise 4\nB\n> One\n\n@page\n> Two\n\nR\n> Three\n");

    move_page(&desk, 2, 0);
    change_disk(&desk, "> Three", "> 3");
    change_disk(&desk, "> Two", "> 2");
    assert_saved(&desk, "# clockwise 4\nR\n> 3\n\nB\n> One\n\n@page\n> 2\n\n");

    /* A comment inside a page is no change to it. */
    set_prose(&desk, 1, "1");
    change_disk(&desk, "> One", "# Note\n> One");
    assert_saved(&desk, "# clockwise 4\nR\n> 3\n\nB\n# Note\n> 1\n\n@page\n> 2\n\n");

    set_prose(&desk, 0, "Ours");
    change_disk(&desk, "> 3", "> Theirs");
    g_assert_false(save(&desk, CW_SAVE_OR_ASK));
    g_assert_error(desk.error, CW_STORAGE_ERROR, CW_STORAGE_ERROR_CONFLICT);
    g_assert_true(save(&desk, CW_SAVE_KEEPING));
    assert_window(&desk, "R\n> Theirs\n\nR\n> Ours\n\nB\n> 1\n\n@page\n> 2\n");
}

static void test_a_dollar_outlasts_version_4(void)
{
    const char *old = "# clockwise 1\r\n # $a$\r\n $B$ # $x$, \\$\r\nG\r\n";
    g_auto(Desk) desk = open_desk(old);

    set_prose(&desk, 1, "Words");
    assert_saved(&desk, "# clockwise 4\r\n # $a$\r\n $B$ # \\$x\\$, \\\\$\r\nG\r\n> Words\r\n");
    cw_document_travel(desk.document, -1);
    assert_saved(&desk, old);
}

static void test_an_older_equation_raises_no_version(void)
{
    g_auto(Desk) desk = open_desk("# clockwise 1\nB == R\nG\n");

    edit_page(&desk, 1, "R");
    assert_saved(&desk, "# clockwise 1\nB == R\nR\n");
}

static void test_the_heading(void)
{
    g_auto(Desk) desk = open_desk("# top\nB\n");

    cw_document_set_heading(desk.document, " One ");
    g_assert_true(cw_document_file_is_modified(desk.file));
    assert_saved(&desk, "# clockwise 4\n@heading One\n# top\nB\n");

    change_disk(&desk, "One", "Two");
    assert_saved(&desk, "# clockwise 4\n@heading Two\n# top\nB\n");
    g_assert_cmpstr(cw_document_get_heading(desk.document), ==, "Two");
    cw_document_travel(desk.document, -1);
    assert_saved(&desk, "# clockwise 4\n@heading One\n# top\nB\n");

    write_disk(&desk, "");
    g_assert_true(save(&desk, CW_SAVE_KEEPING));
    assert_file(desk.path, "# clockwise 4\n@heading One\nB\n");

    cw_document_set_heading(desk.document, "Ours");
    change_disk(&desk, "One", "Theirs");
    g_assert_false(save(&desk, CW_SAVE_OR_ASK));
    g_assert_true(save(&desk, CW_SAVE_KEEPING));
    cw_document_set_heading(desk.document, NULL);
    assert_saved(&desk, "# clockwise 1\n# @heading Theirs\nB\n");
}

static void test_mistakes_in_a_body_are_kept(void)
{
    g_auto(Desk) desk = open_desk("# clockwise 2\n> Stray\nB # $1\n@hnit Look\n");

    move_page(&desk, 0, 2);
    assert_saved(&desk, "# clockwise 4\nB # \\$1\n@hnit Look\n\n@page\n> Stray\n");
}

static void test_a_padded_file(void)
{
    g_auto(Desk) desk = open_desk("# clockwise 1,,\nB # One,,\nR,,\n");

    set_prose(&desk, 1, "\"A\",\nb");
    assert_saved(&desk, "# clockwise 4,\nB # One,,\nR,,\n\"> \"\"A\"\",\"\n> b\n");
}

static void test_a_draft_holds_bodies_and_the_heading(void)
{
    g_auto(Desk) desk = open_desk(HEAD RULES "\nB  # $x$ \\$\n");

    set_prose(&desk, 1, "One;  \n\\n two");
    cw_document_set_heading(desk.document, "Week $4$");
    cw_document_file_write_draft(desk.file);
    cw_document_file_free(desk.file);
    g_object_unref(desk.document);

    g_autoptr(GPtrArray) drafts = cw_draft_claim_abandoned();

    desk.document = cw_document_new();
    desk.file = cw_document_file_new(desk.document);
    g_assert_cmpuint(drafts->len, ==, 1);
    g_assert_true(cw_document_file_restore(desk.file, drafts->pdata[0], NULL));
    assert_saved(&desk, "# clockwise 4\n@heading Week $4$\n" RULES
                        "\nB  # $x$ \\$\n> One;  \n> \\n two\n");
}

/* A seeded story. Each version of a page has a string or prose of its own. A page with the title
 * "pN" may have the comment "# on pN" above it. A body may have the comment "#in" inside it. */
typedef struct {
    Desk desk;
    GRand *random;
    guint made;
    gboolean has_bodies;
    GHashTable *given_up; /* the pages that the user has taken out of the window */
    gboolean
        has_replaced; /* since the last save, others may have put one line in another's place */
    guint asked, merges;
} Story;

static guint pick(const Story *self, guint count)
{
    return (guint)g_rand_int_range(self->random, 0, (gint32)count);
}

static char *invent_string(Story *self)
{
    GString *text = g_string_new("G");

    for (guint bits = ++self->made; bits > 0; bits /= 2)
        g_string_append_c(text, bits % 2 ? 'B' : 'R');
    return g_string_free(text, FALSE);
}

static char *invent_page(Story *self, gboolean has_comment)
{
    static const char *const ENDS[] = {"", "\n>\n> More", "\n#in\n@ask value", "\n@hint A\n@> B"};
    g_autofree char *string = invent_string(self);
    GString *text = g_string_new("\n");

    if (has_comment)
        g_string_append_printf(text, "# on p%u\n", self->made);
    g_string_append(text, string);
    if (has_comment || pick(self, 2))
        g_string_append_printf(text, "  # p%u", self->made);
    if (self->has_bodies && pick(self, 3) > 0)
        g_string_append_printf(text, "\n> %s%s", string, ENDS[pick(self, G_N_ELEMENTS(ENDS))]);
    return g_string_free(text, FALSE);
}

static gboolean is_page(const char *run)
{
    return *run == 'G';
}

/* Splits a text into whole pages and single lines. */
static GStrv split_runs(const char *text)
{
    return g_regex_split_simple("\\n(?!(?:#in\\n)*[>@])", text, 0, 0);
}

/* The pages of a text without their comments, in a new array. */
static GPtrArray *list_pages(const char *text)
{
    g_autoptr(GString) bare = g_string_new(text);
    GPtrArray *pages = g_ptr_array_new_with_free_func(g_free);

    g_string_replace(bare, "\n#in", "", 0);

    g_auto(GStrv) runs = split_runs(bare->str);

    for (char **run = runs; *run; run++)
        if (is_page(*run))
            g_ptr_array_add(pages, g_strdup(*run));
    return pages;
}

static GPtrArray *list_window(const Story *self)
{
    g_autofree char *text = write_window(&self->desk);

    return list_pages(text);
}

static gboolean holds(GPtrArray *pages, const char *line)
{
    return g_ptr_array_find_with_equal_func(pages, line, g_str_equal, NULL);
}

static void insert_page(Story *self, guint index)
{
    g_autofree char *line = invent_page(self, FALSE);
    g_autoptr(GPtrArray) records = records_of(line + 1);

    cw_document_insert(self->desk.document, index, records);
}

static void let_user_act(Story *self)
{
    guint count = cw_document_count(self->desk.document);
    guint index = pick(self, count);
    guint kind = pick(self, 7);
    g_autoptr(GPtrArray) before = list_window(self);
    g_autofree char *string = invent_string(self);

    /* A lone page would lose its title to a new drawing. */
    if (kind == 0 && self->has_bodies && pick(self, 2) && count > 1)
        set_prose(&self->desk, index, string);
    else if (kind == 0 && count > 1)
        edit_page(&self->desk, index, string);
    else if (kind == 1)
        insert_page(self, pick(self, count + 1));
    else if (kind == 2 && count > 1)
        delete_page(&self->desk, index);
    else if (kind == 3)
        move_page(&self->desk, index, pick(self, count + 1));
    else
        cw_document_travel(self->desk.document, kind == 4 ? 1 : -1);

    g_autoptr(GPtrArray) after = list_window(self);
    for (guint i = 0; i < before->len; i++)
        g_hash_table_add(self->given_up, g_strdup(before->pdata[i]));
    for (guint i = 0; i < after->len; i++)
        g_hash_table_remove(self->given_up, after->pdata[i]);
}

/* They change, remove or add a page, or cut the file short. They leave no comment on a wrong page.
 */
static void let_others_act(Story *self)
{
    g_autofree char *old = read_disk(&self->desk);
    g_auto(GStrv) lines = split_runs(old);
    guint count = g_strv_length(lines);
    guint at = pick(self, count + 1);
    guint kind = pick(self, 8);
    g_autoptr(GString) text = g_string_new(NULL);

    for (guint i = 0; i < (kind == 0 ? at : count); i++) {
        gboolean is_touched = i == at && is_page(lines[i]);
        g_autofree char *string = invent_string(self);
        g_autofree char *added = invent_page(self, pick(self, 2) == 0);

        if (is_touched && kind == 7 && self->has_bodies)
            g_string_append_printf(text, "%s\n@hint %s", lines[i], string);
        else if (is_touched && kind >= 5)
            g_string_append_printf(text, "%s%s", string, lines[i] + strspn(lines[i], "BRG"));
        else if (!is_touched || kind >= 3)
            g_string_append(text, lines[i]);
        if (is_touched && kind == 3)
            g_string_append_printf(text, "\n%s", added);
        self->has_replaced = self->has_replaced || (is_touched && kind >= 3);
        g_string_append(text, i + 1 < count ? "\n" : "");
    }
    if (kind == 4) {
        g_autofree char *added = invent_page(self, FALSE);

        g_string_append_printf(text, "\n%s\n", added);
        self->has_replaced = TRUE;
    }
    write_disk(&self->desk, text->str);
}

static void assert_comments_are_true(const char *text)
{
    g_auto(GStrv) lines = g_strsplit(text, "\n", -1);

    for (char **line = lines; line[0] && line[1]; line++)
        if (g_str_has_prefix(line[0], "# on ") && *line[1] && !g_str_has_suffix(line[1], *line + 4))
            g_error("“%s” has come to stand on another page in:\n%s", *line, text);
}

static guint count_inner_comments(const char *text)
{
    g_autoptr(GString) copy = g_string_new(text);

    return g_string_replace(copy, "#in", "", 0);
}

static void assert_same(const GPtrArray *a, const GPtrArray *b)
{
    g_assert_cmpuint(a->len, ==, b->len);
    for (guint i = 0; i < a->len; i++)
        g_assert_cmpstr(a->pdata[i], ==, b->pdata[i]);
}

static void save_and_check(Story *self)
{
    g_autofree char *old = read_disk(&self->desk);
    g_autoptr(GPtrArray) theirs = list_pages(old);
    g_autofree char *before = write_window(&self->desk);
    g_autoptr(GPtrArray) ours = list_pages(before);
    gboolean drops = FALSE;

    if (!save(&self->desk, CW_SAVE_OR_ASK)) {
        g_assert_cmpuint(self->desk.error->domain, ==, CW_STORAGE_ERROR);
        assert_file(self->desk.path, old);
        self->asked++;
        drops = pick(self, 3) == 0;
        g_assert_true(save(&self->desk, drops ? CW_SAVE_DROPPING : CW_SAVE_KEEPING));
    }

    g_autofree char *new = read_disk(&self->desk);
    g_autoptr(GPtrArray) saved = list_pages(new);
    g_autoptr(GPtrArray) shown = list_window(self);
    guint gone = 0;
    guint come = 0;

    assert_same(shown, saved);
    assert_comments_are_true(new);
    g_assert_cmpuint(count_inner_comments(new), >=, count_inner_comments(old));
    for (guint i = 0; i < theirs->len; i++) {
        if (!holds(saved, theirs->pdata[i]) &&
            !g_hash_table_contains(self->given_up, theirs->pdata[i]))
            g_error("“%s” is lost from:\n%s\nin:\n%s", (char *)theirs->pdata[i], old, new);
        come += holds(saved, theirs->pdata[i]) && !holds(ours, theirs->pdata[i]);
    }
    for (guint i = 0; i < ours->len; i++)
        gone += !holds(shown, ours->pdata[i]);
    /* Unasked, a page goes only if another version of it comes. */
    if (!drops && gone > (self->has_replaced ? come : 0))
        g_error("A page has gone unasked from:\n%s\nwith the file:\n%s", before, old);
    self->has_replaced = FALSE;
    if (gone + come == 0)
        return;

    self->merges++;
    cw_document_travel(self->desk.document, -1);

    g_autoptr(GPtrArray) undone = list_window(self);
    assert_same(undone, ours);
    cw_document_travel(self->desk.document, 1);
}

static void test_no_page_is_lost(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(24);
    Story story = {.random = random};

    for (guint round = 0; round < 150; round++) {
        g_autoptr(GHashTable) given_up =
            g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
        g_autoptr(GString) text = g_string_new(round < 60 ? "# clockwise 1\n" : "# clockwise 4\n");

        story.has_bodies = round >= 60;
        for (guint i = 0; i < 5; i++) {
            g_autofree char *page = invent_page(&story, pick(&story, 3) > 0);

            g_string_append(text, page);
        }
        story.desk = open_desk(text->str);
        story.given_up = given_up;
        for (guint step = 0; step < 40; step++)
            (void (*[])(Story *)){let_user_act, let_user_act, let_others_act,
                                  save_and_check}[pick(&story, 4)](&story);
        close_desk(&story.desk);
    }
    g_assert_cmpuint(story.asked, >, 100);
    g_assert_cmpuint(story.merges, >, 200);
}

int main(int argc, char **argv)
{
    g_autofree char *home = make_quick_folder();

    g_setenv("XDG_STATE_HOME", home, TRUE);
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/merging/cut-short", test_a_file_that_was_cut_short);
    g_test_add_func("/merging/emptied", test_a_file_that_was_emptied);
    g_test_add_func("/merging/kept-comment", test_a_kept_page_finds_its_comment);
    g_test_add_func("/merging/another-file", test_another_file_in_its_place);
    g_test_add_func("/merging/one-step", test_a_merge_is_one_step);
    g_test_add_func("/merging/move", test_a_move_outlasts_a_change_of_its_line);
    g_test_add_func("/merging/deleted-comment", test_a_comment_waits_for_its_page);
    g_test_add_func("/merging/both", test_both_versions_stand_together);
    g_test_add_func("/merging/edit-meanwhile", test_an_edit_during_a_save);
    g_test_add_func("/merging/body-edit", test_an_edit_keeps_the_other_lines_of_its_page);
    g_test_add_func("/merging/body-move", test_a_page_moves_and_goes_whole);
    g_test_add_func("/merging/their-prose", test_others_change_only_the_prose);
    g_test_add_func("/merging/dollar", test_a_dollar_outlasts_version_4);
    g_test_add_func("/merging/older-equation", test_an_older_equation_raises_no_version);
    g_test_add_func("/merging/heading", test_the_heading);
    g_test_add_func("/merging/body-mistakes", test_mistakes_in_a_body_are_kept);
    g_test_add_func("/merging/padded", test_a_padded_file);
    g_test_add_func("/merging/draft", test_a_draft_holds_bodies_and_the_heading);
    g_test_add_func("/merging/no-page-lost", test_no_page_is_lost);
    int status = g_test_run();

    remove_folder(home);
    return status;
}
