#include "cw-clockwise.h"
#include "cw-page-private.h"
#include "cw-row.h"
#include "cw-string.h"
#include "cw-write.h"
#include <glib/gi18n.h>

G_DEFINE_FINAL_TYPE(CwPage, cw_page, G_TYPE_OBJECT)

static guint changed_signal, notice_signal;

void cw_page_emit(CwPage *self, CwChanges changes)
{
    g_signal_emit(self, changed_signal, 0, changes);
}

void cw_page_notice(CwPage *self, const char *message)
{
    g_return_if_fail(CW_IS_PAGE(self));

    g_signal_emit(self, notice_signal, 0, message);
}

static void answers_arrived(gpointer data)
{
    cw_page_emit(data, CW_CHANGED_ANSWERS);
    cw_page_continue_play(data);
}

static void explanation_changed(gpointer data)
{
    cw_page_emit(data, CW_CHANGED_EXPLANATION);
}

static void compare_with_earlier(CwPage *self, CwMarks before)
{
    const CwPosition *position = cw_page_get_position(self);
    guint current = self->marks.selected.component;
    guint other =
        before.selected.component != current ? before.selected.component : before.compared;

    if (other == current || other >= position->count)
        other = current > 0 ? current - 1 : MIN(1, position->count - 1);
    self->marks.compared = other;
    self->marks.deciding =
        other != current ? cw_strings_deciding_edge(position, current, other) : 0;
}

void cw_page_position_changed(CwPage *self, CwPlace selected, CwChanges changes)
{
    CwPosition *position = cw_page_get_position(self);
    CwMarks before = self->marks;

    selected.component = MIN(selected.component, position->count - 1);
    selected.edge = MIN(selected.edge, cw_position_length(position, selected.component));
    self->marks = (CwMarks){.selected = selected};
    compare_with_earlier(self, before);
    cw_job_cancel(&self->checking);
    if (self->analyst) {
        cw_explanation_set_position(self->explanation, cw_page_get_drawing(self));
        cw_analyst_set_position(self->analyst, position);
    }
    cw_page_emit(self, changes | CW_CHANGED_POSITION | CW_CHANGED_MARKS | CW_CHANGED_ANSWERS);
}

void cw_page_rest(CwPage *self)
{
    g_clear_handle_id(&self->pause, g_source_remove);
    cw_job_cancel(&self->checking);
    g_clear_pointer(&self->explanation, cw_explanation_free);
    g_clear_pointer(&self->analyst, cw_analyst_free);
    self->marks.hovered = (CwPlace){0};
    self->marks.pointed = (CwSpan){0};
}

static void cw_page_finalize(GObject *object)
{
    CwPage *self = CW_PAGE(object);

    cw_page_drop_match(self);
    cw_page_rest(self);
    g_clear_pointer(&self->attempt, cw_attempt_free);
    g_clear_pointer(&self->names, cw_symbols_unref);
    cw_record_unref(self->first);
    cw_record_unref(self->record);
    g_clear_pointer(&self->history, cw_history_free);
    g_clear_pointer(&self->trial, cw_history_free);
    g_clear_pointer(&self->origin, cw_position_unref);
    g_clear_pointer(&self->ground, cw_position_unref);
    g_clear_pointer(&self->check, cw_check_free);
    G_OBJECT_CLASS(cw_page_parent_class)->finalize(object);
}

static void cw_page_class_init(CwPageClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = cw_page_finalize;
    changed_signal = g_signal_new("changed", CW_TYPE_PAGE, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                  G_TYPE_NONE, 1, G_TYPE_UINT);
    notice_signal = g_signal_new("notice", CW_TYPE_PAGE, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                 G_TYPE_NONE, 1, G_TYPE_STRING);
}

static void cw_page_init(G_GNUC_UNUSED CwPage *self)
{
}

CwPage *cw_page_new_for_record(const CwRecord *record, CwTitleKind title_kind)
{
    CwPage *self = g_object_new(CW_TYPE_PAGE, NULL);

    self->first = cw_record_ref(record);
    self->record = cw_record_ref(record);
    self->first_kind = title_kind;
    compare_with_earlier(self, self->marks);
    return self;
}

CwPage *cw_page_new(CwPosition *position, CwTitle title)
{
    g_autoptr(CwRecord) record =
        cw_record_new((CwRecord){.position = position, .title = title.text});

    return cw_page_new_for_record(record, title.kind);
}

/* What the page itself holds, whatever a trial shows. */
static CwPageState own_state(const CwPage *self)
{
    if (self->history)
        return cw_history_present(self->history);
    return (CwPageState){.position = self->first->position,
                         .title = {.text = self->first->title, .kind = self->first_kind},
                         .kind = self->first->kind,
                         .text = self->first->text,
                         .cause = self->first->cause,
                         .body = self->first->body};
}

