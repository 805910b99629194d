#include "cw-list.h"

#include "cw-accessible.h"
#include "cw-count-model.h"
#include <glib/gi18n.h>

#define WHEEL_STEP 56

/* Rows differ in height, so the scrollbar tells only roughly which are in view. */
#define SPARE_ROWS 10U

struct _CwList {
    GtkWidget parent_instance;
    GtkWidget *scroller, *list;
    CwCountModel *model;
    GPtrArray *items; /* those that GTK keeps ready, which are some hundreds */
    const CwRowKind *kind;
    gpointer view;
    int extra_height;
    guint entered; /* the row that the pointer or the focus has come to since the last update */
    gboolean updating, had_focus;
};

G_DEFINE_FINAL_TYPE(CwList, cw_list, GTK_TYPE_WIDGET)

static guint count_rows(CwList *self)
{
    return g_list_model_get_n_items(G_LIST_MODEL(self->model));
}

static void ask_for_update(CwList *self)
{
    if (!self->updating && self->scroller)
        cw_view_refresh(self->view);
}

static void on_activate(CwList *self, guint index)
{
    cw_view_flush(self->view);
    if (index < count_rows(self))
        self->kind->activate(self->view, self, index);
}

/* An update now could free the row, to which GTK is still delivering the event. */
static void on_enter(GtkEventController *motion, G_GNUC_UNUSED double x, G_GNUC_UNUSED double y,
                     CwList *self)
{
    self->entered = gtk_list_item_get_position(g_object_get_data(G_OBJECT(motion), "item"));
    ask_for_update(self);
}

static void on_leave(CwList *self)
{
    self->entered = CW_LIST_NONE;
    if (self->scroller && self->kind->point)
        self->kind->point(self->view, self, CW_LIST_NONE);
}

/* The row that has the focus or holds it; NULL if none does. */
static GtkWidget *focused_row(CwList *self)
{
    GtkRoot *root = gtk_widget_get_root(GTK_WIDGET(self));
    GtkWidget *row = root ? gtk_root_get_focus(root) : NULL;

    while (row && gtk_widget_get_parent(row) != self->list)
        row = gtk_widget_get_parent(row);
    return row;
}

static GtkWidget *widget_of(GtkListItem *item)
{
    return gtk_widget_get_parent(gtk_list_item_get_child(item));
}

/* A row that the keys have come to is pointed at, as one under the pointer is. */
static void on_focus_moved(CwList *self, G_GNUC_UNUSED GParamSpec *spec, GtkWindow *window)
{
    GtkWidget *row = self->scroller && self->kind->point && gtk_window_get_focus_visible(window)
                         ? focused_row(self)
                         : NULL;

    for (guint i = 0; row && i < self->items->len; i++)
        if (widget_of(self->items->pdata[i]) == row)
            self->entered = gtk_list_item_get_position(self->items->pdata[i]);
    if (row)
        ask_for_update(self);
    else if (self->had_focus)
        on_leave(self);
    self->had_focus = row != NULL;
}

/* The model selects nothing, but the rows stay selectable: GTK 4.8 gives no other row the focus. */
static void on_setup(CwList *self, GtkListItem *item)
{
    gtk_list_item_set_child(
        item, g_object_new(ADW_TYPE_BIN, "height-request", self->kind->row_height, NULL));
    gtk_list_item_set_activatable(item, self->kind->activate != NULL);
}

static void on_bind(CwList *self, GtkListItem *item)
{
    g_ptr_array_add(self->items, item);
    ask_for_update(self);
}

static void on_unbind(CwList *self, GtkListItem *item)
{
    g_ptr_array_remove_fast(self->items, item);
}

static GtkWidget *row_of(CwList *self, GtkListItem *item)
{
    AdwBin *bin = ADW_BIN(gtk_list_item_get_child(item));

    if (adw_bin_get_child(bin))
        return adw_bin_get_child(bin);
    adw_bin_set_child(bin, g_object_new(self->kind->row_type(), "valign", GTK_ALIGN_CENTER, NULL));
    if (self->kind->point) {
        GtkEventController *motion = gtk_event_controller_motion_new();

        g_object_set_data(G_OBJECT(motion), "item", item);
        g_signal_connect(motion, "enter", G_CALLBACK(on_enter), self);
        g_signal_connect_swapped(motion, "leave", G_CALLBACK(on_leave), self);
        gtk_widget_add_controller(GTK_WIDGET(bin), motion);
    }
    return adw_bin_get_child(bin);
}

static GtkAdjustment *adjustment_of(CwList *self)
{
    return gtk_scrolled_window_get_vadjustment(GTK_SCROLLED_WINDOW(self->scroller));
}

