/* The scanner's reading of numbers and nimbers. */
#include "cw-limits.h"
#include "cw-scanner.h"

#include <glib/gi18n.h>

/* Whether a character is a fraction, such as ½ or ¾. */
static gboolean is_fraction_character(gunichar c)
{
    return (c >= 0xBC && c <= 0xBE) || (c >= 0x2150 && c <= 0x215E);
}

/* Whether a ^ and digits come next, which after a number are that many ups: 5/2^3 is 5/2 + 3·↑. */
static gboolean at_ups(CwScanner ahead)
{
    return cw_scanner_accept_adjacent(&ahead, '^') && cw_char_is_digit(cw_scanner_look(&ahead)) &&
           cw_scanner_skip_digits(&ahead) && !cw_scanner_accept_factor(&ahead, &(gint64){0});
}

/* Moves past a whole number, any exponent, and the bracket that must follow them. */
static gboolean skip_power(CwScanner *self, gunichar closing)
{
    cw_scanner_peek(self);
    return cw_scanner_skip_digits(self) > 0 &&
           (!cw_scanner_at_script(self, '^') ||
            cw_scanner_read_exponent(self, '^', &(gint64){0}, NULL)) &&
           cw_scanner_accept(self, closing);
}

static gboolean skip_argument(CwScanner *self)
{
    if (!cw_scanner_accept(self, '{'))
        return cw_char_is_whole(cw_scanner_look(self)) &&
               cw_scanner_accept_adjacent(self, cw_scanner_look(self));
    cw_scanner_accept(self, '-');
    return skip_power(self, '}');
}

/* Whether a fraction of whole numbers or their powers comes next. Any other is a quotient of two
 * expressions. */
static gboolean at_fraction(CwScanner ahead)
{
    gunichar c = cw_scanner_peek(&ahead);

    if (cw_scanner_accept(&ahead, CW_CHAR_FRAC)) {
        gboolean has_numerator = skip_argument(&ahead);

        return has_numerator && skip_argument(&ahead);
    }
    if (cw_scanner_skip_digits(&ahead) == 0)
        return is_fraction_character(c);
    return cw_scanner_accept(&ahead, '/') &&
           (cw_scanner_accept(&ahead, '(') ? skip_power(&ahead, ')')
                                           : cw_char_is_whole(cw_scanner_look(&ahead)));
}

