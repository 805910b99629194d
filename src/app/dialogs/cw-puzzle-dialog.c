/* Choosing the size and colours of a puzzle, and starting it. */
#include "cw-dialogs.h"

#include "cw-accessible.h"
#include "cw-job.h"
#include "cw-puzzle.h"
#include "cw-words.h"
#include <glib/gi18n.h>

#define CW_TYPE_PUZZLE_DIALOG (cw_puzzle_dialog_get_type())
G_DECLARE_FINAL_TYPE(CwPuzzleDialog, cw_puzzle_dialog, CW, PUZZLE_DIALOG, AdwWindow)

struct _CwPuzzleDialog {
    AdwWindow parent_instance;
    GtkSpinButton *size;
    GtkDropDown *colours, *player;
    GtkLabel *problem;
    CwJob *job;
    CwPuzzlePlan plan;
};

G_DEFINE_FINAL_TYPE(CwPuzzleDialog, cw_puzzle_dialog, ADW_TYPE_WINDOW)

static gpointer find_puzzle(gpointer plan, CwStore *store, GError **error)
{
    return cw_puzzle_new(plan, store, error);
}

static void play_puzzle(gpointer dialog, gpointer result, const GError *error)
{
    CwPuzzleDialog *self = dialog;
    CwWindow *parent = cw_dialog_parent(dialog);
    g_autoptr(CwPosition) puzzle = result;

    if (!puzzle) {
        cw_label_show(self->problem, error->message);
        cw_announce(dialog, error->message);
        gtk_widget_action_set_enabled(dialog, "puzzle.start", TRUE);
        return;
    }
    g_action_group_change_action_state(G_ACTION_GROUP(parent), "hide-values",
                                       g_variant_new_boolean(TRUE));
    cw_page_start_play(cw_window_get_page(parent), puzzle, self->plan.player,
                       (int)cw_opponent(self->plan.player));
    cw_window_toast(parent, _("A puzzle: find the moves that win"));
    gtk_window_destroy(dialog);
}

static void start(GtkWidget *widget, G_GNUC_UNUSED const char *action,
                  G_GNUC_UNUSED GVariant *parameter)
{
    static const CwJobKind KIND = {find_puzzle, play_puzzle, g_free,
                                   (GDestroyNotify)cw_position_unref};

    /* The palettes, in the order of the dialog's list */
    static const CwPalette PALETTES[] = {CW_PALETTE_BLUE_RED, CW_PALETTE_GREEN, CW_PALETTE_MIXED};
    CwPuzzleDialog *self = CW_PUZZLE_DIALOG(widget);

    gtk_spin_button_update(self->size);
    self->plan = (CwPuzzlePlan){
        cw_page_get_rules(cw_window_get_page(cw_dialog_parent(GTK_WINDOW(self)))),
        (guint)gtk_spin_button_get_value_as_int(self->size),
        PALETTES[gtk_drop_down_get_selected(self->colours)],
        gtk_drop_down_get_selected(self->player) == 0 ? CW_LEFT : CW_RIGHT, g_random_int()};
    cw_label_show(self->problem, NULL);
    gtk_widget_action_set_enabled(widget, "puzzle.start", FALSE);
    cw_job_start(&self->job, &KIND, g_memdup2(&self->plan, sizeof self->plan), self);
}

static void cw_puzzle_dialog_dispose(GObject *object)
{
    cw_job_cancel(&CW_PUZZLE_DIALOG(object)->job);
    G_OBJECT_CLASS(cw_puzzle_dialog_parent_class)->dispose(object);
}

static void cw_puzzle_dialog_class_init(CwPuzzleDialogClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->dispose = cw_puzzle_dialog_dispose;
    cw_dialog_class_init(GTK_WIDGET_CLASS(klass), CW_RESOURCE("puzzle-dialog.ui"));
    gtk_widget_class_install_action(widget_class, "puzzle.start", NULL, start);
    gtk_widget_class_bind_template_child(widget_class, CwPuzzleDialog, size);
    gtk_widget_class_bind_template_child(widget_class, CwPuzzleDialog, colours);
    gtk_widget_class_bind_template_child(widget_class, CwPuzzleDialog, player);
    gtk_widget_class_bind_template_child(widget_class, CwPuzzleDialog, problem);
}

static void cw_puzzle_dialog_init(CwPuzzleDialog *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    gtk_spin_button_set_range(self->size, CW_PUZZLE_MIN_EDGES, CW_PUZZLE_MAX_EDGES);
}

void cw_puzzle_dialog_show(CwWindow *parent)
{
    g_return_if_fail(CW_IS_WINDOW(parent));

    g_autofree char *rules = cw_words_rules(cw_page_get_rules(cw_window_get_page(parent)));
    g_autofree char *title = g_strdup_printf(_("Puzzle: %s"), rules);

    cw_dialog_present(g_object_new(CW_TYPE_PUZZLE_DIALOG, "title", title, NULL), parent);
}
