/* The order in which the value of a breakdown is worked out. */
#include "cw-breakdown-private.h"

/* Whether part i of a trunk has branches that are worked out in a step of their own. */
static gboolean has_branch_step(const CwBreakdown *self, guint i)
{
    CwSpan part = cw_parts_span(&self->parts, i);

    return part.last - part.after > 2;
}

/* How many steps the parts of a trunk that are above part i take. */
static guint count_steps_above(const CwBreakdown *self, guint i)
{
    guint steps = 0;

    while (++i <= self->count)
        steps += has_branch_step(self, i) ? 2 : 1;
    return steps;
}

guint cw_breakdown_count_steps(const CwBreakdown *self)
{
    if (self->kind == CW_BREAKDOWN_MOVES)
        return 0;
    if (self->kind == CW_BREAKDOWN_MIRROR)
        return 2 * self->mirror->len < self->subject.position->edges;
    if (self->kind == CW_BREAKDOWN_TRUNK)
        return count_steps_above(self, 0);
    return self->count + (self->kind == CW_BREAKDOWN_SUM || self->kind == CW_BREAKDOWN_FUSION);
}

static CwLink trunk_link(const CwBreakdown *self, guint index)
{
    for (guint i = self->count;; i--) {
        if (has_branch_step(self, i) && index-- == 0)
            return (CwLink){.kind = CW_LINK_TERM, .index = i - 1};
        if (i == 1)
            return (CwLink){.kind = CW_LINK_SUBJECT};
        if (index-- == 0)
            return (CwLink){.kind = CW_LINK_STEP, .index = i};
    }
}

CwLink cw_breakdown_step(const CwBreakdown *self, guint index)
{
    if (self->kind == CW_BREAKDOWN_TRUNK)
        return trunk_link(self, index);
    if (index + 1 == cw_breakdown_count_steps(self) && self->kind != CW_BREAKDOWN_MIRROR)
        return (CwLink){.kind = CW_LINK_SUBJECT};
    return (CwLink){.kind = CW_LINK_TERM, .index = self->kind == CW_BREAKDOWN_COLON ? 1 : index};
}

int cw_breakdown_step_beside(const CwBreakdown *self, CwLink link, int direction)
{
    int last = (int)cw_breakdown_count_steps(self) - 1;

    if (last < 0)
        return direction > 0 ? 0 : -1;
    if (link.kind == CW_LINK_SUBJECT)
        return last + direction;
    if (self->kind != CW_BREAKDOWN_TRUNK) {
        if (link.kind == CW_LINK_TERM)
            return MAX((int)link.index - (self->kind == CW_BREAKDOWN_COLON) + direction, -1);
        return direction > 0 ? last : -1;
    }
    if (link.kind == CW_LINK_STEP)
        return (int)count_steps_above(self, link.index - 1) - 1 + direction;
    if (link.kind == CW_LINK_REST)
        return direction > 0 ? (int)count_steps_above(self, cw_breakdown_count_shown(self)) : -1;
    return (int)count_steps_above(self, link.index + (direction < 0)) - 1;
}