static CwPageState state_of(const CwPage *self)
{
    return self->trial ? cw_history_present(self->trial) : own_state(self);
}

const CwRecord *cw_page_get_record(CwPage *self)
{
    CwPageState now = own_state(self);
    const CwRecord *last = self->record;

    if (now.position != last->position || now.kind != last->kind || now.body != last->body ||
        g_strcmp0(now.title.text, last->title) != 0 || g_strcmp0(now.text, last->text) != 0) {
        cw_record_unref(self->record);
        self->record = cw_record_new((CwRecord){.position = now.position,
                                                .title = now.title.text,
                                                .kind = now.kind,
                                                .body = now.body,
                                                .text = now.text,
                                                .cause = now.cause,
                                                .line = self->first->line,
                                                .id = self->first->id});
    }
    return self->record;
}

CwRecordKind cw_page_get_kind(CwPage *self)
{
    return self->match ? CW_RECORD_POSITION : state_of(self).kind;
}

gboolean cw_page_is_for_reading(CwPage *self)
{
    const CwRecord *record = cw_page_get_record(self);

    return cw_body_addresses_reader(record->body) || record->body->after ||
           record->kind == CW_RECORD_EQUATION || record->kind == CW_RECORD_WORDS;
}

gboolean cw_page_check_position(CwPage *self)
{
    CwRecordKind kind = cw_page_get_kind(self);

    if (kind != CW_RECORD_POSITION)
        cw_page_notice(self, kind == CW_RECORD_MISTAKE ? _("This page has a mistake. Mend it first")
                                                       : _("This page has no position"));
    return kind == CW_RECORD_POSITION;
}

static CwHistory *own_history(CwPage *self)
{
    if (!self->history)
        self->history = cw_history_new(own_state(self), CW_HISTORY_BYTES);
    return self->history;
}

/* The history that edits and undo go to. */
static CwHistory *history_of(CwPage *self)
{
    return self->trial ? self->trial : own_history(self);
}

CwPosition *cw_page_get_position(CwPage *self)
{
    g_return_val_if_fail(CW_IS_PAGE(self), NULL);

    return self->match ? self->match->position : cw_page_get_drawing(self);
}

CwPosition *cw_page_get_drawing(CwPage *self)
{
    g_return_val_if_fail(CW_IS_PAGE(self), NULL);

    CwPageState state = state_of(self);

    return state.kind == CW_RECORD_WORDS && self->ground ? self->ground : state.position;
}

void cw_page_lend_rules(CwPage *self, CwRules rules)
{
    if (self->ground && cw_rules_equal(rules, self->ground->rules))
        return;
    g_clear_pointer(&self->ground, cw_position_unref);
    self->ground = cw_position_new(rules, NULL, 0);
    if (cw_page_get_kind(self) == CW_RECORD_WORDS)
        cw_page_position_changed(self, (CwPlace){0, 0}, 0);
}

CwAnalyst *cw_page_get_analyst(CwPage *self)
{
    g_return_val_if_fail(CW_IS_PAGE(self), NULL);

    if (!self->analyst) {
        self->names = self->names ? self->names : cw_symbols_new();
        self->analyst = cw_analyst_new(self->names, answers_arrived, self);
        self->explanation = cw_explanation_new(self->analyst, explanation_changed, self);
        cw_explanation_set_position(self->explanation, cw_page_get_drawing(self));
        cw_analyst_set_position(self->analyst, cw_page_get_position(self));
    }
    return self->analyst;
}

const CwMarks *cw_page_get_marks(CwPage *self)
{
    g_return_val_if_fail(CW_IS_PAGE(self), NULL);

    return &self->marks;
}

CwExplanation *cw_page_get_explanation(CwPage *self)
{
    cw_page_get_analyst(self);
    return self->explanation;
}

CwTitle cw_page_get_title(CwPage *self)
{
    g_return_val_if_fail(CW_IS_PAGE(self), (CwTitle){NULL});

    return own_state(self).title;
}

/* Makes a step that is no edit of the drawing. */
static void push_own(CwPage *self, CwPageState state, guint gesture)
{
    CwPlace selected = self->match || self->trial ? (CwPlace){0, 0} : self->marks.selected;

    cw_history_push(own_history(self), state, (CwSelections){.before = selected, .after = selected},
                    gesture != 0 && gesture == self->last_gesture);
    self->last_gesture = gesture;
}

