#include "cw-disk.h"

#include "cw-embed.h"
#include "cw-limits.h"
#include "cw-platform.h"

GBytes *cw_disk_read_stream(GInputStream *stream, GError **error)
{
    gsize limit = CW_MAX_FILE_MEGABYTES * CW_MEGABYTE + 1;
    g_autoptr(GByteArray) bytes = g_byte_array_new();

    for (gsize length = 0; length < limit;) {
        gsize count = 0;

        g_byte_array_set_size(bytes, (guint)MIN(4 * length + 4096, limit));
        if (!g_input_stream_read_all(stream, bytes->data + length, bytes->len - length, &count,
                                     NULL, error))
            return NULL;
        length += count;
        if (length < bytes->len)
            return g_bytes_new(bytes->data, length);
    }
    return g_byte_array_free_to_bytes(g_steal_pointer(&bytes));
}

GBytes *cw_disk_read(GFile *file, GError **error)
{
    g_return_val_if_fail(G_IS_FILE(file), NULL);

    g_autoptr(GFileInputStream) stream = g_file_read(file, NULL, error);

    return stream ? cw_disk_read_stream(G_INPUT_STREAM(stream), error) : NULL;
}

CwFile *cw_disk_parse_full(GBytes *bytes, CwReadOptions options, GError **error)
{
    g_return_val_if_fail(bytes != NULL, NULL);

    gsize length = 0;
    const char *data = g_bytes_get_data(bytes, &length);

    if (!cw_embed_is_figure(data, length))
        return cw_file_parse(data, length, options, error);
    g_autoptr(GString) text = cw_embed_extract(data, length, error);
    CwFile *file = !text ? NULL
                   : g_str_has_prefix(text->str, CW_EMBED_EXPRESSION)
                       ? cw_file_new_for_expression(text->str + strlen(CW_EMBED_EXPRESSION), error)
                       : cw_file_parse(text->str, text->len, options, error);
    if (file)
        file->is_converted = TRUE;
    return file;
}

CwFile *cw_disk_parse(GBytes *bytes, GError **error)
{
    return cw_disk_parse_full(bytes, (CwReadOptions){0}, error);
}

gboolean cw_disk_is_same(GFile *a, GFile *b)
{
    g_return_val_if_fail(G_IS_FILE(a), FALSE);

    g_autoptr(GFileInfo) first =
        g_file_query_info(a, G_FILE_ATTRIBUTE_ID_FILE, G_FILE_QUERY_INFO_NONE, NULL, NULL);
    g_autoptr(GFileInfo) second =
        g_file_query_info(b, G_FILE_ATTRIBUTE_ID_FILE, G_FILE_QUERY_INFO_NONE, NULL, NULL);
    const char *id =
        first ? g_file_info_get_attribute_string(first, G_FILE_ATTRIBUTE_ID_FILE) : NULL;

    return g_file_equal(a, b) ||
           (id && second &&
            g_strcmp0(id, g_file_info_get_attribute_string(second, G_FILE_ATTRIBUTE_ID_FILE)) == 0);
}

gboolean cw_disk_is_ours(GFile *file)
{
    g_return_val_if_fail(G_IS_FILE(file), FALSE);

    g_autofree char *name = g_file_get_basename(file);
    g_autofree char *lower = g_ascii_strdown(name ? name : "", -1);

    return g_str_has_suffix(lower, CW_FILE_SUFFIX);
}

GFile *cw_disk_add_suffix(GFile *file, const char *suffix)
{
    g_return_val_if_fail(G_IS_FILE(file), NULL);

    g_autofree char *uri = g_file_get_uri(file);
    g_autofree char *longer = g_strconcat(uri, suffix, NULL);

    return g_file_new_for_uri(longer);
}

gboolean cw_disk_needs_consent(GFile *file)
{
    g_return_val_if_fail(G_IS_FILE(file), TRUE);

    const char *path = g_file_is_native(file) ? g_file_peek_path(file) : NULL;

    return g_file_query_exists(file, NULL) || (path && !cw_platform_may_create(path));
}
