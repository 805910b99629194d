#include "cw-draw-view.h"

#include "cw-math-label.h"
#include "cw-menus.h"
#include "cw-page-picture.h"
#include "cw-question-cards.h"
#include "cw-row-canvas.h"
#include "cw-symbol-name.h"
#include "cw-text-scale.h"
#include "cw-words.h"

/* At a magnification of 1. The lower ones leave more room for the tree and for words. */
#define ROW_HEIGHT 120
#define LOW_ROW_HEIGHT 88
#define PARTLESS_ROW_HEIGHT 64
#define DOCK_WIDTH 250
#define WIDE_STRIP 800 /* has room for its buttons beside the keypad */

struct _CwDrawView {
    CwView parent_instance;
    CwDrawingCanvas *drawing;
    CwRowCanvas *row;
    CwKeypad *keypad;
    GtkScrollbar *scrollbar, *drawing_across, *drawing_up;
    GtkWidget *tree_area, *tools, *mover_button, *snap_button, *zoom_buttons, *strip;
    GtkWidget *row_header, *row_title, *row_legend, *row_buttons;
    GtkMenuButton *sum_button;
    CwSceneView *blue_tool, *red_tool, *green_tool, *mover_tool;
    AdwClamp *folded_value;
    CwMathLabel *folded_verdict, *folded_symbol;
    GtkScrolledWindow *dock; /* has the question while the panel is out of sight */
};

G_DEFINE_FINAL_TYPE(CwDrawView, cw_draw_view, CW_TYPE_VIEW)

CwDrawingCanvas *cw_draw_view_get_drawing(CwDrawView *self)
{
    return self->drawing;
}

GtkWidget *cw_draw_view_get_row(CwDrawView *self)
{
    return GTK_WIDGET(self->row);
}

/* The value and the winner, and under them what is known of a name in that value. A low window
 * keeps them to a corner, so that the drawing can stand beside them. */
static void show_folded_value(CwDrawView *self)
{
    CwView *view = CW_VIEW(self);
    const CwViewState *state = cw_view_state(view);

    gtk_widget_set_visible(GTK_WIDGET(self->folded_value), cw_view_state_folds_value(state));
    if (!cw_view_state_folds_value(state))
        return;

    const CwAnswer *outcome = cw_view_ask(view, (CwQuery){.kind = CW_ASK_OUTCOME});
    const CwAnswer *total =
        state->shows_values ? cw_view_ask(view, (CwQuery){.kind = CW_ASK_TOTAL}) : NULL;
    const char *winner = outcome ? cw_words_winner(outcome->outcome) : "";
    int width =
        state->low ? (int)(CW_FOLDED_VALUE_WIDTH * cw_view_magnification(view)) : G_MAXINT16;
    g_autofree char *value = NULL;

    if (total && total->is_whole && !state->low && !state->narrow)
        value = g_strconcat("$", total->brief, "$", NULL);
    else if (state->shows_values)
        value = cw_view_formula(view, (CwQuery){.kind = CW_ASK_TOTAL});
    if (value)
        cw_math_label_printf(self->folded_verdict, "$G = %s    %s", value + 1, winner);
    else
        cw_math_label_set(self->folded_verdict, winner);
    cw_math_label_set(self->folded_symbol,
                      total && value && cw_find_symbol_name(value) ? total->symbol : NULL);
    g_object_set(self->folded_value, "maximum-size", width, "tightening-threshold", width, NULL);
}

/* The keypad takes the place of the line over the dominoes, so that nothing moves when it comes. */
static void show_row_header(CwDrawView *self)
{
    gboolean is_free = !gtk_widget_get_visible(GTK_WIDGET(self->keypad));
    gboolean is_wide =
        gtk_widget_get_width(GTK_WIDGET(self)) >= WIDE_STRIP * cw_view_magnification(CW_VIEW(self));
    gboolean has_words = is_free && !cw_view_state(CW_VIEW(self))->presenting;

    gtk_widget_set_visible(self->row_title, has_words && !cw_view_state(CW_VIEW(self))->narrow);
    gtk_widget_set_visible(self->row_legend, has_words);
    gtk_widget_set_visible(self->row_buttons, (is_free || is_wide) &&
                                                  cw_view_state(CW_VIEW(self))->editable &&
                                                  !cw_view_state(CW_VIEW(self))->asking);
}

/* Whether anything stands over the row: the tree, an equation, or a form that a question gives. */
static gboolean has_picture(const CwViewState *state)
{
    return state->shows_tree || (state->gives && !state->in_play) ||
           cw_page_get_kind(state->page) == CW_RECORD_EQUATION;
}

