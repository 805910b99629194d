/* Trees: BR[RB]B in our own notation, and l(l;rl) in CGSuite's. */
#include "cw-read-component.h"

#include <glib/gi18n.h>

typedef struct {
    const char *where;
    gunichar bracket;
    guint32 depth;
} Opening;

typedef struct {
    CwScanner *scanner;
    GArray *outline;
    GArray *openings;
    guint32 depth;     /* of the vertex that the next edge stands on */
    gunichar previous; /* the last character read */
    guint alphabets;   /* 1: B or G was used, 2: L or E was; R is red in both */
} Reader;

static const Opening *innermost(const Reader *self)
{
    return self->openings->len ? &g_array_index(self->openings, Opening, self->openings->len - 1)
                               : NULL;
}

static gboolean fail(const Reader *self, GError **error, const char *message)
{
    return cw_scanner_fail(self->scanner, self->scanner->at, error, "%s", message);
}

static gboolean read_edge(Reader *self, gunichar letter, GError **error)
{
    char c = g_ascii_toupper((char)letter);
    CwOutlineEdge added = {self->depth + 1, CW_RED};

    if (c == 'B' || c == 'L')
        added.colour = CW_BLUE;
    else if (c == 'G' || c == 'E')
        added.colour = CW_GREEN;
    else if (c != 'R')
        return cw_scanner_expected(self->scanner, error, _("B, R or G"));
    self->alphabets |= (guint)(c == 'B' || c == 'G') | (guint)(c == 'L' || c == 'E') << 1;
    if (self->alphabets == 3)
        return fail(self, error,
                    _("Use either the letters B, R and G, or CGSuite’s l, r and e, but not both"));
    self->depth++;
    g_array_append_val(self->outline, added);
    return cw_read_check_size(self->scanner, self->outline->len, 1, error);
}

/* "]" and ")" end a branch, and so does ";", which starts the next. */
static gboolean end_branch(Reader *self, gunichar c, GError **error)
{
    const Opening *opening = innermost(self);

    if (!opening && c == ';')
        return fail(self, error,
                    _("The graph is not connected: put branches in brackets, as in (l;r), or join "
                      "components with “+”"));
    if (!opening || (opening->bracket == '[') != (c == ']'))
        return fail(self, error, _("No open bracket matches this"));
    if (!cw_char_is_letter(self->previous) && self->previous != ')')
        return cw_scanner_expected(self->scanner, error, _("an edge"));
    self->depth = opening->depth;
    if (c != ';')
        g_array_set_size(self->openings, self->openings->len - 1);
    return TRUE;
}

static gboolean read_character(Reader *self, gunichar c, GError **error)
{
    if (c == ':')
        return fail(self, error,
                    _("A named vertex makes a graph with a cycle, but a position must be a tree"));
    if (c == ']' || c == ')' || c == ';')
        return end_branch(self, c, error);
    if (self->previous == ')')
        return fail(self, error,
                    _("Nothing can follow branches in round brackets; write B[R]B for a branch to "
                      "the left"));
    if (cw_char_is_letter(c))
        return read_edge(self, c, error);
    g_array_append_vals(self->openings, &((Opening){self->scanner->at, c, self->depth}), 1);
    /* Each open bracket promises an edge. */
    return cw_read_check_size(self->scanner, self->openings->len, 1, error);
}

CwTree *cw_read_tree(CwScanner *scanner, GError **error)
{
    g_autoptr(GArray) outline = g_array_new(FALSE, FALSE, sizeof(CwOutlineEdge));
    g_autoptr(GArray) openings = g_array_new(FALSE, FALSE, sizeof(Opening));
    Reader self = {.scanner = scanner, .outline = outline, .openings = openings};
    gunichar c = cw_scanner_peek(scanner);

    for (; cw_char_is_letter(c) || (c && c < 128 && strchr("[]();:", (int)c));
         c = cw_scanner_peek(scanner)) {
        if (!read_character(&self, c, error))
            return NULL;
        self.previous = c;
        cw_scanner_advance(scanner);
    }
    if (c != 0 && c != '+' && c != '-')
        cw_scanner_expected(scanner, error, _("B, R or G"));
    else if (innermost(&self))
        cw_scanner_unclosed(scanner, innermost(&self)->where, error);
    else if (self.previous == ']')
        fail(&self, error,
             _("An edge must follow: a branch in square brackets stands to the left of one"));
    else
        return cw_tree_new_from_outline(outline);
    return NULL;
}
