/* The closed formulas of Carvalho, Huggan, Nowakowski and Santos (arXiv:2011.11518).
 *
 * Each fills in a record of the quantities that a person would write down, under the names that
 * the paper gives them, so that the working can be shown. Records are declared with g_auto() and
 * filled once. A formula returns FALSE when its result would pass CW_MAX_NUMBER_BITS. */
#pragma once

#include "cw-number.h"

/* The simplicity rule on binary expansions, for {low | high}. */
typedef enum {
    CW_SIMPLEST_INTEGER,    /* an integer lies between the two */
    CW_SIMPLEST_FIRST_ZERO, /* high is the next integer: set the first 0 bit of low */
    CW_SIMPLEST_DIFFERENCE, /* cut high at the first bit in which the two differ */
    CW_SIMPLEST_NEXT_ZERO,  /* high ends at that bit: set the next 0 bit of low */
} CwSimplestCase;

typedef struct {
    CwSimplestCase kind;
    guint i;    /* the first place after the point at which low and high differ */
    guint last; /* the place of the last bit of the result */
    mpq_t result;
} CwSimplest;

/* Needs low < high. NULL stands for a side with no option. */
void cw_simplest(CwSimplest *self, mpq_srcptr low, mpq_srcptr high);
void cw_simplest_clear(CwSimplest *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(CwSimplest, cw_simplest_clear)

/* Van Roode's method, for G : H with G = n + d in canonical form and H = m + d′. */
typedef enum {
    CW_ROODE_TRIVIAL,  /* G or H is 0 */
    CW_ROODE_ADD,      /* G is an integer and H is positive */
    CW_ROODE_POSITIVE, /* −1 < d′ ≤ 0 */
    CW_ROODE_NEGATIVE, /* 0 ≤ d′ < 1 */
} CwRoodeCase;

typedef struct {
    CwRoodeCase kind;
    gboolean mirrored; /* G is negative, and the quantities are those of −G : −H */
    mpq_t n, d, m, d_prime;
    guint j;
    mpq_t result;
} CwRoode;

gboolean cw_roode(CwRoode *self, mpq_srcptr base, mpq_srcptr subordinate);
void cw_roode_clear(CwRoode *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(CwRoode, cw_roode_clear)

/* The paper's main theorem, for {x | } : y with x = n + d and y + shift = m + d′.
 *
 * As printed it has no shift, and is wrong for x < −1: it takes {x | } to be ⌊x⌋ + 1, but that
 * base is 0, which is {x | } translated to ⌊x⌋ + 1 with −n − 1 blue edges on top. */
typedef struct {
    gboolean mirrored; /* the base is { | x}, and the quantities are those of {−x | } : −y */
    mpq_t n, d, shift, m, d_prime;
    guint j;        /* the place of the |m|-th 0 bit of d, or 0 if m ≥ 0 */
    mpq_t integral; /* {d | } : m */
    mpq_t result;
} CwOneSided;

/* Applies the theorem to the base whose only option is x, which belongs to `player`. */
gboolean cw_one_sided(CwOneSided *self, CwPlayer player, mpq_srcptr x, mpq_srcptr y);
void cw_one_sided_clear(CwOneSided *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(CwOneSided, cw_one_sided_clear)

/* The signs of {d | } : −count as a new string, given the signs of d, where 0 < d < 1. */
char *cw_one_sided_signs(const char *d, gsize count);

/* The n for which {∗a | ∗a} : ∗b = ∗n. */
guint cw_nimber_rule(guint a, guint b);
