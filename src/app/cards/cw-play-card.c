#include "cw-cards.h"
#include "cw-list.h"
#include "cw-math-label.h"
#include "cw-words.h"

#include <glib/gi18n.h>

struct _CwPlayCard {
    CwView parent_instance;
    GtkDropDown *players, *starter;
    GtkLabel *result, *verdict;
    GtkWidget *aside, *check, *keep_button, *hide_switch;
    CwMathLabel *claim;
    GtkButton *blunder, *resume_button;
    CwList *list;
    gboolean syncing;
};

G_DEFINE_FINAL_TYPE(CwPlayCard, cw_play_card, CW_TYPE_VIEW)

/* The choices of players are the computer as Left, the computer as Right, and two people. */
#define TWO_PEOPLE 2U

static void restart(CwPlayCard *self)
{
    CwPage *page = self->syncing ? NULL : cw_view_page(CW_VIEW(self));
    guint players = gtk_drop_down_get_selected(self->players);

    if (page && cw_page_get_match(page))
        cw_page_start_play(page, cw_page_get_match(page)->start,
                           (CwPlayer)gtk_drop_down_get_selected(self->starter),
                           players == TWO_PEOPLE ? -1 : (int)players);
}

static void activate(gpointer view, G_GNUC_UNUSED CwList *list, guint index)
{
    cw_page_show_move(cw_view_page(view), index);
}

/* Line 0 is the start, and line n the position after move n. */
static void fill(gpointer view, G_GNUC_UNUSED CwList *list, guint index, gpointer row)
{
    const CwMatch *match = cw_page_get_match(cw_view_page(view));

    cw_widget_set_class(gtk_widget_get_parent(row), "current", index == match->shown);
    if (index == 0) {
        cw_math_label_set(row, _("Start"));
        return;
    }
    CwMatchMove move = g_array_index(match->moves, CwMatchMove, index - 1);
    g_autofree char *cut = cw_words_cut(match->start, move.place.component, move.number);
    cw_math_label_printf(row, _("%u. %s: %s"), index,
                         cw_words_player(cw_match_mover(match, index - 1)), cut);
}

/* Names the move that threw the win away, but only once the game is lost. */
static void show_blunder(CwPlayCard *self, const CwMatch *match)
{
    gboolean is_due = !cw_view_state(CW_VIEW(self))->asking && match->blunder > 0 &&
                      cw_match_is_over(match) &&
                      cw_match_mover(match, match->blunder - 1) != cw_match_winner(match);

    if (is_due) {
        g_autofree char *cut =
            cw_words_cut(match->start, match->better.place.component, match->better.number);

        cw_math_label_printf(
            CW_MATH_LABEL(gtk_button_get_child(self->blunder)),
            _("Move %u lost the game; the way to win was to %s. Try again from there."),
            match->blunder, cut);
    }
    gtk_widget_set_visible(GTK_WIDGET(self->blunder), is_due);
}

static const char *judge_claim(const CwMatch *match)
{
    gboolean computer_starts = cw_match_by_computer(match, match->first);

    if (!cw_match_is_over(match))
        return computer_starts
                   ? _("If so, the sum is 0, and whoever starts loses. The computer starts, so you "
                       "can win.")
                   : _("If so, the sum is 0, and whoever starts loses. Try to win moving first.");
    if (cw_match_winner(match) == match->first)
        return _("The player who started has won, so the other missed a better move.");
    return match->first == CW_LEFT
               ? _("The player who started has lost, as claimed. Try letting the other start.")
               : _("The player who started has lost, as claimed.");
}

/* A check is of an equation, or of a value in Explain. */
static void show_way_back(CwPlayCard *self, const CwRecord *record)
{
    gboolean is_equation = record->kind == CW_RECORD_EQUATION;

    gtk_button_set_label(self->resume_button,
                         is_equation ? _("Back to the Equation") : _("Back to the Explanation"));
    gtk_actionable_set_action_target(GTK_ACTIONABLE(self->resume_button), "s",
                                     is_equation ? "draw" : "explain");
}

static void go_to_blunder(CwPage *page)
{
    const CwMatch *match = cw_page_get_match(page);

    if (match && match->blunder > 0) {
        cw_page_show_move(page, match->blunder - 1);
        cw_page_select(page, match->better.place);
    }
}

