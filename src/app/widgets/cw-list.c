#include "cw-list.h"

#include "cw-accessible.h"
#include "cw-view.h"
#include "cw-widget.h"
#include <glib/gi18n.h>

struct _CwList {
    GtkBox parent_instance;
    GtkListBox *rows;
    GtkWidget *pager;
    GtkLabel *range;
    const CwRowKind *kind;
    gpointer view;
    guint count;
    guint first;      /* the index of the first row on the page */
    gboolean has_gap; /* rows are left out after that page */
};

G_DEFINE_FINAL_TYPE(CwList, cw_list, GTK_TYPE_BOX)

/* How many rows lie on pages. */
static guint count_paged(const CwList *self)
{
    return self->count - (self->kind->keeps_last && self->count > 0);
}

/* The index of what the row in some place on the page shows. */
static guint index_at(const CwList *self, guint place)
{
    return place < self->kind->max_rows ? self->first + place : self->count - 1;
}

static guint index_of(const CwList *self, GtkListBoxRow *row)
{
    return index_at(self, (guint)gtk_list_box_row_get_index(row));
}

static void on_activate(CwList *self, GtkListBoxRow *row)
{
    cw_view_flush(self->view);
    if (index_of(self, row) < self->count)
        self->kind->activate(self->view, self, index_of(self, row));
}

static void on_leave(CwList *self)
{
    if (gtk_widget_get_mapped(GTK_WIDGET(self)))
        self->kind->point(self->view, self, CW_LIST_NONE);
}

static void point_at(CwList *self, GtkEventController *controller)
{
    GtkListBoxRow *row = GTK_LIST_BOX_ROW(gtk_event_controller_get_widget(controller));

    cw_view_flush(self->view);
    if (index_of(self, row) < self->count)
        self->kind->point(self->view, self, index_of(self, row));
}

static void on_enter(GtkEventController *motion, G_GNUC_UNUSED double x, G_GNUC_UNUSED double y,
                     CwList *self)
{
    point_at(self, motion);
}

/* A row that the keys have come to is pointed at, as one under the pointer is. */
static void on_focus(GtkEventController *focus, CwList *self)
{
    if (gtk_window_get_focus_visible(GTK_WINDOW(gtk_widget_get_root(GTK_WIDGET(self)))))
        point_at(self, focus);
}

static GtkListBoxRow *add_row(CwList *self)
{
    GtkWidget *row = g_object_new(
        GTK_TYPE_LIST_BOX_ROW, "activatable", self->kind->activate != NULL, "visible", FALSE,
        "child", g_object_new(self->kind->row_type(), "valign", GTK_ALIGN_CENTER, NULL), NULL);

    if (self->kind->point) {
        GtkEventController *motion = gtk_event_controller_motion_new();
        GtkEventController *focus = gtk_event_controller_focus_new();

        g_signal_connect(motion, "enter", G_CALLBACK(on_enter), self);
        g_signal_connect(focus, "enter", G_CALLBACK(on_focus), self);
        g_signal_connect_swapped(motion, "leave", G_CALLBACK(on_leave), self);
        g_signal_connect_swapped(focus, "leave", G_CALLBACK(on_leave), self);
        gtk_widget_add_controller(row, motion);
        gtk_widget_add_controller(row, focus);
    }
    gtk_list_box_append(self->rows, row);
    return GTK_LIST_BOX_ROW(row);
}

/* Dots above the last row stand for those that are left out before it. */
static void mark_gap(GtkListBoxRow *row, GtkListBoxRow *before, gpointer self)
{
    gboolean has_gap = before && index_of(self, row) > index_of(self, before) + 1;

    gtk_list_box_row_set_header(row, has_gap ? gtk_label_new("⋮") : NULL);
}

/* Rows are hidden and never removed, so one may be updated while GTK delivers an event to it. */
void cw_list_update(CwList *self, guint count)
{
    guint page = self->kind->max_rows;

    self->count = count;
    self->first = MIN(self->first, MAX(count_paged(self), 1) - 1) / page * page;

    guint shown = MIN(count - self->first, self->kind->keeps_last ? page + 1 : page);
    gboolean has_gap = self->first + shown < count;

    gtk_widget_set_visible(GTK_WIDGET(self), count > 0);
    for (guint i = 0; i <= page; i++) {
        GtkListBoxRow *row = gtk_list_box_get_row_at_index(self->rows, (int)i);

        if (i < shown) {
            row = row ? row : add_row(self);
            self->kind->fill(self->view, self, index_at(self, i), gtk_list_box_row_get_child(row));
            cw_rename_controls_around(gtk_list_box_row_get_child(row));
        }
        if (row)
            gtk_widget_set_visible(GTK_WIDGET(row), i < shown);
    }

    if (has_gap != self->has_gap)
        gtk_list_box_invalidate_headers(self->rows);
    self->has_gap = has_gap;

    g_autofree char *range = g_strdup_printf(_("%u–%u of %u"), self->first + 1,
                                             has_gap ? self->first + page : count, count);
    gtk_label_set_text(self->range, range);
    gtk_widget_set_visible(self->pager, count_paged(self) > page);
}

void cw_list_reveal(CwList *self, guint index)
{
    self->first = index;
}

void cw_list_set_up(CwList *self, const CwRowKind *kind, gpointer view, const char *name)
{
    self->kind = kind;
    self->view = view;
    gtk_list_box_set_header_func(self->rows, mark_gap, self, NULL);
    gtk_accessible_update_property(GTK_ACCESSIBLE(self->rows), GTK_ACCESSIBLE_PROPERTY_LABEL, name,
                                   -1);
}

/* Past either end come the rows at the other. */
static void turn(GtkWidget *widget, const char *action, G_GNUC_UNUSED GVariant *parameter)
{
    CwList *self = CW_LIST(widget);
    guint page = self->kind->max_rows;

    if (g_str_equal(action, "rows.next"))
        self->first = self->first + page < count_paged(self) ? self->first + page : 0;
    else
        self->first = self->first > 0 ? self->first - page : self->count;
    cw_view_refresh(self->view);
}

static void cw_list_class_init(CwListClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    gtk_widget_class_install_action(widget_class, "rows.next", NULL, turn);
    gtk_widget_class_install_action(widget_class, "rows.previous", NULL, turn);
    gtk_widget_class_set_css_name(widget_class, "cardlist");
    gtk_widget_class_set_template_from_resource(widget_class, CW_RESOURCE("list.ui"));
    gtk_widget_class_bind_template_child(widget_class, CwList, rows);
    gtk_widget_class_bind_template_child(widget_class, CwList, pager);
    gtk_widget_class_bind_template_child(widget_class, CwList, range);
}

static void cw_list_init(CwList *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    g_signal_connect_swapped(self->rows, "row-activated", G_CALLBACK(on_activate), self);
}
