#include "cw-explain-view.h"

#include "cw-accessible.h"
#include "cw-cards.h"
#include "cw-line-view.h"
#include "cw-math-label.h"
#include "cw-tex.h"
#include "cw-text-scale.h"
#include "cw-widget.h"
#include "cw-words.h"
#include <glib/gi18n.h>

/* The widgets of one line. */
typedef struct {
    guint id;
    GtkWidget *box, *heading;
    CwMathLabel *title;
    CwLineView *equation;
} Row;

struct _CwExplainView {
    CwView parent_instance;
    GtkScrolledWindow *scroller;
    GtkWidget *content, *reason, *dominoes_button, *buttons;
    GtkBox *lines, *letters;
    GtkExpander *legend;
    GArray *rows;
    guint current_id;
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
    if (index != G_MAXUINT)
        cw_explanation_set_current(explanation_of(self), index);
}

static Row new_row(CwExplainView *self, guint id)
{
    Row row = {id, gtk_box_new(GTK_ORIENTATION_VERTICAL, 0),
               gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 6),
               g_object_new(CW_TYPE_MATH_LABEL, "hexpand", TRUE, "valign", GTK_ALIGN_CENTER, NULL),
               g_object_new(CW_TYPE_LINE_VIEW, NULL)};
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

/* The line has its size only after a frame. With the reason under it, that comes into view too, as
 * far as the top of the line allows. */
static gboolean reveal_current(GtkWidget *widget, G_GNUC_UNUSED GdkFrameClock *clock,
                               G_GNUC_UNUSED gpointer data)
{
    CwExplainView *self = CW_EXPLAIN_VIEW(widget);
    graphene_rect_t line;
    graphene_rect_t reason;

    for (guint i = 0; i < self->rows->len; i++)
        if (row_at(self, i)->id == self->current_id &&
            gtk_widget_get_height(row_at(self, i)->box) > 0 &&
            gtk_widget_compute_bounds(row_at(self, i)->box, self->content, &line)) {
            if (gtk_widget_get_visible(self->reason) &&
                gtk_widget_compute_bounds(self->reason, self->content, &reason))
                graphene_rect_union(&line, &reason, &line);
            gtk_adjustment_clamp_page(gtk_scrolled_window_get_vadjustment(self->scroller),
                                      line.origin.y, line.origin.y + line.size.height + 8);
        }
    return --self->revealing > 0;
}

static void follow_current(CwExplainView *self, const Row *row, const CwLine *line)
{
    g_autofree char *title = cw_tex_to_plain(line->title ? line->title : _("The whole"));

    gtk_box_reorder_child_after(self->lines, self->reason, row->box);
    if (row->id == self->current_id)
        return;
    self->current_id = row->id;
    cw_announce(GTK_WIDGET(self), title);
    if (self->revealing == 0)
        gtk_widget_add_tick_callback(GTK_WIDGET(self), reveal_current, NULL, NULL);
    self->revealing = 3;
}

static void show_letters(CwExplainView *self, CwExplanation *explanation)
{
    g_autoptr(GString) text = g_string_new("\\mid : S_{}");

    for (guint i = 0; i < cw_explanation_count(explanation); i++)
        cw_line_append_text(cw_explanation_get_line(explanation, i), text);

    g_autoptr(GPtrArray) sentences =
        cw_explain_letters(&cw_explanation_get_line(explanation, 0)->subject, text->str);
    if (strstr(text->str, "\\ast") || strstr(text->str, "arrow"))
        g_ptr_array_add(sentences, g_strdup(cw_words_star()));
    cw_symbols_explain(cw_analyst_get_symbols(cw_page_get_analyst(cw_view_page(CW_VIEW(self)))),
                       text->str, NULL, sentences);
    cw_math_label_fill(self->letters, sentences);
}

