/* The scanner's reading of numbers and nimbers. */
#include "cw-limits.h"
#include "cw-scanner.h"

#include <glib/gi18n.h>

/* Whether a character is a fraction, such as ½ or ¾. */
static gboolean is_fraction_character(gunichar c)
{
    return (c >= 0xBC && c <= 0xBE) || (c >= 0x2150 && c <= 0x215E);
}

gboolean cw_scanner_at_number(const CwScanner *self)
{
    CwScanner ahead = *self;

    cw_scanner_accept(&ahead, '-');
    cw_scanner_accept(&ahead, '.');
    gunichar c = cw_scanner_look(&ahead);
    return cw_char_is_digit(c) || c == CW_CHAR_FRAC || c == CW_CHAR_OVERLINE ||
           is_fraction_character(c);
}

static gboolean refuse_length(const CwScanner *self, const char *start, GError **error)
{
    return cw_scanner_fail_as(self, start, error, CW_ERROR_LIMIT,
                              _("This number is past the limit of %u binary digits"),
                              CW_MAX_NUMBER_BITS);
}

static gboolean refuse_denominator(const CwScanner *self, const char *start, GError **error)
{
    g_autofree char *uptimal = cw_scanner_spell_uptimal(self, start);

    if (uptimal)
        return cw_scanner_fail(
            self, start, error,
            _("This number is not dyadic; if it is an uptimal, write %s in the calculator"),
            uptimal);
    return cw_scanner_fail(self, start, error,
                           _("This number is not dyadic: its denominator must be a power of 2"));
}

/* Reads at least one digit, and at most `most`. `count`, if not NULL, gets how many. */
static gboolean read_digits(CwScanner *self, gsize most, mpz_ptr n, gsize *count, GError **error)
{
    g_autoptr(GString) digits = g_string_new(NULL);
    const char *start = self->at;

    for (; digits->len < most && cw_char_is_digit(cw_scanner_look(self)); cw_scanner_advance(self))
        g_string_append_c(digits, (char)cw_scanner_look(self));
    if (digits->len == 0)
        return cw_scanner_expected(self, error, _("a digit"));
    if (digits->len > CW_MAX_NUMBER_BITS)
        return refuse_length(self, start, error);
    mpz_set_str(n, digits->str, 10);
    if (count)
        *count = digits->len;
    return TRUE;
}

/* Reads digits and any exponent. Outside brackets, the ^3 of 5/2^3 is three ups. */
static gboolean read_power(CwScanner *self, gboolean bracketed, mpz_ptr n, GError **error)
{
    const char *start = self->at;
    guint exponent = 1;

    if (!read_digits(self, G_MAXSIZE, n, NULL, error))
        return FALSE;
    CwScanner ahead = *self;
    gboolean is_ups =
        !bracketed && cw_scanner_accept_adjacent(&ahead, '^') && cw_scanner_look(&ahead) != '{';
    if (is_ups || !cw_scanner_at_script(self, '^'))
        return TRUE;
    if (!cw_scanner_read_script(self, '^', CW_MAX_NUMBER_BITS, _("This exponent is too large"),
                                &exponent, error))
        return FALSE;
    if ((mpz_sizeinbase(n, 2) - 1) * exponent > CW_MAX_NUMBER_BITS)
        return refuse_length(self, start, error);
    mpz_pow_ui(n, n, exponent);
    return TRUE;
}

/* Reads an argument of \frac: one digit, or a signed integer in braces. */
static gboolean read_argument(CwScanner *self, mpz_ptr n, GError **error)
{
    if (!cw_scanner_accept(self, '{'))
        return read_digits(self, 1, n, NULL, error);

    gboolean negative = cw_scanner_accept(self, '-');
    cw_scanner_peek(self);
    if (!read_power(self, TRUE, n, error))
        return FALSE;
    if (negative)
        mpz_neg(n, n);
    return cw_scanner_expect(self, '}', error);
}

static gboolean at_fraction(const CwScanner *self)
{
    CwScanner ahead = *self;
    gunichar c = cw_scanner_peek(&ahead);

    if (cw_scanner_skip_digits(&ahead) == 0)
        return c == CW_CHAR_FRAC || is_fraction_character(c);
    return cw_scanner_accept(&ahead, '/');
}

