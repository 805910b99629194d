#include "cw-cards.h"
#include "cw-math-label.h"
#include "cw-pager.h"
#include "cw-words.h"

#include <glib/gi18n.h>

#define MOVES_PER_PAGE 4U

struct _CwMovesCard {
    CwView parent_instance;
    GtkBox *left, *right;
    GtkWidget *left_none, *right_none;
    CwPager *pager;
    GtkButton *buttons[2][MOVES_PER_PAGE];
    CwPlace places[2][MOVES_PER_PAGE];
};

G_DEFINE_FINAL_TYPE(CwMovesCard, cw_moves_card, CW_TYPE_VIEW)

/* The edge of a button, unless the position has changed since it was shown. */
static CwPlace place_of(CwMovesCard *self, GtkWidget *button)
{
    cw_view_flush(self);
    if (!gtk_widget_get_visible(button))
        return (CwPlace){0, 0};
    return self->places[gtk_widget_get_parent(button) == GTK_WIDGET(self->right)]
                       [cw_card_index_of(button)];
}

static void on_clicked(GtkWidget *button, CwMovesCard *self)
{
    CwPlace place = place_of(self, button);

    if (place.edge > 0)
        (cw_document_get_match(cw_view_document(self)) ? cw_document_play : cw_document_select)(
            cw_view_document(self), place);
}

static void on_enter(GtkEventController *motion, G_GNUC_UNUSED double x, G_GNUC_UNUSED double y,
                     CwMovesCard *self)
{
    cw_document_point(cw_view_document(self),
                      place_of(self, gtk_event_controller_get_widget(motion)), (CwSpan){0, 0, 0});
}

static void on_leave(CwMovesCard *self)
{
    cw_document_point(cw_view_document(self), (CwPlace){0, 0}, (CwSpan){0, 0, 0});
}

static void show_move(CwMovesCard *self, CwPlayer player, guint index, const CwMove *move)
{
    GtkButton **button = &self->buttons[player][index];
    g_autofree char *place = cw_words_place(cw_view_position(self), move->place);
    g_autofree char *value =
        cw_view_formula(self, (CwQuestion){.kind = CW_ASK_MOVE,
                                           .span = {move->place.component, 0, move->place.edge}});
    g_autofree char *cut = g_strdup_printf(_("cut %s"), place);

    if (!*button) {
        GtkEventController *motion = gtk_event_controller_motion_new();

        *button = cw_card_add_button(player == CW_LEFT ? self->left : self->right,
                                     G_CALLBACK(on_clicked), self);
        g_signal_connect(motion, "enter", G_CALLBACK(on_enter), self);
        g_signal_connect_swapped(motion, "leave", G_CALLBACK(on_leave), self);
        gtk_widget_add_controller(GTK_WIDGET(*button), motion);
    }
    self->places[player][index] = move->place;
    cw_math_label_printf(CW_MATH_LABEL(gtk_button_get_child(*button)), "%s $\\to$ %s%s", cut, value,
                         move->wins == CW_VERDICT_YES ? "\u00A0✓" : "");
    cw_widget_set_class(*button, "best", move->best == CW_VERDICT_YES);

    gtk_widget_show(GTK_WIDGET(*button));
}

static void show_column(CwMovesCard *self, CwPlayer player, const GArray *moves, guint first)
{
    guint rank = 0;

    for (int best = TRUE; best >= FALSE; best--)
        for (guint i = 0; i < moves->len && rank < first + MOVES_PER_PAGE; i++) {
            const CwMove *move = &g_array_index(moves, CwMove, i);

            if ((move->best == CW_VERDICT_YES) == best && rank++ >= first)
                show_move(self, player, rank - first - 1, move);
        }
    for (guint i = MAX(rank, first) - first; i < MOVES_PER_PAGE && self->buttons[player][i]; i++)
        gtk_widget_hide(GTK_WIDGET(self->buttons[player][i]));
    gtk_widget_set_visible(player == CW_LEFT ? self->left_none : self->right_none, moves->len == 0);
}

static void cw_moves_card_update(CwView *view, CwChanges changes)
{
    CwMovesCard *self = CW_MOVES_CARD(view);
    const CwAnswer *answer = cw_view_ask(self, (CwQuestion){.kind = CW_ASK_MOVES});
    g_autoptr(CwMoves) unjudged =
        answer && answer->moves ? NULL : cw_moves_new(cw_view_position(self));
    const CwMoves *moves = answer && answer->moves ? answer->moves : unjudged;

    gtk_widget_set_visible(GTK_WIDGET(self),
                           cw_view_shows_values(self) && cw_view_position(self)->edges > 0);
    if (changes & CW_CHANGED_POSITION)
        cw_pager_reveal(self->pager, 0);
    guint first = cw_pager_update(
        self->pager, MAX(moves->of[CW_LEFT]->len, moves->of[CW_RIGHT]->len), MOVES_PER_PAGE);
    CW_FOR_EACH_PLAYER (player)
        show_column(self, player, moves->of[player], first);
}

static void cw_moves_card_class_init(CwMovesCardClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    CW_VIEW_CLASS(klass)->update = cw_moves_card_update;
    gtk_widget_class_set_template_from_resource(widget_class, CW_RESOURCE("moves-card.ui"));
    gtk_widget_class_bind_template_child(widget_class, CwMovesCard, left);
    gtk_widget_class_bind_template_child(widget_class, CwMovesCard, right);
    gtk_widget_class_bind_template_child(widget_class, CwMovesCard, left_none);
    gtk_widget_class_bind_template_child(widget_class, CwMovesCard, right_none);
    gtk_widget_class_bind_template_child(widget_class, CwMovesCard, pager);
}

static void cw_moves_card_init(CwMovesCard *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    g_signal_connect_swapped(self->pager, "turned", G_CALLBACK(cw_view_refresh), self);
}
