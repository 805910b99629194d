#include "cw-decode.h"

#include "cw-limits.h"
#include "cw-scanner.h"
#include <glib/gi18n.h>
#include <string.h>

gboolean cw_check_text_size(gsize length, GError **error)
{
    return length <= CW_MAX_FILE_MEGABYTES * CW_MEGABYTE ||
           cw_fail(error, CW_ERROR_LIMIT, _("The input is past the limit of %u MB"),
                   CW_MAX_FILE_MEGABYTES);
}

#define BYTES(literal) literal, sizeof(literal) - 1
#define LEGACY "WINDOWS-1252"

static gboolean holds(const char *bytes, gsize length, gsize at, const char *part, gsize size)
{
    return length >= at + size && memcmp(bytes + at, part, size) == 0;
}

/* A message for the kinds of file that people mistake for ours; NULL for any other. */
static const char *describe_foreign(const char *bytes, gsize length)
{
    static const char SHEET[] = N_("This is a spreadsheet; save it as CSV, or copy its cells");
    static const char DOCUMENT[] = N_("This is a word processor’s document; save it as plain text");
    static const char IMAGE[] =
        N_("This kind of image carries no position; a PNG, SVG or PDF exported by Clockwise does");
    static const char ARCHIVE[] = N_("This is a compressed archive; unpack it first");
    static const struct {
        const char *start;
        gsize start_size;
        const char *within;
        gsize within_size;
        const char *message;
    } KINDS[] = {
        {BYTES("PK\3\4"), BYTES("xl/w"), SHEET},
        {BYTES("PK\3\4"), BYTES("opendocument.spreadsheet"), SHEET},
        {BYTES("PK\3\4"), BYTES("word/"), DOCUMENT},
        {BYTES("PK\3\4"), BYTES("opendocument.text"), DOCUMENT},
        {BYTES("PK\3\4"), BYTES(""),
         N_("This is a ZIP archive or a spreadsheet; unpack it, or save it as CSV")},
        {BYTES("\xD0\xCF\x11\xE0"), BYTES("W\0o\0r\0d\0D\0"), DOCUMENT},
        {BYTES("\xD0\xCF\x11\xE0"), BYTES(""), SHEET},
        {BYTES("<?xml"), BYTES("office:spreadsheet"), SHEET},
        {BYTES("{\\rtf"), BYTES(""), DOCUMENT},
        {BYTES("\xFF\xD8\xFF"), BYTES(""),
         N_("This is a JPEG image, which carries no position; a PNG, SVG or PDF exported by "
            "Clockwise does")},
        {BYTES("GIF8"), BYTES(""), IMAGE},
        {BYTES("RIFF"), BYTES("WEBP"), IMAGE},
        {BYTES("II*\0"), BYTES(""), IMAGE},
        {BYTES("MM\0*"), BYTES(""), IMAGE},
        {BYTES("\x1F\x8B"), BYTES(""), ARCHIVE},
        {BYTES("\xFD"
               "7zXZ"),
         BYTES(""), ARCHIVE},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(KINDS); i++)
        for (gsize at = 0;
             at < length && holds(bytes, length, 0, KINDS[i].start, KINDS[i].start_size); at++)
            if (holds(bytes, length, at, KINDS[i].within, KINDS[i].within_size))
                return _(KINDS[i].message);
    return NULL;
}

/* In Windows-1252 an accented letter and the punctuation after it, as in "CAFÉ’S", can pass for one
 * character of UTF-8. */
static gboolean may_be_accident(const char *character)
{
    const char *end = g_utf8_next_char(character);

    for (const char *at = character + 1; at < end; at++)
        if (!strchr("\x85\x91\x92\x93\x94\x96\x97\x99\xA0\xAB\xAE\xBB", *at))
            return FALSE;
    return !strchr("\xC2\xC3\xE2", *character);
}

static gboolean is_legacy(const char *bytes, gsize length)
{
    const char *end = bytes + length;

    if (g_utf8_validate_len(bytes, length, NULL) || memchr(bytes, 0, length))
        return FALSE;
    for (const char *at = bytes; at < end; at++)
        if ((guchar)*at > 127 && g_utf8_get_char_validated(at, end - at) < 0x110000 &&
            !may_be_accident(at))
            return FALSE;
    return TRUE;
}

