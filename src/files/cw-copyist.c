#include "cw-copyist.h"

#include "cw-file.h"

/* How many of the old lines of a body are compared with a new one. */
#define MAX_LOOKED_AHEAD 64U

/* The first line of a page, whose title has the spelling of some format version. */
typedef struct {
    guint index; /* among the changes */
    guint spelling;
} Titled;

struct CwCopyist {
    const CwRevision *disk;
    const char *heading;
    CwHeadingFate fate;
    GArray *changes;  /* a CwRawLineChange for each line that is written */
    GPtrArray *texts; /* owns the text of those */
    GArray *titled;
    guint needs; /* the oldest version that holds what is written */
    gboolean has_mistake;
};

static const char *keep(CwCopyist *self, char *text)
{
    g_ptr_array_add(self->texts, text);
    return text;
}

static CwRawLineChange *change_at(const CwCopyist *self, guint index)
{
    return &g_array_index(self->changes, CwRawLineChange, index);
}

static void put(CwCopyist *self, guint line, const char *text)
{
    g_array_append_vals(self->changes, &((CwRawLineChange){.number = line, .text = text}), 1);
}

/* In a padded file, only quotes keep a last comma from being taken for padding. */
static gboolean needs_quotes(const CwRevision *file, const char *text)
{
    return file->is_padded && strchr(",;", text[strlen(text) - 1]);
}

static void put_marked(CwCopyist *self, guint line, const char *text)
{
    GString *written = g_string_new(text);

    if (needs_quotes(self->disk, text)) {
        g_string_replace(written, "\"", "\"\"", 0);
        g_string_append_c(g_string_prepend_c(written, '"'), '"');
    }
    put(self, line, keep(self, g_string_free(written, FALSE)));
    self->needs = MAX(self->needs, CW_MARKED_VERSION);
}

static void put_heading(CwCopyist *self, guint line)
{
    g_autofree char *text = self->heading ? cw_heading_write(self->heading) : NULL;

    if (text)
        put_marked(self, line, text);
}

/* Puts our heading for a line of the disk that has one. */
static void replace_heading(CwCopyist *self, guint line)
{
    gboolean is_first = line == self->disk->heading_line;
    g_autofree char *old = cw_raw_lines_text(self->disk->lines, line);

    if (!is_first || self->fate == CW_HEADING_OVERRULES)
        put(self, line, keep(self, g_strconcat("# ", old, NULL)));
    if (is_first)
        put_heading(self, line);
}

/* A heading that the disk lacks goes directly below the line that gives the version. */
static void follow_header(CwCopyist *self)
{
    if (self->fate != CW_HEADING_STAYS && !self->disk->heading_line)
        put_heading(self, 0);
}

static void copy_line(CwCopyist *self, const CwRevision *source, guint line)
{
    CwMark mark = source->facts[line].mark;

    if (mark == CW_MARK_HEADING && source != self->disk)
        return;
    if (mark == CW_MARK_HEADING && self->fate != CW_HEADING_STAYS) {
        replace_heading(self, line);
        return;
    }
    if (source == self->disk)
        put(self, line, NULL);
    else
        put(self, 0, keep(self, cw_raw_lines_text(source->lines, line)));
    if (mark != CW_MARK_NONE)
        self->needs = MAX(self->needs, CW_MARKED_VERSION);
    if (source == self->disk && line == source->header)
        follow_header(self);
}

/* For a line inside a body. A heading there counts as a comment. */
static gboolean is_comment(const CwRevision *source, guint line)
{
    CwLineFacts facts = source->facts[line];

    return facts.mark == CW_MARK_HEADING || (facts.mark == CW_MARK_NONE && facts.has_hash);
}

/* Copies those lines of a body, without `end`, that say nothing about its page. */
static void copy_comments(CwCopyist *self, const CwRevision *source, guint line, guint end)
{
    for (; line < end; line++)
        if (is_comment(source, line))
            copy_line(self, source, line);
}

CwCopyist *cw_copyist_new(const CwRevision *disk, const char *heading, CwHeadingFate fate)
{
    CwCopyist *self = g_new(CwCopyist, 1);

    *self = (CwCopyist){.disk = disk,
                        .heading = heading,
                        .fate = fate,
                        .changes = g_array_new(FALSE, FALSE, sizeof(CwRawLineChange)),
                        .texts = g_ptr_array_new_with_free_func(g_free),
                        .titled = g_array_new(FALSE, FALSE, sizeof(Titled)),
                        .needs = 1};
    if (!disk->header) {
        /* This holds the place of the header, whose version is known last. */
        put(self, 0, "#");
        follow_header(self);
    }
    return self;
}

void cw_copyist_free(CwCopyist *self)
{
    g_array_unref(self->changes);
    g_ptr_array_unref(self->texts);
    g_array_unref(self->titled);
    g_free(self);
}

guint cw_copyist_count(const CwCopyist *self)
{
    return self->changes->len;
}

char cw_copyist_last_initial(const CwCopyist *self)
{
    const CwRawLineChange *last = change_at(self, self->changes->len - 1);

    if (last->text)
        return last->text[strspn(last->text, " \t")];
    return self->disk->facts[last->number].initial;
}

void cw_copyist_put_blank(CwCopyist *self, guint line)
{
    put(self, line, "");
}

