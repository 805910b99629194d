#include "cw-cards.h"
#include "cw-list.h"
#include "cw-math-label.h"
#include "cw-step-row.h"
#include "cw-step.h"

#include "cw-menus.h"
#include <glib/gi18n.h>

#define WORKING_HEIGHT 420

struct _CwStepsCard {
    CwView parent_instance;
    GtkLabel *title;
    CwMathLabel *outline;
    GtkWidget *back;
    CwList *list;
    GtkMenuButton *menu;
    GtkExpander *legend;
    GtkBox *letters;

    /* As last shown */
    CwSpan span, opened;
    const CwMethod *method;
    GArray *stages;
    char *prefix;
};

G_DEFINE_FINAL_TYPE(CwStepsCard, cw_steps_card, CW_TYPE_VIEW)

static CwStep stage_at(const CwStepsCard *self, guint index)
{
    return g_array_index(self->stages, CwStep, index);
}

/* A stage that takes several parts at once stands for each of them. */
static gboolean is_for(CwStep stage, CwSpan part)
{
    return stage.first < stage.last
               ? cw_span_holds(stage.part, (CwPlace){part.component, part.last})
               : cw_span_equal(stage.part, part);
}

static void point(gpointer view, G_GNUC_UNUSED CwList *list, guint index)
{
    cw_page_point(cw_view_page(view), (CwPlace){0, 0},
                  index == CW_LIST_NONE ? (CwSpan){0, 0, 0} : stage_at(view, index).part);
}

static void activate(gpointer view, G_GNUC_UNUSED CwList *list, guint index)
{
    CwStep stage = stage_at(view, index);

    cw_page_open_part(cw_view_page(view),
                      is_for(stage, cw_view_marks(view)->opened) ? (CwSpan){0, 0, 0} : stage.part);
}

static void fill(gpointer view, G_GNUC_UNUSED CwList *list, guint index, gpointer row)
{
    CwStepsCard *self = view;
    const CwMarks *marks = cw_view_marks(CW_VIEW(self));
    CwStep stage = stage_at(self, index);
    CwSpan branches = {stage.part.component, stage.part.after, stage.part.last - 1};
    const CwAnswer *answer =
        cw_view_ask(CW_VIEW(self), (CwQuestion){.kind = CW_ASK_STEP, .stage = stage});
    gboolean open = is_for(stage, marks->opened);
    g_autofree char *name = cw_method_name_stage(self->method, self->prefix, stage);
    g_autofree char *link = NULL;

    if (open && self->method->nests && stage.first == stage.last &&
        branches.last > branches.after) {
        g_autofree char *value =
            cw_view_formula(CW_VIEW(self), (CwQuestion){.kind = CW_ASK_SPAN, .span = branches});
        g_autofree char *equation =
            g_strdup_printf("$S_{%s%u} = %s", self->prefix, stage.last, value + 1);

        link = g_strdup_printf(_("Show how %s is found"), equation);
    }
    cw_step_row_set(row, name, answer ? answer->step : NULL, answer ? _("not computed") : "…",
                    open);
    cw_step_row_set_link(row, link);
    gtk_accessible_update_state(GTK_ACCESSIBLE(gtk_widget_get_parent(gtk_widget_get_parent(row))),
                                GTK_ACCESSIBLE_STATE_EXPANDED, open, -1);
    cw_widget_set_class(gtk_widget_get_parent(row), "lit",
                        is_for(stage, marks->pointed.last > 0 ? marks->pointed : marks->opened));
}

static void show_letters(CwStepsCard *self)
{
    g_autoptr(GPtrArray) letters =
        gtk_expander_get_expanded(self->legend) ? cw_method_letters(self->method) : NULL;

    cw_math_label_fill(self->letters, letters);
}

/* Steps that do not nest end far down the list, so their result stands at its head. */
static char *write_outline(CwStepsCard *self)
{
    g_autofree char *outline = self->method->outline(cw_view_position(CW_VIEW(self)), self->span);

    if (self->method->nests || !cw_view_shows_values(CW_VIEW(self)))
        return g_steal_pointer(&outline);

    g_autofree char *value =
        cw_view_formula(CW_VIEW(self), (CwQuestion){.kind = CW_ASK_SPAN, .span = self->span});
    return g_strdup_printf("%.*s = %s", (int)strlen(outline) - 1, outline, value + 1);
}

