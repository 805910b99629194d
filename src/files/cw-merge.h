/* Putting the records of a document into the lines of its file, which others may have changed.
 *
 * A line keeps its bytes unless its record was edited. The fewest lines move that put the records
 * in their order, and each takes along the comments directly above it. No comment is ever deleted.
 */
#pragma once

#include "cw-file.h"
#include "cw-lines.h"

typedef struct {
    const CwLines *lines;     /* the file as it is now */
    const GPtrArray *saved;   /* the records that were last read or saved */
    const guint *places;      /* for each of those, its line in `lines`; 0 if others changed it */
    const GPtrArray *records; /* those to be saved */
} CwMerge;

typedef struct {
    GBytes *bytes;
    guint *lines;   /* for each record, its line in `bytes`; 0 if the version of others has won */
    guint conflict; /* the first record, counted from 1, that was changed on both sides; or 0 */
} CwMerged;

/* A record that was changed on both sides goes at the end. Fails if the lines are not of a format
 * version that we read. */
gboolean cw_merge(const CwMerge *self, CwMerged *merged, GError **error);

void cw_merged_clear(CwMerged *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(CwMerged, cw_merged_clear)
