/* What a kind of question is made of, and what the kinds share. */
#pragma once

#include "cw-expression.h"
#include "cw-question.h"

/* A judgement in the making. The response is right unless it is given a verdict. */
typedef struct {
    const CwQuestion *question;
    const CwResponse *response;
    CwStore *store;
    CwJudgement *judgement;
    CwContentBuilder *why;
} CwJudging;

/* A key in the making. */
typedef struct {
    CwContentBuilder *content;
    CwNamedMoves named;
} CwKey;

/* What an exercise is made from. */
typedef struct {
    CwRules rules;
    CwPalette palette;
    guint edges;
    guint32 whim; /* random, and the same for all tries at one exercise */
    GRand *random;
    CwStore *store;
} CwInventing;

/* The merit of an exercise so good that no better one is looked for. */
#define CW_GOOD_EXERCISE G_MAXUINT

/* Fills in a random question, and returns its merit; 0 if it is trivial, or has no short answer. */
typedef guint CwInventor(const CwInventing *self, CwQuestion *question);
CwInventor cw_invent_winner, cw_invent_value, cw_invent_move, cw_invent_build, cw_invent_parts,
    cw_invent_tree, cw_invent_row, cw_invent_normal;

/* A row of the table of kinds. Any function may be NULL, if the kind has nothing of the sort. Those
 * that return a truth fail with an error. */
typedef struct {
    CwQuestionInfo info;
    gboolean needs_no_picture, needs_values, needs_dominoes;
    const char *prompt; /* not yet translated; NULL if `write_prompt` gives it */

    gboolean (*suits)(const CwQuestion *self, GError **error);
    char *(*write_prompt)(const CwQuestion *self);
    GStrv (*list_blanks)(const CwQuestion *self);
    gboolean starts_from_page; /* the reader changes the page's position, and not an empty one */

    gboolean (*judge)(const CwJudging *self, GError **error);
    gboolean (*solve)(const CwQuestion *self, CwStore *store, CwResponse *response, GError **error);
    gboolean (*add_key)(const CwQuestion *self, CwStore *store, CwKey *key, GError **error);
    CwInventor *invent;
} CwQuestionClass;

const CwQuestionClass *cw_question_class(CwQuestionKind kind);

/* A question of that kind, with no position yet. */
CwQuestion *cw_question_new_empty(CwQuestionKind kind);

extern const CwQuestionClass cw_winner_question, cw_move_question, cw_value_question,
    cw_build_question, cw_parts_question, cw_tree_question, cw_row_question, cw_normal_question;

/* The longest value, in ASCII characters, that a prompt or a key writes out. */
#define CW_QUESTION_BRIEF 100U

/* Adds a paragraph of running text. */
void cw_question_say(CwContentBuilder *content, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* Adds a position as an item of an equation, and keeps a reference to it. */
void cw_question_add_picture(CwContentBuilder *content, CwPicture picture);

/* Adds a position at full size, and keeps a reference to it. */
void cw_question_add_whole(CwContentBuilder *content, CwWholePosition whole);

/* Finds the response wrong. */
void cw_judging_reject(const CwJudging *self, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* Hands the reader a game whose outcome is not the one that they claim, with a side and a turn that
 * win by their claim and lose in truth. Adds the paragraph `claim`, and then who begins. */
void cw_judging_challenge(const CwJudging *self, CwPosition *game, CwOutcome claimed,
                          CwOutcome outcome, const char *claim);

/* Reads a game that a person has typed, under the rules of the question. Its nodes point into
 * `text`. Errors in it, here and in evaluating it, do not name their column. */
CwExpression *cw_question_parse(const CwQuestion *self, const char *text, CwStore *store,
                                GError **error);
CwGame *cw_question_evaluate(CwExpression *expression, GError **error);

/* The value of such a text, which must have no position in it. */
CwGame *cw_question_read_value(const CwQuestion *self, const char *text, CwStore *store,
                               GError **error);

/* A position, and a value that it is wrongly said to have. */
typedef struct {
    CwPosition *position;
    const char *name;     /* of the position, within a sentence */
    CwGame *claimed;      /* NULL for a fraction that no game is worth */
    mpq_srcptr fraction;  /* that fraction; or NULL */
    CwOutcome comparison; /* of its true value with that */
    guint most_edges;     /* of a game that sets copies of it against single edges */
    gboolean is_a_secret; /* no position of the claimed value, or its negative, may be shown */
} CwFalseValue;

/* Rejects the claim with a game or, if none can be drawn, with how the two values compare. */
void cw_judging_refute_value(const CwJudging *self, const CwFalseValue *claim);
