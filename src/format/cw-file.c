#include "cw-file.h"

#include "cw-cells.h"
#include "cw-clockwise.h"
#include "cw-decode.h"
#include "cw-expression.h"
#include "cw-import-forms.h"
#include "cw-limits.h"
#include "cw-raw-lines.h"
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

CwRecord *cw_file_read_text(CwScanner text, CwReadOptions options, const char *title, guint line,
                            GError **error)
{
    g_autoptr(GError) failure = NULL;
    guint notes = text.notes ? text.notes->len : 0;
    CwScanner rest = text;
    gboolean is_expression = FALSE;
    g_autoptr(CwPosition) position = cw_read_line(&rest, options, &is_expression, &failure);
    gboolean is_equation = is_expression && options.keeps_expressions;

    if (position && !is_equation)
        return cw_record_new((CwRecord){.position = position, .title = title, .line = line});
    if (!options.keeps_faults && !is_equation) {
        g_propagate_error(error, g_steal_pointer(&failure));
        return NULL;
    }

    g_autoptr(CwPosition) empty = cw_position_new(CW_USUAL_RULES, NULL, 0);
    g_autofree char *written = g_strstrip(g_strndup(text.at, (gsize)(text.end - text.at)));

    /* An expression is read again when it is answered, and gives its notes then. */
    if (text.notes)
        g_ptr_array_set_size(text.notes, (gint)notes);
    return cw_record_new((CwRecord){
        .position = empty,
        .title = title,
        .kind = is_equation ? CW_RECORD_EQUATION : CW_RECORD_MISTAKE,
        .text = written,
        .cause = failure ? cw_text_error_place(failure)->cause
                         : _("This line uses names; the calculator (calc) reads it"),
        .line = line,
    });
}

static gboolean read_lines(CwFile *self, CwScanner scanner, CwReadOptions options, guint number,
                           GError **error)
{
    gboolean padded = cw_cells_are_padded(scanner);
    gsize edges = 0;
    gsize components = 0;
    CwScanner line;

    for (; cw_scanner_take_line(&scanner, &line); number++) {
        g_autofree char *title = cw_file_take_title(&line, padded);
        CwScanner whole = line;

        if (cw_scanner_peek(&line) == 0)
            continue;
        /* Finding the line number of each fault would take as long as the text before it. */
        if (options.keeps_faults)
            line.text = line.at;

        CwRecord *record = options.keeps_faults || check_not_continued(line, scanner, error)
                               ? cw_file_read_text(line, options, title, number, error)
                               : NULL;

        if (!record)
            return FALSE;
        g_ptr_array_add(self->records, record);
        edges += record->position->edges;
        components += record->position->count;
        if (!check_totals(&whole, number, edges, components, error))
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
    CwRecord *record =
        cw_record_new((CwRecord){.position = position, .title = title, .line = line});
    g_autofree char *written = cw_record_write(record);
    g_string_append_printf(text, "%s\n", written);
    g_ptr_array_add(self->records, record);
    set_converted(self, g_steal_pointer(&text), cw_file_version_for(position));
    return TRUE;
}

/* Reads the lines below a version line. Each is a position, so no form is sought while they can be
 * read that way, which they always can if faults are kept. Where they cannot, a table or a graph
 * that someone has put below that line is still read, as every release has done. */
static gboolean read_versioned(CwFile *self, CwScanner scanner, CwReadOptions options, guint number,
                               GError **error)
{
    g_autoptr(GError) failure = NULL;
    CwReadOptions strict = options;

    /* Pairs in a line of our own format are dominoes beyond doubt. */
    strict.list = CW_LIST_DOMINOES;
    if (read_lines(self, scanner, strict, number, &failure))
        return TRUE;

    const CwImportForm *form = options.keeps_faults ? NULL : cw_import_form_find(scanner, &options);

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
    if (version > 0)
        options.usual = CW_USUAL_RULES;

    /* To be told that a text is a list of edges is no guess. */
    const CwImportForm *form = version == 0 || options.list == CW_LIST_EDGES
                                   ? cw_import_form_find(scanner, &options)
                                   : NULL;
    gboolean is_read = form          ? convert(self, scanner, &options, form, error)
                       : version > 0 ? read_versioned(self, scanner, options, line, error)
                                     : read_lines(self, scanner, options, line, error);

    return is_read ? g_steal_pointer(&self) : NULL;
}

CwFile *cw_file_new_for_expression(const char *bytes, GError **error)
{
    g_autofree char *text = cw_decode(bytes, strlen(bytes), error);
    g_autoptr(CwPosition) empty = cw_position_new(CW_USUAL_RULES, NULL, 0);

    if (!text)
        return NULL;

    CwFile self = {
        .records = cw_records_new_one((CwRecord){
            .position = empty,
            .line = 1,
            .text = g_strstrip(text),
            .cause = _("This is an equation, not a position; the calculator (calc) reads it"),
            .kind = CW_RECORD_EQUATION}),
        .notes = cw_notes_new(),
        .bytes = g_bytes_new(bytes, strlen(bytes)),
        .is_converted = TRUE};

    return g_memdup2(&self, sizeof self);
}

void cw_file_spell_out(CwFile *self)
{
    g_return_if_fail(self != NULL);

    g_autoptr(CwRawLines) lines = cw_raw_lines_new(self->bytes);
    GString *text = g_string_new("\n");

    for (guint number = 1, next = 0, written = 1; number <= cw_raw_lines_count(lines); number++) {
        CwRecord *record = next < self->records->len ? self->records->pdata[next] : NULL;
        gboolean is_record = record && record->line == number;
        g_autofree char *line =
            is_record ? cw_record_write(record) : cw_raw_lines_text(lines, number);
        guint given = 0;

        if (next == 0 && cw_file_read_version(line, &given, NULL) && given > 0)
            continue;
        g_string_append_printf(text, "%s\n", line);
        written++;
        if (is_record) {
            self->records->pdata[next++] = cw_record_with_line(record, written);
            cw_record_unref(record);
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

    read_lines(&(CwFile){.records = records}, cw_scanner_new(line),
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
    g_autoptr(GPtrArray) records =
        cw_records_new_one((CwRecord){.position = position, .title = title});

    return cw_file_write_records(records);
}
