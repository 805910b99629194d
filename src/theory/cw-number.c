#include "cw-number.h"

#include "cw-limits.h"

#include <string.h>

void cw_integer_set_size(mpz_ptr n, gsize size)
{
    mpz_import(n, 1, 1, sizeof size, 0, 0, &size);
}

gsize cw_integer_get_size(mpz_srcptr n)
{
    gsize size = 0;

    if (mpz_sizeinbase(n, 2) > 8 * sizeof size)
        return G_MAXSIZE;
    mpz_export(&size, NULL, 1, sizeof size, 0, 0, n);
    return size;
}

gboolean cw_number_is_dyadic(mpq_srcptr x)
{
    return mpz_popcount(mpq_denref(x)) == 1;
}

guint cw_number_exponent(mpq_srcptr x)
{
    return (guint)mpz_sizeinbase(mpq_denref(x), 2) - 1;
}

gsize cw_number_bits(mpq_srcptr x)
{
    return MAX(mpz_sizeinbase(mpq_numref(x), 2), cw_number_exponent(x));
}

void cw_number_split(mpq_srcptr x, mpq_ptr whole, mpq_ptr fraction)
{
    CW_LOCAL_INTEGER(floor);
    guint exponent = cw_number_exponent(x);

    mpz_fdiv_q_2exp(floor, mpq_numref(x), exponent);
    mpq_set(fraction, x);
    mpz_fdiv_r_2exp(mpq_numref(fraction), mpq_numref(fraction), exponent);
    mpq_set_z(whole, floor);
}

void cw_number_add_int(mpq_ptr sum, mpq_srcptr x, int n)
{
    mpq_set(sum, x);
    if (n >= 0)
        mpz_addmul_ui(mpq_numref(sum), mpq_denref(sum), (guint)n);
    else
        mpz_submul_ui(mpq_numref(sum), mpq_denref(sum), (guint)ABS((gint64)n));
}

gboolean cw_number_raise(mpq_ptr x, int n)
{
    guint64 bits = MAX(mpz_sizeinbase(mpq_numref(x), 2), mpz_sizeinbase(mpq_denref(x), 2)) - 1;

    if (bits * (guint)ABS(n) > CW_MAX_NUMBER_BITS)
        return FALSE;
    mpz_pow_ui(mpq_numref(x), mpq_numref(x), (guint)ABS(n));
    mpz_pow_ui(mpq_denref(x), mpq_denref(x), (guint)ABS(n));
    if (n < 0)
        mpq_inv(x, x);
    return TRUE;
}

gsize cw_number_birthday(mpq_srcptr x)
{
    CW_LOCAL_INTEGER(days);
    guint exponent = cw_number_exponent(x);

    mpz_abs(days, mpq_numref(x));
    mpz_cdiv_q_2exp(days, days, exponent);
    mpz_add_ui(days, days, exponent);
    return cw_integer_get_size(days);
}

gboolean cw_number_is_simpler(mpq_srcptr x, mpq_srcptr y)
{
    int order = mpz_cmp(mpq_denref(x), mpq_denref(y));

    return (order ? order : mpz_cmpabs(mpq_numref(x), mpq_numref(y))) < 0;
}

gboolean cw_number_option(mpq_ptr option, mpq_srcptr x, CwPlayer player)
{
    CW_LOCAL_NUMBER(step);
    guint exponent = cw_number_exponent(x);

    if (exponent == 0 && mpq_sgn(x) != cw_player_sign(player))
        return FALSE;
    mpq_set_si(step, cw_player_sign(player), 1);
    mpq_div_2exp(step, step, exponent);
    mpq_sub(option, x, step);
    return TRUE;
}

/* Berlekamp's rule links the two conversions below. After the first run of equal signs, the change
 * of sign is the binary point, each later sign is one bit, and a final 1 is understood. */

char *cw_number_to_signs(mpq_srcptr x)
{
    CW_LOCAL_INTEGER(bits);
    gsize length = cw_number_birthday(x);
    guint exponent = cw_number_exponent(x);
    char same = mpq_sgn(x) > 0 ? '+' : '-';
    char other = mpq_sgn(x) > 0 ? '-' : '+';
    char *signs = g_strnfill(length, same);

    if (exponent > 0)
        signs[length - exponent] = other;
    mpz_abs(bits, mpq_numref(x));
    for (guint bit = 1; bit < exponent; bit++)
        if (!mpz_tstbit(bits, bit))
            signs[length - bit] = other;
    return signs;
}

void cw_number_from_signs(mpq_ptr x, const char *signs, gsize length)
{
    gsize run = 0;

    while (run < length && signs[run] == signs[0])
        run++;
    mpq_set_ui(x, 0, 1);
    cw_integer_set_size(mpq_numref(x), run < length ? run - 1 : run);
    if (run < length) {
        guint exponent = (guint)(length - run);

        mpq_mul_2exp(x, x, exponent);
        mpz_setbit(mpq_numref(x), 0);
        for (guint bit = exponent - 1; bit > 0; bit--)
            if (signs[length - bit] == signs[0])
                mpz_setbit(mpq_numref(x), bit);
        mpq_div_2exp(x, x, exponent);
    }
    if (length > 0 && signs[0] == '-')
        mpq_neg(x, x);
}

void cw_integer_append(GString *text, mpz_srcptr n, int base)
{
    gsize start = text->len;

    g_string_set_size(text, start + mpz_sizeinbase(n, base) + 2);
    mpz_get_str(text->str + start, base, n);
    g_string_truncate(text, start + strlen(text->str + start));
}
