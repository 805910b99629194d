/* Strings of three colours: their order and their canonical forms, read off their edges.
 * docs/mathematics.md has the proofs. */
#pragma once

#include "cw-forest.h"
#include "cw-method.h"

/* Whether play is normal and every edge of a string may be cut, as this file assumes. */
gboolean cw_position_has_free_strings(const CwPosition *self);

/* The first edge at which two strings differ, and which therefore decides how they compare. One
 * string may end below that edge. 0 if they are equal, or are not both strings in which every edge
 * may be cut. */
guint cw_strings_deciding_edge(const CwPosition *position, guint a, guint b);

/* A method for two strings in normal play; it knows nothing of any other position. */
CwOutcome cw_strings_decide(CwInquiry *inquiry);

/* The edges whose cuts are the canonical options of `player` in edges after + 1 … last, which are a
 * string: a new array of guint, from the ground up. */
GArray *cw_string_options(const CwTree *tree, guint after, guint last, CwPlayer player);
