/* What the pointer and the keyboard do to dominoes. */
#include "cw-row-canvas-private.h"

#include "cw-canvas-commands.h"
#include "cw-keys.h"
#include <glib/gi18n.h>
#include <math.h>

/* Digits, or turns of the wheel, that come within this many microseconds are one gesture. */
#define GESTURE_PAUSE 1200000
#define PIXELS_PER_SPOT 48.0

static CwTarget selected_spot(CwRowCanvas *self)
{
    return (CwTarget){.kind = self->right_half ? CW_TARGET_RIGHT_SPOT : CW_TARGET_LEFT_SPOT,
                      .place = cw_view_marks(CW_VIEW(self))->selected};
}

void cw_row_canvas_offer_keypad(CwRowCanvas *self)
{
    gboolean is_offered = cw_view_state(CW_VIEW(self))->editable &&
                          gtk_widget_is_focus(GTK_WIDGET(self)) &&
                          cw_view_marks(CW_VIEW(self))->picked &&
                          cw_view_state(CW_VIEW(self))->tool != CW_TOOL_ERASER;

    cw_keypad_set_spot(self->keypad, is_offered ? selected_spot(self) : (CwTarget){0});
}

static void select_spot(CwRowCanvas *self, CwTarget spot)
{
    self->right_half = spot.kind == CW_TARGET_RIGHT_SPOT;
    self->edited_time = 0;
    cw_page_select(cw_view_page(CW_VIEW(self)), spot.place);
    cw_row_canvas_offer_keypad(self);
}

/* Adds `change` to a spot or, when typing, makes it the next digit. */
static void change_spot(CwRowCanvas *self, CwTarget spot, int change, gboolean typing)
{
    CwPage *page = cw_view_page(CW_VIEW(self));
    const CwTree *row = cw_position_row(cw_view_position(CW_VIEW(self)), spot.place.component);
    CwDomino domino = row->dominoes[spot.place.edge];
    guint32 before = spot.kind == CW_TARGET_RIGHT_SPOT ? domino.right : domino.left;
    gboolean continues = cw_target_equal(spot, self->edited) && typing == self->typing &&
                         g_get_monotonic_time() - self->edited_time < GESTURE_PAUSE;
    gint64 value = (gint64)before * (typing ? 10 * continues : 1) + change;

    if (!cw_check_spot(page, value))
        return;
    self->gesture = continues ? self->gesture : cw_history_now();
    self->right_half = spot.kind == CW_TARGET_RIGHT_SPOT;
    self->edited = spot;
    self->edited_time = g_get_monotonic_time();
    self->typing = typing;
    cw_set_spot(page, spot, (guint32)MAX(value, 0), self->gesture);
}

static void on_focus_changed(CwRowCanvas *self, G_GNUC_UNUSED GParamSpec *spec,
                             GtkEventControllerFocus *focus)
{
    if (!gtk_event_controller_focus_is_focus(focus)) {
        cw_keypad_stop_adding(self->keypad);
        cw_keypad_set_spot(self->keypad, (CwTarget){0});
    }
}

/* A digit goes into the selected spot. A bracket, or a digit with no spot selected, starts a new
 * domino. AZERTY has that bracket on the key of 5, which therefore needs Shift to be a digit. */
static gboolean on_typed(CwRowCanvas *self, guint typed, G_GNUC_UNUSED guint code,
                         GdkModifierType modifiers, GtkEventController *controller)
{
    guint key = typed == GDK_KEY_parenleft
                    ? typed
                    : cw_key_as_command(gtk_event_controller_get_current_event(controller));
    int digit = g_unichar_digit_value(gdk_keyval_to_unicode(key));
    gboolean is_adding = cw_keypad_is_adding(self->keypad);

    if (modifiers & (cw_key_modifier() | GDK_ALT_MASK) || !cw_view_state(CW_VIEW(self))->editable ||
        !(is_adding || digit >= 0 || key == GDK_KEY_parenleft))
        return FALSE;
    if (!is_adding && digit >= 0 && selected_spot(self).place.edge > 0) {
        change_spot(self, selected_spot(self), digit, TRUE);
        return TRUE;
    }
    if (!is_adding)
        cw_keypad_start_adding(self->keypad);
    return cw_keypad_type(self->keypad, key);
}

