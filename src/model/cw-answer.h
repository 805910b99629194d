/* What the window may ask about a position. Each answer is a pure function of the position and the
 * question, and holds no game, so it can pass between threads. Its text is the TeX of cw-tex.h. */
#pragma once

#include "cw-edit.h"
#include "cw-moves.h"
#include "cw-step.h"

typedef enum {
    /* About the whole sum, in the order in which they are taken up */
    CW_ASK_OUTCOME,    /* → outcome */
    CW_ASK_TOTAL,      /* → brief, summary, signs, facts (the forms of a number) */
    CW_ASK_MOVES,      /* → moves */
    CW_ASK_SUMMARY,    /* the total, as short as a label → brief */
    CW_ASK_COMPARISON, /* of span.component with component `number` → outcome */
    CW_ASK_PARTS,      /* the names in a long value, from `number` on → facts, count */
    CW_ASK_MEASURES,   /* → facts */
    CW_ASK_HACKENBUSH, /* → brief, of `number` characters */
    CW_ASK_MOVE,       /* the value once edge span.last is taken → brief */
    CW_ASK_GROWTH,     /* the value with `growth` → brief */
    /* About part of one component */
    CW_ASK_SPAN, /* → brief, of `number` characters if that is not 0 */
    CW_ASK_STEP, /* in `span`, with a base that ends at edge `number` → step */
} CwQuestionKind;

/* What is put into a slot of a component: a new string or, if `moved` is an edge, the branch that
 * starts with it. With `is_new`, the string is a new component, put before that one. */
typedef struct {
    guint component;
    gboolean is_new;
    CwSlot slot;
    CwColour colour;
    guint count;
    CwPlace moved;
} CwGrowth;

/* `placed` gets where those edges are in the new position. */
CwPosition *cw_growth_apply(const CwGrowth *self, const CwPosition *position, CwSpan *placed);

/* Compared byte by byte, so what a kind does not use stays 0. */
typedef struct {
    CwQuestionKind kind;
    CwSpan span;
    guint number;
    CwGrowth growth;
} CwQuestion;

#define CW_PARTS_PER_ANSWER 6U

/* The longest value, in ASCII characters, that the panel writes out. */
#define CW_VALUE_BRIEF 44

typedef struct {
    const char *label; /* may be NULL */
    char *text;
} CwFact;

typedef struct {
    GError *error; /* if set, the rest is empty */
    char *brief;   /* without dollars */
    char *summary; /* in words, if `brief` is not the whole value */
    char *signs;   /* if the value is a number */
    CwOutcome outcome;
    GArray *facts;
    guint count;
    CwMoves *moves;
    CwStep *step;
} CwAnswer;

CwAnswer *cw_answer_new(const CwQuestion *question, CwPosition *position, CwStore *store,
                        CwTableCache *cache, CwSymbols *symbols);
CwAnswer *cw_answer_new_failed(const GError *error);
void cw_answer_free(CwAnswer *self);

/* An answer like that to CW_ASK_TOTAL, for any value. */
CwAnswer *cw_answer_new_for_value(CwGame *value);

/* Roughly how many microseconds the answer takes; it errs on the high side. */
guint64 cw_question_cost(const CwQuestion *self, const CwPosition *position);