static gboolean read_slashed(CwScanner *self, mpq_ptr x, GError **error)
{
    if (!read_digits(self, G_MAXSIZE, mpq_numref(x), NULL, error))
        return FALSE;
    cw_scanner_accept(self, '/');
    gboolean bracketed = cw_scanner_accept(self, '(');
    cw_scanner_peek(self);
    return read_power(self, bracketed, mpq_denref(x), error) &&
           (!bracketed || cw_scanner_expect(self, ')', error));
}

static gboolean read_fraction(CwScanner *self, mpq_ptr x, GError **error)
{
    gunichar c = cw_scanner_peek(self);
    const char *start = self->at;
    gboolean read = FALSE;

    if (is_fraction_character(c)) {
        g_autofree char *spelled =
            g_utf8_normalize(start, g_utf8_next_char(start) - start, G_NORMALIZE_NFKD);
        CwScanner inner = cw_scanner_new(spelled);

        read = read_slashed(&inner, x, error);
        cw_scanner_advance(self);
    } else if (cw_scanner_accept(self, CW_CHAR_FRAC)) {
        read =
            read_argument(self, mpq_numref(x), error) && read_argument(self, mpq_denref(x), error);
    } else {
        read = read_slashed(self, x, error);
    }
    if (!read)
        return FALSE;
    if (mpz_sgn(mpq_denref(x)) == 0)
        return cw_scanner_fail(self, start, error, _("The denominator is zero"));
    mpq_canonicalize(x);
    return TRUE;
}

/* Moves past a decimal point. A point with no digit after it is left unread, as it may be the
 * product in 4.↑. */
static gboolean accept_point(CwScanner *self)
{
    CwScanner ahead = *self;

    if (!cw_scanner_accept_adjacent(&ahead, '.') || !cw_char_is_digit(cw_scanner_look(&ahead)))
        return FALSE;
    *self = ahead;
    return TRUE;
}

/* Reads what may follow the whole part: decimals, or the fraction of a mixed number. */
static gboolean read_remainder(CwScanner *self, mpq_ptr fraction, GError **error)
{
    gsize places = 0;

    if (accept_point(self)) {
        if (!read_digits(self, G_MAXSIZE, mpq_numref(fraction), &places, error))
            return FALSE;
        mpz_ui_pow_ui(mpq_denref(fraction), 10, places);
        mpq_canonicalize(fraction);
    } else if (at_fraction(self)) {
        const char *start = self->at;

        if (!read_fraction(self, fraction, error))
            return FALSE;
        if (mpq_sgn(fraction) <= 0 || mpq_cmp_ui(fraction, 1, 1) >= 0)
            return cw_scanner_fail(self, start, error,
                                   _("The fraction of a mixed number must be between 0 and 1"));
    }
    return TRUE;
}

gboolean cw_scanner_read_rational(CwScanner *self, mpq_ptr x, GError **error)
{
    CW_LOCAL_NUMBER(whole);

    gboolean negative = cw_scanner_accept(self, '-');

    mpq_set_ui(x, 0, 1);
    if (cw_scanner_at_binary(self)) {
        if (!cw_scanner_read_binary(self, x, error))
            return FALSE;
    } else if (at_fraction(self)) {
        if (!read_fraction(self, x, error))
            return FALSE;
    } else if ((cw_scanner_peek(self) != '.' &&
                !read_power(self, FALSE, mpq_numref(whole), error)) ||
               !read_remainder(self, x, error)) {
        return FALSE;
    }
    mpq_add(x, x, whole);
    if (negative)
        mpq_neg(x, x);
    return TRUE;
}

gboolean cw_scanner_read_number(CwScanner *self, mpq_ptr x, GError **error)
{
    cw_scanner_peek(self);
    const char *start = self->at;

    if (!cw_scanner_read_rational(self, x, error))
        return FALSE;
    if (!cw_number_is_dyadic(x))
        return refuse_denominator(self, start, error);
    return cw_number_bits(x) <= CW_MAX_NUMBER_BITS || refuse_length(self, start, error);
}

gboolean cw_scanner_read_nimber(CwScanner *self, guint *nimber, GError **error)
{
    *nimber = cw_scanner_accept(self, '*') ? 1 : 0;
    if (*nimber == 1 && cw_scanner_at_script(self, '_'))
        return cw_scanner_read_script(self, '_', CW_MAX_NIMBER, _("This nimber is too large"),
                                      nimber, error);
    if (*nimber == 0 || !cw_char_is_digit(cw_scanner_peek(self)))
        return TRUE;
    return cw_scanner_read_count(self, CW_MAX_NIMBER, _("This nimber is too large"), nimber, error);
}
