#include "cw-sheet-answer.h"

#include "cw-judge.h"
#include "cw-value.h"
#include "cw-words.h"

#include <glib/gi18n.h>

/* The longest value, in ASCII characters, that an answer writes out. */
#define ANSWER_BRIEF 100

/* How a player wins by moving first; NULL if no such move is found. */
static char *write_win(CwPosition *position, CwPlayer player, CwStore *store, CwCache *cache)
{
    g_autoptr(CwStore) scratch = cw_store_new_scratch(store);
    CwMove move;

    if (!cw_position_has_move(position, player))
        return g_strdup_printf(_("%s has no move, and so wins."), cw_words_player(player));
    if (!cw_judge_choice(position, player, scratch, cache, &move) || move.wins != CW_VERDICT_YES)
        return NULL;

    g_autofree char *cut =
        cw_words_cut(position, move.place.component, cw_position_number(position, move.place));
    /* Translators: for example, “A winning move for Left: cut 8.” */
    return g_strdup_printf(_("A winning move for %s: %s."), cw_words_player(player), cut);
}

static char *write_value(CwPosition *position, CwStore *store, CwCache *cache, gboolean *is_exact)
{
    g_autoptr(CwStore) scratch = cw_store_new_scratch(store);
    CwGame *value = cw_position_value(position, scratch, cache, NULL);

    return value ? cw_words_value(value, ANSWER_BRIEF, is_exact) : NULL;
}

static CwOutcome find_outcome(CwPosition *position, CwStore *store, CwCache *cache)
{
    g_autoptr(CwStore) scratch = cw_store_new_scratch(store);

    return cw_position_outcome(position, scratch, cache, NULL);
}

GStrv cw_sheet_answer(CwPosition *position, CwStore *store, gboolean *is_whole)
{
    g_autoptr(CwCache) cache = cw_cache_new();
    g_autoptr(GStrvBuilder) lines = g_strv_builder_new();
    CwOutcome outcome = find_outcome(position, store, cache);
    gboolean is_exact = !cw_position_has_values(position);
    g_autofree char *value =
        cw_position_has_values(position) ? write_value(position, store, cache, &is_exact) : NULL;
    g_autofree char *first =
        g_strconcat(value ? value : "", value ? ".  " : "", cw_words_winner(outcome), ".", NULL);

    g_strv_builder_add(lines, first);
    *is_whole = outcome != CW_OUTCOME_UNKNOWN && is_exact;
    CW_FOR_EACH_PLAYER (player) {
        if (outcome == CW_OUTCOME_UNKNOWN || !cw_outcome_wins_first(outcome, player))
            continue;

        g_autofree char *win = write_win(position, player, store, cache);

        if (win)
            g_strv_builder_add(lines, win);
        *is_whole = *is_whole && win;
    }
    return g_strv_builder_end(lines);
}
