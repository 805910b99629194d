/* Unsaved work, kept on disk so that it survives a crash or a kill.
 *
 * Each draft is a key file in the user's state folder. Its process holds a lock on a file beside
 * it, which the system lets go of however the process ends; a draft that can be locked is one that
 * was left behind. That file also names the process. Where the file system has no locks, a draft
 * was left behind unless that process is running on this machine. */
#pragma once

#include "cw-storage.h"

typedef struct CwDraft CwDraft;

/* A new draft, which touches the disk only when it is first written. */
CwDraft *cw_draft_new(void);

/* Dropping the last reference leaves the draft on disk, unless it was discarded. */
CwDraft *cw_draft_ref(CwDraft *self);
void cw_draft_unref(CwDraft *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(CwDraft, cw_draft_unref)

/* Returns a new revision for cw_draft_write(), which makes all earlier revisions obsolete. */
int cw_draft_revise(CwDraft *self);

/* Writes the draft, from any thread. Does nothing if a later revision has been given out since
 * `revision`, or if the draft has been discarded. */
gboolean cw_draft_write(CwDraft *self, int revision, const CwStorage *storage,
                        const GPtrArray *records, GError **error);
void cw_draft_discard(CwDraft *self);

/* The drafts that no running process owns, now owned by this one. The array does not free them. */
GPtrArray *cw_draft_claim_abandoned(void);

/* The records in a draft, in a new array, and in `storage` where they belong. */
GPtrArray *cw_draft_read(const CwDraft *self, CwStorage **storage, GError **error);