static void cw_explain_view_update(CwView *view, G_GNUC_UNUSED CwChanges changes)
{
    CwExplainView *self = CW_EXPLAIN_VIEW(view);
    CwExplanation *explanation = explanation_of(self);
    CwLineLook look = {cw_view_shows_answers(view), cw_view_options(view)->as_dominoes, TRUE};

    if (!cw_document_is_explaining(cw_view_document(view)))
        return;
    match_rows(self, explanation);

    guint current = cw_explanation_get_current(explanation);
    follow_current(self, row_at(self, current), cw_explanation_get_line(explanation, current));
    for (guint i = 0; i < self->rows->len; i++) {
        const Row *row = row_at(self, i);
        CwLine *line = cw_explanation_get_line(explanation, i);

        gtk_widget_set_visible(row->heading, line->title != NULL);
        cw_math_label_set(row->title, line->title);
        cw_widget_set_tint(row->heading, line->part);
        cw_widget_set_class(row->box, "current", i == current && self->rows->len > 1);
        cw_line_view_set(row->equation, line, look, cw_view_magnification(view));
    }
    gtk_widget_set_visible(self->buttons, !cw_view_options(view)->presenting);
    gtk_widget_set_visible(GTK_WIDGET(self->legend), cw_view_shows_values(view));
    if (gtk_expander_get_expanded(self->legend) && cw_view_shows_values(view))
        show_letters(self, explanation);
    gtk_widget_set_visible(
        self->dominoes_button,
        g_action_group_get_action_enabled(G_ACTION_GROUP(gtk_widget_get_root(GTK_WIDGET(self))),
                                          "as-dominoes"));
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "explain.back",
                                  cw_explanation_can_walk(explanation, -1));
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "explain.next",
                                  cw_explanation_can_walk(explanation, 1));
}

void cw_explain_view_show_reason(CwExplainView *self, gboolean shows)
{
    gtk_widget_set_visible(self->reason, shows);
}

static void walk(GtkWidget *widget, const char *action, G_GNUC_UNUSED GVariant *parameter)
{
    if (cw_document_is_explaining(cw_view_document(CW_VIEW(widget))))
        cw_explanation_walk(explanation_of(CW_EXPLAIN_VIEW(widget)),
                            g_str_equal(action, "explain.next") ? 1 : -1);
}

/* These keys walk wherever in the view the focus is; Tab goes from picture to picture. */
static gboolean on_key(GtkWidget *widget, guint key, G_GNUC_UNUSED guint code,
                       GdkModifierType modifiers)
{
    gboolean goes_on = key == GDK_KEY_Right || key == GDK_KEY_Page_Down;

    if (modifiers & (GDK_CONTROL_MASK | GDK_SHIFT_MASK) ||
        (!goes_on && key != GDK_KEY_Left && key != GDK_KEY_Page_Up))
        return FALSE;
    walk(widget, goes_on ? "explain.next" : "explain.back", NULL);
    return TRUE;
}

static gboolean cw_explain_view_grab_focus(GtkWidget *widget)
{
    return gtk_widget_grab_focus(GTK_WIDGET(CW_EXPLAIN_VIEW(widget)->scroller));
}

static void cw_explain_view_finalize(GObject *object)
{
    g_array_unref(CW_EXPLAIN_VIEW(object)->rows);
    G_OBJECT_CLASS(cw_explain_view_parent_class)->finalize(object);
}

static void cw_explain_view_class_init(CwExplainViewClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->finalize = cw_explain_view_finalize;
    CW_VIEW_CLASS(klass)->update = cw_explain_view_update;
    widget_class->grab_focus = cw_explain_view_grab_focus;
    gtk_widget_class_install_action(widget_class, "explain.next", NULL, walk);
    gtk_widget_class_install_action(widget_class, "explain.back", NULL, walk);
    gtk_widget_class_set_template_from_resource(widget_class, CW_RESOURCE("explain-view.ui"));
    gtk_widget_class_bind_template_child(widget_class, CwExplainView, scroller);
    gtk_widget_class_bind_template_child(widget_class, CwExplainView, content);
    gtk_widget_class_bind_template_child(widget_class, CwExplainView, reason);
    gtk_widget_class_bind_template_child(widget_class, CwExplainView, dominoes_button);
    gtk_widget_class_bind_template_child(widget_class, CwExplainView, lines);
    gtk_widget_class_bind_template_child(widget_class, CwExplainView, buttons);
    gtk_widget_class_bind_template_child(widget_class, CwExplainView, letters);
    gtk_widget_class_bind_template_child(widget_class, CwExplainView, legend);
}

static void cw_explain_view_init(CwExplainView *self)
{
    GtkEventController *keys = gtk_event_controller_key_new();

    self->rows = g_array_new(FALSE, FALSE, sizeof(Row));
    gtk_widget_init_template(GTK_WIDGET(self));
    gtk_event_controller_set_propagation_phase(keys, GTK_PHASE_CAPTURE);
    g_signal_connect_swapped(keys, "key-pressed", G_CALLBACK(on_key), self);
    gtk_widget_add_controller(GTK_WIDGET(self), keys);
    g_signal_connect_swapped(self->legend, "notify::expanded", G_CALLBACK(cw_view_refresh), self);
    cw_text_scale_follow(G_CALLBACK(cw_view_refresh), self);
}
