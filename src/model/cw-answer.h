/* What the window may ask about a position. Each answer is a pure function of the position and the
 * query, and holds no game, so it can pass between threads. Its text is the TeX of cw-tex.h. */
#pragma once

#include "cw-forest.h"
#include "cw-moves.h"
#include "cw-step.h"

/* Each with the fields of the query that it uses, and those of the answer that it fills. */
typedef enum {
    CW_ASK_OUTCOME, /* → outcome */
    CW_ASK_SUMMARY, /* → summary, facts (about the infinitesimal); nothing if those are not found */
    CW_ASK_TOTAL, /* → brief, label, summary, symbol, signs, facts (those, or forms of a number) */
    CW_ASK_STATEMENT,  /* → summary: the value, stated so that it needs no legend */
    CW_ASK_MOVES,      /* → moves */
    CW_ASK_WINS,       /* → moves, with only those verdicts on winning that a glance gives */
    CW_ASK_CHOICE,     /* player: a move to make → choice */
    CW_ASK_COMPARISON, /* pair → outcome */
    CW_ASK_PARTS,     /* first_part: the names in a long value, from that one on → facts, count */
    CW_ASK_MEASURES,  /* → facts */
    CW_ASK_MOVE,      /* move: the value after it → label */
    CW_ASK_GROWTH,    /* growth: the value with it, as long as a total’s → label, symbol */
    CW_ASK_SPAN,      /* span: its value → label */
    CW_ASK_COMPONENT, /* span: the same at more length → brief */
    CW_N_QUERIES,
} CwQueryKind;

/* Compared byte by byte, so what a kind does not use stays 0. */
typedef struct {
    CwQueryKind kind;
    guint pair[2]; /* of components */
    guint first_part;
    CwPlayer player;
    CwPlace move;
    CwGrowth growth;
    CwSpan span;
} CwQuery;

typedef enum { CW_LANE_SUMS, CW_LANE_PARTS, CW_LANE_GLANCES, CW_N_LANES } CwLane;

/* How the analyst treats a kind of query. */
typedef struct {
    CwLane lane;
    int urgency;          /* in its lane; higher goes first */
    gboolean needs_total; /* it fails if CW_ASK_TOTAL has */
    gboolean is_many;     /* there can be so many that old answers are dropped */
} CwQueryTraits;

const CwQueryTraits *cw_query_traits(CwQueryKind kind);

#define CW_PARTS_PER_ANSWER 6U

typedef struct {
    const char *label;   /* may be NULL */
    const char *meaning; /* of the label, in one sentence; may be NULL */
    char *text;
} CwFact;

typedef struct {
    GError *error; /* if set, the rest is empty */
    char *brief;   /* without dollars */
    char *label;   /* the same, as short as a label */
    char *summary; /* in words, if `brief` is not the whole value, or has braces that say less */
    char *symbol;  /* what is known of the name with which `label` ends; NULL if it has none */
    char *signs;   /* if the value is a number */
    gboolean is_whole; /* `brief` leaves out nothing */
    CwOutcome outcome;
    GArray *facts;
    guint count;
    CwMoves *moves;
    CwMove choice; /* its edge is 0 if none was found */
} CwAnswer;

CwAnswer *cw_answer_new(const CwQuery *query, CwPosition *position, CwStore *store, CwCache *cache,
                        CwSymbols *symbols);
CwAnswer *cw_answer_new_failed(const GError *error);
void cw_answer_free(CwAnswer *self);

/* An answer like that to CW_ASK_TOTAL, for any value. */
CwAnswer *cw_answer_new_for_value(CwGame *value);

/* Roughly how many microseconds the answer takes; it errs on the high side. */
guint64 cw_query_cost(const CwQuery *self, const CwPosition *position);
