#include "cw-cards.h"
#include "cw-list.h"
#include "cw-math-label.h"
#include "cw-words.h"

#include <glib/gi18n.h>

struct _CwMovesCard {
    CwView parent_instance;
    CwList *best, *left, *right;
    GtkExpander *all;
    GtkWidget *left_heading, *right_heading;
    CwMove choices[2]; /* by player; the edge is 0 if there is none, or none is known yet */
    gboolean is_judged;
    GArray *ranked[2]; /* by player, of CwMove */
};

G_DEFINE_FINAL_TYPE(CwMovesCard, cw_moves_card, CW_TYPE_VIEW)

static CwMove move_at(const CwMovesCard *self, const CwList *list, guint index)
{
    if (list == self->best)
        return self->choices[index];
    return g_array_index(self->ranked[list == self->left ? CW_LEFT : CW_RIGHT], CwMove, index);
}

static void fill(gpointer view, CwList *list, guint index, gpointer row)
{
    CwMove move = move_at(view, list, index);
    g_autofree char *cut = cw_words_cut_at(cw_view_position(view), move.place);
    g_autofree char *value =
        cw_view_state(view)->shows_values
            ? cw_view_formula(view, (CwQuery){.kind = CW_ASK_MOVE, .move = move.place})
            : NULL;

    cw_math_label_printf(row, "%s%s%s%s", cut, value ? " $\\to$ " : "", value ? value : "",
                         move.wins == CW_VERDICT_YES ? "\u00A0✓" : "");
    cw_widget_set_class(row, "bold", move.best == CW_VERDICT_YES);
}

static char *describe_choice(CwMovesCard *self, CwPlayer player)
{
    CwPosition *position = cw_view_position(CW_VIEW(self));
    CwMove move = self->choices[player];

    if (self->ranked[player]->len == 0)
        return g_strdup(_("has no move"));
    if (move.place.edge == 0)
        return g_strdup(self->is_judged ? _("not computed") : "…");
    if (move.wins == CW_VERDICT_NO && move.best == CW_VERDICT_UNKNOWN)
        return g_strdup(_("has no winning move"));

    g_autofree char *cut = cw_words_cut_at(position, move.place);
    /* Translators: after “Left” or “Right”; the blank is a move, such as “cut 5” */
    return g_strdup_printf(move.wins == CW_VERDICT_YES ? _("%s, and win") : _("%s, but lose"), cut);
}

static void fill_choice(gpointer view, G_GNUC_UNUSED CwList *list, guint index, gpointer row)
{
    g_autofree char *text = describe_choice(view, index);

    if (!gtk_widget_get_first_child(row)) {
        gtk_box_append(
            row,
            g_object_new(GTK_TYPE_LABEL, "label", cw_words_player(index), "xalign", 0.0,
                         "width-chars", 7, "css-classes",
                         (const char *[]){"heading",
                                          index == CW_LEFT ? "player-left" : "player-right", NULL},
                         NULL));
        gtk_box_append(row, g_object_new(CW_TYPE_MATH_LABEL, "hexpand", TRUE, "valign",
                                         GTK_ALIGN_CENTER, NULL));
    }
    cw_math_label_set(CW_MATH_LABEL(gtk_widget_get_last_child(row)), text);
}

static void activate(gpointer view, CwList *list, guint index)
{
    if (move_at(view, list, index).place.edge > 0)
        cw_page_explore(cw_view_page(view), move_at(view, list, index).place);
}

static void point(gpointer view, CwList *list, guint index)
{
    cw_page_point_at_move(cw_view_page(view), index == CW_LIST_NONE
                                                  ? (CwPlace){0, 0}
                                                  : move_at(view, list, index).place);
}

/* The best come first, and then the others that win. */
static void rank(GArray *ranked, const GArray *moves)
{
    g_array_set_size(ranked, 0);
    for (int merit = 2; merit >= 0; merit--)
        for (guint i = 0; i < moves->len; i++) {
            const CwMove *move = &g_array_index(moves, CwMove, i);

            if ((move->best == CW_VERDICT_YES ? 2 : move->wins == CW_VERDICT_YES) == merit)
                g_array_append_val(ranked, *move);
        }
}

/* Until the moves are ranked, a glance may tell which of them win. For one row of dominoes the
 * ranking comes as soon. NULL if neither is there yet. */
