#include "slow.h"

#include <gmp.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    gint64 left, right;
} Domino;

static GPtrArray *everything;

static void free_game(gpointer data)
{
    Slow *game = data;

    g_ptr_array_unref(game->left);
    g_ptr_array_unref(game->right);
    g_hash_table_unref(game->at_least);
    g_hash_table_unref(game->sums);
    g_free(game);
}

Slow *slow_new(void)
{
    Slow *game = g_new(Slow, 1);

    *game = (Slow){g_ptr_array_new(), g_ptr_array_new(), g_hash_table_new(NULL, NULL),
                   g_hash_table_new(NULL, NULL)};
    if (!everything)
        everything = g_ptr_array_new_with_free_func(free_game);
    g_ptr_array_add(everything, game);
    return game;
}

void slow_forget(void)
{
    g_clear_pointer(&everything, g_ptr_array_unref);
}

static GArray *parse_row(const char *text)
{
    GArray *row = g_array_new(FALSE, FALSE, sizeof(Domino));

    for (char *at = strchr(text, '('); at; at = strchr(at, '(')) {
        Domino domino = {g_ascii_strtoll(at + 1, &at, 10), 0};

        domino.right = g_ascii_strtoll(at + 1, &at, 10);
        g_array_append_val(row, domino);
    }
    return row;
}

/* Whether `spot` is at most the left spots, and perhaps the right ones, of dominoes i … end − 1. */
static gboolean is_least(gint64 spot, const GArray *row, guint i, guint end, gboolean both)
{
    for (guint j = i; j < end; j++)
        if (spot > g_array_index(row, Domino, j).left ||
            (both && spot > g_array_index(row, Domino, j).right))
            return FALSE;
    return TRUE;
}

static Slow *shave(const char *text, gboolean hetyei, gboolean both)
{
    g_autoptr(GArray) row = parse_row(text);
    g_autoptr(GPtrArray) games = g_ptr_array_new();

    for (guint length = 0; length <= row->len; length++) {
        Slow *game = slow_new();

        for (guint i = hetyei ? 1 : 0; i < length; i++) {
            Domino domino = g_array_index(row, Domino, i);

            if (is_least(hetyei ? domino.right : domino.left, row, i, length, both))
                g_ptr_array_add(game->left, games->pdata[i]);
            if (is_least(domino.right, row, i, length, both))
                g_ptr_array_add(game->right, games->pdata[i]);
        }
        g_ptr_array_add(games, game);
    }
    return games->pdata[row->len];
}

Slow *slow_dominoes(const char *row)
{
    return shave(row, FALSE, TRUE);
}

Slow *slow_hetyei(const char *row, gboolean reduced)
{
    return shave(row, TRUE, reduced);
}

/* A tree is its colours and parents in the order written, and a position the set of edges left. */
typedef struct {
    char colours[64];
    int parents[64];
    int count;
    const char *rules;
    GHashTable *known;
} Tree;

static int rightmost_child(const Tree *tree, guint64 present, int vertex)
{
    int child = -1;

    for (int e = 0; e < tree->count; e++)
        if ((present >> e & 1) && tree->parents[e] == vertex)
            child = e;
    return child;
}

static gboolean is_playable(const Tree *tree, guint64 present, int edge)
{
    if (g_str_equal(tree->rules, "hackenbush"))
        return TRUE;
    if (g_str_equal(tree->rules, "childish"))
        return tree->colours[edge] == 'G' || rightmost_child(tree, present, edge) < 0;
    g_assert_cmpstr(tree->rules, ==, "clockwise");
    for (int e = rightmost_child(tree, present, -1); e >= 0; e = rightmost_child(tree, present, e))
        if (e == edge)
            return TRUE;
    return FALSE;
}

static Slow *cut_tree(const Tree *tree, guint64 present)
{
    Slow *game = g_hash_table_lookup(tree->known, &present);

    if (game)
        return game;
    game = slow_new();

    for (int cut = 0; cut < tree->count; cut++) {
        guint64 left = present & ~((guint64)1 << cut);

        if (!(present >> cut & 1) || !is_playable(tree, present, cut))
            continue;
        for (int e = 0; e < tree->count; e++)
            if (tree->parents[e] >= 0 && !(left >> tree->parents[e] & 1))
                left &= ~((guint64)1 << e);
        if (tree->colours[cut] != 'R')
            g_ptr_array_add(game->left, cut_tree(tree, left));
        if (tree->colours[cut] != 'B')
            g_ptr_array_add(game->right, cut_tree(tree, left));
    }
    g_hash_table_insert(tree->known, g_memdup2(&present, sizeof present), game);
    return game;
}

