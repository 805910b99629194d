#include "cw-explain-view.h"

#include "cw-accessible.h"
#include "cw-bijection-view.h"
#include "cw-breakdown-view.h"
#include "cw-cards.h"
#include "cw-command.h"
#include "cw-locator.h"
#include "cw-math-label.h"
#include "cw-scene-view.h"
#include "cw-tex.h"
#include "cw-text-scale.h"
#include "cw-widget.h"
#include "cw-words.h"
#include <glib/gi18n.h>
#include <math.h>

#define MAX_COUNTED_STEPS 50U

#define CLEARANCE 8    /* in pixels, under what is scrolled into view */
#define END_MARGIN 10  /* in pixels, the least under all that scrolls */
#define READ_SHARE 0.8 /* of the height, the most that reading on scrolls at once */

/* The widgets of one line. */
typedef struct {
    guint id;
    GtkWidget *box, *heading;
    CwMathLabel *title;
    CwBreakdownView *equation;
} Row;

struct _CwExplainView {
    CwView parent_instance;
    GtkScrolledWindow *scroller;
    GtkWidget *evaluation, *content, *reason, *dominoes_button, *buttons;
    GtkWidget *topic_bar, *replay_button;
    GtkSpinButton *component;
    CwBijectionView *bijection;
    GtkBox *lines, *letters;
    GtkExpander *legend;
    GtkLabel *ahead;
    GArray *rows;
    guint current_id;
    gboolean was_presenting;
    guint revealing; /* the frames in which the current line is still to be scrolled into view */
};

G_DEFINE_FINAL_TYPE(CwExplainView, cw_explain_view, CW_TYPE_VIEW)

static CwExplanation *explanation_of(CwExplainView *self)
{
    return cw_page_get_explanation(cw_view_page(CW_VIEW(self)));
}

static Row *row_at(const CwExplainView *self, guint index)
{
    return &g_array_index(self->rows, Row, index);
}

/* The index of the line that a widget is in; G_MAXUINT if that has been closed. */
static guint index_of(CwExplainView *self, GtkWidget *widget)
{
    for (guint i = 0; i < self->rows->len; i++)
        if (widget == row_at(self, i)->box || gtk_widget_is_ancestor(widget, row_at(self, i)->box))
            for (guint k = 0; k < cw_explanation_count(explanation_of(self)); k++)
                if (cw_explanation_get_id(explanation_of(self), k) == row_at(self, i)->id)
                    return k;
    return G_MAXUINT;
}

static void on_open(GtkWidget *equation, const CwLink *link, CwExplainView *self)
{
    guint index = index_of(self, equation);

    if (index != G_MAXUINT)
        cw_explanation_open(explanation_of(self), index, *link);
}

static void on_close(GtkWidget *button, CwExplainView *self)
{
    guint index = index_of(self, button);

    if (index != G_MAXUINT)
        cw_explanation_close(explanation_of(self), index);
}

static void on_click(GtkEventController *click, G_GNUC_UNUSED int presses, G_GNUC_UNUSED double x,
                     G_GNUC_UNUSED double y, CwExplainView *self)
{
    guint index = index_of(self, gtk_event_controller_get_widget(click));

    gtk_widget_grab_focus(GTK_WIDGET(self));
    /* In front of a class the click goes on to the next step. */
    if (index != G_MAXUINT && !cw_view_state(CW_VIEW(self))->presenting)
        cw_explanation_set_current(explanation_of(self), index);
}

static Row new_row(CwExplainView *self, guint id)
{
    Row row = {.id = id,
               .box = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0),
               .heading = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 6),
               .title = g_object_new(CW_TYPE_MATH_LABEL, "hexpand", TRUE, "valign",
                                     GTK_ALIGN_CENTER, NULL),
               .equation = g_object_new(CW_TYPE_BREAKDOWN_VIEW, NULL)};
    GtkWidget *close = g_object_new(GTK_TYPE_BUTTON, "icon-name", "window-close-symbolic",
                                    "has-frame", FALSE, "tooltip-text", _("Close This Line"), NULL);
    GtkGesture *click = gtk_gesture_click_new();

    gtk_accessible_update_property(GTK_ACCESSIBLE(close), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   _("Close This Line"), -1);
    gtk_widget_add_css_class(row.box, "line");
    gtk_widget_add_css_class(row.heading, "card-heading");
    gtk_box_append(GTK_BOX(row.heading), GTK_WIDGET(row.title));
    gtk_box_append(GTK_BOX(row.heading), close);
    gtk_box_append(GTK_BOX(row.box), row.heading);
    gtk_box_append(GTK_BOX(row.box), GTK_WIDGET(row.equation));
    gtk_widget_add_controller(row.box, GTK_EVENT_CONTROLLER(click));
    g_signal_connect(click, "released", G_CALLBACK(on_click), self);
    g_signal_connect(close, "clicked", G_CALLBACK(on_close), self);
    g_signal_connect(row.equation, "open", G_CALLBACK(on_open), self);
    return row;
}