/* Returns whether the question stands here, beside any picture. */
static gboolean show_dock(CwDrawView *self, CwViewState *state)
{
    gboolean is_docked = !state->shows_panel && cw_view_state_has_question(state) &&
                         (!state->in_play || state->asking);

    if (is_docked && !gtk_scrolled_window_get_child(self->dock)) {
        GtkWidget *card = g_object_new(CW_TYPE_QUESTION_CARD, NULL);

        gtk_scrolled_window_set_child(self->dock, g_object_new(GTK_TYPE_VIEWPORT, "scroll-to-focus",
                                                               TRUE, "child", card, NULL));
        cw_view_attach_all(card, state);
    }
    gtk_widget_set_size_request(GTK_WIDGET(self->dock),
                                (int)(DOCK_WIDTH * cw_view_magnification(CW_VIEW(self))), -1);
    gtk_widget_set_hexpand(GTK_WIDGET(self->dock), !has_picture(state));
    gtk_widget_set_visible(GTK_WIDGET(self->dock), is_docked);
    return is_docked;
}

static int find_row_height(const CwViewState *state)
{
    if (state->low && state->is_quiet && !state->shows_parts && !state->presenting)
        return PARTLESS_ROW_HEIGHT;
    return state->low || state->presenting ? LOW_ROW_HEIGHT : ROW_HEIGHT;
}

static void cw_draw_view_update(CwView *view, G_GNUC_UNUSED CwChanges changes)
{
    CwDrawView *self = CW_DRAW_VIEW(view);
    CwViewState *state = cw_view_state(view);
    gboolean is_docked = show_dock(self, state);
    /* A class can play a page, but a stray click or key must not edit it. */
    gboolean takes_input = state->editable || state->in_play || !state->presenting;

    gtk_widget_set_visible(GTK_WIDGET(self), !state->explaining && (has_picture(state) ||
                                                                    state->shows_row || is_docked));
    gtk_widget_set_vexpand(GTK_WIDGET(self->row), !has_picture(state) && !is_docked);
    show_folded_value(self);
    show_row_header(self);
    gtk_widget_set_visible(self->row_header, !state->presenting || state->what_if);
    gtk_widget_set_size_request(GTK_WIDGET(self->row), -1,
                                (int)(find_row_height(state) * cw_view_magnification(view)));
    if (!takes_input && gtk_widget_get_focus_child(GTK_WIDGET(self)))
        gtk_root_set_focus(gtk_widget_get_root(GTK_WIDGET(self)), NULL);
    gtk_widget_set_can_target(GTK_WIDGET(self), takes_input);
    gtk_widget_set_can_focus(GTK_WIDGET(self), takes_input);
}

static gboolean cw_draw_view_grab_focus(GtkWidget *widget)
{
    CwDrawView *self = CW_DRAW_VIEW(widget);

    if (gtk_widget_get_visible(self->tree_area))
        return gtk_widget_grab_focus(GTK_WIDGET(self->drawing));
    return gtk_widget_get_visible(self->strip) && gtk_widget_grab_focus(GTK_WIDGET(self->row));
}

