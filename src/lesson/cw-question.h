/* A question that a page asks. Its kind is one row of a table, which says what is asked, what is
 * hidden meanwhile, how a response is judged, and what the key shows.
 *
 * Questions and judgements are immutable, hold no game, and may pass between threads. Their text is
 * in the TeX of cw-tex.h. */
#pragma once

#include "cw-content.h"
#include "cw-record.h"
#include "cw-store.h"

typedef enum {
    CW_QUESTION_WINNER,
    CW_QUESTION_VALUE,
    CW_QUESTION_MOVE,
    CW_QUESTION_BUILD,
    CW_QUESTION_PARTS,
    CW_QUESTION_TREE,
    CW_QUESTION_ROW,
    CW_QUESTION_NORMAL,
    CW_QUESTION_OPEN,
    CW_N_QUESTION_KINDS,
} CwQuestionKind;

/* How a reader responds, and so which field of a CwResponse is filled. */
typedef enum {
    CW_BY_PAPER,   /* nothing is judged */
    CW_BY_OUTCOME, /* outcome */
    CW_BY_TYPING,  /* texts: as many as the question has blanks */
    CW_BY_CUTTING, /* move */
    CW_BY_DRAWING, /* position, drawn as a tree or a graph */
    CW_BY_LAYING,  /* position, laid as a row of dominoes */
} CwResponseKind;

/* What follows the name of a kind. */
typedef enum {
    CW_TAKES_NOTHING,
    CW_TAKES_PLAYER, /* "left" or "right" */
    CW_TAKES_GOAL,   /* a value, and perhaps "in" and the most edges */
} CwTakes;

typedef struct {
    const char *name; /* after @ask */
    CwTakes takes;
    const char *title; /* not yet translated */
    CwResponseKind response;
    CwShows gives; /* the forms of the position that it shows, unless the author chooses */
    CwShows hides; /* those that would give the answer away, whatever the author chooses */
    guint lines;   /* of handwriting, that the answer needs on paper */
} CwQuestionInfo;

const CwQuestionInfo *cw_question_info(CwQuestionKind kind);

/* Fails, with the reason, if a kind means nothing under these rules. */
gboolean cw_question_check_rules(CwQuestionKind kind, CwRules rules, GError **error);

/* Whether a page could ask a kind of question, with its rules and its kind of picture. */
gboolean cw_question_fits_page(CwQuestionKind kind, const CwRecord *record);

typedef struct {
    CwQuestionKind kind;
    CwPosition *position;  /* that of the page, which may be empty */
    CwPlayer player;       /* who is to move */
    char *target;          /* the value to build, in notation */
    guint most_edges;      /* to build it with; 0 for any */
    gboolean is_explained; /* by the author, after the answer; so the key gives no reason */
} CwQuestion;

/* The question of a record; NULL without an error if it asks none. Fails if it cannot be read, or
 * does not suit the record's picture or rules. It does not evaluate the position, and so is quick.
 */
CwQuestion *cw_question_new(const CwRecord *record, GError **error);
CwQuestion *cw_question_ref(CwQuestion *self);
void cw_question_unref(CwQuestion *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(CwQuestion, cw_question_unref)

/* What follows @ask, as a new string. The position is not used. */
char *cw_question_write(const CwQuestion *self);

/* What the reader is asked, as a new sentence that suits both screen and paper. NULL for an open
 * question, which the page's prose asks. */
char *cw_question_write_prompt(const CwQuestion *self);

/* For a position of several components, a new formula such as "$G = G_{1} + G_{2}$". */
char *cw_question_write_sum(const CwQuestion *self);

/* For a response by typing, what stands before each blank, such as "$M_{1} =$". */
GStrv cw_question_list_blanks(const CwQuestion *self);

/* For a response by drawing or laying, a new position for the reader to start from. */
CwPosition *cw_question_start(const CwQuestion *self);

typedef struct {
    CwOutcome outcome;
    const char *const *texts;
    CwPlace move;
    CwPosition *position;
} CwResponse;

typedef struct {
    gboolean is_right;
    char *verdict;      /* a few words, such as "Not $1$. Try it:" */
    CwContent *content; /* why, in paragraphs and small pictures; may be NULL */

    /* A game that a wrong answer must lose, against the computer; or NULL. */
    CwPosition *game;
    CwPlayer reader, first;
    char *moral; /* a sentence on what its loss shows */

    CwSpan lit;  /* the part at fault in the page's position; or empty */
    guint blank; /* the blank at fault, from 1; or 0 */

    /* The reply that wins, in `game`; or the first wrong edge or domino, in the
     * reader's. Its edge is 0 if there is none. */
    CwPlace mark;
} CwJudgement;

/* NULL if the response cannot be read, or is past the budget; that is no wrong answer. */
CwJudgement *cw_question_judge(const CwQuestion *self, const CwResponse *response, CwStore *store,
                               GError **error);
void cw_judgement_free(CwJudgement *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(CwJudgement, cw_judgement_free)

/* Adds the answer to what was asked, as a key shows it. What is past the budget is an omission.
 * Returns the moves that the key names. */
CwNamedMoves cw_question_add_key(const CwQuestion *self, CwStore *store, CwContentBuilder *content);

/* A right response; NULL if there is none, or it is past the budget. */
CwResponse *cw_question_solve(const CwQuestion *self, CwStore *store, GError **error);
void cw_response_free(CwResponse *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(CwResponse, cw_response_free)
