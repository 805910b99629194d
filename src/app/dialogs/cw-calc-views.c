#include "cw-calc-views.h"

#include "cw-fit.h"
#include "cw-math-label.h"

#include <glib/gi18n.h>

/* A larger table is cut short on the screen. */
#define MAX_ROWS 41U
#define MAX_COLUMNS 14U
#define LEAST_WIDTH 440
#define PICTURE_HEIGHT 150.0

void cw_calc_show_pictures(CwSceneView *view, const CwContent *pictures, int width)
{
    gtk_widget_set_visible(GTK_WIDGET(view), pictures != NULL);
    if (!pictures)
        return;

    g_autoptr(CwPainter) ruler = cw_painter_new(&(CwTheme){.on_screen = TRUE});
    CwRoom room = {.width = MAX(width, LEAST_WIDTH), .picture_height = PICTURE_HEIGHT};
    g_autoptr(CwSizedFigure) sized = cw_fit_screen(pictures, ruler, room, 1);

    gtk_widget_set_size_request(GTK_WIDGET(view), -1, (int)cw_sized_figure_height(sized) + 4);
    cw_scene_view_set(view, g_steal_pointer(&sized->scene));
}

static GtkWidget *new_cell(const CwTabulation *table, guint row, guint column)
{
    const CwTabulationCell *cell = cw_tabulation_cell(table, row, column);
    g_autofree char *text = cw_tabulation_text(table, row, column, TRUE);
    gboolean is_heading = cw_tabulation_is_heading(table, row, column);
    g_autofree char *whole =
        cell && cell->text && strstr(text, "\\ldots") ? g_strndup(cell->text, 400) : NULL;
    GtkWidget *label =
        g_object_new(CW_TYPE_MATH_LABEL, "halign", GTK_ALIGN_CENTER, "valign", GTK_ALIGN_CENTER,
                     "tooltip-text", cell && cell->error ? cell->error->message : whole, NULL);
    GtkWidget *box =
        g_object_new(GTK_TYPE_CENTER_BOX, "css-classes",
                     (const char *[]){is_heading ? "cell-heading" : "cell", NULL}, NULL);

    cw_math_label_set(CW_MATH_LABEL(label), text);
    gtk_center_box_set_center_widget(GTK_CENTER_BOX(box), label);
    return box;
}

void cw_calc_show_table(GtkScrolledWindow *view, const CwTabulation *table)
{
    gtk_widget_set_visible(GTK_WIDGET(view), table != NULL);
    if (!table)
        return;

    GtkGrid *grid = g_object_new(GTK_TYPE_GRID, "halign", GTK_ALIGN_CENTER, "margin-bottom", 14,
                                 "css-classes", (const char *[]){"family", NULL}, NULL);
    guint rows = MIN(table->rows, MAX_ROWS);
    guint columns = MIN(table->columns, MAX_COLUMNS);

    for (guint i = 0; i < rows * columns; i++)
        gtk_grid_attach(grid, new_cell(table, i / columns, i % columns), (int)(i % columns),
                        (int)(i / columns), 1, 1);
    if (rows < table->rows || columns < table->columns)
        gtk_grid_attach(grid,
                        g_object_new(GTK_TYPE_LABEL, "label",
                                     _("The table goes on. Copy gives all of it."), "xalign", 0.0,
                                     "css-classes", (const char *[]){"dim-label", NULL}, NULL),
                        0, (int)rows, (int)columns, 1);
    gtk_scrolled_window_set_child(view, GTK_WIDGET(grid));
}
