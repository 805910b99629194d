/* The calculator: an expression, its value as it is typed, its working, and the lines before it. */
#include "cw-dialogs.h"

#include "cw-accessible.h"
#include "cw-calc-history.h"
#include "cw-calc.h"
#include "cw-entry.h"
#include "cw-job.h"
#include "cw-limits.h"
#include "cw-math-label.h"
#include "cw-step-row.h"
#include "cw-tex.h"
#include "cw-write-value.h"
#include <glib/gi18n.h>

#define CW_TYPE_CALCULATOR (cw_calculator_get_type())
G_DECLARE_FINAL_TYPE(CwCalculator, cw_calculator, CW, CALCULATOR, AdwWindow)

typedef struct {
    char *text;
    CwPosition *drawing;
    GPtrArray *definitions; /* of CwCalcLine */
} Request;

typedef struct {
    char *shown;  /* TeX */
    char *remark; /* what `shown` leaves out, or NULL */
    char *text;   /* the whole value; NULL if that is too long */
    char *input;  /* the same for CGSuite */
    GPtrArray *steps;
    char *note;           /* on how the expression was read, or NULL */
    CwPosition *position; /* NULL if none was found */
    gboolean defines, is_drawn;
} Result;

struct _CwCalculator {
    AdwWindow parent_instance;
    GtkEntry *entry;
    GtkLabel *mistake, *note, *full;
    GtkWidget *help, *outcome, *spinner, *harder, *history;
    CwMathLabel *value;
    GtkListBox *steps, *lines;
    CwDocument *document;
    GPtrArray *kept; /* of CwCalcLine */
    CwJob *job;
    Result *result;
    gboolean keeps; /* the result that is being found */
};

G_DEFINE_FINAL_TYPE(CwCalculator, cw_calculator, ADW_TYPE_WINDOW)

static void free_request(gpointer data)
{
    Request *request = data;

    g_free(request->text);
    cw_position_unref(request->drawing);
    g_ptr_array_unref(request->definitions);
    g_free(request);
}

static void free_result(gpointer data)
{
    Result *result = data;

    g_free(result->shown);

    g_free(result->remark);
    g_free(result->text);
    g_free(result->input);
    g_free(result->note);
    g_ptr_array_unref(result->steps);
    g_clear_pointer(&result->position, cw_position_unref);
    g_free(result);
}

static void describe_value(Result *result, const CwExpression *expression, CwGame *value)
{
    CwAnswer *answer = cw_answer_new_for_value(value);
    gboolean in_words = answer->summary && !strstr(answer->brief, "\\ldots");

    result->shown =
        in_words ? g_strdup(answer->summary) : g_strconcat("$", answer->brief, "$", NULL);

    result->text = cw_write_value(value, CW_SYNTAX_ASCII, CW_MAX_COPIED_MEGABYTES, NULL);
    result->input = cw_write_value(value, CW_SYNTAX_CGSUITE, CW_MAX_COPIED_MEGABYTES, NULL);
    if (result->text && !answer->is_whole)
        result->remark =
            g_strdup_printf("%.2000s%s", result->text, strlen(result->text) > 2000 ? "…" : "");
    result->position = cw_calc_draw(expression);
    cw_answer_free(answer);
}

static void describe_comparison(Result *result, const CwExpression *expression, CwOutcome outcome)
{
    static const char *const REASONS[] = {
        [CW_OUTCOME_P] = N_("The two sides are equal."),
        [CW_OUTCOME_L] = N_("The left side is greater."),
        [CW_OUTCOME_R] = N_("The left side is less."),
        [CW_OUTCOME_N] = N_("The two sides are confused: neither is at least the other.")};

    result->shown = g_strdup(cw_calc_holds(expression, outcome) ? _("True") : _("False"));
    result->remark = g_strdup(_(REASONS[outcome]));
}

static gpointer calculate(gpointer data, CwStore *store, GError **error)
{
    const Request *request = data;
    g_autoptr(CwExpression) expression = cw_expression_new(store);
    g_autoptr(GPtrArray) notes = cw_notes_new();
    g_autoptr(GPtrArray) steps = cw_workings_new();
    CwScanner scanner = cw_scanner_new(request->text);

    /* The definitions were accepted before, so only the budget can fail them now. */
    for (guint i = 0; i < request->definitions->len; i++) {
        const CwCalcLine *line = request->definitions->pdata[i];
        CwScanner earlier = cw_scanner_new(line->text);

        if (cw_expression_read(expression, &earlier, line->drawing, NULL))
            cw_calc_evaluate(expression, NULL, NULL);
    }
    scanner.notes = notes;

    CwGame *value = cw_expression_read(expression, &scanner, request->drawing, error)
                        ? cw_calc_evaluate(expression, steps, error)
                        : NULL;
    CwOutcome outcome =
        value && expression->holds_for ? cw_calc_compare(expression, error) : CW_OUTCOME_P;
    if (!value || outcome == CW_OUTCOME_UNKNOWN)
        return NULL;

    Result result = {.steps = g_steal_pointer(&steps),
                     .note = g_strdup(cw_notes_first(notes)),
                     .defines = expression->defines,
                     .is_drawn = expression->is_drawn};
    if (expression->holds_for)
        describe_comparison(&result, expression, outcome);
    else
        describe_value(&result, expression, value);
    return g_memdup2(&result, sizeof result);
}