static void show_outline(CwStepsCard *self)
{
    g_autofree char *outline = write_outline(self);
    gboolean inside = *self->prefix != 0;

    if (inside) /* without the last comma */
        cw_math_label_printf(self->outline, "$S_{%.*s} = %s", (int)strlen(self->prefix) - 1,
                             self->prefix, outline + 1);
    else if (cw_view_position(CW_VIEW(self))->count > 1)
        cw_math_label_printf(self->outline, "$G_{%u} = %s", self->span.component + 1, outline + 1);
    else
        cw_math_label_printf(self->outline, "$G = %s", outline + 1);
    gtk_widget_set_visible(self->back, inside);
}

static void forget_span(CwStepsCard *self)
{
    g_clear_pointer(&self->stages, g_array_unref);
    g_clear_pointer(&self->prefix, g_free);
}

static void cw_steps_card_update(CwView *view, G_GNUC_UNUSED CwChanges changes)
{
    CwStepsCard *self = CW_STEPS_CARD(view);
    CwSpan span = cw_page_get_span(cw_view_page(CW_VIEW(self)));
    CwSpan opened = cw_view_marks(CW_VIEW(self))->opened;
    const CwPosition *position = cw_view_position(CW_VIEW(self));
    gboolean is_other = !cw_span_equal(span, self->span);

    if (self->method != cw_method_for(position)) {
        self->method = cw_method_for(position);
        gtk_label_set_text(self->title, _(self->method->title));
        show_letters(self);
    }
    forget_span(self);
    self->span = span;
    self->stages = self->method->stages(position, span,
                                        cw_page_get_options(cw_view_page(CW_VIEW(self)))->runs);
    self->prefix = self->method->prefix(position, span);

    guint count = cw_view_shows_values(CW_VIEW(self)) ? self->stages->len : 0;
    gtk_widget_set_visible(GTK_WIDGET(self), count > 0);
    show_outline(self);
    cw_list_allow(self->list, opened.last > 0 ? WORKING_HEIGHT : 0);
    cw_list_update(self->list, count);
    if (is_other)
        cw_list_reveal(self->list, 0);
    for (guint k = 0; k < count && opened.last > 0 && !cw_span_equal(opened, self->opened); k++)
        if (is_for(stage_at(self, k), opened))
            cw_list_reveal(self->list, k);
    self->opened = opened;
}

static void cw_steps_card_finalize(GObject *object)
{
    forget_span(CW_STEPS_CARD(object));
    G_OBJECT_CLASS(cw_steps_card_parent_class)->finalize(object);
}

static void enter(GtkWidget *widget, G_GNUC_UNUSED const char *action,
                  G_GNUC_UNUSED GVariant *parameter)
{
    CwSpan part = cw_view_marks(CW_VIEW(widget))->opened;

    if (part.last > part.after + 1)
        cw_page_enter(cw_view_page(CW_VIEW(widget)),
                      (CwSpan){part.component, part.after, part.last - 1});
}

static void leave(GtkWidget *widget, G_GNUC_UNUSED const char *action,
                  G_GNUC_UNUSED GVariant *parameter)
{
    cw_page_leave(cw_view_page(CW_VIEW(widget)));
}

static void cw_steps_card_class_init(CwStepsCardClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->finalize = cw_steps_card_finalize;
    CW_VIEW_CLASS(klass)->update = cw_steps_card_update;
    CW_VIEW_CLASS(klass)->interests = CW_CHANGED_ALL;
    gtk_widget_class_install_action(widget_class, "steps.enter", NULL, enter);
    gtk_widget_class_install_action(widget_class, "steps.leave", NULL, leave);
    gtk_widget_class_set_template_from_resource(widget_class, CW_RESOURCE("steps-card.ui"));
    gtk_widget_class_bind_template_child(widget_class, CwStepsCard, title);
    gtk_widget_class_bind_template_child(widget_class, CwStepsCard, outline);
    gtk_widget_class_bind_template_child(widget_class, CwStepsCard, back);
    gtk_widget_class_bind_template_child(widget_class, CwStepsCard, list);
    gtk_widget_class_bind_template_child(widget_class, CwStepsCard, legend);
    gtk_widget_class_bind_template_child(widget_class, CwStepsCard, letters);
    gtk_widget_class_bind_template_child(widget_class, CwStepsCard, menu);
}

static void cw_steps_card_init(CwStepsCard *self)
{
    static const CwRowKind KIND = {cw_step_row_get_type, 40, 7, fill, activate, point};

    gtk_widget_init_template(GTK_WIDGET(self));
    cw_menu_button_set_lazily(self->menu, "steps");
    cw_list_set_up(self->list, &KIND, self, _("Steps"));
    g_signal_connect_swapped(self->legend, "notify::expanded", G_CALLBACK(show_letters), self);
}
