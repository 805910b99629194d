/* An expression with its positions as pictures, as the terms of one line. It is immutable and
 * ref-counted, and may pass between threads. */
#pragma once

#include "cw-calc.h"

/* One of the first three fields is set. */
typedef struct {
    const char *symbol; /* an operator or a bracket: TeX without dollars */
    char *text;         /* a value or a word, in the TeX of cw-tex.h */
    CwPosition *position;
    char *name; /* of that position, with its dollars; may be NULL */
} CwPicturedTerm;

typedef struct {
    GArray *terms;
    guint pictures; /* how many of those are positions */
    char *answer;   /* "= " and the value or the outcome, without dollars; NULL for a comparison */
    char *text;     /* a line that reads as this expression, with no other line or drawing */
    /* If the line is false, why it must not be exported. A false relation has the true one among
     * the terms. */
    GError *falsehood;
} CwPictured;

/* For an expression with the scope that it was read in, and its result. NULL if it is too large to
 * picture. */
CwPictured *cw_pictured_new(CwExpression *expression, const CwScope *scope, const CwResult *result,
                            GError **error);
/* The pictures of the first few of an array of records, each with its notation. It has no text. */
CwPictured *cw_pictured_new_list(const GPtrArray *records, guint most);
CwPictured *cw_pictured_ref(CwPictured *self);
void cw_pictured_unref(CwPictured *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(CwPictured, cw_pictured_unref)
