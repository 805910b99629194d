#include "cw-merge.h"

#include "cw-disk.h"

/* What becomes of one record. */
typedef struct {
    guint origin;          /* the line that it had in the base, or 0 */
    guint line;            /* the line on disk that it keeps or replaces, or 0 */
    guint top, end;        /* the lines on disk that go with it: its comments and `line`; or 0 */
    const char *text;      /* NULL if `line` keeps its bytes, or if the record is dropped */
    gboolean stays;        /* it need not move */
    gboolean is_lost;      /* others removed its line, and it is written again with its comments */
    gboolean is_rewritten; /* `line` has another version of it, by others; `text` goes after that */
} Fate;

typedef struct {
    const CwMerge *merge;
    const CwRawLines *lines; /* on disk */
    guint header, version;   /* the line that gives the format version, or 0; and that version */
    guint base_header;
    guint *moves; /* by line of the base: the same line on disk, or 0 */
    Fate *fates;
    guint count;
    guint *owners;  /* by line on disk: the record, from 1, that it goes with; DELETED; or 0 */
    guint *written; /* by line on disk: where it is in the result, or 0 */
    GArray *changes;
    GPtrArray *texts; /* owns the text of the fates and the changes */
    CwMerged *merged;
} Plan;

#define DELETED G_MAXUINT

static void clear_plan(Plan *self)
{
    g_free(self->moves);
    g_free(self->fates);
    g_free(self->owners);
    g_free(self->written);
    g_array_unref(self->changes);
    g_ptr_array_unref(self->texts);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Plan, clear_plan)

static const char *keep(Plan *self, char *text)
{
    g_ptr_array_add(self->texts, text);
    return text;
}

/* The first character of a line, after any spaces. */
static char initial_of(const CwRawLines *lines, guint number)
{
    g_autofree char *text = cw_raw_lines_text(lines, number);

    return *text;
}

static gboolean find_header(const CwRawLines *lines, guint *header, guint *version, GError **error)
{
    guint number = 1;

    while (number <= cw_raw_lines_count(lines) && !initial_of(lines, number))
        number++;

    g_autofree char *text =
        number <= cw_raw_lines_count(lines) ? cw_raw_lines_text(lines, number) : NULL;

    if (!cw_file_read_version(text ? text : "", version, error))
        return FALSE;
    *header = *version ? number : 0;
    return TRUE;
}

/* The first of the comments directly above a line, or that line. Those at the very top are about
 * the whole file, and belong to no line. `owners` may be NULL. */
static guint find_top(const CwRawLines *lines, guint header, const guint *owners, guint line)
{
    for (guint top = line; top > header + 1; top--)
        if ((owners && owners[top - 1]) || initial_of(lines, top - 1) != '#')
            return top;
    return line;
}

static guint find_top_in_base(const Plan *self, guint line)
{
    return find_top(self->merge->base.lines, self->base_header, NULL, line);
}

static guint find_top_on_disk(const Plan *self, guint line)
{
    return find_top(self->lines, self->header, self->owners, line);
}

static void tally(CwTally *self, guint index)
{
    if (self->count++ == 0)
        self->first = index + 1;
}

/* The fate of the record at `index`, which was saved as the one at `saved` in the base. */
static Fate follow(Plan *self, guint index, guint saved, guint rewrite)
{
    const CwMerge *merge = self->merge;
    const CwRecord *record = merge->records->pdata[index];
    gboolean is_edited = !cw_record_equal(record, merge->base.records->pdata[saved]);
    Fate fate = {.origin = merge->base.numbers[saved],
                 .text = is_edited ? keep(self, cw_record_write(record)) : NULL};

    if (self->moves[fate.origin]) {
        fate.line = self->moves[fate.origin];
    } else if (is_edited) {
        tally(&self->merged->conflicts, index);
        fate.is_lost = !rewrite;
        fate.is_rewritten = rewrite > 0;
        fate.line = rewrite ? merge->disk.numbers[rewrite - 1] : 0;
    } else if (rewrite) {
        fate.line = merge->disk.numbers[rewrite - 1];
        fate.is_rewritten = !cw_record_equal(record, merge->disk.records->pdata[rewrite - 1]);
    } else {
        tally(&self->merged->missing, index);
        fate.is_lost = !merge->drops_missing;
        fate.text =
            fate.is_lost ? keep(self, cw_raw_lines_text(merge->base.lines, fate.origin)) : NULL;
    }
    fate.end = fate.line;
    if (fate.is_lost && find_top_in_base(self, fate.origin) < fate.origin)
        fate.end = self->moves[fate.origin - 1];
    return fate;
}

/* The fate of a record that the base lacks. If an undo has brought it back, it takes its former
 * line again, unless another page has that. */
static Fate admit(Plan *self, const CwRecord *record)
{
    guint origin = GPOINTER_TO_UINT(
        g_hash_table_lookup(self->merge->former_lines, GUINT_TO_POINTER(record->id)));
    guint line = self->moves[origin];
    gboolean is_free = line && (self->owners[line] ? self->owners[line] == DELETED
                                                   : !initial_of(self->lines, line));

    return (Fate){.origin = origin,
                  .line = is_free ? line : 0,
                  .end = is_free ? line : 0,
                  .text = keep(self, cw_record_write(record))};
}

