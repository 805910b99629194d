/* Turning the events on a canvas into hovers, clicks, drags and keys. */
#include "cw-canvas-private.h"

#include "cw-canvas-commands.h"
#include "cw-keys.h"
#include "cw-menus.h"
#include <glib/gi18n.h>
#include <math.h>

/* In pixels */
#define REACH 17.0

#define WHEEL_STEP 48.0

CwTarget cw_canvas_hit(CwCanvas *self, CwPoint point)
{
    CwCamera camera = cw_canvas_camera(self);

    /* Far out, a vertex must not cover the whole of its edge. */
    return cw_scene_hit(cw_canvas_scene(self), cw_camera_to_scene(camera, point),
                        MIN(REACH / camera.zoom, MAX(CW_UNIT / 3, 3 / camera.zoom)));
}

gboolean cw_canvas_shows_focus(CwCanvas *self)
{
    return gtk_widget_has_visible_focus(GTK_WIDGET(self)) &&
           (!cw_view_state(CW_VIEW(self))->presenting || cw_canvas_private(self)->is_keyed);
}

/* The window takes the press of a clicker's key, but its release comes here. */
static void note_key(CwCanvas *self, guint key)
{
    cw_canvas_private(self)->is_keyed = !cw_key_is_presenters(key);
    if (cw_view_state(CW_VIEW(self)) && cw_view_state(CW_VIEW(self))->presenting)
        cw_canvas_invalidate(self);
}

gboolean cw_canvas_pointer(CwCanvas *self, CwPointer *pointer)
{
    g_return_val_if_fail(CW_IS_CANVAS(self), FALSE);

    CwCanvasPrivate *priv = cw_canvas_private(self);

    pointer->point = cw_camera_to_scene(priv->camera, priv->pointer);
    pointer->modifiers = priv->modifiers;
    pointer->target = priv->has_pointer ? cw_canvas_hit(self, priv->pointer) : (CwTarget){0};
    return priv->has_pointer;
}

