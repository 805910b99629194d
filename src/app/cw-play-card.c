#include "cw-cards.h"
#include "cw-math-label.h"
#include "cw-pager.h"
#include "cw-words.h"

#include <glib/gi18n.h>

#define MOVES_PER_PAGE 5U

struct _CwPlayCard {
    CwView parent_instance;
    GtkDropDown *players, *starter;
    GtkLabel *result;
    GtkWidget *aside;
    GtkBox *list;
    CwPager *pager;
    GtkButton *buttons[MOVES_PER_PAGE];
    guint page;
    gboolean syncing;
};

G_DEFINE_FINAL_TYPE(CwPlayCard, cw_play_card, CW_TYPE_VIEW)

/* The choices of players are the computer as Left, the computer as Right, and two people. */
#define TWO_PEOPLE 2U

void cw_play_card_start(CwPlayCard *self, CwPosition *start)
{
    guint players = gtk_drop_down_get_selected(self->players);

    cw_document_start_play(cw_view_document(self), start,
                           (CwPlayer)gtk_drop_down_get_selected(self->starter),
                           players == TWO_PEOPLE ? -1 : (int)players);
}

static void restart(CwPlayCard *self)
{
    const CwMatch *match = self->syncing ? NULL : cw_document_get_match(cw_view_document(self));

    if (match)
        cw_play_card_start(self, match->start);
}

static void on_clicked(GtkWidget *button, CwPlayCard *self)
{
    const CwMatch *match = cw_document_get_match(cw_view_document(self));

    if (match)
        cw_document_show_move(cw_view_document(self),
                              MIN(self->page + cw_card_index_of(button), match->moves->len));
}

/* Line 0 is the start, and line n the position after move n. */
static void show_line(CwPlayCard *self, const CwMatch *match, guint index)
{
    guint line = self->page + index;

    if (!self->buttons[index])
        self->buttons[index] = cw_card_add_button(self->list, G_CALLBACK(on_clicked), self);
    CwMathLabel *label = CW_MATH_LABEL(gtk_button_get_child(self->buttons[index]));
    gtk_widget_set_visible(GTK_WIDGET(self->buttons[index]), line <= match->moves->len);
    cw_widget_set_class(self->buttons[index], "current", line == match->shown);
    if (line == 0) {
        cw_math_label_set(label, _("Start"));
    } else if (line <= match->moves->len) {
        g_autofree char *place =
            cw_words_place(match->start, g_array_index(match->moves, CwPlace, line - 1));

        cw_math_label_printf(label, _("%u. %s cuts %s"), line,
                             cw_words_player(cw_match_mover(match, line - 1)), place);
    }
}

static void cw_play_card_update(CwView *view, CwChanges changes)
{
    CwPlayCard *self = CW_PLAY_CARD(view);
    const CwMatch *match = cw_document_get_match(cw_view_document(self));

    gtk_widget_set_visible(GTK_WIDGET(self), match != NULL);
    if (!match)
        return;
    self->syncing = TRUE;
    gtk_drop_down_set_selected(self->starter, match->first);
    gtk_drop_down_set_selected(
        self->players,
        match->by_computer[CW_LEFT] ? CW_LEFT : TWO_PEOPLE - (guint)match->by_computer[CW_RIGHT]);
    self->syncing = FALSE;

    gtk_widget_set_visible(self->aside,
                           match->start != cw_document_get_drawing(cw_view_document(self)));

    gboolean left_won = cw_match_turn(match) == CW_RIGHT;
    cw_label_show(self->result, cw_match_is_over(match)
                                    ? cw_words_winner(left_won ? CW_OUTCOME_L : CW_OUTCOME_R)
                                    : NULL);
    cw_widget_set_class(self->result, "player-left", left_won);
    cw_widget_set_class(self->result, "player-right", !left_won);
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "play.hint", !cw_match_is_over(match));
    if (changes & CW_CHANGED_PLAY)
        cw_pager_reveal(self->pager, match->shown);
    self->page = cw_pager_update(self->pager, match->moves->len + 1, MOVES_PER_PAGE);
    for (guint i = 0; i < MOVES_PER_PAGE; i++)
        show_line(self, match, i);
}

static void act(GtkWidget *widget, const char *action, G_GNUC_UNUSED GVariant *parameter)
{
    if (g_str_equal(action, "play.hint"))
        cw_document_hint(cw_view_document(widget));
    else if (g_str_equal(action, "play.keep"))
        cw_document_end_play(cw_view_document(widget), TRUE);
    else
        restart(CW_PLAY_CARD(widget));
}

static void cw_play_card_class_init(CwPlayCardClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    CW_VIEW_CLASS(klass)->update = cw_play_card_update;
    gtk_widget_class_install_action(widget_class, "play.hint", NULL, act);
    gtk_widget_class_install_action(widget_class, "play.keep", NULL, act);
    gtk_widget_class_install_action(widget_class, "play.restart", NULL, act);
    gtk_widget_class_set_template_from_resource(widget_class, CW_RESOURCE("play-card.ui"));
    gtk_widget_class_bind_template_child(widget_class, CwPlayCard, players);
    gtk_widget_class_bind_template_child(widget_class, CwPlayCard, starter);
    gtk_widget_class_bind_template_child(widget_class, CwPlayCard, result);
    gtk_widget_class_bind_template_child(widget_class, CwPlayCard, aside);
    gtk_widget_class_bind_template_child(widget_class, CwPlayCard, list);
    gtk_widget_class_bind_template_child(widget_class, CwPlayCard, pager);
}

static void cw_play_card_init(CwPlayCard *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    gtk_drop_down_set_selected(self->players, CW_RIGHT);
    g_signal_connect_swapped(self->players, "notify::selected", G_CALLBACK(restart), self);
    g_signal_connect_swapped(self->starter, "notify::selected", G_CALLBACK(restart), self);
    g_signal_connect_swapped(self->pager, "turned", G_CALLBACK(cw_view_refresh), self);
}
