#include "cw-cards.h"
#include "cw-list.h"
#include "cw-math-label.h"
#include "cw-words.h"

#include <glib/gi18n.h>

/* For rules with more moves than a trunk has, or with no other card to make room for. */
#define EXTRA_HEIGHT 90

struct _CwMovesCard {
    CwView parent_instance;
    CwList *left, *right;
    GtkWidget *left_none, *right_none;
    GArray *ranked[2]; /* by player, of CwMove */
};

G_DEFINE_FINAL_TYPE(CwMovesCard, cw_moves_card, CW_TYPE_VIEW)

static CwMove move_at(const CwMovesCard *self, const CwList *list, guint index)
{
    return g_array_index(self->ranked[list == self->left ? CW_LEFT : CW_RIGHT], CwMove, index);
}

static void fill(gpointer view, CwList *list, guint index, gpointer row)
{
    CwMove move = move_at(view, list, index);
    g_autofree char *cut = cw_words_cut(cw_view_position(view), move.place.component,
                                        cw_position_number(cw_view_position(view), move.place));
    g_autofree char *value =
        cw_view_shows_values(view)
            ? cw_view_formula(view, (CwQuestion){.kind = CW_ASK_MOVE, .move = move.place})
            : NULL;

    cw_math_label_printf(row, "%s%s%s%s", cut, value ? " $\\to$ " : "", value ? value : "",
                         move.wins == CW_VERDICT_YES ? "\u00A0✓" : "");
    cw_widget_set_class(row, "bold", move.best == CW_VERDICT_YES);
}

static void activate(gpointer view, CwList *list, guint index)
{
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

static void cw_moves_card_update(CwView *view, CwChanges changes)
{
    CwMovesCard *self = CW_MOVES_CARD(view);
    const CwAnswer *answer = cw_view_ask(CW_VIEW(self), (CwQuestion){.kind = CW_ASK_MOVES});
    g_autoptr(CwMoves) unjudged =
        answer && answer->moves ? NULL : cw_moves_new(cw_view_position(CW_VIEW(self)));
    const CwMoves *moves = answer && answer->moves ? answer->moves : unjudged;

    gtk_widget_set_visible(GTK_WIDGET(self), cw_view_shows_answers(CW_VIEW(self)) &&
                                                 cw_view_position(CW_VIEW(self))->edges > 0);
    CW_FOR_EACH_PLAYER (player) {
        CwList *list = player == CW_LEFT ? self->left : self->right;

        rank(self->ranked[player], moves->of[player]);
        cw_list_allow(list, cw_position_has_values(cw_view_position(view)) ? 0 : EXTRA_HEIGHT);
        cw_list_update(list, moves->of[player]->len);
        if (changes & CW_CHANGED_POSITION)
            cw_list_reveal(list, 0);
        gtk_widget_set_visible(player == CW_LEFT ? self->left_none : self->right_none,
                               moves->of[player]->len == 0);
    }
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
    gtk_widget_class_bind_template_child(widget_class, CwMovesCard, left_none);
    gtk_widget_class_bind_template_child(widget_class, CwMovesCard, right_none);
}

static void cw_moves_card_init(CwMovesCard *self)
{
    static const CwRowKind KIND = {cw_math_label_get_type, 30, 4, fill, activate, point};

    gtk_widget_init_template(GTK_WIDGET(self));
    CW_FOR_EACH_PLAYER (player) {
        self->ranked[player] = g_array_new(FALSE, FALSE, sizeof(CwMove));
        cw_list_set_up(player == CW_LEFT ? self->left : self->right, &KIND, self,
                       player == CW_LEFT ? _("Moves for Left") : _("Moves for Right"));
    }
}
