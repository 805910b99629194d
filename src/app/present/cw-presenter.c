#include "cw-presenter.h"

#include "cw-canvas.h"
#include "cw-menus.h"
#include "cw-page-picture.h"
#include "cw-present-commands.h"
#include <glib/gi18n.h>
#include <math.h>

#define REMOTE_MILLISECONDS 2500

struct _CwPresenter {
    CwView parent_instance;
    GtkLabel *page_number, *typed_page;
    AdwBin *holder;
    GtkRevealer *remote; /* the buttons, which show while the pointer moves */
    GtkToggleButton *explain_button;
    GtkMenuButton *play_menu;
    GtkStack *leave_words;
    GtkWidget *end_word, *return_word;
    guint remote_timer;
    CwPoint pointer; /* where it last woke the buttons */
    gboolean is_on;
    GHashTable *stages; /* by the id of a record, the stage at which this talk last showed it */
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

/* What a point of the presenter hits in a canvas, which may be NULL. */
static CwTarget find_target(CwPresenter *self, GtkWidget *canvas, double x, double y)
{
    graphene_point_t at;

    if (!canvas || !gtk_widget_compute_point(GTK_WIDGET(self), canvas,
                                             &GRAPHENE_POINT_INIT((float)x, (float)y), &at))
        return (CwTarget){0};
    return cw_canvas_hit(CW_CANVAS(canvas), (CwPoint){at.x, at.y});
}

/* A click on the position reveals nothing. In a game or a "what if" the canvases take it
 * themselves, and one that misses does nothing. */
static void on_click(CwPresenter *self, G_GNUC_UNUSED int presses, double x, double y)
{
    CwViewState *state = cw_view_state(CW_VIEW(self));
    GtkWidget *clicked = gtk_widget_pick(GTK_WIDGET(self), x, y, GTK_PICK_INSENSITIVE);

    if (!state->presenting || state->in_play || state->what_if || !clicked ||
        gtk_widget_is_ancestor(clicked, GTK_WIDGET(self->remote)) ||
        gtk_widget_get_ancestor(clicked, GTK_TYPE_BUTTON))
        return;

    GtkWidget *seen = gtk_widget_pick(GTK_WIDGET(self->holder), x, y, GTK_PICK_NON_TARGETABLE);
    GtkWidget *canvas = seen ? gtk_widget_get_ancestor(seen, CW_TYPE_CANVAS) : NULL;
    CwTarget target = find_target(self, canvas, x, y);
    gboolean is_on_picture =
        state->gives && seen && gtk_widget_get_ancestor(seen, CW_TYPE_PAGE_PICTURE);

    if (cw_target_is_edge(target))
        cw_present_cut(CW_CANVAS(canvas), target.place);
    else if (!is_on_picture && (target.kind != CW_TARGET_VERTEX || target.place.edge == 0))
        gtk_widget_activate_action(GTK_WIDGET(self), "win.advance", NULL);
}

/* A page without a position cannot be explained, and then the button springs back. */
static void toggle_explanation(CwPresenter *self)
{
    CwViewState *state = cw_view_state(CW_VIEW(self));

    g_object_set(state, "mode", state->explaining ? CW_MODE_DRAW : CW_MODE_EXPLAIN, NULL);
    gtk_toggle_button_set_active(self->explain_button, state->explaining);
}

static void show_typed_page(CwPresenter *self, const CwViewState *state)
{
    g_autofree char *text = state->typed_page > cw_document_count(state->document)
                                ? g_strdup_printf(_("There is no page %u"), state->typed_page)
                                : g_strdup_printf(_("Go to page %u"), state->typed_page);

    cw_label_show(self->typed_page, state->presenting && state->typed_page ? text : NULL);
}

static void show_page_number(CwPresenter *self, const CwViewState *state)
{
    g_autofree char *number = g_strdup_printf("%u / %u", cw_document_get_index(state->document) + 1,
                                              cw_document_count(state->document));

    gtk_label_set_text(self->page_number, number);
}

static void cw_presenter_update(CwView *view, CwChanges changes)
{
    CwPresenter *self = CW_PRESENTER(view);
    const CwViewState *state = cw_view_state(view);
    gboolean was_on = self->is_on;

    self->is_on = state->presenting;
    show_typed_page(self, state);
    gtk_stack_set_visible_child(self->leave_words,
                                cw_view_state_is_aside(state) ? self->return_word : self->end_word);
    if (self->is_on && (!was_on || (state->in_play && changes & CW_CHANGED_POSITION)))
        show_remote(self);
    if (!self->is_on) {
        g_hash_table_remove_all(self->stages);
        return;
    }
    show_page_number(self, state);
    g_hash_table_insert(self->stages, GUINT_TO_POINTER(cw_page_get_record(state->page)->id),
                        GUINT_TO_POINTER(state->stage));
}

guint cw_presenter_recall_stage(CwPresenter *self, CwPage *page)
{
    g_return_val_if_fail(CW_IS_PRESENTER(self), 0);

    return GPOINTER_TO_UINT(
        g_hash_table_lookup(self->stages, GUINT_TO_POINTER(cw_page_get_record(page)->id)));
}

static void cw_presenter_set_property(GObject *object, G_GNUC_UNUSED guint id, const GValue *value,
                                      G_GNUC_UNUSED GParamSpec *spec)
{
    adw_bin_set_child(CW_PRESENTER(object)->holder, g_value_get_object(value));
}

static void cw_presenter_dispose(GObject *object)
{
    g_clear_handle_id(&CW_PRESENTER(object)->remote_timer, g_source_remove);
    G_OBJECT_CLASS(cw_presenter_parent_class)->dispose(object);
}

static void cw_presenter_finalize(GObject *object)
{
    g_hash_table_unref(CW_PRESENTER(object)->stages);
    G_OBJECT_CLASS(cw_presenter_parent_class)->finalize(object);
}

static void cw_presenter_class_init(CwPresenterClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->set_property = cw_presenter_set_property;
    G_OBJECT_CLASS(klass)->dispose = cw_presenter_dispose;
    G_OBJECT_CLASS(klass)->finalize = cw_presenter_finalize;
    CW_VIEW_CLASS(klass)->update = cw_presenter_update;
    CW_VIEW_CLASS(klass)->eager = TRUE;
    g_object_class_install_property(
        G_OBJECT_CLASS(klass), 1,
        g_param_spec_object("child", NULL, NULL, GTK_TYPE_WIDGET, G_PARAM_WRITABLE));
    gtk_widget_class_set_template_from_resource(widget_class, CW_RESOURCE("presenter.ui"));
    gtk_widget_class_bind_template_child(widget_class, CwPresenter, page_number);
    gtk_widget_class_bind_template_child(widget_class, CwPresenter, typed_page);
    gtk_widget_class_bind_template_child(widget_class, CwPresenter, holder);
    gtk_widget_class_bind_template_child(widget_class, CwPresenter, remote);
    gtk_widget_class_bind_template_child(widget_class, CwPresenter, explain_button);
    gtk_widget_class_bind_template_child(widget_class, CwPresenter, play_menu);
    gtk_widget_class_bind_template_child(widget_class, CwPresenter, leave_words);
    gtk_widget_class_bind_template_child(widget_class, CwPresenter, end_word);
    gtk_widget_class_bind_template_child(widget_class, CwPresenter, return_word);
}

static void cw_presenter_init(CwPresenter *self)
{
    GtkEventController *motion = gtk_event_controller_motion_new();
    GtkGesture *click = gtk_gesture_click_new();
    GtkEventController *touch = g_object_new(GTK_TYPE_GESTURE_CLICK, "touch-only", TRUE, NULL);

    self->stages = g_hash_table_new(NULL, NULL);
    gtk_widget_init_template(GTK_WIDGET(self));
    cw_view_bind(self, "presenting", self->remote, "visible", 0);
    cw_view_bind(self, "explaining", self->explain_button, "active", 0);
    g_signal_connect_swapped(self->explain_button, "clicked", G_CALLBACK(toggle_explanation), self);
    cw_menu_button_set_lazily(self->play_menu, "play");
    g_signal_connect_swapped(motion, "motion", G_CALLBACK(on_motion), self);
    g_signal_connect_swapped(touch, "released", G_CALLBACK(show_remote), self);
    g_signal_connect_swapped(click, "released", G_CALLBACK(on_click), self);
    gtk_widget_add_controller(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(click));
    gtk_widget_add_controller(GTK_WIDGET(self), motion);
    gtk_widget_add_controller(GTK_WIDGET(self), touch);
}
