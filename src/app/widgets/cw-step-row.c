#include "cw-step-row.h"

#include "cw-math-label.h"

struct _CwStepRow {
    AdwBin parent_instance;
    CwMathLabel *equation, *rule, *note;
    GtkBox *working;
};

G_DEFINE_FINAL_TYPE(CwStepRow, cw_step_row, ADW_TYPE_BIN)

static void cw_step_row_class_init(CwStepRowClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    gtk_widget_class_set_template_from_resource(widget_class, CW_RESOURCE("step-row.ui"));
    gtk_widget_class_bind_template_child(widget_class, CwStepRow, note);
    gtk_widget_class_bind_template_child(widget_class, CwStepRow, equation);
    gtk_widget_class_bind_template_child(widget_class, CwStepRow, rule);
    gtk_widget_class_bind_template_child(widget_class, CwStepRow, working);
}

static void cw_step_row_init(CwStepRow *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

void cw_step_row_set(CwStepRow *self, const CwWorking *step)
{
    g_return_if_fail(CW_IS_STEP_ROW(self) && step);

    cw_math_label_set(self->equation, step->equation);
    cw_math_label_set(self->rule, step->rule);
    cw_math_label_set(self->note, step->note);
    cw_math_label_fill(self->working, step->lines);
}
