/* Ordinary Hackenbush on the same trees: the branches on a vertex add, and an edge is the base of
 * an ordinal sum with what stands on it. Edges are taken last first, so that `above`, indexed by
 * depth, holds what has been found on each vertex of one path. */
#include "cw-arithmetic.h"
#include "cw-formulas.h"
#include "cw-value.h"

static CwGame *blue_red_value(const CwRow *row, CwStore *store)
{
    g_autofree mpq_t *above = g_new(mpq_t, row->length + 1);
    CW_LOCAL_NUMBER(base);

    for (guint depth = 0; depth <= row->length; depth++)
        mpq_init(above[depth]);
    for (guint k = row->length; k > 0 && cw_store_check(store, NULL); k--) {
        guint depth = row->depth[k];
        g_auto(CwRoode) step;

        mpq_set_si(base, cw_row_colour(row, k) == CW_BLUE ? 1 : -1, 1);
        if (!cw_roode(&step, base, above[depth]))
            cw_store_refuse_number(store);
        mpq_add(above[depth - 1], above[depth - 1], step.result);
        /* Give the memory back: a long path would otherwise keep a long number at every depth. */
        mpq_clear(above[depth]);
        mpq_init(above[depth]);
    }
    CwGame *value = cw_game_number(store, above[0]);
    for (guint depth = 0; depth <= row->length; depth++)
        mpq_clear(above[depth]);
    return value;
}

static CwGame *put_on_edge(CwColour colour, CwGame *game)
{
    g_autoptr(CwForm) edge = cw_form_new(game->store);

    if (colour == CW_GREEN && cw_game_is_nimber(game))
        return cw_game_nimber(game->number, game->nimber + 1);
    CW_FOR_EACH_PLAYER (player)
        if (cw_colour_allows(colour, player))
            g_ptr_array_add(edge->options[player], cw_game_zero(game->store));
    return cw_form_ordinal_sum(edge, game);
}

static CwGame *tree_value(const CwRow *row, CwStore *store)
{
    g_autofree CwGame **above = (CwGame **)g_new(gpointer, row->length + 1);

    for (guint depth = 0; depth <= row->length; depth++)
        above[depth] = cw_game_zero(store);
    for (guint k = row->length; k > 0 && cw_store_check(store, NULL); k--) {
        guint depth = row->depth[k];

        above[depth - 1] =
            cw_game_add(above[depth - 1], put_on_edge(cw_row_colour(row, k), above[depth]));
        above[depth] = cw_game_zero(store);
    }
    return above[0];
}

static CwGame *row_value(CwRow *row, CwStore *store)
{
    if (cw_row_is_string(row)) /* all of it is trunk, so the two rules agree */
        return cw_row_value(row, 0, row->length, store, NULL);
    return row->palette == CW_PALETTE_BLUE_RED ? blue_red_value(row, store)
                                               : tree_value(row, store);
}

CwGame *cw_position_hackenbush_value(const CwPosition *position, CwStore *store, GError **error)
{
    CwGame *sum = cw_game_zero(store);

    for (guint c = 0; c < position->count; c++)
        sum = cw_game_add(sum, row_value(position->rows[c], store));
    return cw_store_check(store, error) ? sum : NULL;
}
