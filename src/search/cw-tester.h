/* Testing a condition on the positions that one worker of a census walks through. Where only the
 * value matters, a value that was tested lately is not tested again. */
#pragma once

#include "cw-census.h"
#include "cw-walk.h"

typedef enum {
    CW_TEST_FAILS = 1,
    CW_TEST_HOLDS,
    CW_TEST_UNDECIDED,
    CW_TEST_UNDEFINED
} CwTestResult;

typedef struct CwTester CwTester;

/* The plan must outlast the tester. */
CwTester *cw_tester_new(const CwCensusPlan *plan);
void cw_tester_free(CwTester *self);

/* These test a position, the Clockwise value that a walk has reached, and a nimber. An error may
 * come with the last two results. */
CwTestResult cw_tester_try_position(CwTester *self, const CwPosition *position, GError **error);
CwTestResult cw_tester_try_walk(CwTester *self, CwWalk *walk, GError **error);
CwTestResult cw_tester_try_nimber(CwTester *self, guint nimber, GError **error);
