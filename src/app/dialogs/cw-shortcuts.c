/* The list of keys. Not a GtkShortcutsWindow, which does not fit a small screen. */
#include "cw-dialogs.h"

#include "cw-command.h"
#include "cw-deprecated.h"
#include <glib/gi18n.h>

#define CW_TYPE_SHORTCUTS (cw_shortcuts_get_type())
G_DECLARE_FINAL_TYPE(CwShortcuts, cw_shortcuts, CW, SHORTCUTS, AdwWindow)

struct _CwShortcuts {
    AdwWindow parent_instance;
    GtkBox *lines;
};

G_DEFINE_FINAL_TYPE(CwShortcuts, cw_shortcuts, ADW_TYPE_WINDOW)

static void cw_shortcuts_class_init(CwShortcutsClass *klass)
{
    cw_dialog_class_init(GTK_WIDGET_CLASS(klass), CW_RESOURCE("shortcuts.ui"));
    gtk_widget_class_bind_template_child(GTK_WIDGET_CLASS(klass), CwShortcuts, lines);
}

static GtkWidget *new_line(const char *text)
{
    GtkWidget *line = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 12);
    g_autoptr(GString) label = g_string_new(text);

    /* What marks a mnemonic, or promises a dialog, belongs to menus. */
    g_string_replace(label, "_", "", 0);
    g_string_replace(label, "…", "", 0);
    gtk_box_append(GTK_BOX(line), g_object_new(GTK_TYPE_LABEL, "label", label->str, "xalign", 0.0,
                                               "hexpand", TRUE, "wrap", TRUE, NULL));
    return line;
}

static void list_command(CwShortcuts *self, const CwCommand *command)
{
    g_autofree char *keys =
        command->keys ? g_strstrip(g_strndup(command->keys, strcspn(command->keys, "|"))) : NULL;

    if (command->heading) {
        GtkWidget *line = new_line(_(command->heading));

        gtk_widget_set_margin_top(line, 12);
        gtk_widget_add_css_class(line, "title-4");
        gtk_box_append(self->lines, line);
    } else if (keys && *keys) {
        GtkWidget *line = new_line(_(command->summary ? command->summary : command->label));

        gtk_box_append(GTK_BOX(line), cw_shortcut_label_new(keys));
        gtk_box_append(self->lines, line);
    }
}

static void cw_shortcuts_init(CwShortcuts *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    for (guint i = 0; i < cw_commands()->len; i++)
        list_command(self, cw_commands()->pdata[i]);
}

void cw_shortcuts_show(CwWindow *parent)
{
    g_return_if_fail(CW_IS_WINDOW(parent));

    cw_dialog_present(g_object_new(CW_TYPE_SHORTCUTS, NULL), parent);
}
