/* The literal form of an evaluated node: the options that it has as it is written. Only the base of
 * an ordinal sum needs one, for anywhere else the value is enough. */
#pragma once

#include "cw-arithmetic.h"
#include "cw-expression.h"

/* A new form, in which each option is given by its value. Check the store afterwards. */
CwForm *cw_node_form(const CwExpression *expression, const CwNode *node);