static void set_fate(Plan *self, guint index, Fate fate)
{
    self->fates[index] = fate;
    self->owners[fate.end] = index + 1;
}

static void find_fates(Plan *self)
{
    const CwMerge *merge = self->merge;
    g_autoptr(GHashTable) index = cw_records_index(merge->base.records);
    g_autofree guint *rewrites = cw_revision_find_rewrites(&merge->disk, &merge->base, self->moves);

    for (guint i = 0; i < merge->base.records->len; i++)
        self->owners[self->moves[merge->base.numbers[i]]] = DELETED;
    for (guint i = 0; i < self->count; i++) {
        guint saved = cw_records_find(index, ((CwRecord *)merge->records->pdata[i])->id);

        if (saved)
            set_fate(self, i, follow(self, i, saved - 1, rewrites[saved - 1]));
    }
    /* Only now is it known which lines are free. */
    for (guint i = 0; i < self->count; i++)
        if (!self->fates[i].origin)
            set_fate(self, i, admit(self, merge->records->pdata[i]));
    for (guint i = 0; i < self->count; i++) {
        Fate *fate = &self->fates[i];

        fate->top = find_top_on_disk(self, fate->end);
        for (guint line = fate->top; line < fate->end; line++)
            self->owners[line] = i + 1;
    }
}

/* Those that stay are a longest subsequence of the records that is still in its saved order. */
static void find_staying(Plan *self)
{
    g_autofree guint *ends = g_new0(guint, self->count + 1); /* by length; records count from 1 */
    g_autofree guint *previous = g_new0(guint, self->count + 1);
    guint longest = 0;

    for (guint i = 0; i < self->count; i++) {
        guint low = 0;

        if (!self->fates[i].end)
            continue;
        for (guint high = longest; low < high;) {
            guint middle = (low + high + 1) / 2;

            if (self->fates[ends[middle] - 1].origin < self->fates[i].origin)
                low = middle;
            else
                high = middle - 1;
        }
        previous[i + 1] = ends[low];
        ends[low + 1] = i + 1;
        longest = MAX(longest, low + 1);
    }
    for (guint at = ends[longest]; at > 0; at = previous[at])
        self->fates[at - 1].stays = TRUE;
}

static void put(Plan *self, guint number, const char *text)
{
    g_array_append_vals(self->changes, &((CwRawLineChange){.number = number, .text = text}), 1);
    self->written[number] = number ? self->changes->len : 0;
}

static gboolean ends_with_comment(const Plan *self)
{
    CwRawLineChange last = g_array_index(self->changes, CwRawLineChange, self->changes->len - 1);

    return (last.text ? *last.text : initial_of(self->lines, last.number)) == '#';
}

/* The comments of a page are those on disk or, if they went with its line, those of the base. */
static void put_comments(Plan *self, const Fate *fate)
{
    guint end = fate->line ? fate->line : fate->end + 1;
    guint lost_top = fate->is_lost && !fate->end ? find_top_in_base(self, fate->origin) : 0;

    /* Directly under other comments, they would be taken for more of those. */
    if (((fate->end && fate->top < end) || (lost_top && lost_top < fate->origin)) &&
        ends_with_comment(self))
        put(self, 0, "");
    for (guint line = fate->top; fate->end && line < end; line++)
        put(self, line, NULL);
    for (guint line = lost_top; lost_top && line < fate->origin; line++)
        if (!self->moves[line])
            put(self, 0, keep(self, cw_raw_lines_text(self->merge->base.lines, line)));
}

/* Puts the records from `first` on, up to and without `end`. */
static void put_records(Plan *self, guint first, guint end)
{
    for (guint i = first; i < end; i++) {
        const Fate *fate = &self->fates[i];

        if (!fate->line && !fate->text)
            continue;
        put_comments(self, fate);
        if (fate->is_rewritten)
            put(self, fate->line, NULL);
        if (fate->is_rewritten && !fate->text)
            continue;
        put(self, fate->is_rewritten ? 0 : fate->line, fate->text);
        self->merged->lines[i] = self->changes->len;
    }
}

/* The first of the records that come directly before `index` and do not stay. */
static guint find_first_mover(const Plan *self, guint index)
{
    while (index > 0 && !self->fates[index - 1].stays)
        index--;
    return index;
}

static void put_line(Plan *self, guint number)
{
    guint owner = self->owners[number];

    if (owner == 0)
        put(self, number, NULL);
    else if (owner == DELETED && find_top_on_disk(self, number) < number)
        put(self, number, "");
    else if (owner != DELETED && self->fates[owner - 1].stays &&
             self->fates[owner - 1].end == number)
        put_records(self, find_first_mover(self, owner - 1), owner);
}

/* A record that moves, or is new, goes just before the next one that stays, or else after the last
 * page of the file. If there is none, it goes before any comments that would become its own. */
