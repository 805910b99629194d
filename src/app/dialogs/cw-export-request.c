#include "cw-export-request.h"

#include "cw-dialogs.h"
#include "cw-page-figure.h"
#include "cw-replace.h"
#include "cw-series.h"

#include <glib/gi18n.h>
#include <math.h>

#define PREVIEW_SIDE 1200.0

CwExportRequest *cw_export_request_new(CwSheetPlan plan, GPtrArray *records, GFile *file)
{
    CwExportRequest self = {.plan = plan,
                            .records = g_ptr_array_ref(records),
                            .file = file ? g_object_ref(file) : NULL};

    self.plan.heading = g_strdup(plan.heading);
    if (plan.export.figure.breakdowns)
        g_ptr_array_ref(plan.export.figure.breakdowns);
    if (plan.export.figure.equation)
        cw_content_ref(plan.export.figure.equation);
    if (plan.export.figure.symbols)
        cw_symbols_ref(plan.export.figure.symbols);
    return g_memdup2(&self, sizeof self);
}

void cw_export_request_free(gpointer self)
{
    CwExportRequest *request = self;

    g_free((char *)request->plan.heading);
    g_clear_pointer(&request->plan.export.figure.breakdowns, g_ptr_array_unref);
    g_clear_pointer(&request->plan.export.figure.equation, cw_content_unref);
    g_clear_pointer(&request->plan.export.figure.symbols, cw_symbols_unref);
    g_ptr_array_unref(request->records);
    g_clear_object(&request->file);
    g_free(request);
}

void cw_preview_free(gpointer self)
{
    g_object_unref(((CwPreview *)self)->texture);
    g_free(((CwPreview *)self)->status);
    g_free(self);
}

static char *describe_size(const CwExport *export, const CwSizedFigure *sized)
{
    double pixels = cw_export_pixels(export, sized);

    if (export->format == CW_FORMAT_PNG || (export->format == CW_FORMAT_SVG && export->width <= 0))
        return g_strdup_printf(_("%.0f × %.0f pixels"),
                               ceil((sized->box.right - sized->box.left) * pixels),
                               ceil((sized->box.bottom - sized->box.top) * pixels));
    return g_strdup_printf(_("%.1f × %.1f cm"),
                           cw_sized_figure_width(sized) / CW_POINTS_PER_CENTIMETRE,
                           cw_sized_figure_height(sized) / CW_POINTS_PER_CENTIMETRE);
}

/* A context for painting something of this size, in units of its own. */
static cairo_t *begin_preview(double width, double height)
{
    double zoom = MIN(2, PREVIEW_SIDE / MAX(width, height));
    cairo_surface_t *surface = cairo_image_surface_create(
        CAIRO_FORMAT_ARGB32, (int)ceil(width * zoom), (int)ceil(height * zoom));
    cairo_t *cr = cairo_create(surface);

    cairo_surface_destroy(surface);
    cairo_scale(cr, zoom, zoom);
    return cr;
}

/* Takes all three arguments. `note` may be NULL. */
static CwPreview *end_preview(cairo_t *cr, char *size, char *note)
{
    cairo_surface_t *surface = cairo_get_target(cr);
    int height = cairo_image_surface_get_height(surface);
    gsize stride = (gsize)cairo_image_surface_get_stride(surface);

    cairo_surface_flush(surface);

    g_autoptr(GBytes) pixels =
        g_bytes_new(cairo_image_surface_get_data(surface), stride * (gsize)height);
    CwPreview preview = {.texture =
                             gdk_memory_texture_new(cairo_image_surface_get_width(surface), height,
                                                    GDK_MEMORY_DEFAULT, pixels, stride),
                         .status = g_strjoin("\n", size, note, NULL),
                         .has_note = note != NULL};

    cairo_destroy(cr);
    g_free(size);
    g_free(note);
    return g_memdup2(&preview, sizeof preview);
}

static CwPreview *preview_sheet(const CwExportRequest *self, CwStore *store, GError **error)
{
    g_autoptr(CwSheet) sheet = cw_sheet_new(&self->plan, self->records, store, error);

    if (!sheet)
        return NULL;

    cairo_t *cr = begin_preview(cw_sheet_get_size(sheet).x, cw_sheet_get_size(sheet).y);
    guint sides = cw_sheet_count_sides(sheet);

    cairo_set_source_rgb(cr, 1, 1, 1);
    cairo_paint(cr);
    cw_sheet_paint(sheet, 0, cr);
    return end_preview(
        cr,
        g_strdup_printf(ngettext("%u printed page", "The first of %u printed pages", sides), sides),
        cw_sheet_note(sheet));
}

gpointer cw_export_request_preview(gpointer self, CwStore *store, GError **error)
{
    const CwExportRequest *request = self;

    if (request->plan.kind != CW_SHEET_FIGURES)
        return preview_sheet(request, store, error);

    g_autoptr(GPtrArray) pictured = cw_page_figures_list(request->records, error);
    g_auto(CwPageFigure) page = {0};

    if (!pictured ||
        !cw_page_figure_init(&page, &request->plan.export, pictured->pdata[0], store, error))
        return NULL;

    const CwExport *export = &page.export;
    guint count = pictured->len;
    g_autoptr(CwSizedFigure) sized =
        cw_export_lay_out(export, ((CwRecord *)pictured->pdata[0])->position, store, error);

    if (!sized)
        return NULL;

    cairo_t *cr =
        begin_preview(sized->box.right - sized->box.left, sized->box.bottom - sized->box.top);

    cw_export_paint(export, sized, 1, cr);
    return end_preview(
        cr,
        request->records->len == 1
            ? describe_size(export, sized)
            : g_strdup_printf(ngettext("%u numbered file",
                                       "The first of %u numbered files, all at one scale", count),
                              count),
        cw_export_note(export, sized));
}

/* Takes `bytes`, which are NULL after an error. */
static GFile *write_file(GFile *file, GBytes *bytes, CwStore *store, GError **error)
{
    G_GNUC_UNUSED g_autoptr(GBytes) taken = bytes;

    return bytes && cw_store_check(store, error) && cw_replace(file, bytes, error)
               ? g_object_ref(file)
               : NULL;
}

static GFile *write_series(const CwExportRequest *self, const GPtrArray *pictured, CwStore *store,
                           GError **error)
{
    char *note = NULL;

    if (!cw_series_write(&self->plan.export, pictured, self->file, store, &note, error))
        return NULL;

    GFile *folder = g_file_get_parent(self->file);

    g_object_set_data_full(G_OBJECT(folder), CW_EXPORT_NOTE, note, g_free);
    return folder;
}

gpointer cw_export_request_write(gpointer self, CwStore *store, GError **error)
{
    const CwExportRequest *request = self;

    if (request->plan.kind != CW_SHEET_FIGURES) {
        g_autoptr(CwSheet) sheet = cw_sheet_new(&request->plan, request->records, store, error);

        return sheet ? write_file(request->file, cw_sheet_write(sheet, error), store, error) : NULL;
    }

    g_autoptr(GPtrArray) pictured = cw_page_figures_list(request->records, error);
    g_auto(CwPageFigure) page = {0};

    if (!pictured)
        return NULL;
    if (request->records->len > 1)
        return write_series(request, pictured, store, error);

    const CwRecord *record = pictured->pdata[0];

    if (!cw_page_figure_init(&page, &request->plan.export, record, store, error))
        return NULL;
    if (!request->file)
        return cw_export_provider(&page.export, record->position, record->title, store, error);
    return write_file(request->file,
                      cw_export(&page.export, record->position, record->title, store, error), store,
                      error);
}
