/* A .clockwise file as it was at one time, and what has become of its pages in a later one. */
#pragma once

#include "cw-raw-lines.h"
#include "cw-record.h"

typedef struct {
    const CwRawLines *lines;
    const GPtrArray *records;
    const guint *numbers; /* the line of each record */
} CwRevision;

/* Finds the pages of `earlier` whose lines `self` has in another form. `moves` is what
 * cw_raw_lines_follow() gives for the two. The new array has, for each record of `earlier`, the
 * index from 1 of the record that has taken its place, or 0.
 *
 * A new line takes the place of one that has gone if it has the same title or the same position, or
 * if it alone stands between the same two lines. */
guint *cw_revision_find_rewrites(const CwRevision *self, const CwRevision *earlier,
                                 const guint *moves);
