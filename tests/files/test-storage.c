/* Saving, and drafts. */
#include "storage.h"

#include "cw-disk.h"
#include "cw-draft.h"
#include "cw-platform.h"
#include "cw-replace.h"
#include <glib/gstdio.h>

GFile *make_file(const char *name, const char *text)
{
    GFile *file = g_file_new_build_filename(g_get_user_data_dir(), name, NULL);

    g_assert_true(!text || g_file_set_contents(g_file_peek_path(file), text, -1, NULL));
    return file;
}

CwStorage *open_storage(GFile *file)
{
    g_autoptr(GBytes) bytes = cw_disk_read(file, NULL);
    g_autoptr(CwFile) contents = cw_disk_parse(bytes, NULL);

    g_assert_nonnull(contents);
    return cw_storage_new_for_file(file, contents);
}

/* The saved records, with another position in one of them, or in a new one at the end. */
static GPtrArray *edit(const CwStorage *storage, guint index, const char *text)
{
    GPtrArray *records = cw_records_new();
    g_autoptr(CwPosition) position = position_of(text);

    for (guint i = 0; i < MAX(storage->saved->len, index + 1); i++) {
        const CwRecord *saved = i < storage->saved->len ? storage->saved->pdata[i] : &(CwRecord){0};

        g_ptr_array_add(records, i != index ? cw_record_ref(saved)
                                            : cw_record_new((CwRecord){.position = position,
                                                                       .title = saved->title,
                                                                       .id = saved->id}));
    }
    return records;
}

gboolean save(CwStorage *storage, guint index, const char *text, GError **error)
{
    g_autoptr(GPtrArray) records = edit(storage, index, text);

    return cw_storage_save(storage, records, NULL, CW_SAVE_OR_ASK, error);
}

static void test_two_windows_on_one_file(void)
{
    g_autoptr(GFile) file = make_file("set.clockwise", "B # one\nR # two\n");
    g_autoptr(CwStorage) first = open_storage(file);
    g_autoptr(CwStorage) second = open_storage(file);
    g_autoptr(CwStorage) rival = open_storage(file);
    g_autoptr(GPtrArray) green = edit(rival, 1, "G");
    g_autoptr(GError) error = NULL;

    g_assert_true(save(first, 0, "G", NULL));
    g_assert_true(save(second, 1, "BR", NULL));
    g_assert_true(second->is_merged && !first->is_merged);
    g_assert_false(cw_storage_save(rival, green, NULL, CW_SAVE_OR_ASK, &error));
    g_assert_error(error, CW_STORAGE_ERROR, CW_STORAGE_ERROR_CONFLICT);
    assert_file(g_file_peek_path(file), "# clockwise 1\nG  # one\nBR  # two\n");
    g_assert_true(cw_storage_save(rival, green, NULL, CW_SAVE_KEEPING, NULL));
    assert_file(g_file_peek_path(file), "# clockwise 1\nG  # one\nBR  # two\nG  # two\n");
}

static void test_a_file_of_comments_alone(void)
{
    g_autoptr(GFile) file = make_file("notes.clockwise", "# To do\n");
    g_autoptr(CwStorage) storage = open_storage(file);

    g_assert_true(save(storage, 0, "G", NULL));
    assert_file(g_file_peek_path(file), "# clockwise 1\n# To do\nG\n");
}

static void test_a_table_is_never_saved_over(void)
{
    for (guint i = 0; i < 2; i++) {
        g_autoptr(GFile) file = make_file(i ? "row.clockwise" : "row.csv", "2,4,my note\n7,3\n");
        g_autoptr(CwStorage) storage = open_storage(file);

        g_assert_null(storage->file);
    }
}

/* Opens `before`, lets others make that `meanwhile`, and saves G on page `index`. `after` is
 * NULL where the save must stop, and leave the file alone. */
