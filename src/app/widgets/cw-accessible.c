#include "cw-accessible.h"

#include "cw-math-label.h"
#include "cw-tex.h"
#include <gmodule.h>

/* GTK_ACCESSIBLE_ANNOUNCEMENT_PRIORITY_MEDIUM, which does not interrupt what is being said. */
#define PRIORITY_MEDIUM 1

typedef void (*AnnounceFunc)(GtkAccessible *accessible, const char *text, int priority);

typedef GObject *(*ContextFunc)(GtkAccessible *accessible);

/* gtk_accessible_announce() came with GTK 4.14. It is looked up at run time, since the program may
 * run on a newer GTK than it was built with. NULL too if GTK can reach no screen reader: what it
 * then falls back on has no way to announce, and 4.18 calls that all the same. */
static AnnounceFunc find_announce(GtkRoot *root)
{
    static GModule *program;
    static AnnounceFunc announce;
    static ContextFunc get_context;

    if (!program) {
        program = g_module_open(NULL, 0);
        g_module_symbol(program, "gtk_accessible_announce", (gpointer *)&announce);
        g_module_symbol(program, "gtk_accessible_get_at_context", (gpointer *)&get_context);
    }

    g_autoptr(GObject) context = announce && get_context ? get_context(GTK_ACCESSIBLE(root)) : NULL;

    return context && g_str_equal(G_OBJECT_TYPE_NAME(context), "GtkTestATContext") ? NULL
                                                                                   : announce;
}

static void withdraw_description(GtkAccessible *described, G_GNUC_UNUSED GParamSpec *spec,
                                 GtkRoot *root)
{
    g_signal_handlers_disconnect_by_func(root, withdraw_description, described);
    gtk_accessible_reset_property(described, GTK_ACCESSIBLE_PROPERTY_DESCRIPTION);
}

/* Orca reads out a change in the description of what has the focus. The text stays there until the
 * focus moves. */
static void describe_focus(GtkRoot *root, const char *text)
{
    GtkWidget *focus = gtk_root_get_focus(root) ? gtk_root_get_focus(root) : GTK_WIDGET(root);
    /* The text inside an entry has the focus, but a screen reader knows only the entry. */
    GtkAccessible *described =
        GTK_ACCESSIBLE(GTK_IS_TEXT(focus) ? gtk_widget_get_parent(focus) : focus);

    /* The description is emptied first, so that a repeated text is a change too. */
    gtk_accessible_update_property(described, GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, "", -1);
    gtk_accessible_update_property(described, GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, text, -1);
    g_signal_handlers_disconnect_by_func(root, withdraw_description, described);
    g_signal_connect_object(root, "notify::focus-widget", G_CALLBACK(withdraw_description),
                            described, G_CONNECT_SWAPPED);
}

void cw_announce(GtkWidget *widget, const char *text)
{
    g_return_if_fail(GTK_IS_WIDGET(widget) && text != NULL);

    GtkRoot *root = gtk_widget_get_root(widget);
    AnnounceFunc announce = root ? find_announce(root) : NULL;

    if (announce)
        announce(GTK_ACCESSIBLE(root), text, PRIORITY_MEDIUM);
    else if (root)
        describe_focus(root, text);
}

/* The part of a control whose text is its name; NULL for a widget that is not named that way. */
static GtkWidget *content_of(GtkWidget *widget)
{
    GtkWidget *parent = gtk_widget_get_parent(widget);

    if (GTK_IS_EXPANDER(widget))
        return gtk_expander_get_label_widget(GTK_EXPANDER(widget));
    if (GTK_IS_BUTTON(widget))
        return gtk_button_get_label(GTK_BUTTON(widget)) || GTK_IS_MENU_BUTTON(parent) ? NULL
                                                                                      : widget;
    if (GTK_IS_CHECK_BUTTON(widget))
        return gtk_check_button_get_label(GTK_CHECK_BUTTON(widget)) ? NULL : widget;
    return G_OBJECT_TYPE(widget) == GTK_TYPE_LIST_BOX_ROW || GTK_IS_LIST_VIEW(parent) ||
                   GTK_IS_GRID_VIEW(parent)
               ? widget
               : NULL;
}

/* Recurses as deep as the widgets nest. */
static void collect_text(GtkWidget *widget, GString *name)
{
    g_autofree char *text = NULL;

    if (CW_IS_MATH_LABEL(widget))
        text = cw_tex_to_plain(cw_math_label_get(CW_MATH_LABEL(widget)));
    else if (GTK_IS_LABEL(widget))
        text = g_strdup(gtk_label_get_text(GTK_LABEL(widget)));
    if (text && *text)
        g_string_append_printf(name, "%s%s", name->len > 0 ? ", " : "", text);
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
         child = gtk_widget_get_next_sibling(child))
        if (gtk_widget_get_visible(child) && gtk_widget_get_child_visible(child) &&
            !GTK_IS_NATIVE(child))
            collect_text(child, name);
}

void cw_rename_controls_around(GtkWidget *widget)
{
    for (; widget && !GTK_IS_NATIVE(widget); widget = gtk_widget_get_parent(widget)) {
        GtkWidget *content = content_of(widget);

        if (content) {
            g_autoptr(GString) name = g_string_new(NULL);

            collect_text(content, name);
            gtk_accessible_update_property(GTK_ACCESSIBLE(widget), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                           name->str, -1);
        }
    }
}

/* A label is followed from when it is first on the screen. */
static gboolean on_map(G_GNUC_UNUSED GSignalInvocationHint *hint, G_GNUC_UNUSED guint count,
                       const GValue *arguments, G_GNUC_UNUSED gpointer data)
{
    GtkWidget *widget = g_value_get_object(arguments);

    if (!GTK_IS_LABEL(widget) && !CW_IS_MATH_LABEL(widget))
        return TRUE;
    g_signal_handlers_disconnect_by_func(widget, cw_rename_controls_around, NULL);
    g_signal_connect(widget, "notify::label", G_CALLBACK(cw_rename_controls_around), NULL);
    g_signal_connect(widget, "hide", G_CALLBACK(cw_rename_controls_around), NULL);
    cw_rename_controls_around(widget);
    return TRUE;
}

void cw_name_controls_by_content(void)
{
    g_signal_add_emission_hook(g_signal_lookup("map", GTK_TYPE_WIDGET), 0, on_map, NULL, NULL);
}
