/* The inside of a page, shared by its editing and its play. */
#pragma once

#include "cw-attempt.h"
#include "cw-check.h"
#include "cw-job.h"
#include "cw-page.h"

struct _CwPage {
    GObject parent_instance;
    CwRecord *first, *record; /* what it began as, and the last that cw_page_get_record() gave */
    CwTitleKind first_kind;
    gboolean
        keeps_title; /* the user's title outlasts a new drawing, for it names the page in a list */
    gboolean holds_title;
    CwHistory *history; /* NULL until the first change */
    CwHistory *trial;   /* takes the place of `history` during a trial; or NULL */
    guint last_gesture;
    CwPosition *origin; /* the drawing before the last gesture; may be NULL */
    CwTitle origin_title;
    CwPosition *ground; /* the empty drawing of a page of words, under the rules lent to it */
    CwAnalyst *analyst; /* this and the explanation are made when first needed */
    CwSymbols *names;   /* those that any analyst of this page has given; may be NULL */
    CwMarks marks;
    CwExplanation *explanation;
    CwAttempt *attempt; /* NULL until the page has had a question */

    CwMatch *match;
    CwCheck *check; /* the last one that was played, or NULL */
    CwJob *checking;
    guint pause; /* the timer that lets a person see their own move before the reply */
    gboolean wants_hint, undecided;
};

void cw_page_emit(CwPage *self, CwChanges changes);

/* To be called whenever cw_page_get_position() has changed. */
void cw_page_position_changed(CwPage *self, CwPlace selected, CwChanges changes);

/* Gives the rules that the page goes by whenever it has only words. They are not saved. */
void cw_page_lend_rules(CwPage *self, CwRules rules);

/* Lets the computer move, or gives a hint, if that is due and the moves have been judged. */
void cw_page_continue_play(CwPage *self);

/* Forgets the match without telling anyone. TRUE if there was one. */
gboolean cw_page_drop_match(CwPage *self);

void cw_page_step_in_play(CwPage *self, int direction);

/* Whether a reader is at the question of the page; and whether they may not draw there either. */
gboolean cw_page_has_reader(const CwPage *self);
gboolean cw_page_is_fixed(const CwPage *self);

void cw_attempt_free(CwAttempt *self);

/* Stops all work on a page that is no longer current, and forgets its answers. */
void cw_page_rest(CwPage *self);

/* As cw_history_time_of_step(), for the drawing. */
guint cw_page_time_of_step(CwPage *self, int direction);
