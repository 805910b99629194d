/* Dyadic numbers, held exactly as GMP rationals, and their sign expansions.
 *
 * The sign expansion of a number is its blue-red Hackenbush string from the ground up. It is
 * passed around as text of '+' and '-'.
 *
 * GMP takes and gives small integers as a long, which has only 32 bits on Windows. So an int or a
 * guint may pass directly, as every count of binary places does, and anything wider goes through
 * cw_integer_set_size() and cw_integer_get_size(). */
#pragma once

#include "cw-player.h"
#include <gmp.h>

static inline void cw_number_clear(mpq_t *number)
{
    mpq_clear(*number);
}

static inline void cw_integer_clear(mpz_t *integer)
{
    mpz_clear(*integer);
}

/* Declare a variable that starts as 0 and is freed at the end of its scope. */
#define CW_LOCAL_NUMBER(name)                                                                      \
    __attribute__((cleanup(cw_number_clear))) mpq_t name;                                          \
    mpq_init(name)
#define CW_LOCAL_INTEGER(name)                                                                     \
    __attribute__((cleanup(cw_integer_clear))) mpz_t name;                                         \
    mpz_init(name)

void cw_integer_set_size(mpz_ptr n, gsize size);

/* The absolute value of n, or G_MAXSIZE if that is more. */
gsize cw_integer_get_size(mpz_srcptr n);

gboolean cw_number_is_dyadic(mpq_srcptr x);

/* The j of x = k/2^j in lowest terms; 0 for an integer. */
guint cw_number_exponent(mpq_srcptr x);

/* The size of x, as CW_MAX_NUMBER_BITS counts it. */
gsize cw_number_bits(mpq_srcptr x);

/* Writes x as whole + fraction, with 0 ≤ fraction < 1. */
void cw_number_split(mpq_srcptr x, mpq_ptr whole, mpq_ptr fraction);

void cw_number_add_int(mpq_ptr sum, mpq_srcptr x, int n);

/* Replaces x by its nth power. FALSE, with x unchanged, if that would be past CW_MAX_NUMBER_BITS.
 * A negative n needs an x other than 0. */
gboolean cw_number_raise(mpq_ptr x, int n);

/* The length of the sign expansion, or G_MAXSIZE if that is more. */
gsize cw_number_birthday(mpq_srcptr x);

/* Whether x has a smaller denominator than y, or the same one and is nearer to 0. */
gboolean cw_number_is_simpler(mpq_srcptr x, mpq_srcptr y);

/* The option of the canonical form for `player`; FALSE if there is none. */
gboolean cw_number_option(mpq_ptr option, mpq_srcptr x, CwPlayer player);

/* The sign expansion of x, as a new string. The caller must bound the birthday of x. */
char *cw_number_to_signs(mpq_srcptr x);
void cw_number_from_signs(mpq_ptr x, const char *signs, gsize length);

/* A GCompareFunc for guint. */
static inline int cw_compare_counts(gconstpointer a, gconstpointer b)
{
    return (*(const guint *)a > *(const guint *)b) - (*(const guint *)a < *(const guint *)b);
}

/* Appends an integer in the given base. */
void cw_integer_append(GString *text, mpz_srcptr n, int base);
