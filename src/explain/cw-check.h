/* Checking a value by playing: a sum that is 0 if the value is right, so that whoever starts loses.
 */
#pragma once

#include "cw-game.h"
#include "cw-position.h"

/* For a number k/2ʲ, a new sum of 2ʲ copies of the position and k single edges of the other
 * player, each of which is plainly one move. NULL for any other value, or if that takes more than
 * `most_edges`. It may be 0 though the value is wrong, as by a star. */
CwPosition *cw_check_against_edges(const CwPosition *position, const CwGame *value,
                                   guint most_edges);

/* The 2ʲ and the k of such a sum. */
static inline guint cw_check_count_copies(const CwGame *value)
{
    return (guint)mpz_get_ui(mpq_denref(value->value));
}

static inline guint cw_check_count_edges(const CwGame *value)
{
    return (guint)mpz_get_ui(mpq_numref(value->value));
}

/* A new sum of the position and, last, a tree of the opposite value. NULL if none is found. */
CwPosition *cw_check_against_tree(const CwPosition *position, CwGame *value);

typedef struct {
    CwPosition *position;
    char *claim; /* in the TeX of cw-tex.h: why the sum should be 0 */
} CwCheck;

/* The check of a position's own value. NULL if it has none, or that is past the budget. */
CwCheck *cw_check_new(CwPosition *position, CwStore *store, GError **error);
void cw_check_free(CwCheck *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(CwCheck, cw_check_free)