/* Roughly the first of `count` rows that is in view. */
static guint top_row(CwList *self, guint count)
{
    return (guint)(count * gtk_adjustment_get_value(adjustment_of(self)) /
                   MAX(gtk_adjustment_get_upper(adjustment_of(self)), 1));
}

/* A row out of view is empty, or still has the text of an earlier position. */
static void name_by_number(GtkListItem *item, guint count)
{
    g_autofree char *name =
        g_strdup_printf(_("Line %u of %u"), gtk_list_item_get_position(item) + 1, count);

    gtk_accessible_update_property(GTK_ACCESSIBLE(widget_of(item)), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   name, -1);
}

void cw_list_update(CwList *self, guint count)
{
    g_return_if_fail(CW_IS_LIST(self));

    guint top = top_row(self, count);
    guint spare = gtk_adjustment_get_value(adjustment_of(self)) > 0 || self->extra_height > 0
                      ? SPARE_ROWS
                      : 0;
    guint end = top + (guint)self->kind->max_rows + spare;
    guint entered = self->entered;

    self->updating = TRUE;
    cw_count_model_set(self->model, count);
    self->updating = FALSE;
    gtk_widget_set_visible(GTK_WIDGET(self), count > 0);
    for (guint i = 0; i < self->items->len; i++) {
        guint index = gtk_list_item_get_position(self->items->pdata[i]);

        if (index + spare >= top && index < MIN(end, count)) {
            self->kind->fill(self->view, self, index, row_of(self, self->items->pdata[i]));
            cw_rename_controls_around(row_of(self, self->items->pdata[i]));
        } else {
            name_by_number(self->items->pdata[i], count);
        }
    }
    self->entered = CW_LIST_NONE;
    if (entered < count)
        self->kind->point(self->view, self, entered);
}

void cw_list_allow(CwList *self, int extra_height)
{
    g_return_if_fail(CW_IS_LIST(self));

    if (extra_height != self->extra_height)
        gtk_widget_queue_resize(GTK_WIDGET(self));
    self->extra_height = extra_height;
}

void cw_list_reveal(CwList *self, guint index)
{
    g_return_if_fail(CW_IS_LIST(self));

    if (index < count_rows(self) &&
        (index > 0 || gtk_adjustment_get_value(adjustment_of(self)) > 0))
        gtk_widget_activate_action(self->list, "list.scroll-to-item", "u", index);
}

void cw_list_set_up(CwList *self, const CwRowKind *kind, gpointer view, const char *name)
{
    g_return_if_fail(CW_IS_LIST(self));

    self->kind = kind;
    self->view = view;
    gtk_accessible_update_property(GTK_ACCESSIBLE(self->list), GTK_ACCESSIBLE_PROPERTY_LABEL, name,
                                   -1);
}

/* At either end of the list, the wheel goes on to move the panel. */
static gboolean on_wheel(CwList *self, G_GNUC_UNUSED double dx, double dy,
                         GtkEventControllerScroll *wheel)
{
    GtkAdjustment *own = adjustment_of(self);
    GtkWidget *panel = gtk_widget_get_ancestor(GTK_WIDGET(self), GTK_TYPE_SCROLLED_WINDOW);
    double value = gtk_adjustment_get_value(own);

    if (!panel ||
        (dy < 0 ? value > 0
                : value + gtk_adjustment_get_page_size(own) < gtk_adjustment_get_upper(own)))
        return FALSE;

    GtkAdjustment *outer = gtk_scrolled_window_get_vadjustment(GTK_SCROLLED_WINDOW(panel));
    gboolean clicks = gtk_event_controller_scroll_get_unit(wheel) == GDK_SCROLL_UNIT_WHEEL;
    gtk_adjustment_set_value(outer,
                             gtk_adjustment_get_value(outer) + dy * (clicks ? WHEEL_STEP : 1));
    return TRUE;
}

/* Neither a list view nor a scrolled window asks for more height when its rows wrap. */
static int measure_rows(CwList *self, int width)
{
    int total = 0;

    for (guint i = 0; i < self->items->len; i++) {
        int height = 0;

        gtk_widget_measure(widget_of(self->items->pdata[i]), GTK_ORIENTATION_VERTICAL, width, NULL,
                           &height, NULL, NULL);
        total += height;
    }
    return total;
}

static GtkSizeRequestMode cw_list_get_request_mode(G_GNUC_UNUSED GtkWidget *widget)
{
    return GTK_SIZE_REQUEST_HEIGHT_FOR_WIDTH;
}

