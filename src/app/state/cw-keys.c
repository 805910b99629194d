#include "cw-keys.h"

#include "cw-platform.h"

GdkModifierType cw_key_modifier(void)
{
    static GdkModifierType modifier;

    if (!modifier) {
        g_autofree char *accelerator = g_strconcat(cw_platform_modifier(), "a", NULL);

        gtk_accelerator_parse(accelerator, NULL, &modifier);
    }
    return modifier;
}

static gboolean has_latin_layout(GdkDisplay *display)
{
    g_autofree GdkKeymapKey *keys = NULL;
    int count = 0;

    return gdk_display_map_keyval(display, GDK_KEY_a, &keys, &count) && count > 0;
}

/* GDK finds the letter in another of the user's layouts, if the one in use lacks it. */
static guint letter_of(GdkEvent *press)
{
    GdkModifierType modifiers = gdk_event_get_modifier_state(press);

    if (!has_latin_layout(gdk_event_get_display(press)))
        return (guint)cw_platform_key_letter(gdk_key_event_get_keycode(press));
    for (guint letter = GDK_KEY_a; letter <= GDK_KEY_z; letter++)
        if (gdk_key_event_matches(press, letter, modifiers) != GDK_KEY_MATCH_NONE ||
            gdk_key_event_matches(press, gdk_keyval_to_upper(letter), modifiers) !=
                GDK_KEY_MATCH_NONE)
            return letter;
    return 0;
}

/* The digit that an unshifted key would type with Shift; 0 if there is none. */
static guint digit_of(GdkEvent *press)
{
    guint key = 0;

    if (gdk_key_event_get_level(press) == 0)
        gdk_display_translate_key(gdk_event_get_display(press), gdk_key_event_get_keycode(press),
                                  GDK_SHIFT_MASK, (int)gdk_key_event_get_layout(press), &key, NULL,
                                  NULL, NULL);
    return key >= GDK_KEY_0 && key <= GDK_KEY_9 ? key : 0;
}

guint cw_key_as_command(GdkEvent *press)
{
    guint key = gdk_key_event_get_keyval(press);
    gunichar typed = gdk_keyval_to_unicode(key);

    if (!g_unichar_isgraph(typed) || (typed < 128 && g_ascii_isalnum(typed)))
        return gdk_keyval_to_lower(key);

    guint meant = digit_of(press) ? digit_of(press) : letter_of(press);
    return meant ? meant : key;
}

/* Recurses once for each alternative. */
static gboolean is_triggered(GtkShortcutTrigger *trigger, guint key, GdkModifierType modifiers)
{
    if (GTK_IS_ALTERNATIVE_TRIGGER(trigger)) {
        GtkAlternativeTrigger *either = GTK_ALTERNATIVE_TRIGGER(trigger);

        return is_triggered(gtk_alternative_trigger_get_first(either), key, modifiers) ||
               is_triggered(gtk_alternative_trigger_get_second(either), key, modifiers);
    }
    return GTK_IS_KEYVAL_TRIGGER(trigger) &&
           gtk_keyval_trigger_get_keyval(GTK_KEYVAL_TRIGGER(trigger)) == key &&
           gtk_keyval_trigger_get_modifiers(GTK_KEYVAL_TRIGGER(trigger)) == modifiers;
}

static gboolean run_shortcut(GtkWidget *widget, guint key, GdkModifierType modifiers)
{
    g_autoptr(GListModel) controllers = gtk_widget_observe_controllers(widget);

    for (guint c = 0; c < g_list_model_get_n_items(controllers); c++) {
        g_autoptr(GObject) controller = g_list_model_get_item(controllers, c);
        GListModel *shortcuts =
            GTK_IS_SHORTCUT_CONTROLLER(controller) ? G_LIST_MODEL(controller) : NULL;

        for (guint i = 0; shortcuts && i < g_list_model_get_n_items(shortcuts); i++) {
            g_autoptr(GtkShortcut) shortcut = g_list_model_get_item(shortcuts, i);

            if (is_triggered(gtk_shortcut_get_trigger(shortcut), key, modifiers) &&
                gtk_shortcut_action_activate(gtk_shortcut_get_action(shortcut), 0, widget,
                                             gtk_shortcut_get_arguments(shortcut)))
                return TRUE;
        }
    }
    return FALSE;
}

/* GTK has tried the press and found no shortcut. Its triggers miss a digit that needs Shift, Shift
 * with a letter of another layout, and every letter if no layout is Latin. */
static gboolean on_key(GtkEventController *controller, guint typed, G_GNUC_UNUSED guint code,
                       GdkModifierType modifiers, GtkWindow *window)
{
    guint key = cw_key_as_command(gtk_event_controller_get_current_event(controller));
    GtkWidget *focus = gtk_window_get_focus(window);

    if (key == gdk_keyval_to_lower(typed))
        return FALSE;
    for (GtkWidget *widget = focus ? focus : GTK_WIDGET(window); widget;
         widget = gtk_widget_get_parent(widget))
        if (run_shortcut(widget, key, modifiers & gtk_accelerator_get_default_mod_mask()))
            return TRUE;
    return FALSE;
}

void cw_keys_widen_shortcuts(GtkWindow *window)
{
    GtkEventController *keys = gtk_event_controller_key_new();

    g_signal_connect(keys, "key-pressed", G_CALLBACK(on_key), window);
    gtk_widget_add_controller(GTK_WIDGET(window), keys);
}
