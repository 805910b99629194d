/* Unlimited undo in bounded memory: past a budget, the positions furthest from the present one
 * wait in a temporary file. */
#pragma once

#include "cw-position.h"

#define CW_HISTORY_BYTES ((gsize)32 << 20)

typedef struct CwHistory CwHistory;

/* What was selected before an edit, and after it. */
typedef struct {
    CwPlace before, after;
} CwSelections;

CwHistory *cw_history_new(CwPosition *first, gsize budget);
void cw_history_free(CwHistory *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(CwHistory, cw_history_free)

/* It belongs to the history, until the next change. */
CwPosition *cw_history_present(const CwHistory *self);

/* Drops what could be redone. With `amend`, the position replaces the present one. */
void cw_history_push(CwHistory *self, CwPosition *position, CwSelections selections,
                     gboolean amend);

/* A direction of −1 is undo, and +1 redo. `selected` gets what was selected at that time. */
gboolean cw_history_can_step(const CwHistory *self, int direction);
gboolean cw_history_step(CwHistory *self, int direction, CwPlace *selected, GError **error);
