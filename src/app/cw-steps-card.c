#include "cw-cards.h"
#include "cw-explain.h"
#include "cw-math-label.h"
#include "cw-pager.h"
#include "cw-step-row.h"

#include <glib/gi18n.h>

#define STEPS_PER_PAGE 7U

struct _CwStepsCard {
    CwView parent_instance;
    CwMathLabel *outline;
    GtkWidget *back;
    GtkListBox *list;
    CwPager *pager;
    GtkMenuButton *menu;
    CwSpan span, opened; /* as last shown */
    CwSpan bases[STEPS_PER_PAGE];
};

G_DEFINE_FINAL_TYPE(CwStepsCard, cw_steps_card, CW_TYPE_VIEW)

static gboolean holds_part(CwSpan base, CwSpan part)
{
    return cw_span_holds(base, (CwPlace){part.component, part.last});
}

/* The base of the step in a row, unless the position has changed since it was shown. */
static CwSpan base_in(CwStepsCard *self, GtkListBoxRow *row)
{
    cw_view_flush(self);
    return gtk_widget_get_visible(GTK_WIDGET(row)) ? self->bases[gtk_list_box_row_get_index(row)]
                                                   : (CwSpan){0, 0, 0};
}

static void on_enter(GtkEventController *motion, G_GNUC_UNUSED double x, G_GNUC_UNUSED double y,
                     CwStepsCard *self)
{
    cw_document_point(cw_view_document(self), (CwPlace){0, 0},
                      base_in(self, GTK_LIST_BOX_ROW(gtk_event_controller_get_widget(motion))));
}

static void on_leave(CwStepsCard *self)
{
    cw_document_point(cw_view_document(self), (CwPlace){0, 0}, (CwSpan){0, 0, 0});
}

static void on_activated(CwStepsCard *self, GtkListBoxRow *row)
{
    CwSpan base = base_in(self, row);

    cw_document_open_part(cw_view_document(self),
                          holds_part(base, cw_view_marks(self)->opened) ? (CwSpan){0, 0, 0} : base);
}

static CwStepRow *row_at(CwStepsCard *self, guint index)
{
    GtkWidget *row = GTK_WIDGET(gtk_list_box_get_row_at_index(self->list, (int)index));

    if (!row) {
        GtkEventController *motion = gtk_event_controller_motion_new();

        row = g_object_new(CW_TYPE_STEP_ROW, NULL);
        g_signal_connect(motion, "enter", G_CALLBACK(on_enter), self);
        g_signal_connect_swapped(motion, "leave", G_CALLBACK(on_leave), self);
        gtk_widget_add_controller(row, motion);
        gtk_list_box_append(self->list, row);
    }
    return CW_STEP_ROW(row);
}

static void show_step(CwStepsCard *self, guint index, guint part)
{
    const CwMarks *marks = cw_view_marks(self);
    CwSpan base = self->bases[index];
    CwSpan branches = {base.component, base.after, base.last - 1};
    const CwAnswer *answer =
        cw_view_ask(self, (CwQuestion){.kind = CW_ASK_STEP,
                                       .span = {base.component, base.after, self->span.last},
                                       .number = base.last});
    CwStepRow *row = row_at(self, index);
    gboolean open = holds_part(base, marks->opened);
    g_autofree char *link = NULL;

    if (open && branches.last > branches.after &&
        cw_view_position(self)->rows[base.component]->parent[base.last] == base.after) {
        g_autofree char *value =
            cw_view_formula(self, (CwQuestion){.kind = CW_ASK_SPAN, .span = branches});
        g_autofree char *equation = g_strdup_printf("$S_{%u} = %s", part, value + 1);

        link = g_strdup_printf(_("Show how %s is found"), equation);
    }
    cw_step_row_set(row, answer ? answer->step : NULL, answer ? _("not computed") : "…", open);
    cw_step_row_set_link(row, link);
    cw_widget_set_class(row, "lit",
                        holds_part(base, marks->pointed.last > 0 ? marks->pointed : marks->opened));
    gtk_widget_set_visible(GTK_WIDGET(row), TRUE);
}

