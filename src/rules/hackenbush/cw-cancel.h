/* The branches of a position that cancel: one that has a mirror, or two on one vertex that have one
 * together, as a piece and its negative do. By the colon principle they can be left out. */
#pragma once

#include "cw-method.h"

/* A ruleset's `cancel`. It passes over green branches and blue-red trees, whose values are as quick
 * to find. */
CwPosition *cw_cancel(const CwPosition *position, guint least, GArray *pairs);

/* A method for who wins, which leaves out those branches for the methods after it. */
CwOutcome cw_cancel_simplify(CwInquiry *inquiry);

/* A method for which moves win: none of a player who loses what is left once branches cancel. */
CwOutcome cw_cancel_decide(CwInquiry *inquiry);

/* A method that marks as winning each move that a mirror shows to leave 0, such as the reply to a
 * cut in a picture that had one. */
CwOutcome cw_cancel_find_replies(CwInquiry *inquiry);