static void remove_row(CwExplainView *self, guint index)
{
    if (gtk_widget_get_focus_child(row_at(self, index)->box))
        gtk_widget_grab_focus(GTK_WIDGET(self));
    gtk_box_remove(self->lines, row_at(self, index)->box);
    g_array_remove_index(self->rows, index);
}

/* Lines keep their order, so one pass removes those that are closed and adds those that are new. */
static void match_rows(CwExplainView *self, CwExplanation *explanation)
{
    guint count = cw_explanation_count(explanation);

    for (guint i = self->rows->len; i-- > 0;)
        if (index_of(self, row_at(self, i)->box) == G_MAXUINT)
            remove_row(self, i);
    for (guint i = 0; i < count; i++)
        if (i == self->rows->len || row_at(self, i)->id != cw_explanation_get_id(explanation, i)) {
            Row row = new_row(self, cw_explanation_get_id(explanation, i));

            gtk_box_insert_child_after(self->lines, row.box,
                                       i > 0 ? row_at(self, i - 1)->box : NULL);
            g_array_insert_val(self->rows, i, row);
        }
}

static GtkAdjustment *scroll_of(CwExplainView *self)
{
    return gtk_scrolled_window_get_vadjustment(self->scroller);
}

/* How far the sentences of a reason under its line run on below what is in sight. */
static double measure_unread(CwExplainView *self)
{
    GtkWidget *sentences =
        cw_reason_card_get_sentences(CW_REASON_CARD(gtk_widget_get_first_child(self->reason)));
    graphene_rect_t box;

    if (!gtk_widget_get_mapped(sentences) ||
        !gtk_widget_compute_bounds(sentences, self->content, &box))
        return 0;
    return box.origin.y + box.size.height - gtk_adjustment_get_value(scroll_of(self)) -
           gtk_adjustment_get_page_size(scroll_of(self));
}

/* Scrolls to a height, and adds blank space at the end if it could not come to the top without. */
static void put_at_top(CwExplainView *self, double y)
{
    GtkAdjustment *scroll = scroll_of(self);
    double end = y + gtk_adjustment_get_page_size(scroll);
    int blank = y > 0 ? (int)ceil(end) - gtk_widget_get_height(self->content) : 0;

    gtk_widget_set_margin_bottom(self->content, CLAMP(blank, END_MARGIN, G_MAXINT16));
    gtk_adjustment_set_upper(scroll, MAX(gtk_adjustment_get_upper(scroll), end));
    gtk_adjustment_set_value(scroll, y);
}

static double top_of(CwExplainView *self, gpointer widget)
{
    graphene_rect_t box;

    return gtk_widget_compute_bounds(widget, self->content, &box) ? box.origin.y : 0;
}

/* A class sees whole lines only: the current one, and those before it that fit above `bottom`. The
 * heading of the line gives way to the sentences. */
static void scroll_for_class(CwExplainView *self, guint index, double bottom)
{
    double least = bottom - gtk_adjustment_get_page_size(scroll_of(self));

    while (index > 0 && top_of(self, row_at(self, index - 1)->box) >= least)
        index--;
    put_at_top(self, index > 0 ? top_of(self, row_at(self, index)->box) : 0);
    if (measure_unread(self) >= 1 && gtk_widget_get_visible(row_at(self, index)->heading))
        put_at_top(self, top_of(self, row_at(self, index)->equation));
}

