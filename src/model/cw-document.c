#include "cw-clockwise.h"
#include "cw-document-private.h"
#include "cw-string.h"

G_DEFINE_FINAL_TYPE(CwDocument, cw_document, G_TYPE_OBJECT)

static guint changed_signal, notice_signal;

void cw_document_emit(CwDocument *self, CwChanges changes)
{
    g_signal_emit(self, changed_signal, 0, changes);
}

gboolean cw_document_shows_answers(CwDocument *self)
{
    g_return_val_if_fail(CW_IS_DOCUMENT(self), FALSE);

    return !self->options.hide_values ||
           !(self->options.presenting || (self->match && !self->match->is_free));
}

void cw_document_notice(CwDocument *self, const char *message)
{
    g_return_if_fail(CW_IS_DOCUMENT(self));

    g_signal_emit(self, notice_signal, 0, message);
}

static void answers_arrived(gpointer data)
{
    cw_document_emit(data, CW_CHANGED_ANSWERS);
    cw_document_continue_play(data);
}

static void compare_with_earlier(CwDocument *self, CwMarks before)
{
    const CwPosition *position = cw_document_get_position(self);
    guint current = self->marks.selected.component;
    guint other =
        before.selected.component != current ? before.selected.component : before.compared;

    if (other == current || other >= position->count)
        other = current > 0 ? current - 1 : MIN(1, position->count - 1);
    self->marks.compared = other;
    self->marks.deciding =
        other != current ? cw_strings_deciding_edge(position, current, other) : 0;
}

void cw_document_position_changed(CwDocument *self, CwPlace selected, CwChanges changes)
{
    CwPosition *position = cw_document_get_position(self);
    CwMarks before = self->marks;

    selected.component = MIN(selected.component, position->count - 1);
    selected.edge = MIN(selected.edge, cw_position_length(position, selected.component));
    self->marks = (CwMarks){.selected = selected};
    compare_with_earlier(self, before);
    g_array_set_size(self->outer_spans, 0);
    cw_analyst_set_position(self->analyst, position);
    cw_document_emit(self, changes | CW_CHANGED_POSITION | CW_CHANGED_MARKS | CW_CHANGED_ANSWERS);
}

static void cw_document_finalize(GObject *object)
{
    CwDocument *self = CW_DOCUMENT(object);

    cw_document_drop_match(self);
    cw_analyst_free(self->analyst);
    cw_history_free(self->history);
    g_clear_pointer(&self->origin, cw_position_unref);
    g_array_unref(self->outer_spans);
    G_OBJECT_CLASS(cw_document_parent_class)->finalize(object);
}

static void cw_document_class_init(CwDocumentClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = cw_document_finalize;
    changed_signal = g_signal_new("changed", CW_TYPE_DOCUMENT, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                  NULL, G_TYPE_NONE, 1, G_TYPE_UINT);
    notice_signal = g_signal_new("notice", CW_TYPE_DOCUMENT, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                 G_TYPE_NONE, 1, G_TYPE_STRING);
}

static void cw_document_init(CwDocument *self)
{
    g_autoptr(CwPosition) empty = cw_position_new(CW_USUAL_RULES, NULL, 0);

    self->analyst = cw_analyst_new(answers_arrived, self);
    self->outer_spans = g_array_new(FALSE, FALSE, sizeof(CwSpan));
    self->options =
        (CwViewOptions){.colour = CW_BLUE, .snaps = TRUE, .numbers = TRUE, .decomposition = TRUE};
    self->history = cw_history_new(empty, (CwTitle){NULL}, CW_HISTORY_BYTES);
    cw_analyst_set_position(self->analyst, empty);
}

CwDocument *cw_document_new(void)
{
    return g_object_new(CW_TYPE_DOCUMENT, NULL);
}

CwPosition *cw_document_get_position(CwDocument *self)
{
    g_return_val_if_fail(CW_IS_DOCUMENT(self), NULL);

    return self->match ? self->match->position : cw_document_get_drawing(self);
}

