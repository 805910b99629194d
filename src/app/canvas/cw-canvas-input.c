/* Turning the events on a canvas into hovers, clicks, drags and keys. */
#include "cw-canvas-private.h"

#include "cw-keys.h"
#include "cw-menus.h"
#include <glib/gi18n.h>
#include <math.h>

/* In pixels */
#define REACH 14.0

#define WHEEL_STEP 48.0

gboolean cw_canvas_pointer(CwCanvas *self, CwPointer *pointer)
{
    g_return_val_if_fail(CW_IS_CANVAS(self), FALSE);

    CwCanvasPrivate *priv = cw_canvas_private(self);

    pointer->point = cw_camera_to_scene(priv->camera, priv->pointer);
    pointer->modifiers = priv->modifiers;
    pointer->target = (CwTarget){0};
    /* Far out, a vertex must not cover the whole of its edge. */
    if (priv->has_pointer)
        pointer->target =
            cw_scene_hit(cw_canvas_scene(self), pointer->point,
                         MIN(REACH / priv->camera.zoom, MAX(CW_UNIT / 3, 3 / priv->camera.zoom)));
    return priv->has_pointer;
}

const CwPointer *cw_canvas_drag(CwCanvas *self)
{
    g_return_val_if_fail(CW_IS_CANVAS(self), NULL);

    CwCanvasPrivate *priv = cw_canvas_private(self);

    return priv->press == CW_PRESS_DRAGGING ? &priv->pressed : NULL;
}

gboolean cw_canvas_act(CwCanvas *self, const char *action, const char *argument)
{
    g_return_val_if_fail(CW_IS_CANVAS(self), FALSE);

    gtk_widget_activate_action(GTK_WIDGET(self), action, argument ? "s" : NULL, argument);
    return TRUE;
}

static CwSpan part_of(CwCanvas *self, CwTarget target)
{
    CwPlace place = target.place;

    if (target.kind == CW_TARGET_BRANCH)
        return cw_position_branch(cw_view_position(CW_VIEW(self)), place);
    if (target.kind != CW_TARGET_PART)
        return (CwSpan){0, 0, 0};
    return (CwSpan){
        place.component,
        cw_position_tree(cw_view_position(CW_VIEW(self)), place.component)->parent[place.edge],
        place.edge};
}

static void track(CwCanvas *self, GtkEventController *controller, CwPoint point)
{
    CwCanvasPrivate *priv = cw_canvas_private(self);
    CwPointer pointer;

    priv->has_pointer = TRUE;
    priv->pointer = point;
    priv->modifiers = gtk_event_controller_get_current_event_state(controller);
    gtk_widget_queue_draw(GTK_WIDGET(self));
    if (priv->press == CW_PRESS_DRAGGING || priv->press == CW_PRESS_PANNING)
        return;
    cw_canvas_pointer(self, &pointer);
    gtk_widget_set_cursor_from_name(GTK_WIDGET(self), pointer.target.kind ? "pointer" : NULL);
    cw_document_set_advice(cw_view_document(CW_VIEW(self)),
                           part_of(self, pointer.target).last > 0 &&
                                   !cw_page_get_match(cw_view_page(CW_VIEW(self)))
                               ? _("Click to see how this value is found")
                               : CW_CANVAS_GET_CLASS(self)->advise(self, &pointer));
    cw_page_point(cw_view_page(CW_VIEW(self)),
                  cw_target_is_edge(pointer.target) ? pointer.target.place : (CwPlace){0, 0},
                  part_of(self, pointer.target));
}

/* GTK repeats the last motion after each layout. What comes to lie under a still pointer is not
 * pointed at, and must not look as if it were about to go. */
static void on_motion(GtkEventController *controller, double x, double y, CwCanvas *self)
{
    CwCanvasPrivate *priv = cw_canvas_private(self);

    if (priv->press != CW_PRESS_NONE)
        return;
    priv->has_pointer = TRUE;
    if (fabs(x - priv->pointer.x) + fabs(y - priv->pointer.y) > 0.5)
        track(self, controller, (CwPoint){x, y});
}

