/* Finding the position in a figure. Editors and optimizers rewrite these files, so each reader
 * looks for what they keep, not for the bytes that we wrote. */
#include "cw-embed.h"

#include "cw-decode.h"
#include "cw-error.h"
#include "cw-limits.h"
#include <glib/gi18n.h>
#include <string.h>
#include <zlib.h>

#define TIKZ_START "\\begin{tikzpicture}"

typedef struct {
    const char *at, *end;
} Bytes;

static gboolean starts_with(Bytes bytes, const char *start)
{
    return bytes.end - bytes.at >= (gssize)strlen(start) &&
           memcmp(bytes.at, start, strlen(start)) == 0;
}

/* Moves past the next `part`. Unlike strstr(), the search goes on past a zero byte. */
static gboolean skip_past(Bytes *bytes, const char *part)
{
    for (; bytes->at < bytes->end; bytes->at++)
        if (*bytes->at == *part && starts_with(*bytes, part)) {
            bytes->at += strlen(part);
            return TRUE;
        }
    return FALSE;
}

/* Inflates at most *budget bytes, and subtracts them from *budget. */
static GString *inflate_text(Bytes bytes, gsize *budget)
{
    z_stream stream = {.next_in = (Bytef *)bytes.at, .avail_in = (uInt)(bytes.end - bytes.at)};
    GString *text = g_string_new(NULL);
    char buffer[4096];

    for (int status = inflateInit(&stream); status == Z_OK && *budget > 0;) {
        stream.next_out = (Bytef *)buffer;
        stream.avail_out = sizeof buffer;
        status = inflate(&stream, Z_NO_FLUSH);
        g_string_append_len(text, buffer, (gssize)(sizeof buffer - stream.avail_out));
        *budget -= MIN(*budget, sizeof buffer);
    }
    inflateEnd(&stream);
    return text;
}

static guint32 read_word(const char *bytes)
{
    guint32 word = 0;

    memcpy(&word, bytes, sizeof word);
    return GUINT32_FROM_BE(word);
}

static void skip_string(Bytes *bytes)
{
    const char *zero = memchr(bytes->at, 0, (gsize)(bytes->end - bytes->at));

    bytes->at = zero ? zero + 1 : bytes->end;
}

/* After its keyword, a zTXt chunk has a method; an iTXt has a flag, a method and two strings. */
static GString *read_text_chunk(Bytes chunk)
{
    gsize budget = (CW_MAX_FILE_MEGABYTES + 1) * CW_MEGABYTE;
    gboolean international = starts_with(chunk, "iTXt");
    gboolean compressed = starts_with(chunk, "zTXt");

    if (!international && !compressed && !starts_with(chunk, "tEXt"))
        return NULL;
    chunk.at += 4;
    if (chunk.end - chunk.at < (gssize)sizeof CW_PNG_KEYWORD + 2 ||
        memcmp(chunk.at, CW_PNG_KEYWORD, sizeof CW_PNG_KEYWORD) != 0)
        return NULL;
    chunk.at += sizeof CW_PNG_KEYWORD + (gsize)compressed;
    if (international) {
        compressed = *chunk.at != 0;
        chunk.at += 2;
        skip_string(&chunk);
        skip_string(&chunk);
    }
    return compressed ? inflate_text(chunk, &budget)
                      : g_string_new_len(chunk.at, chunk.end - chunk.at);
}

/* A chunk is its length, its type, its data and a checksum of the last two. */
static GString *extract_from_png(Bytes png)
{
    GString *text = NULL;

    for (png.at += strlen(CW_PNG_SIGNATURE);
         !text && png.end - png.at >= 12 && read_word(png.at) <= png.end - png.at - 12;
         png.at += 12 + (gsize)read_word(png.at)) {
        Bytes chunk = {.at = png.at + 4, .end = png.at + 8 + read_word(png.at)};

        if (crc32(0, (const Bytef *)chunk.at, (uInt)(chunk.end - chunk.at)) == read_word(chunk.end))
            text = read_text_chunk(chunk);
    }
    return text;
}

static void take_text(G_GNUC_UNUSED GMarkupParseContext *context, const char *text, gsize length,
                      gpointer found, G_GNUC_UNUSED GError **error)
{
    g_string_append_len(found, text, (gssize)length);
}

static void stop(G_GNUC_UNUSED GMarkupParseContext *context, G_GNUC_UNUSED const char *element,
                 G_GNUC_UNUSED gpointer found, GError **error)
{
    cw_fail(error, CW_ERROR_CANCELLED, "found"); /* the only way to stop */
}

