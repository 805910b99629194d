#include "cw-page-list.h"

#include "cw-menus.h"
#include "cw-page-row.h"
#include "cw-widget.h"

struct _CwPageList {
    CwView parent_instance;
    GtkListView *list;
    GtkMenuButton *page_menu;
    GtkSelectionModel *selection; /* NULL until there are two pages */
    GtkWidget *menu;              /* of a right-click; NULL until the first */
    gboolean mixes_rules;
};

G_DEFINE_FINAL_TYPE(CwPageList, cw_page_list, CW_TYPE_VIEW)

static CwDocument *document_of(CwPageList *self)
{
    return cw_view_document(CW_VIEW(self));
}

GPtrArray *cw_page_list_get_selected(CwPageList *self, guint *first, guint *last)
{
    g_autoptr(GtkBitset) selected = self->selection
                                        ? gtk_selection_model_get_selection(self->selection)
                                        : gtk_bitset_new_range(0, 1);
    GPtrArray *pages = cw_pages_new();
    GtkBitsetIter all;
    guint index = 0;

    for (gboolean has = gtk_bitset_iter_init_first(&all, selected, &index); has;
         has = gtk_bitset_iter_next(&all, &index))
        g_ptr_array_add(pages, g_object_ref(cw_document_page_at(document_of(self), index)));
    if (first)
        *first = gtk_bitset_get_minimum(selected);
    if (last)
        *last = gtk_bitset_get_maximum(selected);
    return pages;
}

static void on_selection_changed(CwPageList *self)
{
    g_autoptr(GtkBitset) selected = gtk_selection_model_get_selection(self->selection);
    guint current = cw_document_get_index(document_of(self));

    if (!gtk_bitset_contains(selected, current))
        cw_document_go_to(document_of(self), gtk_bitset_is_empty(selected)
                                                 ? current
                                                 : gtk_bitset_get_minimum(selected));
}

static void on_activate(GtkWidget *list)
{
    gtk_widget_activate_action(list, "win.title", NULL);
}

/* Unlike the selection model, the list's own action also sets where Shift extends from. */
static void select_only(CwPageList *self, guint index)
{
    gtk_widget_activate_action(GTK_WIDGET(self->list), "list.select-item", "(ubb)", index, FALSE,
                               FALSE);
}

static CwPageList *list_of(GtkWidget *row)
{
    return CW_PAGE_LIST(gtk_widget_get_ancestor(row, CW_TYPE_PAGE_LIST));
}

/* What is done to a row is done to all selected pages if it is one of them, and otherwise to it
 * alone. */
static void select_row(GtkWidget *row)
{
    guint index = cw_page_row_get_index(CW_PAGE_ROW(row));

    if (!gtk_selection_model_is_selected(list_of(row)->selection, index))
        select_only(list_of(row), index);
}

static void show_menu(GtkWidget *row)
{
    CwPageList *self = list_of(row);
    graphene_rect_t box;

    select_row(row);
    if (!self->menu) {
        g_autoptr(GMenuModel) menu = cw_menu_new("pages");

        self->menu = gtk_popover_menu_new_from_model(menu);
        gtk_popover_set_position(GTK_POPOVER(self->menu), GTK_POS_RIGHT);
        gtk_widget_set_parent(self->menu, GTK_WIDGET(self));
    }
    if (gtk_widget_compute_bounds(row, GTK_WIDGET(self), &box))
        gtk_popover_set_pointing_to(GTK_POPOVER(self->menu),
                                    &(GdkRectangle){(int)box.origin.x, (int)box.origin.y,
                                                    (int)box.size.width, (int)box.size.height});
    gtk_popover_popup(GTK_POPOVER(self->menu));
}

static GdkContentProvider *start_drag(GtkWidget *row, double x, double y, GtkDragSource *source)
{
    g_autoptr(GdkPaintable) live = gtk_widget_paintable_new(row);
    g_autoptr(GdkPaintable) icon = gdk_paintable_get_current_image(live);

    select_row(row);

    g_autoptr(GPtrArray) pages = cw_page_list_get_selected(list_of(row), NULL, NULL);

    gtk_drag_source_set_icon(source, icon, (int)x, (int)y);
    return gdk_content_provider_new_typed(G_TYPE_PTR_ARRAY, pages);
}

