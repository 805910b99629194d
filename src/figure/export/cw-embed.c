#include "cw-embed.h"

#include <string.h>
#include <zlib.h>

#define PNG_HEADER_END 33 /* the signature and the IHDR chunk */

/* The start of our iTXt chunk: its type and keyword, then zeros for no compression, no language
 * and no translated keyword. */
static const char CHUNK_START[] = "iTXt" CW_PNG_KEYWORD "\0\0\0\0";

#define COMMENT_WIDTH 80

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

/* Inserts a chunk after the header of a PNG. `body` is the type and the data of the chunk. */
static void insert_chunk(GByteArray *png, const GString *body)
{
    g_autoptr(GString) chunk = g_string_new(NULL);

    append_word(chunk, body->len - 4);
    g_string_append_len(chunk, body->str, (gssize)body->len);
    append_word(chunk, crc32(0, (const Bytef *)body->str, (uInt)body->len));
    insert(png, PNG_HEADER_END, chunk);
}

void cw_embed_in_png(GByteArray *png, const char *text, double pixels_per_inch)
{
    g_autoptr(GString) body = g_string_new_len(CHUNK_START, sizeof CHUNK_START);

    insert_chunk(png, g_string_append(body, text));
    g_string_assign(body, "pHYs");
    for (guint axis = 0; axis < 2; axis++)
        append_word(body, (gsize)(pixels_per_inch / 0.0254) + 1);
    insert_chunk(png, g_string_append_c(body, 1)); /* the unit is the metre */
}

/* Appends an element. XML cannot hold most control characters, so they become U+FFFD. */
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
    append_element(added, "clockwise:position", " xmlns:clockwise=\"" CW_SVG_NAMESPACE "\"", text);
    g_string_append(added, "</metadata>");
    insert(svg, (gsize)(strchr(root, '>') + 1 - start), added);
}

char *cw_embed_as_keywords(const char *text)
{
    g_autofree char *escaped = g_uri_escape_string(text, "[],+", FALSE);

    return g_strconcat(CW_EMBED_MARK, escaped, NULL);
}

char *cw_embed_as_comments(const char *text)
{
    g_autofree char *escaped = g_uri_escape_string(text, "()[],+", FALSE);
    GString *comments = g_string_new(NULL);

    for (gsize at = 0, length = strlen(escaped); at < length; at += COMMENT_WIDTH)
        g_string_append_printf(comments, "  %% " CW_EMBED_MARK "%.*s\n", COMMENT_WIDTH,
                               escaped + at);
    return g_string_free(comments, FALSE);
}
