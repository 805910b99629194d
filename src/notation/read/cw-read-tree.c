/* Trees: BR[RB]B in our own notation, and l(l;rl) in CGSuite's. In both, :A or :{name} names the
 * vertex that has been reached, and equal names are one vertex. A power repeats, as in B^3 or
 * (BR)^2. A tree ends at a colon that is an ordinal sum. */
#include "cw-field.h"
#include "cw-limits.h"
#include "cw-read-component.h"

#include <glib/gi18n.h>

typedef struct {
    const char *where;
    gunichar bracket;
    guint32 vertex;
    guint edges;       /* before it */
    gboolean is_plain; /* it has had no semicolon and no name, and so can be repeated */
} Opening;

/* The values of a reader's `previous`, besides the brackets themselves. */
enum { START = 0, EDGE = 'e', NAME = ':', JUMP = '/' };

typedef struct {
    CwScanner *scanner;
    CwEdgeList *edges;
    CwColons *colons;
    GArray *openings;
    guint32 vertex; /* that the next edge stands on */
    guint32 top;    /* the last vertex of the brackets that were closed last */
    gunichar previous;
    gboolean is_at_tip; /* `vertex` is the top of the last edge, as it is not after B^0 */
    const char *last_name;
    const char *first_colon; /* the first colon that starts a name after an edge */
    Opening last;            /* the edge, or the brackets, that a power would repeat */
    guint alphabets;         /* 1: B or G was used, 2: L or E was; R is red in both */
    const char *first_gap;   /* the first edge outside brackets that a space parts from the last */
    gboolean has_run;        /* two edges were written with no space between them */
    gboolean has_power;
    const char *edge_end; /* just past the letter of the last edge */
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
    CwColour colour = CW_RED;
    guint32 foot = self->vertex;

    if (c == 'B' || c == 'L')
        colour = CW_BLUE;
    else if (c == 'G' || c == 'E')
        colour = CW_GREEN;
    else if (c != 'R')
        return cw_scanner_expected(self->scanner, error, _("B, R or G"));
    self->alphabets |= (guint)(c == 'B' || c == 'G') | (guint)(c == 'L' || c == 'E') << 1;
    if (self->alphabets == 3)
        return fail(self, error,
                    _("Use either the letters B, R and G, or CGSuite’s l, r and e, but not both"));
    if (self->previous == EDGE && self->scanner->at == self->edge_end)
        self->has_run = TRUE;
    else if (self->previous == EDGE && !innermost(self) && !self->first_gap)
        self->first_gap = self->scanner->at;
    self->edge_end = g_utf8_next_char(self->scanner->at);
    self->last = (Opening){
        .bracket = EDGE, .vertex = foot, .edges = self->edges->strokes->len, .is_plain = TRUE};
    self->vertex = self->edges->vertices;
    self->previous = EDGE;
    self->is_at_tip = TRUE;
    return cw_edge_list_add(self->edges, foot, self->vertex, colour, self->scanner, error);
}

/* The vertex with a name, which may be a variable. If there is none yet, `fresh` gets that name. */
static guint name_vertex(const Reader *self, CwScanner name, guint fresh)
{
    g_autofree char *text = name.bindings ? cw_field_name(name) : NULL;

    return text ? cw_edge_list_name(self->edges, text, text + strlen(text), fresh)
                : cw_edge_list_name(self->edges, name.at, name.end, fresh);
}

