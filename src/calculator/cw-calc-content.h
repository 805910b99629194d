/* An expression with its positions as pictures. */
#pragma once

#include "cw-calc.h"
#include "cw-content.h"

/* How an equation shows a number or a nimber. One whose string is long stays text. */
typedef enum { CW_NUMBERS_AS_TEXT, CW_NUMBERS_AS_STRINGS } CwNumberLook;

/* Content of one equation, for an expression with the scope that it was read in, and its result.
 * NULL if it is too large to picture. If the result is false, the content has no notation, and a
 * false relation is replaced by the true one. */
CwContent *cw_calc_content(CwExpression *expression, const CwScope *scope, const CwResult *result,
                           CwNumberLook numbers, GError **error);

/* Content of one equation: the pictures of the first few of an array of records, each with its
 * notation. */
CwContent *cw_calc_content_of_list(const GPtrArray *records, guint most);

/* Fails for a result that is false, whose content must not be exported. */
gboolean cw_calc_check_true(const CwResult *result, GError **error);
