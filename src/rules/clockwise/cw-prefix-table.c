/* Why the table is right.
 *
 * Cutting edge k leaves Gₖ₋₁, and the trunk of Gₖ is edge k on the trunk of Gₚ, where p is its
 * parent. So a player's options in Gₖ are those in Gₚ, and Gₖ₋₁ if edge k is theirs. Every follower
 * is a prefix.
 *
 * The order. Gₖ ≥ Gⱼ unless a Right option of Gₖ is ≤ Gⱼ, or a Left option of Gⱼ is ≥ Gₖ. The first
 * holds if it does for the parent of k, or by the one option that edge k adds; so for all j at once
 * it is the union of two earlier sets (COVERED). The second follows in the same way from the parent
 * of j and from Gⱼ₋₁, both compared with Gₖ just before. That is constant time for each pair.
 *
 * The canonical form. Equal prefixes are named by the first of them. The undominated options (BEST)
 * are those of the parent with Gₖ₋₁ put in. A Left option reverses when one of its canonical Right
 * options is ≤ Gₖ, and gives way to the canonical Left options of that. All of these are earlier
 * prefixes, so each test is an intersection of two sets; and as each replacement is shorter than
 * what it replaces, one pass downwards ends with nothing dominated or reversible. That is the
 * canonical form, which is unique. */
#include "cw-prefix-table.h"

#include <string.h>

/* Each level k holds these sets of indices j ≤ k for each player. They are described for Left. */
typedef enum {
    AT_LEAST,  /* Gₖ ≥ Gⱼ */
    COVERED,   /* some Left option of Gₖ is ≥ Gⱼ */
    BEST,      /* Gⱼ is an undominated Left option of the literal form */
    REPLIES,   /* every canonical Right option of a BEST option, and perhaps more */
    CANONICAL, /* Gⱼ is a Left option of the canonical form */
    SETTLED,   /* what the BEST options in the first `settled` words come to */
    N_SETS,
} Set;

/* The newest prefixes are left out of SETTLED, for their comparisons are still changing. */
#define UNSETTLED_WORDS 2U

typedef struct {
    guint words;
    guint first_equal;
    guint model[2]; /* the latest level, up to this one, that has filled in SETTLED */
    guint settled[2];
    CwWord bits[];
} Level;

typedef struct {
    guint32 parent;
    guint32 colour;
} Edge;

struct CwPrefixTable {
    GPtrArray *levels;
    GArray *edges;
};

static Level *level_at(const CwPrefixTable *self, guint k)
{
    return self->levels->pdata[k];
}

static CwWord *set_of(Level *level, Set set, CwPlayer player)
{
    return level->bits + (gsize)(2 * set + player) * level->words;
}

static Level *add_level(CwPrefixTable *self, Edge edge)
{
    guint words = cw_bits_words(self->levels->len);
    Level *level = g_atomic_rc_box_alloc0(sizeof(Level) + sizeof(CwWord) * 2 * N_SETS * words);

    level->words = words;
    level->first_equal = self->levels->len;
    g_ptr_array_add(self->levels, level);
    g_array_append_val(self->edges, edge);
    return level;
}

static CwPrefixTable *allocate(void)
{
    CwPrefixTable *self = g_atomic_rc_box_new(CwPrefixTable);

    self->levels = g_ptr_array_new_with_free_func(g_atomic_rc_box_release);
    self->edges = g_array_new(FALSE, FALSE, sizeof(Edge));
    return self;
}

CwPrefixTable *cw_prefix_table_new(void)
{
    CwPrefixTable *self = allocate();
    Level *zero = add_level(self, (Edge){.parent = 0, .colour = 0});

    CW_FOR_EACH_PLAYER (player)
        cw_bits_add(set_of(zero, AT_LEAST, player), 0);
    return self;
}

CwPrefixTable *cw_prefix_table_new_sharing(const CwPrefixTable *other, guint length)
{
    CwPrefixTable *self = allocate();

    for (guint k = 0; k <= length; k++)
        g_ptr_array_add(self->levels, g_atomic_rc_box_acquire(level_at(other, k)));
    g_array_append_vals(self->edges, other->edges->data, length + 1);
    return self;
}

