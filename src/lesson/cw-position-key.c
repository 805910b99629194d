#include "cw-position-key.h"

#include "cw-judge.h"
#include "cw-question-private.h"
#include "cw-value.h"
#include "cw-words.h"

#include <glib/gi18n.h>

/* How a player wins by moving first; NULL if no such move is found. */
static char *write_win(CwPosition *position, CwPlayer player, CwStore *store, CwCache *cache,
                       CwNamedMoves *named)
{
    g_autoptr(CwStore) scratch = cw_store_new_scratch(store);
    CwMove move;

    if (!cw_position_has_move(position, player))
        return g_strdup_printf(_("%s has no move, and so wins."), cw_words_player(player));
    if (!cw_judge_choice(position, player, scratch, cache, &move) || move.wins != CW_VERDICT_YES)
        return NULL;
    cw_named_moves_add(named, move.place);

    g_autofree char *cut = cw_words_cut_at(position, move.place);
    /* Translators: for example, “A winning move for Left: cut 8.” */
    return g_strdup_printf(_("A winning move for %s: %s."), cw_words_player(player), cut);
}

static char *write_value(CwPosition *position, CwStore *store, CwCache *cache,
                         CwContentBuilder *content)
{
    g_autoptr(CwStore) scratch = cw_store_new_scratch(store);
    g_autoptr(GError) error = NULL;
    gboolean is_exact = TRUE;
    CwGame *value = cw_position_value(position, scratch, cache, &error);
    char *text = value ? cw_words_value(value, CW_QUESTION_BRIEF, &is_exact) : NULL;

    cw_content_omit(content, is_exact ? cw_omission_for(error) : CW_OMITS_DETAIL);
    return text;
}

static CwOutcome find_outcome(CwPosition *position, CwStore *store, CwCache *cache,
                              CwContentBuilder *content)
{
    g_autoptr(CwStore) scratch = cw_store_new_scratch(store);
    g_autoptr(GError) error = NULL;
    CwOutcome outcome = cw_position_outcome(position, scratch, cache, &error);

    cw_content_omit(content, cw_omission_for(error));
    return outcome;
}

void cw_position_add_key(CwPosition *position, CwStore *store, CwContentBuilder *content,
                         CwNamedMoves *named)
{
    g_autoptr(CwCache) cache = cw_cache_new();
    CwOutcome outcome = find_outcome(position, store, cache, content);
    g_autofree char *value =
        cw_position_has_values(position) ? write_value(position, store, cache, content) : NULL;
    g_autofree char *first =
        g_strconcat(value ? value : "", value ? ".  " : "", cw_words_winner(outcome), ".", NULL);

    cw_content_add_paragraph(content, CW_PARAGRAPH_PLAIN, first);
    CW_FOR_EACH_PLAYER (player) {
        if (outcome == CW_OUTCOME_UNKNOWN || !cw_outcome_wins_first(outcome, player))
            continue;

        g_autofree char *win = write_win(position, player, store, cache, named);

        if (win)
            cw_content_add_paragraph(content, CW_PARAGRAPH_PLAIN, win);
        else
            cw_content_omit(content, CW_OMITS_VALUES);
    }
}
