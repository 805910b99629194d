/* The stages in which a class is shown a page. Present and slides both go through them.
 *
 * The first is the page with its question. Each later one reveals one thing more: a hint, then the
 * answer, and then what the author has put after that. The answer takes the place of the hints. */
#pragma once

#include "cw-page-content.h"

typedef struct {
    guint hints; /* how many are shown */
    gboolean shows_answer;
    gboolean shows_after;
    gboolean is_answered; /* the picture may have its values */
} CwStage;

/* At least 1. */
guint cw_stages_count(const CwRecord *record);

/* An index past the end gives the last stage. */
CwStage cw_stage_at(const CwRecord *record, guint index);

/* The index of the first stage that is answered. */
guint cw_stages_find_answer(const CwRecord *record);

/* The forms in which a stage shows the page's position. The answer may add the parts, but no form
 * that would move the others: the key has that. */
CwShows cw_stage_shows(const CwRecord *record, CwStage stage);
