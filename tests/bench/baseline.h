/* The baseline: textbook canonical forms, prefix by prefix, with a hash table of comparisons. */
#pragma once

#include "cw-forest.h"

/* Returns how many options the canonical form of the whole row has. */
guint baseline_evaluate(const CwTree *row);

/* The same for a sum, by textbook addition, with each form and each sum of two kept once. With
 * `moves`, it also finds the sum after each move. G_MAXUINT if that takes more than `seconds`. */
guint baseline_add(const CwPosition *position, gboolean moves, double seconds);
