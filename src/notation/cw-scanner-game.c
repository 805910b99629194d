/* The names of games: a number, then ups or downs, then a nimber, any of which may be missing. */
#include "cw-expression.h"

#include "cw-arithmetic.h"
#include "cw-limits.h"
#include <glib/gi18n.h>

/* The ups that a character stands for; negative for downs. */
static int ups_of(gunichar c)
{
    if (c == '^' || c == CW_CHAR_UP || c == CW_CHAR_DOUBLE_UP)
        return c == CW_CHAR_DOUBLE_UP ? 2 : 1;
    if (c == 'v' || c == CW_CHAR_DOWN || c == CW_CHAR_DOUBLE_DOWN)
        return c == CW_CHAR_DOUBLE_DOWN ? -2 : -1;
    return 0;
}

/* TeX has {\uparrow} and {\ast}, for their spacing. Moves past such a symbol in its group. */
static gunichar take_grouped_symbol(CwScanner *scanner)
{
    CwScanner ahead = *scanner;

    if (!cw_scanner_accept(&ahead, '{') || ahead.at == ahead.end || *ahead.at != '\\')
        return 0;
    gunichar c = cw_scanner_look(&ahead);
    cw_scanner_advance(&ahead);
    if ((c != '*' && !ups_of(c)) || !cw_scanner_accept_adjacent(&ahead, '}'))
        return 0;
    *scanner = ahead;
    return c;
}

static gboolean at_arrows(const CwScanner *scanner)
{
    CwScanner ahead = *scanner;

    if (ups_of(take_grouped_symbol(&ahead)))
        return TRUE;
    ahead = *scanner;
    if (cw_scanner_peek(&ahead) != 'v')
        return ups_of(cw_scanner_peek(&ahead)) != 0;
    /* v, vv and v3 are downs, but value and v1x are names. */
    while (cw_scanner_look(&ahead) == 'v' || cw_char_is_digit(cw_scanner_look(&ahead)))
        cw_scanner_advance(&ahead);
    return !cw_char_is_letter(cw_scanner_look(&ahead)) && cw_scanner_look(&ahead) != '_';
}

gboolean cw_scanner_at_game(const CwScanner *scanner)
{
    CwScanner ahead = *scanner;

    return cw_scanner_at_number(scanner) || at_arrows(scanner) || cw_scanner_peek(&ahead) == '*' ||
           take_grouped_symbol(&ahead);
}

static gboolean read_index(CwScanner *scanner, const char *closing, guint *n, GError **error)
{
    if (!cw_scanner_read_count(scanner, CW_MAX_UPS, _("This count of ups or downs is too large"), n,
                               error))
        return FALSE;
    for (; *closing; closing++)
        if (!cw_scanner_accept(scanner, (gunichar)*closing)) {
            g_autofree char *quoted = g_strdup_printf("“%c”", *closing);

            return cw_scanner_expected(scanner, error, quoted);
        }
    return TRUE;
}

/* What follows a single arrow: 3, [3] or <3>, and in TeX ^{[3]} or ^{3}. */
static gboolean read_suffix(CwScanner *scanner, CwName *name, guint *n, GError **error)
{
    CwScanner ahead = *scanner;
    gboolean raised =
        cw_scanner_accept_adjacent(&ahead, '^') && cw_scanner_accept_adjacent(&ahead, '{');

    if (raised)
        *scanner = ahead;
    if (cw_scanner_accept_adjacent(scanner, '[')) {
        *name = CW_NAME_UP_SUM;
        return read_index(scanner, raised ? "]}" : "]", n, error);
    }
    if (raised || cw_scanner_accept_adjacent(scanner, '<')) {
        const char *start = scanner->at;

        *name = CW_NAME_UP_POWER;
        return read_index(scanner, raised ? "}" : ">", n, error) &&
               (*n > 0 || cw_scanner_fail(scanner, start, error, _("The powers of up start at 1")));
    }
    return !cw_char_is_digit(cw_scanner_look(scanner)) || read_index(scanner, "", n, error);
}

static gboolean read_arrows(CwScanner *scanner, CwName *name, int *ups, GError **error)
{
    gunichar arrow = take_grouped_symbol(scanner);
    guint n = 0;

    if (arrow)
        n = 1;
    else
        for (arrow = cw_scanner_peek(scanner);
             n <= CW_MAX_UPS && cw_scanner_accept_adjacent(scanner, arrow);)
            n++;
    if (n == 1 && ABS(ups_of(arrow)) == 1 && !read_suffix(scanner, name, &n, error))
        return FALSE;
    *ups = (int)n * ups_of(arrow);
    return TRUE;
}

CwGame *cw_scanner_read_game(CwScanner *scanner, CwStore *store, GError **error)
{
    CW_LOCAL_NUMBER(x);
    CwName name = CW_NAME_UPS;
    int ups = 0;
    guint nimber = 1;

    if (cw_scanner_at_number(scanner) && !cw_scanner_read_number(scanner, x, error))
        return NULL;
    if (at_arrows(scanner) && !read_arrows(scanner, &name, &ups, error))
        return NULL;

    CwScanner ahead = *scanner;
    if (take_grouped_symbol(&ahead) == '*') {
        *scanner = ahead;
        if (cw_char_is_digit(cw_scanner_look(scanner)) &&
            !cw_scanner_read_count(scanner, CW_MAX_NIMBER, _("This nimber is too large"), &nimber,
                                   error))
            return NULL;
    } else if (!cw_scanner_read_nimber(scanner, &nimber, error)) {
        return NULL;
    }
    return cw_game_add(cw_game_number(store, x), cw_game_named(store, name, ups, nimber));
}
