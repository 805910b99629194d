#include "cw-formulas.h"

#include "cw-limits.h"

/* The bit of x at a place after the binary point, counted from 1. */
static gboolean bit_at(mpq_srcptr x, guint place)
{
    guint exponent = cw_number_exponent(x);

    return place <= exponent && mpz_tstbit(mpq_numref(x), exponent - place);
}

static guint next_zero(mpq_srcptr x, guint after)
{
    guint place = after + 1;

    while (bit_at(x, place))
        place++;
    return place;
}

/* Keeps the bits of x before `place`, and ends with a 1 there. */
static void cut_at(mpq_ptr result, mpq_srcptr x, guint place)
{
    CW_LOCAL_INTEGER(bits);

    mpz_mul_2exp(bits, mpq_numref(x), place);
    mpz_fdiv_q_2exp(bits, bits, cw_number_exponent(x));
    mpz_setbit(bits, 0);
    mpq_set_z(result, bits);
    mpq_div_2exp(result, result, place);
}

/* The integer nearest to 0 that is beyond `bound` in the direction of `sign`. */
static void integer_beyond(mpq_ptr result, mpq_srcptr bound, int sign)
{
    mpz_tdiv_q(mpq_numref(result), mpq_numref(bound), mpq_denref(bound));
    cw_number_add_int(result, result, sign);
}

void cw_simplest(CwSimplest *self, mpq_srcptr low, mpq_srcptr high)
{
    *self = (CwSimplest){.kind = CW_SIMPLEST_INTEGER};
    mpq_init(self->result);
    if (low && mpq_sgn(low) >= 0)
        integer_beyond(self->result, low, 1);
    else if (high && mpq_sgn(high) <= 0)
        integer_beyond(self->result, high, -1);
    if (!low || !high || (mpq_cmp(low, self->result) < 0 && mpq_cmp(self->result, high) < 0))
        return;

    if (cw_number_exponent(high) == 0) {
        self->kind = CW_SIMPLEST_FIRST_ZERO;
        self->last = next_zero(low, 0);
    } else {
        for (self->i = 1; bit_at(low, self->i) == bit_at(high, self->i);)
            self->i++;
        gboolean ends_there = cw_number_exponent(high) == self->i;
        self->kind = ends_there ? CW_SIMPLEST_NEXT_ZERO : CW_SIMPLEST_DIFFERENCE;
        self->last = ends_there ? next_zero(low, self->i) : self->i;
    }
    cut_at(self->result, low, self->last);
}

void cw_simplest_clear(CwSimplest *self)
{
    mpq_clear(self->result);
}

static void set_mirrored(mpq_ptr result, mpq_srcptr x, gboolean mirrored)
{
    if (mirrored)
        mpq_neg(result, x);
    else
        mpq_set(result, x);
}

/* Writes x as whole + fraction, with −1 < fraction ≤ 0. */
static void split_up(mpq_srcptr x, mpq_ptr whole, mpq_ptr fraction)
{
    cw_number_split(x, whole, fraction);
    if (mpq_sgn(fraction) != 0) {
        cw_number_add_int(whole, whole, 1);
        cw_number_add_int(fraction, fraction, -1);
    }
}

gboolean cw_roode(CwRoode *self, mpq_srcptr base, mpq_srcptr subordinate)
{
    CW_LOCAL_NUMBER(g);
    CW_LOCAL_NUMBER(h);
    CW_LOCAL_NUMBER(step);

    *self = (CwRoode){.mirrored = mpq_sgn(base) < 0, .j = cw_number_exponent(base)};
    mpq_inits(self->n, self->d, self->m, self->d_prime, self->result, NULL);
    set_mirrored(g, base, self->mirrored);
    set_mirrored(h, subordinate, self->mirrored);
    split_up(g, self->n, self->d);
    (mpq_sgn(h) > 0 ? split_up : cw_number_split)(h, self->m, self->d_prime);

    if (mpq_sgn(g) == 0 || mpq_sgn(h) == 0 || (self->j == 0 && mpq_sgn(h) > 0)) {
        self->kind = mpq_sgn(g) == 0 || mpq_sgn(h) == 0 ? CW_ROODE_TRIVIAL : CW_ROODE_ADD;
        mpq_add(self->result, base, subordinate);
        return TRUE;
    }
    if (mpz_cmpabs_ui(mpq_numref(self->m), CW_MAX_NUMBER_BITS) > 0)
        return FALSE;

    /* ±(2^|m| − 1) + d′, over 2^(j + |m|) */
    guint size = (guint)mpz_get_ui(mpq_numref(self->m));
    self->kind = mpq_sgn(h) > 0 ? CW_ROODE_POSITIVE : CW_ROODE_NEGATIVE;
    mpz_setbit(mpq_numref(step), size);
    cw_number_add_int(step, step, -1);
    set_mirrored(step, step, self->kind == CW_ROODE_NEGATIVE);
    mpq_add(step, step, self->d_prime);
    mpq_div_2exp(step, step, self->j + size);
    mpq_add(step, step, g);
    set_mirrored(self->result, step, self->mirrored);
    return cw_number_bits(self->result) <= CW_MAX_NUMBER_BITS;
}

void cw_roode_clear(CwRoode *self)
{
    mpq_clears(self->n, self->d, self->m, self->d_prime, self->result, NULL);
}

gboolean cw_one_sided(CwOneSided *self, CwPlayer player, mpq_srcptr x, mpq_srcptr y)
{
    CW_LOCAL_NUMBER(term);

    *self = (CwOneSided){.mirrored = player == CW_RIGHT};
    mpq_inits(self->n, self->d, self->shift, self->m, self->d_prime, self->integral, self->result,
              NULL);
    set_mirrored(term, x, self->mirrored);
    cw_number_split(term, self->n, self->d);
    if (mpq_sgn(self->n) < 0) {
        mpq_neg(self->shift, self->n);
        cw_number_add_int(self->shift, self->shift, -1);
    }
    set_mirrored(term, y, self->mirrored);
    mpq_add(term, term, self->shift);
    cw_number_split(term, self->m, self->d_prime);

    if (mpq_sgn(self->m) >= 0) {
        cw_number_add_int(self->integral, self->m, 1);
    } else if (mpz_cmpabs_ui(mpq_numref(self->m), CW_MAX_NUMBER_BITS) <= 0) {
        for (guint zeros = (guint)mpz_get_ui(mpq_numref(self->m)); zeros > 0; zeros--)
            self->j = next_zero(self->d, self->j);
        cut_at(self->integral, self->d, self->j);
    } else {
        return FALSE;
    }
    mpq_div_2exp(term, self->d_prime, self->j);
    mpq_add(term, term, self->integral);
    mpq_add(term, term, self->n);
    set_mirrored(self->result, term, self->mirrored);
    return cw_number_bits(self->result) <= CW_MAX_NUMBER_BITS;
}

void cw_one_sided_clear(CwOneSided *self)
{
    mpq_clears(self->n, self->d, self->shift, self->m, self->d_prime, self->integral, self->result,
               NULL);
}

char *cw_one_sided_signs(const char *d, gsize count)
{
    GString *signs = g_string_new(NULL);

    for (const char *sign = d; *sign; sign++) {
        if (*sign == '-' && count-- == 0)
            return g_string_free(signs, FALSE);
        g_string_append_c(signs, *sign);
    }
    g_string_append_c(signs, '+');
    for (; count > 0; count--)
        g_string_append_c(signs, '-');
    return g_string_free(signs, FALSE);
}

guint cw_nimber_rule(guint a, guint b)
{
    return b < a ? b : b + 1;
}
