/* Printing the figure that the export dialog describes, laid out for a sheet of paper. */
#include "cw-dialogs.h"
#include "cw-window-private.h"

#include <glib/gi18n.h>

/* What fits within the margins of both A4 and Letter. */
#define WIDTH (17 * CW_POINTS_PER_CENTIMETRE)
#define HEIGHT (24 * CW_POINTS_PER_CENTIMETRE)

#define MAX_ENLARGING 1.5

typedef struct {
    CwExport export;
    CwPosition *position;
} Request;

static CwExport choices(void)
{
    CwExport export = cw_export_choices();

    return (CwExport){export.figure,       CW_FORMAT_PDF,         1,
                      .transparent = TRUE, .print = export.print, .width = WIDTH,
                      .height = HEIGHT};
}

static void free_request(gpointer data)
{
    cw_position_unref(((Request *)data)->position);
    g_free(data);
}

static gpointer lay_out(gpointer data, CwStore *store, GError **error)
{
    const Request *request = data;

    return cw_export_page(&request->export, request->position, store, error);
}

/* At the top, in the middle; it grows or shrinks with the paper. */
static void draw_page(const CwPage *page, GtkPrintContext *context)
{
    CwExport export = choices();
    cairo_t *cr = gtk_print_context_get_cairo_context(context);
    double width = gtk_print_context_get_width(context);
    double factor =
        MIN(MAX_ENLARGING, MIN(width / cw_page_width(page),
                               gtk_print_context_get_height(context) / cw_page_height(page)));

    cairo_translate(cr, (width - factor * cw_page_width(page)) / 2, 0);
    cw_export_paint(&export, page, factor * page->points, cr);
}

static void on_done(GtkPrintOperation *operation, GtkPrintOperationResult result, CwWindow *self)
{
    g_autoptr(GError) error = NULL;

    if (result == GTK_PRINT_OPERATION_RESULT_ERROR) {
        gtk_print_operation_get_error(operation, &error);
        cw_window_toast(self, error->message);
    }
}

static void offer(gpointer window, gpointer page, const GError *error)
{
    if (!page) {
        cw_window_toast(window, error->message);
        return;
    }

    g_autoptr(GtkPrintOperation) operation =
        g_object_new(GTK_TYPE_PRINT_OPERATION, "n-pages", 1, "unit", GTK_UNIT_POINTS, "allow-async",
                     TRUE, "job-name", _("Clockwise"), NULL);
    g_object_set_data_full(G_OBJECT(operation), "page", page, (GDestroyNotify)cw_page_free);
    g_signal_connect_swapped(operation, "draw-page", G_CALLBACK(draw_page), page);
    g_signal_connect_object(operation, "done", G_CALLBACK(on_done), window, 0);
    gtk_print_operation_run(operation, GTK_PRINT_OPERATION_ACTION_PRINT_DIALOG, window, NULL);
}

CW_ACTION(print)
{
    static const CwJobKind KIND = {lay_out, offer, free_request, (GDestroyNotify)cw_page_free};
    CwWindow *self = window;
    Request request = {choices(), cw_position_ref(cw_document_get_position(self->document))};

    cw_job_start(&self->printing, &KIND, g_memdup2(&request, sizeof request), self);
}

void cw_window_add_print_action(CwWindow *self)
{
    static const GActionEntry ACTIONS[] = {{"print", print}};

    g_action_map_add_action_entries(G_ACTION_MAP(self), ACTIONS, G_N_ELEMENTS(ACTIONS), self);
}
