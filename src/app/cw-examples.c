#include "cw-examples.h"

#include "cw-disk.h"
#include "cw-widget.h"

#include <glib/gi18n.h>

/* A new translation of a text, which may be NULL. Each of its lines is a message of its own. */
static char *translate(const char *text)
{
    if (!text)
        return NULL;

    g_auto(GStrv) lines = g_strsplit(text, "\n", 0);

    for (char **line = lines; *line; line++) {
        g_autofree char *original = *line;

        *line = g_strdup(*original ? _(original) : "");
    }
    return g_strjoinv("\n", lines);
}

static CwRecord *translate_record(const CwRecord *record)
{
    g_autofree char *title = translate(record->title);
    g_autofree char *prose = translate(record->body->prose);
    g_autofree char *after = translate(record->body->after);
    g_autoptr(GPtrArray) hints = g_ptr_array_new_null_terminated(1, g_free, TRUE);

    for (const char *const *hint = record->body->hints; *hint; hint++)
        g_ptr_array_add(hints, translate(*hint));

    g_autoptr(CwBody) body = cw_body_new((CwBody){.prose = prose,
                                                  .shows = record->body->shows,
                                                  .ask = record->body->ask,
                                                  .hints = (const char *const *)hints->pdata,
                                                  .after = after});

    return cw_record_new((CwRecord){.position = record->position,
                                    .title = title,
                                    .kind = record->kind,
                                    .body = body,
                                    .text = record->text,
                                    .cause = record->cause});
}

CwStorage *cw_examples_open(const char *name)
{
    g_autofree char *path = g_strconcat(CW_RESOURCE(""), name, CW_FILE_SUFFIX, NULL);
    g_autoptr(GBytes) bytes = g_resources_lookup_data(path, G_RESOURCE_LOOKUP_FLAGS_NONE, NULL);
    g_autoptr(CwFile) contents = bytes ? cw_disk_parse(bytes, NULL) : NULL;
    g_autoptr(GPtrArray) records = cw_records_new();

    for (guint i = 0; contents && i < contents->records->len; i++)
        g_ptr_array_add(records, translate_record(cw_file_record(contents, i)));
    return contents ? cw_storage_new_for_records(records) : NULL;
}