CwPosition *cw_document_get_drawing(CwDocument *self)
{
    g_return_val_if_fail(CW_IS_DOCUMENT(self), NULL);

    return cw_history_present(self->history);
}

CwAnalyst *cw_document_get_analyst(CwDocument *self)
{
    g_return_val_if_fail(CW_IS_DOCUMENT(self), NULL);

    return self->analyst;
}

const CwMarks *cw_document_get_marks(CwDocument *self)
{
    g_return_val_if_fail(CW_IS_DOCUMENT(self), NULL);

    return &self->marks;
}

const CwViewOptions *cw_document_get_options(CwDocument *self)
{
    g_return_val_if_fail(CW_IS_DOCUMENT(self), NULL);

    return &self->options;
}

void cw_document_set_options(CwDocument *self, CwViewOptions options)
{
    g_return_if_fail(CW_IS_DOCUMENT(self));

    self->options = options;
    cw_document_emit(self, CW_CHANGED_OPTIONS);
}

void cw_document_load(CwDocument *self, CwPosition *position, CwTitle title)
{
    g_return_if_fail(CW_IS_DOCUMENT(self));

    CwHistory *history = cw_history_new(position, title, CW_HISTORY_BYTES);

    cw_document_drop_match(self);
    cw_history_free(self->history);
    self->history = history;
    self->last_gesture = 0;
    cw_document_position_changed(self, (CwPlace){0, 0}, CW_CHANGED_WHOLLY | CW_CHANGED_PLAY);
}

CwTitle cw_document_get_title(CwDocument *self)
{
    g_return_val_if_fail(CW_IS_DOCUMENT(self), (CwTitle){NULL});

    return cw_history_title(self->history);
}

void cw_document_set_title(CwDocument *self, const char *text)
{
    g_return_if_fail(CW_IS_DOCUMENT(self));

    CwTitle before = cw_document_get_title(self);
    CwPlace selected = self->match ? (CwPlace){0, 0} : self->marks.selected;

    if (before.kind == CW_TITLE_OF_USER && g_strcmp0(before.text, text) == 0)
        return;
    cw_history_push(self->history, cw_document_get_drawing(self), (CwTitle){text, CW_TITLE_OF_USER},
                    (CwSelections){selected, selected}, FALSE);
    self->last_gesture = 0;
    cw_document_emit(self, CW_CHANGED_OPTIONS);
}

/* The title once a gesture has led from its origin to `position`. One that was given to bare ground
 * is meant for whatever comes to stand there. */
static CwTitle title_after(const CwDocument *self, const CwPosition *position, gboolean replaces)
{
    CwTitle title = self->origin_title;
    gboolean lasts = title.kind == CW_TITLE_OF_USER &&
                     (self->origin->edges == 0 || (!replaces && position->edges > 0));

    return !title.text || lasts || cw_position_equal(position, self->origin)
               ? title
               : (CwTitle){NULL, CW_TITLE_LAPSED};
}

static void commit(CwDocument *self, CwPosition *position, CwPlace selected, guint gesture,
                   CwChanges changes, gboolean replaces)
{
    G_GNUC_UNUSED g_autoptr(CwPosition) taken = position;
    g_autoptr(GError) error = NULL;

    if (!cw_position_check_size(position->edges, position->count, &error)) {
        cw_document_notice(self, error->message);
        return;
    }
    CwSelections selections = {self->match ? (CwPlace){0, 0} : self->marks.selected, selected};
    if (cw_document_drop_match(self))
        changes |= CW_CHANGED_PLAY | CW_CHANGED_WHOLLY;
    if (!cw_position_equal(position, cw_document_get_drawing(self))) {
        gboolean amends = gesture != 0 && gesture == self->last_gesture;

        if (!amends) {
            g_clear_pointer(&self->origin, cw_position_unref);
            self->origin = cw_position_ref(cw_document_get_drawing(self));
            self->origin_title = cw_document_get_title(self);
        }
        cw_history_push(self->history, position, title_after(self, position, replaces), selections,
                        amends);
        self->last_gesture = gesture;
    }
    cw_document_position_changed(self, selected, changes);
}

