/* A seeded story: we edit and save one position of a file, while others insert, delete, change and
 * move its lines. The test keeps the lines as its own list, in which it knows which one is ours. */
#include "cw-disk.h"
#include "cw-raw-lines.h"
#include "cw-storage.h"
#include "support.h"

static char *folder;

typedef struct {
    GRand *random;
    const char *encoding, *mark;
    GFile *file;
    GPtrArray *lines; /* after the header, each with its end; a stray byte is as it is */
    char *ours;       /* the one of those; NULL once others have touched it */
    guint made;
} Story;

static guint pick(const Story *self, guint count)
{
    return (guint)g_rand_int_range(self->random, 0, (gint32)count);
}

static char *invent_line(Story *self)
{
    static const char *const FORMS[] = {
        "%u/4 # José ↑", "# note %u", "  ( %u , 4 ) ", "B[typo %u", "nim: %u # caf\xE9", "", "RB",
    };
    const char *form = FORMS[pick(self, G_N_ELEMENTS(FORMS))];
    g_autofree char *text = g_strdup_printf(form, ++self->made);

    if (!g_str_equal(self->encoding, "UTF-8") && !g_utf8_validate(text, -1, NULL))
        *strchr(text, '#') = '\0';
    return g_strconcat(text, pick(self, 3) ? "\n" : "\r\n", NULL);
}

static GBytes *expected_bytes(const Story *self)
{
    g_autoptr(GString) text = g_string_new(self->mark);
    gsize length = 0;

    g_string_append(text, "# clockwise 1\n");
    for (guint i = 0; i < self->lines->len; i++)
        g_string_append(text, self->lines->pdata[i]);
    if (g_str_equal(self->encoding, "UTF-8"))
        return g_bytes_new(text->str, text->len);
    char *bytes = g_convert(text->str, -1, self->encoding, "UTF-8", NULL, &length, NULL);
    return g_bytes_new_take(bytes, length);
}

static void write_lines(const Story *self)
{
    g_autoptr(GBytes) bytes = expected_bytes(self);

    g_assert_true(g_file_set_contents(g_file_peek_path(self->file), g_bytes_get_data(bytes, NULL),
                                      (gssize)g_bytes_get_size(bytes), NULL));
}

static void assert_lines(const Story *self)
{
    g_autoptr(GBytes) expected = expected_bytes(self);
    g_autoptr(GBytes) actual = cw_disk_read(self->file, NULL);

    g_assert_true(g_bytes_equal(actual, expected));
}

static void let_others_edit(Story *self)
{
    for (guint edits = pick(self, 4); edits > 0; edits--) {
        guint kind = self->lines->len ? pick(self, 5) : 0;
        char *taken =
            kind < 2 ? NULL : g_ptr_array_steal_index(self->lines, pick(self, self->lines->len));

        if (kind != 4 && taken == self->ours)
            self->ours = NULL;
        if (kind != 4)
            g_free(taken);
        if (kind != 2)
            g_ptr_array_insert(self->lines, (gint)pick(self, self->lines->len + 1),
                               kind == 4 ? taken : invent_line(self));
    }
    write_lines(self);
}

/* After a conflict, our line is added. So are the comments that others removed along with it, and
 * an empty line before those. Takes these into the list, and returns the index for our line. */
static guint take_additions(Story *self, const CwStorage *storage, guint id)
{
    g_autoptr(GHashTable) ids = cw_records_index(storage->saved);
    g_autoptr(CwRawLines) lines = cw_raw_lines_new(storage->bytes);
    guint ours = g_array_index(storage->lines, guint, cw_records_find(ids, id) - 1);

    for (guint line = ours + self->lines->len + 2 - cw_raw_lines_count(lines); line < ours;
         line++) {
        g_autofree char *text = cw_raw_lines_text(lines, line);

        g_assert_true(!*text || g_str_has_prefix(text, "# note"));
        g_ptr_array_insert(self->lines, (gint)line - 2, g_strconcat(text, "\n", NULL));
    }
    return ours - 2;
}

/* Returns whether others had touched our line. */
static gboolean edit_and_save(Story *self, CwStorage *storage, guint id)
{
    g_autofree char *text = g_strdup_printf("(%u,7)(9,9)", 100 + ++self->made);
    g_autoptr(CwPosition) position = position_of(text);
    g_autoptr(GError) error = NULL;
    gboolean touched = self->ours == NULL;
    guint index = 0;
    g_autoptr(GPtrArray) records = cw_records_new();

    for (guint i = 0; i < storage->saved->len; i++) {
        const CwRecord *saved = storage->saved->pdata[i];

        g_ptr_array_add(records, saved->id == id
                                     ? cw_record_new((CwRecord){.position = position, .id = id})
                                     : cw_record_ref(saved));
    }
    if (!cw_storage_save(storage, records, NULL, CW_SAVE_OR_ASK, &error)) {
        g_assert_cmpuint(error->domain, ==, CW_STORAGE_ERROR);
        assert_lines(self);
        g_assert_true(cw_storage_save(storage, records, NULL, CW_SAVE_DROPPING, NULL));
    }
    if (touched) {
        g_assert_nonnull(error);
        index = take_additions(self, storage, id);
    } else {
        g_assert_false(g_error_matches(error, CW_STORAGE_ERROR, CW_STORAGE_ERROR_CONFLICT));
        g_assert_true(g_ptr_array_find(self->lines, self->ours, &index));
        g_ptr_array_remove_index(self->lines, index);
    }
    self->ours = g_strconcat(text, "\n", NULL);
    g_ptr_array_insert(self->lines, (gint)index, self->ours);
    assert_lines(self);
    return touched;
}

