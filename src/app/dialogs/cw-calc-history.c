#include "cw-calc-history.h"

#include "cw-math-label.h"
#include <glib/gi18n.h>

CwCalcLine *cw_calc_line_new(const char *text, const CwCalculation *result, CwPosition *drawing)
{
    CwCalcLine line = {.read = {.text = g_strdup(text),
                                .rules = cw_calc_rules(drawing),
                                .drawing = result->is_drawn ? cw_position_ref(drawing) : NULL},
                       .result = g_strdup(result->shown),
                       .defines = result->defines};

    return g_atomic_rc_box_dup(sizeof line, &line);
}

static void clear_line(gpointer data)
{
    CwCalcLine *line = data;

    g_free(line->read.text);
    g_free(line->result);
    g_clear_pointer(&line->read.drawing, cw_position_unref);
}

static void release_line(gpointer line)
{
    g_atomic_rc_box_release_full(line, clear_line);
}

GPtrArray *cw_calc_history_of(gpointer window)
{
    static const char KEY[] = "calculator-history";

    if (!g_object_get_data(window, KEY))
        g_object_set_data_full(window, KEY, g_ptr_array_new_with_free_func(release_line),
                               (GDestroyNotify)g_ptr_array_unref);
    return g_object_get_data(window, KEY);
}

GPtrArray *cw_calc_history_definitions(const GPtrArray *lines)
{
    GPtrArray *definitions = g_ptr_array_new_with_free_func(release_line);

    for (guint i = 0; i < lines->len; i++)
        if (((const CwCalcLine *)lines->pdata[i])->defines)
            g_ptr_array_add(definitions, g_atomic_rc_box_acquire(lines->pdata[i]));
    return definitions;
}

static GtkWidget *new_row(const CwCalcLine *line, const CwPosition *drawing)
{
    GtkWidget *row = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 18);
    CwMathLabel *result = g_object_new(CW_TYPE_MATH_LABEL, "valign", GTK_ALIGN_CENTER, NULL);

    cw_math_label_set(result, line->result);
    gtk_box_append(GTK_BOX(row),
                   g_object_new(GTK_TYPE_LABEL, "label", line->read.text, "xalign", 0.0, "hexpand",
                                TRUE, "ellipsize", PANGO_ELLIPSIZE_END, "single-line-mode", TRUE,
                                "css-classes", (const char *[]){"monospace", NULL}, NULL));
    if (line->read.drawing && !cw_position_equal(line->read.drawing, drawing))
        gtk_box_append(GTK_BOX(row),
                       g_object_new(GTK_TYPE_LABEL, "label", _("earlier drawing"), "css-classes",
                                    (const char *[]){"dim-label", "caption", NULL}, NULL));
    gtk_box_append(GTK_BOX(row), GTK_WIDGET(result));
    return row;
}

void cw_calc_history_show(const GPtrArray *lines, const CwPosition *drawing, GtkListBox *list)
{
    while (gtk_list_box_get_row_at_index(list, 0))
        gtk_list_box_remove(list, GTK_WIDGET(gtk_list_box_get_row_at_index(list, 0)));
    for (guint i = 0; i < lines->len; i++)
        gtk_list_box_prepend(list, new_row(lines->pdata[i], drawing));
}
