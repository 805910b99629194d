/* The calculator's expressions, parsed without recursion. */
#pragma once

#include "cw-game.h"
#include "cw-position.h"
#include "cw-scanner.h"

typedef enum {
    CW_NODE_GAME,   /* a number, nimber, up or uptimal */
    CW_NODE_DRAWN,  /* `position` is the drawing, or one of its components */
    CW_NODE_NAME,   /* `first` is its definition */
    CW_NODE_BRACES, /* `counts` nodes for each player, listed in `options` from `first` on */
    CW_NODE_NEGATIVE,
    CW_NODE_SWITCH,  /* ±first */
    CW_NODE_TINY,    /* {0 || 0 | −first} */
    CW_NODE_PRODUCT, /* from here on, a node has a `second` too */
    CW_NODE_SUM,
    CW_NODE_DIFFERENCE,
    CW_NODE_ORDINAL_SUM,
} CwNodeKind;

typedef struct {
    CwNodeKind kind;
    guint first, second; /* indices of earlier nodes */
    guint counts[2];
    const char *where; /* in the text, for an operator */
    CwGame *value;     /* known at once for CW_NODE_GAME, and left for the evaluator otherwise */
    const CwPosition *position;
    gboolean has_drawn; /* set by the evaluator: the node is made from the drawing */
} CwNode;

typedef struct {
    CwStore *store;
    GArray *nodes;        /* each after those that it uses */
    GArray *options;      /* of guint */
    GHashTable *names;    /* name → the index of its node */
    GPtrArray *positions; /* owns the positions of the nodes */

    /* The remaining fields describe the line that was read last. */
    CwScanner source;  /* its text must last until the line is evaluated */
    guint first, root; /* the indices of its first node, and of its result */
    gboolean defines;  /* it defines a name */
    gboolean is_drawn; /* it names the drawing */
    guint holds_for;   /* for a comparison: bit 1 << outcome for each outcome that makes it true */
    guint other;       /* for a comparison: the node of the right side */
} CwExpression;

CwExpression *cw_expression_new(CwStore *store);

/* Reads a line, which may use the names from lines that were read and evaluated before. If
 * `drawing` is not NULL, G names it, and G1, G2 … name its components. Errors have their place in
 * the scanner's whole text, which may be a file. */
gboolean cw_expression_read(CwExpression *expression, CwScanner *scanner, const CwPosition *drawing,
                            GError **error);

/* A new expression of one line; NULL on error. */
CwExpression *cw_expression_parse(CwScanner *scanner, CwStore *store, GError **error);
void cw_expression_free(CwExpression *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(CwExpression, cw_expression_free)

static inline CwNode *cw_expression_node(const CwExpression *self, guint index)
{
    return &g_array_index(self->nodes, CwNode, index);
}

static inline CwNode *cw_expression_option(const CwExpression *self, const CwNode *braces,
                                           CwPlayer player, guint i)
{
    guint at = braces->first + (player == CW_RIGHT ? braces->counts[CW_LEFT] : 0) + i;

    return cw_expression_node(self, g_array_index(self->options, guint, at));
}

/* Whether the name of a game, such as 1/2^* or v3, comes next. */
gboolean cw_scanner_at_game(const CwScanner *scanner);
CwGame *cw_scanner_read_game(CwScanner *scanner, CwStore *store, GError **error);

/* Whether a * that multiplies comes next. */
gboolean cw_scanner_at_product(const CwScanner *scanner);

/* Checks the name of a game that was just read from `start`, inside braces. A space in it may
 * stand for a missing comma, which gives a note or an error. */
gboolean cw_scanner_check_option(const CwScanner *scanner, const char *start, GError **error);

/* Reads a variable's name into a new string, or gives NULL. G₁ and TeX's G_{1} read as G1. */
char *cw_scanner_read_name(CwScanner *scanner);

/* Whether a name has the form G or G1, G2 …, which name the drawing and its components. */
gboolean cw_name_is_drawn(const char *name);

/* The new position that G or G1, G2 … names in `drawing`. NULL on error. */
CwPosition *cw_name_look_up(const char *name, const CwPosition *drawing, GError **error);

/* Moves past a relation such as <=, and returns its `holds_for`; 0 if none comes next. */
guint cw_scanner_read_relation(CwScanner *scanner);
