/* Green rows, which are Stirling Shave, in about linear time. */
#pragma once

#include "cw-method.h"
#include "cw-row.h"

/* The nim value of each prefix, in a new array. */
guint32 *cw_green_nimbers(const CwTree *row);

/* A method for a sum of green rows under misère play. */
CwOutcome cw_green_decide_misere(CwInquiry *inquiry);
