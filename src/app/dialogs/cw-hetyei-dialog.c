/* Hetyei's game under both of its rules, with the paper's reduction to Stirling Shave. */
#include "cw-dialogs.h"

#include "cw-draw.h"
#include "cw-hetyei.h"
#include "cw-job.h"
#include "cw-limits.h"
#include "cw-math-label.h"
#include "cw-read.h"
#include "cw-scanner.h"
#include "cw-scene-view.h"
#include "cw-text-field.h"
#include "cw-text-scale.h"
#include "cw-write-value.h"
#include "cw-write.h"
#include <glib/gi18n.h>

#define CW_TYPE_HETYEI_DIALOG (cw_hetyei_dialog_get_type())
G_DECLARE_FINAL_TYPE(CwHetyeiDialog, cw_hetyei_dialog, CW, HETYEI_DIALOG, AdwWindow)

typedef struct {
    CwPosition *given, *reduction;
    gboolean *unplayable;
    guint nimbers[2], moves[2]; /* by rule */
    char *note; /* a line for each note on how the row was read; NULL if there is none */
} Solution;

struct _CwHetyeiDialog {
    AdwWindow parent_instance;
    GtkEntry *entry;
    GtkLabel *mistake, *note, *agreement;
    GtkWidget *outcome;
    CwMathLabel *bernoulli, *reduced;
    CwSceneView *given, *shaved;
    CwJob *job;
    Solution *solution; /* the last one found */
};

G_DEFINE_FINAL_TYPE(CwHetyeiDialog, cw_hetyei_dialog, ADW_TYPE_WINDOW)

static void free_solution(gpointer data)
{
    Solution *solution = data;

    cw_position_unref(solution->given);
    cw_position_unref(solution->reduction);
    g_free(solution->unplayable);
    g_free(solution->note);
    g_free(solution);
}

static gpointer solve(gpointer text, G_GNUC_UNUSED CwStore *store, GError **error)
{
    g_autoptr(GPtrArray) notes = cw_notes_new();
    g_autoptr(CwPosition) position = cw_read_position_full(text, (CwReadOptions){0}, notes, error);

    if (!position || !cw_hetyei_check(position, error))
        return NULL;
    const CwTree *row = cw_position_row(position, 0);
    Solution solution = {.given = g_steal_pointer(&position),
                         .unplayable = g_new(gboolean, row->length + 1),
                         .note = cw_notes_join(notes)};
    solution.nimbers[CW_HETYEI_BERNOULLI] =
        cw_hetyei_value(row, CW_HETYEI_BERNOULLI, &solution.moves[CW_HETYEI_BERNOULLI]);
    solution.nimbers[CW_HETYEI_REDUCED] =
        cw_hetyei_value(row, CW_HETYEI_REDUCED, &solution.moves[CW_HETYEI_REDUCED]);
    solution.reduction = cw_position_new_row(cw_hetyei_reduce(row, solution.unplayable));
    return g_memdup2(&solution, sizeof solution);
}

static void show_rule(CwMathLabel *label, const Solution *solution, CwHetyeiRule rule)
{
    g_autoptr(CwStore) store = cw_store_new();
    guint move = solution->moves[rule];
    guint nimber = solution->nimbers[rule];
    g_autofree char *value =
        cw_write_brief(cw_game_nimber(cw_game_zero(store), nimber), CW_LABEL_BRIEF, NULL);
    g_autofree char *advice =
        move ? g_strdup_printf(_("Take domino %u to win."), move) : g_strdup(_("No move wins."));

    cw_math_label_printf(label, "$G = %s$.  %s", value, advice);
}

/* Playable dominoes are filled. With `unplayable` NULL, all are. */
static void draw_row(CwScene *scene, const CwPosition *position, const gboolean *unplayable)
{
    scene->text_scale *= cw_text_scale();
    if (position->edges <= CW_MAX_PICTURED_EDGES)
        cw_draw_wrapped_dominoes(scene, position, 0, 0, CW_DOMINOES_PER_LINE,
                                 &(CwDrawContext){.numbers = unplayable != NULL});
    for (guint i = 0; i < scene->shapes->len; i++) {
        CwShape *shape = cw_scene_shape(scene, i);

        if (shape->kind == CW_SHAPE_DOMINO) {
            gboolean goes = unplayable && unplayable[shape->target.place.edge];

            shape->style = goes ? CW_STYLE_BLOCKED : CW_STYLE_PLAYABLE;
            shape->fade = goes ? 0.45 : 0;
        }
    }
}

static void draw_given(CwScene *scene, gpointer solution)
{
    draw_row(scene, ((Solution *)solution)->given, ((Solution *)solution)->unplayable);
}

static void draw_reduction(CwScene *scene, gpointer solution)
{
    draw_row(scene, ((Solution *)solution)->reduction, NULL);
}

static void show_row(CwSceneView *view, CwSceneFunc draw, Solution *solution, int height)
{
    int lines = solution->given->edges > CW_DOMINOES_PER_LINE ? 2 : 1;

    gtk_widget_set_size_request(GTK_WIDGET(view), -1, (int)(lines * height * cw_text_scale()));
    cw_scene_view_set_draw(view, draw, solution);
}