/* Reads a colon and the name of a vertex, and stops on the last character of the name. */
static gboolean read_name(Reader *self, GError **error)
{
    CwScanner *scanner = self->scanner;
    const char *colon = scanner->at;

    if (self->previous != START && self->previous != JUMP &&
        !(self->previous == EDGE && self->is_at_tip))
        return fail(self, error, _("A name goes right after an edge, or at the start"));
    cw_scanner_advance(scanner);

    gboolean is_long = cw_scanner_accept(scanner, '{');
    const char *name = scanner->at;

    if (is_long)
        cw_scanner_take_until(scanner, "}");
    if (is_long ? cw_scanner_look(scanner) == 0 : !g_unichar_isalnum(cw_scanner_look(scanner)))
        return cw_scanner_expected(scanner, error,
                                   is_long ? "“}”" : _("a letter, or a name in braces"));

    guint32 fresh = self->previous == JUMP ? self->edges->vertices : self->vertex;
    self->vertex = name_vertex(
        self, cw_scanner_part(scanner, name, is_long ? scanner->at : g_utf8_next_char(name)),
        fresh);
    if (self->previous == EDGE) {
        cw_stroke_at(self->edges->strokes, self->edges->strokes->len - 1)->ends[1] = self->vertex;
        self->first_colon = self->first_colon ? self->first_colon : colon;
    }
    self->colons->has_join = self->colons->has_join || self->vertex != fresh;
    if (self->vertex != fresh && !self->edges->closing)
        self->edges->closing = colon;
    self->previous = NAME;
    self->last.is_plain = FALSE;
    self->last_name = colon;
    return cw_read_check_size(scanner, self->edges->vertices / 4, 1, error);
}

/* Outside brackets, a semicolon goes on from a named vertex. */
static gboolean jump(Reader *self, GError **error)
{
    if (self->previous == START || self->previous == ']')
        return fail(self, error,
                    _("The graph is not connected: put branches in brackets, as in (l;r), or join "
                      "components with “+”"));
    self->previous = JUMP;
    return TRUE;
}

/* "]" and ")" end a branch, and so does ";", which starts the next. */
static gboolean end_branch(Reader *self, gunichar c, GError **error)
{
    const Opening *opening = innermost(self);

    if (!opening && c == ';')
        return jump(self, error);
    if (!opening || (opening->bracket == '[') != (c == ']'))
        return fail(self, error, _("No open bracket matches this"));
    if (self->previous != EDGE && self->previous != NAME && self->previous != ')')
        return cw_scanner_expected(self->scanner, error, _("an edge"));
    self->last = *opening;
    self->last.is_plain =
        c != ';' && opening->is_plain && (!self->last_name || self->last_name < opening->where);
    self->top = self->vertex;
    self->vertex = opening->vertex;
    self->previous = c;
    if (c == ';')
        g_array_index(self->openings, Opening, self->openings->len - 1).is_plain = FALSE;
    else
        g_array_set_size(self->openings, self->openings->len - 1);
    return TRUE;
}

/* Reads a power, which repeats the last edge or the last brackets. Square ones repeat side by side,
 * and all else on top of itself. */
static gboolean read_power(Reader *self, GError **error)
{
    GArray *strokes = self->edges->strokes;
    Opening repeated = self->last;
    guint length = strokes->len - repeated.edges;
    guint32 first = self->edges->vertices - length; /* of the vertices that are repeated */
    guint32 top = repeated.bracket == '(' ? self->top : self->vertex;
    guint times = 0;

    if (!repeated.is_plain || !cw_char_is_one_of(self->previous, "e)]"))
        return fail(self, error,
                    _("A power repeats an edge, or brackets that hold no name and no “;”"));
    if (!cw_scanner_read_script(self->scanner, '^', CW_MAX_EDGES, _("This power is too large"),
                                &times, error) ||
        !cw_read_check_size(self->scanner, repeated.edges + (gsize)times * length, 1, error))
        return FALSE;
    self->has_power = TRUE;
    self->vertex = times > 0 ? top : repeated.vertex;
    self->previous = repeated.bracket == '[' && times > 0 ? ']' : EDGE;
    self->last.is_plain = FALSE;
    for (guint copy = 1; copy < times && length > 0; copy++) {
        for (guint i = 0; i < length; i++) {
            CwStroke edge = *cw_stroke_at(strokes, repeated.edges + i);

            cw_edge_list_add(self->edges,
                             edge.ends[0] < first ? self->vertex : edge.ends[0] + copy * length,
                             edge.ends[1] + copy * length, edge.colour, self->scanner, NULL);
        }
        self->vertex += top < first ? 0 : length;
    }
    if (times == 0) {
        g_array_set_size(strokes, repeated.edges);
        self->edges->vertices = first;
    }
    self->is_at_tip = strokes->len > repeated.edges &&
                      cw_stroke_at(strokes, strokes->len - 1)->ends[1] == self->vertex;
    return TRUE;
}

