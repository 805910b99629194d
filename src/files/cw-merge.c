#include "cw-merge.h"

#include "cw-disk.h"

/* What becomes of one record. */
typedef struct {
    guint saved;    /* its index among the saved records, from 1; 0 if it is new */
    guint line;     /* where it is now, or 0 */
    char *text;     /* NULL if it is unchanged */
    gboolean stays; /* it need not move */
    gboolean is_conflict;
} Fate;

typedef struct {
    const CwLines *lines;
    guint header, version; /* the line that gives the format version, or 0; and that version */
    Fate *fates;
    guint count;
    guint *owners; /* by line: the record, from 1, that it goes with; DELETED; or 0 */
    GArray *changes;
    guint *new_lines;
} Plan;

#define DELETED G_MAXUINT

static void clear_plan(Plan *self)
{
    for (guint i = 0; i < self->count; i++)
        g_free(self->fates[i].text);
    g_free(self->fates);
    g_free(self->owners);
    g_array_unref(self->changes);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Plan, clear_plan)

static gboolean find_header(Plan *self, GError **error)
{
    for (guint number = 1; number <= cw_lines_count(self->lines); number++) {
        g_autofree char *text = cw_lines_text(self->lines, number);

        if (!*text)
            continue;
        if (!cw_file_read_version(text, &self->version, error))
            return FALSE;
        self->header = self->version ? number : 0;
        break;
    }
    return TRUE;
}

static void find_fates(Plan *self, const CwMerge *merge)
{
    g_autoptr(GHashTable) index = cw_records_index(merge->saved);

    for (guint i = 0; i < self->count; i++) {
        const CwRecord *record = merge->records->pdata[i];
        guint saved = cw_records_find(index, record->id);
        gboolean is_changed = !saved || !cw_record_equal(record, merge->saved->pdata[saved - 1]);
        guint line = saved ? merge->places[saved - 1] : 0;

        self->fates[i] = (Fate){saved, line, is_changed ? cw_record_write(record) : NULL,
                                .is_conflict = is_changed && saved && !line};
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

        if (!self->fates[i].line)
            continue;
        for (guint high = longest; low < high;) {
            guint middle = (low + high + 1) / 2;

            if (self->fates[ends[middle] - 1].saved < self->fates[i].saved)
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

/* The first of the comments directly above a line, or that line. Those at the very top are about
 * the whole file, and belong to no line. */
static guint find_top(const Plan *self, guint line)
{
    for (guint top = line; top > self->header + 1; top--) {
        g_autofree char *above = cw_lines_text(self->lines, top - 1);

        if (*above != '#')
            return top;
    }
    return line;
}

static void find_owners(Plan *self, const CwMerge *merge)
{
    for (guint i = 0; i < merge->saved->len; i++)
        self->owners[merge->places[i]] = DELETED;
    for (guint i = 0; i < self->count; i++)
        for (guint line = self->fates[i].line, top = line ? find_top(self, line) : 1; top <= line;
             top++)
            self->owners[top] = i + 1;
}

static void put(Plan *self, guint number, const char *text)
{
    g_array_append_vals(self->changes, &((CwLineChange){number, text}), 1);
}

static void put_record(Plan *self, guint index)
{
    const Fate *fate = &self->fates[index];

    if (!fate->line && !fate->text)
        return;
    for (guint top = fate->line ? find_top(self, fate->line) : 0; top < fate->line; top++)
        put(self, top, NULL);
    put(self, fate->line, fate->text);
    self->new_lines[index] = self->changes->len;
}

/* A record that moves, or is new, goes just before the next one that stays, or else at the end. */
static void put_all(Plan *self)
{
    for (guint number = 1; number <= cw_lines_count(self->lines); number++) {
        guint owner = self->owners[number];

        if (owner == 0)
            put(self, number, NULL);
        if (owner == 0 || owner == DELETED || self->fates[owner - 1].line != number ||
            !self->fates[owner - 1].stays)
            continue;

        guint first = owner - 1;
        while (first > 0 && !self->fates[first - 1].stays)
            first--;
        for (; first < owner; first++)
            if (!self->fates[first].is_conflict)
                put_record(self, first);
    }
    for (guint i = 0; i < self->count; i++)
        if (!self->new_lines[i])
            put_record(self, i);
}

/* Whether a saved record that needed the version of the file has been changed or deleted. */
static gboolean may_lower_version(const Plan *self, const CwMerge *merge)
{
    for (guint i = 0; i < merge->saved->len; i++) {
        guint owner = merge->places[i] ? self->owners[merge->places[i]] : 0;

        if (owner && (owner == DELETED || self->fates[owner - 1].text) &&
            cw_file_version_for(((CwRecord *)merge->saved->pdata[i])->position) == self->version)
            return TRUE;
    }
    return FALSE;
}

/* The oldest format version that holds the file. It goes down only if all lines can be read. */
static guint choose_version(const Plan *self, const CwMerge *merge)
{
    g_autoptr(GBytes) bytes =
        may_lower_version(self, merge) ? cw_lines_write(self->lines, self->changes) : NULL;
    g_autoptr(CwFile) contents = bytes ? cw_disk_parse(bytes, NULL) : NULL;

    return contents ? cw_file_version_for_all(contents->records)
                    : MAX(self->version, cw_file_version_for_all(merge->records));
}

gboolean cw_merge(const CwMerge *self, CwMerged *merged, GError **error)
{
    guint count = self->records->len;

    *merged = (CwMerged){.lines = g_new0(guint, count + 1)};

    g_auto(Plan) plan = {self->lines,
                         .fates = g_new0(Fate, count + 1),
                         .count = count,
                         .owners = g_new0(guint, cw_lines_count(self->lines) + 1),
                         .changes = g_array_new(FALSE, FALSE, sizeof(CwLineChange)),
                         .new_lines = merged->lines};

    if (!find_header(&plan, error))
        return FALSE;
    find_fates(&plan, self);
    find_staying(&plan);
    find_owners(&plan, self);
    if (!plan.header)
        put(&plan, 0, "");
    put_all(&plan);

    guint version = choose_version(&plan, self);
    g_autofree char *header = cw_file_write_header(version);

    if (version != plan.version)
        g_array_index(plan.changes, CwLineChange, plan.header ? plan.header - 1 : 0).text = header;
    for (guint i = count; i > 0; i--)
        merged->conflict = plan.fates[i - 1].is_conflict ? i : merged->conflict;
    merged->bytes = cw_lines_write(self->lines, plan.changes);
    return TRUE;
}

void cw_merged_clear(CwMerged *self)
{
    g_clear_pointer(&self->bytes, g_bytes_unref);
    g_clear_pointer(&self->lines, g_free);
}