static void test_no_foreign_byte_is_lost(void)
{
    static const char *const ENCODINGS[][2] = {
        {"UTF-8", ""}, {"UTF-8", "\uFEFF"}, {"UTF-16LE", "\uFEFF"}, {"UTF-32BE", "\uFEFF"}};
    g_autoptr(GRand) random = g_rand_new_with_seed(17);
    g_autoptr(GFile) file = g_file_new_build_filename(folder, "shared.clockwise", NULL);
    guint conflicts = 0;

    for (guint i = 0; i < 40; i++) {
        g_autoptr(GPtrArray) lines = g_ptr_array_new_with_free_func(g_free);
        Story story = {random, ENCODINGS[i % 4][0], ENCODINGS[i % 4][1], file,
                       lines,  g_strdup("GGG\n")};

        g_ptr_array_add(lines, story.ours);
        write_lines(&story);
        g_autoptr(GBytes) bytes = cw_disk_read(file, NULL);
        g_autoptr(CwFile) contents = cw_disk_parse(bytes, NULL);
        g_autoptr(CwStorage) storage = cw_storage_new_for_file(file, contents);
        for (guint round = 0; round < 12; round++) {
            let_others_edit(&story);
            conflicts += edit_and_save(&story, storage, cw_file_record(contents, 0)->id) ? 1 : 0;
        }
    }
    g_assert_cmpuint(conflicts, >, 20);
    g_assert_cmpuint(conflicts, <, 240);
    g_file_delete(file, NULL, NULL);
}

/* Pages are shuffled, dropped and added, while others add a line. Each that is left must keep its
 * bytes and its comment, and all must come in the order that was asked for. */
static void test_any_order_is_saved(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(19);
    g_autoptr(GFile) file = g_file_new_build_filename(folder, "shared.clockwise", NULL);

    for (guint round = 0; round < 100; round++) {
        g_autoptr(GPtrArray) lines = g_ptr_array_new_with_free_func(g_free);
        Story story = {random, "UTF-8", "", file, lines};
        g_autoptr(GPtrArray) records = cw_records_new();

        for (guint i = 1; i <= 9; i++)
            g_ptr_array_add(lines, g_strdup_printf("\n# about %u\n  %u.0\r\n", i, i));
        write_lines(&story);
        g_autoptr(GBytes) bytes = expected_bytes(&story);
        g_autoptr(CwStorage) storage = cw_storage_new_for_bytes(file, bytes, NULL);

        for (guint i = 0; i < 9; i++)
            if (pick(&story, 5))
                g_ptr_array_insert(records, (gint)pick(&story, records->len + 1),
                                   pick(&story, 5) ? cw_record_ref(storage->saved->pdata[i])
                                                   : cw_file_read_record("G"));
        g_ptr_array_insert(lines, 0, g_strdup("RRR # theirs\n"));
        write_lines(&story);
        g_assert_true(cw_storage_save(storage, records, NULL, CW_SAVE_OR_ASK, NULL));
        g_autofree char *text =
            g_strndup(g_bytes_get_data(storage->bytes, NULL), g_bytes_get_size(storage->bytes));

        assert_file(g_file_peek_path(file), text);
        assert_contains(text, "# clockwise 1\nRRR # theirs\n");
        g_assert_cmpuint(storage->saved->len, ==, records->len + 1);
        for (guint i = 0; i < records->len; i++) {
            const CwRecord *record = records->pdata[i];
            guint edges = record->position->edges;
            g_autofree char *part = g_strdup_printf("# about %u\n  %u.0\r\n", edges, edges);

            g_assert_true(storage->saved->pdata[i + 1] == record);
            assert_contains(text, record->line > 1 ? part : "\nG\n");
        }
    }
    g_file_delete(file, NULL, NULL);
}

int main(int argc, char **argv)
{
    folder = make_quick_folder();
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/shared-file/no-byte-lost", test_no_foreign_byte_is_lost);
    g_test_add_func("/shared-file/any-order", test_any_order_is_saved);
    int status = g_test_run();

    remove_folder(folder);
    g_free(folder);
    return status;
}
