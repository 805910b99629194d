/* Finding the runs and the pages of one revision in a later one. */
#include "cw-revision.h"

#include "cw-file.h"

/* How many runs above and below tell equal runs apart. */
#define CONTEXT 8
/* How many of the new runs that equal an old one are compared with it. */
#define MAX_CANDIDATES 64U

/* A new string that two runs share if they count as the same. */
static char *write_run(const CwRevision *self, guint number)
{
    CwLineRun run = self->runs[number];
    g_autofree char *first = g_strstrip(cw_raw_lines_text(self->lines, run.first));

    if (!run.record)
        return g_steal_pointer(&first);

    g_autofree char *respelt = cw_file_respell_line(first, self->spelling, CW_FILE_VERSION);
    GString *text = g_string_new(respelt);

    cw_body_write(run.record->body, text);
    return g_string_free(text, FALSE);
}

/* The runs of one version of a file, by their text. */
typedef struct {
    guint *hashes;       /* of each run, with 0 before the first and after the last */
    GHashTable *numbers; /* a text → an array of the numbers of the runs that have it */
} Index;

static Index index_runs(const CwRevision *self)
{
    Index index = {.hashes = g_new0(guint, self->count + 2),
                   .numbers = g_hash_table_new_full(g_str_hash, g_str_equal, g_free,
                                                    (GDestroyNotify)g_array_unref)};

    for (guint number = 1; number <= self->count; number++) {
        g_autofree char *text = write_run(self, number);
        GArray *equals = g_hash_table_lookup(index.numbers, text);

        index.hashes[number] = g_str_hash(text) | 1;
        if (!equals) {
            equals = g_array_new(FALSE, FALSE, sizeof(guint));
            g_hash_table_insert(index.numbers, g_steal_pointer(&text), equals);
        }
        g_array_append_val(equals, number);
    }
    return index;
}

static void clear_index(Index *self)
{
    g_free(self->hashes);
    g_hash_table_unref(self->numbers);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Index, clear_index)

/* How many hashes on either side of `a` equal those at the same distance from `b`. */
static guint count_alike(const guint *a, const guint *b)
{
    guint count = 0;

    for (int side = -1; side <= 1; side += 2)
        for (gssize i = side; ABS(i) <= CONTEXT && a[i] == b[i]; i += side) {
            count++;
            if (a[i] == 0)
                break;
        }
    return count;
}

/* Matches the runs that had one text with the runs that have it now, which are no fewer. */
static void follow_equals(const Index *then, const GArray *before, const Index *now,
                          const GArray *after, guint *places)
{
    for (guint rank = 0, next = 0; rank < before->len; rank++) {
        guint number = g_array_index(before, guint, rank);
        guint last = MIN(rank + after->len - before->len, next + MAX_CANDIDATES);
        guint best = next;

        for (guint i = next + 1; i <= last; i++)
            if (count_alike(now->hashes + g_array_index(after, guint, i), then->hashes + number) >
                count_alike(now->hashes + g_array_index(after, guint, best), then->hashes + number))
                best = i;
        places[number] = g_array_index(after, guint, best);
        next = best + 1;
    }
}

guint *cw_revision_follow(const CwRevision *self, const CwRevision *earlier)
{
    guint *places = g_new0(guint, earlier->count + 1);
    GHashTableIter texts;
    gpointer text = NULL;
    gpointer before = NULL;

    if (g_bytes_equal(self->bytes, earlier->bytes)) {
        for (guint number = 1; number <= earlier->count; number++)
            places[number] = number;
        return places;
    }

    g_auto(Index) now = index_runs(self);
    g_auto(Index) then = index_runs(earlier);

    g_hash_table_iter_init(&texts, then.numbers);
    while (g_hash_table_iter_next(&texts, &text, &before)) {
        const GArray *after = g_hash_table_lookup(now.numbers, text);

        /* If one of several equal runs has gone, there is no telling which. */
        if (after && after->len >= ((GArray *)before)->len)
            follow_equals(&then, before, &now, after, places);
    }
    return places;
}

