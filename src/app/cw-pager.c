#include "cw-pager.h"

#include <glib/gi18n.h>

struct _CwPager {
    GtkBox parent_instance;
    GtkLabel *label;
    guint total, per_page, first;
};

G_DEFINE_FINAL_TYPE(CwPager, cw_pager, GTK_TYPE_BOX)

static guint turned_signal;

static void turn(GtkWidget *widget, const char *action, G_GNUC_UNUSED GVariant *parameter)
{
    CwPager *self = CW_PAGER(widget);

    if (g_str_has_suffix(action, "previous"))
        self->first -= MIN(self->first, self->per_page);
    else if (g_str_has_suffix(action, "next"))
        self->first += self->per_page;
    else
        self->first = g_str_has_suffix(action, "last") ? self->total : 0;
    g_signal_emit(self, turned_signal, 0);
}

static void cw_pager_class_init(CwPagerClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    gtk_widget_class_set_template_from_resource(widget_class, CW_RESOURCE("pager.ui"));
    gtk_widget_class_bind_template_child(widget_class, CwPager, label);
    gtk_widget_class_install_action(widget_class, "pager.first", NULL, turn);
    gtk_widget_class_install_action(widget_class, "pager.previous", NULL, turn);
    gtk_widget_class_install_action(widget_class, "pager.next", NULL, turn);
    gtk_widget_class_install_action(widget_class, "pager.last", NULL, turn);
    turned_signal = g_signal_new("turned", CW_TYPE_PAGER, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                 G_TYPE_NONE, 0);
}

static void cw_pager_init(CwPager *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

guint cw_pager_update(CwPager *self, guint total, guint per_page)
{
    GtkWidget *widget = GTK_WIDGET(self);

    self->total = total;
    self->per_page = per_page;
    self->first = MIN(self->first, total ? total - 1 : 0) / per_page * per_page;
    gtk_widget_set_visible(widget, total > per_page);
    if (total > per_page) {
        g_autofree char *text = g_strdup_printf(_("%u–%u of %u"), self->first + 1,
                                                MIN(self->first + per_page, total), total);

        cw_label_show(self->label, text);
        gtk_widget_action_set_enabled(widget, "pager.first", self->first > 0);
        gtk_widget_action_set_enabled(widget, "pager.previous", self->first > 0);
        gtk_widget_action_set_enabled(widget, "pager.next", self->first + per_page < total);
        gtk_widget_action_set_enabled(widget, "pager.last", self->first + per_page < total);
    }
    return self->first;
}

void cw_pager_reveal(CwPager *self, guint index)
{
    self->first = index;
}