static void check_save(const char *before, guint index, const char *meanwhile, const char *after)
{
    g_autoptr(GFile) file = make_file("case.clockwise", before);
    g_autoptr(CwStorage) storage = open_storage(file);

    if (meanwhile)
        g_object_unref(make_file("case.clockwise", meanwhile));

    g_assert_cmpint(save(storage, index, "G", NULL), ==, after != NULL);
    assert_file(g_file_peek_path(file), after ? after : meanwhile);
}

static void test_other_lines_keep_their_bytes(void)
{
    check_save("B\n", 0, "B\nRR\nBRB\nB[typo\n", "# clockwise 1\nG\nRR\nBRB\nB[typo\n");
    check_save("# clockwise 1\r\n# caf\xE9\r\nR # José ↑\r\nB\r\nR", 1, NULL,
               "# clockwise 1\r\n# caf\xE9\r\nR # José ↑\r\nG\r\nR");
    check_save("\uFEFFB # caf\u00E9\rR\r", 0, NULL, "\uFEFF# clockwise 1\rG  # caf\u00E9\rR\r");
    check_save("B # caf\xE9\n", 0, NULL, "# clockwise 1\nG  # caf\xE9\n");
    check_save("B\nR\nB\n", 2, "B\n# new\nB\nR\nB\n", "# clockwise 1\nB\n# new\nB\nR\nG\n");
    check_save("B\n", 0, "B\n# \x81\n", NULL);
    check_save("B\nB\n", 1, "B\nR\n", NULL);
    check_save("B\n", 0, "1\n", NULL);
    check_save("B\n", 0, "# clockwise 7\nB\n", NULL);
    check_save("B\n", 0, "2,4\n7,3\n", NULL);
}

static void test_save_as_onto_the_same_file(void)
{
    g_autoptr(GFile) file = make_file("same.clockwise", "B\n");
    g_autoptr(GFile) alias = make_file("alias.clockwise", NULL);
    g_autoptr(CwStorage) storage = open_storage(file);
    g_autoptr(GPtrArray) green = edit(storage, 0, "G");

    g_object_unref(make_file("same.clockwise", "B\nRR\nB]\n"));
    make_alias(alias, file);
    g_assert_true(cw_storage_save_as(storage, alias, green, NULL, NULL));
    assert_file(g_file_peek_path(file), "# clockwise 1\nG\nRR\nB]\n");
    assert_contains(((CwRecord *)storage->saved->pdata[2])->cause, "No open bracket");

    g_autoptr(GFile) copy = make_file("copy.clockwise", NULL);
    g_assert_true(cw_storage_save_as(storage, copy, green, NULL, NULL));
    assert_file(g_file_peek_path(copy), "# clockwise 1\nG\n");
}

static void test_a_change_at_the_last_moment(void)
{
    g_autoptr(GFile) file = make_file("raced.clockwise", "B\nR\n");
    g_autoptr(GBytes) read = g_bytes_new_static("B\n", 2);
    g_autoptr(GError) error = NULL;

    g_assert_false(cw_replace_unchanged(file, read, read, &error));
    g_assert_error(error, G_IO_ERROR, G_IO_ERROR_BUSY);
    assert_file(g_file_peek_path(file), "B\nR\n");
}

gboolean replace(GFile *file, const char *text)
{
    g_autoptr(GBytes) bytes = g_bytes_new(text, strlen(text));

    return cw_replace(file, bytes, NULL);
}

static void test_the_version_is_the_oldest_that_holds_the_file(void)
{
    static const char *const CASES[][3] = {
        {"# clockwise 1\r\nB\r\nR\r\n", "misere: B", "# clockwise 2\r\nmisere: B\r\nR\r\n"},
        {"B\nR\n", "hackenbush: B", "# clockwise 2\nhackenbush: B\nR\n"},
        {"# clockwise 2\nmisere: B\nR\n", "B", "# clockwise 1\nB\nR\n"},
        {"# clockwise 2\nmisere: B\nmisere: R\n", "B", "# clockwise 2\nB\nmisere: R\n"},
        {"#Clockwise 2\nB\n", "G", "#Clockwise 2\nG\n"},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(CASES); i++) {
        g_autoptr(GFile) file = make_file("version.clockwise", CASES[i][0]);

        g_autoptr(CwStorage) storage = open_storage(file);

        g_assert_true(save(storage, 0, CASES[i][1], NULL));
        assert_file(g_file_peek_path(file), CASES[i][2]);
    }
}

