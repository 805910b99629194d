/* Watching the file of a document for what others do to it. */
#pragma once

#include "cw-storage.h"

typedef struct CwWatch CwWatch;

/* Looks at the file of a storage, which it copies, on another thread: now, and after each change.
 * `changed` is called whenever the state is found to be another than before. */
CwWatch *cw_watch_new(const CwStorage *storage, void (*changed)(gpointer data), gpointer data);
void cw_watch_free(CwWatch *self);

CwFileState cw_watch_get_state(const CwWatch *self);
