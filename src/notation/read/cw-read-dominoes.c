/* Rows of dominoes: (2,4), (2 4), {2,4}, [2|4], 2|4 or a Unicode tile each, perhaps with commas
 * between them and one pair of brackets around them all. A power repeats a domino, or brackets
 * around several. */
#include "cw-read-component.h"

#include "cw-limits.h"
#include <glib/gi18n.h>

/* Unicode has each tile lying and standing, in the order 0-0, 0-1, … 6-6. */
#define FIRST_LYING_TILE 0x1F031U
#define FIRST_STANDING_TILE 0x1F063U
#define TILES 49U

static gboolean is_tile(gunichar c)
{
    return c - FIRST_LYING_TILE < TILES || c - FIRST_STANDING_TILE < TILES;
}

static gboolean at_bare_domino(const CwScanner *scanner)
{
    CwScanner ahead = *scanner;

    cw_scanner_accept(&ahead, '-');
    cw_scanner_peek(&ahead);
    return cw_scanner_skip_digits(&ahead) > 0 && cw_scanner_accept(&ahead, '|') &&
           cw_scanner_look(&ahead) != '|';
}

gboolean cw_read_at_dominoes(const CwScanner *scanner)
{
    CwScanner ahead = *scanner;

    if (!cw_char_closing(cw_scanner_peek(&ahead)))
        return is_tile(cw_scanner_peek(&ahead)) || at_bare_domino(&ahead);
    while (cw_char_closing(cw_scanner_peek(&ahead)))
        cw_scanner_advance(&ahead);
    return !cw_char_is_letter(cw_scanner_peek(&ahead));
}

static gboolean close_bracket(CwScanner *scanner, const CwScanner *opening, GError **error)
{
    gunichar closing = cw_char_closing(cw_scanner_look(opening));
    gunichar c = cw_scanner_peek(scanner);

    if (c == 0 || c == '+' || cw_char_closing(c))
        return cw_scanner_unclosed(scanner, opening->at, error);
    return cw_scanner_expect(scanner, closing, error);
}

/* In a family, a spot between brackets may be a formula, as in (n,n+1). */
static gboolean read_spot(CwScanner *scanner, gboolean has_brackets, guint32 *spot, GError **error)
{
    CwScanner after = *scanner;
    gint64 value = 0;

    if (!scanner->bindings || !has_brackets || !cw_scanner_read_formula(&after, &value, NULL) ||
        cw_scanner_look(&after) == '.')
        return cw_scanner_read_spot(scanner, spot, error);

    const char *start = scanner->at;

    *scanner = after;
    *spot = (guint32)value;
    return value >= 0 || cw_scanner_fail(scanner, start, error, _("A spot cannot be negative"));
}

static gboolean read_domino(CwScanner *scanner, CwDomino *domino, GError **error)
{
    gunichar c = cw_scanner_peek(scanner);
    CwScanner opening = *scanner;

    if (is_tile(c) || cw_char_closing(c))
        cw_scanner_advance(scanner);
    if (is_tile(c)) {
        guint index = c - (c < FIRST_STANDING_TILE ? FIRST_LYING_TILE : FIRST_STANDING_TILE);

        *domino = (CwDomino){index / 7, index % 7};
        return TRUE;
    }
    if (!cw_scanner_check_thousands(scanner, error) ||
        !read_spot(scanner, cw_char_closing(c) != 0, &domino->left, error))
        return FALSE;
    if (!cw_scanner_accept_one_of(scanner, c == '{' ? ",;" : ",;|") &&
        !cw_char_is_whole(cw_scanner_peek(scanner)))
        return cw_scanner_expected(scanner, error, _("a comma and the second spot"));
    return read_spot(scanner, cw_char_closing(c) != 0, &domino->right, error) &&
           (!cw_char_closing(c) || close_bracket(scanner, &opening, error));
}

static gboolean at_domino(CwScanner *scanner)
{
    gunichar c = cw_scanner_peek(scanner);

    return cw_char_closing(c) || is_tile(c) || at_bare_domino(scanner);
}

gboolean cw_read_is_domino(CwScanner scanner)
{
    return at_domino(&scanner) && read_domino(&scanner, &(CwDomino){0}, NULL);
}

/* Reads any power, which repeats the dominoes from `first` on. */
static gboolean read_power(CwScanner *scanner, GArray *dominoes, guint first, GError **error)
{
    guint length = dominoes->len - first;
    guint times = 1;

    if (cw_scanner_at_script(scanner, '^') &&
        !cw_scanner_read_script(scanner, '^', CW_MAX_EDGES, _("This power is too large"), &times,
                                error))
        return FALSE;
    if (!cw_read_check_size(scanner, first + (gsize)times * length, 1, error))
        return FALSE;
    g_array_set_size(dominoes, first + times * length);
    for (guint i = first + length; i < dominoes->len; i++)
        g_array_index(dominoes, CwDomino, i) = g_array_index(dominoes, CwDomino, i - length);
    return TRUE;
}

static gboolean add_domino(CwScanner *scanner, GArray *dominoes, GError **error)
{
    CwDomino domino = {0, 0};

    if (!read_domino(scanner, &domino, error))
        return FALSE;
    g_array_append_val(dominoes, domino);
    return read_power(scanner, dominoes, dominoes->len - 1, error);
}

/* Whether brackets around dominoes come next. */
static gboolean at_list(CwScanner scanner)
{
    gunichar closing = cw_char_closing(cw_scanner_peek(&scanner));

    cw_scanner_advance(&scanner);

    gunichar c = cw_scanner_peek(&scanner);

    return closing && (cw_char_closing(c) || is_tile(c) || c == closing);
}

static gboolean add_list(CwScanner *scanner, GArray *dominoes, GError **error)
{
    CwScanner opening = *scanner;

    cw_scanner_advance(scanner);
    for (; at_domino(scanner); cw_scanner_accept_one_of(scanner, ",;"))
        if (!add_domino(scanner, dominoes, error))
            return FALSE;
    return close_bracket(scanner, &opening, error);
}

CwTree *cw_read_dominoes(CwScanner *scanner, GError **error)
{
    g_autoptr(GArray) dominoes = g_array_new(FALSE, FALSE, sizeof(CwDomino));

    for (gboolean is_start = TRUE; at_domino(scanner); is_start = FALSE) {
        guint first = dominoes->len;
        CwScanner after = *scanner;
        gboolean is_list = at_list(after) && add_list(&after, dominoes, is_start ? error : NULL);

        if (is_list && cw_scanner_at_script(&after, '^')) {
            *scanner = after;
            if (!read_power(scanner, dominoes, first, error))
                return NULL;
        } else if (is_start && at_list(*scanner)) { /* without a power, it is the whole row */
            *scanner = after;
            return is_list ? cw_tree_new_from_array(dominoes) : NULL;
        } else if (!add_domino(scanner, dominoes, error)) {
            return NULL;
        }
        after = *scanner;
        /* A semicolon may end a definition. */
        if (cw_scanner_accept(&after, ';') && cw_scanner_peek(&after) != 0 &&
            !cw_read_at_dominoes(&after))
            break;
        /* A comma at the end of a line may mean that the row goes on in the next. */
        if (cw_scanner_accept_one_of(scanner, ",;") && !at_domino(scanner)) {
            cw_scanner_expected(scanner, error, _("a domino"));
            return NULL;
        }
    }
    return cw_tree_new_from_array(dominoes);
}
