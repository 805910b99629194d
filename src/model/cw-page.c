#include "cw-clockwise.h"
#include "cw-page-private.h"
#include "cw-row.h"
#include "cw-string.h"
#include "cw-write.h"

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

static void lines_changed(gpointer data)
{
    cw_page_emit(data, CW_CHANGED_LINES);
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
    g_autoptr(CwRecord) record = cw_record_new((CwRecord){position, (char *)title.text});

    return cw_page_new_for_record(record, title.kind);
}

/* A faulty line is mended once anything is drawn or typed in its place. */
const CwRecord *cw_page_get_record(CwPage *self)
{
    if (!self->history)
        return self->record;

    CwRecord now = *self->first;

    now.position = cw_page_get_drawing(self);
    now.title = (char *)cw_page_get_title(self).text;
    if (now.position->edges > 0)
        now.faulty = now.cause = NULL;
    if (now.position != self->record->position || g_strcmp0(now.title, self->record->title) != 0) {
        cw_record_unref(self->record);
        self->record = cw_record_new(now);
    }
    return self->record;
}

static CwHistory *history_of(CwPage *self)
{
    if (!self->history)
        self->history =
            cw_history_new(self->first->position, cw_page_get_title(self), CW_HISTORY_BYTES);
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

    return self->history ? cw_history_present(self->history) : self->first->position;
}

CwAnalyst *cw_page_get_analyst(CwPage *self)
{
    g_return_val_if_fail(CW_IS_PAGE(self), NULL);

    if (!self->analyst) {
        self->analyst = cw_analyst_new(answers_arrived, self);
        self->explanation = cw_explanation_new(self->analyst, lines_changed, self);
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

    return self->history ? cw_history_title(self->history)
                         : (CwTitle){self->first->title, self->first_kind};
}

void cw_page_set_title(CwPage *self, const char *text)
{
    g_return_if_fail(CW_IS_PAGE(self));

    CwTitle before = cw_page_get_title(self);
    CwPlace selected = self->match ? (CwPlace){0, 0} : self->marks.selected;

    if (before.kind == CW_TITLE_OF_USER && g_strcmp0(before.text, text) == 0)
        return;
    cw_history_push(history_of(self), cw_page_get_drawing(self), (CwTitle){text, CW_TITLE_OF_USER},
                    (CwSelections){selected, selected}, FALSE);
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
               : (CwTitle){NULL, CW_TITLE_LAPSED};
}

static void commit(CwPage *self, CwPosition *position, CwPlace selected, guint gesture,
                   CwChanges changes, gboolean replaces)
{
    G_GNUC_UNUSED g_autoptr(CwPosition) taken = position;
    g_autoptr(GError) error = NULL;

    if (!cw_position_check_size(position->edges, position->count, &error)) {
        cw_page_notice(self, error->message);
        return;
    }
    CwSelections selections = {self->match ? (CwPlace){0, 0} : self->marks.selected, selected};
    if (cw_page_drop_match(self))
        changes |= CW_CHANGED_PLAY | CW_CHANGED_WHOLLY;
    if (!cw_position_equal(position, cw_page_get_drawing(self))) {
        gboolean amends = gesture != 0 && gesture == self->last_gesture;

        if (!amends) {
            g_clear_pointer(&self->origin, cw_position_unref);
            self->origin = cw_position_ref(cw_page_get_drawing(self));
            self->origin_title = cw_page_get_title(self);
        }
        cw_history_push(history_of(self), position, title_after(self, position, replaces),
                        selections, amends);
        self->last_gesture = gesture;
    }
    cw_page_position_changed(self, selected, changes);
}

void cw_page_edit(CwPage *self, CwPosition *position, CwPlace selected, guint gesture)
{
    g_return_if_fail(CW_IS_PAGE(self));

    commit(self, position, selected, gesture, 0, FALSE);
}

void cw_page_replace(CwPage *self, CwPosition *position, guint gesture)
{
    g_return_if_fail(CW_IS_PAGE(self));

    commit(self, position, (CwPlace){0, 0}, gesture, CW_CHANGED_WHOLLY, TRUE);
}

void cw_page_edit_tree(CwPage *self, CwTree *tree, CwPlace selected, guint gesture)
{
    g_return_if_fail(CW_IS_PAGE(self));

    cw_page_edit(self, cw_position_with_tree(cw_page_get_position(self), selected.component, tree),
                 selected, gesture);
}

void cw_page_grow(CwPage *self, const CwGrowth *growth)
{
    g_return_if_fail(CW_IS_PAGE(self));

    CwSpan placed;
    CwPosition *grown = cw_growth_apply(growth, cw_page_get_position(self), &placed);

    cw_page_edit(
        self, grown,
        (CwPlace){placed.component, growth->moved.edge > 0 ? placed.after + 1 : placed.last}, 0);
}

static CwEdit complete_edit(CwPage *self, CwEdit edit)
{
    edit.position = edit.position ? edit.position : cw_page_get_position(self);
    edit.place = self->marks.selected;
    edit.at_vertex = !self->marks.by_middle;
    return edit;
}

gboolean cw_page_can_apply(CwPage *self, const char *name)
{
    g_return_val_if_fail(CW_IS_PAGE(self), FALSE);

    CwEdit edit = complete_edit(self, (CwEdit){0});

    return !self->match && cw_editor_find(name, &edit);
}

void cw_page_apply(CwPage *self, const char *name, CwEdit edit)
{
    g_return_if_fail(CW_IS_PAGE(self));

    edit = complete_edit(self, edit);

    const CwEditType *type = self->match ? NULL : cw_editor_find(name, &edit);
    CwPosition *edited = type ? type->apply(&edit) : NULL;
    if (edited)
        cw_page_edit(self, edited, edit.place, 0);
}

char *cw_page_write_branch(CwPage *self)
{
    const CwPosition *position = cw_page_get_position(self);
    g_autoptr(CwPosition) branch =
        cw_position_slice(position, cw_position_branch(position, self->marks.selected));

    return cw_write_sum(branch,
                        cw_position_has_graphs(branch) ? CW_NOTATION_FAITHFUL : CW_NOTATION_TREE);
}

void cw_page_paste(CwPage *self, CwPosition *pasted)
{
    g_return_if_fail(CW_IS_PAGE(self));

    CwRules rules = cw_page_get_rules(self);
    g_autoptr(CwPosition) converted = cw_editor_for(rules)->convert(pasted, rules);
    g_autoptr(CwPosition) position =
        converted ? NULL : cw_position_with_rules(cw_page_get_position(self), pasted->rules);

    cw_page_apply(self, "paste", (CwEdit){position, .pasted = converted ? converted : pasted});
}

guint cw_page_time_of_step(CwPage *self, int direction)
{
    return self->history ? cw_history_time_of_step(self->history, direction) : 0;
}

gboolean cw_page_can_step(CwPage *self, int direction)
{
    g_return_val_if_fail(CW_IS_PAGE(self), FALSE);

    if (!self->match)
        return cw_page_time_of_step(self, direction) > 0;
    return direction < 0 ? cw_match_can_take_back(self->match)
                         : self->match->shown < self->match->moves->len;
}

void cw_page_step(CwPage *self, int direction)
{
    g_return_if_fail(CW_IS_PAGE(self));

    g_autoptr(GError) error = NULL;
    CwPlace selected = {0, 0};

    if (!cw_page_can_step(self, direction))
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
