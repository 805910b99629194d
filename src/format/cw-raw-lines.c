#include "cw-raw-lines.h"

#include "cw-decode.h"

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
    return g_string_free(text, FALSE);
}

static void copy(const CwRawLines *self, gsize start, gsize end, GByteArray *bytes)
{
    if (start < end)
        g_byte_array_append(bytes, (const guint8 *)self->data + start, (guint)(end - start));
}

static void put_ascii(const CwRawLines *self, const char *text, GByteArray *bytes)
{
    for (; *text; text++) {
        guint8 unit[4] = {0};

        unit[self->encoding.is_big_endian ? self->encoding.unit - 1 : 0] = (guint8)*text;
        g_byte_array_append(bytes, unit, (guint)self->encoding.unit);
    }
}

/* The end that a line has, or the usual one for a new line; "" if it has none. */
static const char *end_of(const CwRawLines *self, guint number)
{
    if (number == 0)
        return self->line_end;

    gsize at = line_at(self, number).end;

    if (ascii_at(self, at) == '\r')
        return ascii_at(self, at + self->encoding.unit) == '\n' ? "\r\n" : "\r";
    return ascii_at(self, at) == '\n' ? "\n" : "";
}

GBytes *cw_raw_lines_write(const CwRawLines *self, const GArray *changes)
{
    GByteArray *bytes = g_byte_array_new();
    const char *end = "";

    copy(self, 0, self->encoding.mark, bytes);
    for (guint i = 0; i < changes->len; i++) {
        CwRawLineChange change = g_array_index(changes, CwRawLineChange, i);
        gboolean follows_return = g_str_equal(end, "\r");
        guint start = bytes->len;

        if (change.text)
            cw_encoding_encode(&self->encoding, change.text, bytes);
        else
            copy(self, line_at(self, change.number).start, line_at(self, change.number).end, bytes);
        end = end_of(self, change.number);
        /* A last line that had no line end stays so while it is untouched. */
        if (!*end && (change.text || i + 1 < changes->len))
            end = self->line_end;
        /* Those two would be read as one line end. */
        if (follows_return && bytes->len == start && *end == '\n')
            end = "\r";
        put_ascii(self, end, bytes);
    }
    return g_byte_array_free_to_bytes(bytes);
}