CwPrefixTable *cw_prefix_table_ref(CwPrefixTable *self)
{
    return g_atomic_rc_box_acquire(self);
}

static void clear_table(gpointer data)
{
    CwPrefixTable *self = data;

    g_ptr_array_unref(self->levels);
    g_array_unref(self->edges);
}

void cw_prefix_table_unref(CwPrefixTable *self)
{
    g_atomic_rc_box_release_full(self, clear_table);
}

guint cw_prefix_table_length(const CwPrefixTable *self)
{
    return self->levels->len - 1;
}

guint cw_prefix_table_match(const CwPrefixTable *self, const CwTree *row)
{
    guint length = MIN(cw_prefix_table_length(self), row->length);

    for (guint k = 1; k <= length; k++) {
        Edge edge = g_array_index(self->edges, Edge, k);

        if (edge.parent != row->parent[k] || edge.colour != cw_tree_colour(row, k))
            return k - 1;
    }
    return length;
}

/* Compares Gₖ with each Gⱼ in turn, for both players at once: bit 0 is Left and bit 1 Right.
 *
 * Gₖ ≥ Gⱼ unless a Right option of Gₖ is ≤ Gⱼ, which COVERED says, or a Left option of Gⱼ is ≥ Gₖ.
 * The options of Gⱼ are those of its parent and perhaps Gⱼ₋₁, so the latter, `answered`, follows
 * from two facts already known. */
static void compare_with_earlier(const CwPrefixTable *self, Level *level, guint k)
{
    const Edge *edges = &g_array_index(self->edges, Edge, 0);
    g_autofree guint8 *answered = g_new(guint8, k + 1);
    guint beaten = 0; /* bit p: Gⱼ₋₁ is at least as good for p as Gₖ */

    answered[0] = 0;
    for (guint w = 0; w < level->words; w++) {
        CwWord covered_left = set_of(level, COVERED, CW_LEFT)[w];
        CwWord covered_right = set_of(level, COVERED, CW_RIGHT)[w];
        CwWord at_least = 0;
        CwWord at_most = 0;

        for (guint j = w * 64, bit = 0; bit < 64 && j <= k; j++, bit++) {
            guint answers = answered[edges[j].parent] | (edges[j].colour & beaten);

            answered[j] = (guint8)answers;
            beaten = ~(answers >> 1 | answers << 1 | (guint)(covered_left >> bit & 1) |
                       (guint)(covered_right >> bit & 1) << 1) &
                     3;
            at_most |= (CwWord)(beaten & 1) << bit;
            at_least |= (CwWord)(beaten >> 1) << bit;
        }
        set_of(level, AT_LEAST, CW_LEFT)[w] = at_least;
        set_of(level, AT_LEAST, CW_RIGHT)[w] = at_most;
    }
}

/* The options of Gₖ are those of its parent, and Gₖ₋₁ if the player may take edge k. No option of
 * the parent covers a later prefix, for each of those has that option itself. */
static void inherit_options(const CwPrefixTable *self, Level *level, guint k, CwPlayer player)
{
    static const Set INHERITED[] = {COVERED, BEST, REPLIES};
    Edge edge = g_array_index(self->edges, Edge, k);
    Level *parent = level_at(self, edge.parent);
    Level *previous = level_at(self, k - 1);

    level->model[player] = previous->model[player];
    for (gsize i = 0; i < G_N_ELEMENTS(INHERITED); i++)
        memcpy(set_of(level, INHERITED[i], player), set_of(parent, INHERITED[i], player),
               parent->words * sizeof(CwWord));
    if (!cw_colour_allows(edge.colour, player))
        return;

    /* So Gₖ₋₁ is not dominated either, and only has to oust the options that it dominates. */
    Level *option = level_at(self, previous->first_equal);
    cw_bits_unite(set_of(level, COVERED, player), set_of(previous, AT_LEAST, player),
                  previous->words);
    cw_bits_subtract(set_of(level, BEST, player), set_of(previous, AT_LEAST, player),
                     previous->words);
    cw_bits_add(set_of(level, BEST, player), previous->first_equal);
    cw_bits_unite(set_of(level, REPLIES, player), set_of(option, CANONICAL, cw_opponent(player)),
                  option->words);
}

