/* Whether a line holds for all cases of a family, or for some. */
#pragma once

#include "cw-cases.h"

typedef struct {
    /* CW_VERDICT_UNKNOWN if no case settles the claim, and some are undecided. */
    CwVerdict holds;
    CwCaseTally tally;

    /* The smallest case that settles it, which is a counterexample or a witness; all NULL if there
     * is none. */
    char *title;
    GStrv example;   /* what each variable stands for */
    char *true_line; /* what does hold in that case, as a line that needs no family */
} CwClaim;

/* Tries a family that is a claim, on all cores. NULL on error, as when no case has a meaning. */
CwClaim *cw_claim_try(const CwFamilyPlan *plan, GError **error);
void cw_claim_free(CwClaim *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(CwClaim, cw_claim_free)

/* How many cases were tried, and had an answer. */
static inline guint cw_claim_count(const CwClaim *self)
{
    return (guint)self->tally.counts[CW_CASE_ANSWERED];
}
