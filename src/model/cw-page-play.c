/* A page in play: a person's moves, the computer's replies, and hints. */
#include "cw-page-private.h"

#include "cw-read.h"
#include "cw-words.h"
#include <glib/gi18n.h>

#define PAUSE_MILLISECONDS 700

const CwMatch *cw_page_get_match(CwPage *self)
{
    g_return_val_if_fail(CW_IS_PAGE(self), NULL);

    return self->match;
}

static gboolean is_computers_turn(CwPage *self)
{
    return self->match && cw_match_by_computer(self->match, cw_match_turn(self->match)) &&
           !self->undecided && !cw_match_is_over(self->match);
}

gboolean cw_page_is_thinking(CwPage *self)
{
    g_return_val_if_fail(CW_IS_PAGE(self), FALSE);

    return is_computers_turn(self) && self->match->shown == self->match->moves->len;
}

static void end_pause(gpointer data)
{
    CW_PAGE(data)->pause = 0;
    cw_page_continue_play(data);
}

static void match_changed(CwPage *self, guint component, CwChanges changes)
{
    g_clear_handle_id(&self->pause, g_source_remove);
    self->wants_hint = self->undecided = FALSE;
    if (cw_page_is_thinking(self))
        self->pause = g_timeout_add_once(PAUSE_MILLISECONDS, end_pause, self);
    cw_page_position_changed(self, (CwPlace){component, 0}, changes | CW_CHANGED_PLAY);
}

gboolean cw_page_drop_match(CwPage *self)
{
    g_autoptr(CwMatch) match = g_steal_pointer(&self->match);

    g_clear_handle_id(&self->pause, g_source_remove);
    self->wants_hint = FALSE;
    return match != NULL;
}

void cw_page_start_play(CwPage *self, CwPosition *start, CwPlayer first, int computer)
{
    g_return_if_fail(CW_IS_PAGE(self));

    CwMatch *match = cw_match_new(start, first, computer);

    cw_page_drop_match(self);
    self->match = match;
    match_changed(self, 0, CW_CHANGED_WHOLLY);
}

static gpointer find_check(gpointer position, CwStore *store, GError **error)
{
    return cw_check_new(position, store, error);
}

static void play_check(gpointer page, gpointer check, const GError *error)
{
    CwPage *self = page;

    if (!check) {
        cw_page_notice(self, error->message);
        return;
    }
    g_clear_pointer(&self->check, cw_check_free);
    self->check = check;
    cw_page_start_play(self, self->check->position, CW_LEFT, CW_RIGHT);
}

void cw_page_check_by_playing(CwPage *self, CwPosition *position)
{
    static const CwJobKind KIND = {.run = find_check,
                                   .done = play_check,
                                   .free_input = (GDestroyNotify)cw_position_unref,
                                   .free_result = (GDestroyNotify)cw_check_free};

    g_return_if_fail(CW_IS_PAGE(self) && position);

    cw_job_start_with_budget(&self->checking, &KIND, cw_position_ref(position), self,
                             cw_analyst_get_budget(cw_page_get_analyst(self)));
}

static gpointer find_check_of_equation(gpointer data, CwStore *store, GError **error)
{
    const CwRecord *record = data;

    return cw_check_new_for_equation(record->text, record->position->rules, store, error);
}

void cw_page_play_equation(CwPage *self)
{
    static const CwJobKind KIND = {.run = find_check_of_equation,
                                   .done = play_check,
                                   .free_input = (GDestroyNotify)cw_record_unref,
                                   .free_result = (GDestroyNotify)cw_check_free};

    g_return_if_fail(CW_IS_PAGE(self) && cw_page_get_kind(self) == CW_RECORD_EQUATION);

    cw_job_start_with_budget(&self->checking, &KIND, cw_record_ref(cw_page_get_record(self)), self,
                             cw_analyst_get_budget(cw_page_get_analyst(self)));
}