static void show_outline(CwStepsCard *self, const GArray *trunk)
{
    const CwPosition *position = cw_view_position(self);
    const CwRow *row = position->rows[self->span.component];
    g_autofree char *outline = cw_explain_outline(trunk->len - 1);
    gboolean inside = self->span.last < row->length;

    if (inside)
        cw_math_label_printf(self->outline, "$S_{%u} = %s",
                             cw_document_get_focus_number(cw_view_document(self)), outline + 1);
    else if (position->count > 1)
        cw_math_label_printf(self->outline, "$G_{%u} = %s", self->span.component + 1, outline + 1);
    else
        cw_math_label_set(self->outline, outline);
    gtk_widget_set_visible(self->back, inside);
}

static void cw_steps_card_update(CwView *view, G_GNUC_UNUSED CwChanges changes)
{
    CwStepsCard *self = CW_STEPS_CARD(view);
    CwSpan span = cw_document_get_span(cw_view_document(self));
    CwSpan opened = cw_view_marks(self)->opened;
    const CwRow *row = cw_view_position(self)->rows[span.component];
    g_autoptr(GArray) trunk = cw_row_trunk(row, span.after, span.last);
    g_autoptr(GArray) cuts =
        cw_explain_cuts(row, trunk, cw_document_get_options(cw_view_document(self))->runs);
    guint count = cw_view_shows_values(self) ? cuts->len - 1 : 0;

    if (!cw_span_equal(span, self->span))
        cw_pager_reveal(self->pager, 0);
    for (guint k = 0; k < count && opened.last > 0 && !cw_span_equal(opened, self->opened); k++)
        if (cw_trunk_edge(trunk, g_array_index(cuts, guint, k)) >= opened.last)
            cw_pager_reveal(self->pager, k);
    self->span = span;
    self->opened = opened;
    gtk_widget_set_visible(GTK_WIDGET(self), count > 0);
    show_outline(self, trunk);

    guint first = cw_pager_update(self->pager, count, STEPS_PER_PAGE);
    for (guint i = 0; i < STEPS_PER_PAGE; i++)
        if (first + i < count) {
            guint part = g_array_index(cuts, guint, first + i);

            self->bases[i] = (CwSpan){
                span.component, cw_trunk_edge(trunk, g_array_index(cuts, guint, first + i + 1)),
                cw_trunk_edge(trunk, part)};
            show_step(self, i, part);
        } else if (gtk_list_box_get_row_at_index(self->list, (int)i)) {
            gtk_widget_hide(GTK_WIDGET(row_at(self, i)));
        }
}

static void enter(GtkWidget *widget, G_GNUC_UNUSED const char *action,
                  G_GNUC_UNUSED GVariant *parameter)
{
    CwSpan part = cw_view_marks(widget)->opened;

    if (part.last > part.after + 1)
        cw_document_enter(cw_view_document(widget),
                          (CwSpan){part.component, part.after, part.last - 1});
}

static void leave(GtkWidget *widget, G_GNUC_UNUSED const char *action,
                  G_GNUC_UNUSED GVariant *parameter)
{
    cw_document_leave(cw_view_document(widget));
}

static void cw_steps_card_class_init(CwStepsCardClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    CW_VIEW_CLASS(klass)->update = cw_steps_card_update;
    CW_VIEW_CLASS(klass)->interests = CW_CHANGED_ALL;
    gtk_widget_class_install_action(widget_class, "steps.enter", NULL, enter);
    gtk_widget_class_install_action(widget_class, "steps.leave", NULL, leave);
    gtk_widget_class_set_template_from_resource(widget_class, CW_RESOURCE("steps-card.ui"));
    gtk_widget_class_bind_template_child(widget_class, CwStepsCard, outline);
    gtk_widget_class_bind_template_child(widget_class, CwStepsCard, back);
    gtk_widget_class_bind_template_child(widget_class, CwStepsCard, list);
    gtk_widget_class_bind_template_child(widget_class, CwStepsCard, pager);
    gtk_widget_class_bind_template_child(widget_class, CwStepsCard, menu);
}

static void cw_steps_card_init(CwStepsCard *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    cw_menu_button_set_lazily(self->menu, "steps");
    g_signal_connect_swapped(self->list, "row-activated", G_CALLBACK(on_activated), self);
    g_signal_connect_swapped(self->pager, "turned", G_CALLBACK(cw_view_refresh), self);
}
