#include "cw-lines.h"

#include "cw-decode.h"

/* How many lines above and below tell equal lines apart. */
#define CONTEXT 8

typedef struct {
    guint32 start, end; /* without the line end */
} Line;

struct CwLines {
    GBytes *bytes;
    const char *data;
    gsize length;
    CwEncoding encoding;
    GArray *lines;
    const char *line_end; /* the first line end in the file, which new lines get too */
};

/* The code unit at a byte offset if it fits in one byte, and otherwise 0. */
static char ascii_at(const CwLines *self, gsize at)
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

CwLines *cw_lines_new(GBytes *bytes)
{
    g_return_val_if_fail(bytes != NULL, NULL);

    CwLines *self = g_new0(CwLines, 1);

    self->bytes = g_bytes_ref(bytes);
    self->data = g_bytes_get_data(bytes, &self->length);
    self->encoding = cw_encoding_detect(self->data, self->length);
    self->lines = g_array_new(FALSE, FALSE, sizeof(Line));

    gsize start = self->encoding.mark;
    for (gsize at = start; at < self->length; at += self->encoding.unit) {
        char c = ascii_at(self, at);

        if (c != '\n' && c != '\r')
            continue;
        gboolean is_pair = c == '\r' && ascii_at(self, at + self->encoding.unit) == '\n';
        if (!self->line_end)
            self->line_end = c == '\n' ? "\n" : (const char *[]){"\r", "\r\n"}[is_pair];
        g_array_append_vals(self->lines, &((Line){(guint32)start, (guint32)at}), 1);
        at += is_pair ? self->encoding.unit : 0;
        start = at + self->encoding.unit;
    }
    if (start < self->length)
        g_array_append_vals(self->lines, &((Line){(guint32)start, (guint32)self->length}), 1);
    self->line_end = self->line_end ? self->line_end : "\n";
    return self;
}

void cw_lines_free(CwLines *self)
{
    g_bytes_unref(self->bytes);
    g_array_unref(self->lines);
    g_free(self);
}

guint cw_lines_count(const CwLines *self)
{
    g_return_val_if_fail(self != NULL, 0);

    return self->lines->len;
}

gboolean cw_lines_are_text(const CwLines *self)
{
    g_return_val_if_fail(self != NULL, FALSE);

    return self->encoding.unit > 1 ? self->length % self->encoding.unit == 0
                                   : self->length == 0 || !memchr(self->data, 0, self->length);
}

static Line line_at(const CwLines *self, guint number)
{
    return g_array_index(self->lines, Line, number - 1);
}

char *cw_lines_text(const CwLines *self, guint number)
{
    g_return_val_if_fail(self != NULL, NULL);

    GString *text = g_string_new(NULL);
    Line line = line_at(self, number);

    if (!cw_encoding_decode(&self->encoding, self->data + line.start, line.end - line.start, text))
        g_string_append(text, "\uFFFD");
    return g_strstrip(g_string_free(text, FALSE));
}

/* The hash of each line in a new array, so that a search decodes each line once. The array has 0
 * before the first line and after the last. */
static guint *hash_lines(const CwLines *self)
{
    guint *hashes = g_new0(guint, self->lines->len + 2);

    for (guint number = 1; number <= self->lines->len; number++) {
        g_autofree char *text = cw_lines_text(self, number);

        hashes[number] = g_str_hash(text) | 1;
    }
    return hashes;
}

static GArray *find_all(const CwLines *self, const guint *hashes, const char *wanted)
{
    GArray *numbers = g_array_new(FALSE, FALSE, sizeof(guint));
    guint hash = g_str_hash(wanted) | 1;

    for (guint number = 1; number <= self->lines->len; number++) {
        g_autofree char *text = hashes[number] == hash ? cw_lines_text(self, number) : NULL;

        if (text && g_str_equal(text, wanted))
            g_array_append_val(numbers, number);
    }
    return numbers;
}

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

guint cw_lines_follow(const CwLines *self, const CwLines *earlier, guint number)
{
    g_return_val_if_fail(self != NULL, 0);

    if (g_bytes_equal(self->bytes, earlier->bytes))
        return number;

    g_autofree char *text = cw_lines_text(earlier, number);
    g_autofree guint *now = hash_lines(self);
    g_autofree guint *then = hash_lines(earlier);
    g_autoptr(GArray) found = find_all(self, now, text);
    g_autoptr(GArray) before = find_all(earlier, then, text);
    guint rank = 0;

    /* If one of several equal lines has gone, there is no telling which. */
    if (found->len < before->len)
        return 0;
    while (g_array_index(before, guint, rank) != number)
        rank++;
    guint best = g_array_index(found, guint, rank);
    for (guint i = 0; i < found->len && found->len > before->len; i++) {
        guint other = g_array_index(found, guint, i);

        if (count_alike(now + other, then + number) > count_alike(now + best, then + number))
            best = other;
    }
    return best;
}

static void copy(const CwLines *self, gsize start, gsize end, GByteArray *bytes)
{
    if (start < end)
        g_byte_array_append(bytes, (const guint8 *)self->data + start, (guint)(end - start));
}

GBytes *cw_lines_write(const CwLines *self, const char *heading, guint number, const char *text)
{
    g_return_val_if_fail(self != NULL, NULL);

    GByteArray *bytes = g_byte_array_new();
    guint count = self->lines->len;
    gboolean adds = text && number > count;
    Line old = text && !adds ? line_at(self, number)
                             : (Line){(guint32)self->length, (guint32)self->length};

    copy(self, 0, self->encoding.mark, bytes);
    if (heading) {
        cw_encoding_encode(&self->encoding, heading, bytes);
        cw_encoding_encode(&self->encoding, self->line_end, bytes);
    }
    copy(self, self->encoding.mark, old.start, bytes);
    if (adds && count > 0 && line_at(self, count).end == self->length)
        cw_encoding_encode(&self->encoding, self->line_end, bytes);
    if (text)
        cw_encoding_encode(&self->encoding, text, bytes);
    if (text && old.end == self->length)
        cw_encoding_encode(&self->encoding, self->line_end, bytes);
    copy(self, old.end, self->length, bytes);
    return g_byte_array_free_to_bytes(bytes);
}
