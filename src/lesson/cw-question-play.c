/* The questions that play alone settles, under any rules: who wins, and by which move. */
#include "cw-question-private.h"

#include "cw-forest.h"
#include "cw-judge.h"
#include "cw-value.h"
#include "cw-words.h"
#include <glib/gi18n.h>

/* A key names no more winning moves than this. */
#define MAX_NAMED_MOVES 40U

static void hand_over(const CwJudging *self, CwPosition *game, CwPlayer reader, CwPlayer first)
{
    self->judgement->game = cw_position_ref(game);
    self->judgement->reader = reader;
    self->judgement->first = first;
}

void cw_judging_challenge(const CwJudging *self, CwPosition *game, CwOutcome claimed,
                          CwOutcome outcome, const char *claim)
{
    static const char *const SIDES[2][2] = {
        [CW_LEFT] = {N_("You are Left, and move second."), N_("You are Left, and move first.")},
        [CW_RIGHT] = {N_("You are Right, and move second."), N_("You are Right, and move first.")},
    };
    /* The claim fails when one of these players begins. One who has a move makes more of a game. */
    CwOutcome faults = claimed ^ outcome;
    CwPlayer first =
        faults == CW_OUTCOME_L || (faults == CW_OUTCOME_N && !cw_position_has_move(game, CW_RIGHT))
            ? CW_LEFT
            : CW_RIGHT;

    CwPlayer reader = cw_outcome_wins_first(claimed, first) ? first : cw_opponent(first);

    hand_over(self, game, reader, first);
    cw_question_say(self->why, "%s %s", claim, _(SIDES[reader][reader == first]));
}

static char *write_winner_prompt(const CwQuestion *self)
{
    return g_strdup(self->position->rules.misere ? _("Who wins under misère play?")
                                                 : _("Who wins?"));
}

static gboolean solve_winner(const CwQuestion *self, CwStore *store, CwResponse *response,
                             GError **error)
{
    response->outcome = cw_position_outcome(self->position, store, NULL, error);
    return response->outcome != CW_OUTCOME_UNKNOWN;
}

static gboolean judge_winner(const CwJudging *self, GError **error)
{
    static const char *const CLAIMS[] = {
        [CW_OUTCOME_L] = N_("If that were so, you could win as Left, whoever started."),
        [CW_OUTCOME_R] = N_("If that were so, you could win as Right, whoever started."),
        [CW_OUTCOME_N] = N_("If that were so, you could win on either side by moving first."),
        [CW_OUTCOME_P] = N_("If that were so, you could win on either side by moving second."),
    };
    CwOutcome claimed = self->response->outcome;
    CwResponse truth = {0};

    if (!solve_winner(self->question, self->store, &truth, error))
        return FALSE;
    if (claimed != truth.outcome) {
        cw_judging_reject(self, "%s", _("Not so. Try it:"));
        self->judgement->moral = g_strdup(
            _("Against best play you cannot win that game, so your answer cannot be right."));
        cw_judging_challenge(self, self->question->position, claimed, truth.outcome,
                             _(CLAIMS[claimed]));
    }
    return TRUE;
}

static gboolean add_winner(const CwQuestion *self, CwStore *store, CwKey *key, GError **error)
{
    static const char *const WINNERS[] = {
        [CW_OUTCOME_L] = N_("Left wins, whoever starts."),
        [CW_OUTCOME_R] = N_("Right wins, whoever starts."),
        [CW_OUTCOME_N] = N_("The first player wins, whether Left or Right."),
        [CW_OUTCOME_P] = N_("The second player wins, whether Left or Right."),
    };
    CwResponse truth = {0};

    if (!solve_winner(self, store, &truth, error))
        return FALSE;
    cw_question_say(key->content, "%s", _(WINNERS[truth.outcome]));

    /* The question is answered even if the value is past the budget. */
    CwGame *value = !self->is_explained && cw_position_has_values(self->position)
                        ? cw_position_value(self->position, store, NULL, NULL)
                        : NULL;
    g_autofree char *statement =
        value ? cw_words_value(value, CW_QUESTION_BRIEF, &(gboolean){TRUE}) : NULL;

    if (statement)
        /* Translators: the blank is a statement such as “G = 0” */
        cw_question_say(key->content, _("The value shows it: %s."), statement);
    return TRUE;
}

const CwQuestionClass cw_winner_question = {
    .info = {.name = "winner",
             .title = N_("Say who wins"),
             .response = CW_BY_OUTCOME,
             .gives = CW_SHOWS_TREE},
    .write_prompt = write_winner_prompt,
    .judge = judge_winner,
    .solve = solve_winner,
    .add_key = add_winner,
    .invent = cw_invent_winner,
};

static gboolean has_move(const CwQuestion *self, GError **error)
{
    return cw_position_has_move(self->position, self->player) ||
           cw_fail(error, CW_ERROR_INPUT, "%s",
                   self->player == CW_LEFT ? _("Left has no move in this position")
                                           : _("Right has no move in this position"));
}

static char *write_move_prompt(const CwQuestion *self)
{
    if (self->position->rules.misere)
        return g_strdup(self->player == CW_LEFT
                            ? _("Find a winning move for Left under misère play.")
                            : _("Find a winning move for Right under misère play."));
    return g_strdup(self->player == CW_LEFT ? _("Find a winning move for Left.")
                                            : _("Find a winning move for Right."));
}