/* With the reason under it, that comes into view too, as far as the top of the line allows. */
static void scroll_to(CwExplainView *self, guint index)
{
    const CwViewState *state = cw_view_state(CW_VIEW(self));
    graphene_rect_t line;
    graphene_rect_t reason;

    if (!gtk_widget_compute_bounds(row_at(self, index)->box, self->content, &line))
        return;
    if (!state->shows_panel && gtk_widget_compute_bounds(self->reason, self->content, &reason))
        graphene_rect_union(&line, &reason, &line);

    double bottom = line.origin.y + line.size.height + CLEARANCE;
    if (state->presenting)
        scroll_for_class(self, index, bottom);
    else
        gtk_adjustment_clamp_page(scroll_of(self), line.origin.y, bottom);
}

/* The line has its size only after a frame. */
static gboolean reveal_current(GtkWidget *widget, G_GNUC_UNUSED GdkFrameClock *clock,
                               G_GNUC_UNUSED gpointer data)
{
    CwExplainView *self = CW_EXPLAIN_VIEW(widget);

    for (guint i = 0; i < self->rows->len; i++)
        if (row_at(self, i)->id == self->current_id &&
            gtk_widget_get_height(row_at(self, i)->box) > 0)
            scroll_to(self, i);
    return --self->revealing > 0;
}

static void reveal_soon(CwExplainView *self)
{
    if (self->revealing == 0)
        gtk_widget_add_tick_callback(GTK_WIDGET(self), reveal_current, NULL, NULL);
    self->revealing = 3;
}

gboolean cw_explain_view_read_on(CwExplainView *self)
{
    g_return_val_if_fail(CW_IS_EXPLAIN_VIEW(self), FALSE);

    CwViewState *state = cw_view_state(CW_VIEW(self));

    if (state->explains_bijection)
        return !cw_view_state_can_walk(state, 1) &&
               cw_bijection_view_read_on(self->bijection, READ_SHARE);

    double before = gtk_adjustment_get_value(scroll_of(self));
    double most = READ_SHARE * gtk_adjustment_get_page_size(scroll_of(self));
    double unread = measure_unread(self);
    double reason = top_of(self, self->reason);
    double after = before + MIN(unread + CLEARANCE, most);

    /* A line that has been seen to its end leaves the screen whole. */
    if (reason <= before + gtk_adjustment_get_page_size(scroll_of(self)))
        after = MAX(after, reason);
    if (unread >= 1)
        put_at_top(self, after);
    return gtk_adjustment_get_value(scroll_of(self)) > before;
}

static void follow_current(CwExplainView *self, const Row *row, const CwBreakdown *line)
{
    g_autofree char *title = cw_tex_to_plain(line->title ? line->title : _("The whole"));

    gtk_box_reorder_child_after(self->lines, self->reason, row->box);
    if (row->id == self->current_id)
        return;
    self->current_id = row->id;
    cw_announce(GTK_WIDGET(self), title);
    reveal_soon(self);
}

static void show_letters(CwExplainView *self, CwExplanation *explanation)
{
    g_autoptr(GString) text = g_string_new("\\mid : S_{}");

    for (guint i = 0; i < cw_explanation_count(explanation); i++)
        cw_breakdown_append_text(cw_explanation_get_breakdown(explanation, i), text);

    g_autoptr(GPtrArray) sentences =
        cw_explain_letters(&cw_explanation_get_breakdown(explanation, 0)->subject, text->str);
    if ((strstr(text->str, "\\ast") || strstr(text->str, "arrow")) &&
        cw_explanation_get_note(explanation) != cw_words_star())
        g_ptr_array_add(sentences, g_strdup(cw_words_star()));

    char *arrows = cw_words_arrows(text->str);
    if (arrows)
        g_ptr_array_add(sentences, arrows);
    cw_symbols_explain(cw_analyst_get_symbols(cw_page_get_analyst(cw_view_page(CW_VIEW(self)))),
                       text->str, NULL, sentences);
    cw_math_label_fill(self->letters, sentences);
}

static void show_ahead(CwExplainView *self, CwExplanation *explanation)
{
    guint count = cw_explanation_count_ahead(explanation, MAX_COUNTED_STEPS + 1);
    g_autofree char *text =
        count > MAX_COUNTED_STEPS
            ? g_strdup_printf(_("Over %u steps to go"), MAX_COUNTED_STEPS)
            : g_strdup_printf(ngettext("%u step to go", "%u steps to go", count), count);

    gtk_label_set_text(self->ahead, count > 0 ? text : "");
}