/* The first line that comes after that of the page itself. A body that stood above all pages has no
 * such line. */
static guint find_body(const CwRevision *source, CwLineRun run)
{
    return run.first + (run.first && source->facts[run.first].mark != CW_MARK_BODY);
}

/* `text` is what the line is to be, unless the run has it already. */
static void put_first_line(CwCopyist *self, const CwRevision *source, CwLineRun run,
                           const CwRecord *record, const char *text)
{
    g_autoptr(CwRecord) like =
        run.record && run.record != record ? cw_record_with_body(record, run.record->body) : NULL;
    gboolean has_line = find_body(source, run) > run.first;
    gboolean stays = has_line && run.record && (!like || cw_record_equal(like, run.record));
    Titled titled = {.index = self->changes->len,
                     .spelling = stays ? source->spelling : CW_MARKED_VERSION};

    if (stays)
        copy_line(self, source, run.first);
    else
        put(self, source == self->disk && has_line ? run.first : 0, keep(self, g_strdup(text)));
    if (record->title && strchr(record->title, '$'))
        g_array_append_val(self->titled, titled);
    /* An equation that an older file has already is no reason to raise its version. */
    if (record->kind != CW_RECORD_EQUATION || titled.spelling >= CW_MARKED_VERSION)
        self->needs = MAX(self->needs, cw_file_version_for_record(record));
    self->has_mistake = self->has_mistake || record->kind == CW_RECORD_MISTAKE;
}

void cw_copyist_put_run(CwCopyist *self, const CwRevision *source, guint run)
{
    CwLineRun lines = source->runs[run];

    if (lines.record)
        put_first_line(self, source, lines, lines.record, "@page");
    for (guint line = lines.record ? find_body(source, lines) : lines.first; line < lines.end;
         line++)
        copy_line(self, source, line);
}

/* The first of some lines that has this text, or 0. */
static guint find_line(const CwRevision *source, guint first, guint end, const char *text)
{
    for (guint line = first; line < MIN(end, first + MAX_LOOKED_AHEAD); line++) {
        g_autofree char *old = cw_raw_lines_text(source->lines, line);

        if (g_str_equal(old + strspn(old, " \t"), text))
            return line;
    }
    return 0;
}

/* Puts new lines in place of an old body. A comment stays above its line, or above the new one that
 * comes where that was. */
static void put_body(CwCopyist *self, const CwRevision *source, guint line, guint end, char **texts)
{
    for (; *texts; texts++) {
        guint same = needs_quotes(source, *texts) ? 0 : find_line(source, line, end, *texts);
        guint next = same ? same : line;

        while (next < end && source->facts[next].mark != CW_MARK_BODY)
            next++;

        g_autofree char *old = !same && next < end ? cw_raw_lines_text(source->lines, next) : NULL;
        gboolean replaces = old && !g_strv_contains((const char *const *)texts, g_strchug(old));

        if (same || replaces) {
            copy_comments(self, source, line, next);
            line = next + 1;
        }
        if (same)
            copy_line(self, source, same);
        else
            put_marked(self, 0, *texts);
    }
    while (line < end && !is_comment(source, line))
        line++;
    copy_comments(self, source, line, end);
    /* They are not to be taken for the comments of the next page. */
    if (line < end)
        put(self, 0, "");
}

void cw_copyist_put_page(CwCopyist *self, const CwRevision *source, guint run,
                         const CwRecord *record)
{
    CwLineRun old = source->runs[run];
    g_autofree char *text = cw_record_write(record);
    g_auto(GStrv) texts = g_strsplit(text, "\n", -1);

    put_first_line(self, source, old, record, texts[0]);
    if (!old.record || !cw_body_equal(old.record->body, record->body)) {
        put_body(self, source, find_body(source, old), old.end, texts + 1);
        return;
    }
    for (guint line = find_body(source, old); line < old.end; line++)
        copy_line(self, source, line);
}

void cw_copyist_put_remains(CwCopyist *self, guint run)
{
    CwLineRun old = self->disk->runs[run];

    put_body(self, self->disk, find_body(self->disk, old), old.end, (char *[]){NULL});
}

static void respell_titles(CwCopyist *self, guint version)
{
    for (guint i = 0; i < self->titled->len; i++) {
        Titled titled = g_array_index(self->titled, Titled, i);
        CwRawLineChange *change = change_at(self, titled.index);
        g_autofree char *old = change->text ? g_strdup(change->text)
                                            : cw_raw_lines_text(self->disk->lines, change->number);
        g_autofree char *new = cw_file_respell_line(old, titled.spelling, version);

        if (!g_str_equal(old, new))
            change->text = keep(self, g_steal_pointer(&new));
    }
}

GBytes *cw_copyist_finish(CwCopyist *self, gboolean may_lower)
{
    const CwRevision *disk = self->disk;
    guint version = may_lower && !self->has_mistake ? self->needs : MAX(self->needs, disk->version);
    g_autofree char *header = cw_file_write_header(version);

    if (version != disk->version)
        change_at(self, disk->header ? disk->header - 1 : 0)->text =
            keep(self, g_strconcat(header, disk->is_padded ? "," : "", NULL));
    respell_titles(self, version);
    return cw_raw_lines_write(disk->lines, self->changes);
}
