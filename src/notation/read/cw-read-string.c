/* Strings: by their colours, or by their signs. */
#include "cw-read-component.h"

#include "cw-field.h"
#include <glib/gi18n.h>

/* Moves past any opening bracket, and returns the bracket that must close it, or 0. */
static gunichar open_list(CwScanner *scanner)
{
    gunichar closing = cw_char_closing(cw_scanner_peek(scanner));

    if (closing)
        cw_scanner_advance(scanner);
    return closing;
}

gboolean cw_read_at_colours(const CwScanner *scanner)
{
    CwScanner ahead = *scanner;

    open_list(&ahead);
    return cw_accept_colour(&ahead, FALSE) ||
           (cw_accept_colour(&ahead, TRUE) && cw_scanner_accept(&ahead, ','));
}

/* Whether the word that comes next is the letters of a tree. */
static gboolean at_letters(CwScanner scanner)
{
    CwScanner word = cw_field_take_word(&scanner);

    return word.at < word.end && word.at + strspn(word.at, "BRGbrg") == word.end;
}

CwTree *cw_read_colours(CwScanner *scanner, GError **error)
{
    g_autoptr(GArray) outline = g_array_new(FALSE, FALSE, sizeof(CwOutlineEdge));
    gunichar closing = open_list(scanner);
    CwScanner joint = *scanner;

    do {
        CwColour colour = cw_accept_colour(scanner, FALSE);

        colour = colour ? colour : cw_accept_colour(scanner, TRUE);
        if (!colour && cw_scanner_peek(&joint) == ',' && at_letters(*scanner)) {
            cw_read_refuse_comma(&joint, error);
            return NULL;
        }
        if (!colour) {
            cw_scanner_expected(scanner, error, _("blue, red or green"));
            return NULL;
        }
        joint = *scanner;
        g_array_append_vals(outline,
                            &((CwOutlineEdge){.depth = outline->len + 1, .colour = colour}), 1);
        if (!cw_read_check_size(scanner, outline->len, 1, error))
            return NULL;
    } while (cw_scanner_accept_adjacent(scanner, '-') || cw_scanner_accept(scanner, ',') ||
             (cw_char_is_letter(cw_scanner_peek(scanner)) && !cw_scanner_at_keyword(*scanner)));
    if (closing && !cw_scanner_accept(scanner, closing)) {
        cw_scanner_expected(scanner, error, _("a comma or the end of the list"));
        return NULL;
    }
    return cw_tree_new_from_outline(outline);
}

/* Moves past a list of signs, and appends them to `signs`, which may be NULL. FALSE unless the
 * text has at least one sign and nothing else. */
static gboolean take_signs(CwScanner *scanner, GString *signs)
{
    gunichar closing = open_list(scanner);
    gboolean any = FALSE;

    for (gunichar c = cw_scanner_peek(scanner); c == '+' || c == '-';
         c = cw_scanner_peek(scanner)) {
        if (signs)
            g_string_append_c(signs, (char)c);
        any = TRUE;
        cw_scanner_advance(scanner);
        cw_scanner_accept(scanner, ',');
    }
    return any && (!closing || cw_scanner_accept(scanner, closing)) &&
           cw_scanner_peek(scanner) == 0;
}

gboolean cw_read_at_signs(const CwScanner *scanner)
{
    CwScanner ahead = *scanner;

    return take_signs(&ahead, NULL);
}

CwTree *cw_read_signs(CwScanner *scanner, GError **error)
{
    g_autoptr(GString) signs = g_string_new(NULL);
    gboolean bare = cw_scanner_peek(scanner) == '-';
    CwScanner start = *scanner;

    take_signs(scanner, signs);
    if (bare && !strchr(signs->str, '+') && signs->len != 2) {
        cw_scanner_fail(&start, start.at, error,
                        _("Dashes alone are ambiguous: write red edges as R, or put “#” before a "
                          "dividing line"));
        return NULL;
    }
    return cw_read_check_size(&start, signs->len, 1, error) ? cw_tree_new_string(signs->str, 0)
                                                            : NULL;
}
