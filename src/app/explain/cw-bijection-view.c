#include "cw-bijection-view.h"

#include "cw-bijection-area.h"
#include "cw-cards.h"
#include "cw-text-scale.h"

/* The parts of the window's height that the two trees may take, and the least pixels for either.
 * The view's own height is not known until it has been shown. */
#define TO_TREE_SHARE 0.21
#define TO_ROW_SHARE 0.15
#define LEAST_HEIGHT 120

struct _CwBijectionView {
    CwView parent_instance;
    GtkScrolledWindow *scroller;
    GtkWidget *empty, *content, *card;
    GtkLabel *to_tree_heading, *to_tree_method, *to_row_heading, *to_row_method;
    CwBijectionArea *to_tree, *to_row;
    CwPlace shown; /* the component and the domino */
};

G_DEFINE_FINAL_TYPE(CwBijectionView, cw_bijection_view, CW_TYPE_VIEW)

static GtkAdjustment *adjustment_of(const CwBijectionView *self)
{
    return gtk_scrolled_window_get_vadjustment(self->scroller);
}

void cw_bijection_view_play(CwBijectionView *self)
{
    g_return_if_fail(CW_IS_BIJECTION_VIEW(self));

    gtk_adjustment_set_value(adjustment_of(self), 0);
    cw_bijection_area_play(self->to_tree);
}

gboolean cw_bijection_view_read_on(CwBijectionView *self, double share)
{
    g_return_val_if_fail(CW_IS_BIJECTION_VIEW(self), FALSE);

    GtkAdjustment *scroll = adjustment_of(self);
    double before = gtk_adjustment_get_value(scroll);

    gtk_adjustment_set_value(scroll, before + share * gtk_adjustment_get_page_size(scroll));
    return gtk_adjustment_get_value(scroll) > before;
}

/* Scrolls to the first picture, with as much as fits of the card under it. */
static void reveal_card(CwBijectionView *self)
{
    graphene_rect_t picture;
    graphene_rect_t card;
    GtkWidget *page = gtk_widget_get_parent(self->content);

    if (gtk_widget_compute_bounds(GTK_WIDGET(self->to_tree), page, &picture) &&
        gtk_widget_compute_bounds(self->card, page, &card))
        gtk_adjustment_clamp_page(adjustment_of(self), picture.origin.y,
                                  card.origin.y + LEAST_HEIGHT);
}

static void show_row(CwBijectionView *self, CwTree *row, guint domino)
{
    double height = gtk_widget_get_height(GTK_WIDGET(gtk_widget_get_root(GTK_WIDGET(self))));
    CwBijectionLook look = {.way = CW_ROW_TO_TREE,
                            .selected = domino,
                            .height = MAX((int)(height * TO_TREE_SHARE), LEAST_HEIGHT),
                            .magnification = cw_view_magnification(CW_VIEW(self))};

    cw_bijection_area_set(self->to_tree, row, look);
    look.way = CW_TREE_TO_ROW;
    look.height = MAX((int)(height * TO_ROW_SHARE), LEAST_HEIGHT);
    cw_bijection_area_set(self->to_row, row, look);
}

static void cw_bijection_view_update(CwView *view, CwChanges changes)
{
    CwBijectionView *self = CW_BIJECTION_VIEW(view);
    CwViewState *state = cw_view_state(view);
    CwPlace before = self->shown;

    if (!state->explains_bijection)
        return;
    self->shown = (CwPlace){.component = cw_view_marks(view)->selected.component,
                            .edge = cw_view_state_get_domino(state)};

    CwTree *row = cw_position_row(cw_view_position(view), self->shown.component);

    gtk_widget_set_visible(self->empty, row->length == 0);
    gtk_widget_set_visible(self->content, row->length > 0);
    if (row->length == 0)
        return;
    show_row(self, row, self->shown.edge);
    if (self->shown.edge == 0 &&
        (self->shown.component != before.component || changes & CW_CHANGED_PAGES))
        cw_bijection_view_play(self);
    else if (self->shown.edge != before.edge && !state->shows_panel)
        reveal_card(self);
}

