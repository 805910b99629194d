/* A family: a line with variables and their ranges, as in "G^n B^m for n=1..8, m=0..n". A claim is
 * a family whose line must hold "for all" or "for some" of its cases.
 *
 * This file only tells the pieces of the text apart. cw-cases.h goes through the cases. */
#pragma once

#include "cw-read-rules.h"

typedef enum { CW_FOR_EACH, CW_FOR_ALL, CW_FOR_SOME } CwQuantifier;

typedef enum {
    CW_RANGE_WHOLE,
    CW_RANGE_TREES,
    CW_RANGE_STRINGS,
    CW_RANGE_ROWS,
    CW_RANGE_NUMBERS,
    CW_RANGE_LEFT, /* from here on, the argument is a game */
    CW_RANGE_RIGHT,
    CW_RANGE_PARTS,
} CwRangeKind;

typedef struct {
    const char *name; /* interned */
    CwRangeKind kind;
    CwScanner range;       /* its two bounds, or its arguments without their brackets */
    gboolean is_dependent; /* the range may differ with the variables before it */
} CwVariable;

/* All its scanners are of its own copy of the text. */
typedef struct {
    char *text;
    CwQuantifier quantifier;
    CwScanner line;      /* up to "for" */
    CwScanner condition; /* after "where"; all zeros if there is none */
    gboolean has_definitions;
    guint dimensions;
    CwVariable variables[CW_MAX_VARIABLES];
} CwFamily;

/* Whether a text has "for" and what looks like a range; and whether "for all" or "for some". */
gboolean cw_is_family(const char *text);
gboolean cw_is_claim(const char *text);
/* Reads such a text; NULL on error. */
CwFamily *cw_family_new(const char *text, GError **error);
void cw_family_free(CwFamily *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(CwFamily, cw_family_free)

/* Reads the first and the last of a range of whole numbers. `bindings` may be NULL. */
gboolean cw_variable_read_bounds(const CwVariable *self, const CwBindings *bindings,
                                 gint64 bounds[2], GError **error);

/* If a line ends in one whole number for each variable, as "B^n for n = 3" does, this leaves that
 * end out and binds them. So one member of a family can be a line of a file. */
void cw_family_take_member(CwScanner *line, CwBindings *bindings);
