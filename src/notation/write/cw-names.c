#include "cw-names.h"

#include "cw-write.h"

typedef struct {
    guint height; /* 0 for a game with a name of its own, such as 1/2^* */
    guint rank;   /* its place in the order of writing */
    guint name;   /* the n of gₙ, or 0 */
    gboolean is_long;
} Note;

struct CwNames {
    GPtrArray *ranked; /* every follower, by rank */
    Note *notes;       /* by id */
    GPtrArray *named;
    gsize options; /* of all long games together */
};

void cw_append_number(GString *text, mpq_srcptr x, CwSyntax syntax)
{
    CW_LOCAL_INTEGER(top);
    gboolean whole = cw_number_exponent(x) == 0;
    gboolean stacked = syntax == CW_SYNTAX_TEX && !whole;

    mpz_abs(top, mpq_numref(x));
    g_string_append(text, mpq_sgn(x) < 0 ? "-" : "");
    g_string_append(text, stacked ? "\\frac{" : "");
    cw_integer_append(text, top, 10);
    if (whole)
        return;
    g_string_append(text, stacked ? "}{" : "/");
    cw_integer_append(text, mpq_denref(x), 10);
    g_string_append(text, stacked ? "}" : "");
}

static void append_ups(GString *text, const CwGame *game, CwSyntax syntax)
{
    static const char *const ARROWS[2][2][2] = {
        {{"^", "v"}, {"^^", "vv"}},
        {{"{\\uparrow}", "{\\downarrow}"}, {"{\\Uparrow}", "{\\Downarrow}"}},
    };
    gboolean tex = syntax == CW_SYNTAX_TEX;
    int n = ABS(game->ups);

    g_string_append(text, ARROWS[tex][game->name == CW_NAME_UPS && n == 2][game->ups < 0]);
    if (game->name == CW_NAME_UP_SUM)
        g_string_append_printf(text, tex ? "^{[%d]}" : "[%d]", n);
    else if (game->name == CW_NAME_UP_POWER)
        g_string_append_printf(text, tex ? "^{%d}" : "<%d>", n);
    else if (n > 2)
        g_string_append_printf(text, "%d", n);
}

/* CGSuite would take 1*2 for a product and 1^ for an unfinished power, so its syntax has plus
 * signs between the parts. */
void cw_append_own_name(GString *text, const CwGame *game, CwSyntax syntax)
{
    gboolean has_number = cw_game_is_number(game) || mpq_sgn(game->number->value) != 0;
    const char *plus = syntax == CW_SYNTAX_CGSUITE && has_number ? "+" : "";

    if (has_number)
        cw_append_number(text, game->number->value, syntax);
    if (syntax == CW_SYNTAX_CGSUITE &&
        (game->name == CW_NAME_UP_SUM || game->name == CW_NAME_UP_POWER)) {
        g_string_append_printf(text, "%s^.%s(%d)", game->ups < 0 ? "-" : plus,
                               game->name == CW_NAME_UP_SUM ? "PowTo" : "Pow", ABS(game->ups));
        plus = "+";
    } else if (game->ups != 0) {
        append_ups(g_string_append(text, plus), game, syntax);
        plus = "";
    }
    if (game->nimber > 0)
        g_string_append(g_string_append(text, plus), syntax == CW_SYNTAX_TEX ? "{\\ast}" : "*");
    if (game->nimber > 1)
        cw_append_count(text, game->nimber);
}

static gboolean spend_length(CwGame *game, gssize *left)
{
    if (cw_game_is_named(game)) {
        g_autoptr(GString) text = g_string_new(NULL);

        if ((gssize)cw_number_bits(game->number->value) / 4 > *left)
            return FALSE;
        cw_append_own_name(text, game, CW_SYNTAX_ASCII);
        *left -= (gssize)text->len;
        return *left >= 0;
    }
    *left -= 1; /* the opening brace; each option brings the character after it */
    CW_FOR_EACH_PLAYER (player)
        CW_FOR_EACH_OPTION (cell, game, player)
            if (--*left < 0 || !spend_length(cell->game, left))
                return FALSE;
    return TRUE;
}

gboolean cw_game_fits(CwGame *game, gsize length)
{
    gssize left = (gssize)length;

    return spend_length(game, &left);
}

static GArray *rank_options(const CwNames *self, CwGame *game, CwPlayer player)
{
    GArray *ranks = g_array_new(FALSE, FALSE, sizeof(guint));

    CW_FOR_EACH_OPTION (cell, game, player)
        g_array_append_val(ranks, self->notes[cell->game->id].rank);
    g_array_sort(ranks, cw_compare_counts);
    return ranks;
}

static int compare_own_names(const CwGame *g, const CwGame *h)
{
    gint64 x[] = {g->name, ABS(g->ups), -g->ups, g->nimber};
    gint64 y[] = {h->name, ABS(h->ups), -h->ups, h->nimber};
    int order = cw_game_prefers(CW_LEFT, g->number, h->number);

    for (gsize i = 0; order == 0 && i < G_N_ELEMENTS(x); i++)
        order = (x[i] > y[i]) - (x[i] < y[i]);
    return order;
}

