#include "cw-colons.h"

#define CAPITALS "BRG"

/* Whether what follows a colon cannot be a name, which is one letter or digit, or is in braces. */
static gboolean is_no_name(CwScanner after)
{
    gunichar c = cw_scanner_peek(&after);

    cw_scanner_advance(&after);
    if (cw_char_is_digit(c))
        return cw_char_is_one_of(cw_scanner_look(&after), "0123456789/.*");
    return c != 0 && c != '{' && !g_unichar_isalnum(c);
}

static gboolean is_plainly_sum(CwScanner colon, gboolean follows_space)
{
    cw_scanner_advance(&colon);
    return (follows_space && cw_scanner_look(&colon) == ' ') || is_no_name(colon);
}

CwColons cw_colons_of_term(CwScanner scanner, const CwRuleset *ruleset)
{
    guint named = 0; /* a bit for each capital that follows a colon */
    gboolean repeats = FALSE;
    gunichar before = 0;

    for (gunichar c = cw_scanner_look(&scanner); c != 0 && c != '+' && c != '-';
         before = c, c = cw_scanner_look(&scanner)) {
        gboolean is_open = c == ':' && !is_plainly_sum(scanner, before == ' ');

        if (cw_char_is_letter(c) && !strchr(CAPITALS, (int)c))
            return (CwColons){CW_COLONS_NAMES};
        cw_scanner_advance(&scanner);
        if (!is_open)
            continue;

        gunichar after = cw_scanner_look(&scanner);
        if (!cw_char_is_one_of(before, CAPITALS) || !cw_char_is_one_of(after, CAPITALS))
            return (CwColons){CW_COLONS_NAMES};
        repeats = repeats || (named & 1U << (after - 'A'));
        named |= 1U << (after - 'A');
    }
    return (CwColons){repeats && ruleset->has_cycles ? CW_COLONS_CYCLE : CW_COLONS_SUMS};
}

gboolean cw_colons_at_sum(const CwColons *self, CwScanner scanner, gboolean follows_space)
{
    CwScanner after = scanner;

    cw_scanner_advance(&after);
    return self->kind != CW_COLONS_ALL_NAMES &&
           (is_plainly_sum(scanner, follows_space) ||
            (self->kind == CW_COLONS_SUMS && cw_char_is_one_of(cw_scanner_look(&after), CAPITALS)));
}
