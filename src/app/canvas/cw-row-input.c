/* What the pointer and the keyboard do to dominoes. */
#include "cw-row-canvas-private.h"

#include "cw-keys.h"
#include <glib/gi18n.h>
#include <math.h>

/* Digits, or turns of the wheel, that come within this many microseconds are one gesture. */
#define GESTURE_PAUSE 1200000
#define PIXELS_PER_SPOT 48.0

static CwTarget selected_spot(CwRowCanvas *self)
{
    return (CwTarget){self->right_half ? CW_TARGET_RIGHT_SPOT : CW_TARGET_LEFT_SPOT,
                      cw_view_marks(CW_VIEW(self))->selected};
}

static void select_spot(CwRowCanvas *self, CwTarget spot)
{
    self->right_half = spot.kind == CW_TARGET_RIGHT_SPOT;
    self->edited_time = 0;
    cw_page_select(cw_view_page(CW_VIEW(self)), spot.place);
}

/* Adds `change` to a spot or, when typing, makes it the next digit. */
static void change_spot(CwRowCanvas *self, CwTarget spot, int change, gboolean typing)
{
    CwPage *page = cw_view_page(CW_VIEW(self));
    const CwTree *row = cw_position_row(cw_view_position(CW_VIEW(self)), spot.place.component);
    CwDomino domino = row->dominoes[spot.place.edge];
    guint32 *half = spot.kind == CW_TARGET_RIGHT_SPOT ? &domino.right : &domino.left;
    gboolean continues = cw_target_equal(spot, self->edited) && typing == self->typing &&
                         g_get_monotonic_time() - self->edited_time < GESTURE_PAUSE;
    gint64 value = (gint64)*half * (typing ? 10 * continues : 1) + change;

    if (!cw_check_spot(page, value))
        return;
    *half = (guint32)MAX(value, 0);
    self->gesture = continues ? self->gesture : cw_history_now();
    self->right_half = spot.kind == CW_TARGET_RIGHT_SPOT;
    self->edited = spot;
    self->edited_time = g_get_monotonic_time();
    self->typing = typing;
    cw_page_edit_tree(page, cw_tree_splice(row, spot.place.edge, 1, &domino), spot.place,
                      self->gesture);
}

static void close_keypad(CwRowCanvas *self)
{
    gtk_widget_hide(GTK_WIDGET(self->keypad));
}

/* A bracket, or a digit with no spot selected, starts a new domino. AZERTY has that bracket on the
 * key of 5, which therefore needs Shift to be a digit. */
static gboolean type_on_keypad(CwRowCanvas *self, guint typed, G_GNUC_UNUSED guint code,
                               GdkModifierType modifiers, GtkEventController *controller)
{
    guint key = typed == GDK_KEY_parenleft
                    ? typed
                    : cw_key_as_command(gtk_event_controller_get_current_event(controller));
    gboolean is_open = gtk_widget_get_visible(GTK_WIDGET(self->keypad));
    gboolean starts =
        key == GDK_KEY_parenleft || (g_unichar_isdigit(gdk_keyval_to_unicode(key)) &&
                                     cw_view_marks(CW_VIEW(self))->selected.edge == 0);

    if (modifiers & (GDK_CONTROL_MASK | GDK_ALT_MASK) ||
        cw_page_get_match(cw_view_page(CW_VIEW(self))) || !(is_open || starts))
        return FALSE;
    if (!is_open)
        cw_keypad_open(self->keypad);
    return cw_keypad_type(self->keypad, key);
}

static const char *advise(CwCanvas *canvas, const CwPointer *at)
{
    if (at->target.kind == CW_TARGET_ROW_END)
        return _("Click to add dominoes, spot by spot");
    if (!cw_target_is_edge(at->target))
        return _("Click + to add dominoes, or click here and type them: (2,4)(7,3)");
    return cw_view_options(CW_VIEW(canvas))->erasing
               ? _("Click a domino to delete it")
               : _("Click a spot and type, or scroll, to change it; drag to move the domino");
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
    close_keypad(self);
    if (at->target.kind == CW_TARGET_ROW_END)
        cw_keypad_open(self->keypad);
    else if (cw_target_is_edge(at->target) && cw_view_options(CW_VIEW(self))->erasing)
        cw_canvas_act(CW_CANVAS(self), "edit.delete-domino", NULL);
    else if (cw_target_is_edge(at->target) && was_selected)
        change_spot(self, at->target, at->modifiers & GDK_SHIFT_MASK ? -1 : 1, FALSE);
}

static gboolean can_drag(G_GNUC_UNUSED CwCanvas *canvas, const CwPointer *from)
{
    return cw_target_is_edge(from->target);
}