static GPtrArray *read_draft(const CwDraft *draft, CwStorage **storage)
{
    CwDraftContents contents = {0};

    g_assert_true(cw_draft_read(draft, &contents, NULL));
    *storage = contents.storage;
    return contents.records;
}

static void test_a_draft_of_release_0ca558b(void)
{
    g_autoptr(GFile) file = make_file("old.clockwise", "B # one\nR # two\n");
    g_autofree char *uri = g_file_get_uri(file);
    g_autofree char *folder = g_build_filename(g_get_user_state_dir(), "clockwise", "drafts", NULL);
    g_autofree char *keys = g_strconcat("[Draft]\nPosition=GB\nSaved=# clockwise 1\\nB # one\\nR # "
                                        "two\\n\nIndex=1\nTitle=two\nFile=",
                                        uri, "\n", NULL);
    g_autoptr(CwStorage) storage = NULL;

    g_mkdir_with_parents(folder, 0700);
    g_object_unref(make_file("clockwise/drafts/old.draft", keys));
    g_autoptr(GPtrArray) drafts = cw_draft_claim_abandoned();
    g_autoptr(CwDraft) draft = drafts->pdata[0];
    g_autoptr(GPtrArray) records = read_draft(draft, &storage);
    g_assert_true(cw_storage_save(storage, records, NULL, CW_SAVE_OR_ASK, NULL));
    assert_file(g_file_peek_path(file), "# clockwise 1\nB # one\nGB  # two\n");

    /* A write that a discard has overtaken leaves nothing behind. */
    int revision = cw_draft_revise(draft);
    cw_draft_discard(draft);
    g_assert_true(cw_draft_write(draft, revision, &(CwDraftContents){storage, records}, NULL));
    g_autoptr(GDir) dir = g_dir_open(folder, 0, NULL);
    g_assert_null(g_dir_read_name(dir));
}

void test_drafts(void)
{
    g_autoptr(GFile) file = make_file("set.clockwise", "B # one\nR # two\n");
    g_autoptr(CwStorage) storage = open_storage(file);
    g_autoptr(CwStorage) restored = NULL;
    g_autoptr(GPtrArray) work = edit(storage, 1, "(9,3) + G");
    CwDraft *draft = cw_draft_new();

    g_assert_true(
        cw_draft_write(draft, cw_draft_revise(draft), &(CwDraftContents){storage, work}, NULL));
    g_autoptr(GPtrArray) while_owned = cw_draft_claim_abandoned();
    g_assert_cmpuint(while_owned->len, ==, 0);
    cw_draft_unref(draft);

    g_autoptr(GPtrArray) abandoned = cw_draft_claim_abandoned();
    g_assert_cmpuint(abandoned->len, ==, 1);
    g_autoptr(GPtrArray) records = read_draft(abandoned->pdata[0], &restored);
    g_assert_true(cw_storage_save(restored, records, NULL, CW_SAVE_OR_ASK, NULL));
    assert_file(g_file_peek_path(file), "# clockwise 1\nB # one\n(9,3) + G  # two\n");
    cw_draft_discard(abandoned->pdata[0]);
    cw_draft_unref(abandoned->pdata[0]);
    g_autoptr(GPtrArray) left = cw_draft_claim_abandoned();
    g_assert_cmpuint(left->len, ==, 0);
}

