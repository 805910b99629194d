/* The value and the outcome of a position: pure functions of it.
 *
 * `store` gets the result and can cancel the work. `cache` may be NULL. */
#pragma once

#include "cw-approximation.h"
#include "cw-arithmetic.h"
#include "cw-bounds.h"

/* The value of a position. NULL on error; misère play, which has no values, is an error. */
CwGame *cw_position_value(const CwPosition *position, CwStore *store, CwCache *cache,
                          GError **error);

/* The position as the base of an ordinal sum: a new form with the value after each move, though
 * some that are dominated are left out. For normal play; check the store afterwards. */
CwForm *cw_position_form(const CwPosition *position, CwStore *store);

/* Who wins, often known even when the value is past the budget. CW_OUTCOME_UNKNOWN on error. */
CwOutcome cw_position_outcome(CwPosition *position, CwStore *store, CwCache *cache, GError **error);

/* A method for who wins in normal play: by the stops of the components, then by their atomic
 * weights, and then exactly. The last two get no more steps than the next method would take. */
CwOutcome cw_values_decide(CwInquiry *inquiry);

/* What can be said of a value without finding it. */
typedef struct {
    CwApproximation approximation;
    CwOutcome infinitesimal; /* how the value less its number compares with 0, if found */
} CwValueSummary;

/* The value summary of a position, without adding up its components. It takes a small part of the
 * budget, and may leave the store failed. */
CwValueSummary cw_position_summarize(const CwPosition *position, CwStore *store, CwCache *cache);

/* The value summary of a value that is already known. */
CwValueSummary cw_value_summarize(CwGame *value);
