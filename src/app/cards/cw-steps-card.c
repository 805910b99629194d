#include "cw-cards.h"

#include "cw-list.h"
#include "cw-math-label.h"
#include "cw-menus.h"
#include "cw-widget.h"
#include <glib/gi18n.h>

struct _CwStepsCard {
    CwView parent_instance;
    CwMathLabel *title, *outline;
    CwList *list;
    GtkMenuButton *menu;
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
    gtk_widget_activate_action(view, "win.explain-step", "(uu)", CW_STEPS_CARD(view)->component,
                               step_at(view, index).first);
}

static const char *value_of(CwStepsCard *self, CwSpan span)
{
    const char *value = cw_analyst_brief(cw_page_get_analyst(cw_view_page(CW_VIEW(self))),
                                         (CwQuestion){.kind = CW_ASK_SPAN, .span = span});

    return value ? value : "\\ldots";
}

/* A row reads "M₃ : −1 = −¼": its part, the value of what is above that, and the result. */
static void fill(gpointer view, G_GNUC_UNUSED CwList *list, guint index, gpointer row)
{
    CwStepsCard *self = view;
    CwStep step = step_at(self, index);
    CwSpan lit = cw_page_get_lit(cw_view_page(view));
    gboolean has_tint = self->level->parts.ends != NULL;
    g_autofree char *name = cw_decomposition_name_part(self->level, step);
    g_autoptr(GString) text = g_string_new(name);

    if (step.part.last < step.span.last) {
        const char *above =
            value_of(self, (CwSpan){self->component, step.part.last, step.span.last});

        g_string_printf(text, step.first < step.last ? "(%s)" : "%s", name);
        g_string_append_printf(text, strstr(above, " + ") ? " : (%s)" : " : %s", above);
    }
    cw_math_label_printf(row, "$%s = %s$", text->str, value_of(self, step.span));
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
    self->level = cw_decomposition_new(&subject, cw_view_options(CW_VIEW(self))->runs);
    cw_math_label_printf(self->outline, "$%s = %s$", subject.name, self->level->formula);
    /* Translators: a rule such as “Ordinal sum”, and the name of a component */
    cw_math_label_printf(self->title, whole.position->count > 1 ? _("%s in %s") : "%s",
                         self->level->title, name);
}

static void cw_steps_card_update(CwView *view, CwChanges changes)
{
    CwStepsCard *self = CW_STEPS_CARD(view);
    guint component = cw_view_marks(view)->selected.component;

    if (component != self->component || changes & (CW_CHANGED_POSITION | CW_CHANGED_OPTIONS))
        decompose(self, component);
    if (changes & CW_CHANGED_WHOLLY)
        cw_list_reveal(self->list, 0);

    guint count = cw_view_shows_values(view) &&
                          !cw_document_is_explaining(cw_view_document(view)) &&
                          !cw_page_get_match(cw_view_page(view))
                      ? self->level->steps->len
                      : 0;
    gtk_widget_set_visible(GTK_WIDGET(self), count > 0);
    cw_list_update(self->list, count);
}

static void cw_steps_card_finalize(GObject *object)
{
    g_clear_pointer(&CW_STEPS_CARD(object)->level, cw_decomposition_free);
    G_OBJECT_CLASS(cw_steps_card_parent_class)->finalize(object);
}

static void explain(GtkWidget *widget, G_GNUC_UNUSED const char *action,
                    G_GNUC_UNUSED GVariant *parameter)
{
    gtk_widget_activate_action(widget, "win.explain-step", "(uu)", CW_STEPS_CARD(widget)->component,
                               0);
}

static void cw_steps_card_class_init(CwStepsCardClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->finalize = cw_steps_card_finalize;
    CW_VIEW_CLASS(klass)->update = cw_steps_card_update;
    CW_VIEW_CLASS(klass)->interests = CW_CHANGED_ALL;
    gtk_widget_class_install_action(widget_class, "steps.explain", NULL, explain);
    gtk_widget_class_set_template_from_resource(widget_class, CW_RESOURCE("steps-card.ui"));
    gtk_widget_class_bind_template_child(widget_class, CwStepsCard, title);
    gtk_widget_class_bind_template_child(widget_class, CwStepsCard, outline);
    gtk_widget_class_bind_template_child(widget_class, CwStepsCard, list);
    gtk_widget_class_bind_template_child(widget_class, CwStepsCard, menu);
}

static void cw_steps_card_init(CwStepsCard *self)
{
    static const CwRowKind KIND = {cw_math_label_get_type, 6, fill, activate, point};

    gtk_widget_init_template(GTK_WIDGET(self));
    cw_menu_button_set_lazily(self->menu, "steps");
    cw_list_set_up(self->list, &KIND, self, _("Steps"));
}
