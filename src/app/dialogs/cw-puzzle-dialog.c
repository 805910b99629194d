/* Choosing the rules, size and colours of puzzles, and playing one or adding several as pages. */
#include "cw-dialogs.h"

#include "cw-accessible.h"
#include "cw-job.h"
#include "cw-puzzle.h"
#include "cw-rulesets.h"
#include <glib/gi18n.h>

#define CW_TYPE_PUZZLE_DIALOG (cw_puzzle_dialog_get_type())
G_DECLARE_FINAL_TYPE(CwPuzzleDialog, cw_puzzle_dialog, CW, PUZZLE_DIALOG, AdwWindow)

struct _CwPuzzleDialog {
    AdwWindow parent_instance;
    GtkSpinButton *size, *count;
    GtkDropDown *colours, *player, *rules;
    GtkCheckButton *misere;
    GtkWidget *add_button;
    GtkLabel *problem;
    CwJob *job;
    CwPlayer solver;
    gboolean adds; /* the puzzles being found are for pages */
};

G_DEFINE_FINAL_TYPE(CwPuzzleDialog, cw_puzzle_dialog, ADW_TYPE_WINDOW)

typedef struct {
    CwPuzzlePlan plan;
    guint count;
    GPtrArray *records; /* of the document, which no puzzle may repeat */
} Request;

static void free_request(gpointer data)
{
    g_ptr_array_unref(((Request *)data)->records);
    g_free(data);
}

static gpointer find_puzzles(gpointer data, CwStore *store, GError **error)
{
    const Request *request = data;
    g_autoptr(GPtrArray) others = g_ptr_array_new();

    for (guint i = 0; i < request->records->len; i++)
        g_ptr_array_add(others, ((CwRecord *)request->records->pdata[i])->position);
    return cw_puzzles_new(&request->plan, request->count, others, store, error);
}

static void set_busy(CwPuzzleDialog *self, gboolean is_busy)
{
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "puzzle.start", !is_busy);
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "puzzle.add", !is_busy);
}

static void add_pages(CwWindow *parent, const GPtrArray *puzzles, CwPlayer solver)
{
    g_autoptr(GPtrArray) records = cw_records_new();

    for (guint i = 0; i < puzzles->len; i++)
        g_ptr_array_add(records, cw_record_new((CwRecord){
                                     .position = puzzles->pdata[i],
                                     .title = solver == CW_LEFT ? _("Left to move and win")
                                                                : _("Right to move and win")}));
    cw_window_add_pages(parent, records);
}

static void take_puzzles(gpointer dialog, gpointer result, const GError *error)
{
    CwPuzzleDialog *self = dialog;
    CwWindow *parent = cw_dialog_parent(dialog);
    g_autoptr(GPtrArray) puzzles = result;

    if (!puzzles) {
        cw_label_show(self->problem, error->message);
        cw_announce(dialog, error->message);
        set_busy(self, FALSE);
        return;
    }
    if (self->adds) {
        add_pages(parent, puzzles, self->solver);
    } else {
        g_object_set(cw_window_get_state(parent), "hide-values", TRUE, NULL);
        cw_page_start_puzzle(cw_window_get_page(parent), puzzles->pdata[0], self->solver);
        cw_window_toast(parent, _("A puzzle: find the moves that win"));
    }
    gtk_window_destroy(dialog);
}

static void start(GtkWidget *widget, const char *action, G_GNUC_UNUSED GVariant *parameter)
{
    static const CwJobKind KIND = {.run = find_puzzles,
                                   .done = take_puzzles,
                                   .free_input = free_request,
                                   .free_result = (GDestroyNotify)g_ptr_array_unref};
    /* The palettes, in the order of the dialog's list */
    static const CwPalette PALETTES[] = {CW_PALETTE_BLUE_RED, CW_PALETTE_GREEN, CW_PALETTE_MIXED};
    CwPuzzleDialog *self = CW_PUZZLE_DIALOG(widget);

    gtk_spin_button_update(self->size);
    gtk_spin_button_update(self->count);
    self->adds = g_str_equal(action, "puzzle.add");
    self->solver = gtk_drop_down_get_selected(self->player) == 0 ? CW_LEFT : CW_RIGHT;

    Request request = {
        .plan = {.rules = {.set = cw_rulesets[gtk_drop_down_get_selected(self->rules)],
                           .misere = gtk_check_button_get_active(self->misere)},
                 .edges = (guint)gtk_spin_button_get_value_as_int(self->size),
                 .palette = PALETTES[gtk_drop_down_get_selected(self->colours)],
                 .player = self->solver,
                 .seed = g_random_int()},
        .count = self->adds ? (guint)gtk_spin_button_get_value_as_int(self->count) : 1,
        .records = cw_document_list_records(
            cw_window_get_document(cw_dialog_parent(GTK_WINDOW(self))), NULL)};

    cw_label_show(self->problem, NULL);
    set_busy(self, TRUE);
    cw_job_start(&self->job, &KIND, g_memdup2(&request, sizeof request), self);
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
    gtk_widget_class_install_action(widget_class, "puzzle.add", NULL, start);
    gtk_widget_class_bind_template_child(widget_class, CwPuzzleDialog, size);
    gtk_widget_class_bind_template_child(widget_class, CwPuzzleDialog, count);
    gtk_widget_class_bind_template_child(widget_class, CwPuzzleDialog, rules);
    gtk_widget_class_bind_template_child(widget_class, CwPuzzleDialog, misere);
    gtk_widget_class_bind_template_child(widget_class, CwPuzzleDialog, add_button);
    gtk_widget_class_bind_template_child(widget_class, CwPuzzleDialog, colours);
    gtk_widget_class_bind_template_child(widget_class, CwPuzzleDialog, player);
    gtk_widget_class_bind_template_child(widget_class, CwPuzzleDialog, problem);
}

static void cw_puzzle_dialog_init(CwPuzzleDialog *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    gtk_spin_button_set_range(self->size, CW_PUZZLE_MIN_EDGES, CW_PUZZLE_MAX_EDGES);
}

static CwPuzzleDialog *show(CwWindow *parent)
{
    CwPuzzleDialog *self = g_object_new(CW_TYPE_PUZZLE_DIALOG, "title", _("Puzzles"), NULL);
    CwRules rules = cw_page_get_rules(cw_window_get_page(parent));
    g_autoptr(GtkStringList) titles = gtk_string_list_new(NULL);

    gtk_drop_down_set_model(self->rules, G_LIST_MODEL(titles));
    CW_FOR_EACH_RULESET (ruleset) {
        gtk_string_list_append(titles, _((*ruleset)->title));
        if (*ruleset == rules.set)
            gtk_drop_down_set_selected(self->rules, (guint)(ruleset - cw_rulesets));
    }
    gtk_check_button_set_active(self->misere, rules.misere);
    cw_dialog_present(GTK_WINDOW(self), parent);
    return self;
}

void cw_puzzle_dialog_show(CwWindow *parent)
{
    show(parent);
}

void cw_puzzle_dialog_show_for_pages(CwWindow *parent)
{
    CwPuzzleDialog *self = show(parent);

    gtk_widget_set_visible(gtk_window_get_default_widget(GTK_WINDOW(self)), FALSE);
    gtk_widget_add_css_class(self->add_button, "suggested-action");
    gtk_window_set_default_widget(GTK_WINDOW(self), self->add_button);
    gtk_widget_grab_focus(self->add_button);
}