const char *cw_page_get_claim(CwPage *self)
{
    return self->match && self->check && self->match->start == self->check->position
               ? self->check->claim
               : NULL;
}

void cw_page_end_play(CwPage *self)
{
    g_return_if_fail(CW_IS_PAGE(self));

    if (cw_page_drop_match(self))
        cw_page_position_changed(self, (CwPlace){0, 0}, CW_CHANGED_PLAY | CW_CHANGED_WHOLLY);
}

gboolean cw_page_plays_beside(CwPage *self)
{
    return self->match && self->match->start != cw_page_get_drawing(self);
}

CwRecord *cw_page_copy_shown(CwPage *self)
{
    const CwMatch *match = self->match;
    g_autoptr(CwPosition) reached =
        match ? cw_editor_for(match->start->rules)->renumber(match->start, match->position) : NULL;

    return reached || self->trial ? cw_record_new((CwRecord){
                                        .position = reached ? reached : cw_page_get_drawing(self)})
                                  : cw_record_ref(cw_page_get_record(self));
}

CwRules cw_page_get_rules(CwPage *self)
{
    return cw_page_get_position(self)->rules;
}

static void set_rules_of_equation(CwPage *self, CwRules rules)
{
    g_autoptr(CwRecord) read = cw_read_under_rules(cw_page_get_record(self)->text, rules);

    if (read && read->kind == CW_RECORD_MISTAKE)
        cw_page_notice(self, read->cause);
    else if (read)
        cw_page_set_picture(self, read, 0);
}

void cw_page_set_rules(CwPage *self, CwRules rules)
{
    g_return_if_fail(CW_IS_PAGE(self));

    if (cw_rules_equal(rules, cw_page_get_rules(self)))
        return;
    if (cw_page_has_reader(self)) {
        cw_page_notice(self, _("The rules belong to the question. To change them, edit the page"));
        return;
    }
    if (!self->trial && cw_page_get_record(self)->kind == CW_RECORD_EQUATION) {
        set_rules_of_equation(self, rules);
        return;
    }
    if (cw_page_get_kind(self) == CW_RECORD_WORDS) {
        cw_page_lend_rules(self, rules);
        return;
    }

    const CwMatch *match = self->match && !self->match->is_free ? self->match : NULL;
    g_autoptr(CwPosition) drawing = cw_editor_for(rules)->convert(cw_page_get_drawing(self), rules);
    g_autoptr(CwPosition) beside = match && cw_page_plays_beside(self)
                                       ? cw_editor_for(rules)->convert(match->start, rules)
                                       : NULL;
    CwPlayer first = match ? match->first : CW_LEFT;
    int computer = match ? match->computer : -1;

    if (!drawing) {
        g_autofree char *reason =
            g_strdup_printf(_("%s is played on trees. First erase an edge of each cycle, and of "
                              "each path from the ground to the ground"),
                            _(rules.set->title));

        cw_page_notice(self, reason);
        return;
    }
    cw_page_edit(
        self, &(CwEdit){.kind = CW_EDIT_SET_RULES, .place = self->marks.selected, .rules = rules});
    if (match)
        cw_page_start_play(self, beside ? beside : cw_page_get_drawing(self), first, computer);
}

CwColour cw_page_get_cutters(CwPage *self)
{
    g_return_val_if_fail(CW_IS_PAGE(self) && self->match, 0);

    return is_computers_turn(self) || cw_match_is_over(self->match) ? 0
                                                                    : cw_match_cutters(self->match);
}

gboolean cw_page_check_move(CwPage *self, CwPlace place, GError **error)
{
    g_return_val_if_fail(CW_IS_PAGE(self), FALSE);

    if (is_computers_turn(self))
        return cw_fail(error, CW_ERROR_INPUT, _("It is the computer’s turn"));
    return cw_match_check(self->match, place, error);
}

