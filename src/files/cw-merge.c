#include "cw-merge.h"

#include "cw-copyist.h"
#include "cw-file.h"

/* What becomes of one record. */
typedef struct {
    guint origin;          /* the run that it had in the base, or 0 */
    guint run;             /* the run on disk that it keeps or replaces, or 0 */
    guint top, end;        /* the runs on disk that go with it: its comments and `run`; or 0 */
    gboolean is_written;   /* FALSE if `run` keeps its bytes, or if the record is dropped */
    gboolean stays;        /* it need not move */
    gboolean is_lost;      /* others removed its run, and it is written again with its comments */
    gboolean is_rewritten; /* `run` has another version of it, by others; ours goes after that */
} Fate;

typedef struct {
    const CwMerge *merge;
    const CwRevision *disk;
    guint *moves; /* by run of the base: the same run on disk, or 0 */
    Fate *fates;
    guint count;
    guint *owners;  /* by run on disk: the record, from 1, that it goes with; DELETED; or 0 */
    guint *written; /* by run on disk: its first line in the result, or 0 */
    CwCopyist *copyist;
    struct {
        guint end; /* its last line in the result */
        gboolean has_marks, stays;
    } last; /* of our records, the one that was put last */
    CwMerged *merged;
} Plan;

#define DELETED G_MAXUINT

static void clear_plan(Plan *self)
{
    g_free(self->moves);
    g_free(self->fates);
    g_free(self->owners);
    g_free(self->written);
    cw_copyist_free(self->copyist);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Plan, clear_plan)

/* The first of the comments directly above a run, or that run. Those at the very top are about the
 * whole file, and belong to no page. `owners` may be NULL. */
static guint find_top(const CwRevision *file, const guint *owners, guint run)
{
    guint above_all = file->header + (file->heading_line == file->header + 1);

    for (guint top = run; top > above_all + 1; top--)
        if ((owners && owners[top - 1]) || cw_revision_initial(file, top - 1) != '#')
            return top;
    return run;
}

static guint find_top_in_base(const Plan *self, guint run)
{
    return find_top(self->merge->base, NULL, run);
}

static guint find_top_on_disk(const Plan *self, guint run)
{
    return find_top(self->disk, self->owners, run);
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
    gboolean is_edited = !cw_record_equal(record, merge->base->records->pdata[saved]);
    Fate fate = {.origin = merge->base->numbers[saved], .is_written = is_edited};

    if (self->moves[fate.origin]) {
        fate.run = self->moves[fate.origin];
    } else if (is_edited) {
        tally(&self->merged->conflicts, index);
        fate.is_lost = !rewrite;
        fate.is_rewritten = rewrite > 0;
        fate.run = rewrite ? merge->disk->numbers[rewrite - 1] : 0;
    } else if (rewrite) {
        fate.run = merge->disk->numbers[rewrite - 1];
        fate.is_rewritten = !cw_record_equal(record, merge->disk->records->pdata[rewrite - 1]);
    } else {
        tally(&self->merged->missing, index);
        fate.is_lost = fate.is_written = !merge->drops_missing;
    }
    fate.end = fate.run;
    if (fate.is_lost && find_top_in_base(self, fate.origin) < fate.origin)
        fate.end = self->moves[fate.origin - 1];
    return fate;
}

/* The fate of a record that the base lacks. If an undo has brought it back, it takes its former
 * run again, unless another page has that. */
static Fate admit(Plan *self, const CwRecord *record)
{
    guint line = GPOINTER_TO_UINT(
        g_hash_table_lookup(self->merge->former_lines, GUINT_TO_POINTER(record->id)));
    guint origin = self->merge->base->facts[line].run;
    guint run = self->moves[origin];
    gboolean is_free = run && (self->owners[run] ? self->owners[run] == DELETED
                                                 : !cw_revision_initial(self->disk, run));

    return (Fate){
        .origin = origin, .run = is_free ? run : 0, .end = is_free ? run : 0, .is_written = TRUE};
}

static void set_fate(Plan *self, guint index, Fate fate)
{
    self->fates[index] = fate;
    self->owners[fate.end] = index + 1;
}

