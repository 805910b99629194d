/* Finding what is to be answered: an operand, a family or a file. */
#include "cw-run.h"

#include "cw-arguments.h"
#include "cw-family-records.h"
#include "cw-marked-lines.h"
#include "cw-progress.h"
#include "cw-read.h"
#include "cw-title.h"
#include <glib/gi18n.h>

gboolean cw_run_takes(const CwRun *self, const CwRecord *record)
{
    if (record->kind == CW_RECORD_EQUATION && self->format_version >= CW_MARKED_VERSION)
        return self->subcommand->answer_expression != NULL;
    return record->kind != CW_RECORD_WORDS || self->subcommand->answer_records;
}

void cw_run_answer_line(CwRun *self, const char *line, const char *title, guint number)
{
    g_autofree char *text = g_strstrip(g_strdup(line));
    g_autoptr(GError) failure = NULL;
    CwScanner scanner = cw_scanner_new(line);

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

static void note_variables(CwRun *self, const CwFamily *family, const char *line)
{
    cw_family_note_variables(family, line, self->notes);
    cw_run_say_notes(self, self->notes);
}

static gboolean answer_family(CwRun *self, const char *text, GError **error)
{
    g_autoptr(CwFamily) family = cw_family_new(text, error);

    if (!family)
        return FALSE;
    note_variables(self, family, family->line);
    if (self->keeps_going || cw_run_takes_only_expressions(self)) {
        for (guint member = 0; member < family->count; member++) {
            g_autofree char *line = cw_family_fill(family, family->line, member);
            g_autofree char *title = cw_family_title(family, member);

            cw_progress_count(member, family->count, NULL);
            cw_run_answer_line(self, line, title, 0);
        }
        return TRUE;
    }

    g_autoptr(GPtrArray) records = cw_family_read(family, self->read_options, self->notes, error);

    cw_run_say_notes(self, self->notes);
    if (records)
        cw_run_answer_records(self, records, FALSE);
    return records != NULL;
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
    if (which == count) {
        cw_run_answer(self, (CwInput){.operands = operands});
        return TRUE;
    }

    g_autoptr(CwFamily) family = cw_family_new(operands[which], error);

    for (guint i = 0; family && i < count; i++)
        note_variables(self, family, i == which ? family->line : operands[i]);
    for (guint member = 0; family && member < family->count; member++) {
        g_auto(GStrv) filled = g_new0(char *, count + 1);
        g_autofree char *title = cw_family_title(family, member);

        for (guint i = 0; i < count; i++)
            filled[i] = cw_family_fill(family, i == which ? family->line : operands[i], member);
        cw_run_answer(self, (CwInput){.operands = filled, .title = title});
    }
    return family != NULL;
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

    self->read_options.keeps_expressions = self->subcommand->answer_expression != NULL;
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
    if (cw_is_family(text))
        return answer_family(self, text, error);
    if (cw_run_takes_only_expressions(self))
        cw_run_answer(self, (CwInput){.expression = text});
    else if (!cw_arguments_are_one_position(operands))
        return cw_fail_usage(error, _("Give one position, in quotes if it has spaces"));
    return cw_run_takes_only_expressions(self) || answer_position(self, text, error);
}
