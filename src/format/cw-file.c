#include "cw-file.h"

#include "cw-cells.h"
#include "cw-clockwise.h"
#include "cw-decode.h"
#include "cw-expression.h"
#include "cw-import-forms.h"
#include "cw-limits.h"
#include "cw-marked-lines.h"
#include "cw-title.h"
#include <glib/gi18n.h>

void cw_file_free(CwFile *self)
{
    g_ptr_array_unref(self->records);
    g_free(self->heading);
    g_ptr_array_unref(self->notes);
    g_clear_error(&self->fault);
    g_bytes_unref(self->bytes);
    g_free(self);
}

/* Moves past the line that gives the format version, if the text starts with one. */
static gboolean read_version(CwScanner *scanner, guint *version, GError **error)
{
    g_autoptr(GRegex) pattern =
        g_regex_new("^\\s*\"?#[ \\t]*clockwise[ \\t]+0*([0-9][0-9.]{0,20})[ \\t\",;]*(\\n|$)",
                    G_REGEX_CASELESS, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    int start = 0;
    int end = 0;
    guint64 number = 0;

    *version = 0;
    if (!g_regex_match(pattern, scanner->at, 0, &match))
        return TRUE;
    g_autofree char *digits = g_match_info_fetch(match, 1);
    g_match_info_fetch_pos(match, 1, &start, NULL);
    if (!g_ascii_string_to_unsigned(digits, 10, 1, CW_FILE_VERSION, &number, NULL))
        return cw_scanner_fail(scanner, scanner->at + start, error,
                               _("The file is in format version %s, but this Clockwise reads "
                                 "versions up to %u; a newer Clockwise may open it"),
                               digits, CW_FILE_VERSION);
    *version = (guint)number;
    g_match_info_fetch_pos(match, 0, NULL, &end);
    scanner->at += end;
    return TRUE;
}

gboolean cw_file_is_padded(const char *text)
{
    CwScanner scanner = cw_scanner_new(text);

    return read_version(&scanner, &(guint){0}, NULL) && cw_cells_are_padded(scanner);
}

gboolean cw_file_read_version(const char *text, guint *version, GError **error)
{
    CwScanner scanner = cw_scanner_new(text);

    return read_version(&scanner, version, error);
}

/* A component may have no edge, so components have a limit of their own. */
static gboolean check_totals(const CwScanner *line, guint lines, gsize edges, gsize components,
                             GError **error)
{
    if (lines > CW_MAX_FILE_LINES)
        return cw_scanner_fail_as(line, line->at, error, CW_ERROR_LIMIT,
                                  _("The file is past the limit of %u lines"), CW_MAX_FILE_LINES);
    return MAX(edges, components) <= CW_MAX_FILE_EDGES ||
           cw_scanner_fail_as(line, line->at, error, CW_ERROR_LIMIT,
                              edges > CW_MAX_FILE_EDGES
                                  ? _("The file is past the limit of %u edges in all")
                                  : _("The file is past the limit of %u components in all"),
                              CW_MAX_FILE_EDGES);
}

/* A spreadsheet quotes a line that has a comma in it, and pads each to the width of the widest.
 * Returns whether the line was quoted. */
static gboolean undo_spreadsheet(CwScanner *line, gboolean is_padded)
{
    const char *end = line->end;

    while (end > line->at && strchr(" \t,;", end[-1]))
        end--;
    gboolean quoted = end - line->at >= 2 && *line->at == '"' && end[-1] == '"';
    if (quoted || is_padded || end == line->at)
        line->end = end - quoted;
    line->at += quoted;
    return quoted;
}

char *cw_file_take_title(CwScanner *line, gboolean is_padded)
{
    gboolean quoted = undo_spreadsheet(line, is_padded);
    g_autofree char *comment = cw_scanner_take_comment(line);
    GString *title = g_string_new(comment);

    if (quoted)
        g_string_replace(title, "\"\"", "\"", 0);
    return g_string_free(title, title->len == 0);
}

/* A comma after a list, with another list on the next line, may be meant to join the two. */
static gboolean check_not_continued(CwScanner line, CwScanner rest, GError **error)
{
    CwScanner list = line;

    cw_scanner_drop_punctuation(&list);
    if (list.end == line.end || *list.end != ',' || !strchr(")]}", list.end[-1]) ||
        !cw_char_is_one_of(cw_scanner_peek(&rest), "([{"))
        return TRUE;
    return cw_scanner_fail(&line, list.end, error,
                           _("This comma is ambiguous: leave it out if the next line is another "
                             "position, or else put both on one line"));
}

/* With `admits_equations`, an expression that is no position gives an equation, and no error. */
static CwRecord *read_text(CwScanner text, CwReadOptions options, gboolean admits_equations,
                           const char *title, guint line, GError **error)
{
    g_autoptr(GError) failure = NULL;
    guint notes = text.notes ? text.notes->len : 0;
    CwScanner rest = text;
    gboolean is_expression = FALSE;
    g_autoptr(CwPosition) position = cw_read_line(&rest, options, &is_expression, &failure);
    gboolean is_equation =
        is_expression &&
        (options.keeps_expressions || (!position && (admits_equations || options.keeps_values)));

    if (position && !is_equation)
        return cw_record_new((CwRecord){.position = position, .title = title, .line = line});
    if (!options.keeps_faults && !is_equation) {
        g_propagate_error(error, g_steal_pointer(&failure));
        return NULL;
    }

    g_autofree char *written = g_strstrip(g_strndup(text.at, (gsize)(text.end - text.at)));

    /* An expression is read again when it is answered, and gives its notes then. */
    if (text.notes)
        g_ptr_array_set_size(text.notes, (gint)notes);
    return cw_record_new((CwRecord){
        .title = title,
        .kind = is_equation ? CW_RECORD_EQUATION : CW_RECORD_MISTAKE,
        .text = written,
        .cause = failure ? cw_text_error_place(failure)->cause
                         : _("This line uses names; the calculator (calc) reads it"),
        .line = line,
    });
}

CwRecord *cw_file_read_text(CwScanner text, CwReadOptions options, const char *title, guint line,
                            GError **error)
{
    return read_text(text, options, options.keeps_faults, title, line, error);
}

CwRecord *cw_file_read_line(CwScanner text, CwReadOptions options, guint version, const char *title,
                            guint line, GError **error)
{
    gboolean is_old = version < CW_MARKED_VERSION;
    g_autofree char *escaped = is_old ? cw_title_escape(title) : NULL;

    return read_text(text, options, options.keeps_faults || !is_old, is_old ? escaped : title, line,
                     error);
}

/* A file that is being read line by line. */
typedef struct {
    CwFile *file;
    CwReadOptions options;
    gboolean is_padded;
    CwMarkReader *marks;
    CwScanner page; /* the line of the last record */
    gsize edges, components;
} Reading;

/* Where an error in a marked line goes. */
static GError **place_fault(const Reading *self, GError **error)
{
    if (!self->options.keeps_faults)
        return error;
    return self->file->fault ? NULL : &self->file->fault;
}

/* Gives the last record the body that has been read since its line. */
static gboolean finish_page(Reading *self, GError **error)
{
    GPtrArray *records = self->file->records;
    g_autoptr(CwBody) body = cw_mark_reader_turn_page(self->marks);
    g_autoptr(GError) failure = NULL;

    if (cw_body_is_empty(body))
        return TRUE;

    g_autoptr(CwRecord) bare = records->pdata[records->len - 1];

    records->pdata[records->len - 1] = cw_record_with_body(bare, body);
    return cw_body_check_size(body, &failure) ||
           cw_scanner_fail_with(&self->page, self->page.at, place_fault(self, error), failure) ||
           self->options.keeps_faults;
}

static gboolean add_record(Reading *self, CwRecord *record, CwScanner line, GError **error)
{
    g_ptr_array_add(self->file->records, record);
    self->page = line;
    self->edges += record->position->edges;
    self->components += record->position->count;
    return check_totals(&line, record->line, self->edges, self->components, error);
}

/* If faults are kept, a body that comes before any page is a page with no picture. */
static gboolean read_marked_line(Reading *self, CwScanner line, CwMark mark, guint number,
                                 GError **error)
{
    if ((mark == CW_MARK_PAGE && !finish_page(self, error)) ||
        !(cw_mark_reader_read(self->marks, line, place_fault(self, error)) ||
          self->options.keeps_faults))
        return FALSE;
    if (mark == CW_MARK_HEADING || (mark == CW_MARK_BODY && self->file->records->len > 0))
        return check_totals(&line, number, 0, 0, error);

    return add_record(self,
                      cw_record_new((CwRecord){.title = cw_mark_reader_get_title(self->marks),
                                               .kind = CW_RECORD_WORDS,
                                               .line = number}),
                      line, error);
}

/* `rest` is what follows the line. */
static gboolean read_plain_line(Reading *self, CwScanner whole, CwScanner rest, guint number,
                                GError **error)
{
    CwScanner line = whole;
    g_autofree char *title = cw_file_take_title(&line, self->is_padded);
    CwScanner place = line;

    if (cw_scanner_peek(&line) == 0)
        return cw_mark_reader_read(self->marks, whole, error);
    /* Finding the line number of each fault would take as long as the text before it. */
    if (self->options.keeps_faults)
        line.text = line.at;
    if (!finish_page(self, error) ||
        !(self->options.keeps_faults || check_not_continued(line, rest, error)))
        return FALSE;

    CwRecord *record =
        cw_file_read_line(line, self->options, self->file->version, title, number, error);

    return record && add_record(self, record, place, error);
}

/* `given` is the version that the file gives, or 0. */
static gboolean read_lines(CwFile *self, CwScanner scanner, CwReadOptions options, guint given,
                           guint number, GError **error)
{
    gboolean is_padded = cw_cells_are_padded(scanner);
    g_autoptr(CwMarkReader) marks = cw_mark_reader_new(given, is_padded);
    Reading reading = {.file = self, .options = options, .is_padded = is_padded, .marks = marks};
    CwScanner line;

    for (; cw_scanner_take_line(&scanner, &line); number++) {
        CwMark mark = cw_line_mark(line);

        if (mark == CW_MARK_NONE ? !read_plain_line(&reading, line, scanner, number, error)
                                 : !read_marked_line(&reading, line, mark, number, error))
            return FALSE;
    }
    if (!finish_page(&reading, error))
        return FALSE;
    self->heading = g_strdup(cw_mark_reader_get_heading(marks));
    return TRUE;
}

/* As cw_scanner_take_comment(), for a line of a table in which a # may start a colour. */
static char *take_comment_after_colour(CwScanner *line)
{
    CwScanner rest = *line;

    rest.at = cw_scanner_without_comment(rest).end;
    return cw_scanner_take_comment(cw_scanner_accept_hex(&rest) ? &rest : line);
}

/* Reads a text that is one position, and keeps its comments. */
static gboolean convert(CwFile *self, CwScanner scanner, const CwReadOptions *options,
                        const CwImportForm *form, GError **error)
{
    g_autoptr(GString) text = g_string_new("\n");
    g_autofree char *title = NULL;
    guint line = 2;

    for (CwScanner rest = scanner, next;
         form != &cw_dot_form && cw_scanner_take_line(&rest, &next);) {
        g_autofree char *comment = form == &cw_edge_table_form ? take_comment_after_colour(&next)
                                                               : cw_scanner_take_comment(&next);

        if (comment)
            g_string_append_printf(text, "# %s\n", comment);
        line += comment != NULL;
    }
    g_autoptr(CwPosition) position = form->read(scanner, options, &title, error);
    if (!position)
        return FALSE;

    guint version = cw_file_version_for(position);
    g_autofree char *header = cw_file_write_header(version);
    g_autofree char *escaped = cw_title_escape(title);
    CwRecord *record =
        cw_record_new((CwRecord){.position = position, .title = escaped, .line = line});
    g_autofree char *written = cw_file_write_record(record, version);

    g_string_append_printf(g_string_prepend(text, header), "%s\n", written);
    g_ptr_array_add(self->records, record);
    g_bytes_unref(self->bytes);
    self->bytes = g_string_free_to_bytes(g_steal_pointer(&text));
    self->is_converted = TRUE;
    return TRUE;
}

/* Reads the lines below a version line. Each is a position, so no form is sought while they can be
 * read that way, which they always can if faults are kept. Where they cannot, a table or a graph
 * that someone has put below that line is still read, up to version 3. */
static gboolean read_versioned(CwFile *self, CwScanner scanner, CwReadOptions options, guint number,
                               GError **error)
{
    g_autoptr(GError) failure = NULL;
    CwReadOptions strict = options;

    /* Pairs in a line of our own format are dominoes beyond doubt. */
    strict.list = CW_LIST_DOMINOES;
    if (read_lines(self, scanner, strict, self->version, number, &failure))
        return TRUE;

    const CwImportForm *form = options.keeps_faults || self->version >= CW_MARKED_VERSION
                                   ? NULL
                                   : cw_import_form_find(scanner, &options);

    g_ptr_array_set_size(self->records, 0);
    g_ptr_array_set_size(self->notes, 0);
    if (!form || !convert(self, scanner, &options, form, NULL)) {
        g_propagate_error(error, g_steal_pointer(&failure));
        return FALSE;
    }
    cw_scanner_note(
        &scanner, scanner.at,
        _("“# clockwise” promises a position on each line, but these were read together as one"));
    return TRUE;
}

/* Reads a text that gives no version. One with marked lines is of version 4, unless it is in a form
 * that has such lines of its own, or is a right table or list with one for a title. */
static gboolean read_unversioned(CwFile *self, CwScanner scanner, CwReadOptions options,
                                 GError **error)
{
    const CwImportForm *form = cw_import_form_find(scanner, &options);
    gboolean has_marks =
        form != &cw_dot_form && form != &cw_foreign_form && cw_text_has_marks(scanner);

    if (form && convert(self, scanner, &options, form, has_marks ? NULL : error))
        return TRUE;
    if (form && !has_marks)
        return FALSE;
    g_ptr_array_set_size(self->notes, 0);
    self->version = has_marks ? CW_MARKED_VERSION : 0;
    return read_lines(self, scanner, options, 0, 1, error);
}

CwFile *cw_file_parse(const char *bytes, gsize length, CwReadOptions options, GError **error)
{
    g_autofree char *text = cw_decode(bytes, length, error);
    guint line = 1;
    guint version = 0;

    if (!text)
        return NULL;
    g_autoptr(CwFile) self = g_new(CwFile, 1);
    *self = (CwFile){.records = cw_records_new(), .notes = cw_notes_new()};
    CwScanner scanner = cw_scanner_new(text);
    scanner.notes = self->notes;
    if (!read_version(&scanner, &version, error))
        return NULL;
    for (const char *at = text; at < scanner.at; at++)
        line += *at == '\n';
    self->bytes = g_bytes_new(bytes, length);
    self->version = version;
    if (version == 0)
        return read_unversioned(self, scanner, options, error) ? g_steal_pointer(&self) : NULL;
    options.usual = CW_USUAL_RULES;

    /* To be told that a text is a list of edges is no guess. */
    const CwImportForm *form = version < CW_MARKED_VERSION && options.list == CW_LIST_EDGES
                                   ? cw_import_form_find(scanner, &options)
                                   : NULL;
    gboolean is_read = form ? convert(self, scanner, &options, form, error)
                            : read_versioned(self, scanner, options, line, error);

    return is_read ? g_steal_pointer(&self) : NULL;
}

CwFile *cw_file_new_for_expression(const char *bytes, GError **error)
{
    g_autofree char *text = cw_decode(bytes, strlen(bytes), error);

    if (!text)
        return NULL;

    CwFile self = {
        .records = cw_records_new_one((CwRecord){
            .line = 1,
            .text = g_strstrip(text),
            .cause = _("This is an equation, not a position; the calculator (calc) reads it"),
            .kind = CW_RECORD_EQUATION}),
        .notes = cw_notes_new(),
        .bytes = g_bytes_new(bytes, strlen(bytes)),
        .is_converted = TRUE,
        .is_expression = TRUE};

    return g_memdup2(&self, sizeof self);
}

CwRecord *cw_file_read_record(const char *text)
{
    g_autoptr(GPtrArray) records = cw_records_new();
    CwFile file = {.records = records, .version = CW_FILE_VERSION};

    read_lines(&file, cw_scanner_new(text),
               (CwReadOptions){.list = CW_LIST_DOMINOES, .keeps_faults = TRUE}, 0, 0, NULL);
    g_free(file.heading);
    g_clear_error(&file.fault);
    return records->len == 1 ? g_ptr_array_steal_index(records, 0) : NULL;
}
