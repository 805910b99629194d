#include "cw-cards.h"
#include "cw-list.h"
#include "cw-math-label.h"

#include "cw-words.h"
#include <glib/gi18n.h>

struct _CwSumCard {
    CwView parent_instance;
    CwList *list;
    GtkExpander *compare;
    CwMathLabel *relation;
    GtkButton *decider;
    guint current; /* the tree whose row was last brought into view */
};

G_DEFINE_FINAL_TYPE(CwSumCard, cw_sum_card, CW_TYPE_VIEW)

static void fill(gpointer view, G_GNUC_UNUSED CwList *list, guint index, gpointer row)
{
    g_autofree char *value =
        cw_view_formula(view, (CwQuery){.kind = CW_ASK_COMPONENT,
                                        .span = cw_position_whole(cw_view_position(view), index)});

    const CwMarks *marks = cw_view_marks(view);

    cw_math_label_printf(row, "$G_{%u} = %s", index + 1, value + 1);
    cw_widget_set_class(row, "bold",
                        index == marks->selected.component || index == marks->compared);
    cw_widget_set_class(gtk_widget_get_parent(row), "current", index == marks->selected.component);
}

static void activate(gpointer view, G_GNUC_UNUSED CwList *list, guint index)
{
    cw_page_select(cw_view_page(view), (CwPlace){index, 0});
}

/* The last two trees that were picked, in their order in the sum. */
static guint compared(CwSumCard *self, guint index)
{
    const CwMarks *marks = cw_view_marks(CW_VIEW(self));

    return index ? MAX(marks->selected.component, marks->compared)
                 : MIN(marks->selected.component, marks->compared);
}

static const char *name_edge(CwSumCard *self, guint index, guint edge)
{
    const CwTree *tree = cw_position_tree(cw_view_position(CW_VIEW(self)), compared(self, index));

    /* Translators: in place of a colour, as in “blue against none” */
    return edge <= tree->length ? cw_words_colour(cw_tree_colour(tree, edge)) : _("none");
}

static void show_decider(CwSumCard *self)
{
    guint edge = cw_view_marks(CW_VIEW(self))->deciding;
    g_autofree char *text =
        edge ? g_strdup_printf(_("Edge %u from the ground decides: %s against %s"), edge,
                               name_edge(self, 0, edge), name_edge(self, 1, edge))
             : NULL;

    cw_label_show(GTK_LABEL(gtk_button_get_child(self->decider)), text);
    gtk_widget_set_visible(GTK_WIDGET(self->decider), edge > 0);
}

static void go_to_decider(GtkWidget *widget, G_GNUC_UNUSED const char *action,
                          G_GNUC_UNUSED GVariant *parameter)
{
    const CwMarks *marks = cw_view_marks(CW_VIEW(widget));
    gboolean has_it = marks->deciding <= cw_position_length(cw_view_position(CW_VIEW(widget)),
                                                            marks->selected.component);

    cw_page_select(
        cw_view_page(CW_VIEW(widget)),
        (CwPlace){has_it ? marks->selected.component : marks->compared, marks->deciding});
}

static void show_comparison(CwSumCard *self)
{
    static const struct {
        const char *sign, *word;
    } RELATIONS[] = {[CW_OUTCOME_P] = {.sign = "=", .word = N_("equal")},
                     [CW_OUTCOME_L] = {.sign = ">", .word = N_("greater")},
                     [CW_OUTCOME_R] = {.sign = "<", .word = N_("less")},
                     [CW_OUTCOME_N] = {.sign = "\\parallel", .word = N_("confused")},
                     [CW_OUTCOME_UNKNOWN] = {.sign = "?", .word = N_("not computed")}};
    guint a = compared(self, 0);
    guint b = compared(self, 1);
    const CwAnswer *answer =
        cw_view_ask(CW_VIEW(self), (CwQuery){.kind = CW_ASK_COMPARISON, .pair = {a, b}});

    if (answer)
        cw_math_label_printf(self->relation, "$G_{%u} %s G_{%u}$  (%s)", a + 1,
                             RELATIONS[answer->outcome].sign, b + 1,
                             _(RELATIONS[answer->outcome].word));
    else
        cw_math_label_set(self->relation, "…");
}

static void cw_sum_card_update(CwView *view, G_GNUC_UNUSED CwChanges changes)
{
    CwSumCard *self = CW_SUM_CARD(view);
    const CwPosition *position = cw_view_position(CW_VIEW(self));
    guint current = cw_view_marks(CW_VIEW(self))->selected.component;
    gboolean is_shown = position->count > 1 && cw_view_state(view)->shows_values &&
                        !cw_view_state(view)->explaining;

    gtk_widget_set_visible(GTK_WIDGET(self), is_shown);
    if (!is_shown || !cw_view_state(view)->comparing) {
        cw_list_update(self->list, 0);
        return;
    }
    if (current != self->current)
        cw_list_reveal(self->list, current);
    cw_list_update(self->list, position->count);
    self->current = current;
    show_comparison(self);
    show_decider(self);
}

static void play_difference(GtkWidget *widget, G_GNUC_UNUSED const char *action,
                            G_GNUC_UNUSED GVariant *parameter)
{
    CwSumCard *self = CW_SUM_CARD(widget);
    const CwPosition *position = cw_view_position(CW_VIEW(self));
    g_autoptr(CwPosition) difference =
        compared(self, 1) < position->count
            ? cw_position_difference_of(position, compared(self, 0), compared(self, 1))
            : NULL;

    if (difference)
        cw_view_state_play(cw_view_state(CW_VIEW(self)), difference);
}

static void cw_sum_card_class_init(CwSumCardClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    CW_VIEW_CLASS(klass)->update = cw_sum_card_update;
    gtk_widget_class_install_action(widget_class, "sum.play-difference", NULL, play_difference);
    gtk_widget_class_install_action(widget_class, "sum.go-to-decider", NULL, go_to_decider);
    gtk_widget_class_set_template_from_resource(widget_class, CW_RESOURCE("sum-card.ui"));
    gtk_widget_class_bind_template_child(widget_class, CwSumCard, list);
    gtk_widget_class_bind_template_child(widget_class, CwSumCard, compare);
    gtk_widget_class_bind_template_child(widget_class, CwSumCard, relation);
    gtk_widget_class_bind_template_child(widget_class, CwSumCard, decider);
}

static void cw_sum_card_init(CwSumCard *self)
{
    static const CwRowKind KIND = {
        .row_type = cw_math_label_get_type, .max_rows = 8, .fill = fill, .activate = activate};

    gtk_widget_init_template(GTK_WIDGET(self));
    cw_view_bind(self, "comparing", self->compare, "expanded", G_BINDING_BIDIRECTIONAL);
    cw_list_set_up(self->list, &KIND, self, _("Components"));
}
