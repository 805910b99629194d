/* What the files that read an expression share.
 *
 * It is an operator-precedence parser with its own stacks, since a decomposition nests as deep as
 * its trunk is long. */
#pragma once

#include "cw-colons.h"
#include "cw-expression.h"

/* The operators that bind at least as tightly as each kind. The signs are n (−), s (±) and t
 * (tiny); = is any relation, c joins two of a chain, and ! & o are not, and, or. The colon groups
 * to the right. */
#define CW_SIGNS "nst"
#define CW_PRODUCTS CW_SIGNS "*/"
#define CW_ARITHMETIC CW_PRODUCTS ":+-"
#define CW_RELATIONS CW_ARITHMETIC "=c"
#define CW_OPERATORS CW_RELATIONS "!&o"

/* The term of a sum that is being read. */
typedef struct {
    const char *start;
    gboolean has_colons; /* `colons` has been decided */
    CwColonKind colons;
} CwSumTerm;

/* What holds inside one pair of brackets, or outside all. */
typedef struct {
    /* ( or {; ' for CGSuite's '{; f for the arguments of a function; r for those of rules, as in
     * Hackenbush(…); u and l for the upper and the lower part of \frac; or 0. */
    char symbol;
    gboolean is_number; /* only a number makes sense in it, so 2^3 is a power */
    CwNodeKind function;
    guint depth;
    CwRules rules;
    CwSumTerm term;
} CwBracket;

typedef struct {
    char symbol; /* one of CW_OPERATORS, or that of a bracket */
    guint8 outcomes;
    guint operands; /* the size of the stack of operands when this was pushed */
    const char *where;
    CwBracket outer; /* what holds again once this bracket is closed */
} CwPending;

typedef struct {
    CwScanner *scanner;
    const CwScope *scope;
    CwExpression *expression;
    GArray *operands, *pending;
    gboolean wants_operand;
    CwBracket bracket;
    gboolean prefers_cycles; /* all colons of a term are names, if those close a cycle */
    gsize edges;             /* of the positions so far */
    const char *operand;     /* where the last one starts, if it is the first of its term */
    const char *item_end;    /* of the option or argument that was last looked over */
    GHashTable *notations;   /* the brackets that belong to a position; NULL until it is needed */
    gboolean is_preamble;    /* only the opening definitions are read */
    gboolean is_defining;    /* the statement starts with "name :=" */
    const char *last_stop;   /* the semicolon before the last statement; NULL until it is needed */
} CwParser;

static inline CwPending cw_parser_top(const CwParser *self)
{
    return self->pending->len ? g_array_index(self->pending, CwPending, self->pending->len - 1)
                              : (CwPending){0};
}

static inline gboolean cw_parser_in_braces(const CwParser *self)
{
    return self->bracket.symbol == '{' || self->bracket.symbol == '\'';
}

static inline guint cw_parser_last_operand(const CwParser *self)
{
    return g_array_index(self->operands, guint, self->operands->len - 1);
}

/* The bars that a character stands for. */
static inline guint cw_char_bars(gunichar c)
{
    return (c == '|') + 2U * (c == CW_CHAR_DOUBLE_BAR);
}

/* cw-parser.c */
guint cw_parser_add_node(CwParser *self, CwNode node);
void cw_parser_push_operand(CwParser *self, guint operand);
guint cw_parser_pop_operand(CwParser *self);
void cw_parser_push_pending(CwParser *self, char symbol, const char *where);
/* Takes `position`. */
void cw_parser_push_position(CwParser *self, CwPosition *position, CwNode node);
void cw_parser_start_term(CwParser *self);
gboolean cw_parser_check_sort(const CwParser *self, guint node, CwSort sort, GError **error);
/* Makes the last one or two operands those of a node, which takes their place. */
gboolean cw_parser_apply(CwParser *self, CwNode node, GError **error);
/* Applies the pending operators for as long as they are among `symbols`. */
gboolean cw_parser_reduce(CwParser *self, const char *symbols, GError **error);
CwStore *cw_parser_store(const CwParser *self);

/* Whether a name that the user has defined, or a variable, comes next. */
gboolean cw_parser_at_own_name(const CwParser *self, CwScanner ahead);
void cw_parser_push_game(CwParser *self, CwGame *game, const char *where);

/* cw-expression-bind.c: makes a node and a name for each variable that is no whole number. */
void cw_expression_add_variables(CwExpression *self, const CwBindings *bindings);
/* Lets go of their positions, and of the forms that are kept with them. */
void cw_expression_clear_variables(CwExpression *self);
/* Takes `name`. */
void cw_expression_define(CwExpression *self, char *name, guint node);

/* cw-parse-operator.c */
gboolean cw_parser_read_operator(CwParser *self, GError **error);

/* cw-parse-brackets.c */
void cw_parser_open(CwParser *self, char symbol, const char *where);
gboolean cw_parser_close(CwParser *self, GError **error);
gboolean cw_parser_read_separator(CwParser *self, GError **error);

/* cw-parse-position.c. Whether a position comes next, other than one that starts with a letter. */
gboolean cw_parser_at_position(CwParser *self);
/* Whether a position comes next that starts with this word, which is none of the user's names. */
gboolean cw_parser_at_letters(const CwParser *self, const char *word);
gboolean cw_parser_read_position(CwParser *self, GError **error);
/* Reads what follows the opening bracket of Hackenbush(…) or its kind. */
gboolean cw_parser_read_call(CwParser *self, const CwRuleset *ruleset, const char *start,
                             GError **error);

/* cw-parse-operand.c */
gboolean cw_parser_read_operand(CwParser *self, GError **error);
/* To be called after a plus sign that was not taken as the start of the switch "+-". */
void cw_parser_note_switch(const CwParser *self, const char *plus);
/* Whether a tiny or a switch comes next, which is added to what it follows: 1Tiny(2), 2±1. */
gboolean cw_parser_at_added_sign(const CwParser *self);

/* cw-expression.c: as cw_expression_parse(), with `prefers_cycles` as in a parser. */
CwExpression *cw_expression_parse_full(CwScanner *scanner, const CwScope *scope, CwStore *store,
                                       gboolean prefers_cycles, GError **error);
/* cw-expression-position.c: as cw_expression_position(), with all of it under one ruleset. */
CwPosition *cw_expression_position_under(const CwExpression *self, guint node,
                                         const CwRuleset *ruleset, GError **error);

/* cw-read-game.c. Whether the name of a game, such as 1/2^* or v3, comes next. */
gboolean cw_scanner_at_game(const CwScanner *scanner);
CwGame *cw_scanner_read_game(CwScanner *scanner, CwNumberPlace place, CwStore *store,
                             GError **error);
/* Whether a * that multiplies comes next. */
gboolean cw_scanner_at_product(const CwScanner *scanner);
/* Checks the name of a game that was just read from `start`, inside braces. A space in it may
 * stand for a missing comma, which gives a note or an error. */
gboolean cw_scanner_check_option(const CwScanner *scanner, const char *start, GError **error);

/* cw-read-name.c. Reads a variable's name into a new string, or gives NULL. G₁ and TeX's G_{1} read
 * as G1. */
char *cw_scanner_read_name(CwScanner *scanner);
/* Whether a name has the form G or G1, G2 …, which name the drawing and its components. */
gboolean cw_name_is_drawn(const char *name);
/* The new position that G or G1, G2 … names in `drawing`. NULL on error. */
CwPosition *cw_name_look_up(const char *name, const CwPosition *drawing, GError **error);