Slow *slow_tree(const char *text, const char *rules)
{
    g_autoptr(GHashTable) known = g_hash_table_new_full(g_int64_hash, g_int64_equal, g_free, NULL);
    Tree tree = {.rules = rules, .known = known};
    int saved[64] = {0};
    int open = 0;
    int vertex = -1;

    for (; *text && *text != '0'; text++)
        if (*text == '[') {
            saved[open++] = vertex;
        } else if (*text == ']') {
            vertex = saved[--open];
        } else {
            g_assert_cmpint(tree.count, <, 63);
            tree.colours[tree.count] = *text;
            tree.parents[tree.count] = vertex;
            vertex = tree.count++;
        }
    return cut_tree(&tree, ((guint64)1 << tree.count) - 1);
}

/* Walks down the tree of numbers from 0, in whole steps until the first turn and then halving. */
static Slow *number(const char *fraction)
{
    Slow *game = slow_new();
    mpq_t wanted, x, step;
    gboolean turned = FALSE;

    mpq_inits(wanted, x, step, NULL);
    g_assert_cmpint(mpq_set_str(wanted, fraction, 10), ==, 0);
    mpq_canonicalize(wanted);
    mpq_set_ui(step, 1, 1);
    while (!mpq_equal(x, wanted)) {
        gboolean up = mpq_cmp(x, wanted) < 0;
        Slow *next = slow_new();

        turned = turned || up != (mpq_sgn(wanted) > 0);
        mpq_div_2exp(step, step, turned ? 1 : 0);
        (up ? mpq_add : mpq_sub)(x, x, step);
        g_ptr_array_add(up ? next->left : next->right, game);
        g_ptr_array_extend(up ? next->right : next->left, up ? game->right : game->left, NULL,
                           NULL);
        game = next;
    }
    mpq_clears(wanted, x, step, NULL);
    return game;
}

Slow *slow_number(int numerator, int denominator)
{
    g_autofree char *fraction = g_strdup_printf("%d/%d", numerator, denominator);

    return number(fraction);
}

static Slow *nimber(long size)
{
    Slow *game = slow_new();

    for (; size > 0; size--) {
        Slow *next = slow_new();

        g_ptr_array_extend(next->left, game->left, NULL, NULL);
        g_ptr_array_add(next->left, game);
        g_ptr_array_extend(next->right, next->left, NULL, NULL);
        game = next;
    }
    return game;
}

static Slow *parse_at(char **at)
{
    if (**at == '*')
        return nimber(g_ascii_isdigit(*++*at) ? strtol(*at, at, 10) : 1);
    if (**at != '{') {
        g_autofree char *fraction = g_strndup(*at, strspn(*at, "-/0123456789"));

        *at += strlen(fraction);
        return number(fraction);
    }

    Slow *game = slow_new();
    GPtrArray *side = game->left;
    for (++*at; **at != '}';)
        if (**at == '|' || **at == ',')
            side = *(*at)++ == '|' ? game->right : side;
        else
            g_ptr_array_add(side, parse_at(at));
    ++*at;
    return game;
}

Slow *slow_parse(const char *value)
{
    char *at = (char *)value;
    Slow *game = parse_at(&at);

    g_assert_cmpstr(at, ==, "");
    return game;
}

Slow *slow_add(Slow *g, Slow *h)
{
    Slow *sum = g_hash_table_lookup(g->sums, h);

    if (sum)
        return sum;
    sum = slow_new();
    for (guint i = 0; i < g->left->len; i++)
        g_ptr_array_add(sum->left, slow_add(g->left->pdata[i], h));
    for (guint i = 0; i < h->left->len; i++)
        g_ptr_array_add(sum->left, slow_add(g, h->left->pdata[i]));
    for (guint i = 0; i < g->right->len; i++)
        g_ptr_array_add(sum->right, slow_add(g->right->pdata[i], h));
    for (guint i = 0; i < h->right->len; i++)
        g_ptr_array_add(sum->right, slow_add(g, h->right->pdata[i]));
    g_hash_table_insert(g->sums, h, sum);
    return sum;
}

/* The negative of g if `base` is NULL, and otherwise base : g. */
static Slow *transform(Slow *base, Slow *g, GHashTable *known)
{
    Slow *result = g_hash_table_lookup(known, g);

    if (result)
        return result;
    result = slow_new();
    if (base) {
        g_ptr_array_extend(result->left, base->left, NULL, NULL);
        g_ptr_array_extend(result->right, base->right, NULL, NULL);
    }
    for (guint i = 0; i < g->left->len; i++)
        g_ptr_array_add(base ? result->left : result->right,
                        transform(base, g->left->pdata[i], known));
    for (guint i = 0; i < g->right->len; i++)
        g_ptr_array_add(base ? result->right : result->left,
                        transform(base, g->right->pdata[i], known));
    g_hash_table_insert(known, g, result);
    return result;
}

Slow *slow_ordinal_sum(Slow *base, Slow *subordinate)
{
    g_autoptr(GHashTable) known = g_hash_table_new(NULL, NULL);

    return transform(base, subordinate, known);
}

Slow *slow_negate(Slow *g)
{
    return slow_ordinal_sum(NULL, g);
}

