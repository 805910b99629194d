#include "cw-cards.h"

#include "cw-list.h"
#include "cw-math-label.h"
#include "cw-menus.h"
#include "cw-part-row.h"
#include "cw-widget.h"
#include <glib/gi18n.h>

struct _CwStepsCard {
    CwView parent_instance;
    CwMathLabel *title, *outline;
    CwList *list;
    GtkMenuButton *menu;
    GtkSizeGroup *results;
    guint component; /* that `level` is of */
    CwDecomposition *level;
};

G_DEFINE_FINAL_TYPE(CwStepsCard, cw_steps_card, CW_TYPE_VIEW)

/* The step of a row, with its spans in the whole position. */
static CwStep step_at(const CwStepsCard *self, guint index)
{
    CwStep step = cw_decomposition_step(self->level, index);

    step.span.component = step.part.component = self->component;
    return step;
}

static void point(gpointer view, G_GNUC_UNUSED CwList *list, guint index)
{
    cw_page_point(cw_view_page(view), (CwPlace){0, 0},
                  index == CW_LIST_NONE ? (CwSpan){0, 0, 0} : step_at(view, index).part);
}

static void activate(gpointer view, G_GNUC_UNUSED CwList *list, guint index)
{
    cw_view_state_explain_step(cw_view_state(view), CW_STEPS_CARD(view)->component,
                               step_at(view, index).first);
}

static const char *value_of(gpointer view, CwSpan span)
{
    span.component = CW_STEPS_CARD(view)->component;

    const char *value = cw_analyst_brief(cw_page_get_analyst(cw_view_page(view)),
                                         (CwQuery){.kind = CW_ASK_SPAN, .span = span});
    return value ? value : "\\ldots";
}

/* A run of parts is named by its ends. */
static char *write_name(const CwStepsCard *self, CwStep step)
{
    if (step.first == step.last)
        return cw_decomposition_name_part(self->level, step);

    g_autofree char *first = cw_parts_name(&self->level->parts, step.first, step.first, 1);
    g_autofree char *last = cw_parts_name(&self->level->parts, step.last, step.last, 1);
    return g_strconcat(first, "\\ldots", " ", last, NULL);
}

static void fill(gpointer view, G_GNUC_UNUSED CwList *list, guint index, gpointer row)
{
    CwStepsCard *self = view;
    CwStep step = step_at(self, index);
    CwSpan lit = cw_page_get_lit(cw_view_page(view));
    gboolean has_tint = self->level->parts.ends != NULL;
    g_autofree char *name = write_name(self, step);
    g_autofree char *sum = cw_decomposition_write_sum(self->level, step, value_of, self);

    cw_part_row_set(row, self->results, name, sum, value_of(self, step.span));
    cw_widget_set_tint(gtk_widget_get_parent(row), has_tint ? step.last : 0);
    cw_widget_set_class(gtk_widget_get_parent(row), "lit",
                        has_tint ? cw_span_holds(step.part, (CwPlace){lit.component, lit.last})
                                 : cw_span_equal(step.part, lit));
}

static void decompose(CwStepsCard *self, guint component)
{
    g_auto(CwSubject) whole = cw_subject_of(cw_view_position(CW_VIEW(self)));
    g_auto(CwSubject) subject = cw_subject_component(&whole, component);
    g_autofree char *name = g_strconcat("$", subject.name, "$", NULL);

    if (component != self->component)
        cw_list_reveal(self->list, 0);
    g_clear_pointer(&self->level, cw_decomposition_free);
    self->component = component;
    self->level = cw_decomposition_new(&subject, cw_view_state(CW_VIEW(self))->runs);

    /* Translators: a rule such as “Ordinal sum”, and the name of a component */
    g_autofree char *title =
        g_strdup_printf(whole.position->count > 1 ? _("%s in %s") : "%s", self->level->title, name);
    const GArray *steps = self->level->steps;
    gboolean descends =
        steps->len > 1 && (self->level->parts.ends || whole.position->rules.set->colon_principle);

    /* Translators: the blank is a heading such as “Ordinal sum” */
    cw_math_label_printf(self->title, descends ? _("%s, from the top down") : "%s", title);

    /* Unless the last step is the whole, the outline says how the steps add up. */
    cw_math_label_printf(self->outline, "$%s = %s$", subject.name, self->level->formula);
    gtk_widget_set_visible(GTK_WIDGET(self->outline),
                           steps->len > 0 &&
                               step_at(self, steps->len - 1).span.last < subject.position->edges);
}

static void cw_steps_card_update(CwView *view, CwChanges changes)
{
    CwStepsCard *self = CW_STEPS_CARD(view);
    guint component = cw_view_marks(view)->selected.component;

    if (component != self->component || changes & (CW_CHANGED_POSITION | CW_CHANGED_STATE))
        decompose(self, component);
    if (changes & CW_CHANGED_WHOLLY)
        cw_list_reveal(self->list, 0);

    guint count = cw_view_state(view)->shows_values && cw_view_state(view)->mode == CW_MODE_DRAW &&
                          self->level->subject.position->edges > 1
                      ? self->level->steps->len
                      : 0;

    gtk_widget_set_visible(GTK_WIDGET(self), count > 0);
    cw_list_update(self->list, count);
}

static void cw_steps_card_finalize(GObject *object)
{
    g_clear_pointer(&CW_STEPS_CARD(object)->level, cw_decomposition_free);
    g_object_unref(CW_STEPS_CARD(object)->results);
    G_OBJECT_CLASS(cw_steps_card_parent_class)->finalize(object);
}

static void explain(GtkWidget *widget, G_GNUC_UNUSED const char *action,
                    G_GNUC_UNUSED GVariant *parameter)
{
    cw_view_state_explain_step(cw_view_state(CW_VIEW(widget)), CW_STEPS_CARD(widget)->component, 0);
}

static void cw_steps_card_class_init(CwStepsCardClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->finalize = cw_steps_card_finalize;
    CW_VIEW_CLASS(klass)->update = cw_steps_card_update;
    CW_VIEW_CLASS(klass)->interests = CW_CHANGED_ANYTHING;
    gtk_widget_class_install_action(widget_class, "steps.explain", NULL, explain);
    gtk_widget_class_set_template_from_resource(widget_class, CW_RESOURCE("steps-card.ui"));
    gtk_widget_class_bind_template_child(widget_class, CwStepsCard, title);
    gtk_widget_class_bind_template_child(widget_class, CwStepsCard, outline);
    gtk_widget_class_bind_template_child(widget_class, CwStepsCard, list);
    gtk_widget_class_bind_template_child(widget_class, CwStepsCard, menu);
}

static void cw_steps_card_init(CwStepsCard *self)
{
    static const CwRowKind KIND = {.row_type = cw_part_row_get_type,
                                   .max_rows = 6,
                                   .fill = fill,
                                   .activate = activate,
                                   .point = point,
                                   .keeps_last = TRUE};

    self->results = gtk_size_group_new(GTK_SIZE_GROUP_HORIZONTAL);
    gtk_widget_init_template(GTK_WIDGET(self));
    cw_menu_button_set_lazily(self->menu, "steps");
    cw_list_set_up(self->list, &KIND, self, _("Steps"));
}
