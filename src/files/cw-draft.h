/* Unsaved work, kept on disk so that it survives a crash or a kill.
 *
 * Each draft is a key file in the user's state folder. Its process holds a lock on a file beside
 * it, which the system lets go of however the process ends; a draft that can be locked is one that
 * was left behind. */
#pragma once

#include "cw-storage.h"

typedef struct CwDraft CwDraft;

/* What a draft holds. */
typedef struct {
    CwStorage *storage; /* where the records belong */
    GPtrArray *records;
    guint current; /* the index of the page that was on show */
    char *heading; /* or NULL */
} CwDraftContents;

void cw_draft_contents_clear(CwDraftContents *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(CwDraftContents, cw_draft_contents_clear)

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
gboolean cw_draft_write(CwDraft *self, int revision, const CwDraftContents *contents,
                        GError **error);
void cw_draft_discard(CwDraft *self);

/* The drafts that no running process owns, now owned by this one. The array does not free them. */
GPtrArray *cw_draft_claim_abandoned(void);

/* Fills `contents`, which the caller clears whether or not this succeeds. */
gboolean cw_draft_read(const CwDraft *self, CwDraftContents *contents, GError **error);