void cw_page_set_title(CwPage *self, const char *text, guint gesture)
{
    g_return_if_fail(CW_IS_PAGE(self));

    CwPageState state = own_state(self);

    if (state.title.kind == CW_TITLE_OF_USER && g_strcmp0(state.title.text, text) == 0)
        return;
    state.title = (CwTitle){.text = text, .kind = CW_TITLE_OF_USER};
    push_own(self, state, gesture);
    cw_page_emit(self, CW_CHANGED_WORDS);
}

void cw_page_hold_title(CwPage *self, gboolean holds)
{
    self->holds_title = holds;
}

const CwBody *cw_page_get_body(CwPage *self)
{
    return own_state(self).body;
}

void cw_page_set_body(CwPage *self, const CwBody *body, guint gesture)
{
    CwPageState state = own_state(self);

    if (cw_body_equal(body, state.body))
        return;
    state.body = body;
    push_own(self, state, gesture);
    cw_page_emit(self, CW_CHANGED_WORDS);
}

/* Shows a drawing that is no edit of the last one. */
static void start_afresh(CwPage *self)
{
    CwChanges changes = cw_page_drop_match(self) ? CW_CHANGED_PLAY : 0;

    self->last_gesture = 0;
    cw_page_position_changed(self, (CwPlace){0, 0}, changes | CW_CHANGED_WHOLLY);
}

void cw_page_set_picture(CwPage *self, const CwRecord *record, guint gesture)
{
    CwPageState state = own_state(self);

    if (record->kind == CW_RECORD_WORDS)
        cw_page_lend_rules(self, cw_page_get_rules(self));
    state.position = record->position;
    state.kind = record->kind;
    state.text = record->text;
    state.cause = record->cause;
    push_own(self, state, gesture);
    g_clear_pointer(&self->trial, cw_history_free);
    start_afresh(self);
    self->last_gesture = gesture;
}

void cw_page_start_trial(CwPage *self, CwPosition *start)
{
    CwHistory *trial = cw_history_new((CwPageState){.position = start}, CW_HISTORY_BYTES);

    g_clear_pointer(&self->trial, cw_history_free);
    self->trial = trial;
    start_afresh(self);
}

void cw_page_end_trial(CwPage *self)
{
    if (!self->trial)
        return;
    g_clear_pointer(&self->trial, cw_history_free);
    start_afresh(self);
}

gboolean cw_page_is_on_trial(CwPage *self)
{
    return self->trial != NULL;
}

/* The title once a gesture has led from its origin to `position`. A title that was given to an
 * empty drawing is meant for whatever is drawn next. */
static CwTitle title_after(const CwPage *self, const CwPosition *position, gboolean replaces)
{
    CwTitle title = self->origin_title;
    gboolean lasts =
        self->holds_title || !cw_body_is_empty(own_state(self).body) ||
        (title.kind == CW_TITLE_OF_USER &&
         (self->keeps_title || self->origin->edges == 0 || (!replaces && position->edges > 0)));

    return !title.text || lasts || cw_position_equal(position, self->origin)
               ? title
               : (CwTitle){.kind = CW_TITLE_LAPSED};
}

CwEdit cw_page_start_edit(CwPage *self, CwEditKind kind)
{
    return (CwEdit){
        .kind = kind, .place = self->marks.selected, .at_vertex = !self->marks.by_middle};
}

static gboolean is_replacement(const CwEdit *edit)
{
    return edit->kind == CW_EDIT_REPLACE || edit->kind == CW_EDIT_CLEAR;
}

static gboolean is_allowed(const CwPage *self, const CwEdit *edit)
{
    return !self->match || is_replacement(edit) || edit->kind == CW_EDIT_SET_RULES;
}

gboolean cw_page_can_edit(CwPage *self, const CwEdit *edit)
{
    return is_allowed(self, edit) && !cw_page_is_fixed(self) &&
           cw_edit_is_possible(edit, cw_page_get_drawing(self));
}

/* A page of another kind has a position once anything is drawn or typed there, even the empty one.
 */
static gboolean gives_position(const CwPage *self, const CwEdit *edit, const CwPosition *position)
{
    return state_of(self).kind != CW_RECORD_POSITION &&
           (is_replacement(edit) || position->edges > 0);
}

static void push_step(CwPage *self, const CwEdit *edit, CwPosition *position,
                      CwSelections selections)
{
    gboolean amends = edit->gesture != 0 && edit->gesture == self->last_gesture;

    if (!amends || state_of(self).kind != CW_RECORD_POSITION) {
        g_clear_pointer(&self->origin, cw_position_unref);
        self->origin = cw_position_ref(cw_page_get_drawing(self));
        self->origin_title = cw_page_get_title(self);
    }

    CwPageState state = state_of(self);

    if (gives_position(self, edit, position))
        state = (CwPageState){.body = state.body};
    state.position = position;
    state.title = title_after(self, position, is_replacement(edit));
    cw_history_push(history_of(self), state, selections, amends);
    self->last_gesture = edit->gesture;
}

