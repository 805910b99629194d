#include "cw-panel.h"

#include "cw-cards.h"
#include "cw-list.h"
#include "cw-math-label.h"
#include "cw-question-cards.h"
#include "cw-scene-view.h"

#define WIDTH 356

struct _CwPanel {
    CwView parent_instance;
    GtkScrolledWindow *scroller;
    GtkBox *panel;
    GtkWidget *cards; /* all but that of the bijection, which takes their place */
    GtkWidget *play_card, *question_card, *question_form; /* each is NULL until it is needed */
    gboolean was_in_play, was_writing;
};

G_DEFINE_FINAL_TYPE(CwPanel, cw_panel, CW_TYPE_VIEW)

/* Makes a card, after `sibling` or else at the top. */
static GtkWidget *add_card(CwPanel *self, GType type, GtkWidget *sibling)
{
    GtkWidget *card = g_object_new(type, NULL);

    gtk_box_insert_child_after(self->panel, card, sibling);
    cw_view_attach_all(card, cw_view_state(CW_VIEW(self)));
    return card;
}

static void cw_panel_update(CwView *view, G_GNUC_UNUSED CwChanges changes)
{
    CwPanel *self = CW_PANEL(view);
    CwViewState *state = cw_view_state(view);

    gtk_widget_set_size_request(GTK_WIDGET(self), state->presenting ? WIDTH * 7 / 5 : WIDTH, -1);
    if (state->in_play && !self->play_card)
        self->play_card = add_card(self, CW_TYPE_PLAY_CARD, self->question_card);
    if ((state->reading || cw_view_state_has_question(state)) && !self->question_card)
        self->question_card = add_card(self, CW_TYPE_QUESTION_CARD, NULL);
    if (state->writing && !self->question_form)
        self->question_form = add_card(self, CW_TYPE_QUESTION_FORM, NULL);
    if ((state->in_play && !self->was_in_play) || state->writing != self->was_writing)
        gtk_adjustment_set_value(gtk_scrolled_window_get_vadjustment(self->scroller), 0);
    self->was_in_play = state->in_play;
    self->was_writing = state->writing;
}

static void cw_panel_class_init(CwPanelClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    CW_ENSURE_TYPES(CW_TYPE_MATH_LABEL, CW_TYPE_SCENE_VIEW, CW_TYPE_LIST, CW_TYPE_VALUE_CARD,
                    CW_TYPE_REASON_CARD, CW_TYPE_STEPS_CARD, CW_TYPE_MOVES_CARD, CW_TYPE_SUM_CARD,
                    CW_TYPE_BIJECTION_CARD);
    CW_VIEW_CLASS(klass)->update = cw_panel_update;
    CW_VIEW_CLASS(klass)->interests = CW_CHANGED_STATE | CW_CHANGED_WORDS;
    CW_VIEW_CLASS(klass)->eager = TRUE;
    gtk_widget_class_set_template_from_resource(widget_class, CW_RESOURCE("panel.ui"));
    gtk_widget_class_bind_template_child(widget_class, CwPanel, scroller);
    gtk_widget_class_bind_template_child(widget_class, CwPanel, panel);
    gtk_widget_class_bind_template_child(widget_class, CwPanel, cards);
}

static void cw_panel_init(CwPanel *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    cw_view_bind(self, "has-panel", self, "visible", 0);
    cw_view_bind(self, "explains-bijection", self->cards, "visible", G_BINDING_INVERT_BOOLEAN);
}
