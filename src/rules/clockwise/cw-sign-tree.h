/* The values of all prefixes of a blue-red row, in O(n log n) time and without big numbers.
 *
 * Only each player's topmost move counts (the paper proves it), so each prefix is the
 * simplest number between two earlier ones. Held as nodes of the tree of sign expansions, each
 * prefix adds at most one node. */
#pragma once

#include "cw-number.h"
#include "cw-tree.h"

typedef struct CwSignTree CwSignTree;

CwSignTree *cw_sign_tree_new(const CwTree *row);
void cw_sign_tree_free(CwSignTree *self);

void cw_sign_tree_value(const CwSignTree *self, guint prefix, mpq_ptr value);