void cw_page_edit(CwPage *self, const CwEdit *edit)
{
    g_return_if_fail(CW_IS_PAGE(self));

    CwSelections selections = {.before = self->match ? (CwPlace){0, 0} : self->marks.selected};
    CwChanges changes = is_replacement(edit) ? CW_CHANGED_WHOLLY : 0;
    g_autoptr(GError) error = NULL;
    g_autoptr(CwPosition) position =
        is_allowed(self, edit) ? cw_edit_apply(edit, cw_page_get_drawing(self), &selections.after)
                               : NULL;

    if (!position)
        return;
    if (cw_page_is_fixed(self)) {
        cw_page_notice(self, _("The drawing belongs to the question. To change it, edit the page"));
        return;
    }
    if (!cw_position_check_size(position->edges, position->count, &error)) {
        cw_page_notice(self, error->message);
        return;
    }
    if (cw_page_drop_match(self))
        changes |= CW_CHANGED_PLAY | CW_CHANGED_WHOLLY;
    if (!cw_position_equal(position, cw_page_get_drawing(self)) ||
        gives_position(self, edit, position))
        push_step(self, edit, position, selections);
    cw_page_position_changed(self, selections.after, changes);
}

char *cw_page_write_branch(CwPage *self)
{
    const CwPosition *position = cw_page_get_position(self);
    g_autoptr(CwPosition) branch =
        cw_position_slice(position, cw_position_branch(position, self->marks.selected));

    return cw_write_sum(branch,
                        cw_position_has_graphs(branch) ? CW_NOTATION_FAITHFUL : CW_NOTATION_TREE);
}

guint cw_page_time_of_step(CwPage *self, int direction)
{
    const CwHistory *history = self->trial ? self->trial : self->history;

    return history ? cw_history_time_of_step(history, direction) : 0;
}

gboolean cw_page_can_travel(CwPage *self, int direction)
{
    g_return_val_if_fail(CW_IS_PAGE(self), FALSE);

    if (!self->match)
        return cw_page_time_of_step(self, direction) > 0 &&
               !(self->trial && cw_page_is_fixed(self));
    return direction < 0 ? cw_match_can_take_back(self->match)
                         : self->match->shown < self->match->moves->len;
}

void cw_page_travel(CwPage *self, int direction)
{
    g_return_if_fail(CW_IS_PAGE(self));

    g_autoptr(GError) error = NULL;
    CwPlace selected = {0, 0};

    if (!cw_page_can_travel(self, direction))
        return;
    self->last_gesture = 0;
    if (self->match)
        cw_page_step_in_play(self, direction);
    else if (cw_history_step(history_of(self), direction, &selected, &error))
        cw_page_position_changed(self, selected, CW_CHANGED_WORDS);
    else
        cw_page_notice(self, error->message);
}

void cw_page_select(CwPage *self, CwPlace place)
{
    g_return_if_fail(CW_IS_PAGE(self));

    CwMarks before = self->marks;

    self->marks.selected = place;
    self->marks.picked = place.edge > 0;
    self->marks.by_middle = FALSE;
    compare_with_earlier(self, before);
    cw_page_emit(self, CW_CHANGED_MARKS);
}

void cw_page_select_edge(CwPage *self, CwPlace place)
{
    cw_page_select(self, place);
    self->marks.by_middle = TRUE;
}

void cw_page_point(CwPage *self, CwPlace hovered, CwSpan pointed)
{
    g_return_if_fail(CW_IS_PAGE(self));

    if (cw_place_equal(hovered, self->marks.hovered) && cw_span_equal(pointed, self->marks.pointed))
        return;
    self->marks.hovered = hovered;
    self->marks.is_move = FALSE;
    self->marks.pointed = pointed;
    cw_page_emit(self, CW_CHANGED_POINTER);
}

void cw_page_point_at_move(CwPage *self, CwPlace move)
{
    g_return_if_fail(CW_IS_PAGE(self));

    self->marks.hovered = move;
    self->marks.is_move = TRUE;
    cw_page_emit(self, CW_CHANGED_POINTER);
}

CwSpan cw_page_get_lit(CwPage *self)
{
    const CwPosition *position = cw_page_get_position(self);
    CwPlace edge = self->marks.hovered;

    if (edge.edge == 0 || self->marks.is_move || edge.component != self->marks.selected.component ||
        !cw_position_has_dominoes(position))
        return self->marks.pointed;

    const CwTree *row = cw_position_row(position, edge.component);
    while (!cw_row_on_trunk(row, edge.edge))
        edge.edge = row->last[edge.edge] + 1;
    return (CwSpan){edge.component, row->parent[edge.edge], edge.edge};
}
