/* The one language of positions and values. docs/notation.md describes it.
 *
 * A line is read into nodes, without recursion. From those, cw_expression_position() makes a
 * position, and the calculator finds a value. Errors are CW_TEXT_ERROR. */
#pragma once

#include "cw-arithmetic.h"
#include "cw-cache.h"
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
    CW_NODE_LITERAL,
    CW_NODE_NORMAL,
    CW_NODE_NUMBER,
    CW_NODE_CANONICAL,
    CW_NODE_EDGES,
    CW_NODE_FLOOR,
    CW_NODE_DENOMINATOR,
    CW_NODE_WEIGHT,
    CW_NODE_BIRTHDAY,
    CW_NODE_OUTCOME,
    CW_NODE_NOT,
    CW_NODE_PRODUCT, /* from here on, a node has a `second` too */
    CW_NODE_SUM,
    CW_NODE_DIFFERENCE,
    CW_NODE_ORDINAL_SUM,
    CW_NODE_QUOTIENT,
    CW_NODE_POWER,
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
    guint8 has_position; /* its moves are in part those of a position */
    guint8 is_literal;   /* or of literal(…), so that as a base it has them all */
    guint8 uses;         /* a bit for each variable that it depends on, other than a whole number */
    guint8 is_due;       /* for the calculator's own use */
    const char *where;   /* in the text */
    const char *name;    /* by which the text calls it, or NULL */
    CwGame *value;       /* known at once for CW_NODE_GAME, and left to the calculator otherwise */
    CwPosition *position;
    CwForm *form; /* that the calculator keeps for the next case of a family; or NULL */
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
    const CwScanner *preamble;    /* NULL, or a line whose opening definitions are read first */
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

    CwBindings bindings;               /* with a reference to each position */
    guint variables[CW_MAX_VARIABLES]; /* the node of each that is no whole number */
    /* Sets of variables: those of which more matters than the value, and those that are built into
     * other nodes, and so cannot be bound anew. */
    guint8 needs_position, is_built_in;

    /* How the calculator is to work: whether it compares by values even where it could ask who wins
     * a position, and with which cache, or NULL. */
    gboolean by_values;
    CwCache *cache;

    /* The remaining fields describe the last line, without the definitions of its scope. */
    CwScanner source;      /* its text must last as long as the expression */
    char *text;            /* NULL, or that text, which is then freed with the expression */
    CwRules rules;         /* of a position that does not name its own */
    guint first, root;     /* the indices of its first node, and of its result */
    const char *statement; /* where the last one starts */
    gboolean defines, uses_names, is_drawn;
} CwExpression;

/* Reads a line; NULL on error. `scope` and `store` may be NULL. */
CwExpression *cw_expression_parse(CwScanner *scanner, const CwScope *scope, CwStore *store,
                                  GError **error);
void cw_expression_free(CwExpression *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(CwExpression, cw_expression_free)

/* Gives the variables of an expression the values of another case, and forgets what depended on
 * those that have changed. Values must be in its store. FALSE, with nothing changed, if the line
 * has to be read again instead: a whole number is part of the games and positions that it stands
 * in. */
gboolean cw_expression_bind(CwExpression *self, const CwBindings *bindings);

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

/* Moves past a relation such as <=, and returns its `outcomes`; 0 if none comes next. */
guint8 cw_scanner_read_relation(CwScanner *scanner);
/* The word for a function, such as "aw"; NULL for a kind of node that is no function. */
const char *cw_node_function(CwNodeKind kind);

static inline CwNode *cw_expression_node(const CwExpression *self, guint index)
{
    return &g_array_index(self->nodes, CwNode, index);
}

static inline guint cw_expression_index(const CwExpression *self, const CwNode *node)
{
    return (guint)(node - cw_expression_node(self, 0));
}

static inline CwSort cw_expression_sort(const CwExpression *self, guint index)
{
    CwNodeKind kind = cw_expression_node(self, index)->kind;

    if (kind == CW_NODE_LETTER || kind == CW_NODE_OUTCOME)
        return CW_SORT_OUTCOME;
    return kind == CW_NODE_NOT || kind >= CW_NODE_RELATION ? CW_SORT_TRUTH : CW_SORT_GAME;
}

/* The node that a name stands for; any other node stands for itself. */
static inline const CwNode *cw_expression_resolve(const CwExpression *self, const CwNode *node)
{
    while (node->kind == CW_NODE_NAME)
        node = cw_expression_node(self, node->first);
    return node;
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