static const CwMoves *find_moves(CwView *view, const CwAnswer *ranking)
{
    const CwPosition *position = cw_view_position(view);

    if (ranking && ranking->moves)
        return ranking->moves;

    const CwAnswer *glance = position->count > 1 || !cw_position_has_dominoes(position)
                                 ? cw_view_ask(view, (CwQuery){.kind = CW_ASK_WINS})
                                 : NULL;
    return glance ? glance->moves : NULL;
}

static void cw_moves_card_update(CwView *view, CwChanges changes)
{
    CwMovesCard *self = CW_MOVES_CARD(view);
    const CwAnswer *answer = cw_view_ask(CW_VIEW(self), (CwQuery){.kind = CW_ASK_MOVES});
    const CwMoves *judged = find_moves(view, answer);
    g_autoptr(CwMoves) unjudged = judged ? NULL : cw_moves_new(cw_view_position(view));
    const CwMoves *moves = judged ? judged : unjudged;

    gboolean is_shown = cw_view_state(view)->shows_answers && cw_view_position(view)->edges > 0 &&
                        !cw_view_state(view)->explaining;
    guint count = moves->of[CW_LEFT]->len + moves->of[CW_RIGHT]->len;
    g_autofree char *all =
        g_strdup_printf(ngettext("%u move in all", "All %u moves", count), count);

    gtk_widget_set_visible(GTK_WIDGET(self), is_shown);
    gtk_expander_set_label(self->all, all);
    self->is_judged = answer != NULL;
    CW_FOR_EACH_PLAYER (player) {
        CwList *list = player == CW_LEFT ? self->left : self->right;
        const CwMove *choice = cw_moves_choose(moves, player);

        self->choices[player] = choice ? *choice : (CwMove){.place = {0, 0}};
        rank(self->ranked[player], moves->of[player]);
        if (changes & CW_CHANGED_POSITION)
            cw_list_reveal(list, 0);
        cw_list_update(
            list, is_shown && gtk_expander_get_expanded(self->all) ? moves->of[player]->len : 0);
        gtk_widget_set_visible(player == CW_LEFT ? self->left_heading : self->right_heading,
                               moves->of[player]->len > 0);
    }
    cw_list_update(self->best, 2);
}

static void cw_moves_card_finalize(GObject *object)
{
    CW_FOR_EACH_PLAYER (player)
        g_array_unref(CW_MOVES_CARD(object)->ranked[player]);
    G_OBJECT_CLASS(cw_moves_card_parent_class)->finalize(object);
}

static void cw_moves_card_class_init(CwMovesCardClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->finalize = cw_moves_card_finalize;
    CW_VIEW_CLASS(klass)->update = cw_moves_card_update;
    gtk_widget_class_set_template_from_resource(widget_class, CW_RESOURCE("moves-card.ui"));
    gtk_widget_class_bind_template_child(widget_class, CwMovesCard, left);
    gtk_widget_class_bind_template_child(widget_class, CwMovesCard, right);
    gtk_widget_class_bind_template_child(widget_class, CwMovesCard, left_heading);
    gtk_widget_class_bind_template_child(widget_class, CwMovesCard, right_heading);
    gtk_widget_class_bind_template_child(widget_class, CwMovesCard, best);
    gtk_widget_class_bind_template_child(widget_class, CwMovesCard, all);
}

static void cw_moves_card_init(CwMovesCard *self)
{
    static const CwRowKind KIND = {.row_type = cw_math_label_get_type,
                                   .max_rows = 8,
                                   .fill = fill,
                                   .activate = activate,
                                   .point = point};
    static const CwRowKind CHOICES = {.row_type = gtk_box_get_type,
                                      .max_rows = 2,
                                      .fill = fill_choice,
                                      .activate = activate,
                                      .point = point};

    gtk_widget_init_template(GTK_WIDGET(self));
    cw_list_set_up(self->best, &CHOICES, self, _("Best moves"));
    g_signal_connect_swapped(self->all, "notify::expanded", G_CALLBACK(cw_view_refresh), self);
    CW_FOR_EACH_PLAYER (player) {
        self->ranked[player] = g_array_new(FALSE, FALSE, sizeof(CwMove));
        cw_list_set_up(player == CW_LEFT ? self->left : self->right, &KIND, self,
                       player == CW_LEFT ? _("Moves for Left") : _("Moves for Right"));
    }
}
