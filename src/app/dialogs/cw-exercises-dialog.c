/* Add Questions: choosing the kind, number and sizes of exercises, which become pages. */
#include "cw-dialogs.h"

#include "cw-accessible.h"
#include "cw-exercises.h"
#include "cw-job.h"
#include "cw-rulesets.h"
#include <glib/gi18n.h>

#define CW_TYPE_EXERCISES_DIALOG (cw_exercises_dialog_get_type())
G_DECLARE_FINAL_TYPE(CwExercisesDialog, cw_exercises_dialog, CW, EXERCISES_DIALOG, AdwWindow)

struct _CwExercisesDialog {
    AdwWindow parent_instance;
    GtkDropDown *kind, *colours, *rules;
    GtkSpinButton *count, *first_edges, *last_edges;
    GtkCheckButton *misere;
    GtkLabel *problem;
    CwQuestionKind kinds[CW_N_QUESTION_KINDS + 1]; /* in the order of their list */
    gboolean is_filled, is_for_puzzle;
    CwJob *job;
};

G_DEFINE_FINAL_TYPE(CwExercisesDialog, cw_exercises_dialog, ADW_TYPE_WINDOW)

typedef struct {
    CwExercisePlan plan;
    GPtrArray *records; /* of the document, which no exercise may repeat */
} Request;

/* The palettes, in the order of the dialog's list */
static const CwPalette PALETTES[] = {CW_PALETTE_BLUE_RED, CW_PALETTE_GREEN, CW_PALETTE_MIXED};

/* The key under which a window keeps the CwExercisePlan that it was last given. */
#define LAST_PLAN "cw-last-exercise-plan"

static CwExercisePlan read_plan(CwExercisesDialog *self)
{
    return (CwExercisePlan){.kind = self->kinds[gtk_drop_down_get_selected(self->kind)],
                            .rules = {.set = cw_rulesets[gtk_drop_down_get_selected(self->rules)],
                                      .misere = gtk_check_button_get_active(self->misere)},
                            .palette = PALETTES[gtk_drop_down_get_selected(self->colours)],
                            .count = (guint)gtk_spin_button_get_value_as_int(self->count),
                            .first_edges =
                                (guint)gtk_spin_button_get_value_as_int(self->first_edges),
                            .last_edges = (guint)gtk_spin_button_get_value_as_int(self->last_edges),
                            .seed = g_random_int()};
}

static void show_problem(CwExercisesDialog *self, const GError *error)
{
    cw_label_show(self->problem, error ? error->message : NULL);
    if (error)
        cw_announce(GTK_WIDGET(self), error->message);
}

static void check_choices(CwExercisesDialog *self)
{
    if (!self->is_filled)
        return;

    CwExercisePlan plan = read_plan(self);
    g_autoptr(GError) error = NULL;

    cw_job_cancel(&self->job);
    gtk_widget_set_sensitive(GTK_WIDGET(self->first_edges), plan.count > 1);
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "exercises.add",
                                  cw_exercises_check(&plan, &error));
    show_problem(self, error);
}

static void free_request(gpointer data)
{
    g_ptr_array_unref(((Request *)data)->records);
    g_free(data);
}

static gpointer find_exercises(gpointer data, CwStore *store, GError **error)
{
    const Request *request = data;

    return cw_exercises_new(&request->plan, request->records, store, error);
}

/* Whether a page is a question without words of its own, as exercises are. */
static gboolean is_exercise(CwPage *page)
{
    const CwRecord *record = cw_page_get_record(page);

    return record->body->ask && !record->body->prose && !record->title;
}

/* The pages go after any exercises that follow the current page, so one batch follows another. */
static void add_pages(CwExercisesDialog *self, const GPtrArray *records)
{
    CwWindow *window = cw_dialog_parent(GTK_WINDOW(self));
    CwDocument *document = cw_window_get_document(window);
    CwExercisePlan plan = read_plan(self);
    guint index = cw_document_get_index(document) + 1;

    while (index < cw_document_count(document) && is_exercise(cw_document_page_at(document, index)))
        index++;
    cw_document_insert(document, index, records);
    if (!self->is_for_puzzle)
        g_object_set_data_full(G_OBJECT(window), LAST_PLAN, g_memdup2(&plan, sizeof plan), g_free);
}

static void take_exercises(gpointer dialog, gpointer result, const GError *error)
{
    g_autoptr(GPtrArray) records = result;

    if (records) {
        add_pages(dialog, records);
        gtk_window_destroy(dialog);
    } else {
        show_problem(dialog, error);
        gtk_widget_action_set_enabled(dialog, "exercises.add", TRUE);
    }
}

static void add(GtkWidget *widget, const char *action, G_GNUC_UNUSED GVariant *parameter)
{
    static const CwJobKind KIND = {.run = find_exercises,
                                   .done = take_exercises,
                                   .free_input = free_request,
                                   .free_result = (GDestroyNotify)g_ptr_array_unref};
    CwExercisesDialog *self = CW_EXERCISES_DIALOG(widget);

    gtk_spin_button_update(self->count);
    gtk_spin_button_update(self->first_edges);
    gtk_spin_button_update(self->last_edges);

    Request request = {.plan = read_plan(self),
                       .records = cw_document_list_records(
                           cw_window_get_document(cw_dialog_parent(GTK_WINDOW(self))), NULL)};

    show_problem(self, NULL);
    gtk_widget_action_set_enabled(widget, action, FALSE);
    cw_job_start(&self->job, &KIND, g_memdup2(&request, sizeof request), self);
}

