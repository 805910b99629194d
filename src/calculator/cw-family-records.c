#include "cw-family-records.h"

#include "cw-file.h"
#include "cw-write-case.h"

#include <glib/gi18n.h>

typedef struct {
    GPtrArray *records;
    gsize edges;
    gsize bulk; /* what costs memory and time even without edges */
} Reader;

/* An equation is answered from its text, which must then say what its variables are. */
static CwRecord *read_member(CwCase *now, GError **error)
{
    const CwBindings *bindings = &now->worker.bindings;
    g_autofree char *title = cw_write_case(bindings);
    CwReadOptions options = now->line.scope.options;
    CwScanner line = now->line.text;

    line.notes = now->worker.notes;
    options.bindings = bindings;

    g_autoptr(CwRecord) record = cw_file_read_text(line, options, title, 0, error);

    if (!record || record->kind != CW_RECORD_EQUATION)
        return g_steal_pointer(&record);

    g_autofree char *text = cw_write_member(
        line, (CwNamesInUse){.rules = cw_read_options_rules(options), .bindings = bindings});

    return cw_record_new((CwRecord){
        .title = title, .kind = CW_RECORD_EQUATION, .text = text, .cause = record->cause});
}

static CwCaseResult add_member(CwCase *now, gpointer data, GError **error)
{
    Reader *self = data;
    CwRecord *record = read_member(now, error);

    if (!record)
        return CW_CASE_STOPPED;
    g_ptr_array_add(self->records, record);
    self->edges += record->position->edges;
    self->bulk += record->position->count + (gsize)(now->line.text.end - now->line.text.at);
    if (MAX(self->edges, self->bulk) <= CW_MAX_FILE_EDGES)
        return CW_CASE_ANSWERED;
    cw_fail(error, CW_ERROR_LIMIT,
            self->edges > CW_MAX_FILE_EDGES
                ? _("The family is past the limit of %u edges in all")
                : _("The family is past the limit of %u components and characters in all"),
            CW_MAX_FILE_EDGES);
    return CW_CASE_STOPPED;
}

GPtrArray *cw_family_read(const CwFamilyPlan *plan, CwCaseTally *tally, GError **error)
{
    g_autoptr(GPtrArray) records = cw_records_new();

    return cw_cases_visit(plan, CW_CASES_IN_ORDER, add_member, &(Reader){.records = records}, tally,
                          error)
               ? g_steal_pointer(&records)
               : NULL;
}
