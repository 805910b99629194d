/* Each step of cw_view_state_derive() reads only what the user chose and what earlier steps set. */
#include "cw-view-derive.h"

#include "cw-clockwise.h"
#include "cw-page-content.h"
#include "cw-stages.h"

#define MOST_PRESENTED_DOMINOES 16U

static const CwRecord *record_of(const CwViewState *self)
{
    return cw_page_get_record(self->page);
}

static void derive_page(CwViewState *self)
{
    const CwPosition *position = cw_page_get_position(self->page);

    self->rules = position->rules;
    self->has_position = cw_page_get_kind(self->page) == CW_RECORD_POSITION;
    self->has_dominoes = cw_position_has_dominoes(position);
    self->places_vertices = cw_editor_for(position->rules)->places_vertices;
    self->reading = !self->writing && record_of(self)->kind != CW_RECORD_MISTAKE &&
                    cw_body_addresses_reader(record_of(self)->body);
    self->has_panel = self->has_position || cw_page_has_mistake(self->page) || self->writing ||
                      cw_view_state_has_question(self);
}

/* Values are hidden again when a page, a talk, writing or a game starts. */
static void hide_values_afresh(CwViewState *self, const CwViewState *before)
{
    const CwMatch *match = cw_page_get_match(self->page);

    if (self->page != before->page || self->presenting != before->presenting ||
        self->writing != before->writing ||
        (match && !match->is_free && before->mode != CW_MODE_PLAY))
        self->hide_values = TRUE;
}

/* Outside a talk, a question is asked until the reader's attempt ends. */
static void derive_attempt(CwViewState *self)
{
    self->what_if = self->blank = FALSE;
    self->attempt = self->writing ? NULL : cw_page_get_attempt(self->page);
    self->asking = self->attempt && self->attempt->state == CW_ATTEMPT_OPEN;
}

/* In a talk it is asked until the stage of its answer. The stage and "hide-values" follow each
 * other, except that a "what if" hides and reveals a value of its own. */
static void derive_stage(CwViewState *self, const CwViewState *before)
{
    guint answer = cw_stages_find_answer(record_of(self));
    gboolean tells_values = answer > 0 || cw_page_shows(record_of(self), TRUE) & CW_SHOWS_PARTS;
    gboolean is_new = self->page != before->page || !before->presenting;

    self->what_if = self->what_if && cw_page_is_on_trial(self->page);
    if (is_new)
        self->stage = self->typed_page = 0;
    if (is_new || self->stage != before->stage || (before->what_if && !self->what_if))
        self->hide_values = self->stage < answer || !tells_values;
    else if (self->hide_values != before->hide_values && !self->what_if)
        self->stage = self->hide_values ? 0 : answer;
    self->attempt = NULL;
    self->asking = cw_page_get_attempt(self->page) && self->stage < answer;
}

static gboolean has_bijection(CwPage *page)
{
    return page && cw_page_get_body(page)->shows & CW_SHOWS_BIJECTION;
}

/* Explain opens on the bijection for a page that shows it, and on the value again after that page.
 */
static void derive_topic(CwViewState *self, const CwViewState *before)
{
    if (self->page != before->page && (has_bijection(self->page) || has_bijection(before->page)))
        self->topic = has_bijection(self->page) ? CW_TOPIC_BIJECTION : CW_TOPIC_VALUE;
}

static void derive_mode(CwViewState *self, const CwViewState *before)
{
    const CwMatch *match = cw_page_get_match(self->page);

    /* Explain must not come back by itself at the moment of the answer. A lecturer may go there
     * before it, for there the last step is the answer. */
    if (self->asking && (!self->presenting || self->page != before->page))
        self->wants_explanation = FALSE;
    if (match)
        self->mode = match->is_free ? CW_MODE_EXPLORE : CW_MODE_PLAY;
    else
        self->mode = self->wants_explanation && self->has_position ? CW_MODE_EXPLAIN : CW_MODE_DRAW;
    self->in_play = match != NULL;
    self->explaining = self->mode == CW_MODE_EXPLAIN;
    self->explains_bijection =
        self->explaining && self->has_dominoes && self->topic == CW_TOPIC_BIJECTION;
    self->explains_value = self->explaining && !self->explains_bijection;
    /* The players of a game that refutes an answer were not the user's choice. */
    if (match && !match->is_free && !(self->attempt && cw_attempt_is_played(self->attempt))) {
        self->first = match->first;
        self->computer = match->computer;
    }
}

static gboolean is_editable(const CwViewState *self)
{
    if (self->in_play)
        return FALSE;
    if (self->presenting)
        return self->what_if;
    return !self->reading || (self->asking && cw_attempt_is_drawn(self->attempt));
}

/* The forms of the page's position that stand in a picture, and those that are on the canvases. */
typedef struct {
    CwShows above, canvases;
} Forms;

/* Whether the canvases have every form, whatever the page shows its readers. */
static gboolean is_workbench(const CwViewState *self)
{
    const CwBody *body = record_of(self)->body;

    if (cw_page_has_mistake(self->page))
        return cw_body_is_empty(body);
    return self->has_position && (self->writing || (!self->reading && !body->shows));
}

static gboolean needs_canvas(const CwViewState *self)
{
    return self->in_play || self->what_if || cw_view_state_asks_move(self);
}

