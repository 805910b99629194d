/* Finding what is to be answered: an operand, a family, a whole file, or its lines as they come. */
#include "cw-run.h"

#include "cw-arguments.h"
#include "cw-decode.h"
#include "cw-disk.h"
#include "cw-embed.h"
#include "cw-family.h"
#include "cw-limits.h"
#include "cw-progress.h"
#include "cw-read.h"
#include <gio/gunixinputstream.h>
#include <glib/gi18n.h>
#include <stdio.h>

static gboolean takes_only_expressions(const CwRun *self)
{
    return !self->command->answer_position && !self->command->answer_records;
}

/* Answers one line that has no comment, whether or not it can be read. */
static void answer_line(CwRun *self, const char *line, const char *title, guint number)
{
    g_autofree char *text = g_strstrip(g_strdup(line));
    g_autoptr(GError) failure = NULL;
    CwScanner scanner = cw_scanner_new(line);

    scanner.notes = self->notes;

    g_autoptr(CwRecord) record =
        takes_only_expressions(self)
            ? NULL
            : cw_file_read_text(scanner, self->read_options, (CwRecord){NULL}, &failure);

    cw_run_answer(
        self, (CwInput){failure, record ? NULL : line, NULL, record, NULL, text, title, number});
}

/* Answers a line of a file, unless it has no more than a comment. */
static void answer_file_line(CwRun *self, CwScanner line, guint number)
{
    const char *start = line.at;
    g_autofree char *comment = cw_scanner_take_comment(&line);
    g_autofree char *text = g_strndup(start, (gsize)(line.end - start));

    if (cw_scanner_peek(&line) != 0)
        answer_line(self, text,
                    comment && *comment && !takes_only_expressions(self) ? comment : NULL, number);
}

static gboolean answer_expressions(CwRun *self, GBytes *file, GError **error)
{
    gsize length = 0;
    const char *bytes = g_bytes_get_data(file, &length);
    gboolean is_figure = cw_embed_is_figure(bytes, length);
    g_autoptr(GString) carried = is_figure ? cw_embed_extract(bytes, length, error) : NULL;
    g_autofree char *text = carried     ? cw_decode(carried->str, carried->len, error)
                            : is_figure ? NULL
                                        : cw_decode(bytes, length, error);
    CwScanner scanner = cw_scanner_new(text ? text : "");
    CwScanner line;

    for (guint number = 1; cw_scanner_take_line(&scanner, &line); number++)
        answer_file_line(self, line, number);
    return text != NULL;
}

static void answer_records(CwRun *self, const GPtrArray *records, gboolean names_lines)
{
    if (self->command->answer_records && records->len > 1) {
        cw_run_answer(self, (CwInput){.records = records});
        return;
    }
    for (guint i = 0; i < records->len; i++) {
        const CwRecord *record = records->pdata[i];

        cw_progress_count(i, records->len, NULL);
        cw_run_answer(self, (CwInput){.record = record,
                                      .records = records,
                                      .title = record->title,
                                      .number = names_lines ? record->line : 0});
    }
}

static gboolean answer_whole(CwRun *self, GInputStream *input, GError **error)
{
    g_autoptr(GBytes) bytes = cw_disk_read_stream(input, error);

    if (!bytes || takes_only_expressions(self))
        return bytes && answer_expressions(self, bytes, error);

    g_autoptr(CwFile) file = cw_disk_parse_full(bytes, self->read_options, error);

    if (!file)
        return FALSE;
    if (file->records->len == 0)
        return cw_fail(error, CW_ERROR_INPUT, _("The file has no position"));
    cw_run_say_notes(self, file->notes);
    answer_records(self, file->records, !file->is_converted);
    return TRUE;
}

/* A new stream with the text of `input`, in an encoding where each line end is one byte. */
static GBufferedInputStream *narrow_encoding(GInputStream *input, GError **error)
{
    g_autoptr(GBufferedInputStream) buffered =
        G_BUFFERED_INPUT_STREAM(g_buffered_input_stream_new(input));
    gsize length = 0;

    if (g_buffered_input_stream_fill(buffered, -1, NULL, error) < 0)
        return NULL;

    const char *start = g_buffered_input_stream_peek_buffer(buffered, &length);
    CwEncoding encoding = cw_encoding_detect(start, length & ~(gsize)3);

    if (encoding.unit == 1)
        return g_steal_pointer(&buffered);

    g_autoptr(GCharsetConverter) converter = g_charset_converter_new("UTF-8", encoding.name, error);
    g_autoptr(GInputStream) converted =
        converter ? g_converter_input_stream_new(G_INPUT_STREAM(buffered), G_CONVERTER(converter))
                  : NULL;

    return converted ? G_BUFFERED_INPUT_STREAM(g_buffered_input_stream_new(converted)) : NULL;
}