static gboolean is_in_lower_half(GtkWidget *row, double y)
{
    return 2 * y > gtk_widget_get_height(row);
}

static GdkDragAction show_drop(GtkWidget *row, G_GNUC_UNUSED double x, double y)
{
    cw_widget_set_class(row, "below", is_in_lower_half(row, y));
    return GDK_ACTION_MOVE;
}

/* Pages of this document move, and those of another are copied. */
static gboolean drop(GtkWidget *row, const GValue *value, G_GNUC_UNUSED double x, double y)
{
    CwDocument *document = document_of(list_of(row));
    const GPtrArray *pages = g_value_get_boxed(value);
    guint index = cw_page_row_get_index(CW_PAGE_ROW(row)) + (guint)is_in_lower_half(row, y);

    if (cw_document_has_page(document, pages->pdata[0])) {
        cw_document_move(document, pages, index);
    } else {
        g_autoptr(GPtrArray) records = cw_document_list_records(document, pages);

        cw_document_insert(document, index, records);
    }
    return TRUE;
}

static void follow_item(GtkListItem *item)
{
    if (gtk_list_item_get_child(item))
        cw_page_row_set(CW_PAGE_ROW(gtk_list_item_get_child(item)), gtk_list_item_get_item(item),
                        gtk_list_item_get_position(item));
}

static void set_up(CwView *list, GtkListItem *item)
{
    GtkWidget *row = cw_page_row_new(cw_view_state(list));
    GtkEventController *click =
        g_object_new(GTK_TYPE_GESTURE_CLICK, "button", GDK_BUTTON_SECONDARY, NULL);
    GtkEventController *source =
        g_object_new(GTK_TYPE_DRAG_SOURCE, "actions", GDK_ACTION_MOVE | GDK_ACTION_COPY, NULL);
    GtkDropTarget *target = gtk_drop_target_new(G_TYPE_PTR_ARRAY, GDK_ACTION_MOVE);

    g_signal_connect_swapped(click, "released", G_CALLBACK(show_menu), row);
    g_signal_connect_swapped(source, "prepare", G_CALLBACK(start_drag), row);
    g_signal_connect_swapped(target, "motion", G_CALLBACK(show_drop), row);
    g_signal_connect_swapped(target, "drop", G_CALLBACK(drop), row);
    gtk_widget_add_controller(row, click);
    gtk_widget_add_controller(row, source);
    gtk_widget_add_controller(row, GTK_EVENT_CONTROLLER(target));
    cw_menu_on_long_press(row, G_CALLBACK(show_menu));
    cw_page_row_set_mixed(CW_PAGE_ROW(row), CW_PAGE_LIST(list)->mixes_rules);
    gtk_list_item_set_child(item, row);
    g_signal_connect(item, "notify::item", G_CALLBACK(follow_item), NULL);
    g_signal_connect(item, "notify::position", G_CALLBACK(follow_item), NULL);
}

static void start_list(CwPageList *self)
{
    g_autoptr(GtkListItemFactory) factory = gtk_signal_list_item_factory_new();

    self->selection =
        GTK_SELECTION_MODEL(gtk_multi_selection_new(g_object_ref(G_LIST_MODEL(document_of(self)))));
    g_signal_connect_swapped(factory, "setup", G_CALLBACK(set_up), self);
    g_signal_connect_swapped(self->selection, "selection-changed", G_CALLBACK(on_selection_changed),
                             self);
    gtk_list_view_set_factory(self->list, factory);
    gtk_list_view_set_model(self->list, self->selection);
}

/* A row has its place only after a frame, and in a list that is new the heights of the rows are
 * known only after another. `ticks` counts the frames. */
