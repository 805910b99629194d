#include "cw-view-derive.h"

#include "cw-clockwise.h"
#include "cw-page-content.h"
#include "cw-stages.h"

#define MOST_PRESENTED_DOMINOES 16U

static CwMode find_mode(const CwViewState *self)
{
    const CwMatch *match = cw_page_get_match(self->page);

    if (match)
        return match->is_free ? CW_MODE_EXPLORE : CW_MODE_PLAY;
    return self->wants_explanation && self->has_position ? CW_MODE_EXPLAIN : CW_MODE_DRAW;
}

/* Keeps the stage and "hide-values" in step. A "what if" hides and reveals a value of its own. */
static void derive_stage(CwViewState *self, const CwViewState *before)
{
    const CwRecord *record = cw_page_get_record(self->page);
    guint answer = cw_stages_find_answer(record);
    gboolean tells_values = answer > 0 || cw_page_shows(record, TRUE) & CW_SHOWS_PARTS;

    if (self->page != before->page || !before->presenting) {
        self->stage = self->typed_page = 0;
        self->hide_values = answer > 0 || !tells_values;
    } else if (self->stage != before->stage || (before->what_if && !self->what_if)) {
        self->hide_values = self->stage < answer || !tells_values;
    } else if (self->hide_values != before->hide_values && !self->what_if) {
        self->stage = self->hide_values ? 0 : answer;
    }
}

/* Sets "hide-values" again when a page, a game, a talk or writing begins, and finds whether the
 * page is asking. In front of a class it is the stage that decides that. */
static void derive_question(CwViewState *self, const CwViewState *before)
{
    const CwRecord *record = cw_page_get_record(self->page);
    CwAttempt *attempt = cw_page_get_attempt(self->page);
    const CwMatch *match = cw_page_get_match(self->page);

    if (self->page != before->page || self->presenting != before->presenting ||
        self->writing != before->writing ||
        (match && !match->is_free && before->mode != CW_MODE_PLAY))
        self->hide_values = TRUE;
    if (self->presenting)
        derive_stage(self, before);
    self->reading = !self->writing && record->kind != CW_RECORD_MISTAKE &&
                    cw_body_addresses_reader(record->body);
    self->attempt = self->writing || self->presenting ? NULL : attempt;
    self->asking = self->presenting ? attempt && self->stage < cw_stages_find_answer(record)
                                    : self->attempt && attempt->state == CW_ATTEMPT_OPEN;
    /* Explain must not come back by itself at the moment of the answer. A lecturer may go there
     * before it, for there the last step is the answer. */
    self->wants_explanation = self->wants_explanation &&
                              (!self->asking || (self->presenting && self->page == before->page));
}

/* A class cannot scroll along such a row. It is wrapped above the canvases if the page calls for
 * it, and otherwise leaves its room to the tree. */
static gboolean has_long_row(const CwViewState *self, const CwPosition *position)
{
    return cw_position_has_dominoes(position) &&
           position->edges + position->count / 2 > MOST_PRESENTED_DOMINOES / (self->narrow ? 2 : 1);
}

/* Shares the forms that the page shows between the canvases and what stands above them. Returns
 * those of the canvases. */
static CwShows share_forms(CwViewState *self)
{
    const CwRecord *record = cw_page_get_record(self->page);
    const CwAttempt *attempt =
        self->what_if && self->asking ? cw_page_get_attempt(self->page) : self->attempt;
    gboolean is_drawn = attempt && cw_attempt_is_drawn(attempt);
    CwShows forms = self->presenting ? cw_stage_shows(record, cw_stage_at(record, self->stage))
                                     : cw_page_shows(record, !self->asking && !is_drawn);

    self->gives = is_drawn ? forms : forms & CW_SHOWS_BIJECTION;
    if (is_drawn)
        forms =
            cw_attempt_response_kind(attempt) == CW_BY_LAYING ? CW_SHOWS_DOMINOES : CW_SHOWS_TREE;
    else if ((cw_page_has_mistake(self->page) && cw_body_is_empty(record->body)) ||
             (self->writing && self->has_position) ||
             (!self->reading && self->has_position && !record->body->shows))
        forms = CW_SHOWS_TREE | CW_SHOWS_DOMINOES | CW_SHOWS_PARTS;
    /* Under the fields of its words, a low window has room for one canvas. */
    if (self->writing && self->low && self->mode == CW_MODE_DRAW)
        forms &= ~(CwShows)CW_SHOWS_DOMINOES;
    return forms;
}