/* Adds Gⱼ to a set of options in which none dominates another, and drops any that is then
 * dominated. */
static void offer(const CwPrefixTable *self, CwWord *options, guint k, CwPlayer player, guint j)
{
    Level *option = level_at(self, j);

    if (cw_bits_last_common(options, set_of(option, AT_LEAST, cw_opponent(player)),
                            option->words) >= 0)
        return;
    for (int i = cw_bits_last_below(options, (int)k); i > (int)j;
         i = cw_bits_last_below(options, i)) {
        if (cw_bits_has(set_of(level_at(self, (guint)i), AT_LEAST, player), j))
            return;
        if (cw_bits_has(set_of(level_at(self, (guint)i), AT_LEAST, cw_opponent(player)), j))
            cw_bits_remove(options, (guint)i);
    }
    cw_bits_subtract(options, set_of(option, AT_LEAST, player), option->words);
    cw_bits_add(options, j);
}

/* Offers the best options in words first … end − 1 to `kept`, bypassing those that reverse. What
 * replaces an option is older than it, so one pass from the newest down meets them all. */
static void absorb(const CwPrefixTable *self, guint k, CwPlayer player, guint first, guint end,
                   CwWord *kept)
{
    Level *level = level_at(self, k);
    g_autofree CwWord *pending = g_new0(CwWord, level->words);

    cw_bits_unite(pending + first, set_of(level, BEST, player) + first, end - first);
    CW_FOR_EACH_BIT (j, pending, k) {
        Level *option = level_at(self, (guint)j);
        int reply = cw_bits_last_common(set_of(option, CANONICAL, cw_opponent(player)),
                                        set_of(level, AT_LEAST, player), option->words);

        if (reply < 0) {
            offer(self, kept, k, player, (guint)j);
        } else {
            Level *through = level_at(self, (guint)reply);

            cw_bits_unite(pending, set_of(through, CANONICAL, player), through->words);
            cw_bits_subtract(pending, kept, through->words);
        }
    }
}

/* Fills in SETTLED. An edge high up rarely changes the options low down, or how Gₖ compares with
 * the prefixes there, and only these two things decide what becomes of those options. So that part
 * of the work is copied from the last level that did it, which keeps a long comb quadratic. */
static void settle(const CwPrefixTable *self, guint k, CwPlayer player)
{
    Level *level = level_at(self, k);
    Level *model = level_at(self, level->model[player]);
    guint same = 0;

    while (same < model->words &&
           set_of(level, BEST, player)[same] == set_of(model, BEST, player)[same] &&
           set_of(level, AT_LEAST, player)[same] == set_of(model, AT_LEAST, player)[same])
        same++;

    guint reused = model->settled[player] <= same ? model->settled[player] : 0;
    level->model[player] = k;
    level->settled[player] = MAX(reused + UNSETTLED_WORDS, same) - UNSETTLED_WORDS;
    cw_bits_unite(set_of(level, SETTLED, player), set_of(model, SETTLED, player), reused);
    if (level->settled[player] > reused)
        absorb(self, k, player, reused, level->settled[player], set_of(level, SETTLED, player));
}

static void simplify(const CwPrefixTable *self, guint k, CwPlayer player)
{
    Level *level = level_at(self, k);
    CwWord *options = set_of(level, CANONICAL, player);

    /* One test clears all options of a string, where none ever reverses. */
    if (cw_bits_last_common(set_of(level, REPLIES, player), set_of(level, AT_LEAST, player),
                            level->words) < 0) {
        cw_bits_unite(options, set_of(level, BEST, player), level->words);
        return;
    }
    settle(self, k, player);
    cw_bits_unite(options, set_of(level, SETTLED, player), level->words);
    absorb(self, k, player, level->settled[player], level->words, options);
}

