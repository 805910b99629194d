/* Finding what is to be answered: an operand, a family or a file. */
#include "cw-run.h"

#include "cw-arguments.h"
#include "cw-family-records.h"
#include "cw-marked-lines.h"
#include "cw-progress.h"
#include "cw-read.h"
#include "cw-title.h"
#include "cw-write-case.h"
#include <glib/gi18n.h>

gboolean cw_run_takes(const CwRun *self, const CwRecord *record)
{
    if (record->kind == CW_RECORD_EQUATION && self->format_version >= CW_MARKED_VERSION)
        return self->read_options.keeps_expressions;
    return record->kind != CW_RECORD_WORDS || self->subcommand->answer_records;
}

void cw_run_answer_line(CwRun *self, const char *line, const char *title, guint number)
{
    CwScanner scanner = cw_scanner_new(line);
    const CwBindings *bindings = self->keeps_going ? self->read_options.bindings : NULL;
    g_autofree char *text = g_strstrip(
        bindings ? cw_write_input(scanner, bindings, cw_read_options_rules(self->read_options))
                 : g_strdup(line));
    g_autoptr(GError) failure = NULL;

    scanner.notes = self->notes;

    g_autoptr(CwRecord) record = cw_run_takes_only_expressions(self)
                                     ? NULL
                                     : cw_file_read_line(scanner, self->read_options,
                                                         self->format_version, NULL, 0, &failure);
    g_autofree char *escaped =
        self->format_version < CW_MARKED_VERSION ? cw_title_escape(title) : NULL;

    if (record && !cw_run_takes(self, record))
        return;
    cw_run_answer(self, (CwInput){.failure = failure,
                                  .expression = record ? NULL : line,
                                  .record = record,
                                  .text = text,
                                  .title = escaped ? escaped : title,
                                  .number = number});
}

void cw_run_answer_records(CwRun *self, const GPtrArray *records, gboolean names_lines)
{
    if (self->subcommand->answer_records && records->len > 1) {
        cw_run_answer(self, (CwInput){.records = records});
        return;
    }
    for (guint i = 0; i < records->len; i++) {
        const CwRecord *record = records->pdata[i];

        cw_progress_count(i, records->len, NULL);
        if (!cw_run_takes(self, record))
            continue;
        cw_run_answer(self, (CwInput){.record = record,
                                      .records = records,
                                      .title = record->title,
                                      .number = names_lines ? record->line : 0});
    }
}

/* The members of a family that are answered one by one: as a line, or as operands. */
typedef struct {
    CwRun *run;
    char **operands;
} Members;

static CwCaseResult answer_member(CwCase *now, gpointer data, G_GNUC_UNUSED GError **error)
{
    const Members *self = data;
    g_autofree char *title = cw_write_case(&now->worker.bindings);

    self->run->read_options.bindings = &now->worker.bindings;
    if (self->run->subcommand->answer_operands)
        cw_run_answer(self->run, (CwInput){.operands = self->operands, .title = title});
    else
        cw_run_answer_line(self->run, *self->operands, title, 0);
    self->run->read_options.bindings = NULL;
    return CW_CASE_ANSWERED;
}

/* Answers each member of the family that is one of the operands. That operand loses its ranges. */
static gboolean answer_family(CwRun *self, char **operands, guint which, GError **error)
{
    if (cw_is_claim(operands[which]))
        return cw_fail_usage(error, _("This is a claim; the calculator (calc) tries it"));

    g_autoptr(CwFamily) family = cw_family_new(operands[which], error);
    g_autoptr(CwStore) store = cw_store_new();
    g_autoptr(GPtrArray) records = NULL;
    g_auto(CwCaseTally) tally = {0};
    CwReply reply = {.store = store, .options = self->read_options, .notes = self->notes};
    CwFamilyPlan plan = cw_reply_plan(&reply, family);
    gboolean is_done = FALSE;

    if (!family)
        return FALSE;
    cw_store_set_budget(store, self->budget);
    operands[which][family->line.end - family->text] = '\0';
    if (self->keeps_going || cw_run_takes_only_expressions(self))
        is_done = cw_cases_visit(&plan, CW_CASES_IN_ORDER, answer_member,
                                 &(Members){.run = self, .operands = operands}, &tally, error);
    else
        records = cw_family_read(&plan, &tally, error);
    cw_reply_gaps(&reply, &tally);
    cw_run_say_notes(self, self->notes);
    self->status = MAX(self->status, reply.has_gaps ? CW_EXIT_FAILED : CW_EXIT_DONE);
    if (records)
        cw_run_answer_records(self, records, FALSE);
    return is_done || records;
}

/* The variables of a family in one operand hold in the others too. */
static gboolean answer_operands(CwRun *self, char **operands, GError **error)
{
    guint count = g_strv_length(operands) == self->subcommand->operand_count
                      ? self->subcommand->operand_count
                      : 0;
    guint which = 0;

    while (which < count && !cw_is_family(operands[which]))
        which++;
    if (which < count)
        return answer_family(self, operands, which, error);
    cw_run_answer(self, (CwInput){.operands = operands});
    return TRUE;
}

static gboolean answer_position(CwRun *self, const char *text, GError **error)
{
    g_autoptr(GPtrArray) records = cw_records_new();
    CwRecord *record = cw_read_record(text, self->read_options, self->notes, error);

    if (record)
        g_ptr_array_add(records, record);
    else if (g_file_test(text, G_FILE_TEST_IS_REGULAR))
        g_prefix_error(error, "%s ", _("To read a file, put --file before its name."));
    cw_run_answer_records(self, records, FALSE);
    return record != NULL;
}

gboolean cw_run_answer_all(CwRun *self, char **operands, GError **error)
{
    g_autofree char *text = g_strjoinv(" ", operands);

    self->read_options.keeps_values = self->subcommand->prefers_positions;
    self->read_options.keeps_expressions =
        self->subcommand->answer_expression && !self->subcommand->prefers_positions;
    if (self->subcommand->answer_operands)
        return answer_operands(self, operands, error);
    if ((self->file != NULL) == (*operands != NULL))
        return cw_fail_usage(error, _("Give either %s or --file"), self->subcommand->operands);
    if (self->keeps_going &&
        (self->subcommand->answer_records || !(self->file || cw_is_family(text))))
        return cw_fail_usage(error,
                             _("--keep-going is for a file or a family, and not for export"));
    if (self->file)
        return cw_run_answer_file(self, error);

    gboolean is_claim = self->subcommand->takes_claims && cw_is_claim(text);

    if (cw_is_family(text) && !is_claim)
        return answer_family(self, &text, 0, error);
    if (cw_run_takes_only_expressions(self) || is_claim) {
        cw_run_answer(self, (CwInput){.expression = text, .text = text});
        return TRUE;
    }
    return cw_arguments_are_one_position(operands)
               ? answer_position(self, text, error)
               : cw_fail_usage(error, _("Give one position, in quotes if it has spaces"));
}
