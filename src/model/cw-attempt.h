/* A reader's attempt at the question of a page. It never changes the page's record: what the reader
 * draws or lays is a trial. The page tells of each change with CW_CHANGED_ATTEMPT. */
#pragma once

#include "cw-document.h"
#include "cw-job.h"
#include "cw-question.h"

typedef enum {
    CW_ATTEMPT_OPEN,
    CW_ATTEMPT_ANSWERED, /* rightly, now or at an earlier launch */
    CW_ATTEMPT_GIVEN_UP,
} CwAttemptState;

/* Only the functions below change its fields. */
typedef struct {
    CwPage *page;
    CwQuestion *question;
    CwAttemptState state;
    guint hints; /* how many have been shown */

    /* The last response, as far as the question has one; or, with the key, a right one. */
    CwOutcome outcome;
    GStrv texts; /* may be NULL */
    CwPlace move;
    CwPosition *position; /* may be NULL */

    CwJob *judging;
    CwJudgement *judgement; /* of that response; or NULL */
    char *problem;          /* why it could not be judged; or NULL */

    /* These are private. */
    CwRecord *record; /* that the question was read from */
    char *name;       /* in cw-done-list.h */
    CwJob *solving;
    CwContent *key;
    CwPosition *next_trial; /* what that starts from; NULL for the start of the question */
    gboolean is_read, has_trial, needs_new_trial;
} CwAttempt;

/* NULL if the page asks nothing, or nothing that can be read. The attempt belongs to the page, and
 * starts afresh when the question or its position changes. */
CwAttempt *cw_page_get_attempt(CwPage *page);

/* Whether its question was answered rightly, now or at an earlier launch. */
static inline gboolean cw_page_is_done(CwPage *page)
{
    const CwAttempt *attempt = cw_page_get_attempt(page);

    return attempt && attempt->state == CW_ATTEMPT_ANSWERED;
}

/* Says whether a reader is at the page. While one is, a page with a question refuses edits, but for
 * those of an answer that is being drawn. Call it again after the record has changed. */
void cw_page_set_read(CwPage *page, gboolean is_read);

static inline CwResponseKind cw_attempt_response_kind(const CwAttempt *self)
{
    return cw_question_info(self->question->kind)->response;
}

/* Whether the reader responds with a trial. */
static inline gboolean cw_attempt_is_drawn(const CwAttempt *self)
{
    return cw_attempt_response_kind(self) == CW_BY_DRAWING ||
           cw_attempt_response_kind(self) == CW_BY_LAYING;
}

/* Whether a response takes more than one click, and so waits until the reader has it checked. */
static inline gboolean cw_attempt_needs_check(const CwAttempt *self)
{
    return cw_attempt_response_kind(self) == CW_BY_TYPING || cw_attempt_is_drawn(self);
}

/* Ends any game, and has a response to an open attempt judged. It may take a moment. A position is
 * always that of the trial. */
void cw_attempt_respond(CwAttempt *self, CwResponse response);

/* Keeps what has been typed, without having it judged. */
void cw_attempt_keep_texts(CwAttempt *self, const char *const *texts);

gboolean cw_attempt_has_hint(const CwAttempt *self); /* that has not been shown */
void cw_attempt_show_hint(CwAttempt *self);
void cw_attempt_give_up(CwAttempt *self);

/* The answer, which belongs to the attempt. NULL while that is open, or the key is being found. */
CwContent *cw_attempt_get_key(CwAttempt *self);

/* Starts the game of the judgement, beside the drawing; and whether that game is on. */
void cw_attempt_play(CwAttempt *self);
gboolean cw_attempt_is_played(const CwAttempt *self);

/* What the attempt marks in the position that its page shows. Any of them may be empty. */
typedef struct {
    CwSpan lit;   /* the part at fault */
    CwSpan gone;  /* what a wrong move takes */
    CwPlace edge; /* the move or the reply that wins, or the first wrong domino */
} CwAttemptMarks;

CwAttemptMarks cw_attempt_get_marks(const CwAttempt *self);

/* Forgets all of an attempt, also for later launches; and likewise all those of a document. */
void cw_attempt_restart(CwAttempt *self);
void cw_document_restart_attempts(CwDocument *document);