static gboolean reveal_current(GtkWidget *widget, G_GNUC_UNUSED GdkFrameClock *clock,
                               gpointer ticks)
{
    CwPageList *self = CW_PAGE_LIST(widget);

    gtk_widget_activate_action(GTK_WIDGET(self->list), "list.scroll-to-item", "u",
                               cw_document_get_index(document_of(self)));
    return ++*(guint *)ticks < 3;
}

static void name_rules(CwPageList *self)
{
    if (self->mixes_rules == cw_document_get_overview(document_of(self)).mixes_rules)
        return;
    self->mixes_rules = !self->mixes_rules;
    for (GtkWidget *item = gtk_widget_get_first_child(GTK_WIDGET(self->list)); item;
         item = gtk_widget_get_next_sibling(item)) {
        GtkWidget *row = gtk_widget_get_first_child(item);

        if (CW_IS_PAGE_ROW(row))
            cw_page_row_set_mixed(CW_PAGE_ROW(row), self->mixes_rules);
    }
}

static void cw_page_list_update(CwView *view, CwChanges changes)
{
    CwPageList *self = CW_PAGE_LIST(view);
    gboolean has_several = cw_document_count(document_of(self)) > 1;
    guint current = cw_document_get_index(document_of(self));

    gtk_widget_set_visible(GTK_WIDGET(self), has_several && !cw_view_state(view)->presenting);
    name_rules(self);
    if (has_several && !self->selection)
        start_list(self);
    if (!self->selection || !(changes & CW_CHANGED_PAGES))
        return;
    if (!gtk_selection_model_is_selected(self->selection, current))
        select_only(self, current);
    gtk_widget_add_tick_callback(GTK_WIDGET(self), reveal_current, g_new0(guint, 1), g_free);
}

/* The focus goes to the row of the current page. */
static gboolean cw_page_list_grab_focus(GtkWidget *widget)
{
    CwPageList *self = CW_PAGE_LIST(widget);

    for (GtkWidget *item = gtk_widget_get_first_child(GTK_WIDGET(self->list)); item;
         item = gtk_widget_get_next_sibling(item)) {
        GtkWidget *row = gtk_widget_get_first_child(item);

        if (CW_IS_PAGE_ROW(row) &&
            cw_page_row_get_index(CW_PAGE_ROW(row)) == cw_document_get_index(document_of(self)))
            return gtk_widget_grab_focus(item);
    }
    return FALSE;
}

void cw_page_list_show_menu(const CwCall *call)
{
    gtk_menu_button_popup(CW_PAGE_LIST(call->widget)->page_menu);
}

static void cw_page_list_dispose(GObject *object)
{
    CwPageList *self = CW_PAGE_LIST(object);

    if (self->selection)
        g_signal_handlers_disconnect_by_data(self->selection, self);
    g_clear_object(&self->selection);
    g_clear_pointer(&self->menu, gtk_widget_unparent);
    G_OBJECT_CLASS(cw_page_list_parent_class)->dispose(object);
}

static void cw_page_list_class_init(CwPageListClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->dispose = cw_page_list_dispose;
    CW_VIEW_CLASS(klass)->update = cw_page_list_update;
    CW_VIEW_CLASS(klass)->interests =
        CW_CHANGED_PAGES | CW_CHANGED_WHOLLY | CW_CHANGED_WORDS | CW_CHANGED_STATE;
    CW_VIEW_CLASS(klass)->eager = TRUE;
    widget_class->grab_focus = cw_page_list_grab_focus;
    gtk_widget_class_set_template_from_resource(widget_class, CW_RESOURCE("page-list.ui"));
    gtk_widget_class_bind_template_child(widget_class, CwPageList, list);
    gtk_widget_class_bind_template_child(widget_class, CwPageList, page_menu);
}

static void cw_page_list_init(CwPageList *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    cw_menu_button_set_lazily(self->page_menu, "pages");
    cw_commands_add_keys(GTK_WIDGET(self), CW_SCOPE_PAGES);
    g_signal_connect(self->list, "activate", G_CALLBACK(on_activate), NULL);
}