typedef struct {
    const CwRevision *earlier, *later;
    guint *moves;    /* by earlier run: the later one, also if it was rewritten; or 0 */
    guint *arrivals; /* by later run: its record, from 1, if no earlier run has moved there */
    guint *rewrites;
} Pairing;

/* A new string that two versions of a page may share, or NULL. */
typedef char *(*KeyFunc)(const CwRecord *record);

static char *write_title(const CwRecord *record)
{
    return g_strdup(record->title);
}

static char *write_without_title(const CwRecord *record)
{
    g_autoptr(CwRecord) untitled = cw_record_with_title(record, NULL);

    return cw_record_write(untitled);
}

static char *write_picture(const CwRecord *record)
{
    g_autoptr(CwRecord) bare = cw_record_with_body(record, NULL);

    return record->kind == CW_RECORD_WORDS ? NULL : write_without_title(bare);
}

static char *write_body(const CwRecord *record)
{
    GString *text = g_string_new(NULL);

    cw_body_write(record->body, text);
    return g_string_free(text, text->len == 0);
}

static void pair(Pairing *self, guint index, guint later_run)
{
    self->rewrites[index] = self->arrivals[later_run];
    self->moves[self->earlier->numbers[index]] = later_run;
    self->arrivals[later_run] = 0;
}

/* Of several with one key, the first that has gone is paired with the first that has come. */
static void pair_by_key(Pairing *self, KeyFunc write_key)
{
    g_autoptr(GHashTable) queues =
        g_hash_table_new_full(g_str_hash, g_str_equal, g_free, (GDestroyNotify)g_queue_free);

    for (guint i = 0; i < self->later->records->len; i++) {
        guint run = self->later->numbers[i];
        g_autofree char *key =
            self->arrivals[run] ? write_key(self->later->records->pdata[i]) : NULL;

        if (!key)
            continue;
        if (!g_hash_table_contains(queues, key))
            g_hash_table_insert(queues, g_strdup(key), g_queue_new());
        g_queue_push_tail(g_hash_table_lookup(queues, key), GUINT_TO_POINTER(run));
    }
    for (guint i = 0; i < self->earlier->records->len; i++) {
        g_autofree char *key = self->moves[self->earlier->numbers[i]]
                                   ? NULL
                                   : write_key(self->earlier->records->pdata[i]);
        GQueue *queue = key ? g_hash_table_lookup(queues, key) : NULL;

        if (queue && !g_queue_is_empty(queue))
            pair(self, i, GPOINTER_TO_UINT(g_queue_pop_head(queue)));
    }
}

static void pair_by_neighbours(Pairing *self)
{
    for (guint i = 0; i < self->earlier->records->len; i++) {
        guint run = self->earlier->numbers[i];
        guint above = self->moves[run - 1];

        if (!self->moves[run] && (above || run == 1) && self->moves[run + 1] == above + 2 &&
            self->arrivals[above + 1])
            pair(self, i, above + 1);
    }
}

guint *cw_revision_find_rewrites(const CwRevision *self, const CwRevision *earlier,
                                 const guint *moves)
{
    guint count = earlier->count;
    g_autofree guint *all_moves = g_new(guint, count + 2);
    g_autofree guint *arrivals = g_new0(guint, self->count + 1);
    Pairing pairing = {.earlier = earlier,
                       .later = self,
                       .moves = all_moves,
                       .arrivals = arrivals,
                       .rewrites = g_new0(guint, earlier->records->len + 1)};

    memcpy(all_moves, moves, (count + 1) * sizeof *moves);
    /* The end of the file is a neighbour too. */
    all_moves[count + 1] = self->count + 1;
    for (guint i = 0; i < self->records->len; i++)
        arrivals[self->numbers[i]] = i + 1;
    for (guint run = 1; run <= count; run++)
        arrivals[moves[run]] = 0;
    pair_by_key(&pairing, cw_record_write);
    pair_by_key(&pairing, write_title);
    pair_by_key(&pairing, write_without_title);
    pair_by_key(&pairing, write_picture);
    pair_by_key(&pairing, write_body);
    pair_by_neighbours(&pairing);
    return pairing.rewrites;
}