static void on_chosen(CwBijectionView *self, guint domino, CwBijectionArea *area)
{
    CwView *view = CW_VIEW(self);
    CwPlace place = {.component = cw_view_marks(view)->selected.component, .edge = domino};

    if (!gtk_widget_get_focus_child(GTK_WIDGET(area))) {
        gtk_widget_grab_focus(GTK_WIDGET(self->scroller));
        cw_bijection_area_take_focus(area);
    }
    /* The picture may be a frame behind the drawing. */
    if (domino <= cw_position_length(cw_view_position(view), place.component))
        cw_page_select(cw_view_page(view), place);
}

static void cw_bijection_view_map(GtkWidget *widget)
{
    GTK_WIDGET_CLASS(cw_bijection_view_parent_class)->map(widget);
    cw_view_refresh(CW_VIEW(widget));
    cw_view_flush(CW_VIEW(widget));
    cw_bijection_view_play(CW_BIJECTION_VIEW(widget));
}

/* From the scroller itself, Tab would pass the dominoes by. */
static gboolean cw_bijection_view_grab_focus(GtkWidget *widget)
{
    cw_bijection_area_take_focus(CW_BIJECTION_VIEW(widget)->to_tree);
    return gtk_widget_grab_focus(GTK_WIDGET(CW_BIJECTION_VIEW(widget)->scroller));
}

static void cw_bijection_view_class_init(CwBijectionViewClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    CW_ENSURE_TYPES(CW_TYPE_BIJECTION_AREA, CW_TYPE_BIJECTION_CARD);
    CW_VIEW_CLASS(klass)->update = cw_bijection_view_update;
    widget_class->map = cw_bijection_view_map;
    widget_class->grab_focus = cw_bijection_view_grab_focus;
    gtk_widget_class_set_template_from_resource(widget_class, CW_RESOURCE("bijection-view.ui"));
    gtk_widget_class_bind_template_child(widget_class, CwBijectionView, scroller);
    gtk_widget_class_bind_template_child(widget_class, CwBijectionView, empty);
    gtk_widget_class_bind_template_child(widget_class, CwBijectionView, content);
    gtk_widget_class_bind_template_child(widget_class, CwBijectionView, card);
    gtk_widget_class_bind_template_child(widget_class, CwBijectionView, to_tree_heading);
    gtk_widget_class_bind_template_child(widget_class, CwBijectionView, to_tree_method);
    gtk_widget_class_bind_template_child(widget_class, CwBijectionView, to_tree);
    gtk_widget_class_bind_template_child(widget_class, CwBijectionView, to_row_heading);
    gtk_widget_class_bind_template_child(widget_class, CwBijectionView, to_row_method);
    gtk_widget_class_bind_template_child(widget_class, CwBijectionView, to_row);
}

static void cw_bijection_view_init(CwBijectionView *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    gtk_label_set_text(self->to_tree_heading, cw_bijection_heading(CW_ROW_TO_TREE));
    gtk_label_set_text(self->to_tree_method, cw_bijection_method(CW_ROW_TO_TREE));
    gtk_label_set_text(self->to_row_heading, cw_bijection_heading(CW_TREE_TO_ROW));
    gtk_label_set_text(self->to_row_method, cw_bijection_method(CW_TREE_TO_ROW));
    cw_view_bind(self, "explains-bijection", self, "visible", 0);
    cw_view_bind(self, "shows-panel", self->card, "visible", G_BINDING_INVERT_BOOLEAN);
    g_signal_connect_swapped(self->to_tree, "chosen", G_CALLBACK(on_chosen), self);
    g_signal_connect_swapped(self->to_row, "chosen", G_CALLBACK(on_chosen), self);
    g_signal_connect_object(adjustment_of(self), "notify::page-size", G_CALLBACK(cw_view_refresh),
                            self, G_CONNECT_SWAPPED);
    cw_text_scale_follow(G_CALLBACK(cw_view_refresh), self);
}