static void test_a_draft_of_release_066ab24(void)
{
    g_autofree char *folder = g_build_filename(g_get_user_state_dir(), "clockwise", "drafts", NULL);
    g_autofree char *bytes = g_base64_encode((const guchar *)"B\nR\nG\n", 6);
    g_autofree char *keys =
        g_strconcat("[Draft]\nPosition=GB\nLine=2\nTitle=Up star\nBytes=", bytes, "\n", NULL);
    g_autoptr(CwStorage) storage = NULL;

    g_mkdir_with_parents(folder, 0700);
    g_object_unref(make_file("clockwise/drafts/old.draft", keys));
    g_autoptr(GPtrArray) drafts = cw_draft_claim_abandoned();
    g_autoptr(CwDraft) draft = drafts->pdata[0];
    g_autoptr(GPtrArray) records = read_draft(draft, &storage);
    g_autofree char *text = cw_file_write_records(records, NULL);

    g_assert_cmpstr(text, ==, "# clockwise 1\nB\nGB  # Up star\nG\n");
    cw_draft_discard(draft);
}

/* Saves the pages of a file in an order. A digit is a saved page, and a letter a new one. The save
 * is made from a draft, which must therefore hold all that matters. */
static void check_order(const char *before, const char *order, const char *after)
{
    g_autoptr(GFile) file = make_file("order.clockwise", before);
    g_autoptr(GBytes) bytes = cw_disk_read(file, NULL);
    g_autoptr(CwStorage) storage = cw_storage_new_for_bytes(file, bytes, NULL);
    g_autoptr(CwStorage) restored = NULL;
    g_autoptr(GPtrArray) records = cw_records_new();
    g_autoptr(CwDraft) draft = cw_draft_new();

    for (; *order; order++)
        g_ptr_array_add(records, g_ascii_isdigit(*order)
                                     ? cw_record_ref(storage->saved->pdata[*order - '0'])
                                     : cw_file_read_record((char[]){*order, 0}));
    g_assert_true(
        cw_draft_write(draft, cw_draft_revise(draft), &(CwDraftContents){storage, records}, NULL));
    g_autoptr(GPtrArray) again = read_draft(draft, &restored);

    cw_draft_discard(draft);
    g_assert_true(cw_storage_save(restored, again, NULL, CW_SAVE_OR_ASK, NULL));
    assert_file(g_file_peek_path(file), after);
}

static void test_pages_move_with_their_bytes(void)
{
    const char *text = "# clockwise 1\n# Week 3\n 1/2 #a\n\n# On b\nB[ # caf\xE9\r\n*2\n# End\n";

    check_order(text, "012", text);
    check_order(text, "021",
                "# clockwise 1\n# Week 3\n 1/2 #a\n\n*2\n# On b\nB[ # caf\xE9\r\n# End\n");
    check_order(text, "120",
                "# clockwise 1\n# Week 3\n\n# On b\nB[ # caf\xE9\r\n*2\n 1/2 #a\n# End\n");
    check_order(text, "0G2R", "# clockwise 1\n# Week 3\n 1/2 #a\n\n# On b\n\r\nG\n*2\nR\n# End\n");
    check_order("B\n# On r\nR\n", "1", "# clockwise 1\n\n# On r\nR\n");
    check_order("B\nR", "10", "# clockwise 1\nR\nB\n");
}

guint count_abandoned(void)
{
    g_autoptr(GPtrArray) drafts = cw_draft_claim_abandoned();

    for (guint i = 0; i < drafts->len; i++) {
        cw_draft_discard(drafts->pdata[i]);
        cw_draft_unref(drafts->pdata[i]);
    }
    return drafts->len;
}

static void test_any_name_holds_any_bytes(void)
{
    g_autoptr(GFile) file = make_file("leçon ↑ 𝔾.clockwise", NULL);
    const char *text = "B\nR\r\n\x1A"
                       "G\n";

    g_assert_true(replace(file, text));
    assert_file(g_file_peek_path(file), text);
    g_assert_true(replace(file, text + 2));
    assert_file(g_file_peek_path(file), text + 2);
}

