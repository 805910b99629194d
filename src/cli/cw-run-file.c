/* Answering for a file: as a whole, or line by line as it comes. */
#include "cw-run.h"

#include "cw-decode.h"
#include "cw-disk.h"
#include "cw-embed.h"
#include "cw-import-forms.h"
#include "cw-marked-lines.h"
#include "cw-output.h"
#include "cw-platform.h"
#include <glib/gi18n.h>

/* How much of the start of a stream is looked at, to tell what kind of file it is. */
#define LOOK_AHEAD 65536U

/* A file that is answered line by line. */
typedef struct {
    CwRun *run;
    gboolean is_padded;
    CwMarkReader *marks; /* NULL before the first line that is not blank */
    guint page;          /* the number of the line that started the present page */
} Lines;

static void clear_lines(Lines *self)
{
    g_clear_pointer(&self->marks, cw_mark_reader_free);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Lines, clear_lines)

/* `start` is the text, or as much of it as has come. */
static Lines start_lines(CwRun *run, const char *start)
{
    run->format_version = cw_text_has_marks(cw_scanner_new(start)) ? CW_MARKED_VERSION : 0;
    return (Lines){.run = run, .is_padded = cw_file_is_padded(start)};
}

/* A line that gives the format version fixes what the others mean. */
static gboolean follow_version(Lines *self, const char *text, GError **error)
{
    guint version = 0;

    if (!cw_file_read_version(text, &version, error))
        return FALSE;
    if (version > 0) {
        self->run->read_options.list = CW_LIST_DOMINOES;
        self->run->format_version = version;
    }
    self->marks = cw_mark_reader_new(version, self->is_padded);
    return TRUE;
}

/* Checks the size of the present page, which ends before the line with this number. */
static void turn_page(Lines *self, guint number)
{
    g_autoptr(CwBody) body = cw_mark_reader_turn_page(self->marks);
    g_autoptr(GError) failure = NULL;

    if (!cw_body_check_size(body, &failure))
        cw_run_answer(self->run,
                      (CwInput){.failure = failure, .text = "", .number = MAX(self->page, 1)});
    self->page = number;
}

/* Such a line has no answer, but may have a mistake. */
static void check_line(Lines *self, CwScanner line, guint number)
{
    g_autofree char *text = g_strndup(line.at, (gsize)(line.end - line.at));
    g_autoptr(GError) failure = NULL;

    if (!cw_mark_reader_read(self->marks, cw_scanner_new(text), &failure))
        cw_run_answer(self->run,
                      (CwInput){.failure = failure, .text = g_strstrip(text), .number = number});
}

static void answer_line(Lines *self, CwScanner whole, guint number)
{
    CwRun *run = self->run;
    CwMark mark = cw_line_mark(whole);
    CwScanner line = whole;
    g_autofree char *title = cw_file_take_title(&line, self->is_padded);
    /* A space stands for an opening quote, so that columns count as in the file. */
    g_autofree char *text = g_strdup_printf("%*s%.*s", (int)(line.at - whole.at), "",
                                            (int)(line.end - line.at), line.at);
    gboolean has_picture = mark == CW_MARK_NONE && cw_scanner_peek(&line) != 0;

    if (mark != CW_MARK_NONE && run->format_version == 0)
        run->format_version = CW_MARKED_VERSION;
    if (has_picture || mark == CW_MARK_PAGE)
        turn_page(self, number);
    if (has_picture)
        cw_run_answer_line(run, text, cw_run_takes_only_expressions(run) ? NULL : title, number);
    else
        check_line(self, whole, number);
}

/* Answers each line of a text, or of the text that a figure carries, by itself. */
static gboolean answer_lines(CwRun *self, GBytes *file, GError **error)
{
    gsize length = 0;
    const char *bytes = g_bytes_get_data(file, &length);
    gboolean is_figure = cw_embed_is_figure(bytes, length);
    g_autoptr(GString) carried = is_figure ? cw_embed_extract(bytes, length, error) : NULL;
    g_autofree char *text = carried     ? cw_decode(carried->str, carried->len, error)
                            : is_figure ? NULL
                                        : cw_decode(bytes, length, error);

    if (!text)
        return FALSE;

    g_auto(Lines) lines = start_lines(self, text);
    CwScanner scanner = cw_scanner_new(text);
    CwScanner line;

    if (!follow_version(&lines, text, error))
        return FALSE;
    for (guint number = 1; cw_scanner_take_line(&scanner, &line); number++)
        answer_line(&lines, line, number);
    turn_page(&lines, 0);
    return TRUE;
}

static gboolean takes_any(const CwRun *self, const GPtrArray *records)
{
    for (guint i = 0; i < records->len; i++)
        if (cw_run_takes(self, records->pdata[i]))
            return TRUE;
    return FALSE;
}