void cw_document_edit(CwDocument *self, CwPosition *position, CwPlace selected, guint gesture)
{
    g_return_if_fail(CW_IS_DOCUMENT(self));

    commit(self, position, selected, gesture, 0, FALSE);
}

void cw_document_replace(CwDocument *self, CwPosition *position, guint gesture)
{
    g_return_if_fail(CW_IS_DOCUMENT(self));

    commit(self, position, (CwPlace){0, 0}, gesture, CW_CHANGED_WHOLLY, TRUE);
}

/* Takes `row`. A component that loses its last edge goes. */
static CwPosition *with_tree(const CwPosition *position, guint component, CwTree *tree)
{
    g_autoptr(CwTree) taken = tree;

    return cw_position_splice_tree(position, component, 1,
                                   tree->length > 0 ? g_steal_pointer(&taken) : NULL);
}

void cw_document_edit_tree(CwDocument *self, CwTree *tree, CwPlace selected, guint gesture)
{
    g_return_if_fail(CW_IS_DOCUMENT(self));

    cw_document_edit(self, with_tree(cw_document_get_position(self), selected.component, tree),
                     selected, gesture);
}

void cw_document_grow(CwDocument *self, const CwGrowth *growth)
{
    g_return_if_fail(CW_IS_DOCUMENT(self));

    CwSpan placed;
    CwPosition *grown = cw_growth_apply(growth, cw_document_get_position(self), &placed);

    cw_document_edit(
        self, grown,
        (CwPlace){placed.component, growth->moved.edge > 0 ? placed.after + 1 : placed.last}, 0);
}

void cw_document_move_branch(CwDocument *self, CwPlace edge, guint component, CwSlot slot)
{
    g_return_if_fail(CW_IS_DOCUMENT(self));

    cw_document_grow(self, &(CwGrowth){.component = component, .slot = slot, .moved = edge});
}

void cw_document_edit_sketch(CwDocument *self, const CwSketch *sketch)
{
    g_return_if_fail(CW_IS_DOCUMENT(self));

    CwPlace selected;
    CwPosition *position = cw_sketch_finish(sketch, cw_document_get_rules(self), &selected);

    cw_document_edit(self, position, selected, 0);
}

static void put_beside(CwDocument *self, const CwPosition *added)
{
    const CwPosition *position = cw_document_get_position(self);
    g_autoptr(GPtrArray) components = g_ptr_array_new();

    for (guint c = position->edges > 0 ? 0 : position->count; c < position->count + added->count;
         c++)
        g_ptr_array_add(components, c < position->count ? position->components[c]
                                                        : added->components[c - position->count]);
    commit(self,
           cw_position_new_from_array(
               position->rules.set->has_cycles ? position->rules : added->rules, components),
           (CwPlace){0, 0}, 0, CW_CHANGED_WHOLLY, FALSE);
}

void cw_document_graft(CwDocument *self, const CwPosition *branches)
{
    g_return_if_fail(CW_IS_DOCUMENT(self));

    if (cw_position_has_graphs(branches) ||
        cw_position_has_graphs(cw_document_get_position(self))) {
        put_beside(self, branches);
        return;
    }

    CwPlace place = self->marks.selected;
    CwTree *tree = cw_tree_ref(cw_position_tree(cw_document_get_position(self), place.component));

    for (guint c = 0; c < branches->count; c++) {
        g_autoptr(CwTree) before = tree;

        tree = cw_tree_graft(before, cw_tree_rightmost_slot(before, place.edge),
                             cw_position_tree(branches, c));
    }
    cw_document_edit_tree(self, tree, place, 0);
}

guint cw_document_new_gesture(CwDocument *self)
{
    g_return_val_if_fail(CW_IS_DOCUMENT(self), 0);

    return ++self->gesture;
}

gboolean cw_document_can_step(CwDocument *self, int direction)
{
    g_return_val_if_fail(CW_IS_DOCUMENT(self), FALSE);

    if (!self->match)
        return cw_history_can_step(self->history, direction);
    return direction < 0 ? cw_match_can_take_back(self->match)
                         : self->match->shown < self->match->moves->len;
}