/* Whether the colon that comes next is followed by a name of one character that is in use. */
static gboolean at_known_name(const Reader *self)
{
    CwScanner after = *self->scanner;
    char name[8] = "";

    cw_scanner_advance(&after);
    g_unichar_to_utf8(cw_scanner_peek(&after), name);
    return self->previous == EDGE && g_hash_table_contains(self->edges->names, name);
}

static gboolean at_ordinal_sum(const Reader *self, gboolean follows_space)
{
    if (self->previous != EDGE && self->previous != NAME)
        return self->previous == ')';
    return cw_colons_at_sum(self->colons, *self->scanner, follows_space) && !at_known_name(self);
}

/* Whether the tree goes on with the next character. */
static gboolean goes_on(const Reader *self)
{
    gboolean follows_space = cw_scanner_look(self->scanner) == ' ';
    gunichar c = cw_scanner_peek(self->scanner);

    if (c == ':')
        return !at_ordinal_sum(self, follows_space);
    if (c == ';' && !innermost(self)) {
        CwScanner ahead = *self->scanner;

        cw_scanner_advance(&ahead);
        return cw_scanner_peek(&ahead) == ':';
    }
    if (cw_char_is_letter(c))
        return (c != 'a' && c != 'o' && c != 'f') || !cw_scanner_at_keyword(*self->scanner);
    return cw_char_is_one_of(c, innermost(self) ? "[]();" : "[](") ||
           (!follows_space && cw_scanner_at_script(self->scanner, '^'));
}

/* Adds a note if names that join no vertices may have been meant as ordinal sums. The names in
 * B:RB:R get the note too, although they close a cycle. */
static void note_names(const Reader *self, const char *start)
{
    const CwScanner *scanner = self->scanner;
    CwScanner name = cw_scanner_part(scanner, self->first_colon, scanner->at);

    if (!self->first_colon || self->colons->kind == CW_COLONS_ALL_NAMES)
        return;
    cw_scanner_advance(&name);

    gunichar c = cw_scanner_peek(&name);
    gboolean is_lone = g_hash_table_size(self->edges->names) == 1;
    gboolean looks_like_term =
        cw_char_is_one_of(c, "BRGbrg") || (is_lone && (c != '{' || cw_read_at_value(name)));

    if (self->colons->kind != CW_COLONS_CYCLE &&
        (self->colons->has_join || !looks_like_term || *start == ':'))
        return;

    g_autofree char *base = cw_excerpt(start, self->first_colon);
    g_autofree char *rest = cw_excerpt(name.at, scanner->at);
    g_auto(GStrv) terms = g_strsplit(rest, ":", -1);
    g_autofree char *spaced = g_strjoinv(" : ", terms);
    cw_scanner_note(scanner, self->first_colon,
                    _("This colon was read as the start of a vertex’s name; for the ordinal sum, "
                      "write “%s : %s”"),
                    base, spaced);
}

/* Adds a note if spaces may have been meant to part trees, as in BBR RB. Those of B R R and of
 * BR G^2 are only spacing. */
static void note_gap(const Reader *self, const char *start)
{
    if (!self->first_gap || !self->has_run || self->has_power || self->last_name)
        return;

    g_autofree char *whole = cw_excerpt(start, self->scanner->at);

    cw_scanner_note(self->scanner, self->first_gap,
                    _("“%s” was read as one tree; for a sum, put “+” between the trees"), whole);
}

