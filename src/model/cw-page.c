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
    g_clear_pointer(&self->names, cw_symbols_unref);
    cw_record_unref(self->first);
    cw_record_unref(self->record);
    g_clear_pointer(&self->history, cw_history_free);
    g_clear_pointer(&self->origin, cw_position_unref);
    g_clear_pointer(&self->puzzle, cw_position_unref);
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

static CwPageState state_of(const CwPage *self)
{
    if (self->history)
        return cw_history_present(self->history);
    return (CwPageState){.position = self->first->position,
                         .title = {.text = self->first->title, .kind = self->first_kind},
                         .has_mistake = self->first->kind == CW_RECORD_MISTAKE};
}

const CwRecord *cw_page_get_record(CwPage *self)
{
    CwPageState now = state_of(self);
    CwRecordKind kind = now.has_mistake ? CW_RECORD_MISTAKE : CW_RECORD_POSITION;

    if (self->history && (now.position != self->record->position || kind != self->record->kind ||
                          g_strcmp0(now.title.text, self->record->title) != 0)) {
        cw_record_unref(self->record);
        self->record =
            cw_record_new((CwRecord){.position = now.position,
                                     .title = now.title.text,
                                     .kind = kind,
                                     .text = now.has_mistake ? self->first->text : NULL,
                                     .cause = now.has_mistake ? self->first->cause : NULL,
                                     .line = self->first->line,
                                     .id = self->first->id});
    }
    return self->record;
}

gboolean cw_page_has_mistake(CwPage *self)
{
    return !self->match && state_of(self).has_mistake;
}

gboolean cw_page_check_position(CwPage *self)
{
    if (cw_page_has_mistake(self))
        cw_page_notice(self, _("This page has a mistake. Mend it first"));
    return !cw_page_has_mistake(self);
}

static CwHistory *history_of(CwPage *self)
{
    if (!self->history)
        self->history = cw_history_new(state_of(self), CW_HISTORY_BYTES);
    return self->history;
}

CwPosition *cw_page_get_position(CwPage *self)
{
    g_return_val_if_fail(CW_IS_PAGE(self), NULL);

    return self->match ? self->match->position : cw_page_get_drawing(self);
}

CwPosition *cw_page_get_drawing(CwPage *self)
{
    g_return_val_if_fail(CW_IS_PAGE(self), NULL);

    return state_of(self).position;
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

    return state_of(self).title;
}

void cw_page_set_title(CwPage *self, const char *text)
{
    g_return_if_fail(CW_IS_PAGE(self));

    CwPageState state = state_of(self);
    CwPlace selected = self->match ? (CwPlace){0, 0} : self->marks.selected;

    if (state.title.kind == CW_TITLE_OF_USER && g_strcmp0(state.title.text, text) == 0)
        return;
    state.title = (CwTitle){.text = text, .kind = CW_TITLE_OF_USER};
    cw_history_push(history_of(self), state, (CwSelections){.before = selected, .after = selected},
                    FALSE);
    self->last_gesture = 0;
    cw_page_emit(self, CW_CHANGED_TITLE);
}

/* The title once a gesture has led from its origin to `position`. A title that was given to an
 * empty drawing is meant for whatever is drawn next. */
static CwTitle title_after(const CwPage *self, const CwPosition *position, gboolean replaces)
{
    CwTitle title = self->origin_title;
    gboolean lasts =
        title.kind == CW_TITLE_OF_USER &&
        (self->keeps_title || self->origin->edges == 0 || (!replaces && position->edges > 0));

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
    return is_allowed(self, edit) && cw_edit_is_possible(edit, cw_page_get_drawing(self));
}

/* A mistake is mended once anything is drawn or typed in its place, even the empty position. */
static gboolean mends(const CwPage *self, const CwEdit *edit, const CwPosition *position)
{
    return state_of(self).has_mistake && (is_replacement(edit) || position->edges > 0);
}

static void push_step(CwPage *self, const CwEdit *edit, CwPosition *position,
                      CwSelections selections)
{
    gboolean amends = edit->gesture != 0 && edit->gesture == self->last_gesture;

    if (!amends) {
        g_clear_pointer(&self->origin, cw_position_unref);
        self->origin = cw_position_ref(cw_page_get_drawing(self));
        self->origin_title = cw_page_get_title(self);
    }

    CwPageState state = {.position = position,
                         .title = title_after(self, position, is_replacement(edit)),
                         .has_mistake = state_of(self).has_mistake && !mends(self, edit, position)};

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
    if (!cw_position_check_size(position->edges, position->count, &error)) {
        cw_page_notice(self, error->message);
        return;
    }
    if (cw_page_drop_match(self))
        changes |= CW_CHANGED_PLAY | CW_CHANGED_WHOLLY;
    if (!cw_position_equal(position, cw_page_get_drawing(self)) || mends(self, edit, position))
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
    return self->history ? cw_history_time_of_step(self->history, direction) : 0;
}

gboolean cw_page_can_travel(CwPage *self, int direction)
{
    g_return_val_if_fail(CW_IS_PAGE(self), FALSE);

    if (!self->match)
        return cw_page_time_of_step(self, direction) > 0;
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
    else if (cw_history_step(self->history, direction, &selected, &error))
        cw_page_position_changed(self, selected, 0);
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
