#include "cw-presenter.h"

#include "cw-math-label.h"
#include "cw-menus.h"
#include "cw-words.h"
#include <glib/gi18n.h>
#include <math.h>

#define REMOTE_MILLISECONDS 2500
#define REMOTE_MARGIN 12

struct _CwPresenter {
    CwView parent_instance;
    GtkLabel *headline, *page_number, *typed_page;
    AdwBin *stage;
    GtkWidget *verdict_box;
    CwMathLabel *verdict;
    GtkRevealer *remote; /* the buttons, which show while the pointer moves */
    GtkMenuButton *play_menu;
    guint remote_timer;
    CwPoint pointer; /* where it last woke the buttons */
    gboolean is_on;
};

G_DEFINE_FINAL_TYPE(CwPresenter, cw_presenter, CW_TYPE_VIEW)

/* The buttons stay for as long as the pointer is on them, or their menu is open. */
static gboolean hide_remote(gpointer presenter)
{
    CwPresenter *self = presenter;

    if (gtk_widget_get_state_flags(GTK_WIDGET(self->remote)) & GTK_STATE_FLAG_PRELIGHT ||
        gtk_widget_get_state_flags(gtk_widget_get_first_child(GTK_WIDGET(self->play_menu))) &
            GTK_STATE_FLAG_CHECKED)
        return G_SOURCE_CONTINUE;
    gtk_revealer_set_reveal_child(self->remote, FALSE);
    self->remote_timer = 0;
    return G_SOURCE_REMOVE;
}

static void show_remote(CwPresenter *self)
{
    g_clear_handle_id(&self->remote_timer, g_source_remove);
    gtk_revealer_set_reveal_child(self->remote, TRUE);
    self->remote_timer = g_timeout_add(REMOTE_MILLISECONDS, hide_remote, self);
}

/* GTK also reports a pointer that rests, when what is under it changes. */
static void on_motion(CwPresenter *self, double x, double y)
{
    if (!self->is_on || hypot(x - self->pointer.x, y - self->pointer.y) < 4)
        return;
    self->pointer = (CwPoint){x, y};
    show_remote(self);
}

/* In a game or a "what if" a click is aimed at the drawing, and one that misses does nothing. */
static void on_click(CwPresenter *self, G_GNUC_UNUSED int presses, double x, double y)
{
    const CwViewState *state = cw_view_state(CW_VIEW(self));
    GtkWidget *clicked = gtk_widget_pick(GTK_WIDGET(self), x, y, GTK_PICK_INSENSITIVE);

    if (state->presenting && !state->in_play && !state->sketching && clicked &&
        !gtk_widget_is_ancestor(clicked, GTK_WIDGET(self->remote)) &&
        !gtk_widget_get_ancestor(clicked, GTK_TYPE_BUTTON))
        gtk_widget_activate_action(GTK_WIDGET(self), "win.advance", NULL);
}

static void show_typed_page(CwPresenter *self, const CwViewState *state)
{
    g_autofree char *text = state->typed_page > cw_document_count(state->document)
                                ? g_strdup_printf(_("There is no page %u"), state->typed_page)
                                : g_strdup_printf(_("Go to page %u"), state->typed_page);

    cw_label_show(self->typed_page, state->presenting && state->typed_page ? text : NULL);
}

/* A class cannot point at a symbol for its meaning, and wants to know how to win. */
static char *write_verdict(CwView *view)
{
    const CwPosition *position = cw_view_position(view);
    const CwAnswer *outcome = cw_view_ask(view, (CwQuery){.kind = CW_ASK_OUTCOME});
    const CwAnswer *value = cw_view_state(view)->shows_values
                                ? cw_view_ask(view, (CwQuery){.kind = CW_ASK_STATEMENT})
                                : NULL;
    const CwAnswer *moves = cw_view_ask(view, (CwQuery){.kind = CW_ASK_MOVES});
    GString *text = g_string_new(value ? value->summary : NULL);

    g_string_append_printf(text, "    %s", outcome ? cw_words_winner(outcome->outcome) : "");
    CW_FOR_EACH_PLAYER (player) {
        const CwMove *move = moves && moves->moves ? cw_moves_choose(moves->moves, player) : NULL;
        g_autofree char *cut = move && move->wins == CW_VERDICT_YES
                                   ? cw_words_cut(position, move->place.component,
                                                  cw_position_number(position, move->place))
                                   : NULL;

        if (cut) {
            g_string_append(text, "    ");
            g_string_append_printf(text, _("%s: %s"), cw_words_player(player), cut);
        }
    }
    return g_strchug(g_string_free(text, FALSE));
}