static void show_steps(CwCalculator *self, const GPtrArray *steps)
{
    while (gtk_list_box_get_row_at_index(self->steps, 0))
        gtk_list_box_remove(self->steps, GTK_WIDGET(gtk_list_box_get_row_at_index(self->steps, 0)));
    for (guint i = 0; i < steps->len; i++) {
        CwStepRow *row = g_object_new(CW_TYPE_STEP_ROW, NULL);

        cw_step_row_set(row, steps->pdata[i]);
        gtk_list_box_append(self->steps, g_object_new(GTK_TYPE_LIST_BOX_ROW, "activatable", FALSE,
                                                      "child", row, NULL));
    }
    gtk_widget_set_visible(GTK_WIDGET(self->steps), steps->len > 0);
}

static void show_history(CwCalculator *self)
{
    cw_calc_history_show(self->kept, cw_page_get_position(cw_document_get_page(self->document)),
                         self->lines);
    gtk_widget_set_visible(self->history, self->kept->len > 0);
}

/* A line whose result is still being found is kept when that comes. */
static void keep(CwCalculator *self)
{
    self->keeps = self->job != NULL;
    if (!self->result)
        return;
    g_ptr_array_add(
        self->kept,
        cw_calc_line_new(gtk_editable_get_text(GTK_EDITABLE(self->entry)), self->result->shown,
                         self->result->is_drawn
                             ? cw_page_get_position(cw_document_get_page(self->document))
                             : NULL,
                         self->result->defines));
    show_history(self);
    gtk_widget_grab_focus(GTK_WIDGET(self->entry));
    gtk_editable_select_region(GTK_EDITABLE(self->entry), 0, -1);

    g_autofree char *value = cw_tex_to_plain(self->result->shown);
    g_autofree char *said = g_strjoin(". ", value, self->result->note, NULL);
    cw_announce(GTK_WIDGET(self), said);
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
    gtk_widget_set_visible(self->harder,
                           cw_analyst_can_try_harder(
                               cw_page_get_analyst(cw_document_get_page(self->document)), error));
    gtk_widget_set_visible(self->outcome, result != NULL);
    gtk_widget_set_visible(self->help, !result && !self->job);
    gtk_widget_action_set_enabled(dialog, "calculator.keep", result != NULL);
    gtk_widget_action_set_enabled(dialog, "calculator.draw", result && result->position);
    gtk_widget_action_set_enabled(dialog, "calculator.copy", result && result->text);
    gtk_widget_action_set_enabled(dialog, "calculator.copy-cgsuite", result && result->input);
    if (!result)
        return;
    cw_math_label_set(self->value, result->shown);
    cw_label_show(self->full, result->remark);
    cw_widget_set_class(GTK_WIDGET(self->full), "monospace", result->text != NULL);
    gtk_label_set_xalign(self->full, result->text ? 0 : 0.5F);
    show_steps(self, result->steps);
    if (self->keeps)
        keep(self);
}

static void recalculate(CwCalculator *self)
{
    static const CwJobKind KIND = {calculate, show_result, free_request, free_result};
    const char *text = gtk_editable_get_text(GTK_EDITABLE(self->entry));

    cw_job_cancel(&self->job);
    self->keeps = FALSE;
    if (text[strspn(text, " ")]) {
        Request request = {
            g_strdup(text),
            cw_position_ref(cw_page_get_position(cw_document_get_page(self->document))),
            cw_calc_history_definitions(self->kept)};

        cw_job_start_with_budget(
            &self->job, &KIND, g_memdup2(&request, sizeof request), self,
            cw_analyst_get_budget(cw_page_get_analyst(cw_document_get_page(self->document))));
    }
    show_result(self, NULL, NULL);
}

static void on_document_changed(CwCalculator *self, CwChanges changes)
{
    if (changes & CW_CHANGED_POSITION) {
        show_history(self);
        if (!self->result || self->result->is_drawn)
            recalculate(self);
    }
}

