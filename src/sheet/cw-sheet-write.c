/* A sheet as a PDF, as LaTeX, or on a printer. */
#include "cw-export-private.h"
#include "cw-sheet-private.h"

static const CwSheetItem *item_at(const CwSheet *self, guint index)
{
    return &g_array_index(self->items, CwSheetItem, index);
}

void cw_sheet_paint(const CwSheet *self, guint side, cairo_t *cr)
{
    for (guint i = 0; i < self->items->len; i++) {
        const CwSheetItem *item = item_at(self, i);

        if (item->side != side)
            continue;
        cairo_save(cr);
        cairo_translate(cr, item->corner.x, item->corner.y);
        cw_export_paint(&self->export, item->figure, item->figure->points, cr);
        cairo_restore(cr);
    }
}

static GBytes *write_pdf(const CwSheet *self, GError **error)
{
    g_autoptr(GByteArray) bytes = g_byte_array_new();
    cairo_t *cr = cairo_create(cw_export_begin(&self->export, self->width, self->height,
                                               self->title, self->carried, bytes));

    for (guint side = 0; side < self->sides; side++) {
        cw_sheet_paint(self, side, cr);
        cairo_show_page(cr);
    }
    return cw_export_end(&self->export, cr, bytes, error)
               ? g_byte_array_free_to_bytes(g_steal_pointer(&bytes))
               : NULL;
}

GBytes *cw_sheet_write(const CwSheet *self, GError **error)
{
    if (self->export.format != CW_FORMAT_TIKZ)
        return write_pdf(self, error);

    char *latex = cw_sheet_write_latex(self);

    return g_bytes_new_take(latex, strlen(latex));
}
