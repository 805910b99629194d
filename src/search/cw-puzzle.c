#include "cw-puzzle.h"

#include "cw-grid.h"
#include "cw-moves.h"

#define ATTEMPTS 300

static CwRow *random_row(guint length, CwPalette palette, GRand *random)
{
    g_autoptr(GArray) outline = g_array_new(FALSE, FALSE, sizeof(CwOutlineEdge));
    gint32 first = palette == CW_PALETTE_GREEN ? CW_GREEN : CW_BLUE;
    gint32 last = palette == CW_PALETTE_BLUE_RED ? CW_RED : CW_GREEN;
    CwOutlineEdge added = {0, CW_BLUE};

    while (outline->len < length) {
        while (added.depth > 0 && g_rand_int_range(random, 0, 4) == 0)
            added.depth--;
        added =
            (CwOutlineEdge){added.depth + 1, (CwColour)g_rand_int_range(random, first, last + 1)};
        g_array_append_val(outline, added);
    }
    return cw_row_new_from_outline(outline);
}

static CwPosition *random_sum(guint edges, CwPalette palette, GRand *random)
{
    g_autoptr(GPtrArray) rows = cw_rows_new();

    for (guint left = edges >= 10 ? 3 : 2; left > 0; left--) {
        guint length = left == 1 ? edges : edges / left + (guint)g_rand_int_range(random, 0, 3) - 1;

        g_ptr_array_add(rows, random_row(length, palette, random));
        edges -= length;
    }
    return cw_rows_to_position(rows);
}

/* The number of moves for each one that wins; 0 unless one or two do. */
static guint difficulty(CwPosition *position, CwPlayer player)
{
    g_autoptr(CwStore) store = cw_store_new();
    g_autoptr(CwGrid) grid = cw_grid_new(position, CW_GRID_QUICK, store);
    g_autoptr(CwMoves) moves = cw_moves_new(position);
    guint wins = 0;

    for (guint i = 0; i < moves->of[player]->len; i++) {
        CwPlace place = g_array_index(moves->of[player], CwMove, i).place;

        wins += !cw_outcome_wins_first(cw_grid_outcome_after(grid, place), cw_opponent(player));
    }
    return wins == 1 || wins == 2 ? moves->of[player]->len / wins : 0;
}

CwPosition *cw_puzzle_new(guint edges, CwPalette palette, CwPlayer player, GRand *random)
{
    CwPosition *hardest = NULL;
    guint top = 0;

    for (guint attempt = 0; !hardest || attempt < ATTEMPTS; attempt++) {
        g_autoptr(CwPosition) position = random_sum(edges, palette, random);
        guint score = difficulty(position, player);

        if (score > top) {
            top = score;
            g_clear_pointer(&hardest, cw_position_unref);
            hardest = g_steal_pointer(&position);
        }
    }
    return hardest;
}