void cw_prefix_table_push(CwPrefixTable *self, guint parent, CwColour colour)
{
    guint k = self->levels->len;
    Level *level = add_level(self, (Edge){.parent = parent, .colour = colour});

    CW_FOR_EACH_PLAYER (player)
        inherit_options(self, level, k, player);
    compare_with_earlier(self, level, k);

    CwWord *at_least = set_of(level, AT_LEAST, CW_LEFT);
    cw_bits_remove(at_least, k);
    int equal = cw_bits_last_common(at_least, set_of(level, AT_LEAST, CW_RIGHT), level->words);
    cw_bits_add(at_least, k);
    if (equal >= 0)
        level->first_equal = level_at(self, (guint)equal)->first_equal;
    else
        CW_FOR_EACH_PLAYER (player)
            simplify(self, k, player);
}

void cw_prefix_table_pop(CwPrefixTable *self)
{
    g_ptr_array_remove_index(self->levels, self->levels->len - 1);
    g_array_set_size(self->edges, self->levels->len);
}

CwOutcome cw_prefix_table_compare(const CwPrefixTable *self, guint k, guint j)
{
    Level *later = level_at(self, MAX(k, j));
    CwPlayer left = k >= j ? CW_LEFT : CW_RIGHT;

    return cw_outcome_of(!cw_bits_has(set_of(later, AT_LEAST, cw_opponent(left)), MIN(k, j)),
                         !cw_bits_has(set_of(later, AT_LEAST, left), MIN(k, j)));
}

guint cw_prefix_table_first_equal(const CwPrefixTable *self, guint k)
{
    return level_at(self, k)->first_equal;
}

const CwWord *cw_prefix_table_options(const CwPrefixTable *self, guint k, CwPlayer player)
{
    return set_of(level_at(self, k), CANONICAL, player);
}

gboolean cw_prefix_table_is_undominated(const CwPrefixTable *self, guint k, CwPlayer player,
                                        guint j)
{
    return cw_bits_has(set_of(level_at(self, k), BEST, player),
                       cw_prefix_table_first_equal(self, j));
}

static void gather(GPtrArray *options, const CwWord *set, guint words, CwGame *const *games)
{
    guint count = 0;

    for (guint w = 0; w < words; w++)
        count += (guint)__builtin_popcountll(set[w]);
    g_ptr_array_set_size(options, (gint)count);
    count = 0;
    for (guint w = 0; w < words; w++)
        for (CwWord word = set[w]; word; word &= word - 1)
            options->pdata[count++] = games[w * 64 + (guint)__builtin_ctzll(word)];
}

void cw_prefix_table_values(const CwPrefixTable *self, const guint *prefixes, guint count,
                            CwStore *store, CwGame **games)
{
    guint length = cw_prefix_table_length(self);
    g_autofree CwWord *needed = g_new0(CwWord, cw_bits_words(length));
    g_autoptr(GPtrArray) left = g_ptr_array_new();
    g_autoptr(GPtrArray) right = g_ptr_array_new();

    for (guint i = 0; i < count; i++)
        cw_bits_add(needed, cw_prefix_table_first_equal(self, prefixes[i]));
    CW_FOR_EACH_BIT (k, needed, length)
        for (CwPlayer player = CW_LEFT; player <= CW_RIGHT && !games[k]; player++)
            cw_bits_unite(needed, cw_prefix_table_options(self, (guint)k, player),
                          cw_bits_words((guint)k));
    for (guint k = 0; k <= length; k++) {
        if (!cw_bits_has(needed, k) || games[k])
            continue;
        gather(left, cw_prefix_table_options(self, k, CW_LEFT), cw_bits_words(k), games);
        gather(right, cw_prefix_table_options(self, k, CW_RIGHT), cw_bits_words(k), games);
        games[k] = cw_game_new_canonical(store, left, right);
    }
    for (guint i = 0; i < count; i++)
        games[prefixes[i]] = games[cw_prefix_table_first_equal(self, prefixes[i])];
}

CwFingerprint cw_prefix_table_fingerprint(const CwPrefixTable *self, guint k,
                                          const CwFingerprint *earlier)
{
    guint first = cw_prefix_table_first_equal(self, k);
    CwFingerprint sum = {.high = 0, .low = 0};

    if (first < k)
        return earlier[first];
    CW_FOR_EACH_PLAYER (player) {
        const CwWord *options = cw_prefix_table_options(self, k, player);

        CW_FOR_EACH_BIT (j, options, k)
            cw_fingerprint_add_option(&sum, player, earlier[j]);
    }
    return sum;
}
