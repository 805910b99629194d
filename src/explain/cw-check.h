/* Checking a value by playing: a sum that is 0 if the value is right, so that whoever starts loses.
 */
#pragma once

#include "cw-game.h"
#include "cw-position.h"

/* For a number p/q, a new sum of q copies of the position and p single edges of the other player,
 * each of which is plainly one move. NULL if that takes more than `most_edges`. It may be 0 though
 * the number is not the value, as by a star. */
CwPosition *cw_check_against_edges(const CwPosition *position, mpq_srcptr number, guint most_edges);

/* The q and the p of such a sum. */
static inline guint cw_check_count_copies(mpq_srcptr number)
{
    return (guint)mpz_get_ui(mpq_denref(number));
}

static inline guint cw_check_count_edges(mpq_srcptr number)
{
    return (guint)mpz_get_ui(mpq_numref(number));
}

/* A new sum of the position and, last, a tree of the opposite value. NULL if none is found. */
CwPosition *cw_check_against_tree(const CwPosition *position, CwGame *value);

typedef struct {
    CwPosition *position;
    char *claim; /* in the TeX of cw-tex.h: why the sum should be 0 */
} CwCheck;

/* The check of a position's own value. NULL if it has none, or that is past the budget. */
CwCheck *cw_check_new(CwPosition *position, CwStore *store, GError **error);

/* The check of an equation between two positions, which is their difference. NULL for any other
 * line, or if the two are not equal. */
CwCheck *cw_check_new_for_equation(const char *line, CwRules usual, CwStore *store, GError **error);
void cw_check_free(CwCheck *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(CwCheck, cw_check_free)