/* The winning move that the player passes over by taking `place`, if one is known. */
static const CwMove *find_better(CwPage *self, CwPlace place)
{
    const CwAnswer *answer =
        cw_analyst_ask(cw_page_get_analyst(self), (CwQuery){.kind = CW_ASK_MOVES});
    CwPlayer player = cw_match_turn(self->match);
    const CwMove *best = answer && answer->moves ? cw_moves_choose(answer->moves, player) : NULL;

    for (guint i = 0; best && best->wins == CW_VERDICT_YES && i < answer->moves->of[player]->len;
         i++) {
        const CwMove *move = &g_array_index(answer->moves->of[player], CwMove, i);

        if (cw_place_equal(move->place, place) && move->wins == CW_VERDICT_NO)
            return best;
    }
    return NULL;
}

static void make_move(CwPage *self, CwPlace place)
{
    const CwMove *better = self->match->is_free ? NULL : find_better(self, place);

    guint number = better ? cw_position_number(self->match->position, better->place) : 0;

    cw_match_play(self->match, place);
    if (better) {
        self->match->blunder = self->match->shown;
        self->match->better = (CwMatchMove){.place = better->place, .number = number};
    }
    match_changed(self, place.component, 0);
}

void cw_page_play(CwPage *self, CwPlace place)
{
    g_return_if_fail(CW_IS_PAGE(self));

    g_autoptr(GError) error = NULL;

    if (cw_page_check_move(self, place, &error))
        make_move(self, place);
    else
        cw_page_notice(self, error->message);
}

void cw_page_explore(CwPage *self, CwPlace place)
{
    g_return_if_fail(CW_IS_PAGE(self));

    if (!self->match) {
        self->match = cw_match_new(cw_page_get_drawing(self), CW_LEFT, -1);
        self->match->is_free = TRUE;
    }
    cw_page_play(self, place);
}

void cw_page_show_move(CwPage *self, guint count)
{
    g_return_if_fail(CW_IS_PAGE(self));

    cw_match_show(self->match, count);
    match_changed(self, self->marks.selected.component, 0);
}

void cw_page_step_in_play(CwPage *self, int direction)
{
    if (direction < 0 && self->match->is_free && self->match->shown == 1) {
        cw_page_end_play(self);
        return;
    }
    if (direction < 0)
        cw_match_take_back(self->match);
    cw_page_show_move(self, self->match->shown + (direction < 0 ? 0 : 1));
}

static void give_hint(CwPage *self, const CwMove *move)
{
    g_autofree char *name = cw_words_component(self->match->position, move->place.component);
    g_autofree char *hint =
        g_strdup_printf(move->wins == CW_VERDICT_YES
                            ? _("Taking edge %u of %s wins")
                            : _("No move wins against best play; edge %u of %s is as good as any"),
                        cw_position_number(self->match->position, move->place), name);

    cw_page_select(self, move->place);
    cw_page_notice(self, hint);
}

void cw_page_continue_play(CwPage *self)
{
    gboolean to_move = cw_page_is_thinking(self) && !self->pause;
    const CwAnswer *answer =
        to_move || self->wants_hint
            ? cw_analyst_ask(cw_page_get_analyst(self),
                             (CwQuery){.kind = CW_ASK_CHOICE, .player = cw_match_turn(self->match)})
            : NULL;

    if (!answer)
        return;
    const CwMove *move = answer->choice.place.edge > 0 ? &answer->choice : NULL;
    self->wants_hint = FALSE;
    if (move && to_move) {
        make_move(self, move->place);
    } else if (move) {
        give_hint(self, move);
    } else {
        self->undecided = TRUE;
        cw_page_notice(self,
                       _("The best move in this sum could not be found, so the choice is yours"));
        cw_page_emit(self, CW_CHANGED_PLAY);
    }
}

void cw_page_hint(CwPage *self)
{
    g_return_if_fail(CW_IS_PAGE(self));

    self->wants_hint = self->match && !cw_match_is_over(self->match);
    cw_page_continue_play(self);
}
