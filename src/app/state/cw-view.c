#include "cw-view.h"

#include "cw-text-scale.h"

#define PRESENTING 1.45

typedef struct {
    CwViewState *state;
    GBindingGroup *bindings;
    CwChanges pending;
    guint tick;
} CwViewPrivate;

G_DEFINE_ABSTRACT_TYPE_WITH_PRIVATE(CwView, cw_view, GTK_TYPE_BOX)

static CwViewPrivate *private_of(CwView *self)
{
    return cw_view_get_instance_private(self);
}

void cw_view_flush(CwView *self)
{
    g_return_if_fail(CW_IS_VIEW(self));

    CwChanges changes = private_of(self)->pending;

    private_of(self)->pending = 0;
    /* A view can outlive its window, and must then do nothing. */
    if (changes && gtk_widget_get_root(GTK_WIDGET(self)) && CW_VIEW_GET_CLASS(self)->update)
        CW_VIEW_GET_CLASS(self)->update(self, changes);
}

static gboolean on_tick(GtkWidget *widget, G_GNUC_UNUSED GdkFrameClock *clock,
                        G_GNUC_UNUSED gpointer data)
{
    private_of(CW_VIEW(widget))->tick = 0;
    cw_view_flush(CW_VIEW(widget));
    return G_SOURCE_REMOVE;
}

static void on_changed(CwView *self, CwChanges changes)
{
    CwViewPrivate *priv = private_of(self);

    priv->pending |= changes & CW_VIEW_GET_CLASS(self)->interests;
    if (!priv->pending || !priv->state)
        return;
    /* A widget that is not realized gets no ticks, but may have to show itself. */
    if (CW_VIEW_GET_CLASS(self)->eager || !gtk_widget_get_realized(GTK_WIDGET(self)))
        cw_view_flush(self);
    else if (!priv->tick)
        priv->tick = gtk_widget_add_tick_callback(GTK_WIDGET(self), on_tick, NULL, NULL);
}

void cw_view_refresh(CwView *self)
{
    g_return_if_fail(CW_IS_VIEW(self));

    private_of(self)->pending |= CW_CHANGED_ANSWERS;
    on_changed(self, 0);
}

void cw_view_set_label(CwView *self, GtkLabel *label, const char *text)
{
    g_return_if_fail(CW_IS_VIEW(self) && GTK_IS_LABEL(label));

    if (g_str_equal(text ? text : "", gtk_label_get_text(label)))
        return;
    gtk_label_set_text(label, text);
    cw_view_refresh(self);
}

/* Recurses as deep as the widgets nest. */
void cw_view_attach_all(GtkWidget *root, CwViewState *state)
{
    if (CW_IS_VIEW(root) && !cw_view_state(CW_VIEW(root))) {
        private_of(CW_VIEW(root))->state = g_object_ref(state);
        g_binding_group_set_source(private_of(CW_VIEW(root))->bindings, state);
        g_signal_connect_object(state, "changed", G_CALLBACK(on_changed), root, G_CONNECT_SWAPPED);
        on_changed(CW_VIEW(root), CW_CHANGED_ANYTHING);
    }
    for (GtkWidget *child = gtk_widget_get_first_child(root); child;
         child = gtk_widget_get_next_sibling(child))
        cw_view_attach_all(child, state);
}

void cw_view_bind(gpointer self, const char *state_property, gpointer target, const char *property,
                  GBindingFlags flags)
{
    g_binding_group_bind(private_of(self)->bindings, state_property, target, property,
                         flags | G_BINDING_SYNC_CREATE);
}

static void cw_view_dispose(GObject *object)
{
    CwViewPrivate *priv = private_of(CW_VIEW(object));

    if (priv->state)
        g_signal_handlers_disconnect_by_data(priv->state, object);
    g_clear_object(&priv->bindings);
    G_OBJECT_CLASS(cw_view_parent_class)->dispose(object);
}

static void cw_view_finalize(GObject *object)
{
    g_clear_object(&private_of(CW_VIEW(object))->state);
    G_OBJECT_CLASS(cw_view_parent_class)->finalize(object);
}

static void cw_view_class_init(CwViewClass *klass)
{
    G_OBJECT_CLASS(klass)->dispose = cw_view_dispose;
    G_OBJECT_CLASS(klass)->finalize = cw_view_finalize;
    klass->interests = CW_CHANGED_ANYTHING & ~CW_CHANGED_POINTER;
}

static void cw_view_init(CwView *self)
{
    private_of(self)->bindings = g_binding_group_new();
    gtk_orientable_set_orientation(GTK_ORIENTABLE(self), GTK_ORIENTATION_VERTICAL);
}

CwViewState *cw_view_state(CwView *self)
{
    g_return_val_if_fail(CW_IS_VIEW(self), NULL);

    return private_of(self)->state;
}

char *cw_view_formula(CwView *self, CwQuery query)
{
    g_return_val_if_fail(CW_IS_VIEW(self), NULL);

    const char *brief = cw_analyst_brief(cw_page_get_analyst(cw_view_page(self)), query);

    return g_strconcat("$", brief ? brief : "\\ldots", "$", NULL);
}

double cw_view_magnification(CwView *self)
{
    return cw_text_scale() * (cw_view_state(self)->presenting ? PRESENTING : 1);
}
