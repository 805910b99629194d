/* A .clockwise file as it was at one time, and what has become of its pages in a later one.
 *
 * Its lines are grouped in *runs*, which count from 1. A page is one run, from its first line to
 * the last of its body, with any comments between those. Every other line is a run by itself. */
#pragma once

#include "cw-marked-lines.h"
#include "cw-raw-lines.h"
#include "cw-record.h"

typedef struct {
    guint run;
    CwMark mark;
    char initial;      /* its first character after any spaces; 0 if it is blank */
    gboolean has_hash; /* so inside a body it is a comment, unless it is marked */
} CwLineFacts;

typedef struct {
    guint first, end;       /* its lines, without `end` */
    const CwRecord *record; /* NULL if it is no page */
} CwLineRun;

/* The fields are read-only. */
typedef struct {
    GBytes *bytes;
    CwRawLines *lines;
    CwLineFacts *facts; /* by line */
    CwLineRun *runs;
    guint count; /* of runs */
    const GPtrArray *records;
    guint *numbers; /* the run of each record */

    guint header, version; /* the line that gives the format version, and that version; or 0 */
    guint spelling;        /* the version whose spelling its titles have */
    gboolean is_padded;    /* a spreadsheet has padded that line, and so all */
    const char *heading;   /* or NULL */
    guint heading_line;    /* or 0 */
} CwRevision;

/* `lines` has the first line of each record. The records and the heading must outlast the revision.
 * Fails if the file is not of a format version that we read. */
CwRevision *cw_revision_new(GBytes *bytes, const GPtrArray *records, const guint *lines,
                            const char *heading, GError **error);
void cw_revision_free(CwRevision *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(CwRevision, cw_revision_free)

/* As for the first line of the run. */
static inline char cw_revision_initial(const CwRevision *self, guint run)
{
    return self->facts[self->runs[run].first].initial;
}

/* Where the runs of `earlier` are now, in a new array by their old numbers. It has 0 for a run that
 * may have changed or gone. A page is the same while its first line is, and its body says the same.
 */
guint *cw_revision_follow(const CwRevision *self, const CwRevision *earlier);

/* Finds the pages of `earlier` that `self` has in another form. `moves` is what
 * cw_revision_follow() gives for the two. The new array has, for each record of `earlier`, the
 * index from 1 of the record that has taken its place, or 0.
 *
 * A new page takes the place of one that has gone if it has the same title, picture or body, or if
 * it alone stands between the same two runs. */
guint *cw_revision_find_rewrites(const CwRevision *self, const CwRevision *earlier,
                                 const guint *moves);