static void cw_list_measure(GtkWidget *widget, GtkOrientation orientation, int for_size,
                            int *minimum, int *natural, G_GNUC_UNUSED int *minimum_baseline,
                            G_GNUC_UNUSED int *natural_baseline)
{
    CwList *self = CW_LIST(widget);
    /* A row that is cut off shows that there are more. */
    int limit = self->kind->max_rows * self->kind->row_height - self->kind->row_height / 3 +
                self->extra_height;

    if (orientation == GTK_ORIENTATION_HORIZONTAL)
        gtk_widget_measure(self->scroller, orientation, -1, minimum, NULL, NULL, NULL);
    else if ((int)count_rows(self) * self->kind->row_height >= limit)
        *minimum = limit;
    else
        *minimum = MIN(measure_rows(self, for_size), limit);
    *natural = *minimum;
}

static void cw_list_size_allocate(GtkWidget *widget, int width, int height, int baseline)
{
    gtk_widget_allocate(CW_LIST(widget)->scroller, width, height, baseline, NULL);
}

/* Tab stops once in a list, however long, and then at any link in that row. The arrows go from row
 * to row. */
static gboolean cw_list_focus(GtkWidget *widget, GtkDirectionType direction)
{
    CwList *self = CW_LIST(widget);
    GtkWidget *row = focused_row(self);

    if (row && direction == GTK_DIR_TAB_BACKWARD)
        return !gtk_widget_is_focus(row) && gtk_widget_grab_focus(row);
    if (row)
        return direction == GTK_DIR_TAB_FORWARD &&
               gtk_widget_child_focus(gtk_widget_get_first_child(row), direction);
    for (guint i = 0; i < self->items->len; i++)
        if (gtk_list_item_get_position(self->items->pdata[i]) == top_row(self, count_rows(self)))
            return gtk_widget_grab_focus(widget_of(self->items->pdata[i]));
    return gtk_widget_child_focus(self->list, direction);
}

static void cw_list_root(GtkWidget *widget)
{
    GTK_WIDGET_CLASS(cw_list_parent_class)->root(widget);
    g_signal_connect_swapped(gtk_widget_get_root(widget), "notify::focus-widget",
                             G_CALLBACK(on_focus_moved), widget);
}

static void cw_list_unroot(GtkWidget *widget)
{
    g_signal_handlers_disconnect_by_data(gtk_widget_get_root(widget), widget);
    GTK_WIDGET_CLASS(cw_list_parent_class)->unroot(widget);
}

static void cw_list_dispose(GObject *object)
{
    g_clear_pointer(&CW_LIST(object)->scroller, gtk_widget_unparent);
    G_OBJECT_CLASS(cw_list_parent_class)->dispose(object);
}

static void cw_list_finalize(GObject *object)
{
    g_ptr_array_unref(CW_LIST(object)->items);
    G_OBJECT_CLASS(cw_list_parent_class)->finalize(object);
}

static void cw_list_class_init(CwListClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->dispose = cw_list_dispose;
    G_OBJECT_CLASS(klass)->finalize = cw_list_finalize;
    widget_class->get_request_mode = cw_list_get_request_mode;
    widget_class->measure = cw_list_measure;
    widget_class->size_allocate = cw_list_size_allocate;
    widget_class->focus = cw_list_focus;
    widget_class->root = cw_list_root;
    widget_class->unroot = cw_list_unroot;
    gtk_widget_class_set_css_name(widget_class, "cardlist");
}

static void cw_list_init(CwList *self)
{
    GtkListItemFactory *factory = gtk_signal_list_item_factory_new();
    GtkEventController *wheel =
        gtk_event_controller_scroll_new(GTK_EVENT_CONTROLLER_SCROLL_VERTICAL);

    self->items = g_ptr_array_new();
    self->entered = CW_LIST_NONE;
    self->model = g_object_new(CW_TYPE_COUNT_MODEL, NULL);
    g_signal_connect_object(factory, "setup", G_CALLBACK(on_setup), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(factory, "bind", G_CALLBACK(on_bind), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(factory, "unbind", G_CALLBACK(on_unbind), self, G_CONNECT_SWAPPED);
    self->list = gtk_list_view_new(
        GTK_SELECTION_MODEL(gtk_no_selection_new(G_LIST_MODEL(self->model))), factory);
    gtk_list_view_set_single_click_activate(GTK_LIST_VIEW(self->list), TRUE);
    self->scroller = g_object_new(GTK_TYPE_SCROLLED_WINDOW, "hscrollbar-policy", GTK_POLICY_NEVER,
                                  "child", self->list, NULL);
    gtk_widget_set_parent(self->scroller, GTK_WIDGET(self));
    gtk_event_controller_set_propagation_phase(wheel, GTK_PHASE_CAPTURE);
    g_signal_connect_swapped(wheel, "scroll", G_CALLBACK(on_wheel), self);
    gtk_widget_add_controller(GTK_WIDGET(self), wheel);
    g_signal_connect_swapped(self->list, "activate", G_CALLBACK(on_activate), self);
    g_signal_connect_object(adjustment_of(self), "value-changed", G_CALLBACK(ask_for_update), self,
                            G_CONNECT_SWAPPED);
}
