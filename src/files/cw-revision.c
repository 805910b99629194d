#include "cw-revision.h"

typedef struct {
    const CwRevision *earlier, *later;
    guint *moves;    /* by earlier line: the later one, also if it was rewritten; or 0 */
    guint *arrivals; /* by later line: its record, from 1, if no earlier line has moved there */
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

static void pair(Pairing *self, guint index, guint later_line)
{
    self->rewrites[index] = self->arrivals[later_line];
    self->moves[self->earlier->numbers[index]] = later_line;
    self->arrivals[later_line] = 0;
}

/* Of several with one key, the first that has gone is paired with the first that has come. */
static void pair_by_key(Pairing *self, KeyFunc write_key)
{
    g_autoptr(GHashTable) queues =
        g_hash_table_new_full(g_str_hash, g_str_equal, g_free, (GDestroyNotify)g_queue_free);

    for (guint i = 0; i < self->later->records->len; i++) {
        guint line = self->later->numbers[i];
        g_autofree char *key =
            self->arrivals[line] ? write_key(self->later->records->pdata[i]) : NULL;

        if (!key)
            continue;
        if (!g_hash_table_contains(queues, key))
            g_hash_table_insert(queues, g_strdup(key), g_queue_new());
        g_queue_push_tail(g_hash_table_lookup(queues, key), GUINT_TO_POINTER(line));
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
        guint line = self->earlier->numbers[i];
        guint above = self->moves[line - 1];

        if (!self->moves[line] && (above || line == 1) && self->moves[line + 1] == above + 2 &&
            self->arrivals[above + 1])
            pair(self, i, above + 1);
    }
}

guint *cw_revision_find_rewrites(const CwRevision *self, const CwRevision *earlier,
                                 const guint *moves)
{
    guint count = cw_raw_lines_count(earlier->lines);
    g_autofree guint *all_moves = g_new(guint, count + 2);
    g_autofree guint *arrivals = g_new0(guint, cw_raw_lines_count(self->lines) + 1);
    Pairing pairing = {.earlier = earlier,
                       .later = self,
                       .moves = all_moves,
                       .arrivals = arrivals,
                       .rewrites = g_new0(guint, earlier->records->len + 1)};

    memcpy(all_moves, moves, (count + 1) * sizeof *moves);
    /* The end of the file is a neighbour too. */
    all_moves[count + 1] = cw_raw_lines_count(self->lines) + 1;
    for (guint i = 0; i < self->records->len; i++)
        arrivals[self->numbers[i]] = i + 1;
    for (guint line = 1; line <= count; line++)
        arrivals[moves[line]] = 0;
    pair_by_key(&pairing, cw_record_write);
    pair_by_key(&pairing, write_title);
    pair_by_key(&pairing, write_without_title);
    pair_by_neighbours(&pairing);
    return pairing.rewrites;
}
