/* The file of a document: where it is saved, the saves that are under way, and the draft that keeps
 * unsaved work safe from a crash. All writing is done on other threads. */
#pragma once

#include "cw-document.h"
#include "cw-draft.h"

typedef struct CwDocumentFile CwDocumentFile;

/* `error` is NULL if the document is saved. */
typedef void (*CwSavedFunc)(gpointer data, const GError *error);

CwDocumentFile *cw_document_file_new(CwDocument *document);

/* Cancels any writing. A draft stays on disk, unless it was discarded. */
void cw_document_file_free(CwDocumentFile *self);

/* Where the document is saved. The storage lasts until the next save or open. */
const CwStorage *cw_document_file_get_storage(const CwDocumentFile *self);

/* Whether pages have been taken out of the file elsewhere. The document then counts as modified. */
gboolean cw_document_file_lacks_pages(const CwDocumentFile *self);

/* A sentence on the pages that the last save brought in from the file; NULL if there were none. */
const char *cw_document_file_get_news(const CwDocumentFile *self);

gboolean cw_document_file_is_modified(const CwDocumentFile *self);
gboolean cw_document_file_is_saving(const CwDocumentFile *self);

/* Takes `storage`, and replaces the document's pages by what is saved there. */
void cw_document_file_open(CwDocumentFile *self, CwStorage *storage, CwTitleKind title_kind);

/* Takes `draft`, and replaces the document's pages by the work in it. */
gboolean cw_document_file_restore(CwDocumentFile *self, CwDraft *draft, GError **error);

/* Saves to `chosen` or, if that is NULL, in place. A save that is asked for during another waits
 * for it, and `saved` is then called once for both. Lines that others have added or changed in the
 * file become pages, as one step to undo. */
void cw_document_file_save(CwDocumentFile *self, GFile *chosen, CwSaveMode mode, CwSavedFunc saved,
                           gpointer data);

/* Brings the draft on disk up to date before it returns. */
void cw_document_file_write_draft(CwDocumentFile *self);
void cw_document_file_discard_draft(CwDocumentFile *self);
