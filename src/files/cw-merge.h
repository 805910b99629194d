/* Putting the records of a document into the lines of its file, which others may have changed.
 *
 * A line keeps its bytes unless what it says was edited. The fewest pages move that put the records
 * in their order, and each takes along the comments directly above it. No comment is ever deleted
 * or given to another page: an empty line takes the place of a deleted page that had comments. */
#pragma once

#include "cw-revision.h"

typedef struct {
    const CwRevision *base;   /* the file as it was last read or saved */
    const CwRevision *disk;   /* the file as it is now */
    GHashTable *former_lines; /* by id, the line of `base` that a record had before it left */
    const GPtrArray *records; /* those to be saved */
    const char *heading;      /* likewise; or NULL */
    gboolean drops_missing;   /* an unedited record whose line has gone is not written again */
} CwMerge;

/* Some of the records that were to be saved. */
typedef struct {
    guint count;
    guint first; /* its index, from 1 */
} CwTally;

typedef struct {
    GBytes *bytes;
    guint *lines; /* for each record, its line in `bytes`; 0 if it was dropped or rewritten */
    GHashTable *former_lines;  /* as in CwMerge, for `bytes` */
    CwTally conflicts;         /* edited here, while others changed or removed their lines */
    CwTally missing;           /* not edited here, while others removed their lines */
    gboolean disputes_heading; /* edited here, while others gave the file another */
} CwMerged;

/* Where both sides changed a page, both versions are kept. Where only others did, theirs takes the
 * place of ours. Where both changed the heading, theirs becomes a comment. */
CwMerged cw_merge(const CwMerge *self);

void cw_merged_clear(CwMerged *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(CwMerged, cw_merged_clear)
