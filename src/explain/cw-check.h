/* Checking a value by playing: a sum that is 0 if the value is right, so that whoever starts loses.
 */
#pragma once

#include "cw-position.h"
#include "cw-store.h"

typedef struct {
    CwPosition *position;
    char *claim; /* in the TeX of cw-tex.h: why the sum should be 0 */
} CwCheck;

/* NULL if the position has no value, or that is past the budget. */
CwCheck *cw_check_new(CwPosition *position, CwStore *store, GError **error);
void cw_check_free(CwCheck *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(CwCheck, cw_check_free)
