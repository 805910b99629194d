/* The scanner's reading of a whole number that is written as a formula, as the exponent of B^{2n+1}
 * is. Here ∗ and ^ cannot be a star and an up, so they multiply and raise. */
#include "cw-limits.h"
#include "cw-scanner.h"

#include <glib/gi18n.h>

typedef struct {
    CwScanner *scanner;
    guint depth; /* in brackets and exponents */
    GError **error;
} Reader;

static gboolean read_sum(Reader *self, gint64 *sum);

/* Every result is checked, so the product of two cannot overflow. */
static gboolean check_size(const Reader *self, const char *start, gint64 value)
{
    return cw_scanner_check_count(self->scanner, start, ABS(value), G_MAXINT,
                                  _("This number is too large"), self->error);
}

static gunichar closing_of(gunichar c)
{
    return c == '|' ? c : c == '[' ? 0 : cw_char_closing(c);
}

static gboolean enter(Reader *self)
{
    return ++self->depth <= CW_MAX_MATH_DEPTH ||
           cw_scanner_fail_as(self->scanner, self->scanner->at, self->error, CW_ERROR_LIMIT,
                              _("The expression is nested past the limit of %u levels"),
                              CW_MAX_MATH_DEPTH);
}

static gboolean read_factor(Reader *self, gint64 *value)
{
    CwScanner *scanner = self->scanner;
    gunichar closing = closing_of(cw_scanner_peek(scanner));
    guint count = 0;

    if (cw_scanner_accept_factor(scanner, value))
        return TRUE;
    if (!closing) {
        gboolean is_read = cw_scanner_read_count(scanner, G_MAXINT, _("This number is too large"),
                                                 &count, self->error);

        *value = count;
        return is_read;
    }
    cw_scanner_advance(scanner);
    if (!enter(self) || !read_sum(self, value))
        return FALSE;
    self->depth--;
    *value = closing == '|' ? ABS(*value) : *value;
    return cw_scanner_expect(scanner, closing, self->error);
}

static gboolean refuse_fraction(const Reader *self, const char *start)
{
    return cw_scanner_fail(self->scanner, start, self->error,
                           _("This must be a whole number, but it is not"));
}

static gboolean read_power(Reader *self, gint64 *value)
{
    const char *start = self->scanner->at;
    gint64 base = 0;
    gint64 exponent = 1;

    if (!read_factor(self, &base))
        return FALSE;
    if (cw_scanner_accept_adjacent(self->scanner, '^') && !read_factor(self, &exponent))
        return FALSE;
    if (exponent < 0 && ABS(base) != 1)
        return refuse_fraction(self, start);
    /* The powers of 0, 1 and −1 repeat. */
    exponent = ABS(base) <= 1 && exponent != 0 ? 2 - ABS(exponent) % 2 : exponent;
    for (*value = 1; exponent > 0; exponent--)
        if (!check_size(self, start, *value *= base))
            return FALSE;
    return TRUE;
}

/* Whether a factor comes next that has no sign before it, as in 2n or n(n+1). Outside brackets a
 * space ends the formula, for it may part two spots. */
static gboolean at_unmarked_factor(const Reader *self)
{
    CwScanner ahead = *self->scanner;

    return (self->depth > 0 ? cw_scanner_peek(&ahead) : cw_scanner_look(&ahead)) == '(' ||
           cw_scanner_accept_factor(&ahead, &(gint64){0});
}

static gboolean read_product(Reader *self, gint64 *product)
{
    CwScanner *scanner = self->scanner;
    const char *start = scanner->at;

    if (!read_power(self, product))
        return FALSE;
    for (gint64 factor = 1;;) {
        CwScanner ahead = *scanner;
        gunichar c = cw_scanner_peek(&ahead);

        if (c == '*' || c == CW_CHAR_TIMES || c == '/')
            cw_scanner_accept(scanner, c);
        else if (!at_unmarked_factor(self))
            return TRUE;
        if (!read_power(self, &factor))
            return FALSE;
        if (c == '/' && (factor == 0 || *product % factor != 0))
            return refuse_fraction(self, start);
        *product = c == '/' ? *product / factor : *product * factor;
        if (!check_size(self, start, *product))
            return FALSE;
    }
}

/* Recurses at most CW_MAX_MATH_DEPTH deep. */
static gboolean read_sum(Reader *self, gint64 *sum)
{
    CwScanner *scanner = self->scanner;
    const char *start = scanner->at;
    int sign = cw_scanner_accept(scanner, '-') ? -1 : 1;

    for (*sum = 0;;) {
        gint64 term = 0;

        if (!read_product(self, &term) || !check_size(self, start, *sum += sign * term))
            return FALSE;

        CwScanner ahead = *scanner;

        sign = cw_scanner_peek(&ahead) == '-' ? -1 : 1;
        if (!cw_scanner_accept_one_of(&ahead, "+-"))
            return TRUE;
        *scanner = ahead;
    }
}

gboolean cw_scanner_read_formula(CwScanner *self, gint64 *value, GError **error)
{
    return read_sum(&(Reader){.scanner = self, .error = error}, value);
}

gboolean cw_scanner_at_bracketed(const CwScanner *self)
{
    CwScanner ahead = *self;

    if (!cw_scanner_accept_adjacent(&ahead, '{') && !cw_scanner_accept_adjacent(&ahead, '('))
        return FALSE;
    return cw_char_is_one_of(cw_scanner_peek(&ahead), "0123456789-(|") ||
           cw_scanner_accept_factor(&ahead, &(gint64){0});
}

gboolean cw_scanner_read_factor(CwScanner *self, gint64 *value, GError **error)
{
    return read_factor(&(Reader){.scanner = self, .error = error}, value);
}