/* Where the answer is drawn, it has the canvas, and what the question gives stands above. */
static Forms share_forms(const CwViewState *self)
{
    const CwRecord *record = record_of(self);
    const CwAttempt *attempt =
        self->what_if && self->asking ? cw_page_get_attempt(self->page) : self->attempt;
    gboolean is_drawn = attempt && cw_attempt_is_drawn(attempt);
    CwShows shown = self->presenting ? cw_stage_shows(record, cw_stage_at(record, self->stage))
                                     : cw_page_shows(record, !self->asking && !is_drawn);

    if (is_drawn)
        return (Forms){.above = shown,
                       .canvases = cw_attempt_response_kind(attempt) == CW_BY_LAYING
                                       ? CW_SHOWS_DOMINOES
                                       : CW_SHOWS_TREE};
    if (is_workbench(self))
        shown |= CW_SHOWS_TREE | CW_SHOWS_DOMINOES | CW_SHOWS_PARTS;
    /* Under the fields of its words, a low window has no room for the bijection. */
    shown = cw_shows_tree_once(shown, needs_canvas(self) || (self->writing && self->low));
    return (Forms){.above = shown & CW_SHOWS_BIJECTION, .canvases = shown};
}

static gboolean is_too_long_to_present(const CwViewState *self, const CwPosition *position)
{
    return cw_position_has_dominoes(position) &&
           position->edges + position->count / 2 > MOST_PRESENTED_DOMINOES / (self->narrow ? 2 : 1);
}

/* Under the fields of its words, a low window has room for one canvas. A class cannot scroll along
 * a long row: that is wrapped above if the page calls for it, and otherwise gives way to the tree.
 */
static Forms make_room(const CwViewState *self, Forms forms)
{
    gboolean has_tree = (forms.canvases & CW_SHOWS_TREE) != 0;

    if (self->writing && self->low && self->mode == CW_MODE_DRAW)
        forms.canvases &= ~(CwShows)CW_SHOWS_DOMINOES;
    if (!self->presenting || !(forms.canvases & CW_SHOWS_DOMINOES) ||
        !is_too_long_to_present(self, record_of(self)->position))
        return forms;
    if (!needs_canvas(self) && (record_of(self)->body->shows || !has_tree))
        forms.above |= CW_SHOWS_DOMINOES;
    if (!needs_canvas(self) || has_tree)
        forms.canvases &= ~(CwShows)CW_SHOWS_DOMINOES;
    return forms;
}

/* The tree stands in for a row that the rules lack, and wherever a canvas is needed. */
static void derive_canvases(CwViewState *self, Forms forms)
{
    gboolean wants_row = (forms.canvases & CW_SHOWS_DOMINOES) != 0;

    self->editable = is_editable(self);
    self->gives = forms.above;
    self->shows_row = wants_row && self->has_dominoes;
    self->shows_tree =
        forms.canvases & CW_SHOWS_TREE || (!self->shows_row && (wants_row || needs_canvas(self)));
}

static gboolean hides_answers(const CwViewState *self)
{
    if (self->asking && !self->what_if)
        return TRUE;
    return self->hide_values && (self->presenting || self->mode == CW_MODE_PLAY ||
                                 (self->is_quiet && !self->explaining));
}

/* Parts come with the values, also when a reader asks for those. Only an author who chose to show
 * the parts gets them without. */
static gboolean wants_parts(const CwViewState *self, gboolean has_parts)
{
    if (!has_parts)
        return self->shows_values && self->is_quiet && !self->presenting;
    return self->shows_values || (self->reading && !self->in_play && record_of(self)->body->shows);
}

/* A page that is read shows no value before its author does, which is by showing its parts. */
static void derive_answers(CwViewState *self, gboolean has_parts)
{
    gboolean has_values =
        self->has_position && cw_position_has_values(cw_page_get_position(self->page));

    self->is_quiet = self->reading && !has_parts;
    self->hides_answers = hides_answers(self);
    self->shows_answers = !self->hides_answers && self->has_position;
    /* A class gets the answer in words, and the picture of a quiet page stays as it was. */
    self->shows_values =
        self->shows_answers && has_values &&
        !(self->presenting && self->is_quiet && !self->explaining && !self->shows_panel);
    self->shows_parts = self->decomposition && has_values && wants_parts(self, has_parts);
}

/* The buttons of the tools stand beside the tree, and without them there is no way back. */
static void derive_tool(CwViewState *self)
{
    if ((self->tool == CW_TOOL_MOVER && !self->places_vertices) || !self->shows_tree)
        self->tool = (CwTool)self->colour;
    if (self->tool <= CW_TOOL_GREEN)
        self->colour = (CwColour)self->tool;
}

void cw_view_state_derive(CwViewState *self, const CwViewState *before)
{
    derive_page(self);
    hide_values_afresh(self, before);
    if (self->presenting)
        derive_stage(self, before);
    else
        derive_attempt(self);
    derive_topic(self, before);
    derive_mode(self, before);

    Forms forms = make_room(self, share_forms(self));

    derive_canvases(self, forms);
    derive_answers(self, (forms.canvases & CW_SHOWS_PARTS) != 0);
    derive_tool(self);
}
