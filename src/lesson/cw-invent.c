/* A random question of each kind, and how good an exercise it is. */
#include "cw-question-private.h"

#include "cw-clockwise.h"
#include "cw-measures.h"
#include "cw-puzzle.h"
#include "cw-value.h"
#include "cw-write-value.h"

/* Random dominoes have spots from 1 to this. */
#define LARGEST_SPOT 9

/* A value to build is best no finer than sixteenths, so that a wrong drawing can be refuted by
 * playing a few copies of it. This is the exponent. */
#define FINEST_TARGET 4U

/* A value to find is best no finer than this exponent gives. */
#define FINEST_ANSWER 5U

/* From this size on, an exercise under Clockwise rules should have a branch to take apart. */
#define BRANCHING_EDGES 7U

/* An exercise has no more parts than this, whatever its size. */
#define MOST_PARTS 6U

static CwPosition *random_tree(const CwInventing *self)
{
    return cw_position_new_take(self->rules, cw_tree_as_component(cw_random_tree(
                                                 self->edges, self->palette, self->random)));
}

static CwDomino random_domino(const CwInventing *self)
{
    CwColour colour = cw_random_colour(self->palette, self->random);
    gint32 low = g_rand_int_range(self->random, 1, LARGEST_SPOT);
    gint32 high = g_rand_int_range(self->random, low, LARGEST_SPOT) + 1;

    return (CwDomino){.left = (guint32)(colour == CW_RED ? high : low),
                      .right = (guint32)(colour == CW_BLUE ? high : low)};
}

/* Its tree has a shorter trunk, and more branches, than random_tree() gives. */
static CwPosition *random_row(const CwInventing *self)
{
    g_autofree CwDomino *dominoes = g_new(CwDomino, self->edges);

    for (guint i = 0; i < self->edges; i++)
        dominoes[i] = random_domino(self);
    return cw_position_new_take(self->rules,
                                cw_tree_as_component(cw_tree_new(dominoes, self->edges)));
}

static CwPosition *random_normal_row(const CwInventing *self)
{
    g_autoptr(CwPosition) row = random_row(self);

    return cw_position_normalize(row);
}

static gboolean wants_branches(const CwInventing *self)
{
    return self->rules.set == &cw_clockwise && self->edges >= BRANCHING_EDGES;
}

static CwPosition *random_branching_tree(const CwInventing *self)
{
    return wants_branches(self) ? random_normal_row(self) : random_tree(self);
}

/* Whether the size calls for a branch of two edges or more beside a trunk, and there is none. */
static gboolean lacks_branches(const CwInventing *self, const CwPosition *position)
{
    for (guint c = 0; wants_branches(self) && c < position->count; c++) {
        const CwTree *tree = cw_position_row(position, c);

        for (guint k = 1; k <= tree->length; k++)
            if (tree->last[k] > k && tree->last[k] < tree->length)
                return FALSE;
    }
    return wants_branches(self);
}

/* Whether a sum is too plain for its size, or is only strings of one colour each. */
static gboolean is_plain(const CwInventing *self, const CwPosition *sum)
{
    if (!cw_position_is_strings(sum) || wants_branches(self))
        return lacks_branches(self, sum);
    for (guint c = 0; c < sum->count; c++) {
        const CwComponent *string = sum->components[c];

        for (guint k = 2; k <= cw_position_tree(sum, c)->length; k++)
            if (cw_component_colour(string, k) != cw_component_colour(string, 1))
                return FALSE;
    }
    return TRUE;
}

/* Whether each player may cut something, and has an edge on the ground, without which the winner is
 * plain. */
static gboolean is_contested(const CwPosition *position)
{
    CwColour legs = 0;

    for (guint c = 0; c < position->count; c++)
        legs |= cw_component_colour(position->components[c], 1);
    return legs == CW_GREEN && cw_position_has_move(position, CW_LEFT) &&
           cw_position_has_move(position, CW_RIGHT);
}

/* The value, if a person could be asked to type it; otherwise NULL. */
static CwGame *find_short_value(const CwInventing *self, const CwPosition *position)
{
    CwGame *value = cw_position_value(position, self->store, NULL, NULL);

    gboolean is_familiar = value && (value->name == CW_NAME_NIMBER || value->name == CW_NAME_UPS);

    return is_familiar && cw_game_fits(value, CW_LABEL_BRIEF) ? value : NULL;
}

/* Whether a player is at most one move ahead. */
static gboolean is_close(const CwInventing *self, const CwPosition *position)
{
    CwGame *value = cw_position_value(position, self->store, NULL, NULL);

    return value && mpq_cmp_si(value->stop[CW_LEFT]->value, -1, 1) >= 0 &&
           mpq_cmp_si(value->stop[CW_RIGHT]->value, 1, 1) <= 0;
}

