#include "cw-puzzle.h"

#include "cw-judge.h"

CwColour cw_random_colour(CwPalette palette, GRand *random)
{
    gint32 first = palette == CW_PALETTE_GREEN ? CW_GREEN : CW_BLUE;
    gint32 last = palette == CW_PALETTE_BLUE_RED ? CW_RED : CW_GREEN;

    return (CwColour)g_rand_int_range(random, first, last + 1);
}

CwTree *cw_random_tree(guint length, CwPalette palette, GRand *random)
{
    g_autoptr(GArray) outline = g_array_new(FALSE, FALSE, sizeof(CwOutlineEdge));
    CwOutlineEdge added = {.depth = 0, .colour = CW_BLUE};

    while (outline->len < length) {
        while (added.depth > 0 && g_rand_int_range(random, 0, 4) == 0)
            added.depth--;
        added =
            (CwOutlineEdge){.depth = added.depth + 1, .colour = cw_random_colour(palette, random)};
        g_array_append_val(outline, added);
    }
    return cw_tree_new_from_outline(outline);
}

CwPosition *cw_random_sum(CwRules rules, guint edges, CwPalette palette, GRand *random)
{
    g_autoptr(GPtrArray) trees = cw_components_new();

    for (guint left = edges >= 10 ? 3 : 2; left > 0; left--) {
        guint length = left == 1 ? edges : edges / left + (guint)g_rand_int_range(random, 0, 3) - 1;

        length = CLAMP(length, 1, edges + 1 - left);
        g_ptr_array_add(trees, cw_random_tree(length, palette, random));
        edges -= length;
    }
    return cw_position_new_from_array(rules, trees);
}

/* Whether some winning move leaves a player with nothing to cut. */
static gboolean is_won_at_once(const CwPosition *position, const CwMoves *moves, CwPlayer player)
{
    for (guint i = 0; i < moves->of[player]->len; i++) {
        const CwMove *move = cw_moves_at(moves, player, i);
        g_autoptr(CwPosition) after =
            move->wins == CW_VERDICT_YES ? cw_position_cut(position, move->place) : NULL;

        if (after &&
            !(cw_position_has_move(after, CW_LEFT) && cw_position_has_move(after, CW_RIGHT)))
            return TRUE;
    }
    return FALSE;
}

guint cw_puzzle_difficulty(CwPosition *position, CwPlayer player, CwStore *store)
{
    g_autoptr(CwMoves) moves = cw_judge_wins(position, store, NULL);
    guint wins = cw_moves_count(moves, player, CW_VERDICT_YES);

    if (cw_moves_count(moves, player, CW_VERDICT_UNKNOWN) > 0)
        return 0;
    return (wins == 1 || wins == 2) && moves->of[player]->len > 2 * wins &&
                   !is_won_at_once(position, moves, player)
               ? moves->of[player]->len / wins
               : 0;
}
