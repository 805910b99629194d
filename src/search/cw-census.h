/* Evaluating every position of a family, on all cores. */
#pragma once

#include "cw-game.h"
#include "cw-hetyei.h"
#include "cw-occurrences.h"
#include "cw-thread.h"
#include "cw-walk.h"

typedef enum {
    CW_CENSUS_TREES,
    CW_CENSUS_STRINGS,
    CW_CENSUS_STIRLING, /* the permutations of (1,1) … (n,n) */
    CW_CENSUS_HETYEI,
} CwCensusFamily;

/* Their names, in that order, and then NULL. */
extern const char *const cw_census_families[];

/* The `colours` of a plan for some of the letters B, R and G, in any case; 0 for any other text. */
guint cw_census_read_colours(const char *letters);

static inline gboolean cw_census_has_trees(CwCensusFamily family)
{
    return family == CW_CENSUS_TREES || family == CW_CENSUS_STRINGS;
}

/* Whether a family can be played by these rules. */
static inline gboolean cw_census_has_rules(CwCensusFamily family, CwRules rules)
{
    return cw_census_has_trees(family) ||
           (rules.set == &cw_clockwise && !(rules.misere && family == CW_CENSUS_HETYEI));
}

typedef enum {
    CW_TEST_FAILS = 1,
    CW_TEST_HOLDS,
    CW_TEST_UNDECIDED,
    CW_TEST_UNDEFINED
} CwTestResult;

/* What a condition is tested on: a position or, if that is enough, a value with its fingerprint.
 * That is the Clockwise value that a walk has reached, or without a walk the nimber. */
typedef struct {
    CwPosition *position;
    CwFingerprint print;
    CwWalk *walk;
    guint nimber;
} CwSpecimen;

/* A condition on positions, for which each thread makes a tester of its own. */
typedef struct {
    gpointer (*new_tester)(gconstpointer data);
    /* An error may come with the last two results. */
    CwTestResult (*test)(gpointer tester, const CwSpecimen *specimen, GError **error);
    GDestroyNotify free_tester;
    gconstpointer data;
    gboolean needs_position;
} CwCondition;

typedef struct {
    CwCensusFamily family;
    CwRules rules;
    guint size;
    gboolean up_to;        /* every size from 0 to `size` */
    guint colours;         /* for trees and strings: bit 1 << colour for each colour allowed */
    CwHetyeiRule rule;     /* for Hetyei's game */
    CwGame *wanted;        /* a value whose positions are to be listed, or NULL */
    gboolean lists_values; /* each with its smallest position, of any size up to `size` */

    /* If not NULL, the positions for which it holds are listed, and no values or outcomes are
     * counted. */
    const CwCondition *condition;
    gboolean stops_at_first; /* only the smallest is listed, of any size up to `size` */
    CwStore *store; /* gives each position its budget, and can cancel the work; may be NULL */
    CwProgressFunc progress; /* may be NULL */
    gpointer data;
} CwCensusPlan;

/* The positions for which a condition gave no answer. */
typedef struct {
    guint count;
    GPtrArray *trees; /* all that are undecided, or the first that is undefined */
    GError *reason;   /* for one of them */
} CwCensusGap;

typedef struct {
    guint64 positions, values; /* under misère play there are no values */
    guint64 outcomes[CW_OUTCOME_UNKNOWN];
    GPtrArray *matches;     /* of CwTree, in an order that does not depend on the threads */
    GPtrArray *occurrences; /* of CwOccurrence, in such an order too */
    CwCensusGap undecided;  /* past the budget, or a limit */
    CwCensusGap undefined;  /* the condition has no meaning for them */
} CwCensus;

/* Runs a census. NULL on error; a size past the limits is refused before any work. */
CwCensus *cw_census_run(const CwCensusPlan *plan, GError **error);
void cw_census_free(CwCensus *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(CwCensus, cw_census_free)
