/* Printing the kind of figure that was last exported, laid out for a sheet of paper. */
#include "cw-dialogs.h"
#include "cw-window-private.h"

#include "cw-settings.h"
#include <glib/gi18n.h>

/* What fits within the margins of both A4 and Letter. */
#define WIDTH (17 * CW_POINTS_PER_CENTIMETRE)
#define HEIGHT (24 * CW_POINTS_PER_CENTIMETRE)

#define MAX_ENLARGING 1.5

typedef struct {
    CwExport export;
    CwPosition *position;
} Request;

typedef struct {
    CwExport export;
    CwSizedFigure *sized;
} Sheet;

static void free_request(gpointer data)
{
    cw_position_unref(((Request *)data)->position);
    g_free(data);
}

static void free_sheet(gpointer data)
{
    cw_sized_figure_free(((Sheet *)data)->sized);
    g_free(data);
}

static gpointer lay_out(gpointer data, CwStore *store, GError **error)
{
    const Request *request = data;
    Sheet sheet = {request->export,
                   cw_export_lay_out(&request->export, request->position, store, error)};

    return sheet.sized ? g_memdup2(&sheet, sizeof sheet) : NULL;
}

/* At the top, in the middle; it grows or shrinks with the paper. */
static void draw_page(const Sheet *sheet, GtkPrintContext *context)
{
    const CwSizedFigure *sized = sheet->sized;
    cairo_t *cr = gtk_print_context_get_cairo_context(context);
    double width = gtk_print_context_get_width(context);
    double factor = MIN(MAX_ENLARGING,
                        MIN(width / cw_sized_figure_width(sized),
                            gtk_print_context_get_height(context) / cw_sized_figure_height(sized)));

    cairo_translate(cr, (width - factor * cw_sized_figure_width(sized)) / 2, 0);
    cw_export_paint(&sheet->export, sized, factor * sized->points, cr);
}

static void on_done(GtkPrintOperation *operation, GtkPrintOperationResult result, CwWindow *self)
{
    g_autoptr(GError) error = NULL;

    if (result == GTK_PRINT_OPERATION_RESULT_ERROR) {
        gtk_print_operation_get_error(operation, &error);
        cw_window_toast(self, error->message);
    }
}

static void offer(gpointer window, gpointer sheet, const GError *error)
{
    if (!sheet) {
        cw_window_toast(window, error->message);
        return;
    }

    g_autoptr(GtkPrintOperation) operation =
        g_object_new(GTK_TYPE_PRINT_OPERATION, "n-pages", 1, "unit", GTK_UNIT_POINTS, "allow-async",
                     TRUE, "job-name", _("Clockwise"), NULL);
    g_object_set_data_full(G_OBJECT(operation), "sheet", sheet, free_sheet);
    g_signal_connect_swapped(operation, "draw-page", G_CALLBACK(draw_page), sheet);
    g_signal_connect_object(operation, "done", G_CALLBACK(on_done), window, 0);
    gtk_print_operation_run(operation, GTK_PRINT_OPERATION_ACTION_PRINT_DIALOG, window, NULL);
}

CW_ACTION(print)
{
    static const CwJobKind KIND = {lay_out, offer, free_request, free_sheet};
    CwWindow *self = window;
    CwExport chosen =
        cw_export_choices(cw_settings(), cw_page_get_position(cw_window_get_page(self)));
    Request request = {{chosen.figure, CW_FORMAT_PDF, 1, .transparent = TRUE, .print = chosen.print,
                        .width = WIDTH, .height = HEIGHT},
                       cw_position_ref(cw_page_get_position(cw_window_get_page(self)))};

    cw_job_start_with_budget(&self->printing, &KIND, g_memdup2(&request, sizeof request), self,
                             cw_analyst_get_budget(cw_page_get_analyst(cw_window_get_page(self))));
}

void cw_window_add_print_action(CwWindow *self)
{
    static const GActionEntry ACTIONS[] = {{"print", print}};

    g_action_map_add_action_entries(G_ACTION_MAP(self), ACTIONS, G_N_ELEMENTS(ACTIONS), self);
}