static void find_fates(Plan *self)
{
    const CwMerge *merge = self->merge;
    g_autoptr(GHashTable) index = cw_records_index(merge->base->records);
    g_autofree guint *rewrites = cw_revision_find_rewrites(merge->disk, merge->base, self->moves);

    for (guint i = 0; i < merge->base->records->len; i++)
        self->owners[self->moves[merge->base->numbers[i]]] = DELETED;
    for (guint i = 0; i < self->count; i++) {
        guint saved = cw_records_find(index, ((CwRecord *)merge->records->pdata[i])->id);

        if (saved)
            set_fate(self, i, follow(self, i, saved - 1, rewrites[saved - 1]));
    }
    /* Only now is it known which runs are free. */
    for (guint i = 0; i < self->count; i++)
        if (!self->fates[i].origin)
            set_fate(self, i, admit(self, merge->records->pdata[i]));
    for (guint i = 0; i < self->count; i++) {
        Fate *fate = &self->fates[i];

        fate->top = find_top_on_disk(self, fate->end);
        for (guint run = fate->top; run < fate->end; run++)
            self->owners[run] = i + 1;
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

static void put_run(Plan *self, guint run)
{
    self->written[run] = cw_copyist_count(self->copyist) + 1;
    cw_copyist_put_run(self->copyist, self->disk, run);
}

/* The comments of a page are those on disk or, if they went with its run, those of the base. */
static void put_comments(Plan *self, const Fate *fate)
{
    guint end = fate->run ? fate->run : fate->end + 1;
    guint lost_top = fate->is_lost && !fate->end ? find_top_in_base(self, fate->origin) : 0;

    /* Directly under other comments, they would be taken for more of those. */
    if (((fate->end && fate->top < end) || (lost_top && lost_top < fate->origin)) &&
        cw_copyist_last_initial(self->copyist) == '#')
        cw_copyist_put_blank(self->copyist, 0);
    for (guint run = fate->top; fate->end && run < end; run++)
        put_run(self, run);
    for (guint run = lost_top; lost_top && run < fate->origin; run++)
        if (!self->moves[run])
            cw_copyist_put_run(self->copyist, self->merge->base, run);
}

/* Where a page that has marked lines gets a new neighbour, a blank line comes between them. */
static void put_gap(Plan *self, gboolean has_marks, gboolean stays)
{
    guint count = cw_copyist_count(self->copyist);
    gboolean is_due = count == self->last.end
                          ? (has_marks || self->last.has_marks) && !(stays && self->last.stays)
                          : has_marks && !stays;

    if (is_due && count > 1 && cw_copyist_last_initial(self->copyist))
        cw_copyist_put_blank(self->copyist, 0);
}

static void put_record(Plan *self, guint index)
{
    const Fate *fate = &self->fates[index];
    const CwRecord *record = self->merge->records->pdata[index];
    gboolean has_marks = cw_record_has_marks(record);

    put_gap(self, has_marks, fate->stays);
    put_comments(self, fate);
    if (fate->is_rewritten)
        put_run(self, fate->run);
    if (fate->is_rewritten && fate->is_written)
        put_gap(self, has_marks, FALSE);

    guint line = cw_copyist_count(self->copyist) + 1;

    if (fate->is_lost)
        cw_copyist_put_page(self->copyist, self->merge->base, fate->origin, record);
    else if (fate->is_written)
        cw_copyist_put_page(self->copyist, self->disk, fate->is_rewritten ? 0 : fate->run, record);
    else if (!fate->is_rewritten)
        cw_copyist_put_run(self->copyist, self->disk, fate->run);
    if (fate->run && !fate->is_rewritten)
        self->written[fate->run] = line;
    self->merged->lines[index] = fate->is_written || !fate->is_rewritten ? line : 0;
    self->last.end = cw_copyist_count(self->copyist);
    self->last.has_marks = has_marks;
    self->last.stays = fate->stays;
}

/* Puts the records from `first` on, up to and without `end`. */
static void put_records(Plan *self, guint first, guint end)
{
    for (guint i = first; i < end; i++)
        if (self->fates[i].run || self->fates[i].is_written)
            put_record(self, i);
}

/* The first of the records that come directly before `index` and do not stay. */
static guint find_first_mover(const Plan *self, guint index)
{
    while (index > 0 && !self->fates[index - 1].stays)
        index--;
    return index;
}

/* Whether a run is the blank line below a page with marked lines that has left, and would now come
 * below another blank line. */
static gboolean is_spare_gap(const Plan *self, guint run)
{
    const CwRecord *above = self->disk->runs[run - 1].record;
    guint owner = self->owners[run - 1];

    return above && owner && cw_record_has_marks(above) && !cw_revision_initial(self->disk, run) &&
           (owner == DELETED || !self->fates[owner - 1].stays) &&
           !cw_copyist_last_initial(self->copyist);
}

static void put_deleted(Plan *self, guint run)
{
    if (find_top_on_disk(self, run) < run) {
        cw_copyist_put_blank(self->copyist, self->disk->runs[run].first);
        self->written[run] = cw_copyist_count(self->copyist);
    }
    cw_copyist_put_remains(self->copyist, run);
}

/* Puts all that is to stand where a run of the disk does. */
static void put_place(Plan *self, guint run)
{
    guint owner = self->owners[run];

    if (owner == DELETED)
        put_deleted(self, run);
    else if (owner == 0 && !is_spare_gap(self, run))
        put_run(self, run);
    else if (owner > 0 && self->fates[owner - 1].stays && self->fates[owner - 1].end == run)
        put_records(self, find_first_mover(self, owner - 1), owner);
}

/* A record that moves, or is new, goes just before the next one that stays, or else after the last
 * page of the file. If there is none, it goes before any comments that would become its own. */
static void put_all(Plan *self)
{
    const CwRevision *disk = self->disk;
    guint last = disk->records->len ? disk->numbers[disk->records->len - 1] : 0;

    for (guint i = 0; i < self->count; i++)
        last = MAX(last, self->fates[i].end);
    last = last ? last : find_top_on_disk(self, disk->count + 1) - 1;
    for (guint run = 1; run <= last; run++)
        put_place(self, run);
    put_records(self, find_first_mover(self, self->count), self->count);
    for (guint run = last + 1; run <= disk->count; run++)
        put_place(self, run);
}

static void set_former_line(Plan *self, guint id, guint run)
{
    if (self->written[run])
        g_hash_table_insert(self->merged->former_lines, GUINT_TO_POINTER(id),
                            GUINT_TO_POINTER(self->written[run]));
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
            set_former_line(self, GPOINTER_TO_UINT(id),
                            self->moves[merge->base->facts[GPOINTER_TO_UINT(line)].run]);
    for (guint i = 0; i < merge->base->records->len; i++) {
        const CwRecord *saved = merge->base->records->pdata[i];
        guint present = cw_records_find(index, saved->id);

        if (!present)
            set_former_line(self, saved->id, self->moves[merge->base->numbers[i]]);
        else if (!self->merged->lines[present - 1])
            set_former_line(self, saved->id, self->fates[present - 1].run);
    }
}

/* Whether a saved record that needed the version of the file has been changed or deleted. */
static gboolean may_lower_version(const Plan *self)
{
    const CwRevision *base = self->merge->base;

    for (guint i = 0; i < base->records->len; i++) {
        guint run = self->moves[base->numbers[i]];

        if (run &&
            (self->owners[run] == DELETED || self->fates[self->owners[run] - 1].is_written) &&
            cw_file_version_for_record(base->records->pdata[i]) == self->disk->version)
            return TRUE;
    }
    return FALSE;
}

/* A heading that went together with pages comes back with them. */
static CwHeadingFate find_heading_fate(const Plan *self)
{
    const CwMerge *merge = self->merge;
    const char *theirs = self->disk->heading;
    gboolean is_lost = !theirs && self->merged->missing.count > 0 && !merge->drops_missing;

    if (g_strcmp0(merge->heading, theirs) == 0 ||
        (g_strcmp0(merge->heading, merge->base->heading) == 0 && !is_lost))
        return CW_HEADING_STAYS;
    return theirs && g_strcmp0(theirs, merge->base->heading) != 0 ? CW_HEADING_OVERRULES
                                                                  : CW_HEADING_REPLACES;
}

CwMerged cw_merge(const CwMerge *self)
{
    guint count = self->records->len;
    CwMerged merged = {.lines = g_new0(guint, count + 1),
                       .former_lines = g_hash_table_new(NULL, NULL)};
    g_auto(Plan) plan = {.merge = self,
                         .disk = self->disk,
                         .moves = cw_revision_follow(self->disk, self->base),
                         .fates = g_new0(Fate, count + 1),
                         .count = count,
                         .owners = g_new0(guint, self->disk->count + 1),
                         .written = g_new0(guint, self->disk->count + 1),
                         .merged = &merged};

    find_fates(&plan);
    find_staying(&plan);

    CwHeadingFate heading = find_heading_fate(&plan);

    plan.copyist = cw_copyist_new(self->disk, self->heading, heading);
    put_all(&plan);
    find_former_lines(&plan);
    merged.disputes_heading = heading == CW_HEADING_OVERRULES;
    merged.bytes =
        cw_copyist_finish(plan.copyist, heading != CW_HEADING_STAYS || may_lower_version(&plan));
    return merged;
}

void cw_merged_clear(CwMerged *self)
{
    g_clear_pointer(&self->bytes, g_bytes_unref);
    g_clear_pointer(&self->lines, g_free);
    g_clear_pointer(&self->former_lines, g_hash_table_unref);
}