/* Reads up to a line end. FALSE at the end of the stream, and on error. *last is the byte that was
 * read last. */
static gboolean read_line(GBufferedInputStream *stream, GString *line, int *last, GError **error)
{
    g_string_truncate(line, 0);
    while (cw_check_text_size(line->len, error)) {
        gboolean follows_return = *last == '\r';

        *last = g_buffered_input_stream_read_byte(stream, NULL, error);
        if (*last < 0)
            return line->len > 0 && !*error;
        if (*last == '\r' || (*last == '\n' && !follows_return))
            return TRUE;
        if (*last != '\n')
            g_string_append_c(line, (char)*last);
    }
    return FALSE;
}

/* A line that gives the format version fixes what the others mean, as it does in a whole file. */
static gboolean follow_version(CwRun *self, const char *line, GError **error)
{
    guint version = 0;

    if (!cw_file_read_version(line, &version, error))
        return FALSE;
    self->read_options.list = version > 0 ? CW_LIST_DOMINOES : self->read_options.list;
    return TRUE;
}

static gboolean answer_as_read(CwRun *self, GInputStream *input, GError **error)
{
    g_autoptr(GBufferedInputStream) stream = narrow_encoding(input, error);
    g_autoptr(GString) line = g_string_new(NULL);
    gboolean has_begun = FALSE;
    int last = 0;

    for (guint number = 1;
         stream && last >= 0 && !ferror(stdout) && read_line(stream, line, &last, error);
         number++) {
        g_autoptr(GError) failure = NULL;
        g_autofree char *text = cw_decode(line->str, line->len, &failure);
        g_autofree char *valid = text ? NULL : g_utf8_make_valid(line->str, (gssize)line->len);

        if (text && !has_begun && !follow_version(self, text, error))
            return FALSE;
        has_begun = has_begun || line->len > 0;
        if (text)
            answer_file_line(self, cw_scanner_new(text), number);
        else
            cw_run_answer(self, (CwInput){failure, .text = valid, .number = number});
    }
    return !*error;
}

static gboolean answer_file(CwRun *self, GError **error)
{
    g_autoptr(GFile) file = g_file_new_for_path(self->file);
    g_autoptr(GInputStream) input = g_str_equal(self->file, "-")
                                        ? g_unix_input_stream_new(0, FALSE)
                                        : (GInputStream *)g_file_read(file, NULL, error);

    return input && (self->keeps_going ? answer_as_read : answer_whole)(self, input, error);
}

static gboolean answer_family(CwRun *self, const char *text, GError **error)
{
    g_autoptr(CwFamily) family = cw_family_new(text, error);

    if (family && (self->keeps_going || takes_only_expressions(self))) {
        for (guint member = 0; member < family->count; member++) {
            g_autofree char *line = cw_family_fill(family, family->line, member);
            g_autofree char *title = cw_family_title(family, member);

            cw_progress_count(member, family->count, NULL);
            answer_line(self, line, title, 0);
        }
        return TRUE;
    }

    g_autoptr(GPtrArray) records =
        family ? cw_family_read(family, self->read_options, self->notes, error) : NULL;

    if (records)
        answer_records(self, records, FALSE);
    return records != NULL;
}

/* The variables of a family in one operand hold in the others too. */
static gboolean answer_operands(CwRun *self, char **operands, GError **error)
{
    guint count =
        g_strv_length(operands) == self->command->operand_count ? self->command->operand_count : 0;
    guint which = 0;

    while (which < count && !cw_is_family(operands[which]))
        which++;
    if (which == count) {
        cw_run_answer(self, (CwInput){.operands = operands});
        return TRUE;
    }

    g_autoptr(CwFamily) family = cw_family_new(operands[which], error);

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
    answer_records(self, records, FALSE);
    return record != NULL;
}

gboolean cw_run_answer_all(CwRun *self, char **operands, GError **error)
{
    g_autofree char *text = g_strjoinv(" ", operands);

    self->read_options.keeps_expressions = self->command->answer_expression != NULL;
    if (self->command->answer_operands)
        return answer_operands(self, operands, error);
    if ((self->file != NULL) == (*operands != NULL))
        return cw_fail_usage(error, _("Give either %s or --file"), self->command->operands);
    if (self->keeps_going && (self->command->answer_records || !(self->file || cw_is_family(text))))
        return cw_fail_usage(error,
                             _("--keep-going is for a file or a family, and not for export"));
    if (self->file)
        return answer_file(self, error);
    if (cw_is_family(text))
        return answer_family(self, text, error);
    if (takes_only_expressions(self))
        cw_run_answer(self, (CwInput){.expression = text});
    else if (!cw_arguments_are_one_position(operands))
        return cw_fail_usage(error, _("Give one position, in quotes if it has spaces"));
    return takes_only_expressions(self) || answer_position(self, text, error);
}
