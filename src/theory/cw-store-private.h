/* The inside of a store, for the files of src/theory alone. */
#pragma once

#include "cw-arithmetic.h"
#include "cw-formulas.h"
#include "cw-pair-map.h"

struct CwStore {
    CwStore *parent;
    gint cancelled;
    GError *error;
    double budget;
    gsize bytes;
    guint64 steps;
    guint depth;

    GPtrArray *games;      /* by id; owns them */
    GPtrArray *cells;      /* owns the cells of option lists */
    GHashTable *numbers;   /* mpq → game */
    CwPairMap nimbers;     /* (number, nimber) → game */
    CwPairMap lists;       /* (head, rest) → cell */
    CwPairMap forms;       /* (Left's list, Right's list) → game */
    CwPairMap comparisons; /* (G, H) → whether G ≥ H */
    CwPairMap sums;        /* (G, H) → G + H */
    guint32 draft;         /* counts the forms being simplified; see cw-canonical.c */
};

/* For a loop that recurses. It ends when the store fails, since every level of the recursion would
 * otherwise still walk all its options on the way out. */
#define CW_TRY_EACH_OPTION(cell, of, player)                                                       \
    for (const CwOptions *cell = cw_game_options(of, player); (cell) && !(of)->store->error;       \
         (cell) = (cell)->rest)

/* Fills in the name of a new game that is not a number plus a nimber. */
void cw_game_find_name(CwGame *game);
