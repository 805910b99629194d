#include "cw-family-records.h"

#include "cw-file.h"
#include "cw-limits.h"
#include <glib/gi18n.h>

GPtrArray *cw_family_read(const CwFamily *self, CwReadOptions options, GPtrArray *notes,
                          GError **error)
{
    g_autoptr(GPtrArray) records = cw_records_new();
    gsize edges = 0;
    gsize bulk = 0; /* what costs memory and time even without edges */

    for (guint member = 0; member < self->count; member++) {
        g_autofree char *line = cw_family_fill(self, self->line, member);
        g_autofree char *title = cw_family_title(self, member);
        g_autoptr(GPtrArray) own = cw_notes_new();
        CwScanner scanner = cw_scanner_new(line);

        scanner.notes = own;

        CwRecord *record = cw_file_read_text(scanner, options, title, 0, error);

        if (!record) {
            cw_family_blame(self, member, error);
            return NULL;
        }
        cw_family_keep_notes(self, member, own, notes);
        g_ptr_array_add(records, record);
        edges += record->position->edges;
        bulk += record->position->count + strlen(line);
        if (MAX(edges, bulk) > CW_MAX_FILE_EDGES) {
            cw_fail(error, CW_ERROR_LIMIT,
                    edges > CW_MAX_FILE_EDGES
                        ? _("The family is past the limit of %u edges in all")
                        : _("The family is past the limit of %u components and characters in all"),
                    CW_MAX_FILE_EDGES);
            return NULL;
        }
    }
    return g_steal_pointer(&records);
}
