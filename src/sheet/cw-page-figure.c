#include "cw-page-figure.h"

#include "cw-error.h"
#include "cw-limits.h"
#include "cw-page-content.h"

#include <glib/gi18n.h>

guint cw_page_number(const GPtrArray *records, guint index)
{
    const CwRecord *record = records->pdata[index];

    return record->page ? record->page : index + 1;
}

gboolean cw_blame_page(const GPtrArray *records, guint index, GError **error)
{
    g_prefix_error(error, _("Page %u: "), cw_page_number(records, index));
    return FALSE;
}

gboolean cw_check_pages(const GPtrArray *records, GError **error)
{
    if (records->len > CW_MAX_SHEET_POSITIONS)
        return cw_fail(error, CW_ERROR_LIMIT, _("Up to %u pages can be exported together"),
                       CW_MAX_SHEET_POSITIONS);
    for (guint i = 0; i < records->len; i++) {
        const CwRecord *record = records->pdata[i];

        if (record->kind == CW_RECORD_MISTAKE)
            return cw_fail(error, CW_ERROR_INPUT, "%s", record->cause) ||
                   cw_blame_page(records, i, error);
    }
    return TRUE;
}

/* A question on an empty position is one whose reader draws. */
gboolean cw_page_has_figure(const CwRecord *record)
{
    return record->kind == CW_RECORD_EQUATION ||
           (record->kind == CW_RECORD_POSITION &&
            (record->position->edges > 0 || !record->body->ask));
}

GPtrArray *cw_page_figures_list(const GPtrArray *records, GError **error)
{
    g_autoptr(GPtrArray) pictured = cw_records_new();

    if (!cw_check_pages(records, error))
        return NULL;
    for (guint i = 0; i < records->len; i++) {
        const CwRecord *record = records->pdata[i];

        if (cw_page_has_figure(record))
            g_ptr_array_add(pictured, cw_record_with_page(record, cw_page_number(records, i)));
    }
    if (pictured->len == 0)
        cw_fail(error, CW_ERROR_INPUT,
                _("There is no picture to make a figure of; a worksheet or slides have the words"));
    return pictured->len > 0 ? g_steal_pointer(&pictured) : NULL;
}

gboolean cw_page_figure_init(CwPageFigure *self, const CwExport *export, const CwRecord *record,
                             CwStore *store, GError **error)
{
    self->export = *export;
    if (record->kind != CW_RECORD_EQUATION)
        return TRUE;

    CwContentBuilder *content = cw_content_builder_new();
    gboolean is_made = cw_page_add_picture(content, record, 0, TRUE, store, error);

    cw_content_set_notation(content, g_strdup(record->text));
    self->equation = cw_content_builder_end(content);
    self->export.figure = (CwFigure){.kind = CW_FIGURE_WORKING,
                                     .value = export->figure.value,
                                     .as_dominoes = export->figure.as_dominoes,
                                     .equation = self->equation};
    return is_made;
}
