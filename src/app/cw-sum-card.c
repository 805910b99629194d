#include "cw-cards.h"
#include "cw-math-label.h"
#include "cw-pager.h"

#include <glib/gi18n.h>

#define COMPONENTS_PER_PAGE 4U

struct _CwSumCard {
    CwView parent_instance;
    GtkBox *list;
    CwPager *pager;
    GtkMenuButton *menu;
    GtkSpinButton *first, *second;
    CwMathLabel *relation;
    GtkButton *buttons[COMPONENTS_PER_PAGE];
    guint page, current;
};

G_DEFINE_FINAL_TYPE(CwSumCard, cw_sum_card, CW_TYPE_VIEW)

static void on_clicked(GtkWidget *button, CwSumCard *self)
{
    cw_document_select(cw_view_document(self), (CwPlace){MIN(self->page + cw_card_index_of(button),
                                                             cw_view_position(self)->count - 1),
                                                         0});
}

static guint chosen(CwSumCard *self, GtkSpinButton *spin)
{
    return MIN((guint)gtk_spin_button_get_value_as_int(spin), cw_view_position(self)->count) - 1;
}

static void show_comparison(CwSumCard *self)
{
    static const char *const SIGNS[] = {"=", ">", "<", "\\parallel", "?"};
    static const char *const WORDS[] = {N_("equal"), N_("greater"), N_("less"), N_("confused"),
                                        N_("not computed")};
    guint a = chosen(self, self->first);
    guint b = chosen(self, self->second);
    const CwAnswer *answer = cw_view_ask(
        self, (CwQuestion){.kind = CW_ASK_COMPARISON, .span.component = a, .number = b});

    if (answer)
        cw_math_label_printf(self->relation, "$G_{%u} %s G_{%u}$  (%s)", a + 1,
                             SIGNS[answer->outcome], b + 1, _(WORDS[answer->outcome]));
    else
        cw_math_label_set(self->relation, "…");
}

static void cw_sum_card_update(CwView *view, G_GNUC_UNUSED CwChanges changes)
{
    CwSumCard *self = CW_SUM_CARD(view);
    const CwPosition *position = cw_view_position(self);
    guint current = cw_view_marks(self)->selected.component;

    gtk_widget_set_visible(GTK_WIDGET(self), position->count > 1 && cw_view_shows_values(self));
    if (position->count == 1)
        return;
    if (current != self->current)
        cw_pager_reveal(self->pager, current);
    self->current = current;
    self->page = cw_pager_update(self->pager, position->count, COMPONENTS_PER_PAGE);
    for (guint i = 0, c = self->page; i < COMPONENTS_PER_PAGE; i++, c++) {
        if (!self->buttons[i])
            self->buttons[i] = cw_card_add_button(self->list, G_CALLBACK(on_clicked), self);
        gtk_widget_set_visible(GTK_WIDGET(self->buttons[i]), c < position->count);
        if (c < position->count) {
            g_autofree char *value =
                cw_view_formula(self, (CwQuestion){.kind = CW_ASK_SPAN,
                                                   .span = cw_position_whole(position, c),
                                                   .number = CW_VALUE_BRIEF});

            cw_math_label_printf(CW_MATH_LABEL(gtk_button_get_child(self->buttons[i])),
                                 "$G_{%u} = %s", c + 1, value + 1);
            cw_widget_set_class(self->buttons[i], "current", c == current);
        }
    }
    gtk_spin_button_set_range(self->first, 1, position->count);
    gtk_spin_button_set_range(self->second, 1, position->count);
    show_comparison(self);
}

static void play_difference(GtkWidget *widget, G_GNUC_UNUSED const char *action,
                            G_GNUC_UNUSED GVariant *parameter)
{
    CwSumCard *self = CW_SUM_CARD(widget);

    gtk_widget_activate_action(widget, "win.play-difference", "(uu)", chosen(self, self->first),
                               chosen(self, self->second));
}

static void cw_sum_card_class_init(CwSumCardClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    CW_VIEW_CLASS(klass)->update = cw_sum_card_update;
    gtk_widget_class_install_action(widget_class, "sum.play-difference", NULL, play_difference);
    gtk_widget_class_set_template_from_resource(widget_class, CW_RESOURCE("sum-card.ui"));
    gtk_widget_class_bind_template_child(widget_class, CwSumCard, list);
    gtk_widget_class_bind_template_child(widget_class, CwSumCard, pager);
    gtk_widget_class_bind_template_child(widget_class, CwSumCard, menu);
    gtk_widget_class_bind_template_child(widget_class, CwSumCard, first);
    gtk_widget_class_bind_template_child(widget_class, CwSumCard, second);
    gtk_widget_class_bind_template_child(widget_class, CwSumCard, relation);
}

static void cw_sum_card_init(CwSumCard *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    cw_menu_button_set_lazily(self->menu, "ground");
    g_signal_connect_swapped(self->pager, "turned", G_CALLBACK(cw_view_refresh), self);
    g_signal_connect_swapped(self->first, "value-changed", G_CALLBACK(cw_view_refresh), self);
    g_signal_connect_swapped(self->second, "value-changed", G_CALLBACK(cw_view_refresh), self);
}