static void recall(CwCalculator *self, GtkListBoxRow *row)
{
    const CwCalcLine *line =
        self->kept->pdata[self->kept->len - 1 - (guint)gtk_list_box_row_get_index(row)];

    gtk_editable_set_text(GTK_EDITABLE(self->entry), line->text);
    gtk_entry_grab_focus_without_selecting(self->entry);
    gtk_editable_set_position(GTK_EDITABLE(self->entry), -1);
}

static void act(GtkWidget *widget, const char *action, G_GNUC_UNUSED GVariant *parameter)
{
    CwCalculator *self = CW_CALCULATOR(widget);

    if (g_str_equal(action, "calculator.draw")) {
        cw_page_replace(cw_document_get_page(self->document),
                        cw_position_ref(self->result->position), 0);
    } else if (g_str_equal(action, "calculator.keep")) {
        keep(self);
    } else if (g_str_equal(action, "calculator.forget")) {
        g_ptr_array_set_size(self->kept, 0);
        show_history(self);
        recalculate(self);
    } else if (g_str_equal(action, "calculator.try-harder")) {
        cw_analyst_try_harder(cw_page_get_analyst(cw_document_get_page(self->document)));
        recalculate(self);
    } else {
        gdk_clipboard_set_text(gtk_widget_get_clipboard(widget), g_str_has_suffix(action, "cgsuite")
                                                                     ? self->result->input
                                                                     : self->result->text);
    }
}

static void cw_calculator_dispose(GObject *object)
{
    CwCalculator *self = CW_CALCULATOR(object);

    cw_job_cancel(&self->job);
    g_clear_pointer(&self->result, free_result);
    g_clear_pointer(&self->kept, g_ptr_array_unref);
    if (self->document)
        g_signal_handlers_disconnect_by_data(self->document, self);
    g_clear_object(&self->document);
    G_OBJECT_CLASS(cw_calculator_parent_class)->dispose(object);
}

static void cw_calculator_class_init(CwCalculatorClass *klass)
{
    static const char *const ACTIONS[] = {"calculator.draw",         "calculator.copy",
                                          "calculator.copy-cgsuite", "calculator.keep",
                                          "calculator.forget",       "calculator.try-harder"};
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->dispose = cw_calculator_dispose;
    cw_dialog_class_init(GTK_WIDGET_CLASS(klass), CW_RESOURCE("calculator.ui"));
    for (gsize i = 0; i < G_N_ELEMENTS(ACTIONS); i++)
        gtk_widget_class_install_action(widget_class, ACTIONS[i], NULL, act);
    gtk_widget_class_bind_template_child(widget_class, CwCalculator, entry);
    gtk_widget_class_bind_template_child(widget_class, CwCalculator, mistake);
    gtk_widget_class_bind_template_child(widget_class, CwCalculator, note);
    gtk_widget_class_bind_template_child(widget_class, CwCalculator, full);
    gtk_widget_class_bind_template_child(widget_class, CwCalculator, help);
    gtk_widget_class_bind_template_child(widget_class, CwCalculator, outcome);
    gtk_widget_class_bind_template_child(widget_class, CwCalculator, spinner);
    gtk_widget_class_bind_template_child(widget_class, CwCalculator, value);
    gtk_widget_class_bind_template_child(widget_class, CwCalculator, steps);
    gtk_widget_class_bind_template_child(widget_class, CwCalculator, harder);
    gtk_widget_class_bind_template_child(widget_class, CwCalculator, history);
    gtk_widget_class_bind_template_child(widget_class, CwCalculator, lines);
}

static void cw_calculator_init(CwCalculator *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    g_signal_connect_swapped(self->entry, "changed", G_CALLBACK(recalculate), self);
    g_signal_connect_swapped(self->entry, "activate", G_CALLBACK(keep), self);
    g_signal_connect_swapped(self->lines, "row-activated", G_CALLBACK(recall), self);
    cw_entry_limit_length(self->entry, self->mistake);
}

void cw_calculator_show(CwWindow *parent)
{
    g_return_if_fail(CW_IS_WINDOW(parent));

    CwCalculator *self = g_object_new(CW_TYPE_CALCULATOR, NULL);

    self->document = g_object_ref(cw_window_get_document(parent));
    self->kept = g_ptr_array_ref(cw_calc_history_of(parent));
    g_signal_connect_swapped(self->document, "changed", G_CALLBACK(on_document_changed), self);
    show_history(self);
    recalculate(self);
    gtk_window_set_focus(GTK_WINDOW(self), GTK_WIDGET(self->entry));
    cw_dialog_present(GTK_WINDOW(self), parent);
}
