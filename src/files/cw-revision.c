#include "cw-revision.h"

#include "cw-file.h"

/* The version can be given only by the first line that is not blank. */
static gboolean read_facts(CwRevision *self, GError **error)
{
    gboolean has_begun = FALSE;
    gboolean has_marks = FALSE;

    for (guint line = 1; line <= cw_raw_lines_count(self->lines); line++) {
        g_autofree char *text = g_strstrip(cw_raw_lines_text(self->lines, line));
        CwMark mark = cw_line_mark(cw_scanner_new(text));

        self->facts[line] =
            (CwLineFacts){.mark = mark, .initial = *text, .has_hash = strchr(text, '#') != NULL};
        has_marks = has_marks || mark != CW_MARK_NONE;
        if (mark == CW_MARK_HEADING && !self->heading_line)
            self->heading_line = line;
        if (has_begun || !*text)
            continue;
        if (!cw_file_read_version(text, &self->version, error))
            return FALSE;
        has_begun = TRUE;
        self->header = self->version ? line : 0;
        self->is_padded = self->version && strchr(",;", text[strlen(text) - 1]);
    }
    self->spelling = self->version == 0 && has_marks ? CW_MARKED_VERSION : self->version;
    return TRUE;
}

static void find_runs(CwRevision *self, const guint *lines)
{
    guint last = cw_raw_lines_count(self->lines);

    for (guint line = 1, next = 0; line <= last;) {
        CwLineRun *run = &self->runs[++self->count];

        *run = (CwLineRun){.first = line, .end = line + 1};
        if (next < self->records->len && lines[next] == line) {
            run->record = self->records->pdata[next];
            self->numbers[next++] = self->count;
        }

        guint limit = next < self->records->len ? lines[next] : last + 1;

        for (guint below = line; run->record && below < limit; below++)
            if (self->facts[below].mark == CW_MARK_BODY)
                run->end = below + 1;
        for (; line < run->end; line++)
            self->facts[line].run = self->count;
    }
}

CwRevision *cw_revision_new(GBytes *bytes, const GPtrArray *records, const guint *lines,
                            const char *heading, GError **error)
{
    g_autoptr(CwRevision) self = g_new(CwRevision, 1);
    CwRawLines *raw = cw_raw_lines_new(bytes);

    *self = (CwRevision){.bytes = g_bytes_ref(bytes),
                         .lines = raw,
                         .facts = g_new0(CwLineFacts, cw_raw_lines_count(raw) + 1),
                         .runs = g_new0(CwLineRun, cw_raw_lines_count(raw) + 1),
                         .records = records,
                         .numbers = g_new0(guint, records->len + 1),
                         .heading = heading};
    if (!read_facts(self, error))
        return NULL;
    find_runs(self, lines);
    return g_steal_pointer(&self);
}

void cw_revision_free(CwRevision *self)
{
    g_bytes_unref(self->bytes);
    cw_raw_lines_free(self->lines);
    g_free(self->facts);
    g_free(self->runs);
    g_free(self->numbers);
    g_free(self);
}
