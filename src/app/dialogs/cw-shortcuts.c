/* The list of keys. Not a GtkShortcutsWindow, which does not fit a small screen. */
#include "cw-dialogs.h"

#include <glib/gi18n.h>

/* A line without keys heads a group. */
static const char *const LINES[][2] = {
    {N_("General")},
    {N_("New window"), "<Control>n"},
    {N_("Open"), "<Control>o"},
    {N_("Save"), "<Control>s"},
    {N_("Export"), "<Control>e"},
    {N_("Print"), "<Control><Shift>p"},
    {N_("Undo"), "<Control>z"},
    {N_("Redo"), "<Control><Shift>z"},
    {N_("Copy as notation"), "<Control>c"},
    {N_("Copy as image"), "<Control><Shift>c"},
    {N_("Paste a position"), "<Control>v"},
    {N_("Calculator"), "<Control>k"},
    {N_("How to Play"), "F1"},
    {N_("Quit"), "<Control>q"},
    {N_("Pages")},
    {N_("New Page"), "<Control><Shift>n"},
    {N_("Duplicate the page"), "<Control>j"},
    {N_("Rename the page"), "<Control>F2"},
    {N_("Go to another page"), "<Control>Page_Up <Control>Page_Down"},
    {N_("Move the page"), "<Control><Shift>Page_Up <Control><Shift>Page_Down"},
    {N_("Go to the list of pages"), "<Control>g"},
    {N_("In that list: delete, copy or paste pages"), "Delete <Control>c <Control>v"},
    {N_("In a presentation: reveal, and go on"), "space Page_Down"},
    {N_("View")},
    {N_("Draw"), "<Control>d"},
    {N_("Explain"), "<Control>i"},
    {N_("Play"), "<Control>p"},
    {N_("Go to the notation"), "<Control>l"},
    {N_("Go to the tree"), "<Control>t"},
    {N_("Go to the dominoes"), "<Control>r"},
    {N_("Choose a colour or the eraser"), "<Alt>1...4"},
    {N_("Zoom In"), "<Control>plus"},
    {N_("Zoom Out"), "<Control>minus"},
    {N_("Fit to Window"), "<Control>0"},
    {N_("Pan the tree"), "<Control>Left <Control>Right"},
    {N_("Side Panel"), "F9"},
    {N_("Present to a class"), "F11"},
    {N_("Hide or reveal the values"), "<Control>h"},
    {N_("Menu of the selection"), "<Shift>F10"},
    {N_("Explain")},
    {N_("Next"), "Right Page_Down"},
    {N_("Back"), "Left Page_Up"},
    {N_("Go to the next picture"), "Tab"},
    {N_("Tree")},
    {N_("Go up or down"), "Up Down"},
    {N_("Go to a sibling or another tree"), "Left Right"},
    {N_("Grow a blue, red or green edge"), "b r g"},
    {N_("Recolour"), "<Shift>b <Shift>r <Shift>g"},
    {N_("Grow an edge, or cut it in play"), "Return"},
    {N_("Insert an edge below"), "i"},
    {N_("Erase with all above"), "Delete"},
    {N_("Remove the edge alone"), "<Shift>Delete"},
    {N_("Move past a sibling"), "<Shift>Left <Shift>Right"},
    {N_("Pick up or put down a branch"), "m"},
    {N_("Cut, copy or paste a branch"), "<Control>x <Control>c <Control>v"},
    {N_("Swap blue and red"), "s"},
    {N_("Start another tree"), "n"},
    {N_("Graph")},
    {N_("Join two vertices, or make a loop"), "j"},
    {N_("Move the vertex"), "<Shift>Up <Shift>Right"},
    {N_("Bend the edge"), "<Alt>Up <Alt>Right"},
    {N_("Label the component"), "F2"},
    {N_("Choose the tool that moves"), "<Alt>5"},
    {N_("Dominoes")},
    {N_("Go to the next spot"), "Left Right"},
    {N_("Change the spot"), "Up Down"},
    {N_("Type the spot"), "0...9"},
    {N_("Type new dominoes"), "parenleft"},
    {N_("Add a domino, or take it in play"), "Return"},
    {N_("Insert a domino"), "i"},
    {N_("Flip"), "f"},
    {N_("Delete"), "Delete"},
    {N_("Move the domino"), "<Shift>Left <Shift>Right"},
};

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

static void cw_shortcuts_init(CwShortcuts *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    for (gsize i = 0; i < G_N_ELEMENTS(LINES); i++) {
        GtkWidget *line = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 12);

        gtk_box_append(GTK_BOX(line),
                       g_object_new(GTK_TYPE_LABEL, "label", _(LINES[i][0]), "xalign", 0.0,
                                    "hexpand", TRUE, "wrap", TRUE, NULL));
        if (LINES[i][1])
            gtk_box_append(GTK_BOX(line), gtk_shortcut_label_new(LINES[i][1]));
        else
            g_object_set(line, "margin-top", 12, "css-classes", (const char *[]){"title-4", NULL},
                         NULL);
        gtk_box_append(self->lines, line);
    }
}

void cw_shortcuts_show(CwWindow *parent)
{
    g_return_if_fail(CW_IS_WINDOW(parent));

    cw_dialog_present(g_object_new(CW_TYPE_SHORTCUTS, NULL), parent);
}
