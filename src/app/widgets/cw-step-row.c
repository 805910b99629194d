#include "cw-step-row.h"

#include "cw-math-label.h"

struct _CwStepRow {
    AdwBin parent_instance;
    CwMathLabel *name, *equation, *rule, *link_text;
    GtkBox *working;
    GtkWidget *link;
    GtkImage *arrow;
};

G_DEFINE_FINAL_TYPE(CwStepRow, cw_step_row, ADW_TYPE_BIN)

static void cw_step_row_class_init(CwStepRowClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    gtk_widget_class_set_template_from_resource(widget_class, CW_RESOURCE("step-row.ui"));
    gtk_widget_class_bind_template_child(widget_class, CwStepRow, name);
    gtk_widget_class_bind_template_child(widget_class, CwStepRow, equation);
    gtk_widget_class_bind_template_child(widget_class, CwStepRow, rule);
    gtk_widget_class_bind_template_child(widget_class, CwStepRow, link_text);
    gtk_widget_class_bind_template_child(widget_class, CwStepRow, working);
    gtk_widget_class_bind_template_child(widget_class, CwStepRow, link);
    gtk_widget_class_bind_template_child(widget_class, CwStepRow, arrow);
}

static void cw_step_row_init(CwStepRow *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

void cw_step_row_set(CwStepRow *self, const char *name, const CwWorking *step, const char *instead,
                     gboolean open)
{
    g_return_if_fail(CW_IS_STEP_ROW(self));

    const char *icon = open ? "pan-down-symbolic" : "pan-end-symbolic";

    cw_math_label_set(self->name, name);
    cw_math_label_set(self->equation, step ? step->equation : instead);
    cw_math_label_set(self->rule, step ? step->rule : NULL);
    cw_math_label_fill(self->working, step && open ? step->lines : NULL);
    if (g_strcmp0(icon, gtk_image_get_icon_name(self->arrow)) != 0)
        gtk_image_set_from_icon_name(self->arrow, icon);
    gtk_widget_set_visible(GTK_WIDGET(self->arrow), name != NULL);
}

void cw_step_row_set_link(CwStepRow *self, const char *text)
{
    g_return_if_fail(CW_IS_STEP_ROW(self));

    cw_math_label_set(self->link_text, text);
    gtk_widget_set_visible(self->link, text != NULL);
}
