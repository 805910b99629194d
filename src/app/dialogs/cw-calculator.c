/* The calculator: an expression, its value as it is typed, and the working of its ordinal sums. */
#include "cw-dialogs.h"

#include "cw-calc.h"
#include "cw-entry.h"
#include "cw-job.h"
#include "cw-limits.h"
#include "cw-math-label.h"
#include "cw-step-row.h"
#include "cw-write-value.h"
#include <glib/gi18n.h>

#define CW_TYPE_CALCULATOR (cw_calculator_get_type())
G_DECLARE_FINAL_TYPE(CwCalculator, cw_calculator, CW, CALCULATOR, AdwWindow)

typedef struct {
    CwAnswer *answer;
    char *text;  /* the whole value; NULL if that is too long */
    char *input; /* the same for CGSuite */
    GPtrArray *steps;
    char *note;           /* on how the expression was read, or NULL */
    CwPosition *position; /* NULL if none was found */
} Result;

struct _CwCalculator {
    AdwWindow parent_instance;
    GtkEntry *entry;
    GtkLabel *mistake, *note, *full;
    GtkWidget *help, *outcome, *spinner;
    CwMathLabel *value;
    GtkListBox *steps;
    CwJob *job;
    Result *result;
};

G_DEFINE_FINAL_TYPE(CwCalculator, cw_calculator, ADW_TYPE_WINDOW)

static void free_result(gpointer data)
{
    Result *result = data;

    cw_answer_free(result->answer);
    g_free(result->text);
    g_free(result->input);
    g_free(result->note);
    g_ptr_array_unref(result->steps);
    g_clear_pointer(&result->position, cw_position_unref);
    g_free(result);
}

static gpointer calculate(gpointer text, CwStore *store, GError **error)
{
    g_autoptr(GPtrArray) notes = cw_notes_new();
    CwScanner scanner = cw_scanner_new(text);

    scanner.notes = notes;
    g_autoptr(CwExpression) expression = cw_expression_parse(&scanner, store, error);
    g_autoptr(GPtrArray) steps = cw_steps_new();
    CwGame *value = expression ? cw_calc_evaluate(expression, steps, error) : NULL;

    if (!value)
        return NULL;
    Result result = {cw_answer_new_for_value(value),
                     cw_write_value(value, CW_SYNTAX_ASCII, CW_MAX_COPIED_MEGABYTES, NULL),
                     cw_write_value(value, CW_SYNTAX_CGSUITE, CW_MAX_COPIED_MEGABYTES, NULL),
                     g_steal_pointer(&steps),
                     g_strdup(cw_notes_first(notes)),
                     cw_calc_draw(expression)};
    return g_memdup2(&result, sizeof result);
}

static void show_steps(CwCalculator *self, const GPtrArray *steps)
{
    while (gtk_list_box_get_row_at_index(self->steps, 0))
        gtk_list_box_remove(self->steps, GTK_WIDGET(gtk_list_box_get_row_at_index(self->steps, 0)));
    for (guint i = 0; i < steps->len; i++) {
        CwStepRow *row = g_object_new(CW_TYPE_STEP_ROW, NULL);

        cw_step_row_set(row, NULL, steps->pdata[i], NULL, TRUE);
        gtk_list_box_append(self->steps, g_object_new(GTK_TYPE_LIST_BOX_ROW, "activatable", FALSE,
                                                      "child", row, NULL));
    }
    gtk_widget_set_visible(GTK_WIDGET(self->steps), steps->len > 0);
}