static void show_solution(gpointer dialog, gpointer result, const GError *error)
{
    CwHetyeiDialog *self = dialog;
    Solution *solution = result;

    cw_text_field_mark(self->entry, error);
    cw_label_show(self->mistake, error ? error->message : NULL);
    cw_label_show(self->note, solution ? solution->note : NULL);
    gtk_widget_set_visible(self->outcome, solution != NULL);
    gtk_widget_set_sensitive(self->outcome, TRUE);
    gtk_widget_action_set_enabled(dialog, "hetyei.open", solution != NULL);
    if (!solution)
        return;

    gboolean differ = solution->nimbers[0] != solution->nimbers[1];
    show_rule(self->bernoulli, solution, CW_HETYEI_BERNOULLI);
    show_rule(self->reduced, solution, CW_HETYEI_REDUCED);
    g_clear_pointer(&self->solution, free_solution);
    self->solution = solution;
    show_row(self->given, draw_given, solution, 62);
    show_row(self->shaved, draw_reduction, solution, 44);
    cw_label_show(self->agreement,
                  differ ? _("The two values differ: the reduction is for the second rule only.")
                         : _("The two values agree on this row."));
    gtk_widget_set_css_classes(GTK_WIDGET(self->agreement),
                               (const char *[]){differ ? "warning" : "dim-label", NULL});
}

/* The last solution stays in view meanwhile, greyed. */
static void on_changed(CwHetyeiDialog *self)
{
    static const CwJobKind KIND = {
        .run = solve, .done = show_solution, .free_input = g_free, .free_result = free_solution};

    gtk_widget_set_sensitive(self->outcome, FALSE);
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "hetyei.open", FALSE);
    cw_job_start(&self->job, &KIND, g_strdup(gtk_editable_get_text(GTK_EDITABLE(self->entry))),
                 self);
}

static void open_reduction(GtkWidget *widget, G_GNUC_UNUSED const char *action,
                           G_GNUC_UNUSED GVariant *parameter)
{
    cw_page_edit(cw_window_get_page(cw_dialog_parent(GTK_WINDOW(widget))),
                 &(CwEdit){.kind = CW_EDIT_REPLACE,
                           .position = CW_HETYEI_DIALOG(widget)->solution->reduction});
    gtk_window_destroy(GTK_WINDOW(widget));
}

static void cw_hetyei_dialog_dispose(GObject *object)
{
    cw_job_cancel(&CW_HETYEI_DIALOG(object)->job);
    g_clear_pointer(&CW_HETYEI_DIALOG(object)->solution, free_solution);
    G_OBJECT_CLASS(cw_hetyei_dialog_parent_class)->dispose(object);
}

static void cw_hetyei_dialog_class_init(CwHetyeiDialogClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->dispose = cw_hetyei_dialog_dispose;
    cw_dialog_class_init(GTK_WIDGET_CLASS(klass), CW_RESOURCE("hetyei-dialog.ui"));
    gtk_widget_class_install_action(widget_class, "hetyei.open", NULL, open_reduction);
    gtk_widget_class_bind_template_child(widget_class, CwHetyeiDialog, entry);
    gtk_widget_class_bind_template_child(widget_class, CwHetyeiDialog, mistake);
    gtk_widget_class_bind_template_child(widget_class, CwHetyeiDialog, note);
    gtk_widget_class_bind_template_child(widget_class, CwHetyeiDialog, agreement);
    gtk_widget_class_bind_template_child(widget_class, CwHetyeiDialog, outcome);
    gtk_widget_class_bind_template_child(widget_class, CwHetyeiDialog, bernoulli);
    gtk_widget_class_bind_template_child(widget_class, CwHetyeiDialog, reduced);
    gtk_widget_class_bind_template_child(widget_class, CwHetyeiDialog, given);
    gtk_widget_class_bind_template_child(widget_class, CwHetyeiDialog, shaved);
}

static void cw_hetyei_dialog_init(CwHetyeiDialog *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    g_signal_connect_swapped(self->entry, "changed", G_CALLBACK(on_changed), self);
    cw_text_field_limit_length(self->entry, self->mistake);
}

void cw_hetyei_dialog_show(CwWindow *parent)
{
    g_return_if_fail(CW_IS_WINDOW(parent));

    CwHetyeiDialog *self = g_object_new(CW_TYPE_HETYEI_DIALOG, NULL);
    const CwPosition *position = cw_page_get_position(cw_window_get_page(parent));
    gboolean fits = position->edges > 0 && position->edges <= CW_MAX_PICTURED_EDGES &&
                    cw_hetyei_check(position, NULL);
    g_autofree char *row =
        fits ? cw_write_position(position, CW_NOTATION_DOMINOES) : g_strdup("(1,1)(2,2)(2,1)");

    gtk_editable_set_text(GTK_EDITABLE(self->entry), row);
    cw_dialog_present(GTK_WINDOW(self), parent);
}