static void cw_play_card_update(CwView *view, CwChanges changes)
{
    CwPlayCard *self = CW_PLAY_CARD(view);
    const CwMatch *match = cw_page_get_match(cw_view_page(CW_VIEW(self)));
    const CwViewState *state = cw_view_state(view);
    /* The game that refutes an answer has its players fixed, and a card of its own. */
    gboolean is_shown =
        state->mode == CW_MODE_PLAY && !(state->attempt && cw_attempt_is_played(state->attempt));

    gtk_widget_set_visible(GTK_WIDGET(self), is_shown);
    if (!is_shown) {
        cw_list_update(self->list, 0);
        return;
    }
    self->syncing = TRUE;
    gtk_drop_down_set_selected(self->starter, match->first);
    gtk_drop_down_set_selected(self->players,
                               match->computer < 0 ? TWO_PEOPLE : (guint)match->computer);
    self->syncing = FALSE;

    const char *claim = cw_page_get_claim(cw_view_page(view));
    cw_math_label_set(self->claim, claim);
    gtk_label_set_text(self->verdict, judge_claim(match));
    gtk_widget_set_visible(self->check, claim != NULL);
    show_way_back(self, cw_page_get_record(state->page));
    gtk_widget_set_visible(
        self->aside, !claim && match->start != cw_page_get_drawing(cw_view_page(CW_VIEW(self))));

    gboolean left_won = cw_match_winner(match) == CW_LEFT;
    cw_label_show(self->result, cw_match_is_over(match)
                                    ? cw_words_winner(left_won ? CW_OUTCOME_L : CW_OUTCOME_R)
                                    : NULL);
    cw_widget_set_class(GTK_WIDGET(self->result), "player-left", left_won);
    cw_widget_set_class(GTK_WIDGET(self->result), "player-right", !left_won);
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "play.hint",
                                  !cw_match_is_over(match) && !state->asking);
    gtk_widget_set_sensitive(self->keep_button, !state->asking);
    gtk_widget_set_visible(gtk_widget_get_parent(self->hide_switch), !state->asking);
    show_blunder(self, match);
    if (changes & CW_CHANGED_PLAY)
        cw_list_reveal(self->list, match->shown);
    cw_list_update(self->list, match->moves->len + 1);
}

static void act(GtkWidget *widget, const char *action, G_GNUC_UNUSED GVariant *parameter)
{
    if (g_str_equal(action, "play.hint"))
        cw_page_hint(cw_view_page(CW_VIEW(widget)));
    else if (g_str_equal(action, "play.blunder"))
        go_to_blunder(cw_view_page(CW_VIEW(widget)));
    else
        restart(CW_PLAY_CARD(widget));
}

static void cw_play_card_class_init(CwPlayCardClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    CW_VIEW_CLASS(klass)->update = cw_play_card_update;
    gtk_widget_class_install_action(widget_class, "play.hint", NULL, act);
    gtk_widget_class_install_action(widget_class, "play.blunder", NULL, act);

    gtk_widget_class_install_action(widget_class, "play.restart", NULL, act);
    gtk_widget_class_set_template_from_resource(widget_class, CW_RESOURCE("play-card.ui"));
    gtk_widget_class_bind_template_child(widget_class, CwPlayCard, players);
    gtk_widget_class_bind_template_child(widget_class, CwPlayCard, starter);
    gtk_widget_class_bind_template_child(widget_class, CwPlayCard, result);
    gtk_widget_class_bind_template_child(widget_class, CwPlayCard, aside);
    gtk_widget_class_bind_template_child(widget_class, CwPlayCard, check);
    gtk_widget_class_bind_template_child(widget_class, CwPlayCard, claim);
    gtk_widget_class_bind_template_child(widget_class, CwPlayCard, verdict);
    gtk_widget_class_bind_template_child(widget_class, CwPlayCard, list);
    gtk_widget_class_bind_template_child(widget_class, CwPlayCard, blunder);
    gtk_widget_class_bind_template_child(widget_class, CwPlayCard, resume_button);
    gtk_widget_class_bind_template_child(widget_class, CwPlayCard, keep_button);
    gtk_widget_class_bind_template_child(widget_class, CwPlayCard, hide_switch);
}

static void cw_play_card_init(CwPlayCard *self)
{
    static const CwRowKind KIND = {
        .row_type = cw_math_label_get_type, .max_rows = 6, .fill = fill, .activate = activate};

    gtk_widget_init_template(GTK_WIDGET(self));
    g_signal_connect_swapped(self->players, "notify::selected", G_CALLBACK(restart), self);
    g_signal_connect_swapped(self->starter, "notify::selected", G_CALLBACK(restart), self);
    cw_list_set_up(self->list, &KIND, self, _("Moves so far"));
}