static void on_component_chosen(CwExplainView *self)
{
    cw_page_select(
        cw_view_page(CW_VIEW(self)),
        (CwPlace){.component = (guint)gtk_spin_button_get_value_as_int(self->component) - 1});
}

static void show_component(CwExplainView *self)
{
    CwView *view = CW_VIEW(self);
    guint count = cw_view_position(view)->count;

    gtk_widget_set_visible(GTK_WIDGET(self->component),
                           cw_view_state(view)->explains_bijection && count > 1);
    g_signal_handlers_block_by_func(self->component, on_component_chosen, self);
    gtk_spin_button_set_range(self->component, 1, count);
    gtk_spin_button_set_value(self->component, cw_view_marks(view)->selected.component + 1);
    g_signal_handlers_unblock_by_func(self->component, on_component_chosen, self);
}

/* In front of a class, the steps get the room of the topics. */
static void show_topics(CwExplainView *self)
{
    const CwViewState *state = cw_view_state(CW_VIEW(self));
    gboolean is_walking = state->explains_value && cw_explanation_count(explanation_of(self)) > 1;

    gtk_widget_set_visible(self->topic_bar,
                           state->has_dominoes && !(state->presenting && is_walking));
}

/* The part that comes into view takes the focus from the one that goes. */
static void on_topic_shown(CwExplainView *self)
{
    GtkWidget *focus = gtk_widget_get_focus_child(GTK_WIDGET(self));

    if (focus && focus != self->topic_bar)
        gtk_widget_grab_focus(GTK_WIDGET(self));
}

/* A class cannot scroll, so a line that is projected keeps to the height of the screen. */
static CwBreakdownRoom find_room(CwExplainView *self, const Row *row)
{
    const CwViewState *state = cw_view_state(CW_VIEW(self));
    int heading = cw_widget_measure(row->heading, GTK_ORIENTATION_VERTICAL, -1).natural_size;
    int height = (int)gtk_adjustment_get_page_size(scroll_of(self)) - heading - CLEARANCE;

    return (CwBreakdownRoom){.magnification = cw_view_magnification(CW_VIEW(self)),
                             .is_low = state->low,
                             .most_height = state->presenting ? MAX(height, 0) : 0};
}

static void on_height_changed(CwExplainView *self)
{
    if (!cw_view_state(CW_VIEW(self))->presenting)
        return;
    cw_view_refresh(CW_VIEW(self));
    reveal_soon(self);
}

static void cw_explain_view_update(CwView *view, CwChanges changes)
{
    CwExplainView *self = CW_EXPLAIN_VIEW(view);
    CwExplanation *explanation = explanation_of(self);
    CwBreakdownLook look = {.as_dominoes = cw_view_state(view)->as_dominoes, .annotates = TRUE};

    show_component(self);
    show_topics(self);
    gtk_widget_set_visible(self->dominoes_button, cw_view_state(view)->has_dominoes &&
                                                      cw_view_state(view)->explains_value);
    if (!cw_view_state(view)->explains_value) {
        gtk_label_set_text(self->ahead, "");
        return;
    }
    match_rows(self, explanation);
    if (self->was_presenting != cw_view_state(view)->presenting)
        reveal_soon(self);
    self->was_presenting = cw_view_state(view)->presenting;
    if (!cw_view_state(view)->presenting)
        gtk_widget_set_margin_bottom(self->content, END_MARGIN);

    guint current = cw_explanation_get_current(explanation);
    if (row_at(self, current)->id != self->current_id ||
        changes & (CW_CHANGED_POSITION | CW_CHANGED_STATE))
        show_ahead(self, explanation);
    follow_current(self, row_at(self, current), cw_explanation_get_breakdown(explanation, current));
    for (guint i = 0; i < self->rows->len; i++) {
        const Row *row = row_at(self, i);
        CwBreakdown *line = cw_explanation_get_breakdown(explanation, i);

        look.values = !cw_view_state_withholds(cw_view_state(view), line);
        gtk_widget_set_visible(row->box, i <= current || !cw_view_state(view)->presenting);
        gtk_widget_set_visible(row->heading, line->title != NULL);
        cw_math_label_set(row->title, line->title);
        cw_widget_set_tint(row->heading, line->part);
        cw_widget_set_class(row->box, "current", i == current && self->rows->len > 1);
        cw_breakdown_view_set(row->equation, line, look, find_room(self, row));
    }
    if (gtk_expander_get_expanded(self->legend) && cw_view_state(view)->shows_values)
        show_letters(self, explanation);
}

