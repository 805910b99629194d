/* The two binary forms that the program shows: 0.0111₂, and signed binary, in which a digit under
 * a bar counts against. The whole part of a signed binary number is in decimal. Books write
 * uptimals with the same digits, so a message offers that reading too. */
#include "cw-scanner.h"

#include <glib/gi18n.h>

#define COMBINING_BAR 0x305U
#define MAX_SPELLED_DIGITS 16

/* The digits before or after the point. A barred digit goes into `minus` and any other into
 * `plus`; the other string gets a 0 in that place. */
typedef struct {
    GString *plus, *minus;
} Digits;

static void add_digit(const Digits *digits, gunichar digit, gboolean barred)
{
    if (digits) {
        g_string_append_c(barred ? digits->minus : digits->plus, (char)digit);
        g_string_append_c(barred ? digits->plus : digits->minus, '0');
    }
}

/* Moves past digits, and returns whether any has a bar. `digits` may be NULL. */
static gboolean take_digits(CwScanner *self, const Digits *digits)
{
    gboolean any = FALSE;

    for (;;) {
        CwScanner ahead = *self;

        if (any) /* a thin space keeps two bars apart */
            cw_scanner_accept_adjacent(&ahead, ' ');
        gboolean covered = cw_scanner_accept_adjacent(&ahead, CW_CHAR_OVERLINE);
        gboolean grouped = covered && cw_scanner_accept(&ahead, '{');
        if (!cw_char_is_digit(cw_scanner_look(&ahead)))
            return any;
        do {
            gunichar digit = cw_scanner_look(&ahead);

            cw_scanner_advance(&ahead);
            gboolean barred = cw_scanner_accept_adjacent(&ahead, COMBINING_BAR) || covered;
            add_digit(digits, digit, barred);
            any = any || barred;
        } while (grouped && cw_char_is_digit(cw_scanner_look(&ahead)));
        if (grouped)
            cw_scanner_accept(&ahead, '}');
        *self = ahead;
    }
}

static gboolean take_both(CwScanner *self, const Digits *whole, const Digits *places)
{
    gboolean is_variable = whole ? cw_scanner_copy_variable(self, g_string_truncate(whole->plus, 0))
                                 : cw_scanner_accept_adjacent(self, CW_CHAR_VARIABLE);
    gboolean barred = !is_variable && take_digits(self, whole);

    return (cw_scanner_accept_adjacent(self, '.') && take_digits(self, places)) || barred;
}

gboolean cw_scanner_at_binary(const CwScanner *self)
{
    CwScanner ahead = *self;

    cw_scanner_peek(&ahead);
    return take_both(&ahead, NULL, NULL) || cw_scanner_at_script(&ahead, '_');
}

char *cw_scanner_spell_uptimal(const CwScanner *self, const char *start)
{
    CwScanner digits = {.text = self->text, .at = start, .end = self->at};
    g_autoptr(GString) plus = g_string_new(NULL);
    g_autoptr(GString) minus = g_string_new(NULL);
    g_autoptr(GString) sum = g_string_new(NULL);

    cw_scanner_accept(&digits, '0');
    if (!cw_scanner_accept(&digits, '.'))
        return NULL;
    take_digits(&digits, &(Digits){.plus = plus, .minus = minus});
    for (gsize i = 0; i < plus->len && plus->len <= MAX_SPELLED_DIGITS; i++) {
        int digit = plus->str[i] - minus->str[i];

        if (digit == 0)
            continue;
        g_string_append(sum, sum->len ? " + " : "");
        if (ABS(digit) > 1)
            g_string_append_printf(sum, "%d·", ABS(digit));
        g_string_append(sum, digit > 0 ? "^" : "v");
        if (i > 0)
            g_string_append_printf(sum, "<%u>", (guint)i + 1);
    }
    return sum->len && cw_scanner_peek(&digits) == 0 ? g_strdup(sum->str) : NULL;
}

static gboolean add_up(const Digits *digits, int base, mpz_ptr sum)
{
    CW_LOCAL_INTEGER(minus);

    if (mpz_set_str(sum, digits->plus->len ? digits->plus->str : "0", base) != 0 ||
        mpz_set_str(minus, digits->minus->str, base) != 0)
        return FALSE;
    mpz_sub(sum, sum, minus);
    return TRUE;
}

gboolean cw_scanner_read_binary(CwScanner *self, mpq_ptr x, GError **error)
{
    CW_LOCAL_NUMBER(integer);
    g_autoptr(GString) whole_plus = g_string_new("0");
    g_autoptr(GString) whole_minus = g_string_new("0");
    g_autoptr(GString) places_plus = g_string_new("0");
    g_autoptr(GString) places_minus = g_string_new("0");
    Digits whole = {.plus = whole_plus, .minus = whole_minus};
    Digits places = {.plus = places_plus, .minus = places_minus};
    guint base = 2;

    cw_scanner_peek(self);
    const char *start = self->at;
    gboolean is_signed = take_both(self, &whole, &places);
    gboolean has_base = !cw_scanner_at_script(self, '_') ||
                        (cw_scanner_read_script(self, '_', 2, "", &base, NULL) && base == 2);
    g_autofree char *uptimal = cw_scanner_spell_uptimal(self, start);

    if (!has_base || !add_up(&whole, is_signed ? 10 : 2, mpq_numref(integer)) ||
        !add_up(&places, 2, mpq_numref(x)))
        return uptimal ? cw_scanner_fail(self, start, error,
                                         _("This number is not signed binary; if it is an uptimal, "
                                           "write %s in the calculator"),
                                         uptimal)
                       : cw_scanner_fail(
                             self, start, error,
                             _("A number with a base or a bar must be binary, as in 0.011₂"));
    if (uptimal)
        cw_scanner_note(self, start,
                        _("This number was read as signed binary; if it is an uptimal, write %s in "
                          "the calculator"),
                        uptimal);
    mpq_div_2exp(x, x, (guint)places_plus->len - 1);
    (*whole_plus->str == '-' ? mpq_sub : mpq_add)(x, integer, x);
    return TRUE;
}