/* Finds our element by its namespace, whatever prefix an editor has given that namespace. */
static GString *extract_from_svg(const char *svg)
{
    static const GMarkupParser PARSER = {.text = take_text, .end_element = stop};
    g_autoptr(GRegex) binding = g_regex_new(
        "xmlns(?::([^\\s=]+))?\\s*=\\s*[\"']" CW_SVG_NAMESPACE "[\"']", G_REGEX_RAW, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    g_autoptr(GError) ending = NULL;

    if (!g_regex_match(binding, svg, 0, &match))
        return NULL;
    g_autofree char *prefix = g_match_info_fetch(match, 1);
    g_autofree char *tag =
        prefix && *prefix ? g_strconcat("<", prefix, ":position", NULL) : g_strdup("<position");
    const char *start = strstr(svg, tag);
    g_autoptr(GString) text = g_string_new(NULL);
    g_autoptr(GMarkupParseContext) context =
        g_markup_parse_context_new(&PARSER, G_MARKUP_TREAT_CDATA_AS_TEXT, text, NULL);

    if (start)
        g_markup_parse_context_parse(context, start, -1, &ending);
    return ending && ending->domain == CW_ERROR ? g_steal_pointer(&text) : NULL;
}

/* Appends what follows each mark, up to one of `ends`. */
static void gather(Bytes bytes, const char *mark, const char *ends, GString *escaped)
{
    while (skip_past(&bytes, mark))
        for (; bytes.at < bytes.end && !strchr(ends, *bytes.at); bytes.at++)
            g_string_append_c(escaped, *bytes.at);
}

static GString *unescape(const GString *escaped)
{
    g_autofree char *text = escaped->len ? g_uri_unescape_string(escaped->str, NULL) : NULL;

    return text ? g_string_new(text) : NULL;
}

/* The keywords of a PDF are either in plain text or in a compressed stream of objects. */
static GString *extract_from_pdf(Bytes pdf)
{
    g_autoptr(GString) escaped = g_string_new(NULL);
    gsize budget = CW_MAX_FILE_MEGABYTES * CW_MEGABYTE;

    gather(pdf, "(" CW_EMBED_MARK, ")", escaped);
    while (escaped->len == 0 && skip_past(&pdf, "/ObjStm") && skip_past(&pdf, "stream") &&
           skip_past(&pdf, "\n")) {
        g_autoptr(GString) objects = inflate_text(pdf, &budget);

        gather((Bytes){.at = objects->str, .end = objects->str + objects->len}, "(" CW_EMBED_MARK,
               ")", escaped);
    }
    return unescape(escaped);
}

/* A tikzpicture without our comments may be from an older release, which put only the notation
 * above it, and cut a long notation short with dots. */
static GString *extract_from_tex(const char *tex)
{
    g_autoptr(GString) escaped = g_string_new(NULL);
    g_auto(GStrv) lines = g_strsplit(tex, "\n", 3);

    gather((Bytes){.at = tex, .end = tex + strlen(tex)}, "% " CW_EMBED_MARK, " \t\r\n", escaped);
    if (escaped->len > 0 || g_strv_length(lines) < 3 || !g_str_has_prefix(lines[0], "% ") ||
        !g_str_has_prefix(lines[1], "% ") || !strstr(lines[2], "\\definecolor{cw") ||
        strstr(lines[1], "..."))
        return unescape(escaped);
    return g_string_new(lines[1] + 2);
}

/* Decodes the bytes into a new string in UTF-8, up to the first that is not text. */
static char *decode(const char *bytes, gsize length)
{
    CwEncoding encoding = cw_encoding_detect(bytes, length);
    GString *text = g_string_new(NULL);

    if (length > 0)
        cw_encoding_decode(&encoding, bytes + encoding.mark, length - encoding.mark, text);
    return g_strchug(g_string_free(text, FALSE));
}

static gboolean is_svg(const char *text)
{
    return *text == '<' && (strstr(text, "<svg") || strstr(text, ":svg")) &&
           !strstr(text, "office:spreadsheet");
}

/* Whether the text has a tikzpicture outside a # comment. A file of positions can mention one only
 * in a comment. A sheet of words alone has none, but it has our mark. */
static gboolean is_tikz(const char *text)
{
    const char *start = strstr(text, TIKZ_START);

    if (g_str_has_prefix(text, "\\documentclass") && strstr(text, "% " CW_EMBED_MARK))
        return TRUE;
    while (start && start > text && !strchr("\r\n#", start[-1]))
        start--;
    return start && (start == text || start[-1] != '#');
}

gboolean cw_embed_is_figure(const char *bytes, gsize length)
{
    if (length == 0)
        return FALSE;
    Bytes all = {.at = bytes, .end = bytes + length};
    if (starts_with(all, CW_PNG_SIGNATURE) || starts_with(all, "%PDF-"))
        return TRUE;
    g_autofree char *text = decode(bytes, length);
    return is_svg(text) || is_tikz(text);
}

GString *cw_embed_extract(const char *bytes, gsize length, GError **error)
{
    Bytes all = {.at = bytes, .end = bytes + length};
    GString *found = NULL;

    if (starts_with(all, CW_PNG_SIGNATURE)) {
        found = extract_from_png(all);
    } else if (starts_with(all, "%PDF-")) {
        found = extract_from_pdf(all);
    } else {
        g_autofree char *text = decode(bytes, length);

        found = is_svg(text) ? extract_from_svg(text) : extract_from_tex(text);
    }
    if (!found)
        cw_fail(error, CW_ERROR_INPUT,
                _("This figure carries no position: only one exported by Clockwise does"));
    return found;
}
