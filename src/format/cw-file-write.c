/* Writing a .clockwise file, in the oldest format version that holds it. */
#include "cw-file.h"

#include "cw-clockwise.h"
#include "cw-marked-lines.h"
#include "cw-raw-lines.h"
#include "cw-title.h"
#include "cw-write.h"

guint cw_file_version_for(const CwPosition *position)
{
    g_return_val_if_fail(position != NULL, 0);

    for (guint c = 0; c < position->count; c++)
        if (cw_writes_as_graph(position, c, CW_NOTATION_FAITHFUL))
            return 3;
    return cw_rules_equal(position->rules, CW_USUAL_RULES) ? 1 : 2;
}

guint cw_file_version_for_record(const CwRecord *record)
{
    return cw_record_has_marks(record) || record->kind == CW_RECORD_EQUATION ||
                   cw_title_has_formula(record->title)
               ? CW_MARKED_VERSION
               : cw_file_version_for(record->position);
}

static guint version_for_all(const GPtrArray *records)
{
    guint version = 1;

    for (guint i = 0; i < records->len; i++)
        version = MAX(version, cw_file_version_for_record(records->pdata[i]));
    return version;
}

char *cw_file_write_header(guint version)
{
    g_return_val_if_fail(version >= 1 && version <= CW_FILE_VERSION, NULL);

    return g_strdup_printf("# clockwise %u", version);
}

char *cw_file_respell_line(const char *line, guint from, guint to)
{
    CwScanner picture = cw_scanner_new(line);

    if ((from < CW_MARKED_VERSION) == (to < CW_MARKED_VERSION) ||
        cw_line_mark(picture) != CW_MARK_NONE)
        return g_strdup(line);
    g_free(cw_file_take_title(&picture, FALSE));

    g_autofree char *title =
        (to < CW_MARKED_VERSION ? cw_title_unescape : cw_title_escape)(picture.end);

    return g_strdup_printf("%.*s%s", (int)(picture.end - line), line, title);
}

char *cw_file_write_record(const CwRecord *record, guint version)
{
    g_autofree char *text = cw_record_write(record);

    return cw_file_respell_line(text, CW_MARKED_VERSION, version);
}

/* Puts the records into `numbered`, unless that is NULL, with the lines that they get. A blank line
 * sets the heading apart, and each page that has marked lines. */
static GString *write_all(const GPtrArray *records, const char *heading, GPtrArray *numbered)
{
    guint version = heading ? CW_MARKED_VERSION : version_for_all(records);
    g_autofree char *header = cw_file_write_header(version);
    g_autofree char *heading_line = heading ? cw_heading_write(heading) : NULL;
    GString *text = g_string_append_c(g_string_new(header), '\n');
    gboolean follows_marks = heading != NULL;
    guint line = 1;

    if (heading)
        g_string_append_printf(text, "%s\n", heading_line);
    for (gsize i = 0, counted = 0; i < records->len; i++) {
        const CwRecord *record = records->pdata[i];
        g_autofree char *page = cw_file_write_record(record, version);

        if (follows_marks || (i > 0 && cw_record_has_marks(record)))
            g_string_append_c(text, '\n');
        for (; counted < text->len; counted++)
            line += text->str[counted] == '\n';
        if (numbered)
            g_ptr_array_add(numbered, cw_record_with_line(record, line));
        g_string_append_c(g_string_append(text, page), '\n');
        follows_marks = cw_record_has_marks(record);
    }
    return text;
}

CwFile *cw_file_new(const GPtrArray *records, const char *heading)
{
    CwFile self = {
        .records = cw_records_new(), .heading = g_strdup(heading), .notes = cw_notes_new()};

    self.bytes = g_string_free_to_bytes(write_all(records, heading, self.records));
    return g_memdup2(&self, sizeof self);
}

char *cw_file_write_records(const GPtrArray *records, const char *heading)
{
    return g_string_free(write_all(records, heading, NULL), FALSE);
}

char *cw_file_write(CwPosition *position, const char *title)
{
    g_autoptr(GPtrArray) records =
        cw_records_new_one((CwRecord){.position = position, .title = title});

    return cw_file_write_records(records, NULL);
}

/* Marked lines are written again as they are, so if there are any they decide the version. */
static guint version_to_spell_out(const CwFile *self, const CwRawLines *lines)
{
    for (guint number = 1; number <= cw_raw_lines_count(lines); number++) {
        g_autofree char *line = cw_raw_lines_text(lines, number);

        if (cw_line_mark(cw_scanner_new(line)) != CW_MARK_NONE)
            return CW_MARKED_VERSION;
    }
    return version_for_all(self->records);
}

void cw_file_spell_out(CwFile *self)
{
    g_return_if_fail(self != NULL);

    g_autoptr(CwRawLines) lines = cw_raw_lines_new(self->bytes);
    guint version = version_to_spell_out(self, lines);
    g_autofree char *header = cw_file_write_header(version);
    GString *text = g_string_append_c(g_string_new(header), '\n');

    for (guint number = 1, next = 0, written = 1; number <= cw_raw_lines_count(lines); number++) {
        CwRecord *record = next < self->records->len ? self->records->pdata[next] : NULL;
        gboolean is_record = record && record->line == number;
        g_autoptr(CwRecord) bare =
            is_record && record->kind != CW_RECORD_WORDS ? cw_record_with_body(record, NULL) : NULL;
        g_autofree char *line =
            bare ? cw_file_write_record(bare, version) : cw_raw_lines_text(lines, number);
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
    g_bytes_unref(self->bytes);
    self->bytes = g_string_free_to_bytes(text);
    self->is_converted = TRUE;
}
