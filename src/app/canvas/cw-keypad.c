#include "cw-keypad.h"

#include "cw-clockwise.h"
#include "cw-limits.h"
#include <glib/gi18n.h>

typedef struct {
    guint32 spots[2];
    guint count;        /* of those that are complete */
    gboolean bracketed; /* a spot ends at a sign, and not after one digit */
    gboolean has_digits;
} Typed;

struct _CwKeypad {
    CwView parent_instance;
    GtkLabel *prompt;
    Typed typed;
    gboolean is_adding;
    CwTarget spot;
    GtkWidget *back;
};

G_DEFINE_FINAL_TYPE(CwKeypad, cw_keypad, CW_TYPE_VIEW)

static char *write_prompt(CwKeypad *self)
{
    if (!self->is_adding)
        return g_strdup_printf(self->spot.kind == CW_TARGET_LEFT_SPOT
                                   ? _("Left spot of domino %u")
                                   : _("Right spot of domino %u"),
                               self->spot.place.edge);
    return self->typed.count == 0 ? g_strdup(_("New domino (?, ?): choose its left spot"))
                                  : g_strdup_printf(_("New domino (%u, ?): choose its right spot"),
                                                    self->typed.spots[0]);
}

static void show_prompt(CwKeypad *self)
{
    g_autofree char *prompt = write_prompt(self);

    gtk_label_set_text(self->prompt, prompt);
    gtk_widget_set_visible(self->back, self->is_adding);
    gtk_widget_set_visible(GTK_WIDGET(self), self->is_adding || self->spot.place.edge > 0);
}

static void end_spot(CwKeypad *self)
{
    Typed *typed = &self->typed;

    if (!typed->has_digits)
        return;
    typed->has_digits = FALSE;
    if (++typed->count < 2)
        return;

    CwPage *page = cw_view_page(CW_VIEW(self));
    CwEdit edit = cw_page_start_edit(page, CW_EDIT_APPEND_DOMINO);

    edit.domino = (CwDomino){typed->spots[0], typed->spots[1]};
    *typed = (Typed){0};
    cw_page_edit(page, &edit);
}

gboolean cw_check_spot(CwPage *page, gint64 spot)
{
    g_return_val_if_fail(CW_IS_PAGE(page), FALSE);

    if (spot > CW_MAX_SPOT) {
        g_autofree char *message =
            g_strdup_printf(_("%s: the limit is %u"), _("This spot is too large"), CW_MAX_SPOT);

        cw_page_notice(page, message);
    }
    return spot <= CW_MAX_SPOT;
}

static void add_digit(CwKeypad *self, guint digit)
{
    Typed *typed = &self->typed;
    gint64 spot = (gint64)typed->spots[typed->count] * 10 + digit;

    if (!cw_check_spot(cw_view_page(CW_VIEW(self)), spot))
        return;
    typed->spots[typed->count] = (guint32)spot;
    typed->has_digits = TRUE;
    if (!typed->bracketed)
        end_spot(self);
}

/* What has been begun goes first, and then the last domino. */
static void take_back(CwKeypad *self)
{
    CwPage *page = cw_view_page(CW_VIEW(self));
    CwEdit edit = cw_page_start_edit(page, CW_EDIT_DELETE_DOMINO);

    edit.place.edge = cw_position_length(cw_page_get_drawing(page), edit.place.component);
    if (self->typed.count == 0 && !self->typed.has_digits)
        cw_page_edit(page, &edit);
    self->typed = (Typed){0};
}

/* With no domino selected, the keypad has nothing left to do. */
static void finish(CwKeypad *self)
{
    cw_keypad_stop_adding(self);
    cw_page_select(cw_view_page(CW_VIEW(self)),
                   (CwPlace){cw_view_marks(CW_VIEW(self))->selected.component, 0});
}

gboolean cw_keypad_type(CwKeypad *self, guint key)
{
    g_return_val_if_fail(CW_IS_KEYPAD(self), FALSE);

    gunichar character = gdk_keyval_to_unicode(key);

    if (g_unichar_isdigit(character))
        add_digit(self, (guint)g_unichar_digit_value(character));
    else if (character == '(')
        self->typed = (Typed){.bracketed = TRUE};
    else if (character == ',' || character == ')' || character == ' ')
        end_spot(self);
    else if (key == GDK_KEY_BackSpace)
        take_back(self);
    else if (key == GDK_KEY_Return || key == GDK_KEY_KP_Enter || key == GDK_KEY_Escape)
        finish(self);
    else
        return FALSE;
    show_prompt(self);
    return TRUE;
}