static gboolean read_character(Reader *self, gunichar c, GError **error)
{
    if (c == ':')
        return read_name(self, error);
    if (c == ']' || c == ')' || c == ';')
        return end_branch(self, c, error);
    if (self->previous == ')')
        return fail(self, error,
                    _("Nothing can follow branches in round brackets; write B[R]B for a branch to "
                      "the left"));
    if (cw_char_is_letter(c))
        return read_edge(self, c, error);
    g_array_append_vals(self->openings,
                        &((Opening){.where = self->scanner->at,
                                    .bracket = c,
                                    .vertex = self->vertex,
                                    .edges = self->edges->strokes->len,
                                    .is_plain = TRUE}),
                        1);
    self->previous = c;
    /* Each open bracket promises an edge. */
    return cw_read_check_size(self->scanner, self->openings->len, 1, error);
}

/* Without names, the edges are in preorder already, and vertex k is the top of edge k. */
static CwComponent *finish_tree(const GArray *strokes)
{
    g_autoptr(GArray) outline =
        g_array_sized_new(FALSE, FALSE, sizeof(CwOutlineEdge), strokes->len);

    for (guint i = 0; i < strokes->len; i++) {
        guint32 foot = cw_stroke_at(strokes, i)->ends[0];
        CwOutlineEdge edge = {
            .depth = foot ? g_array_index(outline, CwOutlineEdge, foot - 1).depth + 1 : 1,
            .colour = cw_stroke_at(strokes, i)->colour};

        g_array_append_val(outline, edge);
    }
    return cw_tree_as_component(cw_tree_new_from_outline(outline));
}

static gboolean check_end(const Reader *self, GError **error)
{
    gunichar c = cw_scanner_peek(self->scanner);

    if (c == '^' && self->scanner->at + 1 < self->scanner->end &&
        (g_ascii_isalpha(self->scanner->at[1]) || strchr("-{", self->scanner->at[1])))
        return fail(self, error,
                    _("A power takes a whole number from 0 up. A variable needs a range, as in "
                      "“B^n for n=1..5”, and a line of a file cannot have one"));
    if (innermost(self) && c == ',')
        return cw_read_refuse_comma(self->scanner, error);
    if ((innermost(self) ? c != 0 && !cw_char_is_one_of(c, "+-:")
                         : g_unichar_isdigit(c) || c == '^' || c == '{' || c == '?') ||
        (self->previous == NAME && self->edges->strokes->len == 0))
        return cw_scanner_expected(self->scanner, error, _("B, R or G"));
    if (innermost(self) && c == ':')
        return fail(
            self, error,
            _("An ordinal sum cannot stand inside a branch; without the colon, what follows "
              "stands on the last edge"));
    if (innermost(self))
        return cw_scanner_unclosed(self->scanner, innermost(self)->where, error);
    return self->previous != ']' ||
           fail(self, error,
                _("An edge must follow: a branch in square brackets stands to the left of one"));
}

CwComponent *cw_read_tree(CwScanner *scanner, const CwReadOptions *options, CwColons *colons,
                          GError **error)
{
    g_auto(CwEdgeList) edges = cw_edge_list_new(options);
    g_autoptr(GArray) openings = g_array_new(FALSE, FALSE, sizeof(Opening));
    Reader self = {.scanner = scanner, .edges = &edges, .colons = colons, .openings = openings};

    cw_scanner_peek(scanner);
    CwScanner start = *scanner;
    while (goes_on(&self)) {
        gunichar c = cw_scanner_look(scanner);
        gboolean is_power = !cw_char_is_letter(c) && cw_scanner_at_script(scanner, '^');

        if (!(is_power ? read_power(&self, error) : read_character(&self, c, error)))
            return NULL;
        if (!is_power)
            cw_scanner_advance(scanner);
    }
    if (!check_end(&self, error))
        return NULL;
    note_names(&self, start.at);
    note_gap(&self, start.at);
    return g_hash_table_size(edges.names) > 0 ? cw_edge_list_finish(&edges, &start, error)
                                              : finish_tree(edges.strokes);
}