CwEncoding cw_encoding_detect(const char *bytes, gsize length)
{
    static const struct {
        const char *mark;
        CwEncoding encoding;
    } MARKS[] = {
        {.mark = "\xEF\xBB\xBF", .encoding = {.name = "UTF-8", .mark = 3, .unit = 1}},
        {.mark = "\xFF\xFE\0\0", .encoding = {.name = "UTF-32LE", .mark = 4, .unit = 4}},
        {.mark = "\0\0\xFE\xFF",
         .encoding = {.name = "UTF-32BE", .mark = 4, .unit = 4, .is_big_endian = TRUE}},
        {.mark = "\xFF\xFE", .encoding = {.name = "UTF-16LE", .mark = 2, .unit = 2}},
        {.mark = "\xFE\xFF",
         .encoding = {.name = "UTF-16BE", .mark = 2, .unit = 2, .is_big_endian = TRUE}},
    };
    gsize zeros[2] = {0, 0};

    for (gsize i = 0; i < G_N_ELEMENTS(MARKS); i++)
        if (holds(bytes, length, 0, MARKS[i].mark, MARKS[i].encoding.mark))
            return MARKS[i].encoding;
    /* The notation is mostly ASCII, so in UTF-16 most bytes of one parity are 0. */
    for (gsize i = length > 0 ? strnlen(bytes, length) : 0; i < length; i++)
        zeros[i % 2] += bytes[i] == 0;
    if (length % 2 == 0 && MAX(zeros[0], zeros[1]) > length / 4)
        return (CwEncoding){.name = zeros[1] > zeros[0] ? "UTF-16LE" : "UTF-16BE",
                            .mark = 0,
                            .unit = 2,
                            .is_big_endian = zeros[1] <= zeros[0]};
    return (CwEncoding){
        .name = length > 0 && is_legacy(bytes, length) ? LEGACY : "UTF-8", .mark = 0, .unit = 1};
}

/* The first character of a text in UTF-8 that is from U+0080 to U+009F, if the encoding is LEGACY;
 * otherwise NULL. That encoding has none of them, but Windows fills its five gaps with some. */
static const char *find_filler(const char *encoding, const char *text)
{
    for (const char *at = text; g_str_equal(encoding, LEGACY) && (at = strchr(at, '\xC2')); at++)
        if ((guchar)at[1] < 0xA0)
            return at;
    return NULL;
}

static gboolean convert(const char *encoding, const char *bytes, gsize length, GString *text)
{
    gsize read = 0;
    gsize written = 0;
    const char *end = NULL;
    g_autofree char *converted =
        g_convert(bytes, (gssize)length, "UTF-8", encoding, &read, &written, NULL);

    if (!converted) /* keep what came before the fault, to say where it is */
        converted = g_convert(bytes, (gssize)read, "UTF-8", encoding, NULL, &written, NULL);
    if (!converted)
        return FALSE;
    gboolean valid = g_utf8_validate_len(converted, written, &end);
    const char *filler = find_filler(encoding, converted);
    g_string_append_len(text, converted, (filler ? filler : end) - converted);
    return valid && !filler && read == length;
}

gboolean cw_encoding_decode(const CwEncoding *self, const char *bytes, gsize length, GString *text)
{
    const char *end = bytes + length;

    if (!g_str_equal(self->name, "UTF-8"))
        return convert(self->name, bytes, length, text);
    while (bytes < end) {
        const char *stray = NULL;
        gsize count = 1;

        g_utf8_validate_len(bytes, (gsize)(end - bytes), &stray);
        g_string_append_len(text, bytes, stray - bytes);
        if (stray == end)
            break;
        /* All up to the next character of UTF-8 is converted at once. */
        while (stray + count < end &&
               ((guchar)stray[count] < 128 ||
                g_utf8_get_char_validated(stray + count, end - stray - (gssize)count) >= 0x110000))
            count++;
        if (!convert(LEGACY, stray, count, text))
            return FALSE;
        bytes = stray + count;
    }
    return TRUE;
}

void cw_encoding_encode(const CwEncoding *self, const char *text, GByteArray *bytes)
{
    gsize length = 0;
    g_autofree char *encoded = find_filler(self->name, text)
                                   ? NULL
                                   : g_convert(text, -1, self->name, "UTF-8", NULL, &length, NULL);

    g_byte_array_append(bytes, (const guint8 *)(encoded ? encoded : text),
                        (guint)(encoded ? length : strlen(text)));
}

static void unify_line_ends(char *text)
{
    char *out = text;

    for (const char *in = text; *in; in++)
        if (*in != '\r')
            *out++ = *in;
        else if (in[1] != '\n')
            *out++ = '\n';
    *out = '\0';
}

char *cw_decode(const char *bytes, gsize length, GError **error)
{
    const char *foreign = describe_foreign(bytes, length);

    if (foreign)
        cw_fail(error, CW_ERROR_INPUT, "%s", foreign);
    if (foreign || !cw_check_text_size(length, error))
        return NULL;
    if (length == 0)
        return g_strdup("");

    CwEncoding encoding = cw_encoding_detect(bytes, length);
    g_autoptr(GString) text = g_string_sized_new(length);
    gboolean whole =
        cw_encoding_decode(&encoding, bytes + encoding.mark, length - encoding.mark, text);

    unify_line_ends(text->str);
    if (whole)
        return g_string_free(g_steal_pointer(&text), FALSE);
    CwScanner scanner = cw_scanner_new(text->str);
    cw_scanner_fail(&scanner, scanner.end, error, _("This is not text in the encoding %s"),
                    encoding.name);
    return NULL;
}
