#include "cw-read.h"

#include "cw-decode.h"
#include "cw-file.h"
#include "cw-import-forms.h"
#include <glib/gi18n.h>
#include <string.h>

/* Narrows the scanner to its one line that is not a comment. Fails if there are two, since two
 * lines of a file are two positions. */
static gboolean narrow_to_position(CwScanner *scanner, GError **error)
{
    CwScanner rest = *scanner;
    CwScanner line;

    if (cw_scanner_take_filled_line(&rest, &line))
        *scanner = line;
    return !cw_scanner_take_filled_line(&rest, &line) ||
           cw_scanner_fail(
               &line, line.at, error,
               _("A second position starts here; join components with “+” on one line"));
}

CwRecord *cw_read_record(const char *text, CwReadOptions options, GPtrArray *notes, GError **error)
{
    g_autofree char *clean = cw_decode(text, strlen(text), error);

    if (!clean)
        return NULL;
    CwScanner scanner = cw_scanner_new(clean);
    scanner.notes = notes;

    const CwImportForm *form = cw_import_form_find(scanner, &options);
    g_autofree char *title = NULL;
    if (!form)
        return narrow_to_position(&scanner, error)
                   ? cw_file_read_text(scanner, options, NULL, 0, error)
                   : NULL;

    g_autoptr(CwPosition) position = form->read(scanner, &options, &title, error);

    return position ? cw_record_new((CwRecord){.position = position}) : NULL;
}

CwPosition *cw_read_position_full(const char *text, CwReadOptions options, GPtrArray *notes,
                                  GError **error)
{
    g_autoptr(CwRecord) record = cw_read_record(text, options, notes, error);

    return record ? cw_position_ref(record->position) : NULL;
}

CwPosition *cw_read_position(const char *text, GError **error)
{
    return cw_read_position_full(text, (CwReadOptions){0}, NULL, error);
}