static gboolean fail_past_budget(CwStore *store, GError **error)
{
    return cw_store_check(store, error) &&
           cw_fail(error, CW_ERROR_BUDGET, _("Which moves win was not found within the budget"));
}

static gboolean fail_without_win(GError **error)
{
    return cw_fail(error, CW_ERROR_INPUT, _("No move wins here, so this question has no answer"));
}

static gboolean solve_move(const CwQuestion *self, CwStore *store, CwResponse *response,
                           GError **error)
{
    CwMove move;

    if (!cw_judge_choice(self->position, self->player, store, NULL, &move))
        return fail_past_budget(store, error);
    response->move = move.place;
    return move.wins == CW_VERDICT_YES || fail_without_win(error);
}

/* Pictures the position after the reader's cut, and after the reply. */
static void add_reply(const CwJudging *self, CwPosition *after, CwPlace reply)
{
    CwPosition *position = self->question->position;
    CwPosition *shape = cw_position_has_graphs(position) ? position : NULL;
    g_autoptr(CwPosition) left = cw_position_cut(after, reply);
    g_autofree char *cut = cw_words_cut_at(after, reply);

    self->judgement->mark = reply;
    cw_question_say(self->why,
                    self->question->player == CW_LEFT
                        ? _("Right has a reply: %s. After it Left cannot win, whatever she does.")
                        : _("Left has a reply: %s. After it Right cannot win, whatever he does."),
                    cut);
    cw_question_add_picture(
        self->why, (CwPicture){.position = after, .before = shape, .remark = _("after your cut")});
    cw_content_add_symbol(self->why, "\\to");
    cw_question_add_picture(
        self->why, (CwPicture){.position = left, .before = shape, .remark = _("after the reply")});
    cw_content_end_equation(self->why, NULL, FALSE);
}

static gboolean judge_move(const CwJudging *self, GError **error)
{
    CwPosition *position = self->question->position;
    CwPlayer player = self->question->player;
    CwPlayer opponent = cw_opponent(player);

    if (!cw_position_check_cut(position, self->response->move, 1U << player, error))
        return FALSE;

    g_autoptr(CwPosition) after = cw_position_cut(position, self->response->move);
    g_autoptr(CwCache) cache = cw_cache_new();
    gboolean is_over = !cw_position_has_move(after, opponent);
    CwMove reply = {.wins = cw_verdict(position->rules.misere)};
    CwMove best;

    if (!is_over && !cw_judge_choice(after, opponent, self->store, cache, &reply))
        return fail_past_budget(self->store, error);
    if (reply.wins != CW_VERDICT_YES)
        return TRUE;
    if (cw_judge_choice(position, player, self->store, cache, &best) && best.wins != CW_VERDICT_YES)
        return fail_without_win(error);

    cw_judging_reject(self, "%s", _("That move loses. Try it:"));
    hand_over(self, after, player, opponent);
    self->judgement->moral =
        g_strdup(_("After that move, nothing could have saved you. Look for another."));
    if (is_over)
        cw_question_say(self->why, "%s",
                        _("It leaves your opponent nothing to cut. Under misère play, whoever "
                          "cannot move wins."));
    else
        add_reply(self, after, reply.place);
    return TRUE;
}

static gboolean add_moves(const CwQuestion *self, CwStore *store, CwKey *key, GError **error)
{
    g_autoptr(CwMoves) moves = cw_judge_wins(self->position, store, NULL);
    g_autoptr(GArray) wins = g_array_new(FALSE, FALSE, sizeof(CwPlace));
    g_autoptr(GString) list = g_string_new(NULL);

    if (cw_moves_count(moves, self->player, CW_VERDICT_UNKNOWN) > 0)
        return fail_past_budget(store, error);
    for (guint i = 0; i < moves->of[self->player]->len; i++)
        if (cw_moves_at(moves, self->player, i)->wins == CW_VERDICT_YES)
            g_array_append_val(wins, cw_moves_at(moves, self->player, i)->place);
    if (wins->len == 0) {
        cw_question_say(key->content, "%s", _("No move wins."));
        return TRUE;
    }
    g_array_sort(wins, cw_place_compare);
    for (guint i = 0; i < MIN(wins->len, MAX_NAMED_MOVES); i++) {
        g_autofree char *cut = cw_words_cut_at(self->position, g_array_index(wins, CwPlace, i));

        cw_named_moves_add(&key->named, g_array_index(wins, CwPlace, i));
        g_string_append_printf(list, "%s%s", i > 0 ? ", " : "", cut);
    }
    if (wins->len > MAX_NAMED_MOVES) {
        g_string_append(list, ", …");
        cw_content_omit(key->content, CW_OMITS_DETAIL);
    }
    /* Translators: the blank is a list such as “cut 2, cut 5” */
    cw_question_say(key->content,
                    ngettext("Only this move wins: %s.", "These moves win: %s.", wins->len),
                    list->str);
    cw_question_add_whole(key->content, (CwWholePosition){.position = self->position,
                                                          .drawing = TRUE,
                                                          .numbers = TRUE,
                                                          .names = self->position->count > 1});
    return TRUE;
}

const CwQuestionClass cw_move_question = {
    .info = {.name = "move",
             .takes = CW_TAKES_PLAYER,
             .title = N_("Find a winning move"),
             .response = CW_BY_CUTTING,
             .gives = CW_SHOWS_TREE,
             .lines = 1},
    .suits = has_move,
    .write_prompt = write_move_prompt,
    .judge = judge_move,
    .solve = solve_move,
    .add_key = add_moves,
    .invent = cw_invent_move,
};