static void cw_exercises_dialog_dispose(GObject *object)
{
    CwExercisesDialog *self = CW_EXERCISES_DIALOG(object);

    self->is_filled = FALSE;
    cw_job_cancel(&self->job);
    G_OBJECT_CLASS(cw_exercises_dialog_parent_class)->dispose(object);
}

static void cw_exercises_dialog_class_init(CwExercisesDialogClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->dispose = cw_exercises_dialog_dispose;
    cw_dialog_class_init(widget_class, CW_RESOURCE("exercises-dialog.ui"));
    gtk_widget_class_install_action(widget_class, "exercises.add", NULL, add);
    gtk_widget_class_bind_template_child(widget_class, CwExercisesDialog, kind);
    gtk_widget_class_bind_template_child(widget_class, CwExercisesDialog, count);
    gtk_widget_class_bind_template_child(widget_class, CwExercisesDialog, first_edges);
    gtk_widget_class_bind_template_child(widget_class, CwExercisesDialog, last_edges);
    gtk_widget_class_bind_template_child(widget_class, CwExercisesDialog, colours);
    gtk_widget_class_bind_template_child(widget_class, CwExercisesDialog, rules);
    gtk_widget_class_bind_template_child(widget_class, CwExercisesDialog, misere);
    gtk_widget_class_bind_template_child(widget_class, CwExercisesDialog, problem);
    gtk_widget_class_bind_template_callback(widget_class, check_choices);
}

static void cw_exercises_dialog_init(CwExercisesDialog *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    gtk_spin_button_set_range(self->first_edges, CW_EXERCISE_MIN_EDGES, CW_EXERCISE_MAX_EDGES);
    gtk_spin_button_set_range(self->last_edges, CW_EXERCISE_MIN_EDGES, CW_EXERCISE_MAX_EDGES);
}

static void list_kinds(CwExercisesDialog *self, CwQuestionKind chosen)
{
    g_autoptr(GtkStringList) titles = gtk_string_list_new(NULL);
    guint count = 0;

    gtk_drop_down_set_model(self->kind, G_LIST_MODEL(titles));
    gtk_string_list_append(titles, _("A mix"));
    self->kinds[count++] = CW_EXERCISE_MIX;
    for (CwQuestionKind kind = 0; kind < CW_N_QUESTION_KINDS; kind++) {
        if (!cw_exercises_have_kind(kind))
            continue;
        gtk_string_list_append(titles, _(cw_question_info(kind)->title));
        if (kind == chosen)
            gtk_drop_down_set_selected(self->kind, count);
        self->kinds[count++] = kind;
    }
}

static void list_rules(CwExercisesDialog *self, CwRules chosen)
{
    g_autoptr(GtkStringList) titles = gtk_string_list_new(NULL);

    gtk_drop_down_set_model(self->rules, G_LIST_MODEL(titles));
    CW_FOR_EACH_RULESET (ruleset) {
        gtk_string_list_append(titles, _((*ruleset)->title));
        if (*ruleset == chosen.set)
            gtk_drop_down_set_selected(self->rules, (guint)(ruleset - cw_rulesets));
    }
    gtk_check_button_set_active(self->misere, chosen.misere);
}

/* Makes room for the widest choice, so that choosing moves nothing. */
static void keep_width(GtkDropDown *list)
{
    guint chosen = gtk_drop_down_get_selected(list);
    int widest = 0;

    for (guint i = 0; i < g_list_model_get_n_items(gtk_drop_down_get_model(list)); i++) {
        int width = 0;

        gtk_drop_down_set_selected(list, i);
        gtk_widget_measure(GTK_WIDGET(list), GTK_ORIENTATION_HORIZONTAL, -1, NULL, &width, NULL,
                           NULL);
        widest = MAX(widest, width);
    }
    gtk_drop_down_set_selected(list, chosen);
    gtk_widget_set_size_request(GTK_WIDGET(list), widest, -1);
}

static CwExercisesDialog *show(CwWindow *parent, CwQuestionKind kind)
{
    CwExercisesDialog *self = g_object_new(CW_TYPE_EXERCISES_DIALOG, NULL);

    list_kinds(self, kind);
    list_rules(self, cw_document_get_rules(cw_window_get_document(parent)));
    keep_width(self->kind);
    keep_width(self->colours);
    keep_width(self->rules);
    self->is_filled = TRUE;
    cw_dialog_present(GTK_WINDOW(self), parent);
    return self;
}

void cw_exercises_dialog_show(CwWindow *parent)
{
    const CwExercisePlan *last = g_object_get_data(G_OBJECT(parent), LAST_PLAN);
    CwExercisesDialog *self = show(parent, last ? last->kind : CW_EXERCISE_MIX);

    if (!last)
        return;
    gtk_spin_button_set_value(self->count, last->count);
    gtk_spin_button_set_value(self->first_edges, last->first_edges);
    gtk_spin_button_set_value(self->last_edges, last->last_edges);
    for (guint i = 0; i < G_N_ELEMENTS(PALETTES); i++)
        if (PALETTES[i] == last->palette)
            gtk_drop_down_set_selected(self->colours, i);
}

void cw_exercises_dialog_show_for_puzzle(CwWindow *parent)
{
    CwExercisesDialog *self = show(parent, CW_QUESTION_MOVE);

    self->is_for_puzzle = TRUE;
    gtk_spin_button_set_value(self->count, 1);
}