static void show_result(gpointer dialog, gpointer data, const GError *error)
{
    CwCalculator *self = dialog;
    Result *result = data;

    g_clear_pointer(&self->result, free_result);
    self->result = result;
    gtk_spinner_set_spinning(GTK_SPINNER(self->spinner), self->job != NULL);
    cw_entry_mark(self->entry, error);
    cw_label_show(self->mistake, error ? error->message : NULL);
    cw_label_show(self->note, result ? result->note : NULL);
    gtk_widget_set_visible(self->outcome, result != NULL);
    gtk_widget_set_visible(self->help, !result);
    gtk_widget_action_set_enabled(dialog, "calculator.draw", result && result->position);
    gtk_widget_action_set_enabled(dialog, "calculator.copy", result && result->text);
    gtk_widget_action_set_enabled(dialog, "calculator.copy-cgsuite", result && result->input);
    if (!result)
        return;
    g_autofree char *start = result->text ? g_strdup_printf("%.2000s%s", result->text,
                                                            strlen(result->text) > 2000 ? "…" : "")
                                          : NULL;
    g_autofree char *formula = g_strconcat("$", result->answer->brief, "$", NULL);
    cw_math_label_set(self->value, result->answer->summary && !strstr(formula, "\\ldots")
                                       ? result->answer->summary
                                       : formula);
    cw_label_show(self->full, result->answer->summary ? start : NULL);
    show_steps(self, result->steps);
}

static void on_changed(CwCalculator *self)
{
    static const CwJobKind KIND = {calculate, show_result, g_free, free_result};
    const char *text = gtk_editable_get_text(GTK_EDITABLE(self->entry));

    cw_job_cancel(&self->job);
    if (text[strspn(text, " ")])
        cw_job_start(&self->job, &KIND, g_strdup(text), self);
    show_result(self, NULL, NULL);
    gtk_widget_set_visible(self->help, !self->job);
}

static void act(GtkWidget *widget, const char *action, G_GNUC_UNUSED GVariant *parameter)
{
    const Result *result = CW_CALCULATOR(widget)->result;

    if (g_str_equal(action, "calculator.draw"))
        cw_document_replace(cw_window_get_document(cw_dialog_parent(GTK_WINDOW(widget))),
                            cw_position_ref(result->position), 0);
    else
        gdk_clipboard_set_text(gtk_widget_get_clipboard(widget),
                               g_str_has_suffix(action, "cgsuite") ? result->input : result->text);
}

static void cw_calculator_dispose(GObject *object)
{
    cw_job_cancel(&CW_CALCULATOR(object)->job);
    g_clear_pointer(&CW_CALCULATOR(object)->result, free_result);
    G_OBJECT_CLASS(cw_calculator_parent_class)->dispose(object);
}

static void cw_calculator_class_init(CwCalculatorClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->dispose = cw_calculator_dispose;
    cw_dialog_class_init(GTK_WIDGET_CLASS(klass), CW_RESOURCE("calculator.ui"));
    gtk_widget_class_install_action(widget_class, "calculator.draw", NULL, act);
    gtk_widget_class_install_action(widget_class, "calculator.copy", NULL, act);
    gtk_widget_class_install_action(widget_class, "calculator.copy-cgsuite", NULL, act);
    gtk_widget_class_bind_template_child(widget_class, CwCalculator, entry);
    gtk_widget_class_bind_template_child(widget_class, CwCalculator, mistake);
    gtk_widget_class_bind_template_child(widget_class, CwCalculator, note);
    gtk_widget_class_bind_template_child(widget_class, CwCalculator, full);
    gtk_widget_class_bind_template_child(widget_class, CwCalculator, help);
    gtk_widget_class_bind_template_child(widget_class, CwCalculator, outcome);
    gtk_widget_class_bind_template_child(widget_class, CwCalculator, spinner);
    gtk_widget_class_bind_template_child(widget_class, CwCalculator, value);
    gtk_widget_class_bind_template_child(widget_class, CwCalculator, steps);
}

static void cw_calculator_init(CwCalculator *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    g_signal_connect_swapped(self->entry, "changed", G_CALLBACK(on_changed), self);
    cw_entry_limit_length(self->entry, self->mistake);
    on_changed(self);
}

void cw_calculator_show(CwWindow *parent)
{
    g_return_if_fail(CW_IS_WINDOW(parent));

    CwCalculator *self = g_object_new(CW_TYPE_CALCULATOR, NULL);

    gtk_window_set_focus(GTK_WINDOW(self), GTK_WIDGET(self->entry));
    cw_dialog_present(GTK_WINDOW(self), parent);
}