/* The outcome is a whim, so that no answer is a good guess. */
guint cw_invent_winner(const CwInventing *self, CwQuestion *question)
{
    CwPosition *sum = question->position =
        cw_random_sum(self->rules, self->edges, self->palette, self->random);
    CwOutcome outcome =
        is_contested(sum) ? cw_position_outcome(sum, self->store, NULL, NULL) : CW_OUTCOME_UNKNOWN;

    if (outcome == CW_OUTCOME_UNKNOWN)
        return 0;
    if (!self->rules.misere && !is_close(self, sum))
        return 1;
    if (is_plain(self, sum))
        return 2;
    return outcome == self->whim % CW_OUTCOME_UNKNOWN ? CW_GOOD_EXERCISE : 3;
}

guint cw_invent_move(const CwInventing *self, CwQuestion *question)
{
    question->player = self->whim % 2 ? CW_RIGHT : CW_LEFT;
    question->position = cw_random_sum(self->rules, MAX(self->edges, CW_PUZZLE_MIN_EDGES),
                                       self->palette, self->random);

    guint difficulty = cw_puzzle_difficulty(question->position, question->player, self->store);

    return is_plain(self, question->position) ? MIN(difficulty, 1) : difficulty;
}

/* A value is better the less simple it is, up to a birthday of half `size`. A whole
 * number is the last resort, and is trivial if it is 0 or just counts the edges. */
static guint rate_value(const CwInventing *self, CwGame *value, guint size)
{
    guint birthday = value ? (guint)MIN(cw_game_birthday(value), self->edges) : 0;

    if (!value || (cw_game_is_number(value) && cw_number_exponent(value->value) == 0))
        return birthday > 0 && birthday < self->edges ? 1 : 0;

    return 2 * birthday >= size ? CW_GOOD_EXERCISE : 2 + birthday;
}

guint cw_invent_value(const CwInventing *self, CwQuestion *question)
{
    CwPosition *tree = question->position = random_branching_tree(self);
    gboolean is_string = cw_position_is_strings(tree);
    CwGame *value = find_short_value(self, tree);
    guint merit = rate_value(
        self, value, wants_branches(self) ? MIN(self->edges, 2 * FINEST_ANSWER) : self->edges);
    gboolean is_too_fine =
        value && wants_branches(self) && cw_number_exponent(value->number->value) > FINEST_ANSWER;

    if (is_string && cw_position_is_green(tree))
        return 0;
    return is_string || is_too_fine || lacks_branches(self, tree) ? MIN(merit, 2) : merit;
}

/* The tree stays on the page as the model answer. */
guint cw_invent_build(const CwInventing *self, CwQuestion *question)
{
    question->position = random_tree(self);

    CwGame *value = find_short_value(self, question->position);

    question->target = value ? cw_write_value(value, CW_SYNTAX_ASCII, 1, NULL) : NULL;
    question->most_edges = self->edges;
    if (!question->target)
        return 0;
    return MIN(rate_value(self, value, self->edges),
               cw_number_exponent(value->number->value) > FINEST_TARGET ? 2 : CW_GOOD_EXERCISE);
}

guint cw_invent_parts(const CwInventing *self, CwQuestion *question)
{
    question->position = random_normal_row(self);

    g_autoptr(GArray) trunk = cw_row_trunk(cw_position_row(question->position, 0));
    guint count = trunk->len - 1;
    guint branched = 0;

    if (count < 2 || count > MOST_PARTS)
        return 0;
    for (guint i = 1; i <= count; i++) {
        CwSpan span = {.after = cw_trunk_edge(trunk, i - 1), .last = cw_trunk_edge(trunk, i) - 1};
        g_autoptr(CwPosition) branches = cw_position_slice(question->position, span);

        if (!find_short_value(self, branches))
            return 0;
        branched += !cw_trunk_is_bare(trunk, i);
    }
    return branched >= 2 && !lacks_branches(self, question->position) ? CW_GOOD_EXERCISE
                                                                      : MIN(branched, 2);
}

/* A tree is better for having both branches and height. A string is trivial. */
static guint rate_shape(const CwInventing *self, const CwPosition *position)
{
    const CwTree *tree = cw_position_row(position, 0);
    guint height = 0;

    for (guint k = 1; k <= tree->length; k++)
        height = MAX(height, tree->depth[k]);
    if (height == tree->length)
        return 0;
    if (lacks_branches(self, position))
        return 1;
    return tree->depth[tree->length] > 1 && height > 2 ? CW_GOOD_EXERCISE : height;
}

guint cw_invent_row(const CwInventing *self, CwQuestion *question)
{
    question->position = random_branching_tree(self);
    return rate_shape(self, question->position);
}

guint cw_invent_tree(const CwInventing *self, CwQuestion *question)
{
    question->position = random_row(self);
    return rate_shape(self, question->position);
}

guint cw_invent_normal(const CwInventing *self, CwQuestion *question)
{
    guint merit = cw_invent_tree(self, question);

    return cw_tree_is_normal(cw_position_row(question->position, 0)) ? 0 : merit;
}
