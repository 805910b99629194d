/* Answers queries about one position at a time, and never keeps the main thread waiting.
 *
 * A quick query is answered at once, within a budget for each frame. Any other goes to a worker,
 * and the asker, told when answers arrive, asks again. Changing the position forgets everything,
 * unless only its drawing changes, so no answer for an older one can be seen. */
#pragma once

#include "cw-answer.h"

typedef struct CwAnalyst CwAnalyst;

/* In every position, an infinitesimal is called as it is in `names`. */
CwAnalyst *cw_analyst_new(CwSymbols *names, void (*answered)(gpointer data), gpointer data);
void cw_analyst_free(CwAnalyst *self);

void cw_analyst_set_position(CwAnalyst *self, CwPosition *position);

/* The names of infinitesimals in all answers about this position. They belong to the analyst. */
CwSymbols *cw_analyst_get_symbols(const CwAnalyst *self);

/* The work that evaluators keep from one position to the next. It belongs to the analyst. */
CwCache *cw_analyst_get_cache(const CwAnalyst *self);

/* NULL while the answer is being found. An answer lasts until the main loop runs again, or the
 * position changes. */
const CwAnswer *cw_analyst_ask(CwAnalyst *self, CwQuery query);

/* The value for a query, as a label if it has one: NULL while it is being found, and "?" if it
 * cannot be. */
const char *cw_analyst_brief(CwAnalyst *self, CwQuery query);

/* Queries about the whole sum get CW_ERROR_CANCELLED, until this is turned off again or the
 * position changes. */
void cw_analyst_set_stopped(CwAnalyst *self, gboolean stopped);
gboolean cw_analyst_is_stopped(const CwAnalyst *self);

/* What searches have proved so far of a position with graphs, as a new formula, with the winner if
 * that follows; or NULL. It narrows without notice. */
char *cw_analyst_write_bounds(const CwAnalyst *self, CwOutcome *outcome);

/* The multiple of the usual budget that is allowed for this position, to other work on it too. */
guint cw_analyst_get_budget(const CwAnalyst *self);

/* Whether a larger budget might mend an error. Trying harder raises the budget, and forgets the
 * answers that fell short. */
gboolean cw_analyst_can_try_harder(const CwAnalyst *self, const GError *error);
void cw_analyst_try_harder(CwAnalyst *self);