gboolean cw_scanner_at_number(const CwScanner *self)
{
    CwScanner ahead = *self;

    cw_scanner_accept(&ahead, '-');
    cw_scanner_accept(&ahead, '.');
    gunichar c = cw_scanner_look(&ahead);
    return c == CW_CHAR_FRAC
               ? at_fraction(ahead)
               : cw_char_is_whole(c) || c == CW_CHAR_OVERLINE || is_fraction_character(c);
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

/* Reads a variable, or at least one digit and at most `most`. */
static gboolean read_digits(CwScanner *self, gsize most, mpq_ptr n, gsize *count, GError **error)
{
    g_autoptr(GString) digits = g_string_new(NULL);
    const char *start = self->at;

    if (!cw_scanner_copy_variable(self, digits))
        for (; digits->len < most && cw_char_is_digit(cw_scanner_look(self));
             cw_scanner_advance(self))
            g_string_append_c(digits, (char)cw_scanner_look(self));
    if (digits->len == 0)
        return cw_scanner_expected(self, error, _("a digit"));
    if (digits->len > CW_MAX_NUMBER_BITS)
        return refuse_length(self, start, error);
    mpq_set_str(n, digits->str, 10);
    if (count)
        *count = digits->len;
    return TRUE;
}

static gboolean refuse_zero(const CwScanner *self, const char *start, GError **error)
{
    return cw_scanner_fail(self, start, error, _("The denominator is zero"));
}

/* Reads digits and any exponent. */
static gboolean read_power(CwScanner *self, CwNumberPlace place, mpq_ptr x, GError **error)
{
    const char *start = self->at;
    gint64 exponent = 1;

    if (!read_digits(self, G_MAXSIZE, x, NULL, error))
        return FALSE;
    if ((place == CW_NUMBER_ANYWHERE && at_ups(*self)) || !cw_scanner_at_script(self, '^'))
        return TRUE;
    if (!cw_scanner_read_exponent(self, '^', &exponent, error))
        return FALSE;
    if (exponent < 0 && mpq_sgn(x) == 0)
        return refuse_zero(self, start, error);
    return cw_number_raise(x, (int)exponent) || refuse_length(self, start, error);
}

/* Reads an argument of \frac: one digit, or a signed integer in braces. */
static gboolean read_argument(CwScanner *self, mpq_ptr x, GError **error)
{
    if (!cw_scanner_accept(self, '{'))
        return read_digits(self, 1, x, NULL, error);

    gboolean negative = cw_scanner_accept(self, '-');
    cw_scanner_peek(self);
    if (!read_power(self, CW_NUMBER_ALONE, x, error))
        return FALSE;
    if (negative)
        mpq_neg(x, x);
    return cw_scanner_expect(self, '}', error);
}

static gboolean read_slashed(CwScanner *self, CwNumberPlace place, mpq_ptr over, mpq_ptr under,
                             GError **error)
{
    if (!read_digits(self, G_MAXSIZE, over, NULL, error))
        return FALSE;
    cw_scanner_accept(self, '/');
    gboolean bracketed = cw_scanner_accept(self, '(');
    cw_scanner_peek(self);
    return read_power(self, bracketed ? CW_NUMBER_ALONE : place, under, error) &&
           (!bracketed || cw_scanner_expect(self, ')', error));
}

static gboolean read_fraction(CwScanner *self, CwNumberPlace place, mpq_ptr x, GError **error)
{
    CW_LOCAL_NUMBER(under);
    gunichar c = cw_scanner_peek(self);
    const char *start = self->at;
    gboolean read = FALSE;

    if (is_fraction_character(c)) {
        g_autofree char *spelled =
            g_utf8_normalize(start, g_utf8_next_char(start) - start, G_NORMALIZE_NFKD);
        CwScanner inner = cw_scanner_new(spelled);

        read = read_slashed(&inner, place, x, under, error);
        cw_scanner_advance(self);
    } else if (cw_scanner_accept(self, CW_CHAR_FRAC)) {
        read = read_argument(self, x, error) && read_argument(self, under, error);
    } else {
        read = read_slashed(self, place, x, under, error);
    }
    if (!read)
        return FALSE;
    if (mpq_sgn(under) == 0)
        return refuse_zero(self, start, error);
    mpq_div(x, x, under);
    return TRUE;
}

/* Moves past a decimal point. A point with no digit after it is left unread, as it may be the
 * product in 4.↑. */
static gboolean accept_point(CwScanner *self)
{
    CwScanner ahead = *self;

    if (!cw_scanner_accept_adjacent(&ahead, '.') || !cw_char_is_whole(cw_scanner_look(&ahead)))
        return FALSE;
    *self = ahead;
    return TRUE;
}

/* Reads what may follow the whole part: decimals, or the fraction of a mixed number. */
static gboolean read_remainder(CwScanner *self, CwNumberPlace place, mpq_ptr fraction,
                               GError **error)
{
    const char *start = self->at;
    gsize places = 0;

    if (accept_point(self)) {
        if (!read_digits(self, G_MAXSIZE, fraction, &places, error))
            return FALSE;
        mpz_ui_pow_ui(mpq_denref(fraction), 10, (guint)places);
        mpq_canonicalize(fraction);
    } else if (cw_scanner_look(self) == CW_CHAR_VARIABLE || !at_fraction(*self)) {
        return TRUE; /* 2n/4 is a product */
    } else if (!read_fraction(self, place, fraction, error)) {
        return FALSE;
    }
    return (mpq_sgn(fraction) >= (places == 0) && mpq_cmp_ui(fraction, 1, 1) < 0) ||
           cw_scanner_fail(self, start, error,
                           _("The fraction of a mixed number must be between 0 and 1"));
}

static gboolean read_rational(CwScanner *self, CwNumberPlace place, mpq_ptr x, GError **error)
{
    CW_LOCAL_NUMBER(whole);

    gboolean negative = cw_scanner_accept(self, '-');

    mpq_set_ui(x, 0, 1);
    if (cw_scanner_at_binary(self)) {
        if (!cw_scanner_read_binary(self, x, error))
            return FALSE;
    } else if (at_fraction(*self) &&
               (place != CW_NUMBER_DIVISOR || !cw_char_is_whole(cw_scanner_peek(self)))) {
        if (!read_fraction(self, place, x, error))
            return FALSE;
    } else if ((cw_scanner_peek(self) != '.' && !read_power(self, place, whole, error)) ||
               !read_remainder(self, place, x, error)) {
        return FALSE;
    }
    /* The whole part is negative only if it is a variable. */
    (mpq_sgn(whole) < 0 ? mpq_sub : mpq_add)(x, whole, x);
    if (negative)
        mpq_neg(x, x);
    return TRUE;
}

gboolean cw_scanner_read_rational(CwScanner *self, mpq_ptr x, GError **error)
{
    return read_rational(self, CW_NUMBER_ANYWHERE, x, error);
}

gboolean cw_scanner_read_number(CwScanner *self, CwNumberPlace place, mpq_ptr x, GError **error)
{
    cw_scanner_peek(self);
    const char *start = self->at;

    if (!read_rational(self, place, x, error))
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
    if (*nimber == 0 || !cw_scanner_at_count(self))
        return TRUE;
    return cw_scanner_read_count(self, CW_MAX_NIMBER, _("This nimber is too large"), nimber, error);
}