static void on_leave(CwCanvas *self)
{
    if (cw_canvas_private(self)->press != CW_PRESS_NONE || !cw_view_document(CW_VIEW(self)))
        return;
    cw_canvas_private(self)->has_pointer = FALSE;
    cw_document_set_advice(cw_view_document(CW_VIEW(self)), NULL);
    cw_page_point(cw_view_page(CW_VIEW(self)), (CwPlace){0, 0}, (CwSpan){0, 0, 0});
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

static void show_menu(CwCanvas *self, CwPoint at)
{
    CwCanvasPrivate *priv = cw_canvas_private(self);
    g_autoptr(GMenuModel) menu = cw_menu_new(cw_view_marks(CW_VIEW(self))->selected.edge > 0
                                                 ? CW_CANVAS_GET_CLASS(self)->menu
                                                 : "ground");

    g_clear_pointer(&priv->menu, gtk_widget_unparent);
    priv->menu = gtk_popover_menu_new_from_model(menu);
    gtk_widget_set_parent(priv->menu, GTK_WIDGET(self));
    gtk_widget_set_halign(priv->menu, GTK_ALIGN_START);
    gtk_popover_set_has_arrow(GTK_POPOVER(priv->menu), FALSE);
    gtk_popover_set_pointing_to(GTK_POPOVER(priv->menu),
                                &(GdkRectangle){(int)at.x, (int)at.y, 1, 1});
    gtk_popover_popup(GTK_POPOVER(priv->menu));
}

/* In empty space, the menu is that of the nearest component. */
static void select_for_menu(CwCanvas *self, const CwPointer *at)
{
    CwPage *page = cw_view_page(CW_VIEW(self));
    CwTarget target = at->target;
    CwTarget nearest = target;

    for (int doublings = 1; doublings < 10 && nearest.kind == CW_TARGET_NONE; doublings++)
        nearest = cw_scene_hit(cw_canvas_scene(self), at->point, ldexp(REACH, doublings));
    if (target.kind == CW_TARGET_EDGE)
        cw_page_select_edge(page, target.place);
    else if (target.kind == CW_TARGET_NONE || target.kind == CW_TARGET_POINT ||
             target.kind == CW_TARGET_LOOSE)
        cw_page_select(page, (CwPlace){nearest.place.component, 0});
    else
        cw_page_select(page, target.place);
}

static void on_press(GtkGesture *gesture, double x, double y, CwCanvas *self)
{
    CwCanvasPrivate *priv = cw_canvas_private(self);
    guint button = gtk_gesture_single_get_current_button(GTK_GESTURE_SINGLE(gesture));

    gtk_widget_grab_focus(GTK_WIDGET(self));
    priv->press = CW_PRESS_NONE;
    track(self, GTK_EVENT_CONTROLLER(gesture), (CwPoint){x, y});
    cw_canvas_pointer(self, &priv->pressed);
    priv->pressed_at = priv->pointer;
    if (button != GDK_BUTTON_SECONDARY) {
        priv->press = button == GDK_BUTTON_PRIMARY ? CW_PRESS_STILL : CW_PRESS_PANNING;
    } else if (!cw_page_get_match(cw_view_page(CW_VIEW(self)))) {
        /* The menu opens on release, for GTK loses count of a press that ends in a popover. */
        priv->press = CW_PRESS_MENU;
        select_for_menu(self, &priv->pressed);
    }
}

static void on_long_press(CwCanvas *self)
{
    CwCanvasPrivate *priv = cw_canvas_private(self);
    CwPointer at;

    priv->press = CW_PRESS_NONE;
    /* The target is found afresh, for the position may have changed since the press. */
    if (cw_page_get_match(cw_view_page(CW_VIEW(self))) || !cw_canvas_pointer(self, &at))
        return;
    select_for_menu(self, &at);
    priv->has_pointer = FALSE;
    show_menu(self, priv->pressed_at);
}

static void on_drag(GtkEventController *gesture, double dx, double dy, CwCanvas *self)
{
    CwCanvasPrivate *priv = cw_canvas_private(self);
    CwCanvasClass *klass = CW_CANVAS_GET_CLASS(self);
    CwPoint point = {priv->pressed_at.x + dx, priv->pressed_at.y + dy};

    if (priv->press == CW_PRESS_STILL &&
        !gtk_drag_check_threshold(GTK_WIDGET(self), 0, 0, (int)dx, (int)dy))
        return;
    if (priv->press == CW_PRESS_STILL)
        priv->press =
            !cw_page_get_match(cw_view_page(CW_VIEW(self))) && klass->can_drag(self, &priv->pressed)
                ? CW_PRESS_DRAGGING
                : CW_PRESS_PANNING;
    if (priv->press == CW_PRESS_PANNING)
        klass->pan(self, point.x - priv->pointer.x, point.y - priv->pointer.y);
    else if (priv->press == CW_PRESS_DRAGGING && cw_target_is_edge(priv->pressed.target))
        cw_canvas_invalidate(self);
    track(self, gesture, point);
}

static void count_presses(CwCanvas *self, int presses)
{
    cw_canvas_private(self)->presses = presses;
}

/* The step of an Mᵢ is known by its i, and that of a branch by the number of its edge. */
static void explain(CwCanvas *self, CwTarget label)
{
    const CwPosition *position = cw_view_position(CW_VIEW(self));

    gtk_widget_activate_action(
        GTK_WIDGET(self), "win.explain-step", "(uu)", label.place.component,
        label.kind == CW_TARGET_PART
            ? cw_position_tree(position, label.place.component)->depth[label.place.edge]
            : cw_position_number(position, label.place));
}

static void click(CwCanvas *self, const CwPointer *at)
{
    CwCanvasPrivate *priv = cw_canvas_private(self);
    CwPage *page = cw_view_page(CW_VIEW(self));
    gboolean is_double = priv->presses == 2 && cw_target_equal(at->target, priv->clicked);

    priv->clicked = at->target;
    if (part_of(self, at->target).last > 0 && !cw_page_get_match(page))
        explain(self, at->target);
    else if (at->target.kind == CW_TARGET_COMPONENT)
        cw_page_select(page, at->target.place);
    else if (!cw_page_get_match(page))
        CW_CANVAS_GET_CLASS(self)->click(self, at, is_double);
    else if (cw_target_is_edge(at->target))
        cw_page_play(page, at->target.place);
}

static void on_release(CwCanvas *self)
{
    CwCanvasPrivate *priv = cw_canvas_private(self);
    CwPointer from = priv->pressed;
    CwPointer to;
    gboolean dragged = priv->press == CW_PRESS_DRAGGING;
    gboolean clicked = priv->press == CW_PRESS_STILL;
    gboolean wants_menu = priv->press == CW_PRESS_MENU;

    if (priv->press == CW_PRESS_NONE)
        return;
    cw_canvas_pointer(self, &to);
    priv->press = CW_PRESS_NONE;
    if (dragged)
        CW_CANVAS_GET_CLASS(self)->drop(self, &from, &to);
    else if (clicked)
        click(self, &from);
    else if (wants_menu)
        show_menu(self, priv->pressed_at);
    priv->has_pointer =
        !wants_menu && gtk_widget_contains(GTK_WIDGET(self), priv->pointer.x, priv->pointer.y);
    cw_canvas_invalidate(self);
}

static void abandon_press(CwCanvas *self)
{
    cw_canvas_private(self)->press = CW_PRESS_NONE;
    cw_canvas_invalidate(self);
}

static gboolean on_scroll(GtkEventControllerScroll *controller, double dx, double dy,
                          CwCanvas *self)
{
    double unit =
        gtk_event_controller_scroll_get_unit(controller) == GDK_SCROLL_UNIT_WHEEL ? WHEEL_STEP : 1;
    CwPointer at;

    cw_canvas_pointer(self, &at);
    at.modifiers = gtk_event_controller_get_current_event_state(GTK_EVENT_CONTROLLER(controller));
    if (at.modifiers & GDK_SHIFT_MASK)
        CW_CANVAS_GET_CLASS(self)->scroll(self, &at, (dx + dy) * unit, 0);
    else
        CW_CANVAS_GET_CLASS(self)->scroll(self, &at, dx * unit, dy * unit);
    return TRUE;
}

static void show_menu_by_key(CwCanvas *self)
{
    CwPlace selected = cw_view_marks(CW_VIEW(self))->selected;
    CwPoint at = {0, 0};

    if (!cw_canvas_locate(self, (CwTarget){CW_TARGET_EDGE, selected}, &at) &&
        !cw_canvas_locate(self, (CwTarget){CW_TARGET_LEFT_SPOT, selected}, &at))
        at = (CwPoint){gtk_widget_get_width(GTK_WIDGET(self)) / 2.0,
                       gtk_widget_get_height(GTK_WIDGET(self)) / 2.0};
    show_menu(self, at);
}

static gboolean on_key(GtkEventController *controller, guint key, G_GNUC_UNUSED guint code,
                       GdkModifierType modifiers, CwCanvas *self)
{
    CwPage *page = cw_view_page(CW_VIEW(self));
    CwPlace selected = cw_view_marks(CW_VIEW(self))->selected;
    gboolean playing = cw_page_get_match(page) != NULL;

    modifiers &= GDK_SHIFT_MASK | GDK_CONTROL_MASK | GDK_ALT_MASK;
    key = key == GDK_KEY_KP_Enter || key == GDK_KEY_space
              ? GDK_KEY_Return
              : cw_key_as_command(gtk_event_controller_get_current_event(controller));
    if (!gtk_widget_is_focus(GTK_WIDGET(self)))
        return FALSE;
    if (key == GDK_KEY_Escape && cw_canvas_drag(self))
        abandon_press(self);
    else if (key == GDK_KEY_Escape && selected.edge > 0)
        cw_page_select(page, (CwPlace){selected.component, 0});
    else if (key == GDK_KEY_Return && playing && selected.edge > 0)
        cw_page_play(page, selected);
    else if (!playing && cw_canvas_private(self)->press == CW_PRESS_NONE &&
             (key == GDK_KEY_Menu || (key == GDK_KEY_F10 && modifiers == GDK_SHIFT_MASK)))
        show_menu_by_key(self);
    else
        return CW_CANVAS_GET_CLASS(self)->key(self, key, modifiers);
    return TRUE;
}

void cw_canvas_add_controllers(CwCanvas *self)
{
    GtkEventController *motion = gtk_event_controller_motion_new();
    GtkEventController *scroll =
        gtk_event_controller_scroll_new(GTK_EVENT_CONTROLLER_SCROLL_BOTH_AXES);
    GtkEventController *keys = gtk_event_controller_key_new();
    GtkGesture *drag = gtk_gesture_drag_new();
    GtkGesture *clicks = gtk_gesture_click_new();

    gtk_gesture_single_set_button(GTK_GESTURE_SINGLE(drag), 0);
    g_signal_connect(motion, "motion", G_CALLBACK(on_motion), self);
    g_signal_connect_swapped(motion, "leave", G_CALLBACK(on_leave), self);
    g_signal_connect(scroll, "scroll", G_CALLBACK(on_scroll), self);
    g_signal_connect(keys, "key-pressed", G_CALLBACK(on_key), self);
    g_signal_connect(drag, "drag-begin", G_CALLBACK(on_press), self);
    g_signal_connect(drag, "drag-update", G_CALLBACK(on_drag), self);
    g_signal_connect_swapped(drag, "drag-end", G_CALLBACK(on_release), self);
    g_signal_connect_swapped(drag, "cancel", G_CALLBACK(abandon_press), self);
    g_signal_connect_swapped(clicks, "pressed", G_CALLBACK(count_presses), self);
    gtk_widget_add_controller(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(clicks));
    gtk_widget_add_controller(GTK_WIDGET(self), motion);
    gtk_widget_add_controller(GTK_WIDGET(self), scroll);
    gtk_widget_add_controller(GTK_WIDGET(self), keys);
    gtk_widget_add_controller(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(drag));
    cw_menu_on_long_press(GTK_WIDGET(self), G_CALLBACK(on_long_press));
}