void cw_document_step(CwDocument *self, int direction)
{
    g_return_if_fail(CW_IS_DOCUMENT(self));

    g_autoptr(GError) error = NULL;
    CwPlace selected = {0, 0};

    if (!cw_document_can_step(self, direction))
        return;
    self->last_gesture = 0;
    if (self->match)
        cw_document_step_in_play(self, direction);
    else if (cw_history_step(self->history, direction, &selected, &error))
        cw_document_position_changed(self, selected, 0);
    else
        cw_document_notice(self, error->message);
}

void cw_document_select(CwDocument *self, CwPlace place)
{
    g_return_if_fail(CW_IS_DOCUMENT(self));

    CwMarks before = self->marks;

    if (place.component != self->marks.selected.component) {
        self->marks.focus = self->marks.opened = (CwSpan){0, 0, 0};
        g_array_set_size(self->outer_spans, 0);
    }
    self->marks.selected = place;
    self->marks.picked = place.edge > 0;
    self->marks.is_compared = TRUE;
    compare_with_earlier(self, before);
    cw_document_emit(self, CW_CHANGED_MARKS);
}

void cw_document_point(CwDocument *self, CwPlace hovered, CwSpan pointed)
{
    g_return_if_fail(CW_IS_DOCUMENT(self));

    if (cw_place_equal(hovered, self->marks.hovered) && cw_span_equal(pointed, self->marks.pointed))
        return;
    self->marks.hovered = hovered;
    self->marks.is_move = FALSE;
    self->marks.pointed = pointed;
    cw_document_emit(self, CW_CHANGED_POINTER);
}

void cw_document_point_at_move(CwDocument *self, CwPlace move)
{
    g_return_if_fail(CW_IS_DOCUMENT(self));

    self->marks.hovered = move;
    self->marks.is_move = TRUE;
    cw_document_emit(self, CW_CHANGED_POINTER);
}

void cw_document_advise(CwDocument *self, const char *advice)
{
    g_return_if_fail(CW_IS_DOCUMENT(self));

    if (advice == self->advice)
        return;
    self->advice = advice;
    cw_document_emit(self, CW_CHANGED_POINTER);
}

const char *cw_document_get_advice(CwDocument *self)
{
    g_return_val_if_fail(CW_IS_DOCUMENT(self), NULL);

    return self->advice;
}

void cw_document_open_part(CwDocument *self, CwSpan part)
{
    g_return_if_fail(CW_IS_DOCUMENT(self));

    if (part.last > 0 && part.component != self->marks.selected.component)
        cw_document_select(self, (CwPlace){part.component, 0});
    self->marks.opened = part;
    cw_document_emit(self, CW_CHANGED_MARKS);
}

static void set_focus(CwDocument *self, CwSpan focus)
{
    self->marks = (CwMarks){.selected = {self->marks.selected.component, 0},
                            .compared = self->marks.compared,
                            .is_compared = self->marks.is_compared,
                            .deciding = self->marks.deciding,
                            .focus = focus};
    cw_document_emit(self, CW_CHANGED_MARKS);
}

void cw_document_enter(CwDocument *self, CwSpan branches)
{
    g_return_if_fail(CW_IS_DOCUMENT(self));

    g_array_append_val(self->outer_spans, self->marks.focus);
    set_focus(self, branches);
}

void cw_document_leave(CwDocument *self)
{
    g_return_if_fail(CW_IS_DOCUMENT(self));

    if (self->outer_spans->len > 0) {
        CwSpan outer = g_array_index(self->outer_spans, CwSpan, self->outer_spans->len - 1);

        g_array_set_size(self->outer_spans, self->outer_spans->len - 1);
        set_focus(self, outer);
    }
}

CwSpan cw_document_get_span(CwDocument *self)
{
    return self->marks.focus.last > 0
               ? self->marks.focus
               : cw_position_whole(cw_document_get_position(self), self->marks.selected.component);
}
