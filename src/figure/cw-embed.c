#include "cw-embed.h"

#include "cw-error.h"
#include <glib/gi18n.h>
#include <string.h>
#include <zlib.h>

#define PNG_SIGNATURE "\x89PNG\r\n\x1A\n"
#define PNG_HEADER_END 33 /* the signature and the IHDR chunk */

/* The type, the keyword, no compression, no language and no translated keyword. */
static const char CHUNK_START[] = "iTXtClockwise\0\0\0\0";

#define SVG_ELEMENT "clockwise:position"

static void insert(GByteArray *bytes, gsize at, const GString *added)
{
    gsize rest = bytes->len - at;

    g_byte_array_set_size(bytes, (guint)(bytes->len + added->len));
    memmove(bytes->data + at + added->len, bytes->data + at, rest);
    memcpy(bytes->data + at, added->str, added->len);
}

static void append_word(GString *chunk, gsize value)
{
    guint32 word = GUINT32_TO_BE((guint32)value);

    g_string_append_len(chunk, (const char *)&word, sizeof word);
}

void cw_embed_in_png(GByteArray *png, const char *text)
{
    g_autoptr(GString) chunk = g_string_new(NULL);

    append_word(chunk, sizeof CHUNK_START - 4 + strlen(text));
    g_string_append_len(chunk, CHUNK_START, sizeof CHUNK_START);
    g_string_append(chunk, text);
    append_word(chunk, crc32(0, (const Bytef *)chunk->str + 4, (uInt)chunk->len - 4));
    insert(png, PNG_HEADER_END, chunk);
}

/* XML has no way at all to write most control characters. */
static void append_element(GString *svg, const char *name, const char *attributes, const char *text)
{
    g_autoptr(GString) legal = g_string_new(NULL);

    for (; *text; text = g_utf8_next_char(text)) {
        gunichar c = g_utf8_get_char(text);

        g_string_append_unichar(
            legal, (c < ' ' && c != '\n' && c != '\t') || c == 0xFFFE || c == 0xFFFF ? 0xFFFD : c);
    }
    g_autofree char *escaped = g_markup_escape_text(legal->str, -1);
    g_string_append_printf(svg, "<%s%s>%s</%s>", name, attributes, escaped, name);
}

void cw_embed_in_svg(GByteArray *svg, const char *text, const char *title, const char *description)
{
    const char *start = (const char *)svg->data;
    const char *root = g_strstr_len(start, svg->len, "<svg");
    g_autoptr(GString) added = g_string_new("\n");

    append_element(added, "title", "", title);
    append_element(added, "desc", "", description);
    g_string_append(added, "\n<metadata>");
    append_element(added, SVG_ELEMENT, " xmlns:clockwise=\"urn:x-clockwise:1\"", text);
    g_string_append(added, "</metadata>");
    insert(svg, (gsize)(strchr(root, '>') + 1 - start), added);
}

static gboolean is_png(const guint8 *bytes, gsize length)
{
    return length >= strlen(PNG_SIGNATURE) &&
           memcmp(bytes, PNG_SIGNATURE, strlen(PNG_SIGNATURE)) == 0;
}

gboolean cw_embed_is_image(const guint8 *bytes, gsize length)
{
    gsize at = length >= 3 && memcmp(bytes, "\xEF\xBB\xBF", 3) == 0 ? 3 : 0;

    while (at < length && g_ascii_isspace(bytes[at]))
        at++;
    return is_png(bytes, length) || (at < length && bytes[at] == '<' &&
                                     g_strstr_len((const char *)bytes, (gssize)length, "<svg"));
}

static guint32 read_word(const guint8 *bytes)
{
    return (guint32)bytes[0] << 24 | (guint32)bytes[1] << 16 | (guint32)bytes[2] << 8 | bytes[3];
}

static GString *extract_from_png(const guint8 *bytes, gsize length)
{
    /* A chunk is its length, its type, its data and a checksum of the last two. */
    for (gsize at = strlen(PNG_SIGNATURE);
         length - at >= 12 && read_word(bytes + at) <= length - at - 12;
         at += 12 + read_word(bytes + at)) {
        const guint8 *body = bytes + at + 4;
        guint32 size = read_word(bytes + at) + 4;

        if (size >= sizeof CHUNK_START && memcmp(body, CHUNK_START, sizeof CHUNK_START) == 0 &&
            crc32(0, body, size) == read_word(body + size))
            return g_string_new_len((const char *)body + sizeof CHUNK_START,
                                    (gssize)(size - sizeof CHUNK_START));
    }
    return NULL;
}

static void take_text(GMarkupParseContext *context, const char *text, gsize length, gpointer data,
                      GError **error)
{
    if (g_strcmp0(g_markup_parse_context_get_element(context), SVG_ELEMENT) == 0) {
        *(GString **)data = g_string_new_len(text, (gssize)length);
        g_set_error_literal(error, CW_ERROR, CW_ERROR_CANCELLED,
                            "found"); /* the only way to stop */
    }
}

static GString *extract_from_svg(const guint8 *bytes, gsize length)
{
    static const GMarkupParser PARSER = {.text = take_text};
    GString *text = NULL;
    g_autoptr(GMarkupParseContext) context = g_markup_parse_context_new(&PARSER, 0, &text, NULL);
    const char *start = g_strstr_len((const char *)bytes, (gssize)length, "<" SVG_ELEMENT);

    if (start)
        g_markup_parse_context_parse(context, start, (const char *)bytes + length - start, NULL);
    return text;
}

GString *cw_embed_extract(const guint8 *bytes, gsize length, GError **error)
{
    GString *text =
        is_png(bytes, length) ? extract_from_png(bytes, length) : extract_from_svg(bytes, length);

    if (!text)
        g_set_error_literal(
            error, CW_ERROR, CW_ERROR_INPUT,
            _("This image carries no position: only one exported by Clockwise does"));
    return text;
}
