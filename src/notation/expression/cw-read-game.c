/* The names of games: a number, then ups or downs and a nimber, any of which may be missing. */
#include "cw-parser.h"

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

/* Moves past a symbol in a TeX group, such as {\uparrow} or {\ast}, and returns it; 0 if none
 * comes next. Authors write these groups for their spacing. */
static gunichar take_grouped_symbol(CwScanner *scanner)
{
    CwScanner ahead = *scanner;

    if (!cw_scanner_accept(&ahead, '{'))
        return 0;
    gunichar c = cw_scanner_look(&ahead);
    gboolean is_ascii = c != 0 && (gunichar)*ahead.at == c;
    cw_scanner_advance(&ahead);
    if (is_ascii || (c != '*' && !ups_of(c)) || !cw_scanner_accept(&ahead, '}'))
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

/* Reads a count of ups, and the text that closes it. Before such a text it may be a formula. */
static gboolean read_index(CwScanner *scanner, const char *closing, guint *n, GError **error)
{
    const char *start = scanner->at;
    gint64 value = 0;

    if (!(*closing ? cw_scanner_read_formula : cw_scanner_read_factor)(scanner, &value, error) ||
        !cw_scanner_check_count(scanner, start, value, CW_MAX_UPS,
                                _("This count of ups or downs is too large"), error))
        return FALSE;
    *n = (guint)value;
    for (; *closing; closing++)
        if (!cw_scanner_expect(scanner, (gunichar)*closing, error))
            return FALSE;
    return TRUE;
}

/* Moves past a method of CGSuite, as in ^.Pow(2) or ^.PowTo(3), and its opening bracket. */
static gboolean accept_method(CwScanner *scanner, const char *method)
{
    CwScanner ahead = *scanner;

    if (!cw_scanner_accept_adjacent(&ahead, '.') || !cw_scanner_accept_word(&ahead, method) ||
        !cw_scanner_accept(&ahead, '('))
        return FALSE;
    *scanner = ahead;
    return TRUE;
}

/* Moves past the opening of an index [3], ^[3] or ^{[3]}. Returns the text that must close it, or
 * NULL if none comes next. */
static const char *accept_sum_index(CwScanner *scanner, gunichar mark)
{
    CwScanner ahead = *scanner;
    gboolean grouped =
        cw_scanner_accept_adjacent(&ahead, mark) && cw_scanner_accept_adjacent(&ahead, '{');

    if (!cw_scanner_accept_adjacent(&ahead, '['))
        return accept_method(scanner, "PowTo") ? ")" : NULL;
    *scanner = ahead;
    return grouped ? "]}" : "]";
}

/* Moves past the < of the power ^<3>, but not past the < of the comparison ^<3. */
static gboolean accept_power_index(CwScanner *scanner)
{
    CwScanner ahead = *scanner;

    return cw_scanner_accept_adjacent(&ahead, '<') && cw_scanner_peek(&ahead) != 0 &&
           cw_scanner_skip_digits(&ahead) > 0 && cw_scanner_peek(&ahead) == '>' &&
           cw_scanner_accept_adjacent(scanner, '<');
}

/* Reads what follows a single arrow: a count, as in ^3; a sum, ^[3]; or a power, ^<3> or ↑³. Books
 * put the index of a down below the line. */
static gboolean read_suffix(CwScanner *scanner, gboolean is_down, CwName *name, guint *n,
                            GError **error)
{
    const char *start = scanner->at;
    gunichar mark =
        is_down && (cw_scanner_look(scanner) == '_' || cw_scanner_at_script(scanner, '_')) ? '_'
                                                                                           : '^';
    const char *closing = accept_sum_index(scanner, mark);
    gboolean read = FALSE;

    if (closing) {
        *name = CW_NAME_UP_SUM;
        return read_index(scanner, closing, n, error);
    }
    if (cw_scanner_at_script(scanner, mark))
        read = cw_scanner_read_script(scanner, mark, CW_MAX_UPS,
                                      _("This count of ups or downs is too large"), n, error);
    else if (accept_power_index(scanner))
        read = read_index(scanner, ">", n, error);
    else if (accept_method(scanner, "Pow"))
        read = read_index(scanner, ")", n, error);
    else
        return !(cw_char_is_whole(cw_scanner_look(scanner)) || cw_scanner_at_bracketed(scanner)) ||
               read_index(scanner, "", n, error);
    *name = CW_NAME_UP_POWER;
    return read &&
           (*n > 0 || cw_scanner_fail(scanner, start, error, _("The powers of up start at 1")));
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
    if (n == 1 && ABS(ups_of(arrow)) == 1 &&
        !read_suffix(scanner, ups_of(arrow) < 0, name, &n, error))
        return FALSE;
    *ups = (int)n * ups_of(arrow);
    return TRUE;
}

static gboolean read_star(CwScanner *scanner, guint *nimber, GError **error)
{
    CwScanner ahead = *scanner;

    if (take_grouped_symbol(&ahead) != '*')
        return cw_scanner_read_nimber(scanner, nimber, error);
    *scanner = ahead;
    *nimber = 1;
    return !cw_char_is_whole(cw_scanner_look(scanner)) ||
           cw_scanner_read_count(scanner, CW_MAX_NIMBER, _("This nimber is too large"), nimber,
                                 error);
}

/* After a number, the * of 3*{2|1} and 3*^ multiplies, as it does in CGSuite. The * of 3*2 is a
 * star, and the character ∗ is always a star. */
gboolean cw_scanner_at_product(const CwScanner *scanner)
{
    CwScanner ahead = *scanner;

    if (cw_scanner_peek(&ahead) != '*' || *ahead.at != '*')
        return FALSE;

    const char *before = ahead.at;

    while (before > ahead.text && before[-1] == ' ')
        before--;
    cw_scanner_advance(&ahead);

    gunichar c = cw_scanner_peek(&ahead);

    if (c == CW_CHAR_VARIABLE) /* 1/2*n is a product, but ½*n has the nimber ∗n */
        return before > ahead.text && cw_char_ends_operand(before[-1]);
    return c == '{' || c == '(' || c == '\'' || cw_char_is_letter(c) || ups_of(c) != 0;
}

/* Whether a number is 0, 1 or −1, of which nobody takes a power or a product. */
static gboolean is_trivial(mpq_srcptr x)
{
    return mpz_cmpabs_ui(mpq_numref(x), 1) <= 0 && cw_number_exponent(x) == 0;
}

static gboolean has_variable(const CwScanner *scanner, const char *start, const char *end)
{
    CwScanner part = cw_scanner_part(scanner, start, end);

    while (cw_scanner_look(&part) != 0 && cw_scanner_look(&part) != CW_CHAR_VARIABLE)
        cw_scanner_advance(&part);
    return cw_scanner_look(&part) != 0;
}

/* Adds a note for 5/2^3, 2^-1, 2*3 and 2 * 3, which are sums here but elsewhere powers and
 * products. `rest` is the text after the number. */
static void note_arithmetic(const CwScanner *scanner, const char *start, const char *rest,
                            mpq_srcptr x, int ups)
{
    const char *sign = rest + strspn(rest, " ");

    if (!scanner->notes || rest == start || sign >= scanner->at)
        return;

    const char *digits = sign + 1 + strspn(sign + 1, " ");
    gboolean is_negative =
        *sign == '^' &&
        cw_scanner_look(&(CwScanner){.text = start, .at = sign + 1, .end = scanner->end}) == '-';
    CwScanner whole = *scanner;

    if (is_negative)
        whole.at = digits = g_utf8_next_char(sign + 1);
    if (cw_scanner_skip_digits(&whole) == 0 && is_negative && scanner->bindings)
        whole.at += cw_scanner_measure_word(&whole, G_MAXINT); /* as in 2^-birthday(x) */
    if (digits >= whole.at || !g_ascii_isalnum(*digits) ||
        (!scanner->bindings && !g_ascii_isdigit(*digits)) ||
        (is_trivial(x) && sign[1] != ' ' && !has_variable(scanner, start, rest)))
        return;

    g_autofree char *written = cw_excerpt(start, whole.at);
    g_autofree char *number = cw_excerpt(start, rest);
    g_autofree char *added = cw_excerpt(digits, whole.at);

    if (is_negative)
        cw_scanner_note(scanner, start,
                        _("“%s” was read as %s + ↑ − %s; write a negative power as a fraction, "
                          "such as 1/2^{3}"),
                        written, number, added);
    else if (*sign == '^')
        cw_scanner_note(scanner, start, _("“%s” was read as %s + %d·↑; for a power, write %s^{%d}"),
                        written, number, ups, number, ups);
    else if (*sign == '*' && (cw_number_exponent(x) == 0 || sign[1] == ' '))
        cw_scanner_note(scanner, start,
                        _("“%s” was read as %s + *%s; for a product, write %s*(%s)"), written,
                        number, added, number, added);
}

/* Adds a note for 1*n, which is a product although 1*2 is a number plus a nimber. */
static void note_product(const CwScanner *scanner, const char *start)
{
    CwScanner after = *scanner;

    if (!scanner->notes || !cw_scanner_accept_adjacent(&after, '*') ||
        !cw_scanner_accept_adjacent(&after, CW_CHAR_VARIABLE))
        return;

    g_autofree char *number = cw_excerpt(start, scanner->at);
    g_autofree char *name = cw_excerpt(scanner->at + 1, after.at);

    cw_scanner_note(scanner, start,
                    _("“%s*%s” was read as a product; to add a nimber, write %s + *%s"), number,
                    name, number, name);
}

CwGame *cw_scanner_read_game(CwScanner *scanner, CwNumberPlace place, CwStore *store,
                             GError **error)
{
    CW_LOCAL_NUMBER(x);
    CwName name = CW_NAME_UPS;
    int ups = 0;
    guint nimber = 0;

    cw_scanner_peek(scanner);
    const char *start = scanner->at;
    gboolean has_number = cw_scanner_at_number(scanner);
    if (has_number && !cw_scanner_read_number(scanner, place, x, error))
        return NULL;
    if (has_number && cw_scanner_at_product(scanner)) {
        note_product(scanner, start);
        return cw_game_number(store, x);
    }

    const char *rest = scanner->at;
    gboolean arrows_first = at_arrows(scanner);
    if ((arrows_first && !read_arrows(scanner, &name, &ups, error)) ||
        !read_star(scanner, &nimber, error) ||
        (!arrows_first && at_arrows(scanner) && !read_arrows(scanner, &name, &ups, error)))
        return NULL;
    note_arithmetic(scanner, start, rest, x, ups);
    return cw_game_add(cw_game_number(store, x), cw_game_named(store, name, ups, nimber));
}

/* The first space since `start`, if it could separate two options; otherwise NULL. A space next to
 * a sign or a slash cannot. In TeX, only a space after a 0 can. */
static const char *find_gap(const CwScanner *scanner, const char *start)
{
    gsize length = (gsize)(scanner->at - start);
    const char *gap = memchr(start, ' ', length);

    if (!gap || (memchr(start, '\\', length) && strncmp(start, "0 ", 2) != 0))
        return NULL;
    gunichar before =
        cw_scanner_look(&(CwScanner){.text = start, .at = g_utf8_prev_char(gap), .end = gap});
    gunichar after = cw_scanner_peek(&(CwScanner){.text = start, .at = gap, .end = scanner->at});
    return before == '-' || before == '/' || after == '/' || after == 0 ? NULL : gap;
}

gboolean cw_scanner_check_option(const CwScanner *scanner, const char *start, GError **error)
{
    const char *gap = find_gap(scanner, start);

    if (!gap)
        return TRUE;
    g_autofree char *first = cw_excerpt(start, gap);
    g_autofree char *second = cw_excerpt(gap, scanner->at);
    /* Nobody adds to 0, so after a 0 a missing comma is as likely as a sum. */
    if (g_str_equal(first, "0"))
        return cw_scanner_fail(
            scanner, start, error,
            _("This is ambiguous: write “%s, %s” for two options, or “%s + %s” for their sum"),
            first, second, first, second);
    cw_scanner_note(scanner, start, _("“%s %s” was read as one option; for two, write “%s, %s”"),
                    first, second, first, second);
    return TRUE;
}
