#include "cw-svg-ids.h"

#include <string.h>

#define DIGEST_LENGTH 12

typedef struct {
    GHashTable *numbers; /* an id → its place among the ids, counted from 1 */
    const char *prefix;
} Renaming;

/* cairo counts some ids over all the surfaces of the process, so they are numbered afresh. */
static gboolean rename_id(const GMatchInfo *match, GString *result, gpointer data)
{
    const Renaming *self = data;
    g_autofree char *id = g_match_info_fetch(match, 2);
    g_autofree char *before = g_match_info_fetch(match, 1);
    gsize word = strcspn(id, "0123456789");

    if (!g_hash_table_contains(self->numbers, id))
        g_hash_table_insert(self->numbers, g_strdup(id),
                            GUINT_TO_POINTER(g_hash_table_size(self->numbers) + 1));
    g_string_append_printf(result, "%s%s%.*s", before, self->prefix, (int)word, id);
    if (id[word])
        g_string_append_printf(result, "%u",
                               GPOINTER_TO_UINT(g_hash_table_lookup(self->numbers, id)));
    return FALSE;
}

static char *rename_ids(const GByteArray *svg, const char *prefix)
{
    /* Only inside a tag is the next angle bracket a closing one. Users' text is outside. */
    g_autoptr(GRegex) mention =
        g_regex_new("( id=\"|href=\"#|url\\(#)([\\w-]++)(?=[^<>]*+>)", G_REGEX_RAW, 0, NULL);
    g_autoptr(GHashTable) numbers = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);

    return g_regex_replace_eval(mention, (const char *)svg->data, svg->len, 0, 0, rename_id,
                                &(Renaming){.numbers = numbers, .prefix = prefix}, NULL);
}

void cw_svg_make_ids_unique(GByteArray *svg)
{
    g_autofree char *numbered = rename_ids(svg, "");
    g_autofree char *digest = g_compute_checksum_for_string(G_CHECKSUM_SHA256, numbered, -1);
    g_autofree char *prefix = g_strdup_printf("cw%.*s-", DIGEST_LENGTH, digest);
    g_autofree char *renamed = rename_ids(svg, prefix);

    g_byte_array_set_size(svg, 0);
    g_byte_array_append(svg, (const guint8 *)renamed, (guint)strlen(renamed));
}
