/* Edits of one row. Each returns a new row.
 *
 * Spots are the user's data: edits of dominoes and of colours keep them. A change to the shape of
 * the tree raises only those that must be raised, or keeps a normal row normal. */
#pragma once

#include "cw-tree.h"

/* A place for a branch: on `vertex`, to the left of the edge now numbered `before`. That is a child
 * of the vertex, or one past the last edge above the vertex for the rightmost place. */
typedef struct {
    guint vertex, before;
} CwSlot;

static inline CwSlot cw_tree_rightmost_slot(const CwTree *tree, guint vertex)
{
    return (CwSlot){vertex, tree->last[vertex] + 1};
}

/* A string of `count` edges, of which the first gets the number slot.before. */
CwTree *cw_tree_grow(const CwTree *tree, CwSlot slot, CwColour colour, guint count);

/* Takes away the edge and all above it. */
CwTree *cw_tree_erase(const CwTree *tree, guint edge);

/* Takes away the edge alone: what stood on it comes down in its place. */
CwTree *cw_tree_remove_edge(const CwTree *tree, guint edge);

/* Puts a new edge under `edge`, and gives it that number. */
CwTree *cw_tree_insert_edge(const CwTree *tree, guint edge, CwColour colour);

/* Puts the tree `branches` into a slot. */
CwTree *cw_tree_graft(const CwTree *tree, CwSlot slot, const CwTree *branches);

/* Moves the branch that starts with *edge to a slot outside it, and gives *edge its new number. */
CwTree *cw_tree_move_branch(const CwTree *tree, guint *edge, CwSlot slot);

CwTree *cw_tree_recolour(const CwTree *tree, guint edge, CwColour colour);

/* Flips dominoes first … last, which swaps blue and red there. */
CwTree *cw_tree_flip(const CwTree *tree, guint first, guint last);

/* Replaces `removed` dominoes from number `at` on by `added`, if that is not NULL. */
CwTree *cw_tree_splice(const CwTree *tree, guint at, guint removed, const CwDomino *added);

/* Moves a domino so that it gets the number `to`. */
CwTree *cw_tree_move_domino(const CwTree *tree, guint from, guint to);
