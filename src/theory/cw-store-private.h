/* The inside of a store, for the files of src/theory alone. */
#pragma once

#include "cw-arithmetic.h"
#include "cw-formulas.h"
#include "cw-invariants.h"
#include "cw-pair-map.h"

/* Whether G ≥ H, for 4 consecutive ids of G and 8 of H: neighbours are compared together. */
typedef struct {
    guint64 key;
    guint32 known, holds; /* a bit for each pair */
} CwOrderTile;

/* A new tile takes the place of any other with its hash, so the cache always fits the budget. */
typedef struct {
    CwOrderTile *tiles;
    guint bits; /* there are 2^bits */
    gsize added;
} CwOrderCache;

struct CwStore {
    CwStore *parent;
    CwStore *leader; /* with which it is cancelled, if that is neither itself nor its parent */
    gint cancelled;
    GError *error;
    double budget;
    guint64 reserved; /* steps that are kept for later work */
    gsize bytes;
    guint64 steps, last_step; /* the store fails when `steps` passes `last_step` */
    guint64 reported;         /* the steps that are in the totals */
    guint depth;
    GData *datalist;

    /* The totals of this store and its scratch stores. Only a store without a parent uses them. */
    struct {
        guint64 steps;
        gsize bytes;
        gint progress; /* atomic: millions of steps */
        gsize watched_bytes;
        void (*watcher)(gpointer data);
        gpointer watcher_data;
    } totals;

    GPtrArray *games;    /* by id; owns them */
    GPtrArray *cells;    /* owns the cells of option lists */
    GHashTable *numbers; /* mpq → game */
    CwPairMap nimbers;   /* (number, nimber) → game */
    CwPairMap lists;     /* (head, rest) → cell */
    CwPairMap forms;     /* (Left's list, Right's list) → game */
    CwOrderCache comparisons;
    CwPairMap sums; /* (G, H) → G + H */
    guint32 draft;  /* counts the forms being simplified; see cw-canonical.c */
};

/* A loop over options whose body recurses. It ends when the store fails, since every level of the
 * recursion would otherwise still walk all its options on the way out. */
#define CW_TRY_EACH_OPTION(cell, of, player)                                                       \
    for (const CwOptions *cell = cw_game_options(of, player); (cell) && !(of)->store->error;       \
         (cell) = (cell)->rest)

/* Fills in the name of a new game that is not a number plus a nimber. */
void cw_game_find_name(CwGame *game);
