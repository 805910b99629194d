/* Edits of one row. Each returns a new row.
 *
 * Spots are the user's data: edits of dominoes and of colours keep them. A change to the shape of
 * the tree gives the normal row. */
#pragma once

#include "cw-row.h"

/* A place for a branch: on `vertex`, to the left of the edge now numbered `before`. That is a child
 * of the vertex, or one past the last edge above the vertex for the rightmost place. */
typedef struct {
    guint vertex, before;
} CwSlot;

static inline CwSlot cw_row_rightmost_slot(const CwRow *row, guint vertex)
{
    return (CwSlot){vertex, row->last[vertex] + 1};
}

/* A string of `count` edges, of which the first gets the number slot.before. */
CwRow *cw_row_grow(const CwRow *row, CwSlot slot, CwColour colour, guint count);

/* Takes away the edge and all above it. */
CwRow *cw_row_erase(const CwRow *row, guint edge);

/* Takes away the edge alone: what stood on it comes down in its place. */
CwRow *cw_row_remove_edge(const CwRow *row, guint edge);

/* Puts a new edge under `edge`, and gives it that number. */
CwRow *cw_row_insert_edge(const CwRow *row, guint edge, CwColour colour);

/* Puts the tree `branches` into a slot. */
CwRow *cw_row_graft(const CwRow *row, CwSlot slot, const CwRow *branches);

/* Moves the branch that starts with *edge to a slot outside it, and gives *edge its new number. */
CwRow *cw_row_move_branch(const CwRow *row, guint *edge, CwSlot slot);

CwRow *cw_row_recolour(const CwRow *row, guint edge, CwColour colour);

/* Flips dominoes first … last, which swaps blue and red there. */
CwRow *cw_row_flip(const CwRow *row, guint first, guint last);

/* Replaces `removed` dominoes from number `at` on by `added`, if that is not NULL. */
CwRow *cw_row_splice(const CwRow *row, guint at, guint removed, const CwDomino *added);

/* Moves a domino so that it gets the number `to`. */
CwRow *cw_row_move_domino(const CwRow *row, guint from, guint to);