void cw_keypad_set_spot(CwKeypad *self, CwTarget spot)
{
    if (cw_target_equal(spot, self->spot))
        return;
    self->spot = spot;
    show_prompt(self);
}

void cw_keypad_start_adding(CwKeypad *self)
{
    g_return_if_fail(CW_IS_KEYPAD(self));

    self->typed = (Typed){0};
    self->is_adding = TRUE;
    show_prompt(self);
}

void cw_keypad_stop_adding(CwKeypad *self)
{
    self->is_adding = FALSE;
    show_prompt(self);
}

gboolean cw_keypad_is_adding(CwKeypad *self)
{
    return self->is_adding;
}

/* Adding stops when a game starts or ends, or another drawing comes, or the dominoes go. */
static void cw_keypad_update(CwView *view, CwChanges changes)
{
    if (changes & (CW_CHANGED_PLAY | CW_CHANGED_WHOLLY) || !cw_view_state(view)->has_dominoes)
        cw_keypad_stop_adding(CW_KEYPAD(view));
}

void cw_set_spot(CwPage *page, CwTarget spot, guint32 value, guint gesture)
{
    g_return_if_fail(CW_IS_PAGE(page));

    const CwTree *row = cw_position_row(cw_page_get_position(page), spot.place.component);
    CwEdit edit = {.kind = CW_EDIT_SET_DOMINO,
                   .place = spot.place,
                   .domino = row->dominoes[spot.place.edge],
                   .gesture = gesture};

    *(spot.kind == CW_TARGET_LEFT_SPOT ? &edit.domino.left : &edit.domino.right) = value;
    cw_page_edit(page, &edit);
}

static void press(GtkWidget *widget, G_GNUC_UNUSED const char *action, GVariant *parameter)
{
    CwKeypad *self = CW_KEYPAD(widget);
    guint key = g_variant_get_uint32(parameter);

    if (self->is_adding || key == GDK_KEY_Return)
        cw_keypad_type(self, key);
    else if (self->spot.place.edge > 0)
        cw_set_spot(cw_view_page(CW_VIEW(self)), self->spot, key - GDK_KEY_0, 0);
}

static void cw_keypad_class_init(CwKeypadClass *klass)
{
    CW_VIEW_CLASS(klass)->update = cw_keypad_update;
    CW_VIEW_CLASS(klass)->interests = CW_CHANGED_PLAY | CW_CHANGED_WHOLLY | CW_CHANGED_POSITION;
    CW_VIEW_CLASS(klass)->eager = TRUE;
    gtk_widget_class_install_action(GTK_WIDGET_CLASS(klass), "keypad.press", "u", press);
}

static GtkWidget *add_key(CwKeypad *self, GtkWidget *button, guint key)
{
    gtk_actionable_set_action_target(GTK_ACTIONABLE(button), "u", key);
    gtk_actionable_set_action_name(GTK_ACTIONABLE(button), "keypad.press");
    gtk_widget_set_focus_on_click(button, FALSE);
    gtk_box_append(GTK_BOX(self), button);
    return button;
}

static void cw_keypad_init(CwKeypad *self)
{
    for (guint digit = 0; digit <= 9; digit++)
        add_key(self, gtk_button_new_with_label((char[]){(char)('0' + digit), 0}),
                GDK_KEY_0 + digit);

    self->back =
        add_key(self, gtk_button_new_from_icon_name("edit-clear-symbolic"), GDK_KEY_BackSpace);
    gtk_widget_set_tooltip_text(self->back, _("Take Back"));
    gtk_accessible_update_property(GTK_ACCESSIBLE(self->back), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   _("Take Back"), -1);
    add_key(self, gtk_button_new_with_label(_("Done")), GDK_KEY_Return);
    self->prompt = g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "wrap", TRUE, "lines", 2,
                                "ellipsize", PANGO_ELLIPSIZE_END, NULL);

    /* A column has no baseline. With one, a prompt of two lines would make the keypad taller. */
    GtkWidget *column = g_object_new(GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL,
                                     "valign", GTK_ALIGN_CENTER, NULL);

    gtk_box_append(GTK_BOX(column), GTK_WIDGET(self->prompt));
    gtk_box_append(GTK_BOX(self), column);
}
