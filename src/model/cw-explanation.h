/* The breakdowns of an explanation that are open, of which one is current. The first is that of the
 * whole position, and each of the others follows the breakdown that it was opened from.
 *
 * It remembers the links and not the breakdowns, so it follows edits. It never waits: a breakdown
 * is there at once, and is replaced when its values are found. */
#pragma once

#include "cw-analyst.h"
#include "cw-breakdown.h"

typedef struct CwExplanation CwExplanation;

/* The analyst lends its symbols, cache and budget, and must outlast the explanation. */
CwExplanation *cw_explanation_new(CwAnalyst *analyst, void (*changed)(gpointer data),
                                  gpointer data);
void cw_explanation_free(CwExplanation *self);

/* Does no work until the breakdowns are next asked for. */
void cw_explanation_set_position(CwExplanation *self, CwPosition *position);

guint cw_explanation_count(CwExplanation *self);

/* The breakdown lasts until the main loop runs again, or the explanation is changed. */
CwBreakdown *cw_explanation_get_breakdown(CwExplanation *self, guint index);

/* A number that stays with a breakdown for as long as it is open, and that no other breakdown gets.
 */
guint cw_explanation_get_id(CwExplanation *self, guint index);

/* All open breakdowns, in a new array. */
GPtrArray *cw_explanation_list(CwExplanation *self);

guint cw_explanation_get_current(CwExplanation *self);

static inline CwBreakdown *cw_explanation_get_current_breakdown(CwExplanation *self)
{
    return cw_explanation_get_breakdown(self, cw_explanation_get_current(self));
}

void cw_explanation_set_current(CwExplanation *self, guint index);

/* Makes current the breakdown that a link of breakdown `index` leads to, if it leads to any. */
void cw_explanation_open(CwExplanation *self, guint index, CwLink link);

/* Closes a breakdown other than the first, with those that were opened from it. */
void cw_explanation_close(CwExplanation *self, guint index);

/* Opens a component and, unless `first` is 0, the step of its decomposition with that `first`. */
void cw_explanation_show_step(CwExplanation *self, guint component, guint first);

/* Goes to the next step of the evaluation (+1), or to the one before (−1). */
gboolean cw_explanation_can_walk(CwExplanation *self, int direction);
void cw_explanation_walk(CwExplanation *self, int direction);

/* How many more steps the walk takes to its end, counted no further than `most`. */
guint cw_explanation_count_ahead(CwExplanation *self, guint most);

/* Asks for the `formula` of the current breakdown, which is then replaced by one that has it if any
 * can be found. Returns whether that has been tried. */
gboolean cw_explanation_ask_formula(CwExplanation *self);

/* The note of the current reason, unless another breakdown was the first to show it; or NULL. */
const char *cw_explanation_get_note(CwExplanation *self);
