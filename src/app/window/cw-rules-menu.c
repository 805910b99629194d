#include "cw-rules-menu.h"

#include "cw-rulesets.h"
#include "cw-view-state.h"
#include "cw-words.h"
#include <glib/gi18n.h>

static GtkWidget *new_text(const char *title, const char *summary)
{
    GtkWidget *box =
        g_object_new(GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "hexpand", TRUE, NULL);

    gtk_box_append(GTK_BOX(box), g_object_new(GTK_TYPE_LABEL, "label", title, "xalign", 0.0, NULL));
    gtk_box_append(GTK_BOX(box),
                   g_object_new(GTK_TYPE_LABEL, "label", summary, "xalign", 0.0, "wrap", TRUE,
                                "max-width-chars", 46, "css-classes",
                                (const char *[]){"dim-label", "caption", NULL}, NULL));
    return box;
}

/* The menu closes whether or not the rules can be changed, or it would cover the reason why not. */
static void close_menu(GtkWidget *choice)
{
    if (gtk_widget_get_mapped(choice))
        gtk_popover_popdown(GTK_POPOVER(gtk_widget_get_ancestor(choice, GTK_TYPE_POPOVER)));
}

static GtkWidget *new_choice(GtkWidget *button, const CwRuleset *ruleset, GtkWidget *group)
{
    GtkWidget *choice =
        g_object_new(GTK_TYPE_CHECK_BUTTON, "child",
                     new_text(_(ruleset->title), _(ruleset->summary)), "group", group, NULL);

    gtk_actionable_set_action_target(GTK_ACTIONABLE(choice), "s", ruleset->name);
    gtk_actionable_set_action_name(GTK_ACTIONABLE(choice), "view.rules");
    g_signal_connect_after(choice, "toggled", G_CALLBACK(close_menu), NULL);
    g_signal_connect_object(cw_view_state_of(button)->document, "notice", G_CALLBACK(close_menu),
                            choice, G_CONNECT_SWAPPED);
    return choice;
}

static void toggle_misere(GtkWidget *text)
{
    gtk_widget_activate_action(text, "view.misere", NULL);
}

static GtkWidget *new_misere_row(void)
{
    GtkWidget *row = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 12);
    GtkWidget *text = new_text(_("Misère play"), _("Whoever cannot move wins."));
    GtkWidget *toggle = g_object_new(GTK_TYPE_SWITCH, "action-name", "view.misere", "valign",
                                     GTK_ALIGN_CENTER, NULL);
    GtkGesture *click = gtk_gesture_click_new();

    g_signal_connect_swapped(click, "released", G_CALLBACK(toggle_misere), text);
    gtk_widget_add_controller(text, GTK_EVENT_CONTROLLER(click));
    gtk_accessible_update_property(GTK_ACCESSIBLE(toggle), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   _("Misère play"), -1);
    gtk_box_append(GTK_BOX(row), text);
    gtk_box_append(GTK_BOX(row), toggle);
    return row;
}

static void create_popover(GtkMenuButton *button, G_GNUC_UNUSED gpointer data)
{
    if (gtk_menu_button_get_popover(button))
        return;

    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_VERTICAL, 6);

    gtk_widget_add_css_class(box, "rules");
    CW_FOR_EACH_RULESET (ruleset)
        gtk_box_append(GTK_BOX(box),
                       new_choice(GTK_WIDGET(button), *ruleset, gtk_widget_get_first_child(box)));
    gtk_box_append(GTK_BOX(box), gtk_separator_new(GTK_ORIENTATION_HORIZONTAL));
    gtk_box_append(GTK_BOX(box), new_misere_row());
    gtk_menu_button_set_popover(button, g_object_new(GTK_TYPE_POPOVER, "child", box, "halign",
                                                     GTK_ALIGN_START, "has-arrow", FALSE, NULL));
}

void cw_rules_menu_attach(GtkMenuButton *button)
{
    g_return_if_fail(GTK_IS_MENU_BUTTON(button));

    gtk_menu_button_set_create_popup_func(button, create_popover, NULL, NULL);
}

void cw_rules_menu_show(GtkMenuButton *button, CwRules rules)
{
    g_autofree char *label = cw_words_rules(rules);

    if (g_strcmp0(label, gtk_menu_button_get_label(button)) != 0)
        gtk_menu_button_set_label(button, label);
}
