/* Presenting to a class: the keys of a clicker, and the buttons that stand in for one. */
#include "cw-window-private.h"

#include <math.h>

#define REMOTE_MILLISECONDS 2500

static gboolean is_presenting(CwWindow *self)
{
    return cw_document_get_options(self->document)->presenting;
}

static void set_hidden(CwWindow *self, gboolean hides)
{
    g_action_group_change_action_state(G_ACTION_GROUP(self), "hide-values",
                                       g_variant_new_boolean(hides));
}

/* The buttons stay for as long as the pointer is on them, or their menu is open. */
static gboolean hide_remote(gpointer window)
{
    CwWindow *self = window;

    if (gtk_widget_get_state_flags(GTK_WIDGET(self->remote)) & GTK_STATE_FLAG_PRELIGHT ||
        gtk_widget_get_state_flags(gtk_widget_get_first_child(GTK_WIDGET(self->play_menu))) &
            GTK_STATE_FLAG_CHECKED)
        return G_SOURCE_CONTINUE;
    gtk_revealer_set_reveal_child(self->remote, FALSE);
    self->remote_timer = 0;
    return G_SOURCE_REMOVE;
}

static void show_remote(CwWindow *self)
{
    g_clear_handle_id(&self->remote_timer, g_source_remove);
    gtk_revealer_set_reveal_child(self->remote, TRUE);
    self->remote_timer = g_timeout_add(REMOTE_MILLISECONDS, hide_remote, self);
}

/* GTK also reports a pointer that rests, when what is under it changes. */
static void on_motion(CwWindow *self, double x, double y)
{
    if (!is_presenting(self) || hypot(x - self->pointer.x, y - self->pointer.y) < 4)
        return;
    self->pointer = (CwPoint){x, y};
    show_remote(self);
}

/* The drawing gets the whole screen, and the panel can be called back. */
CW_ACTION(present)
{
    CwWindow *self = window;
    CwViewOptions options = *cw_document_get_options(self->document);

    options.presenting = g_variant_get_boolean(parameter);
    options.hide_values = TRUE;
    adw_flap_set_reveal_flap(self->flap, !options.presenting && !adw_flap_get_folded(self->flap));
    (options.presenting ? gtk_window_fullscreen : gtk_window_unfullscreen)(window);
    g_simple_action_set_state(action, parameter);
    cw_document_set_options(self->document, options);
    gtk_widget_set_visible(GTK_WIDGET(self->remote), options.presenting);
    gtk_widget_activate_action(window, "win.focus", "s", "tree");
    if (options.presenting)
        show_remote(self);
}

/* From a game or an explanation this goes back to the page, and only from there out of the
 * presentation. */
CW_ACTION(leave)
{
    if (cw_page_get_match(cw_window_get_page(window)) ||
        cw_document_is_explaining(CW_WINDOW(window)->document))
        gtk_widget_activate_action(window, "win.mode", "s", "draw");
    else
        g_action_group_change_action_state(window, "present", g_variant_new_boolean(FALSE));
}

static void turn_to(CwWindow *self, guint index, gboolean hides)
{
    gtk_widget_activate_action(GTK_WIDGET(self), "win.mode", "s", "draw");
    cw_document_go_to(self->document, index);
    set_hidden(self, hides);
}

/* Forwards, a page shows its value or the steps of its explanation, and then the next one comes.
 * Backwards, a game is taken back move by move. */
CW_ACTION(advance)
{
    CwWindow *self = window;
    CwPage *page = cw_window_get_page(self);
    int direction = g_variant_get_int32(parameter);
    guint next = cw_document_get_index(self->document) + (guint)direction;
    gboolean explains = cw_document_is_explaining(self->document);

    if (explains && cw_explanation_can_walk(cw_page_get_explanation(page), direction)) {
        cw_explanation_walk(cw_page_get_explanation(page), direction);
    } else if (explains && direction < 0) {
        gtk_widget_activate_action(window, "win.mode", "s", "draw");
    } else if (direction < 0 && cw_page_get_match(page)) {
        gtk_widget_activate_action(
            window, cw_page_can_step(page, -1) ? "win.undo" : "win.stop-presenting", NULL);
    } else if (!explains && cw_window_hides_values(self) == (direction > 0)) {
        set_hidden(self, direction < 0);
    } else if (next < cw_document_count(self->document)) {
        turn_to(self, next, direction > 0);
    }
}

