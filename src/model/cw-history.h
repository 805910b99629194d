/* Unlimited undo in bounded memory: past a budget, the positions furthest from the present one
 * wait in a temporary file. */
#pragma once

#include "cw-record.h"

#define CW_HISTORY_BYTES ((gsize)32 << 20)

typedef struct CwHistory CwHistory;

/* What was selected before an edit, and after it. */
typedef struct {
    CwPlace before, after;
} CwSelections;

/* How long a title lasts. */
typedef enum {
    CW_TITLE_OF_USER,    /* until the drawing of a lone page is replaced or cleared */
    CW_TITLE_OF_EXAMPLE, /* until any change, for it says what is drawn */
    CW_TITLE_LAPSED,     /* it named an earlier drawing, and has no text */
} CwTitleKind;

typedef struct {
    const char *text; /* NULL if there is none */
    CwTitleKind kind;
} CwTitle;

/* What a page holds at one step. */
typedef struct {
    CwPosition *position;
    CwTitle title;
    CwRecordKind kind;
    const char *text, *cause; /* as in a record */
    const CwBody *body;       /* may be NULL for the empty one */
} CwPageState;

CwHistory *cw_history_new(CwPageState first, gsize budget);
void cw_history_free(CwHistory *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(CwHistory, cw_history_free)

/* The position belongs to the history until its next change, and so does the body. The
 * texts last as long as the history. */
CwPageState cw_history_present(const CwHistory *self);

/* Drops what could be redone. With `amend`, the state replaces the present one. */
void cw_history_push(CwHistory *self, CwPageState state, CwSelections selections, gboolean amend);

/* A number that is larger at each call, by which the steps of all histories are put in order. */
guint cw_history_now(void);

/* The number of a gesture that is going on. If that is 0, one begins. */
static inline guint cw_history_continue(guint *gesture)
{
    *gesture = *gesture ? *gesture : cw_history_now();
    return *gesture;
}

/* For the step that an undo (−1) would take back, or a redo (+1) make again: when it was last made
 * or taken back. 0 if there is no such step. */
guint cw_history_time_of_step(const CwHistory *self, int direction);

/* A direction of −1 is undo, and +1 redo. `selected` gets what was selected at that time. */
gboolean cw_history_step(CwHistory *self, int direction, CwPlace *selected, GError **error);
