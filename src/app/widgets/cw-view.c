#include "cw-view.h"

#include "cw-text-scale.h"

#define PRESENTING 1.45

typedef struct {
    CwDocument *document;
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
    if (changes && gtk_widget_get_root(GTK_WIDGET(self)))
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
    if (!priv->pending || !priv->document)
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

    on_changed(self, CW_CHANGED_ANSWERS);
}

/* Recurses as deep as the widgets nest. */
void cw_view_bind_all(GtkWidget *root, CwDocument *document)
{
    if (CW_IS_VIEW(root)) {
        private_of(CW_VIEW(root))->document = g_object_ref(document);
        g_signal_connect_object(document, "changed", G_CALLBACK(on_changed), root,
                                G_CONNECT_SWAPPED);
        on_changed(CW_VIEW(root), CW_CHANGED_ALL);
    }
    for (GtkWidget *child = gtk_widget_get_first_child(root); child;
         child = gtk_widget_get_next_sibling(child))
        cw_view_bind_all(child, document);
}

static void cw_view_dispose(GObject *object)
{
    if (private_of(CW_VIEW(object))->document)
        g_signal_handlers_disconnect_by_data(private_of(CW_VIEW(object))->document, object);
    G_OBJECT_CLASS(cw_view_parent_class)->dispose(object);
}

static void cw_view_finalize(GObject *object)
{
    g_clear_object(&private_of(CW_VIEW(object))->document);
    G_OBJECT_CLASS(cw_view_parent_class)->finalize(object);
}

static void cw_view_class_init(CwViewClass *klass)
{
    G_OBJECT_CLASS(klass)->dispose = cw_view_dispose;
    G_OBJECT_CLASS(klass)->finalize = cw_view_finalize;
    klass->interests = CW_CHANGED_ALL & ~CW_CHANGED_POINTER;
}

static void cw_view_init(CwView *self)
{
    gtk_orientable_set_orientation(GTK_ORIENTABLE(self), GTK_ORIENTATION_VERTICAL);
}

CwDocument *cw_view_document(CwView *self)
{
    g_return_val_if_fail(CW_IS_VIEW(self), NULL);

    return private_of(self)->document;
}

char *cw_view_formula(CwView *self, CwQuestion question)
{
    g_return_val_if_fail(CW_IS_VIEW(self), NULL);

    const char *brief = cw_analyst_brief(cw_page_get_analyst(cw_view_page(self)), question);

    return g_strconcat("$", brief ? brief : "\\ldots", "$", NULL);
}

double cw_view_magnification(CwView *self)
{
    return cw_text_scale() * (cw_view_options(self)->presenting ? PRESENTING : 1);
}
