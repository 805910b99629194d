#include "cw-toast.h"

#include "cw-accessible.h"

struct _CwToast {
    CwView parent_instance;
    GtkRevealer *revealer;
    GtkLabel *label;
    guint timer;
    gboolean was_asking;
};

G_DEFINE_FINAL_TYPE(CwToast, cw_toast, CW_TYPE_VIEW)

static void dismiss(gpointer toast)
{
    g_clear_handle_id(&CW_TOAST(toast)->timer, g_source_remove);
    gtk_revealer_set_reveal_child(CW_TOAST(toast)->revealer, FALSE);
}

void cw_toast_show(CwToast *self, const char *message)
{
    const CwViewState *state = cw_view_state(CW_VIEW(self));

    /* The top of a page that is read has its words. */
    gtk_widget_set_valign(GTK_WIDGET(self), state->mode == CW_MODE_DRAW && !state->writing &&
                                                    cw_page_is_for_reading(state->page)
                                                ? GTK_ALIGN_END
                                                : GTK_ALIGN_START);
    g_clear_handle_id(&self->timer, g_source_remove);
    gtk_label_set_text(self->label, message);
    gtk_revealer_set_reveal_child(self->revealer, TRUE);
    cw_announce(GTK_WIDGET(self), message);
    /* Long enough to read. */
    self->timer = g_timeout_add_once(2000 + 50 * (guint)strlen(message), dismiss, self);
}

static void cw_toast_update(CwView *view, CwChanges changes)
{
    CwToast *self = CW_TOAST(view);
    gboolean is_asking = cw_view_state(view)->asking;

    if (changes & CW_CHANGED_POSITION || (self->was_asking && !is_asking))
        dismiss(self);
    self->was_asking = is_asking;
}

static void cw_toast_dispose(GObject *object)
{
    g_clear_handle_id(&CW_TOAST(object)->timer, g_source_remove);
    G_OBJECT_CLASS(cw_toast_parent_class)->dispose(object);
}

static void cw_toast_class_init(CwToastClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->dispose = cw_toast_dispose;
    CW_VIEW_CLASS(klass)->update = cw_toast_update;
    CW_VIEW_CLASS(klass)->interests = CW_CHANGED_POSITION | CW_CHANGED_STATE;
    CW_VIEW_CLASS(klass)->eager = TRUE;
    gtk_widget_class_set_template_from_resource(widget_class, CW_RESOURCE("toast.ui"));
    gtk_widget_class_bind_template_child(widget_class, CwToast, revealer);
    gtk_widget_class_bind_template_child(widget_class, CwToast, label);
}

static void cw_toast_init(CwToast *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
