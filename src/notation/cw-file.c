#include "cw-file.h"

#include "cw-cells.h"
#include "cw-clockwise.h"
#include "cw-decode.h"
#include "cw-expression.h"
#include "cw-limits.h"
#include "cw-lines.h"
#include "cw-whole.h"
#include "cw-write.h"
#include <glib/gi18n.h>

void cw_file_free(CwFile *self)
{
    g_ptr_array_unref(self->records);
    g_ptr_array_unref(self->notes);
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

gboolean cw_file_read_version(const char *text, guint *version, GError **error)
{
    CwScanner scanner = cw_scanner_new(text);

    return read_version(&scanner, version, error);
}

static gboolean check_totals(const CwScanner *line, guint lines, gsize edges, GError **error)
{
    return (lines <= CW_MAX_FILE_LINES && edges <= CW_MAX_FILE_EDGES) ||
           cw_scanner_fail_as(line, line->at, error, CW_ERROR_LIMIT,
                              _("The file is past the limit of %u lines, or of %u edges in all"),
                              CW_MAX_FILE_LINES, CW_MAX_FILE_EDGES);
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

CwRecord *cw_file_read_text(CwScanner text, CwReadOptions options, CwRecord fields, GError **error)
{
    g_autoptr(GError) failure = NULL;
    guint notes = text.notes ? text.notes->len : 0;
    CwScanner rest = text;
    g_autoptr(CwPosition) position = cw_read_line(&rest, options, &fields.is_expression, &failure);

    fields.is_expression = fields.is_expression && options.keeps_expressions;
    fields.position = position;
    if (position && !fields.is_expression)
        return cw_record_new(fields);
    if (!options.keeps_faults && !fields.is_expression) {
        g_propagate_error(error, g_steal_pointer(&failure));
        return NULL;
    }

    g_autoptr(CwPosition) empty = cw_position_new(CW_USUAL_RULES, NULL, 0);
    g_autofree char *faulty = g_strstrip(g_strndup(text.at, (gsize)(text.end - text.at)));

    /* An expression is read again when it is answered, and gives its notes then. */
    if (text.notes)
        g_ptr_array_set_size(text.notes, (gint)notes);
    fields.position = empty;
    fields.faulty = faulty;
    fields.cause = failure ? cw_text_error_place(failure)->cause
                           : _("This line uses names; the calculator (calc) reads it");
    return cw_record_new(fields);
}

static gboolean read_lines(CwFile *self, CwScanner scanner, CwReadOptions options, guint number,
                           GError **error)
{
    gboolean padded = cw_cells_are_padded(scanner);
    gsize edges = 0;
    CwScanner line;

    for (; cw_scanner_take_line(&scanner, &line); number++) {
        gboolean quoted = undo_spreadsheet(&line, padded);
        CwScanner whole = line;
        g_autofree char *comment = cw_scanner_take_comment(&line);
        g_autoptr(GString) title = g_string_new(comment);

        if (cw_scanner_peek(&line) == 0)
            continue;
        if (quoted)
            g_string_replace(title, "\"\"", "\"", 0);
        /* Finding the line number of each fault would take as long as the text before it. */
        if (options.keeps_faults)
            line.text = line.at;

        CwRecord *record =
            options.keeps_faults || check_not_continued(line, scanner, error)
                ? cw_file_read_text(line, options, (CwRecord){NULL, title->str, number}, error)
                : NULL;

        if (!record)
            return FALSE;
        g_ptr_array_add(self->records, record);
        edges += record->position->edges + record->position->count;
        if (!check_totals(&whole, number, edges, error))
            return FALSE;
    }
    return TRUE;
}

/* Makes `text` the bytes of the file, and frees it. The first line of `text` is empty, and gets
 * the header. */
static void set_converted(CwFile *self, GString *text, guint version)
{
    g_autofree char *header = cw_file_write_header(version);

    g_bytes_unref(self->bytes);
    self->bytes = g_string_free_to_bytes(g_string_prepend(text, header));
    self->is_converted = TRUE;
}

/* Reads a text that is one position, and keeps its comments. */
static gboolean convert(CwFile *self, CwScanner scanner, const CwReadOptions *options,
                        const CwWholeForm *form, GError **error)
{
    g_autoptr(GString) text = g_string_new("\n");
    g_autofree char *title = NULL;
    guint line = 2;

    for (CwScanner rest = scanner, next;
         form != &cw_dot_form && cw_scanner_take_line(&rest, &next);) {
        g_autofree char *comment = cw_scanner_take_comment(&next);

        if (comment)
            g_string_append_printf(text, "# %s\n", comment);
        line += comment != NULL;
    }
    g_autoptr(CwPosition) position = form->read(scanner, options, &title, error);
    if (!position)
        return FALSE;
    CwRecord *record = cw_record_new((CwRecord){position, title, line});
    g_autofree char *written = cw_record_write(record);
    g_string_append_printf(text, "%s\n", written);
    g_ptr_array_add(self->records, record);
    set_converted(self, g_steal_pointer(&text), cw_file_version_for(position));
    return TRUE;
}

CwFile *cw_file_parse(const char *bytes, gsize length, CwReadOptions options, GError **error)
{
    g_autofree char *text = cw_decode(bytes, length, error);
    guint line = 1;
    guint version = 0;

    if (!text)
        return NULL;
    g_autoptr(CwFile) self = g_new(CwFile, 1);
    *self = (CwFile){cw_records_new(), cw_notes_new(), NULL, FALSE};
    CwScanner scanner = cw_scanner_new(text);
    scanner.notes = self->notes;
    if (!read_version(&scanner, &version, error))
        return NULL;
    if (version > 0)
        options.usual = CW_USUAL_RULES;
    for (const char *at = text; at < scanner.at; at++)
        line += *at == '\n';

    const CwWholeForm *form = cw_whole_form_find(scanner, &options);
    if (form)
        return convert(self, scanner, &options, form, error) ? g_steal_pointer(&self) : NULL;
    /* Pairs in a line of our own format are dominoes beyond doubt. */
    if (version > 0)
        options.list = CW_LIST_DOMINOES;
    self->bytes = g_bytes_new(bytes, length);
    return read_lines(self, scanner, options, line, error) ? g_steal_pointer(&self) : NULL;
}

CwFile *cw_file_new_for_expression(const char *bytes, GError **error)
{
    g_autofree char *text = cw_decode(bytes, strlen(bytes), error);
    g_autoptr(CwPosition) empty = cw_position_new(CW_USUAL_RULES, NULL, 0);

    if (!text)
        return NULL;

    CwFile self = {
        cw_records_new_one((CwRecord){
            empty, NULL, 1, 0, g_strstrip(text),
            _("This is an equation, not a position; the calculator (calc) reads it"), TRUE}),
        cw_notes_new(), g_bytes_new(bytes, strlen(bytes)), TRUE};

    return g_memdup2(&self, sizeof self);
}

void cw_file_spell_out(CwFile *self)
{
    g_return_if_fail(self != NULL);

    g_autoptr(CwLines) lines = cw_lines_new(self->bytes);
    GString *text = g_string_new("\n");

    for (guint number = 1, next = 0, written = 1; number <= cw_lines_count(lines); number++) {
        CwRecord *record = next < self->records->len ? self->records->pdata[next] : NULL;
        gboolean is_record = record && record->line == number;
        g_autofree char *line = is_record ? cw_record_write(record) : cw_lines_text(lines, number);
        guint given = 0;

        if (next == 0 && cw_file_read_version(line, &given, NULL) && given > 0)
            continue;
        g_string_append_printf(text, "%s\n", line);
        written++;
        if (is_record) {

            record->line = written;
            next++;
        }
    }
    set_converted(self, text, cw_file_version_for_all(self->records));
}

guint cw_file_version_for(const CwPosition *position)
{
    g_return_val_if_fail(position != NULL, 0);

    for (guint c = 0; c < position->count; c++)
        if (cw_writes_as_graph(position, c, CW_NOTATION_FAITHFUL))
            return 3;
    return cw_rules_equal(position->rules, CW_USUAL_RULES) ? 1 : 2;
}

guint cw_file_version_for_all(const GPtrArray *records)
{
    guint version = 1;

    for (guint i = 0; i < records->len; i++)
        version = MAX(version, cw_file_version_for(((CwRecord *)records->pdata[i])->position));
    return version;
}

char *cw_file_write_header(guint version)
{
    g_return_val_if_fail(version >= 1 && version <= CW_FILE_VERSION, NULL);

    return g_strdup_printf("# clockwise %u", version);
}

CwRecord *cw_file_read_record(const char *line)
{
    g_autoptr(GPtrArray) records = cw_records_new();

    read_lines(&(CwFile){records}, cw_scanner_new(line),
               (CwReadOptions){.list = CW_LIST_DOMINOES, .keeps_faults = TRUE}, 0, NULL);
    return records->len == 1 ? g_ptr_array_steal_index(records, 0) : NULL;
}

char *cw_file_write_records(const GPtrArray *records)
{
    g_autofree char *header = cw_file_write_header(cw_file_version_for_all(records));
    GString *text = g_string_append_c(g_string_new(header), '\n');

    for (guint i = 0; i < records->len; i++) {
        g_autofree char *line = cw_record_write(records->pdata[i]);

        g_string_append_c(g_string_append(text, line), '\n');
    }
    return g_string_free(text, FALSE);
}

char *cw_file_write(CwPosition *position, const char *title)
{
    g_autoptr(GPtrArray) records = cw_records_new_one((CwRecord){position, (char *)title});

    return cw_file_write_records(records);
}
