/* The figures of pages: that of a position as an export chooses it, or an equation. */
#pragma once

#include "cw-export.h"
#include "cw-record.h"

/* Fails if there are too many records to export together, or if one is a mistake. */
gboolean cw_check_pages(const GPtrArray *records, GError **error);

/* The number that the record at an index has in its document. */
guint cw_page_number(const GPtrArray *records, guint index);

/* Puts that number before an error. Returns FALSE. */
gboolean cw_blame_page(const GPtrArray *records, guint index, GError **error);

gboolean cw_page_has_figure(const CwRecord *record);

/* A new array of those records that have a figure, each with its page number. Fails as
 * cw_check_pages() does, and if there is none. */
GPtrArray *cw_page_figures_list(const GPtrArray *records, GError **error);

/* An export that suits one of those records. It starts as all zeros. */
typedef struct {
    CwExport export;
    CwContent *equation;
} CwPageFigure;

/* Fails for an equation that is false or cannot be pictured. */
gboolean cw_page_figure_init(CwPageFigure *self, const CwExport *export, const CwRecord *record,
                             CwStore *store, GError **error);

static inline void cw_page_figure_clear(CwPageFigure *self)
{
    g_clear_pointer(&self->equation, cw_content_unref);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(CwPageFigure, cw_page_figure_clear)