/* Orders two games of the same height, whose options have their ranks already. */
static int compare_forms(gconstpointer a, gconstpointer b, gpointer names)
{
    CwGame *g = *(CwGame *const *)a;
    CwGame *h = *(CwGame *const *)b;
    int order = cw_game_is_named(g) ? compare_own_names(g, h) : 0;

    for (CwPlayer player = CW_LEFT; order == 0 && player <= CW_RIGHT && g != h; player++) {
        g_autoptr(GArray) x = rank_options(names, g, player);
        g_autoptr(GArray) y = rank_options(names, h, player);

        order = cw_compare_counts(&x->len, &y->len);
        for (guint i = 0; order == 0 && i < x->len; i++)
            order = cw_compare_counts(&g_array_index(x, guint, i), &g_array_index(y, guint, i));
    }
    return order;
}

static int compare_heights(gconstpointer a, gconstpointer b, gpointer notes)
{
    return cw_compare_counts(&((Note *)notes)[(*(CwGame *const *)a)->id].height,
                             &((Note *)notes)[(*(CwGame *const *)b)->id].height);
}

static void rank_followers(CwNames *self)
{
    CwGame **games = (CwGame **)self->ranked->pdata;
    guint count = self->ranked->len;

    for (guint i = 0; i < count; i++)
        for (CwPlayer player = CW_LEFT; player <= CW_RIGHT && !cw_game_is_named(games[i]); player++)
            CW_FOR_EACH_OPTION (cell, games[i], player)
                self->notes[games[i]->id].height =
                    MAX(self->notes[games[i]->id].height, self->notes[cell->game->id].height + 1);
    g_ptr_array_sort_with_data(self->ranked, compare_heights, self->notes);
    for (guint first = 0, end = 0; first < count; first = end) {
        while (end < count && compare_heights(&games[first], &games[end], self->notes) == 0)
            end++;
        g_qsort_with_data(games + first, (gint)(end - first), sizeof(gpointer), compare_forms,
                          self);
        for (guint i = first; i < end; i++)
            self->notes[games[i]->id].rank = i;
    }
}

static void number_names(CwNames *self)
{
    g_ptr_array_set_size(self->named, 0);
    for (guint i = 0; i < self->ranked->len; i++) {
        CwGame *game = self->ranked->pdata[i];

        if (self->notes[game->id].name) {
            g_ptr_array_add(self->named, game);
            self->notes[game->id].name = self->named->len;
        }
    }
}

CwNames *cw_names_new(CwGame *const *games, guint count, gsize inline_length)
{
    CwNames *self = g_new0(CwNames, 1);

    self->ranked = cw_game_followers(games, count, cw_game_is_named);
    self->notes =
        g_new0(Note, count ? ((CwGame *)self->ranked->pdata[self->ranked->len - 1])->id + 1 : 0);
    self->named = g_ptr_array_new();
    rank_followers(self);
    for (guint i = 0; i < count; i++)
        self->notes[games[i]->id].is_long =
            !cw_game_is_named(games[i]) && !cw_game_fits(games[i], inline_length);
    for (guint i = self->ranked->len; i-- > 0;) {
        CwGame *game = self->ranked->pdata[i];

        for (CwPlayer player = CW_LEFT; player <= CW_RIGHT && self->notes[game->id].is_long;
             player++)
            CW_FOR_EACH_OPTION (cell, game, player) {
                Note *note = &self->notes[cell->game->id];

                note->is_long = note->height > 0;
                note->name = note->height > 0;
                self->options++;
            }
    }
    number_names(self);
    return self;
}

void cw_names_name_all(CwNames *self)
{
    for (guint i = 0; i < self->ranked->len; i++) {
        Note *note = &self->notes[((CwGame *)self->ranked->pdata[i])->id];

        note->name = note->is_long ? 1 : 0;
    }
    number_names(self);
}

void cw_names_free(CwNames *self)
{
    g_ptr_array_unref(self->ranked);
    g_ptr_array_unref(self->named);
    g_free(self->notes);
    g_free(self);
}

guint cw_names_count(const CwNames *self)
{
    return self->named->len;
}

gsize cw_names_least_length(const CwNames *self)
{
    return self->options * (self->named->len > 2000 ? 5 : 2);
}

/* Recurses only into games without a name, which are short. */
static void append_braces(const CwNames *self, GString *text, CwGame *game, CwSyntax syntax)
{
    static const char *const PUNCTUATION[2][4] = {{"{", "|", ",", "}"},
                                                  {"\\{", " \\mid ", ", ", "\\}"}};
    const char *const *marks = PUNCTUATION[syntax == CW_SYNTAX_TEX];

    CW_FOR_EACH_PLAYER (player) {
        g_autoptr(GArray) ranks = rank_options(self, game, player);

        for (guint i = 0; i < ranks->len; i++) {
            g_string_append(text, marks[i ? 2 : player]);
            cw_names_append(self, text, self->ranked->pdata[g_array_index(ranks, guint, i)],
                            syntax);
        }
    }
    g_string_append(text, marks[3]);
}

void cw_names_append(const CwNames *self, GString *text, CwGame *game, CwSyntax syntax)
{
    guint name = self->notes[game->id].name;

    if (name && syntax == CW_SYNTAX_TEX) {
        g_string_append_printf(text, "g_{%u}", name);
    } else if (name) {
        g_string_append_c(text, 'g');
        cw_append_count(text, name);
    } else if (cw_game_is_named(game)) {
        cw_append_own_name(text, game, syntax);
    } else {
        append_braces(self, text, game, syntax);
    }
}

void cw_names_append_definition(const CwNames *self, GString *text, guint index, CwSyntax syntax)
{
    cw_names_append(self, text, self->named->pdata[index], syntax);
    g_string_append(text, " := ");
    append_braces(self, text, self->named->pdata[index], syntax);
}
