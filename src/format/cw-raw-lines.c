#include "cw-raw-lines.h"

#include "cw-decode.h"

/* How many lines above and below tell equal lines apart. */
#define CONTEXT 8
/* How many of the new lines that equal an old one are compared with it. */
#define MAX_CANDIDATES 64U

typedef struct {
    guint32 start, end; /* without the line end */
} RawLine;

struct CwRawLines {
    GBytes *bytes;
    const char *data;
    gsize length;
    CwEncoding encoding;
    GArray *lines;
    const char *line_end; /* the first line end in the file, which new lines get too */
};

/* The code unit at a byte offset if it fits in one byte, and otherwise 0. */
static char ascii_at(const CwRawLines *self, gsize at)
{
    gsize unit = self->encoding.unit;
    gsize low = self->encoding.is_big_endian ? unit - 1 : 0;

    if (at + unit > self->length)
        return 0;
    for (gsize i = 0; i < unit; i++)
        if (i != low && self->data[at + i] != 0)
            return 0;
    return self->data[at + low];
}

CwRawLines *cw_raw_lines_new(GBytes *bytes)
{
    g_return_val_if_fail(bytes != NULL, NULL);

    CwRawLines *self = g_new0(CwRawLines, 1);

    self->bytes = g_bytes_ref(bytes);
    self->data = g_bytes_get_data(bytes, &self->length);
    self->encoding = cw_encoding_detect(self->data, self->length);
    self->lines = g_array_new(FALSE, FALSE, sizeof(RawLine));

    gsize start = self->encoding.mark;
    for (gsize at = start; at < self->length; at += self->encoding.unit) {
        char c = ascii_at(self, at);

        if (c != '\n' && c != '\r')
            continue;
        gboolean is_pair = c == '\r' && ascii_at(self, at + self->encoding.unit) == '\n';
        if (!self->line_end)
            self->line_end = c == '\n' ? "\n" : (const char *[]){"\r", "\r\n"}[is_pair];
        g_array_append_vals(self->lines, &((RawLine){.start = (guint32)start, .end = (guint32)at}),
                            1);
        at += is_pair ? self->encoding.unit : 0;
        start = at + self->encoding.unit;
    }
    if (start < self->length)
        g_array_append_vals(self->lines,
                            &((RawLine){.start = (guint32)start, .end = (guint32)self->length}), 1);
    self->line_end = self->line_end ? self->line_end : "\n";
    return self;
}

void cw_raw_lines_free(CwRawLines *self)
{
    g_bytes_unref(self->bytes);
    g_array_unref(self->lines);
    g_free(self);
}

guint cw_raw_lines_count(const CwRawLines *self)
{
    g_return_val_if_fail(self != NULL, 0);

    return self->lines->len;
}

gboolean cw_raw_lines_are_text(const CwRawLines *self)
{
    g_return_val_if_fail(self != NULL, FALSE);

    return self->encoding.unit > 1 ? self->length % self->encoding.unit == 0
                                   : self->length == 0 || !memchr(self->data, 0, self->length);
}

static RawLine line_at(const CwRawLines *self, guint number)
{
    return g_array_index(self->lines, RawLine, number - 1);
}

char *cw_raw_lines_text(const CwRawLines *self, guint number)
{
    g_return_val_if_fail(self != NULL, NULL);

    GString *text = g_string_new(NULL);
    RawLine line = line_at(self, number);

    if (!cw_encoding_decode(&self->encoding, self->data + line.start, line.end - line.start, text))
        g_string_append(text, "\uFFFD");
    return g_strstrip(g_string_free(text, FALSE));
}

/* The lines of one version of a file, by their text. */
typedef struct {
    guint *hashes;       /* of each line, with 0 before the first and after the last */
    GHashTable *numbers; /* a text → an array of the numbers of the lines that have it */
} Index;

static Index index_lines(const CwRawLines *self)
{
    Index index = {.hashes = g_new0(guint, self->lines->len + 2),
                   .numbers = g_hash_table_new_full(g_str_hash, g_str_equal, g_free,
                                                    (GDestroyNotify)g_array_unref)};

    for (guint number = 1; number <= self->lines->len; number++) {
        g_autofree char *text = cw_raw_lines_text(self, number);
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

/* Matches the lines that had one text with the lines that have it now, which are no fewer. */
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

guint *cw_raw_lines_follow(const CwRawLines *self, const CwRawLines *earlier)
{
    guint *places = g_new0(guint, earlier->lines->len + 1);
    GHashTableIter texts;
    gpointer text = NULL;
    gpointer before = NULL;

    if (g_bytes_equal(self->bytes, earlier->bytes)) {
        for (guint number = 1; number <= earlier->lines->len; number++)
            places[number] = number;
        return places;
    }

    g_auto(Index) now = index_lines(self);
    g_auto(Index) then = index_lines(earlier);

    g_hash_table_iter_init(&texts, then.numbers);
    while (g_hash_table_iter_next(&texts, &text, &before)) {
        const GArray *after = g_hash_table_lookup(now.numbers, text);

        /* If one of several equal lines has gone, there is no telling which. */
        if (after && after->len >= ((GArray *)before)->len)
            follow_equals(&then, before, &now, after, places);
    }
    return places;
}

static void copy(const CwRawLines *self, gsize start, gsize end, GByteArray *bytes)
{
    if (start < end)
        g_byte_array_append(bytes, (const guint8 *)self->data + start, (guint)(end - start));
}

GBytes *cw_raw_lines_write(const CwRawLines *self, const GArray *changes)
{
    GByteArray *bytes = g_byte_array_new();

    copy(self, 0, self->encoding.mark, bytes);
    for (guint i = 0; i < changes->len; i++) {
        CwRawLineChange change = g_array_index(changes, CwRawLineChange, i);
        RawLine old = change.number ? line_at(self, change.number)
                                    : (RawLine){.start = 0, .end = (guint32)self->length};
        gsize next = change.number && change.number < self->lines->len
                         ? line_at(self, change.number + 1).start
                         : self->length;

        if (change.text)
            cw_encoding_encode(&self->encoding, change.text, bytes);
        else
            copy(self, old.start, old.end, bytes);
        copy(self, old.end, next, bytes);
        /* A last line that had no line end stays so while it is untouched. */
        if (old.end == next && (change.text || i + 1 < changes->len))
            cw_encoding_encode(&self->encoding, self->line_end, bytes);
    }
    return g_byte_array_free_to_bytes(bytes);
}
