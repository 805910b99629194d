/* The inside of a page, shared by its editing and its play. */
#pragma once

#include "cw-check.h"
#include "cw-job.h"
#include "cw-page.h"

struct _CwPage {
    GObject parent_instance;
    CwHistory *history;
    guint last_gesture;
    CwPosition *origin; /* the drawing before the last gesture; may be NULL */
    CwTitle origin_title;
    CwAnalyst *analyst;
    CwMarks marks;
    CwExplanation *explanation;

    CwMatch *match;
    CwCheck *check; /* the last one that was played, or NULL */
    CwJob *checking;
    guint pause; /* the timer that lets a person see their own move before the reply */
    gboolean wants_hint, undecided;
};

void cw_page_emit(CwPage *self, CwChanges changes);

/* To be called whenever cw_page_get_position() has changed. */
void cw_page_position_changed(CwPage *self, CwPlace selected, CwChanges changes);

/* Lets the computer move, or gives a hint, if that is due and the moves have been judged. */
void cw_page_continue_play(CwPage *self);

/* Forgets the match without telling anyone. TRUE if there was one. */
gboolean cw_page_drop_match(CwPage *self);

void cw_page_step_in_play(CwPage *self, int direction);