const CwPointer *cw_canvas_drag(CwCanvas *self)
{
    g_return_val_if_fail(CW_IS_CANVAS(self), NULL);

    CwCanvasPrivate *priv = cw_canvas_private(self);

    return priv->press == CW_PRESS_DRAGGING ? &priv->pressed : NULL;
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

/* Whether a click on a target leads to Explain. */
static gboolean is_explained(CwCanvas *self, CwTarget target)
{
    const CwViewState *state = cw_view_state(CW_VIEW(self));

    return part_of(self, target).last > 0 && !state->in_play && !state->asking;
}

static const char *advise(CwCanvas *self, const CwPointer *at)
{
    if (is_explained(self, at->target))
        return _("Click to see how this value is found");
    return cw_view_state(CW_VIEW(self))->editable ? CW_CANVAS_GET_CLASS(self)->advise(self, at)
                                                  : NULL;
}

static gboolean can_click(CwCanvas *self, CwTarget target)
{
    const CwViewState *state = cw_view_state(CW_VIEW(self));

    return target.kind && (state->editable || state->in_play || is_explained(self, target) ||
                           (cw_view_state_asks_move(state) && cw_target_is_edge(target)));
}

static void track(CwCanvas *self, GtkEventController *controller, CwPoint point)
{
    CwCanvasPrivate *priv = cw_canvas_private(self);
    CwPointer pointer;

    priv->has_pointer = TRUE;
    priv->pointer = point;
    priv->modifiers = gtk_event_controller_get_current_event_state(controller);
    gtk_widget_queue_draw(GTK_WIDGET(self));
    if (priv->press == CW_PRESS_PANNING || priv->press == CW_PRESS_ERASING)
        return;
    cw_canvas_pointer(self, &pointer);
    if (priv->press == CW_PRESS_DRAGGING) {
        if (CW_CANVAS_GET_CLASS(self)->propose)
            cw_view_state_propose(
                cw_view_state(CW_VIEW(self)),
                CW_CANVAS_GET_CLASS(self)->propose(self, &priv->pressed, &pointer));
        return;
    }
    gtk_widget_set_cursor_from_name(GTK_WIDGET(self),
                                    can_click(self, pointer.target) ? "pointer" : NULL);
    cw_view_state_set_advice(cw_view_state(CW_VIEW(self)), advise(self, &pointer));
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
    if (cw_canvas_private(self)->press != CW_PRESS_NONE || !cw_view_state(CW_VIEW(self)))
        return;
    cw_canvas_private(self)->has_pointer = FALSE;
    cw_view_state_set_advice(cw_view_state(CW_VIEW(self)), NULL);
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
    priv->is_keyed = FALSE;
    priv->press = CW_PRESS_NONE;
    track(self, GTK_EVENT_CONTROLLER(gesture), (CwPoint){x, y});
    cw_canvas_pointer(self, &priv->pressed);
    priv->pressed_at = priv->pointer;
    if (button != GDK_BUTTON_SECONDARY) {
        priv->press = button == GDK_BUTTON_PRIMARY ? CW_PRESS_STILL : CW_PRESS_PANNING;
    } else if (cw_view_state(CW_VIEW(self))->editable) {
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
    if (!cw_view_state(CW_VIEW(self))->editable || !cw_canvas_pointer(self, &at))
        return;
    select_for_menu(self, &at);
    priv->has_pointer = FALSE;
    show_menu(self, priv->pressed_at);
}

static void begin_drag(CwCanvas *self)
{
    CwCanvasPrivate *priv = cw_canvas_private(self);
    CwCanvasClass *klass = CW_CANVAS_GET_CLASS(self);

    if (cw_eraser_is_chosen(self)) {
        priv->press = CW_PRESS_ERASING;
        cw_eraser_begin(self, &priv->pressed);
    } else if (cw_view_state(CW_VIEW(self))->editable && klass->can_drag(self, &priv->pressed)) {
        priv->press = CW_PRESS_DRAGGING;
    } else {
        priv->press = !klass->can_pan || klass->can_pan(self) ? CW_PRESS_PANNING : CW_PRESS_NONE;
    }
    cw_canvas_invalidate(self);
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
        begin_drag(self);
    if (priv->press == CW_PRESS_PANNING)
        klass->pan(self, point.x - priv->pointer.x, point.y - priv->pointer.y);
    else if (priv->press == CW_PRESS_ERASING)
        cw_eraser_move(self, cw_camera_to_scene(priv->camera, point));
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

    cw_view_state_explain_step(
        cw_view_state(CW_VIEW(self)), label.place.component,
        label.kind == CW_TARGET_PART
            ? cw_position_tree(position, label.place.component)->depth[label.place.edge]
            : cw_position_number(position, label.place));
}

gboolean cw_canvas_check_cut(CwCanvas *self, CwPlace edge, CwColour players)
{
    g_return_val_if_fail(CW_IS_CANVAS(self), FALSE);

    CwCanvasClass *klass = CW_CANVAS_GET_CLASS(self);
    g_autoptr(GError) error = NULL;

    if (cw_position_check_cut(cw_view_position(CW_VIEW(self)), edge, players, &error))
        return TRUE;

    g_autofree char *own = klass->refuse ? klass->refuse(self, edge, players) : NULL;

    cw_page_notice(cw_view_page(CW_VIEW(self)), own ? own : error->message);
    return FALSE;
}

/* The page itself refuses a cut when nobody may make one. */
static void take(CwCanvas *self, CwPlace edge)
{
    CwViewState *state = cw_view_state(CW_VIEW(self));
    CwColour players =
        state->in_play ? cw_page_get_cutters(state->page) : 1U << state->attempt->question->player;

    if (players && !cw_canvas_check_cut(self, edge, players))
        return;
    if (state->in_play)
        cw_page_play(state->page, edge);
    else
        cw_attempt_respond(state->attempt, (CwResponse){.move = edge});
}

void cw_canvas_take_selected(const CwCall *call)
{
    take(CW_CANVAS(call->widget), cw_page_get_marks(call->state->page)->selected);
}

static void click(CwCanvas *self, const CwPointer *at)
{
    CwCanvasPrivate *priv = cw_canvas_private(self);
    CwPage *page = cw_view_page(CW_VIEW(self));
    gboolean is_double = priv->presses == 2 && cw_target_equal(at->target, priv->clicked);
    const CwViewState *state = cw_view_state(CW_VIEW(self));

    priv->clicked = at->target;
    if (is_explained(self, at->target)) {
        explain(self, at->target);
    } else if (at->target.kind == CW_TARGET_COMPONENT) {
        cw_page_select(page, at->target.place);
    } else if (cw_eraser_is_chosen(self) && cw_target_is_any_edge(at->target)) {
        cw_eraser_begin(self, at);
        cw_eraser_finish(self);
    } else if (state->editable) {
        CW_CANVAS_GET_CLASS(self)->click(self, at, is_double);
    } else if (cw_target_is_edge(at->target) &&
               (state->in_play || cw_view_state_asks_move(state))) {
        take(self, at->target.place);
    }
}

static void end_press(CwCanvas *self)
{
    cw_canvas_private(self)->press = CW_PRESS_NONE;
    if (cw_view_state(CW_VIEW(self)))
        cw_view_state_propose(cw_view_state(CW_VIEW(self)), (CwEdit){0});
    cw_canvas_invalidate(self);
}

static void on_release(CwCanvas *self)
{
    CwCanvasPrivate *priv = cw_canvas_private(self);
    CwPointer from = priv->pressed;
    CwPointer to;
    CwPress press = priv->press;

    if (press == CW_PRESS_NONE)
        return;
    cw_canvas_pointer(self, &to);
    end_press(self);
    if (press == CW_PRESS_DRAGGING)
        CW_CANVAS_GET_CLASS(self)->drop(self, &from, &to);
    else if (press == CW_PRESS_ERASING)
        cw_eraser_finish(self);
    else if (press == CW_PRESS_STILL)
        click(self, &from);
    else if (press == CW_PRESS_MENU)
        show_menu(self, priv->pressed_at);
    priv->has_pointer = press != CW_PRESS_MENU &&
                        gtk_widget_contains(GTK_WIDGET(self), priv->pointer.x, priv->pointer.y);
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

gboolean cw_canvas_has_menu(const CwCall *call)
{
    return call->state->editable &&
           cw_canvas_private(CW_CANVAS(call->widget))->press == CW_PRESS_NONE;
}

void cw_canvas_show_menu(const CwCall *call)
{
    CwCanvas *self = CW_CANVAS(call->widget);
    CwPlace selected = cw_view_marks(CW_VIEW(self))->selected;
    CwPoint at = {0, 0};

    if (!cw_canvas_locate(self, (CwTarget){.kind = CW_TARGET_EDGE, .place = selected}, &at) &&
        !cw_canvas_locate(self, (CwTarget){.kind = CW_TARGET_LEFT_SPOT, .place = selected}, &at))
        at = (CwPoint){gtk_widget_get_width(GTK_WIDGET(self)) / 2.0,
                       gtk_widget_get_height(GTK_WIDGET(self)) / 2.0};
    show_menu(self, at);
}

static gboolean is_in_gesture(CwCanvas *self)
{
    return cw_canvas_drag(self) || cw_canvas_private(self)->press == CW_PRESS_ERASING;
}

gboolean cw_canvas_can_cancel(const CwCall *call)
{
    return is_in_gesture(CW_CANVAS(call->widget)) ||
           cw_page_get_marks(call->state->page)->selected.edge > 0;
}

void cw_canvas_cancel(const CwCall *call)
{
    CwPage *page = call->state->page;

    if (is_in_gesture(CW_CANVAS(call->widget)))
        end_press(CW_CANVAS(call->widget));
    else
        cw_page_select(page, (CwPlace){cw_page_get_marks(page)->selected.component, 0});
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
    g_signal_connect(drag, "drag-begin", G_CALLBACK(on_press), self);
    g_signal_connect(drag, "drag-update", G_CALLBACK(on_drag), self);
    g_signal_connect_swapped(drag, "drag-end", G_CALLBACK(on_release), self);
    g_signal_connect_swapped(drag, "cancel", G_CALLBACK(end_press), self);
    g_signal_connect_swapped(clicks, "pressed", G_CALLBACK(count_presses), self);
    gtk_widget_add_controller(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(clicks));
    gtk_widget_add_controller(GTK_WIDGET(self), motion);
    gtk_widget_add_controller(GTK_WIDGET(self), scroll);
    gtk_event_controller_set_propagation_phase(keys, GTK_PHASE_CAPTURE);
    g_signal_connect_swapped(keys, "key-released", G_CALLBACK(note_key), self);
    gtk_widget_add_controller(GTK_WIDGET(self), keys);
    cw_commands_add_keys(GTK_WIDGET(self), CW_SCOPE_CANVAS);
    gtk_widget_add_controller(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(drag));
    cw_menu_on_long_press(GTK_WIDGET(self), G_CALLBACK(on_long_press));
}
