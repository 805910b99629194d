/* The calculator: an expression, its value as it is typed, its working, and the lines before it. */
#include "cw-dialogs.h"

#include "cw-accessible.h"
#include "cw-calc-history.h"
#include "cw-calc-views.h"
#include "cw-calculation.h"
#include "cw-job.h"
#include "cw-math-label.h"
#include "cw-step-row.h"
#include "cw-tex.h"
#include "cw-text-field.h"
#include <glib/gi18n.h>

#define CW_TYPE_CALCULATOR (cw_calculator_get_type())
G_DECLARE_FINAL_TYPE(CwCalculator, cw_calculator, CW, CALCULATOR, AdwWindow)

/* The progress of a line shows after so long, and is then kept up to date as often. */
#define PROGRESS_MILLISECONDS 300

struct _CwCalculator {
    AdwWindow parent_instance;
    GtkEntry *entry;
    GtkLabel *mistake, *note, *full;
    GtkWidget *help, *outcome, *working, *harder, *history, *draw_button, *export_button,
        *pages_button;
    GtkProgressBar *progress;
    CwSceneView *pictures;
    GtkScrolledWindow *table;
    CwMathLabel *value;
    GtkListBox *steps, *lines;
    CwDocument *document;
    GPtrArray *kept; /* of CwCalcLine */
    CwJob *job;
    CwCalcRequest *request; /* of that job */
    guint progress_timer;
    CwCalculation *result;
    gboolean keeps; /* the result that is being found */
    gboolean is_stopped;
};

G_DEFINE_FINAL_TYPE(CwCalculator, cw_calculator, ADW_TYPE_WINDOW)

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

static void recalculate(CwCalculator *self);

/* A line whose result is still being found is kept when that comes. One that was stopped starts
 * again. */
static void keep(CwCalculator *self)
{
    if (self->is_stopped)
        recalculate(self);
    self->keeps = self->job != NULL;
    if (!self->result)
        return;
    g_ptr_array_add(self->kept,
                    cw_calc_line_new(gtk_editable_get_text(GTK_EDITABLE(self->entry)), self->result,
                                     cw_page_get_position(cw_document_get_page(self->document))));
    show_history(self);
    gtk_widget_grab_focus(GTK_WIDGET(self->entry));
    gtk_editable_select_region(GTK_EDITABLE(self->entry), 0, -1);

    g_autofree char *value = cw_tex_to_plain(self->result->shown);
    g_autofree char *said = g_strjoin(". ", value, self->result->note, NULL);
    cw_announce(GTK_WIDGET(self), said);
}

static gboolean show_progress(gpointer dialog)
{
    CwCalculator *self = dialog;
    int total = g_atomic_int_get(&self->request->total);

    gtk_widget_set_visible(self->working, TRUE);
    if (total > 0)
        gtk_progress_bar_set_fraction(self->progress,
                                      (double)g_atomic_int_get(&self->request->done) / total);
    else
        gtk_progress_bar_pulse(self->progress);
    return G_SOURCE_CONTINUE;
}

static void offer_actions(CwCalculator *self, const CwCalculation *result)
{
    GtkWidget *widget = GTK_WIDGET(self);
    gboolean is_list = result && (result->table || result->records);

    gtk_widget_action_set_enabled(widget, "calculator.keep", result || self->is_stopped);
    gtk_widget_action_set_enabled(widget, "calculator.draw", result && result->position);
    gtk_widget_action_set_enabled(widget, "calculator.add-pages", result && result->records);
    gtk_widget_action_set_enabled(widget, "calculator.keep-page", result && result->page);
    gtk_widget_action_set_enabled(widget, "calculator.export", result && result->figure);
    gtk_widget_action_set_enabled(widget, "calculator.copy", result && result->text);
    gtk_widget_action_set_enabled(widget, "calculator.copy-cgsuite", result && result->input);
    gtk_widget_set_visible(self->draw_button, !is_list);
    gtk_widget_set_visible(self->export_button, !is_list);

    guint count = result && result->records ? result->records->len : 0;
    g_autofree char *label =
        g_strdup_printf(ngettext("_Add %u Page", "_Add %u Pages", count), count);

    gtk_button_set_label(GTK_BUTTON(self->pages_button), label);
    gtk_widget_set_visible(self->pages_button, count > 0);
}

