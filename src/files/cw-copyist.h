/* Writes the result of a merge, run by run, with the bytes of the file on disk wherever it can. It
 * sees to the heading, the format version, and the spelling of titles in that version. */
#pragma once

#include "cw-revision.h"

typedef struct CwCopyist CwCopyist;

typedef enum {
    CW_HEADING_STAYS,
    CW_HEADING_REPLACES, /* ours takes the place of the one on disk */
    CW_HEADING_OVERRULES /* the same, but that one stays as a comment */
} CwHeadingFate;

/* `heading` may be NULL. Both it and `disk` must outlast the copyist. */
CwCopyist *cw_copyist_new(const CwRevision *disk, const char *heading, CwHeadingFate fate);
void cw_copyist_free(CwCopyist *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(CwCopyist, cw_copyist_free)

/* How many lines are written, and the initial of the last one. */
guint cw_copyist_count(const CwCopyist *self);
char cw_copyist_last_initial(const CwCopyist *self);

/* Writes a blank line in place of a line on disk or, for 0, as a new one. */
void cw_copyist_put_blank(CwCopyist *self, guint line);

/* Writes a run of any revision as it is. */
void cw_copyist_put_run(CwCopyist *self, const CwRevision *source, guint run);

/* Writes a record in place of a run, which may be 0. The comments inside that stay, and so do the
 * lines that need not change. */
void cw_copyist_put_page(CwCopyist *self, const CwRevision *source, guint run,
                         const CwRecord *record);

/* Writes what stays of a page on disk that is deleted: any comments inside it. */
void cw_copyist_put_remains(CwCopyist *self, guint run);

/* The new bytes of the file. Its version goes up as far as it must. With `may_lower` it goes down
 * as far as it can, unless a page has a mistake. */
GBytes *cw_copyist_finish(CwCopyist *self, gboolean may_lower);
