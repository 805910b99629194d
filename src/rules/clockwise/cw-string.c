#include "cw-string.h"

#include "cw-clockwise.h"

/* A − B, where B is `second` or its negative. */
typedef struct {
    guint components[2];
    const CwTree *first, *second;
    gboolean negated;
    guint shared; /* the edges from the ground up that A and B have in common */
} Pair;

gboolean cw_position_has_free_strings(const CwPosition *self)
{
    return cw_position_has_values(self) &&
           (cw_position_has_dominoes(self) || self->rules.set->colon_principle);
}

static CwColour colour_of_second(const Pair *self, guint edge)
{
    CwColour colour = cw_tree_colour(self->second, edge);

    return self->negated ? cw_colour_negate(colour) : colour;
}

static gboolean make_pair(Pair *self, const CwPosition *position, guint a, guint b,
                          gboolean negated)
{
    if (!cw_position_is_tree(position, a) || !cw_position_is_tree(position, b))
        return FALSE;
    *self = (Pair){.components = {a, b},
                   .first = cw_position_tree(position, a),
                   .second = cw_position_tree(position, b),
                   .negated = negated,
                   .shared = 0};
    if (!cw_position_has_free_strings(position) || !cw_tree_is_string(self->first) ||
        !cw_tree_is_string(self->second))
        return FALSE;
    while (self->shared < MIN(self->first->length, self->second->length) &&
           cw_tree_colour(self->first, self->shared + 1) ==
               colour_of_second(self, self->shared + 1))
        self->shared++;
    return TRUE;
}

guint cw_strings_deciding_edge(const CwPosition *position, guint a, guint b)
{
    g_return_val_if_fail(MAX(a, b) < position->count, 0);

    Pair pair;

    return make_pair(&pair, position, a, b, FALSE) &&
                   pair.shared < MAX(pair.first->length, pair.second->length)
               ? pair.shared + 1
               : 0;
}

/* What starts with blue is at least a positive number, and what starts with red at most a negative
 * one. What starts with green is infinitesimal, and confused with the end, which has no colour. */
static CwOutcome compare_prefixes(const Pair *self, guint first_length, guint second_length)
{
    guint edge = MIN(self->shared, MIN(first_length, second_length)) + 1;
    CwColour a = edge <= first_length ? cw_tree_colour(self->first, edge) : 0;
    CwColour b = edge <= second_length ? colour_of_second(self, edge) : 0;

    if (a == CW_BLUE || b == CW_RED)
        return CW_OUTCOME_L;
    if (a == CW_RED || b == CW_BLUE)
        return CW_OUTCOME_R;
    return a == b ? CW_OUTCOME_P : CW_OUTCOME_N;
}

static CwOutcome outcome_after(gconstpointer data, CwPlace cut)
{
    const Pair *self = data;

    return cut.component == self->components[0]
               ? compare_prefixes(self, cut.edge - 1, self->second->length)
               : compare_prefixes(self, self->first->length, cut.edge - 1);
}

CwOutcome cw_strings_decide(CwInquiry *inquiry)
{
    const CwPosition *position = inquiry->position;
    guint found[3];
    guint count = 0;
    Pair pair;

    for (guint c = 0; c < position->count && count < 3; c++)
        if (cw_position_length(position, c) > 0)
            found[count++] = c;
    if (count != 2 || !make_pair(&pair, position, found[0], found[1], TRUE))
        return CW_OUTCOME_UNKNOWN;
    if (inquiry->moves)
        cw_moves_decide(inquiry->moves, outcome_after, &pair);
    return compare_prefixes(&pair, pair.first->length, pair.second->length);
}

GArray *cw_string_options(const CwTree *tree, guint after, guint last, CwPlayer player)
{
    g_return_val_if_fail(last - after == tree->depth[last] - tree->depth[after + 1] + 1, NULL);

    GArray *edges = g_array_new(FALSE, FALSE, sizeof(guint));
    guint topmost = 0;

    for (guint k = after + 1; k <= last; k++) {
        if (cw_tree_colour(tree, k) == CW_GREEN)
            g_array_append_val(edges, k);
        topmost = cw_colour_allows(cw_tree_colour(tree, k), player) ? k : topmost;
    }
    if (topmost > 0 && cw_tree_colour(tree, topmost) != CW_GREEN)
        g_array_append_val(edges, topmost);
    return edges;
}
