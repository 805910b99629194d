#include "cw-write-ordinal.h"

#include "cw-ordinal-sum.h"
#include "cw-write-value.h"

/* A subordinate may have so many characters, and a value of half as many is shown as it is. */
#define SHORT_SUBORDINATE 12

/* The x + ∗k that a flower or its like stands on. Its options, x + ∗j for j < k, are those of the
 * whole for both players. */
static CwGame *guess_base(CwGame *game)
{
    CwGame *x = game->stop[CW_LEFT];
    g_autoptr(GHashTable) left = g_hash_table_new(NULL, NULL);
    g_autoptr(GHashTable) both = g_hash_table_new(NULL, NULL);
    guint k = 0;

    CW_FOR_EACH_OPTION (cell, game, CW_LEFT)
        g_hash_table_add(left, cell->game);
    CW_FOR_EACH_OPTION (cell, game, CW_RIGHT)
        if (g_hash_table_contains(left, cell->game))
            g_hash_table_add(both, cell->game);
    while (k < g_hash_table_size(both) && g_hash_table_contains(both, cw_game_nimber(x, k)))
        k++;
    return k > 0 ? cw_game_nimber(x, k) : NULL;
}

CwShortSum cw_find_short_sum(CwGame *value, guint steps)
{
    cw_store_limit_steps(value->store, steps);

    CwGame *base = cw_game_is_named(value) || cw_game_fits(value, SHORT_SUBORDINATE / 2)
                       ? NULL
                       : guess_base(value);
    CwGame *top = base ? cw_subordinate(value, (CwBase){.value = base}) : NULL;

    if (!top || !cw_store_check(value->store, NULL) || !cw_game_fits(top, SHORT_SUBORDINATE))
        return (CwShortSum){0};
    return (CwShortSum){.base = base, .top = top};
}

char *cw_write_short_sum(CwShortSum sum, CwSyntax syntax)
{
    if (!sum.base)
        return NULL;

    g_autofree char *below = cw_write_value(sum.base, syntax, 1, NULL);
    g_autofree char *above = cw_write_value(sum.top, syntax, 1, NULL);

    return g_strconcat(below, " : ", above, NULL);
}
