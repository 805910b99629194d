/* The order in which methods are tried on an inquiry about a position.
 *
 * A ruleset has a table of methods for each inquiry, and they are tried from the top until nothing
 * is left open. No other file says what is tried first. */
#pragma once

#include "cw-moves.h"

typedef struct CwSum CwSum;

/* One inquiry: who wins a position or, unless `moves` is NULL, which of its moves win. */
typedef struct {
    /* Without `moves`, a method may unref this and leave a simpler position with the same winner.
     */
    CwPosition *position;
    CwCache *cache; /* may be NULL */

    CwMoves *moves;
    CwColour players;  /* whose moves are asked about, a bit for each; 0 without `moves` */
    gboolean is_hasty; /* one winning move is enough */
    CwSum *sum;        /* with `moves` in normal play; freed and NULL once its store has failed */

    /* These are set for each method. It may use up the store, which is its own. */
    CwStore *store;
    guint64 next_steps; /* what the next method would take, or G_MAXUINT64 if that is not known */

    GError *error; /* why there is no outcome; the asker frees it */
} CwInquiry;

/* A row of a table, which ends with a row of zeros. */
struct CwMethod {
    /* Gives the verdicts that it can find. Returns the winner, or CW_OUTCOME_UNKNOWN. */
    CwOutcome (*decide)(CwInquiry *inquiry);

    /* Optional. Whether to try it on this position. */
    gboolean (*suits)(const CwPosition *position);

    /* Optional. The steps that it takes, or G_MAXUINT64 if it would not succeed. The method
     * directly above it then gives up once it has taken as many, so put no row between the two. */
    guint64 (*steps)(const CwPosition *position, const CwStore *store);
};

/* The table that the rules have for an inquiry. If they have none, it is one that serves any rules.
 */
const CwMethod *cw_inquiry_methods(const CwInquiry *self);

/* Tries the methods of that table within the budget of `store`. Without `moves`, it returns the
 * winner if one of them found it. */
CwOutcome cw_inquiry_run(CwInquiry *self, CwStore *store);

/* Whether a verdict is still wanted on some move of a player. */
gboolean cw_inquiry_is_open(const CwInquiry *self, CwPlayer player);

/* Keeps the failure of the method's store as the reason, unless an earlier method gave one. Returns
 * `outcome`, or CW_OUTCOME_UNKNOWN if the store has failed. */
CwOutcome cw_inquiry_check(CwInquiry *self, CwOutcome outcome);