static void move_domino(CwRowCanvas *self, CwPlace from, guint to)
{
    const CwTree *row = cw_position_row(cw_view_position(CW_VIEW(self)), from.component);

    if (from.edge > 0 && to > 0 && to <= row->length)
        cw_page_edit_tree(cw_view_page(CW_VIEW(self)), cw_tree_move_domino(row, from.edge, to),
                          (CwPlace){from.component, to}, 0);
}

static void drop(CwCanvas *canvas, const CwPointer *from, const CwPointer *to)
{
    CwRowCanvas *self = CW_ROW_CANVAS(canvas);

    move_domino(self, from->target.place,
                cw_row_canvas_number_at(self, from->target.place.component, to->point.x));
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
        cw_page_get_match(cw_view_page(CW_VIEW(self))) ||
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
static void walk(CwRowCanvas *self, int side)
{
    const CwPosition *position = cw_view_position(CW_VIEW(self));
    CwPlace place = cw_view_marks(CW_VIEW(self))->selected;
    gboolean within = place.edge > 0 && self->right_half != (side > 0) &&
                      !cw_page_get_match(cw_view_page(CW_VIEW(self)));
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
        self, (CwTarget){within == (side > 0) ? CW_TARGET_RIGHT_SPOT : CW_TARGET_LEFT_SPOT, place});
}

static gboolean edit_by_key(CwRowCanvas *self, guint key)
{
    CwTarget spot = selected_spot(self);
    int digit = g_unichar_digit_value(gdk_keyval_to_unicode(key));

    if (key == GDK_KEY_Return)
        return cw_canvas_act(CW_CANVAS(self), "edit.add-domino", NULL);
    if (key == GDK_KEY_Insert || key == GDK_KEY_i)
        return cw_canvas_act(CW_CANVAS(self), "edit.insert-domino", NULL);
    if (key == GDK_KEY_Delete || key == GDK_KEY_BackSpace)
        return cw_canvas_act(CW_CANVAS(self), "edit.delete-domino", NULL);
    if (key == GDK_KEY_f)
        return cw_canvas_act(CW_CANVAS(self), "edit.flip", NULL);
    if (spot.place.edge == 0 || (digit < 0 && key != GDK_KEY_Up && key != GDK_KEY_Down))
        return FALSE;
    change_spot(self, spot, digit >= 0 ? digit : (key == GDK_KEY_Up) - (key == GDK_KEY_Down),
                digit >= 0);
    return TRUE;
}

static gboolean handle_key(CwCanvas *canvas, guint key, GdkModifierType modifiers)
{
    CwRowCanvas *self = CW_ROW_CANVAS(canvas);
    CwPlace place = cw_view_marks(CW_VIEW(self))->selected;
    guint length = cw_position_length(cw_view_position(CW_VIEW(self)), place.component);
    gboolean editable = !cw_page_get_match(cw_view_page(CW_VIEW(self)));
    int side = (key == GDK_KEY_Right || key == GDK_KEY_comma) - (key == GDK_KEY_Left);

    /* Some layouts need Shift to type a comma. */
    if (side != 0 && (modifiers == 0 || key == GDK_KEY_comma))
        walk(self, side);
    else if (side != 0 && editable)
        move_domino(self, place, place.edge + (guint)side);
    else if (key == GDK_KEY_Home || key == GDK_KEY_End)
        select_spot(self,
                    (CwTarget){CW_TARGET_LEFT_SPOT,
                               {place.component, key == GDK_KEY_End ? length : MIN(length, 1)}});
    else
        return editable && !(modifiers & (GDK_CONTROL_MASK | GDK_ALT_MASK)) &&
               edit_by_key(self, key);
    return TRUE;
}

void cw_row_input_class_init(CwCanvasClass *klass)
{
    klass->click = click;
    klass->can_drag = can_drag;
    klass->drop = drop;
    klass->pan = pan;
    klass->scroll = scroll;
    klass->advise = advise;
    klass->key = handle_key;
}

void cw_row_input_init(CwRowCanvas *self)
{
    GtkEventController *keys = gtk_event_controller_key_new();
    GtkEventController *focus = gtk_event_controller_focus_new();

    gtk_event_controller_set_propagation_phase(keys, GTK_PHASE_CAPTURE);
    g_signal_connect_swapped(keys, "key-pressed", G_CALLBACK(type_on_keypad), self);
    g_signal_connect_swapped(focus, "leave", G_CALLBACK(close_keypad), self);
    gtk_widget_add_controller(GTK_WIDGET(self), keys);
    gtk_widget_add_controller(GTK_WIDGET(self), focus);
}