static void put_all(Plan *self)
{
    const CwRevision *disk = &self->merge->disk;
    guint last = disk->records->len ? disk->numbers[disk->records->len - 1] : 0;

    for (guint i = 0; i < self->count; i++)
        last = MAX(last, self->fates[i].end);
    last = last ? last : find_top_on_disk(self, cw_raw_lines_count(self->lines) + 1) - 1;
    for (guint number = 1; number <= last; number++)
        put_line(self, number);
    put_records(self, find_first_mover(self, self->count), self->count);
    for (guint number = last + 1; number <= cw_raw_lines_count(self->lines); number++)
        put_line(self, number);
}

static void set_former_line(Plan *self, guint id, guint line)
{
    if (self->written[line])
        g_hash_table_insert(self->merged->former_lines, GUINT_TO_POINTER(id),
                            GUINT_TO_POINTER(self->written[line]));
}

static void find_former_lines(Plan *self)
{
    const CwMerge *merge = self->merge;
    g_autoptr(GHashTable) index = cw_records_index(merge->records);
    GHashTableIter earlier;
    gpointer id = NULL;
    gpointer line = NULL;

    g_hash_table_iter_init(&earlier, merge->former_lines);
    while (g_hash_table_iter_next(&earlier, &id, &line))
        if (!cw_records_find(index, GPOINTER_TO_UINT(id)))
            set_former_line(self, GPOINTER_TO_UINT(id), self->moves[GPOINTER_TO_UINT(line)]);
    for (guint i = 0; i < merge->base.records->len; i++) {
        const CwRecord *saved = merge->base.records->pdata[i];
        guint present = cw_records_find(index, saved->id);

        if (!present)
            set_former_line(self, saved->id, self->moves[merge->base.numbers[i]]);
        else if (!self->merged->lines[present - 1])
            set_former_line(self, saved->id, self->fates[present - 1].line);
    }
}

/* Whether a saved record that needed the version of the file has been changed or deleted. */
static gboolean may_lower_version(const Plan *self)
{
    const CwRevision *base = &self->merge->base;

    for (guint i = 0; i < base->records->len; i++) {
        guint line = self->moves[base->numbers[i]];

        if (line && (self->owners[line] == DELETED || self->fates[self->owners[line] - 1].text) &&
            cw_file_version_for(((CwRecord *)base->records->pdata[i])->position) == self->version)
            return TRUE;
    }
    return FALSE;
}

static guint version_for_all(const GPtrArray *records)
{
    guint version = 1;

    for (guint i = 0; i < records->len; i++)
        version = MAX(version, cw_file_version_for_record(records->pdata[i]));
    return version;
}

/* The oldest format version that holds the file. It goes down only if all lines can be read. */
static guint choose_version(const Plan *self)
{
    g_autoptr(GBytes) bytes =
        may_lower_version(self) ? cw_raw_lines_write(self->lines, self->changes) : NULL;
    g_autoptr(CwFile) contents = bytes ? cw_disk_parse(bytes, NULL) : NULL;

    return contents ? version_for_all(contents->records)
                    : MAX(self->version, version_for_all(self->merge->records));
}

gboolean cw_merge(const CwMerge *self, CwMerged *merged, GError **error)
{
    guint count = self->records->len;
    guint length = cw_raw_lines_count(self->disk.lines);

    *merged =
        (CwMerged){.lines = g_new0(guint, count + 1), .former_lines = g_hash_table_new(NULL, NULL)};

    g_auto(Plan) plan = {.merge = self,
                         .lines = self->disk.lines,
                         .moves = cw_raw_lines_follow(self->disk.lines, self->base.lines),
                         .fates = g_new0(Fate, count + 1),
                         .count = count,
                         .owners = g_new0(guint, length + 1),
                         .written = g_new0(guint, length + 1),
                         .changes = g_array_new(FALSE, FALSE, sizeof(CwRawLineChange)),
                         .texts = g_ptr_array_new_with_free_func(g_free),
                         .merged = merged};

    if (!find_header(self->base.lines, &plan.base_header, &(guint){0}, error) ||
        !find_header(plan.lines, &plan.header, &plan.version, error))
        return FALSE;
    find_fates(&plan);
    find_staying(&plan);
    /* This holds the place of the header, whose version is known last. */
    if (!plan.header)
        put(&plan, 0, "#");
    put_all(&plan);
    find_former_lines(&plan);

    guint version = choose_version(&plan);

    if (version != plan.version)
        g_array_index(plan.changes, CwRawLineChange, plan.header ? plan.header - 1 : 0).text =
            keep(&plan, cw_file_write_header(version));
    merged->bytes = cw_raw_lines_write(plan.lines, plan.changes);
    return TRUE;
}

void cw_merged_clear(CwMerged *self)
{
    g_clear_pointer(&self->bytes, g_bytes_unref);
    g_clear_pointer(&self->lines, g_free);
    g_clear_pointer(&self->former_lines, g_hash_table_unref);
}