CW_ACTION(play_against)
{
    CwPage *page = cw_window_get_page(window);

    cw_page_start_play(
        page, cw_page_get_drawing(page), CW_LEFT,
        g_str_equal(g_variant_get_string(parameter, NULL), "computer") ? (int)CW_RIGHT : -1);
    gtk_widget_activate_action(window, "win.focus", "s", "tree");
}

/* In a game, the arrows choose an edge. The side panel keeps its own keys. */
static gboolean on_key(CwWindow *self, guint key, G_GNUC_UNUSED guint code,
                       GdkModifierType modifiers)
{
    gboolean has_arrows = !cw_page_get_match(cw_window_get_page(self));
    gboolean is_in_panel =
        gtk_widget_get_focus_child(self->side) && adw_flap_get_reveal_flap(self->flap);
    gboolean goes_on =
        key == GDK_KEY_Page_Down ||
        (!is_in_panel &&
         (key == GDK_KEY_space || (has_arrows && (key == GDK_KEY_Right || key == GDK_KEY_Down))));
    gboolean goes_back =
        key == GDK_KEY_Page_Up ||
        (!is_in_panel &&
         (key == GDK_KEY_BackSpace || (has_arrows && (key == GDK_KEY_Left || key == GDK_KEY_Up))));

    if (!is_presenting(self) || modifiers & (GDK_CONTROL_MASK | GDK_ALT_MASK))
        return FALSE;
    if (key == GDK_KEY_Escape && !is_in_panel)
        return gtk_widget_activate_action(GTK_WIDGET(self), "win.stop-presenting", NULL);
    if ((key == GDK_KEY_Home || key == GDK_KEY_End) && !is_in_panel) {
        turn_to(self, key == GDK_KEY_Home ? 0 : cw_document_count(self->document) - 1, TRUE);
        return TRUE;
    }
    return (goes_on || goes_back) &&
           gtk_widget_activate_action(GTK_WIDGET(self), "win.advance", "i", goes_on ? 1 : -1);
}

/* A class can play a page, but a stray click or key must not edit it. */
static void on_changed(CwWindow *self, CwChanges changes)
{
    gboolean takes_input = !is_presenting(self) || cw_page_get_match(cw_window_get_page(self));
    GtkWidget *canvases[] = {GTK_WIDGET(self->drawing), GTK_WIDGET(self->row)};

    if (!(changes & (CW_CHANGED_OPTIONS | CW_CHANGED_PLAY | CW_CHANGED_PAGES)))
        return;
    for (gsize i = 0; i < G_N_ELEMENTS(canvases); i++) {
        if (!takes_input && gtk_widget_is_focus(canvases[i]))
            gtk_window_set_focus(GTK_WINDOW(self), NULL);
        g_object_set(canvases[i], "can-target", takes_input, "can-focus", takes_input, NULL);
    }

    g_autofree char *number = g_strdup_printf("%u / %u", cw_document_get_index(self->document) + 1,
                                              cw_document_count(self->document));

    gtk_label_set_text(self->page_number, number);
    g_simple_action_set_enabled(
        G_SIMPLE_ACTION(g_action_map_lookup_action(G_ACTION_MAP(self), "stop-presenting")),
        is_presenting(self));
}

void cw_window_add_presenting_actions(CwWindow *self)
{
    static const GActionEntry ACTIONS[] = {{"present", NULL, NULL, "false", present},
                                           {"stop-presenting", leave},
                                           {"advance", advance, "i"},
                                           {"play-against", play_against, "s"}};
    GtkEventController *keys =
        g_object_new(GTK_TYPE_EVENT_CONTROLLER_KEY, "propagation-phase", GTK_PHASE_CAPTURE, NULL);
    GtkEventController *motion = gtk_event_controller_motion_new();
    GtkEventController *touch = g_object_new(GTK_TYPE_GESTURE_CLICK, "touch-only", TRUE, NULL);

    g_action_map_add_action_entries(G_ACTION_MAP(self), ACTIONS, G_N_ELEMENTS(ACTIONS), self);
    g_signal_connect_swapped(keys, "key-pressed", G_CALLBACK(on_key), self);
    g_signal_connect_swapped(motion, "motion", G_CALLBACK(on_motion), self);
    g_signal_connect_swapped(touch, "released", G_CALLBACK(show_remote), self);
    gtk_widget_add_controller(GTK_WIDGET(self), keys);
    gtk_widget_add_controller(GTK_WIDGET(self), motion);
    gtk_widget_add_controller(GTK_WIDGET(self), touch);
    g_signal_connect_swapped(self->document, "changed", G_CALLBACK(on_changed), self);
    on_changed(self, CW_CHANGED_ALL);
}
