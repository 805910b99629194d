/* The scanner's reading of whole numbers: counts, exponents and spots. */
#include "cw-limits.h"
#include "cw-scanner.h"

#include <glib/gi18n.h>

gboolean cw_scanner_check_count(const CwScanner *self, const char *start, gint64 value, guint limit,
                                const char *too_large, GError **error)
{
    if (value < 0)
        return cw_scanner_fail(self, start, error,
                               _("This is %d, but it must be a whole number from 0 up"),
                               (int)value);
    return value <= limit || cw_scanner_fail_as(self, start, error, CW_ERROR_LIMIT,
                                                _("%s: the limit is %u"), too_large, limit);
}

gboolean cw_scanner_at_count(CwScanner *self)
{
    gunichar c = cw_scanner_peek(self);

    return cw_char_is_whole(c) || (c == '(' && cw_scanner_at_bracketed(self));
}

gboolean cw_scanner_read_count(CwScanner *self, guint limit, const char *too_large, guint *count,
                               GError **error)
{
    gint64 value = 0;
    gunichar c = cw_scanner_peek(self);
    const char *start = self->at;

    if (cw_char_is_digit(c))
        for (; cw_char_is_digit(c) && value <= limit; c = cw_scanner_look(self)) {
            value = value * 10 + (c - '0');
            cw_scanner_advance(self);
        }
    else if (!cw_scanner_at_count(self))
        return cw_scanner_expected(self, error, _("a whole number"));
    else if (!cw_scanner_read_factor(self, &value, error))
        return FALSE;
    *count = (guint)value;
    return cw_scanner_check_count(self, start, value, limit, too_large, error);
}

/* The digit that a character such as ² or ₂ stands for, or 0. */
static char script_digit(gunichar c, gunichar mark)
{
    static const gunichar RAISED[] = {0x2070, 0xB9,   0xB2,   0xB3,   0x2074,
                                      0x2075, 0x2076, 0x2077, 0x2078, 0x2079};

    for (guint digit = 0; c >= 128 && digit < 10; digit++)
        if (c == (mark == '^' ? RAISED[digit] : 0x2080 + digit))
            return (char)('0' + digit);
    return 0;
}

gboolean cw_scanner_at_script(const CwScanner *self, gunichar mark)
{
    CwScanner ahead = *self;

    if (!cw_scanner_accept_adjacent(&ahead, mark))
        return script_digit(cw_scanner_look(self), mark) != 0;
    return cw_char_is_digit(cw_scanner_look(&ahead)) || cw_scanner_at_bracketed(&ahead) ||
           cw_scanner_accept_factor(&ahead, &(gint64){0});
}

gboolean cw_scanner_read_exponent(CwScanner *self, gunichar mark, gint64 *value, GError **error)
{
    const char *start = self->at;
    gint64 factor = 1;

    if (!cw_scanner_accept_adjacent(self, mark)) {
        for (*value = 0; script_digit(cw_scanner_look(self), mark); cw_scanner_advance(self))
            *value = MIN(*value, G_MAXINT) * 10 + script_digit(cw_scanner_look(self), mark) - '0';
    } else {
        /* B^2n has the exponent 2n, but ↑^2n is n times ↑². */
        gboolean may_be_multiple = mark == '^' && cw_char_is_digit(cw_scanner_look(self)) &&
                                   start > self->text && cw_char_ends_operand(start[-1]);

        if (!cw_scanner_read_factor(self, value, error))
            return FALSE;
        if (may_be_multiple && cw_scanner_accept_factor(self, &factor))
            *value *= factor;
    }
    return cw_scanner_check_count(self, start, ABS(*value), G_MAXINT, _("This number is too large"),
                                  error);
}

gboolean cw_scanner_read_script(CwScanner *self, gunichar mark, guint limit, const char *too_large,
                                guint *count, GError **error)
{
    CwScanner number = *self;
    gint64 value = 0;

    if (cw_scanner_accept_adjacent(&number, mark))
        cw_scanner_accept_adjacent(&number, '{');
    if (!cw_scanner_read_exponent(self, mark, &value, error) ||
        !cw_scanner_check_count(self, number.at, value, limit, too_large, error))
        return FALSE;
    *count = (guint)value;
    return TRUE;
}

guint cw_scanner_skip_digits(CwScanner *self)
{
    guint count = 0;

    for (; cw_char_is_digit(cw_scanner_look(self)); cw_scanner_advance(self))
        count++;
    return count > 0 ? count : (guint)cw_scanner_accept_adjacent(self, CW_CHAR_VARIABLE);
}

/* Nobody lists the number 0 as 000, or 50 as 050, after one that is not padded. */
gboolean cw_scanner_check_thousands(const CwScanner *self, GError **error)
{
    CwScanner ahead = *self;
    gboolean padded = cw_scanner_peek(&ahead) == '0';
    const char *start = ahead.at;
    guint head = cw_scanner_skip_digits(&ahead);
    const char *gap = ahead.at;

    if (!cw_scanner_accept_adjacent(&ahead, ',') && !cw_scanner_accept_adjacent(&ahead, ' '))
        return TRUE;
    const char *tail = ahead.at;
    if (padded || head == 0 || head > 3 || cw_scanner_look(&ahead) != '0' ||
        cw_scanner_skip_digits(&ahead) != 3)
        return TRUE;
    g_autofree char *first = cw_excerpt(start, gap);
    g_autofree char *second = cw_excerpt(tail, ahead.at);
    return cw_scanner_fail(self, start, error,
                           _("This is ambiguous: write “%s%s” for one number, or “%s, %u” for two"),
                           first, second, first, (guint)g_ascii_strtoull(second, NULL, 10));
}

gboolean cw_scanner_read_spot(CwScanner *self, guint32 *spot, GError **error)
{
    gunichar first = cw_scanner_peek(self);
    const char *start = self->at;
    guint zeros = 0;

    if (first == '-')
        return cw_scanner_fail(self, start, error, _("A spot cannot be negative"));
    if (first == '(') /* in a table, (3) is a label and no formula */
        return cw_scanner_expected(self, error, _("a whole number"));
    /* Translating is slow beside reading, so the message is looked up only when it is needed. */
    CwScanner attempt = *self;
    if (!cw_scanner_read_count(&attempt, CW_MAX_SPOT, "", spot, NULL))
        return cw_scanner_read_count(self, CW_MAX_SPOT, _("This spot is too large"), spot, error);
    *self = attempt;

    /* Programs write 2 as 2.0; but 2.000 is two thousand in much of the world. */
    gboolean point = cw_scanner_accept_adjacent(self, '.');
    while (point && cw_scanner_accept_adjacent(self, '0'))
        zeros++;
    if (cw_char_is_digit(cw_scanner_look(self)) || cw_scanner_look(self) == '/' ||
        (point && (zeros == 0 || zeros == 3)))
        return cw_scanner_fail(self, start, error,
                               _("A spot must be a whole number, in plain digits"));
    return TRUE;
}