static gboolean answer_whole(CwRun *self, GInputStream *input, GError **error)
{
    g_autoptr(GBytes) bytes = cw_disk_read_stream(input, error);

    if (!bytes || self->keeps_going || cw_run_takes_only_expressions(self))
        return bytes && answer_lines(self, bytes, error);

    g_autoptr(CwFile) file = cw_disk_parse_full(bytes, self->read_options, error);

    if (!file)
        return FALSE;
    self->format_version = file->version;
    if (!takes_any(self, file->records))
        return cw_fail(error, CW_ERROR_INPUT, _("The file has no position"));
    cw_run_say_notes(self, file->notes);
    self->heading = file->heading;
    cw_run_answer_records(self, file->records, !file->is_converted);
    self->heading = NULL;
    return TRUE;
}

/* A new stream whose buffer holds as much of `input` as one read gives. NULL on error. */
static GBufferedInputStream *look_ahead(GInputStream *input, GError **error)
{
    g_autoptr(GBufferedInputStream) stream =
        G_BUFFERED_INPUT_STREAM(g_buffered_input_stream_new_sized(input, LOOK_AHEAD));

    return g_buffered_input_stream_fill(stream, -1, NULL, error) < 0 ? NULL
                                                                     : g_steal_pointer(&stream);
}

/* As look_ahead(), in an encoding where each line end is one byte. */
static GBufferedInputStream *narrow_encoding(GBufferedInputStream *input, GError **error)
{
    gsize length = 0;
    const char *start = g_buffered_input_stream_peek_buffer(input, &length);
    CwEncoding encoding = cw_encoding_detect(start, length & ~(gsize)3);

    if (encoding.unit == 1)
        return g_object_ref(input);

    g_autoptr(GCharsetConverter) converter = g_charset_converter_new("UTF-8", encoding.name, error);
    g_autoptr(GInputStream) converted =
        converter ? g_converter_input_stream_new(G_INPUT_STREAM(input), G_CONVERTER(converter))
                  : NULL;

    return converted ? look_ahead(converted, error) : NULL;
}

/* A new string with the lines that are in the buffer; empty if they are not text. */
static char *first_lines(GBufferedInputStream *stream)
{
    gsize length = 0;
    const char *start = g_buffered_input_stream_peek_buffer(stream, &length);

    if (length == LOOK_AHEAD)
        while (length > 0 && !strchr("\r\n", start[length - 1]))
            length--;

    char *text = cw_decode(start, length, NULL);

    return text ? text : g_strdup("");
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

static void note_whole_form(CwRun *self, const char *start)
{
    guint version = 0;

    cw_file_read_version(start, &version, NULL);
    if (version > 0 || self->format_version > 0 || cw_run_takes_only_expressions(self) ||
        !cw_import_form_find(cw_scanner_new(start), &self->read_options))
        return;
    g_ptr_array_add(self->notes,
                    g_error_new_literal(CW_ERROR, CW_ERROR_INPUT,
                                        _("With --keep-going each line is read by itself; without "
                                          "it, this file is read as one position")));
    cw_run_say_notes(self, self->notes);
}

static gboolean answer_stream(CwRun *self, GBufferedInputStream *stream, GError **error)
{
    g_autofree char *start = first_lines(stream);
    g_autoptr(GString) line = g_string_new(NULL);
    g_auto(Lines) lines = start_lines(self, start);
    int last = 0;

    note_whole_form(self, start);
    for (guint number = 1;
         last >= 0 && !cw_output_has_failed() && read_line(stream, line, &last, error); number++) {
        g_autoptr(GError) failure = NULL;
        g_autofree char *text = cw_decode(line->str, line->len, &failure);
        g_autofree char *valid = text ? NULL : g_utf8_make_valid(line->str, (gssize)line->len);

        if (!lines.marks && text && !text[strspn(text, " \t")])
            continue;
        if (!lines.marks && !follow_version(&lines, text ? text : "", error))
            return FALSE;
        if (text)
            answer_line(&lines, cw_scanner_new(text), number);
        else
            cw_run_answer(self, (CwInput){.failure = failure, .text = valid, .number = number});
    }
    if (lines.marks)
        turn_page(&lines, 0);
    return !*error;
}

static gboolean answer_as_read(CwRun *self, GInputStream *input, GError **error)
{
    g_autoptr(GBufferedInputStream) bytes = look_ahead(input, error);
    gsize length = 0;
    const char *start = bytes ? g_buffered_input_stream_peek_buffer(bytes, &length) : NULL;

    if (!bytes || cw_embed_is_figure(start, length))
        return bytes && answer_whole(self, G_INPUT_STREAM(bytes), error);

    g_autoptr(GBufferedInputStream) stream = narrow_encoding(bytes, error);

    return stream && answer_stream(self, stream, error);
}

gboolean cw_run_answer_file(CwRun *self, GError **error)
{
    g_autoptr(GFile) file = g_file_new_for_path(self->file);
    g_autoptr(GInputStream) input = g_str_equal(self->file, "-")
                                        ? cw_platform_open_input()
                                        : (GInputStream *)g_file_read(file, NULL, error);

    return input && (self->keeps_going ? answer_as_read : answer_whole)(self, input, error);
}
