#include "cw-read.h"

#include "cw-decode.h"
#include "cw-file.h"
#include "cw-import-forms.h"
#include "cw-rulesets.h"
#include "cw-write.h"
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
    scanner.bindings = options.bindings;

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

const char *cw_read_skip_rules(const char *line)
{
    CwScanner rest = cw_scanner_new(line);

    cw_read_rules(&rest, (CwReadOptions){0}, &(CwRules){NULL}, NULL);
    cw_scanner_peek(&rest);
    return rest.at;
}

CwRecord *cw_read_under_rules(const char *line, CwRules rules)
{
    g_autofree char *prefix = cw_write_rules(rules, CW_USUAL_RULES.set);
    g_autofree char *named = g_strconcat(prefix, cw_read_skip_rules(line), NULL);

    return cw_file_read_record(named);
}
