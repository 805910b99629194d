#include "cw-screen.h"

#include <glib/gi18n.h>

struct _CwScreen {
    CwView parent_instance;
    gboolean is_on;
    gboolean is_full;    /* the window, as the system last said */
    gboolean is_leaving; /* it has been asked to leave full screen, and has yet to */
    guint inhibition;    /* GTK's cookie, or 0 */
};

G_DEFINE_FINAL_TYPE(CwScreen, cw_screen, CW_TYPE_VIEW)

static GtkWindow *window_of(CwScreen *self)
{
    return GTK_WINDOW(gtk_widget_get_root(GTK_WIDGET(self)));
}

/* Wayland keeps the screen awake for a window only while that is on show. */
static void keep_awake(CwScreen *self)
{
    GtkWindow *window = window_of(self);
    GtkApplication *application = window ? gtk_window_get_application(window) : NULL;
    gboolean is_due = self->is_on && application && gtk_widget_get_mapped(GTK_WIDGET(window));

    if (is_due && !self->inhibition) {
        self->inhibition = gtk_application_inhibit(
            application, window, GTK_APPLICATION_INHIBIT_IDLE, _("Presenting to a class"));
    } else if (!is_due && self->inhibition && application) {
        gtk_application_uninhibit(application, self->inhibition);
        self->inhibition = 0;
    }
}

/* Without a window manager the window never fills the screen, and so never leaves it. */
static void on_fullscreened(CwScreen *self, G_GNUC_UNUSED GParamSpec *spec, GtkWindow *window)
{
    gboolean was_full = self->is_full;

    self->is_full = gtk_window_is_fullscreen(window);
    if (self->is_full || !was_full)
        return;
    if (!self->is_leaving)
        g_object_set(cw_view_state(CW_VIEW(self)), "presenting", FALSE, NULL);
    self->is_leaving = FALSE;
}

static void cw_screen_update(CwView *view, G_GNUC_UNUSED CwChanges changes)
{
    CwScreen *self = CW_SCREEN(view);

    if (self->is_on == cw_view_state(view)->presenting)
        return;
    self->is_on = !self->is_on;
    self->is_leaving = self->is_leaving || (!self->is_on && self->is_full);
    g_object_set(window_of(self), "fullscreened", self->is_on, NULL);
    keep_awake(self);
}

static void cw_screen_root(GtkWidget *widget)
{
    GTK_WIDGET_CLASS(cw_screen_parent_class)->root(widget);

    GtkRoot *window = gtk_widget_get_root(widget);

    g_signal_connect_object(window, "notify::fullscreened", G_CALLBACK(on_fullscreened), widget,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(window, "map", G_CALLBACK(keep_awake), widget, G_CONNECT_SWAPPED);
    g_signal_connect_object(window, "unmap", G_CALLBACK(keep_awake), widget, G_CONNECT_SWAPPED);
}

static void on_click(CwView *self)
{
    g_object_set(cw_view_state(self), "blank", FALSE, NULL);
}

static void cw_screen_class_init(CwScreenClass *klass)
{
    CW_VIEW_CLASS(klass)->update = cw_screen_update;
    CW_VIEW_CLASS(klass)->interests = CW_CHANGED_STATE;
    CW_VIEW_CLASS(klass)->eager = TRUE;
    GTK_WIDGET_CLASS(klass)->root = cw_screen_root;
}

static void cw_screen_init(CwScreen *self)
{
    GtkGesture *click = gtk_gesture_click_new();

    cw_view_bind(self, "blank", self, "visible", 0);
    gtk_widget_add_css_class(GTK_WIDGET(self), "blank");
    gtk_widget_set_cursor_from_name(GTK_WIDGET(self), "none");
    g_signal_connect_swapped(click, "released", G_CALLBACK(on_click), self);
    gtk_widget_add_controller(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(click));
}
