/* The baseline: textbook canonical forms, prefix by prefix, with a hash table of comparisons. */
#pragma once

#include "cw-tree.h"

/* Returns how many options the canonical form of the whole row has. */
guint baseline_evaluate(const CwTree *row);