static void test_a_scratch_file_leaves_nothing(void)
{
    g_autofree char *unique = g_uuid_string_random();
    g_autofree char *name = g_strconcat(unique, "-XXXXXX", NULL);
    int fd = cw_platform_open_scratch(name);
    char text[4] = "";

    g_assert_cmpint(cw_platform_write(fd, 0, "B\r\nR", 4), ==, 0);
    g_assert_cmpint(cw_platform_read(fd, 1, text, 3), ==, 0);
    g_assert_cmpstr(text, ==, "\r\nR");
    g_assert_cmpint(cw_platform_read(fd, 2, text, 3), !=, 0);
    g_assert_true(g_close(fd, NULL));

    g_autoptr(GDir) dir = g_dir_open(g_get_tmp_dir(), 0, NULL);
    for (const char *other = NULL; (other = g_dir_read_name(dir));)
        g_assert_false(g_str_has_prefix(other, unique));
}

/* What this program does with --hold-a-draft: it says when the draft is written, and waits. */
static int hold_a_draft(void)
{
    g_autoptr(GPtrArray) work = records_of("GB");
    g_autoptr(CwStorage) storage = cw_storage_new_for_records(work);
    g_autoptr(CwDraft) draft = cw_draft_new();

    g_assert_true(
        cw_draft_write(draft, cw_draft_revise(draft), &(CwDraftContents){storage, work}, NULL));
    putchar('!');
    fflush(stdout);
    return getchar();
}

static void test_a_killed_program_leaves_its_draft(void)
{
    g_autofree char *program = cw_platform_program_path();
    g_autoptr(GSubprocess) owner =
        g_subprocess_new(G_SUBPROCESS_FLAGS_STDIN_PIPE | G_SUBPROCESS_FLAGS_STDOUT_PIPE, NULL,
                         program, "--hold-a-draft", NULL);
    char said = 0;

    g_assert_cmpint(g_input_stream_read(g_subprocess_get_stdout_pipe(owner), &said, 1, NULL, NULL),
                    ==, 1);
    g_assert_cmpuint(count_abandoned(), ==, 0);
    g_subprocess_force_exit(owner);
    g_assert_true(g_subprocess_wait(owner, NULL, NULL));
    g_assert_cmpuint(count_abandoned(), ==, 1);
    g_assert_cmpuint(count_abandoned(), ==, 0);
}

int main(int argc, char **argv)
{
    if (g_strcmp0(argv[1], "--hold-a-draft") == 0)
        return hold_a_draft();

    /* G_TEST_OPTION_ISOLATE_DIRS would do this, but it leaks. */
    g_autofree char *home = g_dir_make_tmp("clockwise-test-XXXXXX", NULL);

    g_setenv("XDG_DATA_HOME", home, TRUE);
    g_setenv("XDG_STATE_HOME", home, TRUE);
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/storage/two-windows", test_two_windows_on_one_file);
    g_test_add_func("/storage/comments-alone", test_a_file_of_comments_alone);
    g_test_add_func("/storage/table", test_a_table_is_never_saved_over);
    g_test_add_func("/storage/version", test_the_version_is_the_oldest_that_holds_the_file);
    g_test_add_func("/storage/drafts", test_drafts);
    g_test_add_func("/storage/old-draft", test_a_draft_of_release_0ca558b);
    g_test_add_func("/storage/one-page-draft", test_a_draft_of_release_066ab24);
    g_test_add_func("/storage/order", test_pages_move_with_their_bytes);
    g_test_add_func("/storage/other-lines", test_other_lines_keep_their_bytes);
    g_test_add_func("/storage/same-file", test_save_as_onto_the_same_file);
    g_test_add_func("/storage/last-moment", test_a_change_at_the_last_moment);
    g_test_add_func("/storage/any-bytes", test_any_name_holds_any_bytes);
    g_test_add_func("/storage/killed", test_a_killed_program_leaves_its_draft);
    g_test_add_func("/storage/scratch", test_a_scratch_file_leaves_nothing);
    add_platform_tests();
    int status = g_test_run();

    remove_folder(home);
    return status;
}
