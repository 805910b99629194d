/* The one language of positions and values. docs/notation.md describes it.
 *
 * A line is read into nodes, without recursion. From those, cw_expression_position() makes a
 * position, and the calculator finds a value. Errors are CW_TEXT_ERROR. */
#pragma once

#include "cw-game.h"
#include "cw-position.h"
#include "cw-read-rules.h"

typedef enum {
    CW_NODE_GAME,     /* a number, nimber, up or uptimal */
    CW_NODE_POSITION, /* one that is written out, or the drawing or one of its components */
    CW_NODE_BRACES,   /* `counts` nodes for each player, listed in `options` from `first` on */
    CW_NODE_LETTER,   /* L, R, N or P */
    CW_NODE_NAME,     /* `first` is its definition; from here on, every node has a `first` */
    CW_NODE_NEGATIVE,
    CW_NODE_SWITCH, /* ±first */
    CW_NODE_TINY,   /* {0 || 0 | −first} */
    CW_NODE_NUMBER,
    CW_NODE_WEIGHT,
    CW_NODE_BIRTHDAY,
    CW_NODE_OUTCOME,
    CW_NODE_NOT,
    CW_NODE_PRODUCT, /* from here on, a node has a `second` too */
    CW_NODE_SUM,
    CW_NODE_DIFFERENCE,
    CW_NODE_ORDINAL_SUM,
    CW_NODE_SUBORDINATE, /* the H for which first = second : H */
    CW_NODE_RELATION,
    CW_NODE_AND,
    CW_NODE_OR,
} CwNodeKind;

/* The `outcomes` of the relation ≠. */
#define CW_NOT_EQUAL (1 << CW_OUTCOME_L | 1 << CW_OUTCOME_R | 1 << CW_OUTCOME_N)

/* What a node stands for. */
typedef enum { CW_SORT_GAME, CW_SORT_OUTCOME, CW_SORT_TRUTH } CwSort;

typedef struct {
    CwNodeKind kind;
    guint first, second; /* indices of earlier nodes */
    guint counts[2];
    /* A bit 1 << outcome: for a letter, its own; for a relation, each of first − second that makes
     * it true. */
    guint8 outcomes;
    guint8
        has_position; /* its moves are in part those of a position, so as a base it has them all */
    guint8 has_drawing; /* it depends on the drawing */
    guint8 is_due;      /* for the calculator's own use */
    const char *where;  /* in the text */
    const char *name;   /* by which the text calls it, or NULL */
    CwGame *value;      /* known at once for CW_NODE_GAME, and left to the calculator otherwise */
    CwPosition *position;
} CwNode;

/* An earlier line that defines names, with what it was read with. */
typedef struct {
    char *text;
    CwRules rules;
    CwPosition *drawing; /* may be NULL */
} CwDefinition;

/* What a line is read with. All zeros is a line by itself. */
typedef struct {
    CwReadOptions options;
    const GPtrArray *definitions; /* of CwDefinition; may be NULL */
    const CwPosition *drawing;    /* if not NULL, G names it, and G1, G2 … its components */
    /* A position is expected, as in a file. So {2,4} is a domino, 1+-1 has no switch, 2-4 is
     * ambiguous, and a leading "G =" only names the position. */
    gboolean expects_position;
} CwScope;

typedef struct {
    CwStore *store;       /* NULL if none was given, until a game needs one */
    GArray *nodes;        /* each after those that it uses */
    GArray *options;      /* of guint */
    GHashTable *names;    /* name → the index of its node; NULL until one is defined */
    GPtrArray *positions; /* owns the positions of the nodes */
    gboolean has_colon;
    gboolean needs_drawing; /* more of the drawing matters than its value */

    /* The remaining fields describe the last line, without the definitions of its scope. */
    CwScanner source;  /* its text must last as long as the expression */
    char *text;        /* NULL, or that text, which is then freed with the expression */
    CwRules rules;     /* of a position that does not name its own */
    guint first, root; /* the indices of its first node, and of its result */
    gboolean defines, uses_names, is_drawn;
} CwExpression;

/* Reads a line; NULL on error. `scope` and `store` may be NULL. */
CwExpression *cw_expression_parse(CwScanner *scanner, const CwScope *scope, CwStore *store,
                                  GError **error);
void cw_expression_free(CwExpression *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(CwExpression, cw_expression_free)

/* The position that a node is, move for move, in which a number or a nimber is a string. If there
 * is none, the error says why. */
CwPosition *cw_expression_position(const CwExpression *self, guint node, GError **error);

/* Reads a line where a position is expected. `is_expression`, if not NULL, gets whether the line is
 * right but holds more than a position: it is none, or it uses names. */
CwPosition *cw_read_line(CwScanner *scanner, CwReadOptions options, gboolean *is_expression,
                         GError **error);
/* Whether a line can be read, as a position under rules that allow graphs or as an expression with
 * brackets. */
gboolean cw_is_expression(CwScanner scanner);

/* The word for a function, such as "aw"; NULL for a kind of node that is no function. */
const char *cw_node_function(CwNodeKind kind);

static inline CwNode *cw_expression_node(const CwExpression *self, guint index)
{
    return &g_array_index(self->nodes, CwNode, index);
}

static inline CwSort cw_expression_sort(const CwExpression *self, guint index)
{
    CwNodeKind kind = cw_expression_node(self, index)->kind;

    if (kind == CW_NODE_LETTER || kind == CW_NODE_OUTCOME)
        return CW_SORT_OUTCOME;
    return kind == CW_NODE_NOT || kind >= CW_NODE_RELATION ? CW_SORT_TRUTH : CW_SORT_GAME;
}

/* The index of the node for an option of braces. */
static inline guint cw_expression_option(const CwExpression *self, const CwNode *braces,
                                         CwPlayer player, guint i)
{
    return g_array_index(self->options, guint,
                         braces->first + (player == CW_RIGHT ? braces->counts[CW_LEFT] : 0) + i);
}

/* The place of a node for an error: the start of the line, if the node is from an earlier one. */
static inline const char *cw_expression_where(const CwExpression *self, guint index)
{
    return index >= self->first ? cw_expression_node(self, index)->where : self->source.at;
}
