/* Rows of dominoes: (2,4), (2 4), {2,4}, [2|4], 2|4 or a Unicode tile each, perhaps with commas
 * between them and one pair of brackets around them all. */
#include "cw-read-component.h"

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
        !cw_scanner_read_spot(scanner, &domino->left, error))
        return FALSE;
    if (!cw_scanner_accept_one_of(scanner, c == '{' ? ",;" : ",;|") &&
        !cw_char_is_digit(cw_scanner_peek(scanner)))
        return cw_scanner_expected(scanner, error, _("a comma and the second spot"));
    return cw_scanner_read_spot(scanner, &domino->right, error) &&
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

CwTree *cw_read_dominoes(CwScanner *scanner, GError **error)
{
    g_autoptr(GArray) dominoes = g_array_new(FALSE, FALSE, sizeof(CwDomino));
    gunichar closing = cw_char_closing(cw_scanner_peek(scanner));
    CwScanner opening = *scanner;
    CwScanner inside = *scanner;

    cw_scanner_advance(&inside);
    gunichar c = cw_scanner_peek(&inside);
    gboolean is_list = closing && (cw_char_closing(c) || is_tile(c) || c == closing);
    if (is_list)
        *scanner = inside;
    while (at_domino(scanner)) {
        CwDomino domino = {0, 0};

        if (!read_domino(scanner, &domino, error) ||
            !cw_read_check_size(scanner, dominoes->len + 1, 1, error))
            return NULL;
        g_array_append_val(dominoes, domino);
        CwScanner after = *scanner;

        /* A semicolon may end a definition. */
        if (!is_list && cw_scanner_accept(&after, ';') && cw_scanner_peek(&after) != 0 &&
            !cw_read_at_dominoes(&after))
            break;
        /* A comma at the end of a line may mean that the row goes on in the next. */
        if (cw_scanner_accept_one_of(scanner, ",;") && !is_list && !at_domino(scanner)) {
            cw_scanner_expected(scanner, error, _("a domino"));
            return NULL;
        }
    }
    if (is_list && !close_bracket(scanner, &opening, error))
        return NULL;
    return cw_tree_new_from_array(dominoes);
}
