#include "cw-colons.h"

#include "cw-parser.h"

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
    if (cw_scanner_starts_with(&colon, "\\math")) /* \mathbin{:} is set with spaces */
        return TRUE;
    cw_scanner_advance(&colon);
    return (follows_space && cw_scanner_look(&colon) == ' ') || is_no_name(colon);
}

/* Whether the term of a sum ends here, `depth` round brackets in. */
static gboolean ends_term(CwScanner scanner, guint depth)
{
    gunichar c = cw_scanner_look(&scanner);

    if (c == 0 || (c == ')' && depth == 0) || cw_char_is_one_of(c, "+-=<>!") ||
        c == CW_CHAR_AT_MOST || c == CW_CHAR_AT_LEAST || c == CW_CHAR_NOT_EQUAL ||
        c == CW_CHAR_DOUBLE_BAR)
        return TRUE;
    if (c != ' ' && c != ';' && c != '|')
        return FALSE;
    cw_scanner_advance(&scanner);
    return c == ' '   ? cw_scanner_at_keyword(scanner)
           : c == '|' ? cw_scanner_look(&scanner) == '|'
                      : depth == 0 && cw_scanner_peek(&scanner) != ':';
}

CwColonKind cw_colons_of_term(CwScanner scanner, const CwRuleset *ruleset)
{
    guint named = 0; /* a bit for each capital that follows a colon */
    gboolean repeats = FALSE;
    guint depth = 0;
    gunichar before = 0;

    for (gunichar c = cw_scanner_look(&scanner); c != 0;
         before = c, c = cw_scanner_look(&scanner)) {
        gboolean is_open = c == ':' && !is_plainly_sum(scanner, before == ' ');

        if (cw_char_is_letter(c) && !strchr(CAPITALS, (int)c))
            return CW_COLONS_NAMES;
        if (!cw_char_is_letter(c) && ends_term(scanner, depth))
            break;
        depth += (guint)(c == '(') - (guint)(c == ')');
        cw_scanner_advance(&scanner);
        /* A power stands for edges. */
        if (cw_scanner_at_script(&scanner, '^') &&
            cw_scanner_read_exponent(&scanner, '^', &(gint64){0}, NULL))
            c = 'B';
        if (!is_open)
            continue;

        gunichar after = cw_scanner_look(&scanner);

        if (!cw_char_is_one_of(before, CAPITALS) || !cw_char_is_one_of(after, CAPITALS))
            return CW_COLONS_NAMES;
        repeats = repeats || (named & 1U << (after - 'A'));
        named |= 1U << (after - 'A');
    }
    return repeats && ruleset->has_cycles ? CW_COLONS_CYCLE : CW_COLONS_SUMS;
}

static gboolean at_defined(const CwColons *self, CwScanner scanner)
{
    g_autofree char *name = self->defined ? cw_scanner_read_name(&scanner) : NULL;

    return name && g_hash_table_contains(self->defined, name);
}

gboolean cw_colons_at_sum(const CwColons *self, CwScanner scanner, gboolean follows_space)
{
    CwScanner after = scanner;

    cw_scanner_advance(&after);
    return self->kind != CW_COLONS_ALL_NAMES &&
           (is_plainly_sum(scanner, follows_space) || at_defined(self, after) ||
            (self->kind == CW_COLONS_SUMS && cw_char_is_one_of(cw_scanner_look(&after), CAPITALS)));
}