static void show_result(gpointer dialog, gpointer data, const GError *error)
{
    CwCalculator *self = dialog;
    CwCalculation *result = data;
    CwRecordKind kind = cw_page_get_kind(cw_document_get_page(self->document));
    g_autoptr(GError) lack = NULL;

    if (result && result->is_drawn && kind != CW_RECORD_POSITION)
        cw_fail(&lack, CW_ERROR_INPUT, "%s",
                kind == CW_RECORD_MISTAKE ? _("G is this page, which has a mistake and so no value")
                                          : _("G is this page, which has no position"));
    else if (result && result->is_drawn && cw_window_get_state(cw_dialog_parent(dialog))->asking)
        cw_fail(&lack, CW_ERROR_INPUT, _("G is this page, whose question is not yet answered"));
    if (lack) {
        g_clear_pointer(&result, cw_calculation_free);
        error = lack;
    }
    g_clear_pointer(&self->result, cw_calculation_free);
    self->result = result;
    g_clear_handle_id(&self->progress_timer, g_source_remove);
    gtk_widget_set_visible(self->working, FALSE);
    if (self->job)
        self->progress_timer = g_timeout_add(PROGRESS_MILLISECONDS, show_progress, self);
    cw_text_field_mark(self->entry, error);
    cw_label_show(self->mistake, error ? error->message : NULL);
    cw_label_show(self->note, result ? result->note : NULL);
    gtk_widget_set_visible(self->harder,
                           cw_analyst_can_try_harder(
                               cw_page_get_analyst(cw_document_get_page(self->document)), error));
    gtk_widget_set_visible(self->outcome, result != NULL);
    gtk_widget_set_visible(self->help, !result && !self->job);
    offer_actions(self, result);
    if (!result)
        return;
    cw_math_label_set(self->value, result->shown);
    cw_label_show(self->full, result->remark);
    cw_widget_set_class(GTK_WIDGET(self->full), "monospace", result->is_spelt);
    gtk_label_set_xalign(self->full, result->is_spelt ? 0 : 0.5F);
    cw_calc_show_pictures(self->pictures, result->pictures,
                          gtk_widget_get_width(GTK_WIDGET(self->entry)));
    gtk_box_reorder_child_after(GTK_BOX(self->outcome), GTK_WIDGET(self->pictures),
                                result->is_example ? GTK_WIDGET(self->full) : NULL);
    gtk_label_set_justify(self->full, result->is_spelt ? GTK_JUSTIFY_LEFT : GTK_JUSTIFY_CENTER);
    cw_calc_show_table(self->table, result->table);
    gtk_widget_set_visible(GTK_WIDGET(self->value), !result->table);
    show_steps(self, result->steps);
    if (self->keeps)
        keep(self);
}

static void recalculate(CwCalculator *self)
{
    static const CwJobKind KIND = {.run = cw_calculate,
                                   .done = show_result,
                                   .free_input = cw_calc_request_unref,
                                   .free_result = cw_calculation_free};
    const char *text = gtk_editable_get_text(GTK_EDITABLE(self->entry));

    cw_job_cancel(&self->job);
    self->keeps = self->is_stopped = FALSE;
    if (text[strspn(text, " ")]) {
        g_clear_pointer(&self->request, cw_calc_request_unref);
        self->request =
            cw_calc_request_new(text, cw_page_get_position(cw_document_get_page(self->document)),
                                cw_calc_history_definitions(self->kept));
        cw_job_start_with_budget(
            &self->job, &KIND, g_atomic_rc_box_acquire(self->request), self,
            cw_analyst_get_budget(cw_page_get_analyst(cw_document_get_page(self->document))));
    }
    show_result(self, NULL, NULL);
}

