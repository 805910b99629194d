/* Choosing the size and colours of a puzzle, and starting it. */
#include "cw-dialogs.h"

#include "cw-puzzle.h"

#define CW_TYPE_PUZZLE_DIALOG (cw_puzzle_dialog_get_type())
G_DECLARE_FINAL_TYPE(CwPuzzleDialog, cw_puzzle_dialog, CW, PUZZLE_DIALOG, AdwWindow)

struct _CwPuzzleDialog {
    AdwWindow parent_instance;
    GtkSpinButton *size;
    GtkDropDown *colours, *player;
};

G_DEFINE_FINAL_TYPE(CwPuzzleDialog, cw_puzzle_dialog, ADW_TYPE_WINDOW)

static void start(GtkWidget *widget, G_GNUC_UNUSED const char *action,
                  G_GNUC_UNUSED GVariant *parameter)
{
    CwPuzzleDialog *self = CW_PUZZLE_DIALOG(widget);
    CwWindow *parent = cw_dialog_parent(self);
    CwDocument *document = cw_window_get_document(parent);
    CwPlayer player = (CwPlayer)gtk_drop_down_get_selected(self->player);
    g_autoptr(GRand) random = g_rand_new();

    gtk_spin_button_update(self->size);
    g_autoptr(CwPosition) puzzle =
        cw_puzzle_new((guint)gtk_spin_button_get_value_as_int(self->size),
                      (CwPalette)gtk_drop_down_get_selected(self->colours), player, random);
    g_action_group_change_action_state(G_ACTION_GROUP(parent), "hide-values",
                                       g_variant_new_boolean(TRUE));
    cw_document_start_play(document, puzzle, player, (int)cw_opponent(player));
    gtk_window_destroy(GTK_WINDOW(self));
}

static void cw_puzzle_dialog_class_init(CwPuzzleDialogClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    cw_dialog_class_init(klass, CW_RESOURCE("puzzle-dialog.ui"));
    gtk_widget_class_install_action(widget_class, "puzzle.start", NULL, start);
    gtk_widget_class_bind_template_child(widget_class, CwPuzzleDialog, size);
    gtk_widget_class_bind_template_child(widget_class, CwPuzzleDialog, colours);
    gtk_widget_class_bind_template_child(widget_class, CwPuzzleDialog, player);
}

static void cw_puzzle_dialog_init(CwPuzzleDialog *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    gtk_spin_button_set_range(self->size, CW_PUZZLE_MIN_EDGES, CW_PUZZLE_MAX_EDGES);
}

void cw_puzzle_dialog_show(CwWindow *parent)
{
    cw_dialog_present(g_object_new(CW_TYPE_PUZZLE_DIALOG, NULL), parent);
}
