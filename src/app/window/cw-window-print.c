/* Printing a sheet. */
#include "cw-dialogs.h"
#include "cw-settings.h"
#include "cw-window-private.h"

#include <glib/gi18n.h>

static gpointer lay_out(gpointer data, CwStore *store, GError **error)
{
    CwExportRequest *request = data;

    request->plan.export.format = CW_FORMAT_PDF;
    return cw_sheet_new(&request->plan, request->records, store, error);
}

/* A side has its own margins, and grows or shrinks with the paper. */
static void draw_page(const CwSheet *sheet, GtkPrintContext *context, int side)
{
    cairo_t *cr = gtk_print_context_get_cairo_context(context);
    CwPoint paper = {gtk_print_context_get_width(context), gtk_print_context_get_height(context)};
    CwPoint size = cw_sheet_get_size(sheet);
    double factor = MIN(paper.x / size.x, paper.y / size.y);

    cairo_translate(cr, (paper.x - factor * size.x) / 2, (paper.y - factor * size.y) / 2);
    cairo_scale(cr, factor, factor);
    cw_sheet_paint(sheet, (guint)side, cr);
}

/* Which pages to print, and how many times, is a choice for one job only. */
static void remember(GtkPrintOperation *operation)
{
    g_autoptr(GtkPrintSettings) settings =
        gtk_print_settings_copy(gtk_print_operation_get_print_settings(operation));

    gtk_print_settings_unset(settings, GTK_PRINT_SETTINGS_N_COPIES);
    gtk_print_settings_unset(settings, GTK_PRINT_SETTINGS_PRINT_PAGES);
    gtk_print_settings_unset(settings, GTK_PRINT_SETTINGS_PAGE_RANGES);
    gtk_print_settings_unset(settings, GTK_PRINT_SETTINGS_PAGE_SET);
    g_settings_set_value(cw_settings(), "print-settings", gtk_print_settings_to_gvariant(settings));
    cw_settings_set_page_setup(gtk_print_operation_get_default_page_setup(operation));
}

static void recall(GtkPrintOperation *operation, const CwSheet *sheet)
{
    g_autoptr(GVariant) saved = g_settings_get_value(cw_settings(), "print-settings");
    g_autoptr(GtkPrintSettings) settings = gtk_print_settings_new_from_gvariant(saved);
    g_autoptr(GtkPageSetup) setup = cw_settings_get_page_setup();

    gtk_page_setup_set_orientation(setup, cw_sheet_get_size(sheet).x > cw_sheet_get_size(sheet).y
                                              ? GTK_PAGE_ORIENTATION_LANDSCAPE
                                              : GTK_PAGE_ORIENTATION_PORTRAIT);
    /* The settings name a paper too, and some printers go by that. */
    gtk_print_settings_set_paper_size(settings, gtk_page_setup_get_paper_size(setup));
    gtk_print_settings_set_orientation(settings, gtk_page_setup_get_orientation(setup));
    gtk_print_operation_set_print_settings(operation, settings);
    gtk_print_operation_set_default_page_setup(operation, setup);
}

static void on_done(GtkPrintOperation *operation, GtkPrintOperationResult result, CwWindow *self)
{
    g_autoptr(GError) error = NULL;

    if (result == GTK_PRINT_OPERATION_RESULT_APPLY) {
        remember(operation);
    } else if (result == GTK_PRINT_OPERATION_RESULT_ERROR) {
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
        g_object_new(GTK_TYPE_PRINT_OPERATION, "n-pages", (int)cw_sheet_count_sides(sheet),
                     "use-full-page", TRUE, "unit", GTK_UNIT_POINTS, "embed-page-setup", TRUE,
                     "allow-async", TRUE, "job-name", _("Clockwise"), NULL);
    g_object_set_data_full(G_OBJECT(operation), "sheet", sheet, (GDestroyNotify)cw_sheet_free);
    recall(operation, sheet);
    g_signal_connect_swapped(operation, "draw-page", G_CALLBACK(draw_page), sheet);
    g_signal_connect_object(operation, "done", G_CALLBACK(on_done), window, 0);
    gtk_print_operation_run(operation, GTK_PRINT_OPERATION_ACTION_PRINT_DIALOG, window, NULL);
}

void cw_window_print(CwWindow *self, CwExportRequest *request)
{
    static const CwJobKind KIND = {.run = lay_out,
                                   .done = offer,
                                   .free_input = cw_export_request_free,
                                   .free_result = (GDestroyNotify)cw_sheet_free};

    request->plan.paper = cw_export_get_paper();
    cw_job_start_with_budget(&self->printing, &KIND, request, self,
                             cw_analyst_get_budget(cw_page_get_analyst(cw_window_get_page(self))));
}