static void on_document_changed(CwCalculator *self, CwChanges changes)
{
    if (changes & (CW_CHANGED_POSITION | CW_CHANGED_ATTEMPT)) {
        show_history(self);
        CwRules rules = cw_page_get_rules(cw_document_get_page(self->document));

        if (!self->result || self->result->is_drawn ||
            !cw_rules_equal(rules, self->request->drawing->rules))
            recalculate(self);
    }
}

static void recall(CwCalculator *self, GtkListBoxRow *row)
{
    const CwCalcLine *line =
        self->kept->pdata[self->kept->len - 1 - (guint)gtk_list_box_row_get_index(row)];

    gtk_editable_set_text(GTK_EDITABLE(self->entry), line->read.text);
    gtk_entry_grab_focus_without_selecting(self->entry);
    gtk_editable_set_position(GTK_EDITABLE(self->entry), -1);
}

static void act(GtkWidget *widget, const char *action, G_GNUC_UNUSED GVariant *parameter)
{
    CwCalculator *self = CW_CALCULATOR(widget);

    if (g_str_equal(action, "calculator.draw")) {
        cw_page_edit(cw_document_get_page(self->document),
                     &(CwEdit){.kind = CW_EDIT_REPLACE, .position = self->result->position});
    } else if (g_str_equal(action, "calculator.add-pages")) {
        g_autoptr(GPtrArray) records = g_ptr_array_ref(self->result->records);

        cw_window_add_pages(cw_dialog_parent(GTK_WINDOW(self)), records);
    } else if (g_str_equal(action, "calculator.keep-page")) {
        g_autoptr(GPtrArray) records = cw_records_new();

        g_ptr_array_add(records, cw_record_with_id(self->result->page, 0));
        cw_window_add_pages(cw_dialog_parent(GTK_WINDOW(self)), records);
        cw_window_toast(cw_dialog_parent(GTK_WINDOW(self)), _("The line was kept as a page"));
    } else if (g_str_equal(action, "calculator.export")) {
        cw_export_dialog_show_for_equation(cw_dialog_parent(GTK_WINDOW(self)),
                                           self->result->figure);
    } else if (g_str_equal(action, "calculator.stop")) {
        cw_job_cancel(&self->job);
        self->is_stopped = TRUE;
        show_result(self, NULL, NULL);
        cw_label_show(self->note, _("Stopped. Enter starts again."));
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
    g_clear_handle_id(&self->progress_timer, g_source_remove);
    g_clear_pointer(&self->request, cw_calc_request_unref);
    g_clear_pointer(&self->result, cw_calculation_free);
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
                                          "calculator.forget",       "calculator.try-harder",
                                          "calculator.add-pages",    "calculator.export",
                                          "calculator.stop",         "calculator.keep-page"};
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
    gtk_widget_class_bind_template_child(widget_class, CwCalculator, working);
    gtk_widget_class_bind_template_child(widget_class, CwCalculator, progress);
    gtk_widget_class_bind_template_child(widget_class, CwCalculator, pictures);
    gtk_widget_class_bind_template_child(widget_class, CwCalculator, table);
    gtk_widget_class_bind_template_child(widget_class, CwCalculator, draw_button);
    gtk_widget_class_bind_template_child(widget_class, CwCalculator, export_button);
    gtk_widget_class_bind_template_child(widget_class, CwCalculator, pages_button);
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
    cw_text_field_limit_length(self->entry, self->mistake);
}

void cw_calculator_show_line(CwWindow *parent, const char *line)
{
    g_return_if_fail(CW_IS_WINDOW(parent));

    CwCalculator *self = g_object_new(CW_TYPE_CALCULATOR, NULL);

    self->document = g_object_ref(cw_window_get_document(parent));
    self->kept = g_ptr_array_ref(cw_calc_history_of(parent));
    g_signal_connect_swapped(self->document, "changed", G_CALLBACK(on_document_changed), self);
    show_history(self);
    gtk_editable_set_text(GTK_EDITABLE(self->entry), line);
    recalculate(self);
    gtk_window_set_focus(GTK_WINDOW(self), GTK_WIDGET(self->entry));
    cw_dialog_present(GTK_WINDOW(self), parent);
}

void cw_calculator_show(CwWindow *parent)
{
    cw_calculator_show_line(parent, "");
}