gboolean slow_at_least(Slow *g, Slow *h)
{
    gpointer known = NULL;
    gboolean holds = TRUE;

    if (g_hash_table_lookup_extended(g->at_least, h, NULL, &known))
        return known != NULL;
    for (guint i = 0; holds && i < g->right->len; i++)
        holds = !slow_at_least(h, g->right->pdata[i]);
    for (guint i = 0; holds && i < h->left->len; i++)
        holds = !slow_at_least(h->left->pdata[i], g);
    g_hash_table_insert(g->at_least, h, holds ? g : NULL);
    return holds;
}

gboolean slow_equal(Slow *g, Slow *h)
{
    return slow_at_least(g, h) && slow_at_least(h, g);
}

char slow_outcome(Slow *g)
{
    Slow *zero = slow_new();

    if (slow_at_least(g, zero))
        return slow_at_least(zero, g) ? 'P' : 'L';
    return slow_at_least(zero, g) ? 'R' : 'N';
}

/* `known` is by player, Left first. */
static gboolean wins_misere(Slow *g, int player, GHashTable *const *known)
{
    const GPtrArray *options = player == 0 ? g->left : g->right;
    gboolean wins = options->len == 0;

    if (g_hash_table_contains(known[player], g))
        return g_hash_table_lookup(known[player], g) != NULL;
    for (guint i = 0; i < options->len; i++)
        wins = wins || !wins_misere(options->pdata[i], 1 - player, known);
    g_hash_table_insert(known[player], g, wins ? g : NULL);
    return wins;
}

char slow_misere_outcome(Slow *g)
{
    g_autoptr(GHashTable) left = g_hash_table_new(NULL, NULL);
    g_autoptr(GHashTable) right = g_hash_table_new(NULL, NULL);
    GHashTable *known[] = {left, right};

    if (wins_misere(g, 0, known))
        return wins_misere(g, 1, known) ? 'N' : 'L';
    return wins_misere(g, 1, known) ? 'R' : 'P';
}

static gboolean side_is_simplified(Slow *g, const GPtrArray *options, gboolean left)
{
    for (guint i = 0; i < options->len; i++) {
        Slow *option = options->pdata[i];
        const GPtrArray *replies = left ? option->right : option->left;

        for (guint k = 0; k < options->len; k++)
            if (k != i && slow_at_least(option, options->pdata[k]))
                return FALSE;
        for (guint k = 0; k < replies->len; k++)
            if (left ? slow_at_least(g, replies->pdata[k]) : slow_at_least(replies->pdata[k], g))
                return FALSE;
    }
    return TRUE;
}

gboolean slow_is_simplified(Slow *g)
{
    return side_is_simplified(g, g->left, TRUE) && side_is_simplified(g, g->right, FALSE);
}

char *slow_normalize(const char *text)
{
    g_autoptr(GArray) row = parse_row(text);
    g_autofree gint64 *levels = g_new0(gint64, row->len + 1); /* 0 until replaced */
    GString *normal = g_string_new(NULL);

    for (gint64 p = 1, end = row->len; end > 0; p += 2) {
        for (guint i = (guint)end - 1; i < (guint)end && levels[i] == 0; i--) {
            Domino domino = g_array_index(row, Domino, i);

            levels[i] = is_least(MIN(domino.left, domino.right), row, i, (guint)end, TRUE) ? p : 0;
        }
        while (end > 0 && levels[end - 1] != 0)
            end--;
    }
    for (guint i = 0; i < row->len; i++) {
        Domino domino = g_array_index(row, Domino, i);

        g_string_append_printf(normal, "(%" G_GINT64_FORMAT ",%" G_GINT64_FORMAT ")",
                               levels[i] + (domino.left > domino.right),
                               levels[i] + (domino.left < domino.right));
    }
    return g_string_free(normal, FALSE);
}

static guint birthday(Slow *g, GHashTable *known)
{
    gpointer found = NULL;
    guint day = 0;

    if (g_hash_table_lookup_extended(known, g, NULL, &found))
        return GPOINTER_TO_UINT(found);
    for (guint i = 0; i < g->left->len + g->right->len; i++) {
        guint before = birthday(
            i < g->left->len ? g->left->pdata[i] : g->right->pdata[i - g->left->len], known);

        day = MAX(day, before + 1);
    }
    g_hash_table_insert(known, g, GUINT_TO_POINTER(day));
    return day;
}

gboolean slow_has_weight(Slow *g, int weight)
{
    g_autoptr(GHashTable) known = g_hash_table_new(NULL, NULL);
    g_autofree char *remote = g_strdup_printf("*%u", birthday(g, known) + 2);
    Slow *up = slow_parse("{0|*}");
    Slow *near = slow_parse(remote);

    for (int i = 0; i < ABS(weight); i++)
        near = slow_add(near, weight > 0 ? up : slow_negate(up));
    return slow_at_least(slow_add(near, up), g) &&
           slow_at_least(g, slow_add(near, slow_negate(up)));
}
