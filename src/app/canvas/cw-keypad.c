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
};

G_DEFINE_FINAL_TYPE(CwKeypad, cw_keypad, CW_TYPE_VIEW)

static void show_prompt(CwKeypad *self)
{
    g_autofree char *second =
        g_strdup_printf(_("New domino (%u, ?): choose its right spot"), self->typed.spots[0]);

    gtk_label_set_text(self->prompt, self->typed.count == 0
                                         ? _("New domino (?, ?): choose its left spot")
                                         : second);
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
    guint component = cw_page_get_marks(page)->selected.component;
    const CwTree *row = cw_position_row(cw_page_get_position(page), component);
    CwDomino domino = {typed->spots[0], typed->spots[1]};
    *typed = (Typed){0};
    cw_page_edit_tree(page, cw_tree_splice(row, row->length + 1, 0, &domino),
                      (CwPlace){component, row->length + 1}, 0);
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
    guint component = cw_page_get_marks(page)->selected.component;
    const CwTree *row = cw_position_row(cw_page_get_position(page), component);

    if (self->typed.count == 0 && !self->typed.has_digits && row->length > 0) {
        cw_page_select(page, (CwPlace){component, row->length});
        cw_page_apply(page, "delete-domino", (CwEdit){0});
    }
    self->typed = (Typed){0};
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
        gtk_widget_hide(GTK_WIDGET(self));
    else
        return FALSE;
    show_prompt(self);
    return TRUE;
}

void cw_keypad_open(CwKeypad *self)
{
    g_return_if_fail(CW_IS_KEYPAD(self));

    self->typed = (Typed){0};
    show_prompt(self);
    gtk_widget_show(GTK_WIDGET(self));
}

/* The keypad goes when a game starts or ends, or another drawing comes. */
static void cw_keypad_update(CwView *view, CwChanges changes)
{
    if (changes & (CW_CHANGED_PLAY | CW_CHANGED_WHOLLY))
        gtk_widget_hide(GTK_WIDGET(view));
}

static void press(GtkWidget *widget, G_GNUC_UNUSED const char *action, GVariant *key)
{
    cw_keypad_type(CW_KEYPAD(widget), g_variant_get_uint32(key));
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

    GtkWidget *back =
        add_key(self, gtk_button_new_from_icon_name("edit-clear-symbolic"), GDK_KEY_BackSpace);
    gtk_widget_set_tooltip_text(back, _("Take Back"));
    gtk_accessible_update_property(GTK_ACCESSIBLE(back), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   _("Take Back"), -1);
    add_key(self, gtk_button_new_with_label(_("Done")), GDK_KEY_Return);
    self->prompt =
        g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "ellipsize", PANGO_ELLIPSIZE_END, NULL);
    gtk_box_append(GTK_BOX(self), GTK_WIDGET(self->prompt));
}
