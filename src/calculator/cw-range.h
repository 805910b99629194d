/* What one variable runs over, once the variables before it have their values. */
#pragma once

#include "cw-family.h"
#include "cw-ranking.h"
#include "cw-worker.h"

/* All zeros is a range that is not open. */
typedef struct {
    CwRangeKind kind;
    guint64 count; /* exact up to CW_MAX_CASES; a larger count is only sure to be past that */
    CwRules rules;
    gint64 first; /* of whole numbers */
    CwTreeKind trees;
    guint spots;          /* of rows: how many there are */
    CwPosition *position; /* of options or parts */
    GArray *spans;        /* of that position: what falls in each move, or the parts */
    gboolean is_normal;   /* that position is trees whose spots are normal */
    CwForm *form;         /* of a game that is no position, with a reference to its store */
} CwRange;

/* Opens the range of a variable, for a worker's bindings. `argument` has its text and scope. */
gboolean cw_range_open(CwRange *self, const CwVariable *variable, CwWorker *worker,
                       CwClause *argument, GError **error);
void cw_range_clear(CwRange *self);

/* How large a member is: its edges or dominoes, or else its birthday. */
guint cw_range_size(const CwRange *self, guint index);
/* Whether no member after one is smaller than it. */
static inline gboolean cw_range_grows_from(const CwRange *self, guint index)
{
    return self->kind == CW_RANGE_WHOLE ? self->first + index >= 0 : self->kind < CW_RANGE_LEFT;
}

/* Binds a worker's variable to a member. */
void cw_range_bind(const CwRange *self, guint index, CwWorker *worker, guint variable);