static void cw_draw_view_class_init(CwDrawViewClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    CW_ENSURE_TYPES(CW_TYPE_MATH_LABEL, CW_TYPE_SCENE_VIEW, CW_TYPE_KEYPAD, CW_TYPE_DRAWING_CANVAS,
                    CW_TYPE_ROW_CANVAS, CW_TYPE_PAGE_PICTURE);
    CW_VIEW_CLASS(klass)->update = cw_draw_view_update;
    CW_VIEW_CLASS(klass)->eager = TRUE;
    widget_class->grab_focus = cw_draw_view_grab_focus;
    gtk_widget_class_set_template_from_resource(widget_class, CW_RESOURCE("draw-view.ui"));
    gtk_widget_class_bind_template_child(widget_class, CwDrawView, drawing);
    gtk_widget_class_bind_template_child(widget_class, CwDrawView, row);
    gtk_widget_class_bind_template_child(widget_class, CwDrawView, keypad);
    gtk_widget_class_bind_template_child(widget_class, CwDrawView, scrollbar);
    gtk_widget_class_bind_template_child(widget_class, CwDrawView, drawing_across);
    gtk_widget_class_bind_template_child(widget_class, CwDrawView, drawing_up);
    gtk_widget_class_bind_template_child(widget_class, CwDrawView, tree_area);
    gtk_widget_class_bind_template_child(widget_class, CwDrawView, tools);
    gtk_widget_class_bind_template_child(widget_class, CwDrawView, mover_button);
    gtk_widget_class_bind_template_child(widget_class, CwDrawView, snap_button);
    gtk_widget_class_bind_template_child(widget_class, CwDrawView, zoom_buttons);
    gtk_widget_class_bind_template_child(widget_class, CwDrawView, strip);
    gtk_widget_class_bind_template_child(widget_class, CwDrawView, row_header);
    gtk_widget_class_bind_template_child(widget_class, CwDrawView, row_title);
    gtk_widget_class_bind_template_child(widget_class, CwDrawView, row_legend);
    gtk_widget_class_bind_template_child(widget_class, CwDrawView, row_buttons);
    gtk_widget_class_bind_template_child(widget_class, CwDrawView, sum_button);
    gtk_widget_class_bind_template_child(widget_class, CwDrawView, blue_tool);
    gtk_widget_class_bind_template_child(widget_class, CwDrawView, red_tool);
    gtk_widget_class_bind_template_child(widget_class, CwDrawView, green_tool);
    gtk_widget_class_bind_template_child(widget_class, CwDrawView, mover_tool);
    gtk_widget_class_bind_template_child(widget_class, CwDrawView, folded_value);
    gtk_widget_class_bind_template_child(widget_class, CwDrawView, folded_verdict);
    gtk_widget_class_bind_template_child(widget_class, CwDrawView, folded_symbol);
    gtk_widget_class_bind_template_child(widget_class, CwDrawView, dock);
}

static void draw_tool(CwSceneView *view, CwColour colour)
{
    CwScene *scene = cw_scene_new();

    cw_scene_add(scene, CW_SHAPE_LINE, CW_STYLE_SMALL_TRUNK, (CwPoint){0, 16}, (CwPoint){16, 0})
        ->colour = colour;
    cw_scene_view_set(view, scene);
}

/* Four arrows from one point. */
static void draw_mover(CwSceneView *view)
{
    CwScene *scene = cw_scene_new();
    CwPoint tip = {0, 10};

    for (guint i = 0; i < 4; i++, tip = (CwPoint){-tip.y, tip.x})
        for (int side = -1; side <= 1; side++)
            cw_scene_add(
                scene, CW_SHAPE_LINE, CW_STYLE_POINTER, tip,
                side ? (CwPoint){0.7 * tip.x + 0.3 * side * tip.y, 0.7 * tip.y + 0.3 * side * tip.x}
                     : (CwPoint){0, 0});
    cw_scene_view_set(view, scene);
}

static void on_strip_changed(GtkAdjustment *adjustment, GtkWidget *scrollbar)
{
    gtk_widget_set_opacity(
        scrollbar,
        gtk_adjustment_get_upper(adjustment) > gtk_adjustment_get_page_size(adjustment) ? 1 : 0);
}

static void cw_draw_view_init(CwDrawView *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    cw_view_bind(self, "shows-tree", self->tree_area, "visible", 0);
    cw_view_bind(self, "editable", self->tools, "visible", 0);
    cw_view_bind(self, "places-vertices", self->mover_button, "visible", 0);
    cw_view_bind(self, "places-vertices", self->snap_button, "visible", 0);
    cw_view_bind(self, "presenting", self->zoom_buttons, "visible", G_BINDING_INVERT_BOOLEAN);
    cw_view_bind(self, "shows-row", self->strip, "visible", 0);
    draw_tool(self->blue_tool, CW_BLUE);
    draw_tool(self->red_tool, CW_RED);
    draw_tool(self->green_tool, CW_GREEN);
    draw_mover(self->mover_tool);
    cw_menu_button_set_lazily(self->sum_button, "ground");
    cw_text_scale_follow(G_CALLBACK(cw_view_refresh), self);
    cw_row_canvas_set_keypad(self->row, self->keypad);
    g_signal_connect_object(self->keypad, "notify::visible", G_CALLBACK(cw_view_refresh), self,
                            G_CONNECT_SWAPPED);
    cw_drawing_canvas_set_scrollbars(self->drawing, self->drawing_across, self->drawing_up);
    gtk_scrollbar_set_adjustment(self->scrollbar, cw_row_canvas_get_adjustment(self->row));
    g_signal_connect_object(cw_row_canvas_get_adjustment(self->row), "changed",
                            G_CALLBACK(on_strip_changed), self->scrollbar, 0);
}
