/* The literal form of an evaluated node: the options that it has as it is written. Only the base of
 * an ordinal sum needs one, for anywhere else the value is enough. */
#pragma once

#include "cw-arithmetic.h"
#include "cw-calc-private.h"

/* A new form, in which each option is given by its value. Check the store afterwards. */
CwForm *cw_node_form(const CwCalc *self, const CwNode *node);
/* The same for the node as a base, which may count in canonical form instead. */
CwForm *cw_base_form(const CwCalc *self, const CwNode *node);
