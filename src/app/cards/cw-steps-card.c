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

    /* What the card showed at its last update */
    CwSpan span, opened;
    CwDecomposition *level;
};

G_DEFINE_FINAL_TYPE(CwStepsCard, cw_steps_card, CW_TYPE_VIEW)

static CwStep step_at(const CwStepsCard *self, guint index)
{
    return cw_decomposition_step(self->level, index);
}

/* A step that takes several parts at once stands for each of them. */
static gboolean is_for(CwStep step, CwSpan part)
{
    return step.first < step.last ? cw_span_holds(step.part, (CwPlace){part.component, part.last})
                                  : cw_span_equal(step.part, part);
}

static void point(gpointer view, G_GNUC_UNUSED CwList *list, guint index)
{
    cw_page_point(cw_view_page(view), (CwPlace){0, 0},
                  index == CW_LIST_NONE ? (CwSpan){0, 0, 0} : step_at(view, index).part);
}

static void activate(gpointer view, G_GNUC_UNUSED CwList *list, guint index)
{
    CwStep step = step_at(view, index);

    cw_page_open_part(cw_view_page(view),
                      is_for(step, cw_view_marks(view)->opened) ? (CwSpan){0, 0, 0} : step.part);
}

static void fill(gpointer view, G_GNUC_UNUSED CwList *list, guint index, gpointer row)
{
    CwStepsCard *self = view;
    const CwMarks *marks = cw_view_marks(CW_VIEW(self));
    CwStep step = step_at(self, index);
    const CwAnswer *answer =
        cw_view_ask(CW_VIEW(self), (CwQuestion){.kind = CW_ASK_STEP, .step = step});
    gboolean open = is_for(step, marks->opened);
    g_autofree char *name = cw_decomposition_name_step(self->level, step);
    g_autofree char *link = NULL;

    if (open && step.inner.last > step.inner.after) {
        g_autofree char *value =
            cw_view_formula(CW_VIEW(self), (CwQuestion){.kind = CW_ASK_SPAN, .span = step.inner});
        g_autofree char *equation =
            g_strdup_printf("$S_{%s%u} = %s", self->level->prefix, step.last, value + 1);

        link = g_strdup_printf(_("Show how %s is found"), equation);
    }
    cw_step_row_set(row, name, answer ? answer->working : NULL, answer ? _("not computed") : "…",
                    open);
    cw_step_row_set_link(row, link);
    gtk_accessible_update_state(GTK_ACCESSIBLE(gtk_widget_get_parent(gtk_widget_get_parent(row))),
                                GTK_ACCESSIBLE_STATE_EXPANDED, open, -1);
    cw_widget_set_class(gtk_widget_get_parent(row), "lit",
                        is_for(step, marks->pointed.last > 0 ? marks->pointed : marks->opened));
}

static void show_letters(CwStepsCard *self)
{
    g_autoptr(GPtrArray) letters =
        gtk_expander_get_expanded(self->legend) ? cw_decomposition_glossary(self->level) : NULL;

    cw_math_label_fill(self->letters, letters);
}

static void cw_steps_card_update(CwView *view, CwChanges changes)
{
    CwStepsCard *self = CW_STEPS_CARD(view);
    CwSpan span = cw_page_get_span(cw_view_page(view));
    CwSpan opened = cw_view_marks(view)->opened;
    gboolean is_other = !cw_span_equal(span, self->span);

    if (is_other || changes & (CW_CHANGED_POSITION | CW_CHANGED_OPTIONS)) {
        g_clear_pointer(&self->level, cw_decomposition_free);
        self->span = span;
        self->level =
            cw_decomposition_new(cw_view_position(view), span, cw_view_options(view)->runs);
        gtk_label_set_text(self->title, self->level->title);
        gtk_widget_set_visible(self->back, *self->level->prefix != 0);
        show_letters(self);
    }

    guint count = cw_view_shows_values(view) ? self->level->steps->len : 0;
    g_autofree char *value =
        count ? cw_view_formula(view, (CwQuestion){.kind = CW_ASK_SPAN, .span = span}) : NULL;
    if (value)
        cw_math_label_printf(self->outline, "$%s = %s = %s", self->level->name,
                             self->level->formula, value + 1);
    gtk_widget_set_visible(GTK_WIDGET(self), count > 0);
    cw_list_allow(self->list, opened.last > 0 ? WORKING_HEIGHT : 0);
    cw_list_update(self->list, count);
    if (is_other)
        cw_list_reveal(self->list, 0);
    for (guint k = 0; k < count && opened.last > 0 && !cw_span_equal(opened, self->opened); k++)
        if (is_for(step_at(self, k), opened))
            cw_list_reveal(self->list, k);
    self->opened = opened;
}

static void cw_steps_card_finalize(GObject *object)
{
    g_clear_pointer(&CW_STEPS_CARD(object)->level, cw_decomposition_free);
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