static const char *advise(CwCanvas *canvas, const CwPointer *at)
{
    if (at->target.kind == CW_TARGET_ROW_END)
        return _("Click to add dominoes, spot by spot");
    if (!cw_target_is_edge(at->target))
        return _("Click + to add dominoes, or click here and type them: (2,4)(7,3)");
    if (cw_view_state(CW_VIEW(canvas))->tool == CW_TOOL_ERASER)
        return _("Click a domino, or swipe across several, to delete them");
    return cw_row_canvas_awaited(CW_ROW_CANVAS(canvas), at->target.place).edge > 0
               ? _("This domino cannot be taken until the one at the arrow, which has a lower "
                   "spot, has gone")
               : _("Click a spot to set it; drag to move the domino");
}

static void click(CwCanvas *canvas, const CwPointer *at, G_GNUC_UNUSED gboolean is_double)
{
    CwRowCanvas *self = CW_ROW_CANVAS(canvas);
    gboolean was_selected =
        cw_target_equal(at->target, self->clicked) &&
        cw_place_equal(at->target.place, cw_view_marks(CW_VIEW(self))->selected);

    select_spot(self,
                at->target.kind
                    ? at->target
                    : (CwTarget){.place = {cw_view_marks(CW_VIEW(self))->selected.component, 0}});
    self->clicked = at->target;
    cw_keypad_stop_adding(self->keypad);
    if (at->target.kind == CW_TARGET_ROW_END)
        cw_keypad_start_adding(self->keypad);
    else if (cw_target_is_edge(at->target) && was_selected)
        change_spot(self, at->target, at->modifiers & GDK_SHIFT_MASK ? -1 : 1, FALSE);
}

static gboolean can_drag(G_GNUC_UNUSED CwCanvas *canvas, const CwPointer *from)
{
    return cw_target_is_edge(from->target);
}

static char *refuse(CwCanvas *canvas, CwPlace domino, CwColour players)
{
    const CwPosition *position = cw_view_position(CW_VIEW(canvas));
    CwPlace awaited = cw_row_canvas_awaited(CW_ROW_CANVAS(canvas), domino);
    guint number = cw_position_number(position, domino);

    if (awaited.edge > 0)
        return g_strdup_printf(_("Domino %u must wait for domino %u, which has a lower spot"),
                               number, cw_position_number(position, awaited));
    return g_strdup_printf(players == CW_BLUE
                               ? _("Domino %u is red, and Left takes only blue or green")
                               : _("Domino %u is blue, and Right takes only red or green"),
                           number);
}

static CwEdit erasure(G_GNUC_UNUSED CwCanvas *canvas, G_GNUC_UNUSED GdkModifierType modifiers)
{
    return (CwEdit){.kind = CW_EDIT_DELETE_DOMINO};
}

static CwEdit propose(CwCanvas *canvas, const CwPointer *from, const CwPointer *to)
{
    return (CwEdit){.kind = CW_EDIT_MOVE_DOMINO,
                    .place = from->target.place,
                    .number = cw_row_canvas_number_at(CW_ROW_CANVAS(canvas),
                                                      from->target.place.component, to->point.x)};
}

static void drop(CwCanvas *canvas, const CwPointer *from, const CwPointer *to)
{
    CwEdit edit = propose(canvas, from, to);

    cw_page_edit(cw_view_page(CW_VIEW(canvas)), &edit);
}

static void pan(CwCanvas *canvas, double dx, G_GNUC_UNUSED double dy)
{
    GtkAdjustment *adjustment = CW_ROW_CANVAS(canvas)->adjustment;

    gtk_adjustment_set_value(adjustment, gtk_adjustment_get_value(adjustment) - dx);
}

/* In a row that scrolls, the wheel changes only the selected domino, so that scrolling past the
 * others leaves them alone. */
