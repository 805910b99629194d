#include "cw-decode.h"

#include "cw-limits.h"
#include "cw-scanner.h"
#include <glib/gi18n.h>
#include <string.h>

gboolean cw_check_text_size(gsize length, GError **error)
{
    if (length <= CW_MAX_FILE_MEGABYTES * CW_MEGABYTE)
        return TRUE;
    g_set_error(error, CW_ERROR, CW_ERROR_LIMIT, _("The input is past the limit of %u MB"),
                CW_MAX_FILE_MEGABYTES);
    return FALSE;
}

/* `mark` gets the length of the byte-order mark. */
static const char *detect_encoding(const char *bytes, gsize length, gsize *mark)
{
    static const struct {
        const char *bytes;
        gsize length;
        const char *encoding;
    } MARKS[] = {
        {"\xEF\xBB\xBF", 3, "UTF-8"},    {"\xFF\xFE\0\0", 4, "UTF-32LE"},
        {"\0\0\xFE\xFF", 4, "UTF-32BE"}, {"\xFF\xFE", 2, "UTF-16LE"},
        {"\xFE\xFF", 2, "UTF-16BE"},
    };
    gsize zeros[2] = {0, 0};

    for (gsize i = 0; i < G_N_ELEMENTS(MARKS); i++)
        if (length >= MARKS[i].length && memcmp(bytes, MARKS[i].bytes, MARKS[i].length) == 0) {
            *mark = MARKS[i].length;
            return MARKS[i].encoding;
        }
    /* The notation is mostly ASCII, so in UTF-16 most bytes of one parity are 0. */
    for (gsize i = 0; i < length; i++)
        zeros[i % 2] += bytes[i] == 0;
    if (length % 2 == 0 && MAX(zeros[0], zeros[1]) > length / 4)
        return zeros[1] > zeros[0] ? "UTF-16LE" : "UTF-16BE";
    return zeros[0] + zeros[1] > 0 || g_utf8_validate_len(bytes, length, NULL) ? "UTF-8"
                                                                               : "WINDOWS-1252";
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
    gsize mark = 0;
    gsize read = 0;
    gsize written = 0;

    if (!cw_check_text_size(length, error))
        return NULL;
    if (length == 0)
        return g_strdup("");
    const char *encoding = detect_encoding(bytes, length, &mark);
    gsize size = length - mark;
    g_autofree char *text =
        g_convert(bytes + mark, (gssize)size, "UTF-8", encoding, &read, &written, NULL);
    if (!text) /* keep what came before the fault, to say where it is */
        text = g_convert(bytes + mark, (gssize)read, "UTF-8", encoding, NULL, &written, NULL);
    if (!text) {
        g_set_error(error, CW_ERROR, CW_ERROR_INPUT, _("This is not text in the encoding %s"),
                    encoding);
        return NULL;
    }

    const char *fault = NULL;
    gboolean whole = g_utf8_validate_len(text, written, &fault) && read == size;
    text[fault - text] = '\0';
    unify_line_ends(text);
    if (whole)
        return g_steal_pointer(&text);
    CwScanner scanner = cw_scanner_new(text);
    cw_scanner_fail(&scanner, scanner.end, error, _("This is not text in the encoding %s"),
                    encoding);
    return NULL;
}