static gboolean cw_explain_view_grab_focus(GtkWidget *widget)
{
    CwExplainView *self = CW_EXPLAIN_VIEW(widget);

    return gtk_widget_grab_focus(cw_view_state(CW_VIEW(self))->explains_bijection
                                     ? GTK_WIDGET(self->bijection)
                                     : GTK_WIDGET(self->scroller));
}

static void cw_explain_view_finalize(GObject *object)
{
    g_array_unref(CW_EXPLAIN_VIEW(object)->rows);
    G_OBJECT_CLASS(cw_explain_view_parent_class)->finalize(object);
}

static void cw_explain_view_class_init(CwExplainViewClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    CW_ENSURE_TYPES(CW_TYPE_MATH_LABEL, CW_TYPE_SCENE_VIEW, CW_TYPE_REASON_CARD,
                    CW_TYPE_BIJECTION_VIEW, CW_TYPE_LOCATOR);
    G_OBJECT_CLASS(klass)->finalize = cw_explain_view_finalize;
    CW_VIEW_CLASS(klass)->update = cw_explain_view_update;
    widget_class->grab_focus = cw_explain_view_grab_focus;
    gtk_widget_class_set_template_from_resource(widget_class, CW_RESOURCE("explain-view.ui"));
    gtk_widget_class_bind_template_child(widget_class, CwExplainView, scroller);
    gtk_widget_class_bind_template_child(widget_class, CwExplainView, evaluation);
    gtk_widget_class_bind_template_child(widget_class, CwExplainView, content);
    gtk_widget_class_bind_template_child(widget_class, CwExplainView, reason);
    gtk_widget_class_bind_template_child(widget_class, CwExplainView, dominoes_button);
    gtk_widget_class_bind_template_child(widget_class, CwExplainView, lines);
    gtk_widget_class_bind_template_child(widget_class, CwExplainView, buttons);
    gtk_widget_class_bind_template_child(widget_class, CwExplainView, letters);
    gtk_widget_class_bind_template_child(widget_class, CwExplainView, legend);
    gtk_widget_class_bind_template_child(widget_class, CwExplainView, ahead);
    gtk_widget_class_bind_template_child(widget_class, CwExplainView, topic_bar);
    gtk_widget_class_bind_template_child(widget_class, CwExplainView, component);
    gtk_widget_class_bind_template_child(widget_class, CwExplainView, bijection);
    gtk_widget_class_bind_template_child(widget_class, CwExplainView, replay_button);
}

static void cw_explain_view_init(CwExplainView *self)
{
    self->rows = g_array_new(FALSE, FALSE, sizeof(Row));
    gtk_widget_init_template(GTK_WIDGET(self));
    cw_view_bind(self, "explaining", self, "visible", 0);
    cw_view_bind(self, "presenting", self->buttons, "visible", G_BINDING_INVERT_BOOLEAN);
    cw_view_bind(self, "shows-values", self->legend, "visible", 0);
    cw_view_bind(self, "explains-value", self->evaluation, "visible", 0);
    cw_view_bind(self, "explains-bijection", self->replay_button, "visible", 0);
    cw_view_bind(self, "shows-panel", self->reason, "visible", G_BINDING_INVERT_BOOLEAN);
    cw_commands_add_keys(GTK_WIDGET(self), CW_SCOPE_EXPLAIN);
    g_signal_connect_swapped(self->legend, "notify::expanded", G_CALLBACK(cw_view_refresh), self);
    g_signal_connect_swapped(self->component, "value-changed", G_CALLBACK(on_component_chosen),
                             self);
    g_signal_connect_swapped(self->replay_button, "clicked", G_CALLBACK(cw_bijection_view_play),
                             self->bijection);
    g_signal_connect_swapped(self->evaluation, "show", G_CALLBACK(on_topic_shown), self);
    g_signal_connect_swapped(self->bijection, "show", G_CALLBACK(on_topic_shown), self);
    g_signal_connect_swapped(self->evaluation, "map", G_CALLBACK(reveal_soon), self);
    g_signal_connect_object(scroll_of(self), "notify::page-size", G_CALLBACK(on_height_changed),
                            self, G_CONNECT_SWAPPED);
    cw_text_scale_follow(G_CALLBACK(cw_view_refresh), self);
}