static void scroll(CwCanvas *canvas, const CwPointer *at, double dx, double dy)
{
    CwRowCanvas *self = CW_ROW_CANVAS(canvas);
    gboolean scrolls =
        gtk_adjustment_get_upper(self->adjustment) > gtk_adjustment_get_page_size(self->adjustment);

    if (!cw_target_is_edge(at->target) || fabs(dx) > fabs(dy) || cw_canvas_drag(CW_CANVAS(self)) ||
        !cw_view_state(CW_VIEW(self))->editable ||
        (scrolls && !cw_place_equal(at->target.place, cw_view_marks(CW_VIEW(self))->selected))) {
        pan(canvas, -2 * (dx + dy), 0);
        return;
    }
    self->wheel -= dy / PIXELS_PER_SPOT;
    int change = (int)self->wheel;
    self->wheel -= change;
    if (change != 0)
        change_spot(self, at->target, change, FALSE);
}

/* By spots while editing and by dominoes in play, from each row on into the next. */
void cw_row_walk(const CwCall *call)
{
    CwRowCanvas *self = CW_ROW_CANVAS(call->widget);
    int side = call->key == GDK_KEY_Left ? -1 : 1;
    const CwPosition *position = cw_view_position(CW_VIEW(self));
    CwPlace place = cw_view_marks(CW_VIEW(self))->selected;
    gboolean within =
        place.edge > 0 && self->right_half != (side > 0) && cw_view_state(CW_VIEW(self))->editable;
    gboolean at_end =
        side > 0 ? place.edge == cw_position_length(position, place.component) : place.edge <= 1;

    if (!within && !at_end) {
        place.edge += (guint)side;
    } else if (!within) {
        if (place.component + (guint)side >= position->count)
            return;
        place.component += (guint)side;
        place.edge = side > 0 ? MIN(cw_position_length(position, place.component), 1)
                              : cw_position_length(position, place.component);
    }
    select_spot(
        self, (CwTarget){.kind = within == (side > 0) ? CW_TARGET_RIGHT_SPOT : CW_TARGET_LEFT_SPOT,
                         .place = place});
}

void cw_row_go_to_end(const CwCall *call)
{
    CwRowCanvas *self = CW_ROW_CANVAS(call->widget);
    guint component = cw_view_marks(CW_VIEW(self))->selected.component;
    guint length = cw_position_length(cw_view_position(CW_VIEW(self)), component);

    select_spot(
        self, (CwTarget){.kind = CW_TARGET_LEFT_SPOT,
                         .place = {component, call->key == GDK_KEY_End ? length : MIN(length, 1)}});
}

void cw_row_move_domino(const CwCall *call)
{
    CwEdit edit = cw_page_start_edit(call->state->page, CW_EDIT_MOVE_DOMINO);

    edit.number = edit.place.edge + (guint)cw_call_way(call).x;
    if (call->state->editable)
        cw_page_edit(call->state->page, &edit);
}

void cw_row_change_spot(const CwCall *call)
{
    CwRowCanvas *self = CW_ROW_CANVAS(call->widget);

    change_spot(self, selected_spot(self), cw_call_way(call).y, FALSE);
}

void cw_row_input_class_init(CwCanvasClass *klass)
{
    klass->click = click;
    klass->can_drag = can_drag;
    klass->drop = drop;
    klass->erasure = erasure;
    klass->propose = propose;
    klass->refuse = refuse;
    klass->pan = pan;
    klass->scroll = scroll;
    klass->advise = advise;
}

void cw_row_input_init(CwRowCanvas *self)
{
    GtkEventController *keys = gtk_event_controller_key_new();
    GtkEventController *focus = gtk_event_controller_focus_new();

    gtk_event_controller_set_propagation_phase(keys, GTK_PHASE_CAPTURE);
    g_signal_connect_swapped(keys, "key-pressed", G_CALLBACK(on_typed), self);
    g_signal_connect_swapped(focus, "notify::is-focus", G_CALLBACK(on_focus_changed), self);
    gtk_widget_add_controller(GTK_WIDGET(self), keys);
    gtk_widget_add_controller(GTK_WIDGET(self), focus);
    cw_commands_add_keys(GTK_WIDGET(self), CW_SCOPE_ROW);
}