/* The title and the verdict keep their room when they are empty, so that nothing jumps. */
static void show_page(CwPresenter *self, const CwViewState *state)
{
    const char *title = cw_page_get_title(state->page).text;
    g_autofree char *verdict =
        state->shows_answers && !state->shows_panel ? write_verdict(CW_VIEW(self)) : NULL;
    g_autofree char *number = g_strdup_printf("%u / %u", cw_document_get_index(state->document) + 1,
                                              cw_document_count(state->document));
    int strip = 0;

    gtk_label_set_text(self->headline, title ? title : "");
    gtk_label_set_text(self->page_number, number);
    cw_math_label_set(self->verdict, verdict);
    /* The buttons are up just when the value is revealed, and must not cover it. */
    gtk_widget_measure(self->verdict_box, GTK_ORIENTATION_VERTICAL, -1, &strip, NULL, NULL, NULL);
    gtk_widget_set_margin_bottom(GTK_WIDGET(self->remote), MAX(strip, REMOTE_MARGIN));
}

static void cw_presenter_update(CwView *view, G_GNUC_UNUSED CwChanges changes)
{
    CwPresenter *self = CW_PRESENTER(view);
    const CwViewState *state = cw_view_state(view);
    gboolean was_on = self->is_on;

    self->is_on = state->presenting;
    show_typed_page(self, state);
    if (self->is_on && !was_on)
        show_remote(self);
    gtk_widget_set_visible(self->verdict_box, self->is_on && !state->explaining);
    if (self->is_on)
        show_page(self, state);
}

static void cw_presenter_set_property(GObject *object, G_GNUC_UNUSED guint id, const GValue *value,
                                      G_GNUC_UNUSED GParamSpec *spec)
{
    adw_bin_set_child(CW_PRESENTER(object)->stage, g_value_get_object(value));
}

static void cw_presenter_dispose(GObject *object)
{
    g_clear_handle_id(&CW_PRESENTER(object)->remote_timer, g_source_remove);
    G_OBJECT_CLASS(cw_presenter_parent_class)->dispose(object);
}

static void cw_presenter_class_init(CwPresenterClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    CW_ENSURE_TYPES(CW_TYPE_MATH_LABEL);
    G_OBJECT_CLASS(klass)->set_property = cw_presenter_set_property;
    G_OBJECT_CLASS(klass)->dispose = cw_presenter_dispose;
    CW_VIEW_CLASS(klass)->update = cw_presenter_update;
    CW_VIEW_CLASS(klass)->eager = TRUE;
    g_object_class_install_property(
        G_OBJECT_CLASS(klass), 1,
        g_param_spec_object("child", NULL, NULL, GTK_TYPE_WIDGET, G_PARAM_WRITABLE));
    gtk_widget_class_set_template_from_resource(widget_class, CW_RESOURCE("presenter.ui"));
    gtk_widget_class_bind_template_child(widget_class, CwPresenter, headline);
    gtk_widget_class_bind_template_child(widget_class, CwPresenter, page_number);
    gtk_widget_class_bind_template_child(widget_class, CwPresenter, typed_page);
    gtk_widget_class_bind_template_child(widget_class, CwPresenter, stage);
    gtk_widget_class_bind_template_child(widget_class, CwPresenter, verdict_box);
    gtk_widget_class_bind_template_child(widget_class, CwPresenter, verdict);
    gtk_widget_class_bind_template_child(widget_class, CwPresenter, remote);
    gtk_widget_class_bind_template_child(widget_class, CwPresenter, play_menu);
}

static void cw_presenter_init(CwPresenter *self)
{
    GtkEventController *motion = gtk_event_controller_motion_new();
    GtkGesture *click = gtk_gesture_click_new();
    GtkEventController *touch = g_object_new(GTK_TYPE_GESTURE_CLICK, "touch-only", TRUE, NULL);

    gtk_widget_init_template(GTK_WIDGET(self));
    cw_view_bind(self, "presenting", self->headline, "visible", 0);
    cw_view_bind(self, "presenting", self->remote, "visible", 0);
    cw_menu_button_set_lazily(self->play_menu, "play");
    g_signal_connect_swapped(motion, "motion", G_CALLBACK(on_motion), self);
    g_signal_connect_swapped(touch, "released", G_CALLBACK(show_remote), self);
    g_signal_connect_swapped(click, "released", G_CALLBACK(on_click), self);
    gtk_widget_add_controller(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(click));
    gtk_widget_add_controller(GTK_WIDGET(self), motion);
    gtk_widget_add_controller(GTK_WIDGET(self), touch);
}
