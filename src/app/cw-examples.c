#include "cw-examples.h"

#include "cw-disk.h"
#include "cw-widget.h"

#include <glib/gi18n.h>

CwStorage *cw_examples_open(const char *name)
{
    g_autofree char *path = g_strconcat(CW_RESOURCE(""), name, CW_FILE_SUFFIX, NULL);
    g_autoptr(GBytes) bytes = g_resources_lookup_data(path, G_RESOURCE_LOOKUP_FLAGS_NONE, NULL);
    g_autoptr(CwFile) contents = bytes ? cw_disk_parse(bytes, NULL) : NULL;
    g_autoptr(GPtrArray) records = cw_records_new();

    for (guint i = 0; contents && i < contents->records->len; i++)
        g_ptr_array_add(records,
                        cw_record_new((CwRecord){.position = cw_file_record(contents, i)->position,
                                                 .title = _(cw_file_record(contents, i)->title)}));
    return contents ? cw_storage_new_for_records(records) : NULL;
}