/* Sets which canvases are shown, and returns their forms. A game or a move needs one at least. */
static CwShows derive_forms(CwViewState *self)
{
    const CwRecord *record = cw_page_get_record(self->page);
    CwShows forms = share_forms(self);
    gboolean needs_canvas = self->in_play || self->what_if || cw_view_state_asks_move(self);

    if (self->presenting && forms & CW_SHOWS_DOMINOES && has_long_row(self, record->position)) {
        if (!needs_canvas && (record->body->shows || !(forms & CW_SHOWS_TREE)))
            self->gives |= CW_SHOWS_DOMINOES;
        if (!needs_canvas || forms & CW_SHOWS_TREE)
            forms &= ~(CwShows)CW_SHOWS_DOMINOES;
    }

    self->shows_row = forms & CW_SHOWS_DOMINOES && self->has_dominoes;
    self->shows_tree =
        forms & CW_SHOWS_TREE || (!self->shows_row && (needs_canvas || forms & CW_SHOWS_DOMINOES));
    return forms;
}

/* Parts come with the values, also when a reader asks for those. Only an author who chose to show
 * the parts gets them without. */
static gboolean wants_parts(const CwViewState *self, CwShows forms)
{
    if (!(forms & CW_SHOWS_PARTS))
        return self->shows_values && self->is_quiet && !self->presenting;
    return self->shows_values ||
           (self->reading && !self->in_play && cw_page_get_body(self->page)->shows);
}

/* A page that is read shows no value before its author does, which is by showing its parts. */
static void derive_answers(CwViewState *self, CwShows forms)
{
    gboolean has_values = cw_position_has_values(cw_page_get_position(self->page));
    gboolean is_secret = self->asking && !self->what_if;

    self->is_quiet = self->reading && !(forms & CW_SHOWS_PARTS);
    self->hides_answers =
        is_secret || (self->hide_values && (self->presenting || self->mode == CW_MODE_PLAY ||
                                            (self->is_quiet && !self->explaining)));
    self->shows_answers = !self->hides_answers && self->has_position;
    /* A class gets the answer in words, and the picture of a quiet page stays as it was. */
    self->shows_values =
        self->shows_answers && has_values &&
        !(self->presenting && self->is_quiet && !self->explaining && !self->shows_panel);
    self->shows_parts =
        self->decomposition && has_values && self->has_position && wants_parts(self, forms);
    self->has_panel = self->has_position || cw_page_has_mistake(self->page) || self->writing ||
                      cw_view_state_has_question(self);
}

void cw_view_state_derive(CwViewState *self, const CwViewState *before)
{
    const CwPosition *position = cw_page_get_position(self->page);

    self->has_position = cw_page_get_kind(self->page) == CW_RECORD_POSITION;
    self->what_if = self->what_if && self->presenting && cw_page_is_on_trial(self->page);
    self->blank = self->blank && self->presenting;
    derive_question(self, before);
    self->mode = find_mode(self);
    self->rules = position->rules;
    self->in_play = self->mode == CW_MODE_PLAY || self->mode == CW_MODE_EXPLORE;
    self->editable =
        !self->in_play &&
        (self->presenting ? self->what_if
                          : !self->reading || (self->asking && cw_attempt_is_drawn(self->attempt)));
    self->explaining = self->mode == CW_MODE_EXPLAIN;
    self->has_dominoes = cw_position_has_dominoes(position);
    derive_answers(self, derive_forms(self));
    self->explains_bijection =
        self->explaining && self->has_dominoes && self->topic == CW_TOPIC_BIJECTION;
    self->explains_value = self->explaining && !self->explains_bijection;
    self->places_vertices = cw_editor_for(position->rules)->places_vertices;
    /* The buttons of the tools stand beside the tree, and without them there is no way back. */
    if ((self->tool == CW_TOOL_MOVER && !self->places_vertices) || !self->shows_tree)
        self->tool = (CwTool)self->colour;
    if (self->tool <= CW_TOOL_GREEN)
        self->colour = (CwColour)self->tool;
    if (self->mode == CW_MODE_PLAY && !(self->attempt && cw_attempt_is_played(self->attempt))) {
        self->first = cw_page_get_match(self->page)->first;
        self->computer = cw_page_get_match(self->page)->computer;
    }
}
